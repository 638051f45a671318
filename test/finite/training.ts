import test from 'ava';
import { Dataset, Estimator, Sidecar, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import {
  badData,
  batch,
  batchNormalization,
  conv2d,
  dense,
  examples,
  flatten,
  maxPooling2d,
  quiet,
  refusesSteps,
  regressor,
  relu,
} from './models.js';

const { NaN: nan, POSITIVE_INFINITY: infinity } = Number;

for (const [name, config] of Object.entries({ plain: {}, compiled: { xla: true } })) {
  test(`a NaN pixel or label changes no weight, slot or statistic in a ${name} step`, async (t) => {
    const stem = [conv2d({ filters: 4, kernelSize: 2, activation: 'relu' }), maxPooling2d({ poolSize: 2 })];
    const model = regressor([...stem, batchNormalization(), flatten()], { config });
    await refusesSteps(t, model, batch([5, 5, 1]), [
      [batch([5, 5, 1], nan), badData(/in "xs" at step 2/)],
      [batch([5, 5, 1], -infinity), badData(/"xs"/)],
      [batch([5, 5, 1], 1, nan), badData(/"ys"/)],
      [batch([5, 5, 1], 1, 1e30), { code: 'NONFINITE_LOSS' }],
    ]);
    t.true((await model.variableNames()).some((variable) => variable.startsWith('optimizer/')));
  });
}

test('NaN that the model makes before a frozen layer is refused, and the steps before it can be saved', async (t) => {
  const model = regressor([(x) => tf.math.log(x), relu({ trainable: false })], { modelDir: temporaryDirectory() });
  const input = batch([2]).concatenate(batch([2], -1));
  await t.throwsAsync(model.train({ input }), badData(/what the model computes from "xs" at step 2/));
  await model.saveCheckpoint();
  t.is(model.checkpoints.at(-1).step, 1);
});

test('a divergence in fused batch normalization stops training, though a ReLU follows', async (t) => {
  const stem = [
    conv2d({ filters: 2, kernelSize: 2 }),
    batchNormalization(),
    tf.layers.activation({ activation: 'relu' }),
  ];
  const error = { code: 'NONFINITE_LOSS' };
  await refusesSteps(t, regressor([...stem, flatten()]), batch([3, 3, 1]), [[batch([3, 3, 1], 1e30), error]]);
});

const weighted = (trainOpOf) =>
  new Estimator({
    modelFn([x, y]) {
      const w = tf.getVariable('w', { initializer: 1 });
      const count = tf.getVariable('count', { initializer: 0, trainable: false });
      const loss = tf.reduceMean(tf.sqrt(x.mul(w)).add(y));
      return { train: { loss, trainOp: tf.group([trainOpOf(loss, w, x), count.assignAdd(1)]) } };
    },
    ...quiet,
  });

test('a gradient that is not finite is refused under a finite loss', async (t) => {
  const model = weighted((loss) => tf.optimizers.sgd({ learningRate: 0.01 }).minimize(loss));
  const error = { code: 'NONFINITE_LOSS', message: /gradient of "w"/ };
  await refusesSteps(t, model, batch([1]), [[batch([1], 0), error]]);
});

test('an update that is written by hand is undone', async (t) => {
  const model = weighted((_, w, x) => w.assignAdd(tf.reduceMean(tf.math.log(x))));
  await refusesSteps(t, model, batch([1]), [
    [batch([1], 0), { code: 'NONFINITE_LOSS', message: /new value of "w"/ }],
    [batch([1], nan), badData(/"0"/)],
  ]);
});

test('the first of two optimizers is undone if the second is refused', async (t) => {
  const model = new Estimator({
    modelFn(element) {
      const steps = element.map((values, at) => {
        const loss = tf.reduceMean(tf.square(values.mul(tf.getVariable(`w${at}`, { initializer: 1 }))));
        return { loss, trainOp: tf.optimizers.adam().minimize(loss) };
      });
      return { train: { loss: steps[0].loss, trainOp: tf.group(steps.map(({ trainOp }) => trainOp)) } };
    },
    ...quiet,
  });
  await refusesSteps(t, model, batch([1]), [[batch([1], 1, nan), badData(/"1"/)]]);
});

test('NaN is put in no bucket', async (t) => {
  const { discretization, embedding } = tf.layers;
  const model = regressor([
    discretization({ binBoundaries: [1.5] }),
    embedding({ inputDim: 2, outputDim: 2 }),
    flatten(),
  ]);
  await refusesSteps(t, model, batch([1]), [[batch([1], nan), badData(/"xs"/)]]);
});

test('a model may replace NaN, mask labels, clip infinity and leave a column out', async (t) => {
  const model = new Estimator({
    modelFn({ filled, clipped, wide, y }) {
      const known = (x) => tf.where(tf.math.isNan(x), 0, x);
      const parts = [known(filled), tf.clipByValue(clipped, -3, 3), tf.gather(wide, [1], { axis: 1 })];
      const output = dense({ units: 1 })(relu()(tf.concat(parts, 1)));
      const loss = tf.reduceMean(tf.where(tf.math.isNan(y), 0, tf.square(output.sub(known(y)))));
      const trainOp = tf.optimizers.sgd({ learningRate: 0.01 }).minimize(loss);
      return { train: { loss, trainOp }, evaluation: { loss }, predict: { output } };
    },
    ...quiet,
  });
  const features = { filled: examples([1], nan), clipped: examples([1], infinity), wide: examples([2], nan) };
  const input = (changes) => Dataset.fromSlices({ ...features, y: examples([1], nan), ...changes }).batch(4);
  t.true(Number.isFinite((await model.train({ input: input({}) })).loss));
  t.true(Number.isFinite((await model.evaluate(input({}))).loss));
  const replaced = { filled: examples([1], 0), clipped: examples([1], 3), wide: examples([2], 0) };
  t.deepEqual(await model.predict(features), await model.predict(replaced));
  await t.throwsAsync(model.predict({ ...features, clipped: examples([1], nan) }), badData(/"clipped"/));
  await t.throwsAsync(model.predict({ ...features, filled: examples([1], infinity) }), badData(/"filled"/));
});

test('the train op of a Python model function changes nothing', async (t) => {
  const file = new URL('model_function.py', import.meta.url);
  const model = await Estimator.fromPython({ file, modelFn: 'network', ...quiet });
  await refusesSteps(t, model, batch([2]), [
    [batch([2], nan), badData(/"0"/)],
    [batch([2], 1, nan), badData(/"1"/)],
  ]);
  await t.throwsAsync(model.predict([[nan, 1]]), badData(/example 0/));
});

test('NaN on the second of two replicas changes nothing on either', async (t) => {
  const sidecar = await Sidecar.start({ session: { cpuDevices: 2, gpu: { visibleDevices: [] } } });
  const config = { distribute: { strategy: 'mirrored' } };
  const model = regressor([batchNormalization(), relu()], { sidecar, config });
  await refusesSteps(t, model, batch([2]), [[batch([2], nan), badData(/"xs"/)]]);
  t.true((await model.variableValue('batch_normalization/moving_mean')).data.every(Number.isFinite));
});

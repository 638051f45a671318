// A directory gives the weights that were evaluated, takes no other run for its own, and loses no step.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, Sidecar, tensor, tf } from 'tensorhelm';
import { lineBatches, quiet } from '../helpers/models.js';
import { runNode, temporaryDirectory } from '../helpers/processes.js';
import { posixTest, temporaryIn } from '../helpers/system.js';
import { assertClose } from '../helpers/values.js';

const { layers } = tf;
const settings = { progress: false, config: { seed: 1 } };
const open = (modelDir, options) => Estimator.fromDisk(modelDir, { progress: false, ...options });
const mismatch = (message) => ({ code: 'CHECKPOINT_MISMATCH', message });

/** One weight that starts at 0. On the label 1, each step of SGD halves what it lacks: 0.5, 0.75, 0.875. */
const halving = (modelDir, options = {}) =>
  Estimator.fromLayers([layers.dense({ units: 1, useBias: false, kernelInitializer: 'zeros' })], {
    loss: 'meanSquaredError',
    optimizer: tf.optimizers.sgd({ learningRate: 0.25 }),
    modelDir,
    ...settings,
    ...options,
  });
const towards = (label) => [[[1]], [[label]]];
const weightOf = async (model) => (await model.predict([[1]])).item();
const overshooting = { input: towards(1), validation: towards(0.75), maxEpochs: 9, earlyStopping: { patience: 2 } };

test('every reader gets the weights that fit ended on, and only resuming the last', async (t) => {
  const modelDir = temporaryDirectory();
  const model = halving(modelDir);
  t.is((await model.fit(overshooting)).length, 4);
  await model.close();
  const warm = halving(undefined, { warmStart: modelDir });
  await warm.setup({ spec: [0, 0].map(() => ({ dtype: 'float32', shape: [1] })) });
  for (const reader of [await open(modelDir), halving(modelDir), warm]) t.is(await weightOf(reader), 0.75);
  t.is((await (await loadModel(modelDir)).predict([[1]])).output.item(), 0.75);
  t.is(await weightOf(await open(modelDir, { checkpoint: 'latest' })), 0.9375);

  const again = halving(modelDir);
  t.deepEqual(await again.fit(overshooting), []);
  t.deepEqual([await weightOf(again), await weightOf(await open(modelDir))], [0.75, 0.75]);
  const resumed = await again.fit({ ...overshooting, earlyStopping: undefined, maxEpochs: 5 });
  t.deepEqual([resumed.length, await weightOf(await open(modelDir))], [1, 0.96875]);
});

test('no earlier checkpoint stands in for the damaged one that fit ended on', async (t) => {
  const model = halving(temporaryDirectory());
  await model.fit({ input: towards(1), epochs: 2 });
  rmSync(`${model.checkpoints[1].file}.data-00000-of-00001`);
  await t.throwsAsync(open(model.modelDir), { code: 'DAMAGED_CHECKPOINT', message: /fit ended on these weights/ });
});

test('a run is not taken for one on other data or with other code, but trains on', async (t) => {
  const modelDir = temporaryDirectory();
  const first = halving(modelDir);
  await first.fit({ input: towards(1), validation: towards(1), maxEpochs: 2 });
  await first.close();
  const refused = async (message, fit, options) => {
    const model = halving(modelDir, options);
    await t.throwsAsync(model.fit({ input: towards(1), maxEpochs: 2, ...fit }), mismatch(message));
    await model.close();
  };
  await refused(/other data.*"epochs"/, { input: towards(-1) });
  await refused(/other data/, { input: towards(-1), maxEpochs: 4 });
  await refused(/other validation data/, { validation: towards(2) });
  await refused(/another loss/, { maxEpochs: 4 }, { loss: 'meanAbsoluteError' });
  await refused(/another optimizer/, {}, { optimizer: tf.optimizers.sgd({ learningRate: 0.1 }) });

  const later = halving(modelDir);
  const other = Dataset.fromSlices(towards(3).map((values) => tensor(values))).batch(1);
  await t.throwsAsync(later.train({ input: other, maxSteps: 2 }), mismatch(/other data.*"steps"/));
  await later.fit({ input: towards(-9), validation: towards(-9), epochs: 1 });
  t.is(await weightOf(later), (0.75 - 9) / 2);
  // Its loss is far above the earlier ones, which were taken on other data.
  t.is((await later.restoreCheckpoint('best')).step, 3);
});

test('a script with several phases runs again', async (t) => {
  const modelDir = temporaryDirectory();
  const phase = (label, maxEpochs, loss) => {
    const model = halving(modelDir, { loss });
    return model.fit({ input: towards(label), maxEpochs }).finally(() => model.close());
  };
  for (const epochs of [1, 0]) {
    t.is((await phase(1, 1, 'mse')).length, epochs);
    t.is((await phase(1, 2, 'mse')).length, epochs);
    if (epochs === 0) break;
    const later = halving(modelDir, { loss: 'mae' });
    await later.fit({ input: towards(5), epochs: 1 });
    await later.close();
  }
  await t.throwsAsync(phase(2, 1, 'mse'), mismatch(/other data/));
  await t.throwsAsync(phase(1, 3, 'mae'), mismatch(/other data/));
});

test('a generator is known by what it gives, and not by its code', async (t) => {
  const modelDir = temporaryDirectory();
  const fitted = async (labels, maxEpochs) => {
    const model = halving(modelDir);
    const input = Dataset.fromGenerator(() => labels.map((label) => [tensor([1]), tensor([label])]));
    return model.fit({ input, batchSize: 8, maxEpochs }).finally(() => model.close());
  };
  await fitted([1, 1], 1);
  for (const labels of [[1, 2], [1, 1, 1], [1]]) await t.throwsAsync(fitted(labels, 1), mismatch(/other data/));
  t.is((await fitted([1, 1], 2)).length, 1);
});

test('weights are refused under other arithmetic, and not under other training or a new output', async (t) => {
  const modelDir = temporaryDirectory();
  const build = ({ inner = 'relu', between = tf.tanh, last = tf.identity, rate = 0, scale = 1 }) =>
    quiet({
      modelDir,
      modelFn({ x, y }) {
        const hidden = between(layers.dense({ units: 2, activation: inner, name: 'inner' })(x));
        const value = last(layers.dense({ units: 1, name: 'head' })(rate ? layers.dropout({ rate })(hidden) : hidden));
        const loss = tf.losses.meanSquaredError({ labels: y, predictions: value });
        return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) }, predict: { output: value.mul(scale) } };
      },
    });
  const trained = build({});
  await trained.fit({ input: lineBatches(), epochs: 1 });
  const predict = async (model) => (await model.predict({ x: [[1, 2]] })).item();
  await t.throwsAsync(
    predict(build({ inner: 'sigmoid' })),
    mismatch(/"inner".*activation is "sigmoid", but was "relu"/),
  );
  await t.throwsAsync(predict(build({ between: tf.sigmoid })), mismatch(/sigmoid.*runs\.ts.* in place of .*tanh/));
  await t.throwsAsync(predict(build({ last: tf.sigmoid })), mismatch(/sigmoid/));
  assertClose(t, await predict(build({ rate: 0.5, scale: 2 })), 2 * (await predict(trained)));
});

test("a Python model's weights are refused under another activation, and not under another rate", async (t) => {
  const [file, modelDir] = [join(temporaryDirectory(), 'model.py'), temporaryDirectory()];
  writeFileSync(
    file,
    `import tensorflow.compat.v1 as tf
def model_fn(features, labels, mode, params):
    value = getattr(tf.nn, params["activation"])(tf.matmul(features, tf.get_variable("w", [1, 1])))
    loss = None if labels is None else tf.losses.mean_squared_error(labels, value)
    step = loss is not None and tf.train.GradientDescentOptimizer(params["rate"]).minimize(loss, tf.train.get_global_step())
    return tf.estimator.EstimatorSpec(mode, predictions=value, loss=loss, train_op=step or None)`,
  );
  const fitted = async (activation, rate) => {
    const model = await Estimator.fromPython({ file, modelDir, params: { activation, rate }, ...settings });
    return model.fit({ input: towards(1), epochs: 1 }).finally(() => model.close());
  };
  await fitted('tanh', 0.1);
  t.like(await fitted('tanh', 0.2), [{ globalStep: 2 }]);
  await t.throwsAsync(fitted('sigmoid', 0.2), mismatch(/Sigmoid ops is 1, but was not set/));
});

test('training on is refused where the adapted vocabulary misses most of the words', async (t) => {
  const texts = (...words) => [Array(12).fill(words.join(' ')), Array(12).fill(1)];
  const model = Estimator.fromLayers(
    [layers.textVectorization({ adapt: true, outputMode: 'multi_hot' }), layers.dense({ units: 1 })],
    { loss: 'meanSquaredError', modelDir: temporaryDirectory(), ...settings },
  );
  await model.fit({ input: texts('good', 'bad', 'film'), epochs: 1 });
  await model.fit({ input: texts('good', 'old', 'film'), epochs: 1 });
  await model.close();
  const reopened = await open(model.modelDir);
  const german = reopened.fit({ input: texts('guter', 'alter', 'film'), epochs: 1 });
  await t.throwsAsync(german, mismatch(/misses 67% of the words.*"guter"/));
  t.is(reopened.globalStep, 2);
});

test('close saves the steps that were taken, unless fit was told to save none', async (t) => {
  const [kept, dropped, changed] = [0, 1, 2].map(() => halving(temporaryDirectory()));
  await kept.trainOnBatch(towards(1));
  await dropped.fit({ input: towards(1), epochs: 1, checkpoints: false });
  await changed.fit({ input: towards(1), epochs: 1 });
  await changed.setVariable('dense/kernel', [[7]]);
  for (const model of [kept, dropped, changed]) await model.close();
  t.deepEqual([await weightOf(await open(kept.modelDir)), await weightOf(await open(changed.modelDir))], [0.5, 0.5]);
  await t.throwsAsync(open(dropped.modelDir), { code: 'NO_CHECKPOINT' });
});

test("closing the sidecar first saves its estimators' steps", async (t) => {
  const sidecar = await Sidecar.start();
  const model = halving(temporaryDirectory(), { sidecar });
  await model.trainOnBatch(towards(1));
  await sidecar.close();
  t.is(await weightOf(await open(model.modelDir)), 0.5);
});

for (const [name, ending, run = test] of [
  ['its end', ''],
  ['process.exit', 'process.exit(0);'],
  ['Ctrl-C between calls', "process.kill(process.pid, 'SIGINT'); setTimeout(() => {}, 60_000);", posixTest],
]) {
  run(`a program saves its steps and removes its temporary model at ${name}`, async (t) => {
    const [folder, ...directories] = [0, 1, 2].map(() => temporaryDirectory());
    const script = `import { lineBatches, quiet } from './test/helpers/models.ts';
      for (const modelDir of ${JSON.stringify(directories)}) await quiet({ modelDir }).train({ input: lineBatches() });
      await quiet().fit({ input: lineBatches(), epochs: 1 });
      ${ending}`;
    await runNode(script, { env: { NODE_OPTIONS: '--import=tsx', TSX_DISABLE_CACHE: '1', ...temporaryIn(folder) } });
    for (const modelDir of directories) t.is((await open(modelDir)).globalStep, 5);
    t.deepEqual(
      readdirSync(folder).filter((entry) => entry.startsWith('tensorhelm')),
      [],
    );
  });
}

test('an estimator that was opened before another run wrote is refused until it restores', async (t) => {
  const modelDir = temporaryDirectory();
  const [first, second] = [halving(modelDir), halving(modelDir)];
  await first.fit({ input: towards(1), epochs: 1 });
  await first.close();
  const stale = await open(modelDir);
  await second.fit({ input: towards(1), epochs: 1 });
  await second.close();
  for (const write of [() => stale.fit({ input: towards(1), epochs: 9 }), () => stale.saveCheckpoint()]) {
    await t.throwsAsync(write, { code: 'STALE_WEIGHTS', message: /saved step 2.*restoreCheckpoint/ });
  }
  await stale.restoreCheckpoint();
  await stale.fit({ input: towards(1), epochs: 1 });
  t.is(await weightOf(await open(modelDir)), 0.875);
});

test('fit keeps the order of the examples for a stateful layer', async (t) => {
  const xs = Array.from({ length: 12 }, (_, at) => [[at / 12]]);
  const ys = xs.map(([[x]]) => [x * x]);
  const build = () =>
    Estimator.fromLayers([layers.simpleRnn({ units: 1, stateful: true })], { loss: 'meanSquaredError', ...settings });
  const [fitted, trained] = [build(), build()];
  const [{ loss }] = await fitted.fit({ input: [xs, ys], batchSize: 2, epochs: 1 });
  assertClose(t, loss, (await trained.train({ input: Dataset.fromSlices([tensor(xs), tensor(ys)]).batch(2) })).loss);
  await t.throwsAsync(fitted.fit({ input: [xs, ys], validationSplit: 0.5, epochs: 1 }), { message: /stateful/ });
});

// An estimator and a plain Keras model start from the same weights and see the same batches.
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { assertClose } from '../helpers/values.js';
import { described, keras, layerFrom, random } from './reference.js';

const steps = 6;
const size = 4;

async function weightsOf(estimator) {
  const names = (await estimator.variableNames()).filter((name) => !/^(global_step|optimizer\/)/.test(name));
  return Promise.all(names.map(async (name) => (await estimator.variableValue(name)).toArray()));
}

/** Trains step by step, and gives the first weights and what became of them. */
async function train(modelFn, config = {}) {
  const [x, y] = [random(steps * size, 5, 3), random(steps * size, 2)];
  const batches = Array.from({ length: steps }, (_, step) => ({
    x: x.slice(step * size, (step + 1) * size).toArray(),
    y: y.slice(step * size, (step + 1) * size).toArray(),
  }));
  const estimator = new Estimator({ modelFn, config: { seed: 1, ...config }, progress: false });
  await estimator.setup({ train: Dataset.fromSlices({ x, y }).batch(size) });
  const start = await weightsOf(estimator);
  const losses = [];
  for (let step = 0; step < steps; step++) losses.push((await estimator.train({ steps: 1 })).loss);
  const { predictions } = await estimator.predict({ x: tensor(batches[0].x) });
  const weights = await weightsOf(estimator);
  await estimator.close();
  return { start, batches, found: { losses, weights, predictions } };
}

function assertSame(t, { start, found }, expected, tolerance) {
  for (const key of Object.keys(found)) assertClose(t, found[key], expected[key], tolerance, key);
  const [before, after] = [start, found.weights].map((weights) => weights.flat(4));
  t.true(
    after.some((value, index) => Math.abs(value - before[index]) > 10 * tolerance),
    'the weights hardly moved',
  );
  t.is(found.predictions.dtype, 'float32');
}

const twin = test.macro(async (t, stack, optimizer, { precision = 'float32', tolerance = 2e-5 } = {}) => {
  const layers = [...stack, described('dense', { units: 2 })];
  const run = await train(
    ({ x, y }) => {
      const apply = (input, layer) => layerFrom(layer)(...Array(layer.kind.includes('Attention') ? 2 : 1).fill(input));
      const predictions = layers.reduce(apply, x);
      // Adding a float32 tensor would fail if a 16-bit one came out of the layers.
      const loss = tf.reduceMean(tf.square(predictions.sub(y)));
      const trainOp = tf.optimizers[optimizer.kind](optimizer.options).minimize(loss);
      return { train: { loss, trainOp }, predict: { output: { predictions } } };
    },
    { precision },
  );
  assertSame(t, run, await keras('twin', layers, optimizer, run.start, run.batches, precision), tolerance);
  const isNarrow = new Uint32Array(run.found.predictions.data.slice().buffer).every((bits) => bits % 2 ** 13 === 0);
  t.is(isNarrow, precision !== 'float32');
});

const flatten = described('flatten');
const hidden = described('dense', { units: 6, activation: 'tanh' });
const adam = described('adam', { learningRate: 0.01 });
const momentum = described('sgd', { learningRate: 0.1, momentum: 0.5 });
const normalized = [
  described('conv1d', { filters: 4, kernelSize: 2 }),
  described('batchNormalization', { momentum: 0.8 }),
];
const attending = [described('multiHeadAttention', { numHeads: 2, keyDim: 3 }), described('layerNormalization')];
const accumulating = described('adam', { learningRate: 0.01, gradientAccumulationSteps: 3, globalClipnorm: 0.5 });

test.serial('a model with batch norm matches its Keras twin', twin, [...normalized, flatten], momentum);
test.serial('an LSTM matches its Keras twin', twin, [described('lstm', { units: 4 })], adam);
test.serial('a model with attention matches its Keras twin', twin, [...attending, flatten], momentum);
test.serial('accumulated and clipped gradients match Keras', twin, [flatten, hidden], accumulating);
// The tolerance is two units in the last place of a 16-bit output.
for (const [precision, tolerance] of Object.entries({ mixed_bfloat16: 2 ** -7, mixed_float16: 2 ** -10 })) {
  test.serial(`${precision} matches Keras`, twin, [flatten, hidden], momentum, { precision, tolerance });
}

test.serial('two optimizers, each on its own variables and loss, match Keras', async (t) => {
  const run = await train(({ x, y }) => {
    const [body, head] = [layerFrom(hidden), tf.layers.dense({ units: 2 })];
    const predictions = head(body(tf.layers.flatten()(x)));
    const loss = tf.losses.meanSquaredError({ labels: y, predictions });
    const other = tf.losses.meanAbsoluteError({ labels: y, predictions });
    const trainOp = tf.group([
      tf.optimizers.sgd(momentum.options).minimize(loss, { variables: [head] }),
      tf.optimizers.adam(adam.options).minimize(other, { variables: [body] }),
    ]);
    return { train: { loss, trainOp }, predict: { output: { predictions } } };
  });
  assertSame(t, run, await keras('two_optimizers', hidden, momentum, adam, run.start, run.batches), 2e-5);
});

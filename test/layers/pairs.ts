import test from 'ava';
import { Dataset, Estimator, tf } from 'tensorhelm';
import { assertClose } from '../helpers/values.js';

const [xs, ys] = [Array.of(1, 2, 3, 4), Array.of(3, 6, 9, 12)];

async function all(dataset) {
  const found = [];
  for await (const element of dataset) found.push(JSON.parse(JSON.stringify(element)));
  return found;
}

test('two flat arrays are the rows of a tensor, until a stage wants a pair', async (t) => {
  const both = Dataset.fromSlices([xs, ys]);
  t.deepEqual(await all(both), [xs, ys]);
  t.deepEqual(await all(both.map((row) => tf.reduceSum(row))), [10, 30]);
  t.deepEqual(await all(both.skip(1).map(([x, y]) => y.sub(x))), [4, 6, 8]);
  t.deepEqual(await all(Dataset.fromSlices([['a'], [1]])), [['a', 1]]);
  t.deepEqual(await all(Dataset.fromSlices([[[1, 2]], [[3]]])), [[[1, 2], [3]]]);
  t.throws(() => Dataset.fromSlices([[1, 2], [3]]), { code: 'RAGGED_ARRAY' });
});

test('two flat arrays are a pair for a model that takes one, and undefined options count as left out', async (t) => {
  const both = Dataset.fromSlices([xs, ys], { copy: undefined });
  const own = new Estimator({
    progress: false,
    modelDir: undefined,
    config: { seed: undefined, precision: undefined },
    modelFn([x, y]) {
      const slope = tf.getVariable('slope', { shape: [], initializer: tf.initializers.ones(), dtype: undefined });
      const loss = tf.reduceMean(tf.square(x.mul(slope).sub(y)), { axis: undefined, name: undefined });
      return {
        train: { loss, trainOp: tf.optimizers.sgd({ learningRate: undefined }).minimize(loss) },
        evaluation: { loss, metrics: undefined },
      };
    },
  });
  await own.setup({
    train: both.shuffle(4, { seed: undefined }).batch(4, { dropRemainder: undefined }),
    validation: undefined,
  });
  // The mean of (x - 3x)².
  assertClose(t, (await own.evaluate(both.batch(3), { steps: undefined })).loss, 30);
  assertClose(t, (await own.train({ steps: undefined, hooks: [{ begin: undefined }] })).loss, 30);

  const dense = tf.layers.dense({ units: 1, kernelInitializer: 'ones', activation: undefined });
  const layers = Estimator.fromLayers([dense], { loss: 'mse', optimizer: undefined, progress: false });
  const [epoch] = await layers.fit({ input: both, epochs: 1, batchSize: undefined, earlyStopping: undefined });
  assertClose(t, epoch.loss, 30);
});

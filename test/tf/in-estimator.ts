// The parts of the namespace that depend on the mode, or that must survive being stored.
import test from 'ava';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';

const sgd = (loss) => ({ loss, trainOp: tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss) });
const make = (modelFn, options = {}) => new Estimator({ modelFn, config: { seed: 1 }, progress: false, ...options });

test.serial('tables, loops and branches travel with a model directory and with an export', async (t) => {
  const vocabulary = Array.from({ length: 300 }, (_, index) => `w${index}`);
  const table = tf.lookup.staticVocabularyTable({ vocabulary });
  const idfWeights = vocabulary.map((_, index) => index);
  const estimator = make(
    ({ words }) => {
      const ids = table.lookup(words);
      const weighted = tf.layers.textVectorization({ vocabulary, idfWeights, outputMode: 'tf_idf' })(words);
      const sums = tf.scan(
        (sum, id) =>
          tf.cond(
            tf.less(id, 0),
            () => sum,
            () => sum.add(id),
          ),
        ids,
        { initializer: tf.constant(0n) },
      );
      const loss = tf.square(tf.getVariable('w', { initializer: 1 }));
      return { train: sgd(loss), predict: { output: { ids, sums, weight: tf.reduceSum(weighted, { axis: 1 }) } } };
    },
    { modelDir: temporaryDirectory() },
  );
  const words = ['w7', 'other', 'w299'];
  await estimator.train({ input: Dataset.fromSlices({ words }).batch(3) });
  await estimator.saveCheckpoint();
  const exported = await estimator.exportSavedModel(temporaryDirectory());
  await estimator.close();
  for (const model of [await Estimator.fromDisk(estimator.modelDir), await loadModel(exported)]) {
    const { ids, sums, weight } = await model.predict({ words });
    t.deepEqual(
      [ids.toArray(), sums.toArray(), weight.toArray()],
      [
        [7, -1, 299],
        [7, 7, 306],
        [7, 149.5, 299],
      ],
    );
    await model.close();
  }
});

test.serial('only training moves statistics, and an estimator initializes variables in dependency order', async (t) => {
  const estimator = make(({ x }) => {
    const first = tf.getVariable('first', { shape: [] });
    tf.getVariable('second', { initializer: first.initializedValue().mul(2), trainable: false });
    const scaled = tf.layers.normalization({ mean: [-1], variance: [1] })(x.sub(1));
    const normalized = tf.layers.batchNormalization({ name: 'norm', momentum: 0.5, epsilon: 1e-9 })(scaled);
    const dropped = tf.layers.dropout({ rate: 0.5 })(tf.ones([2, 64]));
    return { train: sgd(tf.reduceMean(normalized).mul(0)), predict: { output: { normalized, dropped } } };
  });
  const x = tensor([[2], [6]]);
  const value = async (name) => (await estimator.variableValue(name)).item();
  await estimator.setup({ train: Dataset.fromSlices({ x }).batch(2) });
  t.is(await value('second'), 2 * (await value('first')));
  const sampled = await estimator.predict({ x }, { isTraining: true });
  assertClose(t, sampled.normalized, [-1, 1]);
  t.true(sampled.dropped.data.includes(0));
  t.false((await estimator.predict({ x })).dropped.data.includes(0));
  t.is(await value('norm/moving_mean'), 0);
  await estimator.train();
  t.is(await value('norm/moving_mean'), 2);
  await estimator.close();
});

test.serial('metrics that make their state late are reset for each evaluation', async (t) => {
  const estimator = make(({ labels, predictions }) => {
    const loss = tf.square(tf.getVariable('w', { initializer: 1 }));
    const metrics = {
      f1: tf.metrics.f1Score({ labels, predictions }),
      r2: tf.metrics.r2Score({ labels, predictions }),
    };
    return { train: sgd(loss), evaluation: { loss, metrics } };
  });
  const labels = tensor([
    [1, 0],
    [0, 1],
  ]);
  const right = Dataset.fromSlices({ labels, predictions: labels }).batch(1);
  await estimator.setup({ train: right });
  await estimator.evaluate(
    Dataset.fromSlices({
      labels,
      predictions: tensor([
        [0, 1],
        [1, 0],
      ]),
    }).batch(1),
  );
  const { f1, r2 } = await estimator.evaluate(right);
  assertClose(t, [f1, r2], [1, 1, 1]);
  await estimator.close();
});

for (const name of ['adafactor', 'nadam', 'scheduleFreeAdamW']) {
  test.serial(`the state of tf.optimizers.${name} survives reopening`, async (t) => {
    const modelFn = ({ x }) => {
      const loss = tf.reduceMean(tf.square(tf.layers.dense({ units: 2, name: 'layer' })(x).sub(1)));
      return { train: { loss, trainOp: tf.optimizers[name]({ learningRate: 0.1 }).minimize(loss) } };
    };
    const input = Dataset.fromSlices({ x: tensor([[1, 2]]) })
      .repeat()
      .batch(1);
    const first = make(modelFn, { modelDir: temporaryDirectory() });
    await first.train({ input, steps: 2 });
    await first.saveCheckpoint();
    await first.train({ steps: 2 });
    const expected = await first.variableValue('layer/kernel');
    await first.close();
    const second = await Estimator.fromDisk(first.modelDir, { checkpoint: 2, progress: false });
    await second.train({ input, steps: 2 });
    t.deepEqual(await second.variableValue('layer/kernel'), expected);
    await second.close();
  });
}

// What the engine chooses to be quick. test/differential checks what those paths compute.
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { collect, randomNumbers } from '../helpers/values.js';

const loss = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
const modelOf = (layers, { config = {}, ...options } = {}) =>
  Estimator.fromLayers(layers, { loss, progress: false, config: { seed: 1, ...config }, ...options });
const planOf = async (model) => (await model.summary()).split('\n').at(-1);
const series = Dataset.fromSlices([tensor(randomNumbers(10 * 6 * 2), [10, 6, 2]), Int32Array.of(...'0110100101')]);
const recurrent = () => [tf.layers.lstm({ units: 4, dropout: 0.3 }), tf.layers.dense({ units: 2 })];

test('summary says what was chosen, and config.xla wins', async (t) => {
  const plans = [];
  for (const xla of [undefined, false, true]) {
    const model = modelOf(recurrent(), { config: { xla } });
    await model.setup({ train: series.batch(4) });
    plans.push((await planOf(model)).replace('Training: ', '').replace(/\d+$/, 'N'));
  }
  t.deepEqual(plans, [
    'recurrent loops compiled with XLA; one thread for each op in batches of up to N',
    "Keras's own ops, on all threads",
    'the whole step compiled with XLA',
  ]);

  const small = modelOf([tf.layers.flatten(), tf.layers.dense({ units: 2 })]);
  await small.setup({ train: series.batch(4) });
  t.regex(await planOf(small), /one thread for batches of up to \d+$/);
  const attending = modelOf((x) => tf.layers.flatten()(tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 2 })(x, x)));
  await attending.setup({ train: series.batch(4) });
  t.regex(await planOf(attending), /fused layers/);
});

test('a product with a transposed side counts as the plain one does', async (t) => {
  const plans = [];
  for (const transposeA of [false, true]) {
    const model = modelOf((x) => {
      const rows = tf.layers.flatten()(x);
      const kernel = tf.getVariable('kernel', { shape: [12, 2] });
      return tf.matmul(transposeA ? tf.transpose(rows) : rows, kernel, { transposeA });
    });
    await model.setup({ train: series.batch(4) });
    plans.push(await planOf(model));
  }
  for (const plan of plans) t.regex(plan, /one thread for batches of up to \d{4,}$/);
});

test('a compiled loop resumes exactly, with dropout and a last batch that is shorter', async (t) => {
  const [input, modelDir] = [series.shuffle(10).batch(4).repeat(3), temporaryDirectory()];
  const [unbroken, first] = [modelOf(recurrent()), modelOf(recurrent(), { modelDir })];
  await unbroken.train({ input });
  await first.train({ input, steps: 4 });
  await first.saveCheckpoint();
  await first.close();
  const resumed = await Estimator.fromDisk(modelDir, { progress: false });
  await resumed.train({ input });
  t.deepEqual(await resumed.variableValue('lstm/kernel'), await unbroken.variableValue('lstm/kernel'));
});

test('an id or a label out of range is an error with its line, on one thread and under XLA', async (t) => {
  const batch = (id, label) => Dataset.fromSlices([tensor(Int32Array.of(id), [1, 1]), Int32Array.of(label)]).batch(1);
  for (const xla of [undefined, true]) {
    const layers = [tf.layers.embedding({ inputDim: 3, outputDim: 2 }), tf.layers.flatten()];
    const model = modelOf(layers, { config: { xla } });
    await model.train({ input: batch(2, 1) });
    const before = await model.variableValue('embedding/embeddings');
    await t.throwsAsync(model.train({ input: batch(3, 1) }), { message: /inputDim \(3\).*fast-paths\.ts:\d+/s });
    await t.throwsAsync(model.train({ input: batch(2, 2) }), { message: /^A label is 2/ });
    t.deepEqual(await model.variableValue('embedding/embeddings'), before);
  }
});

test('batches that run at once give what they give one by one, in their order', async (t) => {
  const model = modelOf(recurrent(), {
    metrics: ['accuracy', tf.metrics.sparseCategoricalCrossentropy({ fromLogits: true })],
  });
  const [x, y] = [tensor(randomNumbers(103 * 12), [103, 6, 2]), Int32Array.from({ length: 103 }, (_, at) => at % 2)];
  await model.setup({ train: series.batch(4) });
  const alone = (await model.predict(x)).toArray();
  const losses = alone.map((logits, at) => Math.log(Math.exp(logits[0]) + Math.exp(logits[1])) - logits[y[at]]);
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;

  // With a filter, the number of batches is not known.
  const examples = Dataset.fromSlices([x, y]);
  for (const batches of [examples.batch(2), examples.filter(([, label]) => tf.less(label, 2)).batch(2)]) {
    const together = (await collect(model.predict(batches))).flatMap((batch) => batch.toArray());
    t.is(together.length, 103);
    t.true(together.every((logits, at) => Math.abs(logits[1] - alone[at][1]) < 1e-5));
    const results = await model.evaluate(batches);
    t.true(Math.abs(results.loss - mean(losses)) < 1e-5);
    t.true(Math.abs(results.accuracy - mean(alone.map(([a, b], at) => Number(Number(b > a) === y[at])))) < 1e-6);
    t.deepEqual(await model.evaluate(batches), results);
    t.true(Math.abs((await model.evaluate(batches, { steps: 7 })).loss - mean(losses.slice(0, 14))) < 1e-5);
  }
});

test('a bad id among batches that run at once is an error with its line, after the predictions before it', async (t) => {
  const model = modelOf([tf.layers.embedding({ inputDim: 3, outputDim: 2 }), tf.layers.flatten()]);
  const ids = Int32Array.from({ length: 60 }, (_, at) => (at === 41 ? 3 : at % 3));
  const batches = Dataset.fromSlices([tensor(ids, [60, 1]), new Int32Array(60)]).batch(1);
  await model.setup({ train: batches });
  const message = /^indices.*inputDim \(3\).*fast-paths\.ts:\d+/s;
  await t.throwsAsync(model.evaluate(batches), { message });
  let count = 0;
  await t.throwsAsync(
    async () => {
      for await (const _ of model.predict(batches)) count++;
    },
    { message },
  );
  t.is(count, 41);
  t.true(Number.isFinite((await model.evaluate(batches.take(41))).loss));
});

// Serial, since a step takes the socket's thread only while no other call is under way.
test.serial('short steps of trainOnBatch end on the weights that train does, with averages and dropout', async (t) => {
  const make = () =>
    modelOf([tf.layers.flatten(), tf.layers.dropout({ rate: 0.3 }), tf.layers.dense({ units: 2 })], {
      optimizer: tf.optimizers.adam({ useEma: true, emaMomentum: 0.5 }),
    });
  const [stepped, plain, input] = [make(), make(), series.batch(4).repeat(10)];
  for (const batch of await collect(input)) await stepped.trainOnBatch(batch);
  await plain.train({ input });
  t.is(stepped.globalStep, 30);
  t.deepEqual(await stepped.variableValue('dense/kernel'), await plain.variableValue('dense/kernel'));
});

test('a split of rows in memory has the rows of one that is filtered, in every pass', async (t) => {
  const rows = Dataset.fromSlices(Int32Array.from({ length: 50 }, (_, at) => at));
  const read = async (part) => (await collect(part.repeat(2).batch(7))).flatMap((batch) => batch.toArray());
  const partsOf = (source) => Promise.all(source.shuffle(50, { seed: 1 }).split(0.3, { seed: 2 }).map(read));
  const [first, second] = await partsOf(rows);
  t.deepEqual([first, second], await partsOf(rows.map((row) => row)));
  t.deepEqual([first.length, new Set(first).size, new Set([...first, ...second]).size], [30, 15, 50]);
});

import test from 'ava';
import { Dataset, Estimator, sparseTensor, tensor, tf } from 'tensorhelm';
import { lineBatches, lineModel, noisyModel, quiet, weightsOf } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';

// The untrained line model predicts a + b: 3, 7, 11, 0, 2. Its errors are 1, -2, 3, 0, -4.
const x = tensor([
  [1, 2],
  [3, 4],
  [5, 6],
  [0, 0],
  [1, 1],
]);
const y = tensor([[2], [9], [8], [0], [6]]);
const weight = tensor([1, 0, 2, 1, 0]);
const examples = Dataset.fromSlices({ x, y, weight });

let line;
test.before(async () => {
  line = quiet();
  await line.setup({ train: lineBatches(), validation: examples.batch(2) });
});

test('the loss and the metrics do not depend on the batch size', async (t) => {
  for (const result of [await line.validate(), await line.evaluate(() => examples.batch(3))]) {
    t.deepEqual(Object.keys(result).sort(), ['globalStep', 'loss', 'mae']);
    assertClose(t, [result.loss, result.mae, result.globalStep], [6, 2, 0]);
  }
  assertClose(t, (await line.evaluate(examples.repeat().batch(2), { steps: 1 })).loss, 2.5);
});

test('evaluation refuses what it cannot do', async (t) => {
  await t.throwsAsync(line.evaluate(examples.batch(2), { steps: 0 }), { code: 'INVALID_OPTION' });
  await t.throwsAsync(line.evaluate(examples.batch(2), { name: '../up' }), { code: 'INVALID_OPTION' });
  await t.throwsAsync(line.evaluate(examples.batch(2), { checkpoint: 7 }), { code: 'NO_CHECKPOINT' });
  await t.throwsAsync(line.evaluate(examples.repeat().batch(2)), { code: 'ENDLESS_DATASET' });
  await t.throwsAsync(line.evaluate(examples.take(0).batch(2)), { code: 'EMPTY_DATASET' });
  await t.throwsAsync(line.evaluate(examples), { code: 'NOT_BATCHED', message: /\.batch\(size\)/ });
  await t.throwsAsync(line.evaluate(Dataset.fromSlices({ x }).batch(2)), { code: 'MISSING_INPUT', message: /"y"/ });
  const whole = Dataset.fromSlices({ x, y: tensor(y.toArray(), undefined, 'int32') }).batch(2);
  await t.throwsAsync(line.evaluate(whole), { code: 'DTYPE_MISMATCH', message: /"y".* int32.* float32/ });
  await t.throwsAsync(line.evaluate(examples.batch(2), { signal: AbortSignal.abort() }), { code: 'ABORTED' });
});

test('hooks of evaluation and prediction count batches, and can stop them', async (t) => {
  const seen = [];
  const afterSteps = ({ steps, loss, stop }) => seen.push([steps, loss]) === 2 && stop();
  const { loss } = await line.evaluate(examples.batch(1), { hooks: [{ everySteps: 2, afterSteps }] });
  t.deepEqual(seen, [
    [2, 2.5],
    [4, 4.5],
  ]);
  t.is(loss, 3.5);
  seen.length = 0;
  const hooks = [{ afterSteps, end: ({ steps }) => seen.push(steps) }];
  t.is((await collect(line.predict(examples.batch(1), { hooks }))).length, 2);
  t.is(seen[2], 2);
  await t.throwsAsync(line.validate({ hooks: [{ begin: () => line.saveCheckpoint() }] }), { code: 'BUSY' });
});

function largestError({ predictions, labels }) {
  const most = tf.getVariable('most', { initializer: tensor(0), collections: ['local'] });
  return { value: most, update: most.assign(tf.maximum(most, tf.reduceMax(tf.abs(predictions.sub(labels))))) };
}

test('MetricSpecs add built-in, averaged and stateful metrics to a model that has no code', async (t) => {
  const source = quiet({ modelDir: temporaryDirectory() });
  await source.setup({ train: lineBatches() });
  await source.saveCheckpoint();
  const reopened = await Estimator.fromDisk(source.modelDir, { progress: false });
  const keys = { predictionKey: 'value', labelKey: 'y' };
  const given = [];
  const metrics = {
    weighted: { metricFn: tf.metrics.meanAbsoluteError, ...keys, weightKey: 'weight' },
    bias: { metricFn: (values) => given.push(Object.keys(values)) && values.predictions.sub(values.labels), ...keys },
    largest: { metricFn: largestError, ...keys },
    largestDoubled: { metricFn: largestError, ...keys, predictionKey: 'double' },
  };
  const all = await reopened.evaluate(examples.batch(2), { metrics });
  assertClose(t, [all.weighted, all.bias, all.largest, all.largestDoubled, all.mae], [7 / 4, -0.4, 4, 14, 2]);
  t.deepEqual(given[0], ['predictions', 'labels']);
  t.is((await reopened.evaluate(examples.batch(2), { metrics, steps: 1 })).largest, 2);
});

test('the keys of a MetricSpec are needed exactly where there is a choice', async (t) => {
  const evaluate = (estimator, input, spec) =>
    estimator.evaluate(input, { metrics: { m: { metricFn: tf.metrics.meanAbsoluteError, ...spec } } });
  const failure = (spec, message) =>
    t.throwsAsync(evaluate(line, examples.batch(2), spec), { code: 'UNKNOWN_KEY', message });
  await failure({ labelKey: 'y' }, /needs a predictionKey.*"value", "double"/);
  await failure({ predictionKey: 'value' }, /needs a labelKey.*"x", "y", "weight"/);
  await failure({ predictionKey: 'valeu', labelKey: 'y' }, /"valeu".*"value", "double"/);
  await failure({ predictionKey: 'value', labelKey: 'y', weightKey: 'w' }, /weightKey "w".*"weight"/);

  const pairs = Dataset.fromSlices([{ x, weight }, y]).batch(2);
  const single = quiet({
    modelFn: ([features]) => ({ predict: { output: tf.reduceSum(features.x, { axis: 1, keepdims: true }) } }),
  });
  await single.setup({ train: pairs });
  assertClose(t, (await evaluate(single, pairs, { weightKey: 'weight' })).m, 7 / 4);
  assertClose(t, (await evaluate(single, Dataset.fromSlices([{ x }, { only: y }]).batch(2))).m, 2);
  await t.throwsAsync(evaluate(single, pairs, { predictionKey: 'value' }), { message: /a single tensor/ });
  await t.throwsAsync(evaluate(single, pairs, { labelKey: 'y' }), { message: /a single tensor/ });
  await t.throwsAsync(single.predict({ x }, { keys: ['value'] }), { code: 'UNKNOWN_KEY', message: /single tensor/ });
  assertClose(t, await single.predict({ x }), [3, 7, 11, 0, 2]);
  assertClose(t, await single.predict([{ x }, y]), [3, 7, 11, 0, 2]);
});

test("a model's own stateful metric is reset for each evaluation", async (t) => {
  const modelFn = (features, ...rest) => {
    const { evaluation, predict, train } = lineModel(features, ...rest);
    const largest = largestError({ predictions: predict.output.value, labels: features.y });
    return { train, evaluation: { loss: evaluation.loss, metrics: { largest } } };
  };
  const estimator = quiet({ modelFn });
  await estimator.setup({ train: examples.batch(2), validation: examples.batch(2) });
  t.is((await estimator.validate()).largest, 4);
  t.is((await estimator.validate({ steps: 1 })).largest, 2);
});

test('predict takes a batch by name, by position or bare, with no labels', async (t) => {
  for (const batch of [{ x }, { x: x.toArray(), unused: 'anything' }, [x], [x, y], x, x.toArray()]) {
    const { value, double } = await line.predict(batch);
    t.deepEqual([value.shape, [...value.data], double.data[0]], [[5, 1], [3, 7, 11, 0, 2], 6]);
  }
  t.deepEqual(Object.keys(await line.predict({ x }, { keys: ['double'] })), ['double']);
  const batches = await collect(line.predict(Dataset.fromSlices({ x }).batch(2), { keys: ['value'] }));
  t.deepEqual(
    batches.map(({ value }) => [...value.data]),
    [[3, 7], [11, 0], [2]],
  );
  t.deepEqual(await line.predict([{ x: [1, 2] }, { x: [3, 4] }]), [
    { value: [3], double: [6] },
    { value: [7], double: [14] },
  ]);
});

test('predict uses the values that its argument had at the call', async (t) => {
  const input = tensor([[1, 2]]);
  const prediction = line.predict({ x: input });
  input.data.fill(0);
  t.is((await prediction).value.item(), 3);
});

test('predict names what is wrong with a batch', async (t) => {
  await t.throwsAsync(line.predict({ x: [1, 2] }), {
    code: 'SHAPE_MISMATCH',
    message: /"x" has shape \[2\].*\[batch, 2\].\nPass a batch/,
  });
  await t.throwsAsync(line.predict({ x: [[1, 2], [3]] }), { code: 'RAGGED_ARRAY' });
  await t.throwsAsync(line.predict({ x: [['a', 'b']] }), { name: 'InputError', message: /"x"/ });
  await t.throwsAsync(line.predict({ y }), { code: 'MISSING_INPUT', message: /needs "x"/ });
  await t.throwsAsync(line.predict(), { code: 'MISSING_INPUT' });
  await t.throwsAsync(line.predict({ x }, { keys: ['valu'] }), {
    code: 'UNKNOWN_KEY',
    message: /Did you mean "value"/,
  });
  const uneven = quiet({
    modelFn: ({ x }) => ({ predict: { output: { rows: x, sums: tf.reduceSum(x, { axis: 0 }) } } }),
  });
  await uneven.setup({ train: lineBatches() });
  await t.throwsAsync(uneven.predict({ x }), { code: 'UNEQUAL_BATCH', message: /"rows".*\[5, 2\].*"sums".*\[2\]/ });
  await t.throwsAsync(collect(uneven.predict(examples.batch(3))), { code: 'UNEQUAL_BATCH' });
});

test('dataKeys name the members of tuples, in every later call', async (t) => {
  const estimator = quiet();
  const tuples = Dataset.fromSlices([x, y]).batch(2);
  await estimator.setup({ train: tuples, validation: tuples, dataKeys: ['x', 'y'] });
  assertClose(t, (await estimator.validate()).loss, 6);
  for (const batch of [{ x }, [x], [x.toArray()]]) t.is((await estimator.predict(batch)).value.data[1], 7);
  const metrics = { m: { metricFn: tf.metrics.meanAbsoluteError, predictionKey: 'value' } };
  assertClose(t, (await estimator.evaluate(tuples, { metrics })).m, 2);
  await t.throwsAsync(quiet().setup({ train: tuples, dataKeys: ['x'] }), {
    code: 'INVALID_OPTION',
    message: /dataKeys/,
  });
});

test('sparse features reach training and prediction', async (t) => {
  const words = sparseTensor({
    indices: [
      [0, 1],
      [1, 0],
      [1, 2],
    ],
    values: [1, 2, 3],
    denseShape: [2, 3],
  });
  const estimator = quiet({
    modelFn: ({ words }) => lineModel({ x: tf.slice(tf.sparse.toDense(words), [0, 0], [-1, 2]), y: 0 }, true, {}),
  });
  await estimator.setup({ train: Dataset.fromSlices({ words }).batch(2) });
  assertClose(t, (await estimator.predict({ words })).value, [1, 2]);
  assertClose(t, (await estimator.train()).loss, 2.5);
});

test('isTraining turns dropout on, and changes no weight', async (t) => {
  const estimator = quiet({ modelFn: noisyModel });
  await estimator.train({ input: lineBatches() });
  const before = await weightsOf(estimator);
  const twice = async (options) => [await estimator.predict({ x }, options), await estimator.predict({ x }, options)];
  t.deepEqual(...(await twice()));
  t.notDeepEqual(...(await twice({ isTraining: true })));
  await estimator.evaluate(lineBatches());
  t.deepEqual(await weightsOf(estimator), before);
});

test('concurrent predictions get their own answers, merged or not, and a bad one fails alone', async (t) => {
  const merging = quiet({ batching: true });
  await merging.setup({ train: lineBatches() });
  for (const estimator of [line, merging]) {
    const calls = Array.from({ length: 1000 }, (_, at) => estimator.predict({ x: [at === 500 ? [1] : [at, 1]] }));
    const results = (await Promise.allSettled(calls)).map((each) => each.value?.value.item() ?? each.reason.code);
    t.deepEqual(
      results,
      Array.from({ length: 1000 }, (_, at) => (at === 500 ? 'SHAPE_MISMATCH' : at + 1)),
    );
  }
});

test('run fetches named tensors and variables, and runs a named train op', async (t) => {
  const estimator = quiet();
  await estimator.setup({ train: lineBatches() });
  t.deepEqual(await estimator.variableNames().then((names) => names.filter((name) => !name.includes('/'))), [
    'global_step',
    'w',
    'b',
  ]);
  const { value, b } = await estimator.run(['value', 'b'], { x: [[1, 2]] });
  t.deepEqual([value.item(), b.item()], [3, 0]);
  await estimator.run('step', { x: [[1, 2]], y: [[2]] });
  assertClose(t, await estimator.variableValue('w'), [0.8, 0.6]);
  await t.throwsAsync(estimator.run('value'), { code: 'MISSING_INPUT' });
  await t.throwsAsync(estimator.variableValue('v'), { code: 'UNKNOWN_VARIABLE' });
  await estimator.setVariable('global_step', 40);
  t.is((await estimator.train()).globalStep, 45);
  const view = await estimator.python();
  t.is(Number(await view.global_step.numpy()), 45);
});

test('predictions stay the same when they move to the fast path, and follow every change of the weights', async (t) => {
  const estimator = quiet({ modelFn: noisyModel, modelDir: temporaryDirectory() });
  await estimator.setup({ train: lineBatches() });
  await estimator.saveCheckpoint();
  const results = [];
  const changes = [
    () => {},
    () => estimator.train(),
    () => estimator.setVariable('head/bias', [5]),
    () => estimator.restoreCheckpoint('latest'),
    async () => (await (await estimator.python()).variables['head/bias']).assign([7]),
  ];
  for (const change of changes) {
    await change();
    const calls = [];
    for (let count = 0; count < 40; count++) calls.push((await estimator.predict({ x })).toArray());
    t.deepEqual(calls, Array(40).fill(calls[0]));
    results.push(String(calls[0]));
  }
  t.is(results[3], results[0]);
  t.is(new Set(results).size, 4);
});

test('a dataset gives the predictions of its single batches, up to one that fails', async (t) => {
  const modelFn = (ids) => ({ predict: { output: { ids, word: tf.gather(tensor(['a', 'b', 'c']), ids) } } });
  const estimator = quiet({ modelFn });
  const batchesOf = (ids) => Dataset.fromSlices(Int32Array.from(ids)).batch(3);
  const ids = Array.from({ length: 299 }, (_, at) => at % 2);
  await estimator.setup({ train: batchesOf(ids) });
  const expected = await Promise.all((await collect(batchesOf(ids))).map((batch) => estimator.predict(batch)));
  t.deepEqual(await collect(estimator.predict(batchesOf(ids))), expected);
  t.deepEqual(await collect(estimator.predict(batchesOf(ids).take(0))), []);
  const delivered = [];
  const readAll = async () => {
    for await (const batch of estimator.predict(batchesOf(ids.with(61, 3)))) delivered.push(batch);
  };
  await t.throwsAsync(readAll, { code: 'RUN_FAILED' });
  t.deepEqual(delivered, expected.slice(0, 20));
});

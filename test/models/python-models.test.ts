import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, Sidecar, tensor } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect, randomNumbers } from '../helpers/values.js';

const file = new URL('python/model_functions.py', import.meta.url);
const open = (modelFn, options) =>
  Estimator.fromPython({ file, modelFn, progress: false, config: { seed: 7 }, ...options });
const read = async (estimator, name) => (await estimator.variableValue(name)).toArray();
const doubles = (size) => Dataset.fromSlices({ x: tensor([1, 2, 3]), y: tensor([2, 4, 6]) }).batch(size);
const pairs = () => Dataset.fromSlices([tensor([1]), tensor([3])]).batch(1);

const points = randomNumbers(256);
const answers = Array.from({ length: 128 }, (_, row) => (points[2 * row] > 0 ? 'yes' : 'no'));
const signs = () => Dataset.fromSlices([{ x: tensor(points, [128, 2]) }, tensor(answers)]).batch(32);

// It has never seen a model function, so it stands for a later run of the program.
const elsewhere = await Sidecar.start();
const reopen = (modelDir, options) => Estimator.fromDisk(modelDir, { sidecar: elsewhere, progress: false, ...options });

async function saved(modelFn, train, options) {
  const estimator = await open(modelFn, { modelDir: temporaryDirectory(), ...options });
  await estimator.setup({ train });
  await estimator.saveCheckpoint();
  return estimator;
}

test('a function of features and is_training trains, evaluates and predicts', async (t) => {
  const estimator = await open('line', { params: { rate: 0.03 } });
  await estimator.setup({ train: doubles(3), validation: doubles(2) });
  for (let time = 0; time < 2; time++) {
    const { loss, error, size } = await estimator.validate();
    assertClose(t, [loss, error, size], [56 / 3, 4, 2]);
  }
  // The gradient at 0 is -2 mean(x y).
  t.like(await estimator.train(), { globalStep: 1, steps: 1 });
  assertClose(t, await read(estimator, 'line/w'), 0.56);
  const { y, training } = await estimator.predict({ x: [10] });
  assertClose(t, y, [5.6]);
  t.deepEqual(training.toArray(), [false]);
  t.deepEqual((await estimator.predict({ x: [10] }, { isTraining: true })).training.toArray(), [true]);
  await estimator.close();
});

test('an op may have a control dependency on the features or the labels', async (t) => {
  const estimator = await open('means_of_inputs');
  await estimator.setup({ train: pairs() });
  t.like(await estimator.evaluate(pairs()), { features: 1, labels: 3 });
  await estimator.close();
});

test('its summaries are written, and a loss that is not finite changes no weight', async (t) => {
  const estimator = await open('line', { params: { rate: 0.03 }, modelDir: temporaryDirectory() });
  await estimator.train({ input: doubles(3) });
  const poisoned = Dataset.fromSlices({ x: tensor([1]), y: tensor([Number.NaN]) }).batch(1);
  await t.throwsAsync(estimator.train({ input: poisoned }), { code: 'NONFINITE_DATA' });
  assertClose(t, await read(estimator, 'line/w'), 0.56);
  await estimator.close();
  const logs = join(estimator.modelDir, 'train');
  // The graph has the name too, but not followed by a float.
  t.true(readdirSync(logs).some((name) => readFileSync(join(logs, name)).includes('line/weight\x15')));
});

test('an EstimatorSpec function learns, and its directory reopens with no code and resumes exactly', async (t) => {
  const [copy, modelDir] = [join(temporaryDirectory(), 'model.py'), temporaryDirectory()];
  copyFileSync(file, copy);
  const estimator = await open('classifier', { file: copy, modelDir });
  await estimator.setup({ train: signs().repeat(), validation: signs() });
  const metrics = await estimator.train({ steps: 40 }).validate();
  t.true(metrics.accuracy > 0.9);
  t.notDeepEqual(await read(estimator, 'batch_normalization/moving_mean'), Array(8).fill(0));
  const checkpoint = await estimator.saveCheckpoint();
  await estimator.train({ steps: 5 });
  const kernel = await read(estimator, 'hidden/kernel');
  await estimator.close();
  rmSync(copy);

  const reopened = await reopen(modelDir, { checkpoint });
  t.deepEqual(await reopened.evaluate(signs()), metrics);
  const x = tensor([1, 0, -1, 0], [2, 2]);
  const { classes, about } = await reopened.predict({ x });
  t.deepEqual([classes.toArray(), about.toArray()[0]], [[1, 0], `7 ${modelDir}`]);
  await reopened.train({ input: signs().repeat(), steps: 5 });
  assertClose(t, await read(reopened, 'hidden/kernel'), kernel);
  const exported = await loadModel(await reopened.exportSavedModel(temporaryDirectory()));
  t.deepEqual((await exported.predict({ x })).classes.toArray(), [1, 0]);
  t.deepEqual((await exported.predict({ x }, { signature: 'scores' })).scores.shape, [2, 2]);
});

test('mode is optional, and a Keras metric serves as a metric', async (t) => {
  const estimator = await open('modeless');
  await estimator.train({ input: pairs() });
  t.deepEqual((await estimator.predict([2])).toArray(), [6]);
  t.like(await estimator.evaluate(pairs().repeat(2)), { loss: 0, sum: 6, globalStep: 1 });
});

test('the moving statistics and the metrics of Keras 3 are updated', async (t) => {
  const estimator = await open('with_keras_3');
  await estimator.train({ input: pairs().repeat(2) });
  t.like(await estimator.evaluate(pairs().repeat(2)), { sum: 6 });
  t.deepEqual(await read(estimator, 'norm/moving_mean'), [0.75]);
});

test('random ops in loops and branches follow the seed, in any sidecar', async (t) => {
  const [first, second] = await Promise.all(
    [undefined, elsewhere].map((sidecar) => saved('recurrent', doubles(3).repeat(), { sidecar })),
  );
  t.deepEqual(...[first, second].map(({ modelDir }) => readdirSync(join(modelDir, 'assets'))));
  await first.train({ steps: 3 });
  await second.train({ steps: 1 }).train({ steps: 2 });
  assertClose(t, await read(first, 'rnn/gru_cell/gates/kernel'), await read(second, 'rnn/gru_cell/gates/kernel'));
  const [steps] = (await first.predict({ x: [1] })).toArray();
  t.true(new Set(steps.map((units) => `${units.map((value) => value === 0)}`)).size > 1);
});

test('a run without a seed resumes from its checkpoint, and stores its graphs once', async (t) => {
  const first = await saved('modeless', pairs(), { config: {} });
  await first.train();
  await first.saveCheckpoint();
  await first.close();
  const second = await saved('modeless', pairs(), { config: {}, modelDir: first.modelDir });
  t.is(await read(second, 'w'), 3);
  t.is(readdirSync(join(first.modelDir, 'assets')).length, 1);
});

test('a stored graph that reads files needs allowCode', async (t) => {
  const note = join(temporaryDirectory(), 'note.txt');
  writeFileSync(note, 'hello');
  const { modelDir } = await saved('reads_files', Dataset.fromSlices(tensor([note])).batch(1));
  await t.throwsAsync(reopen(modelDir), { code: 'CODE_NOT_ALLOWED', message: /ReadFile.*allowCode/ });
  await t.throwsAsync(loadModel(modelDir), { code: 'CODE_NOT_ALLOWED' });
  t.deepEqual((await (await reopen(modelDir, { allowCode: true })).predict([note])).toArray(), ['hello']);
  t.deepEqual((await (await loadModel(modelDir, { allowCode: true })).predict([note])).output.toArray(), ['hello']);
});

test('a py_func runs while its code is there', async (t) => {
  const estimator = await saved('calls_python', Dataset.fromSlices(tensor([1])).batch(1));
  assertClose(t, await estimator.predict([27]), [3]);
  await t.throwsAsync(reopen(estimator.modelDir), { code: 'CODE_NOT_ALLOWED', message: /PyFunc/ });
  await t.throwsAsync(reopen(estimator.modelDir, { allowCode: true }), { code: 'MISSING_OP' });
});

test('a mode that fails and hooks that are not run are reported, and the rest works', async (t) => {
  const warnings = [];
  process.on('warning', ({ code, message }) => warnings.push(`${code} ${message}`));
  const estimator = await open('without_prediction');
  t.like(await estimator.train({ input: pairs() }), { loss: -2 });
  await t.throwsAsync(estimator.predict([1]), { code: 'MISSING_SPEC' });
  t.regex(warnings.join('\n'), /MODE_FAILED.*"infer".*model_functions.py:\d+.*SETTING_DROPPED.*training_hooks/s);
});

test('a hook that would change the training is refused', async (t) => {
  const training = async () => (await open('stopping')).train({ input: pairs() });
  await t.throwsAsync(training, { code: 'SETTING_DROPPED', message: /StopAtStepHook/ });
});

test('mistakes are named, with the Python line', async (t) => {
  await t.throwsAsync(open('modeless', { params: { a: 1 } }), { code: 'INVALID_OPTION', message: /"params"/ });
  await t.throwsAsync(open('misnamed'), { code: 'INVALID_FUNCTION', message: /"targets"/ });
  await t.throwsAsync(open('model_fn'), { code: 'UNKNOWN_FUNCTION', message: /line, classifier/ });
  await t.throwsAsync(open('line', { file: 'absent.py' }), { code: 'NOT_FOUND' });
  await t.throwsAsync(open('line', { config: { precision: 'mixed_bfloat16' } }), { code: 'INVALID_OPTION' });
  const setup = async (modelFn) => (await open(modelFn)).setup({ train: doubles(3) });
  await t.throwsAsync(setup('specless'), { code: 'INVALID_SPEC', message: /EstimatorSpec/ });
  await t.throwsAsync(setup('classifier'), { code: 'PYTHON_ERROR', message: /"labels" was None/ });
  await t.throwsAsync(setup('broken'), { code: 'PYTHON_ERROR', message: /rank 2.*at broken \(.*functions.py:\d+\)/s });
});

test('TF1 code leaves the sidecar as it was for other models', async (t) => {
  const { sidecar } = await saved('modeless', pairs());
  const tf = await sidecar.python('tensorflow');
  t.true(await tf.executing_eagerly());
  t.is(await (await tf.TensorShape([5]))[0], 5);
});

test('Dataset.fromPython gives the elements of an input_fn, in another order each pass', async (t) => {
  const ordered = await collect(Dataset.fromPython({ file, params: { count: 3 }, mode: 'evaluate' }));
  t.deepEqual(
    ordered.map(([{ x, mode }, y]) => [x, y, mode].map((value) => `${value.toArray()}`)),
    [
      ['0,1', '0,2', 'eval,eval'],
      ['2', '4', 'eval'],
    ],
  );
  const shuffled = Dataset.fromPython({ file, params: { count: 20 } }).map(([{ x }, y]) => ({ x, y }));
  const order = async () => (await collect(shuffled)).flatMap(({ x }) => x.toArray());
  t.notDeepEqual(await order(), await order());
  const estimator = await open('line', { params: { rate: 0.001 } });
  await estimator.train({ input: shuffled.repeat(10) });
  assertClose(t, await read(estimator, 'line/w'), 2, 1e-3);
  const wrong = Dataset.fromPython({ file, inputFn: 'specless' });
  await t.throwsAsync(collect(wrong), { code: 'INVALID_FUNCTION', message: /params, mode/ });
});

test('an input_fn may give tensors, which are run until they are out of range', async (t) => {
  const batches = Dataset.fromPython({ file, inputFn: 'next_tensors' });
  const values = (await collect(batches.repeat(2))).map(([{ x }, y]) => `${x.toArray()} ${y.toArray()}`);
  t.deepEqual(values, ['1,2 4,5', '3 6', '1,2 4,5', '3 6']);
  const constants = await collect(Dataset.fromPython({ file, inputFn: 'constant_tensors' }).take(3));
  t.deepEqual(
    constants.map(({ x }) => x.item()),
    [7, 7, 7],
  );
});

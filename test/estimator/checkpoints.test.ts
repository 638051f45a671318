import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import fc from 'fast-check';
import { Estimator, Sidecar, TensorhelmError, tensor, tf } from 'tensorhelm';
import { retained } from '../../dist/estimator/checkpoints/checkpoint-index.js';
import { lineBatches, lineModel, noisyModel, quiet, warningsDuring, weightsOf } from '../helpers/models.js';
import { root, runNode, temporaryDirectory } from '../helpers/processes.js';
import { isWindows, posixTest } from '../helpers/system.js';
import { assertClose } from '../helpers/values.js';

const steps = (estimator) => estimator.checkpoints.map(({ step }) => step);
const bias = async (estimator) => (await estimator.variableValue('b')).item();
const open = (directory, options) => Estimator.fromDisk(directory, { progress: false, ...options });
const listing = (directory) => readdirSync(directory, { recursive: true }).sort();

async function started(options = {}, checkpoints = undefined) {
  const estimator = quiet({ modelDir: temporaryDirectory(), ...options });
  await estimator.setup({ train: lineBatches(), validation: lineBatches(), checkpoints });
  return estimator;
}

/** Saves each bias under the step of the same number. */
async function saveBiases(estimator, biases, { validate = false } = {}) {
  for (const value of biases) {
    await estimator.setVariable('b', value);
    await estimator.setVariable('global_step', value);
    if (validate) await estimator.validate();
    await estimator.saveCheckpoint();
  }
}

async function savedDirectory(biases) {
  const estimator = await started();
  await saveBiases(estimator, biases);
  await estimator.close();
  return estimator;
}

test('rotation keeps the last five and the best, in the order of saving', async (t) => {
  const estimator = await started();
  await saveBiases(estimator, [9, 1, 8, 7, 6, 5, 4, 3], { validate: true });
  t.deepEqual(steps(estimator), [1, 7, 6, 5, 4, 3]);
  t.is(readdirSync(join(estimator.modelDir, 'checkpoints')).filter((name) => name.endsWith('.index')).length, 6);
  for (const [choice, expected] of [
    ['best', 1],
    ['latest', 3],
    [6, 6],
    [estimator.checkpoints[1].file, 7],
    [estimator.checkpoints[3], 5],
  ]) {
    t.is((await estimator.restoreCheckpoint(choice)).step, expected);
    t.deepEqual([await bias(estimator), estimator.globalStep], [expected, expected]);
  }
  await t.throwsAsync(estimator.restoreCheckpoint(9), { code: 'CHECKPOINT_NOT_FOUND', message: /1, 7, 6, 5, 4, 3/ });
  await t.throwsAsync(estimator.restoreCheckpoint('nowhere/ckpt'), { code: 'CHECKPOINT_NOT_FOUND' });
  t.is(await bias(estimator), 5);
});

test('validating just before or after saving attaches the metrics, and at no other time', async (t) => {
  const estimator = await started({}, { maxToKeep: 3, best: { metric: 'mae', mode: 'max' } });
  await estimator.train({ steps: 1 });
  await estimator.saveCheckpoint();
  await t.throwsAsync(estimator.restoreCheckpoint('best'), { message: /"mae".*validate\(\)/ });
  const first = await estimator.validate();
  const second = await estimator.train({ steps: 1 }).validate();
  await estimator.run('value', { x: [[1, 2]] });
  t.deepEqual((await estimator.saveCheckpoint()).metrics, second);
  await estimator.run('step', { x: [[1, 2]], y: [[1]] });
  await estimator.saveCheckpoint();
  await estimator.train({ steps: 1 }).validate();
  t.deepEqual(
    estimator.checkpoints.map(({ metrics }) => metrics),
    [first, second, undefined],
  );
  t.is((await open(estimator.modelDir, { checkpoint: 'best' })).globalStep, 1);
  await t.throwsAsync(started({}, { best: { metric: 'accuracy' } }), { code: 'UNKNOWN_KEY', message: /"loss", "mae"/ });
});

test('keepEveryHours keeps one checkpoint for each stretch of time', (t) => {
  const entries = [0, 20, 50, 70, 100, 140, 150].map((minutes) => ({ savedAt: minutes * 60_000, minutes }));
  t.deepEqual(
    retained(entries, { maxToKeep: 1, keepEveryHours: 1 }).map(({ minutes }) => minutes),
    [0, 70, 140, 150],
  );
});

test('saving a step again overwrites nothing', async (t) => {
  const estimator = await started();
  await saveBiases(estimator, [2]);
  await estimator.setVariable('b', 20);
  await estimator.saveCheckpoint();
  await estimator.restoreCheckpoint(estimator.checkpoints[0].file);
  t.is(await bias(estimator), 2);
  await estimator.restoreCheckpoint(2);
  t.is(await bias(estimator), 20);
});

test('a save removes the assets that the model no longer names, and no other file', async (t) => {
  const estimator = await started();
  const assets = join(estimator.modelDir, 'assets');
  mkdirSync(assets);
  for (const name of ['0'.repeat(64), 'notes.txt']) writeFileSync(join(assets, name), '');
  await estimator.saveCheckpoint();
  t.deepEqual(listing(assets), ['notes.txt']);
});

test('passing a checkpoint leaves the live weights alone', async (t) => {
  const estimator = await started();
  await saveBiases(estimator, [1, 2]);
  await estimator.setVariable('b', 50);
  const at = async (checkpoint) => (await estimator.predict({ x: [[0, 0]] }, { checkpoint })).value.item();
  t.deepEqual(await Promise.all([at(1), at(2), at(undefined), at('latest')]), [1, 2, 50, 2]);
  t.is((await estimator.evaluate(lineBatches(), { checkpoint: 1 })).globalStep, 1);
  t.deepEqual([await bias(estimator), estimator.globalStep], [50, 2]);
});

test('a moved directory opens in a new process with no model code, and trains on', async (t) => {
  const parent = temporaryDirectory();
  const estimator = await started({ modelFn: noisyModel, modelDir: join(parent, 'first'), params: { note: 'kept' } });
  const metrics = await estimator.train({ steps: 3 }).validate();
  await estimator.saveCheckpoint();
  const prediction = (await estimator.predict([[1, 2]])).item();
  const { loss } = await estimator.train();
  // Otherwise close would save these steps.
  await estimator.restoreCheckpoint();
  await estimator.close();
  const moved = join(parent, isWindows ? 'größe [1]' : 'größe [1] *?');
  renameSync(estimator.modelDir, moved);
  const { stdout, stderr } = await runNode(
    `import { Estimator } from 'tensorhelm';
    import { lineBatches } from './test/helpers/models.ts';
    const model = await Estimator.fromDisk(${JSON.stringify(moved)});
    const results = [model.params, await model.evaluate(lineBatches()), (await model.predict([[1, 2]])).item()];
    await model.setup({ train: lineBatches() });
    console.log(JSON.stringify([...results, await model.train(), (await model.saveCheckpoint()).step]));`,
    { env: { NODE_OPTIONS: '--import=tsx' } },
  );
  t.deepEqual(JSON.parse(stdout), [{ note: 'kept' }, metrics, prediction, { globalStep: 5, steps: 2, loss }, 5]);
  t.regex(stderr, /^Evaluation at step 3: loss [\d.]+\nTraining \(1\) 5\/5 steps .*loss [\d.]+ \| \d+s$/);
});

test('a model function on a saved directory predicts without setup', async (t) => {
  const { modelDir } = await savedDirectory([4]);
  t.is((await quiet({ modelDir }).predict({ x: [[0, 0]] })).value.item(), 4);
});

test('the directory of format version 1 opens, predicts and trains on', async (t) => {
  const modelDir = temporaryDirectory();
  cpSync(join(root, 'test/fixtures/format-1'), modelDir, { recursive: true });
  const estimator = await open(modelDir);
  // It was saved after one step of SGD at 0.1 from a kernel of ones, on x = [1, 2] and y = 2.
  assertClose(t, (await estimator.predict({ x: [[1, 1]] })).value, 0.8 + 0.6 - 0.2);
  t.like(estimator.checkpoints[0], { step: 1, metrics: { globalStep: 1 } });
  t.is((await estimator.train({ input: lineBatches() })).globalStep, 6);
  t.true((await estimator.evaluate(lineBatches())).mae > 0);
});

test('a directory with nothing to open says why', async (t) => {
  await t.throwsAsync(open(join(temporaryDirectory(), 'missing')), {
    code: 'NO_CHECKPOINT',
    message: /does not exist/,
  });
  await t.throwsAsync(open(temporaryDirectory()), { code: 'NO_CHECKPOINT', message: /no checkpoint/ });
  const foreign = temporaryDirectory();
  writeFileSync(join(foreign, 'model.json'), '{"modelTopology": {}}');
  await t.throwsAsync(started({ modelDir: foreign }), { code: 'NOT_A_MODEL_DIRECTORY' });
  const { modelDir } = await savedDirectory([1]);
  const file = join(modelDir, 'model.json');
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, text.replace('"formatVersion":2', '"formatVersion":99'));
  await t.throwsAsync(open(modelDir), { code: 'NEWER_FORMAT', message: /99.*Upgrade/ });
  writeFileSync(file, text.slice(0, 100));
  await t.throwsAsync(open(modelDir), { code: 'DAMAGED_MODEL' });
  writeFileSync(file, text);
  rmSync(join(modelDir, 'checkpoints', 'index.json'));
  await t.throwsAsync(started({ modelDir }), { code: 'DAMAGED_INDEX' });
});

test.serial("a damaged checkpoint is an error when asked for, and 'latest' falls back with a warning", async (t) => {
  const { modelDir, checkpoints } = await savedDirectory([1, 2, 3, 4]);
  const data = `${checkpoints[3].file}.data-00000-of-00001`;
  writeFileSync(
    data,
    readFileSync(data).map((byte, at) => (at === 1 ? byte ^ 1 : byte)),
  );
  truncateSync(`${checkpoints[2].file}.index`, 60);
  rmSync(`${checkpoints[1].file}.data-00000-of-00001`);
  let estimator;
  const warnings = await warningsDuring(async () => {
    estimator = await open(modelDir);
  });
  t.is(await bias(estimator), 1);
  t.deepEqual(
    warnings.map(({ code }) => code),
    Array(3).fill('DAMAGED_CHECKPOINT'),
  );
  for (const step of [2, 3, 4]) await t.throwsAsync(estimator.restoreCheckpoint(step), { code: 'DAMAGED_CHECKPOINT' });
  t.is(await bias(estimator), 1);
});

test('a model that does not fit names the variable and both shapes, and changes nothing', async (t) => {
  const { modelDir } = await savedDirectory([1]);
  const before = listing(modelDir);
  const withWeights =
    (...names) =>
    () => ({ predict: { output: names.map(([name, shape]) => tf.getVariable(name, { shape })) } });
  const misfit = (message, ...names) =>
    t.throwsAsync(started({ modelDir, modelFn: withWeights(...names) }), { code: 'CHECKPOINT_MISMATCH', message });
  await misfit(/"w" is float32 \[2, 5\] in the model, but is float32 \[2, 1\] in/, ['w', [2, 5]], ['b', []]);
  await misfit(/"c".* missing/, ['w', [2, 1]], ['b', []], ['c', []]);
  await misfit(/no variable "b"/, ['w', [2, 1]]);
  t.deepEqual(listing(modelDir), before);
});

test('a second writer is refused until the first closes, and a reader follows the run', async (t) => {
  const first = await started();
  await saveBiases(first, [1]);
  const second = await started({ modelDir: first.modelDir });
  await t.throwsAsync(second.train(), { code: 'DIRECTORY_LOCKED' });
  await t.throwsAsync(second.saveCheckpoint(), { code: 'DIRECTORY_LOCKED' });
  await saveBiases(first, [2]);
  await second.restoreCheckpoint('latest');
  t.is((await second.validate()).globalStep, 2);
  await first.close();
  await second.train({ steps: 1 });
  await second.saveCheckpoint();
  t.deepEqual(steps(second), [1, 2, 3]);
});

test('a directory that cannot be written is a clear error that leaves everything usable', async (t) => {
  const file = join(temporaryDirectory(), 'file');
  writeFileSync(file, '');
  await t.throwsAsync((await started({ modelDir: join(file, 'model') })).train(), { code: 'WRITE_FAILED' });
  if (process.platform !== 'linux') return;

  // A limit on the size of files fails writes just as a full disk does.
  const sidecar = await Sidecar.start();
  t.teardown(() => sidecar.close());
  const modelFn = (...values) => tf.getVariable('large', { shape: [100_000] }) && lineModel(...values);
  const estimator = await started({ sidecar, modelFn });
  await saveBiases(estimator, [1]);
  const before = listing(estimator.modelDir);
  await execa('prlimit', [`--pid=${sidecar.pid}`, '--fsize=100000:']);
  await t.throwsAsync(saveBiases(estimator, [2]), { code: 'DISK_FULL', message: /Free some space/ });
  await t.throwsAsync(saveBiases(estimator, [2]), { name: 'CheckpointError' });
  t.deepEqual(listing(estimator.modelDir), before);
  t.deepEqual([await bias(estimator), await bias(await open(estimator.modelDir))], [2, 1]);
  await execa('prlimit', [`--pid=${sidecar.pid}`, '--fsize=unlimited:']);
  await estimator.saveCheckpoint();
  t.deepEqual(steps(estimator), [1, 2]);
});

posixTest('links in a model directory do not lead a save outside it', async (t) => {
  const outside = temporaryDirectory();
  writeFileSync(join(outside, 'precious'), 'kept');
  const { modelDir } = await savedDirectory([1]);
  for (const name of ['checkpoints/index.json.partial', 'checkpoints/checkpoint.partial']) {
    symlinkSync(join(outside, 'precious'), join(modelDir, name));
  }
  await (await open(modelDir)).saveCheckpoint();
  const linked = temporaryDirectory();
  mkdirSync(join(outside, 'folder'));
  symlinkSync(join(outside, 'folder'), join(linked, 'checkpoints'));
  await t.throwsAsync((await started({ modelDir: linked })).saveCheckpoint(), { code: 'WRITE_FAILED' });
  t.deepEqual([listing(outside), readFileSync(join(outside, 'precious'), 'utf8')], [['folder', 'precious'], 'kept']);
});

test('no change to model.json crashes the sidecar or gives an error that is not ours', async (t) => {
  const { modelDir, sidecar } = await savedDirectory([1]);
  const { pid } = sidecar;
  const file = join(modelDir, 'model.json');
  const text = readFileSync(file, 'utf8');
  const pathsOf = (value, path) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])])
      : [];
  const hostile = [
    null,
    -1,
    1e9,
    0.5,
    '',
    'tf.raw.pyFunc',
    'os.system',
    '../..',
    [],
    {},
    { $: 'node', id: 1e6 },
    { $: 'object', kind: 'layers.lambda', options: {} },
  ];
  const change = fc.tuple(fc.constantFrom(...pathsOf(JSON.parse(text), [])), fc.constantFrom(undefined, ...hostile));
  let refused = 0;
  const property = fc.asyncProperty(change, async ([path, value]) => {
    const model = JSON.parse(text);
    path.slice(0, -1).reduce((item, key) => item[key], model)[path.at(-1)] = value;
    writeFileSync(file, JSON.stringify(model));
    try {
      const estimator = await open(modelDir);
      await estimator.predict({ x: tensor([[1, 2]]) }).finally(() => estimator.close());
    } catch (error) {
      refused++;
      if (!(error instanceof TensorhelmError)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 80) });
  t.true(refused > 40);
  t.is(sidecar.pid, pid);
});

test.serial('warmStart brings batch-norm statistics, follows renaming, and names what it cannot match', async (t) => {
  const source = await started({ modelFn: noisyModel });
  await source.train();
  const { file } = await source.saveCheckpoint();
  const theirs = await weightsOf(source);
  const scoped = (features) => tf.variableScope('base', () => noisyModel(features));
  const rename = (name) => name.replace('base/', '');
  const all = await weightsOf(await started({ modelFn: scoped, warmStart: { from: source.modelDir, rename } }));
  for (const name of ['hidden/kernel', 'norm/moving_mean', 'head/bias']) t.deepEqual(all[`base/${name}`], theirs[name]);
  t.is(all.global_step, 0);

  const chosen = {
    from: file,
    variables: ['base/norm', /hidden\/k/],
    rename: { 'base/norm': 'norm', 'base/hidden': 'hidden' },
  };
  const some = await weightsOf(await started({ modelFn: scoped, warmStart: chosen }));
  t.deepEqual(
    [some['base/norm/moving_variance'], some['base/hidden/kernel']],
    [theirs['norm/moving_variance'], theirs['hidden/kernel']],
  );
  t.deepEqual(some['base/hidden/bias'], Array(8).fill(0));

  const wider = (features) => tf.layers.dense({ units: 3, name: 'extra' })(features.x) && noisyModel(features);
  const [warning] = await warningsDuring(() => started({ modelFn: wider, warmStart: source.modelDir }));
  t.regex(warning.message, /"extra\/kernel" is not there.*\n.*"extra\/bias" is not there/);
  const refused = (warmStart, message) =>
    t.throwsAsync(started({ modelFn: wider, warmStart }), { code: 'WARM_START_MISMATCH', message });
  await refused(
    { from: file, variables: 'extra', rename: { extra: 'head' } },
    /"extra\/kernel".*\[2, 3\] here.*\[8, 1\] there/,
  );
  await refused({ from: file, variables: 'nothing' }, /matches no variable/);
  await refused({ from: file, rename: { head: 'top' } }, /"head\/kernel" would fit and is unused/);
});

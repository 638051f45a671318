// What run.sh runs, in the role that its first argument names. One file, because Windows runs it with no compiler.
import assert from 'node:assert/strict';
import { type ChildProcess, execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Dataset, Estimator, type Features, loadModel, Sidecar, tensor, tf } from 'tensorhelm';

const [role = '', folder = ''] = process.argv.slice(2);
const waves = (count: number): Float32Array => Float32Array.from({ length: count }, (_, at) => Math.sin(at * at));
const data = Dataset.fromSlices({ x: tensor(waves(200 * 16), [200, 16]), y: tensor(waves(200), [200, 1]) })
  .shuffle(50)
  .batch(12)
  .repeat();
const probe = { x: tensor(waves(32), [2, 16]) };
const report = (text: string): void => console.log(`ok: ${text}`);

function modelFn({ x, y }: Features<{ x: 'float32'; y: 'float32' }>) {
  const hidden = tf.layers.batchNormalization()(tf.layers.dense({ units: 32, activation: 'tanh' })(x));
  const predictions = tf.layers.dense({ units: 1 })(tf.layers.dropout({ rate: 0.2 })(hidden));
  const loss = tf.losses.meanSquaredError({ labels: y, predictions });
  return { train: { loss, trainOp: tf.optimizers.adam().minimize(loss) }, predict: { output: { predictions } } };
}

async function open(modelDir: string, saveCheckpointsSteps = 1e9) {
  const estimator = new Estimator({ modelFn, modelDir, config: { seed: 7, saveCheckpointsSteps }, progress: false });
  await estimator.setup({ train: data, checkpoints: { maxToKeep: 2 } });
  return estimator;
}

type Model = Awaited<ReturnType<typeof open>>;

async function predictions(model: { predict(input: typeof probe): Promise<unknown> }): Promise<number[]> {
  const outputs = (await model.predict(probe)) as { predictions: { data: Float32Array } };
  return [...outputs.predictions.data];
}

function assertClose(actual: number[], expected: number[]): void {
  const isClose = expected.every((value, at) => Math.abs(value - (actual[at] as number)) < 1e-5);
  assert(isClose && expected.length > 0, `Expected ${expected}, but got ${actual}.`);
}

const weights = async (model: Model): Promise<unknown[]> =>
  Promise.all((await model.variableNames()).map((name) => model.variableValue(name)));

/** Trains a directory for the other system to open. */
async function leave(modelDir: string): Promise<void> {
  const model = await open(modelDir);
  await model.train({ steps: 30 });
  await model.saveCheckpoint();
  writeFileSync(`${modelDir}.json`, JSON.stringify([model.globalStep, await predictions(model)]));
  await model.close();
}

async function arrive(modelDir: string): Promise<void> {
  const [step, expected] = JSON.parse(readFileSync(`${modelDir}.json`, 'utf8'));
  assertClose(await predictions(await Estimator.fromDisk(modelDir)), expected);
  const model = await open(modelDir);
  await model.train({ steps: 5 });
  assert.equal((await model.saveCheckpoint()).step, step + 5);
  await model.close();
  report(`a directory from the other system predicts the same on ${process.platform}, and trains on`);
}

/** Trains until it is ended from outside. */
async function victim(modelDir: string, saveSteps?: number): Promise<void> {
  const model = await open(modelDir, saveSteps);
  const afterSteps = (): void => void process.send?.(model.sidecar.pid as number);
  await model.train({ hooks: [{ everySteps: 20, afterSteps }] });
}

async function stuck(): Promise<void> {
  const sidecar = await Sidecar.start();
  const builtins = await sidecar.python('builtins');
  setTimeout(() => process.send?.(sidecar.pid as number), 3000);
  await builtins.exec?.('sum(range(10**15))', {});
}

/** Runs another role in a console of its own, until it names its sidecar. */
async function start(...args: string[]): Promise<{ node: ChildProcess; python: number; output: () => string }> {
  const options = { silent: true, windowsHide: true };
  const node = fork(fileURLToPath(import.meta.url), args, options);
  let output = '';
  node.stderr?.setEncoding('utf8').on('data', (text) => {
    output += text;
  });
  const [python] = await Promise.race([once(node, 'message'), once(node, 'close')]);
  assert.equal(node.exitCode, null, output);
  return { node, python, output: () => output };
}

async function assertEnds(pid: number): Promise<void> {
  for (let tries = 0; tries < 300; tries++, await delay(100)) {
    try {
      process.kill(pid, 0);
    } catch {
      return;
    }
  }
  assert.fail('Python has outlived Node.');
}

/** What the key does: every process on that console gets the event. */
function pressCtrlC(pid: number): void {
  const source = `import ctypes; k = ctypes.windll.kernel32; k.FreeConsole(); assert k.AttachConsole(${pid})
k.SetConsoleCtrlHandler(None, True); assert k.GenerateConsoleCtrlEvent(0, 0)`;
  execFileSync('python', ['-c', source], { windowsHide: true });
}

/** Gives the step at which the directory is left. */
async function killAndInterrupt(modelDir: string): Promise<number> {
  const busy = await start('stuck');
  busy.node.kill('SIGKILL');
  await assertEnds(busy.python);
  report('Python dies with a killed Node, while it is stuck with the GIL');

  const killed = await start('saving', modelDir);
  const rival = await open(modelDir);
  await assert.rejects(rival.saveCheckpoint(), { code: 'DIRECTORY_LOCKED' });
  for (let round = 0; round < 20; round++) await rival.restoreCheckpoint('latest');
  await rival.close();
  assert.equal(killed.node.exitCode, null, killed.output());
  report('a second writer is refused, and a reader follows the run');
  killed.node.kill('SIGKILL');
  await assertEnds(killed.python);
  const saved = (await Estimator.fromDisk(modelDir)).globalStep;
  report(`after a hard kill, Python is gone and the directory opens at step ${saved}`);

  const interrupted = await start('training', modelDir);
  pressCtrlC(interrupted.node.pid as number);
  const [status] = await once(interrupted.node, 'close');
  const step = Number(/Saved step (\d+)/.exec(interrupted.output())?.[1]);
  assert(step > saved, interrupted.output());
  assert.equal(status >>> 0, 0xc000013a);
  await assertEnds(interrupted.python);
  report(`Ctrl-C saves step ${step}, and ends both`);
  return step;
}

async function exportAndLoad(model: Model, base: string): Promise<void> {
  const expected = await predictions(model);
  const exported = await model.exportSavedModel(join(base, 'экспорт'));
  assertClose(await predictions(await loadModel(exported)), expected);
  // The second export replaces the first. Each is verified in ONNX Runtime.
  for (let round = 0; round < 2; round++) await model.exportOnnx(join(base, 'onnx é'));
  copyFileSync('cnn.keras', join(base, 'сеть.keras'));
  assert(Object.keys((await loadModel(join(base, 'сеть.keras'))).signatures).length > 0);
  report(`exports to a SavedModel and to ONNX, and loads a SavedModel and a Keras file, in ${base}`);
}

async function readFiles(): Promise<void> {
  const base = await mkdtemp(join(tmpdir(), 'данные '));
  for (const part of [1, 2]) writeFileSync(join(base, `часть-${part}.csv`), `a\r\n${part}\r\n`);
  const rows: unknown[] = [];
  for await (const row of Dataset.fromCsv(join(base, '*.csv'))) rows.push(row);
  assert.deepEqual(JSON.parse(JSON.stringify(rows)), [{ a: 1 }, { a: 2 }]);
  report('a pattern with a drive letter and backslashes finds its files');
}

async function windows(): Promise<void> {
  assert.equal(process.platform, 'win32');
  await arrive(join(folder, 'from linux'));
  await readFiles();
  const modelDir = join(folder, 'from windows');
  const step = await killAndInterrupt(modelDir);
  const [resumed, unbroken] = [await open(modelDir), await open(await mkdtemp(join(tmpdir(), 'unbroken ')))];
  assert.equal(resumed.globalStep, step);
  for (const model of [resumed, unbroken]) await model.train({ maxSteps: step + 50 });
  assert.deepEqual(await weights(resumed), await weights(unbroken));
  report('the resumed run ends on the weights of an unbroken one, bit for bit');
  await exportAndLoad(resumed, folder);
  await resumed.close();
  await leave(modelDir);
}

const roles: Record<string, (folder: string) => Promise<void>> = {
  leave,
  arrive,
  windows,
  stuck,
  training: victim,
  saving: (modelDir) => victim(modelDir, 5),
};
await (roles[role] ?? assert.fail(`There is no role "${role}".`))(folder);

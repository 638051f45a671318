import { once } from 'node:events';
import test from 'ava';
import { execa } from 'execa';
import { Estimator, Sidecar } from 'tensorhelm';
import { lineBatches, quiet } from '../helpers/models.js';
import { isRunning, root, runNode, temporaryDirectory, waitUntil } from '../helpers/processes.js';
import { isWindows, posixTest } from '../helpers/system.js';

const env = { NODE_OPTIONS: '--import=tsx' };
const imports = "import { lineBatches, quiet } from './test/helpers/models.ts';";

/** Trains without end in a process group of its own, as under a terminal. Resolves once steps are being taken. */
async function startTraining(modelDir, before = '') {
  const child = runNode(
    `${imports}
    const estimator = quiet({ modelDir: ${JSON.stringify(modelDir)} });
    const controller = new AbortController();
    ${before}
    const waiting = setInterval(() => estimator.globalStep && (console.log(estimator.sidecar.pid), clearInterval(waiting)), 10);
    await estimator.train({ input: lineBatches().repeat(), signal: controller.signal }).catch((error) => console.log(error.code));`,
    { env, detached: true },
  );
  const [line] = await once(child.stdout, 'data');
  return { child, python: Number.parseInt(line, 10) };
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  posixTest(`${signal} saves a checkpoint, and then ends the process by that signal`, async (t) => {
    const modelDir = temporaryDirectory();
    const { child, python } = await startTraining(modelDir);
    process.kill(-child.pid, signal);
    const result = await child;
    t.is(result.signal, signal);
    const step = Number(/Saved step (\d+)/.exec(result.stderr)?.[1]);
    t.is((await Estimator.fromDisk(modelDir)).globalStep, step);
    await waitUntil(() => !isRunning(python));
  });
}

posixTest("an application's own listener is left to decide", async (t) => {
  const modelDir = temporaryDirectory();
  const { child } = await startTraining(modelDir, "process.once('SIGINT', () => controller.abort());");
  process.kill(-child.pid, 'SIGINT');
  const { exitCode, stdout } = await child;
  t.deepEqual([exitCode, stdout.split('\n')[1]], [0, 'ABORTED']);
  t.true((await Estimator.fromDisk(modelDir)).globalStep > 0);
});

posixTest('a second signal ends the process while the first still waits for its save', async (t) => {
  const { child, python } = await startTraining(temporaryDirectory());
  process.kill(python, 'SIGSTOP');
  const signalling = setInterval(() => child.kill('SIGINT'), 200);
  const { signal, stderr } = await child.finally(() => clearInterval(signalling));
  process.kill(python, 'SIGKILL');
  t.is(signal, 'SIGINT');
  t.notRegex(stderr, /Saved/);
});

test.serial('after its sidecar dies, an estimator that has lost steps is refused until a restore', async (t) => {
  const sidecar = await Sidecar.start();
  t.teardown(() => sidecar.close());
  const [saved, unsaved, untouched] = [
    quiet({ sidecar, modelDir: temporaryDirectory() }),
    quiet({ sidecar }),
    quiet({ sidecar }),
  ];
  await untouched.setup({ train: lineBatches() });
  await unsaved.train({ input: lineBatches() });
  await saved.train({ input: lineBatches().repeat(), steps: 3 });
  await saved.saveCheckpoint();
  const reader = await Estimator.fromDisk(saved.modelDir, { sidecar });
  const atThree = await reader.variableValue('w');
  await saved.train({ steps: 4 });
  const expected = await saved.variableValue('w');
  const afterSteps = () => void setTimeout(() => process.kill(sidecar.pid, 'SIGKILL'), 20);
  await t.throwsAsync(saved.train({ hooks: [{ everySteps: 1e9, begin: afterSteps }] }), {
    name: 'SidecarError',
    message: isWindows ? /status 1/ : /SIGKILL/,
  });

  for (const call of [() => saved.predict([[1, 2]]), () => saved.train(), () => saved.saveCheckpoint()]) {
    await t.throwsAsync(call, { code: 'SIDECAR_RESTARTED', message: /restoreCheckpoint.*steps are: 3\./ });
  }
  await saved.restoreCheckpoint();
  await saved.train({ maxSteps: 7 });
  await saved.saveCheckpoint();
  t.deepEqual(await reader.variableValue('w'), atThree);
  t.deepEqual(await saved.variableValue('w'), expected);
  await t.throwsAsync(unsaved.predict([[1, 2]]), { code: 'WEIGHTS_LOST', message: /step 5/ });
  await t.throwsAsync(unsaved.train({ input: lineBatches() }), { code: 'WEIGHTS_LOST' });
  await unsaved.setup({ train: lineBatches() });
  for (const estimator of [unsaved, untouched]) t.is((await estimator.predict([[1, 2]])).value.item(), 3);
});

test('a terminal gets bars that leave its settings alone', async (t) => {
  const script = `${imports}
    const estimator = quiet({ progress: true });
    await estimator.setup({ train: lineBatches(), validation: lineBatches() });
    await estimator.train().train().validate();`;
  const inTerminal = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
  const command = ['-c', inTerminal, process.execPath, '--input-type=module', '--eval', script];
  const { stdout } = await execa('python3', command, { cwd: root, env: { ...env, COLUMNS: '120' }, stdin: 'ignore' });
  t.regex(stdout, /Training \(2\) [░█]{20} \d\/5 steps/);
  t.regex(stdout, /Validation at step 10: loss [\d.]+ \| mae [\d.]+/);
  t.false(stdout.includes('\u001b[?25l') || stdout.includes('\u001b[?7l'));
});

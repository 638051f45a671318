import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Dataset, Estimator, Sidecar } from 'tensorhelm';
import { isRunning, temporaryDirectory, waitUntil } from '../helpers/processes.js';
import { startServer } from '../helpers/server.js';
import { assertClose, collect } from '../helpers/values.js';
import { assertSameWeights, data, estimatorWith, examples, trainPasses, weightsOf } from './model.js';

const [server, reference] = await Promise.all([startServer(), trainPasses(estimatorWith(undefined), 3)]);
test.after.always(() => server.stop());

const warnings = [];
process.removeAllListeners('warning').on('warning', (warning) => warnings.push(warning));

const tasksOf = async ({ pid }) =>
  (await execa('pgrep', ['-P', String(pid)], { reject: false, lines: true })).stdout.map(Number);

test.serial('two workers end on the single-process weights, though one is killed on the way', async (t) => {
  const modelDir = temporaryDirectory();
  const estimator = estimatorWith({ strategy: 'multiWorker', workers: 2, allowOpenPorts: true }, { modelDir });
  t.is(estimator.config.workers, 2);
  assertClose(t, (await trainPasses(estimator, 1)).losses, reference.losses.slice(0, 1));
  const before = await tasksOf(estimator.sidecar);
  t.is(before.length, 2);
  const afterSteps = ({ globalStep }) => globalStep === 7 && void process.kill(before[1], 'SIGKILL');
  t.like(await estimator.train({ hooks: [{ everySteps: 1, afterSteps }] }), { steps: 5, globalStep: 10 });
  t.regex(warnings.find(({ code }) => code === 'WORKER_RESTARTED').message, /(signal 9|status 1\b).*from step 7/s);
  await estimator.train();
  assertSameWeights(t, await weightsOf(estimator), reference.weights);
  t.is(readdirSync(join(modelDir, 'train')).length, 1);

  // The steps before a generator's error are kept, and it is iterated only once.
  const batches = await collect(examples.batch(7));
  const failure = new Error('The disk is gone.');
  const input = Dataset.fromGenerator(function* () {
    yield* batches.slice(0, 2);
    throw failure;
  });
  await t.throwsAsync(estimator.train({ input }), { is: failure });
  t.is((await estimator.variableValue('global_step')).item(), estimator.globalStep);

  // One worker's own error ends the run, with the weights that the segment began with.
  const [{ x, words }] = batches;
  const kept = await weightsOf(estimator);
  const bad = Dataset.fromSlices({ x, words, labels: Int32Array.of(0, 0, 0, 0, 0, 0, 9) }).batch(7);
  await t.throwsAsync(estimator.train({ input: examples.batch(7).concatenate(bad) }), {
    code: 'RUN_FAILED',
    message: /9/,
  });
  t.deepEqual(await weightsOf(estimator), kept);
  t.is(estimator.globalStep, kept.global_step);
  await estimator.close();
  t.deepEqual(await tasksOf(estimator.sidecar), []);
});

test.serial('a parameter-server run on a remote sidecar converges, with its variables on the server', async (t) => {
  const remote = await Sidecar.connect(server.address, server.keys);
  const modelDir = temporaryDirectory();
  const distribute = {
    strategy: 'parameterServer',
    workers: [remote, remote],
    parameterServers: [remote],
    allowOpenPorts: true,
    timeoutSeconds: 10,
  };
  const estimator = estimatorWith(distribute, { modelDir });
  await estimator.setup({ train: data.repeat(30), validation: data });
  t.like(await estimator.train(), { steps: 150, globalStep: 150 });
  t.is((await estimator.validate()).accuracy, 1);
  t.like(await weightsOf(estimator), { global_step: 150, 'optimizer/adam/iteration': 150 });

  const tasks = await tasksOf(remote);
  t.is(tasks.length, 4);
  const devices = await (await remote.python('builtins')).eval(
    `[task.call("cluster.devices", {})[0] for task in __import__("gc").get_objects()
      if type(task).__name__ == "Task" and hasattr(task, "process")]`,
    {},
  );
  t.deepEqual((await devices.valueOf()).flat(), ['/job:ps/replica:0/task:0/device:CPU:0']);

  await estimator.saveCheckpoint();
  const alone = await Estimator.fromDisk(modelDir, { progress: false });
  t.deepEqual(await weightsOf(alone), await weightsOf(estimator));

  // With its machine gone for good, the run is an error and no hang.
  const endless = estimator.train({ input: data.repeat() });
  await waitUntil(() => estimator.globalStep > 160);
  await server.stop();
  await t.throwsAsync(endless, { code: 'WORKER_LOST', message: /keeps its weights of step/ });
  t.is((await weightsOf(estimator)).global_step, estimator.globalStep);
  await waitUntil(() => !tasks.some(isRunning));
});

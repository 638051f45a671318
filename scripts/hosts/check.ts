// The laptop's program. Its arguments name the scenarios to run, and with none it runs all.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type DistributeOptions, Estimator, loadModel, Sidecar } from 'tensorhelm';
import { follow, serveBox, serveCluster } from './guides.js';
import { box, first, type Host, second, until } from './hosts.js';
import { assertTrained, data, modelFn } from './model.js';

// What a crowded machine may add to a stated time.
const graceSeconds = 30;
const boxKeys = { clientKey: 'laptop.key', serverKey: 'box.pub' };
const clusterKeys = { clientKey: 'laptop.key', serverKey: 'cluster.pub' };
const endless = data.repeat();

let restarts = 0;
process.on('warning', (warning: Error & { code?: string }) => {
  if (warning.code === 'WORKER_RESTARTED') restarts++;
});

async function open(sidecar: Sidecar, modelDir: string, distribute?: DistributeOptions) {
  const config = { distribute, saveCheckpointsSteps: 150 };
  const estimator = new Estimator({ modelFn, sidecar, modelDir, config, progress: false });
  await estimator.setup({ train: endless });
  return estimator;
}

type Model = Awaited<ReturnType<typeof open>>;

/** Trains 300 more steps, and calls `fault` early among them. */
async function trainThrough(estimator: Model, fault: () => unknown, tolerance?: number): Promise<void> {
  const start = estimator.globalStep;
  const underWay = until('training', () => estimator.globalStep > start + 10);
  await Promise.all([estimator.train({ input: endless, steps: 300 }), underWay.then(fault)]);
  assert.equal(estimator.globalStep, start + 300);
  await assertTrained(estimator, start + 300, tolerance);
}

/** Trains until `fault` ends that, which must take no longer than the docs say. */
async function failThrough(estimator: Model, fault: () => unknown, code: string, seconds: number): Promise<void> {
  const start = estimator.globalStep;
  const failing = assert.rejects(estimator.train(), (error: Error & { code: string }) => {
    console.log(`  ${error.code}: ${error.message}`);
    return error.code === code;
  });
  await Promise.race([failing, until('a checkpoint', () => estimator.globalStep > start + 160)]);
  await fault();
  const late = delay((seconds + graceSeconds) * 1000, 'late', { ref: false });
  const began = performance.now();
  assert.notEqual(await Promise.race([failing, late]), 'late', `No ${code} came within ${seconds} s.`);
  console.log(`  It came after ${Math.round((performance.now() - began) / 1000)} s, of ${seconds} s allowed.`);
}

async function awaitRestart(): Promise<void> {
  const before = restarts;
  await until('a restart', () => restarts > before);
}

async function connectCluster(timeoutSeconds: number): Promise<[Sidecar, Sidecar]> {
  await serveCluster();
  const connect = ({ name }: Host) => Sidecar.connect(name, { ...clusterKeys, timeoutSeconds });
  return Promise.all([connect(first), connect(second)]);
}

function startJob(strategy: string, steps: number, jobs: Record<string, Host[]>) {
  const addresses = (hosts: Host[]): string[] => hosts.map(({ name }) => `${name}:2222`);
  const cluster = Object.fromEntries(Object.entries(jobs).map(([job, hosts]) => [job, addresses(hosts)]));
  const env = { NODE_OPTIONS: process.execArgv.join(' '), JOB: fileURLToPath(new URL('job.ts', import.meta.url)) };
  return Object.entries(jobs).flatMap(([type, hosts]) =>
    hosts.map((host, index) => {
      const TF_CONFIG = JSON.stringify({ cluster, task: { type, index } });
      return host.start(`exec node "$JOB" ${strategy} ${steps}`, { ...env, TF_CONFIG });
    }),
  );
}

const scenarios: Record<string, () => Promise<void>> = {
  async remote() {
    await serveBox();
    const estimator = await open(await Sidecar.connect('gpu-box', boxKeys), 'runs/small');
    await estimator.train({ steps: 40 });
    await estimator.saveCheckpoint();
    const exported = await estimator.exportSavedModel('exports');
    assert(!existsSync('runs/small') && !existsSync(exported));
    await estimator.sidecar.download(exported, 'exported');
    await estimator.sidecar.download('runs/small', 'models/classifier');
    await estimator.close();
    const { model } = await follow<{ model: Model }>('remote', 'model');
    await assertTrained(model, 40);
    const sidecar = await Sidecar.start();
    await assertTrained(await loadModel('exported', { sidecar }), 40);
    await sidecar.close();
  },

  // The client gives up before the server does, which therefore still holds the directory when the link is back.
  async 'remote-cut'() {
    await serveBox();
    const estimator = await open(await Sidecar.connect('gpu-box', { ...boxKeys, timeoutSeconds: 4 }), 'runs/cut');
    await failThrough(estimator, () => box.cut(), 'CONNECTION_LOST', 4);
    // By then TCP seldom repeats the client's goodbye.
    await delay(7000);
    box.reconnect();
    await resume(estimator);
  },

  async 'remote-kill'() {
    await serveBox();
    const estimator = await open(await Sidecar.connect('gpu-box', boxKeys), 'runs/killed');
    const losePower = () => {
      box.cut();
      return box.kill();
    };
    await failThrough(estimator, losePower, 'CONNECTION_LOST', 20);
    await assert.rejects(estimator.restoreCheckpoint(), { code: 'CONNECTION_FAILED' });
    box.reconnect();
    await box.serve();
    await resume(estimator);
  },

  // Each copy takes longer than the timeout, and heartbeats wait behind it.
  async 'remote-slow'() {
    await serveBox();
    const sidecar = await Sidecar.connect('gpu-box', boxKeys);
    const bytes = randomBytes(3 * 2 ** 20);
    writeFileSync('large', bytes);
    await box.throttled('1mbit', async () => {
      await sidecar.download(await sidecar.upload('large', 'large'), 'returned');
    });
    assert(bytes.equals(readFileSync('returned')));
  },

  async 'multi-worker'() {
    await serveCluster();
    const { estimator } = await follow<{ estimator: Model }>('distribution', 'estimator', { modelFn, train: data });
    await assertTrained(estimator, 10);
    await trainThrough(estimator, async () => {
      await Promise.all([second.kill(), awaitRestart()]);
      await second.serve();
    });
    await estimator.close();
  },

  async 'multi-worker-links'() {
    const workers = await connectCluster(8);
    const estimator = await open(workers[0], 'runs/links', { strategy: 'multiWorker', workers, timeoutSeconds: 20 });
    const before = restarts;
    await second.throttled('1mbit', () => trainThrough(estimator, () => {}));
    assert.equal(restarts, before);
    await trainThrough(estimator, async () => {
      second.cut();
      await awaitRestart();
      await delay(5000);
      second.reconnect();
    });
    await trainThrough(estimator, () => partition([first, second]));
    await failThrough(estimator, () => second.cut(), 'WORKER_LOST', 8 + 20 + 8);
    await assertTrained(estimator, estimator.globalStep);
    // The server ends the task of a client that is lost.
    await until("gpu-1's task to end", () => second.tasks.length === 0);
    second.reconnect();
    await estimator.close();
  },

  async 'parameter-server'() {
    const [workers] = await Promise.all([connectCluster(20), serveBox()]);
    const parameterServers = [await Sidecar.connect('gpu-box', boxKeys)];
    const distribute = { strategy: 'parameterServer', workers, parameterServers, timeoutSeconds: 15 } as const;
    const estimator = await open(workers[0], 'runs/asynchronous', distribute);
    await trainThrough(estimator, () => partition([second, box]), 0.05);
    await estimator.close();
  },

  async 'tf-config'() {
    const jobs = { worker: [first, second] };
    const [chief] = startJob('multiWorker', 100_000, jobs);
    await until('a checkpoint', () => chief?.output.includes('step 60') || chief?.status !== undefined);
    second.cut();
    await second.kill(second.tasks);
    await until('the chief to fail', () => chief?.status !== undefined);
    assert.match(chief?.output ?? '', /WORKER_LOST/);
    second.reconnect();
    const again = startJob('multiWorker', 400, jobs);
    await until('the job', () => again.every(({ status }) => status !== undefined));
    for (const { status, output } of again) assert(status === 0 && /Starts at step [1-9]/.test(output), output);
  },

  async 'tf-config-servers'() {
    const [chief] = startJob('parameterServer', 200, { chief: [first], worker: [second], ps: [box] });
    await until('the job', () => chief?.status !== undefined);
    assert.equal(chief?.status, 0, chief?.output);
    for (const host of [second, box]) await host.kill(host.tasks);
  },
};

/** Goes on from the last checkpoint, which must be no older than the one before the last step that Node heard of. */
async function resume(estimator: Model): Promise<void> {
  const reached = estimator.globalStep;
  const { step } = await estimator.restoreCheckpoint('latest');
  assert(step >= reached - 150 && step > 0, `Training had reached step ${reached}, but the checkpoint is of ${step}.`);
  await estimator.train({ steps: 20 });
  await assertTrained(estimator, step + 20);
  await estimator.close();
}

/** Cuts two hosts from each other until the cluster starts again. The laptop reaches both all the while. */
async function partition(hosts: Host[]): Promise<void> {
  for (const host of hosts) host.isolate();
  await awaitRestart();
  for (const host of hosts) host.reconnect();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(scenarios);
for (const name of names) {
  const began = performance.now();
  await (scenarios[name] ?? assert.fail(`The scenarios are: ${Object.keys(scenarios).join(', ')}`))();
  await until('all tasks to end', () => [box, first, second].every(({ tasks }) => tasks.length === 0));
  console.log(`ok: ${name}, in ${Math.round((performance.now() - began) / 1000)} s`);
}
// The servers would keep Node alive. They end with the namespaces.
process.exit(0);

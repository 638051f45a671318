import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { Sidecar } from 'tensorhelm';
import { isRunning, root, runNode, temporaryDirectory, waitUntil } from '../helpers/processes.js';
import { isWindows, posixTest, temporaryIn } from '../helpers/system.js';

// Most of these need a process but not TensorFlow, and end before it has loaded.
const start = `import { Sidecar } from 'tensorhelm'; const sidecar = await Sidecar.start();`;
const firstLine = (child) => new Promise((done) => child.stdout.once('data', (text) => done(String(text).trim())));
// A process that nobody has reaped yet still has a pid.
const hasEnded = async (pid) =>
  isWindows
    ? !isRunning(Number(pid))
    : /^(Z|$)/.test((await execa('ps', ['-o', 'stat=', '-p', pid], { reject: false })).stdout.trim());

function runScript(source, options) {
  const file = join(temporaryDirectory(), 'script.mjs');
  writeFileSync(file, source.replace("'tensorhelm'", JSON.stringify(pathToFileURL(join(root, 'dist', 'index.js')))));
  return execa(process.execPath, [file], { reject: false, ...options });
}

test('importing the package starts nothing', async (t) => {
  const cache = temporaryDirectory();
  const source = `import 'tensorhelm';
    console.log(process.report.getReport().sharedObjects.filter((file) => file.includes('zeromq')).length);`;
  t.like(await runNode(source, { env: { XDG_CACHE_HOME: cache } }), { stdout: '0', stderr: '' });
  t.deepEqual(readdirSync(cache), []);
});

test('a script that never closes exits, shows only its prints, and leaves nothing behind', async (t) => {
  const TMPDIR = temporaryDirectory('é ');
  const { stdout, stderr, exitCode } = await runNode(
    `${start} console.log(sidecar.pid); await (await sidecar.python('builtins')).print('from Python');`,
    { env: temporaryIn(TMPDIR) },
  );
  const [pid, printed] = stdout.split(/\r?\n/);
  t.deepEqual([printed, stderr, exitCode], ['from Python', '', 0]);
  await waitUntil(() => hasEnded(pid));
  t.deepEqual(readdirSync(TMPDIR), []);
});

test('Python dies with a killed Node, even while it is stuck with the GIL', async (t) => {
  const node = runNode(`${start}
    await (await sidecar.python('builtins')).exec('import os; os.write(1, b"%d" % os.getpid()); sum(range(10**15))', {});`);
  const pid = await firstLine(node);
  t.false(await hasEnded(pid));
  node.kill('SIGKILL');
  await waitUntil(() => hasEnded(pid), 10);
});

posixTest('Ctrl-C in the terminal does not reach Python', async (t) => {
  const node = runNode(
    `${start} const timer = setInterval(() => {}, 1000); const { pid } = sidecar;
    process.once('SIGINT', async () => {
      await (await sidecar.connection()).call('echo', {});
      process.exit(sidecar.pid === pid ? 7 : 1);
    });
    console.log(pid);`,
    { detached: true },
  );
  await firstLine(node);
  process.kill(-node.pid, 'SIGINT');
  t.is((await node).exitCode, 7);
});

test('a death rejects every pending call with its cause, and the next call starts another process', async (t) => {
  const sidecar = await Sidecar.start();
  const first = sidecar.pid;
  const pending = [1, 2, 3].map(() =>
    t.throwsAsync(sidecar.devices(), { code: 'SIDECAR_DIED', message: isWindows ? /status 1/ : /SIGKILL.*memory/ }),
  );
  await new Promise(setImmediate);
  process.kill(first, 'SIGKILL');
  await Promise.all(pending);
  const builtins = await sidecar.python('builtins');
  t.not(sidecar.pid, first);
  const exit = builtins.exec('import os; os.write(2, b"last words"); os._exit(3)', {});
  await t.throwsAsync(exit, { code: 'SIDECAR_DIED', message: /status 3.*last words/s });
  await sidecar.close();
  await t.throwsAsync(sidecar.devices(), { code: 'CLOSED' });
});

posixTest('close rejects pending calls, and ends a process that does not answer', async (t) => {
  const sidecar = await Sidecar.start();
  process.kill(sidecar.pid, 'SIGSTOP');
  const pending = t.throwsAsync(sidecar.devices(), { code: 'CLOSED' });
  await sidecar.close();
  await pending;
  t.true(await hasEnded(String(sidecar.pid)));
});

posixTest('a long, missing or odd TMPDIR works', async (t) => {
  const long = join(temporaryDirectory(), 'long é '.repeat(25));
  mkdirSync(long);
  for (const TMPDIR of [long, join(long, '..', 'absent'), temporaryDirectory('a*b;$ ')]) {
    t.like(await runNode(`${start} console.log('started');`, { env: { TMPDIR } }), { stdout: 'started', exitCode: 0 });
  }
});

posixTest('worker threads get sidecars of their own, which end when the thread ends or is terminated', async (t) => {
  const { stdout, stderr, exitCode } = await runScript(`
    import { Sidecar } from 'tensorhelm';
    import { once } from 'node:events';
    import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
    const sidecar = await Sidecar.start();
    if (isMainThread) {
      for (const isBusy of [false, true]) {
        const worker = new Worker(new URL(import.meta.url), { workerData: isBusy });
        const exited = once(worker, 'exit');
        const [pid] = await once(worker, 'message');
        // A worker that has only just made its call may be inside the addon, which can't be terminated there.
        if (isBusy) await new Promise((done) => setTimeout(done, 300));
        await (isBusy ? worker.terminate() : exited);
        console.log(pid);
      }
      await (await sidecar.connection()).call('echo', {});
      const { execFileSync } = await import('node:child_process');
      await new Promise((done) => setTimeout(done, 1000));
      const table = execFileSync('ps', ['-A', '-o', 'ppid=,stat=,args='], { encoding: 'utf8' }).split('\\n');
      console.log(table.filter((row) => parseInt(row) === process.pid && row.includes('sidecar.py')).length);
    } else {
      const pending = workerData && sidecar.devices();
      parentPort.postMessage(sidecar.pid);
      await pending;
    }`);
  t.is(exitCode, 0, stderr);
  const [first, second, alive] = stdout.split('\n');
  t.not(first, second);
  t.is(alive, '1');
});

test('cluster workers get sidecars of their own', async (t) => {
  const { stdout, stderr, exitCode } = await runScript(`
    import { Sidecar } from 'tensorhelm';
    import cluster from 'node:cluster';
    if (cluster.isPrimary) [cluster.fork(), cluster.fork()];
    else {
      console.log((await Sidecar.start()).pid);
      cluster.worker.disconnect();
    }`);
  t.is(exitCode, 0, stderr);
  t.is(new Set(stdout.split('\n')).size, 2);
});

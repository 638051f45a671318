import { randomBytes } from 'node:crypto';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Packr } from 'msgpackr';
import { loadModel, Sidecar } from 'tensorhelm';
import { Dealer } from 'zeromq';
import { resolveEnvironment } from '../../dist/sidecar/environment.js';
import { data, estimatorWith } from '../distribute/model.js';
import { root, runNode, temporaryDirectory, waitUntil } from '../helpers/processes.js';
import { cli, startServer } from '../helpers/server.js';
import { isWindows } from '../helpers/system.js';

const server = await startServer('--timeout=2', '--cpu-devices=2');
const { address, keys } = server;
const sidecar = await Sidecar.connect(address, keys);
const connectSource = `import { Sidecar } from 'tensorhelm';
  const sidecar = await Sidecar.connect(${JSON.stringify(address)}, ${JSON.stringify(keys)});`;
const tensorhelm = (args, options) => execa(process.execPath, [cli, ...args], { reject: false, ...options });
const serverOnly = {
  TENSORHELM_SERVER: address,
  TENSORHELM_CLIENT_KEY: keys.clientKey,
  TENSORHELM_SERVER_KEY: keys.serverKey,
  TENSORHELM_PYTHON: 'no-such-python',
};
test.after.always(() => server.stop());

test('it listens on loopback, with its own options, for several clients at once', async (t) => {
  t.regex(address, /^tcp:\/\/127\.0\.0\.1:/);
  const other = await Sidecar.connect(address.replace('tcp://127.0.0.1', 'localhost'), {
    clientKey: readFileSync(keys.clientKey, 'utf8'),
    serverKey: readFileSync(keys.serverKey, 'utf8'),
  });
  t.is(other.pid, sidecar.pid);
  t.is((await other.devices()).filter(({ type }) => type === 'CPU').length, 2);
  const [mine, theirs] = [await sidecar.python('numpy'), await other.python('numpy')];
  t.deepEqual(await Promise.all([mine.sum([1, 2]), theirs.sum([3, 4])]), [3, 7]);
  await other.close();
  t.is(await mine.sum([5, 6]), 11);
});

test('a client that is not allowed is refused until its key is added', async (t) => {
  const { python } = await resolveEnvironment();
  const stem = join(temporaryDirectory(), 'stranger');
  await execa(python, ['-m', 'tensorhelm', 'keygen', stem], { cwd: join(root, 'py') });
  const connect = () => Sidecar.connect(address, { ...keys, clientKey: `${stem}.key` });
  const { message } = await t.throwsAsync(connect(), { code: 'KEY_REFUSED' });
  t.true(message.includes(readFileSync(`${stem}.pub`, 'utf8').trim()));
  copyFileSync(`${stem}.pub`, join(server.folder, 'allowed', 'stranger.pub'));
  t.is((await connect()).pid, sidecar.pid);
});

test('a wrong server key, a missing key, swapped keys and a bad address each say so', async (t) => {
  const connect = (changes) => Sidecar.connect(address, { ...keys, ...changes });
  const serverKey = keys.clientKey.replace(/key$/, 'pub');
  await t.throwsAsync(connect({ serverKey }), { code: 'KEY_REFUSED', message: /"serverKey" is not/ });
  await t.throwsAsync(connect({ clientKey: 'absent.key' }), { code: 'INVALID_KEY', message: /keygen/ });
  await t.throwsAsync(connect({ clientKey: serverKey }), { code: 'INVALID_KEY', message: /secret key/ });
  await t.throwsAsync(Sidecar.connect('http://127.0.0.1', keys), { code: 'INVALID_OPTION' });
});

test('a client without encryption gets no answer', async (t) => {
  const plain = new Dealer({ linger: 0, receiveTimeout: 1000, sendTimeout: 1000 });
  t.teardown(() => plain.close());
  plain.connect(address);
  // A server that heard this would answer it, if only with an error.
  const hello = new Packr({ useRecords: false }).pack({ type: 'call', id: 1, method: 'hello', params: {} });
  await t.throwsAsync(
    plain.send(hello).then(() => plain.receive()),
    { code: 'EAGAIN' },
  );
});

test('a silent port and a closed port are errors and not hangs', async (t) => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  t.teardown(() => silent.close());
  await waitUntil(() => silent.listening);
  const own = `127.0.0.1:${silent.address().port}`;
  const connect = (timeoutSeconds) => Sidecar.connect(own, { ...keys, timeoutSeconds });
  await t.throwsAsync(connect(0.3), { code: 'CONNECTION_FAILED', message: /silent/ });
  await new Promise((done) => silent.close(done));
  await t.throwsAsync(connect(20), { code: 'CONNECTION_FAILED', message: /refused/ });
});

test('a blocked event loop is not a lost client, even with a large reply waiting', async (t) => {
  const { stdout, stderr } = await runNode(`${connectSource}
    const array = await (await sidecar.python('numpy')).ones(100 * 2 ** 20, 'uint8');
    const reply = array.valueOf();
    await new Promise(setImmediate);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000);
    console.log((await reply).shape[0], await array.sum());`);
  t.is(stdout, '104857600 104857600', stderr);
});

for (const signal of isWindows ? ['SIGKILL'] : ['SIGKILL', 'SIGSTOP']) {
  test(`the objects of a client that is lost to ${signal} are freed`, async (t) => {
    const client = runNode(`${connectSource}
      const array = await (await sidecar.python('numpy')).ones(3);
      (await sidecar.python('sys')).${signal} = await (await sidecar.python('weakref')).ref(array);
      console.log(await array.sum());
      setInterval(() => array, 1000);`);
    t.teardown(() => client.kill('SIGKILL'));
    await new Promise((done) => client.stdout.once('data', done));
    const builtins = await sidecar.python('builtins');
    const isFreed = () => builtins.eval(`__import__("sys").${signal}() is None`, {});
    t.false(await isFreed());
    process.kill(client.pid, signal);
    await waitUntil(isFreed);
  });
}

test('files, folders and checkpoints go up and come down whole', async (t) => {
  const here = temporaryDirectory();
  const large = randomBytes(9 * 2 ** 20);
  mkdirSync(join(here, 'model', 'empty é'), { recursive: true });
  for (const [name, content] of Object.entries({ weights: large, none: '', 'a.index': 'i', 'a.data-0': 'd' })) {
    writeFileSync(join(here, 'model', name), content);
  }
  const there = await sidecar.upload(join(here, 'model'), 'models/one/');
  t.true(there.endsWith('/models/one'));
  t.true(readFileSync(join(server.folder, 'models/one/weights')).equals(large));
  await t.throwsAsync(sidecar.upload(join(here, 'model'), there), { code: 'ALREADY_EXISTS' });
  await sidecar.upload(join(here, 'model'), there, { overwrite: true });
  t.deepEqual(readdirSync(join(server.folder, 'models')), ['one']);

  const back = await sidecar.download('models/one/', join(here, 'back'));
  t.deepEqual(readdirSync(back), readdirSync(join(here, 'model')));
  t.true(readFileSync(join(back, 'weights')).equals(large));
  await t.throwsAsync(sidecar.download('models/one', back), { code: 'ALREADY_EXISTS' });
  await sidecar.download('models/one/a', join(here, 'saved', 'b'));
  t.deepEqual(readdirSync(join(here, 'saved')), ['b.data-0', 'b.index']);
  await sidecar.upload(join(here, 'saved', 'b'), 'c');
  t.is(readFileSync(join(server.folder, 'c.index'), 'utf8'), 'i');

  await t.throwsAsync(sidecar.download('absent', join(here, 'x')), { code: 'NOT_FOUND', message: /sidecar's disk/ });
  await t.throwsAsync(sidecar.upload(join(here, 'absent'), 'x'), { code: 'NOT_FOUND', message: /this machine/ });
  t.deepEqual(readdirSync(here), ['back', 'model', 'saved']);
});

test('TENSORHELM_SERVER sends a plain script to the server, and the script still exits', async (t) => {
  const { stdout, stderr } = await runNode(
    `import { Dataset } from 'tensorhelm';
    for await (const row of Dataset.fromGenerator(function* () { yield 1; yield 2; }).batch(2)) console.log(row.toArray());`,
    { env: serverOnly },
  );
  t.is(stdout, '[ 1, 2 ]', stderr);
});

test('the MNIST example trains through the server', async (t) => {
  const modelDir = temporaryDirectory();
  const args = ['--import=tsx', 'examples/mnist.ts', '--quick', '--epochs=1', `--model-dir=${modelDir}`];
  const { stdout } = await execa(process.execPath, args, { cwd: root, env: serverOnly });
  t.true(Number(/accuracy=(.*)$/.exec(stdout)[1]) > 0.3, stdout);
});

test("a model lives on the server's disk, and its checkpoint and export come down", async (t) => {
  const estimator = estimatorWith(undefined, { sidecar, modelDir: 'runs/one' });
  await estimator.train({ input: data });
  const { file } = await estimator.saveCheckpoint();
  t.true(readdirSync(join(server.folder, 'runs/one')).includes('model.json'));
  const here = temporaryDirectory();
  const exported = await sidecar.download(await estimator.exportSavedModel('exports'), join(here, 'export'));
  const model = await loadModel(await sidecar.upload(exported, 'again'), { sidecar });
  const input = { x: [[1, 2, 3, 4]], words: [1] };
  t.deepEqual(await model.predict(input), await estimator.predict(input));
  await estimator.train();
  await estimator.restoreCheckpoint(await sidecar.upload(await sidecar.download(file, join(here, 'saved')), 'saved'));
  t.is(estimator.globalStep, 5);
});

test('keygen writes private default keys once, and serve says what it lacks', async (t) => {
  const env = { XDG_CONFIG_HOME: temporaryDirectory() };
  t.regex((await tensorhelm(['serve', '--port=0'], { env })).stderr, /server\.key.*keygen/);
  const files = (await tensorhelm(['keygen'], { env })).stdout.split('\n');
  t.is(files.length, 4);
  if (!isWindows) t.is(statSync(files[0]).mode & 0o777, 0o600);
  t.like(await tensorhelm(['keygen'], { env }), { exitCode: 1 });
  const taken = await tensorhelm(['serve', `--port=${address.split(':')[2]}`], { env });
  t.is(taken.exitCode, 1);
  t.regex(taken.stderr, /in use/);
});

test.after('a frozen server is noticed, the next call connects again, and SIGTERM ends it', async (t) => {
  // Windows can't freeze a process.
  if (isWindows) return void (await server.stop());
  const impatient = await Sidecar.connect(address, { ...keys, timeoutSeconds: 1 });
  process.kill(impatient.pid, 'SIGSTOP');
  try {
    await t.throwsAsync(impatient.devices(), { code: 'CONNECTION_LOST' });
  } finally {
    process.kill(impatient.pid, 'SIGCONT');
  }
  const time = await impatient.python('time');
  t.is(await time.sleep(1.5), null);
  const pending = t.throwsAsync(time.sleep(60), { code: 'CONNECTION_LOST' });
  t.is((await server.stop()).exitCode, 0);
  await pending;
});

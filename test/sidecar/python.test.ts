import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { Sidecar, sparseTensor, tensor } from 'tensorhelm';
import { handleOfProxy, livePython } from '../../dist/sidecar/python/live.js';
import { sidecarOf } from '../../dist/sidecar/sidecar.js';
import { temporaryDirectory, waitUntil } from '../helpers/processes.js';
import { collect } from '../helpers/values.js';

// pythonia's own transport would give up after this many milliseconds.
process.env.REQ_TIMEOUT = '1';
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const sidecar = await Sidecar.start({ session: { cpuDevices: 2, threads: { intraOp: 1, interOp: 3 } } });
const [np, tf, builtins] = await Promise.all(['numpy', 'tensorflow', 'builtins'].map((name) => sidecar.python(name)));
const evaluate = (source) => builtins.eval(source, {});

test('proxies live in the sidecar itself, and no other process is started', async (t) => {
  t.is(await (await sidecar.python('os')).getpid(), sidecar.pid);
  if (process.platform !== 'linux') return;
  const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim().split(' ');
  const pythons = children.filter((pid) => readFileSync(`/proc/${pid}/comm`, 'utf8').includes('python'));
  t.deepEqual(pythons, [String(sidecar.pid)]);
});

test('the session options reach TensorFlow', async (t) => {
  const cpus = (await sidecar.devices()).filter(({ type }) => type === 'CPU').map(({ name }) => name);
  t.deepEqual(cpus, ['/device:CPU:0', '/device:CPU:1']);
  t.is(await tf.config.threading.get_intra_op_parallelism_threads(), 1);
  t.is(await tf.config.threading.get_inter_op_parallelism_threads(), 3);
});

test('scalars cross exactly', async (t) => {
  const identity = await evaluate('lambda value: value');
  for (const value of [0, -1, 2 ** 40, 0.1, Number.NaN, -Infinity, 2n ** 70n, 'é\0', '', true, null]) {
    t.is(await identity(value), value);
  }
  t.is(await (await builtins.type(2 ** 40)).__name__, 'int');
  t.is(await np.float32(1.5), 1.5);
});

test('tensors go in as arrays, and come back from arrays, tensors and variables at any depth', async (t) => {
  const product = await tf.matmul(tensor([[1, 2]]), tensor([[3], [4]]));
  const nested = await builtins.dict$({ product, more: [await tf.Variable(Int32Array.of(7)), await np.array(['é'])] });
  t.deepEqual(await nested.valueOf(), { product: tensor([[11]]), more: [tensor(Int32Array.of(7)), tensor(['é'])] });
  const sparse = sparseTensor({ indices: [[1]], values: [5], denseShape: [3] });
  t.deepEqual(await (await tf.sparse.to_dense(sparse)).valueOf(), tensor([0, 5, 0]));
  const large = new Float64Array(500_000).fill(2);
  const negated = np.negative(large);
  large.fill(0);
  t.true((await (await negated).valueOf()).data.every((value) => value === -2));
});

test('keywords, items, assignment, length, iteration and attributes as arguments work', async (t) => {
  const grid = await np.ones$([2, 3], { dtype: np.int16 });
  t.is(await grid.T.shape[0], 3);
  t.is(await grid.T.sum(), 6);
  t.is(await grid.length, 2);
  t.is(await grid.dtype.toString(), "dtype('int16')");
  t.is(await grid.absent$, undefined);
  const record = await builtins.dict({ ffid: 1, items: [] });
  record.extra = 2;
  await record.items.append(5);
  t.deepEqual(await record.valueOf(), { ffid: 1, items: [5], extra: 2 });
  t.deepEqual(await collect(await builtins.range(3)), [0, 1, 2]);
});

test.serial('a tape and a device entered in one call hold in the next', async (t) => {
  const [x, tape, device] = [await tf.Variable(tensor(3)), await tf.GradientTape(), await tf.device('CPU:1')];
  await tape.__enter__();
  await device.__enter__();
  const square = await tf.multiply(x, x);
  await device.__exit__(null, null, null);
  await tape.__exit__(null, null, null);
  t.regex(await square.device, /CPU:1$/);
  t.is(await (await tape.gradient(square, x)).numpy(), 6);
});

test('Python calls JavaScript functions, which can call Python again, from any thread', async (t) => {
  const sorted = await builtins.sorted$([1, -3, 2], { key: (value) => builtins.abs(value) });
  t.deepEqual(await sorted.valueOf(), [1, 2, -3]);
  const pool = await (await sidecar.python('concurrent.futures')).ThreadPoolExecutor();
  const doubled = async (array) => tensor([(await array.sum()) * 2]);
  const result = await (await pool.submit(doubled, tensor([1, 2]))).result();
  t.deepEqual(await result.valueOf(), tensor([6]));
});

test('errors name their cause, on either side', async (t) => {
  const error = await t.throwsAsync(evaluate('1 / 0'), { code: 'PYTHON_ERROR', message: /^ZeroDivisionError/ });
  t.regex(error.pythonTraceback, /Traceback/);
  await t.throwsAsync(collect(await evaluate('(1 / n for n in [1, 0])')), { message: /ZeroDivisionError/ });
  await t.throwsAsync(evaluate('__import__("sys").exit(3)'), { message: /SystemExit/ });
  await t.throwsAsync(builtins.min$([1], { key: () => Promise.reject(new Error('no key')) }), { message: /no key/ });
  await t.throwsAsync(np.sum(np.ones(1)), { code: 'UNSUPPORTED_VALUE', message: /Await it/ });
  await t.throwsAsync(sidecar.python('absent_module'), { code: 'MODULE_NOT_FOUND', message: /tensorhelm install/ });
  await t.throwsAsync(sidecar.python('absent.py'), { code: 'NOT_FOUND' });
});

test('a slow call has no time limit', async (t) => {
  t.is(await (await sidecar.python('time')).sleep(0.2), null);
});

test('a file is imported by its path, and imports its neighbours', async (t) => {
  const folder = temporaryDirectory('é ');
  writeFileSync(join(folder, 'neighbour.py'), 'FACTOR = 3');
  writeFileSync(join(folder, 'json.py'), 'from neighbour import FACTOR\ndef scale(x): return x * FACTOR');
  const module = await sidecar.python(relative('.', join(folder, 'json.py')));
  t.is(await module.scale(2), 6);
});

test('an object is freed once its proxy and its attributes are collected, and not before', async (t) => {
  const weakref = await sidecar.python('weakref');
  const make = async (keep) => {
    const array = await np.ones(2);
    return { weak: await weakref.ref(array), sum: keep ? array.sum : undefined };
  };
  const [kept, dropped] = [await make(true), await make(false)];
  const isDead = await evaluate('lambda weak: weak() is None');
  await waitUntil(() => {
    collectGarbage();
    return isDead(dropped.weak);
  });
  t.is(await kept.sum(), 2);
});

test('a handler finds the object behind a proxy, and a kept object gives its view', async (t) => {
  const live = await sidecar.python('tensorhelm.process.live.handlers');
  const [client] = await collect(await live._bridges);
  const { connection, handle } = handleOfProxy(np);
  t.is(sidecarOf(connection), sidecar);
  t.is(await (await live.proxied(client, handle)).__name__, 'numpy');
  t.is(handleOfProxy(Math.abs), undefined);
  const kept = await client.keep(await evaluate('type("Kept", (), {"python_view": lambda self: {"answer": 42}})()'));
  t.is(await (await livePython(connection, kept)).answer, 42);
});

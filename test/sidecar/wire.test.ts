import { randomBytes } from 'node:crypto';
import test from 'ava';
import fc from 'fast-check';
import { Sidecar, sparseTensor, tensor } from 'tensorhelm';
import { Dealer } from 'zeromq';
import { Connection } from '../../dist/sidecar/connection.js';
import { protocolVersion } from '../../dist/sidecar/generated/protocol.js';
import { tensorFromBytes } from '../../dist/tensor/bytes.js';

const sidecar = await Sidecar.start();
const connection = await sidecar.connection();
const echo = async (tensors, throughTensorflow = false) =>
  (await connection.call('echo', { throughTensorflow }, { tensors })).tensors;

const byteSizes = {
  ...{ int8: 1, uint8: 1, int16: 2, uint16: 2, float16: 2, bfloat16: 2, int32: 4, uint32: 4, float32: 4 },
  ...{ int64: 8, uint64: 8, float64: 8, complex64: 8, complex128: 16 },
};
const shapes = [[], [0], [2, 0, 3], [1], [3, 5], [2, 1, 2, 1, 2]];
const count = (shape) => shape.reduce((product, size) => product * size, 1);
const bytesOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.byteLength);

test('every numeric dtype crosses TensorFlow bit for bit, scalars and empty tensors too', async (t) => {
  const np = await sidecar.python('numpy');
  for (const [dtype, size] of Object.entries(byteSizes)) {
    const bytes = (shape) => Uint8Array.from({ length: count(shape) * size }, (_, index) => 255 - ((index * 37) % 256));
    const sent = shapes.map((shape) => tensorFromBytes(dtype, shape, bytes(shape)));
    const describe = (value) => [value.dtype, value.shape, bytesOf(value)];
    t.deepEqual((await echo(sent, true)).map(describe), sent.map(describe));
    t.is(await (await np.asarray(sent[4])).dtype.name, dtype);
  }
});

test('booleans, sparse tensors and strings of any bytes cross exactly', async (t) => {
  const fixed = [
    tensor(true),
    tensor([[true, false]]),
    tensor([], [0], 'bool'),
    tensor(''),
    tensor('a\0\0'),
    tensor([], [0, 2], 'string'),
    sparseTensor({ indices: [[0, 1]], values: ['é'], denseShape: [2, 2 ** 40] }),
  ];
  t.deepEqual(await echo(fixed, true), fixed);
  const property = fc.asyncProperty(fc.array(fc.uint8Array()), async (data) => {
    t.deepEqual((await echo([{ dtype: 'string', shape: [data.length], data }], true))[0].data, data);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('tensors around the chunk size keep their bytes while calls overlap', async (t) => {
  const sizes = [2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1, 2 ** 21, 70 * 2 ** 20 + 3];
  await Promise.all(
    sizes.map(async (size) => {
      const sent = [tensor(new Uint8Array(randomBytes(size))), tensor(size), tensor(new Uint8Array(randomBytes(size)))];
      const back = await echo(sent, size % 2 === 1);
      t.true(sent.every((value, index) => bytesOf(value).equals(bytesOf(back[index]))));
    }),
  );
});

test('a thousand concurrent calls get their own answers, and a bad one fails alone', async (t) => {
  const calls = Array.from({ length: 1000 }, (_, index) =>
    index % 100 === 7
      ? connection.call('echo', { unknown: 1 }).catch(({ code }) => code)
      : echo([tensor(index)], index % 2 === 0).then(([value]) => value.item()),
  );
  const expected = calls.map((_, index) => (index % 100 === 7 ? 'MALFORMED_MESSAGE' : index));
  t.deepEqual(await Promise.all(calls), expected);
});

test('a slow call holds up neither the event loop nor other calls', async (t) => {
  const gate = await (await sidecar.python('threading')).Event();
  const slow = gate.wait(3);
  t.is(await Promise.race([slow, echo([tensor(1)], true).then(() => 'quick')]), 'quick');
});

test.serial('the queue of calls is bounded', async (t) => {
  const unconnected = new Connection(new Dealer({ linger: 0 }));
  const waiting = Array.from({ length: 100_000 }, () => unconnected.call('echo', {}).catch(({ code }) => code));
  await t.throwsAsync(unconnected.call('echo', {}), { code: 'QUEUE_FULL' });
  unconnected.end('CLOSED', 'Closed.');
  t.deepEqual(new Set(await Promise.all(waiting)), new Set(['CLOSED']));
});

test('another version is refused by name', async (t) => {
  const hello = connection.call('hello', { protocol: protocolVersion, version: '0.0.0' });
  await t.throwsAsync(hello, { code: 'VERSION_MISMATCH', message: /0\.0\.0/ });
});

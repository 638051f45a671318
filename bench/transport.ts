import assert from 'node:assert/strict';
import { Session, tensor, tf } from 'tensorhelm';
import { interleave, latency, type Result, row } from './measure.js';
import { python as interpreter } from './peer.js';

const floatsIn = (mebibytes: number) => new Float32Array(mebibytes * 2 ** 18).map((_, at) => Math.sin(at));

/** Into TensorFlow and back, through the public API. */
export async function roundTrip(rounds: number): Promise<Result[]> {
  process.env.PYTHON_BIN = interpreter;
  const { python } = await import('pythonia');
  const echo = await (await python('copy')).copy;
  const session = await Session.create(() => ({ echo: tf.identity(tf.placeholder('x', 'float32')) }));
  const [small, large] = [floatsIn(1), floatsIn(256)];
  const ours = async (values: Float32Array) => (await session.run('echo', { x: tensor(values) })).echo.data;
  const theirs = async (values: Float32Array) => Float32Array.from(await (await echo([...values])).valueOf());
  assert.deepEqual(await ours(small), small);
  assert.deepEqual(await theirs(small), small);
  const speed = (count: number, send: typeof ours, values: Float32Array) => async () =>
    ((values.byteLength / 2 ** 20) * 1e6) / (await latency(count, () => send(values))());
  const single = Float32Array.of(1);
  const samples = await interleave(rounds, {
    small: speed(200, ours, small),
    large: speed(1, ours, large),
    pythonia: speed(1, theirs, small),
    single: latency(200, () => ours(single)),
    copy: latency(200, () => small.slice()),
  });
  python.exit();
  await session.close();
  return [
    row('Tensor round trip, 1 MiB', "pythonia's transport", 'MiB/s', samples.small, samples.pythonia, 500),
    row('Tensor round trip, 256 MiB', 'Our rate at 1 MiB', 'MiB/s', samples.large, samples.small, 0.5),
    { work: 'A round trip of one number', unit: 'ms', value: samples.single.median / 1000 },
    { work: 'Copying 1 MiB to a new array in Node', unit: 'ms', value: samples.copy.median / 1000 },
  ];
}

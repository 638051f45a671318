import test from 'ava';
import { Sidecar } from 'tensorhelm';
import { data, estimatorWith, trainPasses } from '../distribute/model.js';
import { assertClose } from '../helpers/values.js';

/** The container sets the variable. With it, a missing GPU fails these tests. */
function gpuTest(title, body) {
  if (process.env.TENSORHELM_TEST_GPU) test.serial(title, body);
  else test.skip(`${title} (needs an NVIDIA GPU and TENSORHELM_TEST_GPU=1)`, body);
}

async function start(t, gpu) {
  const sidecar = await Sidecar.start({ session: { gpu } });
  t.teardown(() => sidecar.close());
  return sidecar;
}

gpuTest('ops and variables land on the GPU', async (t) => {
  const sidecar = await start(t, { required: true });
  t.truthy((await sidecar.devices()).find(({ type }) => type === 'GPU').model);
  const tf = await sidecar.python('tensorflow');
  const ones = await tf.ones([64, 64]);
  t.regex(await (await tf.matmul(ones, ones)).device, /GPU:0$/);
  const estimator = estimatorWith(undefined, { sidecar });
  await estimator.train({ input: data });
  t.regex(await (await estimator.python()).variables['head/kernel'].device, /GPU:0$/);
});

gpuTest('the memory cap holds', async (t) => {
  const sidecar = await start(t, { required: true, visibleDevices: [0], memoryLimit: 256 });
  t.is((await sidecar.devices()).find(({ type }) => type === 'GPU').memoryLimit, 256);
  const tf = await sidecar.python('tensorflow');
  const floatsIn = (megabytes) => [megabytes * 2 ** 18];
  t.regex(await (await tf.random.uniform(floatsIn(64))).device, /GPU:0$/);
  await t.throwsAsync(tf.random.uniform(floatsIn(512)), { code: 'OUT_OF_MEMORY' });
});

gpuTest("results match the CPU's: plain, mirrored, with XLA and in float16", async (t) => {
  const [cpu, sidecar] = [await start(t, { visibleDevices: [] }), await start(t, { required: true })];
  const expected = await trainPasses(estimatorWith(undefined, { sidecar: cpu }), 3);
  // Recent GPUs multiply float32 matrices with 10 bits of precision.
  for (const [config, tolerance] of [
    [{}, 5e-3],
    [{ distribute: { strategy: 'mirrored' } }, 5e-3],
    [{ xla: true }, 5e-3],
    [{ precision: 'mixed_float16' }, 0.2],
  ]) {
    const { losses } = await trainPasses(estimatorWith(undefined, { sidecar, config }), 3);
    assertClose(t, losses, expected.losses, tolerance, JSON.stringify(config));
  }
});

test('a required GPU that is hidden is an error, and no fall back to the CPU', async (t) => {
  process.env.CUDA_VISIBLE_DEVICES = '-1';
  const sidecar = await start(t, { required: true });
  await t.throwsAsync(sidecar.devices(), { code: 'GPU_NOT_FOUND', message: /CUDA_VISIBLE_DEVICES/ });
});

import test from 'ava';
import { Dataset, Estimator, Sidecar, tensor, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { assertSameWeights, data, estimatorWith, trainPasses, weightsOf } from './model.js';

const sidecar = await Sidecar.start({ session: { cpuDevices: 2, gpu: { visibleDevices: [] } } });
const mirrored = { strategy: 'mirrored' };
const reference = await trainPasses(estimatorWith(undefined, { sidecar }), 3);

function regression(body, distribute, config = {}) {
  const modelFn = ({ x }) => {
    const loss = tf.reduceMean(tf.square(body(x).sub(1)));
    return { train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss) } };
  };
  return new Estimator({ modelFn, sidecar, progress: false, config: { seed: 1, distribute, ...config } });
}
const rows = (values) => Dataset.fromSlices({ x: tensor(values, [values.length / 2, 2]) });

test('two mirrored devices end on the weights of one, and a checkpoint moves between them', async (t) => {
  const modelDir = temporaryDirectory();
  const first = estimatorWith(mirrored, { sidecar, modelDir });
  assertClose(t, (await trainPasses(first, 2)).losses, reference.losses.slice(0, 2));
  await first.train({ steps: 2 });
  await first.saveCheckpoint();
  await first.close();
  const second = await Estimator.fromDisk(modelDir, { sidecar, progress: false });
  assertSameWeights(t, (await trainPasses(second, 1)).weights, reference.weights);
});

// Serial, because listing Python's objects breaks a tuple that another thread is building.
test.serial('each replica has its variables on its own device, and follows a restored checkpoint', async (t) => {
  const estimator = estimatorWith(mirrored, { sidecar });
  await estimator.train({ input: data, steps: 1 });
  await estimator.saveCheckpoint();
  await estimator.train({ steps: 2 });
  await estimator.restoreCheckpoint('latest');
  await estimator.train().train().train();
  assertSameWeights(t, await weightsOf(estimator), reference.weights);
  const devicesOf = await (await sidecar.python('builtins')).eval(
    `lambda kernel: [[other.store["head/kernel"].variable.device[-5:] for other in found.models]
      for found in __import__("gc").get_objects()
      if type(found).__name__ == "Replicas" and found.models[0].store.entries.get("head/kernel")
      and found.models[0].store["head/kernel"].variable is kernel]`,
    {},
  );
  const kernel = await (await estimator.python()).variables['head/kernel'];
  t.deepEqual(await (await devicesOf(kernel)).valueOf(), [['CPU:0', 'CPU:1']]);
});

test('each replica follows a weight that is set between two calls of trainOnBatch', async (t) => {
  const estimator = regression((x) => tf.layers.dense({ units: 1, useBias: false, name: 'out' })(x), mirrored);
  const batch = { x: tensor([1, 0, 0, 1], [2, 2]) };
  await estimator.trainOnBatch(batch);
  await estimator.setVariable('out/kernel', [[3], [5]]);
  assertClose(t, (await estimator.trainOnBatch(batch)).loss, (2 ** 2 + 4 ** 2) / 2);
});

test('synchronized batch normalization sees the global batch', async (t) => {
  const train = async (synchronized, distribute) => {
    const body = (x) => tf.layers.batchNormalization({ synchronized })(tf.layers.dense({ units: 3 })(x));
    const estimator = regression(body, distribute);
    await estimator.train({ input: rows(randomNumbers(30)).batch(5) });
    return weightsOf(estimator);
  };
  assertSameWeights(t, await train(true, mirrored), await train(false, undefined));
});

test('float16 with loss scaling trains as it does on one device', async (t) => {
  const train = async (distribute) => {
    const estimator = regression((x) => tf.layers.dense({ units: 1, name: 'out' })(x), distribute, {
      precision: 'mixed_float16',
    });
    await estimator.train({ input: rows(randomNumbers(80)).batch(4) });
    return estimator.variableValue('out/bias');
  };
  const [one, two] = [await train(undefined), await train(mirrored)];
  t.true(one.item() > 0.5);
  assertClose(t, two, one, 0.15);
});

test('a NaN on one replica stops all of them before any weight changes', async (t) => {
  const estimator = regression((x) => tf.layers.dense({ units: 1, name: 'out' })(x), mirrored);
  const input = rows([1, 2, 3, Number.NaN]).batch(2);
  await t.throwsAsync(estimator.train({ input }), { code: 'NONFINITE_DATA', message: /step 1\b/ });
  t.is((await estimator.variableValue('out/bias')).item(), 0);
});

test('tf.device places a variable, and input that is prefetched to a device trains the same', async (t) => {
  const own = regression((x) => x.mul(tf.device('/CPU:1', () => tf.getVariable('w', { shape: [2] }))));
  await own.train({ input: rows([1, 2]).batch(1) });
  t.regex(await (await own.python()).variables.w.device, /CPU:1$/);

  // With no GPU, the second logical CPU stands in as the device that input is sent to.
  const devices = await sidecar.python('tensorhelm.devices.configuring');
  const calls = await (await sidecar.python('unittest.mock')).Mock$({ return_value: '/device:CPU:1' });
  await (await sidecar.python('builtins')).setattr(devices, 'input_device', calls);
  assertSameWeights(t, (await trainPasses(estimatorWith(undefined, { sidecar }), 3)).weights, reference.weights);
  t.true(await calls.called);
});

test('mistakes in config.distribute are named', (t) => {
  const refuses = (distribute, message, config) => t.throws(() => estimatorWith(distribute, { config }), { message });
  const unused = estimatorWith(undefined).sidecar;
  refuses({ strategy: 'tpu' }, /one of 'mirrored'/);
  refuses({ strategy: 'mirrored', workers: 2 }, /no option "workers"/);
  refuses({ strategy: 'multiWorker', workers: 2 }, /every network interface.*allowOpenPorts: true/);
  refuses({ strategy: 'parameterServer', workers: 1, parameterServers: 1 }, /allowOpenPorts: true/);
  t.notThrows(() =>
    estimatorWith({ strategy: 'multiWorker', workers: [{ sidecar: unused, address: 'gpu-1.invalid:2222' }] }),
  );
  refuses({ strategy: 'multiWorker', allowOpenPorts: true }, /needs "workers".*TF_CONFIG/);
  refuses({ strategy: 'multiWorker', workers: 0 }, /from 1 to 16/);
  refuses({ strategy: 'multiWorker', workers: [Promise.resolve()] }, /did you await/);
  refuses({ strategy: 'parameterServer', workers: 1, allowOpenPorts: true }, /needs "parameterServers"/);
  refuses(mirrored, /xla/, { xla: true });
  const cluster = { worker: ['127.0.0.1:1'] };
  for (const [config, message] of [
    ['{', /not a JSON object/],
    [{ cluster }, /both "cluster" and "task"/],
    [{ cluster, task: { type: 'worker', index: 1 } }, /not in its cluster/],
    [{ cluster: { ...cluster, ps: ['127.0.0.1:2'] }, task: { type: 'ps' } }, /'parameterServer'/],
  ]) {
    process.env.TF_CONFIG = typeof config === 'string' ? config : JSON.stringify(config);
    refuses({ strategy: 'multiWorker', allowOpenPorts: true }, message);
  }
  delete process.env.TF_CONFIG;
});

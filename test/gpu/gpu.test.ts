import { join } from 'node:path';
import test from 'ava';
import { Dataset, DNNClassifier, Estimator, loadModel, Sidecar, tensor, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { data, estimatorWith, trainPasses } from '../distribute/model.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { fixture, references } from '../hub/helpers.js';
import { filesWith, gpuTest, hardwareTest, modelFiles, sidecars, weightsIn } from './helpers.js';
import { badId, badLabel, classLoss, longs, lookup, maskedLstm, pairs, quietly, sentences, words } from './models.js';

// Recent GPUs multiply float32 matrices with 10 bits of precision.
const tolerance = 5e-3;

async function start(t, gpu) {
  const sidecar = await Sidecar.start({ session: { gpu } });
  t.teardown(() => sidecar.close());
  return sidecar;
}

hardwareTest('ops and variables land on the GPU', async (t) => {
  const sidecar = await start(t, { required: true });
  t.truthy((await sidecar.devices()).find(({ type }) => type === 'GPU').model);
  const tf = await sidecar.python('tensorflow');
  const ones = await tf.ones([64, 64]);
  t.regex(await (await tf.matmul(ones, ones)).device, /GPU:0$/);
  const estimator = estimatorWith(undefined, { sidecar });
  await estimator.train({ input: data });
  t.regex(await (await estimator.python()).variables['head/kernel'].device, /GPU:0$/);
});

hardwareTest('the memory cap holds', async (t) => {
  const sidecar = await start(t, { required: true, visibleDevices: [0], memoryLimit: 256 });
  t.is((await sidecar.devices()).find(({ type }) => type === 'GPU').memoryLimit, 256);
  const tf = await sidecar.python('tensorflow');
  const floatsIn = (megabytes) => [megabytes * 2 ** 18];
  t.regex(await (await tf.random.uniform(floatsIn(64))).device, /GPU:0$/);
  await t.throwsAsync(tf.random.uniform(floatsIn(512)), { code: 'OUT_OF_MEMORY' });
});

gpuTest("results match the CPU's: plain, mirrored, with XLA and in float16", async (t) => {
  const { cpu, gpu } = await sidecars();
  const expected = await trainPasses(estimatorWith(undefined, { sidecar: cpu }), 3);
  for (const config of [{}, { distribute: { strategy: 'mirrored' } }, { xla: true }, { precision: 'mixed_float16' }]) {
    const { losses } = await trainPasses(estimatorWith(undefined, { sidecar: gpu, config }), 3);
    assertClose(t, losses, expected.losses, 'precision' in config ? 0.2 : tolerance, JSON.stringify(config));
  }
});

/** Trains the model that `make` gives on either device, and compares the weights. */
async function assertTrainsAlike(t, make, input, configs = [{}]) {
  const { cpu, gpu } = await sidecars();
  const trained = async (sidecar, config) => {
    const model = await make({ sidecar, config });
    await model.train({ input: input.repeat(3) });
    return weightsIn(model);
  };
  const expected = await trained(cpu, {});
  for (const config of configs) assertClose(t, await trained(gpu, config), expected, tolerance, JSON.stringify(config));
}

gpuTest('a CNN with batch normalization trains as on the CPU', async (t) => {
  const images = tensor(randomNumbers(8 * 6 * 6), [8, 6, 6, 1]);
  const layers = () => [
    tf.layers.conv2d({ filters: 4, kernelSize: 3, useBias: false }),
    tf.layers.batchNormalization(),
    tf.layers.maxPooling2d({ poolSize: 2 }),
    tf.layers.flatten(),
    tf.layers.dense({ units: 2 }),
  ];
  const make = (options) =>
    Estimator.fromLayers(layers(), { loss: classLoss(), optimizer: 'sgd', ...quietly(options) });
  await assertTrainsAlike(t, make, Dataset.fromSlices([images, Int32Array.of(0, 1, 1, 0, 1, 0, 0, 1)]).batch(4));
});

gpuTest('an LSTM and a GRU train as on the CPU wherever the padding is, with XLA too', async (t) => {
  await assertTrainsAlike(t, maskedLstm, sentences, [{}, { xla: true }]);
});

gpuTest('a ready-made estimator learns from strings, and trains on no label outside its classes', async (t) => {
  const { gpu } = await sidecars();
  const rows = (label) => Dataset.fromSlices([{ city: ['Lyon', 'Oslo'], age: [30, 31] }, ['south', label]]).batch(2);
  const model = new DNNClassifier({ hiddenUnits: [8], ...quietly({ sidecar: gpu }) });
  await model.train({ input: rows('north').repeat(100) });
  const found = await model.predict([
    { city: 'Oslo', age: 31 },
    { city: 'Lyon', age: 30 },
  ]);
  t.deepEqual(
    found.map(({ classes }) => classes),
    ['north', 'south'],
  );
  t.is((await model.evaluate(rows('west'))).accuracy, 0.5);
  await t.throwsAsync(model.train({ input: rows('west') }), { message: /west/ });
});

gpuTest('a loaded model predicts and exports as on the CPU, and refuses an id outside its table', async (t) => {
  const [{ cpu, gpu }, files] = [await sidecars(), await modelFiles()];
  const only = (outputs) => Object.values(outputs)[0];
  for (const [path, good, bad, error] of [
    [files.words, words, tensor(Int32Array.of(1, 6, 0, 0), [1, 4]), badId(6, 6)],
    [files.signature, longs(2, 0), longs(3), badId(3, 3)],
    [files.function, longs(2, 0), longs(3), badId(3, 3)],
  ]) {
    const expected = only(await (await loadModel(path, { sidecar: cpu })).predict(good)).toArray();
    const model = await loadModel(path, { sidecar: gpu });
    assertClose(t, only(await model.predict(good)), expected, tolerance, path);
    await t.throwsAsync(model.predict(bad), error);
    const shipped = await openModel(await model.exportOnnx(join(temporaryDirectory(), 'shipped')));
    assertClose(t, only(await shipped.predict(good)), expected, 1e-4, path);
  }
});

gpuTest('a hub encoder gives the embeddings that transformers does', async (t) => {
  const { texts, outputs } = references('tiny');
  const encoder = await loadModel(fixture('bert'), { sidecar: (await sidecars()).gpu });
  assertClose(t, (await encoder.predict({ text: texts })).embedding, outputs.bert.embedding, 4 * tolerance);
});

gpuTest('a directory and its exports move from the GPU to the CPU, and the directory moves back', async (t) => {
  const [{ cpu, gpu }, files] = [await sidecars(), await modelFiles()];
  const [modelDir, exports] = [temporaryDirectory(), temporaryDirectory()];
  const layers = [tf.layers.pretrained(files.words, { trainable: true })];
  const model = Estimator.fromLayers(layers, { loss: classLoss(), ...quietly({ sidecar: gpu, modelDir }) });
  await model.train({ input: sentences });
  await model.saveCheckpoint();
  const expected = (await model.predict(words)).toArray();
  const saved = await model.exportSavedModel(join(exports, 'saved'));
  const shipped = await openModel(await model.exportOnnx(join(exports, 'onnx')));
  await model.close();
  for (const text of ['Cudnn', 'tensorhelm check'])
    t.deepEqual(
      [modelDir, exports].flatMap((at) => filesWith(at, text)),
      [],
    );
  assertClose(t, await shipped.predict(words), expected, tolerance);
  assertClose(
    t,
    Object.values(await (await loadModel(saved, { sidecar: cpu })).predict(words))[0],
    expected,
    tolerance,
  );

  let last = expected;
  for (const sidecar of [cpu, gpu]) {
    const moved = await Estimator.fromDisk(modelDir, { sidecar, progress: false });
    assertClose(t, await moved.predict(words), last, tolerance);
    await moved.train({ input: sentences });
    await moved.saveCheckpoint();
    last = (await moved.predict(words)).toArray();
    await moved.close();
  }
  t.notDeepEqual(last, expected);
});

gpuTest('a bad label or id is the error that it is on a CPU, names its line and changes no weight', async (t) => {
  const { gpu } = await sidecars();
  for (const config of [{}, { xla: true }, { distribute: { strategy: 'mirrored' } }]) {
    const model = lookup({ sidecar: gpu, config });
    await model.trainOnBatch(pairs(2, 1));
    const before = await weightsIn(model);
    await t.throwsAsync(model.trainOnBatch(pairs(2, 2)), badLabel);
    const { message } = await t.throwsAsync(model.trainOnBatch(pairs(3, 1)), badId(3, 3));
    t.regex(message, /at .*models\.ts:\d+/);
    t.deepEqual(await weightsIn(model), before);
    t.is((await model.trainOnBatch(pairs(1, 0))).globalStep, 2);
  }
  const model = lookup({ sidecar: gpu });
  await model.trainOnBatch(pairs(2, 1));
  await t.throwsAsync(model.evaluate(Dataset.fromSlices(pairs(2, 2)).batch(2)), badLabel);
  await t.throwsAsync(model.predict({ ids: longs(3) }), badId(3, 3));
});

gpuTest('so it is inside a Keras model, with XLA too', async (t) => {
  const [{ gpu }, files] = [await sidecars(), await modelFiles()];
  const batch = (id, label) => [tensor(Int32Array.of(1, id, 0, 0), [1, 4]), tensor(Int32Array.of(label))];
  for (const config of [{}, { xla: true }]) {
    const model = await Estimator.fromKeras(files.words, quietly({ sidecar: gpu, config }));
    await model.trainOnBatch(batch(5, 1));
    const before = await weightsIn(model);
    await t.throwsAsync(model.trainOnBatch(batch(5, 2)), badLabel);
    await t.throwsAsync(model.trainOnBatch(batch(6, 1)), badId(6, 6));
    t.deepEqual(await weightsIn(model), before);
  }
});

test('a required GPU that is hidden is an error, and no fall back to the CPU', async (t) => {
  process.env.CUDA_VISIBLE_DEVICES = '-1';
  const sidecar = await start(t, { required: true });
  await t.throwsAsync(sidecar.devices(), { code: 'GPU_NOT_FOUND', message: /CUDA_VISIBLE_DEVICES/ });
});

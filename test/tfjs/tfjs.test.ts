import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as tfjs from '@tensorflow/tfjs';
import { layers, regularizers, sequential } from '@tensorflow/tfjs';
import test from 'ava';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';
import { isWindows } from '../helpers/system.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { Graph, graphCases, same, saveLookup } from './graph-cases.js';
import { branches, imageClassifier, inputsFor, layerCases, randomize, saveLayers } from './layer-cases.js';
import { largestDifference, openReference, readJson, toTensors, writeModel } from './reference.js';

const folder = temporaryDirectory();
let count = 0;
const fresh = () => join(folder, `${count++}`);
const quiet = { progress: false, config: { seed: 1 } };
const dense = (options = {}) =>
  randomize(sequential({ layers: [layers.dense({ units: 30, inputShape: [20], name: 'top', ...options })] }));

async function assertAgrees(t, file: string, given?, areIds = false) {
  const [model, reference] = [await loadModel(file), await openReference(file)];
  const inputs = given ?? inputsFor(reference.inputs, areIds);
  const [actual, expected] = [await model.predict(toTensors(inputs)), await reference.predict(inputs)];
  t.deepEqual(Object.keys(actual).sort(), expected.map(([name]) => name).sort());
  const differing = expected.filter((each) => !(largestDifference({ [each[0]]: actual[each[0]] }, [each]) <= 1e-4));
  t.deepEqual(
    differing.map(([name]) => name),
    [],
  );
  return model;
}

function rewrite(file: string, edit: (json) => void): string {
  const json = readJson(file);
  edit(json);
  writeFileSync(file, JSON.stringify(json));
  return file;
}

for (const [name, build] of Object.entries(layerCases)) {
  test.serial(`a layers model agrees with TensorFlow.js: ${name}`, async (t) => {
    await assertAgrees(t, await saveLayers(randomize(build()), fresh()), undefined, name.startsWith('ids'));
  });
}

for (const [name, build] of Object.entries(graphCases)) {
  test.serial(`a graph model agrees with TensorFlow.js: ${name}`, async (t) => {
    const graph = new Graph();
    build(graph, graph.input('x', [2, 4, 14, 3]));
    await assertAgrees(t, await graph.save(fresh()));
  });
}

test.serial('the settings of a converted model that TensorFlow.js reads past have no effect', async (t) => {
  const built = branches([4, 4, 2], [layers.reLU(), layers.globalAveragePooling2d({})]);
  const file = rewrite(await saveLayers(built, fresh()), (json) => {
    const [, relu, pooling] = json.modelTopology.config.layers;
    Object.assign(relu.config, { negative_slope: 0.5, max_value: { type: 'ndarray', value: 0.6 } });
    pooling.config.keepdims = true;
    json.modelTopology = { keras_version: '2.2.4', model_config: json.modelTopology };
  });
  await assertAgrees(t, file);
});

test.serial('a stateful layer carries its state on as in TensorFlow.js, until it is reset', async (t) => {
  const built = sequential({ layers: [layers.lstm({ units: 2, stateful: true, batchInputShape: [2, 3, 2] })] });
  const file = await saveLayers(randomize(built), fresh());
  const [model, reference] = [await loadModel(file), await openReference(file)];
  const inputs = inputsFor(reference.inputs);
  const expected = [await reference.predict(inputs), await reference.predict(inputs)];
  for (const each of expected) t.true(largestDifference(await model.predict(toTensors(inputs)), each) < 1e-5);
  await model.resetState();
  t.true(largestDifference(await model.predict(toTensors(inputs)), expected[0]) < 1e-5);
});

test.serial('weights of 8 and 16 bits are decoded as TensorFlow.js does', async (t) => {
  const json = readJson(await saveLayers(dense(), fresh()));
  // No byte is high enough to make a float16 that is large or not a number.
  const bytes = Uint8Array.from(randomNumbers(1260), (value) => 30 + value * 30);
  for (const [dtype, size] of Object.entries({ uint8: 1, uint16: 2, float16: 2 })) {
    const quantization = { dtype, ...(dtype !== 'float16' && { min: -0.3, scale: 0.01 ** size }) };
    const weights = json.weightsManifest[0].weights.map((each) => ({ ...each, quantization }));
    await assertAgrees(t, writeModel(fresh(), json, weights, bytes.subarray(0, 630 * size), 333));
  }
});

test.serial('an initializer fills the tables, in either of its forms', async (t) => {
  for (const isPassed of [false, true]) {
    const file = await saveLookup(fresh(), isPassed);
    const model = await assertAgrees(t, file, { words: { dtype: 'string', shape: [3], values: ['b', 'c', 'é'] } });
    t.deepEqual((await model.predict(['é', 'x'])).values.toArray(), [1.5, -1]);
  }
});

test.serial('the bytes of a split character are hashed as in TensorFlow.js', async (t) => {
  const g = new Graph();
  const split = g.op('StringSplit', [g.input('x', [-1], 'DT_STRING'), g.constant('', 'DT_STRING')]);
  const joined = g.op('ConcatV2', [`${split}:1`, g.constant(['end'], 'DT_STRING'), g.integers(0)], { N: 2 });
  for (const bytes of [`${split}:1`, joined]) g.op('StringToHashBucketFast', [bytes], { num_buckets: 1000 });
  await assertAgrees(t, await g.save(fresh()), { x: { dtype: 'string', shape: [1], values: ['aé中'] } });
});

test.serial('the labels of Teachable Machine and ml5 come with the model', async (t) => {
  const file = await saveLayers(randomize(imageClassifier()), fresh(), ({ modelTopology }) => ({ modelTopology }));
  const beside = (name, content) => writeFileSync(join(dirname(file), name), JSON.stringify(content));
  t.is((await assertAgrees(t, file)).labels, undefined);
  beside('metadata.json', { labels: ['cat', 'dog', 'neither'] });
  // With this folder, it looks like a model directory of tensorhelm.
  mkdirSync(join(dirname(file), 'checkpoints'));
  t.like(await loadModel(dirname(file)), { format: 'tfjs', path: file, labels: ['cat', 'dog', 'neither'] });
  beside('model_meta.json', { outputs: { label: { legend: { 9: [0, 0, 1], b: [1, 0, 0], a: [0, 1, 0] } } } });
  t.deepEqual((await loadModel(file)).labels, ['b', 'a', '9']);
  rewrite(file, (json) => Object.assign(json, { ml5Specs: { mapStringToIndex: ['x', 'y', 'z'] } }));
  t.deepEqual((await loadModel(file)).labels, ['x', 'y', 'z']);
});

test.serial('the scaling of ml5 holds in predictions, in an export and in training', async (t) => {
  const built = randomize(sequential({ layers: [layers.dense({ units: 1, inputShape: [4], name: 'price' })] }));
  const file = await saveLayers(built, fresh());
  const range = (min, max) => ({ dtype: 'number', min, max });
  const side = { dtype: 'string', min: 0, max: 1, legend: { left: [1, 0], right: [0, 1] } };
  const meta = { inputs: { area: range(20, 220), side, same: range(3, 3) }, outputs: { price: range(100, 500) } };
  const describe = (more) =>
    writeFileSync(join(dirname(file), 'model_meta.json'), JSON.stringify({ ...meta, ...more }));
  describe({ isNormalized: false });
  await assertAgrees(t, file);

  describe({ isNormalized: true });
  const rows = [[70, 0, 1, 3]];
  const expected = [[100 + 400 * built.predict(tfjs.tensor([[0.25, 0, 1, 0]])).dataSync()[0]]];
  const model = await loadModel(file);
  const exported = await openModel(await model.exportOnnx(fresh()));
  const estimator = await Estimator.fromKeras(file, { loss: 'mae', ...quiet });
  for (const each of [model, exported, estimator]) assertClose(t, (await each.predict(rows)).price, expected, 1e-3);
  const input = Dataset.fromSlices([tensor(rows), tensor(expected)]).batch(1);
  assertClose(t, (await estimator.train({ input })).loss, 0, 1e-3);

  describe({ isNormalized: true, inputs: { area: range(20, 220) } });
  await t.throwsAsync(loadModel(file), { code: 'UNSUPPORTED_MODEL', message: /model_meta.json.* other inputs/ });
});

test.serial('a layer or an op that would differ is refused by its name', async (t) => {
  const padded = () => layers.embedding({ inputDim: 5, outputDim: 3, maskZero: true });
  const refused = {
    'RandomWidth layer': branches([4, 4, 1], layers.randomWidth({ factor: 0.5 })),
    'MaxPooling3D layer': branches([4, 4, 4, 1], layers.maxPooling3d({ poolSize: 1, strides: 2, padding: 'same' })),
    'BatchNormalization layer': branches([3, 4], layers.batchNormalization({ axis: 1 })),
    'GRU layer .* mask': branches([6], [padded(), layers.maxPooling1d({}), layers.gru({ units: 2 })]),
  };
  for (const [name, built] of Object.entries(refused)) {
    await t.throwsAsync(loadModel(await saveLayers(built, fresh())), {
      code: 'UNSUPPORTED_MODEL',
      message: RegExp(name),
    });
  }
  const custom = rewrite(await saveLayers(dense(), fresh()), (json) => {
    json.modelTopology.config.layers[0].class_name = 'Lambda';
  });
  await t.throwsAsync(loadModel(custom), { code: 'UNSUPPORTED_MODEL', message: /Lambda layer "top"/ });

  const g = new Graph();
  const x = g.input('x', [2, 1, 2, 2]);
  const differing = [
    g.op('MaxPool', [x], { ...same, ksize: [1, 1, 1, 1], data_format: 'NCHW' }),
    g.op('MatrixBandPart', [x, g.integers(-1), g.integers(0)]),
    g.op('BatchMatMulV2', [g.random(2, 3, 2, 2), x]),
  ];
  const [unknown, negated] = [g.op('Erfc', [x]), g.op('Neg', [x])];
  const file = await g.save(fresh());
  for (const name of differing) {
    const message = RegExp(`${name.split('_')[0]} op "${name}"`);
    await t.throwsAsync(loadModel(file, { outputs: [name] }), { code: 'UNSUPPORTED_MODEL', message });
  }
  await t.throwsAsync(loadModel(file, { outputs: [unknown] }), { code: 'MISSING_OP', message: /"Erfc"/ });
  t.deepEqual(Object.keys((await loadModel(file, { outputs: [negated] })).signatures.serving_default.outputs), [
    negated,
  ]);
});

test.serial('damaged and missing files are named', async (t) => {
  const faults: [(shard: string, file: string) => unknown, string, RegExp][] = [
    [(shard) => rmSync(shard), 'DAMAGED_FILE', /"shard2.bin" is missing/],
    [(shard) => truncateSync(shard, 10), 'DAMAGED_FILE', /end inside "top\/kernel".*"shard2.bin" has 10 bytes/],
    [(shard) => truncateSync(shard, 1005), 'DAMAGED_FILE', /4 bytes more/],
    [(shard) => writeFileSync(shard, 'version https://git-lfs.github.com/spec/v1\n'), 'LFS_POINTER', /shard2/],
    [(_, file) => truncateSync(file, 300), 'DAMAGED_FILE', /model\.json" is truncated/],
    [
      (_, file) => rewrite(file, (json) => delete json.weightsManifest),
      'DAMAGED_FILE',
      /lacks the weight "top\/kernel"/,
    ],
    [(_, file) => rewrite(file, (json) => delete json.weightsManifest[0].paths), 'DAMAGED_FILE', /lacks 'paths'/],
    [
      (_, file) => rewrite(file, (json) => json.weightsManifest[0].weights[0].shape.reverse()),
      'DAMAGED_FILE',
      /\[30, 20]/,
    ],
  ];
  for (const [damage, code, message] of faults) {
    const file = await saveLayers(dense(), fresh());
    damage(join(dirname(file), 'shard2.bin'), file);
    await t.throwsAsync(loadModel(file), { code, message });
  }
});

test.serial('a manifest may not lead outside its folder', async (t) => {
  const file = await saveLayers(dense(), fresh());
  const [shard, outside] = [join(dirname(file), 'shard1.bin'), join(folder, 'outside.bin')];
  writeFileSync(outside, readFileSync(shard));
  const links = isWindows ? [] : ['link.bin'];
  for (const name of links) symlinkSync(outside, join(dirname(file), name));
  const naming = (path) => rewrite(file, (json) => json.weightsManifest[0].paths.splice(0, 1, path));
  for (const path of ['../outside.bin', '..\\outside.bin', outside, `file://${outside}`, ...links]) {
    await t.throwsAsync(loadModel(naming(path)), { code: 'UNREADABLE_FILE', message: /leads outside its folder/ });
  }
  mkdirSync(join(dirname(file), 'inner'));
  renameSync(shard, join(dirname(file), 'inner', 'first.bin'));
  await assertAgrees(t, naming('./inner/first.bin'));
});

const x = tensor(randomNumbers(80), [4, 20]);
const y = tensor(randomNumbers(120, 2), [4, 30]);

test.serial('fromKeras trains on as TensorFlow.js does, with the saved loss, optimizer and penalty', async (t) => {
  const built = dense({ kernelRegularizer: regularizers.l2({ l2: 0.1 }) });
  built.compile({ optimizer: tfjs.train.momentum(0.1, 0.8, true), loss: 'meanSquaredError', metrics: ['mae'] });
  const estimator = await Estimator.fromKeras(await saveLayers(built, fresh()), quiet);
  await estimator.setup({ train: Dataset.fromSlices([x, y]).batch(4).repeat() });
  await estimator.train({ steps: 3 });
  await built.fit(tfjs.tensor(x.toArray()), tfjs.tensor(y.toArray()), { epochs: 3, shuffle: false, verbose: 0 });
  assertClose(t, await estimator.variableValue('top/kernel'), built.weights[0].read().arraySync());
});

function withHead(base, options = {}) {
  return new Estimator({
    ...quiet,
    ...options,
    modelFn({ x }) {
      const features = base(x);
      const loss = tf.reduceMean(tf.square(tf.layers.dense({ units: 1, name: 'new' })(features)));
      return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) }, predict: { output: { features } } };
    },
  });
}

async function trainedFeatures(estimator, values) {
  await estimator.setup({ train: Dataset.fromSlices({ x: values }).batch(2).repeat() });
  await estimator.train({ steps: 2 });
  return (await estimator.predict({ x: values })).features;
}

test.serial('a layers model is a pretrained layer, cut inside a nested model, frozen or trainable', async (t) => {
  const built = randomize(imageClassifier());
  const file = await saveLayers(built, fresh());
  const images = tensor(randomNumbers(216), [2, 6, 6, 3]);
  const expected = built.layers[0].predict(tfjs.tensor(images.toArray())).arraySync();
  const base = (trainable) => (x) => tf.layers.pretrained(file, { output: 'features/pool', trainable })(x);
  assertClose(t, await trainedFeatures(withHead(base(false)), images), expected);
  const tuned = withHead(base(true));
  await trainedFeatures(tuned, images);
  const kernel = await tuned.variableValue('pretrained/features/base/conv/kernel');
  t.notDeepEqual(kernel.toArray(), built.weights[0].read().arraySync());
});

test.serial('a graph model is a frozen layer, which its directory keeps', async (t) => {
  const g = new Graph();
  const operands = [g.input('x', [-1, 20]), g.random(20, 3), g.random(3)];
  g.op('Softmax', [g.op('_FusedMatMul', operands, { fused_ops: ['BiasAdd', 'Relu'], num_args: 1 }, 'hidden')]);
  const [file, modelDir] = [await g.save(fresh()), fresh()];
  const expected = tfjs.relu(tfjs.add(tfjs.matMul(x.toArray(), g.weights.weight_0), g.weights.weight_1)).arraySync();
  const estimator = withHead((x) => tf.layers.pretrained(file, { output: 'hidden' })(x), { modelDir });
  assertClose(t, await trainedFeatures(estimator, x), expected);
  await estimator.saveCheckpoint();
  await estimator.close();
  const tuned = withHead((x) => tf.layers.pretrained(file, { trainable: true })(x));
  await t.throwsAsync(trainedFeatures(tuned, x), { code: 'INVALID_OPTION', message: /constants/ });
  await t.throwsAsync(Estimator.fromKeras(file), { message: /graph model.*tf\.layers\.pretrained/ });
  rmSync(dirname(file), { recursive: true });
  assertClose(t, (await (await loadModel(modelDir)).predict({ x })).features, expected);
});

test.serial('a graph model with a loop of TensorFlow 1 is a layer too', async (t) => {
  const g = new Graph();
  graphCases['a loop of TensorFlow 1 around a fused op'](g, g.input('x', [-1, 3]));
  const file = await g.save(fresh());
  const inputs = inputsFor([{ key: 'x', dtype: 'float32', shape: [2, 3] }]);
  const [[, expected]] = await (await openReference(file)).predict(inputs);
  const estimator = withHead((x) => tf.reshape(tf.layers.pretrained(file)(x), [-1, 3]));
  assertClose(t, await trainedFeatures(estimator, toTensors(inputs).x), expected.values);
});

test.serial('warmStart takes the weights of a layers model', async (t) => {
  const built = dense();
  const warmStart = { from: await saveLayers(built, fresh()), variables: ['top'] };
  const estimator = withHead((x) => tf.layers.dense({ units: 30, name: 'top' })(x), { warmStart });
  await estimator.setup({ train: Dataset.fromSlices({ x }).batch(2) });
  assertClose(t, (await estimator.predict({ x })).features, built.predict(tfjs.tensor(x.toArray())).arraySync());
});

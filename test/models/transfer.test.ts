import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { Dataset, Estimator, loadModel, Session, tensor, tf } from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { sharedPath, testWithSharedData } from '../helpers/shared-data.js';
import { assertClose, collect } from '../helpers/values.js';

const folder = temporaryDirectory();
const at = (name) => join(folder, name);
const quiet = { progress: false, config: { seed: 1 } };
const keras = {};

test.before(async () => {
  Object.assign(keras, await runPython(readFileSync(new URL('make_trainable.py', import.meta.url), 'utf8'), folder));
});

const batchOf = (value) => Dataset.fromSlices(value).batch(8);
const labelled = () => batchOf([tensor(keras.x), tensor(keras.classes, [8], 'int32')]);
const read = async (estimator, name) => (await estimator.variableValue(name)).toArray();

async function readAll(estimator) {
  const names = (await estimator.variableNames()).filter((name) => !/^(optimizer|global_step)/.test(name));
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await read(estimator, name)])));
}

/** The names of the variables that a few steps change. */
async function moved(estimator, steps = 3) {
  const before = await readAll(estimator);
  await estimator.train({ steps });
  const after = await readAll(estimator);
  return Object.keys(before).filter((name) => `${before[name]}` !== `${after[name]}`);
}

async function underHead(base, options = {}, train = labelled().repeat()) {
  const estimator = new Estimator({
    ...quiet,
    ...options,
    modelFn([x, labels]) {
      const features = base(x);
      const logits = tf.layers.dense({ units: 2, name: 'head' })(features);
      const error = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
      const loss = error.add(tf.losses.regularization());
      const trainOp = tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss);
      return { train: { loss, trainOp }, evaluation: { loss }, predict: { output: { features, logits } } };
    },
  });
  await estimator.setup({ train });
  return estimator;
}

const pretrained = (name, options) => (x) => tf.layers.pretrained(at(name), { name: 'base', ...options })(x);

async function compute(graph) {
  const session = await Session.create(() => ({ result: graph() }));
  await session.initialize();
  return (await session.run(['result'])).result;
}

for (const name of ['base.keras', 'base.h5', 'base-export']) {
  test(`${name} computes as it did, and stays the same while it is frozen`, async (t) => {
    const estimator = await underHead(pretrained(name));
    t.deepEqual(await moved(estimator), ['head/kernel', 'head/bias']);
    assertClose(t, (await estimator.predict(keras.x, { isTraining: true })).features, keras.top);
  });
}

test('trainable weights move, and moving statistics only in training', async (t) => {
  const estimator = await underHead(pretrained('base.keras', { trainable: true }));
  const before = await readAll(estimator);
  assertClose(t, before['base/hidden/kernel'], keras.kernel);
  const sample = async () => (await estimator.predict(keras.x, { isTraining: true })).features.toArray();
  t.notDeepEqual(await sample(), await sample());
  await estimator.evaluate(labelled());
  t.deepEqual(await readAll(estimator), before);
  t.deepEqual(await moved(estimator), Object.keys(before));
  t.true('base/norm/moving_mean' in before);
});

test('a model is cut at a named layer, also inside a nested model', async (t) => {
  const estimator = await underHead(pretrained('base.h5', { output: 'hidden', trainable: true }));
  assertClose(t, (await estimator.predict(keras.x)).features, keras.hidden);
  t.deepEqual(await moved(estimator), ['base/hidden/kernel', 'base/hidden/bias', 'head/kernel', 'head/bias']);
  const x = tensor(keras.x);
  assertClose(t, await compute(() => pretrained('nested.keras', { output: 'base/hidden' })(x)), keras.nested);
  assertClose(t, await compute(() => pretrained('base.keras', { output: ['hidden', 'top'] })(x).top), keras.top);
});

test('a seq2seq is cut into an encoder and a decoder, each with only the inputs that it needs', async (t) => {
  const path = at('seq2seq.keras');
  const stepwise = await compute(() => {
    const encoder = tf.layers.pretrained(path, { output: 'encoder' })(tensor([[1, 2, 0]]));
    const decode = tf.layers.pretrained(path, { input: 'encoder', output: ['decoder', 'next'] });
    const first = decode({ target: tensor([[3]]), encoder });
    const second = decode([tensor([[1]]), first.decoder.slice(1)]);
    return tf.concat([first.next, second.next], 1);
  });
  assertClose(t, stepwise, keras.seq2seq);
  const states = await (await loadModel(path, { outputs: ['encoder'] })).predict({ source: [[1, 2, 0]] });
  const { 'encoder/0': _, ...needed } = states;
  const decoder = await loadModel(path, { inputs: ['encoder'] });
  assertClose(t, (await decoder.predict({ target: [[3, 1]], ...needed })).next, keras.seq2seq);
  await t.throwsAsync(loadModel(path, { inputs: ['decoder'], outputs: ['encoder'] }), { message: /No output depends/ });
});

test('a model directory is a layer: frozen, cut at a layer, or trained on', async (t) => {
  const [own, modelDir] = [temporaryDirectory(), temporaryDirectory()];
  const { batchNormalization, dense, dropout } = tf.layers;
  const layers = [
    dense({ units: 4, name: 'hidden' }),
    batchNormalization(),
    dropout({ rate: 0.5 }),
    dense({ units: 2 }),
  ];
  const teacher = Estimator.fromLayers(layers, { ...quiet, loss: 'meanSquaredError', modelDir: own });
  await teacher.fit({ input: [keras.x, keras.x.map((row) => row.slice(1))], epochs: 2 });
  const taught = (await teacher.predict(keras.x)).toArray();
  const [kernel, bias] = [await read(teacher, 'hidden/kernel'), await read(teacher, 'hidden/bias')];
  const hidden = keras.x.map((row) => bias.map((sum, unit) => row.reduce((s, x, i) => s + x * kernel[i][unit], sum)));
  assertClose(t, await compute(() => tf.layers.pretrained(own, { output: 'hidden' })(tensor(keras.x))), hidden);

  const frozen = await underHead(tf.layers.pretrained(own), { modelDir });
  t.deepEqual(await moved(frozen), ['head/kernel', 'head/bias']);
  await frozen.close();
  const tuned = await underHead(tf.layers.pretrained(own, { trainable: true }));
  assertClose(t, (await tuned.predict(keras.x)).features, taught);
  const sample = async () => (await tuned.predict(keras.x, { isTraining: true })).features.toArray();
  t.notDeepEqual(await sample(), await sample());
  const names = await moved(tuned);
  t.true(['hidden/kernel', 'batch_normalization/moving_mean'].every((name) => names.includes(`pretrained/${name}`)));
  assertClose(t, await teacher.predict(keras.x), taught);
  await teacher.close();
  rmSync(own, { recursive: true });
  assertClose(t, (await (await loadModel(modelDir)).predict(keras.x)).features, taught);
});

test('the directory keeps its own copy, resumes exactly, exports and opens with loadModel', async (t) => {
  const [original, modelDir] = [join(temporaryDirectory(), 'base.keras'), temporaryDirectory()];
  cpSync(at('base.keras'), original);
  const estimator = await underHead(tf.layers.pretrained(original, { trainable: true }), { modelDir });
  await estimator.train({ steps: 2 });
  await estimator.saveCheckpoint();
  await estimator.train({ steps: 3 });
  const expected = await readAll(estimator);
  await estimator.close();
  rmSync(original);

  // A sidecar of its own holds nothing of the first estimator.
  const reopened = await Estimator.fromDisk(modelDir, { progress: false, checkpoint: 2, session: { threads: 1 } });
  t.teardown(() => reopened.sidecar.close());
  const saved = (await reopened.predict(keras.x)).logits.toArray();
  await reopened.train({ input: labelled().repeat(), steps: 3 });
  assertClose(t, Object.values(await readAll(reopened)), Object.values(expected));
  t.is(readdirSync(join(modelDir, 'assets')).length, 1);

  const exported = await loadModel(await reopened.exportSavedModel(temporaryDirectory(), { checkpoint: 2 }));
  await reopened.restoreCheckpoint(2);
  await reopened.saveCheckpoint();
  const loaded = await loadModel(modelDir);
  t.like(loaded, { format: 'tensorhelm', signatures: exported.signatures });
  for (const model of [exported, loaded]) assertClose(t, (await model.predict(keras.x)).logits, saved);
  t.is((await loaded.variableValue('global_step')).item(), 2);
});

test('a pretrained layer with dropout trains under XLA', async (t) => {
  const estimator = await underHead(pretrained('base.keras', { trainable: true }), { config: { xla: true } });
  t.true((await moved(estimator, 1)).includes('base/hidden/kernel'));
});

test('a recurrent model trains through its loop', async (t) => {
  const estimator = await underHead((x) =>
    pretrained('lstm.keras', { trainable: true })(tf.stack([x, x], { axis: 1 })),
  );
  t.is((await moved(estimator)).filter((name) => name.startsWith('base/lstm/')).length, 3);
});

test('a SavedModel follows isTraining if it is trainable, and brings its penalties once', async (t) => {
  const base = tf.layers.pretrained(at('module'), { trainable: true });
  const estimator = await underHead((x) => base(x).add(base(x)));
  assertClose(t, (await estimator.predict([[1, 1, 1]])).features, [2, 4, 6]);
  assertClose(t, (await estimator.predict([[1, 1, 1]], { isTraining: true })).features, [22, 24, 26]);
  await estimator.setVariable('head/kernel', tensor(new Float32Array(6), [3, 2]));
  assertClose(t, (await estimator.evaluate(labelled())).loss, Math.log(2) + 6);
  t.true((await moved(estimator)).includes('pretrained/scale'));
});

test('a TF1 SavedModel is a layer too', async (t) => {
  const estimator = await underHead(pretrained('tf1', { trainable: true }));
  assertClose(t, (await estimator.predict([[1, 0, 1]])).features, [4, 6]);
  t.true((await moved(estimator)).includes('base/layer1/weights'));
});

test('lookup tables come along, into an export too', async (t) => {
  const modelFn = (words) => ({ predict: { output: { ids: pretrained('lookup.keras')(words) } } });
  const estimator = new Estimator({ ...quiet, modelFn });
  await estimator.setup({ train: batchOf(tensor(['red'])) });
  const exported = await loadModel(await estimator.exportSavedModel(temporaryDirectory()));
  for (const model of [estimator, exported]) {
    t.deepEqual((await model.predict(['green', 'pink', 'red'])).ids.toArray(), [2, 0, 1]);
  }
});

test('an architecture of keras.applications is built by name', async (t) => {
  const options = { weights: null, includeTop: false, inputShape: [32, 32, 3], output: 'conv_dw_1_relu' };
  const result = await compute(() => tf.layers.pretrained('MobileNet', options)(tf.ones([1, 32, 32, 3])));
  t.deepEqual(result.shape, [1, 16, 16, 32]);
});

test('a mistake with a pretrained layer is named, with its line', async (t) => {
  const refused = (layer, code, message, x = tensor(keras.x)) =>
    t.throwsAsync(() => compute(() => layer(x)), { code, message });
  await refused(pretrained('base.keras', { output: 'hiden' }), 'UNKNOWN_LAYER', /mean "hidden".*transfer\.test\.ts/s);
  await refused(pretrained('base.keras'), 'SHAPE_MISMATCH', /base expects float32 \(None, 3\)/, tensor([[1, 2]]));
  await refused(pretrained('base.keras', { includeTop: false }), 'INVALID_OPTION', /only for keras.applications/);
  await refused(pretrained('heads.keras'), 'INVALID_ARGUMENT', /takes "left", "right"/);
  await refused(pretrained('base.weights.h5'), 'WEIGHTS_ONLY', /warmStart/);
  await refused(tf.layers.pretrained('MobileNut'), 'NOT_FOUND', /keras.applications/);
});

testWithSharedData('a SavedModel whose objects cannot be rebuilt is a layer by its signature', async (t) => {
  const samples = Float32Array.from({ length: 43_844 }, (_, i) => 0.5 * Math.sin((2 * Math.PI * 440 * i) / 22_050));
  const pitch = tf.layers.pretrained(sharedPath('models', 'basic-pitch'));
  const means = await compute(() => tf.reduceMean(pitch(tensor(samples, [1, 43_844, 1])).note, { axis: [0, 1] }));
  assertClose(t, means.data[48], 0.62774, 1e-3);
});

async function assertFitsAsKeras(t, estimator, data, expected) {
  const check = (actual, wanted) => {
    for (const name of Object.keys(wanted)) assertClose(t, actual[name], wanted[name], 1e-4, name);
  };
  check(await estimator.evaluate(data), expected[0]);
  await estimator.setup({ train: data.repeat(), validation: data });
  check(await estimator.train({ steps: 3 }).validate(), expected[1]);
}

test('fromKeras keeps the weights, the names and the compile settings', async (t) => {
  const modelDir = temporaryDirectory();
  const estimator = await Estimator.fromKeras(at('compiled.keras'), { ...quiet, modelDir });
  t.like(estimator, { inputNames: ['point'], outputNames: ['top'] });
  assertClose(t, (await estimator.predict(keras.x)).top, keras.compiledTop);
  assertClose(t, (await collect(estimator.predict(labelled())))[0].top, keras.compiledTop);
  const frozen = await read(estimator, 'frozen/kernel');
  await assertFitsAsKeras(t, estimator, labelled(), keras.compiled);
  t.deepEqual(await read(estimator, 'frozen/kernel'), frozen);
  t.deepEqual((await estimator.predict({ point: keras.x })).top.shape, [8, 2]);
  await estimator.saveCheckpoint();
  const reopened = await Estimator.fromDisk(modelDir, { progress: false });
  assertClose(t, (await reopened.evaluate(labelled())).loss, keras.compiled[1].loss, 1e-4);
});

test('fromKeras reads the settings of an old file', async (t) => {
  await assertFitsAsKeras(t, await Estimator.fromKeras(at('old.h5'), quiet), labelled(), keras.old);
});

test('fromKeras takes several inputs and outputs by name', async (t) => {
  const estimator = await Estimator.fromKeras(at('heads.keras'), quiet);
  t.like(estimator, { inputNames: ['left', 'right'], outputNames: ['size', 'kind'] });
  const x = { right: tensor(keras.x.toReversed()), left: tensor(keras.x) };
  const y = { kind: tensor(keras.classes), size: tensor(keras.x.map(([first]) => [first])) };
  await t.throwsAsync(estimator.setup({ train: batchOf([x, y.kind]) }), { code: 'MISSING_INPUT', message: /labels/ });
  await assertFitsAsKeras(t, estimator, batchOf([x, y]), keras.heads);
});

test('a SavedModel of Keras 2 keeps its layers and its settings', async (t) => {
  const module = await chooseSidecar().python(fileURLToPath(new URL('python/keras_2.py', import.meta.url)));
  const expected = JSON.parse(await module.save_compiled(at('keras-2'), keras.x, keras.classes));
  assertClose(t, await compute(() => pretrained('keras-2', { output: 'hidden' })(tensor(keras.x))), expected.hidden);
  await assertFitsAsKeras(t, await Estimator.fromKeras(at('keras-2'), quiet), labelled(), expected.metrics);
});

test('fromKeras takes a live model and other settings', async (t) => {
  const live = await (await chooseSidecar().python('keras')).models.load_model(at('base.keras'));
  const uncompiled = await Estimator.fromKeras(live, quiet);
  await t.throwsAsync(uncompiled.setup({ train: labelled() }), { code: 'MISSING_OPTION', message: /"loss"/ });
  await t.throwsAsync(Estimator.fromKeras(live, { loss: 'msee' }), { message: /"msee" is none of Keras's losses/ });
  await t.throwsAsync(Estimator.fromKeras(live, { optimizer: 'adom' }), { code: 'INVALID_OPTION' });

  const optimizer = tf.optimizers.sgd({ learningRate: 0 });
  const settings = { optimizer, loss: 'sparse_categorical_crossentropy', metrics: ['accuracy'] };
  const estimator = await Estimator.fromKeras(live, { ...quiet, ...settings });
  await estimator.setup({ train: labelled().repeat(), validation: labelled() });
  const right = keras.top.filter((scores, row) => scores[keras.classes[row]] > 0.5);
  t.is((await estimator.validate()).accuracy, right.length / 8);
  t.deepEqual(await moved(estimator), ['norm/moving_mean', 'norm/moving_variance']);
});

testWithSharedData('fromKeras trains on from the keypoint classifier', async (t) => {
  const lines = readFileSync(sharedPath('tables', 'keypoint.csv'), 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  const all = Dataset.fromSlices([tensor(rows.map((row) => row.slice(1))), tensor(rows.map(([label]) => label))]);
  const estimator = await Estimator.fromKeras(sharedPath('models', 'keypoint-classifier.hdf5'), {
    ...quiet,
    optimizer: 'adam',
    loss: 'sparse_categorical_crossentropy',
    metrics: ['accuracy'],
  });
  await estimator.setup({ train: all.shuffle(5000).batch(128), validation: all.batch(1000) });
  assertClose(t, (await estimator.validate()).accuracy, 4295 / 4450);
  t.true((await estimator.train().validate()).accuracy > 0.9);
});

const counting = [0, 1, 2, 3, 4, 5];
const warmStarts = [
  ['tf1-checkpoint', 'layer1/weights', 2, () => counting],
  ['tf1', 'layer1/weights', 2, () => counting],
  ['tf2-checkpoint', 'top/kernel', 2, () => counting],
  ['base-export', 'base/hidden/kernel', 4, () => keras.kernel],
  ...['base.keras', 'base.h5', 'base.weights.h5'].map((name) => [name, 'hidden/kernel', 4, () => keras.kernel]),
];
for (const [name, theirs, units, expected] of warmStarts) {
  test(`warmStart reads ${name}`, async (t) => {
    const estimator = new Estimator({
      ...quiet,
      warmStart: { from: at(name), variables: ['first/kernel'], rename: { 'first/kernel': theirs } },
      modelFn: ([x]) => ({ predict: { output: tf.layers.dense({ units, name: 'first' })(x) } }),
    });
    await estimator.setup({ train: labelled() });
    assertClose(t, await read(estimator, 'first/kernel'), expected());
  });
}

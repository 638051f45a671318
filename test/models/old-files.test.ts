// Files of other versions through each public way in, against what the version that wrote them computed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, Session, tensor, tf } from 'tensorhelm';
import { root } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';

const fault = (name) => join(root, 'test/fixtures/faults/models', name);
const old = (...parts) => join(root, 'test/fixtures/old-keras', ...parts);
const expected = (version, name) => JSON.parse(readFileSync(old(version, 'expected.json'), 'utf8'))[name];
const only = (outputs) => Object.values(outputs)[0];
const ids = (rows) => tensor(rows, undefined, 'int32');
const quiet = { progress: false };

function filled(...shape) {
  const length = shape.reduce((product, size) => product * size);
  return tensor(
    Float32Array.from({ length }, (_, i) => ((37 * i + 11) % 101) / 101),
    shape,
  );
}

async function asLayer(path, x) {
  const session = await Session.create(() => ({ y: tf.layers.pretrained(path)(x) }));
  await session.initialize();
  return (await session.run(['y'])).y;
}

const padded = [3, 1, 4, 0, 0, 0];
const faults = {
  'masked-lstm-stack.keras': [[[6, 4, 1, 3, 7, ...Array(15).fill(0)]], [0.000698]],
  'mask-time-distributed.h5': [
    [padded, [5, 2, 6, 7, 8, 0]],
    [0.0030969, 0.0008116],
  ],
  'random-crop.h5': [filled(2, 8, 6, 3), [0.6262376, 0.2425743], [2, 4, 4, 3]],
  'keras-3.6-lstm.keras': [filled(2, 4, 3), [-0.2170284, -0.2525394]],
  'tf-2.14-dense.keras': [filled(2, 3), [0.3547199, 0.6188866]],
  'tf-2.14-lstm.keras': [filled(2, 4, 3), [0.1326105, -0.1478144]],
};

for (const [name, [x, first, shape]] of Object.entries(faults)) {
  test(`${name} gives its right value`, async (t) => {
    const y = only(await (await loadModel(fault(name))).predict(x));
    assertClose(t, [...y.data.slice(0, first.length)], first, 1e-6);
    if (shape) t.deepEqual(y.shape, shape);
  });
}

test("padding does not count in a tagger's accuracy", async (t) => {
  const estimator = await Estimator.fromKeras(fault('masked-tagger.keras'), quiet);
  const x = ids([
    [1, 2, 0, 0],
    [3, 4, 5, 1],
  ]);
  const y = ids([
    [1, 2, 0, 0],
    [0, 1, 2, 1],
  ]);
  assertClose(t, (await estimator.evaluate(Dataset.fromSlices([x, y]).batch(2))).accuracy, 4 / 6);
});

for (const [version, name] of [
  ['2.13.1', 'adam.json'],
  ['3.0.5', 'random_crop.keras'],
]) {
  test(`${name} of ${version} is the same as a model, an estimator and a layer`, async (t) => {
    const [path, { inputs, outputs }] = [old(version, name), expected(version, name)];
    const x = tensor(inputs[0]);
    assertClose(t, only(await (await loadModel(path)).predict(x)), outputs[0]);
    assertClose(t, only(await (await Estimator.fromKeras(path, quiet)).predict(x)), outputs[0]);
    assertClose(t, await asLayer(path, x), outputs[0]);
  });
}

test('a .keras file of TensorFlow 2.13 warm-starts layers of the same names', async (t) => {
  const { inputs, outputs } = expected('2.13.1', 'dense.keras');
  const estimator = new Estimator({
    ...quiet,
    modelFn(x) {
      const hidden = tf.layers.dense({ name: 'dense', units: 4, activation: 'relu' })(x);
      const linear = tf.layers.dense({ name: 'dense_1', units: 3, useBias: false })(hidden);
      return { predict: { output: tf.layers.dense({ name: 'dense_2', units: 2, activation: 'softmax' })(linear) } };
    },
    warmStart: { from: old('2.13.1', 'dense.keras') },
  });
  await estimator.setup({ train: Dataset.fromSlices(tensor(inputs[0])).batch(2) });
  assertClose(t, await estimator.predict(inputs[0]), outputs[0]);
});

test("a TF1 checkpoint opens though its noted shapes are not today's", async (t) => {
  const { inputs, outputs } = expected('1.13.2', 'batch_norm.meta');
  const model = await loadModel(old('1.13.2', 'batch_norm.meta'), { inputs: ['x:0'], outputs: ['y:0'] });
  assertClose(t, only(await model.predict(inputs[0])), outputs[0]);
});

test('fromKeras trains a recurrent SavedModel of TensorFlow 2.3 with its own loss', async (t) => {
  const { inputs, outputs } = expected('2.3.4', 'recurrent');
  const estimator = await Estimator.fromKeras(old('2.3.4', 'recurrent'), quiet);
  assertClose(t, only(await estimator.predict(inputs[0])), outputs[0]);
  const oneOff = outputs[0].map((row) => row.map((value) => value + 1));
  await estimator.setup({ train: Dataset.fromSlices([tensor(inputs[0]), tensor(oneOff)]).batch(2) });
  assertClose(t, (await estimator.train({ steps: 1 })).loss, 1);
});

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, TableRegressor, tensor, tf } from 'tensorhelm';
import { compareDecisions } from '../../dist/shipping/decisions.js';
import { randomNumbers } from '../helpers/values.js';
import { manifestOf, newFolder, predictor, ship } from './helpers.js';

const sizeOf = (folder) => statSync(join(folder, 'model.onnx')).size;
const floats = (...shape) => tensor(randomNumbers(shape.reduce((a, b) => a * b)), shape);
const largestGap = (a, b) => Math.max(...Array.from(a.data, (value, at) => Math.abs(value - b.data[at])));
const largest = ({ data }) => Math.max(...data.map(Math.abs));

test.serial('quantize shrinks embeddings, convolutions, recurrent layers and attention', async (t) => {
  const model = await predictor({ ids: { dtype: 'int32', shape: [6] } }, ({ ids }) => {
    let x = tf.layers.embedding({ inputDim: 300, outputDim: 64, embeddingsInitializer: 'orthogonal' })(ids);
    x = tf.layers.conv1d({ filters: 64, kernelSize: 3, padding: 'same' })(x);
    x = tf.layers.multiHeadAttention({ numHeads: 2, keyDim: 32 })(x, x).add(x);
    x = tf.layers.gru({ units: 64, returnSequences: true })(x);
    return { embedding: tf.layers.lstm({ units: 64 })(x) };
  });
  const ids = Array.from({ length: 40 }, (_, row) => Array.from({ length: 6 }, (_, at) => (row * 37 + at * 11) % 300));
  const { folder, shipped } = await ship(model, { quantize: true, examples: [{ ids }] });
  const { weights, answers, changed, source } = manifestOf(folder).quantization;
  t.is(weights, 300 * 64 + (3 + 4 + 6 + 8) * 64 * 64);
  t.deepEqual([answers, changed, source], [40, 0, 'examples']);
  // In float32 a weight takes four bytes.
  t.true(sizeOf(folder) < 1.5 * weights);
  const expected = (await model.predict({ ids })).embedding;
  t.true(largestGap((await shipped.predict({ ids })).embedding, expected) < 0.05 * largest(expected));
});

test.serial('a Fourier basis stays exact, and small kernels keep 16 bits', async (t) => {
  const model = await predictor({ x: { dtype: 'float32', shape: [4096] } }, ({ x }) => {
    const spectrum = tf.abs(tf.signal.stft(x, 2048, 1024));
    const image = tf.layers.conv2d({ filters: 128, kernelSize: 3 })(spectrum.at(':', ':', ':8', 'newaxis'));
    return { embedding: tf.layers.dense({ units: 128 })(tf.reshape(image, [-1, 6 * 128])) };
  });
  const { folder } = await ship(model, { quantize: true, examples: [{ x: floats(34, 4096) }] });
  t.is(manifestOf(folder).quantization.weights, 6 * 128 * 128);
});

test.serial('with integer products, a row gives the same in any batch', async (t) => {
  const model = await predictor({ x: { dtype: 'float32', shape: [1024] } }, ({ x }) => ({
    embedding: tf.layers.dense({ units: 1024 })(x),
  }));
  const x = floats(34, 1024);
  const { folder, shipped } = await ship(model, { quantize: true, examples: [{ x }] });
  t.true(manifestOf(folder).quantization.integerProducts);
  const [row] = x.toArray();
  const alone = (await shipped.predict({ x: [row] })).embedding;
  const { embedding } = await shipped.predict({ x: [row, row.map((value) => 1000 * value), row.map(() => 0)] });
  t.deepEqual(embedding.slice(0, 1).data, alone.data);
  t.is(largest(embedding.slice(2, 3)), 0);
  t.true(largestGap(alone, (await model.predict({ x: [row] })).embedding) < 0.03 * largest(alone));
  t.deepEqual((await shipped.predict({ x: x.slice(0, 0) })).embedding.shape, [0, 1024]);
});

test.serial('constants that are no weights stay exact', async (t) => {
  const model = await predictor(
    { x: { dtype: 'float32', shape: [64] }, id: { dtype: 'int32', shape: [] } },
    (given) => {
      const thresholds = tf.gather(tf.getVariable('thresholds', { shape: [64, 64] }), given.id);
      return {
        passed: tf.greater(given.x, thresholds),
        projected: tf.matmul(given.x, tf.constant(floats(64, 64))),
        embedding: tf.layers.dense({ units: 32 })(given.x),
      };
    },
  );
  const batch = { x: floats(34, 64), id: [...Array(34).keys()] };
  const { folder, shipped } = await ship(model, { quantize: true, examples: [batch] });
  t.is(manifestOf(folder).quantization.weights, 64 * 32);
  t.true(largestGap((await shipped.predict(batch)).projected, (await model.predict(batch)).projected) < 1e-4);
});

test.serial(
  'a quantized export counts the changed answers, and is refused with too many or with no examples',
  async (t) => {
    // The classes differ by far less than a step of the weights that they share.
    const model = await predictor({ x: { dtype: 'float32', shape: [512] } }, ({ x }) => {
      const kernel = tf
        .getVariable('shared', { shape: [512, 1] })
        .add(tf.getVariable('own', { shape: [512, 4] }).mul(0.002));
      return { classIds: tf.argmax(tf.matmul(x, kernel), { axis: 1 }) };
    });
    const [x, folder] = [floats(100, 512), newFolder()];
    await t.throwsAsync(model.exportOnnx(folder, { quantize: true }), { code: 'NOT_VERIFIED', message: /"examples"/ });
    const options = { quantize: true, examples: [{ x }] };
    await t.throwsAsync(model.exportOnnx(folder, options), {
      code: 'EXPORT_MISMATCH',
      message: /of 100 answers changed.*\n"classIds" changed in \d+\./,
    });
    await t.throwsAsync(model.exportOnnx(folder, { quantize: true, examples: [{ x: x.slice(0, 8) }] }), {
      code: 'NOT_VERIFIED',
      message: /at least 34 answers, but the examples give 8\..*\n.*"maxChanged" to 0.13/,
    });
    t.false(existsSync(folder));

    let told;
    const { shipped } = await ship(model, { ...options, maxChanged: 1, onQuantized: (figures) => (told = figures) });
    const [before, after] = [(await model.predict({ x })).classIds.data, (await shipped.predict({ x })).classIds.data];
    t.is(told.changed, [...before].filter((id, row) => id !== after[row]).length);
  },
);

test.serial('a task is quantized on the examples of its fit, and reopened on a dataset', async (t) => {
  const numbers = randomNumbers(400);
  const rows = Array.from({ length: 200 }, (_, at) => ({ a: numbers[at], b: numbers[200 + at] }));
  const input = Dataset.fromRows(
    rows.map(({ a, b }) => ({ a, b, y: 3 * a + b * b })),
    { label: 'y' },
  );
  const model = new TableRegressor({ progress: false, modelDir: newFolder() });
  await model.fit({ input, maxEpochs: 1 });
  const live = await ship(model, { quantize: true });
  t.like(manifestOf(live.folder).quantization, { source: 'data', answers: 200, changed: 0 });
  t.true(manifestOf(live.folder).quantization.weights > 0);

  const reopened = await Estimator.fromDisk(model.modelDir, { progress: false });
  const { folder } = await ship(reopened, { quantize: true, examples: input.take(50) });
  t.like(manifestOf(folder).quantization, { source: 'examples', answers: 50 });
});

test('an answer changes by what it decides', (t) => {
  const changes = (before, after, others = []) => compareDecisions([before, ...others], [after, ...others]).changed;
  const entity = { label: 'PER', text: 'Ada', start: 0, end: 3, score: 0.9 };
  t.is(changes({ entities: [entity] }, { entities: [{ ...entity, score: 0.6 }] }), 0);
  t.is(changes({ entities: [entity] }, { entities: [{ ...entity, end: 4 }] }), 1);
  t.is(changes({ entities: [] }, { entities: [entity] }), 1);
  t.is(changes({ classes: ['a'], probabilities: [0.6, 0.45] }, { classes: ['a', 'b'], probabilities: [0.6, 0.55] }), 1);
  t.is(changes([0.7, 0.3], [0.6, 0.4]), 0);
  t.is(changes([0.51, 0.49], [0.49, 0.51]), 1);
  // Probabilities in 8 bits add up to 1 only roughly, and one step of theirs is no move.
  const inSteps = (...counts) => counts.map((count) => count / 256);
  t.is(changes(inSteps(200, 50, 5), inSteps(180, 75, 0)), 0);
  t.is(changes(inSteps(200, 50, 5), inSteps(100, 150, 5)), 1);
  t.is(changes(inSteps(200, 200, 0), inSteps(200, 200, 1)), 0);
  t.is(changes(inSteps(200, 200, 0), inSteps(200, 100, 0)), 1);
  t.deepEqual(compareDecisions([{ y: 1.5 }, { y: 4.5 }], [{ y: 1.5 }, { y: 6.5 }]).details, [
    '"y" changed in 1: its values, which range from 1.5 to 4.5, moved by up to 2.',
  ]);
  t.is(changes([0.501], [0.499]), 1);
  t.is(changes({ embedding: [1.5, 0] }, { embedding: [1.5, 0.1] }), 0);
  t.is(changes({ embedding: [1.5, 0] }, { embedding: [1.5, 0.3] }), 1);
  // Their deviation is about 3, however large the values are.
  const years = Array.from({ length: 10 }, (_, id) => ({ id, score: 2000.5 + id }));
  t.is(changes({ id: 0, score: 2005.5 }, { id: 0, score: 2005.6 }, years), 0);
  t.is(changes({ id: 0, score: 2005.5 }, { id: 0, score: 2006.5 }, years), 1);
  t.is(changes({ id: 0, score: 2005.5 }, { id: 0, score: Number.NaN }, years), 1);
});

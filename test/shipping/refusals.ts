import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { kernels } from '../../dist/runtime/steps/kernels.js';
import { newFolder, predictor } from './helpers.js';

const numbers = (...shape) => ({ dtype: 'float32', shape });
const thisFile = String.raw`[^]*at .*refusals\.ts:\d+`;

async function assertRefused(t, model, code, message, options?) {
  const folder = newFolder();
  await t.throwsAsync(model.exportOnnx(folder, options), { code, message: new RegExp(message) });
  t.deepEqual(readdirSync(dirname(folder)), []);
}

test('an op that ONNX lacks is refused with its name and its line, and nothing is left', async (t) => {
  const patches = (x) => tf.image.extractPatches(x, [1, 2, 2, 1], [1, 1, 1, 1], [1, 1, 1, 1], 'SAME');
  const cases = [
    [numbers(2), (x) => tf.math.lgamma(x), `Lgamma${thisFile}`],
    [{ dtype: 'string', shape: [] }, (x) => tf.io.encodeBase64(x), `EncodeBase64${thisFile}`],
    [numbers(2), (x) => tf.asString(x, { scientific: true }), `AsString.*fixed notation${thisFile}`],
    [numbers(8), (x) => tf.abs(tf.math.log(tf.signal.rfft(x))), `Log .*complex numbers${thisFile}`],
    [numbers(null, null, 1), (x) => tf.tanh(patches(x)), `ExtractImagePatches${thisFile}`],
    [numbers(2), (x) => x.add(tf.random.normal([2])), `random numbers${thisFile}`],
    [numbers(2, 2), (x) => tf.layers.simpleRnn({ units: 2, stateful: true })(x), 'keeps a state'],
  ];
  for (const [spec, output, message] of cases)
    await assertRefused(t, await predictor(spec, output), 'NOT_EXPORTABLE', message);
});

test('weights beyond 2 GB are refused before the conversion', async (t) => {
  // Two bytes each here, and four in ONNX.
  const table = () =>
    tf.getVariable('table', { shape: [2 ** 19, 2 ** 10], dtype: 'float16', initializer: tf.initializers.zeros() });
  const model = await predictor({ dtype: 'int32', shape: [] }, (ids) => tf.gather(table(), ids));
  await assertRefused(t, model, 'NOT_EXPORTABLE', 'at most 2 GB[^]*SavedModel');
  await model.close();
});

test('a conversion that gives other values is refused at the op where they part', async (t) => {
  // ONNX has only erf, and 1 - erf(x) is zero where erfc(x) is merely tiny.
  const model = await predictor(numbers(4), (x) => tf.math.log(tf.math.erfc(x.add(5))).mul(2));
  await assertRefused(t, model, 'EXPORT_MISMATCH', `op Log ${thisFile}`);
});

test.serial('the made examples find a step that is wrong only for a rare kind of value', async (t) => {
  const spec = { word: { dtype: 'string', shape: [] }, ids: { dtype: 'int64', shape: [null] } };
  const model = await predictor(spec, ({ word, ids }) => {
    const table = tf.lookup.staticVocabularyTable({ vocabulary: ['zebra', 'yak'], numOovBuckets: 50 });
    return { word: table.lookup(tf.strings.lower(word, { encoding: 'utf-8' })), ids: tf.asString(tf.minimum(ids, 77)) };
  });
  const faults = [
    ['Lookup', ([x]) => x.data.includes('yak')],
    ['StringToHashBucketFast', ([x]) => x.data.includes('')],
    ['StringLower', ([x]) => x.data.some((item) => /[\x80-\xff]/.test(item))],
    ['Minimum', ([x]) => x.shape[0] === 1],
    ['Minimum', ([x]) => x.shape[1] > 10],
    ['Minimum', ([x]) => x.shape[1] > 1 && x.data.length > 0 && x.data.every((id) => id === 0n)],
  ];
  for (const [op, isHit] of faults) {
    const right = kernels.get(op);
    kernels.set(op, (attributes) => (...inputs) => {
      const result = right(attributes)(...inputs);
      return isHit(inputs)
        ? { ...result, data: Array.from(result.data, (item) => item + (op === 'StringLower' ? 'x' : 1n)) }
        : result;
    });
    await assertRefused(t, model, 'EXPORT_MISMATCH', 'differs').finally(() => kernels.set(op, right));
  }
});

test('a model that takes none of the made inputs needs examples', async (t) => {
  const model = await predictor(numbers(null), (x) => tf.reshape(x, [x.dim(0), 11, 13]));
  await assertRefused(t, model, 'NOT_VERIFIED', '"examples"');
  await assertRefused(t, model, 'DTYPE_MISMATCH', 'Item 0 of "examples"', { examples: [[['one']]] });
  const batch = [Array(143).fill(1), Array(143).fill(2)];
  const shipped = await openModel(await model.exportOnnx(newFolder(), { examples: [batch] }));
  t.deepEqual((await shipped.predict(batch)).shape, [2, 11, 13]);
});

test('an earlier export is replaced only by a verified one, and other files never are', async (t) => {
  const folder = newFolder();
  const [double, triple, bad] = await Promise.all(
    [(x) => x.mul(2), (x) => x.mul(3), (x) => tf.math.lgamma(x)].map((output) => predictor(numbers(), output)),
  );
  const answer = async () => (await (await openModel(folder)).predict([1])).item();
  await double.exportOnnx(folder);
  await t.throwsAsync(bad.exportOnnx(folder), { code: 'NOT_EXPORTABLE' });
  t.is(await answer(), 2);
  await triple.exportOnnx(folder);
  t.is(await answer(), 3);
  t.deepEqual(readdirSync(dirname(folder)), ['export']);

  writeFileSync(join(folder, 'notes.txt'), 'mine');
  await t.throwsAsync(double.exportOnnx(folder), { code: 'ALREADY_EXISTS', message: /notes\.txt/ });
  await t.throwsAsync(double.exportOnnx(join(folder, 'notes.txt')), { code: 'ALREADY_EXISTS' });
  const foreign = newFolder();
  mkdirSync(foreign);
  writeFileSync(join(foreign, 'model.onnx'), 'theirs');
  await t.throwsAsync(double.exportOnnx(foreign), { code: 'ALREADY_EXISTS' });
  t.deepEqual(
    [readFileSync(join(foreign, 'model.onnx'), 'utf8'), existsSync(join(folder, 'notes.txt'))],
    ['theirs', true],
  );
});

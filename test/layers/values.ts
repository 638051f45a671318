import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { compute, Dataset, decodeImage, tensor, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';

test('compute gives what its function returns, for any signature', async (t) => {
  const fn = (x, { by }) => ({ scaled: x.mul(by), total: tf.reduceSum(x) });
  // Enough calls to reach the quick path.
  for (let by = 0; by < 12; by++) {
    t.is(JSON.stringify(await compute(fn, [1, 2], { by })), JSON.stringify({ scaled: [by, 2 * by], total: 3 }));
  }
  t.is((await compute(fn, [[1, 2, 3]], { by: 1 })).total.item(), 6);
  // A function that is written in a loop sees the loop's values.
  for (const power of [2, 3]) t.is((await compute((x) => tf.pow(x, power), 2)).item(), 2 ** power);
  assertClose(t, await compute((x) => tf.nn.softmax(x), tensor([0, Math.log(3)])), [0.25, 0.75]);
  const draw = () => tf.random.uniform([4]);
  t.notDeepEqual((await compute(draw)).toArray(), (await compute(draw)).toArray());
  await t.throwsAsync(
    compute((x) => tf.layers.dense({ units: 1 })(x), [[1]]),
    { code: 'VARIABLE_NOT_ALLOWED' },
  );
});

test('decodeImage gives the pixels of fromImageFolder', async (t) => {
  const [folder, file] = [temporaryDirectory(), join(root, 'test/fixtures/faults/images/rotated.jpg')];
  mkdirSync(join(folder, 'a'));
  cpSync(file, join(folder, 'a', 'rotated.jpg'));
  for (const options of [{}, { size: [5, 7], fit: 'pad', channels: 1 }]) {
    const [[pixels]] = await collect(Dataset.fromImageFolder(folder, options));
    t.deepEqual(await decodeImage(readFileSync(file), options), pixels);
  }
  t.deepEqual((await decodeImage(readFileSync(file))).shape, [8, 4, 3]);
  await t.throwsAsync(decodeImage(Buffer.from('no image')), { code: 'INVALID_FILE', message: /decodeImage/ });
  await t.throwsAsync(decodeImage(file), { message: /readFile/ });
});

test('argmax and topK go over the last axis, and prefer the earlier of equals', (t) => {
  const scores = tensor([
    [1, 5, 5],
    [-1, -3, -2],
  ]);
  t.deepEqual(scores.argmax(), tensor([1, 0], [2], 'int32'));
  t.is(JSON.stringify(scores.topK(2)), '{"values":[[5,5],[-1,-2]],"indices":[[1,2],[0,2]]}');
  t.is(
    tensor([2n ** 60n, 2n ** 60n + 1n])
      .argmax()
      .item(),
    1,
  );
  t.deepEqual(tensor([-2, 1], [2], 'float16').topK(1).values.toArray(), [1]);
  t.throws(() => scores.topK(4), { code: 'SHAPE_MISMATCH' });
  t.throws(() => scores.argmax(0), { message: /always the last/ });
  t.throws(() => tensor([1, Number.NaN]).argmax(), { message: /NaN/ });
});

test('window stacks each run of elements, from arrays and from a generator alike', async (t) => {
  const values = [1, 2, 3, 4, 5, 6];
  for (const source of [Dataset.fromSlices(values), Dataset.fromGenerator(() => values)]) {
    const read = async (dataset) => JSON.stringify(await collect(dataset));
    t.is(await read(source.window(5)), '[[1,2,3,4,5],[2,3,4,5,6]]');
    t.is(await read(source.window(2, { shift: 3 }).batch(2)), '[[[1,2],[4,5]]]');
    t.is(await read(source.window(7)), '[]');
  }
});

test('a confusion matrix has a row for each label', async (t) => {
  const { counts, weighted } = await valuesOf(() => {
    const compared = { labels: [0, 2, 2, 1], predictions: [0, 1, 2, 1], classes: 3 };
    return {
      counts: tf.metrics.confusionMatrix(compared),
      weighted: tf.metrics.confusionMatrix({ ...compared, weights: [1, 2, 3, 0] }),
    };
  });
  t.deepEqual(
    [counts, weighted[2]],
    [
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 1, 1],
      ],
      [0, 2, 3],
    ],
  );
  await refuses(t, 'RUN_FAILED', /classes from 0 to 1/, () =>
    tf.metrics.confusionMatrix({ labels: [2], predictions: [0], classes: 2 }),
  );
});

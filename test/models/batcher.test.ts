import test from 'ava';
import { SidecarError, sparseTensor, tensor } from 'tensorhelm';
import { Batcher } from '../../dist/tensor/batcher.js';

/** Calls `compute` through a batcher, and records the rows of each batch that it gets. */
function batched(compute, options = {}) {
  const batcher = new Batcher(options);
  const sizes = [];
  const execute = async (inputs) => {
    sizes.push(inputs[0].shape[0]);
    return [compute(inputs[0])];
  };
  const call = async (values, key = 'key') => (await batcher.run(key, [tensor(values)], execute))[0].toArray();
  return { call, sizes, batcher, execute };
}

const same = (input) => input;
const range = (length) => Array.from({ length }, (_, index) => index);

test('a lone call starts at once', async (t) => {
  const { call, sizes } = batched(same);
  const result = call([1]);
  t.deepEqual(sizes, [1]);
  t.deepEqual(await result, [1]);
});

test('concurrent calls are merged up to the limit, and each gets its own rows', async (t) => {
  const { call, sizes } = batched(same, { maxBatchSize: 8 });
  const inputs = range(10).map((index) => [[`a${index}`], [`b${index}`]]);
  t.deepEqual(await Promise.all(inputs.map((input) => call(input))), inputs);
  t.deepEqual(sizes, [2, 8, 8, 2]);
});

test('calls with other keys, dtypes or row shapes, scalars and sparse values are kept apart', async (t) => {
  const { call, sizes, batcher, execute } = batched(same);
  const sparse = [sparseTensor({ indices: [[0]], values: [1], denseShape: [1] })];
  const calls = [call([[1]]), call([[2]]), call([[3]], 'other'), call([[4, 5]]), call([[true]]), call(6)];
  await Promise.all([batcher.run('key', sparse, execute), batcher.run('key', sparse, execute)]);
  t.deepEqual(await Promise.all(calls), [[[1]], [[2]], [[3]], [[4, 5]], [[true]], 6]);
  t.false(sizes.some((size) => size > 1));
});

test('one bad request fails alone, and later ones are still merged', async (t) => {
  const { call, sizes } = batched((input) => {
    if (input.data.includes(5)) throw new Error('five');
    return input;
  });
  const outcomes = await Promise.all(range(9).map((index) => call([index]).catch((error) => error.message)));
  t.deepEqual(outcomes, [[0], [1], [2], [3], [4], 'five', [6], [7], [8]]);
  await Promise.all(range(9).map(() => call([0])));
  t.true(sizes.at(-1) >= 8);
});

test('outputs without a batch axis come from single calls, even when their size equals the rows', async (t) => {
  const sum = (input) => input.data.reduce((a, b) => a + b);
  const scalar = batched((input) => tensor(sum(input)));
  t.deepEqual(await Promise.all([[1], [2], [3]].map((input) => scalar.call(input))), [1, 2, 3]);
  const pair = batched((input) => tensor([sum(input), 0]));
  const results = await Promise.all([[1, 1], [3], [4]].map((input) => pair.call(input)));
  t.deepEqual(results.flat(), [2, 0, 3, 0, 4, 0]);
});

test('a function that only takes one row is no longer given more', async (t) => {
  const { call, sizes } = batched((input) => tensor([input.item()]));
  t.deepEqual(await Promise.all(range(5).map((index) => call([index]))), [[0], [1], [2], [3], [4]]);
  sizes.length = 0;
  await Promise.all(range(3).map((index) => call([index])));
  t.deepEqual(sizes, [1, 1, 1]);
});

test('a batch whose sidecar died is not tried again', async (t) => {
  const { call, sizes } = batched(() => {
    throw new SidecarError('SIDECAR_DIED', 'gone');
  });
  const codes = await Promise.all(range(4).map((index) => call([index]).catch((error) => error.code)));
  t.deepEqual(codes, Array(4).fill('SIDECAR_DIED'));
  t.deepEqual(sizes, [1, 3]);
});

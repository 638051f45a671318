import test from 'ava';
import { tensor, tf } from 'tensorhelm';
import { refuses, tensorsOf, valuesOf } from '../helpers/graphs.js';
import { assertClose } from '../helpers/values.js';

const grid = () => tf.reshape(tf.range(6), [2, 3]);

test('a number takes the dtype of the other operand, with all of its digits', async (t) => {
  const results = await tensorsOf(() => ({
    bytes: tf.subtract(5, Uint8Array.of(1)),
    long: tf.constant(1n).add(2 ** 40),
    double: tf.constant(0, { dtype: 'float64' }).add(0.1),
    cast: tf.cast(0.1, 'float64'),
    plain: tf.add(1, 2),
    chosen: tf.where([true, false], { x: 0, y: Int32Array.of(7, 8) }),
    stacked: tf.stack([1, tf.constant(2n)]),
    quotient: tf.constant(Int32Array.of(1)).div(2),
    special: tf.maximum([-Infinity, 1], -0),
  }));
  t.deepEqual(results, {
    bytes: tensor(Uint8Array.of(4)),
    long: tensor(2n ** 40n + 1n),
    double: tensor(0.1, [], 'float64'),
    cast: tensor(0.1, [], 'float64'),
    plain: tensor(3),
    chosen: tensor(Int32Array.of(0, 8)),
    stacked: tensor([1n, 2n]),
    quotient: tensor(Float64Array.of(0.5)),
    special: tensor([-0, 1]),
  });
  await refuses(t, 'DTYPE_MISMATCH', /1\.5 can't be int32/, () => grid().mul(1.5));
  await refuses(t, 'DTYPE_MISMATCH', /300 can't be uint8/, () => tf.add(Uint8Array.of(1), 300));
  await refuses(t, 'DTYPE_MISMATCH', /int32 and float32.*tf\.cast/, () => grid().add(tf.ones([])));
});

test('options go by name, and several results come as a tuple with names', async (t) => {
  const values = await valuesOf(() => {
    const { values, indices } = tf.math.topK([1, 9, 5], { k: 2 });
    const [mean, variance] = tf.nn.moments([1, 3], [0]);
    const [, right] = tf.split(grid(), [1, 2], { axis: 1 });
    const product = tf.matmul(grid(), grid(), { transposeB: true });
    return { values, indices, mean, variance, right, product, raw: tf.raw.bucketize([1, 5], [3]) };
  });
  t.deepEqual(values, {
    values: [9, 5],
    indices: [1, 2],
    mean: 2,
    variance: 1,
    right: [
      [1, 2],
      [4, 5],
    ],
    product: [
      [5, 14],
      [14, 50],
    ],
    raw: [0, 1],
  });
});

test('where and range also take their operands by position', async (t) => {
  const values = await valuesOf(() => ({
    chosen: tf.where([true, false], tensor([1, 2]), 0),
    places: tf.where([false, true]),
    counted: tf.range(1, grid().dim(1)),
    stepped: tf.range(0, { limit: 1, delta: 0.5, dtype: 'float32' }),
  }));
  t.deepEqual(values, { chosen: [1, 0], places: [[1]], counted: [1, 2], stepped: [0, 0.5] });
  await refuses(t, 'DTYPE_MISMATCH', /dtype: 'float32'/, () => tf.range(0, 1, { delta: 0.5 }));
  await refuses(t, 'INVALID_OPTION', /"y" of tf.where/, () => tf.where([true], 1));
});

test('wrong arguments are explained at the call', async (t) => {
  await refuses(t, 'INVALID_ARGUMENT', /by name in the last object/, () => tf.reduceMean(grid(), 0));
  await refuses(t, 'UNKNOWN_OPTION', /Did you mean "keepdims"/, () => tf.reduceMean(grid(), { keepDims: true }));
  await refuses(t, 'INVALID_OPTION', /Did you mean "float32"|dtype/, () => tf.cast(grid(), 'float'));
  await refuses(t, 'INVALID_ARGUMENT', /undefined/, () => tf.exp(undefined));
  await refuses(t, 'INVALID_OPTION', /Did you mean "relu"/, () => tf.layers.dense({ units: 1, activation: 'relo' }));
  await refuses(t, 'MISSING_OPTION', /"units"/, () => tf.layers.dense({}));
});

test("at and slice are Python's subscripts", async (t) => {
  const values = await valuesOf(() => ({
    row: grid().at(-1),
    column: grid().at(':', 1),
    reversed: grid().at(0, '::-1'),
    added: grid().at(0, '...', 'newaxis'),
    computed: grid().at(tf.constant(1n), { start: tf.constant(Int32Array.of(1)).at(0), end: grid().dim(1) }),
    rows: grid().slice(1),
  }));
  t.deepEqual(values, {
    row: [3, 4, 5],
    column: [1, 4],
    reversed: [2, 1, 0],
    added: [[0], [1], [2]],
    computed: [4, 5],
    rows: [[3, 4, 5]],
  });
  await refuses(t, 'INVALID_OPTION', /a range such as/, () => grid().at('a:b'));
  await refuses(t, 'INVALID_ARGUMENT', /tf\.gather/, () => grid().at(tf.range(2)));
  await refuses(t, 'BUILD_FAILED', /out of bounds/, () => grid().at(2));
});

test('constants and sparse tensors', async (t) => {
  const values = await valuesOf(() => {
    const sparse = tf.sparseTensor({ indices: [[0, 1]], values: [5], denseShape: [1, grid().dim(1)] });
    return {
      filled: tf.constant(2, { shape: [2] }),
      shaped: tf.constant(['a', 'b'], { shape: [2, 1] }),
      dense: tf.sparse.toDense(sparse),
      indices: sparse.indices,
    };
  });
  t.deepEqual(values, { filled: [2, 2], shaped: [['a'], ['b']], dense: [[0, 5, 0]], indices: [[0, 1]] });
});

test('random functions have the distributions asked for', async (t) => {
  const values = await valuesOf(() => {
    const shape = [20_000];
    const [mean, variance] = tf.nn.moments(tf.random.normal(shape, { mean: 3, stddev: 2 }), [0]);
    return {
      moments: tf.stack([
        mean,
        variance,
        tf.reduceMean(tf.random.gamma(shape, 5)),
        tf.reduceMean(tf.random.poisson(shape, 6)),
      ]),
      highest: tf.reduceMax(tf.random.uniform(shape, { maxval: 10, dtype: 'int32' })),
      shuffled: tf.random.shuffle(tf.range(20)),
    };
  });
  assertClose(t, values.moments, [3, 4, 5, 6], 0.15);
  t.is(values.highest, 9);
  t.notDeepEqual(values.shuffled, [...Array(20).keys()]);
  t.deepEqual(
    values.shuffled.toSorted((a, b) => a - b),
    [...Array(20).keys()],
  );
});

test('an image survives encoding and decoding', async (t) => {
  const image = tensor([1, 2, 3, 4, 5, 6], [1, 2, 3], 'uint8');
  const { decoded } = await tensorsOf(() => ({
    decoded: tf.io.decodeImage(tf.io.encodePng(image), { expandAnimations: false }),
  }));
  t.deepEqual(decoded, image);
});

test('tf.Example records are parsed, with defaults and lists of any length', async (t) => {
  const feature = { age: { int64List: { value: [30] } }, tags: { bytesList: { value: [btoa('a'), btoa('b')] } } };
  const json = [{ features: { feature } }, {}].map((example) => JSON.stringify(example));
  const values = await valuesOf(() => {
    const records = tf.io.decodeJsonExample(json);
    const age = tf.io.fixedLenFeature([], 'int64', { defaultValue: -1 });
    const batch = tf.io.parseExample(records, { age, tags: tf.io.varLenFeature('string') });
    const one = tf.io.parseSingleExample(records.at(0), {
      tags: tf.io.fixedLenSequenceFeature([], 'string', { allowMissing: true }),
    });
    // An Example is a SequenceExample that has only a context.
    const { context, sequences } = tf.io.parseSingleSequenceExample(records.at(0), {
      contextFeatures: { age },
      sequenceFeatures: { steps: tf.io.fixedLenSequenceFeature([], 'float32', { allowMissing: true }) },
    });
    return { ages: batch.age, tags: tf.sparse.toDense(batch.tags), own: one.tags, ...context, ...sequences };
  });
  t.deepEqual(values, {
    ages: [30, -1],
    tags: [
      ['a', 'b'],
      ['', ''],
    ],
    own: ['a', 'b'],
    age: 30,
    steps: [],
  });
  await refuses(
    t,
    'RUN_FAILED',
    /height.*required/,
    () => tf.io.parseExample([''], { height: tf.io.fixedLenFeature([], 'float32') }).height,
  );
});

import test from 'ava';
import { columns, Dataset, Estimator, sparseTensor, tensor } from 'tensorhelm';
import { save } from '../data/helpers.js';
import { assertClose } from '../helpers/values.js';

/** A model that predicts `output(features)`, built on `data`. */
async function modelOf(data, output) {
  const estimator = new Estimator({
    progress: false,
    modelFn: (features) => ({ predict: { output: output(features) } }),
  });
  await estimator.setup({ train: data });
  return estimator;
}

/** One output for each named column. */
const encoderOf = (data, named) =>
  modelOf(data, (features) =>
    Object.fromEntries(
      Object.entries(named).map(([name, column]) => [name, columns.inputLayer(features, [column], { name })]),
    ),
  );

const table = Dataset.fromRows([
  { size: 1, city: 'Bern', zone: 3 },
  { size: 3, city: 'Aarau', zone: 1 },
  { size: null, city: 'Bern', zone: 3 },
  { size: 8, city: '', zone: 0 },
]);
const ones = (row) => row.flatMap((value, index) => Array(value).fill(index));

test('numbers are standardized by the training data, once over, and a missing one is the mean', async (t) => {
  const model = await encoderOf(table.shuffle(4).repeat().batch(3, { dropRemainder: true }), {
    standard: columns.numeric('size'),
    raw: columns.numeric('size', { standardize: false }),
    own: columns.numeric('size', { normalizerFn: (x) => x.mul(10), defaultValue: -1 }),
  });
  const { standard, raw, own } = await model.predict({ size: [7, Number.NaN] });
  assertClose(t, standard, [(7 - 4) / Math.sqrt((9 + 1 + 16) / 3), 0]);
  assertClose(t, raw, [7, 4]);
  assertClose(t, own, [70, -10]);
});

test('a boundary belongs to the bucket above it', async (t) => {
  const model = await encoderOf(table.batch(4), {
    given: columns.bucketized(columns.numeric('size'), [0.7, 5]),
    learned: columns.bucketized('size', { buckets: 3 }),
  });
  const rows = await model.predict([{ size: 0 }, { size: 0.7 }, { size: 3 }, { size: '9' }, { size: 'NA' }]);
  t.deepEqual(
    rows.map(({ given }) => ones(given)),
    [[0], [1], [1], [2], []],
  );
  t.deepEqual(
    rows.map(({ learned }) => ones(learned)),
    [[0], [0], [1], [2], []],
  );
});

test('each kind of categorical column gives its ids, and none for what it does not know', async (t) => {
  const model = await encoderOf(table.batch(4), {
    learned: columns.categorical('city'),
    listed: columns.categorical('city', { vocabulary: ['Chur', 'Bern'], oovBuckets: 1 }),
    file: columns.categorical('zone', { vocabularyFile: save('\ufeff7\r\n3\r\n') }),
    identity: columns.categorical('zone', { numBuckets: 4 }),
    hashed: columns.indicator(columns.categorical('city', { hashBuckets: 3 })),
  });
  const rows = await model.predict([{ city: 'Bern', zone: 3 }, { city: 'TensorFlow', zone: 7 }, { city: null }]);
  const idsIn = (key) => rows.map((row) => ones(row[key]));
  t.deepEqual(idsIn('learned'), [[1], [], []]);
  t.deepEqual(idsIn('listed'), [[1], [2], []]);
  t.deepEqual(idsIn('file'), [[1], [0], []]);
  t.deepEqual(idsIn('identity'), [[3], [], []]);
  // tf.strings.to_hash_bucket_fast(['TensorFlow'], 3) is [2].
  t.deepEqual(idsIn('hashed').slice(1), [[2], []]);
});

test('a cross has one id for each combination', async (t) => {
  const cross = columns.crossed(['city', columns.bucketized('size', [2])], { hashBuckets: 1000 });
  const model = await encoderOf(table.batch(4), { cross: columns.indicator(cross) });
  const pairs = [
    ['a', 1],
    ['a', 0],
    ['a', 3],
    ['b', 1],
    ['', 1],
  ];
  const ids = (await model.predict(pairs.map(([city, size]) => ({ city, size })))).map((row) => ones(row.cross));
  t.deepEqual(ids[1], ids[0]);
  t.is(new Set(ids.flat()).size, 3);
  t.deepEqual(ids[4], []);
});

test('embeddings and linear weights combine the values of sparse and padded features', async (t) => {
  const tags = sparseTensor({
    indices: [
      [0, 0],
      [0, 1],
      [2, 0],
    ],
    values: ['a', 'b', 'b'],
    denseShape: [3, 2],
  });
  const batch = {
    tags,
    grid: tensor([
      [['a'], ['a']],
      [['b'], ['']],
      [[''], ['']],
    ]),
  };
  const model = await modelOf(Dataset.fromSlices(batch).batch(3), (features) => ({
    mean: columns.inputLayer(features, [columns.embedding('tags', { dimension: 2 })]),
    sum: columns.linearModel(features, [columns.categorical('grid')]),
  }));
  await model.setVariable('input_layer/tags/embedding', [
    [1, 2],
    [3, 6],
  ]);
  await model.setVariable('linear_model/grid/weights', [[1], [10]]);
  const { mean, sum } = await model.predict(batch);
  assertClose(t, mean, [
    [2, 4],
    [0, 0],
    [3, 6],
  ]);
  assertClose(t, sum, [2, 10, 0]);
});

test('an inferred date is taken apart inside the model', async (t) => {
  const data = Dataset.fromSlices({ when: ['12/31/1969 1:00 AM', '1/2/1970 3:00 PM'] }).batch(2);
  const model = await modelOf(data, (features) => columns.inputLayer(features));
  const [leapDay, none] = (await model.predict({ when: ['02/29/2024 12:30 AM', ''] })).toArray();
  // The training days are -1 and 1, so standardizing leaves the days since 1970. That day was a Thursday.
  t.is(leapDay[0], Date.UTC(2024, 1, 29) / 86_400_000);
  t.deepEqual(ones(leapDay.slice(1, -1)), [1, 12 + 3, 12 + 7 + 0]);
  // The training hours are 1 and 15.
  assertClose(t, leapDay.at(-1), (0.5 - 8) / 7);
  t.deepEqual(ones(none), []);
});

test('statistics of an endless generator come from its start', async (t) => {
  const endless = Dataset.fromGenerator(function* () {
    for (;;) yield { x: new Float32Array(1000).fill(4, 500) };
  });
  const model = await encoderOf(endless, { x: columns.numeric('x') });
  assertClose(t, (await model.predict({ x: [6] })).x, [2]);
});

test('a computed feature works where nothing has to be learned', async (t) => {
  const build = (column) => modelOf(table.batch(4), ({ size }) => columns.inputLayer({ twice: size.mul(2) }, [column]));
  const model = await build(columns.bucketized('twice', [5]));
  t.deepEqual((await model.predict({ size: [2, 3] })).toArray(), [
    [1, 0],
    [0, 1],
  ]);
  await t.throwsAsync(build(columns.numeric('twice')), { code: 'INVALID_COLUMN', message: /Dataset\.map/ });
});

test('a mistaken column says what is wrong, and where it was made', async (t) => {
  const build = (column) => encoderOf(table.batch(4), { column });
  await t.throwsAsync(build(columns.numeric('sise')), { message: /Did you mean "size".*columns\.test\.ts/s });
  await t.throwsAsync(build(columns.numeric('city')), { message: /columns\.categorical/ });
  await t.throwsAsync(build(columns.categorical('zone', { vocabulary: ['north'] })), {
    message: /"zone" is float32.*'north'/,
  });
  t.throws(() => columns.categorical('a', { vocabulary: ['x'], hashBuckets: 2 }), { message: /together/ });
  t.throws(() => columns.bucketized('a', [2, 1]), { message: /rising/ });
  t.throws(() => columns.embedding(columns.numeric('a')), { message: /columns\.numeric/ });
});

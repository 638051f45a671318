import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import {
  columns,
  Dataset,
  DNNLinearCombinedClassifier,
  Estimator,
  LinearRegressor,
  sparseTensor,
  tf,
} from 'tensorhelm';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { assertSame, manifestOf, predictor, ship } from './helpers.js';

const words = 'the quick brown fox jumps over a lazy dog near Zürich and 東京 every day'.split(' ');
const rows = Array.from(randomNumbers(200), (noise, at) => ({
  age: at % 9 === 0 ? null : 20 + ((at * 7) % 50) + noise,
  city: ['Lyon', 'Köln', 'Oslo', null][at % 4],
  joined: `2023-${1 + (at % 12)}-${1 + (at % 28)} ${at % 24}:00`,
  note: Array.from({ length: 6 }, (_, word) => words[(at * (word + 1) + (at >> word)) % words.length]).join(' '),
  churn: noise > 0 ? 'yes' : 'no',
}));
const unseen = [
  { age: 39, city: 'Lyon', joined: '2024-02-29 13:00', note: 'The QUICK fox, ZÜRICH!' },
  { age: '41.5', city: 'Ankara', joined: new Date(0), note: '東京 😀' },
  { age: Number.NaN, city: null, joined: 'NA', note: '' },
  { age: 1e9 },
];

test('a ready-made classifier gives the same rows, errors and types with no Python', async (t) => {
  const model = new DNNLinearCombinedClassifier({ hiddenUnits: [8], progress: false });
  await model.train({ input: Dataset.fromRows(rows, { label: 'churn' }).batch(20) });
  const { shipped, folder } = await ship(model);
  t.deepEqual(readdirSync(folder).sort(), ['manifest.json', 'model.d.ts', 'model.onnx']);
  const { verified, program } = manifestOf(folder);
  t.true(verified.real >= 2 && verified.made >= 2);
  t.true(['StringSplitV2', 'Lookup'].every((op) => program.before.some((step) => step.op === op)));

  const batch = { age: [30], city: ['Oslo'], joined: [''], note: ['dog'] };
  for (const given of [unseen, unseen.slice(0, 1), [], batch, [batch]])
    assertSame(t, await shipped.predict(given), await model.predict(given));
  assertSame(
    t,
    await shipped.predict(unseen, { keys: ['classes'] }),
    await model.predict(unseen, { keys: ['classes'] }),
  );
  for (const call of [
    [[{ agee: 3 }]],
    [[{ age: 'old' }]],
    [[{ joined: 'soon' }]],
    [{ age: [1] }],
    [{ ...batch, age: [[1, 2]] }],
    [null],
    [unseen, { keys: ['class'] }],
  ]) {
    const { name, code, message } = await t.throwsAsync(model.predict(...call));
    await t.throwsAsync(shipped.predict(...call), { name, code, message });
  }

  writeFileSync(
    join(folder, 'use.ts'),
    `import { openModel, type Tensor } from 'tensorhelm/runtime';
    import type { Model } from './model.js';
    const model = await openModel<Model>('.');
    const [row] = await model.predict([{ age: 39, city: 'Lyon' }, { note: null }]);
    export const plain: [string, number[]] = [row.classes, row.probabilities];
    export const ids: Tensor<'int64'> = (await model.predict(${JSON.stringify(batch)})).classIds;
    // @ts-expect-error
    await model.predict([{ agee: 39 }]);
    // @ts-expect-error
    (await model.predict([{ age: 1 }], { keys: ['logits'] }))[0].classes;`,
  );
  const paths = { 'tensorhelm/runtime': [join(root, 'dist/runtime/node.d.ts')] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    paths,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = await execa(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder], {
    reject: false,
  });
  t.is(tsc.stdout, '');
});

test('declared columns of a regressor export from a directory, at a chosen checkpoint', async (t) => {
  const { numeric, bucketized, categorical, crossed } = columns;
  const [ages, city] = [bucketized(numeric('age'), { boundaries: [30, 40.5] }), categorical('city', { oovBuckets: 3 })];
  const featureColumns = [
    ages,
    city,
    crossed([ages, city], { hashBuckets: 50 }),
    categorical('age', { hashBuckets: 9 }),
  ];
  const model = new LinearRegressor({ featureColumns, modelDir: temporaryDirectory(), progress: false });
  const input = Dataset.fromRows(
    rows.map(({ age, city }, at) => ({ age, city, y: at % 7 })),
    { label: 'y' },
  ).batch(20);
  await model.train({ input, steps: 5 });
  await model.saveCheckpoint();
  const given = [{ age: 40.5, city: 'Köln' }, { age: 0.0078125, city: 'Ankara' }, { city: 'Oslo' }];
  const early = await model.predict(given);
  await model.train();
  await model.saveCheckpoint();
  t.notDeepEqual(await model.predict(given), early);
  await model.close();
  const { shipped } = await ship(await Estimator.fromDisk(model.modelDir), { checkpoint: 5 });
  assertSame(t, await shipped.predict(given), early);
});

test('adapted text through masked recurrent and attention layers takes any length', async (t) => {
  const { layers } = tf;
  const network = (text) => {
    const embedded = layers.embedding({ inputDim: 30, outputDim: 4, maskZero: true })(
      layers.textVectorization({ adapt: true })(text),
    );
    const attended = layers.multiHeadAttention({ numHeads: 2, keyDim: 2 })(embedded, embedded);
    return layers.dense({ units: 2, activation: 'gelu' })(layers.gru({ units: 3 })(attended));
  };
  const model = Estimator.fromLayers(network, { loss: 'meanSquaredError', progress: false });
  await model.fit({ input: [rows.slice(0, 8).map(({ note }) => note), Array(8).fill([1, 2])], epochs: 1 });
  const { shipped } = await ship(model);
  for (const given of [['Fox!'], ['ZÜRICH, 東京 and the dog', '', words.join(' ').repeat(3)]]) {
    assertSame(t, await shipped.predict(given), await model.predict(given));
  }
});

test('a text with no words goes through attention and convolution', async (t) => {
  const { layers } = tf;
  const model = await predictor({ dtype: 'string', shape: [] }, (text) => {
    const embedded = layers.embedding({ inputDim: 4, outputDim: 4, maskZero: true })(
      layers.textVectorization({ vocabulary: ['fox'] })(text),
    );
    const attended = layers.multiHeadAttention({ numHeads: 2, keyDim: 2 })(embedded, embedded);
    return layers.globalAveragePooling1d()(layers.conv1d({ filters: 2, kernelSize: 3, padding: 'same' })(attended));
  });
  const { shipped } = await ship(model);
  for (const given of [[''], ['?!', ' '], ['a fox', '']])
    assertSame(t, await shipped.predict(given), await model.predict(given));
  t.deepEqual((await model.predict([''])).toArray(), [[0, 0]]);
});

test('servingInput and keys change what an export takes and gives', async (t) => {
  const spec = {
    x: { dtype: 'float32', shape: [2] },
    tag: { dtype: 'string', shape: [] },
    y: { dtype: 'float32', shape: [] },
  };
  const model = await predictor(spec, ({ x, tag, y }) => {
    const sum = tf.reduceSum(x, { axis: 1 }).add(tf.cast(tf.equal(tag, 'é'), 'float32'));
    return { sum, error: sum.sub(y) };
  });
  const some = await ship(model, { keys: ['sum'] });
  t.deepEqual(await some.shipped.predict([{ x: [1, 2], tag: 'é' }]), [{ sum: 4 }]);

  const servingInput = () => {
    const x = tf.cast(tf.placeholder('bytes', 'uint8', [null, 2]), 'float32');
    return { x, tag: tf.asString(x.at(':', 0)), y: x.at(':', 1) };
  };
  const bytes = await ship(model, { servingInput });
  t.deepEqual(await bytes.shipped.predict([{ bytes: [200, 100] }]), [{ sum: 300, error: 200 }]);

  // { x: [1, 2], tag: 'é' }, serialized.
  const record = Buffer.from('0a220a110a0178120c120a0a080000803f000000400a0d0a0374616712060a040a02c3a9', 'hex');
  const records = await ship(model, { servingInput: 'examples', keys: ['sum'] });
  assertClose(t, (await records.shipped.predict({ examples: [record] })).sum, [4]);
});

test('a model in 16-bit floats runs in float32, and sparse values go in and out', async (t) => {
  const spec = { x: { dtype: 'float32', shape: [3] }, ids: { dtype: 'int64', shape: [null], sparse: true } };
  const outputs = ({ x, ids }) => ({
    dense: tf.layers.dense({ units: 2, name: 'layer' })(x),
    ids,
    filled: tf.sparse.toDense(ids),
  });
  const model = await predictor(spec, outputs, { config: { precision: 'mixed_bfloat16' } });
  await model.setVariable('layer/kernel', [
    [1.001, 0],
    [0, 1],
    [1, 1],
  ]);
  const { shipped } = await ship(model);
  const ids = sparseTensor({ indices: [[0, 1]], values: [7n], denseShape: [1, 3] });
  const result = await shipped.predict({ x: [[1, 2, 3]], ids });
  assertClose(t, result.dense, [4.001, 5]);
  t.deepEqual([result.ids, result.filled.toArray()], [ids, [[0, 7, 0]]]);
});

test('what TensorFlow fails on, an export fails on too', async (t) => {
  const spec = { id: { dtype: 'int32', shape: [] }, tag: { dtype: 'string', shape: [] } };
  const model = await predictor(spec, ({ id, tag }) => [
    tf.gather(tf.constant([10, 20, 30]), id),
    tf.layers.stringLookup({ vocabulary: ['a', 'b'], numOovIndices: 0 })(tag),
  ]);
  const { shipped } = await ship(model);
  t.deepEqual(await shipped.predict([{ id: 2, tag: 'b' }]), [[30, 1]]);
  for (const row of [
    { id: -1, tag: 'a' },
    { id: 3, tag: 'a' },
    { id: 0, tag: 'c' },
  ]) {
    await t.throwsAsync(model.predict([row]), { code: 'RUN_FAILED' });
    await t.throwsAsync(shipped.predict([row]), { code: 'RUN_FAILED' });
  }
});

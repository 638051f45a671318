import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { refuses } from '../helpers/graphs.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { quietly } from './helpers.js';

const { layers } = tf;
const texts = ["It's a cat, a CAT!", 'The dog and the cat.', 'a dog', '', 'Dogs & cats: b a'];
const data = {
  texts,
  words: ['b', 'a', 'c', 'a', 'b'],
  ids: [7, 3, 3, 0, 9],
  rows: tensor(randomNumbers(30), [5, 3, 2]).toArray(),
};
const cases = [
  ['TextVectorization', 'texts', { maxTokens: 6, outputSequenceLength: 5 }],
  ['TextVectorization', 'texts', { outputMode: 'tf_idf', ngrams: 2 }],
  ['TextVectorization', 'texts', { split: 'character', outputMode: 'count' }],
  ['StringLookup', 'words', { maskToken: '', maxTokens: 4 }],
  ['IntegerLookup', 'ids', { maskToken: 0, outputMode: 'one_hot' }],
  ['Normalization', 'rows', {}],
  ['Normalization', 'rows', { axis: 1 }],
  ['Normalization', 'rows', { axis: null }],
  ['Discretization', 'rows', { numBins: 4 }],
];

const predictOnly = (network, options = {}) =>
  new Estimator({ modelFn: (x) => ({ predict: { output: network(x) } }), ...quietly, ...options });

test("each layer learns what Keras's adapt does, however the data is batched", async (t) => {
  const reference = runPython(
    `import json, re, sys, keras, numpy as np, tensorflow as tf
data, cases = json.load(sys.stdin)
results = []
for kind, key, options in cases:
    layer = getattr(keras.layers, kind)(**{re.sub("([A-Z])", r"_\\1", k).lower(): v for k, v in options.items()})
    values = tf.constant(data[key], tf.int64 if key == "ids" else None)
    layer.adapt(values)
    results.append(np.asarray(layer(values)).tolist())
print(json.dumps(results))`,
    [data, cases],
  );
  const made =
    ([kind, key, options]) =>
    (x) =>
      layers[kind[0].toLowerCase() + kind.slice(1)]({ adapt: true, ...options })(x[key]);
  const model = predictOnly((x) => cases.map((each) => made(each)(x)));
  // With a map after it, the batch stays as small as it is.
  await model.setup({
    train: Dataset.fromSlices(data)
      .batch(2)
      .map((batch) => batch)
      .repeat(),
  });
  const [found, expected] = [await model.predict(data), await reference];
  t.deepEqual([found[2].dtype, found[4].dtype], ['float32', 'float32']);
  for (const [index, each] of cases.entries())
    assertClose(t, found[index], expected[index], 1e-5, JSON.stringify(each));
});

test('tokens are counted over many batches, and the later of two that tie comes first', async (t) => {
  // More distinct ids than may wait unmerged. All occur twice, in different batches, and two of them once more.
  const count = 600_000;
  const ids = Int32Array.from({ length: 2 * count + 2 }, (_, at) => at % count);
  const model = predictOnly((x) => layers.integerLookup({ adapt: true, maxTokens: 4 })(x));
  await model.setup({
    train: Dataset.fromSlices(ids)
      .batch(100_000)
      .map((batch) => batch),
  });
  t.deepEqual(await model.vocabulary(), [-1, 1, 0, count - 1]);
});

test('text in any script is lower-cased and split, and its vocabulary can be read back', async (t) => {
  const model = predictOnly((x) => layers.textVectorization({ adapt: true })(x));
  await model.setup({
    train: Dataset.fromSlices(['«ÉTÉ» été\u00a0Été!', 'ПРИВЕТ—привет', '你好。好', 'don’t 👍']).batch(4),
  });
  const vocabulary = await model.vocabulary();
  t.deepEqual(vocabulary, ['', '[UNK]', 'été', '好', 'привет', '👍', '你', 'dont']);
  const [ids] = (await model.predict(["Don't 好你 hiver"])).toArray();
  t.deepEqual(
    ids.map((id) => vocabulary[id]),
    ['dont', '好', '你', '[UNK]'],
  );
});

test('a layer learns from the training part alone, through layers without weights, and only once', async (t) => {
  const modelDir = temporaryDirectory();
  const open = () =>
    Estimator.fromLayers(
      [
        layers.rescaling({ scale: 2 }),
        layers.gaussianNoise({ stddev: 0.9 }),
        layers.normalization({ adapt: true }),
        layers.dense({ units: 1, kernelInitializer: 'ones' }),
      ],
      { loss: 'mse', optimizer: tf.optimizers.sgd({ learningRate: 0 }), modelDir, ...quietly },
    );
  const first = open();
  await first.fit({
    input: [
      [1, 3],
      [0, 0],
    ],
    validation: [[100], [0]],
    epochs: 1,
  });
  await first.close();
  const resumed = open();
  await resumed.fit({
    input: [
      [50, 70],
      [0, 0],
    ],
    epochs: 1,
  });
  const exported = await loadModel(await resumed.exportSavedModel(temporaryDirectory()));
  const reopened = await Estimator.fromDisk(modelDir);
  // As format version 1 has it.
  const file = join(modelDir, 'model.json');
  const { adapted, ...rest } = JSON.parse(readFileSync(file, 'utf8'));
  const learned = adapted.map(({ name, settings, options }) => [`adapt ${name} ${settings}`, options]);
  const older = JSON.stringify({ ...rest, formatVersion: 1, learned });
  writeFileSync(file, older);
  const migrated = await open().predict([5]);
  t.is(readFileSync(file, 'utf8'), older);
  for (const result of [
    migrated,
    await resumed.predict([5]),
    await reopened.predict([5]),
    Object.values(await exported.predict([5]))[0],
  ]) {
    assertClose(t, result, 3);
  }

  // Each example is its own word, so the vocabulary shows which were seen.
  const words = [...'abcdefghij'];
  const lookup = layers.stringLookup({ adapt: true });
  const network = (x) => {
    const ids = lookup(x);
    return layers.embedding({ inputDim: lookup.vocabulary.length, outputDim: 1 })(ids);
  };
  const split = Estimator.fromLayers(network, { loss: 'mse', ...quietly });
  await split.fit({ input: [words, words.map(() => 0)], validationSplit: 0.3, epochs: 1 });
  t.deepEqual((await split.variableValue('embedding/embeddings')).shape, [1 + 7, 1]);
});

test('ids that float32 would round stay apart', async (t) => {
  const model = Estimator.fromLayers(
    [layers.integerLookup({ adapt: true, outputMode: 'one_hot' }), layers.dense({ units: 1 })],
    { loss: 'mse', ...quietly },
  );
  await model.fit({
    input: [
      [16777216, 16777217],
      [0, 1],
    ],
    epochs: 1,
  });
  t.deepEqual(await model.vocabulary(), [-1, 16777217, 16777216]);
});

test('a layer that cannot adapt says why', async (t) => {
  const adapting = () => layers.normalization({ adapt: true });
  const setUp = (network, values) => predictOnly(network).setup({ train: Dataset.fromSlices(values).batch(2) });
  await t.throwsAsync(
    setUp((x) => adapting()(layers.dense({ units: 1 })(x)), [[1]]),
    { message: /no weights/ },
  );
  await t.throwsAsync(
    setUp((x) => adapting()(x), [[Number.NaN]]),
    { code: 'NONFINITE_DATA', message: /"normalization"/ },
  );
  await t.throwsAsync(predictOnly((x) => adapting()(x)).setup({ spec: { dtype: 'float32', shape: [1] } }), {
    message: /needs the training data/,
  });
  await refuses(t, 'OUTSIDE_MODEL', /training data/, () => adapting()([[1]]));
  t.throws(() => layers.normalization({ adapt: true, mean: 0 }), { message: /not both/ });
  t.throws(() => layers.discretization({ adapt: true }), { message: /numBins/ });
});

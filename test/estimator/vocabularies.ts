import test from 'ava';
import { columns, Dataset, DNNClassifier, DNNRegressor, Estimator, tensor, tf } from 'tensorhelm';
import { quiet } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';

const words = ['red', 'green', 'blue'];
const reordered = ['green', 'red', 'blue'];
const data = Dataset.fromSlices({ word: tensor(words), code: tensor(BigInt64Array.of(3n, 4n, 5n)) }).batch(3);

/** Ids, then an embedding with rows to spare, then a head. */
const modelWith = (idsOf) => (features) => {
  const rows = tf.layers.embedding({ inputDim: 8, outputDim: 2, name: 'rows' })(idsOf(features));
  return { predict: { output: tf.layers.dense({ units: 1, name: 'head' })(rows) } };
};
const withLayer = (vocabulary) =>
  modelWith(({ word }) => tf.layers.stringLookup({ vocabulary, name: 'colours' })(word));

async function saved(estimator, train = data) {
  await estimator.setup({ train });
  await estimator.saveCheckpoint();
  await estimator.close();
  return estimator.modelDir;
}
const savedModel = (modelFn) => saved(quiet({ modelFn, modelDir: temporaryDirectory() }));
const setUp = (options) => quiet(options).setup({ train: data });

const kinds = {
  stringLookup: [withLayer, /layer "colours".*"rows\/embeddings".*"green" gives 1 here, but gave 2/],
  textVectorization: [
    (vocabulary) => modelWith(({ word }) => tf.layers.textVectorization({ vocabulary, name: 'text' })(word)),
    /layer "text".*"green" gives 2 here, but gave 3/,
  ],
  integerLookup: [
    (list) => modelWith(({ code }) => tf.layers.integerLookup({ vocabulary: list.map((word) => word.length) })(code)),
    /layer "integer_lookup"/,
  ],
  'a vocabulary table': [
    (vocabulary) => modelWith(({ word }) => tf.lookup.staticVocabularyTable({ vocabulary }).lookup(word)),
    /table of "word" \(at .*vocabularies\.ts:\d+/,
  ],
  'a table from predicted ids to names': [
    (values) => (features) => {
      const logits = tf.layers.dense({ units: 3, name: 'head' })(
        tf.cast(tf.reshape(features.code, [-1, 1]), 'float32'),
      );
      const names = tf.lookup.staticHashTable({ keys: [0, 1, 2], values, defaultValue: '' });
      return { predict: { output: names.lookup(tf.argmax(logits, { axis: 1 })) } };
    },
    /"head\/bias".*0 gives "green" here, but gave "red"/,
  ],
};

for (const [kind, [modelOf, message]] of Object.entries(kinds)) {
  test(`weights are refused where ${kind} has another vocabulary of the same size`, async (t) => {
    const modelDir = await savedModel(modelOf(words));
    await t.throwsAsync(setUp({ modelFn: modelOf(reordered), modelDir }), { code: 'CHECKPOINT_MISMATCH', message });
    await t.throwsAsync(setUp({ modelFn: modelOf(reordered), warmStart: modelDir }), {
      code: 'WARM_START_MISMATCH',
      message,
    });
    // Other params make it another model.json, with the same vocabulary.
    await t.notThrowsAsync(setUp({ modelFn: modelOf(words), modelDir, params: { changed: true } }));
  });
}

test('words may be added at the end, and a warm start may leave out the weights that the ids reach', async (t) => {
  const modelDir = await savedModel(withLayer(words));
  await setUp({ modelFn: withLayer([...words, 'pink']), modelDir });
  await t.throwsAsync(setUp({ modelFn: withLayer(['pink', ...words]), modelDir }), { code: 'CHECKPOINT_MISMATCH' });
  const replaced = withLayer(['red', 'green', 'pink']);
  await t.throwsAsync(setUp({ modelFn: replaced, modelDir }), {
    message: /3 stands for "pink" here, but stood for "blue"/,
  });

  const [old, fresh] = [
    await Estimator.fromDisk(modelDir),
    quiet({ modelFn: replaced, warmStart: { from: modelDir, variables: 'head' } }),
  ];
  await fresh.setup({ train: data });
  t.deepEqual(await fresh.variableValue('head/kernel'), await old.variableValue('head/kernel'));
  await t.throwsAsync(fresh.restoreCheckpoint(old.checkpoints[0]), { code: 'CHECKPOINT_MISMATCH' });
});

test("a ready-made estimator's columns and classes must keep their order", async (t) => {
  const train = Dataset.fromSlices([{ word: tensor(words) }, tensor(['a', 'b', 'a'])]).batch(3);
  const modelDir = temporaryDirectory();
  const open = (vocabulary, classes) => {
    const featureColumns = [columns.categorical('word', { vocabulary })];
    return new DNNClassifier({ hiddenUnits: [2], featureColumns, classes, modelDir, progress: false });
  };
  await saved(open(words, ['a', 'b']), train);
  await t.throwsAsync(open(reordered, ['a', 'b']).setup({ train }), { message: /table of "word".*"green" gives 0/ });
  await t.throwsAsync(open(words, ['b', 'a']).setup({ train }), { message: /"b" gives 0 here, but gave 1/ });
});

test("a Python model's table must keep its order", async (t) => {
  const [file, modelDir] = [new URL('meaning.py', import.meta.url), temporaryDirectory()];
  const open = (params) => Estimator.fromPython({ file, modelFn: 'with_table', modelDir, params });
  const train = Dataset.fromSlices(tensor(words)).batch(3);
  await saved(await open({ words }), train);
  await (await open({ words, changed: true })).setup({ train });
  await t.throwsAsync((await open({ words: reordered })).setup({ train }), {
    code: 'CHECKPOINT_MISMATCH',
    message: /lookup in "with_table".*"rows"/,
  });
});

const still = { optimizer: tf.optimizers.sgd({ learningRate: 0 }), progress: false };

test('a warm start takes the statistics of adapted layers, under any name', async (t) => {
  const scaled = (name, options) => {
    const layers = [
      tf.layers.normalization({ adapt: true, name }),
      tf.layers.dense({ units: 1, kernelInitializer: 'ones' }),
    ];
    return Estimator.fromLayers(layers, { loss: 'mse', ...still, ...options });
  };
  const around = (mean) => [
    [[mean - 1], [mean + 1]],
    [0, 0],
  ];
  const first = scaled('scale', { modelDir: temporaryDirectory() });
  await first.fit({ input: around(0), epochs: 1 });
  for (const [name, warmStart] of [
    ['scale', first.modelDir],
    ['other', first.checkpoints[0].file],
  ]) {
    const warm = scaled(name, { warmStart });
    await warm.fit({ input: around(5), epochs: 1 });
    assertClose(t, await warm.predict([[2]]), 2);
  }
});

test("a warm start takes a ready-made estimator's scaling, and its label's only with the head", async (t) => {
  const rows = (from) =>
    Array.from({ length: 40 }, (_, at) => ({ a: from + at / 2, b: (at % 7) / 3, y: 2 * from + at }));
  const fitted = async (data, options) => {
    const model = new DNNRegressor({ hiddenUnits: [2], progress: false, config: { seed: 1 }, ...options });
    await model.fit({ input: Dataset.fromRows(data, { label: 'y' }), epochs: 1 });
    return (await model.predict([{ a: 10, b: 1 }]))[0].predictions;
  };
  const modelDir = temporaryDirectory();
  const expected = await fitted(rows(0), { modelDir });
  const later = rows(500).map(({ a, b, y }) => ({ b, a, y }));
  assertClose(t, await fitted(later, { ...still, warmStart: modelDir }), expected);
  t.true((await fitted(later, { ...still, warmStart: { from: modelDir, variables: 'dnn' } })) > 900);
});

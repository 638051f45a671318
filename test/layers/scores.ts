// Every metric against scikit-learn, on the model's own predictions and with weights.
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { root, runPython, temporaryDirectory } from '../helpers/processes.js';
import { isWindows } from '../helpers/system.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { quietly } from './helpers.js';

const count = 150;
const uniform = (seed, length = count) =>
  Array.from(randomNumbers(length, seed), (value) => (1000 * Math.abs(value)) % 1);
const w = uniform(1).map((value, at) => (at % 9 === 0 ? 0 : 0.2 + 2 * value));
const rowsOf = (...columns) => columns[0].map((_, at) => columns.map((column) => column[at]));
const noisy = (flags, seed) => uniform(seed, flags.length).map((value, at) => 4 * value - 2.5 + 1.5 * flags[at]);
const yes = uniform(2).map((value) => Number(value < 0.4));
const other = uniform(3).map((value) => Number(value < 0.3));
const ids = uniform(4).map((value) => Math.floor(3 * value));
const hot = (labels, classes) =>
  Array.from({ length: classes }, (_, id) => labels.map((label) => Number(label === id)));
const logitsOf = (columns) => rowsOf(...columns.map((column, at) => noisy(column, 10 + at)));

async function scikitLearn(variables, expressions) {
  const python = join(root, '.venv', isWindows ? 'Scripts/python.exe' : 'bin/python');
  const input = JSON.stringify([variables, expressions]).replaceAll('W)', 'sample_weight=w)');
  return JSON.parse((await execa(python, [join(root, 'test/layers/reference_scores.py')], { input })).stdout);
}

/** A model that only applies `activation`. */
const fixed = (activation, options) =>
  Estimator.fromLayers((x) => activation(x.mul(tf.getVariable('one', { initializer: 1 }))), { ...quietly, ...options });

const m = tf.metrics;
/** `y` is the labels and `p` the probabilities, as Python. */
const ofTwoClasses = (y, p) => {
  const [roc, pr] = ['roc_curve', 'precision_recall_curve'].map(
    (curve) => `${curve}(${y}, ${p}, drop_intermediate=False, W)`,
  );
  const counts = `confusion_matrix(${y}, ${p} > .5, W)`;
  return [
    ['accuracy', `accuracy_score(${y}, ${p} > .5, W)`],
    ['auc', `roc_auc_score(${y}, ${p}, W)`],
    [m.auc({ curve: 'PR' }), `average_precision_score(${y}, ${p}, W)`],
    ['precision', `precision_score(${y}, ${p} > .5, W)`],
    ['recall', `recall_score(${y}, ${p} > .5, W)`],
    [m.recall({ thresholds: 0.7 }), `recall_score(${y}, ${p} > .7, W)`],
    [m.f1Score({ average: 'macro' }), `f1_score(${y}, ${p} > .5, average='macro', W)`],
    ['confusionMatrix', counts],
    ['trueNegatives', `${counts}[0, 0]`],
    ['falsePositives', `${counts}[0, 1]`],
    ['falseNegatives', `${counts}[1, 0]`],
    ['truePositives', `${counts}[1, 1]`],
    ['binaryIou', `jaccard_score(${y}, ${p} > .5, average='macro', W)`],
    [m.precisionAtRecall({ recall: 0.6 }), `best(${pr}[1], .6, ${pr}[0])`],
    [m.recallAtPrecision({ precision: 0.7 }), `best(${pr}[0], .7, ${pr}[1])`],
    [m.sensitivityAtSpecificity({ specificity: 0.8 }), `best(1 - ${roc}[0], .8, ${roc}[1])`],
    [m.specificityAtSensitivity({ sensitivity: 0.8 }), `best(${roc}[1], .8, 1 - ${roc}[0])`],
  ];
};
const mean = (values) => `np.average(${values}, weights=w)`;
const sigmoid = 'special.expit(p[:, 0])';
const oneUnit = (p) => [
  ...ofTwoClasses('y', p),
  ['f1Score', `[f1_score(y, ${p} > .5, W)]`],
  [m.fBetaScore({ beta: 2 }), `[fbeta_score(y, ${p} > .5, beta=2, W)]`],
  ['binaryAccuracy', `accuracy_score(y, ${p} > .5, W)`],
  ['binaryCrossentropy', `log_loss(y, ${p}, W)`],
  [m.meanIou({ numClasses: 2 }), `jaccard_score(y, ${p} > .5, average='macro', W)`],
  [m.iou({ numClasses: 2, targetClassIds: [1] }), `jaccard_score(y, ${p} > .5, W)`],
];
const chosen = 'y.argmax(1), p.argmax(1)';
const covariance = 'np.cov(y, p[:, 0], aweights=w, ddof=0)';

const cases = [
  {
    activation: tf.identity,
    loss: tf.losses.binaryCrossentropy({ fromLogits: true }),
    data: [logitsOf([yes]), yes],
    metrics: [...oneUnit(sigmoid), [m.binaryAccuracy({ threshold: 0 }), 'accuracy_score(y, p > 0, W)']],
    added: [m.precision, `precision_score(y, p > 0, W)`],
  },
  {
    activation: tf.sigmoid,
    loss: 'binaryCrossentropy',
    data: [logitsOf([yes]), yes],
    metrics: [
      ['f1Score', '[f1_score(y, p > .5, W)]'],
      ['hinge', 'hinge_loss(y, p[:, 0], W)'],
      ['squaredHinge', mean('(1 - (2 * y - 1) * p[:, 0]) ** 2')],
    ],
  },
  {
    activation: tf.nn.softmax,
    loss: 'categoricalCrossentropy',
    data: [logitsOf(hot(yes, 2)), rowsOf(...hot(yes, 2))],
    metrics: [
      ...ofTwoClasses('y[:, 1]', 'p[:, 1]'),
      ['f1Score', `f1_score(${chosen}, average=None, W)`],
      [m.precision({ classId: 0 }), `precision_score(${chosen}, pos_label=0, W)`],
      ['categoricalAccuracy', `accuracy_score(${chosen}, W)`],
      ['categoricalCrossentropy', 'log_loss(y, p, W)'],
      ['klDivergence', 'log_loss(y, p, W)'],
      ['categoricalHinge', mean('1 + ((1 - 2 * y) * p).sum(1)')],
      ['cosineSimilarity', mean('np.diag(pairwise.cosine_similarity(y, p))')],
      [m.topKCategoricalAccuracy({ k: 1 }), `accuracy_score(${chosen}, W)`],
      [m.oneHotMeanIou({ numClasses: 2 }), `jaccard_score(${chosen}, average='macro', W)`],
      [m.oneHotIou({ numClasses: 2, targetClassIds: [1] }), `jaccard_score(${chosen}, W)`],
    ],
    added: [m.auc, 'roc_auc_score(y[:, 1], p[:, 1], W)'],
  },
  {
    activation: tf.identity,
    loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
    data: [logitsOf(hot(ids, 3)), ids],
    metrics: [
      ['sparseCategoricalAccuracy', 'accuracy_score(y, p.argmax(1), W)'],
      ['sparseCategoricalCrossentropy', 'log_loss(y, special.softmax(p, 1), W)'],
      [m.sparseTopKCategoricalAccuracy({ k: 2 }), 'top_k_accuracy_score(y, p, k=2, W)'],
      [m.f1Score({ average: 'weighted' }), "f1_score(y, p.argmax(1), average='weighted', W)"],
      ['auc', "roc_auc_score(np.eye(3)[y], special.softmax(p, 1), average='micro', W)"],
      [m.meanIou({ numClasses: 3, sparseYPred: false }), "jaccard_score(y, p.argmax(1), average='macro', W)"],
    ],
  },
  {
    activation: tf.sigmoid,
    loss: 'binaryCrossentropy',
    data: [logitsOf([yes, other]), rowsOf(yes, other)],
    metrics: [
      ['precision', "precision_score(y, p > .5, average='micro', W)"],
      ['f1Score', 'f1_score(y, p > .5, average=None, W)'],
      [m.f1Score({ average: 'micro' }), "f1_score(y, p > .5, average='micro', W)"],
      [m.auc({ multiLabel: true }), 'roc_auc_score(y, p, W)'],
    ],
  },
  {
    activation: tf.identity,
    loss: 'mse',
    // The mean is large beside the variance.
    data: [noisy(ids, 5).map((value) => [4096 + value]), ids.map((id) => 4096 + id)],
    metrics: [
      ['meanAbsoluteError', 'mean_absolute_error(y, p, W)'],
      ['meanSquaredError', 'mean_squared_error(y, p, W)'],
      ['rootMeanSquaredError', 'root_mean_squared_error(y, p, W)'],
      ['meanAbsolutePercentageError', '100 * mean_absolute_percentage_error(y, p, W)'],
      ['meanSquaredLogarithmicError', 'mean_squared_log_error(y, p, W)'],
      ['r2Score', 'r2_score(y, p, W)'],
      ['logCoshError', mean('np.log(np.cosh(y - p[:, 0]))')],
      ['poisson', mean('p[:, 0] - y * np.log(p[:, 0])')],
      ['pearsonCorrelation', `${covariance}[0, 1] / np.diag(${covariance}).prod() ** .5`],
      ['concordanceCorrelation', `2 * ${covariance}[0, 1] / (np.trace(${covariance}) + ${mean('y - p[:, 0]')} ** 2)`],
    ],
  },
];

function assertScores(t, actual, expected) {
  for (const [name, value] of Object.entries(expected)) {
    assertClose(t, actual[name], value, 1e-5 * Math.max(1, ...[value].flat(2).map(Math.abs)), name);
  }
}

test("every metric is scikit-learn's, with the weights of the examples", async (t) => {
  const nameOf = (metric) => metric.metricName ?? metric;
  const named = new Set(cases.flatMap(({ metrics }) => metrics.map(([metric]) => nameOf(metric))));
  t.deepEqual(
    Object.keys(m).filter((name) => !named.has(name)),
    ['mean', 'sum'],
  );

  const [variables, expressions, actual] = [{ w }, {}, {}];
  for (const [at, { activation, loss, data, metrics, added }] of cases.entries()) {
    const byName = (part) =>
      Object.fromEntries(metrics.map((row, place) => [`${at}_${place}_${nameOf(row[0])}`, row[part]]));
    const model = fixed(activation, { loss, metrics: byName(0) });
    const batches = Dataset.fromSlices([...data, w].map((values) => tensor(values))).batch(64);
    await model.setup({ train: batches });
    // The first evaluation must leave nothing behind.
    const options = added && { metrics: { [`${at}_added`]: { metricFn: added[0] } } };
    await model.evaluate(batches.take(1), options);
    Object.assign(actual, await model.evaluate(batches, options));
    Object.assign(variables, { [`y${at}`]: data[1], [`p${at}`]: (await model.predict(data[0])).toArray() });
    for (const [name, code] of Object.entries({ ...byName(1), ...(added && { [`${at}_added`]: added[1] }) })) {
      expressions[name] = code.replace(/\b[yp]\b/g, `$&${at}`);
    }
    await model.close();
  }
  assertScores(t, actual, await scikitLearn(variables, expressions));
});

test('AUC holds for probabilities near 0, near 1, in a narrow range, with ties, and for very many', async (t) => {
  const y = uniform(6, 200_000).map((value) => Number(value < 0.05));
  const x = noisy(y, 7).map(Math.fround);
  const shapes = {
    small: (value) => Math.exp(value - 12),
    large: (value) => 1 - Math.exp(-value - 9),
    narrow: (value) => 0.3 + value / 1e4,
    tied: (value) => Math.round(value + 3) / 10,
  };
  const model = fixed(tf.identity, { loss: 'mse', metrics: { roc: 'auc', pr: m.auc({ curve: 'PR' }) } });
  await model.setup({
    spec: [
      { dtype: 'float32', shape: [1] },
      { dtype: 'float32', shape: [] },
    ],
  });
  const [variables, expressions, actual] = [{ y }, {}, {}];
  const sets = Object.entries(shapes).map(([name, shape]) => [name, x.slice(0, 2000).map(shape)]);
  for (const [name, scores] of [...sets, ['many', x.map(shapes.small)]]) {
    const [p, { length }] = [Float32Array.from(scores), scores];
    const data = Dataset.fromSlices([tensor(p, [length, 1]), tensor(Float32Array.from(y.slice(0, length)))]);
    const { roc, pr } = await model.evaluate(data.batch(1500));
    Object.assign(actual, { [`${name} ROC`]: roc, [`${name} PR`]: pr });
    variables[name] = [...p];
    expressions[`${name} ROC`] = `roc_auc_score(y[:${length}], ${name})`;
    expressions[`${name} PR`] = `average_precision_score(y[:${length}], ${name})`;
  }
  for (const [name, value] of Object.entries(await scikitLearn(variables, expressions))) {
    assertClose(t, actual[name], value, name.startsWith('many') ? 1e-4 : 1e-7, name);
  }
  await model.close();
});

test('equal outputs tie wherever they are in a batch', async (t) => {
  const models = [
    [tf.sigmoid, 'binaryCrossentropy', (value) => [value]],
    [tf.nn.softmax, 'sparseCategoricalCrossentropy', (value) => [0, value]],
  ];
  for (const [activation, loss, row] of models) {
    const model = fixed(activation, { loss, metrics: ['auc'] });
    const dataOf = (value) => Dataset.fromSlices([tensor(yes.map(() => row(value))), tensor(yes)]).batch(37);
    await model.setup({ train: dataOf(0) });
    for (const value of noisy(yes, 8).slice(0, 12)) t.is((await model.evaluate(dataOf(value))).auc, 0.5);
    await model.close();
  }
});

test("a Keras model's metrics heed weights and logits", async (t) => {
  const path = join(temporaryDirectory(), 'logits.keras');
  await runPython(
    `import json, sys, keras
model = keras.Sequential([keras.Input([1]), keras.layers.Dense(1, kernel_initializer="ones")])
metrics = ["accuracy", keras.metrics.AUC(), keras.metrics.Precision(), keras.metrics.F1Score(), "mae"]
model.compile("sgd", keras.losses.BinaryCrossentropy(from_logits=True), metrics=metrics)
model.save(json.load(sys.stdin))
print(0)`,
    path,
  );
  const model = await Estimator.fromKeras(path, quietly);
  const p = logitsOf([yes]);
  const batches = Dataset.fromSlices([p, rowsOf(yes), w].map((values) => tensor(values))).batch(64);
  await model.setup({ train: batches });
  const options = { metrics: { added: { metricFn: m.meanSquaredError } } };
  await model.evaluate(batches.take(1), options);
  const expressions = {
    accuracy: 'accuracy_score(y, p > 0, W)',
    auc: 'roc_auc_score(y, p, W)',
    precision: 'precision_score(y, p > 0, W)',
    f1_score: '[f1_score(y, p > 0, W)]',
    mae: 'mean_absolute_error(y, 1 / (1 + np.exp(-p)), W)',
    added: 'mean_squared_error(y, p, W)',
  };
  assertScores(t, await model.evaluate(batches, options), await scikitLearn({ y: yes, p, w }, expressions));
  await model.close();
});

test('classWeight weighs each pixel of a mask, and refuses rows with several classes or none', async (t) => {
  const lossOf = async (labels, shape, loss = 'binaryCrossentropy') => {
    const input = [new Float32Array(labels.length), Float32Array.from(labels)].map((values) => tensor(values, shape));
    return (await fixed(tf.sigmoid, { loss }).fit({ input, epochs: 1, classWeight: { 1: 9 } }))[0].loss;
  };
  assertClose(t, await lossOf([1, 1, 0, 1], [1, 2, 2, 1]), 7 * Math.LN2);
  assertClose(t, await lossOf([0, 1, 1, 0], [2, 2]), 5 * Math.LN2);
  const refusal = { code: 'INVALID_OPTION', message: /"classWeight" needs/ };
  await t.throwsAsync(lossOf([1, 1, 0, 1], [1, 2, 2]), refusal);
  await t.throwsAsync(lossOf([0, 0, 0, 0, 1, 0], [2, 3]), refusal);
  await t.throwsAsync(lossOf([1, 0], [1, 2, 1], 'dice'), refusal);
});

test('an error beside a loss on logits is that of the probabilities', async (t) => {
  const loss = tf.losses.binaryCrossentropy({ fromLogits: true });
  const model = fixed(tf.identity, { loss, metrics: ['mse', 'mae'] });
  const data = Dataset.fromSlices([tensor([[Math.log(3)], [0]]), tensor([1, 0])]).batch(2);
  await model.setup({ train: data });
  const { mse, mae } = await model.evaluate(data);
  assertClose(t, [mse, mae], [(0.25 ** 2 + 0.5 ** 2) / 2, (0.25 + 0.5) / 2]);
});

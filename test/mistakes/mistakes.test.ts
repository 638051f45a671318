import { cpSync } from 'node:fs';
import test from 'ava';
import { Dataset, Estimator, loadModel, Session, tensor, tf } from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { here } from '../helpers/graphs.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';

const x = tensor(randomNumbers(24), [8, 3]);
const rows = (y, more = {}) => Dataset.fromSlices({ x, y: Float32Array.from(y), ...more }).batch(4);
const binary = [0, 1, 0, 1, 1, 0, 0, 1];
const dense = (units, activation?) => tf.layers.dense({ units, activation });
const sparse = tf.losses.sparseCategoricalCrossentropy;
const { binaryCrossentropy } = tf.losses;

/** The code and the line of the error that `action` ends with, if any. */
async function refusalOf(action) {
  try {
    await action();
  } catch ({ code, message }) {
    return `${code} ${/\n {4}at (.+:\d+:)\d+$/m.exec(message)?.[1] ?? message}`;
  }
}

const estimatorOf = (lossOf, config = {}) =>
  new Estimator({
    progress: false,
    config: { seed: 1, ...config },
    modelFn(features) {
      const loss = lossOf(features);
      return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) }, evaluation: { loss } };
    },
  });

/** Builds a model on that loss. If `input` is given, it trains and evaluates, which must end alike. */
async function verdictOn(t, lossOf, input?, config = {}) {
  const estimator = estimatorOf(lossOf, config);
  const verdict = await refusalOf(() =>
    input ? estimator.train({ input }) : estimator.setup({ train: rows(binary) }),
  );
  if (input) t.is(await refusalOf(() => estimator.evaluate(input)), verdict);
  await estimator.close();
  return verdict;
}

/** `cases` is a list of a line and a loss that is made on it. */
async function refusesEach(t, code, cases) {
  for (const [line, lossOf, ...rest] of cases) t.is(await verdictOn(t, lossOf, ...rest), `${code} ${line}`);
}

const disguised = (p) => tf.cast(tf.identity(tf.layers.dropout({ rate: 0.5 })(tf.reshape(p, [-1, 2]))), 'float64');
const bySteps = (layer, x) => tf.layers.timeDistributed({ layer })(tf.expandDims(x, 1)).at(':', 0);
const dot = (a, b) => tf.layers.dot({ axes: 1 })([a, b]);
const rowSums = (x) => tf.reduceSum(x, { axis: 1, keepdims: true });
const inBranch = (x, lossOf) =>
  tf.cond(
    tf.greater(x.dim(0), 0),
    () => lossOf(x),
    () => tf.zeros([]),
  );
const logits = { fromLogits: true };

test.serial('probabilities that are taken for logits', (t) =>
  refusesEach(t, 'PROBABILITIES_AS_LOGITS', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: disguised(dense(2, 'softmax')(x)), ...logits })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: tf.layers.softmax()(dense(2)(x)), ...logits })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: bySteps(dense(2, 'softmax'), x), ...logits })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: tf.sigmoid(dense(1)(x)), ...logits })],
    [here(), ({ x }) => tf.reduceMean(tf.nn.softmaxCrossEntropyWithLogits(x, tf.nn.softmax(dense(3)(x))))],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: tf.layers.softmax()(dense(2, 'softmax')(x)) })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: tf.sigmoid(dense(1, 'sigmoid')(x)) })],
  ]),
);

test.serial('logits that are taken for probabilities', (t) =>
  refusesEach(t, 'LOGITS_AS_PROBABILITIES', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: disguised(dense(2)(x)) })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'relu')(x) })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: tf.matmul(x, tf.getVariable('w', { shape: [3, 2] })) })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'tanh')(x) })],
    // Only the values can show this one.
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: tf.square(dense(1)(x)).sub(1) }), rows(binary)],
  ]),
);

test.serial('a softmax over one unit', (t) =>
  refusesEach(t, 'SOFTMAX_OF_ONE_UNIT', [
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'softmax')(x) })],
    [here(), ({ x }) => tf.reduceMean(tf.nn.softmax(tf.reshape(dense(3)(x), [-1, 1, 3]), { axis: 1 }))],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: dense(1)(x), ...logits })],
  ]),
);

test.serial('binary labels outside 0 to 1, in any batch and under XLA too', (t) => {
  const [late, signed] = [rows([0, 1, 0, 1, 1, 0, 0, 2]), rows(binary.map((label) => 2 * label - 1))];
  const sigmoidLoss = tf.nn.sigmoidCrossEntropyWithLogits;
  return refusesEach(t, 'LABELS_OUT_OF_RANGE', [
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'sigmoid')(x) }), late],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1)(x), ...logits }), late, { xla: true }],
    [here(), ({ x, y }) => tf.reduceMean(sigmoidLoss(y, dense(1)(x).at(':', 0))), signed],
    [here(), ({ x, y }) => tf.losses.hinge({ labels: y, predictions: dense(1)(x) }), late],
    [here(), ({ x, y }) => inBranch(dense(1)(x), (predictions) => tf.losses.hinge({ labels: y, predictions })), late],
  ]);
});

test.serial('a batch with such a label changes no weight', async (t) => {
  for (const config of [{}, { xla: true }]) {
    const lossOf = ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'sigmoid')(x) });
    const [estimator, input] = [estimatorOf(lossOf, config), rows(binary.map((label) => label * 2.5))];
    await estimator.setup({ train: input });
    const before = await estimator.variableValue('dense/kernel');
    await t.throwsAsync(estimator.train({ input }), { code: 'LABELS_OUT_OF_RANGE', message: /include 2\.5\./ });
    t.deepEqual((await estimator.variableValue('dense/kernel')).data, before.data);
    await estimator.close();
  }
});

test.serial('[n] against [n, 1] inside a loss', (t) =>
  refusesEach(t, 'ACCIDENTAL_BROADCAST', [
    [here(), ({ x, y }) => tf.reduceMean(tf.square(dense(1)(x).sub(y)))],
    [here(), ({ x, y }) => tf.reduceMean(tf.math.squaredDifference(tf.reshape(y, [-1, 1]), dense(2)(x).at(':', 0)))],
    [here(), ({ x, y }) => tf.reduceMean(dot(x, dense(3)(x)).mul(y))],
    [here(), ({ x, y }) => tf.reduceMean(rowSums(dense(3)(x)).sub(y))],
  ]),
);

test.serial('correct losses are not refused', async (t) => {
  const input = rows(binary, { padded: Float32Array.of(0, 1, -1, 1, -1, 0, 0, 1) });
  const everyCase = ({ x, y, padded }) => {
    const [scores, p, embedded] = [dense(1)(x), dense(2, 'softmax')(x), dense(3)(x)];
    const [score, isReal] = [tf.reshape(scores, [-1]), tf.cast(tf.greaterEqual(padded, 0), 'float32')];
    const norms = (rows, keepdims) => tf.reduceSum(tf.square(rows), { axis: 1, keepdims });
    const keys = tf.expandDims(embedded, 1);
    const terms = [
      sparse({ labels: y, predictions: disguised(p) }),
      sparse({ labels: y, predictions: bySteps(dense(2, 'softmax'), x) }),
      sparse({ labels: y, predictions: tf.math.log(p), ...logits }),
      sparse({ labels: y, predictions: dense(2)(dense(2, 'sigmoid')(x)), ...logits }),
      sparse({ labels: y, predictions: p.mul(0.9).add(0.05) }),
      binaryCrossentropy({ labels: y.mul(0.9), predictions: tf.clipByValue(scores, 0, 1) }),
      binaryCrossentropy({ labels: y, predictions: dense(1, 'hardSigmoid')(x) }),
      binaryCrossentropy({ labels: padded, predictions: scores, weights: isReal, ...logits }),
      tf.nn.sigmoidCrossEntropyWithLogits(padded, score).mul(isReal),
      binaryCrossentropy({ labels: y, predictions: tf.tanh(scores).mul(0.5).add(0.5) }),
      binaryCrossentropy({ labels: y, predictions: tf.tanh(tf.nn.relu(scores)) }),
      binaryCrossentropy({ labels: y, predictions: scores.add(tf.stopGradient(tf.sigmoid(scores).sub(scores))) }),
      binaryCrossentropy({ labels: y, predictions: tf.sigmoid(scores).add(-0.5), ...logits }),
      binaryCrossentropy({ labels: padded, predictions: scores, ...logits }).mul(0),
      tf.losses.categoricalCrossentropy({ labels: p, predictions: tf.exp(dense(2)(x)).add(1) }),
      tf.nn.softmax(tf.matmul(keys, keys, { transposeB: true })),
      tf.losses.hinge({ labels: y.mul(2).sub(1), predictions: scores }),
      tf.losses.meanSquaredError({ labels: y, predictions: scores }),
      tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 2 })(keys, keys, { returnAttentionScores: true })[1],
      tf.expandDims(score, 1).sub(y),
      score.at(':', 'newaxis').sub(score),
      scores.sub(score),
      tf.reshape(y, [-1, 1]).sub(y.mul(2)),
      scores.sub(tf.cast(tf.range(x.dim(0)), 'float32')),
      norms(embedded, true)
        .add(norms(x, false))
        .sub(tf.matmul(embedded, x, { transposeB: true }).mul(2)),
      tf.reduceMin(tf.abs(scores.sub(y)), { axis: 1 }),
    ];
    return tf.addN(terms.map((term) => tf.reduceMean(term)));
  };
  t.is(await verdictOn(t, everyCase, input), undefined);
});

test.serial('the padding under a mask may have any label', async (t) => {
  const input = Dataset.fromSlices({ ids: tensor([[1, 2, 0]], [1, 3], 'int32'), y: [[0, 1, -1]] }).batch(1);
  const embed = () => tf.layers.embedding({ inputDim: 3, outputDim: 2, maskZero: true });
  const loss = ({ ids, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'sigmoid')(embed()(ids)) });
  t.is(await verdictOn(t, loss, input), undefined);
});

test.serial('a session is checked too', async (t) => {
  const build = () => ({ loss: binaryCrossentropy({ labels: [1, 2], predictions: [0.5, 0.5] }) });
  const line = here(-1);
  const session = await Session.create(build);
  t.is(await refusalOf(() => session.run('loss')), `LABELS_OUT_OF_RANGE ${line}`);
  await session.close();
});

test.serial('models from Keras are checked, as layers and as estimators', async (t) => {
  const sidecar = chooseSidecar();
  const [keras, builtins] = await Promise.all([sidecar.python('keras'), sidecar.python('builtins')]);
  const make = await builtins.eval(
    `lambda k, units, activation, loss: (
      m := k.Sequential([k.Input([3]), k.layers.Dense(units, activation)]), m.compile("sgd", eval(loss)))[0]`,
    {},
  );
  const softmax = await make(keras, 2, 'softmax', 'k.losses.SparseCategoricalCrossentropy(from_logits=True)');
  const head = (x) => tf.layers.pretrained(softmax, { trainable: true, name: 'head' })(x);
  await refusesEach(t, 'PROBABILITIES_AS_LOGITS', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: head(x), ...logits })],
  ]);
  t.is(await verdictOn(t, ({ x, y }) => sparse({ labels: y, predictions: head(x) })), undefined);

  const sigmoid = await make(keras, 1, 'sigmoid', '"binary_crossentropy"');
  for (const [model, labels, code] of [
    [softmax, binary, 'PROBABILITIES_AS_LOGITS'],
    [await make(keras, 1, null, '"binary_crossentropy"'), binary, 'LOGITS_AS_PROBABILITIES'],
    [await make(keras, 1, 'softmax', '"binary_crossentropy"'), binary, 'SOFTMAX_OF_ONE_UNIT'],
    [sigmoid, binary.map((label) => label + 1), 'LABELS_OUT_OF_RANGE'],
    [sigmoid, binary],
  ]) {
    const [line, estimator] = [here(), await Estimator.fromKeras(model, { progress: false })];
    const input = Dataset.fromSlices([x, Float32Array.from(labels)]).batch(4);
    t.is(await refusalOf(() => estimator.train({ input })), code && `${code} ${line}`);
    t.is(await refusalOf(() => estimator.evaluate(input)), code && `${code} ${line}`);
    await estimator.close();
  }

  const [modelDir, labelled] = [temporaryDirectory(), (y) => Dataset.fromSlices([x, Float32Array.from(y)]).batch(4)];
  const trained = await Estimator.fromKeras(sigmoid, { modelDir, progress: false });
  await trained.fit({ input: labelled(binary), epochs: 1 });
  await trained.close();
  const reopened = await Estimator.fromDisk(modelDir, { progress: false });
  await t.throwsAsync(reopened.evaluate(labelled(binary.map((label) => label + 1))), { code: 'LABELS_OUT_OF_RANGE' });
  await reopened.close();
});

test.serial('metrics are checked, and know of the logits that a loss takes', async (t) => {
  const input = Dataset.fromSlices([x, Float32Array.from(binary)]).batch(4);
  for (const [loss, code] of [['hinge'], ['mse', 'LOGITS_AS_PROBABILITIES']] as const) {
    const estimator = Estimator.fromLayers([dense(1)], { loss, metrics: ['auc'], progress: false });
    t.is((await refusalOf(() => estimator.fit({ input, validation: input, epochs: 1 })))?.split(' ')[0], code);
    await estimator.close();
  }
});

test.serial('the loss of a Python model function is checked', async (t) => {
  const input = Dataset.fromSlices([x, Float32Array.from(binary)]).batch(4);
  for (const [modelFn, code] of [
    ['softmax_twice', 'PROBABILITIES_AS_LOGITS'],
    ['sigmoid_twice', 'PROBABILITIES_AS_LOGITS'],
    ['column_and_vector', 'ACCIDENTAL_BROADCAST'],
    ['nearest_label'],
  ]) {
    const estimator = await Estimator.fromPython({ file: 'test/mistakes/models.py', modelFn, progress: false });
    t.is((await refusalOf(() => estimator.train({ input })))?.split(' ')[0], code);
    await estimator.close();
  }
});

test.serial('a model that was saved with mistakes predicts, and neither trains nor is evaluated', async (t) => {
  const modelDir = temporaryDirectory();
  cpSync('test/fixtures/mistaken', modelDir, { recursive: true });
  const layers = [tf.layers.masking(), tf.layers.flatten(), dense(2), (x) => tf.round(x), dense(2)];
  const options = { loss: 'sparseCategoricalCrossentropy', modelDir, progress: false } as const;
  // As release 0.2.0 predicted it.
  const [example, expected] = [[[[1], [2]]], [[3.529657, 0.132205]]];
  for (const open of [
    () => Estimator.fromDisk(modelDir, { progress: false }),
    () => Estimator.fromLayers(layers, options),
  ]) {
    const estimator = await open();
    assertClose(t, await estimator.predict(example), expected);
    const input = Dataset.fromSlices([tensor(example), Float32Array.of(0)]).batch(1);
    await t.throwsAsync(estimator.evaluate(input), { code: 'LOGITS_AS_PROBABILITIES' });
    await t.throwsAsync(estimator.train({ input }), { code: 'LOGITS_AS_PROBABILITIES' });
    await estimator.exportSavedModel(`${temporaryDirectory()}/export`);
    await estimator.close();
  }
  const loaded = await loadModel(modelDir);
  assertClose(t, Object.values(await loaded.predict(example))[0], expected);
  await loaded.close();
});

test.serial('parts of one shuffle are refused, and a sample is not', async (t) => {
  const numbers = () => Dataset.fromSlices(Int32Array.of(1, 2, 3, 4, 5));
  const batches = numbers()
    .shuffle(5)
    .map((value) => value.add(1))
    .batch(1);
  const [line, threeWays] = [here(), () => [batches.take(3), batches.skip(3).take(1), batches.skip(4)]];
  t.is(await refusalOf(threeWays), `SHUFFLE_LEAK ${line}`);
  const [source, other, anew] = [numbers(), numbers().shuffle(5), () => numbers().shuffle(5)];
  for (const cut of [
    () => [source.shuffle(5, { seed: 1 }).skip(4), source.shuffle(5, { seed: 1 }).take(4)],
    () => [anew().take(2), anew().skip(2)],
    () => [other.take(4), other.batch(2).skip(2)],
    () => numbers().shuffle(5).batch(1).shard(2, 0),
  ]) {
    t.throws(cut, { code: 'SHUFFLE_LEAK' });
  }

  const cuts = (dataset) => [dataset.take(3), dataset.skip(3)];
  const [sampled, twice] = [numbers().shuffle(5), numbers().shuffle(5)];
  const correct = () => [
    [sampled.take(1), sampled.take(2)],
    [twice.skip(1).take(1), twice.skip(1).take(1)],
    numbers().shard(2, 0).shuffle(5),
    numbers().shuffle(5).shard(1, 0),
    cuts(numbers()).map((part) => part.shuffle(5)),
    cuts(numbers().shuffle(5).cache()),
    cuts(numbers().shuffle(5).repeat()),
    numbers().shuffle(5).split(0.5),
  ];
  t.notThrows(correct);
});

test.serial('the labels of every replica are checked', async (t) => {
  const estimator = Estimator.fromLayers([dense(1, 'sigmoid')], {
    loss: 'binaryCrossentropy',
    progress: false,
    session: { cpuDevices: 2 },
    config: { distribute: { strategy: 'mirrored' } },
  });
  const input = Dataset.fromSlices([x, Float32Array.of(0, 1, 0, 1, 1, 0, 0, 2)]).batch(8);
  await t.throwsAsync(estimator.train({ input }), { code: 'LABELS_OUT_OF_RANGE' });
  await estimator.close();
});

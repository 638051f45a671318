import test from 'ava';
import { Dataset, Estimator, Session, tensor, tf } from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { warningsDuring } from '../data/helpers.js';
import { here } from '../helpers/graphs.js';
import { randomNumbers } from '../helpers/values.js';

const x = tensor(randomNumbers(24), [8, 3]);
const rows = (y, more = {}) => Dataset.fromSlices({ x, y: Float32Array.from(y), ...more }).batch(4);
const binary = [0, 1, 0, 1, 1, 0, 0, 1];
const dense = (units, activation?) => tf.layers.dense({ units, activation });
const sparse = tf.losses.sparseCategoricalCrossentropy;
const { binaryCrossentropy } = tf.losses;

/** Each warning as its code and its line. */
const summarize = (warnings) =>
  warnings.map(({ code, message }) => `${code} ${/\n {4}at (.+:\d+:)\d+$/.exec(message)?.[1]}`);

/** Builds a model on that loss, and trains it if `input` is given. */
async function warningsOf(lossOf, input?, config = {}) {
  const estimator = new Estimator({
    progress: false,
    config: { seed: 1, ...config },
    modelFn(features) {
      const loss = lossOf(features);
      return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) }, evaluation: { loss } };
    },
  });
  const warnings = await warningsDuring(async () => {
    if (!input) return estimator.setup({ train: rows(binary) });
    await estimator.train({ input });
    await estimator.train({ input });
  });
  await estimator.close();
  return summarize(warnings);
}

/** `cases` is a list of a line and a loss that is made on it. */
async function warnsOf(t, code, cases) {
  for (const [line, lossOf, ...rest] of cases) t.deepEqual(await warningsOf(lossOf, ...rest), [`${code} ${line}`]);
}

const disguised = (p) => tf.cast(tf.identity(tf.layers.dropout({ rate: 0.5 })(tf.reshape(p, [-1, 2]))), 'float64');
const bySteps = (layer, x) => tf.layers.timeDistributed({ layer })(tf.expandDims(x, 1)).at(':', 0);
const dot = (a, b) => tf.layers.dot({ axes: 1 })([a, b]);
const rowSums = (x) => tf.reduceSum(x, { axis: 1, keepdims: true });
const logits = { fromLogits: true };

test.serial('probabilities that are taken for logits', (t) =>
  warnsOf(t, 'PROBABILITIES_AS_LOGITS', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: disguised(dense(2, 'softmax')(x)), ...logits })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: tf.layers.softmax()(dense(2)(x)), ...logits })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: bySteps(dense(2, 'softmax'), x), ...logits })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: tf.sigmoid(dense(1)(x)), ...logits })],
    [here(), ({ x }) => tf.reduceMean(tf.nn.softmaxCrossEntropyWithLogits(x, tf.nn.softmax(dense(3)(x))))],
  ]),
);

test.serial('logits that are taken for probabilities', (t) =>
  warnsOf(t, 'LOGITS_AS_PROBABILITIES', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: disguised(dense(2)(x)) })],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'relu')(x) })],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: tf.matmul(x, tf.getVariable('w', { shape: [3, 2] })) })],
    // Only the values can show this one.
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: tf.square(dense(1)(x)).sub(1) }), rows(binary)],
  ]),
);

test.serial('a softmax over one unit', (t) =>
  warnsOf(t, 'SOFTMAX_OF_ONE_UNIT', [
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'softmax')(x) })],
    [here(), ({ x }) => tf.reduceMean(tf.nn.softmax(tf.reshape(dense(3)(x), [-1, 1, 3]), { axis: 1 }))],
    [here(), ({ x, y }) => sparse({ labels: y, predictions: dense(1)(x), ...logits })],
  ]),
);

test.serial('binary labels outside 0 to 1, in any batch and under XLA too', (t) => {
  const [late, signed] = [rows([0, 1, 0, 1, 1, 0, 0, 2]), rows(binary.map((label) => 2 * label - 1))];
  const sigmoidLoss = tf.nn.sigmoidCrossEntropyWithLogits;
  return warnsOf(t, 'LABELS_OUT_OF_RANGE', [
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'sigmoid')(x) }), late],
    [here(), ({ x, y }) => binaryCrossentropy({ labels: y, predictions: dense(1)(x), ...logits }), late, { xla: true }],
    [here(), ({ x, y }) => tf.reduceMean(sigmoidLoss(y, dense(1)(x).at(':', 0))), signed],
    [here(), ({ x, y }) => tf.losses.hinge({ labels: y, predictions: dense(1)(x) }), late],
  ]);
});

test.serial('[n] against [n, 1] inside a loss', (t) =>
  warnsOf(t, 'ACCIDENTAL_BROADCAST', [
    [here(), ({ x, y }) => tf.reduceMean(tf.square(dense(1)(x).sub(y)))],
    [here(), ({ x, y }) => tf.reduceMean(tf.math.squaredDifference(tf.reshape(y, [-1, 1]), dense(2)(x).at(':', 0)))],
    [here(), ({ x, y }) => tf.reduceMean(dot(x, dense(3)(x)).mul(y))],
    [here(), ({ x, y }) => tf.reduceMean(rowSums(dense(3)(x)).sub(y))],
  ]),
);

test.serial('correct losses stay silent', async (t) => {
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
  t.deepEqual(await warningsOf(everyCase, input), []);
});

test.serial('the padding under a mask may have any label', async (t) => {
  const input = Dataset.fromSlices({ ids: tensor([[1, 2, 0]], [1, 3], 'int32'), y: [[0, 1, -1]] }).batch(1);
  const embed = () => tf.layers.embedding({ inputDim: 3, outputDim: 2, maskZero: true });
  const loss = ({ ids, y }) => binaryCrossentropy({ labels: y, predictions: dense(1, 'sigmoid')(embed()(ids)) });
  t.deepEqual(await warningsOf(loss, input), []);
});

test.serial('a session is checked too', async (t) => {
  const build = () => ({ loss: binaryCrossentropy({ labels: [1, 2], predictions: [0.5, 0.5] }) });
  const line = here(-1);
  const warnings = await warningsDuring(async () => (await Session.create(build)).close());
  t.deepEqual(summarize(warnings), [`LABELS_OUT_OF_RANGE ${line}`]);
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
  await warnsOf(t, 'PROBABILITIES_AS_LOGITS', [
    [here(), ({ x, y }) => sparse({ labels: y, predictions: head(x), ...logits })],
  ]);
  t.deepEqual(await warningsOf(({ x, y }) => sparse({ labels: y, predictions: head(x) })), []);

  const sigmoid = await make(keras, 1, 'sigmoid', '"binary_crossentropy"');
  for (const [model, labels, ...codes] of [
    [softmax, binary, 'PROBABILITIES_AS_LOGITS'],
    [await make(keras, 1, null, '"binary_crossentropy"'), binary, 'LOGITS_AS_PROBABILITIES'],
    [await make(keras, 1, 'softmax', '"binary_crossentropy"'), binary, 'SOFTMAX_OF_ONE_UNIT'],
    [sigmoid, binary.map((label) => label + 1), 'LABELS_OUT_OF_RANGE'],
    [sigmoid, binary],
  ]) {
    const [line, estimator] = [here(), await Estimator.fromKeras(model, { progress: false })];
    const input = Dataset.fromSlices([x, Float32Array.from(labels)]).batch(4);
    const warnings = await warningsDuring(() => estimator.train({ input }));
    t.deepEqual(
      summarize(warnings),
      codes.map((code) => `${code} ${line}`),
    );
    await estimator.close();
  }
});

test.serial('take and skip on one shuffle warn once, and a sample does not', async (t) => {
  const numbers = () => Dataset.fromSlices(Int32Array.of(1, 2, 3, 4, 5));
  const during = async (action) => summarize(await warningsDuring(action));
  const batches = numbers()
    .shuffle(5)
    .map((value) => value.add(1))
    .batch(1);
  const [line, threeWays] = [here(), () => [batches.take(3), batches.skip(3).take(1), batches.skip(4)]];
  t.deepEqual(await during(threeWays), [`SHUFFLE_LEAK ${line}`]);
  const source = numbers();
  t.is(
    (await during(() => [source.shuffle(5, { seed: 1 }).skip(4), source.shuffle(5, { seed: 1 }).take(4)])).length,
    1,
  );
  const anew = () => numbers().shuffle(5);
  t.is((await during(() => [anew().take(2), anew().skip(2)])).length, 1);

  const cuts = (dataset) => [dataset.take(3), dataset.skip(3)];
  const sampled = numbers().shuffle(5);
  const correct = () => [
    [sampled.take(1), sampled.take(2)],
    numbers().shuffle(5).skip(1).take(1),
    cuts(numbers()).map((part) => part.shuffle(5)),
    cuts(numbers().shuffle(5).cache()),
    cuts(numbers().shuffle(5).repeat()),
    numbers().shuffle(5).split(0.5),
  ];
  t.deepEqual(await during(correct), []);
});

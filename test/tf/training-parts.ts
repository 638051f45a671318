import test from 'ava';
import { Session, tensor, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';
import { assertClose } from '../helpers/values.js';
import { keras, missingFrom, random } from './reference.js';

const predictions = [
  [0.7, 0.2, 0.1],
  [0.3, 0.6, 0.1],
  [0.55, 0.05, 0.4],
  [0.1, 0.1, 0.8],
];
const ids = [0, 1, 2, 1];
const oneHot = ids.map((id) => [0, 1, 2].map((index) => Number(index === id)));
const weights = [1, 0.5, 2.5, 0];
const byName = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));

test('every loss gives the scalar that Keras does, with weights for the examples', async (t) => {
  const special = {
    ctc: { labels: [[1, 2]], predictions: [predictions], weights: [0.5] },
    circle: { labels: ids, predictions, weights },
    categoricalGeneralizedCrossEntropy: { labels: ids, predictions, weights },
    dice: { labels: oneHot, predictions },
    tversky: { labels: oneHot, predictions },
  };
  const caseOf = (name) => special[name] ?? { labels: name.startsWith('sparse') ? ids : oneHot, predictions, weights };
  const names = Object.keys(tf.losses).filter((name) => name !== 'regularization');
  const values = await valuesOf(() => byName(names, (name) => tf.losses[name](caseOf(name))));
  for (const name of names) {
    const given = caseOf(name);
    const expected = await keras('loss', name, {}, given.labels, given.predictions, given.weights ?? null);
    assertClose(t, values[name], expected, 1e-5 * Math.max(1, expected), name);
  }
});

test('every metric gives what Keras does, with weights for the examples', async (t) => {
  const classes = { numClasses: 3 };
  const options = {
    iou: { ...classes, targetClassIds: [0, 1] },
    oneHotIou: { ...classes, targetClassIds: [0, 1] },
    meanIou: classes,
    oneHotMeanIou: classes,
    precision: { thresholds: [0.25, 0.5] },
    precisionAtRecall: { recall: 0.5 },
    recallAtPrecision: { precision: 0.5 },
    sensitivityAtSpecificity: { specificity: 0.5 },
    specificityAtSensitivity: { sensitivity: 0.5 },
    topKCategoricalAccuracy: { k: 1 },
    sparseTopKCategoricalAccuracy: { k: 1 },
  };
  const operandsOf = (name) => {
    if (name === 'mean' || name === 'sum') return { values: ids };
    if (['accuracy', 'iou', 'meanIou'].includes(name)) return { labels: ids, predictions: [0, 1, 0, 2] };
    return { labels: name.startsWith('sparse') ? ids : oneHot, predictions };
  };
  // Keras has no confusion matrix.
  const names = Object.keys(tf.metrics).filter((name) => name !== 'confusionMatrix');
  const values = await valuesOf(() =>
    byName(names, (name) => tf.metrics[name]({ ...operandsOf(name), ...options[name], weights })),
  );
  for (const name of names) {
    // Keras cuts the fractions off the weights of an IoU.
    const whole = /iou$/i.test(name) ? weights.map((weight) => 2 * weight) : weights;
    const spread = name === 'binaryIou' ? whole.map((weight) => Array(3).fill(weight)) : whole;
    const expected = await keras('metric', name, options[name] ?? {}, Object.values(operandsOf(name)), spread);
    assertClose(t, values[name], expected, 1e-5 * Math.max(1, Number(expected) || 0), name);
  }
});

test('[n] against [n, 1] is compared example by example, and other shapes are refused', async (t) => {
  const values = await valuesOf(() => ({
    loss: tf.losses.meanSquaredError({ labels: [1, 2], predictions: [[1], [4]] }),
    each: tf.losses.meanAbsoluteError({ labels: [1, 2], predictions: [1, 4], weights: [[1], [3]], reduction: 'none' }),
    metric: tf.metrics.meanAbsoluteError({ labels: [[1], [2]], predictions: [1, 4] }),
    accuracy: tf.metrics.accuracy({ labels: Int32Array.of(2 ** 30, 1), predictions: tensor([[2n ** 30n + 1n], [1n]]) }),
    words: tf.metrics.accuracy({ labels: ['a', 'b'], predictions: ['a', 'c'] }),
  }));
  t.deepEqual(values, { loss: 2, each: [0, 6], metric: 1, accuracy: 0.5, words: 0.5 });
  await refuses(t, 'SHAPE_MISMATCH', /\[4\] and \[4, 3\]/, () =>
    tf.losses.meanSquaredError({ labels: ids, predictions }),
  );
  await refuses(t, 'SHAPE_MISMATCH', /tf\.argmax/, () => tf.metrics.accuracy({ labels: ids, predictions }));
  await refuses(t, 'SHAPE_MISMATCH', /class ids/, () =>
    tf.losses.sparseCategoricalCrossentropy({ labels: oneHot, predictions }),
  );
  await refuses(t, 'SHAPE_MISMATCH', /one weight/, () =>
    tf.losses.hinge({ labels: oneHot, predictions, weights: [1, 2] }),
  );
});

const optimizerCases = [
  // Keras's scheduleFreeAdamW is wrong on TensorFlow. test/differential compares ours with the paper's formula.
  ...Object.keys(tf.optimizers)
    .filter((name) => name !== 'schedules' && name !== 'scheduleFreeAdamW')
    .map((name) => [name, {}]),
  // These take other paths through the fused kernels.
  ['sgd', { momentum: 0.9 }],
  ['sgd', { momentum: 0.9, nesterov: true, weightDecay: 0.1 }],
  ['adam', { amsgrad: true }],
  ['adam', { epsilon: 0.1, clipnorm: 0.5, gradientAccumulationSteps: 2 }],
  ['adamW', { weightDecay: 0.5, useEma: true, emaOverwriteFrequency: 2 }],
];

for (const [name, own] of optimizerCases) {
  test.serial(`tf.optimizers.${name}(${Object.keys(own)}) takes the steps that Keras does`, async (t) => {
    const [options, start] = [{ learningRate: 0.05, ...own }, random(3, 2)];
    const session = await Session.create(() => {
      const [matrix, table] = ['matrix', 'embeddings'].map((key) => tf.getVariable(key, { initializer: start }));
      const loss = tf.reduceSum(tf.pow(matrix, 4)).add(tf.reduceSum(tf.square(tf.gather(table, [0, 2, 0]))));
      return { step: tf.optimizers[name](options).minimize(loss) };
    });
    await session.initialize();
    for (let step = 0; step < 4; step++) await session.run('step');
    const found = Object.values(await session.run(['matrix', 'embeddings'])).map((value) => value.toArray());
    t.notDeepEqual(found[0], start.toArray());
    assertClose(t, found, await keras('optimizer', name, options, start.toArray(), 4));
  });
}

test('every schedule gives the rates that Keras does', async (t) => {
  const decay = { initialLearningRate: 1.5, decaySteps: 2 };
  const cases = {
    cosineDecay: { ...decay, warmupSteps: 1, warmupTarget: 2.5 },
    cosineDecayRestarts: { initialLearningRate: 1.5, firstDecaySteps: 2 },
    exponentialDecay: { ...decay, decayRate: 0.5 },
    inverseTimeDecay: { ...decay, decayRate: 1 },
    piecewiseConstantDecay: { boundaries: [1], values: [1.5, 0.25] },
    polynomialDecay: decay,
  };
  const names = Object.keys(cases);
  t.deepEqual(missingFrom(tf.schedules, names), []);
  const session = await Session.create(() =>
    byName(names, (name) => {
      const loss = tf.negative(tf.getVariable(`sum/${name}`, { initializer: 0 }));
      return tf.optimizers.sgd({ learningRate: tf.schedules[name](cases[name]) }).minimize(loss);
    }),
  );
  await session.initialize();
  for (let step = 0; step < 4; step++) await session.run(names);
  for (const name of names) {
    const sum = (await keras('schedule', name, cases[name], 4)).reduce((a, b) => a + b);
    assertClose(t, await session.variableValue(`sum/${name}`), sum, 1e-5, name);
  }
});

test('every initializer, regularizer and constraint works on a variable', async (t) => {
  const initializers = Object.keys(tf.initializers).filter((name) => !name.startsWith('stft'));
  const values = await valuesOf(() => ({
    ...byName(initializers, (name) => tf.getVariable(name, { shape: [2, 2], initializer: tf.initializers[name]() })),
    stft: tf.getVariable('stft', { shape: [4, 1, 3], initializer: tf.initializers.stft({ window: 'hamming' }) }),
    ...byName(Object.keys(tf.regularizers), (name) => {
      const regularizer = tf.regularizers[name](name === 'l1L2' ? { l1: 1, l2: 1 } : {});
      tf.getVariable(name, {
        initializer: [
          [2, 0],
          [2, 0],
        ],
        regularizer,
      });
      return tf.losses.regularization({ scope: name });
    }),
    ...byName(Object.keys(tf.constraints), (name) => {
      const v = tf.getVariable(name, { initializer: [4, -3], constraint: tf.constraints[name]() });
      return tf.controlDependencies([tf.optimizers.sgd().minimize(tf.reduceSum(v.mul(0)))], () => v.readValue());
    }),
  }));
  for (const name of [...initializers, 'stft']) t.true(values[name].flat(2).every(Number.isFinite), name);
  t.deepEqual(values.identity.flat(), [1, 0, 0, 1]);
  assertClose(t, [values.l1, values.l2, values.l1L2, values.orthogonalRegularizer], [0.04, 0.08, 12, 0.01]);
  assertClose(
    t,
    [values.maxNorm, values.minMaxNorm, values.nonNeg, values.unitNorm],
    [1.6, -1.2, 0.8, -0.6, 4, 0, 0.8, -0.6],
  );
});

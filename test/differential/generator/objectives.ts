// Losses, each with the last activation, the labels and the metrics that suit it.
import { described, times } from './random.js';

export const outputs = 3;

const regression = ['meanSquaredError', 'meanAbsoluteError', 'rootMeanSquaredError', 'logCoshError'];
const binary = [
  'binaryAccuracy',
  'precision',
  'recall',
  'truePositives',
  'falseNegatives',
  'auc',
  'binaryCrossentropy',
];
const oneHot = ({ integer }, hot = integer(0, outputs - 1)) => times(outputs, (index) => Number(index === hot));

const real = { label: ({ number }) => times(outputs, () => number()), metrics: [...regression, 'cosineSimilarity'] };
const positive = {
  activation: 'softplus',
  label: ({ number }) => times(outputs, () => number(0.5, 3)),
  metrics: ['poisson', 'meanSquaredLogarithmicError', 'meanAbsolutePercentageError'],
};
const signs = { label: ({ pick }) => times(outputs, () => pick(-1, 1)), metrics: ['hinge', 'squaredHinge'] };
const flags = { activation: 'sigmoid', label: ({ pick }) => times(outputs, () => pick(0, 1)), metrics: binary };
const classes = {
  activation: 'softmax',
  label: oneHot,
  metrics: ['categoricalAccuracy', 'categoricalCrossentropy', 'categoricalHinge', 'klDivergence'],
};
const ids = {
  activation: 'softmax',
  label: ({ integer }) => integer(0, outputs - 1),
  metrics: ['sparseCategoricalAccuracy', 'sparseCategoricalCrossentropy'],
};

const smoothed = { fromLogits: true, labelSmoothing: 0.2 };
const focal = { alpha: 0.4, gamma: 1.5 };

// `options` are each given to some models. `isWhole` marks a loss that is no mean over examples.
const losses = {
  meanSquaredError: real,
  meanAbsoluteError: real,
  huber: { ...real, options: { delta: 0.5 } },
  logCosh: real,
  cosineSimilarity: real,
  meanAbsolutePercentageError: positive,
  meanSquaredLogarithmicError: positive,
  poisson: positive,
  hinge: signs,
  squaredHinge: signs,
  binaryCrossentropy: { ...flags, options: smoothed },
  binaryFocalCrossentropy: { ...flags, options: { ...smoothed, ...focal, applyClassBalancing: true } },
  dice: { ...flags, isWhole: true },
  tversky: { ...flags, isWhole: true, options: { alpha: 0.3, beta: 0.8 } },
  categoricalCrossentropy: { ...classes, options: smoothed },
  categoricalFocalCrossentropy: { ...classes, options: { ...smoothed, ...focal } },
  categoricalHinge: classes,
  klDivergence: classes,
  sparseCategoricalCrossentropy: { ...ids, options: { ...smoothed, ignoreClass: 1 } },
  sparseCategoricalFocalCrossentropy: { ...ids, options: { ...focal, fromLogits: true, ignoreClass: 1 } },
  categoricalGeneralizedCrossEntropy: { ...ids, options: { q: 0.7 } },
  circle: {
    activation: 'softsign',
    label: ({ pick }) => pick(0, 1),
    isWhole: true,
    needs: 'vector',
    fixed: { gamma: 4 },
  },
  // One symbol, since a sequence may have a single step. Zero is the blank.
  ctc: { label: ({ pick }) => [pick(1, 2), 0], needs: 'sequence' },
};

export const lossKinds = Object.keys(losses);

// The reference is Keras, whose AUC has fixed thresholds.
const metricOf = (name) => described(`metrics.${name}`, name === 'auc' ? { numThresholds: 200 } : {});

export function objective(random, kind) {
  const { options = {}, fixed, metrics, ...task } = losses[kind];
  const chosen = { ...fixed, ...random.some(0.4, options) };
  if (!task.isWhole && kind !== 'ctc' && random.chance(0.15)) {
    chosen.reduction = random.pick('sum', 'mean_with_sample_weight');
  }
  if (kind === 'binaryFocalCrossentropy' && !chosen.applyClassBalancing) delete chosen.alpha;
  return {
    ...task,
    loss: described(`losses.${kind}`, chosen),
    metric: metrics && !chosen.fromLogits ? metricOf(random.pick(...metrics)) : undefined,
    activation: chosen.fromLogits ? undefined : task.activation,
  };
}

// Which way a metric improves. That follows from its kind: an error may well be named "credit_score".
import { InputError } from '../../common/errors.js';
import type { StoredModel } from './stored-model.js';

export type Direction = 'min' | 'max';

// The kinds of tf.metrics, Keras and tf.compat.v1.metrics. A mean or a sum may be of anything, so neither is here.
const kinds: Readonly<Record<Direction, string>> = {
  max: `accuracy binaryAccuracy categoricalAccuracy sparseCategoricalAccuracy topKCategoricalAccuracy
    sparseTopKCategoricalAccuracy meanPerClassAccuracy auc f1Score fBetaScore r2Score iou binaryIou meanIou oneHotIou
    oneHotMeanIou cosineSimilarity concordanceCorrelation pearsonCorrelation truePositives trueNegatives precision
    precisionAtRecall precisionAtK precisionAtTopK averagePrecisionAtK recall recallAtPrecision recallAtK recallAtTopK
    sensitivityAtSpecificity specificityAtSensitivity`,
  min: `loss binaryCrossentropy categoricalCrossentropy sparseCategoricalCrossentropy hinge squaredHinge
    categoricalHinge klDivergence poisson logCoshError meanAbsoluteError mae meanAbsolutePercentageError mape
    meanSquaredError mse meanSquaredLogarithmicError msle rootMeanSquaredError rmse meanRelativeError
    meanCosineDistance falsePositives falseNegatives`,
};

export function directionOfKind(kind = ''): Direction | undefined {
  const wanted = kind.replaceAll('_', '').toLowerCase();
  return (['min', 'max'] as const).find((direction) => kinds[direction].toLowerCase().split(/\s+/).includes(wanted));
}

export function kindOf(
  { traces: { evaluate }, graphs, metricKinds = {} }: StoredModel,
  metric: string,
): string | undefined {
  if (metric === 'loss') return 'loss';
  const value = evaluate?.metrics?.find(({ name }) => name === metric)?.value as { id?: number } | undefined;
  const node = graphs[evaluate?.graph ?? -1]?.nodes[value?.id ?? -1];
  if (node?.op === 'loss') return 'loss';
  if (node?.op === 'metric') return String(node.args.kind).replace('metrics.', '');
  return Object.hasOwn(metricKinds, metric) ? metricKinds[metric] : undefined;
}

/** `option` names the setting that follows the metric. */
export function directionOf(
  model: StoredModel,
  { metric, mode }: { metric: string; mode?: Direction | undefined },
  option: string,
): Direction {
  const known = mode ?? directionOfKind(kindOf(model, metric));
  if (known) return known;
  throw new InputError(
    'MISSING_OPTION',
    `${option} follows "${metric}", but its kind doesn't tell which way it improves: it is a mean, a sum or a metric ` +
      `of your own. Add mode: 'min' if less is better, or mode: 'max' if more is.`,
  );
}

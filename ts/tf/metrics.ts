import type { Metric } from '../graph/nodes.js';
import { defineMetric } from './define.js';
import type { Compared, MetricFunction, MetricKind } from './types.js';

export * from './generated/metrics.js';

/** The options of `tf.metrics.confusionMatrix`. */
export interface ConfusionMatrixOptions {
  /** The number of classes. It may be left out where the predictions are scores. */
  classes?: number | undefined;
}

/**
 * Counts the examples by label (the row) and by predicted class (the column). Labels are class ids or one-hot rows.
 * Predictions are class ids, a score for each class, or one probability of class 1.
 */
export const confusionMatrix: {
  /** Counts the examples by label (the row) and by predicted class (the column), given as class ids or as scores. */
  (options: Compared & ConfusionMatrixOptions): Metric<number[][]>;
  /** Gives a metric for `Estimator.fromLayers` that counts the examples by label and by predicted class. */
  (options?: ConfusionMatrixOptions): MetricFunction<'confusionMatrix', number[][]>;
} & MetricKind<'confusionMatrix', number[][]> = defineMetric(
  'metrics.confusionMatrix',
  'labels:any* predictions:any* weights?:any* classes?:size',
  'confusionMatrix',
);

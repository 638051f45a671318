// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineMetric } from '../define.js';
import type { Compared, Metric, MetricFunction, MetricKind, MetricValue } from '../types.js';
import type { AucMetricOptions, BinaryAccuracyMetricOptions, BinaryCrossentropyMetricOptions, BinaryIouMetricOptions, CategoricalCrossentropyMetricOptions, ConcordanceCorrelationMetricOptions, CosineSimilarityMetricOptions, F1ScoreMetricOptions, FBetaScoreMetricOptions, FalseNegativesMetricOptions, FalsePositivesMetricOptions, IouMetricOptions, MeanIouMetricOptions, MeanMetricOptions, OneHotIouMetricOptions, OneHotMeanIouMetricOptions, PearsonCorrelationMetricOptions, PrecisionAtRecallMetricOptions, PrecisionMetricOptions, R2ScoreMetricOptions, RecallAtPrecisionMetricOptions, RecallMetricOptions, SensitivityAtSpecificityMetricOptions, SparseCategoricalCrossentropyMetricOptions, SparseTopKCategoricalAccuracyMetricOptions, SpecificityAtSensitivityMetricOptions, SumMetricOptions, TopKCategoricalAccuracyMetricOptions, TrueNegativesMetricOptions, TruePositivesMetricOptions } from './options.js';

/**
 * The area under the ROC or the precision-recall curve, which tells how well scores rank yeses above noes. For ROC, 0.5 is chance and 1 is perfect.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numThresholds`, `curve = 'ROC'`, `summationMethod`, `thresholds`, `multiLabel = false`, `numLabels`, `labelWeights`, `fromLogits = false`.
 * @example
 * const auc = tf.metrics.auc({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6] });
 * // Given only its options, it is a metric for Estimator.fromLayers.
 * const later = tf.metrics.auc({ curve: 'PR' });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/AUC
 */
export const auc: {
/**
 * The area under the ROC or the precision-recall curve, which tells how well scores rank yeses above noes. For ROC, 0.5 is chance and 1 is perfect.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numThresholds`, `curve = 'ROC'`, `summationMethod`, `thresholds`, `multiLabel = false`, `numLabels`, `labelWeights`, `fromLogits = false`.
 * @example
 * const auc = tf.metrics.auc({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6] });
 * // Given only its options, it is a metric for Estimator.fromLayers.
 * const later = tf.metrics.auc({ curve: 'PR' });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/AUC
 */
(options: Compared & AucMetricOptions): Metric<number>;
/**
 * The area under the ROC or the precision-recall curve, which tells how well scores rank yeses above noes. For ROC, 0.5 is chance and 1 is perfect.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `numThresholds`, `curve = 'ROC'`, `summationMethod`, `thresholds`, `multiLabel = false`, `numLabels`, `labelWeights`, `fromLogits = false`.
 * @example
 * const auc = tf.metrics.auc({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6] });
 * // Given only its options, it is a metric for Estimator.fromLayers.
 * const later = tf.metrics.auc({ curve: 'PR' });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/AUC
 */
(options?: AucMetricOptions): MetricFunction<'auc', number>;
} & MetricKind<'auc', number> = defineMetric('metrics.auc', "labels:any* predictions:any* weights?:any* numThresholds?:size curve?:'ROC'|'PR' summationMethod?:'interpolation'|'minoring'|'majoring' thresholds?:float[] multiLabel?:bool numLabels?:size labelWeights?:float[] fromLogits?:bool");
/**
 * The share of predictions that equal their labels exactly. For class scores, see `tf.metrics.sparseCategoricalAccuracy`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @example
 * const accuracy = tf.metrics.accuracy({ labels, predictions: tf.argmax(logits, { axis: -1 }) });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Accuracy
 */
export const accuracy: {
/**
 * The share of predictions that equal their labels exactly. For class scores, see `tf.metrics.sparseCategoricalAccuracy`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @example
 * const accuracy = tf.metrics.accuracy({ labels, predictions: tf.argmax(logits, { axis: -1 }) });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Accuracy
 */
(options: Compared): Metric<number>;
/**
 * The share of predictions that equal their labels exactly. For class scores, see `tf.metrics.sparseCategoricalAccuracy`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @example
 * const accuracy = tf.metrics.accuracy({ labels, predictions: tf.argmax(logits, { axis: -1 }) });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Accuracy
 */
(options?: Record<string, never>): MetricFunction<'accuracy', number>;
} & MetricKind<'accuracy', number> = defineMetric('metrics.accuracy', "labels:any* predictions:any* weights?:any*");
/**
 * The share of yes-or-no labels that are predicted rightly, a score above `threshold` being a yes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryAccuracy
 */
export const binaryAccuracy: {
/**
 * The share of yes-or-no labels that are predicted rightly, a score above `threshold` being a yes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryAccuracy
 */
(options: Compared & BinaryAccuracyMetricOptions): Metric<number>;
/**
 * The share of yes-or-no labels that are predicted rightly, a score above `threshold` being a yes.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryAccuracy
 */
(options?: BinaryAccuracyMetricOptions): MetricFunction<'binaryAccuracy', number>;
} & MetricKind<'binaryAccuracy', number> = defineMetric('metrics.binaryAccuracy', "labels:any* predictions:any* weights?:any* threshold?:float");
/**
 * The mean of minus the log of the probability given to the right yes-or-no answer. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryCrossentropy
 */
export const binaryCrossentropy: {
/**
 * The mean of minus the log of the probability given to the right yes-or-no answer. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryCrossentropy
 */
(options: Compared & BinaryCrossentropyMetricOptions): Metric<number>;
/**
 * The mean of minus the log of the probability given to the right yes-or-no answer. Lower is better.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `labelSmoothing = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryCrossentropy
 */
(options?: BinaryCrossentropyMetricOptions): MetricFunction<'binaryCrossentropy', number>;
} & MetricKind<'binaryCrossentropy', number> = defineMetric('metrics.binaryCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float");
/**
 * The overlap of predicted and true regions over their union, for two classes, after scores are cut at `threshold`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `targetClassIds = [0, 1]`, `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryIoU
 */
export const binaryIou: {
/**
 * The overlap of predicted and true regions over their union, for two classes, after scores are cut at `threshold`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `targetClassIds = [0, 1]`, `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryIoU
 */
(options: Compared & BinaryIouMetricOptions): Metric<number>;
/**
 * The overlap of predicted and true regions over their union, for two classes, after scores are cut at `threshold`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `targetClassIds = [0, 1]`, `threshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryIoU
 */
(options?: BinaryIouMetricOptions): MetricFunction<'binaryIou', number>;
} & MetricKind<'binaryIou', number> = defineMetric('metrics.binaryIou', "labels:any* predictions:any* weights?:any* targetClassIds?:int[] threshold?:float");
/**
 * The share of examples whose highest score is at the class that their one-hot label marks.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalAccuracy
 */
export const categoricalAccuracy: {
/**
 * The share of examples whose highest score is at the class that their one-hot label marks.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalAccuracy
 */
(options: Compared): Metric<number>;
/**
 * The share of examples whose highest score is at the class that their one-hot label marks.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalAccuracy
 */
(options?: Record<string, never>): MetricFunction<'categoricalAccuracy', number>;
} & MetricKind<'categoricalAccuracy', number> = defineMetric('metrics.categoricalAccuracy', "labels:any* predictions:any* weights?:any*");
/**
 * The mean of minus the log of the probability given to the class that a one-hot label marks. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalCrossentropy
 */
export const categoricalCrossentropy: {
/**
 * The mean of minus the log of the probability given to the class that a one-hot label marks. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalCrossentropy
 */
(options: Compared & CategoricalCrossentropyMetricOptions): Metric<number>;
/**
 * The mean of minus the log of the probability given to the class that a one-hot label marks. Lower is better.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalCrossentropy
 */
(options?: CategoricalCrossentropyMetricOptions): MetricFunction<'categoricalCrossentropy', number>;
} & MetricKind<'categoricalCrossentropy', number> = defineMetric('metrics.categoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float axis?:int");
/**
 * How far, on average, the true class's score falls short of leading every other by 1, for one-hot labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalHinge
 */
export const categoricalHinge: {
/**
 * How far, on average, the true class's score falls short of leading every other by 1, for one-hot labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalHinge
 */
(options: Compared): Metric<number>;
/**
 * How far, on average, the true class's score falls short of leading every other by 1, for one-hot labels.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalHinge
 */
(options?: Record<string, never>): MetricFunction<'categoricalHinge', number>;
} & MetricKind<'categoricalHinge', number> = defineMetric('metrics.categoricalHinge', "labels:any* predictions:any* weights?:any*");
/**
 * How well predictions agree with labels along `axis`, from -1 to 1. Unlike Pearson's correlation, it falls when they differ in mean or scale.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
export const concordanceCorrelation: {
/**
 * How well predictions agree with labels along `axis`, from -1 to 1. Unlike Pearson's correlation, it falls when they differ in mean or scale.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
(options: Compared & ConcordanceCorrelationMetricOptions): Metric<number>;
/**
 * How well predictions agree with labels along `axis`, from -1 to 1. Unlike Pearson's correlation, it falls when they differ in mean or scale.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
(options?: ConcordanceCorrelationMetricOptions): MetricFunction<'concordanceCorrelation', number>;
} & MetricKind<'concordanceCorrelation', number> = defineMetric('metrics.concordanceCorrelation', "labels:any* predictions:any* weights?:any* axis?:int");
/**
 * The mean cosine of the angle between label and prediction vectors, 1 being the same direction.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CosineSimilarity
 */
export const cosineSimilarity: {
/**
 * The mean cosine of the angle between label and prediction vectors, 1 being the same direction.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CosineSimilarity
 */
(options: Compared & CosineSimilarityMetricOptions): Metric<number>;
/**
 * The mean cosine of the angle between label and prediction vectors, 1 being the same direction.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CosineSimilarity
 */
(options?: CosineSimilarityMetricOptions): MetricFunction<'cosineSimilarity', number>;
} & MetricKind<'cosineSimilarity', number> = defineMetric('metrics.cosineSimilarity', "labels:any* predictions:any* weights?:any* axis?:int");
/**
 * The harmonic mean of precision and recall, for class ids or labels of 0 or 1. Without `average` it reports one for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `average = null`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/F1Score
 */
export const f1Score: {
/**
 * The harmonic mean of precision and recall, for class ids or labels of 0 or 1. Without `average` it reports one for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `average = null`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/F1Score
 */
<const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options: Compared & F1ScoreMetricOptions<AverageArg>): Metric<MetricValue<NoInfer<AverageArg>>>;
/**
 * The harmonic mean of precision and recall, for class ids or labels of 0 or 1. Without `average` it reports one for each class.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `average = null`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/F1Score
 */
<const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options?: F1ScoreMetricOptions<AverageArg>): MetricFunction<'f1Score', MetricValue<NoInfer<AverageArg>>>;
} & MetricKind<'f1Score', number[]> = defineMetric('metrics.f1Score', "labels:any* predictions:any* weights?:any* average?:'micro'|'macro'|'weighted'|null threshold?:float");
/**
 * An F1 score in which recall counts `beta` times as much as precision. Without `average` it reports one for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `average = null`, `beta = 1`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FBetaScore
 */
export const fBetaScore: {
/**
 * An F1 score in which recall counts `beta` times as much as precision. Without `average` it reports one for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `average = null`, `beta = 1`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FBetaScore
 */
<const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options: Compared & FBetaScoreMetricOptions<AverageArg>): Metric<MetricValue<NoInfer<AverageArg>>>;
/**
 * An F1 score in which recall counts `beta` times as much as precision. Without `average` it reports one for each class.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `average = null`, `beta = 1`, `threshold`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FBetaScore
 */
<const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options?: FBetaScoreMetricOptions<AverageArg>): MetricFunction<'fBetaScore', MetricValue<NoInfer<AverageArg>>>;
} & MetricKind<'fBetaScore', number[]> = defineMetric('metrics.fBetaScore', "labels:any* predictions:any* weights?:any* average?:'micro'|'macro'|'weighted'|null beta?:float threshold?:float");
/**
 * Counts the misses: yeses whose score is not above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalseNegatives
 */
export const falseNegatives: {
/**
 * Counts the misses: yeses whose score is not above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalseNegatives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & FalseNegativesMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Counts the misses: yeses whose score is not above the threshold.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalseNegatives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: FalseNegativesMetricOptions<ThresholdsArg>): MetricFunction<'falseNegatives', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'falseNegatives', number> = defineMetric('metrics.falseNegatives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/**
 * Counts the false alarms: noes whose score is above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalsePositives
 */
export const falsePositives: {
/**
 * Counts the false alarms: noes whose score is above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalsePositives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & FalsePositivesMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Counts the false alarms: noes whose score is above the threshold.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalsePositives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: FalsePositivesMetricOptions<ThresholdsArg>): MetricFunction<'falsePositives', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'falsePositives', number> = defineMetric('metrics.falsePositives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/**
 * The mean of `max(0, 1 - label * prediction)`, for labels of -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Hinge
 */
export const hinge: {
/**
 * The mean of `max(0, 1 - label * prediction)`, for labels of -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Hinge
 */
(options: Compared): Metric<number>;
/**
 * The mean of `max(0, 1 - label * prediction)`, for labels of -1 or 1, or else 0 or 1.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Hinge
 */
(options?: Record<string, never>): MetricFunction<'hinge', number>;
} & MetricKind<'hinge', number> = defineMetric('metrics.hinge', "labels:any* predictions:any* weights?:any*");
/**
 * The overlap of predicted and true regions over their union, averaged over the classes in `targetClassIds`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/IoU
 */
export const iou: {
/**
 * The overlap of predicted and true regions over their union, averaged over the classes in `targetClassIds`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/IoU
 */
(options: Compared & IouMetricOptions): Metric<number>;
/**
 * The overlap of predicted and true regions over their union, averaged over the classes in `targetClassIds`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/IoU
 */
(options: IouMetricOptions): MetricFunction<'iou', number>;
} & MetricKind<'iou', number> = defineMetric('metrics.iou', "labels:any* predictions:any* weights?:any* numClasses:size targetClassIds:int[] ignoreClass?:int sparseYTrue?:bool sparseYPred?:bool axis?:int");
/**
 * How far, on average, predicted probabilities are from the labels' distribution. Equal ones give 0.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/KLDivergence
 */
export const klDivergence: {
/**
 * How far, on average, predicted probabilities are from the labels' distribution. Equal ones give 0.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/KLDivergence
 */
(options: Compared): Metric<number>;
/**
 * How far, on average, predicted probabilities are from the labels' distribution. Equal ones give 0.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/KLDivergence
 */
(options?: Record<string, never>): MetricFunction<'klDivergence', number>;
} & MetricKind<'klDivergence', number> = defineMetric('metrics.klDivergence', "labels:any* predictions:any* weights?:any*");
/**
 * The mean of `log(cosh(error))`, which is about half the square of a small error and the size of a large one.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/LogCoshError
 */
export const logCoshError: {
/**
 * The mean of `log(cosh(error))`, which is about half the square of a small error and the size of a large one.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/LogCoshError
 */
(options: Compared): Metric<number>;
/**
 * The mean of `log(cosh(error))`, which is about half the square of a small error and the size of a large one.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/LogCoshError
 */
(options?: Record<string, never>): MetricFunction<'logCoshError', number>;
} & MetricKind<'logCoshError', number> = defineMetric('metrics.logCoshError', "labels:any* predictions:any* weights?:any*");
/**
 * The average of `values` over all the batches, for reporting any number of your own.
 *
 * Options: `values` (required), `weights`.
 * @example
 * const confidence = tf.metrics.mean({ values: tf.reduceMax(tf.nn.softmax(logits), { axis: -1 }) });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Mean
 */
export const mean: (options: MeanMetricOptions) => Metric<number> = defineMetric('metrics.mean', "values:any* weights?:any*");
/**
 * The average size of the errors, in the labels' own unit.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsoluteError
 */
export const meanAbsoluteError: {
/**
 * The average size of the errors, in the labels' own unit.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsoluteError
 */
(options: Compared): Metric<number>;
/**
 * The average size of the errors, in the labels' own unit.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsoluteError
 */
(options?: Record<string, never>): MetricFunction<'meanAbsoluteError', number>;
} & MetricKind<'meanAbsoluteError', number> = defineMetric('metrics.meanAbsoluteError', "labels:any* predictions:any* weights?:any*");
/**
 * The average size of the errors, as a percentage of their labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsolutePercentageError
 */
export const meanAbsolutePercentageError: {
/**
 * The average size of the errors, as a percentage of their labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsolutePercentageError
 */
(options: Compared): Metric<number>;
/**
 * The average size of the errors, as a percentage of their labels.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsolutePercentageError
 */
(options?: Record<string, never>): MetricFunction<'meanAbsolutePercentageError', number>;
} & MetricKind<'meanAbsolutePercentageError', number> = defineMetric('metrics.meanAbsolutePercentageError', "labels:any* predictions:any* weights?:any*");
/**
 * The overlap of predicted and true regions over their union, averaged over all classes: the usual score for segmentation.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanIoU
 */
export const meanIou: {
/**
 * The overlap of predicted and true regions over their union, averaged over all classes: the usual score for segmentation.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanIoU
 */
(options: Compared & MeanIouMetricOptions): Metric<number>;
/**
 * The overlap of predicted and true regions over their union, averaged over all classes: the usual score for segmentation.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `numClasses` (required), `ignoreClass`, `sparseYTrue = true`, `sparseYPred = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanIoU
 */
(options: MeanIouMetricOptions): MetricFunction<'meanIou', number>;
} & MetricKind<'meanIou', number> = defineMetric('metrics.meanIou', "labels:any* predictions:any* weights?:any* numClasses:size ignoreClass?:int sparseYTrue?:bool sparseYPred?:bool axis?:int");
/**
 * The average of the squared errors, in which large ones count most.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredError
 */
export const meanSquaredError: {
/**
 * The average of the squared errors, in which large ones count most.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredError
 */
(options: Compared): Metric<number>;
/**
 * The average of the squared errors, in which large ones count most.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredError
 */
(options?: Record<string, never>): MetricFunction<'meanSquaredError', number>;
} & MetricKind<'meanSquaredError', number> = defineMetric('metrics.meanSquaredError', "labels:any* predictions:any* weights?:any*");
/**
 * The average squared difference of `log(1 + x)` between labels and predictions.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredLogarithmicError
 */
export const meanSquaredLogarithmicError: {
/**
 * The average squared difference of `log(1 + x)` between labels and predictions.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredLogarithmicError
 */
(options: Compared): Metric<number>;
/**
 * The average squared difference of `log(1 + x)` between labels and predictions.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredLogarithmicError
 */
(options?: Record<string, never>): MetricFunction<'meanSquaredLogarithmicError', number>;
} & MetricKind<'meanSquaredLogarithmicError', number> = defineMetric('metrics.meanSquaredLogarithmicError', "labels:any* predictions:any* weights?:any*");
/**
 * As `tf.metrics.iou`, for one-hot labels and a score for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotIoU
 */
export const oneHotIou: {
/**
 * As `tf.metrics.iou`, for one-hot labels and a score for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotIoU
 */
(options: Compared & OneHotIouMetricOptions): Metric<number>;
/**
 * As `tf.metrics.iou`, for one-hot labels and a score for each class.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `numClasses` (required), `targetClassIds` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotIoU
 */
(options: OneHotIouMetricOptions): MetricFunction<'oneHotIou', number>;
} & MetricKind<'oneHotIou', number> = defineMetric('metrics.oneHotIou', "labels:any* predictions:any* weights?:any* numClasses:size targetClassIds:int[] ignoreClass?:int sparseYPred?:bool axis?:int");
/**
 * As `tf.metrics.meanIou`, for one-hot labels and a score for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotMeanIoU
 */
export const oneHotMeanIou: {
/**
 * As `tf.metrics.meanIou`, for one-hot labels and a score for each class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `numClasses` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotMeanIoU
 */
(options: Compared & OneHotMeanIouMetricOptions): Metric<number>;
/**
 * As `tf.metrics.meanIou`, for one-hot labels and a score for each class.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `numClasses` (required), `ignoreClass`, `sparseYPred = false`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotMeanIoU
 */
(options: OneHotMeanIouMetricOptions): MetricFunction<'oneHotMeanIou', number>;
} & MetricKind<'oneHotMeanIou', number> = defineMetric('metrics.oneHotMeanIou', "labels:any* predictions:any* weights?:any* numClasses:size ignoreClass?:int sparseYPred?:bool axis?:int");
/**
 * How nearly labels and predictions lie on a straight line along `axis`, from -1 to 1, averaged over the other axes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
export const pearsonCorrelation: {
/**
 * How nearly labels and predictions lie on a straight line along `axis`, from -1 to 1, averaged over the other axes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
(options: Compared & PearsonCorrelationMetricOptions): Metric<number>;
/**
 * How nearly labels and predictions lie on a straight line along `axis`, from -1 to 1, averaged over the other axes.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `axis = -1`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py
 */
(options?: PearsonCorrelationMetricOptions): MetricFunction<'pearsonCorrelation', number>;
} & MetricKind<'pearsonCorrelation', number> = defineMetric('metrics.pearsonCorrelation', "labels:any* predictions:any* weights?:any* axis?:int");
/**
 * The mean of `prediction - label * log(prediction)`, for predicted rates of counts. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Poisson
 */
export const poisson: {
/**
 * The mean of `prediction - label * log(prediction)`, for predicted rates of counts. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Poisson
 */
(options: Compared): Metric<number>;
/**
 * The mean of `prediction - label * log(prediction)`, for predicted rates of counts. Lower is better.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Poisson
 */
(options?: Record<string, never>): MetricFunction<'poisson', number>;
} & MetricKind<'poisson', number> = defineMetric('metrics.poisson', "labels:any* predictions:any* weights?:any*");
/**
 * Of the examples predicted as yes, the share that really are.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`, `topK`, `classId`.
 * @example
 * const precision = tf.metrics.precision({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6], thresholds: 0.8 });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Precision
 */
export const precision: {
/**
 * Of the examples predicted as yes, the share that really are.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`, `topK`, `classId`.
 * @example
 * const precision = tf.metrics.precision({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6], thresholds: 0.8 });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Precision
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & PrecisionMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Of the examples predicted as yes, the share that really are.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`, `topK`, `classId`.
 * @example
 * const precision = tf.metrics.precision({ labels: [1, 0, 1], predictions: [0.9, 0.2, 0.6], thresholds: 0.8 });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Precision
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: PrecisionMetricOptions<ThresholdsArg>): MetricFunction<'precision', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'precision', number> = defineMetric('metrics.precision', "labels:any* predictions:any* weights?:any* thresholds?:float|float[] topK?:int classId?:int");
/**
 * The best precision among the thresholds that find at least the share `recall` of the yeses.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `recall` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/PrecisionAtRecall
 */
export const precisionAtRecall: {
/**
 * The best precision among the thresholds that find at least the share `recall` of the yeses.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `recall` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/PrecisionAtRecall
 */
(options: Compared & PrecisionAtRecallMetricOptions): Metric<number>;
/**
 * The best precision among the thresholds that find at least the share `recall` of the yeses.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `recall` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/PrecisionAtRecall
 */
(options: PrecisionAtRecallMetricOptions): MetricFunction<'precisionAtRecall', number>;
} & MetricKind<'precisionAtRecall', number> = defineMetric('metrics.precisionAtRecall', "labels:any* predictions:any* weights?:any* recall:float numThresholds?:size classId?:int");
/**
 * The share of the labels' variance that a regression explains: 1 is perfect, and 0 is no better than their mean.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `classAggregation = 'uniform_average'`, `numRegressors = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/R2Score
 */
export const r2Score: {
/**
 * The share of the labels' variance that a regression explains: 1 is perfect, and 0 is no better than their mean.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `classAggregation = 'uniform_average'`, `numRegressors = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/R2Score
 */
<const ClassAggregationArg extends 'uniform_average' | 'variance_weighted_average' | null = 'uniform_average'>(options: Compared & R2ScoreMetricOptions<ClassAggregationArg>): Metric<MetricValue<NoInfer<ClassAggregationArg>>>;
/**
 * The share of the labels' variance that a regression explains: 1 is perfect, and 0 is no better than their mean.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `classAggregation = 'uniform_average'`, `numRegressors = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/R2Score
 */
<const ClassAggregationArg extends 'uniform_average' | 'variance_weighted_average' | null = 'uniform_average'>(options?: R2ScoreMetricOptions<ClassAggregationArg>): MetricFunction<'r2Score', MetricValue<NoInfer<ClassAggregationArg>>>;
} & MetricKind<'r2Score', number> = defineMetric('metrics.r2Score', "labels:any* predictions:any* weights?:any* classAggregation?:'uniform_average'|'variance_weighted_average'|null numRegressors?:size");
/**
 * Of the examples that really are yes, the share that are predicted so.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`, `topK`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Recall
 */
export const recall: {
/**
 * Of the examples that really are yes, the share that are predicted so.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`, `topK`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Recall
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & RecallMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Of the examples that really are yes, the share that are predicted so.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`, `topK`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Recall
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: RecallMetricOptions<ThresholdsArg>): MetricFunction<'recall', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'recall', number> = defineMetric('metrics.recall', "labels:any* predictions:any* weights?:any* thresholds?:float|float[] topK?:int classId?:int");
/**
 * The best recall among the thresholds whose precision is at least `precision`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `precision` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RecallAtPrecision
 */
export const recallAtPrecision: {
/**
 * The best recall among the thresholds whose precision is at least `precision`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `precision` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RecallAtPrecision
 */
(options: Compared & RecallAtPrecisionMetricOptions): Metric<number>;
/**
 * The best recall among the thresholds whose precision is at least `precision`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `precision` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RecallAtPrecision
 */
(options: RecallAtPrecisionMetricOptions): MetricFunction<'recallAtPrecision', number>;
} & MetricKind<'recallAtPrecision', number> = defineMetric('metrics.recallAtPrecision', "labels:any* predictions:any* weights?:any* precision:float numThresholds?:size classId?:int");
/**
 * The root of the average squared error, which is in the labels' own unit.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RootMeanSquaredError
 */
export const rootMeanSquaredError: {
/**
 * The root of the average squared error, which is in the labels' own unit.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RootMeanSquaredError
 */
(options: Compared): Metric<number>;
/**
 * The root of the average squared error, which is in the labels' own unit.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RootMeanSquaredError
 */
(options?: Record<string, never>): MetricFunction<'rootMeanSquaredError', number>;
} & MetricKind<'rootMeanSquaredError', number> = defineMetric('metrics.rootMeanSquaredError', "labels:any* predictions:any* weights?:any*");
/**
 * The largest share of yeses found, among the thresholds that reject at least the share `specificity` of the noes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `specificity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SensitivityAtSpecificity
 */
export const sensitivityAtSpecificity: {
/**
 * The largest share of yeses found, among the thresholds that reject at least the share `specificity` of the noes.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `specificity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SensitivityAtSpecificity
 */
(options: Compared & SensitivityAtSpecificityMetricOptions): Metric<number>;
/**
 * The largest share of yeses found, among the thresholds that reject at least the share `specificity` of the noes.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `specificity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SensitivityAtSpecificity
 */
(options: SensitivityAtSpecificityMetricOptions): MetricFunction<'sensitivityAtSpecificity', number>;
} & MetricKind<'sensitivityAtSpecificity', number> = defineMetric('metrics.sensitivityAtSpecificity', "labels:any* predictions:any* weights?:any* specificity:float numThresholds?:size classId?:int");
/**
 * The share of examples whose highest score is at their label's class id.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @example
 * const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalAccuracy
 */
export const sparseCategoricalAccuracy: {
/**
 * The share of examples whose highest score is at their label's class id.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @example
 * const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalAccuracy
 */
(options: Compared): Metric<number>;
/**
 * The share of examples whose highest score is at their label's class id.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @example
 * const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalAccuracy
 */
(options?: Record<string, never>): MetricFunction<'sparseCategoricalAccuracy', number>;
} & MetricKind<'sparseCategoricalAccuracy', number> = defineMetric('metrics.sparseCategoricalAccuracy', "labels:any* predictions:any* weights?:any*");
/**
 * The mean of minus the log of the probability given to the label's class id. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `ignoreClass`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalCrossentropy
 */
export const sparseCategoricalCrossentropy: {
/**
 * The mean of minus the log of the probability given to the label's class id. Lower is better.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `ignoreClass`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalCrossentropy
 */
(options: Compared & SparseCategoricalCrossentropyMetricOptions): Metric<number>;
/**
 * The mean of minus the log of the probability given to the label's class id. Lower is better.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `ignoreClass`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalCrossentropy
 */
(options?: SparseCategoricalCrossentropyMetricOptions): MetricFunction<'sparseCategoricalCrossentropy', number>;
} & MetricKind<'sparseCategoricalCrossentropy', number> = defineMetric('metrics.sparseCategoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool ignoreClass?:int axis?:int");
/**
 * The share of examples whose label's class id has one of the `k` highest scores.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `k = 5`, `fromSortedIds = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseTopKCategoricalAccuracy
 */
export const sparseTopKCategoricalAccuracy: {
/**
 * The share of examples whose label's class id has one of the `k` highest scores.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `k = 5`, `fromSortedIds = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseTopKCategoricalAccuracy
 */
(options: Compared & SparseTopKCategoricalAccuracyMetricOptions): Metric<number>;
/**
 * The share of examples whose label's class id has one of the `k` highest scores.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `k = 5`, `fromSortedIds = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseTopKCategoricalAccuracy
 */
(options?: SparseTopKCategoricalAccuracyMetricOptions): MetricFunction<'sparseTopKCategoricalAccuracy', number>;
} & MetricKind<'sparseTopKCategoricalAccuracy', number> = defineMetric('metrics.sparseTopKCategoricalAccuracy', "labels:any* predictions:any* weights?:any* k?:size fromSortedIds?:bool");
/**
 * The largest share of noes rejected, among the thresholds that find at least the share `sensitivity` of the yeses.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `sensitivity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SpecificityAtSensitivity
 */
export const specificityAtSensitivity: {
/**
 * The largest share of noes rejected, among the thresholds that find at least the share `sensitivity` of the yeses.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `sensitivity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SpecificityAtSensitivity
 */
(options: Compared & SpecificityAtSensitivityMetricOptions): Metric<number>;
/**
 * The largest share of noes rejected, among the thresholds that find at least the share `sensitivity` of the yeses.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `sensitivity` (required), `numThresholds`, `classId`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SpecificityAtSensitivity
 */
(options: SpecificityAtSensitivityMetricOptions): MetricFunction<'specificityAtSensitivity', number>;
} & MetricKind<'specificityAtSensitivity', number> = defineMetric('metrics.specificityAtSensitivity', "labels:any* predictions:any* weights?:any* sensitivity:float numThresholds?:size classId?:int");
/**
 * The mean of `max(0, 1 - label * prediction) ** 2`, for labels of -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SquaredHinge
 */
export const squaredHinge: {
/**
 * The mean of `max(0, 1 - label * prediction) ** 2`, for labels of -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SquaredHinge
 */
(options: Compared): Metric<number>;
/**
 * The mean of `max(0, 1 - label * prediction) ** 2`, for labels of -1 or 1, or else 0 or 1.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SquaredHinge
 */
(options?: Record<string, never>): MetricFunction<'squaredHinge', number>;
} & MetricKind<'squaredHinge', number> = defineMetric('metrics.squaredHinge', "labels:any* predictions:any* weights?:any*");
/**
 * The total of `values` over all the batches, for counting anything of your own.
 *
 * Options: `values` (required), `weights`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Sum
 */
export const sum: (options: SumMetricOptions) => Metric<number> = defineMetric('metrics.sum', "values:any* weights?:any*");
/**
 * The share of examples whose one-hot label marks a class with one of the `k` highest scores.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `k = 5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TopKCategoricalAccuracy
 */
export const topKCategoricalAccuracy: {
/**
 * The share of examples whose one-hot label marks a class with one of the `k` highest scores.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `k = 5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TopKCategoricalAccuracy
 */
(options: Compared & TopKCategoricalAccuracyMetricOptions): Metric<number>;
/**
 * The share of examples whose one-hot label marks a class with one of the `k` highest scores.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `k = 5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TopKCategoricalAccuracy
 */
(options?: TopKCategoricalAccuracyMetricOptions): MetricFunction<'topKCategoricalAccuracy', number>;
} & MetricKind<'topKCategoricalAccuracy', number> = defineMetric('metrics.topKCategoricalAccuracy', "labels:any* predictions:any* weights?:any* k?:size");
/**
 * Counts the right rejections: noes whose score is not above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TrueNegatives
 */
export const trueNegatives: {
/**
 * Counts the right rejections: noes whose score is not above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TrueNegatives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & TrueNegativesMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Counts the right rejections: noes whose score is not above the threshold.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TrueNegatives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: TrueNegativesMetricOptions<ThresholdsArg>): MetricFunction<'trueNegatives', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'trueNegatives', number> = defineMetric('metrics.trueNegatives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/**
 * Counts the hits: yeses whose score is above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TruePositives
 */
export const truePositives: {
/**
 * Counts the hits: yeses whose score is above the threshold.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TruePositives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options: Compared & TruePositivesMetricOptions<ThresholdsArg>): Metric<MetricValue<NoInfer<ThresholdsArg>>>;
/**
 * Counts the hits: yeses whose score is above the threshold.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `thresholds = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TruePositives
 */
<const ThresholdsArg extends number | readonly number[] = number>(options?: TruePositivesMetricOptions<ThresholdsArg>): MetricFunction<'truePositives', MetricValue<NoInfer<ThresholdsArg>>>;
} & MetricKind<'truePositives', number> = defineMetric('metrics.truePositives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineMetric } from '../define.js';
import type { Metric, MetricValue, Operand, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/AUC */
export const auc: (options: { labels: Operand; predictions: Operand; weights?: Operand; numThresholds?: Size; curve?: 'ROC' | 'PR'; summationMethod?: 'interpolation' | 'minoring' | 'majoring'; thresholds?: readonly number[]; multiLabel?: boolean; numLabels?: Size; labelWeights?: readonly number[]; fromLogits?: boolean }) => Metric<number> = defineMetric('metrics.auc', "labels:any* predictions:any* weights?:any* numThresholds?:size curve?:'ROC'|'PR' summationMethod?:'interpolation'|'minoring'|'majoring' thresholds?:float[] multiLabel?:bool numLabels?:size labelWeights?:float[] fromLogits?:bool");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Accuracy */
export const accuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.accuracy', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryAccuracy */
export const binaryAccuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand; threshold?: number }) => Metric<number> = defineMetric('metrics.binaryAccuracy', "labels:any* predictions:any* weights?:any* threshold?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryCrossentropy */
export const binaryCrossentropy: (options: { labels: Operand; predictions: Operand; weights?: Operand; fromLogits?: boolean; labelSmoothing?: number }) => Metric<number> = defineMetric('metrics.binaryCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/BinaryIoU */
export const binaryIou: (options: { labels: Operand; predictions: Operand; weights?: Operand; targetClassIds?: readonly number[]; threshold?: number }) => Metric<number> = defineMetric('metrics.binaryIou', "labels:any* predictions:any* weights?:any* targetClassIds?:int[] threshold?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalAccuracy */
export const categoricalAccuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.categoricalAccuracy', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalCrossentropy */
export const categoricalCrossentropy: (options: { labels: Operand; predictions: Operand; weights?: Operand; fromLogits?: boolean; labelSmoothing?: number; axis?: number }) => Metric<number> = defineMetric('metrics.categoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CategoricalHinge */
export const categoricalHinge: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.categoricalHinge', "labels:any* predictions:any* weights?:any*");
/** @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py */
export const concordanceCorrelation: (options: { labels: Operand; predictions: Operand; weights?: Operand; axis?: number }) => Metric<number> = defineMetric('metrics.concordanceCorrelation', "labels:any* predictions:any* weights?:any* axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/CosineSimilarity */
export const cosineSimilarity: (options: { labels: Operand; predictions: Operand; weights?: Operand; axis?: number }) => Metric<number> = defineMetric('metrics.cosineSimilarity', "labels:any* predictions:any* weights?:any* axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/F1Score */
export const f1Score: <const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options: { labels: Operand; predictions: Operand; weights?: Operand; average?: AverageArg; threshold?: number }) => Metric<MetricValue<NoInfer<AverageArg>>> = defineMetric('metrics.f1Score', "labels:any* predictions:any* weights?:any* average?:'micro'|'macro'|'weighted'|null threshold?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FBetaScore */
export const fBetaScore: <const AverageArg extends 'micro' | 'macro' | 'weighted' | null = null>(options: { labels: Operand; predictions: Operand; weights?: Operand; average?: AverageArg; beta?: number; threshold?: number }) => Metric<MetricValue<NoInfer<AverageArg>>> = defineMetric('metrics.fBetaScore', "labels:any* predictions:any* weights?:any* average?:'micro'|'macro'|'weighted'|null beta?:float threshold?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalseNegatives */
export const falseNegatives: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.falseNegatives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/FalsePositives */
export const falsePositives: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.falsePositives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Hinge */
export const hinge: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.hinge', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/IoU */
export const iou: (options: { labels: Operand; predictions: Operand; weights?: Operand; numClasses: Size; targetClassIds: readonly number[]; ignoreClass?: number; sparseYTrue?: boolean; sparseYPred?: boolean; axis?: number }) => Metric<number> = defineMetric('metrics.iou', "labels:any* predictions:any* weights?:any* numClasses:size targetClassIds:int[] ignoreClass?:int sparseYTrue?:bool sparseYPred?:bool axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/KLDivergence */
export const klDivergence: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.klDivergence', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/LogCoshError */
export const logCoshError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.logCoshError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Mean */
export const mean: (options: { values: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.mean', "values:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsoluteError */
export const meanAbsoluteError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.meanAbsoluteError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanAbsolutePercentageError */
export const meanAbsolutePercentageError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.meanAbsolutePercentageError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanIoU */
export const meanIou: (options: { labels: Operand; predictions: Operand; weights?: Operand; numClasses: Size; ignoreClass?: number; sparseYTrue?: boolean; sparseYPred?: boolean; axis?: number }) => Metric<number> = defineMetric('metrics.meanIou', "labels:any* predictions:any* weights?:any* numClasses:size ignoreClass?:int sparseYTrue?:bool sparseYPred?:bool axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredError */
export const meanSquaredError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.meanSquaredError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/MeanSquaredLogarithmicError */
export const meanSquaredLogarithmicError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.meanSquaredLogarithmicError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotIoU */
export const oneHotIou: (options: { labels: Operand; predictions: Operand; weights?: Operand; numClasses: Size; targetClassIds: readonly number[]; ignoreClass?: number; sparseYPred?: boolean; axis?: number }) => Metric<number> = defineMetric('metrics.oneHotIou', "labels:any* predictions:any* weights?:any* numClasses:size targetClassIds:int[] ignoreClass?:int sparseYPred?:bool axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/OneHotMeanIoU */
export const oneHotMeanIou: (options: { labels: Operand; predictions: Operand; weights?: Operand; numClasses: Size; ignoreClass?: number; sparseYPred?: boolean; axis?: number }) => Metric<number> = defineMetric('metrics.oneHotMeanIou', "labels:any* predictions:any* weights?:any* numClasses:size ignoreClass?:int sparseYPred?:bool axis?:int");
/** @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/metrics/correlation_metrics.py */
export const pearsonCorrelation: (options: { labels: Operand; predictions: Operand; weights?: Operand; axis?: number }) => Metric<number> = defineMetric('metrics.pearsonCorrelation', "labels:any* predictions:any* weights?:any* axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Poisson */
export const poisson: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.poisson', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Precision */
export const precision: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg; topK?: number; classId?: number }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.precision', "labels:any* predictions:any* weights?:any* thresholds?:float|float[] topK?:int classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/PrecisionAtRecall */
export const precisionAtRecall: (options: { labels: Operand; predictions: Operand; weights?: Operand; recall: number; numThresholds?: Size; classId?: number }) => Metric<number> = defineMetric('metrics.precisionAtRecall', "labels:any* predictions:any* weights?:any* recall:float numThresholds?:size classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/R2Score */
export const r2Score: <const ClassAggregationArg extends 'uniform_average' | 'variance_weighted_average' | null = 'uniform_average'>(options: { labels: Operand; predictions: Operand; weights?: Operand; classAggregation?: ClassAggregationArg; numRegressors?: Size }) => Metric<MetricValue<NoInfer<ClassAggregationArg>>> = defineMetric('metrics.r2Score', "labels:any* predictions:any* weights?:any* classAggregation?:'uniform_average'|'variance_weighted_average'|null numRegressors?:size");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Recall */
export const recall: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg; topK?: number; classId?: number }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.recall', "labels:any* predictions:any* weights?:any* thresholds?:float|float[] topK?:int classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RecallAtPrecision */
export const recallAtPrecision: (options: { labels: Operand; predictions: Operand; weights?: Operand; precision: number; numThresholds?: Size; classId?: number }) => Metric<number> = defineMetric('metrics.recallAtPrecision', "labels:any* predictions:any* weights?:any* precision:float numThresholds?:size classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/RootMeanSquaredError */
export const rootMeanSquaredError: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.rootMeanSquaredError', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SensitivityAtSpecificity */
export const sensitivityAtSpecificity: (options: { labels: Operand; predictions: Operand; weights?: Operand; specificity: number; numThresholds?: Size; classId?: number }) => Metric<number> = defineMetric('metrics.sensitivityAtSpecificity', "labels:any* predictions:any* weights?:any* specificity:float numThresholds?:size classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalAccuracy */
export const sparseCategoricalAccuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.sparseCategoricalAccuracy', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseCategoricalCrossentropy */
export const sparseCategoricalCrossentropy: (options: { labels: Operand; predictions: Operand; weights?: Operand; fromLogits?: boolean; ignoreClass?: number; axis?: number }) => Metric<number> = defineMetric('metrics.sparseCategoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool ignoreClass?:int axis?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SparseTopKCategoricalAccuracy */
export const sparseTopKCategoricalAccuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand; k?: Size; fromSortedIds?: boolean }) => Metric<number> = defineMetric('metrics.sparseTopKCategoricalAccuracy', "labels:any* predictions:any* weights?:any* k?:size fromSortedIds?:bool");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SpecificityAtSensitivity */
export const specificityAtSensitivity: (options: { labels: Operand; predictions: Operand; weights?: Operand; sensitivity: number; numThresholds?: Size; classId?: number }) => Metric<number> = defineMetric('metrics.specificityAtSensitivity', "labels:any* predictions:any* weights?:any* sensitivity:float numThresholds?:size classId?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/SquaredHinge */
export const squaredHinge: (options: { labels: Operand; predictions: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.squaredHinge', "labels:any* predictions:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/Sum */
export const sum: (options: { values: Operand; weights?: Operand }) => Metric<number> = defineMetric('metrics.sum', "values:any* weights?:any*");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TopKCategoricalAccuracy */
export const topKCategoricalAccuracy: (options: { labels: Operand; predictions: Operand; weights?: Operand; k?: Size }) => Metric<number> = defineMetric('metrics.topKCategoricalAccuracy', "labels:any* predictions:any* weights?:any* k?:size");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TrueNegatives */
export const trueNegatives: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.trueNegatives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics/TruePositives */
export const truePositives: <const ThresholdsArg extends number | readonly number[] = number>(options: { labels: Operand; predictions: Operand; weights?: Operand; thresholds?: ThresholdsArg }) => Metric<MetricValue<NoInfer<ThresholdsArg>>> = defineMetric('metrics.truePositives', "labels:any* predictions:any* weights?:any* thresholds?:float|float[]");

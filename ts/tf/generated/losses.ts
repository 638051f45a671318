// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineLoss } from '../define.js';
import type { Compared, GraphTensor, LossFunction, NamedOptions } from '../types.js';
import type { BinaryCrossentropyLossOptions, BinaryFocalCrossentropyLossOptions, CategoricalCrossentropyLossOptions, CategoricalFocalCrossentropyLossOptions, CategoricalGeneralizedCrossEntropyLossOptions, CategoricalHingeLossOptions, CircleLossOptions, CosineSimilarityLossOptions, CtcLossOptions, DiceLossOptions, HingeLossOptions, HuberLossOptions, KlDivergenceLossOptions, LogCoshLossOptions, MeanAbsoluteErrorLossOptions, MeanAbsolutePercentageErrorLossOptions, MeanSquaredErrorLossOptions, MeanSquaredLogarithmicErrorLossOptions, PoissonLossOptions, SparseCategoricalCrossentropyLossOptions, SparseCategoricalFocalCrossentropyLossOptions, SquaredHingeLossOptions, TverskyLossOptions } from './options.js';

/**
 * The loss for yes-or-no labels of 0 or 1, one or several for each example: minus the log of the probability given to the right answer.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.binaryCrossentropy({ labels: [1, 0], predictions: [2.5, -1], fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryCrossentropy
 */
export const binaryCrossentropy: {
/**
 * The loss for yes-or-no labels of 0 or 1, one or several for each example: minus the log of the probability given to the right answer.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.binaryCrossentropy({ labels: [1, 0], predictions: [2.5, -1], fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryCrossentropy
 */
(options: Compared & BinaryCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The loss for yes-or-no labels of 0 or 1, one or several for each example: minus the log of the probability given to the right answer.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.binaryCrossentropy({ labels: [1, 0], predictions: [2.5, -1], fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryCrossentropy
 */
(options?: BinaryCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.binaryCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * A yes-or-no cross-entropy that turns down the examples that are already easy, for when one answer is rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `applyClassBalancing = false`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryFocalCrossentropy
 */
export const binaryFocalCrossentropy: {
/**
 * A yes-or-no cross-entropy that turns down the examples that are already easy, for when one answer is rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `applyClassBalancing = false`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryFocalCrossentropy
 */
(options: Compared & BinaryFocalCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A yes-or-no cross-entropy that turns down the examples that are already easy, for when one answer is rare.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `applyClassBalancing = false`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/BinaryFocalCrossentropy
 */
(options?: BinaryFocalCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.binaryFocalCrossentropy', "labels:any* predictions:any* weights?:any* applyClassBalancing?:bool alpha?:float|float[] gamma?:float fromLogits?:bool labelSmoothing?:float axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The loss for label sequences that aren't aligned to the steps, as in speech or handwriting. Predictions are `[batch, steps, classes]` logits, and class 0 is the blank.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CTC
 */
export const ctc: {
/**
 * The loss for label sequences that aren't aligned to the steps, as in speech or handwriting. Predictions are `[batch, steps, classes]` logits, and class 0 is the blank.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CTC
 */
(options: Compared & CtcLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The loss for label sequences that aren't aligned to the steps, as in speech or handwriting. Predictions are `[batch, steps, classes]` logits, and class 0 is the blank.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CTC
 */
(options?: CtcLossOptions): LossFunction;
} = defineLoss('losses.ctc', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The loss for choosing one of several classes, when labels are one-hot rows. For class ids, see `tf.losses.sparseCategoricalCrossentropy`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.categoricalCrossentropy({ labels: tf.oneHot(labels, 10), predictions: logits, fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalCrossentropy
 */
export const categoricalCrossentropy: {
/**
 * The loss for choosing one of several classes, when labels are one-hot rows. For class ids, see `tf.losses.sparseCategoricalCrossentropy`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.categoricalCrossentropy({ labels: tf.oneHot(labels, 10), predictions: logits, fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalCrossentropy
 */
(options: Compared & CategoricalCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The loss for choosing one of several classes, when labels are one-hot rows. For class ids, see `tf.losses.sparseCategoricalCrossentropy`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @example
 * const loss = tf.losses.categoricalCrossentropy({ labels: tf.oneHot(labels, 10), predictions: logits, fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalCrossentropy
 */
(options?: CategoricalCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.categoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool labelSmoothing?:float axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * A cross-entropy for one-hot labels that turns down the examples that are already easy, for when some classes are rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalFocalCrossentropy
 */
export const categoricalFocalCrossentropy: {
/**
 * A cross-entropy for one-hot labels that turns down the examples that are already easy, for when some classes are rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalFocalCrossentropy
 */
(options: Compared & CategoricalFocalCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A cross-entropy for one-hot labels that turns down the examples that are already easy, for when some classes are rare.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `labelSmoothing = 0`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalFocalCrossentropy
 */
(options?: CategoricalFocalCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.categoricalFocalCrossentropy', "labels:any* predictions:any* weights?:any* alpha?:float|float[] gamma?:float fromLogits?:bool labelSmoothing?:float axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * `(1 - p ** q) / q`, where p is the probability given to the label's class id. Wrong labels sway it less than they do a cross-entropy.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `q = 0.5`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
export const categoricalGeneralizedCrossEntropy: {
/**
 * `(1 - p ** q) / q`, where p is the probability given to the label's class id. Wrong labels sway it less than they do a cross-entropy.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `q = 0.5`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options: Compared & CategoricalGeneralizedCrossEntropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * `(1 - p ** q) / q`, where p is the probability given to the label's class id. Wrong labels sway it less than they do a cross-entropy.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `q = 0.5`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options?: CategoricalGeneralizedCrossEntropyLossOptions): LossFunction;
} = defineLoss('losses.categoricalGeneralizedCrossEntropy', "labels:any* predictions:any* weights?:any* q?:float reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * How far the true class's score falls short of leading every other by 1, for one-hot labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalHinge
 */
export const categoricalHinge: {
/**
 * How far the true class's score falls short of leading every other by 1, for one-hot labels.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalHinge
 */
(options: Compared & CategoricalHingeLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * How far the true class's score falls short of leading every other by 1, for one-hot labels.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CategoricalHinge
 */
(options?: CategoricalHingeLossOptions): LossFunction;
} = defineLoss('losses.categoricalHinge', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * A loss for learning embeddings, which draws together those of a batch that have the same class id and pushes the others apart. Predictions are vectors of length 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `gamma = 80`, `margin = 0.4`, `removeDiagonal = true`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
export const circle: {
/**
 * A loss for learning embeddings, which draws together those of a batch that have the same class id and pushes the others apart. Predictions are vectors of length 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `gamma = 80`, `margin = 0.4`, `removeDiagonal = true`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options: Compared & CircleLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A loss for learning embeddings, which draws together those of a batch that have the same class id and pushes the others apart. Predictions are vectors of length 1.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `gamma = 80`, `margin = 0.4`, `removeDiagonal = true`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options?: CircleLossOptions): LossFunction;
} = defineLoss('losses.circle', "labels:any* predictions:any* weights?:any* gamma?:float margin?:float removeDiagonal?:bool reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * Minus the cosine of the angle between labels and predictions, so that -1 is best and their lengths don't matter.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CosineSimilarity
 */
export const cosineSimilarity: {
/**
 * Minus the cosine of the angle between labels and predictions, so that -1 is best and their lengths don't matter.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CosineSimilarity
 */
(options: Compared & CosineSimilarityLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * Minus the cosine of the angle between labels and predictions, so that -1 is best and their lengths don't matter.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/CosineSimilarity
 */
(options?: CosineSimilarityLossOptions): LossFunction;
} = defineLoss('losses.cosineSimilarity', "labels:any* predictions:any* weights?:any* axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * One minus twice the overlap of a predicted and a true mask over their total, for segmentation where the object is small.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Dice
 */
export const dice: {
/**
 * One minus twice the overlap of a predicted and a true mask over their total, for segmentation where the object is small.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Dice
 */
(options: Compared & DiceLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * One minus twice the overlap of a predicted and a true mask over their total, for segmentation where the object is small.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Dice
 */
(options?: DiceLossOptions): LossFunction;
} = defineLoss('losses.dice', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none' axis?:int|int[]");
/**
 * `max(0, 1 - label * prediction)`, the loss of a support vector machine. Labels are -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Hinge
 */
export const hinge: {
/**
 * `max(0, 1 - label * prediction)`, the loss of a support vector machine. Labels are -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Hinge
 */
(options: Compared & HingeLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * `max(0, 1 - label * prediction)`, the loss of a support vector machine. Labels are -1 or 1, or else 0 or 1.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Hinge
 */
(options?: HingeLossOptions): LossFunction;
} = defineLoss('losses.hinge', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * A regression loss that is quadratic for errors up to `delta` and linear beyond, so that outliers pull less.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `delta = 1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Huber
 */
export const huber: {
/**
 * A regression loss that is quadratic for errors up to `delta` and linear beyond, so that outliers pull less.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `delta = 1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Huber
 */
(options: Compared & HuberLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A regression loss that is quadratic for errors up to `delta` and linear beyond, so that outliers pull less.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `delta = 1`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Huber
 */
(options?: HuberLossOptions): LossFunction;
} = defineLoss('losses.huber', "labels:any* predictions:any* weights?:any* delta?:float reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * How far predicted probabilities are from the labels' distribution: the sum of `label * log(label / prediction)`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/KLDivergence
 */
export const klDivergence: {
/**
 * How far predicted probabilities are from the labels' distribution: the sum of `label * log(label / prediction)`.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/KLDivergence
 */
(options: Compared & KlDivergenceLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * How far predicted probabilities are from the labels' distribution: the sum of `label * log(label / prediction)`.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/KLDivergence
 */
(options?: KlDivergenceLossOptions): LossFunction;
} = defineLoss('losses.klDivergence', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * `log(cosh(error))`, a smooth regression loss that is about quadratic for small errors and linear for large ones.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/LogCosh
 */
export const logCosh: {
/**
 * `log(cosh(error))`, a smooth regression loss that is about quadratic for small errors and linear for large ones.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/LogCosh
 */
(options: Compared & LogCoshLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * `log(cosh(error))`, a smooth regression loss that is about quadratic for small errors and linear for large ones.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/LogCosh
 */
(options?: LogCoshLossOptions): LossFunction;
} = defineLoss('losses.logCosh', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The average size of the errors, a regression loss that aims at the median and is little swayed by outliers.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsoluteError
 */
export const meanAbsoluteError: {
/**
 * The average size of the errors, a regression loss that aims at the median and is little swayed by outliers.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsoluteError
 */
(options: Compared & MeanAbsoluteErrorLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The average size of the errors, a regression loss that aims at the median and is little swayed by outliers.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsoluteError
 */
(options?: MeanAbsoluteErrorLossOptions): LossFunction;
} = defineLoss('losses.meanAbsoluteError', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The average size of the errors as a percentage of their labels. Labels near 0 make it huge.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsolutePercentageError
 */
export const meanAbsolutePercentageError: {
/**
 * The average size of the errors as a percentage of their labels. Labels near 0 make it huge.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsolutePercentageError
 */
(options: Compared & MeanAbsolutePercentageErrorLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The average size of the errors as a percentage of their labels. Labels near 0 make it huge.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanAbsolutePercentageError
 */
(options?: MeanAbsolutePercentageErrorLossOptions): LossFunction;
} = defineLoss('losses.meanAbsolutePercentageError', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The average of the squared errors, the usual loss for predicting a number.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @example
 * tf.losses.meanSquaredError({ labels: [1, 2], predictions: [1, 4] }); // 2
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredError
 */
export const meanSquaredError: {
/**
 * The average of the squared errors, the usual loss for predicting a number.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @example
 * tf.losses.meanSquaredError({ labels: [1, 2], predictions: [1, 4] }); // 2
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredError
 */
(options: Compared & MeanSquaredErrorLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The average of the squared errors, the usual loss for predicting a number.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @example
 * tf.losses.meanSquaredError({ labels: [1, 2], predictions: [1, 4] }); // 2
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredError
 */
(options?: MeanSquaredErrorLossOptions): LossFunction;
} = defineLoss('losses.meanSquaredError', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The average squared difference of `log(1 + x)` between labels and predictions, for positive amounts where ratios matter.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredLogarithmicError
 */
export const meanSquaredLogarithmicError: {
/**
 * The average squared difference of `log(1 + x)` between labels and predictions, for positive amounts where ratios matter.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredLogarithmicError
 */
(options: Compared & MeanSquaredLogarithmicErrorLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The average squared difference of `log(1 + x)` between labels and predictions, for positive amounts where ratios matter.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/MeanSquaredLogarithmicError
 */
(options?: MeanSquaredLogarithmicErrorLossOptions): LossFunction;
} = defineLoss('losses.meanSquaredLogarithmicError', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * `prediction - label * log(prediction)`, the loss for predicting counts. Predictions are positive rates.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Poisson
 */
export const poisson: {
/**
 * `prediction - label * log(prediction)`, the loss for predicting counts. Predictions are positive rates.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Poisson
 */
(options: Compared & PoissonLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * `prediction - label * log(prediction)`, the loss for predicting counts. Predictions are positive rates.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Poisson
 */
(options?: PoissonLossOptions): LossFunction;
} = defineLoss('losses.poisson', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * The loss for choosing one of several classes, when labels are class ids: minus the log of the probability given to the right class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `ignoreClass`, `reduction = 'sum_over_batch_size'`, `axis = -1`, `labelSmoothing = 0`.
 * @example
 * const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
 * // Given only its options, it is a loss for Estimator.fromLayers.
 * const later = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SparseCategoricalCrossentropy
 */
export const sparseCategoricalCrossentropy: {
/**
 * The loss for choosing one of several classes, when labels are class ids: minus the log of the probability given to the right class.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `fromLogits = false`, `ignoreClass`, `reduction = 'sum_over_batch_size'`, `axis = -1`, `labelSmoothing = 0`.
 * @example
 * const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
 * // Given only its options, it is a loss for Estimator.fromLayers.
 * const later = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SparseCategoricalCrossentropy
 */
(options: Compared & SparseCategoricalCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * The loss for choosing one of several classes, when labels are class ids: minus the log of the probability given to the right class.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `fromLogits = false`, `ignoreClass`, `reduction = 'sum_over_batch_size'`, `axis = -1`, `labelSmoothing = 0`.
 * @example
 * const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
 * // Given only its options, it is a loss for Estimator.fromLayers.
 * const later = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SparseCategoricalCrossentropy
 */
(options?: SparseCategoricalCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.sparseCategoricalCrossentropy', "labels:any* predictions:any* weights?:any* fromLogits?:bool ignoreClass?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none' axis?:int labelSmoothing?:float");
/**
 * A cross-entropy for class ids that turns down the examples that are already easy, for when some classes are rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `ignoreClass`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
export const sparseCategoricalFocalCrossentropy: {
/**
 * A cross-entropy for class ids that turns down the examples that are already easy, for when some classes are rare.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `ignoreClass`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options: Compared & SparseCategoricalFocalCrossentropyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A cross-entropy for class ids that turns down the examples that are already easy, for when some classes are rare.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `alpha = 0.25`, `gamma = 2`, `fromLogits = false`, `ignoreClass`, `axis = -1`, `reduction = 'sum_over_batch_size'`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/losses/losses.py
 */
(options?: SparseCategoricalFocalCrossentropyLossOptions): LossFunction;
} = defineLoss('losses.sparseCategoricalFocalCrossentropy', "labels:any* predictions:any* weights?:any* alpha?:float|float[] gamma?:float fromLogits?:bool ignoreClass?:int axis?:int reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * `max(0, 1 - label * prediction) ** 2`, a hinge loss with no kink. Labels are -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SquaredHinge
 */
export const squaredHinge: {
/**
 * `max(0, 1 - label * prediction) ** 2`, a hinge loss with no kink. Labels are -1 or 1, or else 0 or 1.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SquaredHinge
 */
(options: Compared & SquaredHingeLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * `max(0, 1 - label * prediction) ** 2`, a hinge loss with no kink. Labels are -1 or 1, or else 0 or 1.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `reduction = 'sum_over_batch_size'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/SquaredHinge
 */
(options?: SquaredHingeLossOptions): LossFunction;
} = defineLoss('losses.squaredHinge', "labels:any* predictions:any* weights?:any* reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none'");
/**
 * A Dice loss for segmentation in which false alarms and misses each have a weight.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.5`, `beta = 0.5`, `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Tversky
 */
export const tversky: {
/**
 * A Dice loss for segmentation in which false alarms and misses each have a weight.
 *
 * Options: `labels` (required), `predictions` (required), `weights`, `alpha = 0.5`, `beta = 0.5`, `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Tversky
 */
(options: Compared & TverskyLossOptions & NamedOptions): GraphTensor<'float32'>;
/**
 * A Dice loss for segmentation in which false alarms and misses each have a weight.
 * Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it.
 *
 * Options: `alpha = 0.5`, `beta = 0.5`, `reduction = 'sum_over_batch_size'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses/Tversky
 */
(options?: TverskyLossOptions): LossFunction;
} = defineLoss('losses.tversky', "labels:any* predictions:any* weights?:any* alpha?:float beta?:float reduction?:'sum_over_batch_size'|'sum'|'mean'|'mean_with_sample_weight'|'none' axis?:int|int[]");

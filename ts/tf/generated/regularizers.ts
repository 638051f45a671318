// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Regularizer } from '../types.js';
import type { L1L2RegularizerOptions, L1RegularizerOptions, L2RegularizerOptions, OrthogonalRegularizerOptions } from './options.js';

/**
 * A penalty on the sum of absolute values, which drives many weights to 0. In a model function, add `tf.losses.regularization()` to the loss.
 *
 * Options: `l1 = 0.01`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L1
 */
export const l1: (options?: L1RegularizerOptions) => Regularizer = defineObject('regularizers.l1', "l1?:float");
/**
 * A penalty on both the sum of absolute values and the sum of squares. In a model function, add `tf.losses.regularization()` to the loss.
 *
 * Options: `l1 = 0`, `l2 = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L1L2
 */
export const l1L2: (options?: L1L2RegularizerOptions) => Regularizer = defineObject('regularizers.l1L2', "l1?:float l2?:float");
/**
 * A penalty on the sum of squares, which keeps weights small. In a model function, add `tf.losses.regularization()` to the loss.
 *
 * Options: `l2 = 0.01`.
 * @example
 * const hidden = tf.layers.dense({ units: 64, kernelRegularizer: tf.regularizers.l2({ l2: 1e-4 }) })(x);
 * const total = loss.add(tf.losses.regularization());
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L2
 */
export const l2: (options?: L2RegularizerOptions) => Regularizer = defineObject('regularizers.l2', "l2?:float");
/**
 * A penalty on rows or columns of a matrix that point in like directions. In a model function, add `tf.losses.regularization()` to the loss.
 *
 * Options: `factor = 0.01`, `mode = 'rows'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/OrthogonalRegularizer
 */
export const orthogonalRegularizer: (options?: OrthogonalRegularizerOptions) => Regularizer = defineObject('regularizers.orthogonalRegularizer', "factor?:float mode?:'rows'|'columns'");

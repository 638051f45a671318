// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Regularizer } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L1 */
export const l1: (options?: { l1?: number | undefined }) => Regularizer = defineObject('regularizers.l1', "l1?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L1L2 */
export const l1L2: (options?: { l1?: number | undefined; l2?: number | undefined }) => Regularizer = defineObject('regularizers.l1L2', "l1?:float l2?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/L2 */
export const l2: (options?: { l2?: number | undefined }) => Regularizer = defineObject('regularizers.l2', "l2?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers/OrthogonalRegularizer */
export const orthogonalRegularizer: (options?: { factor?: number | undefined; mode?: 'rows' | 'columns' | undefined }) => Regularizer = defineObject('regularizers.orthogonalRegularizer', "factor?:float mode?:'rows'|'columns'");

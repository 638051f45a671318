// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Constraint } from '../types.js';
import type { MaxNormConstraintOptions, MinMaxNormConstraintOptions, UnitNormConstraintOptions } from './options.js';

/**
 * After each update, shrinks any vector of weights along `axis` that is longer than `maxValue`.
 *
 * Options: `maxValue = 2`, `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/MaxNorm
 */
export const maxNorm: (options?: MaxNormConstraintOptions) => Constraint = defineObject('constraints.maxNorm', "maxValue?:float axis?:int|int[]");
/**
 * After each update, brings the length of each vector of weights along `axis` to between `minValue` and `maxValue`.
 *
 * Options: `minValue = 0`, `maxValue = 1`, `rate = 1`, `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/MinMaxNorm
 */
export const minMaxNorm: (options?: MinMaxNormConstraintOptions) => Constraint = defineObject('constraints.minMaxNorm', "minValue?:float maxValue?:float rate?:float axis?:int|int[]");
/**
 * After each update, sets negative weights to 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/NonNeg
 */
export const nonNeg: (options?: Record<string, never>) => Constraint = defineObject('constraints.nonNeg', "");
/**
 * After each update, scales each vector of weights along `axis` to length 1.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/UnitNorm
 */
export const unitNorm: (options?: UnitNormConstraintOptions) => Constraint = defineObject('constraints.unitNorm', "axis?:int|int[]");

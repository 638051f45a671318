// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Constraint } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/MaxNorm */
export const maxNorm: (options?: { maxValue?: number | undefined; axis?: number | readonly number[] | undefined }) => Constraint = defineObject('constraints.maxNorm', "maxValue?:float axis?:int|int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/MinMaxNorm */
export const minMaxNorm: (options?: { minValue?: number | undefined; maxValue?: number | undefined; rate?: number | undefined; axis?: number | readonly number[] | undefined }) => Constraint = defineObject('constraints.minMaxNorm', "minValue?:float maxValue?:float rate?:float axis?:int|int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/NonNeg */
export const nonNeg: (options?: Record<string, never>) => Constraint = defineObject('constraints.nonNeg', "");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints/UnitNorm */
export const unitNorm: (options?: { axis?: number | readonly number[] | undefined }) => Constraint = defineObject('constraints.unitNorm', "axis?:int|int[]");

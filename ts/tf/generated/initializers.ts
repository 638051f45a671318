// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Initializer, TensorLike } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Constant */
export const constant: (options?: { value?: TensorLike | undefined }) => Initializer = defineObject('initializers.constant', "value?:values");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/GlorotNormal */
export const glorotNormal: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.glorotNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/GlorotUniform */
export const glorotUniform: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.glorotUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/HeNormal */
export const heNormal: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.heNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/HeUniform */
export const heUniform: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.heUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Identity */
export const identity: (options?: { gain?: number | undefined }) => Initializer = defineObject('initializers.identity', "gain?:float");
export { identity as identityInitializer };
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/LecunNormal */
export const lecunNormal: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.lecunNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/LecunUniform */
export const lecunUniform: (options?: { seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.lecunUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Ones */
export const ones: (options?: Record<string, never>) => Initializer = defineObject('initializers.ones', "");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Orthogonal */
export const orthogonal: (options?: { gain?: number | undefined; seed?: number | undefined }) => Initializer = defineObject('initializers.orthogonal', "gain?:float seed?:int");
export { orthogonal as orthogonalInitializer };
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/RandomNormal */
export const randomNormal: (options?: { mean?: number | undefined; stddev?: number | undefined; seed?: number | undefined }) => Initializer = defineObject('initializers.randomNormal', "mean?:float stddev?:float seed?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/RandomUniform */
export const randomUniform: (options?: { minval?: number | undefined; maxval?: number | undefined; seed?: number | undefined }) => Initializer = defineObject('initializers.randomUniform', "minval?:float maxval?:float seed?:int");
/** @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/initializers/constant_initializers.py */
export const stft: (options?: { side?: 'real' | 'imag' | undefined; window?: 'hann' | 'hamming' | undefined; scaling?: 'density' | 'spectrum' | null | undefined; periodic?: boolean | undefined }) => Initializer = defineObject('initializers.stft', "side?:'real'|'imag' window?:'hann'|'hamming' scaling?:'density'|'spectrum'|null periodic?:bool");
export { stft as stftInitializer };
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/TruncatedNormal */
export const truncatedNormal: (options?: { mean?: number | undefined; stddev?: number | undefined; seed?: number | undefined }) => Initializer = defineObject('initializers.truncatedNormal', "mean?:float stddev?:float seed?:int");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/VarianceScaling */
export const varianceScaling: (options?: { scale?: number | undefined; mode?: 'fan_in' | 'fan_out' | 'fan_avg' | undefined; distribution?: 'truncated_normal' | 'untruncated_normal' | 'uniform' | undefined; seed?: number | undefined; inputAxes?: readonly number[] | undefined; outputAxes?: readonly number[] | undefined }) => Initializer = defineObject('initializers.varianceScaling', "scale?:float mode?:'fan_in'|'fan_out'|'fan_avg' distribution?:'truncated_normal'|'untruncated_normal'|'uniform' seed?:int inputAxes?:int[] outputAxes?:int[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Zeros */
export const zeros: (options?: Record<string, never>) => Initializer = defineObject('initializers.zeros', "");

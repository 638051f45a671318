// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { Initializer } from '../types.js';
import type { ConstantInitializerOptions, GlorotNormalInitializerOptions, GlorotUniformInitializerOptions, HeNormalInitializerOptions, HeUniformInitializerOptions, IdentityInitializerOptions, LecunNormalInitializerOptions, LecunUniformInitializerOptions, OrthogonalInitializerOptions, RandomNormalInitializerOptions, RandomUniformInitializerOptions, StftInitializerOptions, TruncatedNormalInitializerOptions, VarianceScalingInitializerOptions } from './options.js';

/**
 * Starts every weight at `value`.
 *
 * Options: `value = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Constant
 */
export const constant: (options?: ConstantInitializerOptions) => Initializer = defineObject('initializers.constant', "value?:values");
/**
 * Starts weights from a truncated bell curve with the variance `2 / (inputs + outputs)`, which suits tanh and sigmoid. It is also named after Xavier.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/GlorotNormal
 */
export const glorotNormal: (options?: GlorotNormalInitializerOptions) => Initializer = defineObject('initializers.glorotNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts weights evenly spread within `sqrt(6 / (inputs + outputs))` of 0. Most layers start their kernels so.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/GlorotUniform
 */
export const glorotUniform: (options?: GlorotUniformInitializerOptions) => Initializer = defineObject('initializers.glorotUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts weights from a truncated bell curve with the variance `2 / inputs`, which suits ReLU.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @example
 * const layer = tf.layers.dense({ units: 64, activation: 'relu', kernelInitializer: tf.initializers.heNormal() });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/HeNormal
 */
export const heNormal: (options?: HeNormalInitializerOptions) => Initializer = defineObject('initializers.heNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts weights evenly spread within `sqrt(6 / inputs)` of 0, which suits ReLU.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/HeUniform
 */
export const heUniform: (options?: HeUniformInitializerOptions) => Initializer = defineObject('initializers.heUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts a matrix with `gain` on its diagonal and zeros elsewhere.
 *
 * Options: `gain = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Identity
 */
export const identity: (options?: IdentityInitializerOptions) => Initializer = defineObject('initializers.identity', "gain?:float");
export { identity as identityInitializer };
/**
 * Starts weights from a truncated bell curve with the variance `1 / inputs`, which SELU needs.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/LecunNormal
 */
export const lecunNormal: (options?: LecunNormalInitializerOptions) => Initializer = defineObject('initializers.lecunNormal', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts weights evenly spread within `sqrt(3 / inputs)` of 0.
 *
 * Options: `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/LecunUniform
 */
export const lecunUniform: (options?: LecunUniformInitializerOptions) => Initializer = defineObject('initializers.lecunUniform', "seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts every weight at 1, as suits a scale.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Ones
 */
export const ones: (options?: Record<string, never>) => Initializer = defineObject('initializers.ones', "");
/**
 * Starts a matrix with random rows or columns that are orthonormal, so that repeated products neither grow nor fade.
 *
 * Options: `gain = 1`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Orthogonal
 */
export const orthogonal: (options?: OrthogonalInitializerOptions) => Initializer = defineObject('initializers.orthogonal', "gain?:float seed?:int");
export { orthogonal as orthogonalInitializer };
/**
 * Starts weights from a bell curve of a fixed width, whatever the size of the layer.
 *
 * Options: `mean = 0`, `stddev = 0.05`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/RandomNormal
 */
export const randomNormal: (options?: RandomNormalInitializerOptions) => Initializer = defineObject('initializers.randomNormal', "mean?:float stddev?:float seed?:int");
/**
 * Starts weights evenly spread between `minval` and `maxval`, whatever the size of the layer.
 *
 * Options: `minval = -0.05`, `maxval = 0.05`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/RandomUniform
 */
export const randomUniform: (options?: RandomUniformInitializerOptions) => Initializer = defineObject('initializers.randomUniform', "minval?:float maxval?:float seed?:int");
/**
 * Starts the kernel of a 1D convolution as tapered cosines or sines, so that it computes one part of a short-time Fourier transform.
 *
 * Options: `side = 'real'`, `window = 'hann'`, `scaling = 'density'`, `periodic = false`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/initializers/constant_initializers.py
 */
export const stft: (options?: StftInitializerOptions) => Initializer = defineObject('initializers.stft', "side?:'real'|'imag' window?:'hann'|'hamming' scaling?:'density'|'spectrum'|null periodic?:bool");
export { stft as stftInitializer };
/**
 * Starts weights from a bell curve, none of them more than two standard deviations from `mean`.
 *
 * Options: `mean = 0`, `stddev = 0.05`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/TruncatedNormal
 */
export const truncatedNormal: (options?: TruncatedNormalInitializerOptions) => Initializer = defineObject('initializers.truncatedNormal', "mean?:float stddev?:float seed?:int");
/**
 * Starts weights at random with a variance of `scale` over the number of inputs or outputs. The Glorot, He and LeCun initializers are cases of it.
 *
 * Options: `scale = 1`, `mode = 'fan_in'`, `distribution = 'truncated_normal'`, `seed`, `inputAxes`, `outputAxes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/VarianceScaling
 */
export const varianceScaling: (options?: VarianceScalingInitializerOptions) => Initializer = defineObject('initializers.varianceScaling', "scale?:float mode?:'fan_in'|'fan_out'|'fan_avg' distribution?:'truncated_normal'|'untruncated_normal'|'uniform' seed?:int inputAxes?:int[] outputAxes?:int[]");
/**
 * Starts every weight at 0, as suits a bias.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers/Zeros
 */
export const zeros: (options?: Record<string, never>) => Initializer = defineObject('initializers.zeros', "");

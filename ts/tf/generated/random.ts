// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphTensor, IntDType, Operand, Shape } from '../types.js';
import type { RandomCategoricalOptions, RandomFoldInOptions, RandomGammaOptions, RandomNormalOptions, RandomPoissonOptions, RandomShuffleOptions, RandomSplitOptions, RandomStatelessBinomialOptions, RandomStatelessCategoricalOptions, RandomStatelessGammaOptions, RandomStatelessNormalOptions, RandomStatelessParameterizedTruncatedNormalOptions, RandomStatelessPoissonOptions, RandomStatelessTruncatedNormalOptions, RandomStatelessUniformOptions, RandomTruncatedNormalOptions, RandomUniformOptions } from './options.js';

/**
 * Draws `numSamples` class ids for each row of `logits`, with the probabilities of its softmax.
 *
 * Options: `dtype = 'int64'`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/categorical
 */
export const categorical: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(logits: Operand<D>, numSamples: Operand<IntDType>, options?: RandomCategoricalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.categorical', "logits:T numSamples:int* dtype?:dtype seed?:int", '@dtype');
/**
 * Mixes an integer into a stateless seed, giving a new seed for each value of it.
 *
 * Options: `alg = 'auto_select'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/fold_in
 */
export const foldIn: <D extends DType = 'int32'>(seed: Operand<D>, data: Operand<IntDType>, options?: RandomFoldInOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.foldIn', "seed:I data:int* alg?:'auto_select'|'philox'|'threefry'", 'T');
/**
 * Positive random numbers from the gamma distribution with the shape parameter `alpha` and the rate `beta`.
 *
 * Options: `beta = 1`, `dtype = 'float32'`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/gamma
 */
export const gamma: <const DtypeArg extends DType = 'float32'>(shape: Shape, alpha: Operand, options?: RandomGammaOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.gamma', "shape:shape alpha:bare* beta?:bare* dtype?:dtype seed?:int", '@dtype');
/**
 * Random numbers from a bell curve around `mean`.
 *
 * Options: `mean = 0`, `stddev = 1`, `dtype = 'float32'`, `seed`.
 * @example
 * const noise = tf.random.normal([x.dim(0), 16], { stddev: 0.1 });
 * @see https://www.tensorflow.org/api_docs/python/tf/random/normal
 */
export const normal: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: RandomNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.normal', "shape:shape mean?:bare* stddev?:bare* dtype?:dtype seed?:int", '@dtype');
/**
 * Random counts from the Poisson distribution whose mean is `lam`.
 *
 * Options: `dtype = 'float32'`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/poisson
 */
export const poisson: <const DtypeArg extends DType = 'float32'>(shape: Shape, lam: Operand<FloatDType>, options?: RandomPoissonOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.poisson', "shape:shape lam:float* dtype?:dtype seed?:int", '@dtype');
/**
 * Puts the rows of a tensor in a random order.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/shuffle
 */
export const shuffle: <D extends DType = 'float32'>(value: Operand<D>, options?: RandomShuffleOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.shuffle', "value:T seed?:int", 'T');
/**
 * Derives `num` independent stateless seeds from one.
 *
 * Options: `num = 2`, `alg = 'auto_select'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/split
 */
export const split: <D extends DType = 'int32'>(seed: Operand<D>, options?: RandomSplitOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.split', "seed:I num?:size alg?:'auto_select'|'philox'|'threefry'", 'T');
/**
 * Random numbers of successes in `counts` tries with the chances `probs`, decided by `seed`, a pair of integers.
 *
 * Options: `outputDtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_binomial
 */
export const statelessBinomial: <const OutputDtypeArg extends DType = 'int32'>(shape: Shape, seed: Operand<IntDType>, counts: Operand<FloatDType>, probs: Operand<FloatDType>, options?: RandomStatelessBinomialOptions<OutputDtypeArg>) => GraphTensor<NoInfer<OutputDtypeArg>> = defineFunction('tf.random.statelessBinomial', "shape:shape seed:int* counts:float* probs:float* outputDtype?:dtype", '@output_dtype');
/**
 * Draws `numSamples` class ids for each row of `logits`, decided by `seed`, a pair of integers.
 *
 * Options: `dtype = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_categorical
 */
export const statelessCategorical: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(logits: Operand<D>, numSamples: Operand<IntDType>, seed: Operand<IntDType>, options?: RandomStatelessCategoricalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessCategorical', "logits:T numSamples:int* seed:int* dtype?:dtype", '@dtype');
/**
 * Positive random numbers from a gamma distribution, decided by `seed`, a pair of integers.
 *
 * Options: `beta = 1`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_gamma
 */
export const statelessGamma: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, alpha: Operand, options?: RandomStatelessGammaOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessGamma', "shape:shape seed:int* alpha:bare* beta?:bare* dtype?:dtype", '@dtype');
/**
 * Random numbers from a bell curve, decided by `seed`, a pair of integers.
 *
 * Options: `mean = 0`, `stddev = 1`, `dtype = 'float32'`, `alg = 'auto_select'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_normal
 */
export const statelessNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: RandomStatelessNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessNormal', "shape:shape seed:int* mean?:bare* stddev?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/**
 * Random numbers from bell curves cut off at `minvals` and `maxvals`, decided by `seed`, a pair of integers.
 *
 * Options: `means = 0`, `stddevs = 1`, `minvals = -2`, `maxvals = 2`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_parameterized_truncated_normal
 */
export const statelessParameterizedTruncatedNormal: <D extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: RandomStatelessParameterizedTruncatedNormalOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.statelessParameterizedTruncatedNormal', "shape:shape seed:int* means?:T stddevs?:T minvals?:T maxvals?:T", 'T');
/**
 * Random counts with the mean `lam`, decided by `seed`, a pair of integers.
 *
 * Options: `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_poisson
 */
export const statelessPoisson: <const DtypeArg extends DType = 'int32'>(shape: Shape, seed: Operand<IntDType>, lam: Operand<FloatDType>, options?: RandomStatelessPoissonOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessPoisson', "shape:shape seed:int* lam:float* dtype?:dtype", '@dtype');
/**
 * Random numbers from a bell curve cut off at two standard deviations, decided by `seed`, a pair of integers.
 *
 * Options: `mean = 0`, `stddev = 1`, `dtype = 'float32'`, `alg = 'auto_select'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_truncated_normal
 */
export const statelessTruncatedNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: RandomStatelessTruncatedNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessTruncatedNormal', "shape:shape seed:int* mean?:bare* stddev?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/**
 * Evenly spread random numbers, decided by `seed`, a pair of integers.
 *
 * Options: `minval = 0`, `maxval`, `dtype = 'float32'`, `alg = 'auto_select'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_uniform
 */
export const statelessUniform: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: RandomStatelessUniformOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessUniform', "shape:shape seed:int* minval?:bare* maxval?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/**
 * Random numbers from a bell curve, none of them more than two standard deviations from `mean`.
 *
 * Options: `mean = 0`, `stddev = 1`, `dtype = 'float32'`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random/truncated_normal
 */
export const truncatedNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: RandomTruncatedNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.truncatedNormal', "shape:shape mean?:bare* stddev?:bare* dtype?:dtype seed?:int", '@dtype');
/**
 * Random numbers spread evenly from `minval` up to but not including `maxval`. Integers need a `maxval`.
 *
 * Options: `minval = 0`, `maxval`, `dtype = 'float32'`, `seed`.
 * @example
 * const dice = tf.random.uniform([10], { minval: 1, maxval: 7, dtype: 'int32' });
 * @see https://www.tensorflow.org/api_docs/python/tf/random/uniform
 */
export const uniform: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: RandomUniformOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.uniform', "shape:shape minval?:bare* maxval?:bare* dtype?:dtype seed?:int", '@dtype');

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, NamedOptions, Operand, RealOf, Size } from '../types.js';
import type { MathApproxMaxKOptions, MathApproxMinKOptions, MathBincountOptions, MathConfusionMatrixOptions, MathCountNonzeroOptions, MathCumprodOptions, MathCumulativeLogsumexpOptions, MathL2NormalizeOptions, MathLogSoftmaxOptions, MathReduceEuclideanNormOptions, MathReduceStdOptions, MathReduceVarianceOptions, MathSobolSampleOptions, MathSoftmaxOptions, MathTopKOptions } from './options.js';

export { abs } from './core.js';
export { acos } from './core.js';
export { acosh } from './core.js';
export { add } from './core.js';
export { addN } from './core.js';
export { argmax } from './core.js';
export { argmin } from './core.js';
export { asin } from './core.js';
export { asinh } from './core.js';
export { atan } from './core.js';
export { atan2 } from './core.js';
export { atanh } from './core.js';
export { cos } from './core.js';
export { cosh } from './core.js';
export { cumsum } from './core.js';
export { divide } from './core.js';
export { equal } from './core.js';
export { exp } from './core.js';
export { floor } from './core.js';
export { greater } from './core.js';
export { greaterEqual } from './core.js';
export { less } from './core.js';
export { lessEqual } from './core.js';
export { logicalAnd } from './core.js';
export { logicalNot } from './core.js';
export { logicalOr } from './core.js';
export { maximum } from './core.js';
export { minimum } from './core.js';
export { multiply } from './core.js';
export { negative } from './core.js';
export { notEqual } from './core.js';
export { pow } from './core.js';
export { reduceAll } from './core.js';
export { reduceAny } from './core.js';
export { reduceLogsumexp } from './core.js';
export { reduceMax } from './core.js';
export { reduceMean } from './core.js';
export { reduceMin } from './core.js';
export { reduceProd } from './core.js';
export { reduceSum } from './core.js';
export { round } from './core.js';
export { scalarMul } from './core.js';
export { sigmoid } from './core.js';
export { sign } from './core.js';
export { sin } from './core.js';
export { sinh } from './core.js';
export { sqrt } from './core.js';
export { square } from './core.js';
export { subtract } from './core.js';
export { tan } from './core.js';
export { tanh } from './core.js';
export { truediv } from './core.js';
/**
 * Sums a list of tensors of one shape, giving the same result as `tf.addN`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/accumulate_n
 */
export const accumulateN: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.accumulateN', "inputs:T[]", 'T');
/**
 * The phase of each complex number in radians, from -pi to pi.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/angle
 */
export const angle: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.angle', "input:T", 'real');
/**
 * Finds most of the `k` largest values along an axis, and their places. It is made for TPUs; `tf.math.topK` is exact.
 *
 * Options: `reductionDimension = -1`, `recallTarget = 0.95`, `reductionInputSizeOverride = -1`, `aggregateToTopk = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/approx_max_k
 */
export const approxMaxK: <D extends DType = 'float32'>(operand: Operand<D>, k: Size, options?: MathApproxMaxKOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.math.approxMaxK', "operand:T k:size reductionDimension?:int recallTarget?:float reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/**
 * Finds most of the `k` smallest values along an axis, and their places. TensorFlow has no CPU kernel for it.
 *
 * Options: `reductionDimension = -1`, `recallTarget = 0.95`, `reductionInputSizeOverride = -1`, `aggregateToTopk = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/approx_min_k
 */
export const approxMinK: <D extends DType = 'float32'>(operand: Operand<D>, k: Size, options?: MathApproxMinKOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.math.approxMinK', "operand:T k:size reductionDimension?:int recallTarget?:float reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/**
 * I0 of each element: the modified Bessel function of the first kind and order 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i0
 */
export const besselI0: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI0', "x:T", 'T');
/**
 * `exp(-abs(x)) * I0(x)` for each element, which stays finite where the Bessel function I0 overflows.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i0e
 */
export const besselI0e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI0e', "x:T", 'T');
/**
 * I1 of each element: the modified Bessel function of the first kind and order 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i1
 */
export const besselI1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI1', "x:T", 'T');
/**
 * `exp(-abs(x)) * I1(x)` for each element, which stays finite where the Bessel function I1 overflows.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i1e
 */
export const besselI1e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI1e', "x:T", 'T');
/**
 * The probability that a Beta(`a`, `b`) variable is at most `x`, also known as the regularized incomplete beta function.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/betainc
 */
export const betainc: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.betainc', "a:T b:T x:T", 'T');
/**
 * Counts how often each integer from 0 up occurs, or sums its `weights`.
 *
 * Options: `weights`, `minlength`, `maxlength`, `dtype = 'int32'`, `axis = 0`, `binaryOutput = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/bincount
 */
export const bincount: <D extends DType = 'float32'>(arr: Operand<IntDType>, options?: MathBincountOptions<D>) => GraphTensor<DType> = defineFunction('tf.math.bincount', "arr:int* weights?:T minlength?:int* maxlength?:int* dtype?:dtype axis?:int binaryOutput?:bool", 'any');
/**
 * Rounds each number up to a whole one.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/ceil
 */
export const ceil: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.ceil', "x:T", 'T');
/**
 * Counts one batch's examples by true class (the row) and predicted class (the column). For a whole dataset, see `tf.metrics.confusionMatrix`.
 *
 * Options: `numClasses`, `weights`, `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/confusion_matrix
 */
export const confusionMatrix: <const DtypeArg extends DType = 'int32'>(labels: Operand<IntDType>, predictions: Operand<IntDType>, options?: MathConfusionMatrixOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.confusionMatrix', "labels:int* predictions:int* numClasses?:int* weights?:bare* dtype?:dtype", '@dtype');
/**
 * Flips the sign of each imaginary part.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/conj
 */
export const conj: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.conj', "x:T", 'T');
/**
 * How many values are not zero, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`, `dtype = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/count_nonzero
 */
export const countNonzero: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(input: Operand<D>, options?: MathCountNonzeroOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.countNonzero', "input:T axis?:int|int[] keepdims?:bool dtype?:dtype", '@dtype');
/**
 * The running product along an axis.
 *
 * Options: `axis = 0`, `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/cumprod
 */
export const cumprod: <D extends DType = 'float32'>(x: Operand<D>, options?: MathCumprodOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.cumprod', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/**
 * The running `log(sum(exp(x)))` along an axis, without overflow for large values.
 *
 * Options: `axis = 0`, `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/cumulative_logsumexp
 */
export const cumulativeLogsumexp: <D extends DType = 'float32'>(x: Operand<D>, options?: MathCumulativeLogsumexpOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.cumulativeLogsumexp', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/**
 * The slope of the log-gamma function at each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/digamma
 */
export const digamma: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.digamma', "x:T", 'T');
/**
 * `x / y` for each element, but 0 wherever `y` is 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/divide_no_nan
 */
export const divideNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.divideNoNan', "x:T y:T", 'T');
/**
 * The error function of each element, an S-shaped curve from -1 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/erf
 */
export const erf: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erf', "x:T", 'T');
/**
 * `1 - erf(x)` for each element, accurate even where that is tiny.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/erfc
 */
export const erfc: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfc', "x:T", 'T');
/**
 * The number whose `erfc` is each element, for elements from 0 to 2.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/erfcinv
 */
export const erfcinv: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfcinv', "x:T", 'T');
/**
 * The number whose `erf` is each element, for elements from -1 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/erfinv
 */
export const erfinv: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfinv', "x:T", 'T');
/**
 * `exp(x) - 1` for each element, accurate even near 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/expm1
 */
export const expm1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.expm1', "x:T", 'T');
/**
 * Divides each element and rounds down, so that -7 over 2 is -4.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/floordiv
 */
export const floordiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.floordiv', "x:T y:T", 'T');
/**
 * The remainder of each division, with the sign of `y`, unlike JavaScript's `%`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/floormod
 */
export const floormod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.floormod', "x:T y:T", 'T');
export { floormod as mod };
/**
 * The probability that a Gamma(`a`, 1) variable is at most `x`, also written P(a, x).
 * @see https://www.tensorflow.org/api_docs/python/tf/math/igamma
 */
export const igamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.igamma', "a:T x:T", 'T');
/**
 * The probability that a Gamma(`a`, 1) variable is above `x`, also written Q(a, x).
 * @see https://www.tensorflow.org/api_docs/python/tf/math/igammac
 */
export const igammac: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.igammac', "a:T x:T", 'T');
/**
 * The imaginary part of each complex number, as a float.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/imag
 */
export const imag: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.imag', "input:T", 'real');
/**
 * Tells for each example whether its class in `targets` has one of the `k` best scores.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/in_top_k
 */
export const inTopK: <D extends DType = 'float32'>(targets: Operand<IntDType>, predictions: Operand<D>, k: Operand<IntDType>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.inTopK', "targets:int* predictions:T k:int*", 'bool');
/**
 * The order that undoes a shuffle of 0 to n - 1: the result tells where each number stands in `x`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/invert_permutation
 */
export const invertPermutation: <D extends DType = 'int32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.invertPermutation', "x:I", 'T');
/**
 * True for each float that is neither infinite nor NaN.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/is_finite
 */
export const isFinite: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.isFinite', "x:T", 'bool');
/**
 * True for each float that is infinite, of either sign.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/is_inf
 */
export const isInf: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.isInf', "x:T", 'bool');
/**
 * True for each float that is NaN.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/is_nan
 */
export const isNan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.isNan', "x:T", 'bool');
/**
 * One boolean: whether no element, in row-major order, is below the one before it.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/is_non_decreasing
 */
export const isNonDecreasing: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.isNonDecreasing', "x:T", 'bool');
/**
 * One boolean: whether every element, in row-major order, is above the one before it.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/is_strictly_increasing
 */
export const isStrictlyIncreasing: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.isStrictlyIncreasing', "x:T", 'bool');
/**
 * Scales the vectors along `axis` to length 1.
 *
 * Options: `axis`, `epsilon = 1e-12`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/l2_normalize
 */
export const l2Normalize: <D extends DType = 'float32'>(x: Operand<D>, options?: MathL2NormalizeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.l2Normalize', "x:T axis?:int|int[] epsilon?:float", 'T');
/**
 * The log of the multivariate beta function of each vector along the last axis, which normalizes a Dirichlet distribution.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/lbeta
 */
export const lbeta: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.lbeta', "x:T", 'T');
/**
 * `log(abs(gamma(x)))` for each element, which for a positive integer is the log of the factorial of `x - 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/lgamma
 */
export const lgamma: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.lgamma', "x:T", 'T');
/**
 * The logarithm to base e of each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/log
 */
export const log: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.log', "x:T", 'T');
/**
 * `log(1 + x)` for each element, accurate even near 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/log1p
 */
export const log1p: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.log1p', "x:T", 'T');
/**
 * `log(sigmoid(x))` for each element, staying finite for very negative ones.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/log_sigmoid
 */
export const logSigmoid: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.logSigmoid', "x:T", 'T');
/**
 * Turns scores into log-probabilities, more accurately than the log of a softmax would.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/log_softmax
 */
export const logSoftmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: MathLogSoftmaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.logSoftmax', "logits:T axis?:int", 'T');
/**
 * True where exactly one of `x` and `y` is, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/logical_xor
 */
export const logicalXor: (x: Operand<'bool'>, y: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.math.logicalXor', "x:bool* y:bool*", 'bool');
/**
 * `x * y` for each element, but 0 wherever `y` is 0, even if `x` is infinite or NaN.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/multiply_no_nan
 */
export const multiplyNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.multiplyNoNan', "x:T y:T", 'T');
/**
 * For each probability, the value that a standard normal variable stays below with that probability.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/ndtri
 */
export const ndtri: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.ndtri', "x:T", 'T');
/**
 * The float that comes right after `x1` on the way to `x2`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/nextafter
 */
export const nextafter: <D extends DType = 'float32'>(x1: Operand<D>, x2: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.nextafter', "x1:T x2:T", 'T');
/**
 * The derivative of order `a` of the digamma function, at `x`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/polygamma
 */
export const polygamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.polygamma', "a:T x:T", 'T');
/**
 * The value at `x` of the polynomial whose coefficients are `coeffs`, the highest power first.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/polyval
 */
export const polyval: <D extends DType = 'float32'>(coeffs: readonly Operand<D>[], x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.polyval', "coeffs:T[] x:T", 'T');
/**
 * The real part of each complex number, as a float.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/real
 */
export const real: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.real', "input:T", 'real');
/**
 * `1 / x` for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/reciprocal
 */
export const reciprocal: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reciprocal', "x:T", 'T');
/**
 * `1 / x` for each element, but 0 wherever `x` is 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/reciprocal_no_nan
 */
export const reciprocalNoNan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reciprocalNoNan', "x:T", 'T');
/**
 * The root of the sum of squares, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_euclidean_norm
 */
export const reduceEuclideanNorm: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: MathReduceEuclideanNormOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reduceEuclideanNorm', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * The standard deviation, along some axes or over the whole tensor. It divides by n, not n - 1.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_std
 */
export const reduceStd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: MathReduceStdOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.reduceStd', "inputTensor:T axis?:int|int[] keepdims?:bool", 'real');
/**
 * The mean squared distance from the mean, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_variance
 */
export const reduceVariance: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: MathReduceVarianceOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.reduceVariance', "inputTensor:T axis?:int|int[] keepdims?:bool", 'real');
/**
 * The nearest whole number to each float, a half going to the even one.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/rint
 */
export const rint: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.rint', "x:T", 'T');
/**
 * `1 / sqrt(x)` for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/rsqrt
 */
export const rsqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.rsqrt', "x:T", 'T');
/**
 * The largest values in each group of rows that share an id in `segmentIds`, which must be sorted.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/segment_max
 */
export const segmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMax', "data:T segmentIds:int*", 'T');
/**
 * Averages each group of rows that share an id in `segmentIds`, which must be sorted.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/segment_mean
 */
export const segmentMean: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMean', "data:T segmentIds:int*", 'T');
/**
 * The smallest values in each group of rows that share an id in `segmentIds`, which must be sorted.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/segment_min
 */
export const segmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMin', "data:T segmentIds:int*", 'T');
/**
 * Multiplies together each group of rows that share an id in `segmentIds`, which must be sorted.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/segment_prod
 */
export const segmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentProd', "data:T segmentIds:int*", 'T');
/**
 * Adds up each group of rows that share an id in `segmentIds`, which must be sorted.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/segment_sum
 */
export const segmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentSum', "data:T segmentIds:int*", 'T');
/**
 * `numResults` points of the Sobol sequence, which fill a unit cube of `dim` dimensions more evenly than random ones.
 *
 * Options: `skip = 0`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/sobol_sample
 */
export const sobolSample: <const DtypeArg extends DType = 'float32'>(dim: Operand<IntDType>, numResults: Operand<IntDType>, options?: MathSobolSampleOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.sobolSample', "dim:int* numResults:int* skip?:int* dtype?:dtype", '@dtype');
/**
 * Turns scores into probabilities that sum to 1. It works along the last axis unless `axis` is given.
 *
 * Options: `axis = -1`.
 * @example
 * tf.nn.softmax([[3, 3]]); // [[0.5, 0.5]]
 * @see https://www.tensorflow.org/api_docs/python/tf/math/softmax
 */
export const softmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: MathSoftmaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softmax', "logits:T axis?:int", 'T');
/**
 * `log(1 + exp(x))` for each element: a smooth ReLU that is always positive.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/softplus
 */
export const softplus: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softplus', "features:T", 'T');
/**
 * Squeezes each number into -1 to 1 by `x / (1 + abs(x))`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/softsign
 */
export const softsign: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softsign', "features:T", 'T');
/**
 * `(x - y) ** 2` for each element, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/squared_difference
 */
export const squaredDifference: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.squaredDifference', "x:T y:T", 'T');
/**
 * The `k` largest values along the last axis, and their indices.
 *
 * Options: `k = 1`, `sorted = true`, `indexType = 'int32'`.
 * @example
 * const { values, indices } = tf.math.topK(logits, { k: 3 });
 * @see https://www.tensorflow.org/api_docs/python/tf/math/top_k
 */
export const topK: <D extends DType = 'float32', const IndexTypeArg extends DType = 'int32'>(input: Operand<D>, options?: MathTopKOptions<IndexTypeArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<IndexTypeArg>>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<NoInfer<IndexTypeArg>> } = defineFunction('tf.math.topK', "input:T k?:int* sorted?:bool indexType?:dtype", '{values:T,indices:@index_type}');
/**
 * The largest values in each of `numSegments` groups of rows, whose ids may come in any order. An empty group has the dtype's lowest value.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_max
 */
export const unsortedSegmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMax', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Averages each of `numSegments` groups of rows, whose ids may come in any order. An empty group gives 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_mean
 */
export const unsortedSegmentMean: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMean', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * The smallest values in each of `numSegments` groups of rows, whose ids may come in any order. An empty group has the dtype's highest value.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_min
 */
export const unsortedSegmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMin', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Multiplies together each of `numSegments` groups of rows, whose ids may come in any order. An empty group gives 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_prod
 */
export const unsortedSegmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentProd', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Adds up each of `numSegments` groups of rows, whose ids may come in any order, and divides by the root of the group's size.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_sqrt_n
 */
export const unsortedSegmentSqrtN: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentSqrtN', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Adds up each of `numSegments` groups of rows, whose ids may come in any order. An empty group gives 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_sum
 */
export const unsortedSegmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentSum', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * `x / y` for each element, but 0 wherever `x` is 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/xdivy
 */
export const xdivy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xdivy', "x:T y:T", 'T');
/**
 * `x * log(1 + y)` for each element, but 0 wherever `x` is 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/xlog1py
 */
export const xlog1py: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xlog1py', "x:T y:T", 'T');
/**
 * `x * log(y)` for each element, but 0 wherever `x` is 0, as an entropy needs.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/xlogy
 */
export const xlogy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xlogy', "x:T y:T", 'T');
/**
 * The share of the elements that are 0, as one number from 0 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/zero_fraction
 */
export const zeroFraction: <D extends DType = 'float32'>(value: Operand<D>, options?: NamedOptions) => GraphTensor<'float32'> = defineFunction('tf.math.zeroFraction', "value:T", 'float32');
/**
 * The sum of `(q + n) ** -x` over n from 0 up, for each element: Hurwitz's zeta function.
 * @see https://www.tensorflow.org/api_docs/python/tf/math/zeta
 */
export const zeta: <D extends DType = 'float32'>(x: Operand<D>, q: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.zeta', "x:T q:T", 'T');

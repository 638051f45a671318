// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, Operand, RealOf, Size } from '../types.js';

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
/** @see https://www.tensorflow.org/api_docs/python/tf/math/accumulate_n */
export const accumulateN: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.accumulateN', "inputs:T[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/angle */
export const angle: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.angle', "input:T", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/approx_max_k */
export const approxMaxK: <D extends DType = 'float32'>(operand: Operand<D>, k: Size, options?: { reductionDimension?: number | undefined; recallTarget?: number | undefined; reductionInputSizeOverride?: Size | undefined; aggregateToTopk?: boolean | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.math.approxMaxK', "operand:T k:size reductionDimension?:int recallTarget?:float reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/approx_min_k */
export const approxMinK: <D extends DType = 'float32'>(operand: Operand<D>, k: Size, options?: { reductionDimension?: number | undefined; recallTarget?: number | undefined; reductionInputSizeOverride?: Size | undefined; aggregateToTopk?: boolean | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.math.approxMinK', "operand:T k:size reductionDimension?:int recallTarget?:float reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i0 */
export const besselI0: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI0', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i0e */
export const besselI0e: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI0e', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i1 */
export const besselI1: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI1', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/bessel_i1e */
export const besselI1e: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.besselI1e', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/betainc */
export const betainc: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.betainc', "a:T b:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/bincount */
export const bincount: <D extends DType = 'float32'>(arr: Operand<IntDType>, options?: { weights?: Operand<D> | undefined; minlength?: Operand<IntDType> | undefined; maxlength?: Operand<IntDType> | undefined; dtype?: DType | undefined; axis?: number | undefined; binaryOutput?: boolean | undefined; name?: string | undefined }) => GraphTensor<DType> = defineFunction('tf.math.bincount', "arr:int* weights?:T minlength?:int* maxlength?:int* dtype?:dtype axis?:int binaryOutput?:bool", 'any');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/ceil */
export const ceil: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.ceil', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/confusion_matrix */
export const confusionMatrix: <const DtypeArg extends DType = 'int32'>(labels: Operand<IntDType>, predictions: Operand<IntDType>, options?: { numClasses?: Operand<IntDType> | undefined; weights?: Operand | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.confusionMatrix', "labels:int* predictions:int* numClasses?:int* weights?:bare* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/conj */
export const conj: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.conj', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/count_nonzero */
export const countNonzero: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(input: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.countNonzero', "input:T axis?:int|int[] keepdims?:bool dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/cumprod */
export const cumprod: <D extends DType = 'float32'>(x: Operand<D>, options?: { axis?: number | undefined; exclusive?: boolean | undefined; reverse?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.cumprod', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/cumulative_logsumexp */
export const cumulativeLogsumexp: <D extends DType = 'float32'>(x: Operand<D>, options?: { axis?: number | undefined; exclusive?: boolean | undefined; reverse?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.cumulativeLogsumexp', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/digamma */
export const digamma: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.digamma', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/divide_no_nan */
export const divideNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.divideNoNan', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/erf */
export const erf: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erf', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/erfc */
export const erfc: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfc', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/erfcinv */
export const erfcinv: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfcinv', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/erfinv */
export const erfinv: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.erfinv', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/expm1 */
export const expm1: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.expm1', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/floordiv */
export const floordiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.floordiv', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/floormod */
export const floormod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.floormod', "x:T y:T", 'T');
export { floormod as mod };
/** @see https://www.tensorflow.org/api_docs/python/tf/math/igamma */
export const igamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.igamma', "a:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/igammac */
export const igammac: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.igammac', "a:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/imag */
export const imag: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.imag', "input:T", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/in_top_k */
export const inTopK: <D extends DType = 'float32'>(targets: Operand<IntDType>, predictions: Operand<D>, k: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.inTopK', "targets:int* predictions:T k:int*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/invert_permutation */
export const invertPermutation: <D extends DType = 'int32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.invertPermutation', "x:I", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/is_finite */
export const isFinite: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.isFinite', "x:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/is_inf */
export const isInf: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.isInf', "x:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/is_nan */
export const isNan: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.isNan', "x:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/is_non_decreasing */
export const isNonDecreasing: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.isNonDecreasing', "x:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/is_strictly_increasing */
export const isStrictlyIncreasing: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.isStrictlyIncreasing', "x:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/l2_normalize */
export const l2Normalize: <D extends DType = 'float32'>(x: Operand<D>, options?: { axis?: number | readonly number[] | undefined; epsilon?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.l2Normalize', "x:T axis?:int|int[] epsilon?:float", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/lbeta */
export const lbeta: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.lbeta', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/lgamma */
export const lgamma: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.lgamma', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/log */
export const log: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.log', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/log1p */
export const log1p: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.log1p', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/log_sigmoid */
export const logSigmoid: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.logSigmoid', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/log_softmax */
export const logSoftmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.logSoftmax', "logits:T axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/logical_xor */
export const logicalXor: (x: Operand<'bool'>, y: Operand<'bool'>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.math.logicalXor', "x:bool* y:bool*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/multiply_no_nan */
export const multiplyNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.multiplyNoNan', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/ndtri */
export const ndtri: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.ndtri', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/nextafter */
export const nextafter: <D extends DType = 'float32'>(x1: Operand<D>, x2: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.nextafter', "x1:T x2:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/polygamma */
export const polygamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.polygamma', "a:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/polyval */
export const polyval: <D extends DType = 'float32'>(coeffs: readonly Operand<D>[], x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.polyval', "coeffs:T[] x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/real */
export const real: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.real', "input:T", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/reciprocal */
export const reciprocal: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reciprocal', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/reciprocal_no_nan */
export const reciprocalNoNan: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reciprocalNoNan', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_euclidean_norm */
export const reduceEuclideanNorm: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.reduceEuclideanNorm', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_std */
export const reduceStd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.reduceStd', "inputTensor:T axis?:int|int[] keepdims?:bool", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/reduce_variance */
export const reduceVariance: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.math.reduceVariance', "inputTensor:T axis?:int|int[] keepdims?:bool", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/rint */
export const rint: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.rint', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/rsqrt */
export const rsqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.rsqrt', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/segment_max */
export const segmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMax', "data:T segmentIds:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/segment_mean */
export const segmentMean: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMean', "data:T segmentIds:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/segment_min */
export const segmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentMin', "data:T segmentIds:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/segment_prod */
export const segmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentProd', "data:T segmentIds:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/segment_sum */
export const segmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.segmentSum', "data:T segmentIds:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/sobol_sample */
export const sobolSample: <const DtypeArg extends DType = 'float32'>(dim: Operand<IntDType>, numResults: Operand<IntDType>, options?: { skip?: Operand<IntDType> | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.math.sobolSample', "dim:int* numResults:int* skip?:int* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/softmax */
export const softmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softmax', "logits:T axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/softplus */
export const softplus: <D extends DType = 'float32'>(features: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softplus', "features:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/softsign */
export const softsign: <D extends DType = 'float32'>(features: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.softsign', "features:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/squared_difference */
export const squaredDifference: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.squaredDifference', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/top_k */
export const topK: <D extends DType = 'float32', const IndexTypeArg extends DType = 'int32'>(input: Operand<D>, options?: { k?: Operand<IntDType> | undefined; sorted?: boolean | undefined; indexType?: IndexTypeArg | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<IndexTypeArg>>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<NoInfer<IndexTypeArg>> } = defineFunction('tf.math.topK', "input:T k?:int* sorted?:bool indexType?:dtype", '{values:T,indices:@index_type}');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_max */
export const unsortedSegmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMax', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_mean */
export const unsortedSegmentMean: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMean', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_min */
export const unsortedSegmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentMin', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_prod */
export const unsortedSegmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentProd', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_sqrt_n */
export const unsortedSegmentSqrtN: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentSqrtN', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/unsorted_segment_sum */
export const unsortedSegmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.unsortedSegmentSum', "data:T segmentIds:int* numSegments:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/xdivy */
export const xdivy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xdivy', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/xlog1py */
export const xlog1py: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xlog1py', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/xlogy */
export const xlogy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.xlogy', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/zero_fraction */
export const zeroFraction: <D extends DType = 'float32'>(value: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'float32'> = defineFunction('tf.math.zeroFraction', "value:T", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/math/zeta */
export const zeta: <D extends DType = 'float32'>(x: Operand<D>, q: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.math.zeta', "x:T q:T", 'T');

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { ComplexOf, DType, FloatDType, GraphSparseTensor, GraphTensor, IntDType, NamedOptions, Operand, Operation, PartialShape, Quotient, RealOf, Repeated, Shape, Size } from '../types.js';
import type { ApproxTopKOptions, ArgmaxOptions, ArgminOptions, ArgsortOptions, AsStringOptions, AssertEqualOptions, AssertGreaterOptions, AssertLessOptions, AssertOptions, AssertRankOptions, BooleanMaskOptions, ClipByGlobalNormOptions, ClipByNormOptions, CumsumOptions, EditDistanceOptions, EyeOptions, FingerprintOptions, GatherNdOptions, GatherOptions, HistogramFixedWidthBinsOptions, HistogramFixedWidthOptions, LinspaceOptions, MatmulOptions, MeshgridOptions, NormOptions, OneHotOptions, OnesLikeOptions, OnesOptions, PadOptions, RandomIndexShuffleOptions, ReduceAllOptions, ReduceAnyOptions, ReduceLogsumexpOptions, ReduceMaxOptions, ReduceMeanOptions, ReduceMinOptions, ReduceProdOptions, ReduceSumOptions, RepeatOptions, RequiredSpaceToBatchPaddingsOptions, ReverseSequenceOptions, SearchsortedOptions, SequenceMaskOptions, ShapeNOptions, ShapeOptions, SizeOptions, SortOptions, SplitOptions, SqueezeOptions, StackOptions, StridedSliceOptions, TransposeOptions, UniqueOptions, UniqueWithCountsOptions, UnstackOptions, ZerosLikeOptions, ZerosOptions } from './options.js';

/**
 * An operation that fails the run, showing the tensors in `data`, if `condition` is false. It runs only when something depends on it: see `tf.controlDependencies`.
 *
 * Options: `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/Assert
 */
export const assert: (condition: Operand<'bool'>, data: readonly Operand[], options?: AssertOptions) => Operation = defineFunction('tf.assert', "condition:bool* data:any*[] summarize?:int", 'op');
/**
 * Each number without its sign, or the modulus of a complex one.
 * @see https://www.tensorflow.org/api_docs/python/tf/abs
 */
export const abs: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.abs', "x:T", 'real');
/**
 * The angle in radians, from 0 to pi, whose cosine is each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/acos
 */
export const acos: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.acos', "x:T", 'T');
/**
 * Undoes `cosh` for each element, giving NaN below 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/acosh
 */
export const acosh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.acosh', "x:T", 'T');
/**
 * `x + y` for each element, with broadcasting. Strings are joined.
 * @see https://www.tensorflow.org/api_docs/python/tf/add
 */
export const add: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.add', "x:T y:T", 'T');
/**
 * Sums a list of tensors of one shape, with no broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/add_n
 */
export const addN: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.addN', "inputs:T[]", 'T');
/**
 * Finds most of the `k` largest values along an axis, and their places, trading exactness for speed.
 *
 * Options: `reductionDimension = -1`, `recallTarget = 0.95`, `isMaxK = true`, `reductionInputSizeOverride = -1`, `aggregateToTopk = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/approx_top_k
 */
export const approxTopK: <D extends DType = 'float32'>(input: Operand<D>, k: Size, options?: ApproxTopKOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.approxTopK', "input:T k:size reductionDimension?:int recallTarget?:float isMaxK?:bool reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/**
 * The index of the largest value along an axis. The axis is 0 unless given, so class scores need `{ axis: -1 }`.
 *
 * Options: `axis = 0`, `outputType = 'int64'`.
 * @example
 * tf.argmax([[0.1, 0.9], [0.8, 0.2]], { axis: -1, outputType: 'int32' }); // [1, 0]
 * @see https://www.tensorflow.org/api_docs/python/tf/argmax
 */
export const argmax: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, options?: ArgmaxOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.argmax', "input:T axis?:int outputType?:dtype", '@output_type');
/**
 * The index of the smallest value along an axis. The axis is 0 unless given.
 *
 * Options: `axis = 0`, `outputType = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/argmin
 */
export const argmin: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, options?: ArgminOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.argmin', "input:T axis?:int outputType?:dtype", '@output_type');
/**
 * The indices that would put the values in order along an axis.
 *
 * Options: `axis = -1`, `direction = 'ASCENDING'`, `stable = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/argsort
 */
export const argsort: <D extends DType = 'float32'>(values: Operand<D>, options?: ArgsortOptions) => GraphTensor<'int32'> = defineFunction('tf.argsort', "values:T axis?:int direction?:'ASCENDING'|'DESCENDING' stable?:bool", 'int32');
/**
 * Writes each number or boolean as text.
 *
 * Options: `precision = -1`, `scientific = false`, `shortest = false`, `width = -1`, `fill = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/as_string
 */
export const asString: <D extends DType = 'float32'>(input: Operand<D>, options?: AsStringOptions) => GraphTensor<'string'> = defineFunction('tf.asString', "input:T precision?:size scientific?:bool shortest?:bool width?:size fill?:string", 'string');
/**
 * The angle in radians, from -pi/2 to pi/2, whose sine is each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/asin
 */
export const asin: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.asin', "x:T", 'T');
/**
 * Undoes `sinh` for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/asinh
 */
export const asinh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.asinh', "x:T", 'T');
/**
 * An operation that fails the run if any element of `x` differs from that of `y`.
 *
 * Options: `message`, `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/assert_equal
 */
export const assertEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: AssertEqualOptions) => Operation = defineFunction('tf.assertEqual', "x:T y:T message?:string summarize?:int", 'op');
/**
 * An operation that fails the run unless every element of `x` is above that of `y`.
 *
 * Options: `message`, `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/assert_greater
 */
export const assertGreater: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: AssertGreaterOptions) => Operation = defineFunction('tf.assertGreater', "x:T y:T message?:string summarize?:int", 'op');
/**
 * An operation that fails the run unless every element of `x` is below that of `y`.
 *
 * Options: `message`, `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/assert_less
 */
export const assertLess: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: AssertLessOptions) => Operation = defineFunction('tf.assertLess', "x:T y:T message?:string summarize?:int", 'op');
/**
 * An operation that fails unless `x` has exactly `rank` axes.
 *
 * Options: `message`.
 * @see https://www.tensorflow.org/api_docs/python/tf/assert_rank
 */
export const assertRank: <D extends DType = 'float32'>(x: Operand<D>, rank: number, options?: AssertRankOptions) => Operation = defineFunction('tf.assertRank', "x:T rank:int message?:string", 'op');
/**
 * The angle in radians, from -pi/2 to pi/2, whose tangent is each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/atan
 */
export const atan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.atan', "x:T", 'T');
/**
 * The angle of each point `(x, y)` in radians, from -pi to pi. Note that `y` comes first.
 * @see https://www.tensorflow.org/api_docs/python/tf/atan2
 */
export const atan2: <D extends DType = 'float32'>(y: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.atan2', "y:T x:T", 'T');
/**
 * Undoes `tanh` for each element, giving NaN outside -1 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/atanh
 */
export const atanh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.atanh', "x:T", 'T');
/**
 * Weaves groups of batch entries back into the spatial axes and crops the result, undoing `tf.spaceToBatch`.
 * @see https://www.tensorflow.org/api_docs/python/tf/batch_to_space
 */
export const batchToSpace: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, crops: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.batchToSpace', "input:T blockShape:shape crops:int*", 'T');
/**
 * Reads the same bytes as another dtype, converting nothing. A dtype of another width adds or removes a last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitcast
 */
export const bitcast: <D extends DType = 'float32', const TypeArg extends DType = DType>(input: Operand<D>, type: TypeArg, options?: NamedOptions) => GraphTensor<NoInfer<TypeArg>> = defineFunction('tf.bitcast', "input:T type:dtype", '@type');
/**
 * Keeps the rows or elements where `mask` is true, so the length of the result depends on the data.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/boolean_mask
 */
export const booleanMask: <D extends DType = 'float32'>(tensor: Operand<D>, mask: Operand<'bool'>, options?: BooleanMaskOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.booleanMask', "tensor:T mask:bool* axis?:int", 'T');
/**
 * The shape that two shapes, given as vectors, broadcast to.
 * @see https://www.tensorflow.org/api_docs/python/tf/broadcast_dynamic_shape
 */
export const broadcastDynamicShape: (shapeX: Shape, shapeY: Shape, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.broadcastDynamicShape', "shapeX:shape shapeY:shape", 'int32');
/**
 * Repeats a tensor along its missing axes and those of size 1 until it has `shape`.
 * @see https://www.tensorflow.org/api_docs/python/tf/broadcast_to
 */
export const broadcastTo: <D extends DType = 'float32'>(input: Operand<D>, shape: Shape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.broadcastTo', "input:T shape:shape", 'T');
/**
 * Converts each value to another dtype. A float loses its fraction on the way to an integer.
 * @example
 * tf.cast([1.7, -1.7], 'int32'); // [1, -1]
 * const pixels = tf.cast(images, 'float32').div(255);
 * @see https://www.tensorflow.org/api_docs/python/tf/cast
 */
export const cast: <const DtypeArg extends DType = DType>(x: Operand, dtype: DtypeArg, options?: NamedOptions) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.cast', "x:bare* dtype:dtype", '@dtype');
/**
 * Shrinks a list of tensors by one factor, so that their joint L2 norm is at most `clipNorm`. Also gives the norm before.
 *
 * Options: `useNorm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/clip_by_global_norm
 */
export const clipByGlobalNorm: <D extends DType = 'float32'>(tList: readonly Operand<D>[], clipNorm: Operand<FloatDType>, options?: ClipByGlobalNormOptions) => [GraphTensor<NoInfer<D>>[], GraphTensor<NoInfer<D>>] & { clipped: GraphTensor<NoInfer<D>>[]; globalNorm: GraphTensor<NoInfer<D>> } = defineFunction('tf.clipByGlobalNorm', "tList:T[] clipNorm:float* useNorm?:float*", '{clipped:T*tList,globalNorm:T}');
/**
 * Shrinks a tensor whose L2 norm is above `clipNorm` to that norm, keeping its direction.
 *
 * Options: `axes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/clip_by_norm
 */
export const clipByNorm: <D extends DType = 'float32'>(t: Operand<D>, clipNorm: Operand<FloatDType>, options?: ClipByNormOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.clipByNorm', "t:T clipNorm:float* axes?:int|int[]", 'T');
/**
 * Raises values that are below the minimum to it, and lowers those above the maximum.
 * @example
 * tf.clipByValue([-2, 0.5, 3], 0, 1); // [0, 0.5, 1]
 * @see https://www.tensorflow.org/api_docs/python/tf/clip_by_value
 */
export const clipByValue: <D extends DType = 'float32'>(t: Operand<D>, clipValueMin: Operand<D>, clipValueMax: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.clipByValue', "t:T clipValueMin:T clipValueMax:T", 'T');
/**
 * Pairs real and imaginary parts into complex numbers.
 * @see https://www.tensorflow.org/api_docs/python/tf/complex
 */
export const complex: <D extends DType = 'float32'>(real: Operand<D>, imag: Operand<D>, options?: NamedOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.complex', "real:T imag:T", 'complex');
/**
 * Joins tensors end to end along an axis that they already have. Their other sizes must agree.
 * @example
 * tf.concat([[[1, 2]], [[3]]], 1); // [[1, 2, 3]]
 * @see https://www.tensorflow.org/api_docs/python/tf/concat
 */
export const concat: <D extends DType = 'float32'>(values: readonly Operand<D>[], axis: number, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.concat', "values:T[] axis:int", 'T');
/**
 * The cosine of each angle, given in radians.
 * @see https://www.tensorflow.org/api_docs/python/tf/cos
 */
export const cos: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.cos', "x:T", 'T');
/**
 * `(exp(x) + exp(-x)) / 2` for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/cosh
 */
export const cosh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.cosh', "x:T", 'T');
/**
 * The running total along an axis.
 *
 * Options: `axis = 0`, `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/cumsum
 */
export const cumsum: <D extends DType = 'float32'>(x: Operand<D>, options?: CumsumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.cumsum', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/**
 * `x / y` for each element, with broadcasting. Integers give floats.
 * @see https://www.tensorflow.org/api_docs/python/tf/divide
 */
export const divide: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<Quotient<NoInfer<D>>> = defineFunction('tf.divide', "x:T y:T", 'quotient');
/**
 * Deals the rows of `data` into `numPartitions` tensors, by the number that `partitions` has for each row.
 * @see https://www.tensorflow.org/api_docs/python/tf/dynamic_partition
 */
export const dynamicPartition: <D extends DType = 'float32', const NumPartitionsArg extends number = number>(data: Operand<D>, partitions: Operand<IntDType>, numPartitions: NumPartitionsArg) => Repeated<GraphTensor<NoInfer<D>>, NumPartitionsArg> = defineFunction('tf.dynamicPartition', "data:T partitions:int* numPartitions:int", 'T*numPartitions');
/**
 * Builds one tensor from several, putting each row of `data` at the place that `indices` names for it.
 * @see https://www.tensorflow.org/api_docs/python/tf/dynamic_stitch
 */
export const dynamicStitch: <D extends DType = 'float32'>(indices: readonly Operand<IntDType>[], data: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.dynamicStitch', "indices:int*[] data:T[]", 'T');
/**
 * Counts the insertions, deletions and replacements that turn each sparse sequence into its true one. By default the count is divided by the true length.
 *
 * Options: `normalize = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/edit_distance
 */
export const editDistance: <D extends DType = 'float32'>(hypothesis: GraphSparseTensor<D>, truth: GraphSparseTensor<D>, options?: EditDistanceOptions) => GraphTensor<'float32'> = defineFunction('tf.editDistance', "hypothesis:S truth:S normalize?:bool", 'float32');
/**
 * The complex eigenvalues and eigenvectors of square matrices, which need not be symmetric.
 * @see https://www.tensorflow.org/api_docs/python/tf/eig
 */
export const eig: <D extends DType = 'float32'>(tensor: Operand<D>) => [GraphTensor<ComplexOf<NoInfer<D>>>, GraphTensor<ComplexOf<NoInfer<D>>>] & { values: GraphTensor<ComplexOf<NoInfer<D>>>; vectors: GraphTensor<ComplexOf<NoInfer<D>>> } = defineFunction('tf.eig', "tensor:T", '{values:complex,vectors:complex}');
/**
 * The complex eigenvalues of square matrices, without their vectors.
 * @see https://www.tensorflow.org/api_docs/python/tf/eigvals
 */
export const eigvals: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NamedOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.eigvals', "tensor:T", 'complex');
/**
 * Multiplies tensors and sums over axes as an equation of axis letters says, such as `'ij,jk->ik'` for a matrix product.
 * @example
 * tf.einsum('ij,j->i', [[[1, 2], [3, 4]], [10, 1]]); // [12, 34]
 * @see https://www.tensorflow.org/api_docs/python/tf/einsum
 */
export const einsum: <D extends DType = 'float32'>(equation: string, inputs: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.einsum', "equation:string inputs:T[]", 'T');
/**
 * Passes a tensor on, and fails if it doesn't have `shape`. Later ops then know those sizes.
 * @see https://www.tensorflow.org/api_docs/python/tf/ensure_shape
 */
export const ensureShape: <D extends DType = 'float32'>(x: Operand<D>, shape: PartialShape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.ensureShape', "x:T shape:sizes", 'T');
/**
 * True where `x` and `y` are the same, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/equal
 */
export const equal: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.equal', "x:T y:T", 'bool');
/**
 * The number e raised to each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/exp
 */
export const exp: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.exp', "x:T", 'T');
/**
 * Adds an axis of size 1 at the position `axis`.
 * @example
 * tf.expandDims([1, 2], -1); // [[1], [2]]
 * @see https://www.tensorflow.org/api_docs/python/tf/expand_dims
 */
export const expandDims: <D extends DType = 'float32'>(input: Operand<D>, axis: number, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.expandDims', "input:T axis:int", 'T');
/**
 * Slides a box over `[batch, depth, height, width, channels]` volumes, and lays what it covers at each stop along the last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/extract_volume_patches
 */
export const extractVolumePatches: <D extends DType = 'float32'>(input: Operand<D>, ksizes: readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.extractVolumePatches', "input:T ksizes:int[] strides:int|int[] padding:'SAME'|'VALID'|int[][]", 'T');
/**
 * A matrix with ones on the diagonal and zeros elsewhere, or a batch of them.
 *
 * Options: `numColumns`, `batchShape`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/eye
 */
export const eye: <const DtypeArg extends DType = 'float32'>(numRows: Operand<IntDType>, options?: EyeOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.eye', "numRows:int* numColumns?:int* batchShape?:shape dtype?:dtype", '@dtype');
/**
 * A tensor of the shape `dims` with `value` everywhere.
 * @see https://www.tensorflow.org/api_docs/python/tf/fill
 */
export const fill: <D extends DType = 'float32'>(dims: Shape, value: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.fill', "dims:shape value:T", 'T');
/**
 * An 8-byte hash of each entry along the first axis, which is the same on every run. It is not cryptographic.
 *
 * Options: `method = 'farmhash64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/fingerprint
 */
export const fingerprint: (data: Operand, options?: FingerprintOptions) => GraphTensor<'uint8'> = defineFunction('tf.fingerprint', "data:any* method?:'farmhash64'", 'uint8');
/**
 * Rounds each number down to a whole one.
 * @see https://www.tensorflow.org/api_docs/python/tf/floor
 */
export const floor: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.floor', "x:T", 'T');
/**
 * Picks rows, or slices along another axis, by their indices.
 *
 * Options: `axis`, `batchDims = 0`.
 * @example
 * tf.gather([10, 20, 30], [2, 0]); // [30, 10]
 * @see https://www.tensorflow.org/api_docs/python/tf/gather
 */
export const gather: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: GatherOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.gather', "params:T indices:int* axis?:int batchDims?:int", 'T');
/**
 * Picks elements or slices by coordinates, each innermost vector of `indices` being one position.
 *
 * Options: `batchDims = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/gather_nd
 */
export const gatherNd: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: GatherNdOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.gatherNd', "params:T indices:int* batchDims?:int", 'T');
/**
 * True where `x > y`, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/greater
 */
export const greater: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.greater', "x:T y:T", 'bool');
/**
 * True where `x >= y`, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/greater_equal
 */
export const greaterEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.greaterEqual', "x:T y:T", 'bool');
/**
 * Passes a tensor on, with a promise to TensorFlow's optimizer that its value never changes.
 * @see https://www.tensorflow.org/api_docs/python/tf/guarantee_const
 */
export const guaranteeConst: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.guaranteeConst', "input:T", 'T');
/**
 * Counts the values in equal bins across `valueRange`. Values outside it go to the first or last bin.
 *
 * Options: `nbins = 100`, `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/histogram_fixed_width
 */
export const histogramFixedWidth: <D extends DType = 'float32', const DtypeArg extends DType = 'int32'>(values: Operand<D>, valueRange: Operand<D>, options?: HistogramFixedWidthOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.histogramFixedWidth', "values:T valueRange:T nbins?:int* dtype?:dtype", '@dtype');
/**
 * Tells for each value which of the equal bins across `valueRange` it falls in.
 *
 * Options: `nbins = 100`, `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/histogram_fixed_width_bins
 */
export const histogramFixedWidthBins: <D extends DType = 'float32', const DtypeArg extends DType = 'int32'>(values: Operand<D>, valueRange: Operand<D>, options?: HistogramFixedWidthBinsOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.histogramFixedWidthBins', "values:T valueRange:T nbins?:int* dtype?:dtype", '@dtype');
/**
 * Passes a list of tensors on unchanged, through one node.
 * @see https://www.tensorflow.org/api_docs/python/tf/identity_n
 */
export const identityN: <D extends DType = 'float32'>(input: readonly Operand<D>[]) => GraphTensor<NoInfer<D>>[] = defineFunction('tf.identityN', "input:T[]", 'T*input');
/**
 * True where `x < y`, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/less
 */
export const less: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.less', "x:T y:T", 'bool');
/**
 * True where `x <= y`, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/less_equal
 */
export const lessEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.lessEqual', "x:T y:T", 'bool');
/**
 * `num` numbers at equal distances from `start` to `stop`, both included.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linspace
 */
export const linspace: <D extends DType = 'float32'>(start: Operand<D>, stop: Operand<D>, num: Operand<IntDType>, options?: LinspaceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linspace', "start:T stop:T num:int* axis?:int", 'T');
/**
 * True where both `x` and `y` are, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/logical_and
 */
export const logicalAnd: (x: Operand<'bool'>, y: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.logicalAnd', "x:bool* y:bool*", 'bool');
/**
 * Turns each true into false, and each false into true.
 * @see https://www.tensorflow.org/api_docs/python/tf/logical_not
 */
export const logicalNot: (x: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.logicalNot', "x:bool*", 'bool');
/**
 * True where at least one of `x` and `y` is, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/logical_or
 */
export const logicalOr: (x: Operand<'bool'>, y: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.logicalOr', "x:bool* y:bool*", 'bool');
/**
 * The matrix product of `a` and `b`. It uses the last two axes, and any before them are a batch.
 *
 * Options: `transposeA = false`, `transposeB = false`, `adjointA = false`, `adjointB = false`, `outputType`.
 * @example
 * tf.matmul([[1, 2]], [[3], [4]]); // [[11]]
 * tf.matmul([[1, 2]], [[3, 4]], { transposeB: true }); // [[11]]
 * @see https://www.tensorflow.org/api_docs/python/tf/matmul
 */
export const matmul: <D extends DType = 'float32', const OutputTypeArg extends DType = D>(a: Operand<D>, b: Operand<D>, options?: MatmulOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.matmul', "a:T b:T transposeA?:bool transposeB?:bool adjointA?:bool adjointB?:bool outputType?:dtype", '@output_type');
/**
 * For each square matrix, the principal matrix that gives it when multiplied by itself.
 * @see https://www.tensorflow.org/api_docs/python/tf/matrix_square_root
 */
export const matrixSquareRoot: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.matrixSquareRoot', "input:T", 'T');
/**
 * The larger of `x` and `y` at each place, with broadcasting. For the largest value in one tensor, see `tf.reduceMax`.
 * @see https://www.tensorflow.org/api_docs/python/tf/maximum
 */
export const maximum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.maximum', "x:T y:T", 'T');
/**
 * Spreads a list of coordinate vectors into one grid each, which together hold every combination.
 *
 * Options: `indexing = 'xy'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/meshgrid
 */
export const meshgrid: <D extends DType = 'float32'>(args: readonly Operand<D>[], options?: MeshgridOptions) => GraphTensor<NoInfer<D>>[] = defineFunction('tf.meshgrid', "args:T[] indexing?:'xy'|'ij'", 'T*args');
/**
 * The smaller of `x` and `y` at each place, with broadcasting. For the smallest value in one tensor, see `tf.reduceMin`.
 * @see https://www.tensorflow.org/api_docs/python/tf/minimum
 */
export const minimum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.minimum', "x:T y:T", 'T');
/**
 * `x * y` for each element, with broadcasting. For the matrix product, see `tf.matmul`.
 * @see https://www.tensorflow.org/api_docs/python/tf/multiply
 */
export const multiply: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.multiply', "x:T y:T", 'T');
/**
 * Flips the sign of each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/negative
 */
export const negative: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.negative', "x:T", 'T');
/**
 * The length of a vector or the norm of a matrix. By default it is the Euclidean length of all the elements as one vector.
 *
 * Options: `ord = 'euclidean'`, `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/norm
 */
export const norm: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NormOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.norm', "tensor:T ord?:'euclidean'|'fro'|float axis?:int|int[] keepdims?:bool", 'T');
/**
 * True where `x` and `y` differ, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/not_equal
 */
export const notEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.notEqual', "x:T y:T", 'bool');
/**
 * Turns each index into a vector of `depth` values that marks its place. By default the mark is 1 and the rest 0; an index out of range marks nothing.
 *
 * Options: `onValue = 1`, `offValue = 0`, `axis = -1`, `dtype`.
 * @example
 * tf.oneHot([2, 0], 3); // [[0, 0, 1], [1, 0, 0]]
 * @see https://www.tensorflow.org/api_docs/python/tf/one_hot
 */
export const oneHot: <D extends DType = 'float32', const DtypeArg extends DType = D>(indices: Operand<IntDType>, depth: Operand<IntDType>, options?: OneHotOptions<D, DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.oneHot', "indices:int* depth:int* onValue?:T offValue?:T axis?:int dtype?:dtype", '@dtype');
/**
 * A tensor of `shape` that is 1 everywhere.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/ones
 */
export const ones: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: OnesOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.ones', "shape:shape dtype?:dtype", '@dtype');
/**
 * Ones, in the shape of another tensor.
 *
 * Options: `dtype`.
 * @see https://www.tensorflow.org/api_docs/python/tf/ones_like
 */
export const onesLike: <D extends DType = 'float32', const DtypeArg extends DType = D>(input: Operand<D>, options?: OnesLikeOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.onesLike', "input:T dtype?:dtype", '@dtype');
/**
 * Adds a border, `paddings` having a `[before, after]` pair for each axis. The border is a constant, or mirrors the tensor.
 *
 * Options: `mode = 'CONSTANT'`, `constantValues = 0`.
 * @example
 * tf.pad([1, 2], [[1, 2]]); // [0, 1, 2, 0, 0]
 * @see https://www.tensorflow.org/api_docs/python/tf/pad
 */
export const pad: <D extends DType = 'float32'>(tensor: Operand<D>, paddings: Operand<IntDType>, options?: PadOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.pad', "tensor:T paddings:int* mode?:'CONSTANT'|'REFLECT'|'SYMMETRIC' constantValues?:T", 'T');
/**
 * `x ** y` for each element, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/pow
 */
export const pow: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.pow', "x:T y:T", 'T');
/**
 * Where `index` lands in a seeded shuffle of 0 to `maxIndex`, found without making the whole shuffle.
 *
 * Options: `rounds = 4`.
 * @see https://www.tensorflow.org/api_docs/python/tf/random_index_shuffle
 */
export const randomIndexShuffle: <D extends DType = 'int32'>(index: Operand<D>, seed: Operand<IntDType>, maxIndex: Operand<D>, options?: RandomIndexShuffleOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.randomIndexShuffle', "index:I seed:int* maxIndex:I rounds?:size", 'T');
/**
 * The numbers from `start` up to but not including `limit`, `delta` apart.
 *
 * Options: `limit`, `delta = 1`, `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/range
 */
export const range: <const DtypeArg extends DType = 'int32'>(start: Operand, options?: { limit?: Operand | undefined; delta?: Operand | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.range', "start:bare* limit?:bare* delta?:bare* dtype?:dtype", '@dtype');
/**
 * The number of axes, as a scalar tensor. For the rank in linear algebra, see `tf.linalg.matrixRank`.
 * @see https://www.tensorflow.org/api_docs/python/tf/rank
 */
export const rank: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.rank', "input:T", 'int32');
/**
 * `x / y` for floats or complex numbers, with broadcasting and no change of dtype.
 * @see https://www.tensorflow.org/api_docs/python/tf/realdiv
 */
export const realdiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.realdiv', "x:T y:T", 'T');
/**
 * Whether every value is true, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_all
 */
export const reduceAll: (inputTensor: Operand<'bool'>, options?: ReduceAllOptions) => GraphTensor<'bool'> = defineFunction('tf.reduceAll', "inputTensor:bool* axis?:int|int[] keepdims?:bool", 'bool');
/**
 * Whether at least one value is true, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_any
 */
export const reduceAny: (inputTensor: Operand<'bool'>, options?: ReduceAnyOptions) => GraphTensor<'bool'> = defineFunction('tf.reduceAny', "inputTensor:bool* axis?:int|int[] keepdims?:bool", 'bool');
/**
 * `log(sum(exp(x)))` along some axes or over the whole tensor, without overflow for large values.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_logsumexp
 */
export const reduceLogsumexp: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceLogsumexpOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceLogsumexp', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * The largest value, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @example
 * tf.reduceMax([[1, 5], [3, 4]], { axis: -1 }); // [5, 4]
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_max
 */
export const reduceMax: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceMaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMax', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * The average, along some axes or over the whole tensor. Integers give an integer, so cast them first.
 *
 * Options: `axis`, `keepdims = false`.
 * @example
 * tf.reduceMean([[1, 2], [3, 4]]); // 2.5
 * tf.reduceMean([[1, 2], [3, 4]], { axis: 0 }); // [2, 3]
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_mean
 */
export const reduceMean: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceMeanOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMean', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * The smallest value, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_min
 */
export const reduceMin: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceMinOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMin', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * Multiplies the values together, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_prod
 */
export const reduceProd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceProdOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceProd', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * Adds the values up, along some axes or over the whole tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @example
 * tf.reduceSum([[1, 2], [3, 4]]); // 10
 * tf.reduceSum([[1, 2], [3, 4]], { axis: 1, keepdims: true }); // [[3], [7]]
 * @see https://www.tensorflow.org/api_docs/python/tf/reduce_sum
 */
export const reduceSum: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: ReduceSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceSum', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/**
 * Copies each element, or each slice along `axis`, `repeats` times in a row.
 *
 * Options: `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/repeat
 */
export const repeat: <D extends DType = 'float32'>(input: Operand<D>, repeats: Operand<IntDType>, options?: RepeatOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.repeat', "input:T repeats:int* axis?:int", 'T');
/**
 * The paddings that let a shape divide into whole blocks for `tf.spaceToBatch`, and the crops that take them off again.
 *
 * Options: `basePaddings`.
 * @see https://www.tensorflow.org/api_docs/python/tf/required_space_to_batch_paddings
 */
export const requiredSpaceToBatchPaddings: (inputShape: Shape, blockShape: Shape, options?: RequiredSpaceToBatchPaddingsOptions) => [GraphTensor<'int32'>, GraphTensor<'int32'>] & { paddings: GraphTensor<'int32'>; crops: GraphTensor<'int32'> } = defineFunction('tf.requiredSpaceToBatchPaddings', "inputShape:shape blockShape:shape basePaddings?:int*", '{paddings:int32,crops:int32}');
/**
 * The same values in the same order, in another shape. One size may be -1, for whatever is left.
 * @example
 * tf.reshape([1, 2, 3, 4, 5, 6], [-1, 3]); // [[1, 2, 3], [4, 5, 6]]
 * @see https://www.tensorflow.org/api_docs/python/tf/reshape
 */
export const reshape: <D extends DType = 'float32'>(tensor: Operand<D>, shape: Shape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reshape', "tensor:T shape:shape", 'T');
/**
 * Flips the order of the elements along each of the listed axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/reverse
 */
export const reverse: <D extends DType = 'float32'>(tensor: Operand<D>, axis: readonly number[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reverse', "tensor:T axis:int[]", 'T');
/**
 * Flips only the first `seqLengths` steps of each sequence in a batch, so that padding stays at the end.
 *
 * Options: `seqAxis`, `batchAxis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/reverse_sequence
 */
export const reverseSequence: <D extends DType = 'float32'>(input: Operand<D>, seqLengths: Operand<IntDType>, options?: ReverseSequenceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.reverseSequence', "input:T seqLengths:int* seqAxis?:int batchAxis?:int", 'T');
/**
 * Shifts the elements along an axis, bringing those that fall off one end back in at the other.
 * @see https://www.tensorflow.org/api_docs/python/tf/roll
 */
export const roll: <D extends DType = 'float32'>(input: Operand<D>, shift: Operand<IntDType>, axis: number | readonly number[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.roll', "input:T shift:int* axis:int|int[]", 'T');
/**
 * The nearest whole number to each element. A half goes to the even one, unlike in `Math.round`.
 * @see https://www.tensorflow.org/api_docs/python/tf/round
 */
export const round: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.round', "x:T", 'T');
/**
 * Converts to another dtype, clamping the values that don't fit to its limits instead of letting them wrap.
 * @see https://www.tensorflow.org/api_docs/python/tf/saturate_cast
 */
export const saturateCast: <const DtypeArg extends DType = DType>(value: Operand, dtype: DtypeArg, options?: NamedOptions) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.saturateCast', "value:bare* dtype:dtype", '@dtype');
/**
 * Scales every element of `x` by one number.
 * @see https://www.tensorflow.org/api_docs/python/tf/scalar_mul
 */
export const scalarMul: <D extends DType = 'float32'>(scalar: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.scalarMul', "scalar:T x:T", 'T');
/**
 * A tensor of zeros in `shape`, with `updates` added at the coordinates in `indices`.
 * @see https://www.tensorflow.org/api_docs/python/tf/scatter_nd
 */
export const scatterNd: <D extends DType = 'float32'>(indices: Operand<IntDType>, updates: Operand<D>, shape: Shape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.scatterNd', "indices:int* updates:T shape:shape", 'T');
/**
 * For each value, the place where it would go in a sorted sequence to keep it sorted.
 *
 * Options: `side = 'left'`, `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/searchsorted
 */
export const searchsorted: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(sortedSequence: Operand<D>, values: Operand<D>, options?: SearchsortedOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.searchsorted', "sortedSequence:T values:T side?:'left'|'right' outType?:dtype", '@out_type');
/**
 * Turns each length into a row that is true for that many steps and false after them.
 *
 * Options: `maxlen`, `dtype = 'bool'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sequence_mask
 */
export const sequenceMask: <const DtypeArg extends DType = 'bool'>(lengths: Operand<IntDType>, options?: SequenceMaskOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.sequenceMask', "lengths:int* maxlen?:int* dtype?:dtype", '@dtype');
/**
 * The sizes of a tensor's axes, as a vector found at run time. For one size, `x.dim(axis)` is simpler.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/shape
 */
export const shape: <const OutTypeArg extends DType = 'int32'>(input: Operand | GraphSparseTensor, options?: ShapeOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.shape', "input:any*|sparse outType?:dtype", '@out_type');
/**
 * The shape of each tensor in a list, as a vector each.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/shape_n
 */
export const shapeN: <const InputArg extends readonly Operand[] = readonly Operand[], const OutTypeArg extends DType = 'int32'>(input: InputArg, options?: ShapeNOptions<OutTypeArg>) => Repeated<GraphTensor<NoInfer<OutTypeArg>>, InputArg> = defineFunction('tf.shapeN', "input:any*[] outType?:dtype", '@out_type*input');
/**
 * Squeezes each number into 0 to 1 by `1 / (1 + exp(-x))`, which turns a logit into a probability.
 * @example
 * tf.sigmoid([0, 100]); // [0.5, 1]
 * @see https://www.tensorflow.org/api_docs/python/tf/sigmoid
 */
export const sigmoid: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sigmoid', "x:T", 'T');
/**
 * -1 for each negative number, 1 for each positive one, and 0 for zero.
 * @see https://www.tensorflow.org/api_docs/python/tf/sign
 */
export const sign: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sign', "x:T", 'T');
/**
 * The sine of each angle, given in radians.
 * @see https://www.tensorflow.org/api_docs/python/tf/sin
 */
export const sin: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sin', "x:T", 'T');
/**
 * `(exp(x) - exp(-x)) / 2` for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/sinh
 */
export const sinh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sinh', "x:T", 'T');
/**
 * How many elements a tensor has in all, as a scalar tensor.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/size
 */
export const size: <const OutTypeArg extends DType = 'int32'>(input: Operand | GraphSparseTensor, options?: SizeOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.size', "input:any*|sparse outType?:dtype", '@out_type');
/**
 * Cuts out the block that starts at `begin` and has the shape `size`. A size of -1 goes to the end of its axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/slice
 */
export const slice: <D extends DType = 'float32'>(input: Operand<D>, begin: Shape, size: Shape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.slice', "input:T begin:shape size:shape", 'T');
/**
 * Puts the values in order along an axis.
 *
 * Options: `axis = -1`, `direction = 'ASCENDING'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sort
 */
export const sort: <D extends DType = 'float32'>(values: Operand<D>, options?: SortOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sort', "values:T axis?:int direction?:'ASCENDING'|'DESCENDING'", 'T');
/**
 * Pads the spatial axes, then moves each position within a block of `blockShape` into a batch entry of its own.
 * @see https://www.tensorflow.org/api_docs/python/tf/space_to_batch
 */
export const spaceToBatch: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, paddings: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.spaceToBatch', "input:T blockShape:shape paddings:int*", 'T');
/**
 * Pads any number of spatial axes, then moves each position within a block of `blockShape` into a batch entry of its own.
 * @see https://www.tensorflow.org/api_docs/python/tf/space_to_batch_nd
 */
export const spaceToBatchNd: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, paddings: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.spaceToBatchNd', "input:T blockShape:shape paddings:int*", 'T');
/**
 * Cuts a tensor along an axis into a number of equal parts, or into parts of the listed sizes.
 *
 * Options: `axis = 0`.
 * @example
 * const [first, rest] = tf.split(x, [1, -1], { axis: 1 });
 * @see https://www.tensorflow.org/api_docs/python/tf/split
 */
export const split: <D extends DType = 'float32', const NumOrSizeSplitsArg extends Size | readonly Size[] = Size | readonly Size[]>(value: Operand<D>, numOrSizeSplits: NumOrSizeSplitsArg, options?: SplitOptions) => Repeated<GraphTensor<NoInfer<D>>, NumOrSizeSplitsArg> = defineFunction('tf.split', "value:T numOrSizeSplits:size|size[] axis?:int", 'T*numOrSizeSplits');
/**
 * The square root of each element, which is NaN for a negative float.
 * @see https://www.tensorflow.org/api_docs/python/tf/sqrt
 */
export const sqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sqrt', "x:T", 'T');
/**
 * Each element times itself.
 * @see https://www.tensorflow.org/api_docs/python/tf/square
 */
export const square: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.square', "x:T", 'T');
/**
 * Drops the axes of size 1, or only the listed ones.
 *
 * Options: `axis`.
 * @example
 * tf.squeeze([[1], [2]], { axis: -1 }); // [1, 2]
 * @see https://www.tensorflow.org/api_docs/python/tf/squeeze
 */
export const squeeze: <D extends DType = 'float32'>(input: Operand<D>, options?: SqueezeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.squeeze', "input:T axis?:int|int[]", 'T');
/**
 * Joins tensors of one shape along a new axis.
 *
 * Options: `axis = 0`.
 * @example
 * tf.stack([[1, 2], [3, 4]], { axis: 1 }); // [[1, 3], [2, 4]]
 * @see https://www.tensorflow.org/api_docs/python/tf/stack
 */
export const stack: <D extends DType = 'float32'>(values: readonly Operand<D>[], options?: StackOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.stack', "values:T[] axis?:int", 'T');
/**
 * Passes a value on and lets no gradient back through it, so that training takes it for a constant.
 * @see https://www.tensorflow.org/api_docs/python/tf/stop_gradient
 */
export const stopGradient: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.stopGradient', "input:T", 'T');
/**
 * Takes every so many elements between `begin` and `end` on each axis. `x.at(...)` is the readable way to do it.
 *
 * Options: `strides`, `beginMask = 0`, `endMask = 0`, `ellipsisMask = 0`, `newAxisMask = 0`, `shrinkAxisMask = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strided_slice
 */
export const stridedSlice: <D extends DType = 'float32'>(input: Operand<D>, begin: Shape, end: Shape, options?: StridedSliceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.stridedSlice', "input:T begin:shape end:shape strides?:shape beginMask?:size endMask?:size ellipsisMask?:size newAxisMask?:size shrinkAxisMask?:size", 'T');
/**
 * `x - y` for each element, with broadcasting.
 * @see https://www.tensorflow.org/api_docs/python/tf/subtract
 */
export const subtract: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.subtract', "x:T y:T", 'T');
/**
 * The tangent of each angle, given in radians.
 * @see https://www.tensorflow.org/api_docs/python/tf/tan
 */
export const tan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tan', "x:T", 'T');
/**
 * Squeezes each number into -1 to 1 by the hyperbolic tangent.
 * @see https://www.tensorflow.org/api_docs/python/tf/tanh
 */
export const tanh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tanh', "x:T", 'T');
/**
 * A copy of `tensor` with `updates` added at the coordinates in `indices`.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_add
 */
export const tensorScatterNdAdd: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdAdd', "tensor:T indices:int* updates:T", 'T');
/**
 * A copy of `tensor` in which each place in `indices` has the larger of its value and its update.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_max
 */
export const tensorScatterNdMax: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdMax', "tensor:T indices:int* updates:T", 'T');
/**
 * A copy of `tensor` in which each place in `indices` has the smaller of its value and its update.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_min
 */
export const tensorScatterNdMin: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdMin', "tensor:T indices:int* updates:T", 'T');
/**
 * A copy of `tensor` with `updates` taken away at the coordinates in `indices`.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_sub
 */
export const tensorScatterNdSub: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdSub', "tensor:T indices:int* updates:T", 'T');
/**
 * A copy of `tensor` with `updates` written at the coordinates in `indices`.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_update
 */
export const tensorScatterNdUpdate: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdUpdate', "tensor:T indices:int* updates:T", 'T');
/**
 * Multiplies two tensors and sums over pairs of their axes. A number as `axes` pairs that many of the last of `a` with the first of `b`.
 * @see https://www.tensorflow.org/api_docs/python/tf/tensordot
 */
export const tensordot: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, axes: number | readonly number[] | readonly (readonly number[])[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensordot', "a:T b:T axes:int|int[]|int[][]", 'T');
/**
 * Lays copies of the whole tensor side by side, `multiples` saying how many along each axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/tile
 */
export const tile: <D extends DType = 'float32'>(input: Operand<D>, multiples: Shape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.tile', "input:T multiples:shape", 'T');
/**
 * Puts the axes in the order `perm`. Without it they are reversed, which swaps a matrix's rows and columns.
 *
 * Options: `perm`, `conjugate = false`.
 * @example
 * tf.transpose([[1, 2, 3]]); // [[1], [2], [3]]
 * const channelsFirst = tf.transpose(images, { perm: [0, 3, 1, 2] });
 * @see https://www.tensorflow.org/api_docs/python/tf/transpose
 */
export const transpose: <D extends DType = 'float32'>(a: Operand<D>, options?: TransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.transpose', "a:T perm?:shape conjugate?:bool", 'T');
/**
 * `x / y` for each element, after turning integers into floats.
 * @see https://www.tensorflow.org/api_docs/python/tf/truediv
 */
export const truediv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<Quotient<NoInfer<D>>> = defineFunction('tf.truediv', "x:T y:T", 'quotient');
/**
 * Divides each element and drops the fraction, so that -7 over 2 is -3.
 * @see https://www.tensorflow.org/api_docs/python/tf/truncatediv
 */
export const truncatediv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.truncatediv', "x:T y:T", 'T');
/**
 * The remainder of each division, with the sign of `x`, as JavaScript's `%` gives it.
 * @see https://www.tensorflow.org/api_docs/python/tf/truncatemod
 */
export const truncatemod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.truncatemod', "x:T y:T", 'T');
/**
 * The distinct values of a vector in the order first seen, and for each element its index among them.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/unique
 */
export const unique: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: UniqueOptions<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.unique', "x:T outIdx?:dtype", '{y:T,idx:@out_idx}');
/**
 * The distinct values of a vector in the order first seen, each element's index among them, and how often each occurs.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/unique_with_counts
 */
export const uniqueWithCounts: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: UniqueWithCountsOptions<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>>; count: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.uniqueWithCounts', "x:T outIdx?:dtype", '{y:T,idx:@out_idx,count:@out_idx}');
/**
 * Turns positions in a flattened tensor of the shape `dims` into coordinates, with a row for each axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/unravel_index
 */
export const unravelIndex: <D extends DType = 'int32'>(indices: Operand<D>, dims: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.unravelIndex', "indices:I dims:I", 'T');
/**
 * Takes an axis of size `num` apart, into that many tensors that lack it.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/unstack
 */
export const unstack: <D extends DType = 'float32', const NumArg extends number = number>(value: Operand<D>, num: NumArg, options?: UnstackOptions) => Repeated<GraphTensor<NoInfer<D>>, NumArg> = defineFunction('tf.unstack', "value:T num:int axis?:int", 'T*num');
/**
 * Takes from `x` where `condition` holds, and from `y` elsewhere. With neither, gives the places where it holds.
 *
 * Options: `x`, `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/where
 */
export const where: <D extends DType = 'float32'>(condition: Operand<'bool'>, options?: { x?: Operand<D> | undefined; y?: Operand<D> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.where', "condition:bool* x?:T y?:T", 'T');
/**
 * A tensor of `shape` that is 0 everywhere.
 *
 * Options: `dtype = 'float32'`.
 * @example
 * tf.zeros([2, 2], { dtype: 'int32' }); // [[0, 0], [0, 0]]
 * @see https://www.tensorflow.org/api_docs/python/tf/zeros
 */
export const zeros: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: ZerosOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.zeros', "shape:shape dtype?:dtype", '@dtype');
/**
 * Zeros, in the shape of another tensor.
 *
 * Options: `dtype`.
 * @see https://www.tensorflow.org/api_docs/python/tf/zeros_like
 */
export const zerosLike: <D extends DType = 'float32', const DtypeArg extends DType = D>(input: Operand<D>, options?: ZerosLikeOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.zerosLike', "input:T dtype?:dtype", '@dtype');

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { ComplexOf, DType, FloatDType, GraphSparseTensor, GraphTensor, IntDType, Operand, Operation, PartialShape, Quotient, RealOf, Repeated, Shape, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/Assert */
export const assert: (condition: Operand<'bool'>, data: readonly Operand[], options?: { summarize?: number | undefined; name?: string | undefined }) => Operation = defineFunction('tf.assert', "condition:bool* data:any*[] summarize?:int", 'op');
/** @see https://www.tensorflow.org/api_docs/python/tf/abs */
export const abs: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.abs', "x:T", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/acos */
export const acos: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.acos', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/acosh */
export const acosh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.acosh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/add */
export const add: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.add', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/add_n */
export const addN: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.addN', "inputs:T[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/approx_top_k */
export const approxTopK: <D extends DType = 'float32'>(input: Operand<D>, k: Size, options?: { reductionDimension?: number | undefined; recallTarget?: number | undefined; isMaxK?: boolean | undefined; reductionInputSizeOverride?: Size | undefined; aggregateToTopk?: boolean | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.approxTopK', "input:T k:size reductionDimension?:int recallTarget?:float isMaxK?:bool reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/argmax */
export const argmax: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, options?: { axis?: number | undefined; outputType?: OutputTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.argmax', "input:T axis?:int outputType?:dtype", '@output_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/argmin */
export const argmin: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, options?: { axis?: number | undefined; outputType?: OutputTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.argmin', "input:T axis?:int outputType?:dtype", '@output_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/argsort */
export const argsort: <D extends DType = 'float32'>(values: Operand<D>, options?: { axis?: number | undefined; direction?: 'ASCENDING' | 'DESCENDING' | undefined; stable?: boolean | undefined; name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.argsort', "values:T axis?:int direction?:'ASCENDING'|'DESCENDING' stable?:bool", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/as_string */
export const asString: <D extends DType = 'float32'>(input: Operand<D>, options?: { precision?: Size | undefined; scientific?: boolean | undefined; shortest?: boolean | undefined; width?: Size | undefined; fill?: string | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.asString', "input:T precision?:size scientific?:bool shortest?:bool width?:size fill?:string", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/asin */
export const asin: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.asin', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/asinh */
export const asinh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.asinh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/assert_equal */
export const assertEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { message?: string | undefined; summarize?: number | undefined; name?: string | undefined }) => Operation = defineFunction('tf.assertEqual', "x:T y:T message?:string summarize?:int", 'op');
/** @see https://www.tensorflow.org/api_docs/python/tf/assert_greater */
export const assertGreater: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { message?: string | undefined; summarize?: number | undefined; name?: string | undefined }) => Operation = defineFunction('tf.assertGreater', "x:T y:T message?:string summarize?:int", 'op');
/** @see https://www.tensorflow.org/api_docs/python/tf/assert_less */
export const assertLess: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { message?: string | undefined; summarize?: number | undefined; name?: string | undefined }) => Operation = defineFunction('tf.assertLess', "x:T y:T message?:string summarize?:int", 'op');
/** @see https://www.tensorflow.org/api_docs/python/tf/assert_rank */
export const assertRank: <D extends DType = 'float32'>(x: Operand<D>, rank: number, options?: { message?: string | undefined; name?: string | undefined }) => Operation = defineFunction('tf.assertRank', "x:T rank:int message?:string", 'op');
/** @see https://www.tensorflow.org/api_docs/python/tf/atan */
export const atan: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.atan', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/atan2 */
export const atan2: <D extends DType = 'float32'>(y: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.atan2', "y:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/atanh */
export const atanh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.atanh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/batch_to_space */
export const batchToSpace: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, crops: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.batchToSpace', "input:T blockShape:shape crops:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/bitcast */
export const bitcast: <D extends DType = 'float32', const TypeArg extends DType = DType>(input: Operand<D>, type: TypeArg, options?: { name?: string | undefined }) => GraphTensor<NoInfer<TypeArg>> = defineFunction('tf.bitcast', "input:T type:dtype", '@type');
/** @see https://www.tensorflow.org/api_docs/python/tf/boolean_mask */
export const booleanMask: <D extends DType = 'float32'>(tensor: Operand<D>, mask: Operand<'bool'>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.booleanMask', "tensor:T mask:bool* axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/broadcast_dynamic_shape */
export const broadcastDynamicShape: (shapeX: Shape, shapeY: Shape, options?: { name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.broadcastDynamicShape', "shapeX:shape shapeY:shape", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/broadcast_to */
export const broadcastTo: <D extends DType = 'float32'>(input: Operand<D>, shape: Shape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.broadcastTo', "input:T shape:shape", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/cast */
export const cast: <const DtypeArg extends DType = DType>(x: Operand, dtype: DtypeArg, options?: { name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.cast', "x:bare* dtype:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/clip_by_global_norm */
export const clipByGlobalNorm: <D extends DType = 'float32'>(tList: readonly Operand<D>[], clipNorm: Operand<FloatDType>, options?: { useNorm?: Operand<FloatDType> | undefined }) => [GraphTensor<NoInfer<D>>[], GraphTensor<NoInfer<D>>] & { clipped: GraphTensor<NoInfer<D>>[]; globalNorm: GraphTensor<NoInfer<D>> } = defineFunction('tf.clipByGlobalNorm', "tList:T[] clipNorm:float* useNorm?:float*", '{clipped:T*tList,globalNorm:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/clip_by_norm */
export const clipByNorm: <D extends DType = 'float32'>(t: Operand<D>, clipNorm: Operand<FloatDType>, options?: { axes?: number | readonly number[] | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.clipByNorm', "t:T clipNorm:float* axes?:int|int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/clip_by_value */
export const clipByValue: <D extends DType = 'float32'>(t: Operand<D>, clipValueMin: Operand<D>, clipValueMax: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.clipByValue', "t:T clipValueMin:T clipValueMax:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/complex */
export const complex: <D extends DType = 'float32'>(real: Operand<D>, imag: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.complex', "real:T imag:T", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/concat */
export const concat: <D extends DType = 'float32'>(values: readonly Operand<D>[], axis: number, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.concat', "values:T[] axis:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/cos */
export const cos: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.cos', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/cosh */
export const cosh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.cosh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/cumsum */
export const cumsum: <D extends DType = 'float32'>(x: Operand<D>, options?: { axis?: number | undefined; exclusive?: boolean | undefined; reverse?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.cumsum', "x:T axis?:int exclusive?:bool reverse?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/divide */
export const divide: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<Quotient<NoInfer<D>>> = defineFunction('tf.divide', "x:T y:T", 'quotient');
/** @see https://www.tensorflow.org/api_docs/python/tf/dynamic_partition */
export const dynamicPartition: <D extends DType = 'float32', const NumPartitionsArg extends number = number>(data: Operand<D>, partitions: Operand<IntDType>, numPartitions: NumPartitionsArg) => Repeated<GraphTensor<NoInfer<D>>, NumPartitionsArg> = defineFunction('tf.dynamicPartition', "data:T partitions:int* numPartitions:int", 'T*numPartitions');
/** @see https://www.tensorflow.org/api_docs/python/tf/dynamic_stitch */
export const dynamicStitch: <D extends DType = 'float32'>(indices: readonly Operand<IntDType>[], data: readonly Operand<D>[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.dynamicStitch', "indices:int*[] data:T[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/edit_distance */
export const editDistance: <D extends DType = 'float32'>(hypothesis: GraphSparseTensor<D>, truth: GraphSparseTensor<D>, options?: { normalize?: boolean | undefined; name?: string | undefined }) => GraphTensor<'float32'> = defineFunction('tf.editDistance', "hypothesis:S truth:S normalize?:bool", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/eig */
export const eig: <D extends DType = 'float32'>(tensor: Operand<D>) => [GraphTensor<ComplexOf<NoInfer<D>>>, GraphTensor<ComplexOf<NoInfer<D>>>] & { values: GraphTensor<ComplexOf<NoInfer<D>>>; vectors: GraphTensor<ComplexOf<NoInfer<D>>> } = defineFunction('tf.eig', "tensor:T", '{values:complex,vectors:complex}');
/** @see https://www.tensorflow.org/api_docs/python/tf/eigvals */
export const eigvals: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.eigvals', "tensor:T", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/einsum */
export const einsum: <D extends DType = 'float32'>(equation: string, inputs: readonly Operand<D>[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.einsum', "equation:string inputs:T[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/ensure_shape */
export const ensureShape: <D extends DType = 'float32'>(x: Operand<D>, shape: PartialShape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.ensureShape', "x:T shape:sizes", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/equal */
export const equal: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.equal', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/exp */
export const exp: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.exp', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/expand_dims */
export const expandDims: <D extends DType = 'float32'>(input: Operand<D>, axis: number, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.expandDims', "input:T axis:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/extract_volume_patches */
export const extractVolumePatches: <D extends DType = 'float32'>(input: Operand<D>, ksizes: readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.extractVolumePatches', "input:T ksizes:int[] strides:int|int[] padding:'SAME'|'VALID'|int[][]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/eye */
export const eye: <const DtypeArg extends DType = 'float32'>(numRows: Operand<IntDType>, options?: { numColumns?: Operand<IntDType> | undefined; batchShape?: Shape | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.eye', "numRows:int* numColumns?:int* batchShape?:shape dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/fill */
export const fill: <D extends DType = 'float32'>(dims: Shape, value: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.fill', "dims:shape value:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/fingerprint */
export const fingerprint: (data: Operand, options?: { method?: 'farmhash64' | undefined; name?: string | undefined }) => GraphTensor<'uint8'> = defineFunction('tf.fingerprint', "data:any* method?:'farmhash64'", 'uint8');
/** @see https://www.tensorflow.org/api_docs/python/tf/floor */
export const floor: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.floor', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/gather */
export const gather: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: { axis?: number | undefined; batchDims?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.gather', "params:T indices:int* axis?:int batchDims?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/gather_nd */
export const gatherNd: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: { batchDims?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.gatherNd', "params:T indices:int* batchDims?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/greater */
export const greater: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.greater', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/greater_equal */
export const greaterEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.greaterEqual', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/guarantee_const */
export const guaranteeConst: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.guaranteeConst', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/histogram_fixed_width */
export const histogramFixedWidth: <D extends DType = 'float32', const DtypeArg extends DType = 'int32'>(values: Operand<D>, valueRange: Operand<D>, options?: { nbins?: Operand<IntDType> | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.histogramFixedWidth', "values:T valueRange:T nbins?:int* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/histogram_fixed_width_bins */
export const histogramFixedWidthBins: <D extends DType = 'float32', const DtypeArg extends DType = 'int32'>(values: Operand<D>, valueRange: Operand<D>, options?: { nbins?: Operand<IntDType> | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.histogramFixedWidthBins', "values:T valueRange:T nbins?:int* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/identity_n */
export const identityN: <D extends DType = 'float32'>(input: readonly Operand<D>[]) => GraphTensor<NoInfer<D>>[] = defineFunction('tf.identityN', "input:T[]", 'T*input');
/** @see https://www.tensorflow.org/api_docs/python/tf/less */
export const less: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.less', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/less_equal */
export const lessEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.lessEqual', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/linspace */
export const linspace: <D extends DType = 'float32'>(start: Operand<D>, stop: Operand<D>, num: Operand<IntDType>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linspace', "start:T stop:T num:int* axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/logical_and */
export const logicalAnd: (x: Operand<'bool'>, y: Operand<'bool'>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.logicalAnd', "x:bool* y:bool*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/logical_not */
export const logicalNot: (x: Operand<'bool'>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.logicalNot', "x:bool*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/logical_or */
export const logicalOr: (x: Operand<'bool'>, y: Operand<'bool'>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.logicalOr', "x:bool* y:bool*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/matmul */
export const matmul: <D extends DType = 'float32', const OutputTypeArg extends DType = D>(a: Operand<D>, b: Operand<D>, options?: { transposeA?: boolean | undefined; transposeB?: boolean | undefined; adjointA?: boolean | undefined; adjointB?: boolean | undefined; outputType?: OutputTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.matmul', "a:T b:T transposeA?:bool transposeB?:bool adjointA?:bool adjointB?:bool outputType?:dtype", '@output_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/matrix_square_root */
export const matrixSquareRoot: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.matrixSquareRoot', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/maximum */
export const maximum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.maximum', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/meshgrid */
export const meshgrid: <D extends DType = 'float32'>(args: readonly Operand<D>[], options?: { indexing?: 'xy' | 'ij' | undefined }) => GraphTensor<NoInfer<D>>[] = defineFunction('tf.meshgrid', "args:T[] indexing?:'xy'|'ij'", 'T*args');
/** @see https://www.tensorflow.org/api_docs/python/tf/minimum */
export const minimum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.minimum', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/multiply */
export const multiply: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.multiply', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/negative */
export const negative: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.negative', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/norm */
export const norm: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { ord?: 'euclidean' | 'fro' | number | undefined; axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.norm', "tensor:T ord?:'euclidean'|'fro'|float axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/not_equal */
export const notEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.notEqual', "x:T y:T", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/one_hot */
export const oneHot: <D extends DType = 'float32', const DtypeArg extends DType = D>(indices: Operand<IntDType>, depth: Operand<IntDType>, options?: { onValue?: Operand<D> | undefined; offValue?: Operand<D> | undefined; axis?: number | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.oneHot', "indices:int* depth:int* onValue?:T offValue?:T axis?:int dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/ones */
export const ones: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: { dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.ones', "shape:shape dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/ones_like */
export const onesLike: <D extends DType = 'float32', const DtypeArg extends DType = D>(input: Operand<D>, options?: { dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.onesLike', "input:T dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/pad */
export const pad: <D extends DType = 'float32'>(tensor: Operand<D>, paddings: Operand<IntDType>, options?: { mode?: 'CONSTANT' | 'REFLECT' | 'SYMMETRIC' | undefined; constantValues?: Operand<D> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.pad', "tensor:T paddings:int* mode?:'CONSTANT'|'REFLECT'|'SYMMETRIC' constantValues?:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/pow */
export const pow: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.pow', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/random_index_shuffle */
export const randomIndexShuffle: <D extends DType = 'int32'>(index: Operand<D>, seed: Operand<IntDType>, maxIndex: Operand<D>, options?: { rounds?: Size | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.randomIndexShuffle', "index:I seed:int* maxIndex:I rounds?:size", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/range */
export const range: <const DtypeArg extends DType = 'int32'>(start: Operand, options?: { limit?: Operand | undefined; delta?: Operand | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.range', "start:bare* limit?:bare* delta?:bare* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/rank */
export const rank: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.rank', "input:T", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/realdiv */
export const realdiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.realdiv', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_all */
export const reduceAll: (inputTensor: Operand<'bool'>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.reduceAll', "inputTensor:bool* axis?:int|int[] keepdims?:bool", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_any */
export const reduceAny: (inputTensor: Operand<'bool'>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.reduceAny', "inputTensor:bool* axis?:int|int[] keepdims?:bool", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_logsumexp */
export const reduceLogsumexp: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceLogsumexp', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_max */
export const reduceMax: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMax', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_mean */
export const reduceMean: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMean', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_min */
export const reduceMin: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceMin', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_prod */
export const reduceProd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceProd', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reduce_sum */
export const reduceSum: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reduceSum', "inputTensor:T axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/repeat */
export const repeat: <D extends DType = 'float32'>(input: Operand<D>, repeats: Operand<IntDType>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.repeat', "input:T repeats:int* axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/required_space_to_batch_paddings */
export const requiredSpaceToBatchPaddings: (inputShape: Shape, blockShape: Shape, options?: { basePaddings?: Operand<IntDType> | undefined }) => [GraphTensor<'int32'>, GraphTensor<'int32'>] & { paddings: GraphTensor<'int32'>; crops: GraphTensor<'int32'> } = defineFunction('tf.requiredSpaceToBatchPaddings', "inputShape:shape blockShape:shape basePaddings?:int*", '{paddings:int32,crops:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/reshape */
export const reshape: <D extends DType = 'float32'>(tensor: Operand<D>, shape: Shape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reshape', "tensor:T shape:shape", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reverse */
export const reverse: <D extends DType = 'float32'>(tensor: Operand<D>, axis: readonly number[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reverse', "tensor:T axis:int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/reverse_sequence */
export const reverseSequence: <D extends DType = 'float32'>(input: Operand<D>, seqLengths: Operand<IntDType>, options?: { seqAxis?: number | undefined; batchAxis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.reverseSequence', "input:T seqLengths:int* seqAxis?:int batchAxis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/roll */
export const roll: <D extends DType = 'float32'>(input: Operand<D>, shift: Operand<IntDType>, axis: number | readonly number[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.roll', "input:T shift:int* axis:int|int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/round */
export const round: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.round', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/saturate_cast */
export const saturateCast: <const DtypeArg extends DType = DType>(value: Operand, dtype: DtypeArg, options?: { name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.saturateCast', "value:bare* dtype:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/scalar_mul */
export const scalarMul: <D extends DType = 'float32'>(scalar: Operand<D>, x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.scalarMul', "scalar:T x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/scatter_nd */
export const scatterNd: <D extends DType = 'float32'>(indices: Operand<IntDType>, updates: Operand<D>, shape: Shape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.scatterNd', "indices:int* updates:T shape:shape", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/searchsorted */
export const searchsorted: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(sortedSequence: Operand<D>, values: Operand<D>, options?: { side?: 'left' | 'right' | undefined; outType?: OutTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.searchsorted', "sortedSequence:T values:T side?:'left'|'right' outType?:dtype", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/sequence_mask */
export const sequenceMask: <const DtypeArg extends DType = 'bool'>(lengths: Operand<IntDType>, options?: { maxlen?: Operand<IntDType> | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.sequenceMask', "lengths:int* maxlen?:int* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/shape */
export const shape: <const OutTypeArg extends DType = 'int32'>(input: Operand | GraphSparseTensor, options?: { outType?: OutTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.shape', "input:any*|sparse outType?:dtype", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/shape_n */
export const shapeN: <const InputArg extends readonly Operand[] = readonly Operand[], const OutTypeArg extends DType = 'int32'>(input: InputArg, options?: { outType?: OutTypeArg | undefined }) => Repeated<GraphTensor<NoInfer<OutTypeArg>>, InputArg> = defineFunction('tf.shapeN', "input:any*[] outType?:dtype", '@out_type*input');
/** @see https://www.tensorflow.org/api_docs/python/tf/sigmoid */
export const sigmoid: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sigmoid', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sign */
export const sign: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sign', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sin */
export const sin: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sin', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sinh */
export const sinh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sinh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/size */
export const size: <const OutTypeArg extends DType = 'int32'>(input: Operand | GraphSparseTensor, options?: { outType?: OutTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.size', "input:any*|sparse outType?:dtype", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/slice */
export const slice: <D extends DType = 'float32'>(input: Operand<D>, begin: Shape, size: Shape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.slice', "input:T begin:shape size:shape", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sort */
export const sort: <D extends DType = 'float32'>(values: Operand<D>, options?: { axis?: number | undefined; direction?: 'ASCENDING' | 'DESCENDING' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sort', "values:T axis?:int direction?:'ASCENDING'|'DESCENDING'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/space_to_batch */
export const spaceToBatch: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, paddings: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.spaceToBatch', "input:T blockShape:shape paddings:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/space_to_batch_nd */
export const spaceToBatchNd: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Shape, paddings: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.spaceToBatchNd', "input:T blockShape:shape paddings:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/split */
export const split: <D extends DType = 'float32', const NumOrSizeSplitsArg extends Size | readonly Size[] = Size | readonly Size[]>(value: Operand<D>, numOrSizeSplits: NumOrSizeSplitsArg, options?: { axis?: number | undefined }) => Repeated<GraphTensor<NoInfer<D>>, NumOrSizeSplitsArg> = defineFunction('tf.split', "value:T numOrSizeSplits:size|size[] axis?:int", 'T*numOrSizeSplits');
/** @see https://www.tensorflow.org/api_docs/python/tf/sqrt */
export const sqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sqrt', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/square */
export const square: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.square', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/squeeze */
export const squeeze: <D extends DType = 'float32'>(input: Operand<D>, options?: { axis?: number | readonly number[] | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.squeeze', "input:T axis?:int|int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/stack */
export const stack: <D extends DType = 'float32'>(values: readonly Operand<D>[], options?: { axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.stack', "values:T[] axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/stop_gradient */
export const stopGradient: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.stopGradient', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/strided_slice */
export const stridedSlice: <D extends DType = 'float32'>(input: Operand<D>, begin: Shape, end: Shape, options?: { strides?: Shape | undefined; beginMask?: Size | undefined; endMask?: Size | undefined; ellipsisMask?: Size | undefined; newAxisMask?: Size | undefined; shrinkAxisMask?: Size | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.stridedSlice', "input:T begin:shape end:shape strides?:shape beginMask?:size endMask?:size ellipsisMask?:size newAxisMask?:size shrinkAxisMask?:size", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/subtract */
export const subtract: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.subtract', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tan */
export const tan: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tan', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tanh */
export const tanh: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tanh', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_add */
export const tensorScatterNdAdd: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdAdd', "tensor:T indices:int* updates:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_max */
export const tensorScatterNdMax: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdMax', "tensor:T indices:int* updates:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_min */
export const tensorScatterNdMin: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdMin', "tensor:T indices:int* updates:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_sub */
export const tensorScatterNdSub: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdSub', "tensor:T indices:int* updates:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensor_scatter_nd_update */
export const tensorScatterNdUpdate: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensorScatterNdUpdate', "tensor:T indices:int* updates:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tensordot */
export const tensordot: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, axes: number | readonly number[] | readonly (readonly number[])[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tensordot', "a:T b:T axes:int|int[]|int[][]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/tile */
export const tile: <D extends DType = 'float32'>(input: Operand<D>, multiples: Shape, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.tile', "input:T multiples:shape", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/transpose */
export const transpose: <D extends DType = 'float32'>(a: Operand<D>, options?: { perm?: Shape | undefined; conjugate?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.transpose', "a:T perm?:shape conjugate?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/truediv */
export const truediv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<Quotient<NoInfer<D>>> = defineFunction('tf.truediv', "x:T y:T", 'quotient');
/** @see https://www.tensorflow.org/api_docs/python/tf/truncatediv */
export const truncatediv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.truncatediv', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/truncatemod */
export const truncatemod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.truncatemod', "x:T y:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/unique */
export const unique: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: { outIdx?: OutIdxArg | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.unique', "x:T outIdx?:dtype", '{y:T,idx:@out_idx}');
/** @see https://www.tensorflow.org/api_docs/python/tf/unique_with_counts */
export const uniqueWithCounts: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: { outIdx?: OutIdxArg | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>>; count: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.uniqueWithCounts', "x:T outIdx?:dtype", '{y:T,idx:@out_idx,count:@out_idx}');
/** @see https://www.tensorflow.org/api_docs/python/tf/unravel_index */
export const unravelIndex: <D extends DType = 'int32'>(indices: Operand<D>, dims: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.unravelIndex', "indices:I dims:I", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/unstack */
export const unstack: <D extends DType = 'float32', const NumArg extends number = number>(value: Operand<D>, num: NumArg, options?: { axis?: number | undefined }) => Repeated<GraphTensor<NoInfer<D>>, NumArg> = defineFunction('tf.unstack', "value:T num:int axis?:int", 'T*num');
/** @see https://www.tensorflow.org/api_docs/python/tf/where */
export const where: <D extends DType = 'float32'>(condition: Operand<'bool'>, options?: { x?: Operand<D> | undefined; y?: Operand<D> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.where', "condition:bool* x?:T y?:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/zeros */
export const zeros: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: { dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.zeros', "shape:shape dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/zeros_like */
export const zerosLike: <D extends DType = 'float32', const DtypeArg extends DType = D>(input: Operand<D>, options?: { dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.zerosLike', "input:T dtype?:dtype", '@dtype');

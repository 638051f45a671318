// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FeatureList, GraphSparseTensor, GraphTensor, IntDType, Operand, Repeated, Shape, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/add */
export const add: <D extends DType = 'float32'>(a: GraphSparseTensor<D>, b: GraphSparseTensor<D>, options?: { threshold?: number | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.add', "a:S b:S threshold?:float", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/bincount */
export const bincount: <D extends DType = 'float32'>(values: Operand<IntDType> | GraphSparseTensor, options?: { weights?: Operand<D> | GraphSparseTensor<D> | undefined; axis?: number | undefined; minlength?: Operand<IntDType> | undefined; maxlength?: Operand<IntDType> | undefined; binaryOutput?: boolean | undefined; name?: string | undefined }) => GraphSparseTensor<DType> = defineFunction('tf.sparse.bincount', "values:int*|sparse weights?:T|S axis?:int minlength?:int* maxlength?:int* binaryOutput?:bool", 'S<any>');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/concat */
export const concat: <D extends DType = 'float32'>(axis: number, spInputs: readonly GraphSparseTensor<D>[], options?: { expandNonconcatDims?: boolean | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.concat', "axis:int spInputs:S[] expandNonconcatDims?:bool", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/cross */
export const cross: (inputs: FeatureList, options?: { separator?: string | undefined; name?: string | undefined }) => GraphSparseTensor<'string'> = defineFunction('tf.sparse.cross', "inputs:features separator?:string", 'S<string>');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/cross_hashed */
export const crossHashed: (inputs: FeatureList, options?: { numBuckets?: Size | undefined; hashKey?: number | undefined; name?: string | undefined }) => GraphSparseTensor<'int64'> = defineFunction('tf.sparse.crossHashed', "inputs:features numBuckets?:size hashKey?:int", 'S<int64>');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/expand_dims */
export const expandDims: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { axis?: number | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.expandDims', "spInput:S axis?:int", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/eye */
export const eye: <const DtypeArg extends DType = 'float32'>(numRows: Operand<IntDType>, options?: { numColumns?: Operand<IntDType> | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<DtypeArg>> = defineFunction('tf.sparse.eye', "numRows:int* numColumns?:int* dtype?:dtype", 'S<@dtype>');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/fill_empty_rows */
export const fillEmptyRows: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, defaultValue: Operand<D>) => [GraphSparseTensor<NoInfer<D>>, GraphTensor<'bool'>] & { filled: GraphSparseTensor<NoInfer<D>>; wasEmpty: GraphTensor<'bool'> } = defineFunction('tf.sparse.fillEmptyRows', "spInput:S defaultValue:T", '{filled:S,wasEmpty:bool}');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/from_dense */
export const fromDense: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.fromDense', "tensor:T", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/maximum */
export const maximum: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, spB: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.maximum', "spA:S spB:S", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/minimum */
export const minimum: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, spB: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.minimum', "spA:S spB:S", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/reduce_max */
export const reduceMax: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.reduceMax', "spInput:S axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/reduce_sum */
export const reduceSum: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.reduceSum', "spInput:S axis?:int|int[] keepdims?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/reorder */
export const reorder: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.reorder', "spInput:S", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/reset_shape */
export const resetShape: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { newShape?: Shape | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.resetShape', "spInput:S newShape?:shape", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/reshape */
export const reshape: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, shape: Shape, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.reshape', "spInput:S shape:shape", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/retain */
export const retain: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, toRetain: Operand<'bool'>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.retain', "spInput:S toRetain:bool*", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/sampled_addmm */
export const sampledAddmm: <D extends DType = 'float32', const OutputTypeArg extends DType = 'float32'>(indices: Operand<IntDType>, values: Operand<D>, denseShape: Shape, mat1: Operand<D>, mat2: Operand<D>, options?: { beta?: number | undefined; alpha?: number | undefined; outputType?: OutputTypeArg | undefined }) => [GraphTensor<'int32'>, GraphTensor<NoInfer<OutputTypeArg>>, GraphTensor<'int32'>] & { indices: GraphTensor<'int32'>; values: GraphTensor<NoInfer<OutputTypeArg>>; denseShape: GraphTensor<'int32'> } = defineFunction('tf.sparse.sampledAddmm', "indices:int* values:T denseShape:shape mat1:T mat2:T beta?:float alpha?:float outputType?:dtype", '{indices:int32,values:@output_type,denseShape:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_mean */
export const segmentMean: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: { numSegments?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentMean', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_sqrt_n */
export const segmentSqrtN: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: { numSegments?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentSqrtN', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_sum */
export const segmentSum: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: { numSegments?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentSum', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/slice */
export const slice: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, start: Shape, size: Shape, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.slice', "spInput:S start:shape size:shape", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/softmax */
export const softmax: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.softmax', "spInput:S", 'S');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/sparse_dense_matmul */
export const sparseDenseMatmul: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, b: Operand<D>, options?: { adjointA?: boolean | undefined; adjointB?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.sparseDenseMatmul', "spA:S b:T adjointA?:bool adjointB?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/split */
export const split: <D extends DType = 'float32', const NumSplitArg extends number = number>(spInput: GraphSparseTensor<D>, numSplit: NumSplitArg, axis: number) => Repeated<GraphSparseTensor<NoInfer<D>>, NumSplitArg> = defineFunction('tf.sparse.split', "spInput:S numSplit:int axis:int", 'S*numSplit');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/to_dense */
export const toDense: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { defaultValue?: Operand<D> | undefined; validateIndices?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.toDense', "spInput:S defaultValue?:T validateIndices?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/to_indicator */
export const toIndicator: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, vocabSize: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.sparse.toIndicator', "spInput:S vocabSize:int*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/sparse/transpose */
export const transpose: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { perm?: Shape | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.transpose', "spInput:S perm?:shape", 'S');

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FeatureList, GraphSparseTensor, GraphTensor, IntDType, NamedOptions, Operand, Repeated, Shape } from '../types.js';
import type { SparseAddOptions, SparseBincountOptions, SparseConcatOptions, SparseCrossHashedOptions, SparseCrossOptions, SparseExpandDimsOptions, SparseEyeOptions, SparseReduceMaxOptions, SparseReduceSumOptions, SparseResetShapeOptions, SparseSampledAddmmOptions, SparseSegmentMeanOptions, SparseSegmentSqrtNOptions, SparseSegmentSumOptions, SparseSparseDenseMatmulOptions, SparseToDenseOptions, SparseTransposeOptions } from './options.js';

/**
 * The sum of two sparse tensors of one shape, as a sparse tensor.
 *
 * Options: `threshold = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/add
 */
export const add: <D extends DType = 'float32'>(a: GraphSparseTensor<D>, b: GraphSparseTensor<D>, options?: SparseAddOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.add', "a:S b:S threshold?:float", 'S');
/**
 * Counts how often each integer occurs, as a sparse tensor that leaves out the counts of 0.
 *
 * Options: `weights`, `axis = 0`, `minlength`, `maxlength`, `binaryOutput = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/bincount
 */
export const bincount: <D extends DType = 'float32'>(values: Operand<IntDType> | GraphSparseTensor, options?: SparseBincountOptions<D>) => GraphSparseTensor<DType> = defineFunction('tf.sparse.bincount', "values:int*|sparse weights?:T|S axis?:int minlength?:int* maxlength?:int* binaryOutput?:bool", 'S<any>');
/**
 * Joins sparse tensors end to end along `axis`, which comes first among the arguments.
 *
 * Options: `expandNonconcatDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/concat
 */
export const concat: <D extends DType = 'float32'>(axis: number, spInputs: readonly GraphSparseTensor<D>[], options?: SparseConcatOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.concat', "axis:int spInputs:S[] expandNonconcatDims?:bool", 'S');
/**
 * For each row, every combination of one value from each input, joined into a string.
 *
 * Options: `separator = '_X_'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/cross
 */
export const cross: (inputs: FeatureList, options?: SparseCrossOptions) => GraphSparseTensor<'string'> = defineFunction('tf.sparse.cross', "inputs:features separator?:string", 'S<string>');
/**
 * For each row, every combination of one value from each input, hashed into an id.
 *
 * Options: `numBuckets = 0`, `hashKey`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/cross_hashed
 */
export const crossHashed: (inputs: FeatureList, options?: SparseCrossHashedOptions) => GraphSparseTensor<'int64'> = defineFunction('tf.sparse.crossHashed', "inputs:features numBuckets?:size hashKey?:int", 'S<int64>');
/**
 * Adds an axis of size 1 to a sparse tensor.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/expand_dims
 */
export const expandDims: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseExpandDimsOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.expandDims', "spInput:S axis?:int", 'S');
/**
 * A sparse matrix that stores only the ones on its diagonal.
 *
 * Options: `numColumns`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/eye
 */
export const eye: <const DtypeArg extends DType = 'float32'>(numRows: Operand<IntDType>, options?: SparseEyeOptions<DtypeArg>) => GraphSparseTensor<NoInfer<DtypeArg>> = defineFunction('tf.sparse.eye', "numRows:int* numColumns?:int* dtype?:dtype", 'S<@dtype>');
/**
 * Gives each row of a sparse matrix that has no entry one of `defaultValue`, and tells which rows those were.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/fill_empty_rows
 */
export const fillEmptyRows: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, defaultValue: Operand<D>) => [GraphSparseTensor<NoInfer<D>>, GraphTensor<'bool'>] & { filled: GraphSparseTensor<NoInfer<D>>; wasEmpty: GraphTensor<'bool'> } = defineFunction('tf.sparse.fillEmptyRows', "spInput:S defaultValue:T", '{filled:S,wasEmpty:bool}');
/**
 * A sparse tensor of the elements that are not zero.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/from_dense
 */
export const fromDense: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.fromDense', "tensor:T", 'S');
/**
 * The larger of two sparse tensors at each place, a missing entry counting as 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/maximum
 */
export const maximum: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, spB: GraphSparseTensor<D>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.maximum', "spA:S spB:S", 'S');
/**
 * The smaller of two sparse tensors at each place, a missing entry counting as 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/minimum
 */
export const minimum: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, spB: GraphSparseTensor<D>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.minimum', "spA:S spB:S", 'S');
/**
 * The largest stored value along some axes, as a dense tensor. Missing entries don't count as 0.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/reduce_max
 */
export const reduceMax: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseReduceMaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.reduceMax', "spInput:S axis?:int|int[] keepdims?:bool", 'T');
/**
 * Adds up the stored values along some axes, as a dense tensor.
 *
 * Options: `axis`, `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/reduce_sum
 */
export const reduceSum: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseReduceSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.reduceSum', "spInput:S axis?:int|int[] keepdims?:bool", 'T');
/**
 * Sorts the entries of a sparse tensor into row-major order, which most sparse ops expect.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/reorder
 */
export const reorder: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.reorder', "spInput:S", 'S');
/**
 * Gives a sparse tensor a larger dense shape, or else the smallest that holds its entries, and moves none of them.
 *
 * Options: `newShape`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/reset_shape
 */
export const resetShape: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseResetShapeOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.resetShape', "spInput:S newShape?:shape", 'S');
/**
 * Moves the entries of a sparse tensor to where a reshape of the dense one would put them.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/reshape
 */
export const reshape: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, shape: Shape, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.reshape', "spInput:S shape:shape", 'S');
/**
 * Keeps the stored entries for which `toRetain`, a boolean for each, is true.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/retain
 */
export const retain: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, toRetain: Operand<'bool'>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.retain', "spInput:S toRetain:bool*", 'S');
/**
 * `alpha` times the product of two dense matrices, plus `beta` times a sparse one, worked out only at the sparse one's entries.
 *
 * Options: `beta = 1`, `alpha = 1`, `outputType = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/sampled_addmm
 */
export const sampledAddmm: <D extends DType = 'float32', const OutputTypeArg extends DType = 'float32'>(indices: Operand<IntDType>, values: Operand<D>, denseShape: Shape, mat1: Operand<D>, mat2: Operand<D>, options?: SparseSampledAddmmOptions<OutputTypeArg>) => [GraphTensor<'int32'>, GraphTensor<NoInfer<OutputTypeArg>>, GraphTensor<'int32'>] & { indices: GraphTensor<'int32'>; values: GraphTensor<NoInfer<OutputTypeArg>>; denseShape: GraphTensor<'int32'> } = defineFunction('tf.sparse.sampledAddmm', "indices:int* values:T denseShape:shape mat1:T mat2:T beta?:float alpha?:float outputType?:dtype", '{indices:int32,values:@output_type,denseShape:int32}');
/**
 * Picks the rows of dense `data` at `indices`, and averages those that share a sorted id in `segmentIds`.
 *
 * Options: `numSegments`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_mean
 */
export const segmentMean: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: SparseSegmentMeanOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentMean', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/**
 * Picks the rows of dense `data` at `indices`, adds up those that share a sorted id, and divides by the root of their number.
 *
 * Options: `numSegments`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_sqrt_n
 */
export const segmentSqrtN: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: SparseSegmentSqrtNOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentSqrtN', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/**
 * Picks the rows of dense `data` at `indices`, and adds up those that share a sorted id in `segmentIds`.
 *
 * Options: `numSegments`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/segment_sum
 */
export const segmentSum: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: SparseSegmentSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.segmentSum', "data:T indices:int* segmentIds:int* numSegments?:int*", 'T');
/**
 * Cuts out the block of a sparse tensor that begins at `start` and has the shape `size`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/slice
 */
export const slice: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, start: Shape, size: Shape, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.slice', "spInput:S start:shape size:shape", 'S');
/**
 * Turns the stored values along the last axis into probabilities. Missing entries stay missing.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/softmax
 */
export const softmax: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: NamedOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.softmax', "spInput:S", 'S');
/**
 * The product of a sparse matrix and a dense one, which is dense.
 *
 * Options: `adjointA = false`, `adjointB = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/sparse_dense_matmul
 */
export const sparseDenseMatmul: <D extends DType = 'float32'>(spA: GraphSparseTensor<D>, b: Operand<D>, options?: SparseSparseDenseMatmulOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.sparseDenseMatmul', "spA:S b:T adjointA?:bool adjointB?:bool", 'T');
/**
 * Cuts a sparse tensor along `axis` into `numSplit` parts of nearly equal size.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/split
 */
export const split: <D extends DType = 'float32', const NumSplitArg extends number = number>(spInput: GraphSparseTensor<D>, numSplit: NumSplitArg, axis: number) => Repeated<GraphSparseTensor<NoInfer<D>>, NumSplitArg> = defineFunction('tf.sparse.split', "spInput:S numSplit:int axis:int", 'S*numSplit');
/**
 * Writes a sparse tensor out in full, with `defaultValue` where it has no entry.
 *
 * Options: `defaultValue`, `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/to_dense
 */
export const toDense: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseToDenseOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.sparse.toDense', "spInput:S defaultValue?:T validateIndices?:bool", 'T');
/**
 * Turns sparse ids into dense rows of `vocabSize` booleans, true at each id that the row has.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/to_indicator
 */
export const toIndicator: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, vocabSize: Operand<IntDType>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.sparse.toIndicator', "spInput:S vocabSize:int*", 'bool');
/**
 * Puts the axes of a sparse tensor in the order `perm`, or reverses them.
 *
 * Options: `perm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/transpose
 */
export const transpose: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: SparseTransposeOptions) => GraphSparseTensor<NoInfer<D>> = defineFunction('tf.sparse.transpose', "spInput:S perm?:shape", 'S');

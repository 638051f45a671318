// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import type { ActivationName, Constraint, ConstraintName, DType, FloatDType, GraphSparseTensor, Initializer, InitializerName, IntDType, LayerHandle, LearningRateSchedule, MaskList, Operand, PartialShape, Regularizer, RegularizerName, Shape, Size, StateList, Tensor, TensorFunction, TensorLike, WindowName } from '../types.js';

/** The options of `tf.assert`. */
export interface AssertOptions {
  /** @defaultValue `3` */
  summarize?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.approxTopK`. */
export interface ApproxTopKOptions {
  /** @defaultValue `-1` */
  reductionDimension?: number | undefined;
  /** @defaultValue `0.95` */
  recallTarget?: number | undefined;
  /** @defaultValue `true` */
  isMaxK?: boolean | undefined;
  /** @defaultValue `-1` */
  reductionInputSizeOverride?: Size | undefined;
  /** @defaultValue `true` */
  aggregateToTopk?: boolean | undefined;
}
/** The options of `tf.argmax`. */
export interface ArgmaxOptions<OutputTypeArg extends DType = 'int64'> {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /** @defaultValue `'int64'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.argmin`. */
export interface ArgminOptions<OutputTypeArg extends DType = 'int64'> {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /** @defaultValue `'int64'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.argsort`. */
export interface ArgsortOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /** @defaultValue `'ASCENDING'` */
  direction?: 'ASCENDING' | 'DESCENDING' | undefined;
  /** @defaultValue `false` */
  stable?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.asString`. */
export interface AsStringOptions {
  /** @defaultValue `-1` */
  precision?: Size | undefined;
  /** @defaultValue `false` */
  scientific?: boolean | undefined;
  /** @defaultValue `false` */
  shortest?: boolean | undefined;
  /** @defaultValue `-1` */
  width?: Size | undefined;
  /** @defaultValue `''` */
  fill?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.assertEqual`. */
export interface AssertEqualOptions {
  /** @defaultValue none */
  message?: string | undefined;
  /** @defaultValue `3` */
  summarize?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.assertGreater`. */
export interface AssertGreaterOptions {
  /** @defaultValue none */
  message?: string | undefined;
  /** @defaultValue `3` */
  summarize?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.assertLess`. */
export interface AssertLessOptions {
  /** @defaultValue none */
  message?: string | undefined;
  /** @defaultValue `3` */
  summarize?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.assertRank`. */
export interface AssertRankOptions {
  /** @defaultValue none */
  message?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.booleanMask`. */
export interface BooleanMaskOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.clipByGlobalNorm`. */
export interface ClipByGlobalNormOptions {
  /** @defaultValue the joint norm of the list */
  useNorm?: Operand<FloatDType> | undefined;
}
/** The options of `tf.clipByNorm`. */
export interface ClipByNormOptions {
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.cumsum`. */
export interface CumsumOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.editDistance`. */
export interface EditDistanceOptions {
  /** @defaultValue `true` */
  normalize?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.eye`. */
export interface EyeOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue the number of rows */
  numColumns?: Operand<IntDType> | undefined;
  /** @defaultValue none */
  batchShape?: Shape | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.fingerprint`. */
export interface FingerprintOptions {
  /** @defaultValue `'farmhash64'` */
  method?: 'farmhash64' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.gather`. */
export interface GatherOptions {
  /** @defaultValue the first axis after the `batchDims` */
  axis?: number | undefined;
  /** @defaultValue `0` */
  batchDims?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.gatherNd`. */
export interface GatherNdOptions {
  /** @defaultValue `0` */
  batchDims?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.histogramFixedWidth`. */
export interface HistogramFixedWidthOptions<DtypeArg extends DType = 'int32'> {
  /** @defaultValue `100` */
  nbins?: Operand<IntDType> | undefined;
  /** @defaultValue `'int32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.histogramFixedWidthBins`. */
export interface HistogramFixedWidthBinsOptions<DtypeArg extends DType = 'int32'> {
  /** @defaultValue `100` */
  nbins?: Operand<IntDType> | undefined;
  /** @defaultValue `'int32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linspace`. */
export interface LinspaceOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.matmul`. */
export interface MatmulOptions<OutputTypeArg extends DType = DType> {
  /**
   * Swaps the rows and columns of the first operand before multiplying.
   * @defaultValue `false`
   */
  transposeA?: boolean | undefined;
  /**
   * Swaps the rows and columns of the second operand before multiplying.
   * @defaultValue `false`
   */
  transposeB?: boolean | undefined;
  /**
   * Transposes and conjugates the first operand before multiplying.
   * @defaultValue `false`
   */
  adjointA?: boolean | undefined;
  /**
   * Transposes and conjugates the second operand before multiplying.
   * @defaultValue `false`
   */
  adjointB?: boolean | undefined;
  /** @defaultValue the dtype of the operands */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.meshgrid`. */
export interface MeshgridOptions {
  /** @defaultValue `'xy'` */
  indexing?: 'xy' | 'ij' | undefined;
}
/** The options of `tf.norm`. */
export interface NormOptions {
  /** @defaultValue `'euclidean'` */
  ord?: 'euclidean' | 'fro' | number | undefined;
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.oneHot`. */
export interface OneHotOptions<D extends DType = 'float32', DtypeArg extends DType = D> {
  /** @defaultValue `1` */
  onValue?: Operand<D> | undefined;
  /** @defaultValue `0` */
  offValue?: Operand<D> | undefined;
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /** @defaultValue that of `onValue` and `offValue`, or else `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.ones`. */
export interface OnesOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.onesLike`. */
export interface OnesLikeOptions<DtypeArg extends DType = DType> {
  /** @defaultValue the dtype of the operands */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.pad`. */
export interface PadOptions<D extends DType = 'float32'> {
  /** @defaultValue `'CONSTANT'` */
  mode?: 'CONSTANT' | 'REFLECT' | 'SYMMETRIC' | undefined;
  /** @defaultValue `0` */
  constantValues?: Operand<D> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.randomIndexShuffle`. */
export interface RandomIndexShuffleOptions {
  /** @defaultValue `4` */
  rounds?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceAll`. */
export interface ReduceAllOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceAny`. */
export interface ReduceAnyOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceLogsumexp`. */
export interface ReduceLogsumexpOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceMax`. */
export interface ReduceMaxOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceMean`. */
export interface ReduceMeanOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceMin`. */
export interface ReduceMinOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceProd`. */
export interface ReduceProdOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.reduceSum`. */
export interface ReduceSumOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.repeat`. */
export interface RepeatOptions {
  /** @defaultValue none, so that the input is flattened */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.requiredSpaceToBatchPaddings`. */
export interface RequiredSpaceToBatchPaddingsOptions {
  /** @defaultValue none */
  basePaddings?: Operand<IntDType> | undefined;
}
/** The options of `tf.reverseSequence`. */
export interface ReverseSequenceOptions {
  /** @defaultValue none, though TensorFlow needs one */
  seqAxis?: number | undefined;
  /** @defaultValue `0` */
  batchAxis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.searchsorted`. */
export interface SearchsortedOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'left'` */
  side?: 'left' | 'right' | undefined;
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sequenceMask`. */
export interface SequenceMaskOptions<DtypeArg extends DType = 'bool'> {
  /** @defaultValue the largest of the lengths */
  maxlen?: Operand<IntDType> | undefined;
  /** @defaultValue `'bool'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.shape`. */
export interface ShapeOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.shapeN`. */
export interface ShapeNOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
}
/** The options of `tf.size`. */
export interface SizeOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sort`. */
export interface SortOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /** @defaultValue `'ASCENDING'` */
  direction?: 'ASCENDING' | 'DESCENDING' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.split`. */
export interface SplitOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
}
/** The options of `tf.squeeze`. */
export interface SqueezeOptions {
  /** @defaultValue every axis of size 1 */
  axis?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.stack`. */
export interface StackOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.stridedSlice`. */
export interface StridedSliceOptions {
  /** @defaultValue 1 on each axis */
  strides?: Shape | undefined;
  /** @defaultValue `0` */
  beginMask?: Size | undefined;
  /** @defaultValue `0` */
  endMask?: Size | undefined;
  /** @defaultValue `0` */
  ellipsisMask?: Size | undefined;
  /** @defaultValue `0` */
  newAxisMask?: Size | undefined;
  /** @defaultValue `0` */
  shrinkAxisMask?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.transpose`. */
export interface TransposeOptions {
  /** @defaultValue the axes in reverse */
  perm?: Shape | undefined;
  /** @defaultValue `false` */
  conjugate?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.unique`. */
export interface UniqueOptions<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.uniqueWithCounts`. */
export interface UniqueWithCountsOptions<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.unstack`. */
export interface UnstackOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
}
/** The options of `tf.zeros`. */
export interface ZerosOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.zerosLike`. */
export interface ZerosLikeOptions<DtypeArg extends DType = DType> {
  /** @defaultValue the dtype of the operands */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.constraints.maxNorm`. */
export interface MaxNormConstraintOptions {
  /**
   * The greatest length that a vector may have.
   * @defaultValue `2`
   */
  maxValue?: number | undefined;
  /**
   * The axis or axes that a vector lies along: 0 for each unit of a dense layer, or `[0, 1, 2]` for each filter of a `conv2d`.
   * @defaultValue `0`
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.constraints.minMaxNorm`. */
export interface MinMaxNormConstraintOptions {
  /**
   * The least length that a vector may have.
   * @defaultValue `0`
   */
  minValue?: number | undefined;
  /**
   * The greatest length that a vector may have.
   * @defaultValue `1`
   */
  maxValue?: number | undefined;
  /**
   * How much of the way into the range each update goes. 1 is all of it.
   * @defaultValue `1`
   */
  rate?: number | undefined;
  /**
   * The axis or axes that a vector lies along: 0 for each unit of a dense layer, or `[0, 1, 2]` for each filter of a `conv2d`.
   * @defaultValue `0`
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.constraints.unitNorm`. */
export interface UnitNormConstraintOptions {
  /**
   * The axis or axes that a vector lies along: 0 for each unit of a dense layer, or `[0, 1, 2]` for each filter of a `conv2d`.
   * @defaultValue `0`
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.image.adjustGamma`. */
export interface ImageAdjustGammaOptions {
  /** @defaultValue `1` */
  gamma?: Operand<FloatDType> | undefined;
  /** @defaultValue `1` */
  gain?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.adjustJpegQuality`. */
export interface ImageAdjustJpegQualityOptions {
  /** @defaultValue none */
  dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.combinedNonMaxSuppression`. */
export interface ImageCombinedNonMaxSuppressionOptions {
  /** @defaultValue `0.5` */
  iouThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `-Infinity` */
  scoreThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `false` */
  padPerClass?: boolean | undefined;
  /** @defaultValue `true` */
  clipBoxes?: boolean | undefined;
}
/** The options of `tf.image.convertImageDtype`. */
export interface ImageConvertImageDtypeOptions {
  /** @defaultValue `false` */
  saturate?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.cropAndResize`. */
export interface ImageCropAndResizeOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | 'nearest' | undefined;
  /** @defaultValue `0` */
  extrapolationValue?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeAndCropJpeg`. */
export interface ImageDecodeAndCropJpegOptions {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `1` */
  ratio?: Size | undefined;
  /** @defaultValue `true` */
  fancyUpscaling?: boolean | undefined;
  /** @defaultValue `false` */
  tryRecoverTruncated?: boolean | undefined;
  /** @defaultValue `1` */
  acceptableFraction?: number | undefined;
  /** @defaultValue none */
  dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeBmp`. */
export interface ImageDecodeBmpOptions {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeImage`. */
export interface ImageDecodeImageOptions<DtypeArg extends DType = 'uint8'> {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /** @defaultValue `true` */
  expandAnimations?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeJpeg`. */
export interface ImageDecodeJpegOptions {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `1` */
  ratio?: Size | undefined;
  /** @defaultValue `true` */
  fancyUpscaling?: boolean | undefined;
  /** @defaultValue `false` */
  tryRecoverTruncated?: boolean | undefined;
  /** @defaultValue `1` */
  acceptableFraction?: number | undefined;
  /** @defaultValue none */
  dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeJxl`. */
export interface ImageDecodeJxlOptions<DtypeArg extends DType = 'uint8'> {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodePng`. */
export interface ImageDecodePngOptions<DtypeArg extends DType = 'uint8'> {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.decodeWebp`. */
export interface ImageDecodeWebpOptions<DtypeArg extends DType = 'uint8'> {
  /**
   * How many channels to give, such as 1 for grey or 3 for RGB. 0 keeps those of the file.
   * @defaultValue `0`
   */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.encodeJpeg`. */
export interface ImageEncodeJpegOptions {
  /** @defaultValue none */
  format?: 'grayscale' | 'rgb' | undefined;
  /** @defaultValue `95` */
  quality?: Size | undefined;
  /** @defaultValue `false` */
  progressive?: boolean | undefined;
  /** @defaultValue `false` */
  optimizeSize?: boolean | undefined;
  /** @defaultValue `true` */
  chromaDownsampling?: boolean | undefined;
  /** @defaultValue `'in'` */
  densityUnit?: 'in' | 'cm' | undefined;
  /** @defaultValue `300` */
  xDensity?: Size | undefined;
  /** @defaultValue `300` */
  yDensity?: Size | undefined;
  /** @defaultValue `''` */
  xmpMetadata?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.encodePng`. */
export interface ImageEncodePngOptions {
  /** @defaultValue `-1` */
  compression?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.extractGlimpse`. */
export interface ImageExtractGlimpseOptions {
  /** @defaultValue `true` */
  centered?: boolean | undefined;
  /** @defaultValue `true` */
  normalized?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.extractJpegShape`. */
export interface ImageExtractJpegShapeOptions<OutputTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.generateBoundingBoxProposals`. */
export interface ImageGenerateBoundingBoxProposalsOptions {
  /** @defaultValue `0.7` */
  nmsThreshold?: number | undefined;
  /** @defaultValue `6000` */
  preNmsTopn?: Size | undefined;
  /** @defaultValue `16` */
  minSize?: Size | undefined;
  /** @defaultValue `300` */
  postNmsTopn?: Size | undefined;
}
/** The options of `tf.image.nonMaxSuppression`. */
export interface ImageNonMaxSuppressionOptions {
  /** @defaultValue `0.5` */
  iouThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `-Infinity` */
  scoreThreshold?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.nonMaxSuppressionOverlaps`. */
export interface ImageNonMaxSuppressionOverlapsOptions {
  /** @defaultValue `0.5` */
  overlapThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `-Infinity` */
  scoreThreshold?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.nonMaxSuppressionPadded`. */
export interface ImageNonMaxSuppressionPaddedOptions {
  /** @defaultValue `0.5` */
  iouThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `-Infinity` */
  scoreThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `false` */
  sortedInput?: boolean | undefined;
  /** @defaultValue `false` */
  canonicalizedCoordinates?: boolean | undefined;
  /** @defaultValue `512` */
  tileSize?: Size | undefined;
}
/** The options of `tf.image.nonMaxSuppressionWithScores`. */
export interface ImageNonMaxSuppressionWithScoresOptions {
  /** @defaultValue `0.5` */
  iouThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `-Infinity` */
  scoreThreshold?: Operand<FloatDType> | undefined;
  /** @defaultValue `0` */
  softNmsSigma?: number | undefined;
}
/** The options of `tf.image.randomBrightness`. */
export interface ImageRandomBrightnessOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomContrast`. */
export interface ImageRandomContrastOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomCrop`. */
export interface ImageRandomCropOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomFlipLeftRight`. */
export interface ImageRandomFlipLeftRightOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomFlipUpDown`. */
export interface ImageRandomFlipUpDownOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomHue`. */
export interface ImageRandomHueOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomJpegQuality`. */
export interface ImageRandomJpegQualityOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.randomSaturation`. */
export interface ImageRandomSaturationOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.resize`. */
export interface ImageResizeOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | 'nearest' | 'bicubic' | 'area' | 'lanczos3' | 'lanczos5' | 'gaussian' | 'mitchellcubic' | undefined;
  /** @defaultValue `false` */
  preserveAspectRatio?: boolean | undefined;
  /** @defaultValue `false` */
  antialias?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.resizeWithPad`. */
export interface ImageResizeWithPadOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | 'nearest' | 'bicubic' | 'area' | 'lanczos3' | 'lanczos5' | 'gaussian' | 'mitchellcubic' | undefined;
  /** @defaultValue `false` */
  antialias?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.rot90`. */
export interface ImageRot90Options {
  /** @defaultValue `1` */
  k?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.sampleDistortedBoundingBox`. */
export interface ImageSampleDistortedBoundingBoxOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /** @defaultValue `0.1` */
  minObjectCovered?: number | undefined;
  /** @defaultValue `[0.75, 1.33]` */
  aspectRatioRange?: readonly number[] | undefined;
  /** @defaultValue `[0.05, 1]` */
  areaRange?: readonly number[] | undefined;
  /** @defaultValue `100` */
  maxAttempts?: number | undefined;
  /** @defaultValue `false` */
  useImageIfNoBoundingBoxes?: boolean | undefined;
}
/** The options of `tf.image.ssim`. */
export interface ImageSsimOptions {
  /** @defaultValue `11` */
  filterSize?: Size | undefined;
  /** @defaultValue `1.5` */
  filterSigma?: number | undefined;
  /** @defaultValue `0.01` */
  k1?: number | undefined;
  /** @defaultValue `0.03` */
  k2?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.ssimMultiscale`. */
export interface ImageSsimMultiscaleOptions {
  /** @defaultValue `[0.0448, 0.2856, 0.3001, 0.2363, 0.1333]` */
  powerFactors?: readonly number[] | undefined;
  /** @defaultValue `11` */
  filterSize?: Size | undefined;
  /** @defaultValue `1.5` */
  filterSigma?: number | undefined;
  /** @defaultValue `0.01` */
  k1?: number | undefined;
  /** @defaultValue `0.03` */
  k2?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.image.statelessSampleDistortedBoundingBox`. */
export interface ImageStatelessSampleDistortedBoundingBoxOptions {
  /** @defaultValue `0.1` */
  minObjectCovered?: number | undefined;
  /** @defaultValue `[0.75, 1.33]` */
  aspectRatioRange?: readonly number[] | undefined;
  /** @defaultValue `[0.05, 1]` */
  areaRange?: readonly number[] | undefined;
  /** @defaultValue `100` */
  maxAttempts?: number | undefined;
  /** @defaultValue `false` */
  useImageIfNoBoundingBoxes?: boolean | undefined;
}
/** The options of `tf.initializers.constant`. */
export interface ConstantInitializerOptions {
  /**
   * What the weights start at.
   * @defaultValue `0`
   */
  value?: TensorLike | undefined;
}
/** The options of `tf.initializers.glorotNormal`. */
export interface GlorotNormalInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.glorotUniform`. */
export interface GlorotUniformInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.heNormal`. */
export interface HeNormalInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.heUniform`. */
export interface HeUniformInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.identity`. */
export interface IdentityInitializerOptions {
  /**
   * What the matrix is multiplied by.
   * @defaultValue `1`
   */
  gain?: number | undefined;
}
/** The options of `tf.initializers.lecunNormal`. */
export interface LecunNormalInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.lecunUniform`. */
export interface LecunUniformInitializerOptions {
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.initializers.orthogonal`. */
export interface OrthogonalInitializerOptions {
  /**
   * What the matrix is multiplied by.
   * @defaultValue `1`
   */
  gain?: number | undefined;
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
}
/** The options of `tf.initializers.randomNormal`. */
export interface RandomNormalInitializerOptions {
  /**
   * The centre of the bell curve.
   * @defaultValue `0`
   */
  mean?: number | undefined;
  /**
   * The standard deviation of the bell curve.
   * @defaultValue `0.05`
   */
  stddev?: number | undefined;
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
}
/** The options of `tf.initializers.randomUniform`. */
export interface RandomUniformInitializerOptions {
  /**
   * The lowest value.
   * @defaultValue `-0.05`
   */
  minval?: number | undefined;
  /**
   * The value that all stay below.
   * @defaultValue `0.05`
   */
  maxval?: number | undefined;
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
}
/** The options of `tf.initializers.stft`. */
export interface StftInitializerOptions {
  /**
   * Whether the kernel gives the real part of the transform, or the imaginary one.
   * @defaultValue `'real'`
   */
  side?: 'real' | 'imag' | undefined;
  /**
   * The taper that each frame is multiplied by.
   * @defaultValue `'hann'`
   */
  window?: 'hann' | 'hamming' | undefined;
  /**
   * Divides the taper by the root of its sum of squares, or with `'spectrum'` by its sum. `null` leaves it.
   * @defaultValue `'density'`
   */
  scaling?: 'density' | 'spectrum' | null | undefined;
  /**
   * Makes the taper one sample longer and drops its last, so that it repeats evenly, instead of being symmetric.
   * @defaultValue `false`
   */
  periodic?: boolean | undefined;
}
/** The options of `tf.initializers.truncatedNormal`. */
export interface TruncatedNormalInitializerOptions {
  /**
   * The centre of the bell curve.
   * @defaultValue `0`
   */
  mean?: number | undefined;
  /**
   * The standard deviation of the bell curve.
   * @defaultValue `0.05`
   */
  stddev?: number | undefined;
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
}
/** The options of `tf.initializers.varianceScaling`. */
export interface VarianceScalingInitializerOptions {
  /**
   * The variance, before it is divided by the number that `mode` names.
   * @defaultValue `1`
   */
  scale?: number | undefined;
  /**
   * Whether to divide by the number of inputs, that of outputs, or their mean.
   * @defaultValue `'fan_in'`
   */
  mode?: 'fan_in' | 'fan_out' | 'fan_avg' | undefined;
  /**
   * The shape of the distribution to draw from.
   * @defaultValue `'truncated_normal'`
   */
  distribution?: 'truncated_normal' | 'untruncated_normal' | 'uniform' | undefined;
  /**
   * Fixes these random numbers, whatever the model's seed.
   * @defaultValue one that follows from the model's seed
   */
  seed?: number | undefined;
  /**
   * The axes of the weight whose sizes count as its inputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  inputAxes?: readonly number[] | undefined;
  /**
   * The axes of the weight whose sizes count as its outputs.
   * @defaultValue as in the kernel of a dense layer or a convolution
   */
  outputAxes?: readonly number[] | undefined;
}
/** The options of `tf.io.decodeCompressed`. */
export interface IoDecodeCompressedOptions {
  /** @defaultValue none */
  compressionType?: 'ZLIB' | 'GZIP' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.io.decodeCsv`. */
export interface IoDecodeCsvOptions {
  /** @defaultValue `','` */
  fieldDelim?: string | undefined;
  /** @defaultValue `true` */
  useQuoteDelim?: boolean | undefined;
  /** @defaultValue `''` */
  naValue?: string | undefined;
  /** @defaultValue all columns */
  selectCols?: readonly number[] | undefined;
}
/** The options of `tf.io.decodeRaw`. */
export interface IoDecodeRawOptions {
  /** @defaultValue `true` */
  littleEndian?: boolean | undefined;
  /** @defaultValue none */
  fixedLength?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.io.deserializeManySparse`. */
export interface IoDeserializeManySparseOptions {
  /** @defaultValue none */
  rank?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.io.encodeBase64`. */
export interface IoEncodeBase64Options {
  /** @defaultValue `false` */
  pad?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.layers.activation`. */
export interface ActivationOptions<F extends FloatDType = 'float32'> {
  /** The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none. */
  activation: ActivationName | TensorFunction | null;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.activityRegularization`. */
export interface ActivityRegularizationOptions<F extends FloatDType = 'float32'> {
  /**
   * What the sum of absolute values is multiplied by.
   * @defaultValue `0`
   */
  l1?: number | undefined;
  /**
   * What the sum of squares is multiplied by.
   * @defaultValue `0`
   */
  l2?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveAveragePooling1d`. */
export interface AdaptiveAveragePooling1dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveAveragePooling2d`. */
export interface AdaptiveAveragePooling2dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveAveragePooling3d`. */
export interface AdaptiveAveragePooling3dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveMaxPooling1d`. */
export interface AdaptiveMaxPooling1dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveMaxPooling2d`. */
export interface AdaptiveMaxPooling2dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.adaptiveMaxPooling3d`. */
export interface AdaptiveMaxPooling3dOptions<F extends FloatDType = 'float32'> {
  /** The size of the output: one number, or one for each spatial axis. */
  outputSize: Size | readonly Size[];
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.add`. */
export interface AddOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.additiveAttention`. */
export interface AdditiveAttentionCallOptions<ReturnAttentionScoresArg extends boolean = false> {
  /**
   * A mask for the query and one for the value, each false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: MaskList | undefined;
  /**
   * Gives a pair of the output and the attention weights.
   * @defaultValue `false`
   */
  returnAttentionScores?: ReturnAttentionScoresArg | undefined;
  /**
   * Keeps each step from attending to later ones, as a model that predicts the next token needs.
   * @defaultValue `false`
   */
  useCausalMask?: boolean | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.additiveAttention`. */
export interface AdditiveAttentionOptions<F extends FloatDType = 'float32'> {
  /**
   * Learns a scale for the scores.
   * @defaultValue `true`
   */
  useScale?: boolean | undefined;
  /**
   * The share of the attention weights to drop in training.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.alphaDropout`. */
export interface AlphaDropoutOptions<F extends FloatDType = 'float32'> {
  /** The share to drop, from 0 to below 1. */
  rate: number;
  /**
   * The shape of the random mask. An axis of size 1 has the same choice all along it.
   * @defaultValue the input's shape
   */
  noiseShape?: PartialShape | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.attention`. */
export interface AttentionCallOptions<ReturnAttentionScoresArg extends boolean = false> {
  /**
   * A mask for the query and one for the value, each false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: MaskList | undefined;
  /**
   * Gives a pair of the output and the attention weights.
   * @defaultValue `false`
   */
  returnAttentionScores?: ReturnAttentionScoresArg | undefined;
  /**
   * Keeps each step from attending to later ones, as a model that predicts the next token needs.
   * @defaultValue `false`
   */
  useCausalMask?: boolean | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.attention`. */
export interface AttentionOptions<F extends FloatDType = 'float32'> {
  /**
   * Learns a scale for the scores.
   * @defaultValue `false`
   */
  useScale?: boolean | undefined;
  /**
   * Scores a query and a key by their dot product, or with `'concat'` by the tanh of their sum.
   * @defaultValue `'dot'`
   */
  scoreMode?: 'dot' | 'concat' | undefined;
  /**
   * The share of the attention weights to drop in training.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.augMix`. */
export interface AugMixOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * How many distorted copies are blended.
   * @defaultValue `3`
   */
  numChains?: Size | undefined;
  /**
   * How many distortions a copy may go through.
   * @defaultValue `3`
   */
  chainDepth?: Size | undefined;
  /**
   * How strong the distortions are, from 0 to 1.
   * @defaultValue `0.3`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * Shapes the distribution of the blend's weights. Near 0 one image dominates, and larger values blend more evenly.
   * @defaultValue `1`
   */
  alpha?: number | undefined;
  /**
   * Also uses changes of brightness, colour, contrast and sharpness.
   * @defaultValue `true`
   */
  allOps?: boolean | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.autoContrast`. */
export interface AutoContrastOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.average`. */
export interface AverageOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.averagePooling1d`. */
export interface AveragePooling1dOptions<F extends FloatDType = 'float32'> {
  /** The size of a window: one number, or one for each spatial axis. */
  poolSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.averagePooling2d`. */
export interface AveragePooling2dOptions<F extends FloatDType = 'float32'> {
  /** The size of a window: one number, or one for each spatial axis. */
  poolSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.averagePooling3d`. */
export interface AveragePooling3dOptions<F extends FloatDType = 'float32'> {
  /** The size of a window: one number, or one for each spatial axis. */
  poolSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.batchNormalization`. */
export interface BatchNormalizationCallOptions {
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.batchNormalization`. */
export interface BatchNormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis of the channels.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How much of the moving mean and variance is kept at each step. Short runs need a lower one.
   * @defaultValue `0.99`
   */
  momentum?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `0.001`
   */
  epsilon?: number | undefined;
  /**
   * Learns a shift to add after normalizing.
   * @defaultValue `true`
   */
  center?: boolean | undefined;
  /**
   * Learns a factor to multiply by after normalizing.
   * @defaultValue `true`
   */
  scale?: boolean | undefined;
  /**
   * How the learned shift starts.
   * @defaultValue `'zeros'`
   */
  betaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the learned scale starts.
   * @defaultValue `'ones'`
   */
  gammaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the moving mean starts.
   * @defaultValue `'zeros'`
   */
  movingMeanInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the moving variance starts.
   * @defaultValue `'ones'`
   */
  movingVarianceInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the learned shift.
   * @defaultValue none
   */
  betaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the learned scale.
   * @defaultValue none
   */
  gammaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the learned shift after each update.
   * @defaultValue none
   */
  betaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the learned scale after each update.
   * @defaultValue none
   */
  gammaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Corrects each batch's statistics towards the moving ones in training, which helps with small batches.
   * @defaultValue `false`
   */
  renorm?: boolean | undefined;
  /**
   * How much of the statistics for `renorm` is kept at each step.
   * @defaultValue `0.99`
   */
  renormMomentum?: number | undefined;
  /**
   * Takes the statistics over the batches of all replicas together.
   * @defaultValue `false`
   */
  synchronized?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.bidirectional`. */
export interface BidirectionalCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | StateList | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.bidirectional`. */
export interface BidirectionalOptions<LayerArg extends LayerHandle = LayerHandle, MergeModeArg extends 'sum' | 'mul' | 'concat' | 'ave' | null = 'concat', F extends FloatDType = 'float32'> {
  /** The recurrent layer that reads forwards, such as `tf.layers.lstm({ units: 32 })`. */
  layer: LayerArg;
  /**
   * How the two directions' outputs are combined. `null` gives both.
   * @defaultValue `'concat'`
   */
  mergeMode?: MergeModeArg | undefined;
  /**
   * A layer with `goBackwards` for the other direction.
   * @defaultValue a copy of `layer`, with weights of its own
   */
  backwardLayer?: LayerHandle | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.categoryEncoding`. */
export interface CategoryEncodingCallOptions {
  /**
   * How much each id counts for, in the output mode `'count'`.
   * @defaultValue none
   */
  countWeights?: Operand | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.categoryEncoding`. */
export interface CategoryEncodingOptions<OutputModeArg extends 'one_hot' | 'multi_hot' | 'count' = 'one_hot' | 'multi_hot' | 'count', SparseArg extends boolean = false> {
  /** How many ids there are. Each id must be below it. */
  numTokens: Size;
  /**
   * `'one_hot'` gives a vector for each id. `'multi_hot'` marks all of an example's ids in one, and `'count'` counts them.
   * @defaultValue `'multi_hot'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.centerCrop`. */
export interface CenterCropOptions<F extends FloatDType = 'float32'> {
  /** The height of the output, in pixels. */
  height: Size;
  /** The width of the output, in pixels. */
  width: Size;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.concatenate`. */
export interface ConcatenateOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis to join along. The other sizes must agree.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.contrastLimitedAdaptiveHistogramEqualization`. */
export interface ContrastLimitedAdaptiveHistogramEqualizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * How far a tile's contrast may be raised. A lower one brings out less noise.
   * @defaultValue `4`
   */
  clipLimit?: number | undefined;
  /**
   * How many tiles there are, down and across.
   * @defaultValue `[8, 8]`
   */
  tileGridSize?: Size | readonly Size[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv1d`. */
export interface Conv1dOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` adds none, and `'same'` keeps the length at a stride of 1. `'causal'` pads only the start, so that no step sees later ones.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | 'causal' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * Splits the channels into this many groups, each with filters of its own.
   * @defaultValue `1`
   */
  groups?: Size | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv1dTranspose`. */
export interface Conv1dTransposeOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How many times larger the output gets: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * With `'same'` the output's size is the input's times the stride. `'valid'` also keeps what the filters spread beyond that.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Extra size on one side of the output, to choose among the sizes that a stride allows.
   * @defaultValue none
   */
  outputPadding?: Size | readonly Size[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv2d`. */
export interface Conv2dOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `[1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * Splits the channels into this many groups, each with filters of its own.
   * @defaultValue `1`
   */
  groups?: Size | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv2dTranspose`. */
export interface Conv2dTransposeOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How many times larger the output gets: one number, or one for each spatial axis.
   * @defaultValue `[1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * With `'same'` the output's size is the input's times the stride. `'valid'` also keeps what the filters spread beyond that.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Extra size on one side of the output, to choose among the sizes that a stride allows.
   * @defaultValue none
   */
  outputPadding?: Size | readonly Size[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv3d`. */
export interface Conv3dOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `[1, 1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * Splits the channels into this many groups, each with filters of its own.
   * @defaultValue `1`
   */
  groups?: Size | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.conv3dTranspose`. */
export interface Conv3dTransposeOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How many times larger the output gets: one number, or one for each spatial axis.
   * @defaultValue `[1, 1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * With `'same'` the output's size is the input's times the stride. `'valid'` also keeps what the filters spread beyond that.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Extra size on one side of the output, to choose among the sizes that a stride allows.
   * @defaultValue none
   */
  outputPadding?: Size | readonly Size[] | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.convLstm1d`. */
export interface ConvLstm1dCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.convLstm1d`. */
export interface ConvLstm1dOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * Starts the forget gate's bias at 1, so that the layer begins by remembering.
   * @defaultValue `true`
   */
  unitForgetBias?: boolean | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.convLstm2d`. */
export interface ConvLstm2dCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.convLstm2d`. */
export interface ConvLstm2dOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * Starts the forget gate's bias at 1, so that the layer begins by remembering.
   * @defaultValue `true`
   */
  unitForgetBias?: boolean | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.convLstm3d`. */
export interface ConvLstm3dCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.convLstm3d`. */
export interface ConvLstm3dOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * Starts the forget gate's bias at 1, so that the layer begins by remembering.
   * @defaultValue `true`
   */
  unitForgetBias?: boolean | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.cropping1d`. */
export interface Cropping1dOptions<F extends FloatDType = 'float32'> {
  /**
   * How many steps to cut off: one number for both ends, or `[before, after]`.
   * @defaultValue `[1, 1]`
   */
  cropping?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.cropping2d`. */
export interface Cropping2dOptions<F extends FloatDType = 'float32'> {
  /**
   * How much to cut off: one number, one for each axis, or a `[before, after]` pair for each.
   * @defaultValue `[[0, 0], [0, 0]]`
   */
  cropping?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.cropping3d`. */
export interface Cropping3dOptions<F extends FloatDType = 'float32'> {
  /**
   * How much to cut off: one number, one for each axis, or a `[before, after]` pair for each.
   * @defaultValue `[[1, 1], [1, 1], [1, 1]]`
   */
  cropping?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.cutMix`. */
export interface CutMixOptions<F extends FloatDType = 'float32'> {
  /**
   * Shapes the distribution of the patch's area, from 0 to 1. Near 0 a patch is mostly tiny or nearly the whole image.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.dense`. */
export interface DenseOptions<F extends FloatDType = 'float32'> {
  /** How many numbers the layer gives, which is the size of the output's last axis. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.depthwiseConv1d`. */
export interface DepthwiseConv1dOptions<F extends FloatDType = 'float32'> {
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * How many filters each input channel has.
   * @defaultValue `1`
   */
  depthMultiplier?: Size | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How each channel's own filters start.
   * @defaultValue `'glorot_uniform'`
   */
  depthwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on each channel's own filters.
   * @defaultValue none
   */
  depthwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on each channel's own filters after each update.
   * @defaultValue none
   */
  depthwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.depthwiseConv2d`. */
export interface DepthwiseConv2dOptions<F extends FloatDType = 'float32'> {
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `[1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * How many filters each input channel has.
   * @defaultValue `1`
   */
  depthMultiplier?: Size | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How each channel's own filters start.
   * @defaultValue `'glorot_uniform'`
   */
  depthwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on each channel's own filters.
   * @defaultValue none
   */
  depthwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on each channel's own filters after each update.
   * @defaultValue none
   */
  depthwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.discretization`. */
export interface DiscretizationOptions<OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', SparseArg extends boolean = false> {
  /**
   * The edges between bins, in rising order. They are needed unless the layer adapts.
   * @defaultValue none
   */
  binBoundaries?: readonly number[] | undefined;
  /**
   * `'int'` gives ids, `'one_hot'` a vector for each value, and the others one vector for all of an example's values.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * Learns the layer's state from the training data, when the model is first built.
   * @defaultValue `false`
   */
  adapt?: boolean | undefined;
  /**
   * How many bins to learn. It is needed with `adapt: true`.
   * @defaultValue none
   */
  numBins?: number | undefined;
  /**
   * How far off the learned quantiles may be, as a fraction. A smaller one takes more memory.
   * @defaultValue `0.01`
   */
  epsilon?: number | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.dot`. */
export interface DotOptions<F extends FloatDType = 'float32'> {
  /** The axis to sum over, or one for each of the two tensors. */
  axes: number | readonly number[];
  /**
   * Scales both to length 1 first, which gives their cosine similarity.
   * @defaultValue `false`
   */
  normalize?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.dropout`. */
export interface DropoutOptions<F extends FloatDType = 'float32'> {
  /** The share to drop, from 0 to below 1. */
  rate: number;
  /**
   * The shape of the random mask. An axis of size 1 has the same choice all along it.
   * @defaultValue the input's shape
   */
  noiseShape?: PartialShape | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.elu`. */
export interface EluOptions<F extends FloatDType = 'float32'> {
  /**
   * How far below 0 the output can go.
   * @defaultValue `1`
   */
  alpha?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.einsumDense`. */
export interface EinsumDenseOptions<F extends FloatDType = 'float32'> {
  /** The axes of the input, the weights and the output, such as `'ab,bc->ac'`. */
  equation: string;
  /** The shape of one example's output. `null` is a size that follows from the input. */
  outputShape: Size | PartialShape;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The letters of the output's axes along which there is a bias. Without it there is none.
   * @defaultValue none
   */
  biasAxes?: string | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.embedding`. */
export interface EmbeddingOptions<F extends FloatDType = 'float32'> {
  /** How many ids there are. Each id must be below it. */
  inputDim: Size;
  /** The length of each id's vector. */
  outputDim: Size;
  /**
   * How the vectors start.
   * @defaultValue `'random_uniform'`
   */
  embeddingsInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the table of vectors.
   * @defaultValue none
   */
  embeddingsRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the table of vectors after each update.
   * @defaultValue none
   */
  embeddingsConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Takes the id 0 for padding, which later layers then skip.
   * @defaultValue `false`
   */
  maskZero?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.equalization`. */
export interface EqualizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * How many brightness levels are told apart.
   * @defaultValue `256`
   */
  bins?: Size | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.flatten`. */
export interface FlattenOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.gru`. */
export interface GruCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.gru`. */
export interface GruOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Writes each step into the graph instead of looping, which can be faster for short sequences of a fixed length.
   * @defaultValue `false`
   */
  unroll?: boolean | undefined;
  /**
   * Applies the reset gate after the state's matrix product, as cuDNN does, and not before it.
   * @defaultValue `true`
   */
  resetAfter?: boolean | undefined;
  /**
   * Whether to use cuDNN's kernel on a GPU. `'auto'` does so when the other options allow it.
   * @defaultValue `'auto'`
   */
  useCudnn?: 'auto' | boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.gruCell`. */
export interface GruCellOptions<F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Applies the reset gate after the state's matrix product, as cuDNN does, and not before it.
   * @defaultValue `true`
   */
  resetAfter?: boolean | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.gaussianDropout`. */
export interface GaussianDropoutOptions<F extends FloatDType = 'float32'> {
  /** The dropout rate to imitate. The noise has the variance `rate / (1 - rate)`. */
  rate: number;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.gaussianNoise`. */
export interface GaussianNoiseOptions<F extends FloatDType = 'float32'> {
  /** The standard deviation of the noise. */
  stddev: number;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.globalAveragePooling1d`. */
export interface GlobalAveragePooling1dCallOptions {
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.globalAveragePooling1d`. */
export interface GlobalAveragePooling1dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.globalAveragePooling2d`. */
export interface GlobalAveragePooling2dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.globalAveragePooling3d`. */
export interface GlobalAveragePooling3dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.globalMaxPooling1d`. */
export interface GlobalMaxPooling1dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.globalMaxPooling2d`. */
export interface GlobalMaxPooling2dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.globalMaxPooling3d`. */
export interface GlobalMaxPooling3dOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Leaves the pooled axes in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.groupNormalization`. */
export interface GroupNormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * How many groups the channels form. It must divide their number, and -1 makes a group of each.
   * @defaultValue `32`
   */
  groups?: Size | undefined;
  /**
   * The axis of the channels.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `0.001`
   */
  epsilon?: number | undefined;
  /**
   * Learns a shift to add after normalizing.
   * @defaultValue `true`
   */
  center?: boolean | undefined;
  /**
   * Learns a factor to multiply by after normalizing.
   * @defaultValue `true`
   */
  scale?: boolean | undefined;
  /**
   * How the learned shift starts.
   * @defaultValue `'zeros'`
   */
  betaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the learned scale starts.
   * @defaultValue `'ones'`
   */
  gammaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the learned shift.
   * @defaultValue none
   */
  betaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the learned scale.
   * @defaultValue none
   */
  gammaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the learned shift after each update.
   * @defaultValue none
   */
  betaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the learned scale after each update.
   * @defaultValue none
   */
  gammaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.groupedQueryAttention`. */
export interface GroupedQueryAttentionCallOptions<ReturnAttentionScoresArg extends boolean = false> {
  /**
   * What the queries are matched against.
   * @defaultValue the value
   */
  key?: Operand | undefined;
  /**
   * `[batch, queries]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  queryMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, keys]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  valueMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, keys]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  keyMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, queries, keys]`, true where a query may attend to a key.
   * @defaultValue none
   */
  attentionMask?: Operand<'bool'> | undefined;
  /**
   * Gives a pair of the output and the attention weights.
   * @defaultValue `false`
   */
  returnAttentionScores?: ReturnAttentionScoresArg | undefined;
  /**
   * Keeps each step from attending to later ones, as a model that predicts the next token needs.
   * @defaultValue `false`
   */
  useCausalMask?: boolean | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.groupedQueryAttention`. */
export interface GroupedQueryAttentionOptions<F extends FloatDType = 'float32'> {
  /** The length of each head's queries, keys and values. */
  headDim: Size;
  /** How many heads the queries have. It must be a multiple of `numKeyValueHeads`. */
  numQueryHeads: Size;
  /** How many heads the keys and values have. */
  numKeyValueHeads: Size;
  /**
   * The share of the attention weights to drop in training.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * Lets a step attend only to those that are fewer than this many steps away.
   * @defaultValue none
   */
  slidingWindow?: Size | undefined;
  /**
   * Asks for a fused kernel. TensorFlow has none, so `true` is an error.
   * @defaultValue none
   */
  flashAttention?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Multiplies what each head gathers by a learned gate on the query.
   * @defaultValue `false`
   */
  useGate?: boolean | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.hashedCrossing`. */
export interface HashedCrossingOptions<OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', SparseArg extends boolean = false> {
  /** How many ids to hash into. */
  numBins: Size;
  /**
   * `'int'` gives ids, and `'one_hot'` a vector for each.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.hashing`. */
export interface HashingOptions<OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', SparseArg extends boolean = false> {
  /** How many ids to hash into. */
  numBins: Size;
  /**
   * The value that stands for padding. It alone gets the id 0.
   * @defaultValue none
   */
  maskValue?: string | number | undefined;
  /**
   * One or two integers that key the hash, which is then SipHash instead of FarmHash.
   * @defaultValue none
   */
  salt?: number | readonly number[] | undefined;
  /**
   * `'int'` gives ids, `'one_hot'` a vector for each value, and the others one vector for all of an example's values.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.identity`. */
export interface IdentityOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.integerLookup`. */
export interface IntegerLookupOptions<InvertArg extends boolean = false, OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', SparseArg extends boolean = false> {
  /**
   * The most entries that the vocabulary may have, special ones included. Adapting keeps the commonest.
   * @defaultValue none
   */
  maxTokens?: Size | undefined;
  /**
   * How many ids unknown values are spread over. With 0, an unknown value is an error.
   * @defaultValue `1`
   */
  numOovIndices?: Size | undefined;
  /**
   * The value that stands for padding, and gets the id 0.
   * @defaultValue none
   */
  maskToken?: number | undefined;
  /**
   * What `invert` gives for an unknown id.
   * @defaultValue `-1`
   */
  oovToken?: number | undefined;
  /**
   * The known tokens, in the order of their ids, which follow those of the special ones. It is needed unless the layer adapts.
   * @defaultValue none
   */
  vocabulary?: readonly number[] | undefined;
  /**
   * The weight of each token of the vocabulary, for the output mode `'tf_idf'`.
   * @defaultValue none
   */
  idfWeights?: readonly number[] | undefined;
  /**
   * Maps ids back to their tokens.
   * @defaultValue `false`
   */
  invert?: InvertArg | undefined;
  /**
   * `'int'` gives ids, `'one_hot'` a vector for each value, and the others one vector for all of an example's values.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Makes the vectors `maxTokens` long, even if the vocabulary is shorter.
   * @defaultValue `false`
   */
  padToMaxTokens?: boolean | undefined;
  /**
   * How unknown integers are spread over their ids: by their remainder, or by a hash.
   * @defaultValue `'floormod'`
   */
  oovMethod?: 'floormod' | 'farmhash' | undefined;
  /**
   * One or two integers that key the hash by which unknown values are spread over their ids.
   * @defaultValue none
   */
  salt?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * Learns the layer's state from the training data, when the model is first built.
   * @defaultValue `false`
   */
  adapt?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.lstm`. */
export interface LstmCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.lstm`. */
export interface LstmOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * Starts the forget gate's bias at 1, so that the layer begins by remembering.
   * @defaultValue `true`
   */
  unitForgetBias?: boolean | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Writes each step into the graph instead of looping, which can be faster for short sequences of a fixed length.
   * @defaultValue `false`
   */
  unroll?: boolean | undefined;
  /**
   * Whether to use cuDNN's kernel on a GPU. `'auto'` does so when the other options allow it.
   * @defaultValue `'auto'`
   */
  useCudnn?: 'auto' | boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.lstmCell`. */
export interface LstmCellOptions<F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * The function that opens and closes the gates.
   * @defaultValue `'sigmoid'`
   */
  recurrentActivation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * Starts the forget gate's bias at 1, so that the layer begins by remembering.
   * @defaultValue `true`
   */
  unitForgetBias?: boolean | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.layerNormalization`. */
export interface LayerNormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis or axes over which each example's statistics are taken.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `0.001`
   */
  epsilon?: number | undefined;
  /**
   * Learns a shift to add after normalizing.
   * @defaultValue `true`
   */
  center?: boolean | undefined;
  /**
   * Learns a factor to multiply by after normalizing.
   * @defaultValue `true`
   */
  scale?: boolean | undefined;
  /**
   * How the learned shift starts.
   * @defaultValue `'zeros'`
   */
  betaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the learned scale starts.
   * @defaultValue `'ones'`
   */
  gammaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the learned shift.
   * @defaultValue none
   */
  betaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the learned scale.
   * @defaultValue none
   */
  gammaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the learned shift after each update.
   * @defaultValue none
   */
  betaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the learned scale after each update.
   * @defaultValue none
   */
  gammaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.leakyRelu`. */
export interface LeakyReluOptions<F extends FloatDType = 'float32'> {
  /**
   * What values below the threshold, usually 0, are multiplied by.
   * @defaultValue `0.3`
   */
  negativeSlope?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.masking`. */
export interface MaskingOptions<F extends FloatDType = 'float32'> {
  /**
   * The value that every feature of a padding step has.
   * @defaultValue `0`
   */
  maskValue?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.maxPooling1d`. */
export interface MaxPooling1dOptions<F extends FloatDType = 'float32'> {
  /**
   * The size of a window: one number, or one for each spatial axis.
   * @defaultValue `2`
   */
  poolSize?: Size | readonly Size[] | undefined;
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.maxPooling2d`. */
export interface MaxPooling2dOptions<F extends FloatDType = 'float32'> {
  /**
   * The size of a window: one number, or one for each spatial axis.
   * @defaultValue `[2, 2]`
   */
  poolSize?: Size | readonly Size[] | undefined;
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.maxPooling3d`. */
export interface MaxPooling3dOptions<F extends FloatDType = 'float32'> {
  /**
   * The size of a window: one number, or one for each spatial axis.
   * @defaultValue `[2, 2, 2]`
   */
  poolSize?: Size | readonly Size[] | undefined;
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `poolSize`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.maximum`. */
export interface MaximumOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.melSpectrogram`. */
export interface MelSpectrogramOptions<F extends FloatDType = 'float32'> {
  /**
   * How many samples each Fourier transform takes. More give finer frequencies.
   * @defaultValue `2048`
   */
  fftLength?: Size | undefined;
  /**
   * How many samples apart the frames start.
   * @defaultValue `512`
   */
  sequenceStride?: Size | undefined;
  /**
   * How many samples a frame has.
   * @defaultValue `fftLength`
   */
  sequenceLength?: Size | undefined;
  /**
   * The taper that each frame is multiplied by.
   * @defaultValue `'hann'`
   */
  window?: 'hann' | 'hamming' | undefined;
  /**
   * The audio's samples per second.
   * @defaultValue `16000`
   */
  samplingRate?: Size | undefined;
  /**
   * How many frequency bands to give.
   * @defaultValue `128`
   */
  numMelBins?: Size | undefined;
  /**
   * Where the lowest band starts, in hertz.
   * @defaultValue `20`
   */
  minFreq?: number | undefined;
  /**
   * Where the highest band ends, in hertz.
   * @defaultValue half of `samplingRate`
   */
  maxFreq?: number | undefined;
  /**
   * Gives decibels instead of power.
   * @defaultValue `true`
   */
  powerToDb?: boolean | undefined;
  /**
   * How many decibels below the loudest value the quietest may be.
   * @defaultValue `80`
   */
  topDb?: number | undefined;
  /**
   * The power to which magnitudes are raised: 1 keeps them, and 2 gives energy.
   * @defaultValue `2`
   */
  magExp?: number | undefined;
  /**
   * The least power whose log is taken, so that silence stays finite.
   * @defaultValue `1e-10`
   */
  minPower?: number | undefined;
  /**
   * The power that counts as 0 decibels.
   * @defaultValue `1`
   */
  refPower?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.minimum`. */
export interface MinimumOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.mixUp`. */
export interface MixUpOptions<F extends FloatDType = 'float32'> {
  /**
   * Shapes the distribution of the blend's weights. Near 0 one image dominates, and larger values blend more evenly.
   * @defaultValue `0.2`
   */
  alpha?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.mosaic`. */
export interface MosaicOptions<F extends FloatDType = 'float32'> {
  /**
   * The range within which the four images meet, as fractions of the height and the width.
   * @defaultValue `[0.25, 0.75]`
   */
  offset?: number | readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.multiHeadAttention`. */
export interface MultiHeadAttentionCallOptions<ReturnAttentionScoresArg extends boolean = false> {
  /**
   * What the queries are matched against.
   * @defaultValue the value
   */
  key?: Operand | undefined;
  /**
   * `[batch, queries]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  queryMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, keys]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  valueMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, keys]`, false for padding.
   * @defaultValue the mask that came with that tensor, if any
   */
  keyMask?: Operand<'bool'> | undefined;
  /**
   * `[batch, queries, keys]`, true where a query may attend to a key.
   * @defaultValue none
   */
  attentionMask?: Operand<'bool'> | undefined;
  /**
   * Gives a pair of the output and the attention weights.
   * @defaultValue `false`
   */
  returnAttentionScores?: ReturnAttentionScoresArg | undefined;
  /**
   * Keeps each step from attending to later ones, as a model that predicts the next token needs.
   * @defaultValue `false`
   */
  useCausalMask?: boolean | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.multiHeadAttention`. */
export interface MultiHeadAttentionOptions<F extends FloatDType = 'float32'> {
  /** How many attentions run side by side. */
  numHeads: Size;
  /** The length of each head's queries and keys. */
  keyDim: Size;
  /**
   * The length of each head's values.
   * @defaultValue `keyDim`
   */
  valueDim?: Size | undefined;
  /**
   * The share of the attention weights to drop in training.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * The size of the output's features, or the sizes of several axes of them.
   * @defaultValue that of the query's features
   */
  outputShape?: Size | readonly Size[] | undefined;
  /**
   * The axes to attend over, such as both of an image's.
   * @defaultValue all but the batch's and the features'
   */
  attentionAxes?: number | readonly number[] | undefined;
  /**
   * Lets a step attend only to those that are fewer than this many steps away.
   * @defaultValue none
   */
  slidingWindow?: Size | undefined;
  /**
   * Asks for a fused kernel. TensorFlow has none, so `true` is an error.
   * @defaultValue none
   */
  flashAttention?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Multiplies what each head gathers by a learned gate on the query.
   * @defaultValue `false`
   */
  useGate?: boolean | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.multiply`. */
export interface MultiplyOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.normalization`. */
export interface NormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis or axes whose entries each have their own statistics. With `null`, all values share them.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | null | undefined;
  /**
   * The mean of each feature. It is needed unless the layer adapts.
   * @defaultValue none
   */
  mean?: TensorLike | undefined;
  /**
   * The variance of each feature. It is needed unless the layer adapts.
   * @defaultValue none
   */
  variance?: TensorLike | undefined;
  /**
   * Goes the other way, from standardized values to the original scale.
   * @defaultValue `false`
   */
  invert?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * Learns the layer's state from the training data, when the model is first built.
   * @defaultValue `false`
   */
  adapt?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.prelu`. */
export interface PreluOptions<F extends FloatDType = 'float32'> {
  /**
   * How the slopes start.
   * @defaultValue `'zeros'`
   */
  alphaInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the slopes.
   * @defaultValue none
   */
  alphaRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the slopes after each update.
   * @defaultValue none
   */
  alphaConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The axes along which one slope is shared, such as `[1, 2]` for one in each channel of an image.
   * @defaultValue none
   */
  sharedAxes?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.permute`. */
export interface PermuteOptions<F extends FloatDType = 'float32'> {
  /** The new order of the axes, which count from 1 since the batch's stays. */
  dims: readonly number[];
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.rmsNormalization`. */
export interface RmsNormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis or axes over which each example's statistics are taken.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-6`
   */
  epsilon?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.rnn`. */
export interface RnnCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | StateList | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.rnn`. */
export interface RnnOptions<CellArg extends LayerHandle = LayerHandle, ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** The layer that computes one step, or `tf.layers.stackedRnnCells` for several. */
  cell: CellArg;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Writes each step into the graph instead of looping, which can be faster for short sequences of a fixed length.
   * @defaultValue `false`
   */
  unroll?: boolean | undefined;
  /**
   * Gives zeros at masked steps, instead of repeating the output before them.
   * @defaultValue `false`
   */
  zeroOutputForMask?: boolean | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randAugment`. */
export interface RandAugmentOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * How many distortions each image gets.
   * @defaultValue `2`
   */
  numOps?: Size | undefined;
  /**
   * How strong the distortions are, from 0 to 1.
   * @defaultValue `0.5`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomBrightness`. */
export interface RandomBrightnessOptions<F extends FloatDType = 'float32'> {
  /** The largest change either way, as a fraction of `valueRange`, or a range within -1 to 1. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomColorDegeneration`. */
export interface RandomColorDegenerationOptions<F extends FloatDType = 'float32'> {
  /** The most fading, from 0 for none to 1 for grey, or a range. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomColorJitter`. */
export interface RandomColorJitterOptions<F extends FloatDType = 'float32'> {
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * As `factor` of `tf.layers.randomBrightness`.
   * @defaultValue none
   */
  brightnessFactor?: number | readonly number[] | undefined;
  /**
   * As `factor` of `tf.layers.randomContrast`.
   * @defaultValue none
   */
  contrastFactor?: number | readonly number[] | undefined;
  /**
   * As `factor` of `tf.layers.randomSaturation`.
   * @defaultValue none
   */
  saturationFactor?: number | readonly number[] | undefined;
  /**
   * As `factor` of `tf.layers.randomHue`.
   * @defaultValue none
   */
  hueFactor?: number | readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomContrast`. */
export interface RandomContrastOptions<F extends FloatDType = 'float32'> {
  /** How far the contrast's multiplier may be from 1, or a pair for below and above. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomCrop`. */
export interface RandomCropOptions<F extends FloatDType = 'float32'> {
  /** The height of the output, in pixels. */
  height: Size;
  /** The width of the output, in pixels. */
  width: Size;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomElasticTransform`. */
export interface RandomElasticTransformOptions<F extends FloatDType = 'float32'> {
  /**
   * The range from which the chance of changing an image is drawn. One number is the top of a range from 0.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * How strong the distortion may be.
   * @defaultValue `1`
   */
  scale?: number | readonly number[] | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * What fills the parts that come from outside the image: a constant, the nearest edge, the opposite side or a mirror image.
   * @defaultValue `'reflect'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomErasing`. */
export interface RandomErasingOptions<F extends FloatDType = 'float32'> {
  /**
   * The range from which the chance of changing an image is drawn. One number is the top of a range from 0.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * The range from which the size of the rectangle is drawn, as a fraction of the image.
   * @defaultValue `[0.02, 0.33]`
   */
  scale?: number | readonly number[] | undefined;
  /**
   * What the rectangle is filled with: one number, or one for each channel.
   * @defaultValue random noise
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomFlip`. */
export interface RandomFlipOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether to mirror left and right, top and bottom, or both.
   * @defaultValue `'horizontal_and_vertical'`
   */
  mode?: 'horizontal' | 'vertical' | 'horizontal_and_vertical' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomGaussianBlur`. */
export interface RandomGaussianBlurOptions<F extends FloatDType = 'float32'> {
  /**
   * How much blurring there may be, from 0 for none to 1, or a range.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * The size of the blur's window, in pixels. It must be odd.
   * @defaultValue `3`
   */
  kernelSize?: Size | readonly Size[] | undefined;
  /**
   * The width of the blur in pixels, or a range to draw it from.
   * @defaultValue `1`
   */
  sigma?: number | readonly number[] | undefined;
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomGrayscale`. */
export interface RandomGrayscaleOptions<F extends FloatDType = 'float32'> {
  /**
   * The chance that an image is turned grey.
   * @defaultValue `0.5`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomHue`. */
export interface RandomHueOptions<F extends FloatDType = 'float32'> {
  /** How far the hue may turn, from 0 for not at all to 1, or a range. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomInvert`. */
export interface RandomInvertOptions<F extends FloatDType = 'float32'> {
  /**
   * The range from which the chance of changing an image is drawn. One number is the top of a range from 0.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomPerspective`. */
export interface RandomPerspectiveOptions<F extends FloatDType = 'float32'> {
  /**
   * The range from which the chance of changing an image is drawn. One number is the top of a range from 0.
   * @defaultValue `1`
   */
  factor?: number | readonly number[] | undefined;
  /**
   * How strong the distortion may be.
   * @defaultValue `1`
   */
  scale?: number | readonly number[] | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomPosterization`. */
export interface RandomPosterizationOptions<F extends FloatDType = 'float32'> {
  /** How many bits of each channel to keep, from 1 to 8. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomRotation`. */
export interface RandomRotationOptions<F extends FloatDType = 'float32'> {
  /** The largest angle either way, as a fraction of a full turn, or a range. 0.1 is 36 degrees. */
  factor: number | readonly number[];
  /**
   * What fills the parts that come from outside the image: a constant, the nearest edge, the opposite side or a mirror image.
   * @defaultValue `'reflect'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomSaturation`. */
export interface RandomSaturationOptions<F extends FloatDType = 'float32'> {
  /** The range to draw from, in which 0 is grey, 0.5 no change and 1 full colour. One number is the top of a range from 0. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomSharpness`. */
export interface RandomSharpnessOptions<F extends FloatDType = 'float32'> {
  /** The range to draw from, in which 0 is blurred, 0.5 no change and 1 sharpened. One number is the top of a range from 0. */
  factor: number | readonly number[];
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomShear`. */
export interface RandomShearOptions<F extends FloatDType = 'float32'> {
  /**
   * The largest sideways slant, as a fraction of the image, or a range.
   * @defaultValue `0`
   */
  xFactor?: number | readonly number[] | undefined;
  /**
   * The largest upward or downward slant, as a fraction of the image, or a range.
   * @defaultValue `0`
   */
  yFactor?: number | readonly number[] | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * What fills the parts that come from outside the image: a constant, the nearest edge, the opposite side or a mirror image.
   * @defaultValue `'reflect'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomTranslation`. */
export interface RandomTranslationOptions<F extends FloatDType = 'float32'> {
  /** The largest shift up or down, as a fraction of the height, or a range in which negative is up. */
  heightFactor: number | readonly number[];
  /** The largest shift sideways, as a fraction of the width, or a range in which negative is left. */
  widthFactor: number | readonly number[];
  /**
   * What fills the parts that come from outside the image: a constant, the nearest edge, the opposite side or a mirror image.
   * @defaultValue `'reflect'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.randomZoom`. */
export interface RandomZoomOptions<F extends FloatDType = 'float32'> {
  /** The largest vertical zoom either way, as a fraction, or a range in which negative zooms in. */
  heightFactor: number | readonly number[];
  /**
   * The largest horizontal zoom either way, as a fraction, or a range in which negative zooms in.
   * @defaultValue the vertical zoom, which keeps the proportions
   */
  widthFactor?: number | readonly number[] | undefined;
  /**
   * What fills the parts that come from outside the image: a constant, the nearest edge, the opposite side or a mirror image.
   * @defaultValue `'reflect'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * The constant for the parts that come from outside the image.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.relu`. */
export interface ReluOptions<F extends FloatDType = 'float32'> {
  /**
   * A ceiling for the output.
   * @defaultValue none
   */
  maxValue?: number | undefined;
  /**
   * What values below the threshold, usually 0, are multiplied by.
   * @defaultValue `0`
   */
  negativeSlope?: number | undefined;
  /**
   * Values that aren't above this are zeroed, or damped by `negativeSlope`.
   * @defaultValue `0`
   */
  threshold?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.repeatVector`. */
export interface RepeatVectorOptions<F extends FloatDType = 'float32'> {
  /** How many copies to make. */
  n: Size;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.rescaling`. */
export interface RescalingOptions<F extends FloatDType = 'float32'> {
  /** What each value is multiplied by: one number, or one for each channel. */
  scale: number | readonly number[];
  /**
   * What is added after that: one number, or one for each channel.
   * @defaultValue `0`
   */
  offset?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.reshape`. */
export interface ReshapeOptions<F extends FloatDType = 'float32'> {
  /** The new shape of one example. One size may be -1, for whatever is left. */
  targetShape: readonly Size[];
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.resizing`. */
export interface ResizingOptions<F extends FloatDType = 'float32'> {
  /** The height of the output, in pixels. */
  height: Size;
  /** The width of the output, in pixels. */
  width: Size;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'bilinear'`
   */
  interpolation?: 'nearest' | 'bilinear' | 'bicubic' | 'lanczos3' | 'lanczos5' | undefined;
  /**
   * Cuts off edges so that the image isn't distorted.
   * @defaultValue `false`
   */
  cropToAspectRatio?: boolean | undefined;
  /**
   * Adds a border so that the image isn't distorted.
   * @defaultValue `false`
   */
  padToAspectRatio?: boolean | undefined;
  /**
   * What fills the border of `padToAspectRatio`. Keras takes only `'constant'`.
   * @defaultValue `'constant'`
   */
  fillMode?: 'constant' | 'nearest' | 'wrap' | 'reflect' | undefined;
  /**
   * The value of the border that `padToAspectRatio` adds.
   * @defaultValue `0`
   */
  fillValue?: number | readonly number[] | undefined;
  /**
   * Smooths an image that is made smaller, against jagged edges.
   * @defaultValue `false`
   */
  antialias?: boolean | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.reversibleEmbedding`. */
export interface ReversibleEmbeddingCallOptions {
  /**
   * Turns vectors into a score for each id, instead of ids into vectors.
   * @defaultValue `false`
   */
  reverse?: boolean | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.reversibleEmbedding`. */
export interface ReversibleEmbeddingOptions<F extends FloatDType = 'float32'> {
  /** How many ids there are. Each id must be below it. */
  inputDim: Size;
  /** The length of each id's vector. */
  outputDim: Size;
  /**
   * Uses the same table in both directions, instead of learning a second one.
   * @defaultValue `true`
   */
  tieWeights?: boolean | undefined;
  /**
   * How the vectors start.
   * @defaultValue `'random_uniform'`
   */
  embeddingsInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the table of vectors.
   * @defaultValue none
   */
  embeddingsRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the table of vectors after each update.
   * @defaultValue none
   */
  embeddingsConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Takes the id 0 for padding, which later layers then skip.
   * @defaultValue `false`
   */
  maskZero?: boolean | undefined;
  /**
   * The dtype in which the scores are computed.
   * @defaultValue the layer's own
   */
  reverseDtype?: DType | undefined;
  /**
   * Squeezes the scores smoothly to within this distance of 0.
   * @defaultValue none
   */
  logitSoftCap?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.stftSpectrogram`. */
export interface StftSpectrogramOptions<F extends FloatDType = 'float32'> {
  /**
   * What to give of each frequency, such as its magnitude, the log of that, its power or its phase.
   * @defaultValue `'log'`
   */
  mode?: 'log' | 'magnitude' | 'psd' | 'real' | 'imag' | 'angle' | 'stft' | undefined;
  /**
   * How many samples a frame has.
   * @defaultValue `256`
   */
  frameLength?: Size | undefined;
  /**
   * How many samples apart the frames start.
   * @defaultValue half of `frameLength`
   */
  frameStep?: Size | undefined;
  /**
   * How many samples each Fourier transform takes. More give finer frequencies.
   * @defaultValue the smallest power of 2 that holds a frame
   */
  fftLength?: Size | undefined;
  /**
   * The taper that each frame is multiplied by.
   * @defaultValue `'hann'`
   */
  window?: 'hann' | 'hamming' | undefined;
  /**
   * Makes the taper one sample longer and drops its last, so that it repeats evenly, instead of being symmetric.
   * @defaultValue `false`
   */
  periodic?: boolean | undefined;
  /**
   * Divides the taper by the root of its sum of squares, or with `'spectrum'` by its sum. `null` leaves it.
   * @defaultValue `'density'`
   */
  scaling?: 'density' | 'spectrum' | null | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Gives frames and frequencies an axis each beside the channels', as a 2D convolution takes them.
   * @defaultValue `false`
   */
  expandDims?: boolean | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.separableConv1d`. */
export interface SeparableConv1dOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `1`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` adds none, and `'same'` keeps the length at a stride of 1. `'causal'` pads only the start, so that no step sees later ones.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | 'causal' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `1`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * How many filters each input channel has.
   * @defaultValue `1`
   */
  depthMultiplier?: Size | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How each channel's own filters start.
   * @defaultValue `'glorot_uniform'`
   */
  depthwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that mix the channels start.
   * @defaultValue `'glorot_uniform'`
   */
  pointwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on each channel's own filters.
   * @defaultValue none
   */
  depthwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that mix the channels.
   * @defaultValue none
   */
  pointwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on each channel's own filters after each update.
   * @defaultValue none
   */
  depthwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the weights that mix the channels after each update.
   * @defaultValue none
   */
  pointwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.separableConv2d`. */
export interface SeparableConv2dOptions<F extends FloatDType = 'float32'> {
  /** How many patterns to learn, which is the number of channels in the output. */
  filters: Size;
  /** The size of a filter: one number, or one for each spatial axis. */
  kernelSize: Size | readonly Size[];
  /**
   * How far the window moves each time: one number, or one for each spatial axis.
   * @defaultValue `[1, 1]`
   */
  strides?: Size | readonly Size[] | undefined;
  /**
   * `'valid'` keeps the window inside the input. `'same'` pads it, so that a stride of 1 keeps its size.
   * @defaultValue `'valid'`
   */
  padding?: 'valid' | 'same' | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How far apart a filter's taps are. Above 1, it sees further with the same weights.
   * @defaultValue `[1, 1]`
   */
  dilationRate?: Size | readonly Size[] | undefined;
  /**
   * How many filters each input channel has.
   * @defaultValue `1`
   */
  depthMultiplier?: Size | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How each channel's own filters start.
   * @defaultValue `'glorot_uniform'`
   */
  depthwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that mix the channels start.
   * @defaultValue `'glorot_uniform'`
   */
  pointwiseInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on each channel's own filters.
   * @defaultValue none
   */
  depthwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that mix the channels.
   * @defaultValue none
   */
  pointwiseRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on each channel's own filters after each update.
   * @defaultValue none
   */
  depthwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the weights that mix the channels after each update.
   * @defaultValue none
   */
  pointwiseConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.simpleRnn`. */
export interface SimpleRnnCallOptions {
  /**
   * The states to start from.
   * @defaultValue zeros, or those that a `stateful` layer kept
   */
  initialState?: Operand | readonly Operand[] | undefined;
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.simpleRnn`. */
export interface SimpleRnnOptions<ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Gives the output of every step, as a following recurrent layer needs, and not only the last.
   * @defaultValue `false`
   */
  returnSequences?: boolean | undefined;
  /**
   * Gives a list of the output and then the final states.
   * @defaultValue `false`
   */
  returnState?: ReturnStateArg | undefined;
  /**
   * Reads the steps from last to first. A sequence that it gives is in that order too.
   * @defaultValue `false`
   */
  goBackwards?: boolean | undefined;
  /**
   * Starts each batch from the states in which the one before it ended.
   * @defaultValue `false`
   */
  stateful?: boolean | undefined;
  /**
   * Writes each step into the graph instead of looping, which can be faster for short sequences of a fixed length.
   * @defaultValue `false`
   */
  unroll?: boolean | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.simpleRnnCell`. */
export interface SimpleRnnCellOptions<F extends FloatDType = 'float32'> {
  /** The size of the state, and of each step's output. */
  units: Size;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `'tanh'`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the weights that multiply the state start.
   * @defaultValue `'orthogonal'`
   */
  recurrentInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the weights that multiply the state.
   * @defaultValue none
   */
  recurrentRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the state's weights after each update.
   * @defaultValue none
   */
  recurrentConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * The share of the input to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
  /**
   * The share of the state to drop in training, from 0 to below 1.
   * @defaultValue `0`
   */
  recurrentDropout?: number | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.softmax`. */
export interface SoftmaxCallOptions {
  /**
   * False for each place that is to get no probability.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.softmax`. */
export interface SoftmaxOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis or axes along which the probabilities sum to 1.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.solarization`. */
export interface SolarizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The most that is added to each pixel first, as a fraction of `valueRange`, or a range.
   * @defaultValue `0`
   */
  additionFactor?: number | readonly number[] | undefined;
  /**
   * The highest threshold to draw, as a fraction of `valueRange`, or a range.
   * @defaultValue `0`
   */
  thresholdFactor?: number | readonly number[] | undefined;
  /**
   * The lowest and the highest value that a pixel can have, such as `[0, 1]`.
   * @defaultValue `[0, 255]`
   */
  valueRange?: readonly number[] | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.spatialDropout1d`. */
export interface SpatialDropout1dOptions<F extends FloatDType = 'float32'> {
  /** The share to drop, from 0 to below 1. */
  rate: number;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.spatialDropout2d`. */
export interface SpatialDropout2dOptions<F extends FloatDType = 'float32'> {
  /** The share to drop, from 0 to below 1. */
  rate: number;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.spatialDropout3d`. */
export interface SpatialDropout3dOptions<F extends FloatDType = 'float32'> {
  /** The share to drop, from 0 to below 1. */
  rate: number;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.spectralNormalization`. */
export interface SpectralNormalizationOptions<F extends FloatDType = 'float32'> {
  /** The layer whose kernel or embeddings are normalized. */
  layer: LayerHandle;
  /**
   * How many rounds refine the estimate of the singular value at each step.
   * @defaultValue `1`
   */
  powerIterations?: Size | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.stackedRnnCells`. */
export interface StackedRnnCellsOptions<F extends FloatDType = 'float32'> {
  /** The cells, in the order in which a step goes through them. */
  cells: readonly LayerHandle[];
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.stringLookup`. */
export interface StringLookupOptions<InvertArg extends boolean = false, OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', SparseArg extends boolean = false> {
  /**
   * The most entries that the vocabulary may have, special ones included. Adapting keeps the commonest.
   * @defaultValue none
   */
  maxTokens?: Size | undefined;
  /**
   * How many ids unknown values are spread over. With 0, an unknown value is an error.
   * @defaultValue `1`
   */
  numOovIndices?: Size | undefined;
  /**
   * The value that stands for padding, and gets the id 0.
   * @defaultValue none
   */
  maskToken?: string | undefined;
  /**
   * What `invert` gives for an unknown id.
   * @defaultValue `'[UNK]'`
   */
  oovToken?: string | undefined;
  /**
   * The known tokens, in the order of their ids, which follow those of the special ones. It is needed unless the layer adapts.
   * @defaultValue none
   */
  vocabulary?: readonly string[] | undefined;
  /**
   * The weight of each token of the vocabulary, for the output mode `'tf_idf'`.
   * @defaultValue none
   */
  idfWeights?: readonly number[] | undefined;
  /**
   * Maps ids back to their tokens.
   * @defaultValue `false`
   */
  invert?: InvertArg | undefined;
  /**
   * `'int'` gives ids, `'one_hot'` a vector for each value, and the others one vector for all of an example's values.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Makes the vectors `maxTokens` long, even if the vocabulary is shorter.
   * @defaultValue `false`
   */
  padToMaxTokens?: boolean | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * One or two integers that key the hash by which unknown values are spread over their ids.
   * @defaultValue none
   */
  salt?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * Learns the layer's state from the training data, when the model is first built.
   * @defaultValue `false`
   */
  adapt?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.subtract`. */
export interface SubtractOptions<F extends FloatDType = 'float32'> {
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.ternaryDense`. */
export interface TernaryDenseOptions<F extends FloatDType = 'float32'> {
  /** How many numbers the layer gives, which is the size of the output's last axis. */
  units: Size;
  /**
   * A weight that is no further than this from 0 counts as 0.
   * @defaultValue half the mean size of the weights
   */
  threshold?: number | undefined;
  /**
   * The function that each output goes through: a name such as `'relu'`, or a function of a tensor. `null` is none.
   * @defaultValue `null`
   */
  activation?: ActivationName | TensorFunction | null | undefined;
  /**
   * Adds a learned offset to each output.
   * @defaultValue `true`
   */
  useBias?: boolean | undefined;
  /**
   * How the weights that multiply the input start.
   * @defaultValue `'glorot_uniform'`
   */
  kernelInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * How the biases start.
   * @defaultValue `'zeros'`
   */
  biasInitializer?: Initializer | InitializerName | Tensor | undefined;
  /**
   * A penalty on the weights that multiply the input.
   * @defaultValue none
   */
  kernelRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the biases.
   * @defaultValue none
   */
  biasRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A penalty on the layer's output.
   * @defaultValue none
   */
  activityRegularizer?: Regularizer | RegularizerName | undefined;
  /**
   * A limit put on the input's weights after each update.
   * @defaultValue none
   */
  kernelConstraint?: Constraint | ConstraintName | undefined;
  /**
   * A limit put on the biases after each update.
   * @defaultValue none
   */
  biasConstraint?: Constraint | ConstraintName | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.textVectorization`. */
export interface TextVectorizationOptions<OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', SparseArg extends boolean = false> {
  /**
   * The most entries that the vocabulary may have, special ones included. Adapting keeps the commonest.
   * @defaultValue none
   */
  maxTokens?: Size | undefined;
  /**
   * How a text is cleaned before it is split: by a named rule, by a function of a tensor, or with `null` not at all.
   * @defaultValue `'lower_and_strip_punctuation'`
   */
  standardize?: 'lower_and_strip_punctuation' | 'lower' | 'strip_punctuation' | TensorFunction | null | undefined;
  /**
   * Whether tokens are words or characters. With `null`, the whole text is one.
   * @defaultValue `'whitespace'`
   */
  split?: 'whitespace' | 'character' | null | undefined;
  /**
   * Also makes tokens of runs of neighbours: of every length up to a number, or of only the listed lengths.
   * @defaultValue none
   */
  ngrams?: number | readonly number[] | undefined;
  /**
   * `'int'` gives ids, `'one_hot'` a vector for each value, and the others one vector for all of an example's values.
   * @defaultValue `'int'`
   */
  outputMode?: OutputModeArg | undefined;
  /**
   * Pads or cuts each text to this many ids.
   * @defaultValue that of the batch's longest text
   */
  outputSequenceLength?: Size | undefined;
  /**
   * Makes the vectors `maxTokens` long, even if the vocabulary is shorter.
   * @defaultValue `false`
   */
  padToMaxTokens?: boolean | undefined;
  /**
   * The known tokens, in the order of their ids, which follow those of the special ones. It is needed unless the layer adapts.
   * @defaultValue none
   */
  vocabulary?: readonly string[] | undefined;
  /**
   * The weight of each token of the vocabulary, for the output mode `'tf_idf'`.
   * @defaultValue none
   */
  idfWeights?: readonly number[] | undefined;
  /**
   * Gives the vectors as a sparse tensor. It doesn't go with the output mode `'int'`.
   * @defaultValue `false`
   */
  sparse?: SparseArg | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * Lower-cases and splits text in every script, where Keras's rules know only ASCII.
   * @defaultValue `true` if the layer adapts, and otherwise `false`
   */
  unicode?: boolean | undefined;
  /**
   * Learns the layer's state from the training data, when the model is first built.
   * @defaultValue `false`
   */
  adapt?: boolean | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of a call of the layer from `tf.layers.timeDistributed`. */
export interface TimeDistributedCallOptions {
  /**
   * True for each step to use, and false for padding.
   * @defaultValue the mask that came with the input, if any
   */
  mask?: Operand<'bool'> | undefined;
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}
/** The options of `tf.layers.timeDistributed`. */
export interface TimeDistributedOptions<F extends FloatDType = 'float32'> {
  /** The layer that each step goes through. */
  layer: Omit<LayerHandle, 'resetState'>;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.unitNormalization`. */
export interface UnitNormalizationOptions<F extends FloatDType = 'float32'> {
  /**
   * The axis or axes over which each example's statistics are taken.
   * @defaultValue `-1`
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.upSampling1d`. */
export interface UpSampling1dOptions<F extends FloatDType = 'float32'> {
  /**
   * How many times larger the output is: one number, or one for each spatial axis.
   * @defaultValue `2`
   */
  size?: Size | readonly Size[] | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.upSampling2d`. */
export interface UpSampling2dOptions<F extends FloatDType = 'float32'> {
  /**
   * How many times larger the output is: one number, or one for each spatial axis.
   * @defaultValue `[2, 2]`
   */
  size?: Size | readonly Size[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * How a value between pixels is worked out.
   * @defaultValue `'nearest'`
   */
  interpolation?: 'nearest' | 'bilinear' | 'bicubic' | 'lanczos3' | 'lanczos5' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.upSampling3d`. */
export interface UpSampling3dOptions<F extends FloatDType = 'float32'> {
  /**
   * How many times larger the output is: one number, or one for each spatial axis.
   * @defaultValue `[2, 2, 2]`
   */
  size?: Size | readonly Size[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.zeroPadding1d`. */
export interface ZeroPadding1dOptions<F extends FloatDType = 'float32'> {
  /**
   * How many steps to add: one number for both ends, or `[before, after]`.
   * @defaultValue `1`
   */
  padding?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.zeroPadding2d`. */
export interface ZeroPadding2dOptions<F extends FloatDType = 'float32'> {
  /**
   * How much to add: one number, one for each axis, or a `[before, after]` pair for each.
   * @defaultValue `[1, 1]`
   */
  padding?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.layers.zeroPadding3d`. */
export interface ZeroPadding3dOptions<F extends FloatDType = 'float32'> {
  /**
   * How much to add: one number, one for each axis, or a `[before, after]` pair for each.
   * @defaultValue `[[1, 1], [1, 1], [1, 1]]`
   */
  padding?: Size | readonly Size[] | readonly (readonly Size[])[] | undefined;
  /**
   * Whether the channels are the last axis, or the one after the batch's.
   * @defaultValue `'channels_last'`
   */
  dataFormat?: 'channels_last' | 'channels_first' | undefined;
  /**
   * Whether training may change the layer's weights.
   * @defaultValue `true`
   */
  trainable?: boolean | undefined;
  /**
   * The dtype that the layer computes in and gives. Left out, a mixed `config.precision` has it compute in 16 bits.
   * @defaultValue `'float32'`
   */
  dtype?: F | undefined;
  /**
   * The shape of one example, which the input is checked against. `null` is any size.
   * @defaultValue none
   */
  inputShape?: PartialShape | undefined;
  /**
   * Names the layer, and so its weights.
   * @defaultValue one made from the layer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.bandedTriangularSolve`. */
export interface LinalgBandedTriangularSolveOptions {
  /** @defaultValue `true` */
  lower?: boolean | undefined;
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.diag`. */
export interface LinalgDiagOptions<D extends DType = 'float32'> {
  /** @defaultValue `0` */
  k?: Operand<IntDType> | undefined;
  /** @defaultValue `-1` */
  numRows?: Operand<IntDType> | undefined;
  /** @defaultValue `-1` */
  numCols?: Operand<IntDType> | undefined;
  /** @defaultValue `0` */
  paddingValue?: Operand<D> | undefined;
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.diagPart`. */
export interface LinalgDiagPartOptions<D extends DType = 'float32'> {
  /** @defaultValue `0` */
  k?: Operand<IntDType> | undefined;
  /** @defaultValue `0` */
  paddingValue?: Operand<D> | undefined;
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.eighTridiagonal`. */
export interface LinalgEighTridiagonalOptions {
  /** @defaultValue `'a'` */
  select?: 'a' | 'v' | 'i' | undefined;
  /** @defaultValue none */
  selectRange?: readonly number[] | undefined;
  /** @defaultValue one that follows from the matrix and the precision of its dtype */
  tol?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.inv`. */
export interface LinalgInvOptions {
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.lstsq`. */
export interface LinalgLstsqOptions {
  /** @defaultValue `0` */
  l2Regularizer?: number | undefined;
  /** @defaultValue `true` */
  fast?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.lu`. */
export interface LinalgLuOptions<OutputIdxTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outputIdxType?: OutputIdxTypeArg | undefined;
}
/** The options of `tf.linalg.luMatrixInverse`. */
export interface LinalgLuMatrixInverseOptions {
  /** @defaultValue `false` */
  validateArgs?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.luReconstruct`. */
export interface LinalgLuReconstructOptions {
  /** @defaultValue `false` */
  validateArgs?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.luSolve`. */
export interface LinalgLuSolveOptions {
  /** @defaultValue `false` */
  validateArgs?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.matrixRank`. */
export interface LinalgMatrixRankOptions {
  /** @defaultValue one that follows from the matrix and the precision of its dtype */
  tol?: Operand<FloatDType> | undefined;
  /** @defaultValue `false` */
  validateArgs?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.matrixTranspose`. */
export interface LinalgMatrixTransposeOptions {
  /** @defaultValue `false` */
  conjugate?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.matvec`. */
export interface LinalgMatvecOptions {
  /**
   * Swaps the rows and columns of the first operand before multiplying.
   * @defaultValue `false`
   */
  transposeA?: boolean | undefined;
  /**
   * Transposes and conjugates the first operand before multiplying.
   * @defaultValue `false`
   */
  adjointA?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.normalize`. */
export interface LinalgNormalizeOptions {
  /** @defaultValue `'euclidean'` */
  ord?: 'euclidean' | 'fro' | number | undefined;
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.linalg.pinv`. */
export interface LinalgPinvOptions {
  /** @defaultValue one that follows from the matrix's size and the precision of its dtype */
  rcond?: Operand<FloatDType> | undefined;
  /** @defaultValue `false` */
  validateArgs?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.qr`. */
export interface LinalgQrOptions {
  /** @defaultValue `false` */
  fullMatrices?: boolean | undefined;
}
/** The options of `tf.linalg.setDiag`. */
export interface LinalgSetDiagOptions {
  /** @defaultValue `0` */
  k?: Operand<IntDType> | undefined;
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.solve`. */
export interface LinalgSolveOptions {
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.svd`. */
export interface LinalgSvdOptions {
  /** @defaultValue `false` */
  fullMatrices?: boolean | undefined;
}
/** The options of `tf.linalg.triangularSolve`. */
export interface LinalgTriangularSolveOptions {
  /** @defaultValue `true` */
  lower?: boolean | undefined;
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.tridiagonalMatmul`. */
export interface LinalgTridiagonalMatmulOptions {
  /** @defaultValue `'compact'` */
  diagonalsFormat?: 'compact' | 'matrix' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.linalg.tridiagonalSolve`. */
export interface LinalgTridiagonalSolveOptions {
  /** @defaultValue `'compact'` */
  diagonalsFormat?: 'compact' | 'matrix' | undefined;
  /** @defaultValue `false` */
  transposeRhs?: boolean | undefined;
  /** @defaultValue `false` */
  conjugateRhs?: boolean | undefined;
  /** @defaultValue `true` */
  partialPivoting?: boolean | undefined;
  /** @defaultValue `false` */
  perturbSingular?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.losses.binaryCrossentropy`. */
export interface BinaryCrossentropyLossOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
  /**
   * The axis over which an example's answers are averaged.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.binaryFocalCrossentropy`. */
export interface BinaryFocalCrossentropyLossOptions {
  /**
   * Weighs the yeses by `alpha`, and the noes by `1 - alpha`.
   * @defaultValue `false`
   */
  applyClassBalancing?: boolean | undefined;
  /**
   * The weight of the yeses, with `applyClassBalancing`.
   * @defaultValue `0.25`
   */
  alpha?: number | readonly number[] | undefined;
  /**
   * How strongly easy examples are turned down. With 0 they aren't.
   * @defaultValue `2`
   */
  gamma?: number | undefined;
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
  /**
   * The axis over which an example's answers are averaged.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.ctc`. */
export interface CtcLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.categoricalCrossentropy`. */
export interface CategoricalCrossentropyLossOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.categoricalFocalCrossentropy`. */
export interface CategoricalFocalCrossentropyLossOptions {
  /**
   * The weight of every class, or a list with one for each.
   * @defaultValue `0.25`
   */
  alpha?: number | readonly number[] | undefined;
  /**
   * How strongly easy examples are turned down. With 0 they aren't.
   * @defaultValue `2`
   */
  gamma?: number | undefined;
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.categoricalGeneralizedCrossEntropy`. */
export interface CategoricalGeneralizedCrossEntropyLossOptions {
  /**
   * From near 0, which acts as a cross-entropy, to near 1, which acts as an absolute error and resists wrong labels most.
   * @defaultValue `0.5`
   */
  q?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.categoricalHinge`. */
export interface CategoricalHingeLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.circle`. */
export interface CircleLossOptions {
  /**
   * What the similarities are multiplied by. A larger one attends more to the hardest pairs.
   * @defaultValue `80`
   */
  gamma?: number | undefined;
  /**
   * How much slack the similarities have: like pairs aim above `1 - margin`, and unlike ones below `margin`.
   * @defaultValue `0.4`
   */
  margin?: number | undefined;
  /**
   * Doesn't count an example as a match for itself.
   * @defaultValue `true`
   */
  removeDiagonal?: boolean | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.cosineSimilarity`. */
export interface CosineSimilarityLossOptions {
  /**
   * The axis along which the vectors to compare lie.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.dice`. */
export interface DiceLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
  /**
   * The axes over which the overlap is summed, such as `[1, 2, 3]` for a loss for each image.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.losses.hinge`. */
export interface HingeLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.huber`. */
export interface HuberLossOptions {
  /**
   * The size of error at which the loss turns from quadratic to linear.
   * @defaultValue `1`
   */
  delta?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.klDivergence`. */
export interface KlDivergenceLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.logCosh`. */
export interface LogCoshLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.meanAbsoluteError`. */
export interface MeanAbsoluteErrorLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.meanAbsolutePercentageError`. */
export interface MeanAbsolutePercentageErrorLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.meanSquaredError`. */
export interface MeanSquaredErrorLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.meanSquaredLogarithmicError`. */
export interface MeanSquaredLogarithmicErrorLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.poisson`. */
export interface PoissonLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.sparseCategoricalCrossentropy`. */
export interface SparseCategoricalCrossentropyLossOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
}
/** The options of `tf.losses.sparseCategoricalFocalCrossentropy`. */
export interface SparseCategoricalFocalCrossentropyLossOptions {
  /**
   * The weight of every class, or a list with one for each.
   * @defaultValue `0.25`
   */
  alpha?: number | readonly number[] | undefined;
  /**
   * How strongly easy examples are turned down. With 0 they aren't.
   * @defaultValue `2`
   */
  gamma?: number | undefined;
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.squaredHinge`. */
export interface SquaredHingeLossOptions {
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
}
/** The options of `tf.losses.tversky`. */
export interface TverskyLossOptions {
  /**
   * The weight of false alarms.
   * @defaultValue `0.5`
   */
  alpha?: number | undefined;
  /**
   * The weight of misses.
   * @defaultValue `0.5`
   */
  beta?: number | undefined;
  /**
   * How the examples' losses become one. The default is their mean, and `'none'` keeps them apart.
   * @defaultValue `'sum_over_batch_size'`
   */
  reduction?: 'sum_over_batch_size' | 'sum' | 'mean' | 'mean_with_sample_weight' | 'none' | undefined;
  /**
   * The axes over which the overlap is summed, such as `[1, 2, 3]` for a loss for each image.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
}
/** The options of `tf.math.approxMaxK`. */
export interface MathApproxMaxKOptions {
  /** @defaultValue `-1` */
  reductionDimension?: number | undefined;
  /** @defaultValue `0.95` */
  recallTarget?: number | undefined;
  /** @defaultValue `-1` */
  reductionInputSizeOverride?: Size | undefined;
  /** @defaultValue `true` */
  aggregateToTopk?: boolean | undefined;
}
/** The options of `tf.math.approxMinK`. */
export interface MathApproxMinKOptions {
  /** @defaultValue `-1` */
  reductionDimension?: number | undefined;
  /** @defaultValue `0.95` */
  recallTarget?: number | undefined;
  /** @defaultValue `-1` */
  reductionInputSizeOverride?: Size | undefined;
  /** @defaultValue `true` */
  aggregateToTopk?: boolean | undefined;
}
/** The options of `tf.math.bincount`. */
export interface MathBincountOptions<D extends DType = 'float32'> {
  /** @defaultValue none */
  weights?: Operand<D> | undefined;
  /** @defaultValue none */
  minlength?: Operand<IntDType> | undefined;
  /** @defaultValue none */
  maxlength?: Operand<IntDType> | undefined;
  /** @defaultValue `'int32'` */
  dtype?: DType | undefined;
  /** @defaultValue `0` */
  axis?: number | undefined;
  /** @defaultValue `false` */
  binaryOutput?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.confusionMatrix`. */
export interface MathConfusionMatrixOptions<DtypeArg extends DType = 'int32'> {
  /** @defaultValue one more than the largest class id */
  numClasses?: Operand<IntDType> | undefined;
  /** @defaultValue none */
  weights?: Operand | undefined;
  /** @defaultValue `'int32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.countNonzero`. */
export interface MathCountNonzeroOptions<DtypeArg extends DType = 'int64'> {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /** @defaultValue `'int64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.cumprod`. */
export interface MathCumprodOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.cumulativeLogsumexp`. */
export interface MathCumulativeLogsumexpOptions {
  /** @defaultValue `0` */
  axis?: number | undefined;
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.l2Normalize`. */
export interface MathL2NormalizeOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /** @defaultValue `1e-12` */
  epsilon?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.logSoftmax`. */
export interface MathLogSoftmaxOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.reduceEuclideanNorm`. */
export interface MathReduceEuclideanNormOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.reduceStd`. */
export interface MathReduceStdOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.reduceVariance`. */
export interface MathReduceVarianceOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.sobolSample`. */
export interface MathSobolSampleOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  skip?: Operand<IntDType> | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.softmax`. */
export interface MathSoftmaxOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.math.topK`. */
export interface MathTopKOptions<IndexTypeArg extends DType = 'int32'> {
  /** @defaultValue `1` */
  k?: Operand<IntDType> | undefined;
  /** @defaultValue `true` */
  sorted?: boolean | undefined;
  /** @defaultValue `'int32'` */
  indexType?: IndexTypeArg | undefined;
}
/** The options of `tf.metrics.auc`. */
export interface AucMetricOptions {
  /**
   * Tries only this many evenly spaced thresholds, as Keras does.
   * @defaultValue none, so that every score is a threshold
   */
  numThresholds?: Size | undefined;
  /**
   * Whether the curve is of hits against false alarms, or with `'PR'` of precision against recall, whose area is the average precision.
   * @defaultValue `'ROC'`
   */
  curve?: 'ROC' | 'PR' | undefined;
  /**
   * Estimates the area between fixed thresholds, 200 unless given: by interpolating, or by a lower or an upper bound.
   * @defaultValue none, so that the area is exact
   */
  summationMethod?: 'interpolation' | 'minoring' | 'majoring' | undefined;
  /**
   * Thresholds of your own from 0 to 1, in the place of `numThresholds` even ones.
   * @defaultValue none
   */
  thresholds?: readonly number[] | undefined;
  /**
   * Finds an area for each label and averages them, instead of pooling all the labels.
   * @defaultValue `false`
   */
  multiLabel?: boolean | undefined;
  /**
   * How many labels an example has, with `multiLabel`.
   * @defaultValue none
   */
  numLabels?: Size | undefined;
  /**
   * How much each label counts.
   * @defaultValue none
   */
  labelWeights?: readonly number[] | undefined;
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
}
/** The options of `tf.metrics.binaryAccuracy`. */
export interface BinaryAccuracyMetricOptions {
  /**
   * The score above which a prediction is a yes.
   * @defaultValue `0.5`
   */
  threshold?: number | undefined;
}
/** The options of `tf.metrics.binaryCrossentropy`. */
export interface BinaryCrossentropyMetricOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
}
/** The options of `tf.metrics.binaryIou`. */
export interface BinaryIouMetricOptions {
  /**
   * The classes to average over.
   * @defaultValue `[0, 1]`
   */
  targetClassIds?: readonly number[] | undefined;
  /**
   * The score above which a prediction is a yes.
   * @defaultValue `0.5`
   */
  threshold?: number | undefined;
}
/** The options of `tf.metrics.categoricalCrossentropy`. */
export interface CategoricalCrossentropyMetricOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * Moves the labels this fraction of the way towards equal probabilities, against overconfidence.
   * @defaultValue `0`
   */
  labelSmoothing?: number | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.concordanceCorrelation`. */
export interface ConcordanceCorrelationMetricOptions {
  /**
   * The axis along which the vectors to compare lie.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.cosineSimilarity`. */
export interface CosineSimilarityMetricOptions {
  /**
   * The axis along which the vectors to compare lie.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.f1Score`. */
export interface F1ScoreMetricOptions<AverageArg extends 'micro' | 'macro' | 'weighted' | null = null> {
  /**
   * `'micro'` pools all classes, `'macro'` averages them, and `'weighted'` does so by their sizes. `null` reports each.
   * @defaultValue `null`
   */
  average?: AverageArg | undefined;
  /**
   * The score above which a prediction is a yes.
   * @defaultValue 0.5 for one output or for sigmoids. Otherwise each example's highest score is its yes
   */
  threshold?: number | undefined;
}
/** The options of `tf.metrics.fBetaScore`. */
export interface FBetaScoreMetricOptions<AverageArg extends 'micro' | 'macro' | 'weighted' | null = null> {
  /**
   * `'micro'` pools all classes, `'macro'` averages them, and `'weighted'` does so by their sizes. `null` reports each.
   * @defaultValue `null`
   */
  average?: AverageArg | undefined;
  /**
   * How many times as much recall counts as precision.
   * @defaultValue `1`
   */
  beta?: number | undefined;
  /**
   * The score above which a prediction is a yes.
   * @defaultValue 0.5 for one output or for sigmoids. Otherwise each example's highest score is its yes
   */
  threshold?: number | undefined;
}
/** The options of `tf.metrics.falseNegatives`. */
export interface FalseNegativesMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes. With a list, there is a result for each.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
}
/** The options of `tf.metrics.falsePositives`. */
export interface FalsePositivesMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes. With a list, there is a result for each.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
}
/** The options of `tf.metrics.iou`. */
export interface IouMetricOptions {
  /** How many classes there are. Each class id must be below it. */
  numClasses: Size;
  /** The classes to average over. */
  targetClassIds: readonly number[];
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * Whether the labels are class ids. Otherwise they are one-hot.
   * @defaultValue `true`
   */
  sparseYTrue?: boolean | undefined;
  /**
   * Whether the predictions are class ids. Otherwise they are scores, of which the highest counts.
   * @defaultValue `true`
   */
  sparseYPred?: boolean | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.mean`. */
export interface MeanMetricOptions {
  /** The numbers to take in from this batch. */
  values: Operand;
  /**
   * How much each of them counts.
   * @defaultValue none
   */
  weights?: Operand | undefined;
}
/** The options of `tf.metrics.meanIou`. */
export interface MeanIouMetricOptions {
  /** How many classes there are. Each class id must be below it. */
  numClasses: Size;
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * Whether the labels are class ids. Otherwise they are one-hot.
   * @defaultValue `true`
   */
  sparseYTrue?: boolean | undefined;
  /**
   * Whether the predictions are class ids. Otherwise they are scores, of which the highest counts.
   * @defaultValue `true`
   */
  sparseYPred?: boolean | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.oneHotIou`. */
export interface OneHotIouMetricOptions {
  /** How many classes there are. Each class id must be below it. */
  numClasses: Size;
  /** The classes to average over. */
  targetClassIds: readonly number[];
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * Whether the predictions are class ids. Otherwise they are scores, of which the highest counts.
   * @defaultValue `false`
   */
  sparseYPred?: boolean | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.oneHotMeanIou`. */
export interface OneHotMeanIouMetricOptions {
  /** How many classes there are. Each class id must be below it. */
  numClasses: Size;
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * Whether the predictions are class ids. Otherwise they are scores, of which the highest counts.
   * @defaultValue `false`
   */
  sparseYPred?: boolean | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.pearsonCorrelation`. */
export interface PearsonCorrelationMetricOptions {
  /**
   * The axis along which the vectors to compare lie.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.precision`. */
export interface PrecisionMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes, or a list with a result for each. With `topK` there is none unless given.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
  /**
   * Takes only this many of each example's highest scores for yeses.
   * @defaultValue none
   */
  topK?: number | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.precisionAtRecall`. */
export interface PrecisionAtRecallMetricOptions {
  /** The least share of the yeses that a threshold must find. */
  recall: number;
  /**
   * Tries only this many evenly spaced thresholds, as Keras does.
   * @defaultValue none, so that every score is a threshold
   */
  numThresholds?: Size | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.r2Score`. */
export interface R2ScoreMetricOptions<ClassAggregationArg extends 'uniform_average' | 'variance_weighted_average' | null = 'uniform_average'> {
  /**
   * Whether several outputs are averaged equally or by their variances. `null` reports each.
   * @defaultValue `'uniform_average'`
   */
  classAggregation?: ClassAggregationArg | undefined;
  /**
   * The number of input features, for the adjusted score. With 0 it isn't adjusted.
   * @defaultValue `0`
   */
  numRegressors?: Size | undefined;
}
/** The options of `tf.metrics.recall`. */
export interface RecallMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes, or a list with a result for each. With `topK` there is none unless given.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
  /**
   * Takes only this many of each example's highest scores for yeses.
   * @defaultValue none
   */
  topK?: number | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.recallAtPrecision`. */
export interface RecallAtPrecisionMetricOptions {
  /** The least precision that a threshold must have. */
  precision: number;
  /**
   * Tries only this many evenly spaced thresholds, as Keras does.
   * @defaultValue none, so that every score is a threshold
   */
  numThresholds?: Size | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.sensitivityAtSpecificity`. */
export interface SensitivityAtSpecificityMetricOptions {
  /** The least share of the noes that a threshold must reject. */
  specificity: number;
  /**
   * Tries only this many evenly spaced thresholds, as Keras does.
   * @defaultValue none, so that every score is a threshold
   */
  numThresholds?: Size | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.sparseCategoricalCrossentropy`. */
export interface SparseCategoricalCrossentropyMetricOptions {
  /**
   * Takes the predictions for raw scores, as a last layer without an activation gives them, instead of probabilities.
   * @defaultValue `false`
   */
  fromLogits?: boolean | undefined;
  /**
   * A class id whose examples or pixels are left out, such as that of padding.
   * @defaultValue none
   */
  ignoreClass?: number | undefined;
  /**
   * The axis that holds the classes.
   * @defaultValue `-1`
   */
  axis?: number | undefined;
}
/** The options of `tf.metrics.sparseTopKCategoricalAccuracy`. */
export interface SparseTopKCategoricalAccuracyMetricOptions {
  /**
   * How many of the highest scores may hold the right class.
   * @defaultValue `5`
   */
  k?: Size | undefined;
  /**
   * Takes the predictions for class ids, the best first, instead of scores.
   * @defaultValue `false`
   */
  fromSortedIds?: boolean | undefined;
}
/** The options of `tf.metrics.specificityAtSensitivity`. */
export interface SpecificityAtSensitivityMetricOptions {
  /** The least share of the yeses that a threshold must find. */
  sensitivity: number;
  /**
   * Tries only this many evenly spaced thresholds, as Keras does.
   * @defaultValue none, so that every score is a threshold
   */
  numThresholds?: Size | undefined;
  /**
   * Measures only this class along the last axis.
   * @defaultValue none
   */
  classId?: number | undefined;
}
/** The options of `tf.metrics.sum`. */
export interface SumMetricOptions {
  /** The numbers to take in from this batch. */
  values: Operand;
  /**
   * How much each of them counts.
   * @defaultValue none
   */
  weights?: Operand | undefined;
}
/** The options of `tf.metrics.topKCategoricalAccuracy`. */
export interface TopKCategoricalAccuracyMetricOptions {
  /**
   * How many of the highest scores may hold the right class.
   * @defaultValue `5`
   */
  k?: Size | undefined;
}
/** The options of `tf.metrics.trueNegatives`. */
export interface TrueNegativesMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes. With a list, there is a result for each.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
}
/** The options of `tf.metrics.truePositives`. */
export interface TruePositivesMetricOptions<ThresholdsArg extends number | readonly number[] = number> {
  /**
   * The score above which a prediction is a yes. With a list, there is a result for each.
   * @defaultValue `0.5`
   */
  thresholds?: ThresholdsArg | undefined;
}
/** The options of `tf.nn.avgPool`. */
export interface NnAvgPoolOptions {
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.avgPool1d`. */
export interface NnAvgPool1dOptions {
  /** @defaultValue `'NWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.avgPool2d`. */
export interface NnAvgPool2dOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.avgPool3d`. */
export interface NnAvgPool3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.biasAdd`. */
export interface NnBiasAddOptions {
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv1d`. */
export interface NnConv1dOptions {
  /** @defaultValue `'NWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv1dTranspose`. */
export interface NnConv1dTransposeOptions {
  /** @defaultValue `'SAME'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue `'NWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv2d`. */
export interface NnConv2dOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv2dTranspose`. */
export interface NnConv2dTransposeOptions {
  /** @defaultValue `'SAME'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv3d`. */
export interface NnConv3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.conv3dTranspose`. */
export interface NnConv3dTransposeOptions {
  /** @defaultValue `'SAME'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.convTranspose`. */
export interface NnConvTransposeOptions {
  /** @defaultValue `'SAME'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.convolution`. */
export interface NnConvolutionOptions {
  /** @defaultValue 1 on each axis */
  strides?: number | readonly number[] | undefined;
  /** @defaultValue `'VALID'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.crelu`. */
export interface NnCreluOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.ctcBeamSearchDecoder`. */
export interface NnCtcBeamSearchDecoderOptions<TopPathsArg extends number = number> {
  /** @defaultValue `100` */
  beamWidth?: Size | undefined;
  /** @defaultValue `1` */
  topPaths?: TopPathsArg | undefined;
}
/** The options of `tf.nn.ctcGreedyDecoder`. */
export interface NnCtcGreedyDecoderOptions {
  /** @defaultValue `true` */
  mergeRepeated?: boolean | undefined;
  /** @defaultValue the last class */
  blankIndex?: number | undefined;
}
/** The options of `tf.nn.ctcLoss`. */
export interface NnCtcLossOptions {
  /** @defaultValue `true` */
  logitsTimeMajor?: boolean | undefined;
  /** @defaultValue 0 for dense labels. Sparse ones need it to be given */
  blankIndex?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.depthToSpace`. */
export interface NnDepthToSpaceOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.depthwiseConv2d`. */
export interface NnDepthwiseConv2dOptions {
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.depthwiseConv2dBackpropFilter`. */
export interface NnDepthwiseConv2dBackpropFilterOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.depthwiseConv2dBackpropInput`. */
export interface NnDepthwiseConv2dBackpropInputOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.dropout`. */
export interface NnDropoutOptions {
  /**
   * The shape of the random mask. An axis of size 1 has the same choice all along it.
   * @defaultValue the input's shape
   */
  noiseShape?: Shape | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.embeddingLookup`. */
export interface NnEmbeddingLookupOptions {
  /** @defaultValue none */
  maxNorm?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.embeddingLookupSparse`. */
export interface NnEmbeddingLookupSparseOptions {
  /** @defaultValue `'mean'` */
  combiner?: 'sum' | 'mean' | 'sqrtn' | undefined;
  /** @defaultValue none */
  maxNorm?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.gelu`. */
export interface NnGeluOptions {
  /** @defaultValue `false` */
  approximate?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.isotonicRegression`. */
export interface NnIsotonicRegressionOptions {
  /** @defaultValue `true` */
  decreasing?: boolean | undefined;
  /** @defaultValue `-1` */
  axis?: number | undefined;
}
/** The options of `tf.nn.leakyRelu`. */
export interface NnLeakyReluOptions {
  /** @defaultValue `0.2` */
  alpha?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.localResponseNormalization`. */
export interface NnLocalResponseNormalizationOptions {
  /** @defaultValue `5` */
  depthRadius?: Size | undefined;
  /** @defaultValue `1` */
  bias?: number | undefined;
  /** @defaultValue `1` */
  alpha?: number | undefined;
  /** @defaultValue `0.5` */
  beta?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.logPoissonLoss`. */
export interface NnLogPoissonLossOptions {
  /** @defaultValue `false` */
  computeFullLoss?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.maxPool`. */
export interface NnMaxPoolOptions {
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.maxPool1d`. */
export interface NnMaxPool1dOptions {
  /** @defaultValue `'NWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.maxPool2d`. */
export interface NnMaxPool2dOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.maxPool3d`. */
export interface NnMaxPool3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.maxPoolWithArgmax`. */
export interface NnMaxPoolWithArgmaxOptions<OutputDtypeArg extends DType = 'int64'> {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `'int64'` */
  outputDtype?: OutputDtypeArg | undefined;
  /** @defaultValue `false` */
  includeBatchInIndex?: boolean | undefined;
}
/** The options of `tf.nn.moments`. */
export interface NnMomentsOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
}
/** The options of `tf.nn.nceLoss`. */
export interface NnNceLossOptions {
  /** @defaultValue `1` */
  numTrue?: Size | undefined;
  /** @defaultValue `false` */
  removeAccidentalHits?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.pool`. */
export interface NnPoolOptions {
  /** @defaultValue 1 on each axis */
  strides?: number | readonly number[] | undefined;
  /** @defaultValue `'VALID'` */
  padding?: 'SAME' | 'VALID' | readonly (readonly number[])[] | undefined;
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.safeEmbeddingLookupSparse`. */
export interface NnSafeEmbeddingLookupSparseOptions {
  /** @defaultValue none */
  sparseWeights?: GraphSparseTensor | undefined;
  /** @defaultValue `'mean'` */
  combiner?: 'sum' | 'mean' | 'sqrtn' | undefined;
  /** @defaultValue none */
  defaultId?: Operand<IntDType> | undefined;
  /** @defaultValue none */
  maxNorm?: Operand<FloatDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.sampledSoftmaxLoss`. */
export interface NnSampledSoftmaxLossOptions {
  /** @defaultValue `1` */
  numTrue?: Size | undefined;
  /** @defaultValue `true` */
  removeAccidentalHits?: boolean | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.separableConv2d`. */
export interface NnSeparableConv2dOptions {
  /** @defaultValue channels last */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue 1 on each axis */
  dilations?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.silu`. */
export interface NnSiluOptions {
  /** @defaultValue `1` */
  beta?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.softmaxCrossEntropyWithLogits`. */
export interface NnSoftmaxCrossEntropyWithLogitsOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.spaceToDepth`. */
export interface NnSpaceToDepthOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.nn.sufficientStatistics`. */
export interface NnSufficientStatisticsOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
}
/** The options of `tf.nn.weightedMoments`. */
export interface NnWeightedMomentsOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
}
/** The options of `tf.optimizers.adadelta`. */
export interface AdadeltaOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running means of squares is kept at each step.
   * @defaultValue `0.95`
   */
  rho?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.adafactor`. */
export interface AdafactorOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * The power of the step's number that gives the weight of a new squared gradient. It is negative.
   * @defaultValue `-0.8`
   */
  beta2Decay?: number | undefined;
  /**
   * A small number added to the squared gradients.
   * @defaultValue `1e-30`
   */
  epsilon1?: number | undefined;
  /**
   * The least scale that a tensor's weights are taken to have, so that those near 0 still move.
   * @defaultValue `0.001`
   */
  epsilon2?: number | undefined;
  /**
   * The largest root mean square that an update may have, before the rate is applied.
   * @defaultValue `1`
   */
  clipThreshold?: number | undefined;
  /**
   * Keeps the rate at or below the inverse root of the step's number.
   * @defaultValue `true`
   */
  relativeStep?: boolean | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.adagrad`. */
export interface AdagradOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * Where each sum of squared gradients starts. A larger one makes the first steps smaller.
   * @defaultValue `0.1`
   */
  initialAccumulatorValue?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.adam`. */
export interface AdamOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running mean of the gradient is kept at each step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the running mean of the squared gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Divides by the largest mean square so far, instead of the current one.
   * @defaultValue `false`
   */
  amsgrad?: boolean | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.adamW`. */
export interface AdamWOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue `0.004`
   */
  weightDecay?: number | undefined;
  /**
   * How much of the running mean of the gradient is kept at each step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the running mean of the squared gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Divides by the largest mean square so far, instead of the current one.
   * @defaultValue `false`
   */
  amsgrad?: boolean | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.adamax`. */
export interface AdamaxOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running mean of the gradient is kept at each step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the largest recent gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.ftrl`. */
export interface FtrlOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * The power of the summed squared gradients that scales the rate. It is at most 0, which keeps the rate fixed.
   * @defaultValue `-0.5`
   */
  learningRatePower?: number | undefined;
  /**
   * Where each sum of squared gradients starts. A larger one makes the first steps smaller.
   * @defaultValue `0.1`
   */
  initialAccumulatorValue?: number | undefined;
  /**
   * The L1 penalty. A larger one brings more weights to exactly 0.
   * @defaultValue `0`
   */
  l1RegularizationStrength?: number | undefined;
  /**
   * The L2 penalty that steadies the steps.
   * @defaultValue `0`
   */
  l2RegularizationStrength?: number | undefined;
  /**
   * An L2 penalty on the size of the weights, added to their gradients.
   * @defaultValue `0`
   */
  l2ShrinkageRegularizationStrength?: number | undefined;
  /**
   * A number added to the divisor of each weight's rate, which damps its first steps.
   * @defaultValue `0`
   */
  beta?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.lamb`. */
export interface LambOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running mean of the gradient is kept at each step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the running mean of the squared gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.lion`. */
export interface LionOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * The momentum's share against the new gradient, in the mix whose sign is the step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the momentum is kept at each step.
   * @defaultValue `0.99`
   */
  beta2?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.muon`. */
export interface MuonOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * `beta1` for the weights that AdamW trains.
   * @defaultValue `0.9`
   */
  adamBeta1?: number | undefined;
  /**
   * `beta2` for the weights that AdamW trains.
   * @defaultValue `0.999`
   */
  adamBeta2?: number | undefined;
  /**
   * `weightDecay` for the weights that AdamW trains.
   * @defaultValue `0.004`
   */
  adamWeightDecay?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue `0.004`
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * Leaves embedding tables to AdamW.
   * @defaultValue `true`
   */
  excludeEmbeddings?: boolean | undefined;
  /**
   * The linear coefficient of the Newton-Schulz polynomial that orthogonalizes an update.
   * @defaultValue `3.4445`
   */
  muonA?: number | undefined;
  /**
   * The cubic coefficient of the Newton-Schulz polynomial that orthogonalizes an update.
   * @defaultValue `-4.775`
   */
  muonB?: number | undefined;
  /**
   * The fifth-power coefficient of the Newton-Schulz polynomial that orthogonalizes an update.
   * @defaultValue `2.0315`
   */
  muonC?: number | undefined;
  /**
   * What the learning rate is multiplied by for the weights that AdamW trains.
   * @defaultValue `1`
   */
  adamLrRatio?: number | undefined;
  /**
   * How much of the step before is carried into the next.
   * @defaultValue `0.95`
   */
  momentum?: number | undefined;
  /**
   * How many Newton-Schulz rounds orthogonalize each update.
   * @defaultValue `5`
   */
  nsSteps?: Size | undefined;
  /**
   * Applies the momentum one step ahead. It needs a `momentum`.
   * @defaultValue `true`
   */
  nesterov?: boolean | undefined;
  /**
   * The root mean square that updates are scaled to, so that a rate tuned for AdamW fits.
   * @defaultValue `0.2`
   */
  rmsRate?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.nadam`. */
export interface NadamOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running mean of the gradient is kept at each step.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the running mean of the squared gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.rmsprop`. */
export interface RmspropOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.001`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the running means of squares is kept at each step.
   * @defaultValue `0.9`
   */
  rho?: number | undefined;
  /**
   * How much of the step before is carried into the next.
   * @defaultValue `0`
   */
  momentum?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-7`
   */
  epsilon?: number | undefined;
  /**
   * Divides by the gradient's standard deviation, instead of its root mean square.
   * @defaultValue `false`
   */
  centered?: boolean | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.sgd`. */
export interface SgdOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.01`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * How much of the step before is carried into the next.
   * @defaultValue `0`
   */
  momentum?: number | undefined;
  /**
   * Applies the momentum one step ahead. It needs a `momentum`.
   * @defaultValue `false`
   */
  nesterov?: boolean | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.optimizers.scheduleFreeAdamW`. */
export interface ScheduleFreeAdamWOptions {
  /**
   * How large the steps are: a number, one of `tf.schedules`, or a scalar tensor.
   * @defaultValue `0.0025`
   */
  learningRate?: number | LearningRateSchedule | Operand<FloatDType> | undefined;
  /**
   * Where the weight lies between the latest step, at 0, and the mean of all steps, at 1.
   * @defaultValue `0.9`
   */
  beta1?: number | undefined;
  /**
   * How much of the running mean of the squared gradient is kept at each step.
   * @defaultValue `0.999`
   */
  beta2?: number | undefined;
  /**
   * A small number that keeps the divisor above 0.
   * @defaultValue `1e-8`
   */
  epsilon?: number | undefined;
  /**
   * Over how many steps the rate rises from 0 at the start.
   * @defaultValue `0`
   */
  warmupSteps?: Size | undefined;
  /**
   * Shrinks each weight at each step by this fraction times the learning rate.
   * @defaultValue none
   */
  weightDecay?: number | undefined;
  /**
   * Shrinks each weight tensor's gradient to at most this norm.
   * @defaultValue none
   */
  clipnorm?: number | undefined;
  /**
   * Clamps each number of the gradients to within this distance of 0.
   * @defaultValue none
   */
  clipvalue?: number | undefined;
  /**
   * Shrinks all the gradients by one factor, to at most this joint norm.
   * @defaultValue none
   */
  globalClipnorm?: number | undefined;
  /**
   * Keeps a moving average of the weights, which an estimator uses whenever it is not training.
   * @defaultValue `false`
   */
  useEma?: boolean | undefined;
  /**
   * How much of the moving average is kept at each step, with `useEma`.
   * @defaultValue `0.99`
   */
  emaMomentum?: number | undefined;
  /**
   * Replaces the weights by their moving average after every so many steps, with `useEma`.
   * @defaultValue none
   */
  emaOverwriteFrequency?: number | undefined;
  /**
   * Multiplies the loss by this and divides the gradients again, so that small ones survive in 16 bits.
   * @defaultValue none
   */
  lossScaleFactor?: number | undefined;
  /**
   * Updates only once in this many steps, by their mean gradient, to imitate a larger batch.
   * @defaultValue none
   */
  gradientAccumulationSteps?: number | undefined;
  /**
   * The state is saved under `optimizer/NAME/`.
   * @defaultValue the optimizer's kind
   */
  name?: string | undefined;
}
/** The options of `tf.random.categorical`. */
export interface RandomCategoricalOptions<DtypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.foldIn`. */
export interface RandomFoldInOptions {
  /** @defaultValue `'auto_select'` */
  alg?: 'auto_select' | 'philox' | 'threefry' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.gamma`. */
export interface RandomGammaOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `1` */
  beta?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.normal`. */
export interface RandomNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  mean?: Operand | undefined;
  /** @defaultValue `1` */
  stddev?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.poisson`. */
export interface RandomPoissonOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.shuffle`. */
export interface RandomShuffleOptions {
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.split`. */
export interface RandomSplitOptions {
  /** @defaultValue `2` */
  num?: Size | undefined;
  /** @defaultValue `'auto_select'` */
  alg?: 'auto_select' | 'philox' | 'threefry' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessBinomial`. */
export interface RandomStatelessBinomialOptions<OutputDtypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outputDtype?: OutputDtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessCategorical`. */
export interface RandomStatelessCategoricalOptions<DtypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessGamma`. */
export interface RandomStatelessGammaOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `1` */
  beta?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessNormal`. */
export interface RandomStatelessNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  mean?: Operand | undefined;
  /** @defaultValue `1` */
  stddev?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /** @defaultValue `'auto_select'` */
  alg?: 'auto_select' | 'philox' | 'threefry' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessParameterizedTruncatedNormal`. */
export interface RandomStatelessParameterizedTruncatedNormalOptions<D extends DType = 'float32'> {
  /** @defaultValue `0` */
  means?: Operand<D> | undefined;
  /** @defaultValue `1` */
  stddevs?: Operand<D> | undefined;
  /** @defaultValue `-2` */
  minvals?: Operand<D> | undefined;
  /** @defaultValue `2` */
  maxvals?: Operand<D> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessPoisson`. */
export interface RandomStatelessPoissonOptions<DtypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessTruncatedNormal`. */
export interface RandomStatelessTruncatedNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  mean?: Operand | undefined;
  /** @defaultValue `1` */
  stddev?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /** @defaultValue `'auto_select'` */
  alg?: 'auto_select' | 'philox' | 'threefry' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.statelessUniform`. */
export interface RandomStatelessUniformOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  minval?: Operand | undefined;
  /** @defaultValue 1 for floats */
  maxval?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /** @defaultValue `'auto_select'` */
  alg?: 'auto_select' | 'philox' | 'threefry' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.truncatedNormal`. */
export interface RandomTruncatedNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  mean?: Operand | undefined;
  /** @defaultValue `1` */
  stddev?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.random.uniform`. */
export interface RandomUniformOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `0` */
  minval?: Operand | undefined;
  /** @defaultValue 1 for floats */
  maxval?: Operand | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Takes the place of the model's seed for these random numbers.
   * @defaultValue the model's seed
   */
  seed?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.all`. */
export interface RawAllOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.angle`. */
export interface RawAngleOptions<ToutArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  tout?: ToutArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.any`. */
export interface RawAnyOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.approxTopK`. */
export interface RawApproxTopKOptions {
  /** @defaultValue `-1` */
  reductionDimension?: Size | undefined;
  /** @defaultValue `0.95` */
  recallTarget?: number | undefined;
  /** @defaultValue `true` */
  isMaxK?: boolean | undefined;
  /** @defaultValue `-1` */
  reductionInputSizeOverride?: Size | undefined;
  /** @defaultValue `true` */
  aggregateToTopk?: boolean | undefined;
}
/** The options of `tf.raw.approximateEqual`. */
export interface RawApproximateEqualOptions {
  /** @defaultValue `1e-5` */
  tolerance?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.argMax`. */
export interface RawArgMaxOptions<OutputTypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.argMin`. */
export interface RawArgMinOptions<OutputTypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.asString`. */
export interface RawAsStringOptions {
  /** @defaultValue `-1` */
  precision?: Size | undefined;
  /** @defaultValue `false` */
  scientific?: boolean | undefined;
  /** @defaultValue `false` */
  shortest?: boolean | undefined;
  /** @defaultValue `-1` */
  width?: Size | undefined;
  /** @defaultValue `''` */
  fill?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.audioSpectrogram`. */
export interface RawAudioSpectrogramOptions {
  /** @defaultValue `false` */
  magnitudeSquared?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.avgPool`. */
export interface RawAvgPoolOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.avgPool3d`. */
export interface RawAvgPool3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.avgPool3dGrad`. */
export interface RawAvgPool3dGradOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.avgPoolGrad`. */
export interface RawAvgPoolGradOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.bandedTriangularSolve`. */
export interface RawBandedTriangularSolveOptions {
  /** @defaultValue `true` */
  lower?: boolean | undefined;
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.batchMatMul`. */
export interface RawBatchMatMulOptions {
  /** @defaultValue `false` */
  adjX?: boolean | undefined;
  /** @defaultValue `false` */
  adjY?: boolean | undefined;
  /** @defaultValue `false` */
  gradX?: boolean | undefined;
  /** @defaultValue `false` */
  gradY?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.batchMatMulV2`. */
export interface RawBatchMatMulV2Options {
  /** @defaultValue `false` */
  adjX?: boolean | undefined;
  /** @defaultValue `false` */
  adjY?: boolean | undefined;
  /** @defaultValue `false` */
  gradX?: boolean | undefined;
  /** @defaultValue `false` */
  gradY?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.batchMatMulV3`. */
export interface RawBatchMatMulV3Options {
  /** @defaultValue `false` */
  adjX?: boolean | undefined;
  /** @defaultValue `false` */
  adjY?: boolean | undefined;
  /** @defaultValue `false` */
  gradX?: boolean | undefined;
  /** @defaultValue `false` */
  gradY?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.biasAdd`. */
export interface RawBiasAddOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.biasAddGrad`. */
export interface RawBiasAddGradOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.blockLstm`. */
export interface RawBlockLstmOptions {
  /** @defaultValue `1` */
  forgetBias?: number | undefined;
  /** @defaultValue `3` */
  cellClip?: number | undefined;
  /** @defaultValue `false` */
  usePeephole?: boolean | undefined;
}
/** The options of `tf.raw.blockLstmV2`. */
export interface RawBlockLstmV2Options {
  /** @defaultValue `0` */
  cellClip?: number | undefined;
  /** @defaultValue `false` */
  usePeephole?: boolean | undefined;
}
/** The options of `tf.raw.ctcBeamSearchDecoder`. */
export interface RawCtcBeamSearchDecoderOptions {
  /** @defaultValue `true` */
  mergeRepeated?: boolean | undefined;
}
/** The options of `tf.raw.ctcGreedyDecoder`. */
export interface RawCtcGreedyDecoderOptions {
  /** @defaultValue `false` */
  mergeRepeated?: boolean | undefined;
  /** @defaultValue `-1` */
  blankIndex?: Size | undefined;
}
/** The options of `tf.raw.ctcLoss`. */
export interface RawCtcLossOptions {
  /** @defaultValue `false` */
  preprocessCollapseRepeated?: boolean | undefined;
  /** @defaultValue `true` */
  ctcMergeRepeated?: boolean | undefined;
  /** @defaultValue `false` */
  ignoreLongerOutputsThanInputs?: boolean | undefined;
}
/** The options of `tf.raw.ctcLossV2`. */
export interface RawCtcLossV2Options {
  /** @defaultValue `false` */
  preprocessCollapseRepeated?: boolean | undefined;
  /** @defaultValue `true` */
  ctcMergeRepeated?: boolean | undefined;
  /** @defaultValue `false` */
  ignoreLongerOutputsThanInputs?: boolean | undefined;
}
/** The options of `tf.raw.cast`. */
export interface RawCastOptions {
  /** @defaultValue `false` */
  truncate?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.combinedNonMaxSuppression`. */
export interface RawCombinedNonMaxSuppressionOptions {
  /** @defaultValue `false` */
  padPerClass?: boolean | undefined;
  /** @defaultValue `true` */
  clipBoxes?: boolean | undefined;
}
/** The options of `tf.raw.complex`. */
export interface RawComplexOptions<ToutArg extends DType = 'complex64'> {
  /** @defaultValue `'complex64'` */
  tout?: ToutArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.complexAbs`. */
export interface RawComplexAbsOptions<ToutArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  tout?: ToutArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.computeAccidentalHits`. */
export interface RawComputeAccidentalHitsOptions {
  /** @defaultValue `0` */
  seed?: Size | undefined;
  /** @defaultValue `0` */
  seed2?: Size | undefined;
}
/** The options of `tf.raw.conv`. */
export interface RawConvOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'CHANNELS_LAST'` */
  dataFormat?: 'CHANNELS_FIRST' | 'CHANNELS_LAST' | undefined;
  /** @defaultValue `[]` */
  dilations?: readonly Size[] | undefined;
  /** @defaultValue `1` */
  batchDims?: Size | undefined;
  /** @defaultValue `1` */
  groups?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv2d`. */
export interface RawConv2dOptions {
  /** @defaultValue `true` */
  useCudnnOnGpu?: boolean | undefined;
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv2dBackpropFilter`. */
export interface RawConv2dBackpropFilterOptions {
  /** @defaultValue `true` */
  useCudnnOnGpu?: boolean | undefined;
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv2dBackpropFilterV2`. */
export interface RawConv2dBackpropFilterV2Options {
  /** @defaultValue `true` */
  useCudnnOnGpu?: boolean | undefined;
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv2dBackpropInput`. */
export interface RawConv2dBackpropInputOptions {
  /** @defaultValue `true` */
  useCudnnOnGpu?: boolean | undefined;
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv2dBackpropInputV2`. */
export interface RawConv2dBackpropInputV2Options {
  /** @defaultValue `true` */
  useCudnnOnGpu?: boolean | undefined;
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv3d`. */
export interface RawConv3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv3dBackpropFilterV2`. */
export interface RawConv3dBackpropFilterV2Options {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.conv3dBackpropInputV2`. */
export interface RawConv3dBackpropInputV2Options {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cropAndResize`. */
export interface RawCropAndResizeOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | 'nearest' | undefined;
  /** @defaultValue `0` */
  extrapolationValue?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cropAndResizeGradBoxes`. */
export interface RawCropAndResizeGradBoxesOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cropAndResizeGradImage`. */
export interface RawCropAndResizeGradImageOptions {
  /** @defaultValue `'bilinear'` */
  method?: 'bilinear' | 'nearest' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cumprod`. */
export interface RawCumprodOptions {
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cumsum`. */
export interface RawCumsumOptions {
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.cumulativeLogsumexp`. */
export interface RawCumulativeLogsumexpOptions {
  /**
   * Leaves each element out of its own result.
   * @defaultValue `false`
   */
  exclusive?: boolean | undefined;
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.dataFormatDimMap`. */
export interface RawDataFormatDimMapOptions {
  /** @defaultValue `'NHWC'` */
  srcFormat?: string | undefined;
  /** @defaultValue `'NCHW'` */
  dstFormat?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.dataFormatVecPermute`. */
export interface RawDataFormatVecPermuteOptions {
  /** @defaultValue `'NHWC'` */
  srcFormat?: string | undefined;
  /** @defaultValue `'NCHW'` */
  dstFormat?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeAndCropJpeg`. */
export interface RawDecodeAndCropJpegOptions {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `1` */
  ratio?: Size | undefined;
  /** @defaultValue `true` */
  fancyUpscaling?: boolean | undefined;
  /** @defaultValue `false` */
  tryRecoverTruncated?: boolean | undefined;
  /** @defaultValue `1` */
  acceptableFraction?: number | undefined;
  /** @defaultValue `''` */
  dctMethod?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeBmp`. */
export interface RawDecodeBmpOptions {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeCsv`. */
export interface RawDecodeCsvOptions {
  /** @defaultValue `','` */
  fieldDelim?: string | undefined;
  /** @defaultValue `true` */
  useQuoteDelim?: boolean | undefined;
  /** @defaultValue `''` */
  naValue?: string | undefined;
  /** @defaultValue `[]` */
  selectCols?: readonly Size[] | undefined;
}
/** The options of `tf.raw.decodeCompressed`. */
export interface RawDecodeCompressedOptions {
  /** @defaultValue `''` */
  compressionType?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeImage`. */
export interface RawDecodeImageOptions<DtypeArg extends DType = 'uint8'> {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /** @defaultValue `true` */
  expandAnimations?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeJpeg`. */
export interface RawDecodeJpegOptions {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `1` */
  ratio?: Size | undefined;
  /** @defaultValue `true` */
  fancyUpscaling?: boolean | undefined;
  /** @defaultValue `false` */
  tryRecoverTruncated?: boolean | undefined;
  /** @defaultValue `1` */
  acceptableFraction?: number | undefined;
  /** @defaultValue `''` */
  dctMethod?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeJxl`. */
export interface RawDecodeJxlOptions<DtypeArg extends DType = 'uint8'> {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodePaddedRaw`. */
export interface RawDecodePaddedRawOptions {
  /** @defaultValue `true` */
  littleEndian?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodePng`. */
export interface RawDecodePngOptions<DtypeArg extends DType = 'uint8'> {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeRaw`. */
export interface RawDecodeRawOptions {
  /** @defaultValue `true` */
  littleEndian?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.decodeWav`. */
export interface RawDecodeWavOptions {
  /** @defaultValue `-1` */
  desiredChannels?: Size | undefined;
  /** @defaultValue `-1` */
  desiredSamples?: Size | undefined;
}
/** The options of `tf.raw.decodeWebp`. */
export interface RawDecodeWebpOptions<DtypeArg extends DType = 'uint8'> {
  /** @defaultValue `0` */
  channels?: Size | undefined;
  /** @defaultValue `'uint8'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.denseBincount`. */
export interface RawDenseBincountOptions {
  /** @defaultValue `false` */
  binaryOutput?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.denseCountSparseOutput`. */
export interface RawDenseCountSparseOutputOptions {
  /** @defaultValue `-1` */
  minlength?: Size | undefined;
  /** @defaultValue `-1` */
  maxlength?: Size | undefined;
}
/** The options of `tf.raw.denseToDenseSetOperation`. */
export interface RawDenseToDenseSetOperationOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
}
/** The options of `tf.raw.denseToSparseSetOperation`. */
export interface RawDenseToSparseSetOperationOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
}
/** The options of `tf.raw.depthToSpace`. */
export interface RawDepthToSpaceOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NCHW_VECT_C' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.depthwiseConv2dNative`. */
export interface RawDepthwiseConv2dNativeOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.depthwiseConv2dNativeBackpropFilter`. */
export interface RawDepthwiseConv2dNativeBackpropFilterOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.depthwiseConv2dNativeBackpropInput`. */
export interface RawDepthwiseConv2dNativeBackpropInputOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `[1, 1, 1, 1]` */
  dilations?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.editDistance`. */
export interface RawEditDistanceOptions {
  /** @defaultValue `true` */
  normalize?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.eig`. */
export interface RawEigOptions {
  /** @defaultValue `true` */
  computeV?: boolean | undefined;
}
/** The options of `tf.raw.encodeBase64`. */
export interface RawEncodeBase64Options {
  /** @defaultValue `false` */
  pad?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.encodeJpeg`. */
export interface RawEncodeJpegOptions {
  /** @defaultValue none */
  format?: '' | 'grayscale' | 'rgb' | undefined;
  /** @defaultValue `95` */
  quality?: Size | undefined;
  /** @defaultValue `false` */
  progressive?: boolean | undefined;
  /** @defaultValue `false` */
  optimizeSize?: boolean | undefined;
  /** @defaultValue `true` */
  chromaDownsampling?: boolean | undefined;
  /** @defaultValue `'in'` */
  densityUnit?: 'in' | 'cm' | undefined;
  /** @defaultValue `300` */
  xDensity?: Size | undefined;
  /** @defaultValue `300` */
  yDensity?: Size | undefined;
  /** @defaultValue `''` */
  xmpMetadata?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.encodePng`. */
export interface RawEncodePngOptions {
  /** @defaultValue `-1` */
  compression?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.equal`. */
export interface RawEqualOptions {
  /** @defaultValue `true` */
  incompatibleShapeError?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.euclideanNorm`. */
export interface RawEuclideanNormOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.extractJpegShape`. */
export interface RawExtractJpegShapeOptions<OutputTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outputType?: OutputTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxArgs`. */
export interface RawFakeQuantWithMinMaxArgsOptions {
  /** @defaultValue `-6` */
  min?: number | undefined;
  /** @defaultValue `6` */
  max?: number | undefined;
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxArgsGradient`. */
export interface RawFakeQuantWithMinMaxArgsGradientOptions {
  /** @defaultValue `-6` */
  min?: number | undefined;
  /** @defaultValue `6` */
  max?: number | undefined;
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxVars`. */
export interface RawFakeQuantWithMinMaxVarsOptions {
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxVarsGradient`. */
export interface RawFakeQuantWithMinMaxVarsGradientOptions {
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxVarsPerChannel`. */
export interface RawFakeQuantWithMinMaxVarsPerChannelOptions {
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.fakeQuantWithMinMaxVarsPerChannelGradient`. */
export interface RawFakeQuantWithMinMaxVarsPerChannelGradientOptions {
  /** @defaultValue `8` */
  numBits?: Size | undefined;
  /** @defaultValue `false` */
  narrowRange?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNorm`. */
export interface RawFusedBatchNormOptions {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `1` */
  exponentialAvgFactor?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNormGrad`. */
export interface RawFusedBatchNormGradOptions {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNormGradV2`. */
export interface RawFusedBatchNormGradV2Options {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNormGradV3`. */
export interface RawFusedBatchNormGradV3Options {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNormV2`. */
export interface RawFusedBatchNormV2Options {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `1` */
  exponentialAvgFactor?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedBatchNormV3`. */
export interface RawFusedBatchNormV3Options {
  /** @defaultValue `0.0001` */
  epsilon?: number | undefined;
  /** @defaultValue `1` */
  exponentialAvgFactor?: number | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW' | undefined;
  /** @defaultValue `true` */
  isTraining?: boolean | undefined;
}
/** The options of `tf.raw.fusedResizeAndPadConv2d`. */
export interface RawFusedResizeAndPadConv2dOptions {
  /** @defaultValue `false` */
  resizeAlignCorners?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.gather`. */
export interface RawGatherOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.gatherNd`. */
export interface RawGatherNdOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.gatherV2`. */
export interface RawGatherV2Options {
  /** @defaultValue `0` */
  batchDims?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.generateBoundingBoxProposals`. */
export interface RawGenerateBoundingBoxProposalsOptions {
  /** @defaultValue `300` */
  postNmsTopn?: Size | undefined;
}
/** The options of `tf.raw.histogramFixedWidth`. */
export interface RawHistogramFixedWidthOptions<DtypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.irfft`. */
export interface RawIrfftOptions<TrealArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  treal?: TrealArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.irfft2d`. */
export interface RawIrfft2dOptions<TrealArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  treal?: TrealArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.irfft3d`. */
export interface RawIrfft3dOptions<TrealArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  treal?: TrealArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.irfftnd`. */
export interface RawIrfftndOptions<TrealArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  treal?: TrealArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.imag`. */
export interface RawImagOptions<ToutArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  tout?: ToutArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.imageProjectiveTransformV2`. */
export interface RawImageProjectiveTransformV2Options {
  /** @defaultValue `'CONSTANT'` */
  fillMode?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.imageProjectiveTransformV3`. */
export interface RawImageProjectiveTransformV3Options {
  /** @defaultValue `'CONSTANT'` */
  fillMode?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.isotonicRegression`. */
export interface RawIsotonicRegressionOptions<OutputDtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  outputDtype?: OutputDtypeArg | undefined;
}
/** The options of `tf.raw.lrn`. */
export interface RawLrnOptions {
  /** @defaultValue `5` */
  depthRadius?: Size | undefined;
  /** @defaultValue `1` */
  bias?: number | undefined;
  /** @defaultValue `1` */
  alpha?: number | undefined;
  /** @defaultValue `0.5` */
  beta?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.lrnGrad`. */
export interface RawLrnGradOptions {
  /** @defaultValue `5` */
  depthRadius?: Size | undefined;
  /** @defaultValue `1` */
  bias?: number | undefined;
  /** @defaultValue `1` */
  alpha?: number | undefined;
  /** @defaultValue `0.5` */
  beta?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.lstmBlockCell`. */
export interface RawLstmBlockCellOptions {
  /** @defaultValue `1` */
  forgetBias?: number | undefined;
  /** @defaultValue `3` */
  cellClip?: number | undefined;
  /** @defaultValue `false` */
  usePeephole?: boolean | undefined;
}
/** The options of `tf.raw.leakyRelu`. */
export interface RawLeakyReluOptions {
  /** @defaultValue `0.2` */
  alpha?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.leakyReluGrad`. */
export interface RawLeakyReluGradOptions {
  /** @defaultValue `0.2` */
  alpha?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.listDiff`. */
export interface RawListDiffOptions<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.raw.lowerBound`. */
export interface RawLowerBoundOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.lu`. */
export interface RawLuOptions<OutputIdxTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outputIdxType?: OutputIdxTypeArg | undefined;
}
/** The options of `tf.raw.matMul`. */
export interface RawMatMulOptions {
  /**
   * Swaps the rows and columns of the first operand before multiplying.
   * @defaultValue `false`
   */
  transposeA?: boolean | undefined;
  /**
   * Swaps the rows and columns of the second operand before multiplying.
   * @defaultValue `false`
   */
  transposeB?: boolean | undefined;
  /** @defaultValue `false` */
  gradA?: boolean | undefined;
  /** @defaultValue `false` */
  gradB?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixDiagPartV3`. */
export interface RawMatrixDiagPartV3Options {
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'LEFT_RIGHT' | 'RIGHT_LEFT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixDiagV3`. */
export interface RawMatrixDiagV3Options {
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'LEFT_RIGHT' | 'RIGHT_LEFT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixInverse`. */
export interface RawMatrixInverseOptions {
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixSetDiagV3`. */
export interface RawMatrixSetDiagV3Options {
  /** @defaultValue `'RIGHT_LEFT'` */
  align?: 'LEFT_RIGHT' | 'RIGHT_LEFT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixSolve`. */
export interface RawMatrixSolveOptions {
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixSolveLs`. */
export interface RawMatrixSolveLsOptions {
  /** @defaultValue `true` */
  fast?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.matrixTriangularSolve`. */
export interface RawMatrixTriangularSolveOptions {
  /** @defaultValue `true` */
  lower?: boolean | undefined;
  /** @defaultValue `false` */
  adjoint?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.max`. */
export interface RawMaxOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPool`. */
export interface RawMaxPoolOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NCHW_VECT_C' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPool3d`. */
export interface RawMaxPool3dOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPool3dGrad`. */
export interface RawMaxPool3dGradOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPool3dGradGrad`. */
export interface RawMaxPool3dGradGradOptions {
  /** @defaultValue `'NDHWC'` */
  dataFormat?: 'NDHWC' | 'NCDHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGrad`. */
export interface RawMaxPoolGradOptions {
  /** @defaultValue `[]` */
  explicitPaddings?: readonly Size[] | undefined;
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGradGrad`. */
export interface RawMaxPoolGradGradOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGradGradV2`. */
export interface RawMaxPoolGradGradV2Options {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGradGradWithArgmax`. */
export interface RawMaxPoolGradGradWithArgmaxOptions {
  /** @defaultValue `false` */
  includeBatchInIndex?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGradV2`. */
export interface RawMaxPoolGradV2Options {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolGradWithArgmax`. */
export interface RawMaxPoolGradWithArgmaxOptions {
  /** @defaultValue `false` */
  includeBatchInIndex?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolV2`. */
export interface RawMaxPoolV2Options {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NCHW_VECT_C' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.maxPoolWithArgmax`. */
export interface RawMaxPoolWithArgmaxOptions<TargmaxArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  targmax?: TargmaxArg | undefined;
  /** @defaultValue `false` */
  includeBatchInIndex?: boolean | undefined;
}
/** The options of `tf.raw.mean`. */
export interface RawMeanOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.mfcc`. */
export interface RawMfccOptions {
  /** @defaultValue `4000` */
  upperFrequencyLimit?: number | undefined;
  /** @defaultValue `20` */
  lowerFrequencyLimit?: number | undefined;
  /** @defaultValue `40` */
  filterbankChannelCount?: Size | undefined;
  /** @defaultValue `13` */
  dctCoefficientCount?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.min`. */
export interface RawMinOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.nonMaxSuppression`. */
export interface RawNonMaxSuppressionOptions {
  /** @defaultValue `0.5` */
  iouThreshold?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.nonMaxSuppressionV4`. */
export interface RawNonMaxSuppressionV4Options {
  /** @defaultValue `false` */
  padToMaxOutputSize?: boolean | undefined;
}
/** The options of `tf.raw.nonMaxSuppressionV5`. */
export interface RawNonMaxSuppressionV5Options {
  /** @defaultValue `false` */
  padToMaxOutputSize?: boolean | undefined;
}
/** The options of `tf.raw.notEqual`. */
export interface RawNotEqualOptions {
  /** @defaultValue `true` */
  incompatibleShapeError?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.nthElement`. */
export interface RawNthElementOptions {
  /** @defaultValue `false` */
  reverse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.oneHot`. */
export interface RawOneHotOptions {
  /** @defaultValue `-1` */
  axis?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.pack`. */
export interface RawPackOptions {
  /** @defaultValue `0` */
  axis?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.parseSequenceExample`. */
export interface RawParseSequenceExampleOptions<NcontextSparseArg extends Size = Size, NfeatureListSparseArg extends Size = Size, NfeatureListDenseArg extends Size = Size, ContextSparseTypesArg extends readonly DType[] = readonly DType[], FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], FeatureListSparseTypesArg extends readonly DType[] = readonly DType[]> {
  /** @defaultValue `0` */
  ncontextSparse?: NcontextSparseArg | undefined;
  /** @defaultValue `0` */
  ncontextDense?: Size | undefined;
  /** @defaultValue `0` */
  nfeatureListSparse?: NfeatureListSparseArg | undefined;
  /** @defaultValue `0` */
  nfeatureListDense?: NfeatureListDenseArg | undefined;
  /** @defaultValue `[]` */
  contextSparseTypes?: ContextSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseTypes?: FeatureListDenseTypesArg | undefined;
  /** @defaultValue `[]` */
  contextDenseShapes?: readonly PartialShape[] | undefined;
  /** @defaultValue `[]` */
  featureListSparseTypes?: FeatureListSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseShapes?: readonly PartialShape[] | undefined;
}
/** The options of `tf.raw.parseSequenceExampleV2`. */
export interface RawParseSequenceExampleV2Options<NcontextSparseArg extends Size = Size, ContextSparseTypesArg extends readonly DType[] = readonly DType[], ContextRaggedValueTypesArg extends readonly DType[] = readonly DType[], ContextRaggedSplitTypesArg extends readonly DType[] = readonly DType[], NfeatureListSparseArg extends Size = Size, NfeatureListDenseArg extends Size = Size, FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], FeatureListSparseTypesArg extends readonly DType[] = readonly DType[], FeatureListRaggedValueTypesArg extends readonly DType[] = readonly DType[], FeatureListRaggedSplitTypesArg extends readonly DType[] = readonly DType[]> {
  /** @defaultValue `0` */
  ncontextSparse?: NcontextSparseArg | undefined;
  /** @defaultValue `[]` */
  contextSparseTypes?: ContextSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  contextRaggedValueTypes?: ContextRaggedValueTypesArg | undefined;
  /** @defaultValue `[]` */
  contextRaggedSplitTypes?: ContextRaggedSplitTypesArg | undefined;
  /** @defaultValue `[]` */
  contextDenseShapes?: readonly PartialShape[] | undefined;
  /** @defaultValue `0` */
  nfeatureListSparse?: NfeatureListSparseArg | undefined;
  /** @defaultValue `0` */
  nfeatureListDense?: NfeatureListDenseArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseTypes?: FeatureListDenseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListSparseTypes?: FeatureListSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListRaggedValueTypes?: FeatureListRaggedValueTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListRaggedSplitTypes?: FeatureListRaggedSplitTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseShapes?: readonly PartialShape[] | undefined;
}
/** The options of `tf.raw.parseSingleSequenceExample`. */
export interface RawParseSingleSequenceExampleOptions<ContextSparseTypesArg extends readonly DType[] = readonly DType[], FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], FeatureListSparseTypesArg extends readonly DType[] = readonly DType[]> {
  /** @defaultValue `[]` */
  contextSparseTypes?: ContextSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseTypes?: FeatureListDenseTypesArg | undefined;
  /** @defaultValue `[]` */
  contextDenseShapes?: readonly PartialShape[] | undefined;
  /** @defaultValue `[]` */
  featureListSparseTypes?: FeatureListSparseTypesArg | undefined;
  /** @defaultValue `[]` */
  featureListDenseShapes?: readonly PartialShape[] | undefined;
}
/** The options of `tf.raw.preventGradient`. */
export interface RawPreventGradientOptions {
  /** @defaultValue `''` */
  message?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.prod`. */
export interface RawProdOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.qr`. */
export interface RawQrOptions {
  /** @defaultValue `false` */
  fullMatrices?: boolean | undefined;
}
/** The options of `tf.raw.rfft`. */
export interface RawRfftOptions<TcomplexArg extends DType = 'complex64'> {
  /** @defaultValue `'complex64'` */
  tcomplex?: TcomplexArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.rfft2d`. */
export interface RawRfft2dOptions<TcomplexArg extends DType = 'complex64'> {
  /** @defaultValue `'complex64'` */
  tcomplex?: TcomplexArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.rfft3d`. */
export interface RawRfft3dOptions<TcomplexArg extends DType = 'complex64'> {
  /** @defaultValue `'complex64'` */
  tcomplex?: TcomplexArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.rfftnd`. */
export interface RawRfftndOptions<TcomplexArg extends DType = 'complex64'> {
  /** @defaultValue `'complex64'` */
  tcomplex?: TcomplexArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.raggedBincount`. */
export interface RawRaggedBincountOptions {
  /** @defaultValue `false` */
  binaryOutput?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.raggedCountSparseOutput`. */
export interface RawRaggedCountSparseOutputOptions {
  /** @defaultValue `-1` */
  minlength?: Size | undefined;
  /** @defaultValue `-1` */
  maxlength?: Size | undefined;
}
/** The options of `tf.raw.raggedRange`. */
export interface RawRaggedRangeOptions<TsplitsArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  tsplits?: TsplitsArg | undefined;
}
/** The options of `tf.raw.randomIndexShuffle`. */
export interface RawRandomIndexShuffleOptions {
  /** @defaultValue `4` */
  rounds?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.real`. */
export interface RawRealOptions<ToutArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  tout?: ToutArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.reduceJoin`. */
export interface RawReduceJoinOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.regexReplace`. */
export interface RawRegexReplaceOptions {
  /** @defaultValue `true` */
  replaceGlobal?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeArea`. */
export interface RawResizeAreaOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeBicubic`. */
export interface RawResizeBicubicOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeBicubicGrad`. */
export interface RawResizeBicubicGradOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeBilinear`. */
export interface RawResizeBilinearOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeBilinearGrad`. */
export interface RawResizeBilinearGradOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeNearestNeighbor`. */
export interface RawResizeNearestNeighborOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.resizeNearestNeighborGrad`. */
export interface RawResizeNearestNeighborGradOptions {
  /** @defaultValue `false` */
  alignCorners?: boolean | undefined;
  /** @defaultValue `false` */
  halfPixelCenters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.reverseSequence`. */
export interface RawReverseSequenceOptions {
  /** @defaultValue `0` */
  batchDim?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.scaleAndTranslate`. */
export interface RawScaleAndTranslateOptions {
  /** @defaultValue `'lanczos3'` */
  kernelType?: string | undefined;
  /** @defaultValue `true` */
  antialias?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.scaleAndTranslateGrad`. */
export interface RawScaleAndTranslateGradOptions {
  /** @defaultValue `'lanczos3'` */
  kernelType?: string | undefined;
  /** @defaultValue `true` */
  antialias?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.scatterNd`. */
export interface RawScatterNdOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.scatterNdNonAliasingAdd`. */
export interface RawScatterNdNonAliasingAddOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.selfAdjointEigV2`. */
export interface RawSelfAdjointEigV2Options {
  /** @defaultValue `true` */
  computeV?: boolean | undefined;
}
/** The options of `tf.raw.serializeManySparse`. */
export interface RawSerializeManySparseOptions<OutTypeArg extends DType = 'string'> {
  /** @defaultValue `'string'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.serializeSparse`. */
export interface RawSerializeSparseOptions<OutTypeArg extends DType = 'string'> {
  /** @defaultValue `'string'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.setSize`. */
export interface RawSetSizeOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.shape`. */
export interface RawShapeOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.shapeN`. */
export interface RawShapeNOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
}
/** The options of `tf.raw.size`. */
export interface RawSizeOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sobolSample`. */
export interface RawSobolSampleOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.spaceToDepth`. */
export interface RawSpaceToDepthOptions {
  /** @defaultValue `'NHWC'` */
  dataFormat?: 'NHWC' | 'NCHW' | 'NCHW_VECT_C' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseBincount`. */
export interface RawSparseBincountOptions {
  /** @defaultValue `false` */
  binaryOutput?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseCountSparseOutput`. */
export interface RawSparseCountSparseOutputOptions {
  /** @defaultValue `-1` */
  minlength?: Size | undefined;
  /** @defaultValue `-1` */
  maxlength?: Size | undefined;
}
/** The options of `tf.raw.sparseMatMul`. */
export interface RawSparseMatMulOptions {
  /**
   * Swaps the rows and columns of the first operand before multiplying.
   * @defaultValue `false`
   */
  transposeA?: boolean | undefined;
  /**
   * Swaps the rows and columns of the second operand before multiplying.
   * @defaultValue `false`
   */
  transposeB?: boolean | undefined;
  /** @defaultValue `false` */
  aIsSparse?: boolean | undefined;
  /** @defaultValue `false` */
  bIsSparse?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseReduceMax`. */
export interface RawSparseReduceMaxOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseReduceMaxSparse`. */
export interface RawSparseReduceMaxSparseOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
}
/** The options of `tf.raw.sparseReduceSum`. */
export interface RawSparseReduceSumOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseReduceSumSparse`. */
export interface RawSparseReduceSumSparseOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
}
/** The options of `tf.raw.sparseSegmentMean`. */
export interface RawSparseSegmentMeanOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseSegmentMeanWithNumSegments`. */
export interface RawSparseSegmentMeanWithNumSegmentsOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseSegmentSqrtN`. */
export interface RawSparseSegmentSqrtNOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseSegmentSqrtNWithNumSegments`. */
export interface RawSparseSegmentSqrtNWithNumSegmentsOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseSegmentSum`. */
export interface RawSparseSegmentSumOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseSegmentSumWithNumSegments`. */
export interface RawSparseSegmentSumWithNumSegmentsOptions {
  /** @defaultValue `false` */
  sparseGradient?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseTensorDenseMatMul`. */
export interface RawSparseTensorDenseMatMulOptions {
  /**
   * Transposes and conjugates the first operand before multiplying.
   * @defaultValue `false`
   */
  adjointA?: boolean | undefined;
  /**
   * Transposes and conjugates the second operand before multiplying.
   * @defaultValue `false`
   */
  adjointB?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseToDense`. */
export interface RawSparseToDenseOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sparseToSparseSetOperation`. */
export interface RawSparseToSparseSetOperationOptions {
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
}
/** The options of `tf.raw.squeeze`. */
export interface RawSqueezeOptions {
  /** @defaultValue `[]` */
  axis?: readonly Size[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessMultinomial`. */
export interface RawStatelessMultinomialOptions<OutputDtypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  outputDtype?: OutputDtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomBinomial`. */
export interface RawStatelessRandomBinomialOptions<DtypeArg extends DType = 'int64'> {
  /** @defaultValue `'int64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomNormal`. */
export interface RawStatelessRandomNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomNormalV2`. */
export interface RawStatelessRandomNormalV2Options<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomUniform`. */
export interface RawStatelessRandomUniformOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomUniformFullInt`. */
export interface RawStatelessRandomUniformFullIntOptions<DtypeArg extends DType = 'uint64'> {
  /** @defaultValue `'uint64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomUniformFullIntV2`. */
export interface RawStatelessRandomUniformFullIntV2Options<DtypeArg extends DType = 'uint64'> {
  /** @defaultValue `'uint64'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessRandomUniformV2`. */
export interface RawStatelessRandomUniformV2Options<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessSampleDistortedBoundingBox`. */
export interface RawStatelessSampleDistortedBoundingBoxOptions {
  /** @defaultValue `[0.75, 1.33]` */
  aspectRatioRange?: readonly number[] | undefined;
  /** @defaultValue `[0.05, 1]` */
  areaRange?: readonly number[] | undefined;
  /** @defaultValue `100` */
  maxAttempts?: Size | undefined;
  /** @defaultValue `false` */
  useImageIfNoBoundingBoxes?: boolean | undefined;
}
/** The options of `tf.raw.statelessTruncatedNormal`. */
export interface RawStatelessTruncatedNormalOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.statelessTruncatedNormalV2`. */
export interface RawStatelessTruncatedNormalV2Options<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.staticRegexReplace`. */
export interface RawStaticRegexReplaceOptions {
  /** @defaultValue `true` */
  replaceGlobal?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stridedSlice`. */
export interface RawStridedSliceOptions {
  /** @defaultValue `0` */
  beginMask?: Size | undefined;
  /** @defaultValue `0` */
  endMask?: Size | undefined;
  /** @defaultValue `0` */
  ellipsisMask?: Size | undefined;
  /** @defaultValue `0` */
  newAxisMask?: Size | undefined;
  /** @defaultValue `0` */
  shrinkAxisMask?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stridedSliceGrad`. */
export interface RawStridedSliceGradOptions {
  /** @defaultValue `0` */
  beginMask?: Size | undefined;
  /** @defaultValue `0` */
  endMask?: Size | undefined;
  /** @defaultValue `0` */
  ellipsisMask?: Size | undefined;
  /** @defaultValue `0` */
  newAxisMask?: Size | undefined;
  /** @defaultValue `0` */
  shrinkAxisMask?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringFormat`. */
export interface RawStringFormatOptions {
  /** @defaultValue `'%s'` */
  template?: string | undefined;
  /** @defaultValue `'%s'` */
  placeholder?: string | undefined;
  /** @defaultValue `3` */
  summarize?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringJoin`. */
export interface RawStringJoinOptions {
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringLength`. */
export interface RawStringLengthOptions {
  /** @defaultValue `'BYTE'` */
  unit?: 'BYTE' | 'UTF8_CHAR' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringLower`. */
export interface RawStringLowerOptions {
  /** @defaultValue `''` */
  encoding?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringSplit`. */
export interface RawStringSplitOptions {
  /** @defaultValue `true` */
  skipEmpty?: boolean | undefined;
}
/** The options of `tf.raw.stringSplitV2`. */
export interface RawStringSplitV2Options {
  /** @defaultValue `-1` */
  maxsplit?: Size | undefined;
}
/** The options of `tf.raw.stringToNumber`. */
export interface RawStringToNumberOptions<OutTypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.stringUpper`. */
export interface RawStringUpperOptions {
  /** @defaultValue `''` */
  encoding?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.substr`. */
export interface RawSubstrOptions {
  /** @defaultValue `'BYTE'` */
  unit?: 'BYTE' | 'UTF8_CHAR' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.sum`. */
export interface RawSumOptions {
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.svd`. */
export interface RawSvdOptions {
  /** @defaultValue `true` */
  computeUv?: boolean | undefined;
  /** @defaultValue `false` */
  fullMatrices?: boolean | undefined;
}
/** The options of `tf.raw.tensorScatterAdd`. */
export interface RawTensorScatterAddOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.tensorScatterMax`. */
export interface RawTensorScatterMaxOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.tensorScatterMin`. */
export interface RawTensorScatterMinOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.tensorScatterSub`. */
export interface RawTensorScatterSubOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.tensorScatterUpdate`. */
export interface RawTensorScatterUpdateOptions {
  /** @defaultValue `''` */
  badIndicesPolicy?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.tensorStridedSliceUpdate`. */
export interface RawTensorStridedSliceUpdateOptions {
  /** @defaultValue `0` */
  beginMask?: Size | undefined;
  /** @defaultValue `0` */
  endMask?: Size | undefined;
  /** @defaultValue `0` */
  ellipsisMask?: Size | undefined;
  /** @defaultValue `0` */
  newAxisMask?: Size | undefined;
  /** @defaultValue `0` */
  shrinkAxisMask?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.topKV2`. */
export interface RawTopKV2Options<IndexTypeArg extends DType = 'int32'> {
  /** @defaultValue `true` */
  sorted?: boolean | undefined;
  /** @defaultValue `'int32'` */
  indexType?: IndexTypeArg | undefined;
}
/** The options of `tf.raw.tridiagonalSolve`. */
export interface RawTridiagonalSolveOptions {
  /** @defaultValue `true` */
  partialPivoting?: boolean | undefined;
  /** @defaultValue `false` */
  perturbSingular?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.unicodeDecode`. */
export interface RawUnicodeDecodeOptions<TsplitsArg extends DType = 'int64'> {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
  /** @defaultValue `'int64'` */
  tsplits?: TsplitsArg | undefined;
}
/** The options of `tf.raw.unicodeDecodeWithOffsets`. */
export interface RawUnicodeDecodeWithOffsetsOptions<TsplitsArg extends DType = 'int64'> {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
  /** @defaultValue `'int64'` */
  tsplits?: TsplitsArg | undefined;
}
/** The options of `tf.raw.unicodeEncode`. */
export interface RawUnicodeEncodeOptions {
  /** @defaultValue `'replace'` */
  errors?: 'ignore' | 'replace' | 'strict' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.unicodeTranscode`. */
export interface RawUnicodeTranscodeOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.unique`. */
export interface RawUniqueOptions<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.raw.uniqueV2`. */
export interface RawUniqueV2Options<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.raw.uniqueWithCounts`. */
export interface RawUniqueWithCountsOptions<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.raw.uniqueWithCountsV2`. */
export interface RawUniqueWithCountsV2Options<OutIdxArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outIdx?: OutIdxArg | undefined;
}
/** The options of `tf.raw.unpack`. */
export interface RawUnpackOptions {
  /** @defaultValue `0` */
  axis?: Size | undefined;
}
/** The options of `tf.raw.unsortedSegmentJoin`. */
export interface RawUnsortedSegmentJoinOptions {
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.raw.upperBound`. */
export interface RawUpperBoundOptions<OutTypeArg extends DType = 'int32'> {
  /** @defaultValue `'int32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.regularizers.l1`. */
export interface L1RegularizerOptions {
  /**
   * What the sum of absolute values is multiplied by.
   * @defaultValue `0.01`
   */
  l1?: number | undefined;
}
/** The options of `tf.regularizers.l1L2`. */
export interface L1L2RegularizerOptions {
  /**
   * What the sum of absolute values is multiplied by.
   * @defaultValue `0`
   */
  l1?: number | undefined;
  /**
   * What the sum of squares is multiplied by.
   * @defaultValue `0`
   */
  l2?: number | undefined;
}
/** The options of `tf.regularizers.l2`. */
export interface L2RegularizerOptions {
  /**
   * What the sum of squares is multiplied by.
   * @defaultValue `0.01`
   */
  l2?: number | undefined;
}
/** The options of `tf.regularizers.orthogonalRegularizer`. */
export interface OrthogonalRegularizerOptions {
  /**
   * What the penalty is multiplied by.
   * @defaultValue `0.01`
   */
  factor?: number | undefined;
  /**
   * Whether it is the rows or the columns that should be at right angles.
   * @defaultValue `'rows'`
   */
  mode?: 'rows' | 'columns' | undefined;
}
/** The options of `tf.schedules.cosineDecay`. */
export interface CosineDecayOptions {
  /** The rate at step 0. */
  initialLearningRate: number;
  /** How many steps the fall takes. */
  decaySteps: number;
  /**
   * The lowest rate, as a fraction of the one from which the fall starts.
   * @defaultValue `0`
   */
  alpha?: number | undefined;
  /**
   * The rate that the warm-up rises to, and from which the fall starts. Without it there is no warm-up.
   * @defaultValue none
   */
  warmupTarget?: number | undefined;
  /**
   * How many steps the warm-up takes, before the `decaySteps`. It needs a `warmupTarget`.
   * @defaultValue `0`
   */
  warmupSteps?: Size | undefined;
}
/** The options of `tf.schedules.cosineDecayRestarts`. */
export interface CosineDecayRestartsOptions {
  /** The rate at step 0. */
  initialLearningRate: number;
  /** How many steps the first fall takes. */
  firstDecaySteps: number;
  /**
   * How many times as long each fall is as the one before.
   * @defaultValue `2`
   */
  tMul?: number | undefined;
  /**
   * How many times as high each restart is as the one before.
   * @defaultValue `1`
   */
  mMul?: number | undefined;
  /**
   * The lowest rate, as a fraction of the one from which the fall starts.
   * @defaultValue `0`
   */
  alpha?: number | undefined;
}
/** The options of `tf.schedules.exponentialDecay`. */
export interface ExponentialDecayOptions {
  /** The rate at step 0. */
  initialLearningRate: number;
  /** Over how many steps the rate is multiplied by `decayRate` once. */
  decaySteps: number;
  /** What the rate is multiplied by over `decaySteps` steps. */
  decayRate: number;
  /**
   * Changes the rate only once in `decaySteps` steps, instead of at every step.
   * @defaultValue `false`
   */
  staircase?: boolean | undefined;
}
/** The options of `tf.schedules.inverseTimeDecay`. */
export interface InverseTimeDecayOptions {
  /** The rate at step 0. */
  initialLearningRate: number;
  /** Over how many steps the divisor grows by `decayRate`. */
  decaySteps: number;
  /** How much the divisor, which starts at 1, grows over `decaySteps` steps. */
  decayRate: number;
  /**
   * Changes the rate only once in `decaySteps` steps, instead of at every step.
   * @defaultValue `false`
   */
  staircase?: boolean | undefined;
}
/** The options of `tf.schedules.piecewiseConstantDecay`. */
export interface PiecewiseConstantDecayOptions {
  /** The last step of each rate but the final one, in rising order. */
  boundaries: readonly number[];
  /** The rates, of which there is one more than of `boundaries`. */
  values: readonly number[];
}
/** The options of `tf.schedules.polynomialDecay`. */
export interface PolynomialDecayOptions {
  /** The rate at step 0. */
  initialLearningRate: number;
  /** How many steps the fall takes. */
  decaySteps: number;
  /**
   * The rate that is reached after `decaySteps`.
   * @defaultValue `0.0001`
   */
  endLearningRate?: number | undefined;
  /**
   * The curve of the fall: 1 is a straight line, and more falls faster at first.
   * @defaultValue `1`
   */
  power?: number | undefined;
  /**
   * After each `decaySteps`, jumps back up part of the way and falls again, instead of staying at the end.
   * @defaultValue `false`
   */
  cycle?: boolean | undefined;
}
/** The options of `tf.signal.dct`. */
export interface SignalDctOptions {
  /** @defaultValue `2` */
  type?: number | undefined;
  /** @defaultValue the length of the input */
  n?: Size | undefined;
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.fftnd`. */
export interface SignalFftndOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.fftshift`. */
export interface SignalFftshiftOptions {
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.frame`. */
export interface SignalFrameOptions<D extends DType = 'float32'> {
  /** @defaultValue `false` */
  padEnd?: boolean | undefined;
  /** @defaultValue `0` */
  padValue?: Operand<D> | undefined;
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.hammingWindow`. */
export interface SignalHammingWindowOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `true` */
  periodic?: boolean | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.hannWindow`. */
export interface SignalHannWindowOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `true` */
  periodic?: boolean | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.idct`. */
export interface SignalIdctOptions {
  /** @defaultValue `2` */
  type?: number | undefined;
  /** @defaultValue the length of the input */
  n?: Size | undefined;
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.ifftnd`. */
export interface SignalIfftndOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.ifftshift`. */
export interface SignalIfftshiftOptions {
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.inverseMdct`. */
export interface SignalInverseMdctOptions {
  /** @defaultValue `'vorbis'` */
  windowFn?: WindowName | null | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.inverseStft`. */
export interface SignalInverseStftOptions {
  /** @defaultValue the smallest power of 2 that holds a frame */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue `'hann'` */
  windowFn?: WindowName | null | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.irfft`. */
export interface SignalIrfftOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.irfft2d`. */
export interface SignalIrfft2dOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.irfft3d`. */
export interface SignalIrfft3dOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.irfftnd`. */
export interface SignalIrfftndOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.kaiserBesselDerivedWindow`. */
export interface SignalKaiserBesselDerivedWindowOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `12` */
  beta?: number | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.kaiserWindow`. */
export interface SignalKaiserWindowOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `12` */
  beta?: number | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.linearToMelWeightMatrix`. */
export interface SignalLinearToMelWeightMatrixOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `20` */
  numMelBins?: Size | undefined;
  /** @defaultValue `129` */
  numSpectrogramBins?: Size | undefined;
  /** @defaultValue `8000` */
  sampleRate?: Size | undefined;
  /** @defaultValue `125` */
  lowerEdgeHertz?: number | undefined;
  /** @defaultValue `3800` */
  upperEdgeHertz?: number | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.mdct`. */
export interface SignalMdctOptions {
  /** @defaultValue `'vorbis'` */
  windowFn?: WindowName | null | undefined;
  /** @defaultValue `false` */
  padEnd?: boolean | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.rfft`. */
export interface SignalRfftOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.rfft2d`. */
export interface SignalRfft2dOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.rfft3d`. */
export interface SignalRfft3dOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.rfftnd`. */
export interface SignalRfftndOptions {
  /** @defaultValue one that follows from the input's shape */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue all axes */
  axes?: number | readonly number[] | undefined;
  /** @defaultValue none */
  norm?: 'backward' | 'ortho' | 'forward' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.stft`. */
export interface SignalStftOptions {
  /** @defaultValue the smallest power of 2 that holds a frame */
  fftLength?: Operand<IntDType> | undefined;
  /** @defaultValue `'hann'` */
  windowFn?: WindowName | null | undefined;
  /** @defaultValue `false` */
  padEnd?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.signal.vorbisWindow`. */
export interface SignalVorbisWindowOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.add`. */
export interface SparseAddOptions {
  /** @defaultValue `0` */
  threshold?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.bincount`. */
export interface SparseBincountOptions<D extends DType = 'float32'> {
  /** @defaultValue none */
  weights?: Operand<D> | GraphSparseTensor<D> | undefined;
  /** @defaultValue `0` */
  axis?: number | undefined;
  /** @defaultValue none */
  minlength?: Operand<IntDType> | undefined;
  /** @defaultValue none */
  maxlength?: Operand<IntDType> | undefined;
  /** @defaultValue `false` */
  binaryOutput?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.concat`. */
export interface SparseConcatOptions {
  /** @defaultValue `false` */
  expandNonconcatDims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.cross`. */
export interface SparseCrossOptions {
  /** @defaultValue `'_X_'` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.crossHashed`. */
export interface SparseCrossHashedOptions {
  /** @defaultValue `0` */
  numBuckets?: Size | undefined;
  /** @defaultValue a fixed key */
  hashKey?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.expandDims`. */
export interface SparseExpandDimsOptions {
  /** @defaultValue `-1` */
  axis?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.eye`. */
export interface SparseEyeOptions<DtypeArg extends DType = 'float32'> {
  /** @defaultValue the number of rows */
  numColumns?: Operand<IntDType> | undefined;
  /** @defaultValue `'float32'` */
  dtype?: DtypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.reduceMax`. */
export interface SparseReduceMaxOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.reduceSum`. */
export interface SparseReduceSumOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.resetShape`. */
export interface SparseResetShapeOptions {
  /** @defaultValue the smallest that holds the entries */
  newShape?: Shape | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.sampledAddmm`. */
export interface SparseSampledAddmmOptions<OutputTypeArg extends DType = 'float32'> {
  /** @defaultValue `1` */
  beta?: number | undefined;
  /** @defaultValue `1` */
  alpha?: number | undefined;
  /** @defaultValue `'float32'` */
  outputType?: OutputTypeArg | undefined;
}
/** The options of `tf.sparse.segmentMean`. */
export interface SparseSegmentMeanOptions {
  /** @defaultValue one more than the largest id */
  numSegments?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.segmentSqrtN`. */
export interface SparseSegmentSqrtNOptions {
  /** @defaultValue one more than the largest id */
  numSegments?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.segmentSum`. */
export interface SparseSegmentSumOptions {
  /** @defaultValue one more than the largest id */
  numSegments?: Operand<IntDType> | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.sparseDenseMatmul`. */
export interface SparseSparseDenseMatmulOptions {
  /**
   * Transposes and conjugates the first operand before multiplying.
   * @defaultValue `false`
   */
  adjointA?: boolean | undefined;
  /**
   * Transposes and conjugates the second operand before multiplying.
   * @defaultValue `false`
   */
  adjointB?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.toDense`. */
export interface SparseToDenseOptions<D extends DType = 'float32'> {
  /** @defaultValue 0, or an empty string */
  defaultValue?: Operand<D> | undefined;
  /** @defaultValue `true` */
  validateIndices?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.sparse.transpose`. */
export interface SparseTransposeOptions {
  /** @defaultValue the axes in reverse */
  perm?: Shape | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.format`. */
export interface StringsFormatOptions {
  /** @defaultValue `'{}'` */
  placeholder?: string | undefined;
  /** @defaultValue `3` */
  summarize?: number | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.join`. */
export interface StringsJoinOptions {
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.length`. */
export interface StringsLengthOptions {
  /** @defaultValue `'BYTE'` */
  unit?: 'BYTE' | 'UTF8_CHAR' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.lower`. */
export interface StringsLowerOptions {
  /** @defaultValue none */
  encoding?: 'utf-8' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.ngrams`. */
export interface StringsNgramsOptions {
  /** @defaultValue `' '` */
  separator?: string | undefined;
  /** @defaultValue none */
  padValues?: string | readonly string[] | undefined;
  /** @defaultValue one less than the n-gram's width, if there are `padValues` */
  paddingWidth?: number | undefined;
  /** @defaultValue `false` */
  preserveShortSequences?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.reduceJoin`. */
export interface StringsReduceJoinOptions {
  /**
   * The axis or axes to work over. A negative one counts from the end.
   * @defaultValue all axes
   */
  axis?: number | readonly number[] | undefined;
  /**
   * Leaves each reduced axis in the result, with size 1.
   * @defaultValue `false`
   */
  keepdims?: boolean | undefined;
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.regexReplace`. */
export interface StringsRegexReplaceOptions {
  /** @defaultValue `true` */
  replaceGlobal?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.split`. */
export interface StringsSplitOptions {
  /** @defaultValue any run of white space */
  sep?: string | undefined;
  /** @defaultValue `-1` */
  maxsplit?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.substr`. */
export interface StringsSubstrOptions {
  /** @defaultValue `'BYTE'` */
  unit?: 'BYTE' | 'UTF8_CHAR' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.toNumber`. */
export interface StringsToNumberOptions<OutTypeArg extends DType = 'float32'> {
  /** @defaultValue `'float32'` */
  outType?: OutTypeArg | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.unicodeDecode`. */
export interface StringsUnicodeDecodeOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.unicodeDecodeWithOffsets`. */
export interface StringsUnicodeDecodeWithOffsetsOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
}
/** The options of `tf.strings.unicodeEncode`. */
export interface StringsUnicodeEncodeOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.unicodeSplit`. */
export interface StringsUnicodeSplitOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.unicodeSplitWithOffsets`. */
export interface StringsUnicodeSplitWithOffsetsOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
}
/** The options of `tf.strings.unicodeTranscode`. */
export interface StringsUnicodeTranscodeOptions {
  /** @defaultValue `'replace'` */
  errors?: 'strict' | 'replace' | 'ignore' | undefined;
  /** @defaultValue `65533` */
  replacementChar?: Size | undefined;
  /** @defaultValue `false` */
  replaceControlCharacters?: boolean | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.unsortedSegmentJoin`. */
export interface StringsUnsortedSegmentJoinOptions {
  /** @defaultValue `''` */
  separator?: string | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}
/** The options of `tf.strings.upper`. */
export interface StringsUpperOptions {
  /** @defaultValue none */
  encoding?: 'utf-8' | undefined;
  /**
   * Lets `run` fetch the result by this name.
   * @defaultValue none
   */
  name?: string | undefined;
}

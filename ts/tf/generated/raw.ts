// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, NamedOptions, Operand, PartialShape, Repeated, Size } from '../types.js';
import type { RawAllOptions, RawAngleOptions, RawAnyOptions, RawApproxTopKOptions, RawApproximateEqualOptions, RawArgMaxOptions, RawArgMinOptions, RawAsStringOptions, RawAudioSpectrogramOptions, RawAvgPool3dGradOptions, RawAvgPool3dOptions, RawAvgPoolGradOptions, RawAvgPoolOptions, RawBandedTriangularSolveOptions, RawBatchMatMulOptions, RawBatchMatMulV2Options, RawBatchMatMulV3Options, RawBiasAddGradOptions, RawBiasAddOptions, RawBlockLstmOptions, RawBlockLstmV2Options, RawCastOptions, RawCombinedNonMaxSuppressionOptions, RawComplexAbsOptions, RawComplexOptions, RawComputeAccidentalHitsOptions, RawConv2dBackpropFilterOptions, RawConv2dBackpropFilterV2Options, RawConv2dBackpropInputOptions, RawConv2dBackpropInputV2Options, RawConv2dOptions, RawConv3dBackpropFilterV2Options, RawConv3dBackpropInputV2Options, RawConv3dOptions, RawConvOptions, RawCropAndResizeGradBoxesOptions, RawCropAndResizeGradImageOptions, RawCropAndResizeOptions, RawCtcBeamSearchDecoderOptions, RawCtcGreedyDecoderOptions, RawCtcLossOptions, RawCtcLossV2Options, RawCumprodOptions, RawCumsumOptions, RawCumulativeLogsumexpOptions, RawDataFormatDimMapOptions, RawDataFormatVecPermuteOptions, RawDecodeAndCropJpegOptions, RawDecodeBmpOptions, RawDecodeCompressedOptions, RawDecodeCsvOptions, RawDecodeImageOptions, RawDecodeJpegOptions, RawDecodeJxlOptions, RawDecodePaddedRawOptions, RawDecodePngOptions, RawDecodeRawOptions, RawDecodeWavOptions, RawDecodeWebpOptions, RawDenseBincountOptions, RawDenseCountSparseOutputOptions, RawDenseToDenseSetOperationOptions, RawDenseToSparseSetOperationOptions, RawDepthToSpaceOptions, RawDepthwiseConv2dNativeBackpropFilterOptions, RawDepthwiseConv2dNativeBackpropInputOptions, RawDepthwiseConv2dNativeOptions, RawEditDistanceOptions, RawEigOptions, RawEncodeBase64Options, RawEncodeJpegOptions, RawEncodePngOptions, RawEqualOptions, RawEuclideanNormOptions, RawExtractJpegShapeOptions, RawFakeQuantWithMinMaxArgsGradientOptions, RawFakeQuantWithMinMaxArgsOptions, RawFakeQuantWithMinMaxVarsGradientOptions, RawFakeQuantWithMinMaxVarsOptions, RawFakeQuantWithMinMaxVarsPerChannelGradientOptions, RawFakeQuantWithMinMaxVarsPerChannelOptions, RawFusedBatchNormGradOptions, RawFusedBatchNormGradV2Options, RawFusedBatchNormGradV3Options, RawFusedBatchNormOptions, RawFusedBatchNormV2Options, RawFusedBatchNormV3Options, RawFusedResizeAndPadConv2dOptions, RawGatherNdOptions, RawGatherOptions, RawGatherV2Options, RawGenerateBoundingBoxProposalsOptions, RawHistogramFixedWidthOptions, RawImagOptions, RawImageProjectiveTransformV2Options, RawImageProjectiveTransformV3Options, RawIrfft2dOptions, RawIrfft3dOptions, RawIrfftOptions, RawIrfftndOptions, RawIsotonicRegressionOptions, RawLeakyReluGradOptions, RawLeakyReluOptions, RawListDiffOptions, RawLowerBoundOptions, RawLrnGradOptions, RawLrnOptions, RawLstmBlockCellOptions, RawLuOptions, RawMatMulOptions, RawMatrixDiagPartV3Options, RawMatrixDiagV3Options, RawMatrixInverseOptions, RawMatrixSetDiagV3Options, RawMatrixSolveLsOptions, RawMatrixSolveOptions, RawMatrixTriangularSolveOptions, RawMaxOptions, RawMaxPool3dGradGradOptions, RawMaxPool3dGradOptions, RawMaxPool3dOptions, RawMaxPoolGradGradOptions, RawMaxPoolGradGradV2Options, RawMaxPoolGradGradWithArgmaxOptions, RawMaxPoolGradOptions, RawMaxPoolGradV2Options, RawMaxPoolGradWithArgmaxOptions, RawMaxPoolOptions, RawMaxPoolV2Options, RawMaxPoolWithArgmaxOptions, RawMeanOptions, RawMfccOptions, RawMinOptions, RawNonMaxSuppressionOptions, RawNonMaxSuppressionV4Options, RawNonMaxSuppressionV5Options, RawNotEqualOptions, RawNthElementOptions, RawOneHotOptions, RawPackOptions, RawParseSequenceExampleOptions, RawParseSequenceExampleV2Options, RawParseSingleSequenceExampleOptions, RawPreventGradientOptions, RawProdOptions, RawQrOptions, RawRaggedBincountOptions, RawRaggedCountSparseOutputOptions, RawRaggedRangeOptions, RawRandomIndexShuffleOptions, RawRealOptions, RawReduceJoinOptions, RawRegexReplaceOptions, RawResizeAreaOptions, RawResizeBicubicGradOptions, RawResizeBicubicOptions, RawResizeBilinearGradOptions, RawResizeBilinearOptions, RawResizeNearestNeighborGradOptions, RawResizeNearestNeighborOptions, RawReverseSequenceOptions, RawRfft2dOptions, RawRfft3dOptions, RawRfftOptions, RawRfftndOptions, RawScaleAndTranslateGradOptions, RawScaleAndTranslateOptions, RawScatterNdNonAliasingAddOptions, RawScatterNdOptions, RawSelfAdjointEigV2Options, RawSerializeManySparseOptions, RawSerializeSparseOptions, RawSetSizeOptions, RawShapeNOptions, RawShapeOptions, RawSizeOptions, RawSobolSampleOptions, RawSpaceToDepthOptions, RawSparseBincountOptions, RawSparseCountSparseOutputOptions, RawSparseMatMulOptions, RawSparseReduceMaxOptions, RawSparseReduceMaxSparseOptions, RawSparseReduceSumOptions, RawSparseReduceSumSparseOptions, RawSparseSegmentMeanOptions, RawSparseSegmentMeanWithNumSegmentsOptions, RawSparseSegmentSqrtNOptions, RawSparseSegmentSqrtNWithNumSegmentsOptions, RawSparseSegmentSumOptions, RawSparseSegmentSumWithNumSegmentsOptions, RawSparseTensorDenseMatMulOptions, RawSparseToDenseOptions, RawSparseToSparseSetOperationOptions, RawSqueezeOptions, RawStatelessMultinomialOptions, RawStatelessRandomBinomialOptions, RawStatelessRandomNormalOptions, RawStatelessRandomNormalV2Options, RawStatelessRandomUniformFullIntOptions, RawStatelessRandomUniformFullIntV2Options, RawStatelessRandomUniformOptions, RawStatelessRandomUniformV2Options, RawStatelessSampleDistortedBoundingBoxOptions, RawStatelessTruncatedNormalOptions, RawStatelessTruncatedNormalV2Options, RawStaticRegexReplaceOptions, RawStridedSliceGradOptions, RawStridedSliceOptions, RawStringFormatOptions, RawStringJoinOptions, RawStringLengthOptions, RawStringLowerOptions, RawStringSplitOptions, RawStringSplitV2Options, RawStringToNumberOptions, RawStringUpperOptions, RawSubstrOptions, RawSumOptions, RawSvdOptions, RawTensorScatterAddOptions, RawTensorScatterMaxOptions, RawTensorScatterMinOptions, RawTensorScatterSubOptions, RawTensorScatterUpdateOptions, RawTensorStridedSliceUpdateOptions, RawTopKV2Options, RawTridiagonalSolveOptions, RawUnicodeDecodeOptions, RawUnicodeDecodeWithOffsetsOptions, RawUnicodeEncodeOptions, RawUnicodeTranscodeOptions, RawUniqueOptions, RawUniqueV2Options, RawUniqueWithCountsOptions, RawUniqueWithCountsV2Options, RawUnpackOptions, RawUnsortedSegmentJoinOptions, RawUpperBoundOptions } from './options.js';

/**
 * Each number without its sign, or the modulus of a complex one. `tf.abs` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Abs
 */
export const abs: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.abs', "x:T", 'T');
/**
 * Sums a list of tensors that all have `shape`, adding each as soon as it is ready.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AccumulateNV2
 */
export const accumulateNV2: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], shape: PartialShape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.accumulateNV2', "inputs:T[] shape:sizes", 'T');
/**
 * The angle in radians, from 0 to pi, whose cosine is each element. `tf.acos` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Acos
 */
export const acos: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.acos', "x:T", 'T');
/**
 * Undoes `cosh` for each element, giving NaN below 1. `tf.acosh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Acosh
 */
export const acosh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.acosh', "x:T", 'T');
/**
 * `x + y` for each element, with broadcasting, joining strings too. `tf.add` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Add
 */
export const add: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.add', "x:T y:T", 'T');
/**
 * Sums a list of tensors of one shape, with no broadcasting. `tf.addN` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AddN
 */
export const addN: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.addN', "inputs:T[]", 'T');
/**
 * `x + y` for each element, with broadcasting. `tf.add` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AddV2
 */
export const addV2: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.addV2', "x:T y:T", 'T');
/**
 * Multiplies each pixel's distance from its channel's mean by `contrastFactor`. `tf.image.adjustContrast` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AdjustContrastv2
 */
export const adjustContrastV2: <D extends DType = 'float32'>(images: Operand<D>, contrastFactor: Operand<'float32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.adjustContrastV2', "images:T contrastFactor:float32*", 'T');
/**
 * Turns the colours of RGB images around the colour wheel by `delta`, a fraction of a full turn. `tf.image.adjustHue` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AdjustHue
 */
export const adjustHue: <D extends DType = 'float32'>(images: Operand<D>, delta: Operand<'float32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.adjustHue', "images:T delta:float32*", 'T');
/**
 * Makes RGB images more or less colourful, by a factor of which 0 gives grey and 1 no change. `tf.image.adjustSaturation` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AdjustSaturation
 */
export const adjustSaturation: <D extends DType = 'float32'>(images: Operand<D>, scale: Operand<'float32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.adjustSaturation', "images:T scale:float32*", 'T');
/**
 * Whether every value along the axes in `axis` is true. `tf.reduceAll` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/All
 */
export const all: (input: Operand<'bool'>, axis: Operand<IntDType>, options?: RawAllOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.all', "input:bool* axis:int* keepDims?:bool", 'bool');
/**
 * The phase of each complex number in radians, from -pi to pi. `tf.math.angle` is the usual way to call it.
 *
 * Options: `tout = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Angle
 */
export const angle: <D extends DType = 'float32', const ToutArg extends DType = 'float32'>(input: Operand<D>, options?: RawAngleOptions<ToutArg>) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.angle', "input:T tout?:dtype", '@Tout');
/**
 * Whether at least one value along the axes in `axis` is true. `tf.reduceAny` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Any
 */
export const any: (input: Operand<'bool'>, axis: Operand<IntDType>, options?: RawAnyOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.any', "input:bool* axis:int* keepDims?:bool", 'bool');
/**
 * Finds most of the `k` largest values along an axis, and their places, trading exactness for speed. `tf.approxTopK` is the usual way to call it.
 *
 * Options: `reductionDimension = -1`, `recallTarget = 0.95`, `isMaxK = true`, `reductionInputSizeOverride = -1`, `aggregateToTopk = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ApproxTopK
 */
export const approxTopK: <D extends DType = 'float32'>(input: Operand<D>, k: Size, options?: RawApproxTopKOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<'int32'> } = defineFunction('tf.raw.approxTopK', "input:T k:size reductionDimension?:size recallTarget?:float isMaxK?:bool reductionInputSizeOverride?:size aggregateToTopk?:bool", '{values:T,indices:int32}');
/**
 * True where `x` and `y` are less than `tolerance` apart.
 *
 * Options: `tolerance = 1e-5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ApproximateEqual
 */
export const approximateEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: RawApproximateEqualOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.approximateEqual', "x:T y:T tolerance?:float", 'bool');
/**
 * The index of the largest value along an axis. `tf.argmax` is the usual way to call it.
 *
 * Options: `outputType = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ArgMax
 */
export const argMax: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, dimension: Operand<IntDType>, options?: RawArgMaxOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.raw.argMax', "input:T dimension:int* outputType?:dtype", '@output_type');
/**
 * The index of the smallest value along an axis. `tf.argmin` is the usual way to call it.
 *
 * Options: `outputType = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ArgMin
 */
export const argMin: <D extends DType = 'float32', const OutputTypeArg extends DType = 'int64'>(input: Operand<D>, dimension: Operand<IntDType>, options?: RawArgMinOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.raw.argMin', "input:T dimension:int* outputType?:dtype", '@output_type');
/**
 * Writes each number or boolean as text. `tf.asString` is the usual way to call it.
 *
 * Options: `precision = -1`, `scientific = false`, `shortest = false`, `width = -1`, `fill = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AsString
 */
export const asString: <D extends DType = 'float32'>(input: Operand<D>, options?: RawAsStringOptions) => GraphTensor<'string'> = defineFunction('tf.raw.asString', "input:T precision?:size scientific?:bool shortest?:bool width?:size fill?:string", 'string');
/**
 * The angle in radians, from -pi/2 to pi/2, whose sine is each element. `tf.asin` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Asin
 */
export const asin: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.asin', "x:T", 'T');
/**
 * Undoes `sinh` for each element. `tf.asinh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Asinh
 */
export const asinh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.asinh', "x:T", 'T');
/**
 * The angle in radians, from -pi/2 to pi/2, whose tangent is each element. `tf.atan` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Atan
 */
export const atan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.atan', "x:T", 'T');
/**
 * The angle of each point `(x, y)` in radians, from -pi to pi. `tf.atan2` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Atan2
 */
export const atan2: <D extends DType = 'float32'>(y: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.atan2', "y:T x:T", 'T');
/**
 * Undoes `tanh` for each element, giving NaN outside -1 to 1. `tf.atanh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Atanh
 */
export const atanh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.atanh', "x:T", 'T');
/**
 * The magnitude of each frequency in each window of `[samples, channels]` audio, as `[channels, windows, frequencies]`.
 *
 * Options: `magnitudeSquared = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AudioSpectrogram
 */
export const audioSpectrogram: (input: Operand<'float32'>, windowSize: Size, stride: Size, options?: RawAudioSpectrogramOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.audioSpectrogram', "input:float32* windowSize:size stride:size magnitudeSquared?:bool", 'float32');
/**
 * Averages each window of pixels in a batch of images. `tf.nn.avgPool2d` is the usual way to call it.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AvgPool
 */
export const avgPool: <D extends DType = 'float32'>(value: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawAvgPoolOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.avgPool', "value:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Averages each box of voxels in a batch of volumes. `tf.nn.avgPool3d` is the usual way to call it.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AvgPool3D
 */
export const avgPool3d: <D extends DType = 'float32'>(input: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawAvgPool3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.avgPool3d', "input:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW'", 'T');
/**
 * Shares the gradient of a 3D average pooling's output equally among the voxels of each box.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AvgPool3DGrad
 */
export const avgPool3dGrad: <D extends DType = 'float32'>(origInputShape: Operand<'int32'>, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawAvgPool3dGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.avgPool3dGrad', "origInputShape:int32* grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW'", 'T');
/**
 * Shares the gradient of a 2D average pooling's output equally among the pixels of each window.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/AvgPoolGrad
 */
export const avgPoolGrad: <D extends DType = 'float32'>(origInputShape: Operand<'int32'>, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawAvgPoolGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.avgPoolGrad', "origInputShape:int32* grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Solves `A x = rhs` for a triangular matrix A that is given by only its few diagonals that aren't zero. `tf.linalg.bandedTriangularSolve` is the usual way to call it.
 *
 * Options: `lower = true`, `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BandedTriangularSolve
 */
export const bandedTriangularSolve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: RawBandedTriangularSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.bandedTriangularSolve', "matrix:T rhs:T lower?:bool adjoint?:bool", 'T');
/**
 * Matrix products over the last two axes, for batch axes that are exactly alike. `tf.matmul` also broadcasts them.
 *
 * Options: `adjX = false`, `adjY = false`, `gradX = false`, `gradY = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BatchMatMul
 */
export const batchMatMul: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: RawBatchMatMulOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.batchMatMul', "x:T y:T adjX?:bool adjY?:bool gradX?:bool gradY?:bool", 'T');
/**
 * Matrix products over the last two axes, broadcasting the batch axes. `tf.matmul` is the usual way to call it.
 *
 * Options: `adjX = false`, `adjY = false`, `gradX = false`, `gradY = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BatchMatMulV2
 */
export const batchMatMulV2: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: RawBatchMatMulV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.batchMatMulV2', "x:T y:T adjX?:bool adjY?:bool gradX?:bool gradY?:bool", 'T');
/**
 * Matrix products over the last two axes, broadcasting the batch axes, for operands and a result whose dtypes may differ.
 *
 * Options: `adjX = false`, `adjY = false`, `gradX = false`, `gradY = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BatchMatMulV3
 */
export const batchMatMulV3: <const ToutArg extends DType = DType>(x: Operand, y: Operand, tout: ToutArg, options?: RawBatchMatMulV3Options) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.batchMatMulV3', "x:any* y:any* tout:dtype adjX?:bool adjY?:bool gradX?:bool gradY?:bool", '@Tout');
/**
 * Weaves groups of batch entries back into images, in squares of `blockSize` a side. `tf.batchToSpace` takes any block.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BatchToSpace
 */
export const batchToSpace: <D extends DType = 'float32'>(input: Operand<D>, crops: Operand<IntDType>, blockSize: Size, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.batchToSpace', "input:T crops:int* blockSize:size", 'T');
/**
 * Weaves groups of batch entries back into the spatial axes and crops the result, undoing `tf.spaceToBatch`. `tf.batchToSpace` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BatchToSpaceND
 */
export const batchToSpaceNd: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Operand<IntDType>, crops: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.batchToSpaceNd', "input:T blockShape:int* crops:int*", 'T');
/**
 * I0 of each element: the modified Bessel function of the first kind and order 0. `tf.math.besselI0` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselI0
 */
export const besselI0: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselI0', "x:T", 'T');
/**
 * `exp(-abs(x)) * I0(x)` for each element, which stays finite where the Bessel function I0 overflows. `tf.math.besselI0e` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselI0e
 */
export const besselI0e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselI0e', "x:T", 'T');
/**
 * I1 of each element: the modified Bessel function of the first kind and order 1. `tf.math.besselI1` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselI1
 */
export const besselI1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselI1', "x:T", 'T');
/**
 * `exp(-abs(x)) * I1(x)` for each element, which stays finite where the Bessel function I1 overflows. `tf.math.besselI1e` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselI1e
 */
export const besselI1e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselI1e', "x:T", 'T');
/**
 * J0 of each element: the Bessel function of the first kind and order 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselJ0
 */
export const besselJ0: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselJ0', "x:T", 'T');
/**
 * J1 of each element: the Bessel function of the first kind and order 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselJ1
 */
export const besselJ1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselJ1', "x:T", 'T');
/**
 * K0 of each element: the modified Bessel function of the second kind and order 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselK0
 */
export const besselK0: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselK0', "x:T", 'T');
/**
 * `exp(x) * K0(x)` for each element, which stays above 0 where the Bessel function K0 underflows.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselK0e
 */
export const besselK0e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselK0e', "x:T", 'T');
/**
 * K1 of each element: the modified Bessel function of the second kind and order 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselK1
 */
export const besselK1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselK1', "x:T", 'T');
/**
 * `exp(x) * K1(x)` for each element, which stays above 0 where the Bessel function K1 underflows.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselK1e
 */
export const besselK1e: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselK1e', "x:T", 'T');
/**
 * Y0 of each element: the Bessel function of the second kind and order 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselY0
 */
export const besselY0: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselY0', "x:T", 'T');
/**
 * Y1 of each element: the Bessel function of the second kind and order 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BesselY1
 */
export const besselY1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.besselY1', "x:T", 'T');
/**
 * The probability that a Beta(`a`, `b`) variable is at most `x`, also known as the regularized incomplete beta function. `tf.math.betainc` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Betainc
 */
export const betainc: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.betainc', "a:T b:T x:T", 'T');
/**
 * Adds a vector with one number for each channel. `tf.nn.biasAdd` is the usual way to call it.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BiasAdd
 */
export const biasAdd: <D extends DType = 'float32'>(value: Operand<D>, bias: Operand<D>, options?: RawBiasAddOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.biasAdd', "value:T bias:T dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Sums a gradient over every axis but the channels', which gives the gradient for a bias.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BiasAddGrad
 */
export const biasAddGrad: <D extends DType = 'float32'>(outBackprop: Operand<D>, options?: RawBiasAddGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.biasAddGrad', "outBackprop:T dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Adds a vector along the last axis. `tf.nn.biasAdd` replaces it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BiasAddV1
 */
export const biasAddV1: <D extends DType = 'float32'>(value: Operand<D>, bias: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.biasAddV1', "value:T bias:T", 'T');
/**
 * Counts how often each integer below `size` occurs, or sums its `weights` unless those are empty.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Bincount
 */
export const bincount: <D extends DType = 'float32'>(arr: Operand<'int32'>, size: Operand<'int32'>, weights: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.bincount', "arr:int32* size:int32* weights:T", 'T');
/**
 * Reads the same bytes as another dtype, converting nothing. `tf.bitcast` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Bitcast
 */
export const bitcast: <D extends DType = 'float32', const TypeArg extends DType = DType>(input: Operand<D>, type: TypeArg, options?: NamedOptions) => GraphTensor<NoInfer<TypeArg>> = defineFunction('tf.raw.bitcast', "input:T type:dtype", '@type');
/**
 * `x & y` for each pair of integers: the bits that both have. `tf.bitwise.bitwiseAnd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BitwiseAnd
 */
export const bitwiseAnd: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.bitwiseAnd', "x:I y:I", 'T');
/**
 * `x | y` for each pair of integers: the bits that either has. `tf.bitwise.bitwiseOr` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BitwiseOr
 */
export const bitwiseOr: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.bitwiseOr', "x:I y:I", 'T');
/**
 * `x ^ y` for each pair of integers: the bits that only one has. `tf.bitwise.bitwiseXor` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BitwiseXor
 */
export const bitwiseXor: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.bitwiseXor', "x:I y:I", 'T');
/**
 * Runs an LSTM over a whole time-major sequence in one kernel, and gives every step's gates and states. The gates' order is input, cell, forget, output.
 *
 * Options: `forgetBias = 1`, `cellClip = 3`, `usePeephole = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BlockLSTM
 */
export const blockLstm: <D extends DType = 'float32'>(seqLenMax: Operand<'int64'>, x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, options?: RawBlockLstmOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { i: GraphTensor<NoInfer<D>>; cs: GraphTensor<NoInfer<D>>; f: GraphTensor<NoInfer<D>>; o: GraphTensor<NoInfer<D>>; ci: GraphTensor<NoInfer<D>>; co: GraphTensor<NoInfer<D>>; h: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.blockLstm', "seqLenMax:int64* x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T forgetBias?:float cellClip?:float usePeephole?:bool", '{i:T,cs:T,f:T,o:T,ci:T,co:T,h:T}');
/**
 * Takes gradients back through all the steps of `tf.raw.blockLstm`, to its inputs, first states and weights.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BlockLSTMGrad
 */
export const blockLstmGrad: <D extends DType = 'float32'>(seqLenMax: Operand<'int64'>, x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, i: Operand<D>, cs: Operand<D>, f: Operand<D>, o: Operand<D>, ci: Operand<D>, co: Operand<D>, h: Operand<D>, csGrad: Operand<D>, hGrad: Operand<D>, usePeephole: boolean) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { xGrad: GraphTensor<NoInfer<D>>; csPrevGrad: GraphTensor<NoInfer<D>>; hPrevGrad: GraphTensor<NoInfer<D>>; wGrad: GraphTensor<NoInfer<D>>; wciGrad: GraphTensor<NoInfer<D>>; wcfGrad: GraphTensor<NoInfer<D>>; wcoGrad: GraphTensor<NoInfer<D>>; bGrad: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.blockLstmGrad', "seqLenMax:int64* x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T i:T cs:T f:T o:T ci:T co:T h:T csGrad:T hGrad:T usePeephole:bool", '{xGrad:T,csPrevGrad:T,hPrevGrad:T,wGrad:T,wciGrad:T,wcfGrad:T,wcoGrad:T,bGrad:T}');
/**
 * Takes gradients back through all the steps of `tf.raw.blockLstmV2`, to its inputs, first states and weights.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BlockLSTMGradV2
 */
export const blockLstmGradV2: <D extends DType = 'float32'>(seqLenMax: Operand<'int64'>, x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, i: Operand<D>, cs: Operand<D>, f: Operand<D>, o: Operand<D>, ci: Operand<D>, co: Operand<D>, h: Operand<D>, csGrad: Operand<D>, hGrad: Operand<D>, usePeephole: boolean) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { xGrad: GraphTensor<NoInfer<D>>; csPrevGrad: GraphTensor<NoInfer<D>>; hPrevGrad: GraphTensor<NoInfer<D>>; wGrad: GraphTensor<NoInfer<D>>; wciGrad: GraphTensor<NoInfer<D>>; wcfGrad: GraphTensor<NoInfer<D>>; wcoGrad: GraphTensor<NoInfer<D>>; bGrad: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.blockLstmGradV2', "seqLenMax:int64* x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T i:T cs:T f:T o:T ci:T co:T h:T csGrad:T hGrad:T usePeephole:bool", '{xGrad:T,csPrevGrad:T,hPrevGrad:T,wGrad:T,wciGrad:T,wcfGrad:T,wcoGrad:T,bGrad:T}');
/**
 * As `tf.raw.blockLstm`, with no extra forget bias and with the gates in Keras's order: input, forget, cell, output.
 *
 * Options: `cellClip = 0`, `usePeephole = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BlockLSTMV2
 */
export const blockLstmV2: <D extends DType = 'float32'>(seqLenMax: Operand<'int64'>, x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, options?: RawBlockLstmV2Options) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { i: GraphTensor<NoInfer<D>>; cs: GraphTensor<NoInfer<D>>; f: GraphTensor<NoInfer<D>>; o: GraphTensor<NoInfer<D>>; ci: GraphTensor<NoInfer<D>>; co: GraphTensor<NoInfer<D>>; h: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.blockLstmV2', "seqLenMax:int64* x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T cellClip?:float usePeephole?:bool", '{i:T,cs:T,f:T,o:T,ci:T,co:T,h:T}');
/**
 * The shape that two shapes, given as vectors, broadcast to. `tf.broadcastDynamicShape` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BroadcastArgs
 */
export const broadcastArgs: <D extends DType = 'int32'>(s0: Operand<D>, s1: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.broadcastArgs', "s0:I s1:I", 'T');
/**
 * For two shapes that were broadcast together, the axes over which each one's gradient must be summed.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BroadcastGradientArgs
 */
export const broadcastGradientArgs: <D extends DType = 'int32'>(s0: Operand<D>, s1: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { r0: GraphTensor<NoInfer<D>>; r1: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.broadcastGradientArgs', "s0:I s1:I", '{r0:T,r1:T}');
/**
 * Repeats a tensor along its missing axes and those of size 1 until it has `shape`. `tf.broadcastTo` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/BroadcastTo
 */
export const broadcastTo: <D extends DType = 'float32'>(input: Operand<D>, shape: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.broadcastTo', "input:T shape:int*", 'T');
/**
 * For each number, how many of the sorted `boundaries` are at or below it, which is the index of its bin.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Bucketize
 */
export const bucketize: <D extends DType = 'float32'>(input: Operand<D>, boundaries: readonly number[], options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.bucketize', "input:T boundaries:float[]", 'int32');
/**
 * Finds the likeliest label sequences in time-major CTC logits, by keeping `beamWidth` candidates at each step. `tf.nn.ctcBeamSearchDecoder` is the usual way to call it.
 *
 * Options: `mergeRepeated = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CTCBeamSearchDecoder
 */
export const ctcBeamSearchDecoder: <D extends DType = 'float32', const TopPathsArg extends Size = Size>(inputs: Operand<D>, sequenceLength: Operand<'int32'>, beamWidth: Size, topPaths: TopPathsArg, options?: RawCtcBeamSearchDecoderOptions) => [Repeated<GraphTensor<'int64'>, TopPathsArg>, Repeated<GraphTensor<'int64'>, TopPathsArg>, Repeated<GraphTensor<'int64'>, TopPathsArg>, GraphTensor<NoInfer<D>>] & { decodedIndices: Repeated<GraphTensor<'int64'>, TopPathsArg>; decodedValues: Repeated<GraphTensor<'int64'>, TopPathsArg>; decodedShape: Repeated<GraphTensor<'int64'>, TopPathsArg>; logProbability: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.ctcBeamSearchDecoder', "inputs:T sequenceLength:int32* beamWidth:size topPaths:size mergeRepeated?:bool", '{decodedIndices:int64*topPaths,decodedValues:int64*topPaths,decodedShape:int64*topPaths,logProbability:T}');
/**
 * Reads labels from time-major CTC logits, by taking the best class at each step and dropping the blanks. `tf.nn.ctcGreedyDecoder` is the usual way to call it.
 *
 * Options: `mergeRepeated = false`, `blankIndex = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CTCGreedyDecoder
 */
export const ctcGreedyDecoder: <D extends DType = 'float32'>(inputs: Operand<D>, sequenceLength: Operand<'int32'>, options?: RawCtcGreedyDecoderOptions) => [GraphTensor<'int64'>, GraphTensor<'int64'>, GraphTensor<'int64'>, GraphTensor<NoInfer<D>>] & { decodedIndices: GraphTensor<'int64'>; decodedValues: GraphTensor<'int64'>; decodedShape: GraphTensor<'int64'>; logProbability: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.ctcGreedyDecoder', "inputs:T sequenceLength:int32* mergeRepeated?:bool blankIndex?:size", '{decodedIndices:int64,decodedValues:int64,decodedShape:int64,logProbability:T}');
/**
 * The CTC loss of each sequence and its gradient, for time-major logits whose last class is the blank. See `tf.nn.ctcLoss`.
 *
 * Options: `preprocessCollapseRepeated = false`, `ctcMergeRepeated = true`, `ignoreLongerOutputsThanInputs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CTCLoss
 */
export const ctcLoss: <D extends DType = 'float32'>(inputs: Operand<D>, labelsIndices: Operand<'int64'>, labelsValues: Operand<'int32'>, sequenceLength: Operand<'int32'>, options?: RawCtcLossOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { loss: GraphTensor<NoInfer<D>>; gradient: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.ctcLoss', "inputs:T labelsIndices:int64* labelsValues:int32* sequenceLength:int32* preprocessCollapseRepeated?:bool ctcMergeRepeated?:bool ignoreLongerOutputsThanInputs?:bool", '{loss:T,gradient:T}');
/**
 * The CTC loss of each sequence and its gradient, as cuDNN computes them, with class 0 as the blank. See `tf.nn.ctcLoss`.
 *
 * Options: `preprocessCollapseRepeated = false`, `ctcMergeRepeated = true`, `ignoreLongerOutputsThanInputs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CTCLossV2
 */
export const ctcLossV2: (inputs: Operand<'float32'>, labelsIndices: Operand<'int64'>, labelsValues: Operand<'int32'>, sequenceLength: Operand<'int32'>, options?: RawCtcLossV2Options) => [GraphTensor<'float32'>, GraphTensor<'float32'>] & { loss: GraphTensor<'float32'>; gradient: GraphTensor<'float32'> } = defineFunction('tf.raw.ctcLossV2', "inputs:float32* labelsIndices:int64* labelsValues:int32* sequenceLength:int32* preprocessCollapseRepeated?:bool ctcMergeRepeated?:bool ignoreLongerOutputsThanInputs?:bool", '{loss:float32,gradient:float32}');
/**
 * Converts each value to another dtype. `tf.cast` is the usual way to call it.
 *
 * Options: `truncate = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cast
 */
export const cast: <const DstTArg extends DType = DType>(x: Operand, dstT: DstTArg, options?: RawCastOptions) => GraphTensor<NoInfer<DstTArg>> = defineFunction('tf.raw.cast', "x:any* dstT:dtype truncate?:bool", '@DstT');
/**
 * Rounds each number up to a whole one. `tf.math.ceil` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Ceil
 */
export const ceil: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ceil', "x:T", 'T');
/**
 * For each symmetric positive-definite matrix, the lower-triangular L that gives it when multiplied by its own transpose. `tf.linalg.cholesky` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cholesky
 */
export const cholesky: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cholesky', "input:T", 'T');
/**
 * The gradient for a matrix, from its Cholesky factor `l` and the gradient for that factor.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CholeskyGrad
 */
export const choleskyGrad: <D extends DType = 'float32'>(l: Operand<D>, grad: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.choleskyGrad', "l:T grad:T", 'T');
/**
 * Raises values that are below the minimum to it, and lowers those above the maximum. `tf.clipByValue` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ClipByValue
 */
export const clipByValue: <D extends DType = 'float32'>(t: Operand<D>, clipValueMin: Operand<D>, clipValueMax: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.clipByValue', "t:T clipValueMin:T clipValueMax:T", 'T');
/**
 * Drops overlapping boxes class by class for a whole batch, and gives each image's best detections, padded to one length. `tf.image.combinedNonMaxSuppression` is the usual way to call it.
 *
 * Options: `padPerClass = false`, `clipBoxes = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CombinedNonMaxSuppression
 */
export const combinedNonMaxSuppression: (boxes: Operand<'float32'>, scores: Operand<'float32'>, maxOutputSizePerClass: Operand<'int32'>, maxTotalSize: Operand<'int32'>, iouThreshold: Operand<'float32'>, scoreThreshold: Operand<'float32'>, options?: RawCombinedNonMaxSuppressionOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'int32'>] & { nmsedBoxes: GraphTensor<'float32'>; nmsedScores: GraphTensor<'float32'>; nmsedClasses: GraphTensor<'float32'>; validDetections: GraphTensor<'int32'> } = defineFunction('tf.raw.combinedNonMaxSuppression', "boxes:float32* scores:float32* maxOutputSizePerClass:int32* maxTotalSize:int32* iouThreshold:float32* scoreThreshold:float32* padPerClass?:bool clipBoxes?:bool", '{nmsedBoxes:float32,nmsedScores:float32,nmsedClasses:float32,validDetections:int32}');
/**
 * Pairs real and imaginary parts into complex numbers. `tf.complex` is the usual way to call it.
 *
 * Options: `tout = 'complex64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Complex
 */
export const complex: <D extends DType = 'float32', const ToutArg extends DType = 'complex64'>(real: Operand<D>, imag: Operand<D>, options?: RawComplexOptions<ToutArg>) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.complex', "real:T imag:T tout?:dtype", '@Tout');
/**
 * The distance of each complex number from 0. `tf.abs` is the usual way to call it.
 *
 * Options: `tout = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ComplexAbs
 */
export const complexAbs: <D extends DType = 'float32', const ToutArg extends DType = 'float32'>(x: Operand<D>, options?: RawComplexAbsOptions<ToutArg>) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.complexAbs', "x:T tout?:dtype", '@Tout');
/**
 * Finds the sampled classes that happen to be an example's true class, with very negative weights to add to their logits.
 *
 * Options: `seed = 0`, `seed2 = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ComputeAccidentalHits
 */
export const computeAccidentalHits: (trueClasses: Operand<'int64'>, sampledCandidates: Operand<'int64'>, numTrue: Size, options?: RawComputeAccidentalHitsOptions) => [GraphTensor<'int32'>, GraphTensor<'int64'>, GraphTensor<'float32'>] & { indices: GraphTensor<'int32'>; ids: GraphTensor<'int64'>; weights: GraphTensor<'float32'> } = defineFunction('tf.raw.computeAccidentalHits', "trueClasses:int64* sampledCandidates:int64* numTrue:size seed?:size seed2?:size", '{indices:int32,ids:int64,weights:float32}');
/**
 * Joins tensors along an axis that is given first. `tf.concat` replaces it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Concat
 */
export const concat: <D extends DType = 'float32'>(concatDim: Operand<'int32'>, values: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.concat', "concatDim:int32* values:T[]", 'T');
/**
 * From the shapes of the tensors being joined, the coordinates at which each starts in the result.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ConcatOffset
 */
export const concatOffset: <D extends DType = 'int32'>(concatDim: Operand<'int32'>, shape: readonly Operand<D>[]) => GraphTensor<NoInfer<D>>[] = defineFunction('tf.raw.concatOffset', "concatDim:int32* shape:I[]", 'T*shape');
/**
 * Joins tensors end to end along an axis that they already have. `tf.concat` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ConcatV2
 */
export const concatV2: <D extends DType = 'float32'>(values: readonly Operand<D>[], axis: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.concatV2', "values:T[] axis:int*", 'T');
/**
 * Flips the sign of each imaginary part. `tf.math.conj` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conj
 */
export const conj: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conj', "input:T", 'T');
/**
 * Puts the axes in the order `perm`, and flips the sign of each imaginary part.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ConjugateTranspose
 */
export const conjugateTranspose: <D extends DType = 'float32'>(x: Operand<D>, perm: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conjugateTranspose', "x:T perm:int*", 'T');
/**
 * Slides a filter over inputs with 2 or 3 spatial axes, with any number of batch axes and optional groups of channels.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'CHANNELS_LAST'`, `dilations = []`, `batchDims = 1`, `groups = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv
 */
export const conv: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConvOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv', "input:T filter:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'CHANNELS_FIRST'|'CHANNELS_LAST' dilations?:size[] batchDims?:size groups?:size", 'T');
/**
 * Slides `filter`, shaped `[height, width, in, out]`, over a batch of images. `tf.nn.conv2d` is the usual way to call it.
 *
 * Options: `useCudnnOnGpu = true`, `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv2D
 */
export const conv2d: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConv2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv2d', "input:T filter:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' useCudnnOnGpu?:bool explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * The gradient for the filter of a 2D convolution, given the filter's shape and the gradient for the output.
 *
 * Options: `useCudnnOnGpu = true`, `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv2DBackpropFilter
 */
export const conv2dBackpropFilter: <D extends DType = 'float32'>(input: Operand<D>, filterSizes: Operand<'int32'>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConv2dBackpropFilterOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv2dBackpropFilter', "input:T filterSizes:int32* outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' useCudnnOnGpu?:bool explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * As `tf.raw.conv2dBackpropFilter`, but takes the filter itself, of which only the shape is used.
 *
 * Options: `useCudnnOnGpu = true`, `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv2DBackpropFilterV2
 */
export const conv2dBackpropFilterV2: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConv2dBackpropFilterV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv2dBackpropFilterV2', "input:T filter:T outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' useCudnnOnGpu?:bool explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * The gradient for the images of a 2D convolution, given their shape. `tf.nn.conv2dTranspose` computes the same.
 *
 * Options: `useCudnnOnGpu = true`, `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv2DBackpropInput
 */
export const conv2dBackpropInput: <D extends DType = 'float32'>(inputSizes: Operand<'int32'>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConv2dBackpropInputOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv2dBackpropInput', "inputSizes:int32* filter:T outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' useCudnnOnGpu?:bool explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * As `tf.raw.conv2dBackpropInput`, but takes the images themselves, of which only the shape is used.
 *
 * Options: `useCudnnOnGpu = true`, `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv2DBackpropInputV2
 */
export const conv2dBackpropInputV2: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawConv2dBackpropInputV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv2dBackpropInputV2', "input:T filter:T outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' useCudnnOnGpu?:bool explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * Slides filters, shaped `[depth, height, width, in, out]`, through a batch of volumes. `tf.nn.conv3d` is the usual way to call it.
 *
 * Options: `dataFormat = 'NDHWC'`, `dilations = [1, 1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv3D
 */
export const conv3d: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawConv3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv3d', "input:T filter:T strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW' dilations?:size[]", 'T');
/**
 * The gradient for the filter of a 3D convolution, given the filter's shape and the gradient for the output.
 *
 * Options: `dataFormat = 'NDHWC'`, `dilations = [1, 1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv3DBackpropFilterV2
 */
export const conv3dBackpropFilterV2: <D extends DType = 'float32'>(input: Operand<D>, filterSizes: Operand<'int32'>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawConv3dBackpropFilterV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv3dBackpropFilterV2', "input:T filterSizes:int32* outBackprop:T strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW' dilations?:size[]", 'T');
/**
 * The gradient for the volumes of a 3D convolution, given their shape. `tf.nn.conv3dTranspose` computes the same.
 *
 * Options: `dataFormat = 'NDHWC'`, `dilations = [1, 1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Conv3DBackpropInputV2
 */
export const conv3dBackpropInputV2: <D extends DType = 'float32'>(inputSizes: Operand<IntDType>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawConv3dBackpropInputV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.conv3dBackpropInputV2', "inputSizes:int* filter:T outBackprop:T strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW' dilations?:size[]", 'T');
/**
 * The cosine of each angle, given in radians. `tf.cos` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cos
 */
export const cos: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cos', "x:T", 'T');
/**
 * `(exp(x) + exp(-x)) / 2` for each element. `tf.cosh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cosh
 */
export const cosh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cosh', "x:T", 'T');
/**
 * Cuts boxes, given as `[y1, x1, y2, x2]` from 0 to 1, out of a batch of images, and scales each to `cropSize`. `tf.image.cropAndResize` is the usual way to call it.
 *
 * Options: `method = 'bilinear'`, `extrapolationValue = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CropAndResize
 */
export const cropAndResize: <D extends DType = 'float32'>(image: Operand<D>, boxes: Operand<'float32'>, boxInd: Operand<'int32'>, cropSize: Operand<'int32'>, options?: RawCropAndResizeOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.cropAndResize', "image:T boxes:float32* boxInd:int32* cropSize:int32* method?:'bilinear'|'nearest' extrapolationValue?:float", 'float32');
/**
 * Takes the gradient for the crops of `tf.raw.cropAndResize` back to the corners of the boxes.
 *
 * Options: `method = 'bilinear'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CropAndResizeGradBoxes
 */
export const cropAndResizeGradBoxes: <D extends DType = 'float32'>(grads: Operand<'float32'>, image: Operand<D>, boxes: Operand<'float32'>, boxInd: Operand<'int32'>, options?: RawCropAndResizeGradBoxesOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.cropAndResizeGradBoxes', "grads:float32* image:T boxes:float32* boxInd:int32* method?:'bilinear'", 'float32');
/**
 * Takes the gradient for the crops of `tf.raw.cropAndResize` back to the pixels that they came from.
 *
 * Options: `method = 'bilinear'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CropAndResizeGradImage
 */
export const cropAndResizeGradImage: <const TArg extends DType = DType>(grads: Operand<'float32'>, boxes: Operand<'float32'>, boxInd: Operand<'int32'>, imageSize: Operand<'int32'>, t: TArg, options?: RawCropAndResizeGradImageOptions) => GraphTensor<NoInfer<TArg>> = defineFunction('tf.raw.cropAndResizeGradImage', "grads:float32* boxes:float32* boxInd:int32* imageSize:int32* t:dtype method?:'bilinear'|'nearest'", '@T');
/**
 * The cross product of each pair of 3-vectors along the last axis. `tf.linalg.cross` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cross
 */
export const cross: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cross', "a:T b:T", 'T');
/**
 * The running product along an axis. `tf.math.cumprod` is the usual way to call it.
 *
 * Options: `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cumprod
 */
export const cumprod: <D extends DType = 'float32'>(x: Operand<D>, axis: Operand<IntDType>, options?: RawCumprodOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cumprod', "x:T axis:int* exclusive?:bool reverse?:bool", 'T');
/**
 * The running total along an axis. `tf.cumsum` is the usual way to call it.
 *
 * Options: `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Cumsum
 */
export const cumsum: <D extends DType = 'float32'>(x: Operand<D>, axis: Operand<IntDType>, options?: RawCumsumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cumsum', "x:T axis:int* exclusive?:bool reverse?:bool", 'T');
/**
 * The running `log(sum(exp(x)))` along an axis, without overflow for large values. `tf.math.cumulativeLogsumexp` is the usual way to call it.
 *
 * Options: `exclusive = false`, `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/CumulativeLogsumexp
 */
export const cumulativeLogsumexp: <D extends DType = 'float32'>(x: Operand<D>, axis: Operand<IntDType>, options?: RawCumulativeLogsumexpOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.cumulativeLogsumexp', "x:T axis:int* exclusive?:bool reverse?:bool", 'T');
/**
 * Tells where each axis of one layout, such as NHWC, stands in another, such as NCHW.
 *
 * Options: `srcFormat = 'NHWC'`, `dstFormat = 'NCHW'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DataFormatDimMap
 */
export const dataFormatDimMap: <D extends DType = 'int32'>(x: Operand<D>, options?: RawDataFormatDimMapOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dataFormatDimMap', "x:I srcFormat?:string dstFormat?:string", 'T');
/**
 * Reorders a vector with an entry for each axis, such as a shape, from one layout to another.
 *
 * Options: `srcFormat = 'NHWC'`, `dstFormat = 'NCHW'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DataFormatVecPermute
 */
export const dataFormatVecPermute: <D extends DType = 'int32'>(x: Operand<D>, options?: RawDataFormatVecPermuteOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dataFormatVecPermute', "x:I srcFormat?:string dstFormat?:string", 'T');
/**
 * Dawson's function of each element: `exp(-x ** 2)` times the integral of `exp(t ** 2)` from 0 to x.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Dawsn
 */
export const dawsn: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dawsn', "x:T", 'T');
/**
 * Decodes only the `[y, x, height, width]` window of a JPEG file, which is faster than cropping afterwards. `tf.image.decodeAndCropJpeg` is the usual way to call it.
 *
 * Options: `channels = 0`, `ratio = 1`, `fancyUpscaling = true`, `tryRecoverTruncated = false`, `acceptableFraction = 1`, `dctMethod = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeAndCropJpeg
 */
export const decodeAndCropJpeg: (contents: Operand<'string'>, cropWindow: Operand<'int32'>, options?: RawDecodeAndCropJpegOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.decodeAndCropJpeg', "contents:string* cropWindow:int32* channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:string", 'uint8');
/**
 * Turns URL-safe base64, which has `-` and `_` for `+` and `/`, back into bytes. `tf.io.decodeBase64` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeBase64
 */
export const decodeBase64: (input: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.decodeBase64', "input:string*", 'string');
/**
 * Turns the bytes of a BMP file into `[height, width, channels]` pixels. `tf.image.decodeBmp` is the usual way to call it.
 *
 * Options: `channels = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeBmp
 */
export const decodeBmp: (contents: Operand<'string'>, options?: RawDecodeBmpOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.decodeBmp', "contents:string* channels?:size", 'uint8');
/**
 * Parses lines of CSV into a tensor for each column. `tf.io.decodeCsv` is the usual way to call it.
 *
 * Options: `fieldDelim = ','`, `useQuoteDelim = true`, `naValue = ''`, `selectCols = []`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeCSV
 */
export const decodeCsv: <const RecordDefaultsArg extends readonly Operand[] = readonly Operand[]>(records: Operand<'string'>, recordDefaults: RecordDefaultsArg, options?: RawDecodeCsvOptions) => Repeated<GraphTensor<DType>, RecordDefaultsArg> = defineFunction('tf.raw.decodeCsv', "records:string* recordDefaults:any*[] fieldDelim?:string useQuoteDelim?:bool naValue?:string selectCols?:size[]", 'any*recordDefaults');
/**
 * Unpacks each string of gzip or zlib data, as `compressionType` says. `tf.io.decodeCompressed` is the usual way to call it.
 *
 * Options: `compressionType = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeCompressed
 */
export const decodeCompressed: (bytes: Operand<'string'>, options?: RawDecodeCompressedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.decodeCompressed', "bytes:string* compressionType?:string", 'string');
/**
 * Turns the bytes of a GIF file into `[frames, height, width, 3]` pixels. `tf.image.decodeGif` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeGif
 */
export const decodeGif: (contents: Operand<'string'>, options?: NamedOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.decodeGif', "contents:string*", 'uint8');
/**
 * Turns the bytes of an image file into pixels, telling its format, such as JPEG, PNG, GIF or BMP, from the bytes. `tf.image.decodeImage` is the usual way to call it.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`, `expandAnimations = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeImage
 */
export const decodeImage: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: RawDecodeImageOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.decodeImage', "contents:string* channels?:size dtype?:dtype expandAnimations?:bool", '@dtype');
/**
 * Turns `tf.Example` records that are written as JSON into the binary form that the parsers take. `tf.io.decodeJsonExample` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeJSONExample
 */
export const decodeJsonExample: (jsonExamples: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.decodeJsonExample', "jsonExamples:string*", 'string');
/**
 * Turns the bytes of a JPEG file into `[height, width, channels]` pixels. `tf.image.decodeJpeg` is the usual way to call it.
 *
 * Options: `channels = 0`, `ratio = 1`, `fancyUpscaling = true`, `tryRecoverTruncated = false`, `acceptableFraction = 1`, `dctMethod = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeJpeg
 */
export const decodeJpeg: (contents: Operand<'string'>, options?: RawDecodeJpegOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.decodeJpeg', "contents:string* channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:string", 'uint8');
/**
 * Turns the bytes of a JPEG XL file into `[height, width, channels]` pixels. `tf.image.decodeJxl` is the usual way to call it.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeJxl
 */
export const decodeJxl: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: RawDecodeJxlOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.decodeJxl', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Pads or cuts each string to `fixedLength` bytes, and reads those as packed numbers of `outType`.
 *
 * Options: `littleEndian = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodePaddedRaw
 */
export const decodePaddedRaw: <const OutTypeArg extends DType = DType>(inputBytes: Operand<'string'>, fixedLength: Operand<'int32'>, outType: OutTypeArg, options?: RawDecodePaddedRawOptions) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.decodePaddedRaw', "inputBytes:string* fixedLength:int32* outType:dtype littleEndian?:bool", '@out_type');
/**
 * Turns the bytes of a PNG file into `[height, width, channels]` pixels. `tf.image.decodePng` is the usual way to call it.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodePng
 */
export const decodePng: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: RawDecodePngOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.decodePng', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Reads the bytes of each string as packed numbers of `outType`, along a new last axis. `tf.io.decodeRaw` is the usual way to call it.
 *
 * Options: `littleEndian = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeRaw
 */
export const decodeRaw: <const OutTypeArg extends DType = DType>(bytes: Operand<'string'>, outType: OutTypeArg, options?: RawDecodeRawOptions) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.decodeRaw', "bytes:string* outType:dtype littleEndian?:bool", '@out_type');
/**
 * Turns the bytes of a 16-bit WAV file into `[samples, channels]` floats from -1 to 1, and its sample rate.
 *
 * Options: `desiredChannels = -1`, `desiredSamples = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeWav
 */
export const decodeWav: (contents: Operand<'string'>, options?: RawDecodeWavOptions) => [GraphTensor<'float32'>, GraphTensor<'int32'>] & { audio: GraphTensor<'float32'>; sampleRate: GraphTensor<'int32'> } = defineFunction('tf.raw.decodeWav', "contents:string* desiredChannels?:size desiredSamples?:size", '{audio:float32,sampleRate:int32}');
/**
 * Turns the bytes of a WebP file into `[frames, height, width, channels]` pixels. `tf.image.decodeWebp` is the usual way to call it.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DecodeWebP
 */
export const decodeWebp: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: RawDecodeWebpOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.decodeWebp', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Counts each integer below `size` in a vector, or in each row of a matrix, as a dense tensor.
 *
 * Options: `binaryOutput = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DenseBincount
 */
export const denseBincount: <D extends DType = 'float32'>(input: Operand<IntDType>, size: Operand<IntDType>, weights: Operand<D>, options?: RawDenseBincountOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.denseBincount', "input:int* size:int* weights:T binaryOutput?:bool", 'T');
/**
 * Counts each integer in a vector, or in each row of a matrix, as the parts of a sparse tensor.
 *
 * Options: `minlength = -1`, `maxlength = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DenseCountSparseOutput
 */
export const denseCountSparseOutput: <D extends DType = 'float32'>(values: Operand<IntDType>, weights: Operand<D>, binaryOutput: boolean, options?: RawDenseCountSparseOutputOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputDenseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.denseCountSparseOutput', "values:int* weights:T binaryOutput:bool minlength?:size maxlength?:size", '{outputIndices:int64,outputValues:T,outputDenseShape:int64}');
/**
 * The union, intersection or difference of the sets along the last axes of two dense tensors, as the parts of a sparse one.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DenseToDenseSetOperation
 */
export const denseToDenseSetOperation: <D extends DType = 'float32'>(set1: Operand<D>, set2: Operand<D>, setOperation: string, options?: RawDenseToDenseSetOperationOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { resultIndices: GraphTensor<'int64'>; resultValues: GraphTensor<NoInfer<D>>; resultShape: GraphTensor<'int64'> } = defineFunction('tf.raw.denseToDenseSetOperation', "set1:T set2:T setOperation:string validateIndices?:bool", '{resultIndices:int64,resultValues:T,resultShape:int64}');
/**
 * The union, intersection or difference of the sets along the last axes of a dense and a sparse tensor, as the parts of a sparse one.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DenseToSparseSetOperation
 */
export const denseToSparseSetOperation: <D extends DType = 'float32'>(set1: Operand<D>, set2Indices: Operand<'int64'>, set2Values: Operand<D>, set2Shape: Operand<'int64'>, setOperation: string, options?: RawDenseToSparseSetOperationOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { resultIndices: GraphTensor<'int64'>; resultValues: GraphTensor<NoInfer<D>>; resultShape: GraphTensor<'int64'> } = defineFunction('tf.raw.denseToSparseSetOperation', "set1:T set2Indices:int64* set2Values:T set2Shape:int64* setOperation:string validateIndices?:bool", '{resultIndices:int64,resultValues:T,resultShape:int64}');
/**
 * Trades channels for resolution, turning each pixel into a square of `blockSize` pixels a side. `tf.nn.depthToSpace` is the usual way to call it.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DepthToSpace
 */
export const depthToSpace: <D extends DType = 'float32'>(input: Operand<D>, blockSize: Size, options?: RawDepthToSpaceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.depthToSpace', "input:T blockSize:size dataFormat?:'NHWC'|'NCHW'|'NCHW_VECT_C'", 'T');
/**
 * Convolves each channel of a batch of images with filters of its own, never mixing channels. `tf.nn.depthwiseConv2d` is the usual way to call it.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DepthwiseConv2dNative
 */
export const depthwiseConv2dNative: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawDepthwiseConv2dNativeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.depthwiseConv2dNative', "input:T filter:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * The gradient for the filter of a depthwise convolution, given the one for its output. `tf.nn.depthwiseConv2dBackpropFilter` is the usual way to call it.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DepthwiseConv2dNativeBackpropFilter
 */
export const depthwiseConv2dNativeBackpropFilter: <D extends DType = 'float32'>(input: Operand<D>, filterSizes: Operand<'int32'>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawDepthwiseConv2dNativeBackpropFilterOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.depthwiseConv2dNativeBackpropFilter', "input:T filterSizes:int32* outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * The gradient for the images of a depthwise convolution, given the one for its output. `tf.nn.depthwiseConv2dBackpropInput` is the usual way to call it.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DepthwiseConv2dNativeBackpropInput
 */
export const depthwiseConv2dNativeBackpropInput: <D extends DType = 'float32'>(inputSizes: Operand<'int32'>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawDepthwiseConv2dNativeBackpropInputOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.depthwiseConv2dNativeBackpropInput', "inputSizes:int32* filter:T outBackprop:T strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW' dilations?:size[]", 'T');
/**
 * Stacks serialized sparse tensors into one, with a new first axis for the batch. `tf.io.deserializeManySparse` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DeserializeManySparse
 */
export const deserializeManySparse: <const DtypeArg extends DType = DType>(serializedSparse: Operand<'string'>, dtype: DtypeArg) => [GraphTensor<'int64'>, GraphTensor<NoInfer<DtypeArg>>, GraphTensor<'int64'>] & { sparseIndices: GraphTensor<'int64'>; sparseValues: GraphTensor<NoInfer<DtypeArg>>; sparseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.deserializeManySparse', "serializedSparse:string* dtype:dtype", '{sparseIndices:int64,sparseValues:@dtype,sparseShape:int64}');
/**
 * Unpacks serialized sparse tensors, in a batch of any rank, into the indices, values and shape of one.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DeserializeSparse
 */
export const deserializeSparse: <const DtypeArg extends DType = DType>(serializedSparse: Operand, dtype: DtypeArg) => [GraphTensor<'int64'>, GraphTensor<NoInfer<DtypeArg>>, GraphTensor<'int64'>] & { sparseIndices: GraphTensor<'int64'>; sparseValues: GraphTensor<NoInfer<DtypeArg>>; sparseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.deserializeSparse', "serializedSparse:any* dtype:dtype", '{sparseIndices:int64,sparseValues:@dtype,sparseShape:int64}');
/**
 * Spreads a tensor along the diagonal of one with twice as many axes, so that a vector gives a diagonal matrix. `tf.linalg.tensorDiag` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Diag
 */
export const diag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.diag', "diagonal:T", 'T');
/**
 * Reads the elements whose first and second halves of coordinates agree, undoing `tf.linalg.tensorDiag`. `tf.linalg.tensorDiagPart` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DiagPart
 */
export const diagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.diagPart', "input:T", 'T');
/**
 * The slope of the log-gamma function at each element. `tf.math.digamma` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Digamma
 */
export const digamma: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.digamma', "x:T", 'T');
/**
 * Grows the bright parts of images, by taking the largest sum of pixel and filter in each window. `tf.nn.dilation2d` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Dilation2D
 */
export const dilation2d: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: readonly Size[], rates: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dilation2d', "input:T filter:T strides:size[] rates:size[] padding:'SAME'|'VALID'", 'T');
/**
 * Gives the gradient of `tf.raw.dilation2d` to the filter taps that won in each window.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Dilation2DBackpropFilter
 */
export const dilation2dBackpropFilter: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], rates: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dilation2dBackpropFilter', "input:T filter:T outBackprop:T strides:size[] rates:size[] padding:'SAME'|'VALID'", 'T');
/**
 * Gives the gradient of `tf.raw.dilation2d` to the pixels that won in each window.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Dilation2DBackpropInput
 */
export const dilation2dBackpropInput: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, outBackprop: Operand<D>, strides: readonly Size[], rates: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dilation2dBackpropInput', "input:T filter:T outBackprop:T strides:size[] rates:size[] padding:'SAME'|'VALID'", 'T');
/**
 * `x / y` for each element with no change of dtype, so that integers lose the fraction.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Div
 */
export const div: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.div', "x:T y:T", 'T');
/**
 * `x / y` for each element, but 0 wherever `y` is 0. `tf.math.divideNoNan` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DivNoNan
 */
export const divNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.divNoNan', "x:T y:T", 'T');
/**
 * Outlines boxes, given as `[y1, x1, y2, x2]` from 0 to 1, on a batch of float images, in built-in colours.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DrawBoundingBoxes
 */
export const drawBoundingBoxes: <D extends DType = 'float32'>(images: Operand<D>, boxes: Operand<'float32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.drawBoundingBoxes', "images:T boxes:float32*", 'T');
/**
 * Outlines boxes, given as `[y1, x1, y2, x2]` from 0 to 1, on a batch of float images, taking `colors` in turn. `tf.image.drawBoundingBoxes` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DrawBoundingBoxesV2
 */
export const drawBoundingBoxesV2: <D extends DType = 'float32'>(images: Operand<D>, boxes: Operand<'float32'>, colors: Operand<'float32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.drawBoundingBoxesV2', "images:T boxes:float32* colors:float32*", 'T');
/**
 * Deals the rows of `data` into `numPartitions` tensors, by the number that `partitions` has for each row. `tf.dynamicPartition` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DynamicPartition
 */
export const dynamicPartition: <D extends DType = 'float32', const NumPartitionsArg extends Size = Size>(data: Operand<D>, partitions: Operand<'int32'>, numPartitions: NumPartitionsArg) => Repeated<GraphTensor<NoInfer<D>>, NumPartitionsArg> = defineFunction('tf.raw.dynamicPartition', "data:T partitions:int32* numPartitions:size", 'T*numPartitions');
/**
 * Builds one tensor from several, putting each row of `data` at the place that `indices` names for it. `tf.dynamicStitch` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/DynamicStitch
 */
export const dynamicStitch: <D extends DType = 'float32'>(indices: readonly Operand<'int32'>[], data: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.dynamicStitch', "indices:int32*[] data:T[]", 'T');
/**
 * Counts the insertions, deletions and replacements that turn each sparse sequence into its true one. `tf.editDistance` is the usual way to call it.
 *
 * Options: `normalize = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EditDistance
 */
export const editDistance: <D extends DType = 'float32'>(hypothesisIndices: Operand<'int64'>, hypothesisValues: Operand<D>, hypothesisShape: Operand<'int64'>, truthIndices: Operand<'int64'>, truthValues: Operand<D>, truthShape: Operand<'int64'>, options?: RawEditDistanceOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.editDistance', "hypothesisIndices:int64* hypothesisValues:T hypothesisShape:int64* truthIndices:int64* truthValues:T truthShape:int64* normalize?:bool", 'float32');
/**
 * The complex eigenvalues and eigenvectors of square matrices, which need not be symmetric. `tf.eig` is the usual way to call it.
 *
 * Options: `computeV = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Eig
 */
export const eig: <D extends DType = 'float32', const ToutArg extends DType = DType>(input: Operand<D>, tout: ToutArg, options?: RawEigOptions) => [GraphTensor<NoInfer<ToutArg>>, GraphTensor<NoInfer<ToutArg>>] & { e: GraphTensor<NoInfer<ToutArg>>; v: GraphTensor<NoInfer<ToutArg>> } = defineFunction('tf.raw.eig', "input:T tout:dtype computeV?:bool", '{e:@Tout,v:@Tout}');
/**
 * Multiplies tensors and sums over axes as an equation of axis letters says, such as `'ij,jk->ik'` for a matrix product. `tf.einsum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Einsum
 */
export const einsum: <D extends DType = 'float32'>(inputs: readonly Operand<D>[], equation: string, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.einsum', "inputs:T[] equation:string", 'T');
/**
 * Keeps positive values, and bends negative ones towards -1 by `exp(x) - 1`. `tf.nn.elu` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Elu
 */
export const elu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.elu', "features:T", 'T');
/**
 * Takes a gradient back through an ELU, given the ELU's outputs.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EluGrad
 */
export const eluGrad: <D extends DType = 'float32'>(gradients: Operand<D>, outputs: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.eluGrad', "gradients:T outputs:T", 'T');
/**
 * Writes each string's bytes as URL-safe base64, which has `-` and `_` for `+` and `/`. `tf.io.encodeBase64` is the usual way to call it.
 *
 * Options: `pad = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EncodeBase64
 */
export const encodeBase64: (input: Operand<'string'>, options?: RawEncodeBase64Options) => GraphTensor<'string'> = defineFunction('tf.raw.encodeBase64', "input:string* pad?:bool", 'string');
/**
 * Compresses `[height, width, channels]` pixels of `uint8` into the bytes of a JPEG file. `tf.image.encodeJpeg` is the usual way to call it.
 *
 * Options: `format`, `quality = 95`, `progressive = false`, `optimizeSize = false`, `chromaDownsampling = true`, `densityUnit = 'in'`, `xDensity = 300`, `yDensity = 300`, `xmpMetadata = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EncodeJpeg
 */
export const encodeJpeg: (image: Operand<'uint8'>, options?: RawEncodeJpegOptions) => GraphTensor<'string'> = defineFunction('tf.raw.encodeJpeg', "image:uint8* format?:''|'grayscale'|'rgb' quality?:size progressive?:bool optimizeSize?:bool chromaDownsampling?:bool densityUnit?:'in'|'cm' xDensity?:size yDensity?:size xmpMetadata?:string", 'string');
/**
 * Compresses pixels into the bytes of a JPEG file, at a `quality` from 0 to 100 that may be a tensor.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EncodeJpegVariableQuality
 */
export const encodeJpegVariableQuality: (images: Operand<'uint8'>, quality: Operand<'int32'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.encodeJpegVariableQuality', "images:uint8* quality:int32*", 'string');
/**
 * Compresses `[height, width, channels]` pixels into the bytes of a PNG file, losing nothing. `tf.image.encodePng` is the usual way to call it.
 *
 * Options: `compression = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EncodePng
 */
export const encodePng: <D extends DType = 'int32'>(image: Operand<D>, options?: RawEncodePngOptions) => GraphTensor<'string'> = defineFunction('tf.raw.encodePng', "image:I compression?:size", 'string');
/**
 * Turns `[samples, channels]` floats from -1 to 1 into the bytes of a 16-bit WAV file.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EncodeWav
 */
export const encodeWav: (audio: Operand<'float32'>, sampleRate: Operand<'int32'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.encodeWav', "audio:float32* sampleRate:int32*", 'string');
/**
 * Passes a tensor on, and fails if it doesn't have `shape`. `tf.ensureShape` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EnsureShape
 */
export const ensureShape: <D extends DType = 'float32'>(input: Operand<D>, shape: PartialShape, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ensureShape', "input:T shape:sizes", 'T');
/**
 * True where `x` and `y` are the same, with broadcasting. `tf.equal` is the usual way to call it.
 *
 * Options: `incompatibleShapeError = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Equal
 */
export const equal: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: RawEqualOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.equal', "x:T y:T incompatibleShapeError?:bool", 'bool');
/**
 * The error function of each element, an S-shaped curve from -1 to 1. `tf.math.erf` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Erf
 */
export const erf: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.erf', "x:T", 'T');
/**
 * `1 - erf(x)` for each element, accurate even where that is tiny. `tf.math.erfc` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Erfc
 */
export const erfc: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.erfc', "x:T", 'T');
/**
 * The number whose `erf` is each element, for elements from -1 to 1. `tf.math.erfinv` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Erfinv
 */
export const erfinv: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.erfinv', "x:T", 'T');
/**
 * The root of the sum of squares along the axes in `axis`. `tf.math.reduceEuclideanNorm` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/EuclideanNorm
 */
export const euclideanNorm: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawEuclideanNormOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.euclideanNorm', "input:T axis:int* keepDims?:bool", 'T');
/**
 * The number e raised to each element. `tf.exp` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Exp
 */
export const exp: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.exp', "x:T", 'T');
/**
 * Adds an axis of size 1 at the position `axis`. `tf.expandDims` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ExpandDims
 */
export const expandDims: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.expandDims', "input:T axis:int*", 'T');
/**
 * The exponential integral Ei of each positive element.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Expint
 */
export const expint: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.expint', "x:T", 'T');
/**
 * `exp(x) - 1` for each element, accurate even near 0. `tf.math.expm1` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Expm1
 */
export const expm1: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.expm1', "x:T", 'T');
/**
 * Slides a window over a batch of images, and lays what it covers at each stop along the last axis. `tf.image.extractPatches` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ExtractImagePatches
 */
export const extractImagePatches: <D extends DType = 'float32'>(images: Operand<D>, ksizes: readonly Size[], strides: readonly Size[], rates: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.extractImagePatches', "images:T ksizes:size[] strides:size[] rates:size[] padding:'SAME'|'VALID'", 'T');
/**
 * Reads `[height, width, channels]` from the header of a JPEG file, without decoding its pixels. `tf.image.extractJpegShape` is the usual way to call it.
 *
 * Options: `outputType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ExtractJpegShape
 */
export const extractJpegShape: <const OutputTypeArg extends DType = 'int32'>(contents: Operand<'string'>, options?: RawExtractJpegShapeOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.raw.extractJpegShape', "contents:string* outputType?:dtype", '@output_type');
/**
 * Slides a box over `[batch, depth, height, width, channels]` volumes, and lays what it covers at each stop along the last axis. `tf.extractVolumePatches` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ExtractVolumePatches
 */
export const extractVolumePatches: <D extends DType = 'float32'>(input: Operand<D>, ksizes: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.extractVolumePatches', "input:T ksizes:size[] strides:size[] padding:'SAME'|'VALID'", 'T');
/**
 * The frequency spectrum of complex signals along the last axis. `tf.signal.fft` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FFT
 */
export const fft: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fft', "input:T", 'T');
/**
 * The frequency spectrum of complex values over the last two axes. `tf.signal.fft2d` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FFT2D
 */
export const fft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fft2d', "input:T", 'T');
/**
 * The frequency spectrum of complex values over the last three axes. `tf.signal.fft3d` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FFT3D
 */
export const fft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fft3d', "input:T", 'T');
/**
 * The frequency spectrum of complex values over any `axes`. `tf.signal.fftnd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FFTND
 */
export const fftnd: <D extends DType = 'float32'>(input: Operand<D>, fftLength: Operand<'int32'>, axes: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fftnd', "input:T fftLength:int32* axes:int32*", 'T');
/**
 * Clamps floats to a fixed range and rounds them to `numBits` bits, still as floats, to train for quantization.
 *
 * Options: `min = -6`, `max = 6`, `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxArgs
 */
export const fakeQuantWithMinMaxArgs: (inputs: Operand<'float32'>, options?: RawFakeQuantWithMinMaxArgsOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.fakeQuantWithMinMaxArgs', "inputs:float32* min?:float max?:float numBits?:size narrowRange?:bool", 'float32');
/**
 * Lets a gradient through where the input of `tf.raw.fakeQuantWithMinMaxArgs` was in range, and zeroes it elsewhere.
 *
 * Options: `min = -6`, `max = 6`, `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxArgsGradient
 */
export const fakeQuantWithMinMaxArgsGradient: (gradients: Operand<'float32'>, inputs: Operand<'float32'>, options?: RawFakeQuantWithMinMaxArgsGradientOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.fakeQuantWithMinMaxArgsGradient', "gradients:float32* inputs:float32* min?:float max?:float numBits?:size narrowRange?:bool", 'float32');
/**
 * Clamps floats to between the tensors `min` and `max`, which can be trained, and rounds them to `numBits` bits, still as floats.
 *
 * Options: `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxVars
 */
export const fakeQuantWithMinMaxVars: (inputs: Operand<'float32'>, min: Operand<'float32'>, max: Operand<'float32'>, options?: RawFakeQuantWithMinMaxVarsOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.fakeQuantWithMinMaxVars', "inputs:float32* min:float32* max:float32* numBits?:size narrowRange?:bool", 'float32');
/**
 * Splits the gradient of `tf.raw.fakeQuantWithMinMaxVars` among the inputs in range, the minimum and the maximum.
 *
 * Options: `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxVarsGradient
 */
export const fakeQuantWithMinMaxVarsGradient: (gradients: Operand<'float32'>, inputs: Operand<'float32'>, min: Operand<'float32'>, max: Operand<'float32'>, options?: RawFakeQuantWithMinMaxVarsGradientOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'float32'>] & { backpropsWrtInput: GraphTensor<'float32'>; backpropWrtMin: GraphTensor<'float32'>; backpropWrtMax: GraphTensor<'float32'> } = defineFunction('tf.raw.fakeQuantWithMinMaxVarsGradient', "gradients:float32* inputs:float32* min:float32* max:float32* numBits?:size narrowRange?:bool", '{backpropsWrtInput:float32,backpropWrtMin:float32,backpropWrtMax:float32}');
/**
 * As `tf.raw.fakeQuantWithMinMaxVars`, with a range for each channel along the last axis.
 *
 * Options: `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxVarsPerChannel
 */
export const fakeQuantWithMinMaxVarsPerChannel: (inputs: Operand<'float32'>, min: Operand<'float32'>, max: Operand<'float32'>, options?: RawFakeQuantWithMinMaxVarsPerChannelOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.fakeQuantWithMinMaxVarsPerChannel', "inputs:float32* min:float32* max:float32* numBits?:size narrowRange?:bool", 'float32');
/**
 * Splits the gradient of `tf.raw.fakeQuantWithMinMaxVarsPerChannel` among the inputs in range and each channel's limits.
 *
 * Options: `numBits = 8`, `narrowRange = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FakeQuantWithMinMaxVarsPerChannelGradient
 */
export const fakeQuantWithMinMaxVarsPerChannelGradient: (gradients: Operand<'float32'>, inputs: Operand<'float32'>, min: Operand<'float32'>, max: Operand<'float32'>, options?: RawFakeQuantWithMinMaxVarsPerChannelGradientOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'float32'>] & { backpropsWrtInput: GraphTensor<'float32'>; backpropWrtMin: GraphTensor<'float32'>; backpropWrtMax: GraphTensor<'float32'> } = defineFunction('tf.raw.fakeQuantWithMinMaxVarsPerChannelGradient', "gradients:float32* inputs:float32* min:float32* max:float32* numBits?:size narrowRange?:bool", '{backpropsWrtInput:float32,backpropWrtMin:float32,backpropWrtMax:float32}');
/**
 * A tensor of the shape `dims` with `value` everywhere. `tf.fill` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Fill
 */
export const fill: <D extends DType = 'float32'>(dims: Operand<IntDType>, value: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fill', "dims:int* value:T", 'T');
/**
 * An 8-byte hash of each entry along the first axis, which is the same on every run. `tf.fingerprint` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Fingerprint
 */
export const fingerprint: <D extends DType = 'float32'>(data: Operand<D>, method: Operand<'string'>, options?: NamedOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.fingerprint', "data:T method:string*", 'uint8');
/**
 * Rounds each number down to a whole one. `tf.floor` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Floor
 */
export const floor: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.floor', "x:T", 'T');
/**
 * Divides each element and rounds down, so that -7 over 2 is -4. `tf.math.floordiv` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FloorDiv
 */
export const floorDiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.floorDiv', "x:T y:T", 'T');
/**
 * The remainder of each division, with the sign of `y`, unlike JavaScript's `%`. `tf.math.floormod` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FloorMod
 */
export const floorMod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.floorMod', "x:T y:T", 'T');
/**
 * The integral of `cos(pi * t ** 2 / 2)` from 0 to each element: Fresnel's C.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FresnelCos
 */
export const fresnelCos: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fresnelCos', "x:T", 'T');
/**
 * The integral of `sin(pi * t ** 2 / 2)` from 0 to each element: Fresnel's S.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FresnelSin
 */
export const fresnelSin: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fresnelSin', "x:T", 'T');
/**
 * Standardizes, scales and shifts each channel of `float32` images in one kernel, and gives their mean and variance too.
 *
 * Options: `epsilon = 0.0001`, `exponentialAvgFactor = 1`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNorm
 */
export const fusedBatchNorm: <D extends DType = 'float32'>(x: Operand<D>, scale: Operand<D>, offset: Operand<D>, mean: Operand<D>, variance: Operand<D>, options?: RawFusedBatchNormOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { y: GraphTensor<NoInfer<D>>; batchMean: GraphTensor<NoInfer<D>>; batchVariance: GraphTensor<NoInfer<D>>; reserveSpace1: GraphTensor<NoInfer<D>>; reserveSpace2: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.fusedBatchNorm', "x:T scale:T offset:T mean:T variance:T epsilon?:float exponentialAvgFactor?:float dataFormat?:'NHWC'|'NCHW' isTraining?:bool", '{y:T,batchMean:T,batchVariance:T,reserveSpace1:T,reserveSpace2:T}');
/**
 * Takes a gradient back through `tf.raw.fusedBatchNorm`, to its images, scale and offset.
 *
 * Options: `epsilon = 0.0001`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNormGrad
 */
export const fusedBatchNormGrad: <D extends DType = 'float32'>(yBackprop: Operand<D>, x: Operand<D>, scale: Operand<D>, reserveSpace1: Operand<D>, reserveSpace2: Operand<D>, options?: RawFusedBatchNormGradOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { xBackprop: GraphTensor<NoInfer<D>>; scaleBackprop: GraphTensor<NoInfer<D>>; offsetBackprop: GraphTensor<NoInfer<D>>; reserveSpace3: GraphTensor<NoInfer<D>>; reserveSpace4: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.fusedBatchNormGrad', "yBackprop:T x:T scale:T reserveSpace1:T reserveSpace2:T epsilon?:float dataFormat?:'NHWC'|'NCHW' isTraining?:bool", '{xBackprop:T,scaleBackprop:T,offsetBackprop:T,reserveSpace3:T,reserveSpace4:T}');
/**
 * Takes a gradient back through `tf.raw.fusedBatchNormV2`, to its images, scale and offset.
 *
 * Options: `epsilon = 0.0001`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNormGradV2
 */
export const fusedBatchNormGradV2: <D extends DType = 'float32'>(yBackprop: Operand<D>, x: Operand<D>, scale: Operand<'float32'>, reserveSpace1: Operand, reserveSpace2: Operand, options?: RawFusedBatchNormGradV2Options) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>] & { xBackprop: GraphTensor<NoInfer<D>>; scaleBackprop: GraphTensor<DType>; offsetBackprop: GraphTensor<DType>; reserveSpace3: GraphTensor<DType>; reserveSpace4: GraphTensor<DType> } = defineFunction('tf.raw.fusedBatchNormGradV2', "yBackprop:T x:T scale:float32* reserveSpace1:any* reserveSpace2:any* epsilon?:float dataFormat?:'NHWC'|'NCHW' isTraining?:bool", '{xBackprop:T,scaleBackprop:any,offsetBackprop:any,reserveSpace3:any,reserveSpace4:any}');
/**
 * Takes a gradient back through `tf.raw.fusedBatchNormV3`, to its input, scale and offset.
 *
 * Options: `epsilon = 0.0001`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNormGradV3
 */
export const fusedBatchNormGradV3: <D extends DType = 'float32'>(yBackprop: Operand<D>, x: Operand<D>, scale: Operand<'float32'>, reserveSpace1: Operand, reserveSpace2: Operand, reserveSpace3: Operand, options?: RawFusedBatchNormGradV3Options) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>] & { xBackprop: GraphTensor<NoInfer<D>>; scaleBackprop: GraphTensor<DType>; offsetBackprop: GraphTensor<DType>; reserveSpace4: GraphTensor<DType>; reserveSpace5: GraphTensor<DType> } = defineFunction('tf.raw.fusedBatchNormGradV3', "yBackprop:T x:T scale:float32* reserveSpace1:any* reserveSpace2:any* reserveSpace3:any* epsilon?:float dataFormat?:'NHWC'|'NCHW'|'NDHWC'|'NCDHW' isTraining?:bool", '{xBackprop:T,scaleBackprop:any,offsetBackprop:any,reserveSpace4:any,reserveSpace5:any}');
/**
 * As `tf.raw.fusedBatchNorm`, but the images may have 16 bits while the statistics keep 32.
 *
 * Options: `epsilon = 0.0001`, `exponentialAvgFactor = 1`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNormV2
 */
export const fusedBatchNormV2: <D extends DType = 'float32'>(x: Operand<D>, scale: Operand, offset: Operand, mean: Operand, variance: Operand, options?: RawFusedBatchNormV2Options) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>] & { y: GraphTensor<NoInfer<D>>; batchMean: GraphTensor<DType>; batchVariance: GraphTensor<DType>; reserveSpace1: GraphTensor<DType>; reserveSpace2: GraphTensor<DType> } = defineFunction('tf.raw.fusedBatchNormV2', "x:T scale:any* offset:any* mean:any* variance:any* epsilon?:float exponentialAvgFactor?:float dataFormat?:'NHWC'|'NCHW' isTraining?:bool", '{y:T,batchMean:any,batchVariance:any,reserveSpace1:any,reserveSpace2:any}');
/**
 * As `tf.raw.fusedBatchNormV2`, for volumes too, and with one more result for its gradient to reuse.
 *
 * Options: `epsilon = 0.0001`, `exponentialAvgFactor = 1`, `dataFormat = 'NHWC'`, `isTraining = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedBatchNormV3
 */
export const fusedBatchNormV3: <D extends DType = 'float32'>(x: Operand<D>, scale: Operand, offset: Operand, mean: Operand, variance: Operand, options?: RawFusedBatchNormV3Options) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>, GraphTensor<DType>] & { y: GraphTensor<NoInfer<D>>; batchMean: GraphTensor<DType>; batchVariance: GraphTensor<DType>; reserveSpace1: GraphTensor<DType>; reserveSpace2: GraphTensor<DType>; reserveSpace3: GraphTensor<DType> } = defineFunction('tf.raw.fusedBatchNormV3', "x:T scale:any* offset:any* mean:any* variance:any* epsilon?:float exponentialAvgFactor?:float dataFormat?:'NHWC'|'NCHW'|'NDHWC'|'NCDHW' isTraining?:bool", '{y:T,batchMean:any,batchVariance:any,reserveSpace1:any,reserveSpace2:any,reserveSpace3:any}');
/**
 * Pads images with their mirror image and convolves them, without storing the padded ones.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedPadConv2D
 */
export const fusedPadConv2d: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<'int32'>, filter: Operand<D>, mode: 'REFLECT' | 'SYMMETRIC', strides: readonly Size[], padding: 'SAME' | 'VALID', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fusedPadConv2d', "input:T paddings:int32* filter:T mode:'REFLECT'|'SYMMETRIC' strides:size[] padding:'SAME'|'VALID'", 'T');
/**
 * Resizes images bilinearly, pads them with their mirror image and convolves them, without storing the stages.
 *
 * Options: `resizeAlignCorners = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/FusedResizeAndPadConv2D
 */
export const fusedResizeAndPadConv2d: <D extends DType = 'float32'>(input: Operand<D>, size: Operand<'int32'>, paddings: Operand<'int32'>, filter: Operand<D>, mode: 'REFLECT' | 'SYMMETRIC', strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawFusedResizeAndPadConv2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.fusedResizeAndPadConv2d', "input:T size:int32* paddings:int32* filter:T mode:'REFLECT'|'SYMMETRIC' strides:size[] padding:'SAME'|'VALID' resizeAlignCorners?:bool", 'T');
/**
 * One step of a GRU in one kernel, giving the reset gate, the update gate, the candidate and the new state.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GRUBlockCell
 */
export const gruBlockCell: <D extends DType = 'float32'>(x: Operand<D>, hPrev: Operand<D>, wRu: Operand<D>, wC: Operand<D>, bRu: Operand<D>, bC: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { r: GraphTensor<NoInfer<D>>; u: GraphTensor<NoInfer<D>>; c: GraphTensor<NoInfer<D>>; h: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.gruBlockCell', "x:T hPrev:T wRu:T wC:T bRu:T bC:T", '{r:T,u:T,c:T,h:T}');
/**
 * Takes a gradient back through one step of `tf.raw.gruBlockCell`, to its input, its state and its gates.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GRUBlockCellGrad
 */
export const gruBlockCellGrad: <D extends DType = 'float32'>(x: Operand<D>, hPrev: Operand<D>, wRu: Operand<D>, wC: Operand<D>, bRu: Operand<D>, bC: Operand<D>, r: Operand<D>, u: Operand<D>, c: Operand<D>, dH: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { dX: GraphTensor<NoInfer<D>>; dHPrev: GraphTensor<NoInfer<D>>; dCBar: GraphTensor<NoInfer<D>>; dRBarUBar: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.gruBlockCellGrad', "x:T hPrev:T wRu:T wC:T bRu:T bC:T r:T u:T c:T dH:T", '{dX:T,dHPrev:T,dCBar:T,dRBarUBar:T}');
/**
 * Picks rows by their indices, along the first axis only. `tf.gather` takes any axis.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Gather
 */
export const gather: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: RawGatherOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.gather', "params:T indices:int* validateIndices?:bool", 'T');
/**
 * Picks elements or slices by coordinates, each innermost vector of `indices` being one position. `tf.gatherNd` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GatherNd
 */
export const gatherNd: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, options?: RawGatherNdOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.gatherNd', "params:T indices:int* badIndicesPolicy?:string", 'T');
/**
 * Picks rows, or slices along another axis, by their indices. `tf.gather` is the usual way to call it.
 *
 * Options: `batchDims = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GatherV2
 */
export const gatherV2: <D extends DType = 'float32'>(params: Operand<D>, indices: Operand<IntDType>, axis: Operand<IntDType>, options?: RawGatherV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.gatherV2', "params:T indices:int* axis:int* batchDims?:size", 'T');
/**
 * Shifts anchor boxes by predicted offsets and keeps the best that don't overlap, as the first stage of Faster R-CNN does. `tf.image.generateBoundingBoxProposals` is the usual way to call it.
 *
 * Options: `postNmsTopn = 300`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GenerateBoundingBoxProposals
 */
export const generateBoundingBoxProposals: (scores: Operand<'float32'>, bboxDeltas: Operand<'float32'>, imageInfo: Operand<'float32'>, anchors: Operand<'float32'>, nmsThreshold: Operand<'float32'>, preNmsTopn: Operand<'int32'>, minSize: Operand<'float32'>, options?: RawGenerateBoundingBoxProposalsOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>] & { rois: GraphTensor<'float32'>; roiProbabilities: GraphTensor<'float32'> } = defineFunction('tf.raw.generateBoundingBoxProposals', "scores:float32* bboxDeltas:float32* imageInfo:float32* anchors:float32* nmsThreshold:float32* preNmsTopn:int32* minSize:float32* postNmsTopn?:size", '{rois:float32,roiProbabilities:float32}');
/**
 * True where `x > y`, with broadcasting. `tf.greater` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Greater
 */
export const greater: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.greater', "x:T y:T", 'bool');
/**
 * True where `x >= y`, with broadcasting. `tf.greaterEqual` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/GreaterEqual
 */
export const greaterEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.greaterEqual', "x:T y:T", 'bool');
/**
 * Turns hue, saturation and value into red, green and blue, all from 0 to 1. `tf.image.hsvToRgb` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/HSVToRGB
 */
export const hsvToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.hsvToRgb', "images:T", 'T');
/**
 * Counts the values in equal bins across `valueRange`. `tf.histogramFixedWidth` is the usual way to call it.
 *
 * Options: `dtype = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/HistogramFixedWidth
 */
export const histogramFixedWidth: <D extends DType = 'float32', const DtypeArg extends DType = 'int32'>(values: Operand<D>, valueRange: Operand<D>, nbins: Operand<'int32'>, options?: RawHistogramFixedWidthOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.histogramFixedWidth', "values:T valueRange:T nbins:int32* dtype?:dtype", '@dtype');
/**
 * Rebuilds complex signals from their spectrum along the last axis. `tf.signal.ifft` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IFFT
 */
export const ifft: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ifft', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over the last two axes. `tf.signal.ifft2d` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IFFT2D
 */
export const ifft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ifft2d', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over the last three axes. `tf.signal.ifft3d` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IFFT3D
 */
export const ifft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ifft3d', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over any `axes`. `tf.signal.ifftnd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IFFTND
 */
export const ifftnd: <D extends DType = 'float32'>(input: Operand<D>, fftLength: Operand<'int32'>, axes: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ifftnd', "input:T fftLength:int32* axes:int32*", 'T');
/**
 * Rebuilds real signals from the half spectrum that `tf.signal.rfft` gives. `tf.signal.irfft` is the usual way to call it.
 *
 * Options: `treal = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IRFFT
 */
export const irfft: <const TrealArg extends DType = 'float32'>(input: Operand, fftLength: Operand<'int32'>, options?: RawIrfftOptions<TrealArg>) => GraphTensor<NoInfer<TrealArg>> = defineFunction('tf.raw.irfft', "input:any* fftLength:int32* treal?:dtype", '@Treal');
/**
 * Rebuilds real values over the last two axes from the half spectrum that `tf.signal.rfft2d` gives. `tf.signal.irfft2d` is the usual way to call it.
 *
 * Options: `treal = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IRFFT2D
 */
export const irfft2d: <const TrealArg extends DType = 'float32'>(input: Operand, fftLength: Operand<'int32'>, options?: RawIrfft2dOptions<TrealArg>) => GraphTensor<NoInfer<TrealArg>> = defineFunction('tf.raw.irfft2d', "input:any* fftLength:int32* treal?:dtype", '@Treal');
/**
 * Rebuilds real values over the last three axes from the half spectrum that `tf.signal.rfft3d` gives. `tf.signal.irfft3d` is the usual way to call it.
 *
 * Options: `treal = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IRFFT3D
 */
export const irfft3d: <const TrealArg extends DType = 'float32'>(input: Operand, fftLength: Operand<'int32'>, options?: RawIrfft3dOptions<TrealArg>) => GraphTensor<NoInfer<TrealArg>> = defineFunction('tf.raw.irfft3d', "input:any* fftLength:int32* treal?:dtype", '@Treal');
/**
 * Rebuilds real values over any `axes` from their half spectrum. `tf.signal.irfftnd` is the usual way to call it.
 *
 * Options: `treal = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IRFFTND
 */
export const irfftnd: <const TrealArg extends DType = 'float32'>(input: Operand, fftLength: Operand<'int32'>, axes: Operand<'int32'>, options?: RawIrfftndOptions<TrealArg>) => GraphTensor<NoInfer<TrealArg>> = defineFunction('tf.raw.irfftnd', "input:any* fftLength:int32* axes:int32* treal?:dtype", '@Treal');
/**
 * Passes a tensor on unchanged, through a node of its own. `tf.identity` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Identity
 */
export const identity: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.identity', "input:T", 'T');
/**
 * Passes a list of tensors on unchanged, through one node. `tf.identityN` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IdentityN
 */
export const identityN: <const InputArg extends readonly Operand[] = readonly Operand[]>(input: InputArg) => Repeated<GraphTensor<DType>, InputArg> = defineFunction('tf.raw.identityN', "input:any*[]", 'any*input');
/**
 * The probability that a Gamma(`a`, 1) variable is at most `x`, also written P(a, x). `tf.math.igamma` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Igamma
 */
export const igamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.igamma', "a:T x:T", 'T');
/**
 * How fast `tf.math.igamma` changes with `a`, for each element.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IgammaGradA
 */
export const igammaGradA: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.igammaGradA', "a:T x:T", 'T');
/**
 * The probability that a Gamma(`a`, 1) variable is above `x`, also written Q(a, x). `tf.math.igammac` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Igammac
 */
export const igammac: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.igammac', "a:T x:T", 'T');
/**
 * The imaginary part of each complex number, as a float. `tf.math.imag` is the usual way to call it.
 *
 * Options: `tout = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Imag
 */
export const imag: <D extends DType = 'float32', const ToutArg extends DType = 'float32'>(input: Operand<D>, options?: RawImagOptions<ToutArg>) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.imag', "input:T tout?:dtype", '@Tout');
/**
 * Warps each image by eight numbers that map an output pixel to its source, which can rotate, shear or tilt it. Constant fill is 0.
 *
 * Options: `fillMode = 'CONSTANT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ImageProjectiveTransformV2
 */
export const imageProjectiveTransformV2: <D extends DType = 'float32'>(images: Operand<D>, transforms: Operand<'float32'>, outputShape: Operand<'int32'>, interpolation: string, options?: RawImageProjectiveTransformV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.imageProjectiveTransformV2', "images:T transforms:float32* outputShape:int32* interpolation:string fillMode?:string", 'T');
/**
 * As `tf.raw.imageProjectiveTransformV2`, with a `fillValue` for what comes from outside the image.
 *
 * Options: `fillMode = 'CONSTANT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ImageProjectiveTransformV3
 */
export const imageProjectiveTransformV3: <D extends DType = 'float32'>(images: Operand<D>, transforms: Operand<'float32'>, outputShape: Operand<'int32'>, fillValue: Operand<'float32'>, interpolation: string, options?: RawImageProjectiveTransformV3Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.imageProjectiveTransformV3', "images:T transforms:float32* outputShape:int32* fillValue:float32* interpolation:string fillMode?:string", 'T');
/**
 * Tells for each example whether its class in `targets` has one of the `k` best scores, `k` being a fixed number.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/InTopK
 */
export const inTopK: <D extends DType = 'int32'>(predictions: Operand<'float32'>, targets: Operand<D>, k: Size, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.inTopK', "predictions:float32* targets:I k:size", 'bool');
/**
 * Tells for each example whether its class in `targets` has one of the `k` best scores. `tf.math.inTopK` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/InTopKV2
 */
export const inTopKV2: <D extends DType = 'int32'>(predictions: Operand<'float32'>, targets: Operand<D>, k: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.inTopKV2', "predictions:float32* targets:I k:I", 'bool');
/**
 * `1 / x` for each element, as `tf.math.reciprocal` gives it. For the inverse of a matrix, see `tf.linalg.inv`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Inv
 */
export const inv: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.inv', "x:T", 'T');
/**
 * `-dy * y ** 2`: the gradient back through `tf.raw.inv`, whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/InvGrad
 */
export const invGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.invGrad', "y:T dy:T", 'T');
/**
 * `~x` for each integer: every bit is flipped. `tf.bitwise.invert` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Invert
 */
export const invert: <D extends DType = 'int32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.invert', "x:I", 'T');
/**
 * The order that undoes a shuffle of 0 to n - 1: the result tells where each number stands in `x`. `tf.math.invertPermutation` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/InvertPermutation
 */
export const invertPermutation: <D extends DType = 'int32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.invertPermutation', "x:I", 'T');
/**
 * True for each float that is neither infinite nor NaN. `tf.math.isFinite` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IsFinite
 */
export const isFinite: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.isFinite', "x:T", 'bool');
/**
 * True for each float that is infinite, of either sign. `tf.math.isInf` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IsInf
 */
export const isInf: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.isInf', "x:T", 'bool');
/**
 * True for each float that is NaN. `tf.math.isNan` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IsNan
 */
export const isNan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.isNan', "x:T", 'bool');
/**
 * The monotonic sequence that is nearest to each input by least squares, and the flat segment that each element lies in. `tf.nn.isotonicRegression` is the usual way to call it.
 *
 * Options: `outputDtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/IsotonicRegression
 */
export const isotonicRegression: <D extends DType = 'float32', const OutputDtypeArg extends DType = 'float32'>(input: Operand<D>, options?: RawIsotonicRegressionOptions<OutputDtypeArg>) => [GraphTensor<NoInfer<OutputDtypeArg>>, GraphTensor<'int32'>] & { output: GraphTensor<NoInfer<OutputDtypeArg>>; segments: GraphTensor<'int32'> } = defineFunction('tf.raw.isotonicRegression', "input:T outputDtype?:dtype", '{output:@output_dtype,segments:int32}');
/**
 * Half the sum of the squares of all elements. `tf.nn.l2Loss` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/L2Loss
 */
export const l2Loss: <D extends DType = 'float32'>(t: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.l2Loss', "t:T", 'T');
/**
 * Damps each value of an image by the squares of those in its neighbouring channels, as AlexNet does. `tf.nn.localResponseNormalization` is the usual way to call it.
 *
 * Options: `depthRadius = 5`, `bias = 1`, `alpha = 1`, `beta = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LRN
 */
export const lrn: <D extends DType = 'float32'>(input: Operand<D>, options?: RawLrnOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.lrn', "input:T depthRadius?:size bias?:float alpha?:float beta?:float", 'T');
/**
 * Takes a gradient back through `tf.raw.lrn`, given both its input and its output.
 *
 * Options: `depthRadius = 5`, `bias = 1`, `alpha = 1`, `beta = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LRNGrad
 */
export const lrnGrad: <D extends DType = 'float32'>(inputGrads: Operand<D>, inputImage: Operand<D>, outputImage: Operand<D>, options?: RawLrnGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.lrnGrad', "inputGrads:T inputImage:T outputImage:T depthRadius?:size bias?:float alpha?:float beta?:float", 'T');
/**
 * One step of an LSTM in one kernel, with optional peepholes, giving its gates and its new states.
 *
 * Options: `forgetBias = 1`, `cellClip = 3`, `usePeephole = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LSTMBlockCell
 */
export const lstmBlockCell: <D extends DType = 'float32'>(x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, options?: RawLstmBlockCellOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { i: GraphTensor<NoInfer<D>>; cs: GraphTensor<NoInfer<D>>; f: GraphTensor<NoInfer<D>>; o: GraphTensor<NoInfer<D>>; ci: GraphTensor<NoInfer<D>>; co: GraphTensor<NoInfer<D>>; h: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.lstmBlockCell', "x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T forgetBias?:float cellClip?:float usePeephole?:bool", '{i:T,cs:T,f:T,o:T,ci:T,co:T,h:T}');
/**
 * Takes gradients back through one step of `tf.raw.lstmBlockCell`, to its cell state, gates and peepholes.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LSTMBlockCellGrad
 */
export const lstmBlockCellGrad: <D extends DType = 'float32'>(x: Operand<D>, csPrev: Operand<D>, hPrev: Operand<D>, w: Operand<D>, wci: Operand<D>, wcf: Operand<D>, wco: Operand<D>, b: Operand<D>, i: Operand<D>, cs: Operand<D>, f: Operand<D>, o: Operand<D>, ci: Operand<D>, co: Operand<D>, csGrad: Operand<D>, hGrad: Operand<D>, usePeephole: boolean) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { csPrevGrad: GraphTensor<NoInfer<D>>; dicfo: GraphTensor<NoInfer<D>>; wciGrad: GraphTensor<NoInfer<D>>; wcfGrad: GraphTensor<NoInfer<D>>; wcoGrad: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.lstmBlockCellGrad', "x:T csPrev:T hPrev:T w:T wci:T wcf:T wco:T b:T i:T cs:T f:T o:T ci:T co:T csGrad:T hGrad:T usePeephole:bool", '{csPrevGrad:T,dicfo:T,wciGrad:T,wcfGrad:T,wcoGrad:T}');
/**
 * Keeps positive values, and multiplies negative ones by `alpha`. `tf.nn.leakyRelu` is the usual way to call it.
 *
 * Options: `alpha = 0.2`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LeakyRelu
 */
export const leakyRelu: <D extends DType = 'float32'>(features: Operand<D>, options?: RawLeakyReluOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.leakyRelu', "features:T alpha?:float", 'T');
/**
 * Lets a gradient through where `features` is positive, and multiplies it by `alpha` elsewhere.
 *
 * Options: `alpha = 0.2`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LeakyReluGrad
 */
export const leakyReluGrad: <D extends DType = 'float32'>(gradients: Operand<D>, features: Operand<D>, options?: RawLeakyReluGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.leakyReluGrad', "gradients:T features:T alpha?:float", 'T');
/**
 * `x << y` for each pair of integers, filling with zeros from the right. `tf.bitwise.leftShift` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LeftShift
 */
export const leftShift: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.leftShift', "x:I y:I", 'T');
/**
 * True where `x < y`, with broadcasting. `tf.less` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Less
 */
export const less: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.less', "x:T y:T", 'bool');
/**
 * True where `x <= y`, with broadcasting. `tf.lessEqual` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LessEqual
 */
export const lessEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.lessEqual', "x:T y:T", 'bool');
/**
 * `log(abs(gamma(x)))` for each element, which for a positive integer is the log of the factorial of `x - 1`. `tf.math.lgamma` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Lgamma
 */
export const lgamma: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.lgamma', "x:T", 'T');
/**
 * `num` numbers at equal distances from `start` to `stop`, both included. `tf.linspace` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LinSpace
 */
export const linSpace: <D extends DType = 'float32'>(start: Operand<D>, stop: Operand<D>, num: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.linSpace', "start:T stop:T num:int*", 'T');
/**
 * The values of the vector `x` that are not in `y`, in their order, and their indices in `x`.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ListDiff
 */
export const listDiff: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: RawListDiffOptions<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>] & { out: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.raw.listDiff', "x:T y:T outIdx?:dtype", '{out:T,idx:@out_idx}');
/**
 * The logarithm to base e of each element. `tf.math.log` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Log
 */
export const log: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.log', "x:T", 'T');
/**
 * `log(1 + x)` for each element, accurate even near 0. `tf.math.log1p` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Log1p
 */
export const log1p: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.log1p', "x:T", 'T');
/**
 * Each determinant as a sign and the log of its size, which doesn't overflow. `tf.linalg.slogdet` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LogMatrixDeterminant
 */
export const logMatrixDeterminant: <D extends DType = 'float32'>(input: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { sign: GraphTensor<NoInfer<D>>; logAbsDeterminant: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.logMatrixDeterminant', "input:T", '{sign:T,logAbsDeterminant:T}');
/**
 * Turns scores into log-probabilities, more accurately than the log of a softmax would. `tf.math.logSoftmax` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LogSoftmax
 */
export const logSoftmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.logSoftmax', "logits:T", 'T');
/**
 * True where both `x` and `y` are, with broadcasting. `tf.logicalAnd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LogicalAnd
 */
export const logicalAnd: (x: Operand<'bool'>, y: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.logicalAnd', "x:bool* y:bool*", 'bool');
/**
 * Turns each true into false, and each false into true. `tf.logicalNot` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LogicalNot
 */
export const logicalNot: (x: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.logicalNot', "x:bool*", 'bool');
/**
 * True where at least one of `x` and `y` is, with broadcasting. `tf.logicalOr` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LogicalOr
 */
export const logicalOr: (x: Operand<'bool'>, y: Operand<'bool'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.logicalOr', "x:bool* y:bool*", 'bool');
/**
 * For each value, the first place in its sorted row where it could be inserted. `tf.searchsorted` is the usual way to call it.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/LowerBound
 */
export const lowerBound: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(sortedInputs: Operand<D>, values: Operand<D>, options?: RawLowerBoundOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.lowerBound', "sortedInputs:T values:T outType?:dtype", '@out_type');
/**
 * Factors each square matrix into a lower and an upper triangle, packed in one matrix, and an order of its rows. `tf.linalg.lu` is the usual way to call it.
 *
 * Options: `outputIdxType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Lu
 */
export const lu: <D extends DType = 'float32', const OutputIdxTypeArg extends DType = 'int32'>(input: Operand<D>, options?: RawLuOptions<OutputIdxTypeArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutputIdxTypeArg>>] & { lu: GraphTensor<NoInfer<D>>; p: GraphTensor<NoInfer<OutputIdxTypeArg>> } = defineFunction('tf.raw.lu', "input:T outputIdxType?:dtype", '{lu:T,p:@output_idx_type}');
/**
 * The product of two matrices of exactly two axes. `tf.matmul` also takes batches.
 *
 * Options: `transposeA = false`, `transposeB = false`, `gradA = false`, `gradB = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatMul
 */
export const matMul: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: RawMatMulOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matMul', "a:T b:T transposeA?:bool transposeB?:bool gradA?:bool gradB?:bool", 'T');
/**
 * Keeps the main diagonal of each matrix, `numLower` diagonals below it and `numUpper` above, and zeroes the rest. -1 keeps a whole side. `tf.linalg.bandPart` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixBandPart
 */
export const matrixBandPart: <D extends DType = 'float32'>(input: Operand<D>, numLower: Operand<IntDType>, numUpper: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixBandPart', "input:T numLower:int* numUpper:int*", 'T');
/**
 * The determinant of each square matrix. `tf.linalg.det` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDeterminant
 */
export const matrixDeterminant: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDeterminant', "input:T", 'T');
/**
 * Builds square matrices with the given vectors on the main diagonal. `tf.linalg.diag` takes any diagonal.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiag
 */
export const matrixDiag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiag', "diagonal:T", 'T');
/**
 * Reads the main diagonal of each matrix. `tf.linalg.diagPart` takes any diagonal.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiagPart
 */
export const matrixDiagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiagPart', "input:T", 'T');
/**
 * Reads the diagonal or the band of diagonals `k` of each matrix, padding the shorter ones on the right.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiagPartV2
 */
export const matrixDiagPartV2: <D extends DType = 'float32'>(input: Operand<D>, k: Operand<'int32'>, paddingValue: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiagPartV2', "input:T k:int32* paddingValue:T", 'T');
/**
 * Reads a diagonal of each matrix as a vector. `tf.linalg.diagPart` is the usual way to call it.
 *
 * Options: `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiagPartV3
 */
export const matrixDiagPartV3: <D extends DType = 'float32'>(input: Operand<D>, k: Operand<'int32'>, paddingValue: Operand<D>, options?: RawMatrixDiagPartV3Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiagPartV3', "input:T k:int32* paddingValue:T align?:'LEFT_RIGHT'|'RIGHT_LEFT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * Builds matrices from the diagonal or the band of diagonals `k`, the shorter ones being padded on the right.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiagV2
 */
export const matrixDiagV2: <D extends DType = 'float32'>(diagonal: Operand<D>, k: Operand<'int32'>, numRows: Operand<'int32'>, numCols: Operand<'int32'>, paddingValue: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiagV2', "diagonal:T k:int32* numRows:int32* numCols:int32* paddingValue:T", 'T');
/**
 * Builds matrices that have the given vectors on a diagonal. `tf.linalg.diag` is the usual way to call it.
 *
 * Options: `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixDiagV3
 */
export const matrixDiagV3: <D extends DType = 'float32'>(diagonal: Operand<D>, k: Operand<'int32'>, numRows: Operand<'int32'>, numCols: Operand<'int32'>, paddingValue: Operand<D>, options?: RawMatrixDiagV3Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixDiagV3', "diagonal:T k:int32* numRows:int32* numCols:int32* paddingValue:T align?:'LEFT_RIGHT'|'RIGHT_LEFT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * The inverse of each square matrix. `tf.linalg.inv` is the usual way to call it.
 *
 * Options: `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixInverse
 */
export const matrixInverse: <D extends DType = 'float32'>(input: Operand<D>, options?: RawMatrixInverseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixInverse', "input:T adjoint?:bool", 'T');
/**
 * The logarithm of each complex square matrix as a whole, undoing `tf.linalg.expm`. `tf.linalg.logm` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixLogarithm
 */
export const matrixLogarithm: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixLogarithm', "input:T", 'T');
/**
 * A copy of each matrix with a new main diagonal. `tf.linalg.setDiag` takes any diagonal.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSetDiag
 */
export const matrixSetDiag: <D extends DType = 'float32'>(input: Operand<D>, diagonal: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSetDiag', "input:T diagonal:T", 'T');
/**
 * A copy of each matrix with new values on the diagonal or the band `k`, the shorter diagonals being padded on the right.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSetDiagV2
 */
export const matrixSetDiagV2: <D extends DType = 'float32'>(input: Operand<D>, diagonal: Operand<D>, k: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSetDiagV2', "input:T diagonal:T k:int32*", 'T');
/**
 * A copy of each matrix with new values on a diagonal. `tf.linalg.setDiag` is the usual way to call it.
 *
 * Options: `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSetDiagV3
 */
export const matrixSetDiagV3: <D extends DType = 'float32'>(input: Operand<D>, diagonal: Operand<D>, k: Operand<'int32'>, options?: RawMatrixSetDiagV3Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSetDiagV3', "input:T diagonal:T k:int32* align?:'LEFT_RIGHT'|'RIGHT_LEFT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * The x for which `matrix` times x is `rhs`, for square matrices. `tf.linalg.solve` is the usual way to call it.
 *
 * Options: `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSolve
 */
export const matrixSolve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: RawMatrixSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSolve', "matrix:T rhs:T adjoint?:bool", 'T');
/**
 * The x that brings `matrix` times x nearest to `rhs`, by least squares. `tf.linalg.lstsq` is the usual way to call it.
 *
 * Options: `fast = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSolveLs
 */
export const matrixSolveLs: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, l2Regularizer: Operand<'float64'>, options?: RawMatrixSolveLsOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSolveLs', "matrix:T rhs:T l2Regularizer:float64* fast?:bool", 'T');
/**
 * For each square matrix, the principal matrix that gives it when multiplied by itself. `tf.matrixSquareRoot` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixSquareRoot
 */
export const matrixSquareRoot: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixSquareRoot', "input:T", 'T');
/**
 * The x for which a triangular `matrix` times x is `rhs`, found by substitution. `tf.linalg.triangularSolve` is the usual way to call it.
 *
 * Options: `lower = true`, `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MatrixTriangularSolve
 */
export const matrixTriangularSolve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: RawMatrixTriangularSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.matrixTriangularSolve', "matrix:T rhs:T lower?:bool adjoint?:bool", 'T');
/**
 * The largest value along the axes in `axis`. `tf.reduceMax` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Max
 */
export const max: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawMaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.max', "input:T axis:int* keepDims?:bool", 'T');
/**
 * Keeps the largest value in each window of pixels in a batch of images. `tf.nn.maxPool2d` is the usual way to call it.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPool
 */
export const maxPool: <D extends DType = 'float32'>(input: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawMaxPoolOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPool', "input:T ksize:size[] strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW'|'NCHW_VECT_C'", 'T');
/**
 * Keeps the largest value in each box of voxels in a batch of volumes. `tf.nn.maxPool3d` is the usual way to call it.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPool3D
 */
export const maxPool3d: <D extends DType = 'float32'>(input: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPool3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPool3d', "input:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW'", 'T');
/**
 * Gives the gradient of a 3D max pooling's output to the voxel that won in each box.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPool3DGrad
 */
export const maxPool3dGrad: <D extends DType = 'float32'>(origInput: Operand, origOutput: Operand, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPool3dGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPool3dGrad', "origInput:any* origOutput:any* grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW'", 'T');
/**
 * Picks from `grad` at the voxel that won in each box, which is the gradient of `tf.raw.maxPool3dGrad`.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPool3DGradGrad
 */
export const maxPool3dGradGrad: <D extends DType = 'float32'>(origInput: Operand<D>, origOutput: Operand<D>, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPool3dGradGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPool3dGradGrad', "origInput:T origOutput:T grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NDHWC'|'NCDHW'", 'T');
/**
 * Gives the gradient of a 2D max pooling's output to the pixel that won in each window.
 *
 * Options: `explicitPaddings = []`, `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGrad
 */
export const maxPoolGrad: <D extends DType = 'float32'>(origInput: Operand<D>, origOutput: Operand<D>, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID' | 'EXPLICIT', options?: RawMaxPoolGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGrad', "origInput:T origOutput:T grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID'|'EXPLICIT' explicitPaddings?:size[] dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Picks from `grad` at the pixel that won in each window, which is the gradient of `tf.raw.maxPoolGrad`.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGradGrad
 */
export const maxPoolGradGrad: <D extends DType = 'float32'>(origInput: Operand<D>, origOutput: Operand<D>, grad: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPoolGradGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGradGrad', "origInput:T origOutput:T grad:T ksize:size[] strides:size[] padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * As `tf.raw.maxPoolGradGrad`, with the window and the strides as tensors.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGradGradV2
 */
export const maxPoolGradGradV2: <D extends DType = 'float32'>(origInput: Operand<D>, origOutput: Operand<D>, grad: Operand<D>, ksize: Operand<'int32'>, strides: Operand<'int32'>, padding: 'SAME' | 'VALID', options?: RawMaxPoolGradGradV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGradGradV2', "origInput:T origOutput:T grad:T ksize:int32* strides:int32* padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Picks from `grad` at the positions in `argmax`, which is the gradient of `tf.raw.maxPoolGradWithArgmax`.
 *
 * Options: `includeBatchInIndex = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGradGradWithArgmax
 */
export const maxPoolGradGradWithArgmax: <D extends DType = 'float32'>(input: Operand<D>, grad: Operand<D>, argmax: Operand<IntDType>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPoolGradGradWithArgmaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGradGradWithArgmax', "input:T grad:T argmax:int* ksize:size[] strides:size[] padding:'SAME'|'VALID' includeBatchInIndex?:bool", 'T');
/**
 * As `tf.raw.maxPoolGrad`, with the window and the strides as tensors.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGradV2
 */
export const maxPoolGradV2: <D extends DType = 'float32'>(origInput: Operand<D>, origOutput: Operand<D>, grad: Operand<D>, ksize: Operand<'int32'>, strides: Operand<'int32'>, padding: 'SAME' | 'VALID', options?: RawMaxPoolGradV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGradV2', "origInput:T origOutput:T grad:T ksize:int32* strides:int32* padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'", 'T');
/**
 * Gives the gradient of a max pooling's output to the positions that it recorded in `argmax`.
 *
 * Options: `includeBatchInIndex = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolGradWithArgmax
 */
export const maxPoolGradWithArgmax: <D extends DType = 'float32'>(input: Operand<D>, grad: Operand<D>, argmax: Operand<IntDType>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPoolGradWithArgmaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolGradWithArgmax', "input:T grad:T argmax:int* ksize:size[] strides:size[] padding:'SAME'|'VALID' includeBatchInIndex?:bool", 'T');
/**
 * Keeps the largest value in each window of pixels, with the window and the strides as tensors.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolV2
 */
export const maxPoolV2: <D extends DType = 'float32'>(input: Operand<D>, ksize: Operand<'int32'>, strides: Operand<'int32'>, padding: 'SAME' | 'VALID', options?: RawMaxPoolV2Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maxPoolV2', "input:T ksize:int32* strides:int32* padding:'SAME'|'VALID' dataFormat?:'NHWC'|'NCHW'|'NCHW_VECT_C'", 'T');
/**
 * Keeps the largest value in each window of pixels, and tells its position in the flattened image. `tf.nn.maxPoolWithArgmax` is the usual way to call it.
 *
 * Options: `targmax = 'int64'`, `includeBatchInIndex = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MaxPoolWithArgmax
 */
export const maxPoolWithArgmax: <D extends DType = 'float32', const TargmaxArg extends DType = 'int64'>(input: Operand<D>, ksize: readonly Size[], strides: readonly Size[], padding: 'SAME' | 'VALID', options?: RawMaxPoolWithArgmaxOptions<TargmaxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<TargmaxArg>>] & { output: GraphTensor<NoInfer<D>>; argmax: GraphTensor<NoInfer<TargmaxArg>> } = defineFunction('tf.raw.maxPoolWithArgmax', "input:T ksize:size[] strides:size[] padding:'SAME'|'VALID' targmax?:dtype includeBatchInIndex?:bool", '{output:T,argmax:@Targmax}');
/**
 * The larger of `x` and `y` at each place, with broadcasting. `tf.maximum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Maximum
 */
export const maximum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.maximum', "x:T y:T", 'T');
/**
 * The average along the axes in `axis`. `tf.reduceMean` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Mean
 */
export const mean: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawMeanOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mean', "input:T axis:int* keepDims?:bool", 'T');
/**
 * Turns the squared magnitudes from `tf.raw.audioSpectrogram` into mel cepstral coefficients, the classic features of speech.
 *
 * Options: `upperFrequencyLimit = 4000`, `lowerFrequencyLimit = 20`, `filterbankChannelCount = 40`, `dctCoefficientCount = 13`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Mfcc
 */
export const mfcc: (spectrogram: Operand<'float32'>, sampleRate: Operand<'int32'>, options?: RawMfccOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.mfcc', "spectrogram:float32* sampleRate:int32* upperFrequencyLimit?:float lowerFrequencyLimit?:float filterbankChannelCount?:size dctCoefficientCount?:size", 'float32');
/**
 * The smallest value along the axes in `axis`. `tf.reduceMin` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Min
 */
export const min: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawMinOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.min', "input:T axis:int* keepDims?:bool", 'T');
/**
 * The smaller of `x` and `y` at each place, with broadcasting. `tf.minimum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Minimum
 */
export const minimum: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.minimum', "x:T y:T", 'T');
/**
 * Adds a border that mirrors the tensor, with or without its edge. `tf.pad` with a `mode` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MirrorPad
 */
export const mirrorPad: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<IntDType>, mode: 'REFLECT' | 'SYMMETRIC', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mirrorPad', "input:T paddings:int* mode:'REFLECT'|'SYMMETRIC'", 'T');
/**
 * Folds the gradient for a mirrored border back onto the elements that it copied.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MirrorPadGrad
 */
export const mirrorPadGrad: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<IntDType>, mode: 'REFLECT' | 'SYMMETRIC', options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mirrorPadGrad', "input:T paddings:int* mode:'REFLECT'|'SYMMETRIC'", 'T');
/**
 * The remainder of each division, with the sign of `x`. `tf.math.mod` differs: it has the sign of `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Mod
 */
export const mod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mod', "x:T y:T", 'T');
/**
 * `x * y` for each element, with broadcasting. `tf.multiply` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Mul
 */
export const mul: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mul', "x:T y:T", 'T');
/**
 * `x * y` for each element, but 0 wherever `y` is 0, even if `x` is infinite or NaN. `tf.math.multiplyNoNan` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/MulNoNan
 */
export const mulNoNan: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.mulNoNan', "x:T y:T", 'T');
/**
 * For each probability, the value that a standard normal variable stays below with that probability. `tf.math.ndtri` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Ndtri
 */
export const ndtri: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.ndtri', "x:T", 'T');
/**
 * For each of the `points`, the indices of the `k` nearest `centers` and how far they are.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NearestNeighbors
 */
export const nearestNeighbors: (points: Operand<'float32'>, centers: Operand<'float32'>, k: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<'float32'>] & { nearestCenterIndices: GraphTensor<'int64'>; nearestCenterDistances: GraphTensor<'float32'> } = defineFunction('tf.raw.nearestNeighbors', "points:float32* centers:float32* k:int64*", '{nearestCenterIndices:int64,nearestCenterDistances:float32}');
/**
 * Flips the sign of each element. `tf.negative` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Neg
 */
export const neg: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.neg', "x:T", 'T');
/**
 * The float that comes right after `x1` on the way to `x2`. `tf.math.nextafter` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NextAfter
 */
export const nextAfter: <D extends DType = 'float32'>(x1: Operand<D>, x2: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.nextAfter', "x1:T x2:T", 'T');
/**
 * The indices of the best-scoring boxes, skipping any that overlaps a chosen one by more than a fixed `iouThreshold`.
 *
 * Options: `iouThreshold = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppression
 */
export const nonMaxSuppression: (boxes: Operand<'float32'>, scores: Operand<'float32'>, maxOutputSize: Operand<'int32'>, options?: RawNonMaxSuppressionOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.nonMaxSuppression', "boxes:float32* scores:float32* maxOutputSize:int32* iouThreshold?:float", 'int32');
/**
 * As `tf.raw.nonMaxSuppression`, with `iouThreshold` as a tensor.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppressionV2
 */
export const nonMaxSuppressionV2: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<'int32'>, iouThreshold: Operand, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.nonMaxSuppressionV2', "boxes:T scores:T maxOutputSize:int32* iouThreshold:any*", 'int32');
/**
 * The indices of the best-scoring boxes, skipping any that overlaps too much with one already chosen. `tf.image.nonMaxSuppression` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppressionV3
 */
export const nonMaxSuppressionV3: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<'int32'>, iouThreshold: Operand, scoreThreshold: Operand, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.nonMaxSuppressionV3', "boxes:T scores:T maxOutputSize:int32* iouThreshold:any* scoreThreshold:any*", 'int32');
/**
 * As `tf.raw.nonMaxSuppressionV3`, but can pad the indices to `maxOutputSize`, and tells how many are valid.
 *
 * Options: `padToMaxOutputSize = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppressionV4
 */
export const nonMaxSuppressionV4: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<'int32'>, iouThreshold: Operand, scoreThreshold: Operand, options?: RawNonMaxSuppressionV4Options) => [GraphTensor<'int32'>, GraphTensor<'int32'>] & { selectedIndices: GraphTensor<'int32'>; validOutputs: GraphTensor<'int32'> } = defineFunction('tf.raw.nonMaxSuppressionV4', "boxes:T scores:T maxOutputSize:int32* iouThreshold:any* scoreThreshold:any* padToMaxOutputSize?:bool", '{selectedIndices:int32,validOutputs:int32}');
/**
 * The indices and scores of the best boxes that don't overlap too much. `tf.image.nonMaxSuppressionWithScores` is the usual way to call it.
 *
 * Options: `padToMaxOutputSize = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppressionV5
 */
export const nonMaxSuppressionV5: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<'int32'>, iouThreshold: Operand<D>, scoreThreshold: Operand<D>, softNmsSigma: Operand<D>, options?: RawNonMaxSuppressionV5Options) => [GraphTensor<'int32'>, GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { selectedIndices: GraphTensor<'int32'>; selectedScores: GraphTensor<NoInfer<D>>; validOutputs: GraphTensor<'int32'> } = defineFunction('tf.raw.nonMaxSuppressionV5', "boxes:T scores:T maxOutputSize:int32* iouThreshold:T scoreThreshold:T softNmsSigma:T padToMaxOutputSize?:bool", '{selectedIndices:int32,selectedScores:T,validOutputs:int32}');
/**
 * The indices of the best-scoring boxes, skipping any that is too close to a chosen one by your own matrix of `overlaps`. `tf.image.nonMaxSuppressionOverlaps` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NonMaxSuppressionWithOverlaps
 */
export const nonMaxSuppressionWithOverlaps: (overlaps: Operand<'float32'>, scores: Operand<'float32'>, maxOutputSize: Operand<'int32'>, overlapThreshold: Operand<'float32'>, scoreThreshold: Operand<'float32'>, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.nonMaxSuppressionWithOverlaps', "overlaps:float32* scores:float32* maxOutputSize:int32* overlapThreshold:float32* scoreThreshold:float32*", 'int32');
/**
 * True where `x` and `y` differ, with broadcasting. `tf.notEqual` is the usual way to call it.
 *
 * Options: `incompatibleShapeError = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NotEqual
 */
export const notEqual: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: RawNotEqualOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.notEqual', "x:T y:T incompatibleShapeError?:bool", 'bool');
/**
 * The value that would stand at the index `n` if the last axis were sorted, such as a median.
 *
 * Options: `reverse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/NthElement
 */
export const nthElement: <D extends DType = 'float32'>(input: Operand<D>, n: Operand<'int32'>, options?: RawNthElementOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.nthElement', "input:T n:int32* reverse?:bool", 'T');
/**
 * Turns each index into a vector of `depth` values that marks its place. `tf.oneHot` is the usual way to call it.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/OneHot
 */
export const oneHot: <D extends DType = 'float32'>(indices: Operand<IntDType>, depth: Operand<'int32'>, onValue: Operand<D>, offValue: Operand<D>, options?: RawOneHotOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.oneHot', "indices:int* depth:int32* onValue:T offValue:T axis?:size", 'T');
/**
 * Ones, in the shape of another tensor. `tf.onesLike` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/OnesLike
 */
export const onesLike: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.onesLike', "x:T", 'T');
/**
 * Joins tensors of one shape along a new axis. `tf.stack` is the usual way to call it.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Pack
 */
export const pack: <D extends DType = 'float32'>(values: readonly Operand<D>[], options?: RawPackOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.pack', "values:T[] axis?:size", 'T');
/**
 * Adds a border of zeros, `paddings` having a `[before, after]` pair for each axis. `tf.pad` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Pad
 */
export const pad: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.pad', "input:T paddings:int*", 'T');
/**
 * Adds a border of `constantValues`, `paddings` having a `[before, after]` pair for each axis. `tf.pad` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/PadV2
 */
export const padV2: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<IntDType>, constantValues: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.padV2', "input:T paddings:int* constantValues:T", 'T');
/**
 * As `tf.dynamicStitch`, but copies in parallel, so that it is open which row wins when an index occurs twice.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParallelDynamicStitch
 */
export const parallelDynamicStitch: <D extends DType = 'float32'>(indices: readonly Operand<'int32'>[], data: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.parallelDynamicStitch', "indices:int32*[] data:T[]", 'T');
/**
 * Reads dense and sparse features from a batch of `tf.Example` records, as flat lists. `tf.io.parseExample` gives them by name.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseExample
 */
export const parseExample: <const SparseKeysArg extends readonly Operand<'string'>[] = readonly Operand<'string'>[], const DenseDefaultsArg extends readonly Operand[] = readonly Operand[], const SparseTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, names: Operand<'string'>, sparseKeys: SparseKeysArg, denseKeys: readonly Operand<'string'>[], denseDefaults: DenseDefaultsArg, sparseTypes: SparseTypesArg, denseShapes: readonly PartialShape[]) => [Repeated<GraphTensor<'int64'>, SparseKeysArg>, Repeated<GraphTensor<DType>, SparseTypesArg>, Repeated<GraphTensor<'int64'>, SparseKeysArg>, Repeated<GraphTensor<DType>, DenseDefaultsArg>] & { sparseIndices: Repeated<GraphTensor<'int64'>, SparseKeysArg>; sparseValues: Repeated<GraphTensor<DType>, SparseTypesArg>; sparseShapes: Repeated<GraphTensor<'int64'>, SparseKeysArg>; denseValues: Repeated<GraphTensor<DType>, DenseDefaultsArg> } = defineFunction('tf.raw.parseExample', "serialized:string* names:string* sparseKeys:string*[] denseKeys:string*[] denseDefaults:any*[] sparseTypes:dtype[] denseShapes:sizes[]", '{sparseIndices:int64*sparseKeys,sparseValues:any*sparseTypes,sparseShapes:int64*sparseKeys,denseValues:any*denseDefaults}');
/**
 * Reads dense, sparse and ragged features from `tf.Example` records, with each kind's keys in one tensor. See `tf.io.parseExample`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseExampleV2
 */
export const parseExampleV2: <const DenseDefaultsArg extends readonly Operand[] = readonly Operand[], const NumSparseArg extends Size = Size, const SparseTypesArg extends readonly DType[] = readonly DType[], const RaggedValueTypesArg extends readonly DType[] = readonly DType[], const RaggedSplitTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, names: Operand<'string'>, sparseKeys: Operand<'string'>, denseKeys: Operand<'string'>, raggedKeys: Operand<'string'>, denseDefaults: DenseDefaultsArg, numSparse: NumSparseArg, sparseTypes: SparseTypesArg, raggedValueTypes: RaggedValueTypesArg, raggedSplitTypes: RaggedSplitTypesArg, denseShapes: readonly PartialShape[]) => [Repeated<GraphTensor<'int64'>, NumSparseArg>, Repeated<GraphTensor<DType>, SparseTypesArg>, Repeated<GraphTensor<'int64'>, NumSparseArg>, Repeated<GraphTensor<DType>, DenseDefaultsArg>, Repeated<GraphTensor<DType>, RaggedValueTypesArg>, Repeated<GraphTensor<DType>, RaggedSplitTypesArg>] & { sparseIndices: Repeated<GraphTensor<'int64'>, NumSparseArg>; sparseValues: Repeated<GraphTensor<DType>, SparseTypesArg>; sparseShapes: Repeated<GraphTensor<'int64'>, NumSparseArg>; denseValues: Repeated<GraphTensor<DType>, DenseDefaultsArg>; raggedValues: Repeated<GraphTensor<DType>, RaggedValueTypesArg>; raggedRowSplits: Repeated<GraphTensor<DType>, RaggedSplitTypesArg> } = defineFunction('tf.raw.parseExampleV2', "serialized:string* names:string* sparseKeys:string* denseKeys:string* raggedKeys:string* denseDefaults:any*[] numSparse:size sparseTypes:dtype[] raggedValueTypes:dtype[] raggedSplitTypes:dtype[] denseShapes:sizes[]", '{sparseIndices:int64*numSparse,sparseValues:any*sparseTypes,sparseShapes:int64*numSparse,denseValues:any*denseDefaults,raggedValues:any*raggedValueTypes,raggedRowSplits:any*raggedSplitTypes}');
/**
 * Reads the context and the feature lists from a batch of `tf.SequenceExample` records, whose keys are fixed strings.
 *
 * Options: `ncontextSparse = 0`, `ncontextDense = 0`, `nfeatureListSparse = 0`, `nfeatureListDense = 0`, `contextSparseTypes = []`, `featureListDenseTypes = []`, `contextDenseShapes = []`, `featureListSparseTypes = []`, `featureListDenseShapes = []`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseSequenceExample
 */
export const parseSequenceExample: <const ContextDenseDefaultsArg extends readonly Operand[] = readonly Operand[], const NcontextSparseArg extends Size = Size, const NfeatureListSparseArg extends Size = Size, const NfeatureListDenseArg extends Size = Size, const ContextSparseTypesArg extends readonly DType[] = readonly DType[], const FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], const FeatureListSparseTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, debugName: Operand<'string'>, contextDenseDefaults: ContextDenseDefaultsArg, featureListDenseMissingAssumedEmpty: readonly string[], contextSparseKeys: readonly string[], contextDenseKeys: readonly string[], featureListSparseKeys: readonly string[], featureListDenseKeys: readonly string[], options?: RawParseSequenceExampleOptions<NcontextSparseArg, NfeatureListSparseArg, NfeatureListDenseArg, ContextSparseTypesArg, FeatureListDenseTypesArg, FeatureListSparseTypesArg>) => [Repeated<GraphTensor<'int64'>, NcontextSparseArg>, Repeated<GraphTensor<DType>, ContextSparseTypesArg>, Repeated<GraphTensor<'int64'>, NcontextSparseArg>, Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>, Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>, Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>, Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>, Repeated<GraphTensor<DType>, FeatureListDenseTypesArg>, Repeated<GraphTensor<'int64'>, NfeatureListDenseArg>] & { contextSparseIndices: Repeated<GraphTensor<'int64'>, NcontextSparseArg>; contextSparseValues: Repeated<GraphTensor<DType>, ContextSparseTypesArg>; contextSparseShapes: Repeated<GraphTensor<'int64'>, NcontextSparseArg>; contextDenseValues: Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>; featureListSparseIndices: Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>; featureListSparseValues: Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>; featureListSparseShapes: Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>; featureListDenseValues: Repeated<GraphTensor<DType>, FeatureListDenseTypesArg>; featureListDenseLengths: Repeated<GraphTensor<'int64'>, NfeatureListDenseArg> } = defineFunction('tf.raw.parseSequenceExample', "serialized:string* debugName:string* contextDenseDefaults:any*[] featureListDenseMissingAssumedEmpty:string[] contextSparseKeys:string[] contextDenseKeys:string[] featureListSparseKeys:string[] featureListDenseKeys:string[] ncontextSparse?:size ncontextDense?:size nfeatureListSparse?:size nfeatureListDense?:size contextSparseTypes?:dtype[] featureListDenseTypes?:dtype[] contextDenseShapes?:sizes[] featureListSparseTypes?:dtype[] featureListDenseShapes?:sizes[]", '{contextSparseIndices:int64*ncontextSparse,contextSparseValues:any*contextSparseTypes,contextSparseShapes:int64*ncontextSparse,contextDenseValues:any*contextDenseDefaults,featureListSparseIndices:int64*nfeatureListSparse,featureListSparseValues:any*featureListSparseTypes,featureListSparseShapes:int64*nfeatureListSparse,featureListDenseValues:any*featureListDenseTypes,featureListDenseLengths:int64*nfeatureListDense}');
/**
 * Reads the context and the feature lists from `tf.SequenceExample` records, ragged ones too, with the keys as tensors.
 *
 * Options: `ncontextSparse = 0`, `contextSparseTypes = []`, `contextRaggedValueTypes = []`, `contextRaggedSplitTypes = []`, `contextDenseShapes = []`, `nfeatureListSparse = 0`, `nfeatureListDense = 0`, `featureListDenseTypes = []`, `featureListSparseTypes = []`, `featureListRaggedValueTypes = []`, `featureListRaggedSplitTypes = []`, `featureListDenseShapes = []`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseSequenceExampleV2
 */
export const parseSequenceExampleV2: <const ContextDenseDefaultsArg extends readonly Operand[] = readonly Operand[], const NcontextSparseArg extends Size = Size, const ContextSparseTypesArg extends readonly DType[] = readonly DType[], const ContextRaggedValueTypesArg extends readonly DType[] = readonly DType[], const ContextRaggedSplitTypesArg extends readonly DType[] = readonly DType[], const NfeatureListSparseArg extends Size = Size, const NfeatureListDenseArg extends Size = Size, const FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], const FeatureListSparseTypesArg extends readonly DType[] = readonly DType[], const FeatureListRaggedValueTypesArg extends readonly DType[] = readonly DType[], const FeatureListRaggedSplitTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, debugName: Operand<'string'>, contextSparseKeys: Operand<'string'>, contextDenseKeys: Operand<'string'>, contextRaggedKeys: Operand<'string'>, featureListSparseKeys: Operand<'string'>, featureListDenseKeys: Operand<'string'>, featureListRaggedKeys: Operand<'string'>, featureListDenseMissingAssumedEmpty: Operand<'bool'>, contextDenseDefaults: ContextDenseDefaultsArg, options?: RawParseSequenceExampleV2Options<NcontextSparseArg, ContextSparseTypesArg, ContextRaggedValueTypesArg, ContextRaggedSplitTypesArg, NfeatureListSparseArg, NfeatureListDenseArg, FeatureListDenseTypesArg, FeatureListSparseTypesArg, FeatureListRaggedValueTypesArg, FeatureListRaggedSplitTypesArg>) => [Repeated<GraphTensor<'int64'>, NcontextSparseArg>, Repeated<GraphTensor<DType>, ContextSparseTypesArg>, Repeated<GraphTensor<'int64'>, NcontextSparseArg>, Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>, Repeated<GraphTensor<DType>, ContextRaggedValueTypesArg>, Repeated<GraphTensor<DType>, ContextRaggedSplitTypesArg>, Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>, Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>, Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>, Repeated<GraphTensor<DType>, FeatureListDenseTypesArg>, Repeated<GraphTensor<'int64'>, NfeatureListDenseArg>, Repeated<GraphTensor<DType>, FeatureListRaggedValueTypesArg>, Repeated<GraphTensor<DType>, FeatureListRaggedSplitTypesArg>, Repeated<GraphTensor<DType>, FeatureListRaggedSplitTypesArg>] & { contextSparseIndices: Repeated<GraphTensor<'int64'>, NcontextSparseArg>; contextSparseValues: Repeated<GraphTensor<DType>, ContextSparseTypesArg>; contextSparseShapes: Repeated<GraphTensor<'int64'>, NcontextSparseArg>; contextDenseValues: Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>; contextRaggedValues: Repeated<GraphTensor<DType>, ContextRaggedValueTypesArg>; contextRaggedRowSplits: Repeated<GraphTensor<DType>, ContextRaggedSplitTypesArg>; featureListSparseIndices: Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>; featureListSparseValues: Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>; featureListSparseShapes: Repeated<GraphTensor<'int64'>, NfeatureListSparseArg>; featureListDenseValues: Repeated<GraphTensor<DType>, FeatureListDenseTypesArg>; featureListDenseLengths: Repeated<GraphTensor<'int64'>, NfeatureListDenseArg>; featureListRaggedValues: Repeated<GraphTensor<DType>, FeatureListRaggedValueTypesArg>; featureListRaggedOuterSplits: Repeated<GraphTensor<DType>, FeatureListRaggedSplitTypesArg>; featureListRaggedInnerSplits: Repeated<GraphTensor<DType>, FeatureListRaggedSplitTypesArg> } = defineFunction('tf.raw.parseSequenceExampleV2', "serialized:string* debugName:string* contextSparseKeys:string* contextDenseKeys:string* contextRaggedKeys:string* featureListSparseKeys:string* featureListDenseKeys:string* featureListRaggedKeys:string* featureListDenseMissingAssumedEmpty:bool* contextDenseDefaults:any*[] ncontextSparse?:size contextSparseTypes?:dtype[] contextRaggedValueTypes?:dtype[] contextRaggedSplitTypes?:dtype[] contextDenseShapes?:sizes[] nfeatureListSparse?:size nfeatureListDense?:size featureListDenseTypes?:dtype[] featureListSparseTypes?:dtype[] featureListRaggedValueTypes?:dtype[] featureListRaggedSplitTypes?:dtype[] featureListDenseShapes?:sizes[]", '{contextSparseIndices:int64*ncontextSparse,contextSparseValues:any*contextSparseTypes,contextSparseShapes:int64*ncontextSparse,contextDenseValues:any*contextDenseDefaults,contextRaggedValues:any*contextRaggedValueTypes,contextRaggedRowSplits:any*contextRaggedSplitTypes,featureListSparseIndices:int64*nfeatureListSparse,featureListSparseValues:any*featureListSparseTypes,featureListSparseShapes:int64*nfeatureListSparse,featureListDenseValues:any*featureListDenseTypes,featureListDenseLengths:int64*nfeatureListDense,featureListRaggedValues:any*featureListRaggedValueTypes,featureListRaggedOuterSplits:any*featureListRaggedSplitTypes,featureListRaggedInnerSplits:any*featureListRaggedSplitTypes}');
/**
 * Reads dense and sparse features from one `tf.Example`, as flat lists. `tf.io.parseSingleExample` gives them by name.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseSingleExample
 */
export const parseSingleExample: <const DenseDefaultsArg extends readonly Operand[] = readonly Operand[], const NumSparseArg extends Size = Size, const SparseTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, denseDefaults: DenseDefaultsArg, numSparse: NumSparseArg, sparseKeys: readonly string[], denseKeys: readonly string[], sparseTypes: SparseTypesArg, denseShapes: readonly PartialShape[]) => [Repeated<GraphTensor<'int64'>, NumSparseArg>, Repeated<GraphTensor<DType>, SparseTypesArg>, Repeated<GraphTensor<'int64'>, NumSparseArg>, Repeated<GraphTensor<DType>, DenseDefaultsArg>] & { sparseIndices: Repeated<GraphTensor<'int64'>, NumSparseArg>; sparseValues: Repeated<GraphTensor<DType>, SparseTypesArg>; sparseShapes: Repeated<GraphTensor<'int64'>, NumSparseArg>; denseValues: Repeated<GraphTensor<DType>, DenseDefaultsArg> } = defineFunction('tf.raw.parseSingleExample', "serialized:string* denseDefaults:any*[] numSparse:size sparseKeys:string[] denseKeys:string[] sparseTypes:dtype[] denseShapes:sizes[]", '{sparseIndices:int64*numSparse,sparseValues:any*sparseTypes,sparseShapes:int64*numSparse,denseValues:any*denseDefaults}');
/**
 * Reads the context and the feature lists from one `tf.SequenceExample`, as flat lists. `tf.io.parseSingleSequenceExample` gives them by name.
 *
 * Options: `contextSparseTypes = []`, `featureListDenseTypes = []`, `contextDenseShapes = []`, `featureListSparseTypes = []`, `featureListDenseShapes = []`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseSingleSequenceExample
 */
export const parseSingleSequenceExample: <const ContextSparseKeysArg extends readonly Operand<'string'>[] = readonly Operand<'string'>[], const FeatureListSparseKeysArg extends readonly Operand<'string'>[] = readonly Operand<'string'>[], const ContextDenseDefaultsArg extends readonly Operand[] = readonly Operand[], const ContextSparseTypesArg extends readonly DType[] = readonly DType[], const FeatureListDenseTypesArg extends readonly DType[] = readonly DType[], const FeatureListSparseTypesArg extends readonly DType[] = readonly DType[]>(serialized: Operand<'string'>, featureListDenseMissingAssumedEmpty: Operand<'string'>, contextSparseKeys: ContextSparseKeysArg, contextDenseKeys: readonly Operand<'string'>[], featureListSparseKeys: FeatureListSparseKeysArg, featureListDenseKeys: readonly Operand<'string'>[], contextDenseDefaults: ContextDenseDefaultsArg, debugName: Operand<'string'>, options?: RawParseSingleSequenceExampleOptions<ContextSparseTypesArg, FeatureListDenseTypesArg, FeatureListSparseTypesArg>) => [Repeated<GraphTensor<'int64'>, ContextSparseKeysArg>, Repeated<GraphTensor<DType>, ContextSparseTypesArg>, Repeated<GraphTensor<'int64'>, ContextSparseKeysArg>, Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>, Repeated<GraphTensor<'int64'>, FeatureListSparseKeysArg>, Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>, Repeated<GraphTensor<'int64'>, FeatureListSparseKeysArg>, Repeated<GraphTensor<DType>, FeatureListDenseTypesArg>] & { contextSparseIndices: Repeated<GraphTensor<'int64'>, ContextSparseKeysArg>; contextSparseValues: Repeated<GraphTensor<DType>, ContextSparseTypesArg>; contextSparseShapes: Repeated<GraphTensor<'int64'>, ContextSparseKeysArg>; contextDenseValues: Repeated<GraphTensor<DType>, ContextDenseDefaultsArg>; featureListSparseIndices: Repeated<GraphTensor<'int64'>, FeatureListSparseKeysArg>; featureListSparseValues: Repeated<GraphTensor<DType>, FeatureListSparseTypesArg>; featureListSparseShapes: Repeated<GraphTensor<'int64'>, FeatureListSparseKeysArg>; featureListDenseValues: Repeated<GraphTensor<DType>, FeatureListDenseTypesArg> } = defineFunction('tf.raw.parseSingleSequenceExample', "serialized:string* featureListDenseMissingAssumedEmpty:string* contextSparseKeys:string*[] contextDenseKeys:string*[] featureListSparseKeys:string*[] featureListDenseKeys:string*[] contextDenseDefaults:any*[] debugName:string* contextSparseTypes?:dtype[] featureListDenseTypes?:dtype[] contextDenseShapes?:sizes[] featureListSparseTypes?:dtype[] featureListDenseShapes?:sizes[]", '{contextSparseIndices:int64*contextSparseKeys,contextSparseValues:any*contextSparseTypes,contextSparseShapes:int64*contextSparseKeys,contextDenseValues:any*contextDenseDefaults,featureListSparseIndices:int64*featureListSparseKeys,featureListSparseValues:any*featureListSparseTypes,featureListSparseShapes:int64*featureListSparseKeys,featureListDenseValues:any*featureListDenseTypes}');
/**
 * Turns the bytes from `tf.io.serializeTensor` back into a tensor, whose dtype must be `outType`. `tf.io.parseTensor` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ParseTensor
 */
export const parseTensor: <const OutTypeArg extends DType = DType>(serialized: Operand<'string'>, outType: OutTypeArg, options?: NamedOptions) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.parseTensor', "serialized:string* outType:dtype", '@out_type');
/**
 * The derivative of order `a` of the digamma function, at `x`. `tf.math.polygamma` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Polygamma
 */
export const polygamma: <D extends DType = 'float32'>(a: Operand<D>, x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.polygamma', "a:T x:T", 'T');
/**
 * How many bits are set in each integer.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/PopulationCount
 */
export const populationCount: <D extends DType = 'int32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<'uint8'> = defineFunction('tf.raw.populationCount', "x:I", 'uint8');
/**
 * `x ** y` for each element, with broadcasting. `tf.pow` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Pow
 */
export const pow: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.pow', "x:T y:T", 'T');
/**
 * Passes a value on, and makes it an error to ask for a gradient through it.
 *
 * Options: `message = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/PreventGradient
 */
export const preventGradient: <D extends DType = 'float32'>(input: Operand<D>, options?: RawPreventGradientOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.preventGradient', "input:T message?:string", 'T');
/**
 * Multiplies the values together along the axes in `axis`. `tf.reduceProd` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Prod
 */
export const prod: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawProdOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.prod', "input:T axis:int* keepDims?:bool", 'T');
/**
 * Factors each matrix into one with orthonormal columns and an upper-triangular one. `tf.linalg.qr` is the usual way to call it.
 *
 * Options: `fullMatrices = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Qr
 */
export const qr: <D extends DType = 'float32'>(input: Operand<D>, options?: RawQrOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { q: GraphTensor<NoInfer<D>>; r: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.qr', "input:T fullMatrices?:bool", '{q:T,r:T}');
/**
 * The spectrum of real signals along the last axis, without the negative frequencies that only mirror it. `tf.signal.rfft` is the usual way to call it.
 *
 * Options: `tcomplex = 'complex64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RFFT
 */
export const rfft: <const TcomplexArg extends DType = 'complex64'>(input: Operand, fftLength: Operand<'int32'>, options?: RawRfftOptions<TcomplexArg>) => GraphTensor<NoInfer<TcomplexArg>> = defineFunction('tf.raw.rfft', "input:any* fftLength:int32* tcomplex?:dtype", '@Tcomplex');
/**
 * The spectrum of real values over the last two axes, without the last one's negative frequencies. `tf.signal.rfft2d` is the usual way to call it.
 *
 * Options: `tcomplex = 'complex64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RFFT2D
 */
export const rfft2d: <const TcomplexArg extends DType = 'complex64'>(input: Operand, fftLength: Operand<'int32'>, options?: RawRfft2dOptions<TcomplexArg>) => GraphTensor<NoInfer<TcomplexArg>> = defineFunction('tf.raw.rfft2d', "input:any* fftLength:int32* tcomplex?:dtype", '@Tcomplex');
/**
 * The spectrum of real values over the last three axes, without the last one's negative frequencies. `tf.signal.rfft3d` is the usual way to call it.
 *
 * Options: `tcomplex = 'complex64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RFFT3D
 */
export const rfft3d: <const TcomplexArg extends DType = 'complex64'>(input: Operand, fftLength: Operand<'int32'>, options?: RawRfft3dOptions<TcomplexArg>) => GraphTensor<NoInfer<TcomplexArg>> = defineFunction('tf.raw.rfft3d', "input:any* fftLength:int32* tcomplex?:dtype", '@Tcomplex');
/**
 * The spectrum of real values over any `axes`, without the last one's negative frequencies. `tf.signal.rfftnd` is the usual way to call it.
 *
 * Options: `tcomplex = 'complex64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RFFTND
 */
export const rfftnd: <const TcomplexArg extends DType = 'complex64'>(input: Operand, fftLength: Operand<'int32'>, axes: Operand<'int32'>, options?: RawRfftndOptions<TcomplexArg>) => GraphTensor<NoInfer<TcomplexArg>> = defineFunction('tf.raw.rfftnd', "input:any* fftLength:int32* axes:int32* tcomplex?:dtype", '@Tcomplex');
/**
 * Turns red, green and blue into hue, saturation and value, all from 0 to 1. `tf.image.rgbToHsv` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RGBToHSV
 */
export const rgbToHsv: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.rgbToHsv', "images:T", 'T');
/**
 * Counts each integer below `size` in each row of a ragged tensor, given by its `splits` and `values`, as a dense matrix.
 *
 * Options: `binaryOutput = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedBincount
 */
export const raggedBincount: <D extends DType = 'float32'>(splits: Operand<'int64'>, values: Operand<IntDType>, size: Operand<IntDType>, weights: Operand<D>, options?: RawRaggedBincountOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.raggedBincount', "splits:int64* values:int* size:int* weights:T binaryOutput?:bool", 'T');
/**
 * Counts each integer in each row of a ragged tensor, given by its `splits` and `values`, as the parts of a sparse one.
 *
 * Options: `minlength = -1`, `maxlength = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedCountSparseOutput
 */
export const raggedCountSparseOutput: <D extends DType = 'float32'>(splits: Operand<'int64'>, values: Operand<IntDType>, weights: Operand<D>, binaryOutput: boolean, options?: RawRaggedCountSparseOutputOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputDenseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.raggedCountSparseOutput', "splits:int64* values:int* weights:T binaryOutput:bool minlength?:size maxlength?:size", '{outputIndices:int64,outputValues:T,outputDenseShape:int64}');
/**
 * For each row, every combination of one value from each ragged, sparse or dense input, as the values and row splits of a ragged tensor.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedCross
 */
export const raggedCross: <const OutValuesTypeArg extends DType = DType, const OutRowSplitsTypeArg extends DType = DType>(raggedValues: readonly Operand[], raggedRowSplits: readonly Operand[], sparseIndices: readonly Operand<'int64'>[], sparseValues: readonly Operand[], sparseShape: readonly Operand<'int64'>[], denseInputs: readonly Operand[], inputOrder: string, hashedOutput: boolean, numBuckets: Size, hashKey: Size, outValuesType: OutValuesTypeArg, outRowSplitsType: OutRowSplitsTypeArg) => [GraphTensor<NoInfer<OutValuesTypeArg>>, GraphTensor<NoInfer<OutRowSplitsTypeArg>>] & { outputValues: GraphTensor<NoInfer<OutValuesTypeArg>>; outputRowSplits: GraphTensor<NoInfer<OutRowSplitsTypeArg>> } = defineFunction('tf.raw.raggedCross', "raggedValues:any*[] raggedRowSplits:any*[] sparseIndices:int64*[] sparseValues:any*[] sparseShape:int64*[] denseInputs:any*[] inputOrder:string hashedOutput:bool numBuckets:size hashKey:size outValuesType:dtype outRowSplitsType:dtype", '{outputValues:@out_values_type,outputRowSplits:@out_row_splits_type}');
/**
 * Gives each empty row of a ragged matrix one `defaultValue`, and tells which rows those were and where the old values went.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedFillEmptyRows
 */
export const raggedFillEmptyRows: <D extends DType = 'float32'>(valueRowids: Operand<'int64'>, values: Operand<D>, nrows: Operand<'int64'>, defaultValue: Operand<D>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'bool'>, GraphTensor<'int64'>] & { outputValueRowids: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; emptyRowIndicator: GraphTensor<'bool'>; reverseIndexMap: GraphTensor<'int64'> } = defineFunction('tf.raw.raggedFillEmptyRows', "valueRowids:int64* values:T nrows:int64* defaultValue:T", '{outputValueRowids:int64,outputValues:T,emptyRowIndicator:bool,reverseIndexMap:int64}');
/**
 * Splits the gradient of `tf.raw.raggedFillEmptyRows` between the old values and the default.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedFillEmptyRowsGrad
 */
export const raggedFillEmptyRowsGrad: <D extends DType = 'float32'>(reverseIndexMap: Operand<'int64'>, gradValues: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { dValues: GraphTensor<NoInfer<D>>; dDefaultValue: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.raggedFillEmptyRowsGrad', "reverseIndexMap:int64* gradValues:T", '{dValues:T,dDefaultValue:T}');
/**
 * Picks rows of a ragged tensor, given by its splits and values, and gives the splits and values of the result.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedGather
 */
export const raggedGather: <D extends DType = 'int32', const OutputRaggedRankArg extends Size = Size>(paramsNestedSplits: readonly Operand<D>[], paramsDenseValues: Operand, indices: Operand<IntDType>, outputRaggedRank: OutputRaggedRankArg) => [Repeated<GraphTensor<NoInfer<D>>, OutputRaggedRankArg>, GraphTensor<DType>] & { outputNestedSplits: Repeated<GraphTensor<NoInfer<D>>, OutputRaggedRankArg>; outputDenseValues: GraphTensor<DType> } = defineFunction('tf.raw.raggedGather', "paramsNestedSplits:I[] paramsDenseValues:any* indices:int* outputRaggedRank:size", '{outputNestedSplits:T*outputRaggedRank,outputDenseValues:any}');
/**
 * A range of numbers for each start, limit and step, as the row splits and values of a ragged tensor.
 *
 * Options: `tsplits = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedRange
 */
export const raggedRange: <D extends DType = 'float32', const TsplitsArg extends DType = 'int64'>(starts: Operand<D>, limits: Operand<D>, deltas: Operand<D>, options?: RawRaggedRangeOptions<TsplitsArg>) => [GraphTensor<NoInfer<TsplitsArg>>, GraphTensor<NoInfer<D>>] & { rtNestedSplits: GraphTensor<NoInfer<TsplitsArg>>; rtDenseValues: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.raggedRange', "starts:T limits:T deltas:T tsplits?:dtype", '{rtNestedSplits:@Tsplits,rtDenseValues:T}');
/**
 * Turns the splits and values of a ragged tensor into the indices, values and shape of a sparse one.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedTensorToSparse
 */
export const raggedTensorToSparse: <D extends DType = 'float32'>(rtNestedSplits: readonly Operand<IntDType>[], rtDenseValues: Operand<D>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { sparseIndices: GraphTensor<'int64'>; sparseValues: GraphTensor<NoInfer<D>>; sparseDenseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.raggedTensorToSparse', "rtNestedSplits:int*[] rtDenseValues:T", '{sparseIndices:int64,sparseValues:T,sparseDenseShape:int64}');
/**
 * Lays the rows of a ragged tensor in a dense one of `shape`, cutting long rows and padding short ones with `defaultValue`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RaggedTensorToTensor
 */
export const raggedTensorToTensor: <D extends DType = 'float32'>(shape: Operand<IntDType>, values: Operand<D>, defaultValue: Operand<D>, rowPartitionTensors: readonly Operand<IntDType>[], rowPartitionTypes: readonly string[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.raggedTensorToTensor', "shape:int* values:T defaultValue:T rowPartitionTensors:int*[] rowPartitionTypes:string[]", 'T');
/**
 * How fast a `sample` from a gamma distribution moves with `alpha`, which lets gradients pass through the draw.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RandomGammaGrad
 */
export const randomGammaGrad: <D extends DType = 'float32'>(alpha: Operand<D>, sample: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.randomGammaGrad', "alpha:T sample:T", 'T');
/**
 * Where `index` lands in a seeded shuffle of 0 to `maxIndex`, found without making the whole shuffle. `tf.randomIndexShuffle` is the usual way to call it.
 *
 * Options: `rounds = 4`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RandomIndexShuffle
 */
export const randomIndexShuffle: <D extends DType = 'int32'>(index: Operand<D>, seed: Operand<IntDType>, maxIndex: Operand<D>, options?: RawRandomIndexShuffleOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.randomIndexShuffle', "index:I seed:int* maxIndex:I rounds?:size", 'T');
/**
 * The numbers from `start` up to but not including `limit`, `delta` apart. `tf.range` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Range
 */
export const range: <D extends DType = 'float32'>(start: Operand<D>, limit: Operand<D>, delta: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.range', "start:T limit:T delta:T", 'T');
/**
 * The number of axes, as a scalar tensor. `tf.rank` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Rank
 */
export const rank: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.rank', "input:T", 'int32');
/**
 * The real part of each complex number, as a float. `tf.math.real` is the usual way to call it.
 *
 * Options: `tout = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Real
 */
export const real: <D extends DType = 'float32', const ToutArg extends DType = 'float32'>(input: Operand<D>, options?: RawRealOptions<ToutArg>) => GraphTensor<NoInfer<ToutArg>> = defineFunction('tf.raw.real', "input:T tout?:dtype", '@Tout');
/**
 * `x / y` for floats or complex numbers, with broadcasting and no change of dtype. `tf.realdiv` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RealDiv
 */
export const realDiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.realDiv', "x:T y:T", 'T');
/**
 * `1 / x` for each element. `tf.math.reciprocal` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Reciprocal
 */
export const reciprocal: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reciprocal', "x:T", 'T');
/**
 * `-dy * y ** 2`: the gradient back through a reciprocal whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ReciprocalGrad
 */
export const reciprocalGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reciprocalGrad', "y:T dy:T", 'T');
/**
 * Joins the strings along some axes into one, with `separator` between them. `tf.strings.reduceJoin` is the usual way to call it.
 *
 * Options: `keepDims = false`, `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ReduceJoin
 */
export const reduceJoin: (inputs: Operand<'string'>, reductionIndices: Operand<'int32'>, options?: RawReduceJoinOptions) => GraphTensor<'string'> = defineFunction('tf.raw.reduceJoin', "inputs:string* reductionIndices:int32* keepDims?:bool separator?:string", 'string');
/**
 * True for each string that an RE2 `pattern` matches from start to end. `tf.strings.regexFullMatch` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RegexFullMatch
 */
export const regexFullMatch: (input: Operand<'string'>, pattern: Operand<'string'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.regexFullMatch', "input:string* pattern:string*", 'bool');
/**
 * Rewrites the matches of an RE2 `pattern` in each string. `tf.strings.regexReplace` is the usual way to call it.
 *
 * Options: `replaceGlobal = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RegexReplace
 */
export const regexReplace: (input: Operand<'string'>, pattern: Operand<'string'>, rewrite: Operand<'string'>, options?: RawRegexReplaceOptions) => GraphTensor<'string'> = defineFunction('tf.raw.regexReplace', "input:string* pattern:string* rewrite:string* replaceGlobal?:bool", 'string');
/**
 * Replaces each negative value with 0. `tf.nn.relu` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Relu
 */
export const relu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.relu', "features:T", 'T');
/**
 * Clamps each value to between 0 and 6. `tf.nn.relu6` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Relu6
 */
export const relu6: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.relu6', "features:T", 'T');
/**
 * Lets a gradient through where `features` is between 0 and 6, and zeroes it elsewhere.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Relu6Grad
 */
export const relu6Grad: <D extends DType = 'float32'>(gradients: Operand<D>, features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.relu6Grad', "gradients:T features:T", 'T');
/**
 * Lets a gradient through where `features` is positive, and zeroes it elsewhere.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ReluGrad
 */
export const reluGrad: <D extends DType = 'float32'>(gradients: Operand<D>, features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reluGrad', "gradients:T features:T", 'T');
/**
 * The same values in the same order, in another shape. `tf.reshape` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Reshape
 */
export const reshape: <D extends DType = 'float32'>(tensor: Operand<D>, shape: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reshape', "tensor:T shape:int*", 'T');
/**
 * Scales images to `size`, each new pixel being the average of the area that it covers. See `tf.image.resize`.
 *
 * Options: `alignCorners = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeArea
 */
export const resizeArea: <D extends DType = 'float32'>(images: Operand<D>, size: Operand<'int32'>, options?: RawResizeAreaOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.resizeArea', "images:T size:int32* alignCorners?:bool", 'float32');
/**
 * Scales images to `size` by fitting cubics through the 4x4 nearest pixels. See `tf.image.resize`.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeBicubic
 */
export const resizeBicubic: <D extends DType = 'float32'>(images: Operand<D>, size: Operand<'int32'>, options?: RawResizeBicubicOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.resizeBicubic', "images:T size:int32* alignCorners?:bool halfPixelCenters?:bool", 'float32');
/**
 * Takes the gradient for bicubically resized images back to the original pixels.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeBicubicGrad
 */
export const resizeBicubicGrad: <D extends DType = 'float32'>(grads: Operand<'float32'>, originalImage: Operand<D>, options?: RawResizeBicubicGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.resizeBicubicGrad', "grads:float32* originalImage:T alignCorners?:bool halfPixelCenters?:bool", 'T');
/**
 * Scales images to `size` by blending the four nearest pixels. Unlike `tf.image.resize`, it has `halfPixelCenters` off by default.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeBilinear
 */
export const resizeBilinear: <D extends DType = 'float32'>(images: Operand<D>, size: Operand<'int32'>, options?: RawResizeBilinearOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.resizeBilinear', "images:T size:int32* alignCorners?:bool halfPixelCenters?:bool", 'float32');
/**
 * Takes the gradient for bilinearly resized images back to the original pixels.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeBilinearGrad
 */
export const resizeBilinearGrad: <D extends DType = 'float32'>(grads: Operand<'float32'>, originalImage: Operand<D>, options?: RawResizeBilinearGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.resizeBilinearGrad', "grads:float32* originalImage:T alignCorners?:bool halfPixelCenters?:bool", 'T');
/**
 * Scales images to `size` by copying the nearest pixel, which keeps their dtype. See `tf.image.resize`.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeNearestNeighbor
 */
export const resizeNearestNeighbor: <D extends DType = 'float32'>(images: Operand<D>, size: Operand<'int32'>, options?: RawResizeNearestNeighborOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.resizeNearestNeighbor', "images:T size:int32* alignCorners?:bool halfPixelCenters?:bool", 'T');
/**
 * Sums the gradient for resized images onto the original pixels that were copied.
 *
 * Options: `alignCorners = false`, `halfPixelCenters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ResizeNearestNeighborGrad
 */
export const resizeNearestNeighborGrad: <D extends DType = 'float32'>(grads: Operand<D>, size: Operand<'int32'>, options?: RawResizeNearestNeighborGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.resizeNearestNeighborGrad', "grads:T size:int32* alignCorners?:bool halfPixelCenters?:bool", 'T');
/**
 * Flips the axes for which `dims`, a boolean for each, is true. `tf.reverse` takes a list of axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Reverse
 */
export const reverse: <D extends DType = 'float32'>(tensor: Operand<D>, dims: Operand<'bool'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reverse', "tensor:T dims:bool*", 'T');
/**
 * Flips only the first `seqLengths` steps of each sequence in a batch, so that padding stays at the end. `tf.reverseSequence` is the usual way to call it.
 *
 * Options: `batchDim = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ReverseSequence
 */
export const reverseSequence: <D extends DType = 'float32'>(input: Operand<D>, seqLengths: Operand<IntDType>, seqDim: Size, options?: RawReverseSequenceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reverseSequence', "input:T seqLengths:int* seqDim:size batchDim?:size", 'T');
/**
 * Flips the order of the elements along each of the listed axes. `tf.reverse` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ReverseV2
 */
export const reverseV2: <D extends DType = 'float32'>(tensor: Operand<D>, axis: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.reverseV2', "tensor:T axis:int*", 'T');
/**
 * `x >> y` for each pair of integers, keeping the sign if the dtype has one. `tf.bitwise.rightShift` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RightShift
 */
export const rightShift: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.rightShift', "x:I y:I", 'T');
/**
 * The nearest whole number to each float, a half going to the even one. `tf.math.rint` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Rint
 */
export const rint: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.rint', "x:T", 'T');
/**
 * Shifts the elements along an axis, bringing those that fall off one end back in at the other. `tf.roll` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Roll
 */
export const roll: <D extends DType = 'float32'>(input: Operand<D>, shift: Operand<IntDType>, axis: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.roll', "input:T shift:int* axis:int*", 'T');
/**
 * The nearest whole number to each element. `tf.round` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Round
 */
export const round: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.round', "x:T", 'T');
/**
 * `1 / sqrt(x)` for each element. `tf.math.rsqrt` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Rsqrt
 */
export const rsqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.rsqrt', "x:T", 'T');
/**
 * `-0.5 * dy * y ** 3`: the gradient back through `1 / sqrt(x)`, whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/RsqrtGrad
 */
export const rsqrtGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.rsqrtGrad', "y:T dy:T", 'T');
/**
 * Zooms and shifts images onto a canvas of `size`, with a choice of resampling kernels and antialiasing.
 *
 * Options: `kernelType = 'lanczos3'`, `antialias = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ScaleAndTranslate
 */
export const scaleAndTranslate: <D extends DType = 'float32'>(images: Operand<D>, size: Operand<'int32'>, scale: Operand<'float32'>, translation: Operand<'float32'>, options?: RawScaleAndTranslateOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.scaleAndTranslate', "images:T size:int32* scale:float32* translation:float32* kernelType?:string antialias?:bool", 'float32');
/**
 * Takes the gradient for the result of `tf.raw.scaleAndTranslate` back to the original pixels.
 *
 * Options: `kernelType = 'lanczos3'`, `antialias = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ScaleAndTranslateGrad
 */
export const scaleAndTranslateGrad: <D extends DType = 'float32'>(grads: Operand<D>, originalImage: Operand<D>, scale: Operand<'float32'>, translation: Operand<'float32'>, options?: RawScaleAndTranslateGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.scaleAndTranslateGrad', "grads:T originalImage:T scale:float32* translation:float32* kernelType?:string antialias?:bool", 'T');
/**
 * A tensor of zeros in `shape`, with `updates` added at the coordinates in `indices`. `tf.scatterNd` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ScatterNd
 */
export const scatterNd: <D extends DType = 'float32'>(indices: Operand<IntDType>, updates: Operand<D>, shape: Operand<IntDType>, options?: RawScatterNdOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.scatterNd', "indices:int* updates:T shape:int* badIndicesPolicy?:string", 'T');
/**
 * `input` with `updates` added at the coordinates in `indices`, reusing its memory if nothing else needs it. See `tf.tensorScatterNdAdd`.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ScatterNdNonAliasingAdd
 */
export const scatterNdNonAliasingAdd: <D extends DType = 'float32'>(input: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawScatterNdNonAliasingAddOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.scatterNdNonAliasingAdd', "input:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * The largest values in each group of rows that share an id in `segmentIds`, which must be sorted. `tf.math.segmentMax` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentMax
 */
export const segmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentMax', "data:T segmentIds:int*", 'T');
/**
 * As `tf.math.segmentMax`, but always gives `numSegments` rows, an empty group having the dtype's lowest value.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentMaxV2
 */
export const segmentMaxV2: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentMaxV2', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Averages each group of rows that share an id in `segmentIds`, which must be sorted. `tf.math.segmentMean` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentMean
 */
export const segmentMean: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentMean', "data:T segmentIds:int*", 'T');
/**
 * The smallest values in each group of rows that share an id in `segmentIds`, which must be sorted. `tf.math.segmentMin` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentMin
 */
export const segmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentMin', "data:T segmentIds:int*", 'T');
/**
 * As `tf.math.segmentMin`, but always gives `numSegments` rows, an empty group having the dtype's highest value.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentMinV2
 */
export const segmentMinV2: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentMinV2', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Multiplies together each group of rows that share an id in `segmentIds`, which must be sorted. `tf.math.segmentProd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentProd
 */
export const segmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentProd', "data:T segmentIds:int*", 'T');
/**
 * As `tf.math.segmentProd`, but always gives `numSegments` rows, an empty group being 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentProdV2
 */
export const segmentProdV2: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentProdV2', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Adds up each group of rows that share an id in `segmentIds`, which must be sorted. `tf.math.segmentSum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentSum
 */
export const segmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentSum', "data:T segmentIds:int*", 'T');
/**
 * As `tf.math.segmentSum`, but always gives `numSegments` rows, an empty group being 0.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SegmentSumV2
 */
export const segmentSumV2: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.segmentSumV2', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Takes from `x` where `condition` holds and from `y` elsewhere, with no broadcasting. A vector as the condition picks whole rows.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Select
 */
export const select: <D extends DType = 'float32'>(condition: Operand<'bool'>, x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.select', "condition:bool* x:T y:T", 'T');
/**
 * Takes from `t` where `condition` holds and from `e` elsewhere, with broadcasting. `tf.where` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SelectV2
 */
export const selectV2: <D extends DType = 'float32'>(condition: Operand<'bool'>, t: Operand<D>, e: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.selectV2', "condition:bool* t:T e:T", 'T');
/**
 * The eigenvalues, smallest first, and the eigenvectors of symmetric or Hermitian matrices. `tf.linalg.eigh` is the usual way to call it.
 *
 * Options: `computeV = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SelfAdjointEigV2
 */
export const selfAdjointEigV2: <D extends DType = 'float32'>(input: Operand<D>, options?: RawSelfAdjointEigV2Options) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { e: GraphTensor<NoInfer<D>>; v: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.selfAdjointEigV2', "input:T computeV?:bool", '{e:T,v:T}');
/**
 * An ELU with fixed scales, chosen so that activations keep a mean near 0 and a variance near 1 from layer to layer. `tf.nn.selu` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Selu
 */
export const selu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.selu', "features:T", 'T');
/**
 * Takes a gradient back through a SELU, given the SELU's outputs.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SeluGrad
 */
export const seluGrad: <D extends DType = 'float32'>(gradients: Operand<D>, outputs: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.seluGrad', "gradients:T outputs:T", 'T');
/**
 * Packs each entry along the first axis of a sparse tensor into a row of three strings. `tf.io.serializeManySparse` is the usual way to call it.
 *
 * Options: `outType = 'string'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SerializeManySparse
 */
export const serializeManySparse: <D extends DType = 'float32', const OutTypeArg extends DType = 'string'>(sparseIndices: Operand<'int64'>, sparseValues: Operand<D>, sparseShape: Operand<'int64'>, options?: RawSerializeManySparseOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.serializeManySparse', "sparseIndices:int64* sparseValues:T sparseShape:int64* outType?:dtype", '@out_type');
/**
 * Packs a sparse tensor into three strings: its indices, its values and its shape. `tf.io.serializeSparse` is the usual way to call it.
 *
 * Options: `outType = 'string'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SerializeSparse
 */
export const serializeSparse: <D extends DType = 'float32', const OutTypeArg extends DType = 'string'>(sparseIndices: Operand<'int64'>, sparseValues: Operand<D>, sparseShape: Operand<'int64'>, options?: RawSerializeSparseOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.serializeSparse', "sparseIndices:int64* sparseValues:T sparseShape:int64* outType?:dtype", '@out_type');
/**
 * Packs a tensor, with its dtype and shape, into one string of bytes. `tf.io.serializeTensor` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SerializeTensor
 */
export const serializeTensor: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.serializeTensor', "tensor:T", 'string');
/**
 * Counts the distinct values along the last axis of a sparse tensor, given by its parts.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SetSize
 */
export const setSize: <D extends DType = 'float32'>(setIndices: Operand<'int64'>, setValues: Operand<D>, setShape: Operand<'int64'>, options?: RawSetSizeOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.setSize', "setIndices:int64* setValues:T setShape:int64* validateIndices?:bool", 'int32');
/**
 * The sizes of a tensor's axes, as a vector found at run time. `tf.shape` is the usual way to call it.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Shape
 */
export const shape: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(input: Operand<D>, options?: RawShapeOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.shape', "input:T outType?:dtype", '@out_type');
/**
 * The shape of each tensor in a list, as a vector each. `tf.shapeN` is the usual way to call it.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ShapeN
 */
export const shapeN: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(input: readonly Operand<D>[], options?: RawShapeNOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>>[] = defineFunction('tf.raw.shapeN', "input:T[] outType?:dtype", '@out_type*input');
/**
 * Squeezes each number into 0 to 1 by `1 / (1 + exp(-x))`, which turns a logit into a probability. `tf.sigmoid` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sigmoid
 */
export const sigmoid: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sigmoid', "x:T", 'T');
/**
 * `dy * y * (1 - y)`: the gradient back through a sigmoid whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SigmoidGrad
 */
export const sigmoidGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sigmoidGrad', "y:T dy:T", 'T');
/**
 * -1 for each negative number, 1 for each positive one, and 0 for zero. `tf.sign` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sign
 */
export const sign: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sign', "x:T", 'T');
/**
 * The sine of each angle, given in radians. `tf.sin` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sin
 */
export const sin: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sin', "x:T", 'T');
/**
 * `(exp(x) - exp(-x)) / 2` for each element. `tf.sinh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sinh
 */
export const sinh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sinh', "x:T", 'T');
/**
 * How many elements a tensor has in all, as a scalar tensor. `tf.size` is the usual way to call it.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Size
 */
export const size: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(input: Operand<D>, options?: RawSizeOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.size', "input:T outType?:dtype", '@out_type');
/**
 * Cuts out the block that starts at `begin` and has the shape `size`. `tf.slice` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Slice
 */
export const slice: <D extends DType = 'float32'>(input: Operand<D>, begin: Operand<IntDType>, size: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.slice', "input:T begin:int* size:int*", 'T');
/**
 * The same values in memory that nothing else shares.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Snapshot
 */
export const snapshot: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.snapshot', "input:T", 'T');
/**
 * `numResults` points of the Sobol sequence, which fill a unit cube of `dim` dimensions more evenly than random ones. `tf.math.sobolSample` is the usual way to call it.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SobolSample
 */
export const sobolSample: <const DtypeArg extends DType = 'float32'>(dim: Operand<'int32'>, numResults: Operand<'int32'>, skip: Operand<'int32'>, options?: RawSobolSampleOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.sobolSample', "dim:int32* numResults:int32* skip:int32* dtype?:dtype", '@dtype');
/**
 * Turns scores into probabilities that sum to 1 along the last axis. `tf.nn.softmax` takes any axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Softmax
 */
export const softmax: <D extends DType = 'float32'>(logits: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.softmax', "logits:T", 'T');
/**
 * The cross-entropy of each row of one-hot or soft labels against the logits in `features`, and its gradient.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SoftmaxCrossEntropyWithLogits
 */
export const softmaxCrossEntropyWithLogits: <D extends DType = 'float32'>(features: Operand<D>, labels: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { loss: GraphTensor<NoInfer<D>>; backprop: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.softmaxCrossEntropyWithLogits', "features:T labels:T", '{loss:T,backprop:T}');
/**
 * `log(1 + exp(x))` for each element: a smooth ReLU that is always positive. `tf.math.softplus` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Softplus
 */
export const softplus: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.softplus', "features:T", 'T');
/**
 * `gradients * sigmoid(features)`: the gradient back through a softplus.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SoftplusGrad
 */
export const softplusGrad: <D extends DType = 'float32'>(gradients: Operand<D>, features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.softplusGrad', "gradients:T features:T", 'T');
/**
 * Squeezes each number into -1 to 1 by `x / (1 + abs(x))`. `tf.math.softsign` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Softsign
 */
export const softsign: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.softsign', "features:T", 'T');
/**
 * `gradients / (1 + abs(features)) ** 2`: the gradient back through a softsign.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SoftsignGrad
 */
export const softsignGrad: <D extends DType = 'float32'>(gradients: Operand<D>, features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.softsignGrad', "gradients:T features:T", 'T');
/**
 * Pads images, then moves each position within a square of `blockSize` a side into a batch entry of its own. `tf.spaceToBatch` takes any block.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SpaceToBatch
 */
export const spaceToBatch: <D extends DType = 'float32'>(input: Operand<D>, paddings: Operand<IntDType>, blockSize: Size, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.spaceToBatch', "input:T paddings:int* blockSize:size", 'T');
/**
 * Pads any number of spatial axes, then moves each position within a block of `blockShape` into a batch entry of its own. `tf.spaceToBatchNd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SpaceToBatchND
 */
export const spaceToBatchNd: <D extends DType = 'float32'>(input: Operand<D>, blockShape: Operand<IntDType>, paddings: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.spaceToBatchNd', "input:T blockShape:int* paddings:int*", 'T');
/**
 * Trades resolution for channels, folding each square of `blockSize` pixels a side into one pixel. `tf.nn.spaceToDepth` is the usual way to call it.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SpaceToDepth
 */
export const spaceToDepth: <D extends DType = 'float32'>(input: Operand<D>, blockSize: Size, options?: RawSpaceToDepthOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.spaceToDepth', "input:T blockSize:size dataFormat?:'NHWC'|'NCHW'|'NCHW_VECT_C'", 'T');
/**
 * Sums two sparse tensors, given by their parts, dropping sums that are smaller than `thresh`. See `tf.sparse.add`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseAdd
 */
export const sparseAdd: <D extends DType = 'float32'>(aIndices: Operand<'int64'>, aValues: Operand<D>, aShape: Operand<'int64'>, bIndices: Operand<'int64'>, bValues: Operand<D>, bShape: Operand<'int64'>, thresh: Operand) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { sumIndices: GraphTensor<'int64'>; sumValues: GraphTensor<NoInfer<D>>; sumShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseAdd', "aIndices:int64* aValues:T aShape:int64* bIndices:int64* bValues:T bShape:int64* thresh:any*", '{sumIndices:int64,sumValues:T,sumShape:int64}');
/**
 * Hands the gradient for the values of a sparse sum back to the entries of its two operands.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseAddGrad
 */
export const sparseAddGrad: <D extends DType = 'float32'>(backpropValGrad: Operand<D>, aIndices: Operand<'int64'>, bIndices: Operand<'int64'>, sumIndices: Operand<'int64'>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { aValGrad: GraphTensor<NoInfer<D>>; bValGrad: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseAddGrad', "backpropValGrad:T aIndices:int64* bIndices:int64* sumIndices:int64*", '{aValGrad:T,bValGrad:T}');
/**
 * Counts each integer below `size` in each row of a sparse tensor, given by its parts, as a dense tensor.
 *
 * Options: `binaryOutput = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseBincount
 */
export const sparseBincount: <D extends DType = 'float32'>(indices: Operand<'int64'>, values: Operand<IntDType>, denseShape: Operand<'int64'>, size: Operand<IntDType>, weights: Operand<D>, options?: RawSparseBincountOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseBincount', "indices:int64* values:int* denseShape:int64* size:int* weights:T binaryOutput?:bool", 'T');
/**
 * Joins sparse tensors, given as lists of their parts, along `concatDim`. See `tf.sparse.concat`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseConcat
 */
export const sparseConcat: <D extends DType = 'float32'>(indices: readonly Operand<'int64'>[], values: readonly Operand<D>[], shapes: readonly Operand<'int64'>[], concatDim: Size) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseConcat', "indices:int64*[] values:T[] shapes:int64*[] concatDim:size", '{outputIndices:int64,outputValues:T,outputShape:int64}');
/**
 * Counts each integer in each row of a sparse tensor, taking and giving the parts of one. See `tf.sparse.bincount`.
 *
 * Options: `minlength = -1`, `maxlength = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseCountSparseOutput
 */
export const sparseCountSparseOutput: <D extends DType = 'float32'>(indices: Operand<'int64'>, values: Operand<IntDType>, denseShape: Operand<'int64'>, weights: Operand<D>, binaryOutput: boolean, options?: RawSparseCountSparseOutputOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputDenseShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseCountSparseOutput', "indices:int64* values:int* denseShape:int64* weights:T binaryOutput:bool minlength?:size maxlength?:size", '{outputIndices:int64,outputValues:T,outputDenseShape:int64}');
/**
 * For each row, every combination of one value from each sparse or dense input, as strings or, with `hashedOutput`, as ids.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseCross
 */
export const sparseCross: <const OutTypeArg extends DType = DType>(indices: readonly Operand<'int64'>[], values: readonly Operand[], shapes: readonly Operand<'int64'>[], denseInputs: readonly Operand[], hashedOutput: boolean, numBuckets: Size, hashKey: Size, outType: OutTypeArg, internalType: DType) => [GraphTensor<'int64'>, GraphTensor<NoInfer<OutTypeArg>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<OutTypeArg>>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseCross', "indices:int64*[] values:any*[] shapes:int64*[] denseInputs:any*[] hashedOutput:bool numBuckets:size hashKey:size outType:dtype internalType:dtype", '{outputIndices:int64,outputValues:@out_type,outputShape:int64}');
/**
 * For each row, every combination of one value from each sparse or dense input, hashed into an id, optionally by a salted strong hash.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseCrossHashed
 */
export const sparseCrossHashed: (indices: readonly Operand<'int64'>[], values: readonly Operand[], shapes: readonly Operand<'int64'>[], denseInputs: readonly Operand[], numBuckets: Operand<'int64'>, strongHash: Operand<'bool'>, salt: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<'int64'>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<'int64'>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseCrossHashed', "indices:int64*[] values:any*[] shapes:int64*[] denseInputs:any*[] numBuckets:int64* strongHash:bool* salt:int64*", '{outputIndices:int64,outputValues:int64,outputShape:int64}');
/**
 * For each row, every combination of one value from each sparse or dense input, joined by `sep`. See `tf.sparse.cross`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseCrossV2
 */
export const sparseCrossV2: (indices: readonly Operand<'int64'>[], values: readonly Operand[], shapes: readonly Operand<'int64'>[], denseInputs: readonly Operand[], sep: Operand<'string'>) => [GraphTensor<'int64'>, GraphTensor<'string'>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<'string'>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseCrossV2', "indices:int64*[] values:any*[] shapes:int64*[] denseInputs:any*[] sep:string*", '{outputIndices:int64,outputValues:string,outputShape:int64}');
/**
 * Adds to each stored value of a sparse tensor the element of `dense` at its place, and gives only those values.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseDenseCwiseAdd
 */
export const sparseDenseCwiseAdd: <D extends DType = 'float32'>(spIndices: Operand<'int64'>, spValues: Operand<D>, spShape: Operand<'int64'>, dense: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseDenseCwiseAdd', "spIndices:int64* spValues:T spShape:int64* dense:T", 'T');
/**
 * Divides each stored value of a sparse tensor by the element of `dense` at its place, and gives only those values.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseDenseCwiseDiv
 */
export const sparseDenseCwiseDiv: <D extends DType = 'float32'>(spIndices: Operand<'int64'>, spValues: Operand<D>, spShape: Operand<'int64'>, dense: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseDenseCwiseDiv', "spIndices:int64* spValues:T spShape:int64* dense:T", 'T');
/**
 * Multiplies each stored value of a sparse tensor by the element of `dense` at its place, and gives only those values.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseDenseCwiseMul
 */
export const sparseDenseCwiseMul: <D extends DType = 'float32'>(spIndices: Operand<'int64'>, spValues: Operand<D>, spShape: Operand<'int64'>, dense: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseDenseCwiseMul', "spIndices:int64* spValues:T spShape:int64* dense:T", 'T');
/**
 * Gives each row of a sparse matrix that has no entry one of `defaultValue`, and tells which rows those were. `tf.sparse.fillEmptyRows` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseFillEmptyRows
 */
export const sparseFillEmptyRows: <D extends DType = 'float32'>(indices: Operand<'int64'>, values: Operand<D>, denseShape: Operand<'int64'>, defaultValue: Operand<D>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'bool'>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; emptyRowIndicator: GraphTensor<'bool'>; reverseIndexMap: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseFillEmptyRows', "indices:int64* values:T denseShape:int64* defaultValue:T", '{outputIndices:int64,outputValues:T,emptyRowIndicator:bool,reverseIndexMap:int64}');
/**
 * Splits the gradient of `tf.raw.sparseFillEmptyRows` between the old values and the default.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseFillEmptyRowsGrad
 */
export const sparseFillEmptyRowsGrad: <D extends DType = 'float32'>(reverseIndexMap: Operand<'int64'>, gradValues: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { dValues: GraphTensor<NoInfer<D>>; dDefaultValue: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseFillEmptyRowsGrad', "reverseIndexMap:int64* gradValues:T", '{dValues:T,dDefaultValue:T}');
/**
 * The product of two dense matrices, by a method that is faster when one of them is mostly zeros.
 *
 * Options: `transposeA = false`, `transposeB = false`, `aIsSparse = false`, `bIsSparse = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseMatMul
 */
export const sparseMatMul: (a: Operand, b: Operand, options?: RawSparseMatMulOptions) => GraphTensor<'float32'> = defineFunction('tf.raw.sparseMatMul', "a:any* b:any* transposeA?:bool transposeB?:bool aIsSparse?:bool bIsSparse?:bool", 'float32');
/**
 * The largest stored value along `reductionAxes` of a sparse tensor, given by its parts, as a dense tensor.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReduceMax
 */
export const sparseReduceMax: <D extends DType = 'float32'>(inputIndices: Operand<'int64'>, inputValues: Operand<D>, inputShape: Operand<'int64'>, reductionAxes: Operand<'int32'>, options?: RawSparseReduceMaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseReduceMax', "inputIndices:int64* inputValues:T inputShape:int64* reductionAxes:int32* keepDims?:bool", 'T');
/**
 * The largest stored value along `reductionAxes` of a sparse tensor, taking and giving the parts of one.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReduceMaxSparse
 */
export const sparseReduceMaxSparse: <D extends DType = 'float32'>(inputIndices: Operand<'int64'>, inputValues: Operand<D>, inputShape: Operand<'int64'>, reductionAxes: Operand<'int32'>, options?: RawSparseReduceMaxSparseOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseReduceMaxSparse', "inputIndices:int64* inputValues:T inputShape:int64* reductionAxes:int32* keepDims?:bool", '{outputIndices:int64,outputValues:T,outputShape:int64}');
/**
 * Adds up the stored values along `reductionAxes` of a sparse tensor, given by its parts, as a dense tensor.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReduceSum
 */
export const sparseReduceSum: <D extends DType = 'float32'>(inputIndices: Operand<'int64'>, inputValues: Operand<D>, inputShape: Operand<'int64'>, reductionAxes: Operand<'int32'>, options?: RawSparseReduceSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseReduceSum', "inputIndices:int64* inputValues:T inputShape:int64* reductionAxes:int32* keepDims?:bool", 'T');
/**
 * Adds up the stored values along `reductionAxes` of a sparse tensor, taking and giving the parts of one.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReduceSumSparse
 */
export const sparseReduceSumSparse: <D extends DType = 'float32'>(inputIndices: Operand<'int64'>, inputValues: Operand<D>, inputShape: Operand<'int64'>, reductionAxes: Operand<'int32'>, options?: RawSparseReduceSumSparseOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseReduceSumSparse', "inputIndices:int64* inputValues:T inputShape:int64* reductionAxes:int32* keepDims?:bool", '{outputIndices:int64,outputValues:T,outputShape:int64}');
/**
 * Sorts the entries of a sparse tensor into row-major order, which most sparse ops expect. `tf.sparse.reorder` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReorder
 */
export const sparseReorder: <D extends DType = 'float32'>(inputIndices: Operand<'int64'>, inputValues: Operand<D>, inputShape: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseReorder', "inputIndices:int64* inputValues:T inputShape:int64*", '{outputIndices:int64,outputValues:T}');
/**
 * The indices and the shape that a sparse tensor has after a reshape, which leaves its values alone. See `tf.sparse.reshape`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseReshape
 */
export const sparseReshape: (inputIndices: Operand<'int64'>, inputShape: Operand<'int64'>, newShape: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseReshape', "inputIndices:int64* inputShape:int64* newShape:int64*", '{outputIndices:int64,outputShape:int64}');
/**
 * Picks the rows of dense `data` at `indices`, and averages those that share a sorted id in `segmentIds`. `tf.sparse.segmentMean` is the usual way to call it.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentMean
 */
export const sparseSegmentMean: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: RawSparseSegmentMeanOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentMean', "data:T indices:int* segmentIds:int* sparseGradient?:bool", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentMean` back to all the rows of its data.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentMeanGrad
 */
export const sparseSegmentMeanGrad: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, outputDim0: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentMeanGrad', "grad:T indices:int* segmentIds:int* outputDim0:int32*", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentMean` back to only the rows that it picked, and gives their indices.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentMeanGradV2
 */
export const sparseSegmentMeanGradV2: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, denseOutputDim0: Operand<'int32'>) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>] & { output: GraphTensor<NoInfer<D>>; sortedUniqueIndices: GraphTensor<DType> } = defineFunction('tf.raw.sparseSegmentMeanGradV2', "grad:T indices:int* segmentIds:int* denseOutputDim0:int32*", '{output:T,sortedUniqueIndices:any}');
/**
 * As `tf.raw.sparseSegmentMean`, but always gives `numSegments` rows, an empty group being 0.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentMeanWithNumSegments
 */
export const sparseSegmentMeanWithNumSegments: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: RawSparseSegmentMeanWithNumSegmentsOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentMeanWithNumSegments', "data:T indices:int* segmentIds:int* numSegments:int* sparseGradient?:bool", 'T');
/**
 * Picks the rows of dense `data` at `indices`, adds up those that share a sorted id, and divides by the root of their number. `tf.sparse.segmentSqrtN` is the usual way to call it.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSqrtN
 */
export const sparseSegmentSqrtN: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: RawSparseSegmentSqrtNOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSqrtN', "data:T indices:int* segmentIds:int* sparseGradient?:bool", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentSqrtN` back to all the rows of its data.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSqrtNGrad
 */
export const sparseSegmentSqrtNGrad: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, outputDim0: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSqrtNGrad', "grad:T indices:int* segmentIds:int* outputDim0:int32*", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentSqrtN` back to only the rows that it picked, and gives their indices.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSqrtNGradV2
 */
export const sparseSegmentSqrtNGradV2: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, denseOutputDim0: Operand<'int32'>) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>] & { output: GraphTensor<NoInfer<D>>; sortedUniqueIndices: GraphTensor<DType> } = defineFunction('tf.raw.sparseSegmentSqrtNGradV2', "grad:T indices:int* segmentIds:int* denseOutputDim0:int32*", '{output:T,sortedUniqueIndices:any}');
/**
 * As `tf.raw.sparseSegmentSqrtN`, but always gives `numSegments` rows, an empty group being 0.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSqrtNWithNumSegments
 */
export const sparseSegmentSqrtNWithNumSegments: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: RawSparseSegmentSqrtNWithNumSegmentsOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSqrtNWithNumSegments', "data:T indices:int* segmentIds:int* numSegments:int* sparseGradient?:bool", 'T');
/**
 * Picks the rows of dense `data` at `indices`, and adds up those that share a sorted id in `segmentIds`. `tf.sparse.segmentSum` is the usual way to call it.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSum
 */
export const sparseSegmentSum: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, options?: RawSparseSegmentSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSum', "data:T indices:int* segmentIds:int* sparseGradient?:bool", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentSum` back to all the rows of its data.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSumGrad
 */
export const sparseSegmentSumGrad: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, outputDim0: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSumGrad', "grad:T indices:int* segmentIds:int* outputDim0:int32*", 'T');
/**
 * Takes the gradient of `tf.raw.sparseSegmentSum` back to only the rows that it picked, and gives their indices.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSumGradV2
 */
export const sparseSegmentSumGradV2: <D extends DType = 'float32'>(grad: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, denseOutputDim0: Operand<'int32'>) => [GraphTensor<NoInfer<D>>, GraphTensor<DType>] & { output: GraphTensor<NoInfer<D>>; sortedUniqueIndices: GraphTensor<DType> } = defineFunction('tf.raw.sparseSegmentSumGradV2', "grad:T indices:int* segmentIds:int* denseOutputDim0:int32*", '{output:T,sortedUniqueIndices:any}');
/**
 * As `tf.raw.sparseSegmentSum`, but always gives `numSegments` rows, an empty group being 0.
 *
 * Options: `sparseGradient = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSegmentSumWithNumSegments
 */
export const sparseSegmentSumWithNumSegments: <D extends DType = 'float32'>(data: Operand<D>, indices: Operand<IntDType>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: RawSparseSegmentSumWithNumSegmentsOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSegmentSumWithNumSegments', "data:T indices:int* segmentIds:int* numSegments:int* sparseGradient?:bool", 'T');
/**
 * Cuts out the block of a sparse tensor that begins at `start` and has the shape `size`. `tf.sparse.slice` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSlice
 */
export const sparseSlice: <D extends DType = 'float32'>(indices: Operand<'int64'>, values: Operand<D>, shape: Operand<'int64'>, start: Operand<'int64'>, size: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>>; outputShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseSlice', "indices:int64* values:T shape:int64* start:int64* size:int64*", '{outputIndices:int64,outputValues:T,outputShape:int64}');
/**
 * Hands the gradient for the values of a sparse slice back to the entries that it kept, and 0 to the others.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSliceGrad
 */
export const sparseSliceGrad: <D extends DType = 'float32'>(backpropValGrad: Operand<D>, inputIndices: Operand<'int64'>, inputStart: Operand<'int64'>, outputIndices: Operand<'int64'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSliceGrad', "backpropValGrad:T inputIndices:int64* inputStart:int64* outputIndices:int64*", 'T');
/**
 * Turns the stored values along the last axis into probabilities. `tf.sparse.softmax` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSoftmax
 */
export const sparseSoftmax: <D extends DType = 'float32'>(spIndices: Operand<'int64'>, spValues: Operand<D>, spShape: Operand<'int64'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseSoftmax', "spIndices:int64* spValues:T spShape:int64*", 'T');
/**
 * The cross-entropy of each class id against its row of logits in `features`, and its gradient.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSoftmaxCrossEntropyWithLogits
 */
export const sparseSoftmaxCrossEntropyWithLogits: <D extends DType = 'float32'>(features: Operand<D>, labels: Operand<IntDType>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { loss: GraphTensor<NoInfer<D>>; backprop: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseSoftmaxCrossEntropyWithLogits', "features:T labels:int*", '{loss:T,backprop:T}');
/**
 * The larger of two sparse tensors at each place, a missing entry counting as 0. `tf.sparse.maximum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSparseMaximum
 */
export const sparseSparseMaximum: <D extends DType = 'float32'>(aIndices: Operand<'int64'>, aValues: Operand<D>, aShape: Operand<'int64'>, bIndices: Operand<'int64'>, bValues: Operand<D>, bShape: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseSparseMaximum', "aIndices:int64* aValues:T aShape:int64* bIndices:int64* bValues:T bShape:int64*", '{outputIndices:int64,outputValues:T}');
/**
 * The smaller of two sparse tensors at each place, a missing entry counting as 0. `tf.sparse.minimum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSparseMinimum
 */
export const sparseSparseMinimum: <D extends DType = 'float32'>(aIndices: Operand<'int64'>, aValues: Operand<D>, aShape: Operand<'int64'>, bIndices: Operand<'int64'>, bValues: Operand<D>, bShape: Operand<'int64'>) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>] & { outputIndices: GraphTensor<'int64'>; outputValues: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.sparseSparseMinimum', "aIndices:int64* aValues:T aShape:int64* bIndices:int64* bValues:T bShape:int64*", '{outputIndices:int64,outputValues:T}');
/**
 * Cuts a sparse tensor, given by its parts, along `splitDim` into `numSplit` of nearly equal size. See `tf.sparse.split`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseSplit
 */
export const sparseSplit: <D extends DType = 'float32', const NumSplitArg extends Size = Size>(splitDim: Operand<'int64'>, indices: Operand<'int64'>, values: Operand<D>, shape: Operand<'int64'>, numSplit: NumSplitArg) => [Repeated<GraphTensor<'int64'>, NumSplitArg>, Repeated<GraphTensor<NoInfer<D>>, NumSplitArg>, Repeated<GraphTensor<'int64'>, NumSplitArg>] & { outputIndices: Repeated<GraphTensor<'int64'>, NumSplitArg>; outputValues: Repeated<GraphTensor<NoInfer<D>>, NumSplitArg>; outputShape: Repeated<GraphTensor<'int64'>, NumSplitArg> } = defineFunction('tf.raw.sparseSplit', "splitDim:int64* indices:int64* values:T shape:int64* numSplit:size", '{outputIndices:int64*numSplit,outputValues:T*numSplit,outputShape:int64*numSplit}');
/**
 * Adds a sparse tensor, given by its parts, to the dense `b` of the same shape.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseTensorDenseAdd
 */
export const sparseTensorDenseAdd: <D extends DType = 'float32'>(aIndices: Operand<IntDType>, aValues: Operand<D>, aShape: Operand<IntDType>, b: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseTensorDenseAdd', "aIndices:int* aValues:T aShape:int* b:T", 'T');
/**
 * The product of a sparse matrix and a dense one, which is dense. `tf.sparse.sparseDenseMatmul` is the usual way to call it.
 *
 * Options: `adjointA = false`, `adjointB = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseTensorDenseMatMul
 */
export const sparseTensorDenseMatMul: <D extends DType = 'float32'>(aIndices: Operand<IntDType>, aValues: Operand<D>, aShape: Operand<'int64'>, b: Operand<D>, options?: RawSparseTensorDenseMatMulOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseTensorDenseMatMul', "aIndices:int* aValues:T aShape:int64* b:T adjointA?:bool adjointB?:bool", 'T');
/**
 * A tensor of `outputShape` with `sparseValues` at `sparseIndices` and `defaultValue` elsewhere. See `tf.sparse.toDense`.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseToDense
 */
export const sparseToDense: <D extends DType = 'float32'>(sparseIndices: Operand<IntDType>, outputShape: Operand<IntDType>, sparseValues: Operand<D>, defaultValue: Operand<D>, options?: RawSparseToDenseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sparseToDense', "sparseIndices:int* outputShape:int* sparseValues:T defaultValue:T validateIndices?:bool", 'T');
/**
 * The union, intersection or difference of the sets along the last axes of two sparse tensors, taking and giving their parts.
 *
 * Options: `validateIndices = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SparseToSparseSetOperation
 */
export const sparseToSparseSetOperation: <D extends DType = 'float32'>(set1Indices: Operand<'int64'>, set1Values: Operand<D>, set1Shape: Operand<'int64'>, set2Indices: Operand<'int64'>, set2Values: Operand<D>, set2Shape: Operand<'int64'>, setOperation: string, options?: RawSparseToSparseSetOperationOptions) => [GraphTensor<'int64'>, GraphTensor<NoInfer<D>>, GraphTensor<'int64'>] & { resultIndices: GraphTensor<'int64'>; resultValues: GraphTensor<NoInfer<D>>; resultShape: GraphTensor<'int64'> } = defineFunction('tf.raw.sparseToSparseSetOperation', "set1Indices:int64* set1Values:T set1Shape:int64* set2Indices:int64* set2Values:T set2Shape:int64* setOperation:string validateIndices?:bool", '{resultIndices:int64,resultValues:T,resultShape:int64}');
/**
 * The integral of `log(t) / (1 - t)` from 1 to each element: Spence's function, a dilogarithm.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Spence
 */
export const spence: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.spence', "x:T", 'T');
/**
 * Cuts a tensor along `axis` into `numSplit` equal parts. `tf.split` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Split
 */
export const split: <D extends DType = 'float32', const NumSplitArg extends Size = Size>(axis: Operand<'int32'>, value: Operand<D>, numSplit: NumSplitArg) => Repeated<GraphTensor<NoInfer<D>>, NumSplitArg> = defineFunction('tf.raw.split', "axis:int32* value:T numSplit:size", 'T*numSplit');
/**
 * Cuts a tensor along `axis` into parts of the sizes `sizeSplits`. `tf.split` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SplitV
 */
export const splitV: <D extends DType = 'float32', const NumSplitArg extends Size = Size>(value: Operand<D>, sizeSplits: Operand<IntDType>, axis: Operand<'int32'>, numSplit: NumSplitArg) => Repeated<GraphTensor<NoInfer<D>>, NumSplitArg> = defineFunction('tf.raw.splitV', "value:T sizeSplits:int* axis:int32* numSplit:size", 'T*numSplit');
/**
 * The square root of each element, which is NaN for a negative float. `tf.sqrt` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sqrt
 */
export const sqrt: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sqrt', "x:T", 'T');
/**
 * `0.5 * dy / y`: the gradient back through a square root whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SqrtGrad
 */
export const sqrtGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sqrtGrad', "y:T dy:T", 'T');
/**
 * Each element times itself. `tf.square` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Square
 */
export const square: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.square', "x:T", 'T');
/**
 * `(x - y) ** 2` for each element, with broadcasting. `tf.math.squaredDifference` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/SquaredDifference
 */
export const squaredDifference: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.squaredDifference', "x:T y:T", 'T');
/**
 * Drops the axes of size 1, or only the listed ones. `tf.squeeze` is the usual way to call it.
 *
 * Options: `axis = []`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Squeeze
 */
export const squeeze: <D extends DType = 'float32'>(input: Operand<D>, options?: RawSqueezeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.squeeze', "input:T axis?:size[]", 'T');
/**
 * Draws `numSamples` class ids for each row of `logits`, decided by `seed`, a pair of integers. `tf.random.statelessCategorical` is the usual way to call it.
 *
 * Options: `outputDtype = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessMultinomial
 */
export const statelessMultinomial: <D extends DType = 'float32', const OutputDtypeArg extends DType = 'int64'>(logits: Operand<D>, numSamples: Operand<'int32'>, seed: Operand<IntDType>, options?: RawStatelessMultinomialOptions<OutputDtypeArg>) => GraphTensor<NoInfer<OutputDtypeArg>> = defineFunction('tf.raw.statelessMultinomial', "logits:T numSamples:int32* seed:int* outputDtype?:dtype", '@output_dtype');
/**
 * Random numbers from bell curves cut off at `minvals` and `maxvals`, decided by `seed`, a pair of integers. `tf.random.statelessParameterizedTruncatedNormal` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessParameterizedTruncatedNormal
 */
export const statelessParameterizedTruncatedNormal: <D extends DType = 'float32'>(shape: Operand<IntDType>, seed: Operand<IntDType>, means: Operand<D>, stddevs: Operand<D>, minvals: Operand<D>, maxvals: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessParameterizedTruncatedNormal', "shape:int* seed:int* means:T stddevs:T minvals:T maxvals:T", 'T');
/**
 * Random numbers of successes in `counts` tries with the chances `probs`, decided by `seed`, a pair of integers. `tf.random.statelessBinomial` is the usual way to call it.
 *
 * Options: `dtype = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomBinomial
 */
export const statelessRandomBinomial: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(shape: Operand<IntDType>, seed: Operand<IntDType>, counts: Operand<D>, probs: Operand<D>, options?: RawStatelessRandomBinomialOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomBinomial', "shape:int* seed:int* counts:T probs:T dtype?:dtype", '@dtype');
/**
 * Random numbers from the gamma distribution with the shape parameter `alpha` and the rate 1, decided by `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomGammaV2
 */
export const statelessRandomGammaV2: <D extends DType = 'float32'>(shape: Operand<IntDType>, seed: Operand<IntDType>, alpha: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessRandomGammaV2', "shape:int* seed:int* alpha:T", 'T');
/**
 * Random numbers from the gamma distribution with the shape parameter `alpha` and the rate 1, decided by a `key` and a `counter`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomGammaV3
 */
export const statelessRandomGammaV3: <D extends DType = 'float32'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, alpha: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessRandomGammaV3', "shape:int* key:uint64* counter:uint64* alg:int32* alpha:T", 'T');
/**
 * Scrambles a seed of two integers into the key and the counter that the newer stateless ops take.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomGetKeyCounter
 */
export const statelessRandomGetKeyCounter: (seed: Operand<IntDType>) => [GraphTensor<'uint64'>, GraphTensor<'uint64'>] & { key: GraphTensor<'uint64'>; counter: GraphTensor<'uint64'> } = defineFunction('tf.raw.statelessRandomGetKeyCounter', "seed:int*", '{key:uint64,counter:uint64}');
/**
 * Scrambles a seed of two integers into a key and a counter, and names the generator that suits the device.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomGetKeyCounterAlg
 */
export const statelessRandomGetKeyCounterAlg: (seed: Operand<IntDType>) => [GraphTensor<'uint64'>, GraphTensor<'uint64'>, GraphTensor<'int32'>] & { key: GraphTensor<'uint64'>; counter: GraphTensor<'uint64'>; alg: GraphTensor<'int32'> } = defineFunction('tf.raw.statelessRandomGetKeyCounterAlg', "seed:int*", '{key:uint64,counter:uint64,alg:int32}');
/**
 * Random numbers with the mean 0 and the standard deviation 1, decided by `seed`. See `tf.random.statelessNormal`.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomNormal
 */
export const statelessRandomNormal: <D extends DType = 'int32', const DtypeArg extends DType = 'float32'>(shape: Operand<D>, seed: Operand<IntDType>, options?: RawStatelessRandomNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomNormal', "shape:I seed:int* dtype?:dtype", '@dtype');
/**
 * Random numbers with the mean 0 and the standard deviation 1, decided by a `key` and a `counter`.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomNormalV2
 */
export const statelessRandomNormalV2: <const DtypeArg extends DType = 'float32'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, options?: RawStatelessRandomNormalV2Options<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomNormalV2', "shape:int* key:uint64* counter:uint64* alg:int32* dtype?:dtype", '@dtype');
/**
 * Random counts with the mean `lam`, decided by `seed`, a pair of integers. `tf.random.statelessPoisson` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomPoisson
 */
export const statelessRandomPoisson: <D extends DType = 'int32', const DtypeArg extends DType = DType>(shape: Operand<D>, seed: Operand<IntDType>, lam: Operand, dtype: DtypeArg, options?: NamedOptions) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomPoisson', "shape:I seed:int* lam:any* dtype:dtype", '@dtype');
/**
 * Random floats from 0 to below 1, decided by `seed`. See `tf.random.statelessUniform`.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniform
 */
export const statelessRandomUniform: <D extends DType = 'int32', const DtypeArg extends DType = 'float32'>(shape: Operand<D>, seed: Operand<IntDType>, options?: RawStatelessRandomUniformOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomUniform', "shape:I seed:int* dtype?:dtype", '@dtype');
/**
 * Random integers from the whole range of their dtype, decided by `seed`.
 *
 * Options: `dtype = 'uint64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniformFullInt
 */
export const statelessRandomUniformFullInt: <D extends DType = 'int32', const DtypeArg extends DType = 'uint64'>(shape: Operand<D>, seed: Operand<IntDType>, options?: RawStatelessRandomUniformFullIntOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomUniformFullInt', "shape:I seed:int* dtype?:dtype", '@dtype');
/**
 * Random integers from the whole range of their dtype, decided by a `key` and a `counter`.
 *
 * Options: `dtype = 'uint64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniformFullIntV2
 */
export const statelessRandomUniformFullIntV2: <const DtypeArg extends DType = 'uint64'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, options?: RawStatelessRandomUniformFullIntV2Options<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomUniformFullIntV2', "shape:int* key:uint64* counter:uint64* alg:int32* dtype?:dtype", '@dtype');
/**
 * Random integers from `minval` to below `maxval`, decided by `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniformInt
 */
export const statelessRandomUniformInt: <D extends DType = 'int32'>(shape: Operand<IntDType>, seed: Operand<IntDType>, minval: Operand<D>, maxval: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessRandomUniformInt', "shape:int* seed:int* minval:I maxval:I", 'T');
/**
 * Random integers from `minval` to below `maxval`, decided by a `key` and a `counter`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniformIntV2
 */
export const statelessRandomUniformIntV2: <D extends DType = 'int32'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, minval: Operand<D>, maxval: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessRandomUniformIntV2', "shape:int* key:uint64* counter:uint64* alg:int32* minval:I maxval:I", 'T');
/**
 * Random floats from 0 to below 1, decided by a `key` and a `counter`.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessRandomUniformV2
 */
export const statelessRandomUniformV2: <const DtypeArg extends DType = 'float32'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, options?: RawStatelessRandomUniformV2Options<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessRandomUniformV2', "shape:int* key:uint64* counter:uint64* alg:int32* dtype?:dtype", '@dtype');
/**
 * Draws a crop that covers enough of one of the given boxes, decided by `seed`, a pair of integers. `tf.image.statelessSampleDistortedBoundingBox` is the usual way to call it.
 *
 * Options: `aspectRatioRange = [0.75, 1.33]`, `areaRange = [0.05, 1]`, `maxAttempts = 100`, `useImageIfNoBoundingBoxes = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessSampleDistortedBoundingBox
 */
export const statelessSampleDistortedBoundingBox: <D extends DType = 'int32'>(imageSize: Operand<D>, boundingBoxes: Operand<'float32'>, minObjectCovered: Operand<'float32'>, seed: Operand<IntDType>, options?: RawStatelessSampleDistortedBoundingBoxOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<'float32'>] & { begin: GraphTensor<NoInfer<D>>; size: GraphTensor<NoInfer<D>>; bboxes: GraphTensor<'float32'> } = defineFunction('tf.raw.statelessSampleDistortedBoundingBox', "imageSize:I boundingBoxes:float32* minObjectCovered:float32* seed:int* aspectRatioRange?:float[] areaRange?:float[] maxAttempts?:size useImageIfNoBoundingBoxes?:bool", '{begin:T,size:T,bboxes:float32}');
/**
 * Puts the rows of a tensor in a random order, decided by a `key` and a `counter`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessShuffle
 */
export const statelessShuffle: <D extends DType = 'float32'>(value: Operand<D>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.statelessShuffle', "value:T key:uint64* counter:uint64* alg:int32*", 'T');
/**
 * Random numbers from a bell curve cut off at two standard deviations, decided by `seed`, a pair of integers. `tf.random.statelessTruncatedNormal` is the usual way to call it.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessTruncatedNormal
 */
export const statelessTruncatedNormal: <D extends DType = 'int32', const DtypeArg extends DType = 'float32'>(shape: Operand<D>, seed: Operand<IntDType>, options?: RawStatelessTruncatedNormalOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessTruncatedNormal', "shape:I seed:int* dtype?:dtype", '@dtype');
/**
 * Random numbers from a standard bell curve cut off at -2 and 2, decided by a `key` and a `counter`.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StatelessTruncatedNormalV2
 */
export const statelessTruncatedNormalV2: <const DtypeArg extends DType = 'float32'>(shape: Operand<IntDType>, key: Operand<'uint64'>, counter: Operand<'uint64'>, alg: Operand<'int32'>, options?: RawStatelessTruncatedNormalV2Options<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.raw.statelessTruncatedNormalV2', "shape:int* key:uint64* counter:uint64* alg:int32* dtype?:dtype", '@dtype');
/**
 * True for each string that an RE2 `pattern` matches from start to end. The pattern is fixed, and is compiled once.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StaticRegexFullMatch
 */
export const staticRegexFullMatch: (input: Operand<'string'>, pattern: string, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.staticRegexFullMatch', "input:string* pattern:string", 'bool');
/**
 * Rewrites the matches of an RE2 `pattern` in each string. The pattern is fixed, and is compiled once.
 *
 * Options: `replaceGlobal = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StaticRegexReplace
 */
export const staticRegexReplace: (input: Operand<'string'>, pattern: string, rewrite: string, options?: RawStaticRegexReplaceOptions) => GraphTensor<'string'> = defineFunction('tf.raw.staticRegexReplace', "input:string* pattern:string rewrite:string replaceGlobal?:bool", 'string');
/**
 * Passes a value on and lets no gradient back through it, so that training takes it for a constant. `tf.stopGradient` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StopGradient
 */
export const stopGradient: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.stopGradient', "input:T", 'T');
/**
 * Takes every so many elements between `begin` and `end` on each axis. `tf.stridedSlice` is the usual way to call it.
 *
 * Options: `beginMask = 0`, `endMask = 0`, `ellipsisMask = 0`, `newAxisMask = 0`, `shrinkAxisMask = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StridedSlice
 */
export const stridedSlice: <D extends DType = 'float32'>(input: Operand<D>, begin: Operand<IntDType>, end: Operand<IntDType>, strides: Operand<IntDType>, options?: RawStridedSliceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.stridedSlice', "input:T begin:int* end:int* strides:int* beginMask?:size endMask?:size ellipsisMask?:size newAxisMask?:size shrinkAxisMask?:size", 'T');
/**
 * Zeros of `shape`, with `dy` written where a strided slice took its elements from.
 *
 * Options: `beginMask = 0`, `endMask = 0`, `ellipsisMask = 0`, `newAxisMask = 0`, `shrinkAxisMask = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StridedSliceGrad
 */
export const stridedSliceGrad: <D extends DType = 'float32'>(shape: Operand<IntDType>, begin: Operand<IntDType>, end: Operand<IntDType>, strides: Operand<IntDType>, dy: Operand<D>, options?: RawStridedSliceGradOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.stridedSliceGrad', "shape:int* begin:int* end:int* strides:int* dy:T beginMask?:size endMask?:size ellipsisMask?:size newAxisMask?:size shrinkAxisMask?:size", 'T');
/**
 * One string in which each `placeholder` of `template` is replaced by a printout of the next tensor. See `tf.strings.format`.
 *
 * Options: `template = '%s'`, `placeholder = '%s'`, `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringFormat
 */
export const stringFormat: (inputs: readonly Operand[], options?: RawStringFormatOptions) => GraphTensor<'string'> = defineFunction('tf.raw.stringFormat', "inputs:any*[] template?:string placeholder?:string summarize?:size", 'string');
/**
 * Joins the strings at the same place in several tensors, with `separator` between them. `tf.strings.join` is the usual way to call it.
 *
 * Options: `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringJoin
 */
export const stringJoin: (inputs: readonly Operand<'string'>[], options?: RawStringJoinOptions) => GraphTensor<'string'> = defineFunction('tf.raw.stringJoin', "inputs:string*[] separator?:string", 'string');
/**
 * How long each string is. `tf.strings.length` is the usual way to call it.
 *
 * Options: `unit = 'BYTE'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringLength
 */
export const stringLength: (input: Operand<'string'>, options?: RawStringLengthOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.stringLength', "input:string* unit?:'BYTE'|'UTF8_CHAR'", 'int32');
/**
 * Lower-cases each string. `tf.strings.lower` is the usual way to call it.
 *
 * Options: `encoding = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringLower
 */
export const stringLower: (input: Operand<'string'>, options?: RawStringLowerOptions) => GraphTensor<'string'> = defineFunction('tf.raw.stringLower', "input:string* encoding?:string", 'string');
/**
 * Joins runs of neighbouring tokens in the rows that `dataSplits` marks, and gives them with their own splits. See `tf.strings.ngrams`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringNGrams
 */
export const stringNGrams: <D extends DType = 'int32'>(data: Operand<'string'>, dataSplits: Operand<D>, separator: string, ngramWidths: readonly Size[], leftPad: string, rightPad: string, padWidth: Size, preserveShortSequences: boolean) => [GraphTensor<'string'>, GraphTensor<NoInfer<D>>] & { ngrams: GraphTensor<'string'>; ngramsSplits: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.stringNGrams', "data:string* dataSplits:I separator:string ngramWidths:size[] leftPad:string rightPad:string padWidth:size preserveShortSequences:bool", '{ngrams:string,ngramsSplits:T}');
/**
 * Cuts each string of a vector at any one of the bytes in `delimiter`, giving the parts of a sparse tensor.
 *
 * Options: `skipEmpty = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringSplit
 */
export const stringSplit: (input: Operand<'string'>, delimiter: Operand<'string'>, options?: RawStringSplitOptions) => [GraphTensor<'int64'>, GraphTensor<'string'>, GraphTensor<'int64'>] & { indices: GraphTensor<'int64'>; values: GraphTensor<'string'>; shape: GraphTensor<'int64'> } = defineFunction('tf.raw.stringSplit', "input:string* delimiter:string* skipEmpty?:bool", '{indices:int64,values:string,shape:int64}');
/**
 * Cuts each string of a vector at the whole of `sep`, giving the parts of a sparse tensor. See `tf.strings.split`.
 *
 * Options: `maxsplit = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringSplitV2
 */
export const stringSplitV2: (input: Operand<'string'>, sep: Operand<'string'>, options?: RawStringSplitV2Options) => [GraphTensor<'int64'>, GraphTensor<'string'>, GraphTensor<'int64'>] & { indices: GraphTensor<'int64'>; values: GraphTensor<'string'>; shape: GraphTensor<'int64'> } = defineFunction('tf.raw.stringSplitV2', "input:string* sep:string* maxsplit?:size", '{indices:int64,values:string,shape:int64}');
/**
 * Trims white space from both ends of each string. `tf.strings.strip` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringStrip
 */
export const stringStrip: (input: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.raw.stringStrip', "input:string*", 'string');
/**
 * Hashes each string to an id below `numBuckets`, with TensorFlow's oldest hash. `tf.strings.toHashBucket` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringToHashBucket
 */
export const stringToHashBucket: (stringTensor: Operand<'string'>, numBuckets: Size, options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.raw.stringToHashBucket', "stringTensor:string* numBuckets:size", 'int64');
/**
 * Hashes each string to an id below `numBuckets`, the same on every run and machine. `tf.strings.toHashBucketFast` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringToHashBucketFast
 */
export const stringToHashBucketFast: (input: Operand<'string'>, numBuckets: Size, options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.raw.stringToHashBucketFast', "input:string* numBuckets:size", 'int64');
/**
 * Hashes each string to an id below `numBuckets` under a secret `key` of two integers, so that collisions are hard to arrange. `tf.strings.toHashBucketStrong` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringToHashBucketStrong
 */
export const stringToHashBucketStrong: (input: Operand<'string'>, numBuckets: Size, key: readonly Size[], options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.raw.stringToHashBucketStrong', "input:string* numBuckets:size key:size[]", 'int64');
/**
 * Reads the number that each string spells, and fails on one that spells none. `tf.strings.toNumber` is the usual way to call it.
 *
 * Options: `outType = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringToNumber
 */
export const stringToNumber: <const OutTypeArg extends DType = 'float32'>(stringTensor: Operand<'string'>, options?: RawStringToNumberOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.stringToNumber', "stringTensor:string* outType?:dtype", '@out_type');
/**
 * Upper-cases each string. `tf.strings.upper` is the usual way to call it.
 *
 * Options: `encoding = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/StringUpper
 */
export const stringUpper: (input: Operand<'string'>, options?: RawStringUpperOptions) => GraphTensor<'string'> = defineFunction('tf.raw.stringUpper', "input:string* encoding?:string", 'string');
/**
 * `x - y` for each element, with broadcasting. `tf.subtract` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sub
 */
export const sub: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sub', "x:T y:T", 'T');
/**
 * The part of each string that starts at `pos` and is at most `len` long. `tf.strings.substr` is the usual way to call it.
 *
 * Options: `unit = 'BYTE'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Substr
 */
export const substr: <D extends DType = 'int32'>(input: Operand<'string'>, pos: Operand<D>, len: Operand<D>, options?: RawSubstrOptions) => GraphTensor<'string'> = defineFunction('tf.raw.substr', "input:string* pos:I len:I unit?:'BYTE'|'UTF8_CHAR'", 'string');
/**
 * Adds the values up along the axes in `axis`. `tf.reduceSum` is the usual way to call it.
 *
 * Options: `keepDims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Sum
 */
export const sum: <D extends DType = 'float32'>(input: Operand<D>, axis: Operand<IntDType>, options?: RawSumOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.sum', "input:T axis:int* keepDims?:bool", 'T');
/**
 * Factors each matrix into its singular values, largest first, and its left and right singular vectors. `tf.linalg.svd` is the usual way to call it.
 *
 * Options: `computeUv = true`, `fullMatrices = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Svd
 */
export const svd: <D extends DType = 'float32'>(input: Operand<D>, options?: RawSvdOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { s: GraphTensor<NoInfer<D>>; u: GraphTensor<NoInfer<D>>; v: GraphTensor<NoInfer<D>> } = defineFunction('tf.raw.svd', "input:T computeUv?:bool fullMatrices?:bool", '{s:T,u:T,v:T}');
/**
 * The tangent of each angle, given in radians. `tf.tan` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Tan
 */
export const tan: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tan', "x:T", 'T');
/**
 * Squeezes each number into -1 to 1 by the hyperbolic tangent. `tf.tanh` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Tanh
 */
export const tanh: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tanh', "x:T", 'T');
/**
 * `dy * (1 - y ** 2)`: the gradient back through a tanh whose output was `y`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TanhGrad
 */
export const tanhGrad: <D extends DType = 'float32'>(y: Operand<D>, dy: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tanhGrad', "y:T dy:T", 'T');
/**
 * A copy of `tensor` with `updates` added at the coordinates in `indices`. `tf.tensorScatterNdAdd` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorScatterAdd
 */
export const tensorScatterAdd: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawTensorScatterAddOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorScatterAdd', "tensor:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * A copy of `tensor` in which each place in `indices` has the larger of its value and its update. `tf.tensorScatterNdMax` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorScatterMax
 */
export const tensorScatterMax: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawTensorScatterMaxOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorScatterMax', "tensor:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * A copy of `tensor` in which each place in `indices` has the smaller of its value and its update. `tf.tensorScatterNdMin` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorScatterMin
 */
export const tensorScatterMin: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawTensorScatterMinOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorScatterMin', "tensor:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * A copy of `tensor` with `updates` taken away at the coordinates in `indices`. `tf.tensorScatterNdSub` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorScatterSub
 */
export const tensorScatterSub: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawTensorScatterSubOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorScatterSub', "tensor:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * A copy of `tensor` with `updates` written at the coordinates in `indices`. `tf.tensorScatterNdUpdate` is the usual way to call it.
 *
 * Options: `badIndicesPolicy = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorScatterUpdate
 */
export const tensorScatterUpdate: <D extends DType = 'float32'>(tensor: Operand<D>, indices: Operand<IntDType>, updates: Operand<D>, options?: RawTensorScatterUpdateOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorScatterUpdate', "tensor:T indices:int* updates:T badIndicesPolicy?:string", 'T');
/**
 * A copy of `input` with `value` written over a strided slice of it.
 *
 * Options: `beginMask = 0`, `endMask = 0`, `ellipsisMask = 0`, `newAxisMask = 0`, `shrinkAxisMask = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TensorStridedSliceUpdate
 */
export const tensorStridedSliceUpdate: <D extends DType = 'float32'>(input: Operand<D>, begin: Operand<IntDType>, end: Operand<IntDType>, strides: Operand<IntDType>, value: Operand<D>, options?: RawTensorStridedSliceUpdateOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tensorStridedSliceUpdate', "input:T begin:int* end:int* strides:int* value:T beginMask?:size endMask?:size ellipsisMask?:size newAxisMask?:size shrinkAxisMask?:size", 'T');
/**
 * Lays copies of the whole tensor side by side, `multiples` saying how many along each axis. `tf.tile` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Tile
 */
export const tile: <D extends DType = 'float32'>(input: Operand<D>, multiples: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tile', "input:T multiples:int*", 'T');
/**
 * One boolean for a condition: whether a scalar is neither 0 nor an empty string, or a larger tensor has any elements.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ToBool
 */
export const toBool: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.raw.toBool', "input:T", 'bool');
/**
 * The `k` largest values along the last axis, and their indices. `tf.math.topK` is the usual way to call it.
 *
 * Options: `sorted = true`, `indexType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TopKV2
 */
export const topKV2: <D extends DType = 'float32', const IndexTypeArg extends DType = 'int32'>(input: Operand<D>, k: Operand<IntDType>, options?: RawTopKV2Options<IndexTypeArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<IndexTypeArg>>] & { values: GraphTensor<NoInfer<D>>; indices: GraphTensor<NoInfer<IndexTypeArg>> } = defineFunction('tf.raw.topKV2', "input:T k:int* sorted?:bool indexType?:dtype", '{values:T,indices:@index_type}');
/**
 * Puts the axes in the order `perm`. `tf.transpose` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Transpose
 */
export const transpose: <D extends DType = 'float32'>(x: Operand<D>, perm: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.transpose', "x:T perm:int*", 'T');
/**
 * Multiplies a matrix that is given by its three middle diagonals with `rhs`. `tf.linalg.tridiagonalMatmul` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TridiagonalMatMul
 */
export const tridiagonalMatMul: <D extends DType = 'float32'>(superdiag: Operand<D>, maindiag: Operand<D>, subdiag: Operand<D>, rhs: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tridiagonalMatMul', "superdiag:T maindiag:T subdiag:T rhs:T", 'T');
/**
 * Solves `A x = rhs` for a matrix A that is given by its three middle diagonals. `tf.linalg.tridiagonalSolve` is the usual way to call it.
 *
 * Options: `partialPivoting = true`, `perturbSingular = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TridiagonalSolve
 */
export const tridiagonalSolve: <D extends DType = 'float32'>(diagonals: Operand<D>, rhs: Operand<D>, options?: RawTridiagonalSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.tridiagonalSolve', "diagonals:T rhs:T partialPivoting?:bool perturbSingular?:bool", 'T');
/**
 * Divides each element and drops the fraction, so that -7 over 2 is -3. `tf.truncatediv` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TruncateDiv
 */
export const truncateDiv: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.truncateDiv', "x:T y:T", 'T');
/**
 * The remainder of each division, with the sign of `x`, as JavaScript's `%` gives it. `tf.truncatemod` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/TruncateMod
 */
export const truncateMod: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.truncateMod', "x:T y:T", 'T');
/**
 * The code points of all the strings in one vector, and the row splits that tell where each string's begin.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`, `tsplits = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnicodeDecode
 */
export const unicodeDecode: <const TsplitsArg extends DType = 'int64'>(input: Operand<'string'>, inputEncoding: string, options?: RawUnicodeDecodeOptions<TsplitsArg>) => [GraphTensor<NoInfer<TsplitsArg>>, GraphTensor<'int32'>] & { rowSplits: GraphTensor<NoInfer<TsplitsArg>>; charValues: GraphTensor<'int32'> } = defineFunction('tf.raw.unicodeDecode', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool tsplits?:dtype", '{rowSplits:@Tsplits,charValues:int32}');
/**
 * The code points of all the strings in one vector, their row splits, and the byte at which each starts.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`, `tsplits = 'int64'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnicodeDecodeWithOffsets
 */
export const unicodeDecodeWithOffsets: <const TsplitsArg extends DType = 'int64'>(input: Operand<'string'>, inputEncoding: string, options?: RawUnicodeDecodeWithOffsetsOptions<TsplitsArg>) => [GraphTensor<NoInfer<TsplitsArg>>, GraphTensor<'int32'>, GraphTensor<'int64'>] & { rowSplits: GraphTensor<NoInfer<TsplitsArg>>; charValues: GraphTensor<'int32'>; charToByteStarts: GraphTensor<'int64'> } = defineFunction('tf.raw.unicodeDecodeWithOffsets', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool tsplits?:dtype", '{rowSplits:@Tsplits,charValues:int32,charToByteStarts:int64}');
/**
 * Turns the runs of code points that `inputSplits` marks into a string each. See `tf.strings.unicodeEncode`.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnicodeEncode
 */
export const unicodeEncode: (inputValues: Operand<'int32'>, inputSplits: Operand<IntDType>, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: RawUnicodeEncodeOptions) => GraphTensor<'string'> = defineFunction('tf.raw.unicodeEncode', "inputValues:int32* inputSplits:int* outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'ignore'|'replace'|'strict' replacementChar?:size", 'string');
/**
 * Tells the writing system of each code point, such as Latin or Han, by its number in ICU. `tf.strings.unicodeScript` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnicodeScript
 */
export const unicodeScript: (input: Operand<'int32'>, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.raw.unicodeScript', "input:int32*", 'int32');
/**
 * Rewrites each string from one text encoding into another. `tf.strings.unicodeTranscode` is the usual way to call it.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnicodeTranscode
 */
export const unicodeTranscode: (input: Operand<'string'>, inputEncoding: string, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: RawUnicodeTranscodeOptions) => GraphTensor<'string'> = defineFunction('tf.raw.unicodeTranscode', "input:string* inputEncoding:string outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", 'string');
/**
 * The distinct values of a vector in the order first seen, and for each element its index among them. `tf.unique` is the usual way to call it.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Unique
 */
export const unique: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: RawUniqueOptions<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.raw.unique', "x:T outIdx?:dtype", '{y:T,idx:@out_idx}');
/**
 * The distinct slices along `axis` in the order first seen, and for each slice its index among them.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UniqueV2
 */
export const uniqueV2: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, axis: Operand<IntDType>, options?: RawUniqueV2Options<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.raw.uniqueV2', "x:T axis:int* outIdx?:dtype", '{y:T,idx:@out_idx}');
/**
 * The distinct values of a vector in the order first seen, each element's index among them, and how often each occurs. `tf.uniqueWithCounts` is the usual way to call it.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UniqueWithCounts
 */
export const uniqueWithCounts: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, options?: RawUniqueWithCountsOptions<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>>; count: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.raw.uniqueWithCounts', "x:T outIdx?:dtype", '{y:T,idx:@out_idx,count:@out_idx}');
/**
 * The distinct slices along `axis` in the order first seen, each slice's index among them, and how often each occurs.
 *
 * Options: `outIdx = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UniqueWithCountsV2
 */
export const uniqueWithCountsV2: <D extends DType = 'float32', const OutIdxArg extends DType = 'int32'>(x: Operand<D>, axis: Operand<IntDType>, options?: RawUniqueWithCountsV2Options<OutIdxArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutIdxArg>>, GraphTensor<NoInfer<OutIdxArg>>] & { y: GraphTensor<NoInfer<D>>; idx: GraphTensor<NoInfer<OutIdxArg>>; count: GraphTensor<NoInfer<OutIdxArg>> } = defineFunction('tf.raw.uniqueWithCountsV2', "x:T axis:int* outIdx?:dtype", '{y:T,idx:@out_idx,count:@out_idx}');
/**
 * Takes an axis of size `num` apart, into that many tensors that lack it. `tf.unstack` is the usual way to call it.
 *
 * Options: `axis = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Unpack
 */
export const unpack: <D extends DType = 'float32', const NumArg extends Size = Size>(value: Operand<D>, num: NumArg, options?: RawUnpackOptions) => Repeated<GraphTensor<NoInfer<D>>, NumArg> = defineFunction('tf.raw.unpack', "value:T num:size axis?:size", 'T*num');
/**
 * Turns positions in a flattened tensor of the shape `dims` into coordinates, with a row for each axis. `tf.unravelIndex` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnravelIndex
 */
export const unravelIndex: <D extends DType = 'int32'>(indices: Operand<D>, dims: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.unravelIndex', "indices:I dims:I", 'T');
/**
 * Joins the strings in each of `numSegments` groups, whose ids may come in any order. `tf.strings.unsortedSegmentJoin` is the usual way to call it.
 *
 * Options: `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnsortedSegmentJoin
 */
export const unsortedSegmentJoin: (inputs: Operand<'string'>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: RawUnsortedSegmentJoinOptions) => GraphTensor<'string'> = defineFunction('tf.raw.unsortedSegmentJoin', "inputs:string* segmentIds:int* numSegments:int* separator?:string", 'string');
/**
 * The largest values in each of `numSegments` groups of rows, whose ids may come in any order. `tf.math.unsortedSegmentMax` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnsortedSegmentMax
 */
export const unsortedSegmentMax: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.unsortedSegmentMax', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * The smallest values in each of `numSegments` groups of rows, whose ids may come in any order. `tf.math.unsortedSegmentMin` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnsortedSegmentMin
 */
export const unsortedSegmentMin: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.unsortedSegmentMin', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Multiplies together each of `numSegments` groups of rows, whose ids may come in any order. `tf.math.unsortedSegmentProd` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnsortedSegmentProd
 */
export const unsortedSegmentProd: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.unsortedSegmentProd', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * Adds up each of `numSegments` groups of rows, whose ids may come in any order. `tf.math.unsortedSegmentSum` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UnsortedSegmentSum
 */
export const unsortedSegmentSum: <D extends DType = 'float32'>(data: Operand<D>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.unsortedSegmentSum', "data:T segmentIds:int* numSegments:int*", 'T');
/**
 * For each value, the last place in its sorted row where it could be inserted. `tf.searchsorted` with `side: 'right'` is the usual way to call it.
 *
 * Options: `outType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/UpperBound
 */
export const upperBound: <D extends DType = 'float32', const OutTypeArg extends DType = 'int32'>(sortedInputs: Operand<D>, values: Operand<D>, options?: RawUpperBoundOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.raw.upperBound', "sortedInputs:T values:T outType?:dtype", '@out_type');
/**
 * The coordinates of the elements that are true or not zero, with a row for each. `tf.where` with one argument is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Where
 */
export const where: <D extends DType = 'float32'>(condition: Operand<D>, options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.raw.where', "condition:T", 'int64');
/**
 * `x / y` for each element, but 0 wherever `x` is 0. `tf.math.xdivy` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Xdivy
 */
export const xdivy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.xdivy', "x:T y:T", 'T');
/**
 * `x * log(1 + y)` for each element, but 0 wherever `x` is 0. `tf.math.xlog1py` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Xlog1py
 */
export const xlog1py: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.xlog1py', "x:T y:T", 'T');
/**
 * `x * log(y)` for each element, but 0 wherever `x` is 0, as an entropy needs. `tf.math.xlogy` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Xlogy
 */
export const xlogy: <D extends DType = 'float32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.xlogy', "x:T y:T", 'T');
/**
 * Zeros, in the shape of another tensor. `tf.zerosLike` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/ZerosLike
 */
export const zerosLike: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.zerosLike', "x:T", 'T');
/**
 * The sum of `(q + n) ** -x` over n from 0 up, for each element: Hurwitz's zeta function. `tf.math.zeta` is the usual way to call it.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops/Zeta
 */
export const zeta: <D extends DType = 'float32'>(x: Operand<D>, q: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.raw.zeta', "x:T q:T", 'T');

// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphSparseTensor, GraphTensor, IntDType, NamedOptions, Operand, Repeated, Shape, Size } from '../types.js';
import type { NnAvgPool1dOptions, NnAvgPool2dOptions, NnAvgPool3dOptions, NnAvgPoolOptions, NnBiasAddOptions, NnConv1dOptions, NnConv1dTransposeOptions, NnConv2dOptions, NnConv2dTransposeOptions, NnConv3dOptions, NnConv3dTransposeOptions, NnConvTransposeOptions, NnConvolutionOptions, NnCreluOptions, NnCtcBeamSearchDecoderOptions, NnCtcGreedyDecoderOptions, NnCtcLossOptions, NnDepthToSpaceOptions, NnDepthwiseConv2dBackpropFilterOptions, NnDepthwiseConv2dBackpropInputOptions, NnDepthwiseConv2dOptions, NnDropoutOptions, NnEmbeddingLookupOptions, NnEmbeddingLookupSparseOptions, NnGeluOptions, NnIsotonicRegressionOptions, NnLeakyReluOptions, NnLocalResponseNormalizationOptions, NnLogPoissonLossOptions, NnMaxPool1dOptions, NnMaxPool2dOptions, NnMaxPool3dOptions, NnMaxPoolOptions, NnMaxPoolWithArgmaxOptions, NnMomentsOptions, NnNceLossOptions, NnPoolOptions, NnSafeEmbeddingLookupSparseOptions, NnSampledSoftmaxLossOptions, NnSeparableConv2dOptions, NnSiluOptions, NnSoftmaxCrossEntropyWithLogitsOptions, NnSpaceToDepthOptions, NnSufficientStatisticsOptions, NnWeightedMomentsOptions } from './options.js';

export { sigmoid } from './core.js';
export { spaceToBatch } from './core.js';
export { tanh } from './core.js';
export { approxMaxK } from './math.js';
export { approxMinK } from './math.js';
export { inTopK } from './math.js';
export { l2Normalize } from './math.js';
export { logSoftmax } from './math.js';
export { softmax } from './math.js';
export { softplus } from './math.js';
export { softsign } from './math.js';
export { topK } from './math.js';
export { zeroFraction } from './math.js';
/**
 * Convolves images with filters whose taps are `rate` pixels apart, which widens their view with no more weights.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/atrous_conv2d
 */
export const atrousConv2d: <D extends DType = 'float32'>(value: Operand<D>, filters: Operand<D>, rate: number, padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.atrousConv2d', "value:T filters:T rate:int padding:'SAME'|'VALID'|int[][]", 'T');
/**
 * Runs a dilated 2D convolution backwards, from the shape of its output to `outputShape`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/atrous_conv2d_transpose
 */
export const atrousConv2dTranspose: <D extends DType = 'float32'>(value: Operand<D>, filters: Operand<D>, outputShape: Shape, rate: number, padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.atrousConv2dTranspose', "value:T filters:T outputShape:shape rate:int padding:'SAME'|'VALID'|int[][]", 'T');
/**
 * Averages each window of an input with 1, 2 or 3 spatial axes.
 *
 * Options: `dataFormat`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/avg_pool
 */
export const avgPool: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnAvgPoolOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.avgPool', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Averages each window of steps in a batch of sequences.
 *
 * Options: `dataFormat = 'NWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/avg_pool1d
 */
export const avgPool1d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnAvgPool1dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.avgPool1d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Averages each window of pixels in a batch of images.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/avg_pool2d
 */
export const avgPool2d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnAvgPool2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.avgPool2d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Averages each box of voxels in a batch of volumes.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/avg_pool3d
 */
export const avgPool3d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnAvgPool3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.avgPool3d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * An older spelling of `tf.nn.batchNormalization`, in which a flag says whether `gamma` is used.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/batch_norm_with_global_normalization
 */
export const batchNormWithGlobalNormalization: <D extends DType = 'float32'>(input: Operand<D>, mean: Operand<D>, variance: Operand<D>, beta: Operand<D>, gamma: Operand<D>, varianceEpsilon: Operand<FloatDType>, scaleAfterNormalization: boolean, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.batchNormWithGlobalNormalization', "input:T mean:T variance:T beta:T gamma:T varianceEpsilon:float* scaleAfterNormalization:bool", 'T');
/**
 * `(x - mean) / sqrt(variance + varianceEpsilon) * scale + offset`, with statistics that you supply. `tf.layers.batchNormalization` keeps them for you.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/batch_normalization
 */
export const batchNormalization: <D extends DType = 'float32'>(x: Operand<D>, mean: Operand<D>, variance: Operand<D>, offset: Operand<D> | null, scale: Operand<D> | null, varianceEpsilon: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.batchNormalization', "x:T mean:T variance:T offset:T|null scale:T|null varianceEpsilon:float*", 'T');
/**
 * Adds a vector with one number for each channel.
 *
 * Options: `dataFormat`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/bias_add
 */
export const biasAdd: <D extends DType = 'float32'>(value: Operand<D>, bias: Operand<D>, options?: NnBiasAddOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.biasAdd', "value:T bias:T dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Shortens each run of one label to a single label, in every sequence of a batch, and gives the new lengths.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/collapse_repeated
 */
export const collapseRepeated: <D extends DType = 'int32'>(labels: Operand<D>, seqLength: Operand<IntDType>) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { labels: GraphTensor<NoInfer<D>>; lengths: GraphTensor<'int32'> } = defineFunction('tf.nn.collapseRepeated', "labels:I seqLength:int*", '{labels:T,lengths:int32}');
/**
 * Slides `filters`, shaped `[width, in, out]`, along a batch of sequences. `tf.layers.conv1d` makes the weights for you.
 *
 * Options: `dataFormat = 'NWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv1d
 */
export const conv1d: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, stride: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnConv1dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv1d', "input:T filters:T stride:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Runs a 1D convolution backwards, spreading each step over a sequence of `outputShape`.
 *
 * Options: `padding = 'SAME'`, `dataFormat = 'NWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv1d_transpose
 */
export const conv1dTranspose: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, outputShape: Shape, strides: number | readonly number[], options?: NnConv1dTransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv1dTranspose', "input:T filters:T outputShape:shape strides:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Slides `filters`, shaped `[height, width, in, out]`, over a batch of images. `tf.layers.conv2d` makes the weights for you.
 *
 * Options: `dataFormat = 'NHWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv2d
 */
export const conv2d: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnConv2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv2d', "input:T filters:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Runs a 2D convolution backwards, spreading each pixel over an image of `outputShape`.
 *
 * Options: `padding = 'SAME'`, `dataFormat = 'NHWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv2d_transpose
 */
export const conv2dTranspose: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, outputShape: Shape, strides: number | readonly number[], options?: NnConv2dTransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv2dTranspose', "input:T filters:T outputShape:shape strides:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Slides filters, shaped `[depth, height, width, in, out]`, through a batch of volumes.
 *
 * Options: `dataFormat = 'NDHWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv3d
 */
export const conv3d: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnConv3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv3d', "input:T filters:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Runs a 3D convolution backwards, spreading each voxel over a volume of `outputShape`.
 *
 * Options: `padding = 'SAME'`, `dataFormat = 'NDHWC'`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv3d_transpose
 */
export const conv3dTranspose: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, outputShape: Shape, strides: number | readonly number[], options?: NnConv3dTransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.conv3dTranspose', "input:T filters:T outputShape:shape strides:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Runs a convolution backwards over 1, 2 or 3 spatial axes, giving a tensor of `outputShape`.
 *
 * Options: `padding = 'SAME'`, `dataFormat`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/conv_transpose
 */
export const convTranspose: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, outputShape: Shape, strides: number | readonly number[], options?: NnConvTransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.convTranspose', "input:T filters:T outputShape:shape strides:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Slides `filters` over an input with 1, 2 or 3 spatial axes, their number following from its rank.
 *
 * Options: `strides`, `padding = 'VALID'`, `dataFormat`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/convolution
 */
export const convolution: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, options?: NnConvolutionOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.convolution', "input:T filters:T strides?:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Joins `relu(x)` and `relu(-x)` along an axis, which doubles its size.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/crelu
 */
export const crelu: <D extends DType = 'float32'>(features: Operand<D>, options?: NnCreluOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.crelu', "features:T axis?:int", 'T');
/**
 * Finds the likeliest label sequences in time-major CTC logits, by keeping `beamWidth` candidates at each step.
 *
 * Options: `beamWidth = 100`, `topPaths = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/ctc_beam_search_decoder
 */
export const ctcBeamSearchDecoder: <D extends DType = 'float32', const TopPathsArg extends number = number>(inputs: Operand<D>, sequenceLength: Operand<IntDType>, options?: NnCtcBeamSearchDecoderOptions<TopPathsArg>) => [Repeated<GraphSparseTensor<'int64'>, TopPathsArg>, GraphTensor<NoInfer<D>>] & { decoded: Repeated<GraphSparseTensor<'int64'>, TopPathsArg>; logProbabilities: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.ctcBeamSearchDecoder', "inputs:T sequenceLength:int* beamWidth?:size topPaths?:int", '{decoded:S<int64>*topPaths,logProbabilities:T}');
/**
 * Reads labels from time-major CTC logits, by taking the best class at each step and dropping the blanks.
 *
 * Options: `mergeRepeated = true`, `blankIndex`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/ctc_greedy_decoder
 */
export const ctcGreedyDecoder: <D extends DType = 'float32'>(inputs: Operand<D>, sequenceLength: Operand<IntDType>, options?: NnCtcGreedyDecoderOptions) => [GraphSparseTensor<'int64'>[], GraphTensor<NoInfer<D>>] & { decoded: GraphSparseTensor<'int64'>[]; logProbabilities: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.ctcGreedyDecoder', "inputs:T sequenceLength:int* mergeRepeated?:bool blankIndex?:int", '{decoded:S<int64>*topPaths,logProbabilities:T}');
/**
 * The negative log-probability of each label sequence over all its alignments to the steps, as speech and handwriting models are trained.
 *
 * Options: `logitsTimeMajor = true`, `blankIndex`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/ctc_loss
 */
export const ctcLoss: <D extends DType = 'float32'>(labels: Operand<IntDType> | GraphSparseTensor, logits: Operand<D>, labelLength: Operand<IntDType>, logitLength: Operand<IntDType>, options?: NnCtcLossOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.ctcLoss', "labels:int*|sparse logits:T labelLength:int* logitLength:int* logitsTimeMajor?:bool blankIndex?:int", 'T');
/**
 * The distinct labels of each sequence in a batch, padded with 0, and each label's index among them.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/ctc_unique_labels
 */
export const ctcUniqueLabels: (labels: Operand<IntDType>) => [GraphTensor<'int64'>, GraphTensor<'int32'>] & { labels: GraphTensor<'int64'>; indices: GraphTensor<'int32'> } = defineFunction('tf.nn.ctcUniqueLabels', "labels:int*", '{labels:int64,indices:int32}');
/**
 * Trades channels for resolution, turning each pixel into a square of `blockSize` pixels a side.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/depth_to_space
 */
export const depthToSpace: <D extends DType = 'float32'>(input: Operand<D>, blockSize: Size, options?: NnDepthToSpaceOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.depthToSpace', "input:T blockSize:size dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Convolves each channel of a batch of images with filters of its own, never mixing channels.
 *
 * Options: `dataFormat`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/depthwise_conv2d
 */
export const depthwiseConv2d: <D extends DType = 'float32'>(input: Operand<D>, filter: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnDepthwiseConv2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.depthwiseConv2d', "input:T filter:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * The gradient for the filter of a depthwise convolution, given the one for its output.
 *
 * Options: `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/depthwise_conv2d_backprop_filter
 */
export const depthwiseConv2dBackpropFilter: <D extends DType = 'float32'>(input: Operand<D>, filterSizes: Shape, outBackprop: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnDepthwiseConv2dBackpropFilterOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.depthwiseConv2dBackpropFilter', "input:T filterSizes:shape outBackprop:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * The gradient for the images of a depthwise convolution, given the one for its output.
 *
 * Options: `dataFormat = 'NHWC'`, `dilations = [1, 1, 1, 1]`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/depthwise_conv2d_backprop_input
 */
export const depthwiseConv2dBackpropInput: <D extends DType = 'float32'>(inputSizes: Shape, filter: Operand<D>, outBackprop: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnDepthwiseConv2dBackpropInputOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.depthwiseConv2dBackpropInput', "inputSizes:shape filter:T outBackprop:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Grows the bright parts of images, by taking the largest sum of pixel and filter in each window.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/dilation2d
 */
export const dilation2d: <D extends DType = 'float32'>(input: Operand<D>, filters: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], dataFormat: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW', dilations: number | readonly number[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.dilation2d', "input:T filters:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations:int|int[]", 'T');
/**
 * Zeroes each element with the probability `rate`, and scales the rest up to keep the mean. It does so outside training too, unlike `tf.layers.dropout`.
 *
 * Options: `noiseShape`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/dropout
 */
export const dropout: <D extends DType = 'float32'>(x: Operand<D>, rate: Operand<FloatDType>, options?: NnDropoutOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.dropout', "x:T rate:float* noiseShape?:shape seed?:int", 'T');
/**
 * Keeps positive values, and bends negative ones towards -1 by `exp(x) - 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/elu
 */
export const elu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.elu', "features:T", 'T');
/**
 * Picks the row of the table `params` for each of the `ids`.
 *
 * Options: `maxNorm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/embedding_lookup
 */
export const embeddingLookup: <D extends DType = 'float32'>(params: Operand<D>, ids: Operand<IntDType>, options?: NnEmbeddingLookupOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.embeddingLookup', "params:T ids:int* maxNorm?:float*", 'T');
/**
 * Picks the table's rows for each example's sparse ids, and combines them into one vector for the example.
 *
 * Options: `combiner = 'mean'`, `maxNorm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/embedding_lookup_sparse
 */
export const embeddingLookupSparse: <D extends DType = 'float32'>(params: Operand<D>, spIds: GraphSparseTensor, spWeights: GraphSparseTensor | null, options?: NnEmbeddingLookupSparseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.embeddingLookupSparse', "params:T spIds:sparse spWeights:sparse|null combiner?:'sum'|'mean'|'sqrtn' maxNorm?:float*", 'T');
/**
 * Shrinks the bright parts of images, by taking the smallest difference of pixel and filter in each window.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/erosion2d
 */
export const erosion2d: <D extends DType = 'float32'>(value: Operand<D>, filters: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], dataFormat: 'NWC' | 'NCW' | 'NHWC' | 'NCHW' | 'NDHWC' | 'NCDHW', dilations: number | readonly number[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.erosion2d', "value:T filters:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations:int|int[]", 'T');
/**
 * Scales each value by the chance that a standard normal is below it: a smooth ReLU, common in transformers.
 *
 * Options: `approximate = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/gelu
 */
export const gelu: <D extends DType = 'float32'>(features: Operand<D>, options?: NnGeluOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.gelu', "features:T approximate?:bool", 'T');
/**
 * The monotonic sequence that is nearest to each input by least squares, and the flat segment that each element lies in.
 *
 * Options: `decreasing = true`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/isotonic_regression
 */
export const isotonicRegression: <D extends DType = 'float32'>(inputs: Operand<D>, options?: NnIsotonicRegressionOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<'int32'>] & { output: GraphTensor<NoInfer<D>>; segments: GraphTensor<'int32'> } = defineFunction('tf.nn.isotonicRegression', "inputs:T decreasing?:bool axis?:int", '{output:T,segments:int32}');
/**
 * Half the sum of the squares of all elements.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/l2_loss
 */
export const l2Loss: <D extends DType = 'float32'>(t: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.l2Loss', "t:T", 'T');
/**
 * Keeps positive values, and multiplies negative ones by `alpha`.
 *
 * Options: `alpha = 0.2`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/leaky_relu
 */
export const leakyRelu: <D extends DType = 'float32'>(features: Operand<D>, options?: NnLeakyReluOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.leakyRelu', "features:T alpha?:float", 'T');
/**
 * Damps each value of an image by the squares of those in its neighbouring channels, as AlexNet does.
 *
 * Options: `depthRadius = 5`, `bias = 1`, `alpha = 1`, `beta = 0.5`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/local_response_normalization
 */
export const localResponseNormalization: <D extends DType = 'float32'>(input: Operand<D>, options?: NnLocalResponseNormalizationOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.localResponseNormalization', "input:T depthRadius?:size bias?:float alpha?:float beta?:float", 'T');
export { localResponseNormalization as lrn };
/**
 * How unlikely each count in `targets` is under a Poisson distribution whose rate has the log `logInput`.
 *
 * Options: `computeFullLoss = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/log_poisson_loss
 */
export const logPoissonLoss: <D extends DType = 'float32'>(targets: Operand<D>, logInput: Operand<D>, options?: NnLogPoissonLossOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.logPoissonLoss', "targets:T logInput:T computeFullLoss?:bool", 'T');
/**
 * Keeps the largest value in each window of an input with 1, 2 or 3 spatial axes.
 *
 * Options: `dataFormat`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/max_pool
 */
export const maxPool: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnMaxPoolOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.maxPool', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Keeps the largest value in each window of steps in a batch of sequences.
 *
 * Options: `dataFormat = 'NWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/max_pool1d
 */
export const maxPool1d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnMaxPool1dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.maxPool1d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Keeps the largest value in each window of pixels in a batch of images.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/max_pool2d
 */
export const maxPool2d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnMaxPool2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.maxPool2d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Keeps the largest value in each box of voxels in a batch of volumes.
 *
 * Options: `dataFormat = 'NDHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/max_pool3d
 */
export const maxPool3d: <D extends DType = 'float32'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnMaxPool3dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.maxPool3d', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * Keeps the largest value in each window of pixels, and tells its position in the flattened image.
 *
 * Options: `dataFormat = 'NHWC'`, `outputDtype = 'int64'`, `includeBatchInIndex = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/max_pool_with_argmax
 */
export const maxPoolWithArgmax: <D extends DType = 'float32', const OutputDtypeArg extends DType = 'int64'>(input: Operand<D>, ksize: number | readonly number[], strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnMaxPoolWithArgmaxOptions<OutputDtypeArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutputDtypeArg>>] & { output: GraphTensor<NoInfer<D>>; argmax: GraphTensor<NoInfer<OutputDtypeArg>> } = defineFunction('tf.nn.maxPoolWithArgmax', "input:T ksize:int|int[] strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' outputDtype?:dtype includeBatchInIndex?:bool", '{output:T,argmax:@output_dtype}');
/**
 * Both the mean and the variance along `axes`.
 *
 * Options: `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/moments
 */
export const moments: <D extends DType = 'float32'>(x: Operand<D>, axes: number | readonly number[], options?: NnMomentsOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { mean: GraphTensor<NoInfer<D>>; variance: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.moments', "x:T axes:int|int[] keepdims?:bool", '{mean:T,variance:T}');
/**
 * A cheap training loss for very many classes, which learns to tell the true class from `numSampled` random ones. They are drawn with replacement.
 *
 * Options: `numTrue = 1`, `removeAccidentalHits = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/nce_loss
 */
export const nceLoss: <D extends DType = 'float32'>(weights: Operand<D>, biases: Operand<D>, labels: Operand<IntDType>, inputs: Operand<D>, numSampled: Size, numClasses: Size, options?: NnNceLossOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.nceLoss', "weights:T biases:T labels:int* inputs:T numSampled:size numClasses:size numTrue?:size removeAccidentalHits?:bool", 'T');
/**
 * Turns the count and sums from `tf.nn.sufficientStatistics` into a mean and a variance.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/normalize_moments
 */
export const normalizeMoments: <D extends DType = 'float32'>(counts: Operand<D>, meanSs: Operand<D>, varianceSs: Operand<D>, shift: Operand<D> | null) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { mean: GraphTensor<NoInfer<D>>; variance: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.normalizeMoments', "counts:T meanSs:T varianceSs:T shift:T|null", '{mean:T,variance:T}');
/**
 * The mean or the maximum of each window, over any number of spatial axes and with optional dilation.
 *
 * Options: `strides`, `padding = 'VALID'`, `dataFormat`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/pool
 */
export const pool: <D extends DType = 'float32'>(input: Operand<D>, windowShape: readonly number[], poolingType: 'AVG' | 'MAX', options?: NnPoolOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.pool', "input:T windowShape:int[] poolingType:'AVG'|'MAX' strides?:int|int[] padding?:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * Replaces each negative value with 0.
 * @example
 * tf.nn.relu([-1, 2]); // [0, 2]
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/relu
 */
export const relu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.relu', "features:T", 'T');
/**
 * Clamps each value to between 0 and 6.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/relu6
 */
export const relu6: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.relu6', "features:T", 'T');
/**
 * As `tf.nn.embeddingLookupSparse`, but skips negative ids, and gives an example without ids zeros or the row `defaultId`.
 *
 * Options: `sparseWeights`, `combiner = 'mean'`, `defaultId`, `maxNorm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/safe_embedding_lookup_sparse
 */
export const safeEmbeddingLookupSparse: <D extends DType = 'float32'>(embeddingWeights: Operand<D>, sparseIds: GraphSparseTensor, options?: NnSafeEmbeddingLookupSparseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.safeEmbeddingLookupSparse', "embeddingWeights:T sparseIds:sparse sparseWeights?:sparse combiner?:'sum'|'mean'|'sqrtn' defaultId?:int* maxNorm?:float*", 'T');
/**
 * A cheap training loss for very many classes: the cross-entropy among the true class and `numSampled` random ones. They are drawn with replacement.
 *
 * Options: `numTrue = 1`, `removeAccidentalHits = true`, `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/sampled_softmax_loss
 */
export const sampledSoftmaxLoss: <D extends DType = 'float32'>(weights: Operand<D>, biases: Operand<D>, labels: Operand<IntDType>, inputs: Operand<D>, numSampled: Size, numClasses: Size, options?: NnSampledSoftmaxLossOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.sampledSoftmaxLoss', "weights:T biases:T labels:int* inputs:T numSampled:size numClasses:size numTrue?:size removeAccidentalHits?:bool seed?:int", 'T');
/**
 * An ELU with fixed scales, chosen so that activations keep a mean near 0 and a variance near 1 from layer to layer.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/selu
 */
export const selu: <D extends DType = 'float32'>(features: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.selu', "features:T", 'T');
/**
 * Convolves each channel of a batch of images by itself, and then mixes the channels with 1x1 filters.
 *
 * Options: `dataFormat`, `dilations`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/separable_conv2d
 */
export const separableConv2d: <D extends DType = 'float32'>(input: Operand<D>, depthwiseFilter: Operand<D>, pointwiseFilter: Operand<D>, strides: number | readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NnSeparableConv2dOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.separableConv2d', "input:T depthwiseFilter:T pointwiseFilter:T strides:int|int[] padding:'SAME'|'VALID'|int[][] dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW' dilations?:int|int[]", 'T');
/**
 * The cross-entropy of each yes-or-no label against its logit, element by element and not averaged.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/sigmoid_cross_entropy_with_logits
 */
export const sigmoidCrossEntropyWithLogits: <D extends DType = 'float32'>(labels: Operand<D>, logits: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.sigmoidCrossEntropyWithLogits', "labels:T logits:T", 'T');
/**
 * `x * sigmoid(beta * x)` for each element: a smooth ReLU, also called swish.
 *
 * Options: `beta = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/silu
 */
export const silu: <D extends DType = 'float32'>(features: Operand<D>, options?: NnSiluOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.silu', "features:T beta?:float", 'T');
export { silu as swish };
/**
 * The cross-entropy of each example's one-hot or soft labels against its logits, not averaged.
 *
 * Options: `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/softmax_cross_entropy_with_logits
 */
export const softmaxCrossEntropyWithLogits: <D extends DType = 'float32'>(labels: Operand<D>, logits: Operand<D>, options?: NnSoftmaxCrossEntropyWithLogitsOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.softmaxCrossEntropyWithLogits', "labels:T logits:T axis?:int", 'T');
/**
 * Trades resolution for channels, folding each square of `blockSize` pixels a side into one pixel.
 *
 * Options: `dataFormat = 'NHWC'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/space_to_depth
 */
export const spaceToDepth: <D extends DType = 'float32'>(input: Operand<D>, blockSize: Size, options?: NnSpaceToDepthOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.spaceToDepth', "input:T blockSize:size dataFormat?:'NWC'|'NCW'|'NHWC'|'NCHW'|'NDHWC'|'NCDHW'", 'T');
/**
 * The cross-entropy of each example's class id against its logits, not averaged.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/sparse_softmax_cross_entropy_with_logits
 */
export const sparseSoftmaxCrossEntropyWithLogits: <D extends DType = 'float32'>(labels: Operand<IntDType>, logits: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.sparseSoftmaxCrossEntropyWithLogits', "labels:int* logits:T", 'T');
/**
 * The count, the sum and the sum of squares along `axes`, from which a mean and a variance follow.
 *
 * Options: `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/sufficient_statistics
 */
export const sufficientStatistics: <D extends DType = 'float32'>(x: Operand<D>, axes: number | readonly number[], options?: NnSufficientStatisticsOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { count: GraphTensor<NoInfer<D>>; sum: GraphTensor<NoInfer<D>>; squares: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.sufficientStatistics', "x:T axes:int|int[] keepdims?:bool", '{count:T,sum:T,squares:T}');
/**
 * The cross-entropy of each yes-or-no label against its logit, a yes counting `posWeight` times.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/weighted_cross_entropy_with_logits
 */
export const weightedCrossEntropyWithLogits: <D extends DType = 'float32'>(labels: Operand<D>, logits: Operand<D>, posWeight: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.nn.weightedCrossEntropyWithLogits', "labels:T logits:T posWeight:T", 'T');
/**
 * The mean and the variance along `axes`, each value counting as often as `frequencyWeights` says.
 *
 * Options: `keepdims = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn/weighted_moments
 */
export const weightedMoments: <D extends DType = 'float32'>(x: Operand<D>, axes: number | readonly number[], frequencyWeights: Operand<D>, options?: NnWeightedMomentsOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { mean: GraphTensor<NoInfer<D>>; variance: GraphTensor<NoInfer<D>> } = defineFunction('tf.nn.weightedMoments', "x:T axes:int|int[] frequencyWeights:T keepdims?:bool", '{mean:T,variance:T}');

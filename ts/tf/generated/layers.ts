// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineLayer } from '../define.js';
import type { AdaptOr, Attention, Bidirectional, Cell, DType, Encoded, FloatDType, GraphSparseTensor, GraphTensor, LayerCallOptions, LayerHandle, LookupHandle, Operand, Recurrent, Repeated, Same, StateList, States } from '../types.js';
import type { ActivationOptions, ActivityRegularizationOptions, AdaptiveAveragePooling1dOptions, AdaptiveAveragePooling2dOptions, AdaptiveAveragePooling3dOptions, AdaptiveMaxPooling1dOptions, AdaptiveMaxPooling2dOptions, AdaptiveMaxPooling3dOptions, AddOptions, AdditiveAttentionCallOptions, AdditiveAttentionOptions, AlphaDropoutOptions, AttentionCallOptions, AttentionOptions, AugMixOptions, AutoContrastOptions, AverageOptions, AveragePooling1dOptions, AveragePooling2dOptions, AveragePooling3dOptions, BatchNormalizationCallOptions, BatchNormalizationOptions, BidirectionalCallOptions, BidirectionalOptions, CategoryEncodingCallOptions, CategoryEncodingOptions, CenterCropOptions, ConcatenateOptions, ContrastLimitedAdaptiveHistogramEqualizationOptions, Conv1dOptions, Conv1dTransposeOptions, Conv2dOptions, Conv2dTransposeOptions, Conv3dOptions, Conv3dTransposeOptions, ConvLstm1dCallOptions, ConvLstm1dOptions, ConvLstm2dCallOptions, ConvLstm2dOptions, ConvLstm3dCallOptions, ConvLstm3dOptions, Cropping1dOptions, Cropping2dOptions, Cropping3dOptions, CutMixOptions, DenseOptions, DepthwiseConv1dOptions, DepthwiseConv2dOptions, DiscretizationOptions, DotOptions, DropoutOptions, EinsumDenseOptions, EluOptions, EmbeddingOptions, EqualizationOptions, FlattenOptions, GaussianDropoutOptions, GaussianNoiseOptions, GlobalAveragePooling1dCallOptions, GlobalAveragePooling1dOptions, GlobalAveragePooling2dOptions, GlobalAveragePooling3dOptions, GlobalMaxPooling1dOptions, GlobalMaxPooling2dOptions, GlobalMaxPooling3dOptions, GroupNormalizationOptions, GroupedQueryAttentionCallOptions, GroupedQueryAttentionOptions, GruCallOptions, GruCellOptions, GruOptions, HashedCrossingOptions, HashingOptions, IdentityOptions, IntegerLookupOptions, LayerNormalizationOptions, LeakyReluOptions, LstmCallOptions, LstmCellOptions, LstmOptions, MaskingOptions, MaxPooling1dOptions, MaxPooling2dOptions, MaxPooling3dOptions, MaximumOptions, MelSpectrogramOptions, MinimumOptions, MixUpOptions, MosaicOptions, MultiHeadAttentionCallOptions, MultiHeadAttentionOptions, MultiplyOptions, NormalizationOptions, PermuteOptions, PreluOptions, RandAugmentOptions, RandomBrightnessOptions, RandomColorDegenerationOptions, RandomColorJitterOptions, RandomContrastOptions, RandomCropOptions, RandomElasticTransformOptions, RandomErasingOptions, RandomFlipOptions, RandomGaussianBlurOptions, RandomGrayscaleOptions, RandomHueOptions, RandomInvertOptions, RandomPerspectiveOptions, RandomPosterizationOptions, RandomRotationOptions, RandomSaturationOptions, RandomSharpnessOptions, RandomShearOptions, RandomTranslationOptions, RandomZoomOptions, ReluOptions, RepeatVectorOptions, RescalingOptions, ReshapeOptions, ResizingOptions, ReversibleEmbeddingCallOptions, ReversibleEmbeddingOptions, RmsNormalizationOptions, RnnCallOptions, RnnOptions, SeparableConv1dOptions, SeparableConv2dOptions, SimpleRnnCallOptions, SimpleRnnCellOptions, SimpleRnnOptions, SoftmaxCallOptions, SoftmaxOptions, SolarizationOptions, SpatialDropout1dOptions, SpatialDropout2dOptions, SpatialDropout3dOptions, SpectralNormalizationOptions, StackedRnnCellsOptions, StftSpectrogramOptions, StringLookupOptions, SubtractOptions, TernaryDenseOptions, TextVectorizationOptions, TimeDistributedCallOptions, TimeDistributedOptions, UnitNormalizationOptions, UpSampling1dOptions, UpSampling2dOptions, UpSampling3dOptions, ZeroPadding1dOptions, ZeroPadding2dOptions, ZeroPadding3dOptions } from './options.js';

/**
 * Puts each value through an activation function, as a layer of its own with no weights.
 *
 * Options: `activation` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Activation
 */
export const activation: <F extends FloatDType = 'float32'>(options: ActivationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.activation', "activation:activation|null trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Passes its input on, and adds a penalty on the size of its values to `tf.losses.regularization()`.
 *
 * Options: `l1 = 0`, `l2 = 0`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ActivityRegularization
 */
export const activityRegularization: <F extends FloatDType = 'float32'>(options?: ActivityRegularizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.activityRegularization', "l1?:float l2?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Averages a sequence down to `outputSize` steps, choosing the windows to fit its length.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_average_pooling1d.py
 */
export const adaptiveAveragePooling1d: <F extends FloatDType = 'float32'>(options: AdaptiveAveragePooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveAveragePooling1d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Averages an image down to `outputSize`, choosing the windows to fit its size.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_average_pooling2d.py
 */
export const adaptiveAveragePooling2d: <F extends FloatDType = 'float32'>(options: AdaptiveAveragePooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveAveragePooling2d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Averages a volume down to `outputSize`, choosing the windows to fit its size.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_average_pooling3d.py
 */
export const adaptiveAveragePooling3d: <F extends FloatDType = 'float32'>(options: AdaptiveAveragePooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveAveragePooling3d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Shrinks a sequence to `outputSize` steps, keeping the largest value of windows chosen to fit its length.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_max_pooling1d.py
 */
export const adaptiveMaxPooling1d: <F extends FloatDType = 'float32'>(options: AdaptiveMaxPooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveMaxPooling1d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Shrinks an image to `outputSize`, keeping the largest value of windows chosen to fit its size.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_max_pooling2d.py
 */
export const adaptiveMaxPooling2d: <F extends FloatDType = 'float32'>(options: AdaptiveMaxPooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveMaxPooling2d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Shrinks a volume to `outputSize`, keeping the largest value of windows chosen to fit its size.
 *
 * Options: `outputSize` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/pooling/adaptive_max_pooling3d.py
 */
export const adaptiveMaxPooling3d: <F extends FloatDType = 'float32'>(options: AdaptiveMaxPooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.adaptiveMaxPooling3d', "outputSize:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Sums a list of tensors element by element, as a skip connection does.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Add
 */
export const add: <F extends FloatDType = 'float32'>(options?: AddOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.add', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * Bahdanau's attention, which scores a query and a key by the tanh of their sum. Call it with `[query, value]` or `[query, value, key]`.
 *
 * Options: `useScale = true`, `dropout = 0`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/AdditiveAttention
 */
export const additiveAttention: <F extends FloatDType = 'float32'>(options?: AdditiveAttentionOptions<F>) => (<D extends DType = 'float32', const ReturnAttentionScoresArg extends boolean = false>(inputs: readonly Operand<D>[], options?: AdditiveAttentionCallOptions<ReturnAttentionScoresArg>) => Attention<NoInfer<F>, ReturnAttentionScoresArg>) & LayerHandle = defineLayer('layers.additiveAttention', "useScale?:bool dropout?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] mask?:masks returnAttentionScores?:bool useCausalMask?:bool training?:bool", 'Attention');
/**
 * A dropout for SELU networks, which keeps the mean and the variance of its input. It acts only in training.
 *
 * Options: `rate` (required), `noiseShape`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/AlphaDropout
 */
export const alphaDropout: <F extends FloatDType = 'float32'>(options: AlphaDropoutOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.alphaDropout', "rate:float noiseShape?:sizes seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Luong's attention, which mixes the values by how well their keys match each query, with no projections. Call it with `[query, value]` or `[query, value, key]`.
 *
 * Options: `useScale = false`, `scoreMode = 'dot'`, `dropout = 0`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Attention
 */
export const attention: <F extends FloatDType = 'float32'>(options?: AttentionOptions<F>) => (<D extends DType = 'float32', const ReturnAttentionScoresArg extends boolean = false>(inputs: readonly Operand<D>[], options?: AttentionCallOptions<ReturnAttentionScoresArg>) => Attention<NoInfer<F>, ReturnAttentionScoresArg>) & LayerHandle = defineLayer('layers.attention', "useScale?:bool scoreMode?:'dot'|'concat' dropout?:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] mask?:masks returnAttentionScores?:bool useCausalMask?:bool training?:bool", 'Attention');
/**
 * In training, blends each image with several copies that went through random chains of distortions.
 *
 * Options: `valueRange = [0, 255]`, `numChains = 3`, `chainDepth = 3`, `factor = 0.3`, `alpha = 1`, `allOps = true`, `interpolation = 'bilinear'`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/aug_mix.py
 */
export const augMix: <F extends FloatDType = 'float32'>(options?: AugMixOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.augMix', "valueRange?:float[] numChains?:size chainDepth?:size factor?:float|float[] alpha?:float allOps?:bool interpolation?:'nearest'|'bilinear' seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Stretches each channel of an image so that its darkest and brightest pixels span the whole range.
 *
 * Options: `valueRange = [0, 255]`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/auto_contrast.py
 */
export const autoContrast: <F extends FloatDType = 'float32'>(options?: AutoContrastOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.autoContrast', "valueRange?:float[] trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * The mean of a list of tensors, element by element.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Average
 */
export const average: <F extends FloatDType = 'float32'>(options?: AverageOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.average', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Float');
/**
 * Shortens `[batch, steps, channels]` sequences by averaging each window of steps.
 *
 * Options: `poolSize` (required), `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/AveragePooling1D
 */
export const averagePooling1d: <F extends FloatDType = 'float32'>(options: AveragePooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.averagePooling1d', "poolSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { averagePooling1d as avgPool1d };
/**
 * Shrinks `[batch, height, width, channels]` images by averaging each window of pixels.
 *
 * Options: `poolSize` (required), `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/AveragePooling2D
 */
export const averagePooling2d: <F extends FloatDType = 'float32'>(options: AveragePooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.averagePooling2d', "poolSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { averagePooling2d as avgPool2d };
/**
 * Shrinks volumes by averaging each box of voxels.
 *
 * Options: `poolSize` (required), `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/AveragePooling3D
 */
export const averagePooling3d: <F extends FloatDType = 'float32'>(options: AveragePooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.averagePooling3d', "poolSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { averagePooling3d as avgPool3d };
/**
 * Standardizes each channel, and then scales and shifts it by learned amounts. Training uses the batch's mean and variance, and prediction their moving averages.
 *
 * Options: `axis = -1`, `momentum = 0.99`, `epsilon = 0.001`, `center = true`, `scale = true`, `betaInitializer = 'zeros'`, `gammaInitializer = 'ones'`, `movingMeanInitializer = 'zeros'`, `movingVarianceInitializer = 'ones'`, `betaRegularizer`, `gammaRegularizer`, `betaConstraint`, `gammaConstraint`, `renorm = false`, `renormMomentum = 0.99`, `synchronized = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const steadied = tf.layers.batchNormalization({ momentum: 0.9 })(x);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/BatchNormalization
 */
export const batchNormalization: <F extends FloatDType = 'float32'>(options?: BatchNormalizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: BatchNormalizationCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.batchNormalization', "axis?:int momentum?:float epsilon?:float center?:bool scale?:bool betaInitializer?:initializer gammaInitializer?:initializer movingMeanInitializer?:initializer movingVarianceInitializer?:initializer betaRegularizer?:regularizer gammaRegularizer?:regularizer betaConstraint?:constraint gammaConstraint?:constraint renorm?:bool renormMomentum?:float synchronized?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T mask?:bool* training?:bool", 'Float');
/**
 * Runs a recurrent layer forwards and a copy of it backwards, so that each step is seen with what comes before and after it.
 *
 * Options: `layer` (required), `mergeMode = 'concat'`, `backwardLayer`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const both = tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 32 }) })(sequences); // [batch, 64]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Bidirectional
 */
export const bidirectional: <const LayerArg extends LayerHandle = LayerHandle, const MergeModeArg extends 'sum' | 'mul' | 'concat' | 'ave' | null = 'concat', F extends FloatDType = 'float32'>(options: BidirectionalOptions<LayerArg, MergeModeArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: BidirectionalCallOptions) => Bidirectional<NoInfer<F>, LayerArg, MergeModeArg>) & LayerHandle = defineLayer('layers.bidirectional', "layer:layer mergeMode?:'sum'|'mul'|'concat'|'ave'|null backwardLayer?:layer trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|states mask?:bool* training?:bool", 'Bidirectional');
/**
 * Turns integer ids below `numTokens` into one-hot, multi-hot or count vectors.
 *
 * Options: `numTokens` (required), `outputMode = 'multi_hot'`, `sparse = false`, `trainable = true`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/CategoryEncoding
 */
export const categoryEncoding: <const OutputModeArg extends 'one_hot' | 'multi_hot' | 'count' = 'one_hot' | 'multi_hot' | 'count', const SparseArg extends boolean = false>(options: CategoryEncodingOptions<OutputModeArg, SparseArg>) => (<D extends DType = 'float32'>(inputs: Operand | GraphSparseTensor<D>, options?: CategoryEncodingCallOptions) => Encoded<OutputModeArg, SparseArg>) & LayerHandle = defineLayer('layers.categoryEncoding', "numTokens:size outputMode?:'one_hot'|'multi_hot'|'count' sparse?:bool trainable?:bool inputShape?:sizes", "inputs:bare*|S countWeights?:any* training?:bool", 'Encoded');
/**
 * Cuts `height` by `width` pixels from the middle of each image. One that is too small is scaled up to fit.
 *
 * Options: `height` (required), `width` (required), `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/CenterCrop
 */
export const centerCrop: <F extends FloatDType = 'float32'>(options: CenterCropOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.centerCrop', "height:size width:size dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Joins a list of tensors end to end along one axis.
 *
 * Options: `axis = -1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const joined = tf.layers.concatenate()([x, logits]);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Concatenate
 */
export const concatenate: <F extends FloatDType = 'float32'>(options?: ConcatenateOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.concatenate', "axis?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * Brings out local detail by evening out the brightness levels tile by tile, within a limit that keeps noise down (CLAHE).
 *
 * Options: `valueRange = [0, 255]`, `clipLimit = 4`, `tileGridSize = [8, 8]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/clahe.py
 */
export const contrastLimitedAdaptiveHistogramEqualization: <F extends FloatDType = 'float32'>(options?: ContrastLimitedAdaptiveHistogramEqualizationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.contrastLimitedAdaptiveHistogramEqualization', "valueRange?:float[] clipLimit?:float tileGridSize?:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Learns filters that slide along `[batch, steps, channels]` sequences, each finding a short pattern wherever it occurs.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `groups = 1`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const patterns = tf.layers.conv1d({ filters: 32, kernelSize: 5, padding: 'causal' })(sequences); // [batch, steps, 32]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv1D
 */
export const conv1d: <F extends FloatDType = 'float32'>(options: Conv1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv1d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same'|'causal' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] groups?:size activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv1d as convolution1d };
/**
 * Learns filters that spread each step over several, so that a stride lengthens a sequence.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `outputPadding`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv1DTranspose
 */
export const conv1dTranspose: <F extends FloatDType = 'float32'>(options: Conv1dTransposeOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv1dTranspose', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' outputPadding?:size|size[] dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv1dTranspose as convolution1dTranspose };
/**
 * Learns filters that slide over `[batch, height, width, channels]` images, each finding a small pattern wherever it occurs.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = [1, 1]`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = [1, 1]`, `groups = 1`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const conv = tf.layers.conv2d({ filters: 32, kernelSize: 3, padding: 'same', activation: 'relu' });
 * const features = conv(images); // [batch, height, width, 32]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv2D
 */
export const conv2d: <F extends FloatDType = 'float32'>(options: Conv2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv2d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] groups?:size activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv2d as convolution2d };
/**
 * Learns filters that spread each pixel over a patch, so that a stride enlarges an image, as in a decoder or a generator.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = [1, 1]`, `padding = 'valid'`, `outputPadding`, `dataFormat = 'channels_last'`, `dilationRate = [1, 1]`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv2DTranspose
 */
export const conv2dTranspose: <F extends FloatDType = 'float32'>(options: Conv2dTransposeOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv2dTranspose', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' outputPadding?:size|size[] dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv2dTranspose as convolution2dTranspose };
/**
 * Learns filters that slide through `[batch, depth, height, width, channels]` volumes, such as scans or video.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = [1, 1, 1]`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = [1, 1, 1]`, `groups = 1`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv3D
 */
export const conv3d: <F extends FloatDType = 'float32'>(options: Conv3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv3d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] groups?:size activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv3d as convolution3d };
/**
 * Learns filters that spread each voxel over a box, so that a stride enlarges a volume.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = [1, 1, 1]`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `outputPadding`, `dilationRate = [1, 1, 1]`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Conv3DTranspose
 */
export const conv3dTranspose: <F extends FloatDType = 'float32'>(options: Conv3dTransposeOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.conv3dTranspose', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' outputPadding?:size|size[] dilationRate?:size|size[] activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { conv3dTranspose as convolution3dTranspose };
/**
 * An LSTM whose gates are convolutions, for `[batch, time, width, channels]` series of signals.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `unitForgetBias = true`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ConvLSTM1D
 */
export const convLstm1d: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: ConvLstm1dOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: ConvLstm1dCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 2>>) & LayerHandle = defineLayer('layers.convLstm1d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer unitForgetBias?:bool kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent2');
/**
 * An LSTM whose gates are convolutions, for `[batch, time, height, width, channels]` series of images, such as video.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `unitForgetBias = true`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ConvLSTM2D
 */
export const convLstm2d: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: ConvLstm2dOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: ConvLstm2dCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 2>>) & LayerHandle = defineLayer('layers.convLstm2d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer unitForgetBias?:bool kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent2');
/**
 * An LSTM whose gates are convolutions, for `[batch, time, depth, height, width, channels]` series of volumes.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `unitForgetBias = true`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ConvLSTM3D
 */
export const convLstm3d: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: ConvLstm3dOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: ConvLstm3dCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 2>>) & LayerHandle = defineLayer('layers.convLstm3d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer unitForgetBias?:bool kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent2');
/**
 * Cuts steps off the start and the end of each sequence.
 *
 * Options: `cropping = [1, 1]`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Cropping1D
 */
export const cropping1d: <F extends FloatDType = 'float32'>(options?: Cropping1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.cropping1d', "cropping?:size|size[]|size[][] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Cuts rows and columns off the edges of each image.
 *
 * Options: `cropping = [[0, 0], [0, 0]]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Cropping2D
 */
export const cropping2d: <F extends FloatDType = 'float32'>(options?: Cropping2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.cropping2d', "cropping?:size|size[]|size[][] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Cuts slices off the six faces of each volume.
 *
 * Options: `cropping = [[1, 1], [1, 1], [1, 1]]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Cropping3D
 */
export const cropping3d: <F extends FloatDType = 'float32'>(options?: Cropping3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.cropping3d', "cropping?:size|size[]|size[][] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * In training, pastes a random rectangle from another image of the batch into each image. It sees no labels, so it doesn't mix them.
 *
 * Options: `factor = 1`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/cut_mix.py
 */
export const cutMix: <F extends FloatDType = 'float32'>(options?: CutMixOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.cutMix', "factor?:float|float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Makes each of `units` outputs a learned weighted sum of the whole last axis plus a bias, and then applies `activation`.
 *
 * Options: `units` (required), `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const hidden = tf.layers.dense({ units: 64, activation: 'relu' })(x); // [batch, 64]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Dense
 */
export const dense: <F extends FloatDType = 'float32'>(options: DenseOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D> | GraphSparseTensor<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.dense', "units:size activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T|S training?:bool", 'Float');
/**
 * Learns filters that slide along each channel of a sequence by itself, never mixing channels.
 *
 * Options: `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `depthMultiplier = 1`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `activation = null`, `useBias = true`, `depthwiseInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `depthwiseRegularizer`, `biasRegularizer`, `activityRegularizer`, `depthwiseConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/DepthwiseConv1D
 */
export const depthwiseConv1d: <F extends FloatDType = 'float32'>(options: DepthwiseConv1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.depthwiseConv1d', "kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' depthMultiplier?:size dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null useBias?:bool depthwiseInitializer?:initializer biasInitializer?:initializer depthwiseRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer depthwiseConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Learns filters that slide over each channel of an image by itself, with far fewer weights than `conv2d`.
 *
 * Options: `kernelSize` (required), `strides = [1, 1]`, `padding = 'valid'`, `depthMultiplier = 1`, `dataFormat = 'channels_last'`, `dilationRate = [1, 1]`, `activation = null`, `useBias = true`, `depthwiseInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `depthwiseRegularizer`, `biasRegularizer`, `activityRegularizer`, `depthwiseConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/DepthwiseConv2D
 */
export const depthwiseConv2d: <F extends FloatDType = 'float32'>(options: DepthwiseConv2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.depthwiseConv2d', "kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' depthMultiplier?:size dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] activation?:activation|null useBias?:bool depthwiseInitializer?:initializer biasInitializer?:initializer depthwiseRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer depthwiseConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Tells which bin each number falls in. Give it `binBoundaries`, or `adapt: true` and `numBins` to learn bins of equal counts.
 *
 * Options: `binBoundaries`, `outputMode = 'int'`, `sparse = false`, `trainable = true`, `adapt = false`, `numBins`, `epsilon = 0.01`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Discretization
 */
export const discretization: <const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', const SparseArg extends boolean = false>(options: DiscretizationOptions<OutputModeArg, SparseArg> & AdaptOr<'binBoundaries'>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg>) & LayerHandle = defineLayer('layers.discretization', "binBoundaries?:float[] outputMode?:'int'|'one_hot'|'multi_hot'|'count' sparse?:bool trainable?:bool adapt?:bool numBins?:int epsilon?:float inputShape?:sizes", "inputs:T training?:bool", 'Encoded');
/**
 * The dot product of two tensors along `axes`, example by example. Call it with a list of the two.
 *
 * Options: `axes` (required), `normalize = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Dot
 */
export const dot: <F extends FloatDType = 'float32'>(options: DotOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.dot', "axes:int|int[] normalize?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Float');
/**
 * In training, zeroes a random share of the values and scales up the rest, against overfitting. Otherwise it passes them on.
 *
 * Options: `rate` (required), `noiseShape`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const thinned = tf.layers.dropout({ rate: 0.2 })(x);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Dropout
 */
export const dropout: <F extends FloatDType = 'float32'>(options: DropoutOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.dropout', "rate:float noiseShape?:sizes seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Keeps positive values, and bends negative ones towards `-alpha` by `alpha * (exp(x) - 1)`.
 *
 * Options: `alpha = 1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ELU
 */
export const elu: <F extends FloatDType = 'float32'>(options?: EluOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.elu', "alpha?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * A dense layer whose product of input and weights is any `tf.einsum` equation, so that it can map several axes at once.
 *
 * Options: `equation` (required), `outputShape` (required), `activation = null`, `biasAxes`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/EinsumDense
 */
export const einsumDense: <F extends FloatDType = 'float32'>(options: EinsumDenseOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.einsumDense', "equation:string outputShape:size|sizes activation?:activation|null biasAxes?:string kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Learns a vector of `outputDim` numbers for each integer id, such as a word's, and looks the ids up.
 *
 * Options: `inputDim` (required), `outputDim` (required), `embeddingsInitializer = 'random_uniform'`, `embeddingsRegularizer`, `embeddingsConstraint`, `maskZero = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const words = tf.layers.embedding({ inputDim: 10_000, outputDim: 64, maskZero: true })(ids); // [batch, steps, 64]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Embedding
 */
export const embedding: <F extends FloatDType = 'float32'>(options: EmbeddingOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand | GraphSparseTensor<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.embedding', "inputDim:size outputDim:size embeddingsInitializer?:initializer embeddingsRegularizer?:regularizer embeddingsConstraint?:constraint maskZero?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:bare*|S training?:bool", 'Float');
/**
 * In training, remaps each channel of an image so that its brightness levels are about equally common.
 *
 * Options: `valueRange = [0, 255]`, `bins = 256`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/equalization.py
 */
export const equalization: <F extends FloatDType = 'float32'>(options?: EqualizationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.equalization', "valueRange?:float[] bins?:size dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Lays all the values of each example in one row, keeping the batch axis.
 *
 * Options: `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const rows = tf.layers.flatten()(images); // [batch, height * width * channels]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Flatten
 */
export const flatten: <F extends FloatDType = 'float32'>(options?: FlattenOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.flatten', "dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Reads `[batch, steps, features]` sequences one step at a time, with two gates that decide what its state keeps. It has fewer weights than an LSTM.
 *
 * Options: `units` (required), `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `unroll = false`, `resetAfter = true`, `useCudnn = 'auto'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const steps = tf.layers.gru({ units: 32, returnSequences: true })(sequences); // [batch, steps, 32]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GRU
 */
export const gru: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: GruOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: GruCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 1>>) & LayerHandle = defineLayer('layers.gru', "units:size activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool unroll?:bool resetAfter?:bool useCudnn?:'auto'|bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent1');
/**
 * One step of a GRU, for `tf.layers.rnn` or a loop of your own. It takes a step and the states, and gives the output and the new states.
 *
 * Options: `units` (required), `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `resetAfter = true`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GRUCell
 */
export const gruCell: <F extends FloatDType = 'float32'>(options: GruCellOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, states: readonly Operand[], options?: LayerCallOptions) => Cell<NoInfer<F>, Repeated<GraphTensor<NoInfer<F>>, 1>>) & LayerHandle = defineLayer('layers.gruCell', "units:size activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float resetAfter?:bool seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T states:any*[] training?:bool", 'Cell1');
/**
 * In training, multiplies each value by random noise around 1.
 *
 * Options: `rate` (required), `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GaussianDropout
 */
export const gaussianDropout: <F extends FloatDType = 'float32'>(options: GaussianDropoutOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.gaussianDropout', "rate:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * In training, adds random noise around 0 to each value.
 *
 * Options: `stddev` (required), `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GaussianNoise
 */
export const gaussianNoise: <F extends FloatDType = 'float32'>(options: GaussianNoiseOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.gaussianNoise', "stddev:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Averages over all the steps of a sequence, leaving out masked ones, to give one vector for each example.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const summary = tf.layers.globalAveragePooling1d()(sequences); // [batch, features]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalAveragePooling1D
 */
export const globalAveragePooling1d: <F extends FloatDType = 'float32'>(options?: GlobalAveragePooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: GlobalAveragePooling1dCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalAveragePooling1d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T mask?:bool* training?:bool", 'Float');
export { globalAveragePooling1d as globalAvgPool1d };
/**
 * Averages over all the pixels of an image, to give one number for each channel.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const summary = tf.layers.globalAveragePooling2d()(images); // [batch, channels]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalAveragePooling2D
 */
export const globalAveragePooling2d: <F extends FloatDType = 'float32'>(options?: GlobalAveragePooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalAveragePooling2d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { globalAveragePooling2d as globalAvgPool2d };
/**
 * Averages over all the voxels of a volume, to give one number for each channel.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalAveragePooling3D
 */
export const globalAveragePooling3d: <F extends FloatDType = 'float32'>(options?: GlobalAveragePooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalAveragePooling3d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { globalAveragePooling3d as globalAvgPool3d };
/**
 * Keeps each channel's largest value over all the steps of a sequence.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalMaxPooling1D
 */
export const globalMaxPooling1d: <F extends FloatDType = 'float32'>(options?: GlobalMaxPooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalMaxPooling1d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { globalMaxPooling1d as globalMaxPool1d };
/**
 * Keeps each channel's largest value over all the pixels of an image.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalMaxPooling2D
 */
export const globalMaxPooling2d: <F extends FloatDType = 'float32'>(options?: GlobalMaxPooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalMaxPooling2d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { globalMaxPooling2d as globalMaxPool2d };
/**
 * Keeps each channel's largest value over all the voxels of a volume.
 *
 * Options: `dataFormat = 'channels_last'`, `keepdims = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GlobalMaxPooling3D
 */
export const globalMaxPooling3d: <F extends FloatDType = 'float32'>(options?: GlobalMaxPooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.globalMaxPooling3d', "dataFormat?:'channels_last'|'channels_first' keepdims?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { globalMaxPooling3d as globalMaxPool3d };
/**
 * Standardizes groups of channels within each example, so that it works alike for any batch size.
 *
 * Options: `groups = 32`, `axis = -1`, `epsilon = 0.001`, `center = true`, `scale = true`, `betaInitializer = 'zeros'`, `gammaInitializer = 'ones'`, `betaRegularizer`, `gammaRegularizer`, `betaConstraint`, `gammaConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GroupNormalization
 */
export const groupNormalization: <F extends FloatDType = 'float32'>(options?: GroupNormalizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.groupNormalization', "groups?:size axis?:int|int[] epsilon?:float center?:bool scale?:bool betaInitializer?:initializer gammaInitializer?:initializer betaRegularizer?:regularizer gammaRegularizer?:regularizer betaConstraint?:constraint gammaConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Multi-head attention in which several query heads share one key and value head, to save weights and memory.
 *
 * Options: `headDim` (required), `numQueryHeads` (required), `numKeyValueHeads` (required), `dropout = 0`, `useBias = true`, `slidingWindow`, `flashAttention`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `useGate = false`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/GroupedQueryAttention
 */
export const groupedQueryAttention: <F extends FloatDType = 'float32'>(options: GroupedQueryAttentionOptions<F>) => (<D extends DType = 'float32', const ReturnAttentionScoresArg extends boolean = false>(query: Operand<D>, value: Operand<D>, options?: GroupedQueryAttentionCallOptions<ReturnAttentionScoresArg>) => Attention<NoInfer<F>, ReturnAttentionScoresArg>) & LayerHandle = defineLayer('layers.groupedQueryAttention', "headDim:size numQueryHeads:size numKeyValueHeads:size dropout?:float useBias?:bool slidingWindow?:size flashAttention?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint useGate?:bool seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "query:T value:T key?:any* queryMask?:bool* valueMask?:bool* keyMask?:bool* attentionMask?:bool* returnAttentionScores?:bool useCausalMask?:bool training?:bool", 'Attention');
export { groupedQueryAttention as groupQueryAttention };
/**
 * Hashes each pair of values from two categorical features into one of `numBins` ids, so that a model can learn their combinations.
 *
 * Options: `numBins` (required), `outputMode = 'int'`, `sparse = false`, `trainable = true`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/HashedCrossing
 */
export const hashedCrossing: <const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', const SparseArg extends boolean = false>(options: HashedCrossingOptions<OutputModeArg, SparseArg>) => ((inputs: readonly Operand[], options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg>) & LayerHandle = defineLayer('layers.hashedCrossing', "numBins:size outputMode?:'int'|'one_hot'|'multi_hot'|'count' sparse?:bool trainable?:bool inputShape?:sizes", "inputs:any*[] training?:bool", 'Encoded');
/**
 * Hashes strings or integers into `numBins` ids. It needs no vocabulary, but two values may share an id.
 *
 * Options: `numBins` (required), `maskValue`, `salt`, `outputMode = 'int'`, `sparse = false`, `trainable = true`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Hashing
 */
export const hashing: <const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' = 'int', const SparseArg extends boolean = false>(options: HashingOptions<OutputModeArg, SparseArg>) => (<D extends DType = 'float32'>(inputs: Operand<D> | GraphSparseTensor<D>, options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg>) & LayerHandle = defineLayer('layers.hashing', "numBins:size maskValue?:string|int salt?:int|int[] outputMode?:'int'|'one_hot'|'multi_hot'|'count' sparse?:bool trainable?:bool inputShape?:sizes", "inputs:T|S training?:bool", 'Encoded');
/**
 * Passes its input on, for a place that needs a layer and no change.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Identity
 */
export const identity: <F extends FloatDType = 'float32'>(options?: IdentityOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.identity', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Maps arbitrary integers, such as product numbers, to consecutive ids. Give it a `vocabulary`, or `adapt: true` to learn one.
 *
 * Options: `maxTokens`, `numOovIndices = 1`, `maskToken`, `oovToken = -1`, `vocabulary`, `idfWeights`, `invert = false`, `outputMode = 'int'`, `sparse = false`, `padToMaxTokens = false`, `oovMethod = 'floormod'`, `salt`, `trainable = true`, `adapt = false`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/IntegerLookup
 */
export const integerLookup: <const InvertArg extends boolean = false, const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', const SparseArg extends boolean = false>(options: IntegerLookupOptions<InvertArg, OutputModeArg, SparseArg> & AdaptOr<'vocabulary'>) => (<D extends DType = 'float32'>(inputs: Operand | GraphSparseTensor<D>, options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg, InvertArg, 'int64'>) & LookupHandle<number> = defineLayer('layers.integerLookup', "maxTokens?:size numOovIndices?:size maskToken?:int oovToken?:int vocabulary?:int[] idfWeights?:float[] invert?:bool outputMode?:'int'|'one_hot'|'multi_hot'|'count'|'tf_idf' sparse?:bool padToMaxTokens?:bool oovMethod?:'floormod'|'farmhash' salt?:int|int[] trainable?:bool adapt?:bool inputShape?:sizes", "inputs:bare*|S training?:bool", 'Encoded');
/**
 * Reads `[batch, steps, features]` sequences one step at a time, with gates that let a memory last over many steps. It gives the last step's output unless `returnSequences` is set.
 *
 * Options: `units` (required), `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `unitForgetBias = true`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `unroll = false`, `useCudnn = 'auto'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const last = tf.layers.lstm({ units: 32 })(sequences); // [batch, 32]
 * const [steps, hidden, cell] = tf.layers.lstm({ units: 32, returnSequences: true, returnState: true })(sequences);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/LSTM
 */
export const lstm: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: LstmOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: LstmCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 2>>) & LayerHandle = defineLayer('layers.lstm', "units:size activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer unitForgetBias?:bool kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool unroll?:bool useCudnn?:'auto'|bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent2');
/**
 * One step of an LSTM, for `tf.layers.rnn` or a loop of your own. It takes a step and the two states, and gives the output and the new states.
 *
 * Options: `units` (required), `activation = 'tanh'`, `recurrentActivation = 'sigmoid'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `unitForgetBias = true`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/LSTMCell
 */
export const lstmCell: <F extends FloatDType = 'float32'>(options: LstmCellOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, states: readonly Operand[], options?: LayerCallOptions) => Cell<NoInfer<F>, Repeated<GraphTensor<NoInfer<F>>, 2>>) & LayerHandle = defineLayer('layers.lstmCell', "units:size activation?:activation|null recurrentActivation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer unitForgetBias?:bool kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T states:any*[] training?:bool", 'Cell2');
/**
 * Standardizes the features of each example by themselves, and then scales and shifts them by learned amounts. It acts alike in training and prediction.
 *
 * Options: `axis = -1`, `epsilon = 0.001`, `center = true`, `scale = true`, `betaInitializer = 'zeros'`, `gammaInitializer = 'ones'`, `betaRegularizer`, `gammaRegularizer`, `betaConstraint`, `gammaConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const steadied = tf.layers.layerNormalization()(sequences);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/LayerNormalization
 */
export const layerNormalization: <F extends FloatDType = 'float32'>(options?: LayerNormalizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.layerNormalization', "axis?:int|int[] epsilon?:float center?:bool scale?:bool betaInitializer?:initializer gammaInitializer?:initializer betaRegularizer?:regularizer gammaRegularizer?:regularizer betaConstraint?:constraint gammaConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Keeps positive values, and multiplies negative ones by `negativeSlope`, so that they still pass a gradient.
 *
 * Options: `negativeSlope = 0.3`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/LeakyReLU
 */
export const leakyRelu: <F extends FloatDType = 'float32'>(options?: LeakyReluOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.leakyRelu', "negativeSlope?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Marks the steps whose features all equal `maskValue` as padding, for later layers to skip.
 *
 * Options: `maskValue = 0`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Masking
 */
export const masking: <F extends FloatDType = 'float32'>(options?: MaskingOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.masking', "maskValue?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Shortens `[batch, steps, channels]` sequences by keeping the largest value in each window of steps.
 *
 * Options: `poolSize = 2`, `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/MaxPooling1D
 */
export const maxPooling1d: <F extends FloatDType = 'float32'>(options?: MaxPooling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.maxPooling1d', "poolSize?:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { maxPooling1d as maxPool1d };
/**
 * Shrinks `[batch, height, width, channels]` images by keeping the largest value in each window. By default it halves both sides.
 *
 * Options: `poolSize = [2, 2]`, `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const halved = tf.layers.maxPooling2d({ poolSize: 2 })(images);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/MaxPooling2D
 */
export const maxPooling2d: <F extends FloatDType = 'float32'>(options?: MaxPooling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.maxPooling2d', "poolSize?:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { maxPooling2d as maxPool2d };
/**
 * Shrinks volumes by keeping the largest value in each box of voxels.
 *
 * Options: `poolSize = [2, 2, 2]`, `strides = poolSize`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/MaxPooling3D
 */
export const maxPooling3d: <F extends FloatDType = 'float32'>(options?: MaxPooling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.maxPooling3d', "poolSize?:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { maxPooling3d as maxPool3d };
/**
 * The largest of a list of tensors, element by element.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Maximum
 */
export const maximum: <F extends FloatDType = 'float32'>(options?: MaximumOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.maximum', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * Turns audio samples into a `[batch, bands, frames]` picture of their loudness, in frequency bands that follow human hearing.
 *
 * Options: `fftLength = 2048`, `sequenceStride = 512`, `sequenceLength = fftLength`, `window = 'hann'`, `samplingRate = 16000`, `numMelBins = 128`, `minFreq = 20`, `maxFreq`, `powerToDb = true`, `topDb = 80`, `magExp = 2`, `minPower = 1e-10`, `refPower = 1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/MelSpectrogram
 */
export const melSpectrogram: <F extends FloatDType = 'float32'>(options?: MelSpectrogramOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.melSpectrogram', "fftLength?:size sequenceStride?:size sequenceLength?:size window?:'hann'|'hamming' samplingRate?:size numMelBins?:size minFreq?:float maxFreq?:float powerToDb?:bool topDb?:float magExp?:float minPower?:float refPower?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * The smallest of a list of tensors, element by element.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Minimum
 */
export const minimum: <F extends FloatDType = 'float32'>(options?: MinimumOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.minimum', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * In training, blends each image with another of the batch. It sees no labels, so it doesn't blend them.
 *
 * Options: `alpha = 0.2`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/mix_up.py
 */
export const mixUp: <F extends FloatDType = 'float32'>(options?: MixUpOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.mixUp', "alpha?:float dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, makes each image a patchwork of itself and three others of the batch. It sees no labels, so it doesn't mix them.
 *
 * Options: `offset = [0.25, 0.75]`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/mosaic.py
 */
export const mosaic: <F extends FloatDType = 'float32'>(options?: MosaicOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.mosaic', "offset?:float|float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * The attention of a transformer: in each of `numHeads` learned projections, every query step gathers from the value steps that match it. Call it with `(x, x)` for self-attention.
 *
 * Options: `numHeads` (required), `keyDim` (required), `valueDim = keyDim`, `dropout = 0`, `useBias = true`, `outputShape`, `attentionAxes`, `slidingWindow`, `flashAttention`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `useGate = false`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const attention = tf.layers.multiHeadAttention({ numHeads: 4, keyDim: 16 });
 * const attended = attention(sequences, sequences, { useCausalMask: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/MultiHeadAttention
 */
export const multiHeadAttention: <F extends FloatDType = 'float32'>(options: MultiHeadAttentionOptions<F>) => (<D extends DType = 'float32', const ReturnAttentionScoresArg extends boolean = false>(query: Operand<D>, value: Operand<D>, options?: MultiHeadAttentionCallOptions<ReturnAttentionScoresArg>) => Attention<NoInfer<F>, ReturnAttentionScoresArg>) & LayerHandle = defineLayer('layers.multiHeadAttention', "numHeads:size keyDim:size valueDim?:size dropout?:float useBias?:bool outputShape?:size|size[] attentionAxes?:int|int[] slidingWindow?:size flashAttention?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint useGate?:bool seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "query:T value:T key?:any* queryMask?:bool* valueMask?:bool* keyMask?:bool* attentionMask?:bool* returnAttentionScores?:bool useCausalMask?:bool training?:bool", 'Attention');
/**
 * The product of a list of tensors, element by element.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Multiply
 */
export const multiply: <F extends FloatDType = 'float32'>(options?: MultiplyOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.multiply', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * Shifts and scales each feature to a mean of 0 and a variance of 1, by fixed statistics. Give it `mean` and `variance`, or `adapt: true` to learn them from the training data.
 *
 * Options: `axis = -1`, `mean`, `variance`, `invert = false`, `trainable = true`, `dtype = 'float32'`, `adapt = false`, `inputShape`, `name`.
 * @example
 * const learned = tf.layers.normalization({ adapt: true });
 * const given = tf.layers.normalization({ mean: [170, 65], variance: [100, 225] });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Normalization
 */
export const normalization: <F extends FloatDType = 'float32'>(options: NormalizationOptions<F> & AdaptOr<'mean' | 'variance'>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.normalization', "axis?:int|int[]|null mean?:values variance?:values invert?:bool trainable?:bool dtype?:dtype adapt?:bool inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Keeps positive values, and multiplies negative ones by slopes that it learns.
 *
 * Options: `alphaInitializer = 'zeros'`, `alphaRegularizer`, `alphaConstraint`, `sharedAxes`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/PReLU
 */
export const prelu: <F extends FloatDType = 'float32'>(options?: PreluOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.prelu', "alphaInitializer?:initializer alphaRegularizer?:regularizer alphaConstraint?:constraint sharedAxes?:int|int[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Puts the axes after the batch's in the order `dims`.
 *
 * Options: `dims` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Permute
 */
export const permute: <F extends FloatDType = 'float32'>(options: PermuteOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.permute', "dims:int[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Divides each example's features by their root mean square, without centring them, and scales them by learned amounts.
 *
 * Options: `axis = -1`, `epsilon = 1e-6`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/normalization/rms_normalization.py
 */
export const rmsNormalization: <F extends FloatDType = 'float32'>(options?: RmsNormalizationOptions<F>) => (<D extends DType = 'float32'>(x: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.rmsNormalization', "axis?:int|int[] epsilon?:float trainable?:bool dtype?:dtype inputShape?:sizes", "x:T training?:bool", 'Float');
/**
 * Runs a cell, such as `tf.layers.lstmCell`, over the steps of a sequence, handing its states from each to the next.
 *
 * Options: `cell` (required), `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `unroll = false`, `zeroOutputForMask = false`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RNN
 */
export const rnn: <const CellArg extends LayerHandle = LayerHandle, const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: RnnOptions<CellArg, ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: RnnCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, States<CellArg>>) & LayerHandle = defineLayer('layers.rnn', "cell:layer returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool unroll?:bool zeroOutputForMask?:bool trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|states mask?:bool* training?:bool", 'Rnn');
/**
 * In training, puts images through `numOps` distortions picked at random, all of one strength.
 *
 * Options: `valueRange = [0, 255]`, `numOps = 2`, `factor = 0.5`, `interpolation = 'bilinear'`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/rand_augment.py
 */
export const randAugment: <F extends FloatDType = 'float32'>(options?: RandAugmentOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randAugment', "valueRange?:float[] numOps?:size factor?:float|float[] interpolation?:'nearest'|'bilinear' seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, makes each image lighter or darker by a random amount.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomBrightness
 */
export const randomBrightness: <F extends FloatDType = 'float32'>(options: RandomBrightnessOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomBrightness', "factor:float|float[] valueRange?:float[] seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, fades each image towards grey by a random amount.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_color_degeneration.py
 */
export const randomColorDegeneration: <F extends FloatDType = 'float32'>(options: RandomColorDegenerationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomColorDegeneration', "factor:float|float[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, changes the brightness, contrast, saturation and hue of images at random, each only if it has a factor.
 *
 * Options: `valueRange = [0, 255]`, `brightnessFactor`, `contrastFactor`, `saturationFactor`, `hueFactor`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_color_jitter.py
 */
export const randomColorJitter: <F extends FloatDType = 'float32'>(options?: RandomColorJitterOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomColorJitter', "valueRange?:float[] brightnessFactor?:float|float[] contrastFactor?:float|float[] saturationFactor?:float|float[] hueFactor?:float|float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, moves the pixels of each image towards or away from their mean by a random factor.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomContrast
 */
export const randomContrast: <F extends FloatDType = 'float32'>(options: RandomContrastOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomContrast', "factor:float|float[] valueRange?:float[] seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, cuts `height` by `width` pixels from a random place in the images. Otherwise it takes their middle.
 *
 * Options: `height` (required), `width` (required), `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomCrop
 */
export const randomCrop: <F extends FloatDType = 'float32'>(options: RandomCropOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomCrop', "height:size width:size seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, warps images by smooth random displacements, as if they were drawn on rubber.
 *
 * Options: `factor = 1`, `scale = 1`, `interpolation = 'bilinear'`, `fillMode = 'reflect'`, `fillValue = 0`, `valueRange = [0, 255]`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_elastic_transform.py
 */
export const randomElasticTransform: <F extends FloatDType = 'float32'>(options?: RandomElasticTransformOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomElasticTransform', "factor?:float|float[] scale?:float|float[] interpolation?:'nearest'|'bilinear' fillMode?:'constant'|'nearest'|'wrap'|'reflect' fillValue?:float|float[] valueRange?:float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, blots out a random rectangle of an image.
 *
 * Options: `factor = 1`, `scale = [0.02, 0.33]`, `fillValue`, `valueRange = [0, 255]`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_erasing.py
 */
export const randomErasing: <F extends FloatDType = 'float32'>(options?: RandomErasingOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomErasing', "factor?:float|float[] scale?:float|float[] fillValue?:float|float[] valueRange?:float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, mirrors each image half of the time. By default it flips both ways, so upright photos need `mode: 'horizontal'`.
 *
 * Options: `mode = 'horizontal_and_vertical'`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const mirrored = tf.layers.randomFlip({ mode: 'horizontal' })(images);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomFlip
 */
export const randomFlip: <F extends FloatDType = 'float32'>(options?: RandomFlipOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomFlip', "mode?:'horizontal'|'vertical'|'horizontal_and_vertical' seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, blurs images at random.
 *
 * Options: `factor = 1`, `kernelSize = 3`, `sigma = 1`, `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_gaussian_blur.py
 */
export const randomGaussianBlur: <F extends FloatDType = 'float32'>(options?: RandomGaussianBlurOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomGaussianBlur', "factor?:float|float[] kernelSize?:size|size[] sigma?:float|float[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, turns a random share of the images grey, keeping their three channels.
 *
 * Options: `factor = 0.5`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_grayscale.py
 */
export const randomGrayscale: <F extends FloatDType = 'float32'>(options?: RandomGrayscaleOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomGrayscale', "factor?:float|float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, turns the colours of each RGB image around the colour wheel by a random amount.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_hue.py
 */
export const randomHue: <F extends FloatDType = 'float32'>(options: RandomHueOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomHue', "factor:float|float[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, turns a random share of the images into their negatives.
 *
 * Options: `factor = 1`, `valueRange = [0, 255]`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_invert.py
 */
export const randomInvert: <F extends FloatDType = 'float32'>(options?: RandomInvertOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomInvert', "factor?:float|float[] valueRange?:float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, moves the corners of images at random, as if they were seen from another angle.
 *
 * Options: `factor = 1`, `scale = 1`, `interpolation = 'bilinear'`, `fillValue = 0`, `seed`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_perspective.py
 */
export const randomPerspective: <F extends FloatDType = 'float32'>(options?: RandomPerspectiveOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomPerspective', "factor?:float|float[] scale?:float|float[] interpolation?:'nearest'|'bilinear' fillValue?:float|float[] seed?:int dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, keeps only the top bits of each channel, so that images have fewer colours.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_posterization.py
 */
export const randomPosterization: <F extends FloatDType = 'float32'>(options: RandomPosterizationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomPosterization', "factor:int|int[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, turns each image about its centre by a random angle.
 *
 * Options: `factor` (required), `fillMode = 'reflect'`, `interpolation = 'bilinear'`, `seed`, `fillValue = 0`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomRotation
 */
export const randomRotation: <F extends FloatDType = 'float32'>(options: RandomRotationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomRotation', "factor:float|float[] fillMode?:'constant'|'nearest'|'wrap'|'reflect' interpolation?:'nearest'|'bilinear' seed?:int fillValue?:float|float[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, makes each RGB image more or less colourful by a random amount.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_saturation.py
 */
export const randomSaturation: <F extends FloatDType = 'float32'>(options: RandomSaturationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomSaturation', "factor:float|float[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, softens or sharpens each image by a random amount.
 *
 * Options: `factor` (required), `valueRange = [0, 255]`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_sharpness.py
 */
export const randomSharpness: <F extends FloatDType = 'float32'>(options: RandomSharpnessOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomSharpness', "factor:float|float[] valueRange?:float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, slants each image by a random amount.
 *
 * Options: `xFactor = 0`, `yFactor = 0`, `interpolation = 'bilinear'`, `fillMode = 'reflect'`, `fillValue = 0`, `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/random_shear.py
 */
export const randomShear: <F extends FloatDType = 'float32'>(options?: RandomShearOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomShear', "xFactor?:float|float[] yFactor?:float|float[] interpolation?:'nearest'|'bilinear' fillMode?:'constant'|'nearest'|'wrap'|'reflect' fillValue?:float|float[] dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, shifts each image up or down and sideways by random amounts.
 *
 * Options: `heightFactor` (required), `widthFactor` (required), `fillMode = 'reflect'`, `interpolation = 'bilinear'`, `seed`, `fillValue = 0`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomTranslation
 */
export const randomTranslation: <F extends FloatDType = 'float32'>(options: RandomTranslationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomTranslation', "heightFactor:float|float[] widthFactor:float|float[] fillMode?:'constant'|'nearest'|'wrap'|'reflect' interpolation?:'nearest'|'bilinear' seed?:int fillValue?:float|float[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, zooms each image in or out by a random amount, keeping its size.
 *
 * Options: `heightFactor` (required), `widthFactor`, `fillMode = 'reflect'`, `interpolation = 'bilinear'`, `seed`, `fillValue = 0`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RandomZoom
 */
export const randomZoom: <F extends FloatDType = 'float32'>(options: RandomZoomOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.randomZoom', "heightFactor:float|float[] widthFactor?:float|float[] fillMode?:'constant'|'nearest'|'wrap'|'reflect' interpolation?:'nearest'|'bilinear' seed?:int fillValue?:float|float[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * Replaces negative values with 0. Its options add a ceiling, a leak or another threshold.
 *
 * Options: `maxValue`, `negativeSlope = 0`, `threshold = 0`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ReLU
 */
export const relu: <F extends FloatDType = 'float32'>(options?: ReluOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.relu', "maxValue?:float negativeSlope?:float threshold?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Copies each example's vector `n` times, making a sequence of `[batch, n, features]`.
 *
 * Options: `n` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/RepeatVector
 */
export const repeatVector: <F extends FloatDType = 'float32'>(options: RepeatVectorOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.repeatVector', "n:size trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Maps each value to `x * scale + offset`, such as pixels from 0 to 255 into 0 to 1.
 *
 * Options: `scale` (required), `offset = 0`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @example
 * const pixels = tf.layers.rescaling({ scale: 1 / 255 })(images);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Rescaling
 */
export const rescaling: <F extends FloatDType = 'float32'>(options: RescalingOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.rescaling', "scale:float|float[] offset?:float|float[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Gives each example's values the shape `targetShape`, keeping the batch axis.
 *
 * Options: `targetShape` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Reshape
 */
export const reshape: <F extends FloatDType = 'float32'>(options: ReshapeOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.reshape', "targetShape:size[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Scales images to `height` by `width` pixels.
 *
 * Options: `height` (required), `width` (required), `interpolation = 'bilinear'`, `cropToAspectRatio = false`, `padToAspectRatio = false`, `fillMode = 'constant'`, `fillValue = 0`, `antialias = false`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Resizing
 */
export const resizing: <F extends FloatDType = 'float32'>(options: ResizingOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.resizing', "height:size width:size interpolation?:'nearest'|'bilinear'|'bicubic'|'lanczos3'|'lanczos5' cropToAspectRatio?:bool padToAspectRatio?:bool fillMode?:'constant'|'nearest'|'wrap'|'reflect' fillValue?:float|float[] antialias?:bool dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * An embedding that, called with `{ reverse: true }`, also turns vectors back into a score for each id, as the head of a language model does.
 *
 * Options: `inputDim` (required), `outputDim` (required), `tieWeights = true`, `embeddingsInitializer = 'random_uniform'`, `embeddingsRegularizer`, `embeddingsConstraint`, `maskZero = false`, `reverseDtype`, `logitSoftCap`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/core/reversible_embedding.py
 */
export const reversibleEmbedding: <F extends FloatDType = 'float32'>(options: ReversibleEmbeddingOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand | GraphSparseTensor<D>, options?: ReversibleEmbeddingCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.reversibleEmbedding', "inputDim:size outputDim:size tieWeights?:bool embeddingsInitializer?:initializer embeddingsRegularizer?:regularizer embeddingsConstraint?:constraint maskZero?:bool reverseDtype?:dtype logitSoftCap?:float trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:bare*|S reverse?:bool training?:bool", 'Float');
/**
 * Turns `[batch, samples, channels]` signals into the spectra of their frames, by convolutions that start as a Fourier transform and can be trained.
 *
 * Options: `mode = 'log'`, `frameLength = 256`, `frameStep`, `fftLength`, `window = 'hann'`, `periodic = false`, `scaling = 'density'`, `padding = 'valid'`, `expandDims = false`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/stft_spectrogram.py
 */
export const stftSpectrogram: <F extends FloatDType = 'float32'>(options?: StftSpectrogramOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.stftSpectrogram', "mode?:'log'|'magnitude'|'psd'|'real'|'imag'|'angle'|'stft' frameLength?:size frameStep?:size fftLength?:size window?:'hann'|'hamming' periodic?:bool scaling?:'density'|'spectrum'|null padding?:'valid'|'same' expandDims?:bool dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * A cheaper `conv1d`, which filters each channel by itself and then mixes the channels.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = 1`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = 1`, `depthMultiplier = 1`, `activation = null`, `useBias = true`, `depthwiseInitializer = 'glorot_uniform'`, `pointwiseInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `depthwiseRegularizer`, `pointwiseRegularizer`, `biasRegularizer`, `activityRegularizer`, `depthwiseConstraint`, `pointwiseConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SeparableConv1D
 */
export const separableConv1d: <F extends FloatDType = 'float32'>(options: SeparableConv1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.separableConv1d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same'|'causal' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] depthMultiplier?:size activation?:activation|null useBias?:bool depthwiseInitializer?:initializer pointwiseInitializer?:initializer biasInitializer?:initializer depthwiseRegularizer?:regularizer pointwiseRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer depthwiseConstraint?:constraint pointwiseConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { separableConv1d as separableConvolution1d };
/**
 * A cheaper `conv2d`, which filters each channel by itself and then mixes the channels.
 *
 * Options: `filters` (required), `kernelSize` (required), `strides = [1, 1]`, `padding = 'valid'`, `dataFormat = 'channels_last'`, `dilationRate = [1, 1]`, `depthMultiplier = 1`, `activation = null`, `useBias = true`, `depthwiseInitializer = 'glorot_uniform'`, `pointwiseInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `depthwiseRegularizer`, `pointwiseRegularizer`, `biasRegularizer`, `activityRegularizer`, `depthwiseConstraint`, `pointwiseConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SeparableConv2D
 */
export const separableConv2d: <F extends FloatDType = 'float32'>(options: SeparableConv2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.separableConv2d', "filters:size kernelSize:size|size[] strides?:size|size[] padding?:'valid'|'same' dataFormat?:'channels_last'|'channels_first' dilationRate?:size|size[] depthMultiplier?:size activation?:activation|null useBias?:bool depthwiseInitializer?:initializer pointwiseInitializer?:initializer biasInitializer?:initializer depthwiseRegularizer?:regularizer pointwiseRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer depthwiseConstraint?:constraint pointwiseConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
export { separableConv2d as separableConvolution2d };
/**
 * Reads `[batch, steps, features]` sequences one step at a time, feeding each output into the next step. With no gates, it soon forgets.
 *
 * Options: `units` (required), `activation = 'tanh'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `returnSequences = false`, `returnState = false`, `goBackwards = false`, `stateful = false`, `unroll = false`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SimpleRNN
 */
export const simpleRnn: <const ReturnStateArg extends boolean = false, F extends FloatDType = 'float32'>(options: SimpleRnnOptions<ReturnStateArg, F>) => (<D extends DType = 'float32'>(sequences: Operand<D>, options?: SimpleRnnCallOptions) => Recurrent<NoInfer<F>, ReturnStateArg, Repeated<GraphTensor<NoInfer<F>>, 1>>) & LayerHandle = defineLayer('layers.simpleRnn', "units:size activation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float returnSequences?:bool returnState?:bool goBackwards?:bool stateful?:bool unroll?:bool seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "sequences:T initialState?:any*|any*[] mask?:bool* training?:bool", 'Recurrent1');
/**
 * One step of `tf.layers.simpleRnn`. It takes a step and the states, and gives the output and the new states.
 *
 * Options: `units` (required), `activation = 'tanh'`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `recurrentInitializer = 'orthogonal'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `recurrentRegularizer`, `biasRegularizer`, `kernelConstraint`, `recurrentConstraint`, `biasConstraint`, `dropout = 0`, `recurrentDropout = 0`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SimpleRNNCell
 */
export const simpleRnnCell: <F extends FloatDType = 'float32'>(options: SimpleRnnCellOptions<F>) => (<D extends DType = 'float32'>(sequence: Operand<D>, states: readonly Operand[], options?: LayerCallOptions) => Cell<NoInfer<F>, Repeated<GraphTensor<NoInfer<F>>, 1>>) & LayerHandle = defineLayer('layers.simpleRnnCell', "units:size activation?:activation|null useBias?:bool kernelInitializer?:initializer recurrentInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer recurrentRegularizer?:regularizer biasRegularizer?:regularizer kernelConstraint?:constraint recurrentConstraint?:constraint biasConstraint?:constraint dropout?:float recurrentDropout?:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "sequence:T states:any*[] training?:bool", 'Cell1');
/**
 * Turns scores into probabilities that sum to 1 along `axis`. Places that a mask leaves out get 0.
 *
 * Options: `axis = -1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Softmax
 */
export const softmax: <F extends FloatDType = 'float32'>(options?: SoftmaxOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: SoftmaxCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.softmax', "axis?:int|int[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T mask?:bool* training?:bool", 'Float');
/**
 * In training, inverts the pixels that are brighter than a threshold, like overexposed film.
 *
 * Options: `additionFactor = 0`, `thresholdFactor = 0`, `valueRange = [0, 255]`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/preprocessing/image_preprocessing/solarization.py
 */
export const solarization: <F extends FloatDType = 'float32'>(options?: SolarizationOptions<F>) => (<D extends DType = 'float32'>(data: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.solarization', "additionFactor?:float|float[] thresholdFactor?:float|float[] valueRange?:float[] seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "data:T training?:bool", 'Float');
/**
 * In training, zeroes whole channels of a sequence at random, since neighbouring steps would give away single values.
 *
 * Options: `rate` (required), `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SpatialDropout1D
 */
export const spatialDropout1d: <F extends FloatDType = 'float32'>(options: SpatialDropout1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.spatialDropout1d', "rate:float seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * In training, zeroes whole channels of an image at random, since neighbouring pixels would give away single values.
 *
 * Options: `rate` (required), `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SpatialDropout2D
 */
export const spatialDropout2d: <F extends FloatDType = 'float32'>(options: SpatialDropout2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.spatialDropout2d', "rate:float dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * In training, zeroes whole channels of a volume at random, since neighbouring voxels would give away single values.
 *
 * Options: `rate` (required), `dataFormat = 'channels_last'`, `seed`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SpatialDropout3D
 */
export const spatialDropout3d: <F extends FloatDType = 'float32'>(options: SpatialDropout3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.spatialDropout3d', "rate:float dataFormat?:'channels_last'|'channels_first' seed?:int trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Wraps a layer, and in training divides its kernel by its largest singular value, which steadies a GAN's discriminator.
 *
 * Options: `layer` (required), `powerIterations = 1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/SpectralNormalization
 */
export const spectralNormalization: <F extends FloatDType = 'float32'>(options: SpectralNormalizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.spectralNormalization', "layer:layer powerIterations?:size trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Makes one cell of several, each feeding the next within a step, for `tf.layers.rnn`.
 *
 * Options: `cells` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/StackedRNNCells
 */
export const stackedRnnCells: <F extends FloatDType = 'float32'>(options: StackedRnnCellsOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, states: StateList, options?: LayerCallOptions) => Cell<NoInfer<F>, GraphTensor<NoInfer<F>>[][]>) & LayerHandle = defineLayer('layers.stackedRnnCells', "cells:layer[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T states:states training?:bool", 'StackedCells');
/**
 * Maps whole strings, such as categories, to integer ids or to one-hot vectors. Give it a `vocabulary`, or `adapt: true` to learn one.
 *
 * Options: `maxTokens`, `numOovIndices = 1`, `maskToken`, `oovToken = '[UNK]'`, `vocabulary`, `idfWeights`, `invert = false`, `outputMode = 'int'`, `padToMaxTokens = false`, `sparse = false`, `salt`, `trainable = true`, `adapt = false`, `inputShape`, `name`.
 * @example
 * tf.layers.stringLookup({ vocabulary: ['red', 'green'] })(['green', 'blue']); // [2, 0]
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/StringLookup
 */
export const stringLookup: <const InvertArg extends boolean = false, const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', const SparseArg extends boolean = false>(options: StringLookupOptions<InvertArg, OutputModeArg, SparseArg> & AdaptOr<'vocabulary'>) => (<D extends DType = 'float32'>(inputs: Operand<D> | GraphSparseTensor<D>, options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg, InvertArg, 'string'>) & LookupHandle<string> = defineLayer('layers.stringLookup', "maxTokens?:size numOovIndices?:size maskToken?:string oovToken?:string vocabulary?:string[] idfWeights?:float[] invert?:bool outputMode?:'int'|'one_hot'|'multi_hot'|'count'|'tf_idf' padToMaxTokens?:bool sparse?:bool salt?:int|int[] trainable?:bool adapt?:bool inputShape?:sizes", "inputs:T|S training?:bool", 'Encoded');
/**
 * The first of a list of two tensors minus the second.
 *
 * Options: `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/Subtract
 */
export const subtract: <F extends FloatDType = 'float32'>(options?: SubtractOptions<F>) => (<D extends DType = 'float32'>(inputs: readonly Operand<D>[], options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.subtract', "trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T[] training?:bool", 'Same');
/**
 * A dense layer that rounds its weights to -1, 0 or 1 whenever it uses them, and trains the floats behind them.
 *
 * Options: `units` (required), `threshold`, `activation = null`, `useBias = true`, `kernelInitializer = 'glorot_uniform'`, `biasInitializer = 'zeros'`, `kernelRegularizer`, `biasRegularizer`, `activityRegularizer`, `kernelConstraint`, `biasConstraint`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/layers/core/ternary_dense.py
 */
export const ternaryDense: <F extends FloatDType = 'float32'>(options: TernaryDenseOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.ternaryDense', "units:size threshold?:float activation?:activation|null useBias?:bool kernelInitializer?:initializer biasInitializer?:initializer kernelRegularizer?:regularizer biasRegularizer?:regularizer activityRegularizer?:regularizer kernelConstraint?:constraint biasConstraint?:constraint trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Cleans texts, cuts them into tokens, and gives their ids or counts. Give it a `vocabulary`, or `adapt: true` to learn one.
 *
 * Options: `maxTokens`, `standardize = 'lower_and_strip_punctuation'`, `split = 'whitespace'`, `ngrams`, `outputMode = 'int'`, `outputSequenceLength`, `padToMaxTokens = false`, `vocabulary`, `idfWeights`, `sparse = false`, `trainable = true`, `unicode`, `adapt = false`, `inputShape`, `name`.
 * @example
 * const tokenizer = tf.layers.textVectorization({ adapt: true, maxTokens: 10_000, outputSequenceLength: 100 });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/TextVectorization
 */
export const textVectorization: <const OutputModeArg extends 'int' | 'one_hot' | 'multi_hot' | 'count' | 'tf_idf' = 'int', const SparseArg extends boolean = false>(options: TextVectorizationOptions<OutputModeArg, SparseArg> & AdaptOr<'vocabulary'>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => Encoded<OutputModeArg, SparseArg>) & LookupHandle<string> = defineLayer('layers.textVectorization', "maxTokens?:size standardize?:'lower_and_strip_punctuation'|'lower'|'strip_punctuation'|function|null split?:'whitespace'|'character'|null ngrams?:int|int[] outputMode?:'int'|'one_hot'|'multi_hot'|'count'|'tf_idf' outputSequenceLength?:size padToMaxTokens?:bool vocabulary?:string[] idfWeights?:float[] sparse?:bool trainable?:bool unicode?:bool adapt?:bool inputShape?:sizes", "inputs:T training?:bool", 'Encoded');
/**
 * Applies one layer, with the same weights, to each step along axis 1, such as each frame of a video.
 *
 * Options: `layer` (required), `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/TimeDistributed
 */
export const timeDistributed: <F extends FloatDType = 'float32'>(options: TimeDistributedOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: TimeDistributedCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.timeDistributed', "layer:layer trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T mask?:bool* training?:bool", 'Float');
/**
 * Scales each vector along `axis` to length 1.
 *
 * Options: `axis = -1`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/UnitNormalization
 */
export const unitNormalization: <F extends FloatDType = 'float32'>(options?: UnitNormalizationOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.unitNormalization', "axis?:int|int[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Lengthens a sequence by repeating each step `size` times.
 *
 * Options: `size = 2`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/UpSampling1D
 */
export const upSampling1d: <F extends FloatDType = 'float32'>(options?: UpSampling1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.upSampling1d', "size?:size|size[] trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Enlarges images by whole factors, repeating or interpolating their pixels.
 *
 * Options: `size = [2, 2]`, `dataFormat = 'channels_last'`, `interpolation = 'nearest'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/UpSampling2D
 */
export const upSampling2d: <F extends FloatDType = 'float32'>(options?: UpSampling2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<NoInfer<F>>) & LayerHandle = defineLayer('layers.upSampling2d', "size?:size|size[] dataFormat?:'channels_last'|'channels_first' interpolation?:'nearest'|'bilinear'|'bicubic'|'lanczos3'|'lanczos5' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Float');
/**
 * Enlarges volumes by whole factors, repeating their voxels.
 *
 * Options: `size = [2, 2, 2]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/UpSampling3D
 */
export const upSampling3d: <F extends FloatDType = 'float32'>(options?: UpSampling3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.upSampling3d', "size?:size|size[] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Adds steps of zeros before and after each sequence.
 *
 * Options: `padding = 1`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ZeroPadding1D
 */
export const zeroPadding1d: <F extends FloatDType = 'float32'>(options?: ZeroPadding1dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.zeroPadding1d', "padding?:size|size[]|size[][] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Adds a border of zeros around each image.
 *
 * Options: `padding = [1, 1]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ZeroPadding2D
 */
export const zeroPadding2d: <F extends FloatDType = 'float32'>(options?: ZeroPadding2dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.zeroPadding2d', "padding?:size|size[]|size[][] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');
/**
 * Adds slices of zeros on the six faces of each volume.
 *
 * Options: `padding = [[1, 1], [1, 1], [1, 1]]`, `dataFormat = 'channels_last'`, `trainable = true`, `dtype = 'float32'`, `inputShape`, `name`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers/ZeroPadding3D
 */
export const zeroPadding3d: <F extends FloatDType = 'float32'>(options?: ZeroPadding3dOptions<F>) => (<D extends DType = 'float32'>(inputs: Operand<D>, options?: LayerCallOptions) => GraphTensor<Same<NoInfer<D>, F>>) & LayerHandle = defineLayer('layers.zeroPadding3d', "padding?:size|size[]|size[][] dataFormat?:'channels_last'|'channels_first' trainable?:bool dtype?:dtype inputShape?:sizes", "inputs:T training?:bool", 'Same');

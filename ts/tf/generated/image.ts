// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphTensor, IntDType, NamedOptions, Operand, Shape } from '../types.js';
import type { ImageAdjustGammaOptions, ImageAdjustJpegQualityOptions, ImageCombinedNonMaxSuppressionOptions, ImageConvertImageDtypeOptions, ImageCropAndResizeOptions, ImageDecodeAndCropJpegOptions, ImageDecodeBmpOptions, ImageDecodeImageOptions, ImageDecodeJpegOptions, ImageDecodeJxlOptions, ImageDecodePngOptions, ImageDecodeWebpOptions, ImageEncodeJpegOptions, ImageEncodePngOptions, ImageExtractGlimpseOptions, ImageExtractJpegShapeOptions, ImageGenerateBoundingBoxProposalsOptions, ImageNonMaxSuppressionOptions, ImageNonMaxSuppressionOverlapsOptions, ImageNonMaxSuppressionPaddedOptions, ImageNonMaxSuppressionWithScoresOptions, ImageRandomBrightnessOptions, ImageRandomContrastOptions, ImageRandomCropOptions, ImageRandomFlipLeftRightOptions, ImageRandomFlipUpDownOptions, ImageRandomHueOptions, ImageRandomJpegQualityOptions, ImageRandomSaturationOptions, ImageResizeOptions, ImageResizeWithPadOptions, ImageRot90Options, ImageSampleDistortedBoundingBoxOptions, ImageSsimMultiscaleOptions, ImageSsimOptions, ImageStatelessSampleDistortedBoundingBoxOptions } from './options.js';

/**
 * Adds `delta` to every pixel, on a scale where white is 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_brightness
 */
export const adjustBrightness: <D extends DType = 'float32'>(image: Operand<D>, delta: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustBrightness', "image:T delta:float*", 'T');
/**
 * Multiplies each pixel's distance from its channel's mean by `contrastFactor`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_contrast
 */
export const adjustContrast: <D extends DType = 'float32'>(images: Operand<D>, contrastFactor: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustContrast', "images:T contrastFactor:float*", 'T');
/**
 * Maps each pixel to `gain * pixel ** gamma`, on a scale where white is 1. A gamma above 1 darkens.
 *
 * Options: `gamma = 1`, `gain = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_gamma
 */
export const adjustGamma: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageAdjustGammaOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustGamma', "image:T gamma?:float* gain?:float*", 'T');
/**
 * Turns the colours of RGB images around the colour wheel by `delta`, a fraction of a full turn.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_hue
 */
export const adjustHue: <D extends DType = 'float32'>(image: Operand<D>, delta: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustHue', "image:T delta:float*", 'T');
/**
 * Gives an image the artefacts of a JPEG of a quality from 0 to 100, by encoding and decoding it.
 *
 * Options: `dctMethod`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_jpeg_quality
 */
export const adjustJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, jpegQuality: Operand<IntDType>, options?: ImageAdjustJpegQualityOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustJpegQuality', "image:T jpegQuality:int* dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'T');
/**
 * Makes RGB images more or less colourful, by a factor of which 0 gives grey and 1 no change.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_saturation
 */
export const adjustSaturation: <D extends DType = 'float32'>(image: Operand<D>, saturationFactor: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustSaturation', "image:T saturationFactor:float*", 'T');
/**
 * Keeps the middle of an image: `centralFraction` of its height and of its width.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/central_crop
 */
export const centralCrop: <D extends DType = 'float32'>(image: Operand<D>, centralFraction: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.centralCrop', "image:T centralFraction:float*", 'T');
/**
 * Drops overlapping boxes class by class for a whole batch, and gives each image's best detections, padded to one length.
 *
 * Options: `iouThreshold = 0.5`, `scoreThreshold = -Infinity`, `padPerClass = false`, `clipBoxes = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/combined_non_max_suppression
 */
export const combinedNonMaxSuppression: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSizePerClass: Operand<IntDType>, maxTotalSize: Operand<IntDType>, options?: ImageCombinedNonMaxSuppressionOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'int32'>] & { boxes: GraphTensor<'float32'>; scores: GraphTensor<'float32'>; classes: GraphTensor<'float32'>; validDetections: GraphTensor<'int32'> } = defineFunction('tf.image.combinedNonMaxSuppression', "boxes:T scores:T maxOutputSizePerClass:int* maxTotalSize:int* iouThreshold?:float* scoreThreshold?:float* padPerClass?:bool clipBoxes?:bool", '{boxes:float32,scores:float32,classes:float32,validDetections:int32}');
/**
 * Converts pixels to another dtype and to its range, such as 0 to 255 for `uint8` and 0 to 1 for floats.
 *
 * Options: `saturate = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/convert_image_dtype
 */
export const convertImageDtype: <D extends DType = 'float32', const DtypeArg extends DType = DType>(image: Operand<D>, dtype: DtypeArg, options?: ImageConvertImageDtypeOptions) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.convertImageDtype', "image:T dtype:dtype saturate?:bool", '@dtype');
/**
 * Cuts boxes, given as `[y1, x1, y2, x2]` from 0 to 1, out of a batch of images, and scales each to `cropSize`.
 *
 * Options: `method = 'bilinear'`, `extrapolationValue = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/crop_and_resize
 */
export const cropAndResize: <D extends DType = 'float32'>(image: Operand<D>, boxes: Operand<FloatDType>, boxIndices: Operand<IntDType>, cropSize: Shape, options?: ImageCropAndResizeOptions) => GraphTensor<'float32'> = defineFunction('tf.image.cropAndResize', "image:T boxes:float* boxIndices:int* cropSize:shape method?:'bilinear'|'nearest' extrapolationValue?:float", 'float32');
/**
 * Cuts out a rectangle, given in pixels by its top left corner and its size.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/crop_to_bounding_box
 */
export const cropToBoundingBox: <D extends DType = 'float32'>(image: Operand<D>, offsetHeight: Operand<IntDType>, offsetWidth: Operand<IntDType>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.cropToBoundingBox', "image:T offsetHeight:int* offsetWidth:int* targetHeight:int* targetWidth:int*", 'T');
/**
 * Decodes only the `[y, x, height, width]` window of a JPEG file, which is faster than cropping afterwards.
 *
 * Options: `channels = 0`, `ratio = 1`, `fancyUpscaling = true`, `tryRecoverTruncated = false`, `acceptableFraction = 1`, `dctMethod`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_and_crop_jpeg
 */
export const decodeAndCropJpeg: (contents: Operand<'string'>, cropWindow: Shape, options?: ImageDecodeAndCropJpegOptions) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeAndCropJpeg', "contents:string* cropWindow:shape channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'uint8');
/**
 * Turns the bytes of a BMP file into `[height, width, channels]` pixels.
 *
 * Options: `channels = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_bmp
 */
export const decodeBmp: (contents: Operand<'string'>, options?: ImageDecodeBmpOptions) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeBmp', "contents:string* channels?:size", 'uint8');
/**
 * Turns the bytes of a GIF file into `[frames, height, width, 3]` pixels.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_gif
 */
export const decodeGif: (contents: Operand<'string'>, options?: NamedOptions) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeGif', "contents:string*", 'uint8');
/**
 * Turns the bytes of an image file into pixels, telling its format, such as JPEG, PNG, GIF or BMP, from the bytes. With `expandAnimations: false` the result always has three axes.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`, `expandAnimations = true`.
 * @example
 * const pixels = tf.image.decodeImage(bytes, { channels: 3, expandAnimations: false });
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_image
 */
export const decodeImage: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: ImageDecodeImageOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeImage', "contents:string* channels?:size dtype?:dtype expandAnimations?:bool", '@dtype');
/**
 * Turns the bytes of a JPEG file into `[height, width, channels]` pixels.
 *
 * Options: `channels = 0`, `ratio = 1`, `fancyUpscaling = true`, `tryRecoverTruncated = false`, `acceptableFraction = 1`, `dctMethod`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_jpeg
 */
export const decodeJpeg: (contents: Operand<'string'>, options?: ImageDecodeJpegOptions) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeJpeg', "contents:string* channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'uint8');
/**
 * Turns the bytes of a JPEG XL file into `[height, width, channels]` pixels.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_jxl
 */
export const decodeJxl: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: ImageDecodeJxlOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeJxl', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Turns the bytes of a PNG file into `[height, width, channels]` pixels.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_png
 */
export const decodePng: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: ImageDecodePngOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodePng', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Turns the bytes of a WebP file into `[frames, height, width, channels]` pixels.
 *
 * Options: `channels = 0`, `dtype = 'uint8'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/decode_webp
 */
export const decodeWebp: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: ImageDecodeWebpOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeWebp', "contents:string* channels?:size dtype?:dtype", '@dtype');
/**
 * Outlines boxes, given as `[y1, x1, y2, x2]` from 0 to 1, on a batch of float images, taking `colors` in turn.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/draw_bounding_boxes
 */
export const drawBoundingBoxes: <D extends DType = 'float32'>(images: Operand<D>, boxes: Operand<FloatDType>, colors: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.drawBoundingBoxes', "images:T boxes:float* colors:float*", 'T');
/**
 * Compresses `[height, width, channels]` pixels of `uint8` into the bytes of a JPEG file.
 *
 * Options: `format`, `quality = 95`, `progressive = false`, `optimizeSize = false`, `chromaDownsampling = true`, `densityUnit = 'in'`, `xDensity = 300`, `yDensity = 300`, `xmpMetadata = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/encode_jpeg
 */
export const encodeJpeg: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageEncodeJpegOptions) => GraphTensor<'string'> = defineFunction('tf.image.encodeJpeg', "image:T format?:'grayscale'|'rgb' quality?:size progressive?:bool optimizeSize?:bool chromaDownsampling?:bool densityUnit?:'in'|'cm' xDensity?:size yDensity?:size xmpMetadata?:string", 'string');
/**
 * Compresses `[height, width, channels]` pixels into the bytes of a PNG file, losing nothing.
 *
 * Options: `compression = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/encode_png
 */
export const encodePng: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageEncodePngOptions) => GraphTensor<'string'> = defineFunction('tf.image.encodePng', "image:T compression?:size", 'string');
/**
 * Cuts a window of `size` out of each image in a batch, each at its own offset.
 *
 * Options: `centered = true`, `normalized = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/extract_glimpse
 */
export const extractGlimpse: <D extends DType = 'float32'>(input: Operand<D>, size: Shape, offsets: Operand<FloatDType>, options?: ImageExtractGlimpseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.extractGlimpse', "input:T size:shape offsets:float* centered?:bool normalized?:bool", 'T');
/**
 * Reads `[height, width, channels]` from the header of a JPEG file, without decoding its pixels.
 *
 * Options: `outputType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/extract_jpeg_shape
 */
export const extractJpegShape: <const OutputTypeArg extends DType = 'int32'>(contents: Operand<'string'>, options?: ImageExtractJpegShapeOptions<OutputTypeArg>) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.image.extractJpegShape', "contents:string* outputType?:dtype", '@output_type');
/**
 * Slides a window over a batch of images, and lays what it covers at each stop along the last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/extract_patches
 */
export const extractPatches: <D extends DType = 'float32'>(images: Operand<D>, sizes: readonly number[], strides: number | readonly number[], rates: readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.extractPatches', "images:T sizes:int[] strides:int|int[] rates:int[] padding:'SAME'|'VALID'|int[][]", 'T');
/**
 * Mirrors images so that left and right change places.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/flip_left_right
 */
export const flipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.flipLeftRight', "image:T", 'T');
/**
 * Mirrors images so that top and bottom change places.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/flip_up_down
 */
export const flipUpDown: <D extends DType = 'float32'>(image: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.flipUpDown', "image:T", 'T');
/**
 * Shifts anchor boxes by predicted offsets and keeps the best that don't overlap, as the first stage of Faster R-CNN does.
 *
 * Options: `nmsThreshold = 0.7`, `preNmsTopn = 6000`, `minSize = 16`, `postNmsTopn = 300`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/generate_bounding_box_proposals
 */
export const generateBoundingBoxProposals: <D extends DType = 'float32'>(scores: Operand<D>, bboxDeltas: Operand<D>, imageInfo: Operand<D>, anchors: Operand<D>, options?: ImageGenerateBoundingBoxProposalsOptions) => [GraphTensor<'float32'>, GraphTensor<'float32'>] & { rois: GraphTensor<'float32'>; roiProbabilities: GraphTensor<'float32'> } = defineFunction('tf.image.generateBoundingBoxProposals', "scores:T bboxDeltas:T imageInfo:T anchors:T nmsThreshold?:float preNmsTopn?:size minSize?:size postNmsTopn?:size", '{rois:float32,roiProbabilities:float32}');
/**
 * Copies the one channel of grey images into three.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/grayscale_to_rgb
 */
export const grayscaleToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.grayscaleToRgb', "images:T", 'T');
/**
 * Turns hue, saturation and value into red, green and blue, all from 0 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/hsv_to_rgb
 */
export const hsvToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.hsvToRgb', "images:T", 'T');
/**
 * How much each pixel differs from the next one down, and from the next one to the right.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/image_gradients
 */
export const imageGradients: <D extends DType = 'float32'>(image: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { dy: GraphTensor<NoInfer<D>>; dx: GraphTensor<NoInfer<D>> } = defineFunction('tf.image.imageGradients', "image:T", '{dy:T,dx:T}');
/**
 * Whether some bytes begin as a JPEG file does.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/is_jpeg
 */
export const isJpeg: (contents: Operand<'string'>, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.image.isJpeg', "contents:string*", 'bool');
/**
 * The indices of the best-scoring boxes, skipping any that overlaps too much with one already chosen.
 *
 * Options: `iouThreshold = 0.5`, `scoreThreshold = -Infinity`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression
 */
export const nonMaxSuppression: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: ImageNonMaxSuppressionOptions) => GraphTensor<'int32'> = defineFunction('tf.image.nonMaxSuppression', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float*", 'int32');
/**
 * The indices of the best-scoring boxes, skipping any that is too close to a chosen one by your own matrix of `overlaps`.
 *
 * Options: `overlapThreshold = 0.5`, `scoreThreshold = -Infinity`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_overlaps
 */
export const nonMaxSuppressionOverlaps: <D extends DType = 'float32'>(overlaps: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: ImageNonMaxSuppressionOverlapsOptions) => GraphTensor<'int32'> = defineFunction('tf.image.nonMaxSuppressionOverlaps', "overlaps:T scores:T maxOutputSize:int* overlapThreshold?:float* scoreThreshold?:float*", 'int32');
/**
 * The indices of the best-scoring boxes that don't overlap too much, and how many of those indices are valid.
 *
 * Options: `iouThreshold = 0.5`, `scoreThreshold = -Infinity`, `sortedInput = false`, `canonicalizedCoordinates = false`, `tileSize = 512`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_padded
 */
export const nonMaxSuppressionPadded: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: ImageNonMaxSuppressionPaddedOptions) => [GraphTensor<'int32'>, GraphTensor<'int32'>] & { selectedIndices: GraphTensor<'int32'>; numValid: GraphTensor<'int32'> } = defineFunction('tf.image.nonMaxSuppressionPadded', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float* sortedInput?:bool canonicalizedCoordinates?:bool tileSize?:size", '{selectedIndices:int32,numValid:int32}');
/**
 * The indices and scores of the best boxes that don't overlap too much. With `softNmsSigma`, an overlap lowers a box's score.
 *
 * Options: `iouThreshold = 0.5`, `scoreThreshold = -Infinity`, `softNmsSigma = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_with_scores
 */
export const nonMaxSuppressionWithScores: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: ImageNonMaxSuppressionWithScoresOptions) => [GraphTensor<'int32'>, GraphTensor<NoInfer<D>>] & { selectedIndices: GraphTensor<'int32'>; selectedScores: GraphTensor<NoInfer<D>> } = defineFunction('tf.image.nonMaxSuppressionWithScores', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float* softNmsSigma?:float", '{selectedIndices:int32,selectedScores:T}');
/**
 * Places an image at an offset on a larger canvas of zeros.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/pad_to_bounding_box
 */
export const padToBoundingBox: <D extends DType = 'float32'>(image: Operand<D>, offsetHeight: Operand<IntDType>, offsetWidth: Operand<IntDType>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.padToBoundingBox', "image:T offsetHeight:int* offsetWidth:int* targetHeight:int* targetWidth:int*", 'T');
/**
 * Shifts and scales each image by itself to a mean of 0 and a variance of 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/per_image_standardization
 */
export const perImageStandardization: <D extends DType = 'float32'>(image: Operand<D>, options?: NamedOptions) => GraphTensor<'float32'> = defineFunction('tf.image.perImageStandardization', "image:T", 'float32');
/**
 * How alike two images are, in decibels, from their mean squared error against `maxVal`. Higher is closer.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/psnr
 */
export const psnr: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, maxVal: Operand<FloatDType>, options?: NamedOptions) => GraphTensor<'float32'> = defineFunction('tf.image.psnr', "a:T b:T maxVal:float*", 'float32');
/**
 * Adds one random amount, within `maxDelta` either way, to every pixel.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_brightness
 */
export const randomBrightness: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, options?: ImageRandomBrightnessOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomBrightness', "image:T maxDelta:float seed?:int", 'T');
/**
 * Scales the contrast by a random factor between `lower` and `upper`.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_contrast
 */
export const randomContrast: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, options?: ImageRandomContrastOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomContrast', "image:T lower:float upper:float seed?:int", 'T');
/**
 * Cuts a block of `size`, which has an entry for every axis, from a random place.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_crop
 */
export const randomCrop: <D extends DType = 'float32'>(value: Operand<D>, size: Shape, options?: ImageRandomCropOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomCrop', "value:T size:shape seed?:int", 'T');
/**
 * Mirrors each image sideways, half of the time.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_flip_left_right
 */
export const randomFlipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageRandomFlipLeftRightOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomFlipLeftRight', "image:T seed?:int", 'T');
/**
 * Mirrors each image top to bottom, half of the time.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_flip_up_down
 */
export const randomFlipUpDown: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageRandomFlipUpDownOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomFlipUpDown', "image:T seed?:int", 'T');
/**
 * Turns RGB colours around the colour wheel by a random fraction of a turn, within `maxDelta` either way.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_hue
 */
export const randomHue: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, options?: ImageRandomHueOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomHue', "image:T maxDelta:float seed?:int", 'T');
/**
 * Gives an image the artefacts of a JPEG whose quality is drawn between two limits.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_jpeg_quality
 */
export const randomJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, minJpegQuality: Operand<IntDType>, maxJpegQuality: Operand<IntDType>, options?: ImageRandomJpegQualityOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomJpegQuality', "image:T minJpegQuality:int* maxJpegQuality:int* seed?:int", 'T');
/**
 * Scales the colourfulness of RGB images by a random factor between `lower` and `upper`.
 *
 * Options: `seed`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/random_saturation
 */
export const randomSaturation: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, options?: ImageRandomSaturationOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomSaturation', "image:T lower:float upper:float seed?:int", 'T');
/**
 * Scales an image, or a batch of them, to `[height, width]`. Pixels keep their range of values.
 *
 * Options: `method = 'bilinear'`, `preserveAspectRatio = false`, `antialias = false`.
 * @example
 * const small = tf.image.resize(images, [64, 64], { antialias: true });
 * @see https://www.tensorflow.org/api_docs/python/tf/image/resize
 */
export const resize: <D extends DType = 'float32'>(images: Operand<D>, size: Shape, options?: ImageResizeOptions) => GraphTensor<'float32'> = defineFunction('tf.image.resize', "images:T size:shape method?:'bilinear'|'nearest'|'bicubic'|'area'|'lanczos3'|'lanczos5'|'gaussian'|'mitchellcubic' preserveAspectRatio?:bool antialias?:bool", 'float32');
/**
 * Brings images to a size without scaling, by cutting off their edges or adding a border of zeros.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/resize_with_crop_or_pad
 */
export const resizeWithCropOrPad: <D extends DType = 'float32'>(image: Operand<D>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.resizeWithCropOrPad', "image:T targetHeight:int* targetWidth:int*", 'T');
/**
 * Scales images to fit within a size without distortion, and fills the rest with zeros.
 *
 * Options: `method = 'bilinear'`, `antialias = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/resize_with_pad
 */
export const resizeWithPad: <D extends DType = 'float32'>(image: Operand<D>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: ImageResizeWithPadOptions) => GraphTensor<'float32'> = defineFunction('tf.image.resizeWithPad', "image:T targetHeight:int* targetWidth:int* method?:'bilinear'|'nearest'|'bicubic'|'area'|'lanczos3'|'lanczos5'|'gaussian'|'mitchellcubic' antialias?:bool", 'float32');
/**
 * Mixes red, green and blue into one channel of brightness.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_grayscale
 */
export const rgbToGrayscale: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToGrayscale', "images:T", 'T');
/**
 * Turns red, green and blue into hue, saturation and value, all from 0 to 1.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_hsv
 */
export const rgbToHsv: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToHsv', "images:T", 'T');
/**
 * Turns RGB from 0 to 1 into brightness and the two colour axes of NTSC television.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_yiq
 */
export const rgbToYiq: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToYiq', "images:T", 'T');
/**
 * Turns RGB from 0 to 1 into brightness and its differences from blue and from red.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_yuv
 */
export const rgbToYuv: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToYuv', "images:T", 'T');
/**
 * Turns images anticlockwise by `k` quarter turns.
 *
 * Options: `k = 1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/rot90
 */
export const rot90: <D extends DType = 'float32'>(image: Operand<D>, options?: ImageRot90Options) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rot90', "image:T k?:int*", 'T');
/**
 * Draws a random crop that covers enough of one of the given boxes, as a `begin` and a `size` for `tf.slice`.
 *
 * Options: `seed`, `minObjectCovered = 0.1`, `aspectRatioRange = [0.75, 1.33]`, `areaRange = [0.05, 1]`, `maxAttempts = 100`, `useImageIfNoBoundingBoxes = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/sample_distorted_bounding_box
 */
export const sampleDistortedBoundingBox: (imageSize: Shape, boundingBoxes: Operand<FloatDType>, options?: ImageSampleDistortedBoundingBoxOptions) => [GraphTensor<'int32'>, GraphTensor<'int32'>, GraphTensor<'float32'>] & { begin: GraphTensor<'int32'>; size: GraphTensor<'int32'>; boxes: GraphTensor<'float32'> } = defineFunction('tf.image.sampleDistortedBoundingBox', "imageSize:shape boundingBoxes:float* seed?:int minObjectCovered?:float aspectRatioRange?:float[] areaRange?:float[] maxAttempts?:int useImageIfNoBoundingBoxes?:bool", '{begin:int32,size:int32,boxes:float32}');
/**
 * The vertical and horizontal slopes of each channel by the Sobel filter, in a new last axis of size 2.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/sobel_edges
 */
export const sobelEdges: <D extends DType = 'float32'>(image: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.sobelEdges', "image:T", 'T');
/**
 * How alike two images look by local brightness, contrast and structure. Equal images give 1.
 *
 * Options: `filterSize = 11`, `filterSigma = 1.5`, `k1 = 0.01`, `k2 = 0.03`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/ssim
 */
export const ssim: <D extends DType = 'float32'>(img1: Operand<D>, img2: Operand<D>, maxVal: Operand<FloatDType>, options?: ImageSsimOptions) => GraphTensor<'float32'> = defineFunction('tf.image.ssim', "img1:T img2:T maxVal:float* filterSize?:size filterSigma?:float k1?:float k2?:float", 'float32');
/**
 * Combines `tf.image.ssim` of two images at several resolutions, each half of the one before.
 *
 * Options: `powerFactors = [0.0448, 0.2856, 0.3001, 0.2363, 0.1333]`, `filterSize = 11`, `filterSigma = 1.5`, `k1 = 0.01`, `k2 = 0.03`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/ssim_multiscale
 */
export const ssimMultiscale: <D extends DType = 'float32'>(img1: Operand<D>, img2: Operand<D>, maxVal: Operand<FloatDType>, options?: ImageSsimMultiscaleOptions) => GraphTensor<'float32'> = defineFunction('tf.image.ssimMultiscale', "img1:T img2:T maxVal:float* powerFactors?:float[] filterSize?:size filterSigma?:float k1?:float k2?:float", 'float32');
/**
 * Adds a random amount within `maxDelta` either way to every pixel, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_brightness
 */
export const statelessRandomBrightness: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomBrightness', "image:T maxDelta:float seed:int*", 'T');
/**
 * Scales the contrast by a random factor between `lower` and `upper`, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_contrast
 */
export const statelessRandomContrast: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomContrast', "image:T lower:float upper:float seed:int*", 'T');
/**
 * Cuts a block of `size` from a random place, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_crop
 */
export const statelessRandomCrop: <D extends DType = 'float32'>(value: Operand<D>, size: Shape, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomCrop', "value:T size:shape seed:int*", 'T');
/**
 * Mirrors each image sideways or leaves it, as `seed`, a pair of integers, decides.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_flip_left_right
 */
export const statelessRandomFlipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomFlipLeftRight', "image:T seed:int*", 'T');
/**
 * Mirrors each image top to bottom or leaves it, as `seed`, a pair of integers, decides.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_flip_up_down
 */
export const statelessRandomFlipUpDown: <D extends DType = 'float32'>(image: Operand<D>, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomFlipUpDown', "image:T seed:int*", 'T');
/**
 * Turns RGB colours around the colour wheel by up to `maxDelta` of a turn, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_hue
 */
export const statelessRandomHue: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomHue', "image:T maxDelta:float seed:int*", 'T');
/**
 * Gives an image the artefacts of a JPEG of a random quality, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_jpeg_quality
 */
export const statelessRandomJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, minJpegQuality: Operand<IntDType>, maxJpegQuality: Operand<IntDType>, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomJpegQuality', "image:T minJpegQuality:int* maxJpegQuality:int* seed:int*", 'T');
/**
 * Scales the colourfulness by a random factor between `lower` and `upper`, decided by `seed`, a pair of integers.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_saturation
 */
export const statelessRandomSaturation: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, seed: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomSaturation', "image:T lower:float upper:float seed:int*", 'T');
/**
 * Draws a crop that covers enough of one of the given boxes, decided by `seed`, a pair of integers.
 *
 * Options: `minObjectCovered = 0.1`, `aspectRatioRange = [0.75, 1.33]`, `areaRange = [0.05, 1]`, `maxAttempts = 100`, `useImageIfNoBoundingBoxes = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_sample_distorted_bounding_box
 */
export const statelessSampleDistortedBoundingBox: (imageSize: Shape, boundingBoxes: Operand<FloatDType>, seed: Operand<IntDType>, options?: ImageStatelessSampleDistortedBoundingBoxOptions) => [GraphTensor<'int32'>, GraphTensor<'int32'>, GraphTensor<'float32'>] & { begin: GraphTensor<'int32'>; size: GraphTensor<'int32'>; boxes: GraphTensor<'float32'> } = defineFunction('tf.image.statelessSampleDistortedBoundingBox', "imageSize:shape boundingBoxes:float* seed:int* minObjectCovered?:float aspectRatioRange?:float[] areaRange?:float[] maxAttempts?:int useImageIfNoBoundingBoxes?:bool", '{begin:int32,size:int32,boxes:float32}');
/**
 * Adds up the absolute differences between neighbouring pixels of each image. As a loss, it smooths away noise.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/total_variation
 */
export const totalVariation: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.totalVariation', "images:T", 'T');
/**
 * Swaps the height and the width of images, mirroring them along the diagonal.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/transpose
 */
export const transpose: <D extends DType = 'float32'>(image: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.transpose', "image:T", 'T');
/**
 * Turns brightness and NTSC's two colour axes back into RGB, undoing `tf.image.rgbToYiq`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/yiq_to_rgb
 */
export const yiqToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.yiqToRgb', "images:T", 'T');
/**
 * Turns brightness and two colour differences back into RGB, undoing `tf.image.rgbToYuv`.
 * @see https://www.tensorflow.org/api_docs/python/tf/image/yuv_to_rgb
 */
export const yuvToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.yuvToRgb', "images:T", 'T');

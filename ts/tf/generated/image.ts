// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphTensor, IntDType, Operand, Shape, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_brightness */
export const adjustBrightness: <D extends DType = 'float32'>(image: Operand<D>, delta: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustBrightness', "image:T delta:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_contrast */
export const adjustContrast: <D extends DType = 'float32'>(images: Operand<D>, contrastFactor: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustContrast', "images:T contrastFactor:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_gamma */
export const adjustGamma: <D extends DType = 'float32'>(image: Operand<D>, options?: { gamma?: Operand<FloatDType>; gain?: Operand<FloatDType>; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustGamma', "image:T gamma?:float* gain?:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_hue */
export const adjustHue: <D extends DType = 'float32'>(image: Operand<D>, delta: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustHue', "image:T delta:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_jpeg_quality */
export const adjustJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, jpegQuality: Operand<IntDType>, options?: { dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE'; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustJpegQuality', "image:T jpegQuality:int* dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/adjust_saturation */
export const adjustSaturation: <D extends DType = 'float32'>(image: Operand<D>, saturationFactor: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.adjustSaturation', "image:T saturationFactor:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/central_crop */
export const centralCrop: <D extends DType = 'float32'>(image: Operand<D>, centralFraction: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.centralCrop', "image:T centralFraction:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/combined_non_max_suppression */
export const combinedNonMaxSuppression: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSizePerClass: Operand<IntDType>, maxTotalSize: Operand<IntDType>, options?: { iouThreshold?: Operand<FloatDType>; scoreThreshold?: Operand<FloatDType>; padPerClass?: boolean; clipBoxes?: boolean }) => [GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'float32'>, GraphTensor<'int32'>] & { boxes: GraphTensor<'float32'>; scores: GraphTensor<'float32'>; classes: GraphTensor<'float32'>; validDetections: GraphTensor<'int32'> } = defineFunction('tf.image.combinedNonMaxSuppression', "boxes:T scores:T maxOutputSizePerClass:int* maxTotalSize:int* iouThreshold?:float* scoreThreshold?:float* padPerClass?:bool clipBoxes?:bool", '{boxes:float32,scores:float32,classes:float32,validDetections:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/convert_image_dtype */
export const convertImageDtype: <D extends DType = 'float32', const DtypeArg extends DType = DType>(image: Operand<D>, dtype: DtypeArg, options?: { saturate?: boolean; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.convertImageDtype', "image:T dtype:dtype saturate?:bool", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/crop_and_resize */
export const cropAndResize: <D extends DType = 'float32'>(image: Operand<D>, boxes: Operand<FloatDType>, boxIndices: Operand<IntDType>, cropSize: Shape, options?: { method?: 'bilinear' | 'nearest'; extrapolationValue?: number; name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.cropAndResize', "image:T boxes:float* boxIndices:int* cropSize:shape method?:'bilinear'|'nearest' extrapolationValue?:float", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/crop_to_bounding_box */
export const cropToBoundingBox: <D extends DType = 'float32'>(image: Operand<D>, offsetHeight: Operand<IntDType>, offsetWidth: Operand<IntDType>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.cropToBoundingBox', "image:T offsetHeight:int* offsetWidth:int* targetHeight:int* targetWidth:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_and_crop_jpeg */
export const decodeAndCropJpeg: (contents: Operand<'string'>, cropWindow: Shape, options?: { channels?: Size; ratio?: Size; fancyUpscaling?: boolean; tryRecoverTruncated?: boolean; acceptableFraction?: number; dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE'; name?: string }) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeAndCropJpeg', "contents:string* cropWindow:shape channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'uint8');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_bmp */
export const decodeBmp: (contents: Operand<'string'>, options?: { channels?: Size; name?: string }) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeBmp', "contents:string* channels?:size", 'uint8');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_gif */
export const decodeGif: (contents: Operand<'string'>, options?: { name?: string }) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeGif', "contents:string*", 'uint8');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_image */
export const decodeImage: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: { channels?: Size; dtype?: DtypeArg; expandAnimations?: boolean; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeImage', "contents:string* channels?:size dtype?:dtype expandAnimations?:bool", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_jpeg */
export const decodeJpeg: (contents: Operand<'string'>, options?: { channels?: Size; ratio?: Size; fancyUpscaling?: boolean; tryRecoverTruncated?: boolean; acceptableFraction?: number; dctMethod?: 'INTEGER_FAST' | 'INTEGER_ACCURATE'; name?: string }) => GraphTensor<'uint8'> = defineFunction('tf.image.decodeJpeg', "contents:string* channels?:size ratio?:size fancyUpscaling?:bool tryRecoverTruncated?:bool acceptableFraction?:float dctMethod?:'INTEGER_FAST'|'INTEGER_ACCURATE'", 'uint8');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_jxl */
export const decodeJxl: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: { channels?: Size; dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeJxl', "contents:string* channels?:size dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_png */
export const decodePng: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: { channels?: Size; dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodePng', "contents:string* channels?:size dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/decode_webp */
export const decodeWebp: <const DtypeArg extends DType = 'uint8'>(contents: Operand<'string'>, options?: { channels?: Size; dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.image.decodeWebp', "contents:string* channels?:size dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/draw_bounding_boxes */
export const drawBoundingBoxes: <D extends DType = 'float32'>(images: Operand<D>, boxes: Operand<FloatDType>, colors: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.drawBoundingBoxes', "images:T boxes:float* colors:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/encode_jpeg */
export const encodeJpeg: <D extends DType = 'float32'>(image: Operand<D>, options?: { format?: 'grayscale' | 'rgb'; quality?: Size; progressive?: boolean; optimizeSize?: boolean; chromaDownsampling?: boolean; densityUnit?: 'in' | 'cm'; xDensity?: Size; yDensity?: Size; xmpMetadata?: string; name?: string }) => GraphTensor<'string'> = defineFunction('tf.image.encodeJpeg', "image:T format?:'grayscale'|'rgb' quality?:size progressive?:bool optimizeSize?:bool chromaDownsampling?:bool densityUnit?:'in'|'cm' xDensity?:size yDensity?:size xmpMetadata?:string", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/encode_png */
export const encodePng: <D extends DType = 'float32'>(image: Operand<D>, options?: { compression?: Size; name?: string }) => GraphTensor<'string'> = defineFunction('tf.image.encodePng', "image:T compression?:size", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/extract_glimpse */
export const extractGlimpse: <D extends DType = 'float32'>(input: Operand<D>, size: Shape, offsets: Operand<FloatDType>, options?: { centered?: boolean; normalized?: boolean; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.extractGlimpse', "input:T size:shape offsets:float* centered?:bool normalized?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/extract_jpeg_shape */
export const extractJpegShape: <const OutputTypeArg extends DType = 'int32'>(contents: Operand<'string'>, options?: { outputType?: OutputTypeArg; name?: string }) => GraphTensor<NoInfer<OutputTypeArg>> = defineFunction('tf.image.extractJpegShape', "contents:string* outputType?:dtype", '@output_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/extract_patches */
export const extractPatches: <D extends DType = 'float32'>(images: Operand<D>, sizes: readonly number[], strides: number | readonly number[], rates: readonly number[], padding: 'SAME' | 'VALID' | readonly (readonly number[])[], options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.extractPatches', "images:T sizes:int[] strides:int|int[] rates:int[] padding:'SAME'|'VALID'|int[][]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/flip_left_right */
export const flipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.flipLeftRight', "image:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/flip_up_down */
export const flipUpDown: <D extends DType = 'float32'>(image: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.flipUpDown', "image:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/generate_bounding_box_proposals */
export const generateBoundingBoxProposals: <D extends DType = 'float32'>(scores: Operand<D>, bboxDeltas: Operand<D>, imageInfo: Operand<D>, anchors: Operand<D>, options?: { nmsThreshold?: number; preNmsTopn?: Size; minSize?: Size; postNmsTopn?: Size }) => [GraphTensor<'float32'>, GraphTensor<'float32'>] & { rois: GraphTensor<'float32'>; roiProbabilities: GraphTensor<'float32'> } = defineFunction('tf.image.generateBoundingBoxProposals', "scores:T bboxDeltas:T imageInfo:T anchors:T nmsThreshold?:float preNmsTopn?:size minSize?:size postNmsTopn?:size", '{rois:float32,roiProbabilities:float32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/grayscale_to_rgb */
export const grayscaleToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.grayscaleToRgb', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/hsv_to_rgb */
export const hsvToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.hsvToRgb', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/image_gradients */
export const imageGradients: <D extends DType = 'float32'>(image: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { dy: GraphTensor<NoInfer<D>>; dx: GraphTensor<NoInfer<D>> } = defineFunction('tf.image.imageGradients', "image:T", '{dy:T,dx:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/is_jpeg */
export const isJpeg: (contents: Operand<'string'>, options?: { name?: string }) => GraphTensor<'bool'> = defineFunction('tf.image.isJpeg', "contents:string*", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression */
export const nonMaxSuppression: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: { iouThreshold?: Operand<FloatDType>; scoreThreshold?: Operand<FloatDType>; name?: string }) => GraphTensor<'int32'> = defineFunction('tf.image.nonMaxSuppression', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float*", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_overlaps */
export const nonMaxSuppressionOverlaps: <D extends DType = 'float32'>(overlaps: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: { overlapThreshold?: Operand<FloatDType>; scoreThreshold?: Operand<FloatDType>; name?: string }) => GraphTensor<'int32'> = defineFunction('tf.image.nonMaxSuppressionOverlaps', "overlaps:T scores:T maxOutputSize:int* overlapThreshold?:float* scoreThreshold?:float*", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_padded */
export const nonMaxSuppressionPadded: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: { iouThreshold?: Operand<FloatDType>; scoreThreshold?: Operand<FloatDType>; sortedInput?: boolean; canonicalizedCoordinates?: boolean; tileSize?: Size }) => [GraphTensor<'int32'>, GraphTensor<'int32'>] & { selectedIndices: GraphTensor<'int32'>; numValid: GraphTensor<'int32'> } = defineFunction('tf.image.nonMaxSuppressionPadded', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float* sortedInput?:bool canonicalizedCoordinates?:bool tileSize?:size", '{selectedIndices:int32,numValid:int32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/non_max_suppression_with_scores */
export const nonMaxSuppressionWithScores: <D extends DType = 'float32'>(boxes: Operand<D>, scores: Operand<D>, maxOutputSize: Operand<IntDType>, options?: { iouThreshold?: Operand<FloatDType>; scoreThreshold?: Operand<FloatDType>; softNmsSigma?: number }) => [GraphTensor<'int32'>, GraphTensor<NoInfer<D>>] & { selectedIndices: GraphTensor<'int32'>; selectedScores: GraphTensor<NoInfer<D>> } = defineFunction('tf.image.nonMaxSuppressionWithScores', "boxes:T scores:T maxOutputSize:int* iouThreshold?:float* scoreThreshold?:float* softNmsSigma?:float", '{selectedIndices:int32,selectedScores:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/pad_to_bounding_box */
export const padToBoundingBox: <D extends DType = 'float32'>(image: Operand<D>, offsetHeight: Operand<IntDType>, offsetWidth: Operand<IntDType>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.padToBoundingBox', "image:T offsetHeight:int* offsetWidth:int* targetHeight:int* targetWidth:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/per_image_standardization */
export const perImageStandardization: <D extends DType = 'float32'>(image: Operand<D>, options?: { name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.perImageStandardization', "image:T", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/psnr */
export const psnr: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, maxVal: Operand<FloatDType>, options?: { name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.psnr', "a:T b:T maxVal:float*", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_brightness */
export const randomBrightness: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomBrightness', "image:T maxDelta:float seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_contrast */
export const randomContrast: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomContrast', "image:T lower:float upper:float seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_crop */
export const randomCrop: <D extends DType = 'float32'>(value: Operand<D>, size: Shape, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomCrop', "value:T size:shape seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_flip_left_right */
export const randomFlipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomFlipLeftRight', "image:T seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_flip_up_down */
export const randomFlipUpDown: <D extends DType = 'float32'>(image: Operand<D>, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomFlipUpDown', "image:T seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_hue */
export const randomHue: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomHue', "image:T maxDelta:float seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_jpeg_quality */
export const randomJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, minJpegQuality: Operand<IntDType>, maxJpegQuality: Operand<IntDType>, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomJpegQuality', "image:T minJpegQuality:int* maxJpegQuality:int* seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/random_saturation */
export const randomSaturation: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.randomSaturation', "image:T lower:float upper:float seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/resize */
export const resize: <D extends DType = 'float32'>(images: Operand<D>, size: Shape, options?: { method?: 'bilinear' | 'nearest' | 'bicubic' | 'area' | 'lanczos3' | 'lanczos5' | 'gaussian' | 'mitchellcubic'; preserveAspectRatio?: boolean; antialias?: boolean; name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.resize', "images:T size:shape method?:'bilinear'|'nearest'|'bicubic'|'area'|'lanczos3'|'lanczos5'|'gaussian'|'mitchellcubic' preserveAspectRatio?:bool antialias?:bool", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/resize_with_crop_or_pad */
export const resizeWithCropOrPad: <D extends DType = 'float32'>(image: Operand<D>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.resizeWithCropOrPad', "image:T targetHeight:int* targetWidth:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/resize_with_pad */
export const resizeWithPad: <D extends DType = 'float32'>(image: Operand<D>, targetHeight: Operand<IntDType>, targetWidth: Operand<IntDType>, options?: { method?: 'bilinear' | 'nearest' | 'bicubic' | 'area' | 'lanczos3' | 'lanczos5' | 'gaussian' | 'mitchellcubic'; antialias?: boolean; name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.resizeWithPad', "image:T targetHeight:int* targetWidth:int* method?:'bilinear'|'nearest'|'bicubic'|'area'|'lanczos3'|'lanczos5'|'gaussian'|'mitchellcubic' antialias?:bool", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_grayscale */
export const rgbToGrayscale: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToGrayscale', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_hsv */
export const rgbToHsv: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToHsv', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_yiq */
export const rgbToYiq: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToYiq', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/rgb_to_yuv */
export const rgbToYuv: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rgbToYuv', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/rot90 */
export const rot90: <D extends DType = 'float32'>(image: Operand<D>, options?: { k?: Operand<IntDType>; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.rot90', "image:T k?:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/sample_distorted_bounding_box */
export const sampleDistortedBoundingBox: (imageSize: Shape, boundingBoxes: Operand<FloatDType>, options?: { seed?: number; minObjectCovered?: number; aspectRatioRange?: readonly number[]; areaRange?: readonly number[]; maxAttempts?: number; useImageIfNoBoundingBoxes?: boolean }) => [GraphTensor<'int32'>, GraphTensor<'int32'>, GraphTensor<'float32'>] & { begin: GraphTensor<'int32'>; size: GraphTensor<'int32'>; boxes: GraphTensor<'float32'> } = defineFunction('tf.image.sampleDistortedBoundingBox', "imageSize:shape boundingBoxes:float* seed?:int minObjectCovered?:float aspectRatioRange?:float[] areaRange?:float[] maxAttempts?:int useImageIfNoBoundingBoxes?:bool", '{begin:int32,size:int32,boxes:float32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/sobel_edges */
export const sobelEdges: <D extends DType = 'float32'>(image: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.sobelEdges', "image:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/ssim */
export const ssim: <D extends DType = 'float32'>(img1: Operand<D>, img2: Operand<D>, maxVal: Operand<FloatDType>, options?: { filterSize?: Size; filterSigma?: number; k1?: number; k2?: number; name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.ssim', "img1:T img2:T maxVal:float* filterSize?:size filterSigma?:float k1?:float k2?:float", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/ssim_multiscale */
export const ssimMultiscale: <D extends DType = 'float32'>(img1: Operand<D>, img2: Operand<D>, maxVal: Operand<FloatDType>, options?: { powerFactors?: readonly number[]; filterSize?: Size; filterSigma?: number; k1?: number; k2?: number; name?: string }) => GraphTensor<'float32'> = defineFunction('tf.image.ssimMultiscale', "img1:T img2:T maxVal:float* powerFactors?:float[] filterSize?:size filterSigma?:float k1?:float k2?:float", 'float32');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_brightness */
export const statelessRandomBrightness: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomBrightness', "image:T maxDelta:float seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_contrast */
export const statelessRandomContrast: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomContrast', "image:T lower:float upper:float seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_crop */
export const statelessRandomCrop: <D extends DType = 'float32'>(value: Operand<D>, size: Shape, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomCrop', "value:T size:shape seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_flip_left_right */
export const statelessRandomFlipLeftRight: <D extends DType = 'float32'>(image: Operand<D>, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomFlipLeftRight', "image:T seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_flip_up_down */
export const statelessRandomFlipUpDown: <D extends DType = 'float32'>(image: Operand<D>, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomFlipUpDown', "image:T seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_hue */
export const statelessRandomHue: <D extends DType = 'float32'>(image: Operand<D>, maxDelta: number, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomHue', "image:T maxDelta:float seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_jpeg_quality */
export const statelessRandomJpegQuality: <D extends DType = 'float32'>(image: Operand<D>, minJpegQuality: Operand<IntDType>, maxJpegQuality: Operand<IntDType>, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomJpegQuality', "image:T minJpegQuality:int* maxJpegQuality:int* seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_random_saturation */
export const statelessRandomSaturation: <D extends DType = 'float32'>(image: Operand<D>, lower: number, upper: number, seed: Operand<IntDType>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.statelessRandomSaturation', "image:T lower:float upper:float seed:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/stateless_sample_distorted_bounding_box */
export const statelessSampleDistortedBoundingBox: (imageSize: Shape, boundingBoxes: Operand<FloatDType>, seed: Operand<IntDType>, options?: { minObjectCovered?: number; aspectRatioRange?: readonly number[]; areaRange?: readonly number[]; maxAttempts?: number; useImageIfNoBoundingBoxes?: boolean }) => [GraphTensor<'int32'>, GraphTensor<'int32'>, GraphTensor<'float32'>] & { begin: GraphTensor<'int32'>; size: GraphTensor<'int32'>; boxes: GraphTensor<'float32'> } = defineFunction('tf.image.statelessSampleDistortedBoundingBox', "imageSize:shape boundingBoxes:float* seed:int* minObjectCovered?:float aspectRatioRange?:float[] areaRange?:float[] maxAttempts?:int useImageIfNoBoundingBoxes?:bool", '{begin:int32,size:int32,boxes:float32}');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/total_variation */
export const totalVariation: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.totalVariation', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/transpose */
export const transpose: <D extends DType = 'float32'>(image: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.transpose', "image:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/yiq_to_rgb */
export const yiqToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.yiqToRgb', "images:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/image/yuv_to_rgb */
export const yuvToRgb: <D extends DType = 'float32'>(images: Operand<D>, options?: { name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.image.yuvToRgb', "images:T", 'T');

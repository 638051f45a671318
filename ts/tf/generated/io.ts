// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphSparseTensor, GraphTensor, NamedOptions, Operand, Repeated } from '../types.js';
import type { IoDecodeCompressedOptions, IoDecodeCsvOptions, IoDecodeRawOptions, IoDeserializeManySparseOptions, IoEncodeBase64Options } from './options.js';

export { decodeAndCropJpeg } from './image.js';
export { decodeBmp } from './image.js';
export { decodeGif } from './image.js';
export { decodeImage } from './image.js';
export { decodeJpeg } from './image.js';
export { decodeJxl } from './image.js';
export { decodePng } from './image.js';
export { decodeWebp } from './image.js';
export { encodeJpeg } from './image.js';
export { encodePng } from './image.js';
export { extractJpegShape } from './image.js';
export { isJpeg } from './image.js';
/**
 * Turns URL-safe base64, which has `-` and `_` for `+` and `/`, back into bytes.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/decode_base64
 */
export const decodeBase64: (input: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.io.decodeBase64', "input:string*", 'string');
/**
 * Unpacks each string of gzip or zlib data, as `compressionType` says.
 *
 * Options: `compressionType`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/decode_compressed
 */
export const decodeCompressed: (bytes: Operand<'string'>, options?: IoDecodeCompressedOptions) => GraphTensor<'string'> = defineFunction('tf.io.decodeCompressed', "bytes:string* compressionType?:'ZLIB'|'GZIP'", 'string');
/**
 * Parses lines of CSV into a tensor for each column. `recordDefaults` gives each column's dtype, and its value for an empty field.
 *
 * Options: `fieldDelim = ','`, `useQuoteDelim = true`, `naValue = ''`, `selectCols`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/decode_csv
 */
export const decodeCsv: <const RecordDefaultsArg extends readonly Operand[] = readonly Operand[]>(records: Operand<'string'>, recordDefaults: RecordDefaultsArg, options?: IoDecodeCsvOptions) => Repeated<GraphTensor<DType>, RecordDefaultsArg> = defineFunction('tf.io.decodeCsv', "records:string* recordDefaults:any*[] fieldDelim?:string useQuoteDelim?:bool naValue?:string selectCols?:int[]", 'any*recordDefaults');
/**
 * Turns `tf.Example` records that are written as JSON into the binary form that the parsers take.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/decode_json_example
 */
export const decodeJsonExample: (jsonExamples: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.io.decodeJsonExample', "jsonExamples:string*", 'string');
/**
 * Reads the bytes of each string as packed numbers of `outType`, along a new last axis.
 *
 * Options: `littleEndian = true`, `fixedLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/decode_raw
 */
export const decodeRaw: <const OutTypeArg extends DType = DType>(inputBytes: Operand<'string'>, outType: OutTypeArg, options?: IoDecodeRawOptions) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.io.decodeRaw', "inputBytes:string* outType:dtype littleEndian?:bool fixedLength?:int", '@out_type');
/**
 * Stacks serialized sparse tensors into one, with a new first axis for the batch.
 *
 * Options: `rank`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/deserialize_many_sparse
 */
export const deserializeManySparse: <const DtypeArg extends DType = DType>(serializedSparse: Operand<'string'>, dtype: DtypeArg, options?: IoDeserializeManySparseOptions) => GraphSparseTensor<NoInfer<DtypeArg>> = defineFunction('tf.io.deserializeManySparse', "serializedSparse:string* dtype:dtype rank?:int", 'S<@dtype>');
/**
 * Writes each string's bytes as URL-safe base64, which has `-` and `_` for `+` and `/`.
 *
 * Options: `pad = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/encode_base64
 */
export const encodeBase64: (input: Operand<'string'>, options?: IoEncodeBase64Options) => GraphTensor<'string'> = defineFunction('tf.io.encodeBase64', "input:string* pad?:bool", 'string');
/**
 * Turns the bytes from `tf.io.serializeTensor` back into a tensor, whose dtype must be `outType`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/parse_tensor
 */
export const parseTensor: <const OutTypeArg extends DType = DType>(serialized: Operand<'string'>, outType: OutTypeArg, options?: NamedOptions) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.io.parseTensor', "serialized:string* outType:dtype", '@out_type');
/**
 * Packs each entry along the first axis of a sparse tensor into a row of three strings.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_many_sparse
 */
export const serializeManySparse: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.io.serializeManySparse', "spInput:S", 'string');
/**
 * Packs a sparse tensor into three strings: its indices, its values and its shape.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_sparse
 */
export const serializeSparse: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.io.serializeSparse', "spInput:S", 'string');
/**
 * Packs a tensor, with its dtype and shape, into one string of bytes.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_tensor
 */
export const serializeTensor: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.io.serializeTensor', "tensor:T", 'string');

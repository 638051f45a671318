// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphSparseTensor, GraphTensor, Operand, Repeated } from '../types.js';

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
/** @see https://www.tensorflow.org/api_docs/python/tf/io/decode_base64 */
export const decodeBase64: (input: Operand<'string'>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.decodeBase64', "input:string*", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/decode_compressed */
export const decodeCompressed: (bytes: Operand<'string'>, options?: { compressionType?: 'ZLIB' | 'GZIP' | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.decodeCompressed', "bytes:string* compressionType?:'ZLIB'|'GZIP'", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/decode_csv */
export const decodeCsv: <const RecordDefaultsArg extends readonly Operand[] = readonly Operand[]>(records: Operand<'string'>, recordDefaults: RecordDefaultsArg, options?: { fieldDelim?: string | undefined; useQuoteDelim?: boolean | undefined; naValue?: string | undefined; selectCols?: readonly number[] | undefined }) => Repeated<GraphTensor<DType>, RecordDefaultsArg> = defineFunction('tf.io.decodeCsv', "records:string* recordDefaults:any*[] fieldDelim?:string useQuoteDelim?:bool naValue?:string selectCols?:int[]", 'any*recordDefaults');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/decode_json_example */
export const decodeJsonExample: (jsonExamples: Operand<'string'>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.decodeJsonExample', "jsonExamples:string*", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/decode_raw */
export const decodeRaw: <const OutTypeArg extends DType = DType>(inputBytes: Operand<'string'>, outType: OutTypeArg, options?: { littleEndian?: boolean | undefined; fixedLength?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.io.decodeRaw', "inputBytes:string* outType:dtype littleEndian?:bool fixedLength?:int", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/deserialize_many_sparse */
export const deserializeManySparse: <const DtypeArg extends DType = DType>(serializedSparse: Operand<'string'>, dtype: DtypeArg, options?: { rank?: number | undefined; name?: string | undefined }) => GraphSparseTensor<NoInfer<DtypeArg>> = defineFunction('tf.io.deserializeManySparse', "serializedSparse:string* dtype:dtype rank?:int", 'S<@dtype>');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/encode_base64 */
export const encodeBase64: (input: Operand<'string'>, options?: { pad?: boolean | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.encodeBase64', "input:string* pad?:bool", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/parse_tensor */
export const parseTensor: <const OutTypeArg extends DType = DType>(serialized: Operand<'string'>, outType: OutTypeArg, options?: { name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.io.parseTensor', "serialized:string* outType:dtype", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_many_sparse */
export const serializeManySparse: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.serializeManySparse', "spInput:S", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_sparse */
export const serializeSparse: <D extends DType = 'float32'>(spInput: GraphSparseTensor<D>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.serializeSparse', "spInput:S", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/io/serialize_tensor */
export const serializeTensor: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.io.serializeTensor', "tensor:T", 'string');

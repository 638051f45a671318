// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, Operand, Size } from '../types.js';

export { asString } from './core.js';
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/bytes_split */
export const bytesSplit: (input: Operand<'string'>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.bytesSplit', "input:string*", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/format */
export const format: (template: string, inputs: readonly Operand[], options?: { placeholder?: string | undefined; summarize?: number | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.format', "template:string inputs:any*[] placeholder?:string summarize?:int", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/join */
export const join: (inputs: readonly Operand<'string'>[], options?: { separator?: string | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.join', "inputs:string*[] separator?:string", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/length */
export const length: (input: Operand<'string'>, options?: { unit?: 'BYTE' | 'UTF8_CHAR' | undefined; name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.strings.length', "input:string* unit?:'BYTE'|'UTF8_CHAR'", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/lower */
export const lower: (input: Operand<'string'>, options?: { encoding?: 'utf-8' | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.lower', "input:string* encoding?:'utf-8'", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/ngrams */
export const ngrams: (data: Operand<'string'>, ngramWidth: number | readonly number[], options?: { separator?: string | undefined; padValues?: string | readonly string[] | undefined; paddingWidth?: number | undefined; preserveShortSequences?: boolean | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.ngrams', "data:string* ngramWidth:int|int[] separator?:string padValues?:string|string[] paddingWidth?:int preserveShortSequences?:bool", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/reduce_join */
export const reduceJoin: (inputs: Operand<'string'>, options?: { axis?: number | readonly number[] | undefined; keepdims?: boolean | undefined; separator?: string | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.reduceJoin', "inputs:string* axis?:int|int[] keepdims?:bool separator?:string", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/regex_full_match */
export const regexFullMatch: (input: Operand<'string'>, pattern: string, options?: { name?: string | undefined }) => GraphTensor<'bool'> = defineFunction('tf.strings.regexFullMatch', "input:string* pattern:string", 'bool');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/regex_replace */
export const regexReplace: (input: Operand<'string'>, pattern: string, rewrite: string, options?: { replaceGlobal?: boolean | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.regexReplace', "input:string* pattern:string rewrite:string replaceGlobal?:bool", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/split */
export const split: (input: Operand<'string'>, options?: { sep?: string | undefined; maxsplit?: Size | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.split', "input:string* sep?:string maxsplit?:size", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/strip */
export const strip: (input: Operand<'string'>, options?: { name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.strip', "input:string*", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/substr */
export const substr: (input: Operand<'string'>, pos: Operand<IntDType>, len: Operand<IntDType>, options?: { unit?: 'BYTE' | 'UTF8_CHAR' | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.substr', "input:string* pos:int* len:int* unit?:'BYTE'|'UTF8_CHAR'", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket */
export const toHashBucket: (input: Operand<'string'>, numBuckets: Size, options?: { name?: string | undefined }) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucket', "input:string* numBuckets:size", 'int64');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket_fast */
export const toHashBucketFast: (input: Operand<'string'>, numBuckets: Size, options?: { name?: string | undefined }) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucketFast', "input:string* numBuckets:size", 'int64');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket_strong */
export const toHashBucketStrong: (input: Operand<'string'>, numBuckets: Size, key: readonly number[], options?: { name?: string | undefined }) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucketStrong', "input:string* numBuckets:size key:int[]", 'int64');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/to_number */
export const toNumber: <const OutTypeArg extends DType = 'float32'>(input: Operand<'string'>, options?: { outType?: OutTypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.strings.toNumber', "input:string* outType?:dtype", '@out_type');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_decode */
export const unicodeDecode: (input: Operand<'string'>, inputEncoding: string, options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined; replaceControlCharacters?: boolean | undefined; name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.strings.unicodeDecode', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_decode_with_offsets */
export const unicodeDecodeWithOffsets: (input: Operand<'string'>, inputEncoding: string, options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined; replaceControlCharacters?: boolean | undefined }) => [GraphTensor<'int32'>, GraphTensor<'int64'>] & { codepoints: GraphTensor<'int32'>; offsets: GraphTensor<'int64'> } = defineFunction('tf.strings.unicodeDecodeWithOffsets', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", '{codepoints:int32,offsets:int64}');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_encode */
export const unicodeEncode: (input: Operand<IntDType>, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeEncode', "input:int* outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'strict'|'replace'|'ignore' replacementChar?:size", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_script */
export const unicodeScript: (input: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.strings.unicodeScript', "input:int*", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_split */
export const unicodeSplit: (input: Operand<'string'>, inputEncoding: string, options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeSplit', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_split_with_offsets */
export const unicodeSplitWithOffsets: (input: Operand<'string'>, inputEncoding: string, options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined }) => [GraphTensor<'string'>, GraphTensor<'int64'>] & { characters: GraphTensor<'string'>; offsets: GraphTensor<'int64'> } = defineFunction('tf.strings.unicodeSplitWithOffsets', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size", '{characters:string,offsets:int64}');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_transcode */
export const unicodeTranscode: (input: Operand<'string'>, inputEncoding: string, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: { errors?: 'strict' | 'replace' | 'ignore' | undefined; replacementChar?: Size | undefined; replaceControlCharacters?: boolean | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeTranscode', "input:string* inputEncoding:string outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/unsorted_segment_join */
export const unsortedSegmentJoin: (inputs: Operand<'string'>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: { separator?: string | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.unsortedSegmentJoin', "inputs:string* segmentIds:int* numSegments:int* separator?:string", 'string');
/** @see https://www.tensorflow.org/api_docs/python/tf/strings/upper */
export const upper: (input: Operand<'string'>, options?: { encoding?: 'utf-8' | undefined; name?: string | undefined }) => GraphTensor<'string'> = defineFunction('tf.strings.upper', "input:string* encoding?:'utf-8'", 'string');

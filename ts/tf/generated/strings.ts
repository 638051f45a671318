// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, NamedOptions, Operand, Size } from '../types.js';
import type { StringsFormatOptions, StringsJoinOptions, StringsLengthOptions, StringsLowerOptions, StringsNgramsOptions, StringsReduceJoinOptions, StringsRegexReplaceOptions, StringsSplitOptions, StringsSubstrOptions, StringsToNumberOptions, StringsUnicodeDecodeOptions, StringsUnicodeDecodeWithOffsetsOptions, StringsUnicodeEncodeOptions, StringsUnicodeSplitOptions, StringsUnicodeSplitWithOffsetsOptions, StringsUnicodeTranscodeOptions, StringsUnsortedSegmentJoinOptions, StringsUpperOptions } from './options.js';

export { asString } from './core.js';
/**
 * Takes each string apart into single bytes, along a new last axis that is padded to the longest.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/bytes_split
 */
export const bytesSplit: (input: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.strings.bytesSplit', "input:string*", 'string');
/**
 * One string in which each `{}` of `template` is replaced by a printout of the next tensor.
 *
 * Options: `placeholder = '{}'`, `summarize = 3`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/format
 */
export const format: (template: string, inputs: readonly Operand[], options?: StringsFormatOptions) => GraphTensor<'string'> = defineFunction('tf.strings.format', "template:string inputs:any*[] placeholder?:string summarize?:int", 'string');
/**
 * Joins the strings at the same place in several tensors, with `separator` between them.
 *
 * Options: `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/join
 */
export const join: (inputs: readonly Operand<'string'>[], options?: StringsJoinOptions) => GraphTensor<'string'> = defineFunction('tf.strings.join', "inputs:string*[] separator?:string", 'string');
/**
 * How long each string is. It counts bytes unless `unit` is `'UTF8_CHAR'`.
 *
 * Options: `unit = 'BYTE'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/length
 */
export const length: (input: Operand<'string'>, options?: StringsLengthOptions) => GraphTensor<'int32'> = defineFunction('tf.strings.length', "input:string* unit?:'BYTE'|'UTF8_CHAR'", 'int32');
/**
 * Lower-cases each string. Letters beyond ASCII need `encoding: 'utf-8'`.
 *
 * Options: `encoding`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/lower
 */
export const lower: (input: Operand<'string'>, options?: StringsLowerOptions) => GraphTensor<'string'> = defineFunction('tf.strings.lower', "input:string* encoding?:'utf-8'", 'string');
/**
 * Joins each run of `ngramWidth` neighbouring tokens along the last axis into one string.
 *
 * Options: `separator = ' '`, `padValues`, `paddingWidth`, `preserveShortSequences = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/ngrams
 */
export const ngrams: (data: Operand<'string'>, ngramWidth: number | readonly number[], options?: StringsNgramsOptions) => GraphTensor<'string'> = defineFunction('tf.strings.ngrams', "data:string* ngramWidth:int|int[] separator?:string padValues?:string|string[] paddingWidth?:int preserveShortSequences?:bool", 'string');
/**
 * Joins the strings along some axes into one, with `separator` between them.
 *
 * Options: `axis`, `keepdims = false`, `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/reduce_join
 */
export const reduceJoin: (inputs: Operand<'string'>, options?: StringsReduceJoinOptions) => GraphTensor<'string'> = defineFunction('tf.strings.reduceJoin', "inputs:string* axis?:int|int[] keepdims?:bool separator?:string", 'string');
/**
 * True for each string that an RE2 `pattern` matches from start to end.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/regex_full_match
 */
export const regexFullMatch: (input: Operand<'string'>, pattern: string, options?: NamedOptions) => GraphTensor<'bool'> = defineFunction('tf.strings.regexFullMatch', "input:string* pattern:string", 'bool');
/**
 * Rewrites the matches of an RE2 `pattern` in each string. In `rewrite`, `\1` is the first group.
 *
 * Options: `replaceGlobal = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/regex_replace
 */
export const regexReplace: (input: Operand<'string'>, pattern: string, rewrite: string, options?: StringsRegexReplaceOptions) => GraphTensor<'string'> = defineFunction('tf.strings.regexReplace', "input:string* pattern:string rewrite:string replaceGlobal?:bool", 'string');
/**
 * Cuts each string at `sep` or at white space, along a new last axis that is padded to the longest.
 *
 * Options: `sep`, `maxsplit = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/split
 */
export const split: (input: Operand<'string'>, options?: StringsSplitOptions) => GraphTensor<'string'> = defineFunction('tf.strings.split', "input:string* sep?:string maxsplit?:size", 'string');
/**
 * Trims white space from both ends of each string.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/strip
 */
export const strip: (input: Operand<'string'>, options?: NamedOptions) => GraphTensor<'string'> = defineFunction('tf.strings.strip', "input:string*", 'string');
/**
 * The part of each string that starts at `pos` and is at most `len` long. It counts bytes unless `unit` is `'UTF8_CHAR'`.
 *
 * Options: `unit = 'BYTE'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/substr
 */
export const substr: (input: Operand<'string'>, pos: Operand<IntDType>, len: Operand<IntDType>, options?: StringsSubstrOptions) => GraphTensor<'string'> = defineFunction('tf.strings.substr', "input:string* pos:int* len:int* unit?:'BYTE'|'UTF8_CHAR'", 'string');
/**
 * Hashes each string to an id below `numBuckets`, with TensorFlow's oldest hash. New models use `tf.strings.toHashBucketFast`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket
 */
export const toHashBucket: (input: Operand<'string'>, numBuckets: Size, options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucket', "input:string* numBuckets:size", 'int64');
/**
 * Hashes each string to an id below `numBuckets`, the same on every run and machine.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket_fast
 */
export const toHashBucketFast: (input: Operand<'string'>, numBuckets: Size, options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucketFast', "input:string* numBuckets:size", 'int64');
/**
 * Hashes each string to an id below `numBuckets` under a secret `key` of two integers, so that collisions are hard to arrange.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/to_hash_bucket_strong
 */
export const toHashBucketStrong: (input: Operand<'string'>, numBuckets: Size, key: readonly number[], options?: NamedOptions) => GraphTensor<'int64'> = defineFunction('tf.strings.toHashBucketStrong', "input:string* numBuckets:size key:int[]", 'int64');
/**
 * Reads the number that each string spells, and fails on one that spells none.
 *
 * Options: `outType = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/to_number
 */
export const toNumber: <const OutTypeArg extends DType = 'float32'>(input: Operand<'string'>, options?: StringsToNumberOptions<OutTypeArg>) => GraphTensor<NoInfer<OutTypeArg>> = defineFunction('tf.strings.toNumber', "input:string* outType?:dtype", '@out_type');
/**
 * The code points of each string, along a new last axis that is padded to the longest.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_decode
 */
export const unicodeDecode: (input: Operand<'string'>, inputEncoding: string, options?: StringsUnicodeDecodeOptions) => GraphTensor<'int32'> = defineFunction('tf.strings.unicodeDecode', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", 'int32');
/**
 * The code points of each string and the byte at which each starts, both padded to the longest.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_decode_with_offsets
 */
export const unicodeDecodeWithOffsets: (input: Operand<'string'>, inputEncoding: string, options?: StringsUnicodeDecodeWithOffsetsOptions) => [GraphTensor<'int32'>, GraphTensor<'int64'>] & { codepoints: GraphTensor<'int32'>; offsets: GraphTensor<'int64'> } = defineFunction('tf.strings.unicodeDecodeWithOffsets', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", '{codepoints:int32,offsets:int64}');
/**
 * Turns each vector of code points along the last axis into one string.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_encode
 */
export const unicodeEncode: (input: Operand<IntDType>, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: StringsUnicodeEncodeOptions) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeEncode', "input:int* outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'strict'|'replace'|'ignore' replacementChar?:size", 'string');
/**
 * Tells the writing system of each code point, such as Latin or Han, by its number in ICU.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_script
 */
export const unicodeScript: (input: Operand<IntDType>, options?: NamedOptions) => GraphTensor<'int32'> = defineFunction('tf.strings.unicodeScript', "input:int*", 'int32');
/**
 * Takes each string apart into characters, along a new last axis that is padded to the longest.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_split
 */
export const unicodeSplit: (input: Operand<'string'>, inputEncoding: string, options?: StringsUnicodeSplitOptions) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeSplit', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size", 'string');
/**
 * The characters of each string and the byte at which each starts, both padded to the longest.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_split_with_offsets
 */
export const unicodeSplitWithOffsets: (input: Operand<'string'>, inputEncoding: string, options?: StringsUnicodeSplitWithOffsetsOptions) => [GraphTensor<'string'>, GraphTensor<'int64'>] & { characters: GraphTensor<'string'>; offsets: GraphTensor<'int64'> } = defineFunction('tf.strings.unicodeSplitWithOffsets', "input:string* inputEncoding:string errors?:'strict'|'replace'|'ignore' replacementChar?:size", '{characters:string,offsets:int64}');
/**
 * Rewrites each string from one text encoding into another.
 *
 * Options: `errors = 'replace'`, `replacementChar = 65533`, `replaceControlCharacters = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unicode_transcode
 */
export const unicodeTranscode: (input: Operand<'string'>, inputEncoding: string, outputEncoding: 'UTF-8' | 'UTF-16-BE' | 'UTF-32-BE', options?: StringsUnicodeTranscodeOptions) => GraphTensor<'string'> = defineFunction('tf.strings.unicodeTranscode', "input:string* inputEncoding:string outputEncoding:'UTF-8'|'UTF-16-BE'|'UTF-32-BE' errors?:'strict'|'replace'|'ignore' replacementChar?:size replaceControlCharacters?:bool", 'string');
/**
 * Joins the strings in each of `numSegments` groups, whose ids may come in any order.
 *
 * Options: `separator = ''`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/unsorted_segment_join
 */
export const unsortedSegmentJoin: (inputs: Operand<'string'>, segmentIds: Operand<IntDType>, numSegments: Operand<IntDType>, options?: StringsUnsortedSegmentJoinOptions) => GraphTensor<'string'> = defineFunction('tf.strings.unsortedSegmentJoin', "inputs:string* segmentIds:int* numSegments:int* separator?:string", 'string');
/**
 * Upper-cases each string. Letters beyond ASCII need `encoding: 'utf-8'`.
 *
 * Options: `encoding`.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings/upper
 */
export const upper: (input: Operand<'string'>, options?: StringsUpperOptions) => GraphTensor<'string'> = defineFunction('tf.strings.upper', "input:string* encoding?:'utf-8'", 'string');

// Lookup tables. Their contents are data in the graph, so they travel with a model directory and with an export.
import { readFileSync } from 'node:fs';
import { InputError } from '../common/errors.js';
import { checkOptions, invalid, is } from '../common/options.js';
import { show } from '../common/text.js';
import { emit, GraphSparseTensor, GraphTensor, type Operand } from '../graph/nodes.js';
import { encoded, encodeEntries } from '../graph/tracing/encode.js';
import { at, located, userSite } from '../graph/tracing/site.js';
import { currentTrace, type Trace } from '../graph/tracing/trace.js';
import { type DTypeOf, isTensorData, type Scalar, type TensorLike, toTensor } from '../tensor/convert.js';
import { type DType, dtypeOfArray, dtypes, type IntDType, isInt } from '../tensor/dtypes.js';
import type { Tensor } from '../tensor/tensor.js';

type KeyDType = 'string' | IntDType;
type KeyOf<K> = DTypeOf<K> extends 'string' ? 'string' : IntDType;

/** A fixed map from strings or integers to values. It can be made outside a trace, and used in several. */
export class LookupTable<K extends KeyDType = KeyDType, V extends DType = DType> {
  /** The number of keys, plus that of the buckets for other keys. */
  readonly size: number;
  readonly #contents: object;
  readonly #nodes = new WeakMap<Trace, number>();

  /** @internal */
  constructor(contents: { keys: Tensor; values?: Tensor; defaultValue: Tensor; buckets?: number }) {
    this.#contents = contents;
    this.size = (contents.keys.shape[0] as number) + (contents.buckets ?? 0);
  }

  /** The value for each key, in the keys' shape. */
  lookup(keys: GraphSparseTensor<K>): GraphSparseTensor<V>;
  /** The value for each key, in the keys' shape. */
  lookup(keys: Operand<K>): GraphTensor<V>;
  lookup(keys: unknown): GraphTensor<V> | GraphSparseTensor<V> {
    const label = "A table's lookup";
    const trace = currentTrace(label);
    const id =
      this.#nodes.get(trace) ??
      trace.add('table', encodeEntries(trace, this.#contents, 'a table'), { block: undefined, after: undefined });
    this.#nodes.set(trace, id);
    const ref = emit('lookup', { table: encoded({ $: 'node', id }), keys: keys ?? null }, label);
    return keys instanceof GraphSparseTensor ? new GraphSparseTensor(ref) : new GraphTensor(ref);
  }
}

function readKeys(given: unknown, name: string): Tensor {
  const isTyped = isTensorData(given) || dtypeOfArray(given) !== undefined;
  const dtype = Array.isArray(given) && typeof given[0] !== 'string' ? 'int64' : 'string';
  const keys = toTensor(given, isTyped ? undefined : dtype, name);
  if (keys.shape.length !== 1 || keys.shape[0] === 0 || !(keys.dtype === 'string' || isInt(keys.dtype))) {
    throw invalid(name, 'a list of strings or integers that is not empty', given);
  }
  const seen = new Set<string>();
  for (const key of keys.data) {
    const bytes = key instanceof Uint8Array ? Buffer.from(key) : undefined;
    const identity = bytes?.toString('latin1') ?? String(key);
    if (seen.has(identity)) throw new InputError('INVALID_OPTION', `${name} has ${show(String(bytes ?? key))} twice.`);
    seen.add(identity);
  }
  return keys;
}

/**
 * Maps each of `keys` to the value at its place, and any other key to `defaultValue`.
 * @example
 * const prices = tf.lookup.staticHashTable({ keys: ['tea', 'cake'], values: [2.5, 4], defaultValue: 0 });
 * prices.lookup(['cake', 'soup']); // [4, 0]
 * @see https://www.tensorflow.org/api_docs/python/tf/lookup/StaticHashTable
 */
export function staticHashTable<
  const K extends TensorLike,
  const V extends TensorLike,
  D extends DType = DTypeOf<V>,
>(options: {
  keys: K;
  values: V;
  defaultValue: Scalar;
  /** The dtype of the values. Plain numbers give `float32`. */
  dtype?: D | undefined;
}): LookupTable<KeyOf<K>, NoInfer<D>> {
  const call = 'tf.lookup.staticHashTable';
  return located(() => {
    const required = { keys: is.anything, values: is.anything, defaultValue: is.anything };
    checkOptions(options, call, { ...required, dtype: is.oneOf(...dtypes) }, Object.keys(required));
    const keys = readKeys(options.keys, `"keys" of ${call}`);
    const values = toTensor(options.values, options.dtype, `"values" of ${call}`);
    if (values.shape.length !== 1 || values.shape[0] !== keys.shape[0]) {
      throw invalid(`"values" of ${call}`, `a list with a value for each of the ${keys.shape[0]} keys`, options.values);
    }
    const defaultValue = toTensor(options.defaultValue, values.dtype, `"defaultValue" of ${call}`);
    if (defaultValue.shape.length > 0) throw invalid(`"defaultValue" of ${call}`, 'one value', options.defaultValue);
    return new LookupTable({ keys, values, defaultValue });
  });
}

/**
 * Maps each word to its place in `vocabulary`. Any other is hashed to one of the ids after those, or else to -1.
 * @see https://www.tensorflow.org/api_docs/python/tf/lookup/StaticVocabularyTable
 */
export function staticVocabularyTable<const K extends TensorLike>(options: {
  vocabulary: K;
  numOovBuckets?: number | undefined;
}): LookupTable<KeyOf<K>, 'int64'> {
  const call = 'tf.lookup.staticVocabularyTable';
  return located(() => {
    checkOptions(options, call, { vocabulary: is.anything, numOovBuckets: is.nonNegativeInteger }, ['vocabulary']);
    const keys = readKeys(options.vocabulary, `"vocabulary" of ${call}`);
    return new LookupTable({ keys, defaultValue: toTensor(-1, 'int64', call), buckets: options.numOovBuckets });
  });
}

/** The lines of a UTF-8 file. It is read in Node, so the model holds the words and never the path. */
export function readVocabulary(path: string | URL): string[] {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const failure = `The vocabulary ${show(String(path))} can't be read: ${message}${at(userSite())}`;
    throw new InputError(code === 'ENOENT' ? 'NOT_FOUND' : 'UNREADABLE_FILE', failure, { cause });
  }
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

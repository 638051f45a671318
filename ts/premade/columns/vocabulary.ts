// Finds a feature's values in a list of categories, whatever their types.
import { show } from '../../common/text.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Value } from '../../table/survey/tally.js';
import { type DType, type IntDType, isFloat } from '../../tensor/dtypes.js';
import * as tf from '../../tf/index.js';
import type { LookupTable } from '../../tf/tables.js';
import { choose } from './encoded.js';
import { columnError, type Feature } from './feature.js';

export type Category = Value | boolean;

/** The category as a value of `dtype`. A CSV file makes floats of whole numbers, and a vocabulary file has only text. */
export function asValueOf(category: Category, dtype: DType, name: string): Value {
  if (dtype === 'string') return String(category);
  const number = Number(category === 'true' ? 1 : category === 'false' ? 0 : category);
  if (category === '' || !(isFloat(dtype) ? Number.isFinite(number) : Number.isInteger(number))) {
    throw columnError(
      `${name} is ${dtype}, so it can't have the value ${show(category)}. For text, declare it as a string.`,
    );
  }
  if (isFloat(dtype)) return dtype === 'float64' ? number : Math.fround(number);
  return BigInt(Number.isSafeInteger(number) ? number : category);
}

const bitsOf = (number: number): bigint => new BigInt64Array(Float64Array.of(number + 0).buffer)[0] as bigint;

/** The position of each value in `categories`. Any other gets one of `buckets` more ids, or -1. */
export function positionsIn(
  categories: readonly Category[],
  values: GraphTensor,
  { dtype: known, name }: Pick<Feature, 'dtype' | 'name'>,
  buckets = 0,
): GraphTensor<'int64'> {
  const dtype = known ?? (typeof categories[0] === 'string' ? 'string' : 'float64');
  const typed = categories.map((category) => asValueOf(category, dtype, name));
  const seen = new Set<Value>();
  const repeated = typed.find((value) => seen.size === seen.add(value).size);
  if (repeated !== undefined) throw columnError(`The values that are listed for ${name} have ${show(repeated)} twice.`);
  // Tables take no floats, so a float is found by its bits. Adding 0 makes one of the two zeros.
  const vocabulary = isFloat(dtype) ? (typed as number[]).map(bitsOf) : typed;
  const table: LookupTable<'string' | IntDType, 'int64'> = tf.lookup.staticVocabularyTable({
    vocabulary: vocabulary as (string | bigint)[],
    numOovBuckets: buckets,
  });
  if (dtype === 'string') return table.lookup(values as GraphTensor<'string'>);
  if (!isFloat(dtype)) return table.lookup(tf.cast(values, 'int64'));
  const wide = tf.cast(values, 'float64');
  return table.lookup(tf.bitcast(choose(tf.equal(wide, 0), tf.zerosLike(wide), wide), 'int64'));
}

/** Whether each value is one, as opposed to NaN or empty text. */
export function isPresent(values: GraphTensor, dtype: DType | undefined): GraphTensor<'bool'> {
  if (dtype && dtype !== 'string') return tf.math.isFinite(tf.cast(values, 'float64'));
  const text = dtype ? values : tf.asString(values);
  return dtype ? tf.notEqual(text, '') : tf.logicalAnd(tf.notEqual(text, ''), tf.notEqual(text, 'nan'));
}

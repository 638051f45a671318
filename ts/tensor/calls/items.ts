// What a classifier of texts or images takes in `predict`.
import { invalid, isPlainObject } from '../../common/options.js';
import { toTensor } from '../convert.js';
import type { Tensor } from '../tensor.js';

export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;

/** The texts or the files in an array of them, or of rows that have them under `column` or `key`. */
export function itemsOf(given: unknown, key: 'text' | 'image', column: string): Tensor<'string'> {
  const expected = key === 'text' ? 'a string' : "a file's bytes";
  if (!Array.isArray(given))
    throw invalid('The argument of predict', `an array, with ${expected} for each ${key}`, given);
  const items = Array.from(given, (each, index) => {
    const item = isPlainObject(each) ? (each[column] ?? each[key]) : each;
    if (key === 'text' ? typeof item === 'string' : isBytes(item)) return item;
    throw invalid(`Item ${index} of predict`, `${expected}, or a row with that as "${column}"`, each);
  });
  return toTensor(items, 'string', 'The argument of predict') as Tensor<'string'>;
}

// What a model of texts or images takes in `predict`.
import { InputError } from '../common/errors.js';
import { invalid, isPlainObject } from '../common/options.js';
import { columnsOf, membersOf } from '../table/members.js';
import { toTensor } from '../tensor/convert.js';
import { Tensor } from '../tensor/tensor.js';
import { isPixels, toImageFile } from './pixels.js';

export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;

/** One item counts too, so that it is refused as no list. */
export const isItemList = (given: unknown): boolean =>
  Array.isArray(given) || typeof given === 'string' || isBytes(given) || isPixels(given);

/** A numeric tensor of `[batch, height, width, channels]` is a list of images. */
export function asList(given: unknown): unknown {
  if (!(given instanceof Tensor) || given.dtype === 'string' || given.shape.length !== 4) return given;
  const [count = 0, ...shape] = given.shape;
  return Array.from({ length: count }, (_, row) => new Tensor(given.dtype, shape, given.slice(row, row + 1).data));
}

/** The texts or the files in an array of them, or of rows that have them under `column` or `key`. */
export function itemsOf(given: unknown, key: 'text' | 'image', column: string): Tensor<'string'> {
  const expected = key === 'text' ? 'a string' : "a file's bytes or pixels";
  if (!Array.isArray(given))
    throw invalid('The argument of predict', `an array, with ${expected} for each ${key}`, given);
  const items = Array.from(given, (each, index) => {
    const row = isPixels(each) ? undefined : membersOf(each);
    const item = (row && (row[column] ?? columnsOf(row).get(column) ?? row[key])) ?? each;
    if (key === 'text' ? typeof item === 'string' : isBytes(item)) return item;
    if (key === 'image' && isPixels(item)) return toImageFile(item, `Image ${index}`);
    throw invalid(`Item ${index} of predict`, `${expected}, or a row with that as "${column}"`, each);
  });
  return toTensor(items, 'string', 'The argument of predict') as Tensor<'string'>;
}

/** A trainable encoder takes all windows of a text at once, which needs some gigabytes at this length. */
const mostTextBytes = 500_000;

/** For a model that reads all of each text. */
export function checkTextLengths({ data }: Tensor): void {
  const long = (data as Uint8Array[]).find(({ length }) => length > mostTextBytes);
  if (!long) return;
  const problem = `A text has ${long.length} bytes, but the model reads each whole, and can hold ${mostTextBytes}.`;
  throw new InputError('LIMIT_EXCEEDED', `${problem} Cut it, or split it into several.`);
}

/** One string, bare or as `text`, is a batch of one text. */
export function withTextList(batch: unknown): unknown {
  if (typeof batch === 'string') return [batch];
  return isPlainObject(batch) && typeof batch.text === 'string' ? { ...batch, text: [batch.text] } : batch;
}

/** A batch of images as one of files. */
export function imageFiles(given: unknown): unknown {
  const list = asList(given);
  return Array.isArray(list) || isPixels(list) ? itemsOf(list, 'image', 'image') : list;
}

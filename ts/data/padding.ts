import { InputError } from '../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject, rule } from '../common/options.js';
import type { Layout } from '../graph/functions.js';
import { flatten, formatPath, formatStructure, leafPaths, type Structure, valueAt } from '../tensor/structure.js';
import type { StageArgs } from './stages.js';

type ForSome<T> = T | readonly (ForSome<T> | undefined)[] | { readonly [key: string]: ForSome<T> | undefined };

/** The options of a dataset's `paddedBatch`. */
export interface PaddingOptions {
  /**
   * Sizes to pad to, arranged like the element. `null` stands for the largest in the batch.
   * @defaultValue the largest in the batch
   */
  readonly shapes?: ForSome<readonly (number | null)[]> | undefined;
  /**
   * What to pad with: one value for all tensors of its kind, or arranged like the element.
   * @defaultValue `0`, `''` or `false`
   */
  readonly padValue?: ForSome<number | string | boolean> | undefined;
  /**
   * Leaves out a last batch that is smaller than the others.
   * @defaultValue `false`
   */
  readonly dropRemainder?: boolean | undefined;
}

/** The options of a dataset's `bucketByLength`. */
export interface BucketOptions extends PaddingOptions {
  /** The lengths at which a new bucket starts, in rising order. */
  readonly boundaries: readonly number[];
  /** The size of a batch, or one for each bucket, of which there is one more than boundaries. */
  readonly batchSize: number | readonly number[];
}

const isSize = (size: unknown): boolean => size === null || (Number.isSafeInteger(size) && Number(size) >= 0);
const isShape = (value: unknown): boolean => Array.isArray(value) && value.every(isSize);
const isValue = (value: unknown): boolean => ['number', 'string', 'boolean'].includes(typeof value);
const checkShape = rule('an array of sizes and nulls', isShape);
const checkValue = rule('a number, a string or a boolean', isValue);

/** What `given` holds for each leaf, or null. */
function byLeaf(given: unknown, structure: Structure, option: string, call: string, check: Check): unknown[] {
  const found: unknown[] = leafPaths(structure).map(() => null);
  const isNesting = (value: unknown): boolean => isPlainObject(value) || (Array.isArray(value) && !isShape(value));
  flatten(
    given,
    (value, path) =>
      typeof valueAt(structure, path) === 'number' ||
      !(isNesting(value) || (check === checkValue && Array.isArray(value))),
    (value, path) => {
      if (value === undefined) return;
      const index = valueAt(structure, path);
      const name = `${formatPath(path, 'The value')} of "${option}" of ${call}`;
      if (typeof index !== 'number') {
        throw new InputError(
          'INVALID_OPTION',
          `${name} stands for no tensor. An element is ${formatStructure(structure)}.`,
        );
      }
      check(value, name);
      found[index] = value;
    },
  );
  return found;
}

const checks = { shapes: is.anything, padValue: is.anything, dropRemainder: is.boolean };

export function paddingArgs(size: number, options: PaddingOptions = {}, call = 'paddedBatch') {
  checkOptions(options, call, checks);
  const { shapes, padValue, dropRemainder } = structuredClone(options);
  const isValueShared = isValue(padValue);
  return ({ structure, sparse }: Layout) => ({
    size,
    dropRemainder,
    isValueShared,
    names: leafPaths(structure).map((path) => formatPath(path, 'the element')),
    shapes: byLeaf(shapes, structure, 'shapes', call, checkShape),
    values: isValueShared ? sparse.map(() => padValue) : byLeaf(padValue, structure, 'padValue', call, checkValue),
  });
}

export function bucketArgs(options: BucketOptions): StageArgs {
  const call = 'bucketByLength';
  const positives = is.arrayOf(is.positiveInteger);
  checkOptions(options, call, { ...checks, boundaries: positives, batchSize: is.anything }, [
    'boundaries',
    'batchSize',
  ]);
  const { boundaries, batchSize, ...padding } = structuredClone(options);
  if (boundaries.some((length, at) => length <= (boundaries[at - 1] ?? 0))) {
    throw invalid(`"boundaries" of ${call}`, 'in rising order', boundaries);
  }
  const count = boundaries.length + 1;
  const sizes: number[] = Array.isArray(batchSize) ? batchSize : Array(count).fill(batchSize);
  for (const size of sizes) is.positiveInteger(size, `"batchSize" of ${call}`);
  if (sizes.length !== count) throw invalid(`"batchSize" of ${call}`, `one size, or ${count} of them`, batchSize);
  const padded = paddingArgs(Math.max(...sizes), padding, call);
  return (layout) => ({ ...padded(layout), boundaries, sizes });
}

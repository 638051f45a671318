import { InputError } from '../common/errors.js';
import { type Check, checkOptions, is, isPlainObject, rule } from '../common/options.js';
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

const isSize = (size: unknown): boolean => size === null || (Number.isSafeInteger(size) && Number(size) >= 0);
const isShape = (value: unknown): boolean => Array.isArray(value) && value.every(isSize);
const isValue = (value: unknown): boolean => ['number', 'string', 'boolean'].includes(typeof value);
const checkShape = rule('an array of sizes and nulls', isShape);
const checkValue = rule('a number, a string or a boolean', isValue);

/** What `given` holds for each leaf, or null. */
function byLeaf(given: unknown, structure: Structure, option: string, check: Check): unknown[] {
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
      const name = `${formatPath(path, 'The value')} of "${option}" of paddedBatch`;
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

export function paddingArgs(size: number, options: PaddingOptions = {}): StageArgs {
  checkOptions(options, 'paddedBatch', { shapes: is.anything, padValue: is.anything, dropRemainder: is.boolean });
  const { shapes, padValue, dropRemainder } = structuredClone(options);
  const isValueShared = isValue(padValue);
  return ({ structure, sparse }) => ({
    size,
    dropRemainder,
    isValueShared,
    names: leafPaths(structure).map((path) => formatPath(path, 'the element')),
    shapes: byLeaf(shapes, structure, 'shapes', checkShape),
    values: isValueShared ? sparse.map(() => padValue) : byLeaf(padValue, structure, 'padValue', checkValue),
  });
}

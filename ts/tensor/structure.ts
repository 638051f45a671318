import { InputError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { isSparseData, isTensorData } from './convert.js';
import { dtypeOfArray } from './dtypes.js';
import { Tensor } from './tensor.js';

/**
 * How tensors are arranged in tuples and records. A number is an index into a flat list of leaves.
 * Only TypeScript knows arrangements: the sidecar sees the flat lists.
 */
export type Structure = number | readonly Structure[] | { readonly [key: string]: Structure };
export type Path = readonly (string | number)[];

export const maxNesting = 32;

/** How deep an array's first value lies, and its type. */
function kindOfFirst(value: unknown): string {
  let depth = 0;
  let item = value;
  for (; Array.isArray(item) && depth <= maxNesting; item = item[0]) depth++;
  return `${depth} ${typeof item}`;
}

/**
 * Whether a caller's value is one tensor in some form. An array is a tuple if it holds tensors or records.
 * The outermost array is also one if it holds typed arrays, or a few members that can't be rows of one tensor.
 */
export function isLeafValue(value: unknown, path: Path): boolean {
  if (isPlainObject(value)) return isTensorData(value) || isSparseData(value);
  if (!Array.isArray(value)) return true;
  const isBare = (item: unknown, depth: number): boolean => {
    if (Array.isArray(item)) return depth > maxNesting || item.every((inner) => isBare(inner, depth + 1));
    return typeof item !== 'object' || item === null || (path.length > 0 && dtypeOfArray(item) !== undefined);
  };
  const isMixed = path.length === 0 && value.length <= 8 && new Set(value.map(kindOfFirst)).size > 1;
  return !isMixed && isBare(value, 0);
}

/** Splits a nested value into its arrangement and its leaves. */
export function flatten<Leaf>(
  value: unknown,
  isLeaf: (value: unknown, path: Path) => boolean,
  toLeaf: (value: unknown, path: Path) => Leaf,
): { structure: Structure; leaves: Leaf[] } {
  const leaves: Leaf[] = [];
  const visit = (item: unknown, path: Path): Structure => {
    if (path.length > maxNesting) {
      throw new InputError('LIMIT_EXCEEDED', `Tuples and records can be nested at most ${maxNesting} levels deep.`);
    }
    if (!isLeaf(item, path)) {
      if (Array.isArray(item)) return item.map((inner, index) => visit(inner, [...path, index]));
      if (isPlainObject(item)) {
        return Object.fromEntries(Object.entries(item).map(([key, inner]) => [key, visit(inner, [...path, key])]));
      }
    }
    return leaves.push(toLeaf(item, path)) - 1;
  };
  return { structure: visit(value, []), leaves };
}

/** Builds the nested value that `structure` describes. */
export function unflatten(structure: Structure, leafAt: (index: number) => unknown): unknown {
  if (typeof structure === 'number') return leafAt(structure);
  if (Array.isArray(structure)) return structure.map((inner) => unflatten(inner, leafAt));
  // A copy has its keys already, so even "__proto__" is assigned as a plain one.
  const record: Record<string, unknown> = { ...(structure as object) };
  for (const key of Object.keys(record)) record[key] = unflatten(record[key] as Structure, leafAt);
  return record;
}

/** The path of each leaf, by its index. */
export function leafPaths(structure: Structure): Path[] {
  const paths: Path[] = [];
  flatten(
    structure,
    (item) => typeof item === 'number',
    (index, path) => {
      paths[index as number] = path;
    },
  );
  return paths;
}

/** The indexes of the leaves under `structure`, in order. */
export function leafIndexes(structure: Structure): number[] {
  return typeof structure === 'number' ? [structure] : Object.values(structure).flatMap(leafIndexes);
}

export function isRecordStructure(structure: Structure): structure is { readonly [key: string]: Structure } {
  return typeof structure !== 'number' && !Array.isArray(structure);
}

/** What lies at `path`, or `undefined`. Inherited properties don't count. */
export function valueAt(value: unknown, path: Path): unknown {
  let item = value;
  for (const key of path) {
    const fits = typeof key === 'number' ? Array.isArray(item) : isPlainObject(item);
    if (!fits || !Object.hasOwn(item as object, key)) return undefined;
    item = (item as Record<string | number, unknown>)[key];
  }
  return item;
}

/** A leaf's name for messages: `"images"`, `"0.age"`, or `whole` for a bare tensor. */
export function formatPath(path: Path, whole = 'The input'): string {
  return path.length === 0 ? whole : JSON.stringify(path.join('.'));
}

export function formatStructure(structure: Structure): string {
  if (typeof structure === 'number') return 'tensor';
  if (Array.isArray(structure)) return `[${structure.map(formatStructure).join(', ')}]`;
  const entries = Object.entries(structure).map(([key, inner]) =>
    typeof inner === 'number' ? key : `${key}: ${formatStructure(inner)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** A deep copy of a caller's nested value, for calls that can only convert it after an `await`. */
export function snapshot(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > 2 * maxNesting + 64) return value;
  // The method of the base class copies any typed array, where a Buffer's own would give a view.
  if (dtypeOfArray(value)) return Uint8Array.prototype.slice.call(value);
  const copy = (item: unknown): unknown => snapshot(item, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Tensor) return new Tensor(value.dtype, [...value.shape], copy(value.data) as Tensor['data']);
  if (isTensorData(value)) return { dtype: value.dtype, shape: [...value.shape], data: copy(value.data) };
  if (isSparseData(value)) {
    return { indices: copy(value.indices), values: copy(value.values), denseShape: copy(value.denseShape) };
  }
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

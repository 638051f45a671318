// Examples that come as arrays and not as a dataset.
import { InputError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { Dataset } from '../../data/dataset.js';
import type { ExpectedElements, Recipe } from '../../data/plan.js';
import { slicesRecipe } from '../../data/slices.js';
import { needsFloat64 } from '../../table/precision.js';
import {
  isSparseData,
  isTensorData,
  type SparseData,
  type TensorLike,
  toAnyTensor,
  toTensor,
} from '../../tensor/convert.js';
import { fitRank, stack } from '../../tensor/stack.js';
import { flatten, type Path, type Structure, unflatten, valueAt } from '../../tensor/structure.js';
import { type AnyTensor, Tensor } from '../../tensor/tensor.js';

/** One value for each example: an array or a tensor, or a record of those. Or one plain object for each. */
export type ArrayColumn =
  | TensorLike
  | SparseData
  | readonly Tensor[]
  | readonly Readonly<Record<string, unknown>>[]
  | { readonly [key: string]: ArrayColumn };

/** `[xs, ys]` or `[xs, ys, weights]`. */
export type ArrayPair = readonly [ArrayColumn, ArrayColumn] | readonly [ArrayColumn, ArrayColumn, TensorLike];

export const isArrayPair = (value: unknown): value is ArrayPair =>
  Array.isArray(value) && value.length >= 2 && value.length <= 3 && value.every((item) => typeof item === 'object');

interface Named {
  readonly name: string;
  readonly tensor: AnyTensor;
}

interface Column extends Named {
  readonly path: Path;
  /** Plain numbers have no dtype of their own. They are held as float64 until the model's is known. */
  readonly isPlain: boolean;
}

const isRecord = (value: unknown): boolean => isPlainObject(value) && !isTensorData(value) && !isSparseData(value);
const isRows = (value: unknown): value is Record<string, unknown>[] => Array.isArray(value) && isRecord(value[0]);
const firstOf = (value: unknown): unknown => (Array.isArray(value) ? firstOf(value[0]) : value);

const nameOf = (path: Path, what: string): string =>
  `${[['xs', 'ys', 'weights'][path[0] as number], ...path.slice(1)].join('.')} of ${what}`;

function toColumn(value: unknown, path: Path, what: string): Column {
  const name = nameOf(path, what);
  const isPlain = typeof firstOf(value) === 'number';
  return { name, path, isPlain, tensor: toAnyTensor(stack(value, name), isPlain ? 'float64' : undefined, name) };
}

function checkLengths([first, ...others]: readonly Named[], what: string): void {
  const count = (column?: Named): number | undefined => column?.tensor.shape[0];
  if (!count(first)) throw new InputError('EMPTY_DATASET', `${what} has no examples.`);
  const other = others.find((column) => count(column) !== count(first));
  if (!other) return;
  const counts = `${first?.name} has ${count(first)} examples, but ${other.name} has ${count(other) ?? 'no rows'}.`;
  throw new InputError('SHAPE_MISMATCH', `${counts} Each needs one row for each example.`);
}

function checkFinite({ name, tensor }: Named): void {
  if (!(tensor instanceof Tensor) || (tensor.dtype !== 'float32' && tensor.dtype !== 'float64')) return;
  const data = tensor.data as Float64Array;
  let place = 0;
  while (place < data.length && Number.isFinite(data[place])) place++;
  if (place === data.length) return;
  const row = Math.floor((place * (tensor.shape[0] as number)) / data.length);
  const advice = 'Fill in or drop the missing values. A model that expects them takes them in a Dataset.';
  throw new InputError('NONFINITE_DATA', `${name} holds ${data[place]} in example ${row}. ${advice}`);
}

/** The same checks for the tensors of one batch, which lie at `paths` in the pair. */
export function checkBatch(tensors: readonly AnyTensor[], paths: readonly Path[]): void {
  const columns = tensors.map((tensor, at) => ({ tensor, name: nameOf(paths[at] ?? [], 'the batch') }));
  checkLengths(columns, 'The batch');
  for (const column of columns) checkFinite(column);
}

/** float32 would round large ids, and so make one of two. */
function holdsLargeIds({ data }: Tensor): boolean {
  const values = data as Float64Array;
  return values.some((value) => Math.fround(value) !== value) && values.every(Number.isInteger);
}

export interface ArraySettings {
  /** Whether the model is made of layers, which take any dtype. */
  readonly isSupervised: boolean;
  /** Whether the model reads values as a table's: NaN as a missing one, and numbers with all their digits. */
  readonly takesMissing: boolean;
}

/** Checks and copies the arrays at once. `what` names them in errors. */
export function pairDataset(pair: ArrayPair, what: string, { isSupervised, takesMissing }: ArraySettings): Dataset {
  const [xs, ...rest] = pair;
  if (isRows(xs)) {
    const others = rest.map((value, at) => toColumn(value, [at + 1], what));
    const name = `xs of ${what}`;
    checkLengths([{ name, tensor: toTensor(new Uint8Array(xs.length), 'uint8', name) }, ...others], what);
    for (const column of others) checkFinite(column);
    return Dataset.zip([Dataset.fromRows(xs), ...others.map((column) => adapting(0, [{ ...column, path: [] }]))]);
  }
  const { structure, leaves } = flatten(
    pair,
    (value, path) => path.length > 0 && !isRecord(value),
    (value, path) => toColumn(value, path, what),
  );
  checkLengths(leaves, what);
  for (const column of leaves) if (!takesMissing || column.path[0] !== 0) checkFinite(column);
  return adapting(structure, leaves);

  function settled({ name, path, tensor, isPlain }: Column, expected: ExpectedElements | undefined): AnyTensor {
    const spec = expected?.specs[valueAt(expected.structure, path) as number];
    if (!(tensor instanceof Tensor)) return tensor;
    const isWide = (): boolean =>
      takesMissing ? needsFloat64(tensor.data as Float64Array) : isSupervised && path[0] === 0 && holdsLargeIds(tensor);
    return fitRank(
      toTensor(tensor, spec?.dtype ?? (isPlain && !isWide() ? 'float32' : tensor.dtype), name, false),
      spec?.shape,
    );
  }

  function adapting(structure: Structure, leaves: readonly Column[]): Dataset {
    // The first build has nothing to expect, and later ones mostly expect what it chose. They share its upload.
    const recipes = new Map<string, Recipe>();
    return new Dataset({
      adapts: true,
      plan(context) {
        const tensors = leaves.map((column) => settled(column, context.expected));
        const key = JSON.stringify(tensors.map(({ dtype, shape }) => [dtype, shape]));
        const recipe =
          recipes.get(key) ??
          slicesRecipe(
            unflatten(structure, (at) => tensors[at]),
            false,
          );
        recipes.set(key, recipe);
        return recipe.plan(context);
      },
    });
  }
}

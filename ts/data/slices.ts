import { InputError, TensorhelmError } from '../common/errors.js';
import type { ErrorCode } from '../common/generated/codes.js';
import type { Connection } from '../sidecar/connection.js';
import type { Upload } from '../sidecar/generated/protocol.js';
import { needsFloat64 } from '../table/precision.js';
import type { Schema } from '../table/schema.js';
import { toAnyTensor, toTensor } from '../tensor/convert.js';
import { padLists } from '../tensor/lists.js';
import { flatten, formatPath, isLeafValue, leafPaths, type Path, valueAt } from '../tensor/structure.js';
import { type AnyTensor, SparseTensor, Tensor } from '../tensor/tensor.js';
import type { ExpectedElements, Planned, Recipe } from './plan.js';
import { RemoteCache } from './remote-cache.js';
import { readLeaves } from './table/tensors.js';

const refusals: ErrorCode[] = ['INVALID_DATASET', 'INVALID_OPTION', 'MISSING_INPUT', 'EMPTY_DATASET'];

/** Whether this is how one tensor is refused where a tuple is wanted. Destructuring it throws a `TypeError`. */
export const mayWantTuple = (error: unknown): boolean =>
  error instanceof TensorhelmError
    ? refusals.includes(error.code) || mayWantTuple(error.cause)
    : error instanceof TypeError;

/** Adds a stage to both readings of `parent`, or to the tuple alone if it refuses one tensor. */
export function onEitherReading(parent: Recipe, stage: (parent: Recipe) => Recipe): Recipe {
  const { asTuple } = parent;
  if (!asTuple) return stage(parent);
  try {
    return { ...stage(parent), asTuple: () => stage(asTuple()) };
  } catch (error) {
    if (!mayWantTuple(error)) throw error;
    return stage(asTuple());
  }
}

/** Two or three plain arrays of one kind are the rows of a tensor if they can be, until a tuple is wanted. */
export function slicesRecipe(given: unknown, copy: boolean): Recipe {
  const hasLabels = Array.isArray(given) && given.length === 2;
  const value = hasLabels ? given.with(1, padLists(given[1], false)) : given;
  const isPair = Array.isArray(value) && [2, 3].includes(value.length) && value.every(Array.isArray);
  if (!isPair || !isLeafValue(value, [])) return sliced(value, copy);
  try {
    const whole = toTensor(value, undefined, 'The data');
    const row = (index: number): Tensor =>
      new Tensor(whole.dtype, whole.shape.slice(1), whole.slice(index, index + 1).data);
    return { ...sliced(whole, false), asTuple: () => sliced([...value.keys()].map(row), false) };
  } catch (error) {
    const isRagged = error instanceof InputError && error.code === 'RAGGED_ARRAY';
    if (!isRagged || value.some((member) => member.length !== value[0]?.length)) throw error;
    return sliced(
      value.map((member, index) => toTensor(member, undefined, formatPath([index]))),
      false,
    );
  }
}

/** A column of plain numbers, before float32 has rounded them. */
type ExactColumn = { readonly path: Path; readonly tensor: Tensor; readonly isWide: boolean };

/** Whether a model that reads values takes the column as float64, or will once it is built. */
function isWanted({ path, isWide }: ExactColumn, { structure, specs, use }: ExpectedElements): boolean {
  if (use) return isWide;
  return [path, [0, ...path]].some((place) => specs[valueAt(structure, place) as number]?.dtype === 'float64');
}

function sliced(value: unknown, copy: boolean): Recipe {
  const nameOf = (path: readonly (string | number)[]): string => formatPath(path, 'The data');
  const exact = new Map<AnyTensor, ExactColumn>();
  const { structure, leaves } = flatten(value, isLeafValue, (leaf, path) => {
    const tensor = toAnyTensor(leaf, undefined, nameOf(path), copy);
    if (Array.isArray(leaf) && typeof leaf[0] === 'number') {
      const wide = toTensor(leaf, 'float64', nameOf(path));
      exact.set(tensor, { path, tensor: wide, isWide: needsFloat64(wide.data as Float64Array) });
    }
    return tensor;
  });
  const names = leafPaths(structure).map(nameOf);
  if (leaves.length === 0) throw new InputError('INVALID_DATASET', 'Dataset.fromSlices needs at least one tensor.');
  const rows = leaves[0]?.shape[0];
  for (const [index, { shape }] of leaves.entries()) {
    if (shape.length === 0) {
      const advice = 'Give one array for each feature, with a row for each example.';
      throw new InputError('SHAPE_MISMATCH', `${names[index]} is a scalar, so it has no rows to slice. ${advice}`);
    }
    if (shape[0] !== rows) {
      throw new InputError(
        'SHAPE_MISMATCH',
        `Dataset.fromSlices needs the same number of rows everywhere, but ${names[0]} has ${rows} and ${names[index]} ` +
          `has ${shape[0]}. A flat array gets its rows from a shape: tensor(values, [rows, columns]).`,
      );
    }
  }
  const layout = { structure, sparse: leaves.map((leaf) => leaf instanceof SparseTensor) };
  const uploaded = (tensors: readonly AnyTensor[], schema?: Schema) => {
    const uploads = tensors.every((tensor, at) => tensor === leaves[at]) ? ownUploads : new RemoteCache<Upload>();
    return async (connection: Connection): Promise<Planned> => {
      const upload = await uploads.get(
        connection,
        async () => (await connection.call('dataset.upload', {}, { tensors })).value,
      );
      return { plan: { op: 'slices', args: { ...upload } }, layout: { ...layout, schema }, batched: false };
    };
  };
  const ownUploads = new RemoteCache<Upload>();
  // Reading the arrays once spares each batch the way through Node.
  const bySchema = new WeakMap<object, ReturnType<typeof uploaded>>();
  return {
    layout,
    adapts: [...exact.values()].some(({ isWide }) => isWide),
    plan({ connection, expected }) {
      const reading = expected?.schema ?? expected?.use;
      if (!expected || !reading || expected.datesAsText) return uploaded(leaves)(connection);
      const read = () => {
        const given = leaves.map((leaf) => {
          const column = exact.get(leaf);
          return column && isWanted(column, expected) ? column.tensor : leaf;
        });
        return expected.schema ? uploaded(...readLeaves(given, layout, expected)) : uploaded(given);
      };
      const planFor = bySchema.get(reading) ?? read();
      bySchema.set(reading, planFor);
      return planFor(connection);
    },
  };
}

// Steps on sparse and ragged tensors, which is what split text and crossed features are.
import { type DType, sizeOf } from '../../tensor/dtypes.js';
import { fingerprint, joinFingerprints } from './hashes.js';
import {
  broadcast,
  type Item,
  indexes,
  itemOf,
  type Kernels,
  make,
  numberOf,
  numbersOf,
  stridesOf,
  type Value,
  vector,
} from './values.js';

/** The indices, the values and the shape of a matrix whose rows start with these values. */
export function sparseOf(dtype: DType, rows: readonly (readonly Item[])[]): Value[] {
  const values = rows.flat();
  const places = rows.flatMap((items, row) => items.flatMap((_, column) => [row, column]));
  const width = rows.reduce((most, items) => Math.max(most, items.length), 0);
  return [
    indexes('int64', [values.length, 2], places),
    vector(dtype, values),
    indexes('int64', [2], [rows.length, width]),
  ];
}

export function rowsOf<T extends Item>({ data }: Value<T>, splits: Value): T[][] {
  const [items, ends] = [Array.from(data), numbersOf(splits)];
  return ends.slice(1).map((end, row) => items.slice(ends[row], end));
}

export function splitsOf(dtype: DType, rows: readonly (readonly Item[])[]): Value {
  const ends = [0];
  for (const { length } of rows) ends.push((ends.at(-1) as number) + length);
  return indexes(dtype, [ends.length], ends);
}

const rowIdsOf = (splits: readonly number[]): number[] =>
  splits.slice(1).flatMap((end, row) => Array<number>(end - (splits[row] as number)).fill(row));

function offsetsOf(places: Value, shape: readonly number[]): number[] {
  const [coordinates, strides] = [numbersOf(places), stridesOf(shape)];
  const stray = coordinates.findIndex((place, at) => place < 0 || place >= (shape[at % shape.length] as number));
  if (stray >= 0) throw new Error(`The index ${coordinates[stray]} is outside the shape [${shape}]`);
  return Array.from({ length: coordinates.length / shape.length }, (_, row) =>
    strides.reduce((sum, stride, axis) => sum + stride * (coordinates[row * shape.length + axis] as number), 0),
  );
}

function toDense(places: Value, size: Value, values: Value, blank: Value): Value {
  const shape = numbersOf(size);
  const data = Array<Item>(sizeOf(shape)).fill(blank.data[0] as Item);
  const offsets = offsetsOf(places, shape);
  const valueAt = broadcast(values, [offsets.length]);
  for (const [row, offset] of offsets.entries()) data[offset] = valueAt(row);
  return { dtype: values.dtype, shape, data };
}

/** An index may be outside the shape, as an unknown category's -1 is until a later op drops it. */
function reorder(places: Value, values: Value, size: Value): Value[] {
  const [coordinates, rank] = [numbersOf(places), size.data.length];
  const compare = (a: number, b: number): number => {
    let gap = 0;
    for (let axis = 0; axis < rank && gap === 0; axis++) {
      gap = (coordinates[a * rank + axis] as number) - (coordinates[b * rank + axis] as number);
    }
    return gap;
  };
  const order = [...Array(values.data.length).keys()].sort(compare);
  const moved = ({ dtype, shape, data }: Value, width: number): Value =>
    make(dtype, shape, (at) => data[(order[Math.floor(at / width)] as number) * width + (at % width)] as Item);
  return [moved(places, rank), moved(values, 1)];
}

function raggedToDense(kinds: readonly string[], size: Value, values: Value, blank: Value, parts: Value[]): Value {
  const hasCount = kinds[0] === 'FIRST_DIM_SIZE';
  const shape = [hasCount ? numberOf(parts[0] as Value) : (parts[0] as Value).data.length - 1];
  // The coordinates of each row, and at the end those of each value.
  let places = Array.from({ length: shape[0] as number }, (_, row) => [row]);
  for (let level = Number(hasCount); level < kinds.length; level++) {
    const part = numbersOf(parts[level] as Value);
    const [rowIds, outer] = [kinds[level] === 'ROW_SPLITS' ? rowIdsOf(part) : part, places];
    let [column, width] = [0, 0];
    places = rowIds.map((row, at) => {
      column = row === rowIds[at - 1] ? column + 1 : 0;
      width = Math.max(width, column + 1);
      return [...(outer[row] as number[]), column];
    });
    shape.push(width);
  }
  const wanted = size.shape.length === 0 ? [] : numbersOf(size);
  const outer = shape.map((length, axis) => ((wanted[axis] ?? -1) < 0 ? length : (wanted[axis] as number)));
  const [strides, inner] = [stridesOf(outer), values.shape.slice(1)];
  const width = sizeOf(inner);
  const dense = make(values.dtype, [...outer, ...inner], broadcast(blank, [...outer, ...inner]));
  for (const [row, place] of places.entries()) {
    if (place.some((at, axis) => at >= (outer[axis] as number))) continue;
    const start = width * place.reduce((sum, at, axis) => sum + at * (strides[axis] as number), 0);
    for (let at = 0; at < width; at++) (dense.data as Item[])[start + at] = values.data[row * width + at] as Item;
  }
  return dense;
}

/** `rowOf` gives the row of each id, where there are `rows`. */
function count(ids: Value, size: Value, weights: Value, isBinary: boolean, rows?: number, rowOf = (_: number) => 0) {
  const [bins, { dtype }] = [numberOf(size), weights];
  const [data, one] = [Array((rows ?? 1) * bins).fill(itemOf(dtype, 0)) as number[], itemOf(dtype, 1) as number];
  for (const [at, id] of numbersOf(ids).entries()) {
    if (id < 0) throw new Error(`Only ids from 0 up can be counted, but one is ${id}`);
    const place = rowOf(at) * bins + id;
    if (id < bins) data[place] = isBinary ? one : (data[place] as number) + ((weights.data[at] ?? one) as number);
  }
  return { dtype, shape: rows === undefined ? [bins] : [rows, bins], data };
}

interface CrossOptions {
  readonly N: number;
  readonly hashed_output: boolean;
  readonly num_buckets: number | string;
  readonly hash_key: number | string;
}

function cross({ N: sparseCount, hashed_output, num_buckets, hash_key }: CrossOptions, inputs: Value[]): Value[] {
  const rowCount = sparseCount > 0 ? numberOf(inputs[2 * sparseCount] as Value) : (inputs[0]?.shape[0] as number);
  const features = [...inputs.slice(sparseCount, 2 * sparseCount), ...inputs.slice(3 * sparseCount)].map(
    (values, at) => {
      const rows = Array.from({ length: rowCount }, (): Item[] => []);
      for (let index = 0; index < values.data.length; index++) {
        const row = at < sparseCount ? Number(inputs[at]?.data[2 * index]) : Math.floor(index / (values.shape[1] ?? 1));
        rows[row]?.push(values.data[index] as Item);
      }
      return rows;
    },
  );
  const hash = (items: Item[]): bigint =>
    items
      .map((item) => (typeof item === 'string' ? fingerprint(item) : BigInt.asUintN(64, BigInt(item))))
      .reduce(joinFingerprints, BigInt.asUintN(64, BigInt(hash_key))) % (BigInt(num_buckets) || 2n ** 63n - 1n);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    features
      .reduce<Item[][]>(
        (ways, each) => ways.flatMap((way) => (each[row] as Item[]).map((item) => [...way, item])),
        [[]],
      )
      .map((items) => (hashed_output ? hash(items) : items.join('_X_'))),
  );
  return sparseOf(hashed_output ? 'int64' : 'string', rows);
}

export const sparseKernels: Kernels = {
  SparseToDense: () => toDense,
  SparseReorder: () => reorder,
  SparseCross:
    (options: CrossOptions) =>
    (...inputs: Value[]) =>
      cross(options, inputs),
  RaggedTensorToTensor:
    ({ row_partition_types }: { row_partition_types: string[] }) =>
    (size: Value, values: Value, blank: Value, ...parts: Value[]) =>
      raggedToDense(row_partition_types, size, values, blank, parts),
  Bincount: () => (ids: Value, size: Value, weights: Value) => count(ids, size, weights, false),
  DenseBincount:
    ({ binary_output }: { binary_output: boolean }) =>
    (ids: Value, size: Value, weights: Value) => {
      const [rows, width] = ids.shape;
      if (width === undefined) return count(ids, size, weights, binary_output);
      return count(ids, size, weights, binary_output, rows, (at) => Math.floor(at / width));
    },
  RaggedBincount:
    ({ binary_output }: { binary_output: boolean }) =>
    (splits: Value, ids: Value, size: Value, weights: Value) => {
      const rowIds = rowIdsOf(numbersOf(splits));
      return count(ids, size, weights, binary_output, splits.data.length - 1, (at) => rowIds[at] as number);
    },
};

// Steps that find a value's id or its bin.
import { mapDistinct } from '../../common/groups.js';
import type { DType } from '../../tensor/dtypes.js';
import { Hasher, remembering } from '../hashed.js';
import { fingerprint, sipHash } from './hashes.js';
import {
  broadcast,
  fromStored,
  type Item,
  indexes,
  itemOf,
  type Kernel,
  type Kernels,
  make,
  map,
  type StoredValue,
  type Value,
  vector,
} from './values.js';

type IsBefore = (boundary: Item, item: Item) => boolean;

const isBelow: IsBefore = (boundary, item) => boundary < item;
// Not `<=`, so that NaN comes last, as in TensorFlow.
const isNotAbove: IsBefore = (boundary, item) => !(item < boundary);

function countBefore(sorted: ArrayLike<Item>, start: number, length: number, item: Item, isBefore: IsBefore): number {
  let [low, high] = [start, start + length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle] as Item, item)) low = middle + 1;
    else high = middle;
  }
  return low - start;
}

const search =
  (isBefore: IsBefore): Kernel =>
  ({ out_type }: { out_type: DType }) =>
  (sorted: Value, x: Value) => {
    const [length, width] = [sorted.shape[1] as number, x.shape[1] as number];
    return make(out_type, x.shape, (index) => {
      const start = Math.floor(index / width) * length;
      return itemOf(out_type, countBefore(sorted.data, start, length, x.data[index] as Item, isBefore));
    });
  };

function hashing(hash: (item: string) => bigint, buckets: number | string) {
  const count = BigInt(buckets);
  return (x: Value<string>) => map(x, 'int64', (item) => hash(item) % count);
}

/** With a `salt`, the keys are hashes. */
export type LookupAttributes = { readonly keys: StoredValue; readonly values: StoredValue; readonly salt?: string };

export const lookupKernels: Kernels = {
  LowerBound: search(isBelow),
  UpperBound: search(isNotAbove),
  Bucketize: ({ boundaries }: { boundaries: (number | string)[] }) => {
    const sorted = boundaries.map(Number);
    return (x: Value) => map(x, 'int32', (item) => countBefore(sorted, 0, sorted.length, item, isNotAbove));
  },
  Lookup: (table: LookupAttributes) => {
    const [keys, values] = [fromStored(table.keys), fromStored(table.values)];
    const entries = new Map(Array.from(keys.data, (key, index) => [key, values.data[index]]));
    const hasher = table.salt === undefined ? undefined : new Hasher(table.salt);
    const find = remembering((key: Item) => entries.get(hasher ? hasher.hash(String(key)) : key));
    return (x: Value, otherwise: Value) => {
      const fallback = broadcast(otherwise, x.shape);
      const found = mapDistinct(x.data, (key) => find(key) ?? null);
      return make(values.dtype, x.shape, (index) => found[index] ?? fallback(index));
    };
  },
  Unique:
    ({ out_idx }: { out_idx: DType }) =>
    (x: Value) => {
      const items = Array.from(x.data);
      const places = new Map([...new Set(items)].map((item, place) => [item, place]));
      const found = items.map((item) => places.get(item) as number);
      return [vector(x.dtype, [...places.keys()]), indexes(out_idx, x.shape, found)];
    },
  StringToHashBucketFast: ({ num_buckets }: { num_buckets: number | string }) => hashing(fingerprint, num_buckets),
  StringToHashBucketStrong: ({ num_buckets, key }: { num_buckets: number | string; key: [number, number] }) => {
    const [first, second] = key.map((part) => BigInt.asUintN(64, BigInt(part))) as [bigint, bigint];
    return hashing((item) => sipHash(item, first, second), num_buckets);
  },
};

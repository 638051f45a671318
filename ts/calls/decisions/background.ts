// The made-up rows that an explained row is compared with. Each column has its own distribution, and no tie to another.
import { random, shuffled } from '../../common/random.js';
import { standInFor } from '../../table/profile.js';
import { toTensor } from '../../tensor/convert.js';
import { sizeOf } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import type { ProfiledColumn } from './columns.js';

/** For each part of a column's profile, its value in each background row. */
export type Background = readonly (readonly (number | null)[])[];

const candidates = 32;
const mostCompared = 32;
const weightOfTrend = 8;

/** How far two orders are from independent, in their trend and in how their quarters meet. Both terms are chi-squared. */
function dependence(a: Int32Array, b: Int32Array): number {
  const size = a.length;
  const middle = (size - 1) / 2;
  const quarterOf = (rank: number): number => Math.floor((4 * rank) / size);
  const counts = new Int32Array(16);
  let covariance = 0;
  for (let at = 0; at < size; at++) {
    const [one, other] = [a[at] as number, b[at] as number];
    const cell = 4 * quarterOf(one) + quarterOf(other);
    counts[cell] = (counts[cell] as number) + 1;
    covariance += (one - middle) * (other - middle);
  }
  const trend = size * ((12 * covariance) / size ** 3) ** 2;
  return weightOfTrend * trend + counts.reduce((sum, count) => sum + (count - size / 16) ** 2 / (size / 16), 0);
}

/** Gives orders of `size` rows, each as independent of the last ones as some tries can make it. */
function independentOrders(size: number): () => Int32Array {
  const draw = random(size);
  // Even strides cover a few columns far more evenly than chance does, but there are not enough of them for many.
  const strides = Array.from({ length: size }, (_, stride) =>
    new Int32Array(size).map((_, at) => (at * stride) % size),
  );
  const lattices = strides.filter((order) => new Set(order).size === size);
  const earlier: Int32Array[] = [];
  return () => {
    const others = earlier.slice(-mostCompared);
    const orders = [...lattices, ...Array.from({ length: candidates }, () => shuffled(size, draw))];
    const costs = orders.map((order) => others.reduce((sum, other) => sum + dependence(order, other), 0));
    earlier.push(orders[costs.indexOf(Math.min(...costs))] as Int32Array);
    return earlier.at(-1) as Int32Array;
  };
}

/** A Latin hypercube: each column has all of its quantiles once. */
export function drawBackground(columns: readonly ProfiledColumn[], size: number): Background[] {
  const nextOrder = independentOrders(size);
  return columns.map(({ profile }) =>
    profile.background.map((part) =>
      Array.from(nextOrder(), (rank) => part[Math.floor(((rank + 0.5) / size) * part.length)] ?? null),
    ),
  );
}

/** The background rows of a column as its `input` has them, and one more row that is still to be filled. */
export function backgroundTensor(
  { name, format }: ProfiledColumn,
  parts: Background,
  input: Tensor,
  size: number,
): Tensor {
  const {
    dtype,
    shape: [, ...rest],
  } = input;
  const width = sizeOf(rest);
  const values = Array.from({ length: (size + 1) * width }, (_, at) => {
    const row = Math.floor(at / width) % size;
    const value = parts[(at % width) % parts.length]?.[row] ?? null;
    if (dtype === 'string') return value === null ? '' : standInFor(value);
    if (value === null) return dtype.includes('float') ? Number.NaN : dtype.startsWith('int') ? -1 : 0;
    if (format.kind === 'date') return value + (parts[1]?.[row] ?? 0);
    return dtype === 'bool' ? value > 0 : dtype.includes('int') ? Math.round(value) : value;
  });
  return new Tensor(dtype, [size + 1, ...rest], (toTensor(values, dtype, name) as Tensor).data);
}

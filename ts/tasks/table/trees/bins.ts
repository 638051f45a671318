// Sorts a column's values into bins, so that a tree finds its splits from histograms.
import { roundestBetween } from '../../../table/survey/disclosure.js';

export interface BinnedColumn {
  /** The bin of each row: the number of `cuts` below its value. */
  readonly bins: Uint8Array;
  readonly cuts: Float32Array;
}

/** The same row by row, so that one read of a row's gradients serves all its columns. */
export interface BinnedRows {
  /** `[rows, columns]`. */
  readonly bins: Uint8Array;
  /** The number of each column's bins. */
  readonly sizes: Int32Array;
}

const sampleSize = 50_000;

/** Between two float32 that are neighbours, it is the lower. */
function between(low: number, high: number): number {
  const middle = Math.fround(roundestBetween(low, high));
  return middle < high ? middle : low;
}

/** Each value has its own bin if there are enough. Otherwise the bins hold about as many rows each. */
function cutsOf(values: Float32Array, most: number): Float32Array {
  const stride = Math.ceil(values.length / sampleSize);
  const sorted = values.filter((_, row) => row % stride === 0).sort();
  const changes: number[] = [];
  for (let at = 1; at < sorted.length; at++) if (sorted[at] !== sorted[at - 1]) changes.push(at);
  const cuts: number[] = [];
  let start = 0;
  for (const [index, at] of changes.entries()) {
    const left = most - cuts.length;
    if (left === 1) break;
    if (changes.length - index >= left && at - start < (sorted.length - start) / left) continue;
    cuts.push(between(sorted[at - 1] as number, sorted[at] as number));
    start = at;
  }
  return Float32Array.from(cuts);
}

export function binColumn(values: Float32Array, most: number): BinnedColumn {
  const cuts = cutsOf(values, most);
  const bins = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    let low = 0;
    let high = cuts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((values[row] as number) > (cuts[middle] as number)) low = middle + 1;
      else high = middle;
    }
    bins[row] = low;
  }
  return { bins, cuts };
}

export function byRows(columns: readonly BinnedColumn[], rows: number): BinnedRows {
  const all = new Uint8Array(rows * columns.length);
  for (const [column, { bins }] of columns.entries()) {
    for (let row = 0; row < rows; row++) all[row * columns.length + column] = bins[row] as number;
  }
  return { bins: all, sizes: Int32Array.from(columns, ({ cuts }) => cuts.length + 1) };
}

/** Joins neighbouring bins, so that no column has more than `most`. */
export function coarsened({ bins, sizes }: BinnedRows, most: number): BinnedRows {
  const fewer = sizes.map((size) => Math.min(size, most));
  const joined = new Uint8Array(bins.length);
  for (let first = 0; first < bins.length; first += sizes.length) {
    for (let at = 0; at < sizes.length; at++) {
      joined[first + at] = ((bins[first + at] as number) * (fewer[at] as number)) / (sizes[at] as number);
    }
  }
  return { bins: joined, sizes: fewer };
}

// The two loops that growing spends its time in. Each is written out for one gradient and for four, since a loop over
// the gradients is much slower.
import type { BinnedRows } from './bins.js';

/** Is added to the curvature of a leaf, which keeps the value of a small one near 0. */
export const leafPenalty = 3;

/** For each bin of each chosen column, a histogram has the sum of its rows' curvatures, and then of each gradient. */
export interface Chosen {
  readonly columns: Int32Array;
  /** Where each column's bins begin in a histogram, and then its length. */
  readonly offsets: Int32Array;
}

export interface Split {
  gain: number;
  column: number;
  bin: number;
}

export interface Kernels {
  /** The length of a bin, and of a row's `slopes`. */
  readonly size: number;
  add(sums: Float64Array, table: BinnedRows, rows: Int32Array, slopes: Float64Array, chosen: Chosen): void;
  /** Each side must have `leastShare` of the curvature, which stands for a count of rows, as in LightGBM. */
  findSplit(best: Split, sums: Float64Array, chosen: Chosen, leastShare: number): void;
}

// A split must beat the best so far by more than rounding, so that of equal cuts the first is taken.
const margin = 1 + 1e-12;

const squares = (a: number, b: number, c: number, d: number): number => a * a + b * b + c * c + d * d;

function totalOf(sums: Float64Array, { offsets }: Chosen, part: number, size: number): number {
  let total = 0;
  for (let at = part; at < (offsets[1] as number); at += size) total += sums[at] as number;
  return total;
}

export const oneGradient: Kernels = {
  size: 2,

  add(sums, { bins, sizes }, rows, slopes, { columns, offsets }) {
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      const first = row * sizes.length;
      const curvature = slopes[2 * row] as number;
      const gradient = slopes[2 * row + 1] as number;
      for (let index = 0; index < columns.length; index++) {
        const to = (offsets[index] as number) + 2 * (bins[first + (columns[index] as number)] as number);
        (sums[to] as number) += curvature;
        (sums[to + 1] as number) += gradient;
      }
    }
  },

  findSplit(best, sums, chosen, leastShare) {
    const { columns, offsets } = chosen;
    const allCurvature = totalOf(sums, chosen, 0, 2);
    const all = totalOf(sums, chosen, 1, 2);
    const least = allCurvature * leastShare;
    const unsplit = (all * all) / (allCurvature + leafPenalty);
    let top = unsplit;
    for (let index = 0; index < columns.length; index++) {
      const first = offsets[index] as number;
      const last = (offsets[index + 1] as number) - 2;
      let curvature = 0;
      let sum = 0;
      for (let at = first; at < last; at += 2) {
        curvature += sums[at] as number;
        sum += sums[at + 1] as number;
        if (curvature < least) continue;
        if (allCurvature - curvature < least) break;
        const left = curvature + leafPenalty;
        const right = allCurvature - curvature + leafPenalty;
        const numerator = sum * sum * right + (all - sum) * (all - sum) * left;
        if (numerator <= top * left * right * margin) continue;
        top = numerator / (left * right);
        best.column = columns[index] as number;
        best.bin = (at - first) / 2;
      }
    }
    best.gain = top - unsplit;
  },
};

export const fourGradients: Kernels = {
  size: 5,

  add(sums, { bins, sizes }, rows, slopes, { columns, offsets }) {
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      const first = row * sizes.length;
      const curvature = slopes[5 * row] as number;
      const a = slopes[5 * row + 1] as number;
      const b = slopes[5 * row + 2] as number;
      const c = slopes[5 * row + 3] as number;
      const d = slopes[5 * row + 4] as number;
      for (let index = 0; index < columns.length; index++) {
        const to = (offsets[index] as number) + 5 * (bins[first + (columns[index] as number)] as number);
        (sums[to] as number) += curvature;
        (sums[to + 1] as number) += a;
        (sums[to + 2] as number) += b;
        (sums[to + 3] as number) += c;
        (sums[to + 4] as number) += d;
      }
    }
  },

  findSplit(best, sums, chosen, leastShare) {
    const { columns, offsets } = chosen;
    const allCurvature = totalOf(sums, chosen, 0, 5);
    const allA = totalOf(sums, chosen, 1, 5);
    const allB = totalOf(sums, chosen, 2, 5);
    const allC = totalOf(sums, chosen, 3, 5);
    const allD = totalOf(sums, chosen, 4, 5);
    const least = allCurvature * leastShare;
    const unsplit = squares(allA, allB, allC, allD) / (allCurvature + leafPenalty);
    let top = unsplit;
    for (let index = 0; index < columns.length; index++) {
      const first = offsets[index] as number;
      const last = (offsets[index + 1] as number) - 5;
      let curvature = 0;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let at = first; at < last; at += 5) {
        curvature += sums[at] as number;
        a += sums[at + 1] as number;
        b += sums[at + 2] as number;
        c += sums[at + 3] as number;
        d += sums[at + 4] as number;
        if (curvature < least) continue;
        if (allCurvature - curvature < least) break;
        const left = curvature + leafPenalty;
        const right = allCurvature - curvature + leafPenalty;
        const numerator = squares(a, b, c, d) * right + squares(allA - a, allB - b, allC - c, allD - d) * left;
        if (numerator <= top * left * right * margin) continue;
        top = numerator / (left * right);
        best.column = columns[index] as number;
        best.bin = (at - first) / 5;
      }
    }
    best.gain = top - unsplit;
  },
};

// Compares the rows that a model predicts with its training data, in one histogram for each column.

import { groupBy } from '../../common/groups.js';
import { sum } from '../../common/numbers.js';
import { binCounter, missingBin, unknownBin } from '../../table/profile.js';
import type { ColumnProfile } from '../../table/schema.js';
import type { AnyTensor, Tensor } from '../../tensor/tensor.js';
import type { Call } from '../call.js';
import { noProfile, profiledColumns } from './columns.js';
import type { ColumnDrift } from './types.js';

interface Histogram {
  readonly name: string;
  readonly profile: ColumnProfile;
  readonly counts: Float64Array;
  readonly add: ReturnType<typeof binCounter>;
  rows: number;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * The Hellinger distance, less what chance gives for so many rows. Unlike the total variation, it is large when a rare
 * value vanishes. The squared distance is at most 1 - exp(-G / 4n), and the statistic G follows a chi-squared law.
 */
function shiftOf({ profile: { shares, rows: trained }, counts, rows }: Histogram): number {
  if (rows === 0) return 0;
  const overlap = sum(shares.map((share, bin) => Math.sqrt((share * (counts[bin] as number)) / rows / sum(shares))));
  if (overlap === 0) return 1;
  const freedom = Math.max(shares.filter((share) => share > 0).length - 1, 1);
  const statistic = freedom + 2 * Math.sqrt(2 * freedom);
  const byChance = Math.sqrt(1 - Math.exp((-statistic / 4) * (1 / rows + 1 / trained)));
  return Math.max((Math.sqrt(Math.max(1 - overlap, 0)) - byChance) / (1 - byChance), 0);
}

export class DriftMonitor {
  /** By the indexes of the model's inputs. */
  readonly #histograms = new Map<number, Histogram>();

  constructor(call: Pick<Call, 'binding' | 'needed'>) {
    for (const { leaf, name, format, profile } of profiledColumns(call) ?? []) {
      const counts = new Float64Array(profile.shares.length);
      this.#histograms.set(leaf, { name, profile, counts, add: binCounter(format, profile, counts), rows: 0 });
    }
  }

  /** Whether the model has anything to compare with. */
  get isActive(): boolean {
    return this.#histograms.size > 0;
  }

  /** `inputs` are in the order of `needed`. The values of a list share the weight of their row. */
  observe(inputs: readonly AnyTensor[], needed: readonly number[]): void {
    if (!this.isActive) return;
    for (const [at, leaf] of needed.entries()) {
      const histogram = this.#histograms.get(leaf);
      const input = inputs[at] as Tensor | undefined;
      if (!histogram || !input) continue;
      const rows = input.shape[0] ?? 0;
      const values = input.dtype.endsWith('float16')
        ? [input.toArray() as unknown].flat(input.shape.length)
        : input.data;
      histogram.rows += rows;
      if (values.length === 0) histogram.add(Number.NaN, rows);
      const weight = rows / values.length;
      if (input.dtype !== 'string')
        for (let at = 0; at < values.length; at++) histogram.add(Number(values[at]), weight);
      // Equal texts of rows share their bytes.
      else
        for (const [bytes, { length }] of groupBy(values as Uint8Array[], (each) => each))
          histogram.add(decoder.decode(bytes), length * weight);
    }
  }

  report(): Record<string, ColumnDrift> {
    if (!this.isActive) throw noProfile('drift');
    const entries = [...this.#histograms.values()].map((histogram) => {
      const { name, rows, counts } = histogram;
      const countIn = (bin: number): number => Math.round(counts[bin] as number);
      return [name, { rows, missing: countIn(missingBin), unknown: countIn(unknownBin), shift: shiftOf(histogram) }];
    });
    return Object.fromEntries(entries);
  }
}

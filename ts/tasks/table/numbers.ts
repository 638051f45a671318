// Centers and scales a table's numbers, from float64 to the float32 that the trees and the networks take.

import { clamp } from '../../common/numbers.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { withoutInfinity } from '../../premade/columns/encode.js';
import { choose, float64 } from '../../premade/columns/encoded.js';
import type { NumberSurvey, TableNumbers } from '../../premade/columns/table.js';
import { roundedQuantile, widened } from '../../table/survey/disclosure.js';
import * as tf from '../../tf/index.js';

export interface NumberColumn {
  readonly center: number;
  readonly factor: number;
  /** These are in scaled units. */
  readonly least: number;
  readonly most: number;
  readonly quantiles: readonly number[];
  readonly hasGaps: boolean;
  /** The column's median, if that is not the center. */
  readonly median?: number;
  /** The position of the column of which this is a close-up. */
  readonly source?: number;
}

type Values = Pick<NumberSurvey, 'sample' | 'range' | 'missing' | 'filled'>;

const largestNumber = 1e9;
/** It is below all others, so a tree can set it apart. */
export const missingNumber = -1e10;
/** How far past the range of the training data a value counts, as a share of that range. */
export const reach = 0.25;
const leastGaps = 3;
const mostPiecesInAll = 256;
const mostCloseUps = 3;
// A close-up must tell apart this share of the rows, and this many.
const [leastShareInCloseUp, leastInCloseUp] = [0.02, 10];
// Smaller relative differences come from rounding in float64.
const leastDifference = 1e-12;

const scaledBy = ({ center, factor }: Pick<NumberColumn, 'center' | 'factor'>, value: number): number =>
  Math.fround(clamp((value - center) * factor, -largestNumber, largestNumber));

const seenBy = (column: NumberColumn, value: number): number =>
  clamp(scaledBy(column, value), column.least, column.most);

/** The median and the quartiles don't move with a few wild values, as the mean and the deviation would. */
function describeNumber({ sample, range, missing, filled }: Values, columns: number): NumberColumn {
  const quantile = (share: number): number => roundedQuantile(sample, share);
  const [center, span] = [quantile(0.5), range[1] - range[0]];
  const spreads = [quantile(0.75) - quantile(0.25), (quantile(0.99) - quantile(0.01)) / 2, span / 2];
  const factor = spreads.map((spread) => 1 / spread).find((inverse) => inverse > 0 && inverse < 1e300) ?? 1;
  const scaled = (value: number): number => scaledBy({ center, factor }, value);
  const pieces = Math.floor(Math.min(filled / 200, 16, mostPiecesInAll / columns));
  const quantiles = pieces < 2 ? [] : Array.from({ length: pieces + 1 }, (_, at) => scaled(quantile(at / pieces)));
  return {
    center,
    factor,
    least: scaled(range[0] - reach * (span || 1)),
    most: scaled(range[1] + reach * (span || 1)),
    quantiles: [...new Set(quantiles)].sort((a, b) => a - b),
    hasGaps: missing >= leastGaps,
  };
}

/** Those of the sorted values that `column` takes for the same as a different one. */
function mergedBy(column: NumberColumn, sorted: Float64Array): Float64Array {
  const merged: number[] = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const first = sorted[start] as number;
    const seen = seenBy(column, first);
    do end++;
    while (end < sorted.length && seenBy(column, sorted[end] as number) === seen);
    const differs = (sorted[end - 1] as number) - first > leastDifference * Math.abs(first);
    if (differs) merged.push(...sorted.subarray(start, end));
  }
  return Float64Array.from(merged);
}

/**
 * Far from its center, float32 merges a column's values, as when most rows hold a code such as 999999999. Each cluster
 * of those gets a further input that is centered on it.
 */
function closeUpsOf(whole: NumberColumn, { sample, missing, filled }: Values, columns: number): NumberColumn[] {
  const closeUps: NumberColumn[] = [];
  const least = Math.max(leastShareInCloseUp * sample.length, leastInCloseUp);
  let merged = mergedBy(whole, sample);
  while (merged.length >= least && closeUps.length < mostCloseUps) {
    const range = widened([merged[0] as number, merged.at(-1) as number], [true, true]);
    const values = { sample: merged, range, missing, filled: (filled * merged.length) / sample.length };
    const closeUp = describeNumber(values, columns);
    const left = mergedBy(closeUp, merged);
    if (merged.length - left.length < least) break;
    closeUps.push({ ...closeUp, median: seenBy(closeUp, whole.center) });
    merged = left;
  }
  return closeUps;
}

/** One for each of the table's numbers, and then any close-ups. */
export function numberColumns({ learn, columns: { length } }: TableNumbers): NumberColumn[] {
  const described = learn('robustScaling', (survey): NumberColumn & { closeUps?: NumberColumn[] } => {
    const whole = describeNumber(survey, length);
    const closeUps = closeUpsOf(whole, survey, length);
    return closeUps.length > 0 ? { ...whole, closeUps } : whole;
  });
  return [
    ...described,
    ...described.flatMap(({ closeUps = [] }, source) => closeUps.map((each) => ({ ...each, source }))),
  ];
}

/** A gap in a column that had hardly any in training becomes the median. */
export function scaleNumbers(numbers: TableNumbers, columns: readonly NumberColumn[]): GraphTensor<'float32'> {
  const each = (pick: (column: NumberColumn) => number) => tf.constant(columns.map(pick), { dtype: 'float32' });
  const scalings = numbers.columns.map(({ scaling }) => scaling);
  const own = withoutInfinity(numbers.values, scalings, reach);
  const sources = columns.map(({ source }, position) => source ?? position);
  const values =
    sources.length > scalings.length ? tf.gather(own, tf.constant(sources, { dtype: 'int32' }), { axis: 1 }) : own;
  const centered = values.sub(float64(columns.map(({ center }) => center)));
  const scaled = tf.cast(centered.mul(float64(columns.map(({ factor }) => factor))), 'float32');
  const [least, most] = [each(({ least }) => least), each(({ most }) => most)];
  const clipped = tf.minimum(tf.maximum(scaled, least), most);
  const gaps = each(({ hasGaps, median = 0 }) => (hasGaps ? missingNumber : median));
  return choose(tf.math.isFinite(values), clipped, gaps);
}

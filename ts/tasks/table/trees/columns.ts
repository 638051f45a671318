// The columns that the trees split on, for the training rows. `forest.ts` gives the same ones for any row.

import { clamp } from '../../../common/numbers.js';
import { membersOf, random, shuffled } from '../../../data/split/hold-out.js';
import type { Folds } from '../folds.js';
import type { InputRows, Layout, Matrix } from '../inputs.js';
import type { Objective } from '../objective.js';
import { type BinnedColumn, binColumn } from './bins.js';

// A category's mean label is drawn towards that of all rows, as if by this many of them.
const smoothing = 5;
const mostStatistics = 4;
const leastForStatistics = 5;

/** The categories that get statistics of the label. A few values are told apart well enough by their ids. */
export const summarized = ({ categories }: Layout): number[] =>
  categories.flatMap(({ size, isOrdered }, position) => (size < leastForStatistics || isOrdered ? [] : position));

/** One for a number or two classes, and otherwise one for each of the commonest classes. */
export const statisticsCount = (units: number): number => (units <= 2 ? 1 : Math.min(units, mostStatistics));

function column({ data, width }: Matrix, position: number, rows: number): Float32Array {
  const values = new Float32Array(rows);
  for (let row = 0; row < rows; row++) values[row] = data[row * width + position] as number;
  return values;
}

/** The labels that statistics are taken of, each with a mean of 0. */
function centeredLabels({ hasClasses, prior, targets }: Objective): Float32Array[] {
  if (!hasClasses) return [targets];
  const commonest = [...prior.keys()].sort((a, b) => (prior[b] as number) - (prior[a] as number));
  return commonest
    .slice(0, statisticsCount(prior.length))
    .map((id) => targets.map((target) => Number(target === id) - Math.exp(prior[id] as number)));
}

/** The rows in a random order, in sets whose labels must not reach each other: a group, or a period that is validated. */
function setsOf({ foldOf, groups, isForward, validated }: Folds): number[][] {
  const members = membersOf({ targets: foldOf, groups });
  const sets = Array.from(shuffled(members.length, random(202)), (group) => members[group] as number[]);
  if (!isForward) return sets;
  const inPeriod = (period: number): number[][] => sets.filter(([row = 0]) => foldOf[row] === period);
  return [...inPeriod(-1), ...Array.from({ length: validated }, (_, at) => inPeriod(validated - 1 - at).flat())];
}

/**
 * The numbers, the ids, and the statistics of categories and bags. As in CatBoost, a row's statistics are those of the
 * rows before it in a random order, so that its own label is not among them. `statistics` are those of all rows, as
 * `[ids, statistics]`.
 */
export function binnedColumns(
  { numbers, ids, bags, count }: InputRows,
  layout: Layout,
  objective: Objective,
  folds: Folds,
) {
  const mostBins = clamp(Math.ceil(count / 4), 32, 256);
  const columns: BinnedColumn[] = [];
  const take = (values: Float32Array): number => columns.push(binColumn(values, mostBins));
  for (const matrix of [numbers, ids]) for (let at = 0; at < matrix.width; at++) take(column(matrix, at, count));
  const labels = centeredLabels(objective);
  const sets = setsOf(folds);
  const means = new Float32Array(layout.idCount * labels.length);
  const counts = labels.map(() => new Float64Array(layout.idCount).fill(smoothing));
  const summarize = ({ data, width }: Matrix, start: number, length: number): void => {
    for (const [index, label] of labels.entries()) {
      const [values, seen] = [new Float32Array(count), counts[index] as Float64Array];
      const place = (id: number): number => id * labels.length + index;
      for (const rows of sets) {
        for (const row of rows) {
          let sum = 0;
          let present = 0;
          for (let at = 0; at < length; at++) {
            const id = data[row * width + start + at] as number;
            if (id === 0) continue;
            sum += means[place(id)] as number;
            present++;
          }
          values[row] = sum / Math.sqrt(present || 1);
        }
        for (const row of rows) {
          for (let at = 0; at < length; at++) {
            const id = data[row * width + start + at] as number;
            if (id === 0) continue;
            const mean = means[place(id)] as number;
            const weight = objective.rowWeights?.[row] ?? 1;
            seen[id] = (seen[id] as number) + weight;
            means[place(id)] = mean + (weight * ((label[row] as number) - mean)) / (seen[id] as number);
          }
        }
      }
      take(values);
    }
  };
  for (const position of summarized(layout)) summarize(ids, position, 1);
  const length = bags.width / layout.bags.length;
  for (const at of layout.bags.keys()) summarize(bags, at * length, length);
  return { columns, statistics: means };
}

// Finds a column that gives the label away: one from which alone the nearest other row tells it.

import { groupBy } from '../../common/groups.js';
import { mean } from '../../common/numbers.js';
import { ranksOf } from '../scores.js';

const leastRows = 30;
const leastMinority = 8;
/** The share of the label's uncertainty that the column has to remove. The best of the iris's measurements removes 0.9. */
const threshold = 0.98;

/** For each row, another with the most similar value. Text that no other row has is taken as one value. */
function neighboursOf(values: readonly unknown[]): number[] {
  const all = [...values.keys()];
  const isNumber = (row: number): boolean => typeof values[row] !== 'string' && Number.isFinite(Number(values[row]));
  const byText = groupBy(all, (row) => String(values[row]));
  const neighbours = all.map(() => -1);
  const link = (rows: readonly number[]): void => {
    if (rows.length > 1)
      for (const [at, row] of rows.entries()) neighbours[row] = rows[(at + 1) % rows.length] as number;
  };
  for (const rows of byText.values()) link(rows);
  // A date of cancellation is different in each row that has one, and that it is there says all.
  link(all.filter((row) => neighbours[row] === -1 && !isNumber(row)));
  const sorted = all.filter(isNumber).sort((a, b) => Number(values[a]) - Number(values[b]));
  for (const [at, row] of sorted.entries()) {
    const [before = -1, after = -1] = [sorted[at - 1], sorted[at + 1]];
    const distance = (other: number): number =>
      other < 0 ? Infinity : Math.abs(Number(values[other]) - Number(values[row]));
    if (neighbours[row] === -1) neighbours[row] = distance(before) <= distance(after) ? before : after;
  }
  return neighbours;
}

/** Gives the test for a column's values. The rows must be in a random order. */
export function leakTest(labels: readonly unknown[], areClasses: boolean): (values: readonly unknown[]) => boolean {
  // Ranks keep a few huge labels from deciding everything.
  const ranks = areClasses ? [] : ranksOf(labels.map(Number));
  const difference = (a: number, b: number): number =>
    areClasses ? Number(labels[a] !== labels[b]) : ((ranks[a] as number) - (ranks[b] as number)) ** 2;
  const byChance = mean(labels.map((_, row) => difference(row, (row + 1) % labels.length)));
  if (labels.length < leastRows || byChance * labels.length < 2 * leastMinority) return () => false;
  return (values) => {
    const differences = neighboursOf(values).map((other, row) => (other < 0 ? byChance : difference(row, other)));
    return 1 - mean(differences) / byChance >= threshold;
  };
}

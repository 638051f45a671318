// A fair baseline for rows in time: the mean of them all, that of the latest, or that of the latest on the same weekday.

import { mean } from '../../../common/numbers.js';
import type { KeyColumn } from '../../../data/split/columns.js';
import { assignPeriods, type SplitBasis } from '../../../data/split/hold-out.js';
import { secondsInDay } from '../../../table/dates.js';
import { minRows } from '../../../table/survey/disclosure.js';
import { lossesOf } from '../../scores.js';
import { latestPeriods } from '../folds.js';
import { weekdayOf } from './time.js';

export interface Baseline {
  /** The mean label or the shares of the classes: once, or for each weekday from Monday. Absent for those of all rows. */
  readonly recent?: readonly (readonly number[])[] | undefined;
  /** On the periods that `fit` validates on. */
  readonly loss: number;
}

const recentDays = 28;
const leastRecent = 28;
// A few recent rows would give a rare class no chance at all.
const classSmoothing = 10;

export function baselineIn(basis: SplitBasis, time: KeyColumn, classCount: number): Baseline {
  const { targets, hasClasses } = basis;
  const timeOf = (row: number): number => Number(time.values[time.ranks[row] as number]);
  const rows = [...time.ranks.keys()].filter((row) => time.ranks[row] !== -1);
  rows.sort((a, b) => (time.ranks[b] as number) - (time.ranks[a] as number));
  const average = (some: readonly number[], usual?: readonly number[]): readonly number[] => {
    if (usual && some.length < minRows) return usual;
    if (!hasClasses) return [mean(some.map((row) => targets[row] as number))];
    const counts = Array.from({ length: classCount }, (_, id) => classSmoothing * (usual?.[id] ?? 1 / classCount));
    for (const row of some) counts[targets[row] as number] = (counts[targets[row] as number] as number) + 1;
    return counts.map((count) => count / (some.length + classSmoothing));
  };
  const guesses = (past: readonly number[]) => {
    const isRecent = (row: number, at: number): boolean =>
      at < leastRecent ||
      (time.kind === 'date'
        ? timeOf(row) > timeOf(past[0] as number) - recentDays * secondsInDay
        : at < past.length / 10);
    const all = average(past);
    const recent = past.filter(isRecent);
    const level = average(recent, all);
    const onDay = (_: unknown, day: number) =>
      average(
        recent.filter((row) => weekdayOf(timeOf(row)) === day),
        level,
      );
    return [[all], [level], ...(time.kind === 'date' ? [Array.from({ length: 7 }, onDay)] : [])];
  };
  const periodOf = assignPeriods(basis, latestPeriods.count, latestPeriods.share);
  const losses: number[][] = [];
  for (let period = 0; period < latestPeriods.count; period++) {
    const held = rows.filter((row) => periodOf[row] === period);
    const truths = held.map((row) => targets[row] as number);
    for (const [at, guess] of guesses(
      rows.filter((row) => periodOf[row] === -1 || Number(periodOf[row]) > period),
    ).entries()) {
      const outputs = held.map((row) => guessAt(guess, timeOf(row)));
      losses[at] = (losses[at] ?? []).concat(lossesOf({ classes: hasClasses ? [] : undefined, truths, outputs }));
    }
  }
  const means = losses.map((each) => mean(each));
  const best = means.indexOf(Math.min(...means));
  return { recent: best > 0 ? guesses(rows)[best] : undefined, loss: means[best] ?? 0 };
}

/** What `recent` predicts for a row of this time. */
export const guessAt = (recent: NonNullable<Baseline['recent']>, seconds: number): readonly number[] =>
  (recent[weekdayOf(seconds)] ?? recent[0]) as number[];

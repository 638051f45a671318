// Finds the column that may order a table's rows, and the columns and parts of dates that only tell that order.

import { mean } from '../../../common/numbers.js';
import type { KeyColumn } from '../../../data/split/columns.js';
import { secondsInDay } from '../../../table/dates.js';
import { isUnique, isWhole, type LabelledTable, wordsOf } from './keys.js';
import type { Part } from './probe.js';

// Such a date describes the person or the thing in a row, and not when the row came about.
const attributeName =
  /birth|born|\bdob\b|built|remod|\bmodel\b|founded|join|hire|sign ?up|regist|since|member|expir|\b(?:due|first|last)\b/;
const stampName = /\b(?:timestamp|time|ts|epoch|unix|created|date)\b/;
const eventName =
  /^(?:(?:date|datum|fecha|time|stamp|ts|epoch|unix|day|week|month|created|at|on|order|sale|invoice|transaction|event) ?)+$/;
const periodName = /^(?:(?:time|period|month|week|day|quarter|step|wave|t)\b ?)+(?:index|number|num|no|id)?$/;
const counterName = /(?:id|\b(?:no|nr|num|number|index|idx|seq|sequence|serial|counter|row|step|time|t|day))$/;
const calendarName = /\b(?:year|yr|month|week|day|weekday|hour|hr|minute|quarter|season|time|date)\b/;

export const isCalendarPart = (column: KeyColumn): boolean =>
  column.kind === 'date' || calendarName.test(wordsOf(column));

const present = (ranks: Int32Array): number[] => Array.from(ranks).filter((rank) => rank >= 0);

export const runsIn = (values: ArrayLike<number>): number =>
  Array.from(values).filter((value, at) => value !== values[at - 1]).length;

function correlation(one: ArrayLike<number>, other: ArrayLike<number>): number {
  const sums = { a: 0, b: 0, aa: 0, bb: 0, ab: 0 };
  for (let row = 0; row < one.length; row++) {
    const a = one[row] as number;
    const b = other[row] as number;
    sums.a += a;
    sums.b += b;
    sums.aa += a * a;
    sums.bb += b * b;
    sums.ab += a * b;
  }
  const { a, b, aa, bb, ab } = sums;
  return (ab - (a * b) / one.length) / Math.sqrt((aa - (a * a) / one.length) * (bb - (b * b) / one.length));
}

/** Whether one column never falls, or never rises, as the other rises. A few exceptions are allowed. */
export function moveTogether(one: KeyColumn, other: KeyColumn): boolean {
  if (one.kind === 'text' || other.kind === 'text') return false;
  if (Math.abs(correlation(one.ranks, other.ranks)) > 0.98) return true;
  const byRank = new Int32Array(one.values.length).fill(-1);
  for (const [row, rank] of one.ranks.entries()) byRank[rank] = other.ranks[row] as number;
  return isSorted(present(byRank), 0) && one.ranks.every((rank, row) => rank < 0 || byRank[rank] === other.ranks[row]);
}

/** `slack` is the share of the steps that may go the other way. */
function isSorted(values: readonly number[], slack: number): boolean {
  const steps = values
    .slice(1)
    .map((value, at) => Math.sign(value - (values[at] as number)))
    .filter(Boolean);
  const rises = steps.filter((step) => step > 0).length;
  return steps.length > 0 && Math.min(rises, steps.length - rises) <= slack * steps.length;
}

/** Whole numbers that all differ, and leave no more gaps than a split does. */
const isDense = (column: KeyColumn): boolean =>
  isUnique(column) &&
  isWhole(column) &&
  Number(column.values.at(-1)) - Number(column.values[0]) < 1.5 * column.ranks.length;

function orderedBy({ ranks }: KeyColumn, values: ArrayLike<number>): number[] {
  const ordered = Array<number>(ranks.length);
  for (const [row, rank] of ranks.entries()) ordered[rank] = values[row] as number;
  return ordered;
}

const isGrouped = (values: readonly number[]): boolean =>
  runsIn(values) <= Math.min(2 * new Set(values).size, values.length / 2);

/** Whether a column numbers rows that were sorted by their label, and so gives it away. */
export function ranksLabel(column: KeyColumn, { targets, hasClasses }: LabelledTable): boolean {
  if (!isDense(column) || isCalendarPart(column) || periodName.test(wordsOf(column))) return false;
  const labels = orderedBy(column, targets);
  if (hasClasses) return isGrouped(labels);
  // Sorted labels rise by uneven steps, and a function of the column by even ones.
  const stepsIn = (values: readonly unknown[]): number[] =>
    values.slice(1).map((value, at) => Math.abs(Number(value) - Number(values[at])));
  const widths = stepsIn(column.values);
  const slopes = stepsIn(labels).map((step, at) => step / (widths[at] as number));
  return isSorted(labels, 0) && mean(stepsIn(slopes)) > 0.7 * mean(slopes);
}

/** A counter tells no time if it numbers rows that were sorted by their label, nor an id if they were by a feature. */
function numbersSortedRows(counter: KeyColumn, { columns, targets, hasClasses }: LabelledTable): boolean {
  const inOrder = (values: ArrayLike<number>): number[] => orderedBy(counter, values);
  if (hasClasses ? isGrouped(inOrder(targets)) : isSorted(inOrder(targets), 0.2)) return true;
  const sorts = (column: KeyColumn): boolean =>
    column !== counter && column.values.length > 1 && !isCalendarPart(column) && isGrouped(inOrder(column.ranks));
  return /(?:id|index|idx|row|rownames|unnamed|^column|^x|^)$/.test(wordsOf(counter)) && columns.some(sorts);
}

/** From 0 for a column that tells no time, up to 5 for dates by which the file is sorted. */
function claimOf(column: KeyColumn, table: LabelledTable): number {
  const { kind, values, ranks } = column;
  const words = wordsOf(column);
  const isFilled = present(ranks).length > 0.9 * ranks.length;
  if (values.length < 3 || !isFilled || kind === 'text' || kind === 'list' || /birth|born|\bdob\b/.test(words))
    return 0;
  const first = Number(values[0]);
  const last = Number(values.at(-1));
  const isInOrder = isSorted(present(ranks), 0.1) && values.length > 4;
  const isStamp = stampName.test(words) && [1, 1e3, 1e6, 1e9].some((unit) => first > 3e8 * unit && last < 4e9 * unit);
  if (kind === 'date' || isStamp) return attributeName.test(words) ? Number(isInOrder) * 2 : isInOrder ? 5 : 4;
  const isYear = /\b(?:year|yr|date|season)\b/.test(words) && first >= 1800 && last < 2200;
  if (isYear && !attributeName.test(words)) return 3;
  // A file that is sorted by a year shows its order, also under a name such as model_year, or with two digits.
  if (isInOrder && isWhole(column) && (isYear || (/\b(?:year|yr)$/.test(words) && !/\bper\b|\bof\b/.test(words))))
    return 2;
  if (attributeName.test(words)) return 0;
  if (periodName.test(words) && isWhole(column) && isSorted(present(ranks), 0.1)) return 2;
  const isCounter = isDense(column) || (isUnique(column) && isWhole(column) && counterName.test(words));
  return Number(isCounter && !numbersSortedRows(column, table));
}

export interface TimeCandidate {
  readonly column: KeyColumn;
  /** Whether it orders the rows even if that changes no figure. */
  readonly isPlain: boolean;
  readonly isCounter: boolean;
  /** Whether it may as well be a date of birth: the file is not sorted by it, and its name doesn't tell. */
  readonly isOpen: boolean;
}

/** The likeliest column. */
export function timeCandidate(table: LabelledTable): TimeCandidate | undefined {
  const claims = table.columns.map((column) => claimOf(column, table));
  const best = claims.reduce((most, claim) => Math.max(most, claim), 0);
  const column = table.columns[claims.indexOf(best)];
  if (!column || best === 0) return undefined;
  const isOpen = best === 4 && !eventName.test(wordsOf(column)) && !isSorted(present(column.ranks), 0.1);
  return { column, isPlain: best === 5, isCounter: best === 1, isOpen };
}

export const weekdayOf = (seconds: number): number => (((Math.floor(seconds / secondsInDay) + 3) % 7) + 7) % 7;

/** The parts of a date that come round again, by the names that the model gives them, with their lengths in days. */
const cycles: Record<string, { days: number; size?: number; of(date: Date): number }> = {
  month: { days: 365, of: (date) => date.getUTCMonth() },
  date: { days: 365, size: 12 * 31, of: (date) => date.getUTCMonth() * 31 + date.getUTCDate() - 1 },
  day: { days: 30, of: (date) => date.getUTCDate() },
  weekday: { days: 7, of: (date) => weekdayOf(date.getTime() / 1000) },
  hour: { days: 1, of: (date) => date.getUTCHours() },
};

export interface DatePart extends Part {
  readonly cycle: string;
  /** How often it comes round in the table. */
  readonly rounds: number;
}

export function partsOfDate({ name, values, ranks }: KeyColumn): DatePart[] {
  const dates = values.map((seconds) => new Date(1000 * Number(seconds)));
  const span = (Number(values.at(-1)) - Number(values[0])) / secondsInDay;
  return Object.entries(cycles).map(([cycle, { days, size, of }]) => {
    const own = dates.map(of);
    return { name: `${name}_${cycle}`, cycle, size, rounds: span / days, ranks: ranks.map((rank) => own[rank] ?? -1) };
  });
}

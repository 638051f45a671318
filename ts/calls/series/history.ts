// Sorts the rows of a table into series, and lays each on the calendar's grid.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { InputError, warn } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { show } from '../../common/text.js';
import { fold } from '../../table/categories.js';
import { dateText } from '../../table/dates.js';
import { describeStep, stepOf, timesLike } from './calendar.js';
import type { Covariate, Series, StoredSeries } from './types.js';
import { clockTimes, mayRepeat, momentOf } from './zones.js';

/** Each column's values as they were read, by its key. A missing one is `undefined`, NaN or empty. */
export type Columns = (key: string) => readonly unknown[];

type Keys = Pick<StoredSeries, 'time' | 'label' | 'seriesKey' | 'timeZone'>;

/** The rows of one series, by their times. */
export interface SeriesRows {
  readonly id: unknown;
  readonly rows: readonly number[];
  readonly times: readonly number[];
}

// A grid with more steps than this for each row comes from a mistyped year, and could fill the memory.
const mostStepsForRow = 50;
const stepsAlwaysAllowed = 10_000;

export const isMissing = (value: unknown): boolean => (value ?? '') === '' || Number.isNaN(value);

export const nameOf = ({ id }: { id: unknown }): string => (id === undefined ? 'The series' : `The series ${show(id)}`);

/** A date as ISO text, and a plain number as it is. */
export function writtenTime(
  time: number,
  { time: { format }, timeZone }: Pick<Keys, 'time' | 'timeZone'>,
): string | number {
  if (format.kind !== 'date') return time;
  if (!format.hasHours || !format.hasZones) return dateText(time, format);
  const moment = timeZone ? momentOf(time, timeZone) : time;
  return Number.isNaN(moment) ? dateText(time, format) : `${dateText(moment, format)}Z`;
}

export const hashCategory = (value: unknown): string => bytesToHex(sha256(fold(String(value)))).slice(0, 12);

/** In the order of their first rows. */
export function groupRows(
  columns: Columns,
  keys: Omit<Keys, 'time' | 'label'> & { time: { key: string } },
): SeriesRows[] {
  const ids = keys.seriesKey === undefined ? undefined : columns(keys.seriesKey);
  for (const key of [keys.time.key, keys.seriesKey ?? []].flat()) {
    const row = columns(key).findIndex(isMissing);
    if (row >= 0) throw new InputError('MISSING_VALUE', `Row ${row} has no ${show(key)}, which each row needs.`);
  }
  const given = columns(keys.time.key) as number[];
  const times = keys.timeZone ? clockTimes(given, keys.timeZone) : given;
  const timeOf = (row: number | undefined): number => times[row ?? -1] as number;
  return [...groupBy(times.keys(), (row) => String(ids?.[row]).trim()).values()].map((all) => {
    all.sort((a, b) => timeOf(a) - timeOf(b));
    // Of the hour that comes twice when summer time ends, the first counts.
    const isSecondHour = (row: number, at: number): boolean => {
      const gap = timeOf(row) - timeOf(all[at - 2]);
      return timeOf(row) === timeOf(all[at - 1]) && gap > 0 && gap <= 3600 && mayRepeat(timeOf(row));
    };
    const rows = all.filter((row, at) => !isSecondHour(row, at));
    return { id: ids?.[rows[0] as number], rows, times: rows.map(timeOf) };
  });
}

export function repeated(series: SeriesRows, first: number, second: number, keys: Keys): InputError {
  const [one, other] = [first, second].map((time) => writtenTime(time, keys));
  const problem = one === other ? `two rows for ${one}` : `rows for ${one} and ${other}, which fall in one step`;
  const advice =
    keys.seriesKey === undefined
      ? 'If the table has several series, name their column in "seriesKey". Otherwise add such rows up.'
      : 'Add such rows up, or give each series a key of its own.';
  return new InputError('REPEATED_TIME', `${nameOf(series)} has ${problem}. ${advice}`);
}

/** The number of each row's step. */
function stepsOf(series: SeriesRows, stored: StoredSeries): number[] {
  const { calendar } = stored;
  const { times } = series;
  const steps = times.map((time) => stepOf(time, calendar));
  const timeOf = timesLike(times, calendar);
  for (const [at, step] of steps.entries()) {
    const time = times[at] as number;
    if (step === steps[at - 1]) throw repeated(series, times[at - 1] as number, time, stored);
    // Summer time, or a clock that is a little late, moves a row by a part of a step.
    if (calendar.unit === 'month' || !(Math.abs(time - timeOf(step)) > calendar.step / 3)) continue;
    const problem = `${nameOf(series)} has a row for ${writtenTime(time, stored)}, which lies between its steps`;
    throw new InputError('IRREGULAR_TIMES', `${problem} of ${describeStep(calendar)}. Add the rows up by step.`);
  }
  return steps;
}

/** The values that the model has for a covariate, before they are standardized. */
export function covariateValues(given: readonly unknown[], categories: Covariate['categories']): Float64Array[] {
  if (!categories) return [Float64Array.from(given, (value) => (isMissing(value) ? Number.NaN : Number(value)))];
  const hashes = new Map([...new Set(given)].map((value) => [value, hashCategory(value)]));
  // An empty cell is a category too, as for the days that are no holiday.
  return categories.map((hash) => Float64Array.from(given, (value) => Number(hashes.get(value) === hash)));
}

export const gatherSeries = (columns: Columns, stored: StoredSeries, groups = groupRows(columns, stored)): Series[] => [
  ...eachSeries(columns, stored, groups),
];

/** A series with no label has no values. */
export function* eachSeries(columns: Columns, stored: StoredSeries, groups: readonly SeriesRows[]): Generator<Series> {
  const labels = columns(stored.label.key);
  const covariates = stored.covariates.flatMap(({ key, categories, scalings, isStatic }) =>
    covariateValues(columns(key), categories).map((values, at) => {
      const { mean, deviation } = scalings[at] as Covariate['scalings'][number];
      return { isStatic, values: values.map((value) => (value - mean) / deviation) };
    }),
  );
  let skipped = 0;
  for (const group of groups) {
    const { id, rows, times } = group;
    const steps = stepsOf(group, stored);
    const labelled = [...rows.keys()].filter((at) => !isMissing(labels[rows[at] as number]));
    const placed = labelled.filter((at) => !Number.isNaN(steps[at]));
    skipped += labelled.length - placed.length;
    const [start = 0, end = -1] = [steps[placed[0] ?? -1], steps[placed.at(-1) ?? -1]];
    if (end - start > mostStepsForRow * placed.length + stepsAlwaysAllowed) {
      const span = `from ${writtenTime(times[0] as number, stored)} to ${writtenTime(times.at(-1) as number, stored)}`;
      const problem = `${nameOf(group)} has only ${placed.length} rows ${span}, in steps of ${describeStep(stored.calendar)}.`;
      throw new InputError('IRREGULAR_TIMES', `${problem} Is one of those times mistyped?`);
    }
    const values = new Float64Array(end - start + 1).fill(Number.NaN);
    for (const at of placed) values[(steps[at] as number) - start] = Number(labels[rows[at] as number]);
    if (values.some((value) => Math.abs(value) === Number.POSITIVE_INFINITY))
      throw new InputError('INVALID_CELL', `${nameOf(group)} has an infinite ${show(stored.label.key)}.`);
    const onGrid = ({ isStatic, values: all }: (typeof covariates)[number]): Float32Array => {
      const latest = rows[placed.at(-1) ?? 0] as number;
      const grid = new Float32Array(values.length + stored.horizon).fill(isStatic ? Number(all[latest]) : Number.NaN);
      // A typed array ignores the rows that lie outside it.
      if (!isStatic) for (const [at, row] of rows.entries()) grid[(steps[at] as number) - start] = all[row] as number;
      return grid;
    };
    const timeOf = timesLike(
      placed.length > 0 ? placed.slice(-3).map((at) => times[at] as number) : times,
      stored.calendar,
    );
    yield { id, start, values, covariates: covariates.map(onGrid), timeAt: (step) => timeOf(start + step) };
  }
  if (skipped > 0)
    warn('ROWS_SKIPPED', `Left out ${skipped} rows of the history, on weekdays or at hours that training had none of.`);
}

/** Where the history before `origin` begins. A long run of zeros at its start is the time before a shop opened. */
export function openingOf({ values }: Series, origin: number, { context }: StoredSeries): number {
  const first = values.subarray(0, origin).findIndex((value) => value !== 0);
  return first > context ? first : 0;
}

/** How many of the steps before `origin` have a label. */
export const labelsBefore = ({ values }: Series, origin: number): number =>
  values.subarray(0, origin).reduce((count, value) => count + Number(!Number.isNaN(value)), 0);

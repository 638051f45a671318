// What a new forecaster learns of its table before training: the calendar, the seasons and the covariates.
import { describeStep } from '../../calls/series/calendar.js';
import {
  covariateValues,
  gatherSeries,
  groupRows,
  hashCategory,
  isMissing,
  repeated,
  type SeriesRows,
} from '../../calls/series/history.js';
import { meanOfKnown } from '../../calls/series/seasons.js';
import type { Covariate, StoredSeries } from '../../calls/series/types.js';
import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { show } from '../../common/text.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { ColumnFormat, DateFormat } from '../../table/schema.js';
import { findCalendar, findSeasons, longestOf, mostCommon } from './frequency.js';
import type { SeriesTable } from './table.js';

/** The options that make a `Forecaster`. */
export interface SeriesKeys {
  /** The column with each row's date or time, or the number of its period. */
  readonly timeKey: string;
  /**
   * The column that tells the series apart.
   * @defaultValue none: the table is one series
   */
  readonly seriesKey?: string | undefined;
  /**
   * For times that have a zone, as a `Date` does: whose clock the days follow, such as `'Europe/Berlin'`.
   * @defaultValue a zone that has the offsets of the training times, if summer time changes those, and otherwise UTC
   */
  readonly timeZone?: string | undefined;
  /** How many steps to forecast. A step is the time between two rows, such as a day. */
  readonly horizon: number;
  /**
   * The share of the true values that lie between `lower` and `upper`.
   * @defaultValue `0.8`
   */
  readonly coverage?: number | undefined;
}

/** What model.json keeps of a forecaster, beside what `predict` needs. */
export interface ForecastFacts {
  readonly coverage: number;
  readonly columns: readonly InferredColumn[];
  /** The last time of the training rows, if the series end together. */
  readonly trainedUntil: number | undefined;
}

const mostCategories = 12;
const leastRowsOfCategory = 5;
const mostCovariateValues = 64;
const longestContext = 400;
const leastHistory = 3;

function scalingOf(values: Float64Array): Covariate['scalings'][number] {
  const mean = meanOfKnown(values);
  const deviation = Math.sqrt(meanOfKnown(values.map((value) => (value - mean) ** 2)));
  return { mean: Number(mean.toPrecision(6)), deviation: Number(deviation.toPrecision(4)) };
}

/** A covariate, or the reason why the column is none. */
function covariateOf(
  key: string,
  format: ColumnFormat | undefined,
  given: readonly unknown[],
  all: readonly SeriesRows[],
) {
  if (format?.kind !== 'number' && format?.kind !== 'string') return 'it is neither a number nor a category';
  let categories: string[] | undefined;
  if (format.kind === 'string') {
    const hashes = new Map([...new Set(given)].map((value) => [value, hashCategory(value)]));
    const counted = [...groupBy(given, (value) => hashes.get(value) as string)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const frequent = counted.filter(([, rows]) => rows.length >= leastRowsOfCategory).slice(0, mostCategories);
    if (frequent.reduce((sum, [, rows]) => sum + rows.length, 0) < given.length / 2) return 'it has too many values';
    categories = frequent.map(([hash]) => hash).sort();
  }
  const scalings = covariateValues(given, categories).map(scalingOf);
  if (!scalings.every(({ deviation }) => deviation > 0 && Number.isFinite(deviation))) return 'it has only one value';
  const isStatic = all.every(({ rows }) => rows.every((row) => Object.is(given[row], given[rows[0] as number])));
  return { key, format, categories, scalings, isStatic };
}

function covariatesOf({ formats, columns }: SeriesTable, used: readonly unknown[], all: readonly SeriesRows[]) {
  const covariates: Covariate[] = [];
  const described: InferredColumn[] = [];
  for (const [key, format] of [...formats].filter(([key]) => !used.includes(key))) {
    const covariate = covariateOf(key, format, columns(key), all);
    if (typeof covariate === 'string') {
      described.push({ key, kind: 'ignored', description: covariate });
      continue;
    }
    covariates.push(covariate);
    const description = covariate.isStatic ? 'the same throughout a series' : 'known ahead';
    described.push({ key, kind: covariate.categories ? 'category' : 'number', description });
  }
  const count = covariates.reduce((sum, { scalings }) => sum + scalings.length, 0);
  if (count > mostCovariateValues) {
    const problem = `Forecaster takes up to ${mostCovariateValues} numbers and categories beside the label, and the table has ${count}.`;
    throw new InputError('INVALID_DATASET', `${problem} Name those that are known ahead in "columns" when reading it.`);
  }
  return { covariates, described };
}

const isYearAndPart = (time: number): boolean =>
  Number.isInteger(time) && time > 190_000 && time < 210_000 && time % 100 >= 1 && time % 100 <= 53;

export const hasZonedHours = (format: ColumnFormat | undefined): format is DateFormat =>
  format?.kind === 'date' && format.hasHours && format.hasZones;

function keysOf({ formats, labelKey, columns }: SeriesTable, { timeKey, seriesKey, timeZone }: SeriesKeys) {
  const [time, label] = [formats.get(timeKey), formats.get(labelKey)];
  const example = (key: string): string => show(columns(key).find((value) => !isMissing(value)));
  if (time?.kind !== 'date' && time?.kind !== 'number') {
    const problem = `The column ${show(timeKey)} must have dates or numbers, but it has ${example(timeKey)}.`;
    throw new InputError('INVALID_CELL', `${problem} Write the dates as in 2024-01-31 or 2024-01-31T16:00.`);
  }
  if (label?.kind !== 'number')
    throw new InputError(
      'INVALID_CELL',
      `The label ${show(labelKey)} must be a number, but it has ${example(labelKey)}.`,
    );
  if (time.kind === 'number' && (columns(timeKey) as number[]).every(isYearAndPart)) {
    const problem = `The column ${show(timeKey)} seems to have a year and its month or week in one number, as in ${example(timeKey)}.`;
    throw new InputError(
      'IRREGULAR_TIMES',
      `${problem} Write a month as in 2024-01, and a week as the date of its first day.`,
    );
  }
  if (timeZone && !hasZonedHours(time)) {
    const problem = `"timeZone" is for times of day with a zone, and the column ${show(timeKey)} has none.`;
    throw new InputError('INVALID_OPTION', `${problem} Leave it out.`);
  }
  const format = time.kind === 'date' && !time.hasHours ? { ...time, takesNearestDay: true } : time;
  return { time: { key: timeKey, format }, label: { key: labelKey, format: label }, seriesKey, timeZone };
}

export function requireLength(longest: number, horizon: number): void {
  const least = Math.max(2 * horizon, horizon + leastHistory);
  if (longest >= least) return;
  const problem = `The longest series has ${longest} steps, and a horizon of ${horizon} needs ${least}, to learn from some and validate on the rest.`;
  throw new InputError('SHORT_HISTORY', `${problem} Give more history, or a shorter horizon.`);
}

export function describeSeries(
  table: SeriesTable,
  options: SeriesKeys,
): { series: StoredSeries; facts: ForecastFacts } {
  const { horizon, coverage = 0.8 } = options;
  const keys = keysOf(table, options);
  const groups = groupRows(table.columns, keys);
  for (const group of groups) {
    const twice = group.times.find((time, at) => time === group.times[at + 1]);
    if (twice !== undefined) throw repeated(group, twice, twice, keys);
  }
  if (groups.every(({ rows }) => rows.length < 2)) requireLength(1, horizon);
  const calendar = findCalendar(groups, keys.time.format.kind === 'date');
  const { covariates, described } = covariatesOf(table, [keys.time.key, keys.label.key, keys.seriesKey], groups);
  const known = {
    ...keys,
    calendar,
    horizon,
    covariates: [],
    seasons: [],
    context: 0,
    leastHistory,
    isNonNegative: true,
  };
  const all = gatherSeries(table.columns, known, groups).filter(({ values }) => values.length > 0);
  requireLength(longestOf(all), horizon);

  const seasons = findSeasons(all, calendar);
  const [shortest = 0, longer = shortest] = seasons.filter((period) => Number.isInteger(period) || period < 60);
  const wanted = Math.max(3 * horizon, 4 * shortest, 2 * longer, 12);
  const series = {
    ...known,
    covariates,
    seasons,
    context: Math.round(Math.min(wanted, longestContext, longestOf(all))),
    leastHistory: Math.max(leastHistory, Math.min(Math.floor(shortest), horizon)),
    isNonNegative: all.every(({ values }) => !values.some((value) => value < 0)),
  };
  const ends = all.map(({ values, timeAt }) => timeAt(values.length - 1));
  const latest = ends.reduce((a, b) => Math.max(a, b));
  const ofSeasons = seasons.map((period) => Math.round(period)).join(' and ');
  const time: InferredColumn = {
    key: keys.time.key,
    kind: keys.time.format.kind,
    description: `steps of ${describeStep(calendar)}${keys.timeZone ? ` by the clock of ${keys.timeZone}` : ''}${calendar.slots ? `, ${calendar.slots.length} in a week` : ''}, ${ofSeasons ? `seasons of ${ofSeasons} steps` : 'no season'}`,
  };
  const ids: InferredColumn[] =
    keys.seriesKey === undefined
      ? []
      : [{ key: keys.seriesKey, kind: 'category', description: `${all.length} series` }];
  const trainedUntil = mostCommon(ends) === latest ? latest : undefined;
  return { series, facts: { coverage, columns: [time, ...ids, ...described], trainedUntil } };
}

// A forecaster's `predict`: rows of history to windows, and the model's results to rows of forecasts.
import { InputError, warn } from '../../common/errors.js';
import { invalid } from '../../common/options.js';
import { didYouMean, quoteAll, show } from '../../common/text.js';
import type { InTurns } from '../../common/turns.js';
import { columnsOf } from '../../table/members.js';
import type { Tensor } from '../../tensor/tensor.js';
import { AlreadyRead, readColumn } from '../cells.js';
import { copyRows, rowsInTurn } from '../rows.js';
import { describeStep } from './calendar.js';
import { type Columns, eachSeries, groupRows, labelsBefore, nameOf, writtenTime } from './history.js';
import type { Series, StoredSeries } from './types.js';
import { changingKeys, type Origin, type Scaling, Windows } from './windows.js';
import { momentOf } from './zones.js';

/** The model's outputs for one window. */
type Outputs = Record<string, readonly number[]>;

// The classical methods take about a millisecond for a series.
const seriesInTurn = 32;

function* columnsIn(given: unknown, { time, label, seriesKey, covariates }: StoredSeries): InTurns<Columns> {
  const rows = Array.isArray(given) && copyRows(given);
  if (!rows) throw invalid('The argument of predict', 'an array of rows, each with its label', given);
  const formats = new Map([time, label, ...covariates].map(({ key, format }) => [key, format]));
  const keys = [...formats.keys(), seriesKey ?? []].flat();
  const opens = (name: string): boolean => keys.some((key) => key.startsWith(`${name}.`));
  const columns = new Map<string, unknown[]>(keys.map((key) => [key, []]));
  const lacking = new Set(keys);
  for (const [at, row] of rows.entries()) {
    if (at > 0 && at % rowsInTurn === 0) yield;
    const cells = columnsOf(row, opens);
    for (const key of lacking) if (cells.has(key)) lacking.delete(key);
    for (const [key, values] of columns) values.push(cells.get(key));
  }
  for (const [key, values] of columns) {
    if (rows[0] && lacking.has(key)) {
      const hint = didYouMean(key, [...columnsOf(rows[0], opens).keys()]).replace('Did you mean', 'Is it misspelt as');
      throw new InputError('MISSING_INPUT', `No row of the history has ${show(key)}, which the model needs.${hint}`);
    }
    const format = formats.get(key);
    const plain = (value: unknown): unknown => (value instanceof AlreadyRead ? value.value : value);
    for (let start = 0; start < values.length; start += rowsInTurn) {
      if (start > 0) yield;
      const part = values.slice(start, start + rowsInTurn);
      values.splice(start, part.length, ...(format ? readColumn(part, format, key, start).values : part.map(plain)));
    }
  }
  return (key) => columns.get(key) as unknown[];
}

/** Labels from long before the last don't count: they are a mistyped year, a long pause, or rows of another step. */
function requireHistory(series: Series, stored: StoredSeries): void {
  const { leastHistory, context, calendar } = stored;
  const { length } = series.values;
  const span = Math.max(2 * context, 4 * leastHistory);
  const count = labelsBefore(series, length) - labelsBefore(series, Math.max(length - span, 0));
  if (count >= leastHistory) return;
  const last = length > span ? writtenTime(series.timeAt(length - 1), stored) : undefined;
  const when = last === undefined ? '' : ` in the ${span} steps of ${describeStep(calendar)} up to ${last}`;
  const problem = `${nameOf(series)} has ${count} ${count === 1 ? 'row' : 'rows'} with a label${when}`;
  throw new InputError(
    'SHORT_HISTORY',
    `${problem}, and a forecast needs ${leastHistory}. Give more of its history, or leave it out.`,
  );
}

/** Turns the model's values for a window into labels. */
export function unscaled({ series, origin }: Origin, { center, scale }: Scaling, stored: StoredSeries) {
  const isNonNegative = stored.isNonNegative && !series.values.subarray(0, origin).some((value) => value < 0);
  return (value: number): number => Math.max(center + scale * value, isNonNegative ? 0 : -Infinity);
}

function warnOfUnknown(known: Tensor<'float32'>, stored: StoredSeries): void {
  const unknown = known.data.reduce((sum, share) => sum + 1 - share, 0) / known.data.length;
  if (!(unknown > 0.2)) return;
  const keys = quoteAll(changingKeys(stored));
  warn(
    'COVARIATES_UNKNOWN',
    `The history lacks ${Math.round(100 * unknown)}% of the values of ${keys} for the ${stored.horizon} steps ahead. ` +
      "The forecast and its range do without them, so the model's scores are too good for it. Add rows with no label that have them.",
  );
}

/** The model's inputs for each series of the history, and the function that makes rows of its results. */
export function* readHistory(given: unknown, stored: StoredSeries) {
  const { time, seriesKey, horizon } = stored;
  const columns = yield* columnsIn(given, stored);
  const groups = groupRows(columns, stored);
  const windows = new Windows(stored, groups.length);
  const forecasts: (Origin & { toLabel(value: number): number })[] = [];
  for (const series of eachSeries(columns, stored, groups)) {
    requireHistory(series, stored);
    const origin = { series, origin: series.values.length };
    const toLabel = unscaled(origin, windows.set(forecasts.length, origin), stored);
    if (forecasts.push({ ...origin, toLabel }) % seriesInTurn === 0) yield;
  }
  warnOfUnknown(windows.tensors.known, stored);

  function* finish(results: readonly unknown[]): InTurns<unknown[]> {
    const rows: unknown[] = [];
    for (const [at, { series, origin, toLabel }] of forecasts.entries()) {
      const outputs = Object.entries(results[at] as Outputs);
      for (let step = 0; step < horizon; step++) {
        // Summer time skips an hour.
        if (stored.timeZone && Number.isNaN(momentOf(series.timeAt(origin + step), stored.timeZone))) continue;
        rows.push({
          ...(seriesKey !== undefined && { [seriesKey]: series.id }),
          [time.key]: writtenTime(series.timeAt(origin + step), stored),
          ...Object.fromEntries(outputs.map(([key, values]) => [key, toLabel(values[step] as number)])),
        });
        if (rows.length % rowsInTurn === 0) yield;
      }
    }
    return rows;
  }
  return { tensors: windows.tensors, rows: groups.length, finish };
}

// A forecaster's `predict`: rows of history to windows, and the model's results to rows of forecasts.
import { InputError, warn } from '../../common/errors.js';
import { invalid } from '../../common/options.js';
import { didYouMean, quoteAll, show } from '../../common/text.js';
import { columnsOf, membersOf } from '../../table/members.js';
import type { Tensor } from '../../tensor/tensor.js';
import { AlreadyRead, readColumn } from '../cells.js';
import { isObjects } from '../rows.js';
import { type Columns, gatherSeries, labelsBefore, nameOf, writtenTime } from './history.js';
import type { Series, StoredSeries } from './types.js';
import { type Origin, type Scaling, Windows } from './windows.js';

/** The model's outputs for one window. */
type Outputs = Record<string, readonly number[]>;

function columnsIn(given: unknown, { time, label, seriesKey, covariates }: StoredSeries): Columns {
  if (!isObjects(given)) throw invalid('The argument of predict', 'an array of rows, each with its label', given);
  const formats = new Map([time, label, ...covariates].map(({ key, format }) => [key, format]));
  const keys = [...formats.keys(), seriesKey ?? []].flat();
  const opens = (name: string): boolean => keys.some((key) => key.startsWith(`${name}.`));
  const rows = given.map((row) => columnsOf(membersOf(row) ?? {}, opens));
  const columns = new Map<string, unknown[]>();
  for (const key of keys) {
    if (rows.length > 0 && !rows.some((row) => row.has(key))) {
      const hint = didYouMean(key, [...(rows[0]?.keys() ?? [])]).replace('Did you mean', 'Is it misspelt as');
      throw new InputError('MISSING_INPUT', `No row of the history has ${show(key)}, which the model needs.${hint}`);
    }
    const [values, format] = [rows.map((row) => row.get(key)), formats.get(key)];
    const plain = (value: unknown): unknown => (value instanceof AlreadyRead ? value.value : value);
    columns.set(key, format ? readColumn(values, format, key).values : values.map(plain));
  }
  return (key) => columns.get(key) as unknown[];
}

export function requireHistory(series: Series, least: number, use: string): void {
  const count = labelsBefore(series, series.values.length);
  if (count >= least) return;
  const problem = `${nameOf(series)} has ${count} ${count === 1 ? 'row' : 'rows'} with a label`;
  throw new InputError('SHORT_HISTORY', `${problem}, and ${use} needs ${least}. Give more of its history.`);
}

/** Turns the model's values for a window into labels. */
export function unscaled({ series, origin }: Origin, { center, scale }: Scaling, stored: StoredSeries) {
  const isNonNegative = stored.isNonNegative && !series.values.subarray(0, origin).some((value) => value < 0);
  return (value: number): number => Math.max(center + scale * value, isNonNegative ? 0 : -Infinity);
}

function warnOfUnknown(known: Tensor<'float32'>, { covariates, horizon }: StoredSeries): void {
  const unknown = known.data.reduce((sum, share) => sum + 1 - share, 0) / known.data.length;
  if (!(unknown > 0.2)) return;
  const keys = quoteAll(covariates.flatMap(({ key, isStatic }) => (isStatic ? [] : key)));
  warn(
    'COVARIATES_UNKNOWN',
    `The history lacks ${Math.round(100 * unknown)}% of the values of ${keys} for the ${horizon} steps ahead. ` +
      "The forecast and its range do without them, so the model's scores are too good for it. Add rows with no label that have them.",
  );
}

/** The model's inputs for each series of the history, and the function that makes rows of its results. */
export function readHistory(given: unknown, stored: StoredSeries) {
  const { time, seriesKey, horizon } = stored;
  const all = gatherSeries(columnsIn(given, stored), stored);
  for (const series of all) requireHistory(series, stored.leastHistory, 'a forecast');
  const windows = new Windows(stored, all.length);
  const origins = all.map((series) => ({ series, origin: series.values.length }));
  const toLabels = origins.map((origin, row) => unscaled(origin, windows.set(row, origin), stored));
  warnOfUnknown(windows.tensors.known, stored);
  const finish = (results: readonly unknown[]): unknown[] =>
    origins.flatMap(({ series, origin }, row) =>
      Array.from({ length: horizon }, (_, step) => ({
        ...(seriesKey !== undefined && { [seriesKey]: series.id }),
        [time.key]: writtenTime(series.timeAt(origin + step), stored),
        ...Object.fromEntries(
          Object.entries(results[row] as Outputs).map(([key, values]) => [
            key,
            toLabels[row]?.(values[step] as number),
          ]),
        ),
      })),
    );
  return { tensors: windows.tensors, rows: all.length, finish };
}

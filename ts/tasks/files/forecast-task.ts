// Forecasts from files: which rows are held out, and the forecasts as CSV.
import { AlreadyRead } from '../../calls/cells.js';
import { groupRows, isMissing, type SeriesRows } from '../../calls/series/history.js';
import type { StoredSeries } from '../../calls/series/types.js';
import type { Row } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import type { Paths } from '../../data/files/locate.js';
import type { ExpectedElements } from '../../data/plan.js';
import type { ScannedTable } from '../../data/table/scan.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import type { RuntimeModel } from '../../runtime/model.js';
import type { SeriesKeys } from '../forecast/describe.js';
import { Forecaster } from '../forecast/estimator.js';
import { expectedBy, useWith } from '../forecast/table.js';
import { csvLines } from '../report/csv.js';
import { chooseColumns, columnNamed } from './labels.js';
import { datasetOf, digestOf } from './selection.js';
import { type AnyTableOptions, namesOf, openTable, readChecks, refuseOptions, rowsOf } from './table.js';
import type { ChooseTaskOptions, ReadOptions, TaskChoice } from './types.js';

const defaultShare = 0.2;
const mostHorizonsByDefault = 6;

/** Each column's values, by the key that a model has for it. */
async function readColumns(table: ScannedTable, options: AnyTableOptions, expected: ExpectedElements) {
  const { structure, columns, label } = chooseSchema(table, options, expected);
  const features = Object.entries(Array.isArray(structure) ? structure[0] : structure);
  const keyed = features.map(([key, leaf]) => [key, columns[leaf as number] as Column] as const);
  if (label) keyed.push([String(options.label), label]);
  const values = new Map(keyed.map(([key]) => [key, [] as unknown[]]));
  for await (const rows of rowsOf(table))
    for (const row of rows) for (const [key, column] of keyed) values.get(key)?.push(row.value(column));
  return values;
}

/** The rows of each series that have a label. */
async function labelledRows(table: ScannedTable, options: AnyTableOptions, { timeKey, seriesKey }: SeriesKeys) {
  const values = await readColumns(table, options, { structure: 0, specs: [], use: useWith(seriesKey) });
  const columns = (key: string): unknown[] => values.get(key) ?? [];
  const groups = groupRows(columns, { time: { key: timeKey }, seriesKey });
  const labels = columns(String(options.label));
  return groups.map((group) => {
    const isLabelled = (_: number, at: number): boolean => !isMissing(labels[group.rows[at] as number]);
    return { rows: group.rows.filter(isLabelled), times: group.times.filter(isLabelled) };
  });
}

/** As many of the latest rows of each series, in whole horizons. */
function holdOutLatest(all: readonly Pick<SeriesRows, 'rows'>[], horizon: number, share: number | undefined) {
  const lengths = all.map(({ rows }) => rows.length).sort((a, b) => a - b);
  const longest = lengths.at(-1) as number;
  const wanted = Math.floor(((share ?? defaultShare) * (lengths[lengths.length >> 1] as number)) / horizon);
  const horizons = Math.min(
    Math.max(wanted, 1),
    share ? wanted + 1 : mostHorizonsByDefault,
    Math.floor(longest / horizon) - 2,
  );
  if (horizons < 1) {
    const problem = `The longest series has ${longest} rows, and a horizon of ${horizon} needs ${3 * horizon}, to hold some out.`;
    throw new InputError('SHORT_HISTORY', `${problem} Give more history, or a shorter horizon.`);
  }
  const count = horizons * horizon;
  const kept = all.filter(({ rows }) => rows.length > count);
  return {
    count,
    training: kept.flatMap(({ rows }) => rows.slice(0, -count)),
    tested: kept.flatMap(({ rows }) => rows),
  };
}

export async function forecastTask(
  paths: Paths,
  request: ChooseTaskOptions,
): Promise<Omit<TaskChoice, 'splitVersion'>> {
  const { task, groupKey, multiLabel, horizon, test } = request;
  refuseOptions({ task, groupKey, multiLabel }, [], 'a forecast');
  if (!request.timeKey || !horizon)
    throw new InputError('INVALID_OPTION', 'A forecast needs both "timeKey" and "horizon".');
  const reading = Object.fromEntries(Object.entries(request).filter(([key]) => key in readChecks));
  const opened = await openTable(paths, reading, { label: request.label });
  const { table, files } = opened;
  const seriesKey = request.seriesKey === undefined ? undefined : columnNamed(table, request.seriesKey, 'seriesKey');
  const keys = {
    timeKey: columnNamed(table, request.timeKey, 'timeKey'),
    seriesKey,
    horizon,
    timeZone: request.timeZone,
  };
  const chosen = chooseColumns(table, request);
  const columns = [...new Set([keys.timeKey, seriesKey ?? [], chosen.columns].flat())];
  const options = { ...opened.options, ...chosen, columns };
  const all = await labelledRows(table, options, keys);
  const rowsAt = (indexes: readonly number[], from = table) => datasetOf({ table: from, options, indexes });
  const whole = (from: ScannedTable) => rowsAt([...Array(from.rowCount).keys()], from);
  const common = {
    estimator: Forecaster as never,
    keys,
    description: `a forecast of ${horizon} steps for ${all.length} series`,
    leaks: [],
    files,
    digest: digestOf(table),
  };
  if (!test) {
    const { count, training, tested } = holdOutLatest(all, horizon, request.holdout);
    const counts = { train: training.length, test: tested.length - training.length };
    const split = `the last ${count} rows of each series`;
    return { ...common, train: rowsAt(training), test: rowsAt(tested), all: whole(table), counts, split };
  }
  const later = await openTable(test, {}, options);
  const start = (series: typeof all): number =>
    series.reduce((least, { times }) => Math.min(least, times[0] ?? least), Infinity);
  // A file of later rows needs the training rows as its history.
  const hasHistory = start(await labelledRows(later.table, later.options, keys)) <= start(all);
  const joined = hasHistory ? later : await openTable([...namesOf(paths, 'chooseTask'), test], {}, options);
  const counts = { train: table.rowCount, test: later.table.rowCount };
  return { ...common, files: [...files, ...later.files], train: whole(table), test: whole(joined.table), counts };
}

/** The rows of files, as a forecaster's `predict` takes them. */
export async function historyIn(stored: StoredSeries, paths: Paths, reading: ReadOptions): Promise<Row[]> {
  const { table, options } = await openTable(paths, reading, { label: stored.label.key });
  const columns = [...(await readColumns(table, options, expectedBy(stored)))];
  return Array.from({ length: table.rowCount }, (_, row) =>
    Object.fromEntries(columns.map(([key, values]) => [key, new AlreadyRead(values[row])])),
  );
}

/** A line for each step of each series. */
export async function* forecastCsv(model: RuntimeModel, stored: StoredSeries, history: readonly Row[]) {
  const forecasts = await model.predict(history);
  const keys = [stored.seriesKey ?? [], stored.time.key].flat();
  const lines = forecasts.map((row) => [...keys, 'predictions', 'lower', 'upper'].map((key) => String(row[key])));
  yield csvLines([[...keys, 'prediction', 'lower', 'upper'], ...lines]);
}

// What a forecaster says of the last horizon of each series in some files, by its `predict` alone.
import { AlreadyRead } from '../../calls/cells.js';
import { stepOf } from '../../calls/series/calendar.js';
import { gatherSeries, groupRows, writtenTime } from '../../calls/series/history.js';
import type { StoredSeries } from '../../calls/series/types.js';
import type { Row } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import type { Paths } from '../../data/files/locate.js';
import type { RuntimeModel } from '../../runtime/model.js';
import { naiveError, testOrigins } from '../forecast/origins.js';
import type { Outcomes } from '../scores.js';
import { historyIn } from './forecast-task.js';
import type { ReadOptions } from './types.js';

/** `groups` has the series of each example. */
export async function forecastOutcomes(model: RuntimeModel, stored: StoredSeries, paths: Paths, reading: ReadOptions) {
  const { time, label, seriesKey, calendar } = stored;
  const rows = await historyIn(stored, paths, reading);
  const columns = (key: string): unknown[] => {
    if (rows[0] && !(key in rows[0]))
      throw new InputError('COLUMN_NOT_FOUND', `The test data lacks "${key}", which the model needs.`);
    return rows.map((row) => (row[key] as AlreadyRead).value);
  };
  const groups = groupRows(columns, stored);
  const all = gatherSeries(columns, stored, groups);
  const groupOf = new Map(all.map((series, at) => [series, groups[at] as (typeof groups)[number]]));
  const origins = testOrigins(all, stored);
  if (origins.length === 0)
    throw new InputError('SHORT_HISTORY', `No series has enough labels before its last ${stored.horizon} steps.`);
  const history = origins.flatMap(({ series, origin }) => {
    const { rows: own = [], times = [] } = groupOf.get(series) ?? {};
    const isHidden = (at: number): boolean => stepOf(times[at] as number, calendar) >= series.start + origin;
    return own.map(
      (row, at): Row => ({ ...rows[row], ...(isHidden(at) && { [label.key]: new AlreadyRead(undefined) }) }),
    );
  });
  const placeOf = (id: unknown, written: unknown): string => JSON.stringify([String(id), written]);
  const results = new Map(
    (await model.predict(history)).map((row) => [
      placeOf(seriesKey === undefined ? undefined : row[seriesKey], row[time.key]),
      row,
    ]),
  );
  const points = origins.flatMap((from, group) => {
    const { series, origin } = from;
    const naive = naiveError(from, stored);
    return [...series.values.subarray(origin)].flatMap((truth, step) => {
      const result = results.get(placeOf(series.id, writtenTime(series.timeAt(origin + step), stored)));
      if (!result || Number.isNaN(truth)) return [];
      return { group, truth, naive, output: [result.predictions, result.lower, result.upper].map(Number) };
    });
  });
  const outcomes: Outcomes = {
    truths: points.map(({ truth }) => truth),
    outputs: points.map(({ output }) => output),
    naiveErrors: points.map(({ naive }) => naive),
  };
  return { outcomes, groups: points.map(({ group }) => group) };
}

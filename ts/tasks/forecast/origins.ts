// Which origins a forecaster is validated and evaluated at, and the naive forecast that it is measured against.
import { labelsBefore, openingOf } from '../../calls/series/history.js';
import { meanOfKnown } from '../../calls/series/seasons.js';
import type { Series, StoredSeries } from '../../calls/series/types.js';
import type { Origin } from '../../calls/series/windows.js';
import { random, shuffled } from '../../data/split/hold-out.js';

// About this many origins give steady figures, and more than the most only cost time.
const wantedOrigins = 300;
const mostOrigins = 1500;
const mostOriginsInSeries = 24;
const heldOutShare = 0.25;

const isUsable = ({ series, origin }: Origin, { leastHistory, horizon }: StoredSeries): boolean =>
  labelsBefore(series, origin) >= leastHistory &&
  !Number.isNaN(meanOfKnown(series.values.subarray(origin, origin + horizon)));

/** Origins that roll over the latest steps of each series. One that is too short for a horizon of them has none. */
export function validationOrigins(all: readonly Series[], stored: StoredSeries): Origin[] {
  const { horizon } = stored;
  const count = Math.min(Math.ceil(wantedOrigins / all.length), mostOriginsInSeries);
  const origins = all.flatMap((series) => {
    const { length } = series.values;
    if (length < 2 * horizon) return [];
    const room = Math.max(Math.min(Math.floor(heldOutShare * length), count * horizon) - horizon, 0);
    const own = Math.min(count, room + 1);
    const backs = Array.from({ length: own }, (_, at) => Math.round((at * room) / Math.max(own - 1, 1)));
    return backs.map((back) => ({ series, origin: length - horizon - back }));
  });
  const usable = origins.filter((origin) => isUsable(origin, stored));
  const kept = new Set(shuffled(usable.length, random()).slice(0, mostOrigins));
  return usable.filter((_, at) => kept.has(at));
}

/**
 * Origins a horizon apart over the steps after `trainedUntil`, or else the one before the last horizon. Of a series
 * that starts after training, the first steps are history.
 */
export function testOrigins(all: readonly Series[], stored: StoredSeries, trainedUntil = Infinity): Origin[] {
  const { horizon, context } = stored;
  const later = all.filter(({ values, timeAt }) => timeAt(values.length - 1) > trainedUntil);
  return (later.length > 0 ? later : all).flatMap((series) => {
    const { length } = series.values;
    const seen = series.values.findIndex((_, step) => series.timeAt(step) > trainedUntil);
    const first = seen > 0 ? seen : Math.min(seen === 0 ? context : length, length - horizon);
    const origins = Array.from({ length: Math.ceil((length - first) / horizon) }, (_, at) => first + at * horizon);
    return origins.map((origin) => ({ series, origin })).filter((each) => each.origin > 0 && isUsable(each, stored));
  });
}

/** The season of the naive forecast. */
export const naiveSeason = ({ seasons }: StoredSeries): number => seasons.find(Number.isInteger) ?? 1;

/** The latest label in the same phase of the season. */
export function naiveForecast({ series: { values }, origin }: Origin, step: number, stored: StoredSeries): number {
  const season = naiveSeason(stored);
  for (let at = origin - season + (step % season); at >= 0; at -= season)
    if (!Number.isNaN(values[at])) return values[at] as number;
  return meanOfKnown(values.subarray(0, origin));
}

/** The mean error of the naive forecast one season ahead, before the origin. MASE divides by it. */
export function naiveError({ series, origin }: Origin, stored: StoredSeries): number {
  const values = series.values.subarray(openingOf(series, origin, stored), origin);
  const errorAt = (lag: number): number =>
    meanOfKnown(values.subarray(lag).map((value, at) => Math.abs(value - (values[at] as number))));
  return errorAt(naiveSeason(stored)) || errorAt(1) || 0;
}

/** Whether many of the labels are 0. */
export function isSparse(series: Series, stored: StoredSeries): boolean {
  const values = series.values.subarray(openingOf(series, series.values.length, stored));
  return meanOfKnown(values.map((value) => 0 * value + Number(value === 0))) > 0.3;
}

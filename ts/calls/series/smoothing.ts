// The classical forecasts of one series: the theta method, and exponential smoothing with a damped trend.
import { openingOf } from './history.js';
import { decompose, meanOfKnown } from './seasons.js';
import type { Series, StoredSeries } from './types.js';

export interface ClassicalForecasts {
  readonly theta: Float64Array;
  readonly smoothed: Float64Array;
  /** The mean absolute error to expect at each step, from how the smoothing did on the history. */
  readonly spread: Float64Array;
}

/** How fast the level, the trend and the two shortest seasons follow, and how much of an error lasts to the next step. */
type Rates = Record<keyof typeof choices, number>;

const choices = {
  level: [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1],
  trend: [0, 0.03, 0.1, 0.3],
  season: [0, 0.1, 0.25],
  longSeason: [0, 0.1, 0.25],
  lasting: [0, 0.5, 0.8, 0.9, 0.95],
};
const damping = 0.95;
// A rate that adds a part to the model must gain this share of the error, over the root of the number of steps.
const costOfPart = 0.15;
// On a shorter history, the better of two fits is mostly the luckier.
const stepsForSecondStart = 200;
const leastStepsRead = 400;
const seasonsRead = 6;

/** Holt and Winters' method with Taylor's second season. `errors` gets those of the forecasts `lags` steps ahead. */
function smooth(
  values: Float64Array,
  periods: readonly number[],
  rates: Rates,
  lags: readonly number[],
  errors: Float64Array,
) {
  const { length } = values;
  const [short = 1, long = 1] = periods;
  const [season, longSeason] = [new Float64Array(short), new Float64Array(long)];
  let level = meanOfKnown(values.subarray(0, Math.ceil(1 / rates.level))) || 0;
  let trend = 0;
  let error = 0;
  const forecast = (at: number, trends: number, lasting: number): number =>
    level + trend * trends + (season[at % short] as number) + (longSeason[at % long] as number) + lasting * error;
  const trendsAt = (lag: number): number => (damping * (1 - damping ** lag)) / (1 - damping);
  const trends = lags.map(trendsAt);
  const lastings = lags.map((lag) => rates.lasting ** lag);
  for (let at = 0; at < length; at++) {
    for (let which = 0; which < lags.length; which++) {
      const target = at + (lags[which] as number) - 1;
      if (target >= length) break;
      const guess = forecast(target, trends[which] as number, lastings[which] as number);
      errors[which * length + target] = Math.abs((values[target] as number) - guess);
    }
    const surprise = (values[at] as number) - forecast(at, damping, 0) || 0;
    error = Number.isNaN(values[at]) ? rates.lasting * error : surprise * (1 - rates.level);
    level += damping * trend + rates.level * surprise;
    trend = damping * trend + rates.level * rates.trend * surprise;
    const rest = surprise * (1 - rates.level);
    season[at % short] = (season[at % short] as number) + rates.season * rest;
    longSeason[at % long] = (longSeason[at % long] as number) + rates.longSeason * rest;
  }
  return (lag: number): number => forecast(length + lag - 1, trendsAt(lag), rates.lasting ** lag);
}

/** Tries each rate's choices in turn. A level that follows fast and an error that lasts are rivals, so each gets a start. */
function chooseRates(names: readonly (keyof Rates)[], count: number, errorOf: (rates: Rates) => number): Rates {
  const tried = (rates: Rates) => {
    const parts = names.filter((name) => rates[name] > 0).length;
    return { rates, cost: errorOf(rates) * (1 + (costOfPart / Math.sqrt(count)) * parts) };
  };
  const descend = (lasting: number) => {
    let best = tried({ level: 0.35, trend: 0, season: 0, longSeason: 0, lasting });
    for (const name of names.length > 1 ? [...names, ...names] : names) {
      for (const rate of choices[name].filter((each) => each !== best.rates[name])) {
        const other = tried({ ...best.rates, [name]: rate });
        if (other.cost < best.cost) best = other;
      }
    }
    return best;
  };
  const plain = descend(0);
  const lasting = names.includes('lasting') && count >= stepsForSecondStart ? descend(0.95) : plain;
  return (lasting.cost < plain.cost ? lasting : plain).rates;
}

/** By least squares. */
function slopeOf(values: Float64Array): number {
  const places = values.map((value, at) => 0 * value + at);
  const [place, level] = [meanOfKnown(places), meanOfKnown(values)];
  const products = values.map((value, at) => (value - level) * (at - place));
  return meanOfKnown(products) / meanOfKnown(places.map((at) => (at - place) ** 2)) || 0;
}

/** The slope, as far as the series has kept to it: all of a straight line's, and little of a random walk's. */
function steadySlopeOf(values: Float64Array): number {
  const slope = slopeOf(values);
  const lag = Math.max(Math.floor(values.length / 5), 2);
  const misses = values.subarray(lag).map((value, at) => ((value - (values[at] as number)) / lag - slope) ** 2);
  return slope ** 3 / (slope ** 2 + 4 * meanOfKnown(misses)) || 0;
}

/** Simple smoothing with half the linear trend, as Hyndman and Billah put the theta method, and more of a steady one. */
function theta(values: Float64Array): (lag: number) => number {
  const errors = new Float64Array(values.length);
  const errorOf = (rates: Rates): number => {
    smooth(values, [], rates, [1], errors);
    return meanOfKnown(errors.subarray(1).map((error) => error ** 2));
  };
  const rates = chooseRates(['level'], values.length, errorOf);
  const level = smooth(values, [], rates, [], errors)(1);
  const drift = (slopeOf(values) + steadySlopeOf(values)) / 2;
  return (lag) => level + drift * (lag - 1 + (1 - (1 - rates.level) ** values.length) / rates.level);
}

/** The mean of `errors`, in which one counts less by e for each `memory` steps of its age. */
function recentMean(errors: Float64Array, memory: number): number {
  const weights = errors.map((error, at) => 0 * error + Math.exp((at - errors.length) / memory));
  return meanOfKnown(errors.map((error, at) => error * (weights[at] as number))) / meanOfKnown(weights);
}

/** For each phase of a season, its mean error over that of all phases, drawn to 1. */
function errorsByPhase(errors: Float64Array, period: number): Float64Array {
  const all = meanOfKnown(errors);
  const cycles = Math.floor(errors.length / period);
  return new Float64Array(period).map((_, phase) => {
    const own = new Float64Array(cycles).map(
      (_, cycle) => errors[errors.length - (cycle + 1) * period + phase] as number,
    );
    return (cycles * (meanOfKnown(own) / all) + 8) / (cycles + 8) || 1;
  });
}

/** The first step that the methods read. */
export function firstStepRead(series: Series, origin: number, stored: StoredSeries): number {
  const read = Math.max(
    leastStepsRead,
    seasonsRead * stored.horizon,
    seasonsRead * Math.ceil(stored.seasons.at(-1) ?? 0),
  );
  const earliest = Math.max(origin - read, openingOf(series, origin, stored));
  const isRead = (value: number, at: number): boolean => at >= earliest && !Number.isNaN(value);
  return Math.max(series.values.subarray(0, origin).findIndex(isRead), 0);
}

/** For the steps from `origin` on, from the labels before it. */
export function classicalForecasts(series: Series, origin: number, stored: StoredSeries): ClassicalForecasts {
  const { seasons, horizon } = stored;
  const first = firstStepRead(series, origin, stored);
  const covariates = series.covariates.map((values) => values.subarray(first, origin + horizon));
  const history = series.values.subarray(first, origin);
  const { isRelative, effects, adjusted } = decompose(history, covariates, { ...stored, start: series.start + first });

  const periods = seasons.filter((period) => Number.isInteger(period) && adjusted.length > 2 * period);
  const recent = adjusted.slice(-Math.max(leastStepsRead, seasonsRead * horizon, seasonsRead * (periods.at(-1) ?? 0)));
  const { length } = recent;
  // Only what is left of the trend is damped.
  const drift = steadySlopeOf(recent);
  const values = recent.map((value, at) => value + drift * (length - 1 - at));
  const furthest = Math.max(Math.min(horizon, Math.floor(length / 4)), 1);
  const lags = [...new Set([1, Math.ceil(furthest / 3), furthest])];
  const errors = new Float64Array(lags.length * length).fill(Number.NaN);
  const errorsAt = (which: number): Float64Array =>
    errors.subarray(which * length + (lags[which] as number), (which + 1) * length);
  const names = ['level', 'trend', ...(['season', 'longSeason'] as const).slice(0, periods.length), 'lasting'] as const;
  const rates = chooseRates(names, length, (tried) => {
    smooth(values, periods, tried, lags, errors);
    return lags.reduce((product, _, which) => product * meanOfKnown(errorsAt(which)), 1) ** (1 / lags.length);
  });
  const smoothed = smooth(values, periods, rates, lags, errors);

  const memory = Math.max(4 * horizon, 24);
  // A fit to a few values has almost no error, so their own scatter is a floor.
  const level = meanOfKnown(history);
  const scatter = meanOfKnown(history.map((value) => Math.abs(value - level)));
  const count = history.filter((value) => !Number.isNaN(value)).length;
  const near = Math.max(recentMean(errorsAt(0), memory) || 0, scatter * Math.min(4 / count, 1) ** 2);
  const far = Math.max(recentMean(errorsAt(lags.length - 1), memory) || 0, near);
  const growth = furthest > 1 && near > 0 ? Math.log(far / near) / Math.log(furthest) : 0.5;
  // Few steps say little about how errors grow, so that starts from a random walk's.
  const exponent = Math.min((growth * length + 0.5 * 4 * horizon) / (length + 4 * horizon), 1);
  const byPhase = errorsByPhase(errorsAt(0), periods[0] ?? 1);
  const ahead = effects.subarray(history.length);
  const withEffects = (forecast: (lag: number) => number): Float64Array =>
    ahead.map((effect, at) => (isRelative ? forecast(at + 1) * (1 + effect) : forecast(at + 1) + effect));
  return {
    theta: withEffects(theta(recent)),
    smoothed: withEffects((lag) => smoothed(lag) + drift * lag),
    spread: ahead.map(
      (effect, at) =>
        near * (at + 1) ** exponent * (byPhase[at % byPhase.length] as number) * (isRelative ? 1 + effect : 1),
    ),
  };
}

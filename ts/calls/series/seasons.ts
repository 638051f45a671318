// Takes the seasons and the effects of covariates out of one series, by classical decomposition.
import { modulo } from './calendar.js';

/** What the seasons and the covariates do to each step of the history and of the horizon. */
export interface Effects {
  /** Whether the effects are shares of the level, and not amounts. */
  readonly isRelative: boolean;
  readonly effects: Float64Array;
  /** The history without them. */
  readonly adjusted: Float64Array;
}

// With less history than this many seasons, too few steps of a season have been seen twice.
const leastCycles = 1.5;
// A shorter history repeats this much of its last cycle.
const trustInOneCycle = 0.8;
// Seasons change slowly, so a cycle counts less with its age, by e in this many.
const rememberedCycles = 4;
// Effects are shares of the level, unless more than a few values lie below this share of it.
const leastShare = 0.02;
// A covariate's effect counts once its square is this many times its variance.
const covariatePrior = 3;

export function meanOfKnown(values: Float64Array | Float32Array): number {
  let sum = 0;
  let count = 0;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / count;
}

/** The centred mean over one period, carried on in a line at both ends. */
function movingAverage(values: Float64Array, period: number): Float64Array {
  const { length } = values;
  const [sums, counts] = [new Float64Array(length + 1), new Float64Array(length + 1)];
  for (const [at, value] of values.entries()) {
    sums[at + 1] = (sums[at] as number) + (Number.isNaN(value) ? 0 : value);
    counts[at + 1] = (counts[at] as number) + Number(!Number.isNaN(value));
  }
  const [wide, narrow] = [Math.floor(period / 2), Math.floor((period - 1) / 2)];
  const around = (totals: Float64Array, at: number, reach: number): number =>
    (totals[at + reach + 1] as number) - (totals[at - reach] as number);
  const centred = (at: number): number =>
    (around(sums, at, wide) + around(sums, at, narrow)) / (around(counts, at, wide) + around(counts, at, narrow));
  const [first, last] = [wide, length - 1 - wide];
  const span = Math.max(Math.min(period, last - first), 1);
  const slopeFrom = (at: number): number => (centred(at + span) - centred(at)) / span || 0;
  const [before, after] = [slopeFrom(first), slopeFrom(last - span)];
  return values.map((_, at) => {
    if (at < first) return centred(first) + before * (at - first);
    return at > last ? centred(last) + after * (at - last) : centred(at);
  });
}

function deviationsFromTrend(values: Float64Array, period: number, isRelative: boolean): Float64Array {
  const trend = movingAverage(values, period);
  // A trend that was carried on may reach 0, where a share means nothing.
  const floor = isRelative
    ? values.reduce((least, value) => (value > 0 && value < least ? value : least), Infinity)
    : 0;
  return values.map((value, at) =>
    isRelative ? value / Math.max(trend[at] as number, floor) - 1 : value - (trend[at] as number),
  );
}

/** The mean deviation in each phase of a season, drawn to 0 as far as noise explains it (James and Stein). */
function seasonalIndexes(deviations: Float64Array, phaseOf: (at: number) => number, period: number, reach: number) {
  const size = Math.ceil(period);
  const [sums, weights, squaredWeights] = [0, 1, 2].map(() => new Float64Array(size)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const add = (totals: Float64Array, at: number, amount: number): void => {
    totals[at] = (totals[at] as number) + amount;
  };
  const memory = period * rememberedCycles;
  for (const [at, deviation] of deviations.entries()) {
    if (Number.isNaN(deviation)) continue;
    const recency = Math.exp((at - deviations.length) / memory);
    for (let shift = -reach; shift <= reach; shift++) {
      const [phase, weight] = [modulo(phaseOf(at) + shift, size), recency * (reach + 1 - Math.abs(shift))];
      add(sums, phase, weight * deviation);
      add(weights, phase, weight);
      add(squaredWeights, phase, weight ** 2);
    }
  }
  const means = sums.map((sum, phase) => sum / (weights[phase] as number));
  const shares = squaredWeights.map((sum, phase) => sum / (weights[phase] as number) ** 2);
  const center = meanOfKnown(means);
  const residuals = deviations.map((deviation, at) => (deviation - (means[phaseOf(at)] as number)) ** 2);
  const share = meanOfKnown(shares);
  const noise = (meanOfKnown(residuals) / Math.max(1 - share, 0.05)) * share;
  const trust = Math.max(1 - noise / meanOfKnown(means.map((mean) => (mean - center) ** 2)), 0);
  return means.map((mean) => trust * (mean - center) || 0);
}

/** Each covariate's effect in turn, by least squares on the deviations, drawn to 0 where it is no more than noise. */
function covariateEffects(deviations: Float64Array, covariates: readonly Float32Array[], steps: number) {
  const left = deviations.slice();
  const effects = new Float64Array(steps);
  for (const covariate of covariates) {
    const center = meanOfKnown(covariate.subarray(0, left.length));
    const centred = Float64Array.from(covariate, (value) => value - center || 0);
    const products = left.map((deviation, at) => deviation * (centred[at] as number));
    const squares = meanOfKnown(left.map((deviation, at) => 0 * deviation + (centred[at] as number) ** 2));
    const slope = meanOfKnown(products) / squares;
    const noise = meanOfKnown(left.map((deviation) => deviation ** 2)) / (squares * left.length);
    const shrunk = slope * Math.max(1 - (covariatePrior * noise) / slope ** 2, 0);
    if (!shrunk) continue;
    for (const [at, value] of centred.entries()) {
      effects[at] = (effects[at] as number) + shrunk * value;
      left[at] = (left[at] as number) - shrunk * value;
    }
  }
  return effects;
}

/** `start` is the number of the first step, and `covariates` reach `horizon` steps past the `values`. */
export function decompose(
  values: Float64Array,
  covariates: readonly Float32Array[],
  { start, seasons, horizon }: { start: number; seasons: readonly number[]; horizon: number },
): Effects {
  const level = meanOfKnown(values);
  const nearZero = values.filter((value) => value < leastShare * level);
  const isPositive = level > 0 && nearZero.length <= values.length / 30 && !nearZero.some((value) => value < 0);
  // Within a day, a share would carry the noise of the quiet hours into the busy ones.
  const isRelative = isPositive && seasons.filter(Number.isInteger).length < 2;
  const effects = new Float64Array(values.length + horizon);
  const adjusted = values.slice();
  const takeOut = (effectAt: (at: number) => number): void => {
    for (const [at, before] of effects.entries()) {
      const effect = isRelative ? Math.max(effectAt(at), -0.95) : effectAt(at);
      effects[at] = isRelative ? (1 + before) * (1 + effect) - 1 : before + effect;
      adjusted[at] = isRelative ? (adjusted[at] as number) / (1 + effect) : (adjusted[at] as number) - effect;
    }
  };
  const [shortest = Infinity] = seasons.filter(Number.isInteger);
  if (values.length >= shortest && values.length < leastCycles * shortest + 1) {
    const cycle = values.slice(-shortest);
    const center = meanOfKnown(cycle);
    const deviations = cycle.map((value) => (isRelative ? value / center - 1 : value - center) || 0);
    takeOut((at) => trustInOneCycle * (deviations[modulo(at - values.length, shortest)] as number));
  }
  for (const period of seasons.filter((period) => values.length >= leastCycles * period + 1)) {
    const phaseOf = (at: number): number => Math.floor(modulo(start + at, period));
    // A year has too many days for each to have an index of its own.
    const reach = Number.isInteger(period) ? 0 : Math.floor(period / 50) - 1;
    const deviations = deviationsFromTrend(adjusted, Math.round(period), isRelative);
    const indexes = seasonalIndexes(deviations, phaseOf, period, Math.max(reach, 0));
    takeOut((at) => indexes[phaseOf(at)] as number);
  }
  const trendSpan = Math.min(29, Math.floor(values.length / 2));
  if (covariates.length > 0 && trendSpan > 2) {
    const found = covariateEffects(deviationsFromTrend(adjusted, trendSpan, isRelative), covariates, effects.length);
    takeOut((at) => found[at] as number);
  }
  return { isRelative, effects, adjusted };
}

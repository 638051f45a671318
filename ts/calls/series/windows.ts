// A window: what the model is given of one series at one origin, in units of the series' own recent size.
import { clamp } from '../../common/numbers.js';
import { Tensor } from '../../tensor/tensor.js';
import { secondsInWeek, secondsInYear } from './calendar.js';
import { withoutOutliers } from './outliers.js';
import { meanOfKnown } from './seasons.js';
import { classicalForecasts, firstStepRead } from './smoothing.js';
import type { Series, StoredSeries } from './types.js';

/** The first step that is forecast. */
export interface Origin {
  readonly series: Series;
  readonly origin: number;
}

/** A label is `center + scale * value` of the model's values. */
export interface Scaling {
  readonly center: number;
  readonly scale: number;
}

/** The names of the model's inputs, in their order. Only a forecast needs the last two. */
export const windowKeys = ['past', 'ahead', 'known', 'classical', 'spread'] as const;
export type WindowKey = (typeof windowKeys)[number];

const largestValue = 5;
const yearlyWaves = 2;

/** The lengths in seconds of the waves that tell the networks where in the year, the week and the day a step lies. */
function wavesOf({ calendar: { unit, step }, seasons }: StoredSeries): number[] {
  if (unit !== 'second') return [];
  const hasYears = !seasons.every(Number.isInteger);
  const years = hasYears ? Array.from({ length: yearlyWaves }, (_, at) => secondsInYear / (at + 1)) : [];
  return [...years, ...[secondsInWeek, secondsInWeek / 7].filter((length) => length > 2 * step)];
}

/** For each value of the covariates, whether it can change within a series. */
const changing = ({ covariates }: StoredSeries): boolean[] =>
  covariates.flatMap(({ scalings, isStatic }) => scalings.map(() => !isStatic));

/** The covariates that later rows must give. */
export const changingKeys = ({ covariates }: StoredSeries): string[] =>
  covariates.flatMap(({ key, isStatic }) => (isStatic ? [] : key));

/** The shape of each input, for one window. */
export function windowShapes(stored: StoredSeries): Record<WindowKey, number[]> {
  const { context, horizon } = stored;
  const changes = changing(stored);
  const ahead = 2 * changes.filter(Boolean).length + 2 * wavesOf(stored).length + 1;
  const past = 2 * context + 2 + changes.filter((each) => !each).length;
  return { past: [past], ahead: [horizon, ahead], known: [horizon], classical: [2, horizon], spread: [horizon] };
}

const clipped = (value: number): number => clamp(value, -largestValue, largestValue) || 0;

/** The latest `context` steps. A gap that fills them all is passed over. */
function latest({ series: { values }, origin }: Origin, context: number): Float64Array {
  let end = origin;
  while (end > context && Number.isNaN(meanOfKnown(values.subarray(end - context, end)))) end -= context;
  return values.subarray(Math.max(end - context, 0), end);
}

function scalingOf(recent: Float64Array, { seasons: [season = 1] }: StoredSeries): Scaling & { mean: number } {
  const known = recent.filter((value) => !Number.isNaN(value));
  const [first = 0] = known;
  if (known.every((value) => value === first)) return { mean: first, center: first, scale: 0 };
  const mean = meanOfKnown(recent);
  const last = meanOfKnown(recent.subarray(-Math.min(Math.round(season), 24)));
  const deviation = Math.sqrt(meanOfKnown(recent.map((value) => (value - mean) ** 2)));
  return { mean, center: Number.isNaN(last) ? mean : last, scale: Math.max(deviation, 1e-3 * Math.abs(mean)) };
}

/** Fills the model's inputs, window by window. */
export class Windows {
  readonly tensors: Record<WindowKey, Tensor<'float32'>>;
  readonly #stored: StoredSeries;
  readonly #waves: readonly number[];
  readonly #changing: readonly boolean[];

  /** Training needs no classical forecasts. */
  constructor(stored: StoredSeries, count: number, forTraining = false) {
    this.#stored = stored;
    this.#waves = wavesOf(stored);
    this.#changing = changing(stored);
    const entries = Object.entries(windowShapes(stored)).map(([key, shape], at) => {
      const sizes = [forTraining && at > 2 ? 0 : count, ...shape];
      return [key, new Tensor('float32', sizes, new Float32Array(sizes.reduce((a, b) => a * b)))];
    });
    this.tensors = Object.fromEntries(entries);
  }

  /** A series that has been constant has a scale of 0, and so that constant as its forecast. */
  set(row: number, from: Origin): Scaling {
    const { context, horizon } = this.#stored;
    const { origin } = from;
    const isForecast = this.tensors.spread.shape[0] !== 0;
    const first = isForecast ? firstStepRead(from.series, origin, this.#stored) : 0;
    const series = isForecast ? withoutOutliers(from.series, first, origin, this.#stored) : from.series;
    const recent = latest({ series, origin }, context);
    const { mean, center, scale } = scalingOf(recent, this.#stored);
    const scaled = (value: number): number => (scale > 0 ? (value - center) / scale : 0);
    const past = this.#rowOf('past', row);
    past.fill(1, context, 2 * context);
    for (const [at, value] of recent.entries()) {
      if (Number.isNaN(value)) continue;
      past[context - recent.length + at] = scaled(value);
      past[2 * context - recent.length + at] = 0;
    }
    const statics = series.covariates
      .filter((_, at) => !this.#changing[at])
      .map((values) => clipped(Number(values[0])));
    past.set([(3 * scale) / (Math.abs(mean) + scale) || 0, clipped(scaled(0) / 4), ...statics], 2 * context);
    this.#setAhead(row, from);
    if (!isForecast) return { center, scale };

    const { theta, smoothed, spread } = classicalForecasts(series, origin, this.#stored);
    const classical = this.#rowOf('classical', row);
    classical.set(theta.map(scaled));
    classical.set(smoothed.map(scaled), horizon);
    this.#rowOf('spread', row).set(spread.map((error) => (scale > 0 ? error / scale : 0)));
    return { center, scale };
  }

  #rowOf(key: WindowKey, row: number): Float32Array {
    const { data, shape } = this.tensors[key];
    const width = data.length / (shape[0] as number);
    return data.subarray(row * width, (row + 1) * width);
  }

  /** A covariate is given as it is, and beside its recent mean. An unknown one is taken to be that mean. */
  #setAhead(row: number, { series, origin }: Origin): void {
    const { context, horizon } = this.#stored;
    const [ahead, known] = [this.#rowOf('ahead', row), this.#rowOf('known', row)];
    const covariates = series.covariates.filter((_, at) => this.#changing[at]);
    const usual = covariates.map((values) => meanOfKnown(values.subarray(Math.max(origin - context, 0), origin)) || 0);
    for (let step = 0, place = 0; step < horizon; step++) {
      let unknown = 0;
      for (const [at, values] of covariates.entries()) {
        const change = (values[origin + step] as number) - (usual[at] as number);
        unknown += Number(Number.isNaN(change));
        ahead[place++] = clipped((usual[at] as number) + (change || 0));
        ahead[place++] = clipped(change);
      }
      const time = this.#waves.length > 0 ? series.timeAt(origin + step) : 0;
      for (const length of this.#waves) {
        ahead[place++] = Math.sin((2 * Math.PI * time) / length);
        ahead[place++] = Math.cos((2 * Math.PI * time) / length);
      }
      ahead[place++] = unknown / covariates.length || 0;
      known[step] = 1 - (unknown / covariates.length || 0);
    }
  }
}

/** The series as it is to one who does not know its covariates from `origin` on. */
export function withoutCovariates({ series, origin }: Origin, stored: StoredSeries): Origin {
  const changes = changing(stored);
  const covariates = series.covariates.map((values, at) => (changes[at] ? values.subarray(0, origin) : values));
  return { series: { ...series, covariates }, origin };
}

// Chooses the blend and the width of the range, from forecasts of steps that the twins never saw.

import { groupBy } from '../../common/groups.js';
import { clamp, mean } from '../../common/numbers.js';
import type { Outcomes } from '../scores.js';
import { type Backtest, outcomesOf, type Point } from './backtest.js';

export interface Calibration {
  /** Of the theta method, the smoothing and the networks. */
  readonly blend: readonly number[];
  /** For each step. */
  readonly widths: readonly number[];
  readonly outcomes: Outcomes;
}

// The networks earn half the blend with many windows, and little with few.
const windowsForHalfTrust = 1500;
// How firmly the blend is drawn to its prior, against the relative loss summed over horizons that don't overlap.
const pull = 3;
const blendSteps = 10;
// A range's width rests on at least this many errors, from neighbouring steps if need be.
const errorsForWidth = 1000;
// It is drawn to that of Laplace's distribution as by this many horizons.
const priorHorizons = 4;
// Errors on a history are smaller than later ones, as if the fit had used up this many of its steps.
const fittedSteps = 8;

function* blends(): Generator<number[]> {
  for (let one = 0; one <= blendSteps; one++)
    for (let other = 0; one + other <= blendSteps; other++)
      yield [one, other, blendSteps - one - other].map((part) => part / blendSteps);
}

/** How many horizons the points would fill if none overlapped. */
function independentHorizons(points: readonly Point[], horizon: number): number {
  const bySeries = [...groupBy(points, ({ from }) => from.series).values()];
  return bySeries.reduce(
    (sum, own) => sum + new Set(own.map(({ from, step }) => from.origin + step)).size / horizon,
    0,
  );
}

function chooseBlend(points: readonly Point[], parts: Float64Array, horizons: number, windowCount: number): number[] {
  const share = (0.5 * windowCount) / (windowCount + windowsForHalfTrust);
  const prior = [(1 - share) / 2, (1 - share) / 2, share];
  const lossOf = ([theta = 0, smoothed = 0, networks = 0]: readonly number[]): number =>
    points.reduce((sum, { toLabel, truth, naiveError, isSparse }, at) => {
      const value =
        theta * (parts[3 * at] as number) +
        smoothed * (parts[3 * at + 1] as number) +
        networks * (parts[3 * at + 2] as number);
      const error = naiveError > 0 ? Math.abs(toLabel(value) - truth) / naiveError : 0;
      return sum + (isSparse ? error ** 2 / 2 : error);
    }, 0);
  const priorLoss = lossOf(prior);
  let best = { blend: prior, cost: horizons };
  for (const blend of blends()) {
    const distance = blend.reduce((sum, weight, at) => sum + (weight - (prior[at] as number)) ** 2, 0);
    const cost = (horizons * lossOf(blend)) / priorLoss + pull * distance;
    if (cost < best.cost) best = { blend, cost };
  }
  return best.blend;
}

/** `ratios` are the points' errors over their spreads. */
function chooseWidths(
  points: readonly Point[],
  ratios: readonly number[],
  horizon: number,
  horizons: number,
  coverage: number,
) {
  const reach = Math.ceil((errorsForWidth / horizons - 1) / 2);
  const length = mean(points.map(({ from }) => from.series.values.length));
  const prior = -Math.log(1 - coverage) * (1 + fittedSteps / length);
  // Forecasts from a history that was much shorter say less about the next one.
  const seen = mean(points.map(({ from }) => from.origin / from.series.values.length));
  const trust = (seen ** 2 * horizons) / (horizons + priorHorizons);
  return Array.from({ length: horizon }, (_, step) => {
    const middle = clamp(step, reach, horizon - 1 - reach);
    const isNear = (at: number): boolean =>
      2 * reach >= horizon || Math.abs((points[at] as Point).step - middle) <= reach;
    const near = Float64Array.from(ratios.filter((ratio, at) => isNear(at) && Number.isFinite(ratio))).sort();
    const found = near[Math.min(Math.floor(coverage * near.length), near.length - 1)] ?? prior;
    return Math.fround(trust * found + (1 - trust) * prior);
  });
}

/** `twins` are the networks' forecasts, and `windowCount` is how many windows they learn from. */
export function calibrate(backtest: Backtest, twins: Float32Array, coverage: number, windowCount: number): Calibration {
  const { points, windows } = backtest;
  const horizon = windows.spread.shape[1] as number;
  const partsOf = ({ place, step }: Point): number[] => {
    const first = 2 * (place - step) + step;
    return [windows.classical.data[first], windows.classical.data[first + horizon], twins[place]] as number[];
  };
  const horizons = independentHorizons(points, horizon);
  const blend = chooseBlend(points, Float64Array.from(points.flatMap(partsOf)), horizons, windowCount).map(Math.fround);
  const forecastOf = (point: Point): number =>
    partsOf(point).reduce((sum, part, at) => sum + part * (blend[at] as number), 0);
  const spreadOf = ({ place }: Point): number => windows.spread.data[place] as number;
  const ratios = points.map((point) => {
    const { center, scale } = point.scaling;
    return Math.abs((point.truth - center) / scale - forecastOf(point)) / spreadOf(point);
  });
  const widths = chooseWidths(points, ratios, horizon, horizons, coverage);
  const outcomes = outcomesOf(backtest, (point) =>
    [0, -1, 1].map((side) => forecastOf(point) + side * spreadOf(point) * (widths[point.step] as number)),
  );
  return { blend, widths, outcomes };
}

// Forecasts from earlier origins, beside what then came.
import { setImmediate } from 'node:timers/promises';
import { unscaled } from '../../calls/series/forecast.js';
import type { StoredSeries } from '../../calls/series/types.js';
import { type Origin, type Scaling, Windows } from '../../calls/series/windows.js';
import { throwIfAborted } from '../../common/errors.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import type { Tensor } from '../../tensor/tensor.js';
import type { Outcomes } from '../scores.js';
import { isSparse, naiveError, naiveForecast } from './origins.js';

/** One step that was forecast, and whose label is known. */
export interface Point {
  readonly from: Origin;
  readonly step: number;
  /** Its place in a tensor of `[origins, horizon]`. */
  readonly place: number;
  readonly truth: number;
  readonly scaling: Scaling;
  readonly naiveError: number;
  readonly isSparse: boolean;
  toLabel(value: number): number;
}

export interface Backtest {
  readonly origins: readonly Origin[];
  readonly windows: Windows['tensors'];
  readonly points: readonly Point[];
}

export async function backtestAt(
  origins: readonly Origin[],
  stored: StoredSeries,
  signal?: AbortSignal,
): Promise<Backtest> {
  const { horizon } = stored;
  const windows = new Windows(stored, origins.length);
  const points: Point[] = [];
  for (const [row, from] of origins.entries()) {
    const scaling = windows.set(row, from);
    const toLabel = unscaled(from, scaling, stored);
    const common = {
      from,
      scaling,
      toLabel,
      naiveError: naiveError(from, stored),
      isSparse: isSparse(from.series, stored),
    };
    for (const [step, truth] of from.series.values.subarray(from.origin, from.origin + horizon).entries())
      if (!Number.isNaN(truth)) points.push({ ...common, step, place: row * horizon + step, truth });
    await setImmediate();
    throwIfAborted(signal, 'Forecasting');
  }
  return { origins, windows: windows.tensors, points };
}

/** `valuesOf` gives a point's forecast and the ends of its range, as the model does. */
export function outcomesOf({ points }: Backtest, valuesOf: (point: Point) => number[]): Outcomes {
  const outputs = points.map((point) => valuesOf(point).map(point.toLabel));
  return { truths: points.map(({ truth }) => truth), outputs, naiveErrors: points.map(({ naiveError }) => naiveError) };
}

/** Those of the model, as `predict` gives them. */
export async function predictedOutcomes(model: LiveModel, backtest: Backtest): Promise<Outcomes> {
  const structure = model.trace('predict').structure as Record<'predictions' | 'lower' | 'upper', number>;
  const predictor = await model.predictor('predict', [structure.predictions, structure.lower, structure.upper]);
  const results = (await model.predict(predictor, Object.values(backtest.windows))) as Tensor<'float32'>[];
  return outcomesOf(backtest, ({ place }) => results.map(({ data }) => data[place] as number));
}

export const naiveOutcomes = (backtest: Backtest, stored: StoredSeries): Outcomes => ({
  ...outcomesOf(backtest, () => []),
  outputs: backtest.points.map(({ from, step }) => [naiveForecast(from, step, stored)]),
});

// The windows that the networks train on.
import type { Series, StoredSeries } from '../../calls/series/types.js';
import { type Origin, Windows, windowShapes, withoutCovariates } from '../../calls/series/windows.js';
import { groupBy } from '../../common/groups.js';
import { Dataset } from '../../data/dataset.js';
import { random } from '../../data/split/hold-out.js';
import { sizeOf } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import type { Targets } from './model.js';
import { isSparse, naiveError } from './origins.js';

const mostWindows = 120_000;
const mostValues = 2 ** 24;
const leastWindowsOfSeries = 4;
// The networks also learn to do without the covariates, on this share of the windows.
const shareWithout = 0.15;
const largestTarget = 20;
const largestWeight = 8;
const leastLabels = 3;

/** All origins, or a sample in which each series has a like part and later ones are likelier. */
function chooseOrigins(all: readonly Series[], stored: StoredSeries, draw: () => number): Origin[] {
  const { past, ahead } = windowShapes(stored);
  const room = Math.min(mostWindows, mostValues / (sizeOf(past) + sizeOf(ahead) + 4 * stored.horizon));
  const quota = Math.max(Math.floor(room / all.length), leastWindowsOfSeries);
  return all.flatMap((series) => {
    const { values } = series;
    const origins = [...values.keys()].filter((origin) => origin >= leastLabels && !Number.isNaN(values[origin]));
    const keys = new Map(origins.map((origin) => [origin, origins.length > quota ? draw() / origin : 0]));
    const chosen = origins.sort((a, b) => Number(keys.get(a)) - Number(keys.get(b))).slice(0, quota);
    return chosen.map((origin) => ({ series, origin }));
  });
}

/** The twins learn nothing of a series from its first `validated` origin on. */
export function trainingWindows(all: readonly Series[], validated: readonly Origin[], stored: StoredSeries) {
  const { horizon } = stored;
  const draw = random();
  const origins = chooseOrigins(all, stored, draw);
  const count = origins.length;
  const bySeries = groupBy(validated, ({ series }) => series);
  const traitsOf = (series: Series) => {
    const cutoff = Math.min(series.values.length, ...(bySeries.get(series) ?? []).map(({ origin }) => origin));
    return { cutoff, error: naiveError({ series, origin: cutoff }, stored), sparse: isSparse(series, stored) };
  };
  const traits = new Map(all.map((series) => [series, traitsOf(series)]));
  const zeros = (...shape: number[]) =>
    new Tensor('float32', [count, ...shape], new Float32Array(count * sizeOf(shape)));
  const targets: Targets<Tensor<'float32'>> = {
    values: zeros(horizon),
    weights: zeros(2, horizon),
    isSparse: zeros(1),
  };
  const windows = new Windows(stored, count, true);
  for (const [row, from] of origins.entries()) {
    const { series, origin } = from;
    const { cutoff, error, sparse } = traits.get(series) as ReturnType<typeof traitsOf>;
    const { center, scale } = windows.set(row, draw() < shareWithout ? withoutCovariates(from, stored) : from);
    // The weight makes the loss MASE, which counts each series alike.
    const weight = error > 0 ? Math.min(scale / error, largestWeight) : Math.sign(scale);
    targets.isSparse.data[row] = Number(sparse);
    for (const [step, label] of series.values.subarray(origin, origin + horizon).entries()) {
      if (Number.isNaN(label) || !(scale > 0)) continue;
      targets.values.data[row * horizon + step] = Math.min(
        Math.max((label - center) / scale, -largestTarget),
        largestTarget,
      );
      targets.weights.data[2 * row * horizon + step] = weight;
      targets.weights.data[(2 * row + 1) * horizon + step] = origin + step < cutoff ? weight : 0;
    }
  }
  const { past, ahead } = windows.tensors;
  return { count, dataset: Dataset.fromSlices([{ past, ahead }, targets], { copy: false }) };
}

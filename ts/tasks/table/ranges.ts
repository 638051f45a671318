// A regressor's range. A small forest learns how large the held-out errors are for each kind of row, and the errors in
// those units say how far the range must reach on each side: split conformal prediction, with normalized errors.

import { mean, sum } from '../../common/numbers.js';
import { basisAt } from '../../data/split/hold-out.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Head } from '../../premade/heads.js';
import * as tf from '../../tf/index.js';
import { type Folds, heldOutRoom, makeFolds } from './folds.js';
import type { Objective } from './objective.js';
import { type BinnedColumn, binColumn } from './trees/bins.js';
import { type AfterRound, boost } from './trees/boost.js';
import { type Forest, nodeValues, walk } from './trees/forest.js';

type Floats = GraphTensor<'float32'>;

export const defaultCoverage = 0.8;
const pace = { learningRate: 0.1, mostTrees: 80, patience: 10 };
// Errors that are all but 0 would otherwise govern their logarithms. It is a share of the mean error.
const errorFloor = 0.1;
const powers = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];
const largestFloat = 3e38;

/** Each forest of predictions has these of its own. */
export const rangeVariables = (scope: string) => ({
  forest: `${scope}/spread`,
  /** How far the range reaches down and up, as multiples of a power of the row's spread, and then that power. */
  reach: `${scope}/reach`,
  /** The logarithm of each held-out row's spread, from trees that were grown without it. */
  heldOut: `${scope}/held_out_spread`,
});
const boundsVariable = 'target/range_bounds';

const stored = (name: string, shape: number[]): Floats =>
  tf.getVariable(name, { shape, initializer: 0, trainable: false });

/** `[batch, 2]`: from the prediction to the ends of its range, in standardized units. */
export function rangeOffsets({ columns, scores }: Forest, scope: string, examples: number): Floats {
  const names = rangeVariables(scope);
  stored(names.heldOut, [heldOutRoom(examples)]);
  const reach = stored(names.reach, [3]);
  const logSpreads = walk(tf.concat([columns, scores], 1), 1, names.forest, pace.mostTrees);
  return tf.exp(logSpreads.mul(reach.at(2))).mul(reach.at('0:2'));
}

/** The outputs `lower` and `upper`, of the dtype and the shape of `predictions`. */
export function rangeEnds(predictions: GraphTensor, offsets: Floats, { scaling }: Head) {
  const dtype = (scaling as { isWide?: boolean } | undefined)?.isWide ? 'float64' : 'float32';
  const bounds = tf.cast(stored(boundsVariable, [2]), 'float64');
  const center = tf.cast(tf.reshape(predictions, [-1]), 'float64');
  const end = (side: number) => center.add(tf.cast(offsets.at(':', side), 'float64').mul(scaling?.deviation ?? 1));
  const shaped = (values: GraphTensor) => tf.reshape(tf.cast(values, dtype), tf.shape(predictions));
  return { lower: shaped(tf.maximum(end(0), bounds.at(0))), upper: shaped(tf.minimum(end(1), bounds.at(1))) };
}

/** The least of `values` that `share` of the weight does not exceed. */
function quantile(values: readonly number[], weights: readonly number[], share: number): number {
  const order = [...values.keys()].sort((a, b) => Number(values[a]) - Number(values[b]));
  let rest = share * sum(weights);
  const found = order.find((at) => {
    rest -= Number(weights[at]);
    return rest <= 0 && Number(weights[at]) > 0;
  });
  return values[found ?? order.at(-1) ?? 0] ?? 0;
}

/** The trees understate how much the errors differ. This is the likeliest power of their spreads, for Laplace errors. */
function choosePower(errors: number[], logSpreads: ArrayLike<number>, weights: readonly number[]): number {
  const center = mean(
    errors.map((_, at) => logSpreads[at] ?? 0),
    weights,
  );
  const losses = powers.map((power) =>
    mean(
      errors.map((error, at) => Math.abs(error) / Math.exp(power * ((logSpreads[at] ?? 0) - center))),
      weights,
    ),
  );
  return powers[losses.indexOf(Math.min(...losses))] ?? 1;
}

/** `errors` are the labels less the predictions. The range always holds the prediction, and misses about as often on each side. */
export function chooseReach(
  errors: number[],
  logSpreads: ArrayLike<number>,
  weights: readonly number[],
  coverage: number,
) {
  const power = choosePower(errors, logSpreads, weights);
  const scaled = errors.map((error, at) => error / Math.exp(power * (logSpreads[at] ?? 0)));
  const least = errorFloor * mean(scaled.map(Math.abs), weights) + 1e-9;
  const down = Math.min(quantile(scaled, weights, (1 - coverage) / 2), -least);
  const up = Math.max(quantile(scaled, weights, (1 + coverage) / 2), least);
  const needed = scaled.map((error) => Math.max(error / down, error / up));
  const factor = quantile(needed, weights, coverage * (1 + 1 / errors.length));
  return [down * factor, up * factor, power] as const;
}

/** The values of the variables for a model with no held-out rows: the range of the labels themselves. */
export function initialRange({ targets, weights }: Objective, zero: number, coverage: number, scope: string) {
  const hasSign = (sign: number): boolean => targets.some((target) => Math.sign(target - Math.fround(zero)) === sign);
  return {
    [rangeVariables(scope).reach]: chooseReach([...targets], [], [...weights], coverage),
    [boundsVariable]: [hasSign(-1) ? -largestFloat : 0, hasSign(1) ? largestFloat : 0],
  };
}

/** A forest's columns, and its `scores` for the held-out rows of `folds`. */
interface Grown {
  readonly columns: readonly BinnedColumn[];
  readonly objective: Objective;
  readonly folds: Folds;
  readonly scores: Float32Array;
  readonly examples: number;
  readonly coverage: number;
}

/** Gives the values of the variables of that forest's range. */
export async function growRange(grown: Grown, scope: string, afterRound: AfterRound) {
  const { objective, folds, examples, coverage } = grown;
  const rows = [...folds.heldOut.slice(0, heldOutRoom(examples))];
  const errors = rows.map((row, at) => Number(objective.targets[row]) - Number(grown.scores[at]));
  const weights = rows.map((row) => Number(objective.weights[row]));
  const floor = errorFloor * mean(errors.map(Math.abs), weights) + 1e-9;
  const sizes = errors.map((error) => Math.log(Math.abs(error) + floor));
  const center = mean(sizes, weights) || 0;
  const targets = Float32Array.from(sizes, (size) => size - center);
  const columns = [
    ...grown.columns.map(({ bins, cuts }) => ({ cuts, bins: Uint8Array.from(rows, (row) => Number(bins[row])) })),
    binColumn(grown.scores.slice(0, rows.length), 32),
  ];
  const { groups } = basisAt({ ...objective, groups: folds.groups }, rows);
  const own = makeFolds({ targets, hasClasses: false, groups }, rows.length);
  const ofSizes = { hasClasses: false, prior: [0], targets, weights: Float32Array.from(weights) };
  // The size of one error is mostly chance, so a leaf needs many.
  const leastRows = Math.ceil(2.5 * Math.sqrt(rows.length));
  const { trees = [], heldOut = [] } =
    own.validated > 0 ? await boost(columns, ofSizes, own, afterRound, { ...pace, leastRows }) : {};
  const logSpreads = new Float32Array(heldOutRoom(examples));
  for (const [at, row] of own.heldOut.entries()) logSpreads[row] = Number(heldOut[at]);
  const names = rangeVariables(scope);
  return {
    ...nodeValues(trees, columns, 1, names.forest, pace.mostTrees),
    [names.heldOut]: logSpreads,
    [names.reach]: chooseReach(errors, logSpreads, weights, coverage),
  };
}

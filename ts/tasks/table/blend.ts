// Weighs the networks against the trees, on held-out rows. The weights need not add up to 1, which is what calibrates
// the probabilities: their sum is the inverse of a temperature.
import { dot } from '../../common/numbers.js';
import { type Objective, scoreRow } from './objective.js';

// How firmly the weights are drawn to equal shares, against a loss that is summed over the rows.
const pull = 4;
const sweeps = 200;

/** `parts` are `[rows, units]` each. */
export function mix(parts: readonly Float32Array[], weights: readonly number[]): Float32Array {
  const mixed = new Float32Array(parts[0]?.length ?? 0);
  for (const [index, part] of parts.entries()) {
    const weight = weights[index] as number;
    for (let at = 0; at < part.length; at++) mixed[at] = (mixed[at] as number) + weight * (part[at] as number);
  }
  return mixed;
}

/** Makes squared errors count as a likelihood. Where a few rows have most of the error, they are worth few rows. */
function worthOfErrors({ targets, weights }: Objective, rows: Int32Array, mixed: Float32Array): number {
  const squares = Array.from(
    rows,
    (row, at) => (weights[row] as number) * ((mixed[at] as number) - (targets[row] as number)) ** 2,
  );
  const [second, fourth] = [1, 2].map((power) => squares.reduce((sum, square) => sum + square ** power, 1e-30));
  return Math.min((3 * (second as number) ** 2) / (fourth as number), rows.length) / (second as number);
}

/** The loss at `weights`, with its gradient and its matrix of second derivatives. */
function expand(objective: Objective, rows: Int32Array, parts: readonly Float32Array[], weights: readonly number[]) {
  const { hasClasses, prior, targets } = objective;
  const [mixed, expected, units] = [mix(parts, weights), new Float64Array(prior.length), prior.length];
  const [gradient, means] = [parts.map(() => 0), parts.map(() => 0)];
  const hessian = parts.map(() => parts.map(() => 0));
  let loss = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    loss += scoreRow(objective, row, mixed, at * units, expected);
    const target = targets[row] as number;
    const weight = objective.weights[row] as number;
    const first = at * units;
    for (let one = 0; one < parts.length; one++) {
      const own = parts[one] as Float32Array;
      let mean = 0;
      for (let unit = 0; hasClasses && unit < units; unit++) {
        mean += (expected[unit] as number) * (own[first + unit] as number);
      }
      means[one] = mean;
      const slope = hasClasses
        ? mean - (own[first + target] as number)
        : ((expected[0] as number) - target) * (own[first] as number);
      gradient[one] = (gradient[one] as number) + weight * slope;
      for (let other = 0; other <= one; other++) {
        let product = -mean * (means[other] as number);
        const others = parts[other] as Float32Array;
        for (let unit = 0; unit < units; unit++) {
          const share = hasClasses ? (expected[unit] as number) : 1;
          product += share * (own[first + unit] as number) * (others[first + unit] as number);
        }
        const line = hessian[one] as number[];
        line[other] = (line[other] as number) + weight * product;
        (hessian[other] as number[])[one] = line[other] as number;
      }
    }
  }
  return { loss, gradient, hessian, worth: hasClasses ? 1 : worthOfErrors(objective, rows, mixed) };
}

/** The weights, none below 0, that give the least loss. It takes Newton steps, and halves one that overshoots. */
export function chooseBlend(objective: Objective, rows: Int32Array, parts: readonly Float32Array[]): number[] {
  const share = 1 / parts.length;
  const penalty = (weights: readonly number[]): number =>
    weights.reduce((sum, weight) => sum + (pull * (weight - share) ** 2) / 2, 0);
  let weights = parts.map(() => share);
  let here = expand(objective, rows, parts, weights);
  for (let round = 0; round < 12; round++) {
    const { gradient, hessian, worth, loss } = here;
    const step = parts.map(() => 0);
    for (let turn = 0; turn < sweeps * parts.length; turn++) {
      const at = turn % parts.length;
      const [line, weight] = [hessian[at] as number[], weights[at] as number];
      const slope =
        worth * ((gradient[at] as number) + dot(line, step)) + pull * (weight + (step[at] as number) - share);
      step[at] = Math.max((step[at] as number) - slope / (worth * (line[at] as number) + pull), -weight);
    }
    for (let size = 1; ; size /= 2) {
      if (step.every((change) => !(Math.abs(size * change) > 1e-3))) return weights;
      const tried = weights.map((weight, at) => weight + size * (step[at] as number));
      const there = expand(objective, rows, parts, tried);
      if (!(worth * there.loss + penalty(tried) < worth * loss + penalty(weights))) continue;
      [weights, here] = [tried, there];
      break;
    }
  }
  return weights;
}

// A regressor's standardized label. Each network predicts it twice: as it is, and through a logarithm, which suits a
// skewed one. The blend then takes of each what the held-out rows call for.
import type { GraphTensor } from '../../graph/nodes.js';
import { roundAt, widened } from '../../table/survey/disclosure.js';
import * as tf from '../../tf/index.js';
import { reach } from './numbers.js';

type Floats = GraphTensor<'float32'>;

const leastSkew = 0.8;
// The logarithm is taken of a label's distance from the short end of the range, plus this share of the mean distance.
const margin = 0.1;
const largestLogarithm = 12;

export interface Target {
  /** The bounds of a prediction. */
  readonly least: number;
  readonly most: number;
  /** The end of the labels' range that is away from the long tail. */
  readonly edge: number;
  /** Of the logarithmic output's loss. It is 0 where the label is not skewed. */
  readonly weight: number;
}

const keys = ['least', 'most', 'edge', 'weight'] as const;
const variable = (key: keyof Target): Floats =>
  tf.getVariable(`target/${key}`, { initializer: Number(key === 'edge'), dtype: 'float32', trainable: false });

export const targetValues = (target: Target): Record<string, number> =>
  Object.fromEntries(keys.map((key) => [`target/${key}`, target[key]]));

/** `zero` is what a label of 0 is standardized to. Where no label lies beyond it, no prediction does. */
export function describeTarget(targets: Float32Array, zero: number): Target {
  const mean = (pick: (value: number) => number): number =>
    targets.reduce((sum, value) => sum + pick(value), 0) / targets.length;
  const [low, high] = [targets.reduce((a, b) => Math.min(a, b)), targets.reduce((a, b) => Math.max(a, b))];
  const [least, most] = widened([low, high]);
  const [beyond, skew] = [reach * (most - least), mean((value) => value ** 3)];
  // Rounding must not carry a prediction across 0.
  const rounding = 2e-7 * Math.abs(zero);
  const bounds = {
    least: Math.max(least - beyond, low >= Math.fround(zero) ? zero + rounding : Number.NEGATIVE_INFINITY),
    most: Math.min(most + beyond, high <= Math.fround(zero) ? zero - rounding : Number.POSITIVE_INFINITY),
  };
  const edge = skew > 0 ? roundAt(low, -low / 10, Math.floor) : roundAt(high, high / 10, Math.ceil);
  if (Math.abs(skew) < leastSkew || edge * skew >= 0) return { ...bounds, edge: 1, weight: 0 };
  const deviance = mean((value) => -Math.log(1 - value / (edge * (1 + margin))));
  return { ...bounds, edge, weight: 1 / Math.max(deviance, 1e-3) };
}

export function targetOps() {
  const [least, most, edge, weight] = keys.map(variable) as [Floats, Floats, Floats, Floats];
  const unit = edge.mul(1 + margin);
  const bounded = (values: Floats): Floats => tf.minimum(tf.maximum(values, least), most);
  const logarithm = (outputs: Floats): Floats =>
    tf.clipByValue(outputs.at('...', '1:2'), -largestLogarithm, largestLogarithm);
  return {
    bounded,
    /** The two predictions in the networks' `outputs`. */
    predictions: (outputs: Floats): Floats[] =>
      [outputs.at('...', '0:1'), tf.subtract(1, tf.exp(logarithm(outputs))).mul(unit)].map(bounded),
    /** The loss of the second is the gamma deviance, whose least is at the mean and not at the median. */
    losses(outputs: Floats, targets: Floats): { squares: Floats; objective: Floats } {
      const squares = tf.square(outputs.at('...', 0).sub(targets));
      const predicted = logarithm(outputs).at('...', 0);
      const deviance = predicted.add(tf.subtract(1, targets.div(unit)).mul(tf.exp(tf.negative(predicted))));
      return { squares, objective: squares.add(deviance.mul(weight)) };
    },
  };
}

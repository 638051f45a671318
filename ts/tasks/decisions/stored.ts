// The variables in which a classifier of two classes keeps its threshold and its held-out examples, and the ops that
// follow that threshold. Checkpoints and exports thus have it as they have any weight.
import { warn } from '../../common/errors.js';
import { decisionVariables as names } from '../../estimator/definition/stored-model.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Feature } from '../../premade/columns/feature.js';
import type { Head, Verdict } from '../../premade/heads.js';
import { Tensor } from '../../tensor/tensor.js';
import * as tf from '../../tf/index.js';
import type { Decision, Outcomes } from '../scores.js';
import { type Bin, binsOf, type Goal, maxBins, pointFor } from './curve.js';

const binWidth = 8;

/** The verdict, with the classes that the threshold gives once there is one. */
export function withThreshold(verdict: Verdict, { classes }: Head, { dtype }: Feature): Verdict {
  if (classes?.length !== 2) return verdict;
  // One for each class, 0 unless it is the positive one. Then the threshold, and the goal that it was chosen for.
  const rule = tf.getVariable(names.rule, { shape: [7], initializer: 0, trainable: false });
  // The first row has the global step of the predictions, and the number of bins.
  tf.getVariable(names.heldOut, { shape: [1 + maxBins, binWidth], initializer: 0, trainable: false });
  const { probabilities, classIds: likeliest } = verdict.output as {
    probabilities: GraphTensor<'float32'>;
    classIds: GraphTensor<'int64'>;
  };
  const isPositive = rule.at('0:2');
  const isFlagged = tf.greaterEqual(tf.reduceSum(probabilities.mul(isPositive), { axis: 1 }), rule.at(2));
  const decided = tf.where(isFlagged, { x: rule.at(1), y: rule.at(0) });
  const classIds = tf.where(tf.greater(tf.reduceSum(isPositive), 0), { x: tf.cast(decided, 'int64'), y: likeliest });
  const labels = tf.gather(tf.constant(classes, { dtype }), classIds);
  return { ...verdict, output: { ...verdict.output, classes: labels, classIds } };
}

export const takesThreshold = ({ stored }: LiveModel): boolean => stored.classes?.length === 2 && !stored.task?.tags;

/** Absent until a threshold has been chosen. */
export async function readDecision(model: LiveModel): Promise<(Decision & { goal: Goal }) | undefined> {
  if (!takesThreshold(model)) return undefined;
  const { data } = await model.variables.read(names.rule);
  const [first, second, threshold = 0, recall, precision, falsePositive = 0, falseNegative = 0] = data as Float32Array;
  const goal = recall ? { recall } : precision ? { precision } : { costs: { falsePositive, falseNegative } };
  return first || second ? { positive: Number(second), threshold, goal } : undefined;
}

/** Gives whether that has changed it. */
export async function writeDecision({ variables }: LiveModel, { positive, threshold }: Decision, goal: Goal) {
  const { recall = 0, precision = 0, costs: { falsePositive = 0, falseNegative = 0 } = {} } = goal;
  const rule = Float32Array.of(1 - positive, positive, threshold, recall, precision, falsePositive, falseNegative);
  if (`${(await variables.read(names.rule)).data}` === `${rule}`) return false;
  await variables.write(names.rule, rule);
  return true;
}

/** Absent unless the weights of this very step were validated. */
export async function readHeldOut(model: LiveModel): Promise<Bin[] | undefined> {
  const [[step, count = 0] = [], ...rows] = (await model.variables.read(names.heldOut)).toArray() as number[][];
  if (count === 0 || step !== Math.fround(await model.globalStep())) return undefined;
  return rows
    .slice(0, count)
    .map(([low = 0, high = 0, ...rest]) => ({ low, high, weights: rest.slice(0, 3), squares: rest.slice(3) }));
}

/** Keeps the outcomes of a validation, and moves a threshold so that these weights meet its goal too. */
export async function keepHeldOut(model: LiveModel, heldOut: Outcomes, changed: () => void) {
  const bins = binsOf(heldOut);
  const data = new Float32Array((1 + maxBins) * binWidth);
  data.set([await model.globalStep(), bins.length]);
  data.set(
    bins.flatMap(({ low, high, weights, squares }) => [low, high, ...weights, ...squares]),
    binWidth,
  );
  // No prediction depends on it, so the weights stay those of their checkpoint.
  await model.variables.write(names.heldOut, new Tensor('float32', [1 + maxBins, binWidth], data));
  const before = await readDecision(model);
  if (!before) return undefined;
  const point = pointFor((await readHeldOut(model)) ?? [], before.positive, before.goal);
  if (!point) {
    const advice = 'The threshold stays as it was. Call chooseThreshold again.';
    warn('GOAL_OUT_OF_REACH', `These weights reach the goal of chooseThreshold at no threshold. ${advice}`);
  }
  const decision = { positive: before.positive, threshold: (point ?? before).threshold };
  if (await writeDecision(model, decision, before.goal)) changed();
  return decision;
}

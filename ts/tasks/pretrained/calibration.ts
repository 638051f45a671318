// A head that has learned a weak signal is too sure of itself. Its logits are drawn towards those of the classes' shares,
// as far as the predictions of the folds' heads call for.
import { foldScope } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';

/** The inverse of a temperature: 1 leaves the logits as they are, and 0 would give the prior. */
export const confidenceVariable = `${foldScope}/confidence`;

/** From 1 down to about 0.02. */
const confidences = Array.from({ length: 23 }, (_, at) => Math.fround(2 ** (-at / 4)));

export function calibrated(logits: GraphTensor<'float32'>, prior: readonly number[]): GraphTensor<'float32'> {
  const confidence = tf.getVariable(confidenceVariable, { initializer: 1, trainable: false });
  return logits.mul(confidence).add(tf.subtract(1, confidence).mul(tf.constant([...prior], { dtype: 'float32' })));
}

/** As `calibrated`, for the rows of `logits`. */
export const withConfidence = (logits: Float32Array, prior: readonly number[], confidence: number): Float32Array =>
  logits.map((logit, at) => logit * confidence + (1 - confidence) * (prior[at % prior.length] as number));

/** The one with the least log loss. A row whose truth is undefined does not count. */
export function bestConfidence(
  logits: Float32Array,
  prior: readonly number[],
  truths: readonly (number | undefined)[],
) {
  const costOf = (confidence: number): number => {
    const all = withConfidence(logits, prior, confidence);
    // A few examples are too little evidence to go far from 1.
    let cost = Math.log(confidence) ** 2 / 2;
    for (const [row, truth] of truths.entries()) {
      if (truth === undefined) continue;
      const own = all.subarray(row * prior.length, (row + 1) * prior.length);
      cost += Math.log(own.reduce((sum, logit) => sum + Math.exp(logit - (own[truth] as number)), 0));
    }
    return cost;
  };
  let best = { confidence: 1, cost: costOf(1) };
  for (const confidence of confidences.slice(1)) {
    const cost = costOf(confidence);
    if (cost > best.cost) break;
    best = { confidence, cost };
  }
  return best.confidence;
}

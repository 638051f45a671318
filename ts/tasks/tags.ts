// Labels of several tags: how a model takes them, and their scores as scikit-learn defines them.
import { leastProbability } from '../premade/heads.js';
import type { Tensor } from '../tensor/tensor.js';

/** The variable with the probability from which a tag is predicted. */
export const thresholdVariable = 'head/threshold';

/** What the outcomes of a model of tags have beside those of one class. */
export interface Tagging {
  /** The indexes of tags, of which a truth is the index. */
  readonly sets: readonly (readonly number[])[];
  readonly threshold: number;
}

/** What the scores read of a task's outcomes. */
interface Outcomes {
  readonly classes?: readonly string[] | undefined;
  readonly unseen?: readonly string[] | undefined;
  readonly truths: readonly number[];
  readonly outputs: readonly (readonly number[])[];
}

/** A model takes one example's tags as one text. */
export const labelOfTags = (tags: readonly string[]): string => JSON.stringify(tags);
export const tagsInLabel = (label: unknown): string[] => JSON.parse(String(label));

/** In float32, as `predict` gives it. */
const sigmoid = (logit: number): number => Math.fround(1 / (1 + Math.exp(-logit)));

export const tagOutputsOf = (logits: Tensor): number[][] =>
  (logits.toArray() as number[][]).map((row) => row.map(sigmoid));

export const predictedTags = (output: readonly number[], { threshold }: Tagging): number[] =>
  [...output.keys()].filter((id) => (output[id] as number) >= threshold);

/** The mean over the model's tags. */
export function tagLoss(truth: readonly number[], output: readonly number[]): number {
  const likelihoods = output.map((probability, id) => (truth.includes(id) ? probability : 1 - probability));
  return -likelihoods.reduce((sum, each) => sum + Math.log(Math.max(each, leastProbability)), 0) / output.length;
}

interface TagCounts {
  actual: number;
  predicted: number;
  right: number;
}

/** For each of `classes` and then of `unseen`, and how many examples got all of their tags and no other. */
export function countTags({ classes = [], unseen = [], truths, outputs }: Outcomes, tagging: Tagging) {
  const byTag = [...classes, ...unseen].map((name) => ({ name, actual: 0, predicted: 0, right: 0 }));
  let exact = 0;
  for (const [at, truth] of truths.entries()) {
    const actual = tagging.sets[truth] ?? [];
    const predicted = predictedTags(outputs[at] ?? [], tagging);
    const right = predicted.filter((id) => actual.includes(id));
    for (const [key, ids] of Object.entries({ actual, predicted, right })) {
      for (const id of ids) (byTag[id] as TagCounts)[key as keyof TagCounts]++;
    }
    if (right.length === actual.length && right.length === predicted.length) exact++;
  }
  return { byTag, exact };
}

export const f1Of = ({ actual, predicted, right }: TagCounts): number => right && (2 * right) / (actual + predicted);

/** `macroF1` leaves out the tags that are neither true nor predicted of any example. */
export function tagScores(outcomes: Outcomes, tagging: Tagging): Record<string, number> {
  const { byTag, exact } = countTags(outcomes, tagging);
  const total = (count: (tag: TagCounts) => number): number => byTag.reduce((sum, tag) => sum + count(tag), 0);
  const actual = total((tag) => tag.actual);
  const predicted = total((tag) => tag.predicted);
  const right = total((tag) => tag.right);
  return {
    f1: f1Of({ actual, predicted, right }),
    precision: right && right / predicted,
    recall: right && right / actual,
    macroF1: right && total(f1Of) / total((tag) => Number(tag.actual + tag.predicted > 0)),
    accuracy: exact / outcomes.truths.length,
  };
}

// Thresholds are tried as logits, from -4 to 2.
const [leastLogit, logitStep, logitCount] = [-4, 0.125, 49];
const smoothing = 4;

/**
 * The threshold with the best F1 over all tags. The F1 is smoothed, since its highest point is partly luck. A threshold
 * for each tag does no better on new data, as most tags have few examples.
 */
export function bestThreshold({ truths, outputs }: Outcomes, { sets }: Tagging): number {
  const logits = Array.from({ length: logitCount }, (_, at) => leastLogit + at * logitStep);
  const thresholds = logits.map(sigmoid);
  const actual = truths.reduce((sum, truth) => sum + (sets[truth]?.length ?? 0), 0);
  const counts = thresholds.map(() => ({ actual, predicted: 0, right: 0 }));
  for (const [row, output] of outputs.entries()) {
    for (const [id, probability] of output.entries()) {
      for (let at = 0; probability >= (thresholds[at] as number); at++) {
        const count = counts[at] as TagCounts;
        count.predicted++;
        if (sets[truths[row] as number]?.includes(id)) count.right++;
      }
    }
  }
  const worths = logits.map((logit, at) => {
    const near = counts.slice(Math.max(at - smoothing, 0), at + smoothing + 1);
    // Among equals, the nearest to a probability of 0.5.
    return near.reduce((sum, count) => sum + f1Of(count), 0) / near.length - 1e-6 * Math.abs(logit);
  });
  return thresholds[worths.indexOf(Math.max(...worths))] as number;
}

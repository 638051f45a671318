// Every score of a task, computed from its predictions in float64, as scikit-learn defines it.

import { groupBy } from '../common/groups.js';
import { mean, sum } from '../common/numbers.js';
import type { Direction } from '../estimator/definition/metric-direction.js';
import { unknownName } from '../graph/session/variable-access.js';
import { leastProbability } from '../premade/heads.js';
import { type Tagging, tagLoss, tagScores } from './tags.js';

/** How a classifier of two classes decides, once a threshold has been chosen. */
export interface Decision {
  /** The id of the class that is predicted where its probability reaches the threshold. */
  readonly positive: number;
  readonly threshold: number;
}

/** Examples that were not trained on: what is true of each, and what the model said. */
export interface Outcomes {
  /** Absent in regression. */
  readonly classes?: readonly string[] | undefined;
  /** The classes that only these examples have. Their indexes follow those of `classes`, and they count as wrong. */
  readonly unseen?: readonly string[] | undefined;
  /** A number, or the index of a class. */
  readonly truths: readonly number[];
  /** A list of one number, or the probability of each class. */
  readonly outputs: readonly (readonly number[])[];
  /** How much each example counts. */
  readonly weights?: readonly number[] | undefined;
  /** Without it, the likeliest class is predicted, and of two the second is the positive one. */
  readonly decision?: Decision | undefined;
  /** The ids that a model has given, where its rule is not known. */
  readonly predicted?: readonly number[] | undefined;
  /** Whether a regressor's outputs go on with the ends of their ranges. */
  readonly hasRanges?: boolean | undefined;
  /** For a model of tags. An output then has the probability of each by itself. */
  readonly tagging?: Tagging | undefined;
  /** In a search: the place of the right answer, from 1. Its probability is the one output, and every truth is 0. */
  readonly ranks?: readonly number[] | undefined;
  /** Of forecasts: the error of a naive one on each example's history. An output may go on with the ends of its range. */
  readonly naiveErrors?: readonly number[] | undefined;
  /** How many answers were searched. */
  readonly candidates?: number | undefined;
}

/** `loss` is the log loss, or the mean squared error. */
export type Scores = { loss: number } & Record<string, number>;

/** Of equals, the first. */
export const argmax = (values: readonly number[]): number =>
  values.reduce((best, value, at) => (value > (values[best] as number) ? at : best), 0);

/** Each value's place in their order, from 0. Equal values share the mean of their places. */
export function ranksOf(values: readonly number[]): number[] {
  const first = new Map<number, number>();
  const last = new Map<number, number>();
  for (const [place, value] of Float64Array.from(values).sort().entries()) {
    if (!first.has(value)) first.set(value, place);
    last.set(value, place);
  }
  return values.map((value) => ((first.get(value) as number) + (last.get(value) as number)) / 2);
}

/** For each example: its log loss, or its squared error. */
export const lossesOf = ({ classes, ranks, tagging, truths, outputs }: Outcomes): number[] =>
  truths.map((truth, at) => {
    const output = outputs[at] as number[];
    if (tagging) return tagLoss(tagging.sets[truth] ?? [], output);
    return classes || ranks
      ? -Math.log(Math.max(output[truth] ?? 0, leastProbability))
      : ((output[0] as number) - truth) ** 2;
  });

export const meanLoss = (outcomes: Outcomes): number => mean(lossesOf(outcomes), outcomes.weights);

/** The id of each example's predicted class. */
export function predictedIds({ predicted, decision, outputs }: Outcomes): readonly number[] {
  if (predicted || !decision) return predicted ?? outputs.map(argmax);
  const { positive, threshold } = decision;
  return outputs.map((output) => (Number(output[positive]) >= threshold ? positive : 1 - positive));
}

/** The share of the labels that lie within their ranges. It is NaN for outputs that have none. */
function coverageOf({ truths, outputs, weights }: Outcomes): number {
  const isCovered = outputs.map(([, lower = Number.NaN, upper = Number.NaN], at) =>
    Number.isNaN(lower) ? lower : Number(lower <= Number(truths[at]) && Number(truths[at]) <= upper),
  );
  return mean(isCovered, weights);
}

function regressionScores(outcomes: Outcomes): Scores {
  const { truths, weights, hasRanges } = outcomes;
  const losses = lossesOf(outcomes);
  const loss = mean(losses, weights);
  const center = mean(truths, weights);
  const variance = mean(
    truths.map((truth) => (truth - center) ** 2),
    weights,
  );
  const r2 = variance > 0 ? 1 - loss / variance : Number(loss === 0);
  const mae = mean(losses.map(Math.sqrt), weights);
  return { loss, rmse: Math.sqrt(loss), mae, r2, ...(hasRanges && { coverage: coverageOf(outcomes) }) };
}

const weightOf = ({ weights }: Outcomes, rows: readonly number[]): number =>
  sum(rows.map((row) => weights?.[row] ?? 1));

/** The chance that an example of the second class has a higher probability of it than another example has. */
function aucOf(outcomes: Outcomes): number {
  const { truths, outputs } = outcomes;
  const ties = [...groupBy(truths.keys(), (row) => Number(outputs[row]?.[1]))].sort(([a], [b]) => a - b);
  let positives = 0;
  let negatives = 0;
  let ordered = 0;
  for (const [, rows] of ties) {
    const own = weightOf(
      outcomes,
      rows.filter((row) => truths[row] === 1),
    );
    const others = weightOf(outcomes, rows) - own;
    ordered += own * (negatives + others / 2);
    positives += own;
    negatives += others;
  }
  return ordered / (positives * negatives);
}

/** The scores that go by the predicted classes, and so change with a threshold. */
export function decisionScores(outcomes: Outcomes): Record<string, number> {
  const { classes, truths, decision } = outcomes;
  const predicted = predictedIds(outcomes);
  const all = [...truths.keys()];
  const accuracyOf = (rows: number[] = []): number =>
    weightOf(
      outcomes,
      rows.filter((row) => predicted[row] === truths[row]),
    ) / weightOf(outcomes, rows);
  const byClass = groupBy(all, (row) => truths[row]);
  const recalls = [...byClass.values()].map(accuracyOf).filter((recall) => !Number.isNaN(recall));
  const scores = { accuracy: accuracyOf(all), balancedAccuracy: mean(recalls) };
  if (classes?.length !== 2) return scores;
  const positive = decision?.positive ?? 1;
  const precision = accuracyOf(all.filter((row) => predicted[row] === positive)) || 0;
  return { ...scores, precision, recall: accuracyOf(byClass.get(positive)) || 0 };
}

const searchScores = (ranks: readonly number[]): Record<string, number> => ({
  accuracy: mean(ranks.map((rank) => Number(rank === 1))),
  recallAt10: mean(ranks.map((rank) => Number(rank <= 10))),
  mrr: mean(ranks.map((rank) => 1 / rank)),
});

/** A series whose history is constant has no MASE. */
function forecastScores(outcomes: Outcomes): Record<string, number> {
  const { truths, outputs, naiveErrors = [] } = outcomes;
  const scaled = naiveErrors.flatMap((naive, at) =>
    naive > 0 ? Math.abs(Number(outputs[at]?.[0]) - Number(truths[at])) / naive : [],
  );
  return { mase: mean(scaled), coverage: coverageOf(outcomes) };
}

export function scoresOf(outcomes: Outcomes): Scores {
  const { classes, ranks, tagging, decision, predicted } = outcomes;
  if (tagging) return { loss: meanLoss(outcomes), ...tagScores(outcomes, tagging) };
  if (ranks) return { loss: meanLoss(outcomes), ...searchScores(ranks) };
  if (!classes) return { ...regressionScores(outcomes), ...(outcomes.naiveErrors && forecastScores(outcomes)) };
  const { precision, recall, ...accuracies } = decisionScores(outcomes);
  const ofTwo = classes.length === 2 && { auc: aucOf(outcomes), precision: Number(precision), recall: Number(recall) };
  const chosen = decision && !predicted && { threshold: decision.threshold };
  return { loss: meanLoss(outcomes), ...accuracies, ...ofTwo, ...chosen };
}

/** Which way a score improves, unless `mode` says it. It must be one that outcomes of this kind have. */
export function directionOf(
  kind: Omit<Outcomes, 'truths' | 'outputs'>,
  score: string,
  mode: Direction | undefined,
): Direction {
  const names = Object.keys(scoresOf({ ...kind, truths: [], outputs: [] }));
  if (!names.includes(score)) throw unknownName('UNKNOWN_KEY', 'metric', score, names);
  return mode ?? (['loss', 'rmse', 'mae', 'mase'].includes(score) ? 'min' : 'max');
}

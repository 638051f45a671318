// Every score of a task, computed from its predictions in float64, as scikit-learn defines it.
import { groupBy } from '../common/groups.js';
import type { Direction } from '../estimator/definition/metric-direction.js';
import { unknownName } from '../graph/session/variable-access.js';
import { leastProbability } from '../premade/heads.js';
import { type Tagging, tagLoss, tagScores } from './tags.js';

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

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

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

function regressionScores(outcomes: Outcomes): Scores {
  const losses = lossesOf(outcomes);
  const loss = mean(losses);
  const center = mean(outcomes.truths);
  const variance = mean(outcomes.truths.map((truth) => (truth - center) ** 2));
  const r2 = variance > 0 ? 1 - loss / variance : Number(loss === 0);
  return { loss, rmse: Math.sqrt(loss), mae: mean(losses.map(Math.sqrt)), r2 };
}

/** The second class is the positive one. */
function binaryScores({ truths, outputs }: Outcomes, predicted: readonly number[]): Record<string, number> {
  const ranks = ranksOf(outputs.map((output) => output[1] as number)).filter((_, at) => truths[at] === 1);
  const flagged = truths.filter((_, at) => predicted[at] === 1);
  const found = flagged.filter((truth) => truth === 1).length;
  return {
    auc: (mean(ranks) - (ranks.length - 1) / 2) / (truths.length - ranks.length),
    precision: found && found / flagged.length,
    recall: found && found / ranks.length,
  };
}

const searchScores = (ranks: readonly number[]): Record<string, number> => ({
  accuracy: mean(ranks.map((rank) => Number(rank === 1))),
  recallAt10: mean(ranks.map((rank) => Number(rank <= 10))),
  mrr: mean(ranks.map((rank) => 1 / rank)),
});

/** A series whose history is constant has no MASE. */
function forecastScores({ truths, outputs, naiveErrors = [] }: Outcomes): Record<string, number> {
  const scaled = naiveErrors.flatMap((naive, at) =>
    naive > 0 ? Math.abs(Number(outputs[at]?.[0]) - Number(truths[at])) / naive : [],
  );
  const isCovered = outputs.map(([, lower = Number.NaN, upper = Number.NaN], at) =>
    Number.isNaN(lower) ? lower : Number(lower <= Number(truths[at]) && Number(truths[at]) <= upper),
  );
  return { mase: mean(scaled), coverage: mean(isCovered) };
}

export function scoresOf(outcomes: Outcomes): Scores {
  const { classes, ranks, tagging, truths, outputs } = outcomes;
  if (tagging) return { loss: mean(lossesOf(outcomes)), ...tagScores(outcomes, tagging) };
  if (ranks) return { loss: mean(lossesOf(outcomes)), ...searchScores(ranks) };
  if (!classes) return { ...regressionScores(outcomes), ...(outcomes.naiveErrors && forecastScores(outcomes)) };
  const predicted = outputs.map(argmax);
  const accuracyOf = (rows: number[]): number => mean(rows.map((row) => Number(predicted[row] === truths[row])));
  const byClass = groupBy(truths.keys(), (row) => truths[row]);
  return {
    loss: mean(lossesOf(outcomes)),
    accuracy: accuracyOf([...truths.keys()]),
    balancedAccuracy: mean([...byClass.values()].map(accuracyOf)),
    ...(classes.length === 2 && binaryScores(outcomes, predicted)),
  };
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

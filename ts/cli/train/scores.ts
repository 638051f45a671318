// The held-out figures. They are computed from the predictions, so the model's and the baseline's are alike in kind.
import { leastProbability } from '../../premade/heads.js';
import { argmax, type Figure, mean, type Outcomes } from '../report/findings.js';

/** For each example: its log loss, or its squared error. */
export const lossesOf = ({ classes, truths, outputs }: Outcomes): number[] =>
  truths.map((truth, at) => {
    const output = outputs[at] as number[];
    return classes ? -Math.log(Math.max(output[truth] ?? 0, leastProbability)) : ((output[0] as number) - truth) ** 2;
  });

/** The log loss, or the RMSE. */
export function errorOf(outcomes: Outcomes): number {
  const loss = mean(lossesOf(outcomes));
  return outcomes.classes ? loss : Math.sqrt(loss);
}

/** Each value's place in their order, from 0. Equal values share the mean of their places. */
export function ranksOf(values: readonly number[]): number[] {
  const [first, last] = [new Map<number, number>(), new Map<number, number>()];
  for (const [place, value] of Float64Array.from(values).sort().entries()) {
    if (!first.has(value)) first.set(value, place);
    last.set(value, place);
  }
  return values.map((value) => ((first.get(value) as number) + (last.get(value) as number)) / 2);
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function areaUnderCurve({ truths, outputs }: Outcomes): number {
  const ranks = ranksOf(outputs.map((output) => output[1] as number)).filter((_, at) => truths[at] === 1);
  return (mean(ranks) - (ranks.length - 1) / 2) / (truths.length - ranks.length);
}

function scoresOf(outcomes: Outcomes): Record<string, number> {
  const { classes, truths, outputs } = outcomes;
  if (!classes) {
    const [losses, centre] = [lossesOf(outcomes), mean(truths)];
    const variance = mean(truths.map((truth) => (truth - centre) ** 2));
    return { RMSE: errorOf(outcomes), MAE: mean(losses.map(Math.sqrt)), 'R²': 1 - mean(losses) / variance };
  }
  const hits = truths.map((truth, at) => ({ truth, hit: Number(argmax(outputs[at] ?? []) === truth) }));
  const accuracy = (some: typeof hits): number => mean(some.map(({ hit }) => hit));
  return {
    Accuracy: accuracy(hits),
    'Balanced accuracy': mean([...groupBy(hits, ({ truth }) => truth).values()].map(accuracy)),
    ...(classes.length === 2 && { AUC: areaUnderCurve(outcomes) }),
    'Log loss': errorOf(outcomes),
  };
}

/** `known` has the truths of the training examples, from which the baseline takes its one prediction. */
export function figuresOf(outcomes: Outcomes, known: readonly number[]): Figure[] {
  const byClass = outcomes.classes && groupBy(known, (truth) => truth);
  const usual = outcomes.classes?.map((_, id) => (byClass?.get(id)?.length ?? 0) / known.length) ?? [mean(known)];
  const baseline = scoresOf({ ...outcomes, outputs: outcomes.truths.map(() => usual) });
  return Object.entries(scoresOf(outcomes)).map(([name, model]) => ({
    name,
    model,
    baseline: baseline[name] as number,
  }));
}

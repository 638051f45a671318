// Grows a forest for each fold to find how many trees are best, and then that many on all rows.
import { type Folds, heldOutObjective, trainingRows } from '../folds.js';
import { type Objective, scoreRow } from '../objective.js';
import { type BinnedColumn, byRows } from './bins.js';
import { Booster, type Steps } from './booster.js';
import { mostTrees } from './forest.js';
import type { Tree } from './grow.js';

export interface Boosted {
  readonly trees: readonly Tree[];
  /** `[held-out rows, units]`, each from trees that were grown without that row. */
  readonly heldOut: Float32Array;
}

export type AfterRound = () => Promise<void>;

/** How quickly trees are added, and for how long. */
interface Pace extends Steps {
  readonly mostTrees: number;
  readonly patience: number;
}

/** The best number of trees, and their scores for the held-out rows. */
export async function crossValidate(
  columns: readonly BinnedColumn[],
  objective: Objective,
  folds: Folds,
  pace: Pace,
  afterRound: () => Promise<unknown>,
): Promise<{ rounds: number; scores: Float32Array }> {
  const { foldOf, heldOut, validated } = folds;
  const units = objective.prior.length;
  const table = byRows(columns, foldOf.length);
  const boosters = Array.from(
    { length: validated },
    (_, fold) => new Booster(table, objective, trainingRows(folds, fold), fold, pace),
  );
  const [scores, expected] = [new Float32Array(heldOut.length * units), new Float64Array(units)];
  const judged = heldOutObjective(objective, folds);
  let best = { rounds: 0, loss: Number.POSITIVE_INFINITY, scores };
  for (let rounds = 1; rounds <= Math.min(pace.mostTrees, best.rounds + pace.patience); rounds++) {
    for (const booster of boosters) booster.addTree();
    let loss = 0;
    for (let at = 0; at < heldOut.length; at++) {
      const row = heldOut[at] as number;
      const own = (boosters[foldOf[row] as number] as Booster).scores;
      for (let unit = 0; unit < units; unit++) scores[at * units + unit] = own[row * units + unit] as number;
      loss += scoreRow(judged, row, scores, at * units, expected);
    }
    if (loss < best.loss * 0.9999) best = { rounds, loss, scores: scores.slice() };
    await afterRound();
  }
  return best;
}

/** Cross-validation says how many trees to grow, and then that many are grown on all rows. */
export async function boost(
  columns: readonly BinnedColumn[],
  objective: Objective,
  folds: Folds,
  afterRound: AfterRound,
  pace: Pace = { learningRate: 0.1, mostTrees: mostTrees(objective.prior.length), patience: 20 },
): Promise<Boosted> {
  const best = await crossValidate(columns, objective, folds, pace, afterRound);
  const last = new Booster(
    byRows(columns, folds.foldOf.length),
    objective,
    Int32Array.from(folds.foldOf.keys()),
    folds.validated,
    pace,
  );
  const trees: Tree[] = [];
  while (trees.length < best.rounds) {
    trees.push(last.addTree());
    await afterRound();
  }
  return { trees, heldOut: best.scores };
}

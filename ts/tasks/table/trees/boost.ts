// Grows a forest for each fold, which tell how many trees are best, and beside them one on all rows.
import { type Folds, heldOutObjective, trainingRows } from '../folds.js';
import { type Objective, scoreRow } from '../objective.js';
import { type BinnedColumn, byRows } from './bins.js';
import type { Growth, Steps } from './booster.js';
import { mostTrees } from './forest.js';
import type { Tree } from './grow.js';
import { inThisThread, inWorkers } from './team.js';

export interface Boosted {
  readonly trees: readonly Tree[];
  /** `[held-out rows, units]`, each from trees that were grown without that row. */
  readonly heldOut: Float32Array;
}

export type AfterRound = () => Promise<unknown>;

/** How quickly trees are added, and for how long. */
interface Pace extends Steps {
  readonly mostTrees: number;
  readonly patience: number;
  /** Whether only the held-out scores are wanted. */
  readonly isTrial?: boolean;
}

// It takes about half a second, from which on workers repay their start.
const leastWorkInWorkers = 1e8;

/** The held-out rows' scores in their own order, from those of each fold, and their loss. */
function judge(growths: readonly (Growth | undefined)[], objective: Objective, { foldOf, heldOut }: Folds) {
  const units = objective.prior.length;
  const [scores, expected] = [new Float32Array(heldOut.length * units), new Float64Array(units)];
  const taken = new Int32Array(growths.length);
  let loss = 0;
  for (let at = 0; at < heldOut.length; at++) {
    const row = heldOut[at] as number;
    const fold = foldOf[row] as number;
    const own = (growths[fold] as Growth).scores;
    for (let unit = 0; unit < units; unit++) scores[at * units + unit] = own[(taken[fold] as number)++] as number;
    loss += scoreRow(objective, row, scores, at * units, expected);
  }
  return { scores, loss };
}

export async function boost(
  columns: readonly BinnedColumn[],
  objective: Objective,
  folds: Folds,
  afterRound: AfterRound,
  pace: Pace = { learningRate: 0.1, mostTrees: mostTrees(objective.prior.length), patience: 20 },
): Promise<Boosted> {
  const { foldOf, heldOut, validated } = folds;
  const units = objective.prior.length;
  const forests = Array.from({ length: validated }, (_, fold) => ({
    seed: fold,
    rows: trainingRows(folds, fold),
    judged: heldOut.filter((row) => foldOf[row] === fold),
  }));
  if (!pace.isTrial) forests.push({ seed: validated, rows: Int32Array.from(foldOf.keys()), judged: new Int32Array() });
  const assignment = { table: byRows(columns, foldOf.length), objective, steps: pace, forests };
  const work = foldOf.length * (columns.length + 4 * units) * pace.mostTrees;
  const team = (work < leastWorkInWorkers ? inThisThread : inWorkers)(assignment);
  const judged = heldOutObjective(objective, folds);
  const trees: Tree[] = [];
  let best = { rounds: 0, loss: Number.POSITIVE_INFINITY, scores: new Float32Array(heldOut.length * units) };
  try {
    for (let round = 1; ; round++) {
      const validates = round <= Math.min(pace.mostTrees, best.rounds + pace.patience);
      // The last forest lags behind the folds', so that it grows no tree in vain.
      const wanted = forests.map((_, index) => (index < validated ? validates : trees.length < best.rounds));
      if (!wanted.includes(true)) return { trees, heldOut: best.scores };
      const growths = await team.addTrees(wanted);
      const tree = growths[validated]?.tree;
      if (tree) trees.push(tree);
      const result = validates ? judge(growths, judged, folds) : best;
      if (result.loss < best.loss * 0.9999) best = { ...result, rounds: round };
      await afterRound();
    }
  } finally {
    await team.close();
  }
}

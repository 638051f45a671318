// Gradient boosting. Each tree has a value for every class, so their number does not grow with the classes.
import { random, shuffled } from '../../../data/split/hold-out.js';
import { type Folds, heldOutObjective, trainingRows } from '../folds.js';
import { type Objective, scoreRow } from '../objective.js';
import type { BinnedColumn } from './bins.js';
import { mostTrees } from './forest.js';
import { Grower, leafPenalty, type Tree, type TreeNode } from './grow.js';

export interface Boosted {
  readonly trees: readonly Tree[];
  /** `[held-out rows, units]`, each from trees that were grown without that row. */
  readonly heldOut: Float32Array;
}

export type AfterRound = () => Promise<void>;

/** How quickly trees are added, and for how long. */
interface Pace {
  readonly learningRate: number;
  readonly mostTrees: number;
  readonly patience: number;
  /** The fewest rows in a leaf, where the usual number would fit noise. */
  readonly leastRows?: number;
}

const rowShare = 0.8;
// With more classes than this, splits are judged on random mixtures of their gradients, as in SketchBoost.
const mostGradients = 4;

class Booster {
  /** `[all rows, units]`. */
  readonly scores: Float32Array;
  readonly #columns: readonly BinnedColumn[];
  readonly #objective: Objective;
  readonly #rows: Int32Array;
  readonly #grower: Grower;
  readonly #width: number;
  readonly #gradients: Float32Array;
  readonly #curvatures: Float32Array;
  readonly #draw: () => number;
  readonly #learningRate: number;

  constructor(columns: readonly BinnedColumn[], objective: Objective, rows: Int32Array, seed: number, pace: Pace) {
    const { targets, prior } = objective;
    this.#learningRate = pace.learningRate;
    [this.#columns, this.#objective, this.#rows, this.#draw] = [columns, objective, rows, random(seed)];
    this.#width = prior.length <= 2 ? 1 : Math.min(prior.length, mostGradients);
    const leastRows = Math.round(Math.min(Math.max(Math.sqrt(targets.length) / 4, 2), 20));
    this.#grower = new Grower(columns, targets.length, this.#width, pace.leastRows ?? leastRows);
    this.scores = new Float32Array(targets.length * prior.length);
    this.#gradients = new Float32Array(this.scores.length);
    this.#curvatures = new Float32Array(this.scores.length);
  }

  addTree(): Tree {
    const count = this.#columns.length;
    const chosen = shuffled(count, this.#draw).slice(0, Math.max(Math.ceil(count * (count > 100 ? 0.3 : 0.6)), 4));
    const rows = this.#rows.filter(() => this.#draw() < rowShare);
    this.#findSlopes(rows);
    const nodes = this.#grower.grow(rows, [...chosen]);
    const tree = { nodes, values: this.#leafValues(nodes, rows) };
    this.#addScores(tree);
    return tree;
  }

  /** `[width, units]`. Of two classes, the gradients differ only in their sign. */
  #mixtures(units: number): Float32Array {
    const mixtures = new Float32Array(this.#width * units);
    if (units > mostGradients) return mixtures.map(() => (this.#draw() < 0.5 ? -1 : 1));
    return mixtures.map((_, at) => Number(at % units === Math.floor(at / units)));
  }

  #findSlopes(rows: Int32Array): void {
    const [objective, gradients, curvatures, width] = [this.#objective, this.#gradients, this.#curvatures, this.#width];
    const [units, { slopes }] = [objective.prior.length, this.#grower];
    const [mixtures, expected] = [this.#mixtures(units), new Float64Array(units)];
    for (const row of rows) {
      scoreRow(objective, row, this.scores, row * units, expected);
      const [target, weight] = [objective.targets[row] as number, objective.weights[row] as number];
      let sum = 0;
      for (let unit = 0; unit < units; unit++) {
        const value = expected[unit] as number;
        const curvature = weight * (objective.hasClasses ? value * (1 - value) : 1);
        gradients[row * units + unit] = weight * (value - (objective.hasClasses ? Number(unit === target) : target));
        curvatures[row * units + unit] = curvature;
        sum += curvature;
      }
      slopes[row * (width + 1)] = sum / Math.min(units, mostGradients);
      for (let part = 0; part < width; part++) {
        let mixed = 0;
        for (let unit = 0; unit < units; unit++) {
          mixed += (mixtures[part * units + unit] as number) * (gradients[row * units + unit] as number);
        }
        slopes[row * (width + 1) + 1 + part] = mixed;
      }
    }
  }

  /** A Newton step for each unit. Both logits of two classes move, so each takes half of it. */
  #leafValues(nodes: readonly TreeNode[], rows: Int32Array): Float32Array {
    const units = this.#objective.prior.length;
    const rate = this.#learningRate * (units === 2 ? 0.5 : units > 2 ? 2 : 1);
    const values = new Float32Array(nodes.length * units);
    for (const [index, { start, end, split }] of nodes.entries()) {
      for (let unit = 0; !split && unit < units; unit++) {
        let gradient = 0;
        let curvature = leafPenalty;
        for (let at = start; at < end; at++) {
          gradient += this.#gradients[(rows[at] as number) * units + unit] as number;
          curvature += this.#curvatures[(rows[at] as number) * units + unit] as number;
        }
        values[index * units + unit] = (-rate * gradient) / curvature;
      }
    }
    return values;
  }

  #addScores({ nodes, values }: Tree): void {
    const [scores, units] = [this.scores, this.#objective.prior.length];
    const lefts = Int32Array.from(nodes, ({ split }) => split?.left ?? 0);
    const lastBins = Int32Array.from(nodes, ({ split }) => split?.bin ?? 0);
    const columns = nodes.map(({ split }) => (this.#columns[split?.column ?? 0] as BinnedColumn).bins);
    for (let row = 0; row < scores.length / units; row++) {
      let node = 0;
      while (lefts[node] !== 0) {
        node =
          (lefts[node] as number) + Number(((columns[node] as Uint8Array)[row] as number) > (lastBins[node] as number));
      }
      for (let unit = 0; unit < units; unit++) {
        scores[row * units + unit] = (scores[row * units + unit] as number) + (values[node * units + unit] as number);
      }
    }
  }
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
  const boosters = Array.from(
    { length: validated },
    (_, fold) => new Booster(columns, objective, trainingRows(folds, fold), fold, pace),
  );
  const [scores, expected] = [new Float32Array(heldOut.length * units), new Float64Array(units)];
  const judged = heldOutObjective(objective, folds);
  let best = { rounds: 0, loss: Number.POSITIVE_INFINITY, scores };
  for (let rounds = 1; rounds <= Math.min(pace.mostTrees, best.rounds + pace.patience); rounds++) {
    for (const booster of boosters) booster.addTree();
    let loss = 0;
    for (const [at, row] of heldOut.entries()) {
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
  pace: Pace = { learningRate: 0.06, mostTrees: mostTrees(objective.prior.length), patience: 30 },
): Promise<Boosted> {
  const best = await crossValidate(columns, objective, folds, pace, afterRound);
  const last = new Booster(columns, objective, Int32Array.from(folds.foldOf.keys()), folds.validated, pace);
  const trees: Tree[] = [];
  while (trees.length < best.rounds) {
    trees.push(last.addTree());
    await afterRound();
  }
  return { trees, heldOut: best.scores };
}

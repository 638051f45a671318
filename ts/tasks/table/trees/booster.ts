// Forests that grow by gradient boosting. Each tree has a value for every class, so their number does not grow with
// the classes.
import { clamp } from '../../../common/numbers.js';
import { random, shuffled } from '../../../common/random.js';
import { type Objective, scoreRow } from '../objective.js';
import { type BinnedRows, coarsened } from './bins.js';
import { Grower, mostLeaves, type Table, type Tree, type TreeNode } from './grow.js';
import { fourGradients, leafPenalty, oneGradient } from './histograms.js';

export interface Steps {
  readonly learningRate: number;
  /** The fewest rows in a leaf, where the usual number would fit noise. */
  readonly leastRows?: number;
}

const rowShare = 0.8;
const mostInNarrowTable = 100;
const shareOfProvenColumn = 0.05;
// With more classes than this, splits are judged on random mixtures of their gradients, as in SketchBoost.
const mostGradients = 4;

class Booster {
  /** `[all rows, units]`. */
  readonly scores: Float32Array;
  readonly #table: BinnedRows;
  readonly #objective: Objective;
  readonly #rows: Int32Array;
  readonly #grower: Grower;
  readonly #gradients: Float32Array;
  readonly #curvatures: Float32Array;
  /** Whether each row is among those of the present tree. */
  readonly #isDrawn: Uint8Array;
  readonly #draw: () => number;
  readonly #learningRate: number;

  constructor(table: Table, objective: Objective, rows: Int32Array, seed: number, steps: Steps) {
    const [count, units] = [objective.targets.length, objective.prior.length];
    [this.#table, this.#objective, this.#rows, this.#draw] = [table.fine, objective, rows, random(seed)];
    this.#learningRate = steps.learningRate;
    this.#grower = new Grower(table, count, units <= 2 ? oneGradient : fourGradients, {
      leaves: clamp(Math.round(Math.sqrt(count) / 2.5) + 2 * Math.max(units - 2, 0), 8, mostLeaves),
      leastRows: steps.leastRows ?? clamp(Math.round(Math.sqrt(count) / 4), 2, 20),
    });
    this.scores = new Float32Array(count * units);
    this.#gradients = new Float32Array(count * units);
    this.#curvatures = new Float32Array(count * units);
    this.#isDrawn = new Uint8Array(count);
  }

  addTree(): Tree {
    const chosen = this.#drawColumns();
    const rows = this.#drawRows();
    this.#findSlopes(rows);
    const nodes = this.#grower.grow(rows, chosen);
    const values = new Float32Array(nodes.length * this.#objective.prior.length);
    for (const [index, node] of nodes.entries()) {
      if (!node.split) this.#fillLeaf(values, index, rows.subarray(node.start, node.end));
    }
    this.#addToOthers(nodes, values);
    return { nodes, values };
  }

  #drawColumns(): Int32Array {
    const { gains } = this.#grower;
    const drawn = shuffled(gains.length, this.#draw);
    if (gains.length <= mostInNarrowTable) return drawn.slice(0, Math.max(Math.ceil(gains.length * 0.6), 4)).sort();
    // Where a few of many columns tell all, a tree without them would learn only noise.
    const least = gains.reduce((sum, gain) => sum + gain) * shareOfProvenColumn;
    return drawn.filter((column, at) => at < gains.length * 0.3 || (gains[column] as number) > least).sort();
  }

  #drawRows(): Int32Array {
    const drawn = new Int32Array(this.#rows.length);
    let count = 0;
    for (let at = 0; at < drawn.length; at++) {
      const row = this.#rows[at] as number;
      const isDrawn = this.#draw() < rowShare ? 1 : 0;
      this.#isDrawn[row] = isDrawn;
      drawn[count] = row;
      count += isDrawn;
    }
    return drawn.subarray(0, count);
  }

  /** `[units, mostGradients]`. */
  #mixtures(units: number): Float64Array {
    const mixtures = new Float64Array(units * mostGradients);
    if (units > mostGradients) return mixtures.map(() => (this.#draw() < 0.5 ? -1 : 1));
    return mixtures.map((_, at) => Number(at % mostGradients === Math.floor(at / mostGradients)));
  }

  #findSlopes(rows: Int32Array): void {
    const [objective, gradients, curvatures] = [this.#objective, this.#gradients, this.#curvatures];
    const { hasClasses, targets, weights, prior } = objective;
    const [units, { slopes }] = [prior.length, this.#grower];
    const [mixtures, expected] = [this.#mixtures(units), new Float64Array(units)];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] as number;
      const target = targets[row] as number;
      const weight = weights[row] as number;
      scoreRow(objective, row, this.scores, row * units, expected);
      let sum = 0;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let unit = 0; unit < units; unit++) {
        const value = expected[unit] as number;
        const curvature = hasClasses ? weight * value * (1 - value) : weight;
        const gradient = weight * (value - (hasClasses ? Number(unit === target) : target));
        gradients[row * units + unit] = gradient;
        curvatures[row * units + unit] = curvature;
        sum += curvature;
        a += (mixtures[mostGradients * unit] as number) * gradient;
        b += (mixtures[mostGradients * unit + 1] as number) * gradient;
        c += (mixtures[mostGradients * unit + 2] as number) * gradient;
        d += (mixtures[mostGradients * unit + 3] as number) * gradient;
      }
      // Of two classes, the gradients differ only in their sign.
      const to = row * (units <= 2 ? oneGradient.size : fourGradients.size);
      slopes[to] = sum / Math.min(units, mostGradients);
      slopes[to + 1] = a;
      if (units <= 2) continue;
      slopes[to + 2] = b;
      slopes[to + 3] = c;
      slopes[to + 4] = d;
    }
  }

  /** A Newton step for each unit, which its `rows` take. Both logits of two classes move, so each takes half of it. */
  #fillLeaf(values: Float32Array, leaf: number, rows: Int32Array): void {
    const units = this.#objective.prior.length;
    const rate = this.#learningRate * (units === 2 ? 0.5 : units > 2 ? 2 : 1);
    for (let unit = 0; unit < units; unit++) {
      let gradient = 0;
      let curvature = leafPenalty;
      for (let at = 0; at < rows.length; at++) {
        gradient += this.#gradients[(rows[at] as number) * units + unit] as number;
        curvature += this.#curvatures[(rows[at] as number) * units + unit] as number;
      }
      const value = Math.fround((-rate * gradient) / curvature);
      values[leaf * units + unit] = value;
      for (let at = 0; at < rows.length; at++) (this.scores[(rows[at] as number) * units + unit] as number) += value;
    }
  }

  /** The rows that the tree was not grown on must find their leaves. */
  #addToOthers(nodes: readonly TreeNode[], values: Float32Array): void {
    const [scores, isDrawn, units, { bins, sizes }] = [
      this.scores,
      this.#isDrawn,
      this.#objective.prior.length,
      this.#table,
    ];
    for (let row = 0; row < isDrawn.length; row++) {
      if (isDrawn[row]) continue;
      let node = 0;
      for (let split = nodes[0]?.split; split; split = nodes[node]?.split) {
        node = split.left + ((split.bin - (bins[row * sizes.length + split.column] as number)) >>> 31);
      }
      for (let unit = 0; unit < units; unit++) {
        (scores[row * units + unit] as number) += values[node * units + unit] as number;
      }
    }
  }
}

/** Forests to grow on one table. */
export interface Assignment {
  readonly table: BinnedRows;
  readonly objective: Objective;
  readonly steps: Steps;
  readonly forests: readonly { readonly seed: number; readonly rows: Int32Array; readonly judged: Int32Array }[];
}

/** A forest's new tree, and the scores of its `judged` rows with it, as `[rows, units]`. */
export interface Growth {
  readonly tree: Tree;
  readonly scores: Float32Array;
}

/** Gives the function that adds a tree to each forest that is `wanted`. */
export function startForests({ table, objective, steps, forests }: Assignment) {
  const units = objective.prior.length;
  const coarseBins = clamp(Math.round(Math.sqrt(objective.targets.length) / 2), 16, 64);
  const both = { fine: table, coarse: coarsened(table, coarseBins) };
  const growers = forests.map(({ seed, rows, judged }) => {
    const booster = new Booster(both, objective, rows, seed, steps);
    return (): Growth => {
      const tree = booster.addTree();
      const scores = new Float32Array(judged.length * units);
      for (let at = 0; at < judged.length; at++) {
        const from = (judged[at] as number) * units;
        for (let unit = 0; unit < units; unit++) scores[at * units + unit] = booster.scores[from + unit] as number;
      }
      return { tree, scores };
    };
  });
  return (wanted: readonly boolean[]) => growers.map((grow, index) => (wanted[index] ? grow() : undefined));
}

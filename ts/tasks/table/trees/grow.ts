// Grows one tree, always splitting the leaf that gains most.
import type { BinnedColumn } from './bins.js';

export const [mostLeaves, mostDepth] = [31, 10];
/** Is added to the curvature of a leaf, which keeps the value of a small one near 0. */
export const leafPenalty = 1;

export interface TreeNode {
  /** Its rows lie from `start` up to `end` in the list that the tree was grown on. */
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** Rows in a later bin than `bin` go to the node after `left`. A leaf has no split. */
  split?: { readonly column: number; readonly bin: number; readonly left: number };
}

export interface Tree {
  readonly nodes: readonly TreeNode[];
  /** `[nodes, units]`. Only the leaves have any. */
  readonly values: Float32Array;
}

interface Candidate {
  readonly node: TreeNode;
  readonly histogram: Float64Array;
  readonly gain: number;
  readonly column: number;
  readonly bin: number;
}

export class Grower {
  /** For each row, the loss's curvature and then its `width` gradients. The caller fills them in. */
  readonly slopes: Float32Array;
  readonly #columns: readonly BinnedColumn[];
  readonly #width: number;
  readonly #leastRows: number;
  readonly #ordered: Float32Array;
  readonly #spareRows: Int32Array;
  readonly #spareHistograms: Float64Array[] = [];
  readonly #mostBins: number;
  #chosen: readonly number[] = [];
  #rows: Int32Array = new Int32Array();

  constructor(columns: readonly BinnedColumn[], rows: number, width: number, leastRows: number) {
    [this.#columns, this.#width, this.#leastRows] = [columns, width, leastRows];
    this.slopes = new Float32Array(rows * (width + 1));
    this.#ordered = new Float32Array(this.slopes.length);
    this.#spareRows = new Int32Array(rows);
    this.#mostBins = columns.reduce((sum, { cuts }) => sum + cuts.length + 1, 0);
  }

  /** Splits on the `chosen` columns only, and reorders `rows` so that each leaf's lie together. */
  grow(rows: Int32Array, chosen: readonly number[]): TreeNode[] {
    [this.#rows, this.#chosen] = [rows, chosen];
    const root: TreeNode = { start: 0, end: rows.length, depth: 0 };
    const nodes = [root];
    const open = [this.#bestSplit(root, this.#histogram(root))];
    while (open.length < mostLeaves) {
      const best = open.reduce((one, other) => (other.gain > one.gain ? other : one));
      if (best.gain <= 0) break;
      const { node, column, bin, histogram } = best;
      const [middle, depth] = [this.#partition(best), node.depth + 1];
      const [left, right] = [
        { start: node.start, end: middle, depth },
        { start: middle, end: node.end, depth },
      ];
      node.split = { column, bin, left: nodes.push(left, right) - 2 };
      // The larger child's histogram is what the smaller one leaves of its parent's.
      const [small, large] = middle - node.start < node.end - middle ? [left, right] : [right, left];
      const counted = this.#histogram(small);
      for (let at = 0, used = this.#usedLength(); at < used; at++) {
        histogram[at] = (histogram[at] as number) - (counted[at] as number);
      }
      open.splice(open.indexOf(best), 1, this.#bestSplit(small, counted), this.#bestSplit(large, histogram));
    }
    this.#spareHistograms.push(...open.map(({ histogram }) => histogram));
    return nodes;
  }

  #column(index: number): BinnedColumn {
    return this.#columns[index] as BinnedColumn;
  }

  #usedLength(): number {
    return this.#chosen.reduce((sum, index) => sum + this.#column(index).cuts.length + 1, 0) * (this.#width + 2);
  }

  /** For each bin of each chosen column: the count of its rows, and the sums of their slopes. */
  #histogram({ start, end }: TreeNode): Float64Array {
    const [rows, ordered, slopes, size] = [this.#rows, this.#ordered, this.slopes, this.#width + 1];
    const sums = this.#spareHistograms.pop() ?? new Float64Array(this.#mostBins * (size + 1));
    sums.fill(0, 0, this.#usedLength());
    for (let at = start; at < end; at++) {
      const from = (rows[at] as number) * size;
      for (let part = 0; part < size; part++) ordered[at * size + part] = slopes[from + part] as number;
    }
    let offset = 0;
    for (const index of this.#chosen) {
      const { bins, cuts } = this.#column(index);
      for (let at = start; at < end; at++) {
        const to = offset + (bins[rows[at] as number] as number) * (size + 1);
        const from = at * size;
        sums[to] = (sums[to] as number) + 1;
        sums[to + 1] = (sums[to + 1] as number) + (ordered[from] as number);
        sums[to + 2] = (sums[to + 2] as number) + (ordered[from + 1] as number);
        for (let part = 2; part < size; part++) {
          sums[to + 1 + part] = (sums[to + 1 + part] as number) + (ordered[from + part] as number);
        }
      }
      offset += (cuts.length + 1) * (size + 1);
    }
    return sums;
  }

  #bestSplit(node: TreeNode, histogram: Float64Array): Candidate {
    const best = { node, histogram, gain: 0, column: 0, bin: 0 };
    const [count, least, size] = [node.end - node.start, this.#leastRows, this.#width + 2];
    if (node.depth === mostDepth || count < 2 * least) return best;
    const [total, left] = [new Float64Array(size), new Float64Array(size)];
    const firstLength = (this.#column(this.#chosen[0] as number).cuts.length + 1) * size;
    for (let at = 0; at < firstLength; at++)
      total[at % size] = (total[at % size] as number) + (histogram[at] as number);
    const allCurvature = total[1] as number;
    const unsplit = total.subarray(2).reduce((sum, value) => sum + value ** 2, 0) / (allCurvature + leafPenalty);
    let offset = 0;
    for (const column of this.#chosen) {
      const cuts = this.#column(column).cuts.length;
      left.fill(0);
      for (let bin = 0, rows = 0, curvature = 0; bin < cuts; bin++) {
        const at = offset + bin * size;
        if (histogram[at] === 0) continue;
        rows += histogram[at] as number;
        if (count - rows < least) break;
        curvature += histogram[at + 1] as number;
        let below = 0;
        let above = 0;
        for (let part = 2; part < size; part++) {
          const sum = (left[part] as number) + (histogram[at + part] as number);
          const rest = (total[part] as number) - sum;
          left[part] = sum;
          below += sum * sum;
          above += rest * rest;
        }
        const gain = below / (curvature + leafPenalty) + above / (allCurvature - curvature + leafPenalty) - unsplit;
        if (rows < least || gain <= best.gain) continue;
        best.gain = gain;
        best.column = column;
        best.bin = bin;
      }
      offset += (cuts + 1) * size;
    }
    return best;
  }

  /** Gives the place at which the right child's rows begin. */
  #partition({ node, column, bin }: Candidate): number {
    const [rows, spare, { bins }] = [this.#rows, this.#spareRows, this.#column(column)];
    let middle = node.start;
    let moved = 0;
    for (let at = node.start; at < node.end; at++) {
      const row = rows[at] as number;
      if ((bins[row] as number) <= bin) rows[middle++] = row;
      else spare[moved++] = row;
    }
    rows.set(spare.subarray(0, moved), middle);
    return middle;
  }
}

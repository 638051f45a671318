// Grows one tree, always splitting the leaf that gains most. Each bin takes time, however few rows it has. So coarse
// bins choose the column, and only that column's fine bins are searched for the cut.
import type { BinnedRows } from './bins.js';
import type { Chosen, Kernels, Split } from './histograms.js';

export const [mostLeaves, mostDepth] = [31, 10];

export interface TreeNode {
  /** Its rows lie from `start` up to `end` in the list that the tree was grown on. */
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** Rows in a later bin than `bin` go to the node after `left`. A leaf has no split. */
  split: { readonly column: number; readonly bin: number; readonly left: number } | undefined;
}

export interface Tree {
  readonly nodes: readonly TreeNode[];
  /** `[nodes, units]`. Only the leaves have any. */
  readonly values: Float32Array;
}

/** The same rows and columns twice. */
export interface Table {
  readonly coarse: BinnedRows;
  readonly fine: BinnedRows;
}

/** How large a tree may be. */
export interface TreeSize {
  readonly leaves: number;
  /** About the fewest rows in a leaf. */
  readonly leastRows: number;
}

interface Candidate extends Split {
  readonly node: TreeNode;
  readonly histogram: Float64Array;
}

const rowsIn = ({ start, end }: TreeNode): number => end - start;

export class Grower {
  /** For each row, the loss's curvature and then its gradients. The caller fills them in. */
  readonly slopes: Float64Array;
  /** What the splits on each column have gained, in all trees so far. */
  readonly gains: Float64Array;
  readonly #table: Table;
  readonly #kernels: Kernels;
  readonly #size: TreeSize;
  readonly #spareRows: Int32Array;
  readonly #spareHistograms: Float64Array[] = [];
  readonly #fineHistogram: Float64Array;

  constructor(table: Table, rows: number, kernels: Kernels, size: TreeSize) {
    [this.#table, this.#kernels, this.#size] = [table, kernels, size];
    this.slopes = new Float64Array(rows * kernels.size);
    this.gains = new Float64Array(table.fine.sizes.length);
    this.#spareRows = new Int32Array(rows);
    this.#fineHistogram = new Float64Array(256 * kernels.size);
  }

  /** Splits on these `columns` only, and reorders `rows` so that each leaf's lie together. */
  grow(rows: Int32Array, columns: Int32Array): TreeNode[] {
    const chosen = this.#choose(this.#table.coarse, columns);
    const used = chosen.offsets[columns.length] as number;
    const root: TreeNode = { start: 0, end: rows.length, depth: 0, split: undefined };
    const nodes = [root];
    const open = [this.#bestSplit(root, this.#histogram(rows, chosen), chosen)];
    while (open.length > 0) {
      const best = open.reduce((one, other) => (other.gain > one.gain ? other : one));
      if (!(best.gain > 0)) break;
      this.#refine(best, rows);
      const { node, column, bin, histogram } = best;
      (this.gains[column] as number) += best.gain;
      const middle = this.#partition(rows, best);
      const left: TreeNode = { start: node.start, end: middle, depth: node.depth + 1, split: undefined };
      const right: TreeNode = { start: middle, end: node.end, depth: node.depth + 1, split: undefined };
      node.split = { column, bin, left: nodes.push(left, right) - 2 };
      if (nodes.length === 2 * this.#size.leaves - 1) break;
      const small = rowsIn(left) < rowsIn(right) ? left : right;
      const large = small === left ? right : left;
      open.splice(open.indexOf(best), 1);
      if (!this.#canSplit(large)) {
        this.#spareHistograms.push(histogram);
        continue;
      }
      // The larger child's histogram is what the smaller one leaves of its parent's.
      const counted = this.#histogram(rows.subarray(small.start, small.end), chosen);
      for (let at = 0; at < used; at++) (histogram[at] as number) -= counted[at] as number;
      open.push(this.#bestSplit(small, counted, chosen), this.#bestSplit(large, histogram, chosen));
    }
    for (const { histogram } of open) this.#spareHistograms.push(histogram);
    return nodes;
  }

  #choose({ sizes }: BinnedRows, columns: Int32Array): Chosen {
    const offsets = new Int32Array(columns.length + 1);
    for (let at = 0; at < columns.length; at++) {
      const bins = sizes[columns[at] as number] as number;
      offsets[at + 1] = (offsets[at] as number) + bins * this.#kernels.size;
    }
    return { columns, offsets };
  }

  #canSplit(node: TreeNode): boolean {
    return node.depth < mostDepth && rowsIn(node) >= 2 * this.#size.leastRows;
  }

  #histogram(rows: Int32Array, chosen: Chosen): Float64Array {
    const sums =
      this.#spareHistograms.pop() ??
      new Float64Array(this.#table.coarse.sizes.reduce((sum, bins) => sum + bins) * this.#kernels.size);
    sums.fill(0, 0, chosen.offsets[chosen.columns.length]);
    this.#kernels.add(sums, this.#table.coarse, rows, this.slopes, chosen);
    return sums;
  }

  #bestSplit(node: TreeNode, histogram: Float64Array, chosen: Chosen): Candidate {
    const best = { node, histogram, gain: 0, column: 0, bin: 0 };
    if (this.#canSplit(node)) this.#kernels.findSplit(best, histogram, chosen, this.#leastShare(node));
    return best;
  }

  /** Half a row less allows for rounding. */
  #leastShare(node: TreeNode): number {
    return (this.#size.leastRows - 0.5) / rowsIn(node);
  }

  /** Gives the split its fine bin. Each coarse cut is a fine one too. */
  #refine(best: Candidate, rows: Int32Array): void {
    const { coarse, fine } = this.#table;
    const { node, column } = best;
    if (coarse.sizes[column] === fine.sizes[column]) return;
    const chosen = this.#choose(fine, Int32Array.of(column));
    const sums = this.#fineHistogram.fill(0, 0, chosen.offsets[1]);
    this.#kernels.add(sums, fine, rows.subarray(node.start, node.end), this.slopes, chosen);
    this.#kernels.findSplit(best, sums, chosen, this.#leastShare(node));
  }

  /** Gives the place at which the right child's rows begin. A branch in its loop would be mispredicted. */
  #partition(rows: Int32Array, { node, column, bin }: Candidate): number {
    const { bins, sizes } = this.#table.fine;
    const spare = this.#spareRows;
    let middle = node.start;
    let moved = 0;
    for (let at = node.start; at < node.end; at++) {
      const row = rows[at] as number;
      const goesRight = (bin - (bins[row * sizes.length + column] as number)) >>> 31;
      rows[middle] = row;
      spare[moved] = row;
      middle += 1 - goesRight;
      moved += goesRight;
    }
    rows.set(spare.subarray(0, moved), middle);
    return middle;
  }
}

// The trees of a table estimator. ONNX has an op for them, but onnxruntime-web's build for WebGPU lacks it.
import { doubles, type Kernels, toBytes, type Value } from './values.js';

/** The lists are 32-bit numbers in base64. The first three have one for each node. */
interface StoredForest {
  readonly columns: string;
  readonly cuts: string;
  /** A value above the cut leads to the node after this one. A leaf names itself. */
  readonly lefts: string;
  /** `units` for each leaf. */
  readonly values: string;
  readonly roots: readonly number[];
  readonly units: number;
}

// Their steps don't wait for each other, so the CPU overlaps them.
const treesAtOnce = 4;

const unpack = (text: string) => toBytes(atob(text)).buffer;

class Forest {
  readonly #columns: Int32Array;
  readonly #cuts: Float32Array;
  readonly #lefts: Int32Array;
  readonly #values: Float32Array;
  /** Where each leaf's values start. */
  readonly #starts: Int32Array;
  /** The most steps from each node to a leaf. */
  readonly #depths: Int32Array;
  readonly #roots: readonly number[];
  readonly #units: number;
  readonly #leastWidth: number;

  constructor({ columns, cuts, lefts, values, roots, units }: StoredForest) {
    this.#columns = new Int32Array(unpack(columns));
    this.#cuts = new Float32Array(unpack(cuts));
    this.#lefts = new Int32Array(unpack(lefts));
    this.#values = new Float32Array(unpack(values));
    this.#roots = roots;
    this.#units = units;
    this.#leastWidth = this.#columns.reduce((most, column) => Math.max(most, column + 1), 0);
    const count = this.#lefts.length;
    const depths = new Int32Array(count);
    this.#depths = depths;
    this.#starts = new Int32Array(count);
    let start = this.#values.length;
    for (let node = count - 1; node >= 0; node--) {
      const left = this.#lefts[node] as number;
      if (left === node) start -= units;
      else if (left < node || left + 1 >= count) throw new Error(`The node ${node} leads to no later one`);
      else depths[node] = 1 + Math.max(depths[left] as number, depths[left + 1] as number);
      this.#starts[node] = start;
    }
    const hasRoots = roots.length % treesAtOnce === 0 && roots.every((root) => root in depths);
    if (start !== 0 || !hasRoots || this.#columns.length !== count || this.#cuts.length !== count)
      throw new Error('Its lists do not fit each other');
  }

  /** From `[batch, columns]` to the sum of the trees, as `[batch, units]`. */
  scores(x: Value): Value {
    const [rows = 0, width = 0] = x.shape;
    if (width < this.#leastWidth) throw new Error(`It needs ${this.#leastWidth} columns, and got ${width}`);
    const data = doubles(x);
    const sums = new Float64Array(rows * this.#units);
    for (let tree = 0; tree < this.#roots.length; tree += treesAtOnce) this.#add(tree, data, rows, width, sums);
    return { dtype: 'float32', shape: [rows, this.#units], data: new Float32Array(sums) };
  }

  /** Adds the values of the four trees from `tree` on. */
  #add(tree: number, data: Float64Array, rows: number, width: number, sums: Float64Array): void {
    const columns = this.#columns;
    const cuts = this.#cuts;
    const lefts = this.#lefts;
    const values = this.#values;
    const starts = this.#starts;
    const units = this.#units;
    const roots = this.#roots.slice(tree, tree + treesAtOnce);
    const depth = Math.max(...roots.map((root) => this.#depths[root] as number));
    for (let row = 0; row < rows; row++) {
      let a = roots[0] as number;
      let b = roots[1] as number;
      let c = roots[2] as number;
      let d = roots[3] as number;
      // A function for one step would make this several times as slow.
      for (let level = 0, at = row * width; level < depth; level++) {
        a = (lefts[a] as number) + +((data[at + (columns[a] as number)] as number) > (cuts[a] as number));
        b = (lefts[b] as number) + +((data[at + (columns[b] as number)] as number) > (cuts[b] as number));
        c = (lefts[c] as number) + +((data[at + (columns[c] as number)] as number) > (cuts[c] as number));
        d = (lefts[d] as number) + +((data[at + (columns[d] as number)] as number) > (cuts[d] as number));
      }
      a = starts[a] as number;
      b = starts[b] as number;
      c = starts[c] as number;
      d = starts[d] as number;
      for (let at = row * units, end = at + units; at < end; at++) {
        const sum =
          (values[a++] as number) + (values[b++] as number) + (values[c++] as number) + (values[d++] as number);
        sums[at] = (sums[at] as number) + sum;
      }
    }
  }
}

export const forestKernels: Kernels = {
  Forest: (stored: StoredForest) => {
    const forest = new Forest(stored);
    return (x: Value) => forest.scores(x);
  },
};

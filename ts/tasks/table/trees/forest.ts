// The grown trees as variables of the model, and the op that walks all of them at once.
import { emit, GraphTensor } from '../../../graph/nodes.js';
import type { TensorLike } from '../../../tensor/convert.js';
import { Tensor } from '../../../tensor/tensor.js';
import * as tf from '../../../tf/index.js';
import { bagSum, type Inputs, int32, type Layout } from '../inputs.js';
import type { BinnedColumn } from './bins.js';
import { statisticsCount, summarized } from './columns.js';
import { mostDepth, mostLeaves, type Tree } from './grow.js';

type Floats = GraphTensor<'float32'>;

export const firstScope = 'trees';
const nodesInTree = 2 * mostLeaves - 1;
const largestFloat = 3e38;

/** The variables have room for this many. It is less with many classes, since each node has a value for each. */
export const mostTrees = (units: number): number => Math.min(600, Math.ceil(20_000 / units));

const floats = (name: string, shape: number[]): Floats =>
  tf.getVariable(name, { shape, initializer: 0, trainable: false });
const integers = (name: string, shape: number[]): GraphTensor<'int32'> =>
  tf.getVariable(name, { shape, dtype: 'int32', initializer: 0 });

/** In the order of `treeColumns`. */
function columnsOf({ numbers, ids, bags }: Inputs, layout: Layout, units: number, scope: string): Floats {
  const [positions, count] = [summarized(layout), statisticsCount(units)];
  const means = floats(`${scope}/statistics`, [layout.idCount, count]);
  const columns = [numbers ?? [], ids ? tf.cast(ids, 'float32') : []].flat();
  if (ids && positions.length > 0) {
    const found = tf.gather(means, tf.gather(ids, int32(positions), { axis: 1 }));
    columns.push(tf.reshape(found, [-1, positions.length * count]));
  }
  return tf.concat([...columns, ...bags.map((bag) => bagSum(means, bag))], 1);
}

/** What the trees split on, and their sum as `[batch, units]`. */
export interface Forest {
  readonly columns: Floats;
  readonly scores: Floats;
}

export function forest(inputs: Inputs, layout: Layout, units: number, scope = firstScope): Forest {
  const columns = columnsOf(inputs, layout, units, scope);
  return { columns, scores: walk(columns, units, scope) };
}

/** `[batch, units]`. A leaf leads to itself. */
export function walk(columns: Floats, units: number, scope: string, room = mostTrees(units)): Floats {
  const nodes = room * nodesInTree;
  const [splitColumns, lefts] = [integers(`${scope}/columns`, [nodes]), integers(`${scope}/lefts`, [nodes])];
  const [cuts, values] = [floats(`${scope}/cuts`, [nodes]), floats(`${scope}/values`, [nodes, units])];
  const count = integers(`${scope}/count`, []);
  const trees = { columns: splitColumns, cuts, lefts, values };
  return new GraphTensor(emit('forest', { x: columns, ...trees, count, nodes: nodesInTree, depth: mostDepth }));
}

/** The values of the variables of `forest`, by name. */
export function forestValues(
  trees: readonly Tree[],
  binned: readonly BinnedColumn[],
  statistics: Float32Array,
  units: number,
  scope = firstScope,
): Record<string, TensorLike> {
  const count = statisticsCount(units);
  const means = new Tensor('float32', [statistics.length / count, count], statistics);
  return { [`${scope}/statistics`]: means, ...nodeValues(trees, binned, units, scope) };
}

/** The values of the variables of `walk`, by name. */
export function nodeValues(
  trees: readonly Tree[],
  binned: readonly BinnedColumn[],
  units: number,
  scope: string,
  room = mostTrees(units),
): Record<string, TensorLike> {
  const nodes = room * nodesInTree;
  const [columns, lefts] = [new Int32Array(nodes), new Int32Array(nodes)];
  const [cuts, values] = [new Float32Array(nodes).fill(largestFloat), new Float32Array(nodes * units)];
  for (const [index, tree] of trees.entries()) {
    const root = index * nodesInTree;
    values.set(tree.values, root * units);
    for (const [at, { split }] of tree.nodes.entries()) {
      lefts[root + at] = root + (split?.left ?? at);
      if (!split) continue;
      columns[root + at] = split.column;
      cuts[root + at] = binned[split.column]?.cuts[split.bin] as number;
    }
  }
  return {
    [`${scope}/columns`]: columns,
    [`${scope}/lefts`]: lefts,
    [`${scope}/cuts`]: cuts,
    [`${scope}/values`]: new Tensor('float32', [nodes, units], values),
    [`${scope}/count`]: trees.length,
  };
}

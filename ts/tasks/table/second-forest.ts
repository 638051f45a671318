// Where only the user knows whether the entities will be new or known, the model serves both. Its trees and networks are
// for the use that its splits stand for, and a second forest answers the other rows.
import type { SplitBasis } from '../../data/split/hold-out.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { choose } from '../../premade/columns/encoded.js';
import type { Table } from '../../premade/columns/table.js';
import * as tf from '../../tf/index.js';
import { chooseBlend } from './blend.js';
import { makeFolds } from './folds.js';
import { type InputRows, type Inputs, int32, type Layout } from './inputs.js';
import type { Objective } from './objective.js';
import type { StoredStructure } from './structure/stored.js';
import { boost } from './trees/boost.js';
import { binnedColumns } from './trees/columns.js';
import { forest, forestValues } from './trees/forest.js';

type Floats = GraphTensor<'float32'>;

export interface SecondForest {
  /** That of the entities' id among the categories. */
  readonly position: number;
  readonly servesKnown: boolean;
}

const scope = 'second_trees';

export function secondForestOf(
  { categories }: Table,
  structure: StoredStructure | undefined,
): SecondForest | undefined {
  const position = categories?.columns.findIndex(({ name }) => name === structure?.entityKey) ?? -1;
  return position < 0 ? undefined : { position, servesKnown: structure?.groupKeys !== undefined };
}

/** The inputs of the first trees and the networks. If these are for new entities, every id is unknown to them. */
export function firstInputs(inputs: Inputs, { categories }: Layout, second: SecondForest | undefined): Inputs {
  if (!second?.servesKnown) return inputs;
  return { ...inputs, ids: inputs.ids?.mul(int32(categories.map((_, at) => Number(at !== second.position)))) };
}

/** The same in Node. */
export function withoutId<Rows extends InputRows>(rows: Rows, { position }: SecondForest): Rows {
  const { data, width } = rows.ids;
  return { ...rows, ids: { width, data: data.map((id, at) => (at % width === position ? 0 : id)) } };
}

/** Gives the function that replaces the scores of the rows that it serves. */
export function secondForest(inputs: Inputs, layout: Layout, units: number, second: SecondForest) {
  const serves = tf.getVariable(`${scope}/serves`, { shape: [layout.idCount], initializer: 0, trainable: false });
  const ids = tf.gather(inputs.ids as GraphTensor<'int32'>, int32([second.position]), { axis: 1 });
  const own = second.servesKnown ? inputs : firstInputs(inputs, layout, { ...second, servesKnown: true });
  const trees = forest(own, layout, units, scope);
  return (scores: Floats): Floats => choose(tf.greater(tf.gather(serves, ids), 0), trees, scores);
}

/** Gives the values of its variables. `basis` stands for the use that it serves. */
export async function growSecondForest(
  { rows, layout, objective }: { rows: InputRows; layout: Layout; objective: Objective },
  second: SecondForest,
  basis: SplitBasis,
  afterRound: () => Promise<void>,
) {
  const folds = makeFolds(basis, rows.count);
  if (folds.validated === 0) return {};
  const { columns, statistics } = binnedColumns(
    second.servesKnown ? rows : withoutId(rows, second),
    layout,
    objective,
    folds,
  );
  const { trees, heldOut } = await boost(columns, objective, folds, afterRound);
  const [weight = 1] = chooseBlend(objective, folds.heldOut, [heldOut]);
  const weighted = trees.map((tree) => ({ ...tree, values: tree.values.map((value) => value * weight) }));
  const serves = new Float32Array(layout.idCount).fill(Number(!second.servesKnown));
  for (let row = 0; row < rows.count; row++) {
    const id = rows.ids.data[row * rows.ids.width + second.position] as number;
    if (id > 0) serves[id] = Number(second.servesKnown);
  }
  return { ...forestValues(weighted, columns, statistics, objective.prior.length, scope), [`${scope}/serves`]: serves };
}

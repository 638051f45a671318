// Where only the user knows whether the entities will be new or known, the model serves both. Its trees and networks are
// for the use that its splits stand for, and a second forest answers the other rows.
import type { SplitBasis } from '../../data/split/hold-out.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { choose } from '../../premade/columns/encoded.js';
import type { Table } from '../../premade/columns/table.js';
import { Tensor } from '../../tensor/tensor.js';
import * as tf from '../../tf/index.js';
import { chooseBlend } from './blend.js';
import { type Folds, heldOutRoom, makeFolds } from './folds.js';
import { type InputRows, type Inputs, int32, type Layout, weightedSum } from './inputs.js';
import type { Objective } from './objective.js';
import { growRange, rangeOffsets } from './ranges.js';
import type { StoredStructure } from './structure/stored.js';
import { headCount } from './texts/heads.js';
import { type AfterRound, boost } from './trees/boost.js';
import { binnedColumns } from './trees/columns.js';
import { forest, forestValues } from './trees/forest.js';

type Floats = GraphTensor<'float32'>;

export interface SecondForest {
  /** That of the entities' id among the categories. */
  readonly position: number;
  readonly servesKnown: boolean;
}

const scope = 'second_trees';

/** Only a model with an encoder has these, since the heads of its texts serve both uses. */
export const secondVariables = {
  /** One for each head, and the last for this forest. */
  blend: `${scope}/blend`,
  /** Its scores for the model's held-out rows, with zeros for those that it has not held out. */
  heldOut: `${scope}/held_out`,
};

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

/** Gives the functions that replace the scores and the ranges of the rows that it serves. */
export function secondForest(inputs: Inputs, layout: Layout, units: number, second: SecondForest, examples: number) {
  const stored = (name: string, shape: number[]): Floats =>
    tf.getVariable(name, { shape, initializer: 0, trainable: false });
  const serves = stored(`${scope}/serves`, [layout.idCount]);
  const blend = layout.texts && stored(secondVariables.blend, [headCount(layout.texts) + 1]);
  if (blend) stored(secondVariables.heldOut, [heldOutRoom(examples), units]);
  const ids = tf.gather(inputs.ids as GraphTensor<'int32'>, int32([second.position]), { axis: 1 });
  const own = second.servesKnown ? inputs : firstInputs(inputs, layout, { ...second, servesKnown: true });
  const trees = forest(own, layout, units, scope);
  const either = (second: Floats, first: Floats): Floats =>
    choose(tf.greater(tf.gather(serves, ids), 0), second, first);
  return {
    scores(first: Floats, ofTexts: Floats | undefined): Floats {
      const parts = ofTexts && tf.concat([ofTexts, tf.expandDims(trees.scores, 0)], 0);
      return either(blend && parts ? weightedSum(parts, blend) : trees.scores, first);
    },
    offsets: (first: Floats): Floats => either(rangeOffsets(trees, scope, examples), first),
  };
}

/** The weights of the texts' `heads` and of this forest, from the rows that both have held out. */
export function chooseSecondBlend(objective: Objective, rows: Int32Array, heads: Float32Array[], trees: Float32Array) {
  const units = objective.prior.length;
  const rowOf = (part: Float32Array, at: number): Float32Array => part.subarray(at * units, (at + 1) * units);
  const shared = [...rows.keys()].filter((at) => rowOf(trees, at).some((score) => score !== 0));
  const parts = [...heads, trees].map((part) => Float32Array.from(shared.flatMap((at) => [...rowOf(part, at)])));
  return chooseBlend(
    objective,
    Int32Array.from(shared, (at) => rows[at] as number),
    parts,
  );
}

/** Gives the values of its variables. `basis` stands for the use that it serves. */
export async function growSecondForest(
  problem: {
    rows: InputRows;
    layout: Layout;
    objective: Objective;
    folds: Folds;
    examples: number;
    coverage: number | undefined;
  },
  second: SecondForest,
  basis: SplitBasis,
  afterRound: AfterRound,
) {
  const { rows, layout, objective, examples, coverage } = problem;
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
  const units = objective.prior.length;
  const grown = { columns, objective, folds, examples, scores: heldOut.map((score) => score * weight) };
  const values = {
    ...forestValues(weighted, columns, statistics, units, scope),
    ...(coverage && (await growRange({ ...grown, coverage }, scope, afterRound))),
    [`${scope}/serves`]: serves,
  };
  if (!layout.texts) return values;
  const room = heldOutRoom(examples);
  const scores = new Float32Array(room * units);
  const places = new Map(Array.from(folds.heldOut, (row, place) => [row, place]));
  for (const [at, row] of problem.folds.heldOut.entries()) {
    const place = places.get(row);
    if (place !== undefined) scores.set(heldOut.subarray(place * units, (place + 1) * units), at * units);
  }
  const weightedScores = new Tensor(
    'float32',
    [room, units],
    scores.map((score) => score * weight),
  );
  return { ...values, [secondVariables.heldOut]: weightedScores };
}

// Quick trees on a sample of the rows, which tell how much a way to split, or a column, changes the loss.

import { setImmediate } from 'node:timers/promises';
import { groupBy } from '../../../common/groups.js';
import { mean } from '../../../common/numbers.js';
import { basisAt, membersOf, random, type SplitBasis, shuffled } from '../../../data/split/hold-out.js';
import { outputsOf } from '../../evaluate.js';
import { lossesOf, type Scores, scoresOf } from '../../scores.js';
import { forwardFolds, makeFolds } from '../folds.js';
import type { Matrix } from '../inputs.js';
import type { Objective } from '../objective.js';
import { boost } from '../trees/boost.js';
import { binnedColumns } from '../trees/columns.js';
import type { LabelledTable } from './keys.js';

/** A column, or a part of a date. */
export interface Part {
  readonly name: string;
  /** From 0 up to `size`, or -1. */
  readonly ranks: Int32Array;
  /** Only a category has it. */
  readonly size?: number | undefined;
}

export interface Trial {
  readonly scores: Scores;
  /** By the places of the held-out rows in the sample. */
  readonly losses: ReadonlyMap<number, number>;
  readonly times: SplitBasis['times'];
}

const mostRows = 5000;
const leastGroups = 100;
const pace = { learningRate: 0.25, mostTrees: 60, patience: 5, isTrial: true };
const periods = { count: 4, share: 0.1 };
const stretches = 16;

/** Whole groups as far as can be, since thinning them would hide what their rows give away. */
function sampleOf(basis: SplitBasis): number[] {
  const members = membersOf(basis);
  const count = Math.max(Math.ceil((members.length * mostRows) / basis.targets.length), leastGroups);
  const rows = [...shuffled(members.length, random()).slice(0, count)].flatMap((group) => members[group] as number[]);
  return Array.from(shuffled(rows.length, random()).slice(0, mostRows), (at) => rows[at] as number);
}

function standardError(values: readonly number[]): number {
  const center = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - center) ** 2)) / (values.length - 1));
}

export class Probe {
  readonly #rows: number[];
  readonly #truths: number[];
  readonly #objective: Objective;
  readonly #scaling: { center: number; deviation: number };
  /** That of a constant. */
  readonly #baselineLoss: number;

  constructor({ targets, hasClasses }: LabelledTable, groups: SplitBasis['groups']) {
    this.#rows = sampleOf({ targets, hasClasses, groups });
    const truths = this.#rows.map((row) => targets[row] as number);
    const center = hasClasses ? 0 : mean(truths);
    const deviation = hasClasses ? 1 : Math.sqrt(mean(truths.map((truth) => (truth - center) ** 2))) || 1;
    const counts = Array<number>(hasClasses ? Math.max(...truths, 1) + 1 : 0).fill(0.5);
    if (hasClasses) for (const truth of truths) counts[truth] = (counts[truth] as number) + 1;
    const prior = hasClasses ? counts.map((count) => Math.log(count / (truths.length + counts.length / 2))) : [0];
    const standardized = Float32Array.from(truths, (truth) => (truth - center) / deviation);
    this.#truths = truths;
    this.#scaling = { center, deviation };
    this.#objective = { hasClasses, prior, targets: standardized, weights: standardized.map(() => 1) };
    this.#baselineLoss = hasClasses ? -mean(truths.map((truth) => prior[truth] as number)) : deviation ** 2;
  }

  #matrix(parts: readonly Part[], offsets: readonly number[] = []): Matrix {
    const data = new Int32Array(this.#rows.length * parts.length);
    for (const [column, { ranks }] of parts.entries()) {
      for (const [at, row] of this.#rows.entries()) {
        data[at * parts.length + column] = (ranks[row] as number) + (offsets[column] ?? 0);
      }
    }
    return { data, width: parts.length };
  }

  async run(parts: readonly Part[], basis: SplitBasis): Promise<Trial> {
    const count = this.#rows.length;
    const { hasClasses, prior } = this.#objective;
    const own = basisAt(basis, this.#rows);
    const folds = own.times ? forwardFolds(own, count, periods) : makeFolds(own, count);
    const texts = parts.filter(({ size }) => size);
    let idCount = 1;
    const categories = texts.map(({ size = 0 }) => {
      idCount += size + 1;
      return { firstId: idCount - size, size, isOrdered: false };
    });
    // The trees need a column, even if it says nothing.
    const numbers = this.#matrix([{ name: '', ranks: new Int32Array() }, ...parts.filter(({ size }) => !size)]);
    const firstIds = categories.map(({ firstId }) => firstId);
    const rows = { count, numbers, ids: this.#matrix(texts, firstIds), bags: this.#matrix([]) };
    const { columns } = binnedColumns(rows, { numbers: [], categories, bags: [], idCount }, this.#objective, folds);
    const { heldOut: scores } = await boost(columns, this.#objective, folds, setImmediate, pace);
    const { center, deviation } = this.#scaling;
    const values = Float64Array.from(
      scores,
      (score, at) => score * deviation + center + Number(prior[at % prior.length]),
    );
    const classes = hasClasses ? prior.map(String) : undefined;
    const truths = Array.from(folds.heldOut, (row) => this.#truths[row] as number);
    const outcomes = { classes, truths, outputs: outputsOf(values, classes) };
    const losses = new Map(lossesOf(outcomes).map((loss, at) => [folds.heldOut[at] as number, loss]));
    return { scores: scoresOf(outcomes), losses, times: own.times };
  }

  /** How many times the loss of `other` that of `trial` is, on the rows that both held out. It is 1 within chance. */
  gap(trial: Trial, other: Trial): number {
    const shared = [...trial.losses.keys()].filter((row) => other.losses.has(row));
    const differences = shared.map((row) => Number(trial.losses.get(row)) - Number(other.losses.get(row)));
    const rise = mean(differences);
    const isReal = rise > 2.5 * standardError(differences) && rise > this.#baselineLoss / 200;
    return isReal ? 1 + rise / mean(shared.map((row) => Number(other.losses.get(row)))) : 1;
  }
}

/** Whether `trial` is better than `other` beyond chance. Neighbours are lucky together, so it counts stretches of time. */
export function improves({ losses, times = [], scores }: Trial, other: Trial): boolean {
  const rows = [...losses.keys()].sort((a, b) => Number(times[a]) - Number(times[b]));
  const gains = [...groupBy(rows.entries(), ([at]) => Math.floor((at * stretches) / rows.length)).values()].map(
    (some) => mean(some.map(([, row]) => Number(other.losses.get(row)) - Number(losses.get(row)))),
  );
  return scores.loss < 0.995 * other.scores.loss && mean(gains) > 2 * standardError(gains);
}

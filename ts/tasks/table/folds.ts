// Divides the rows for cross-validation. Each network leaves out one fold, so every row trains and can be judged too.
import { assignFolds, assignPeriods, random, type SplitBasis, shuffled } from '../../data/split/hold-out.js';
import type { Objective } from './objective.js';

export const foldCount = 5;
/** Of rows in time, one network for each of these periods trains on what came before. The others train on all, and predict. */
export const latestPeriods = { count: 2, share: 0.15 };
// Below this, held-out rows say too little.
const leastHeldOut = 10;
const mostHeldOut = 8192;
const leastDays = 50;
const rareShare = 0.1;
const casesToValidateOn = 200;
// The trees are grown once more for each fold that is validated, so a large table validates fewer.
const rowsToValidateOn = 25_000;

export interface Folds {
  /** For each row. One with -1 is never left out. */
  readonly foldOf: Int32Array;
  /** The rows on which choices are made. They are all in the first `validated` folds. */
  readonly heldOut: Int32Array;
  readonly validated: number;
  /** By class id: how many rows each held-out one stands for, where not all classes were sampled alike. */
  readonly standsFor?: readonly number[] | undefined;
  /** Whether the folds are periods, the latest first. A model that is judged on one has not seen the later ones either. */
  readonly isForward: boolean;
  /** Rows whose labels must not reach each other's statistics: those of an entity, or of one day. */
  readonly groups: SplitBasis['groups'];
}

export const heldOutRoom = (examples: number): number => Math.min(examples, mostHeldOut);

const countOf = (values: ArrayLike<number>): number => new Set(Array.from(values)).size;

function foldsOf(foldOf: Int32Array, most: number, room: number, { groups, times }: SplitBasis): Folds {
  const divided = shuffled(foldOf.length, random()).filter((row) => foldOf[row] !== -1);
  if (divided.length < leastHeldOut) foldOf.fill(-1);
  const validated = Math.min(most, foldOf.reduce((last, fold) => Math.max(last, fold), -1) + 1);
  const heldOut = divided.filter((row) => (foldOf[row] as number) < validated && validated > 0).slice(0, room);
  const isByDay = times && countOf(times) >= leastDays && countOf(times) < (groups ? countOf(groups) : foldOf.length);
  return { foldOf, heldOut, validated, isForward: times !== undefined, groups: isByDay ? times : groups };
}

export const forwardFolds = (basis: SplitBasis, room: number, { count, share } = latestPeriods): Folds =>
  foldsOf(assignPeriods(basis, count, share), count, room, basis);

export function makeFolds(basis: SplitBasis, room: number): Folds {
  if (basis.times) return forwardFolds(basis, room);
  // Few groups must all be judged, however many rows they have.
  const size = basis.groups ? countOf(basis.groups) : basis.targets.length;
  return foldsOf(assignFolds(basis, foldCount), Math.max(Math.round(rowsToValidateOn / size), 1), room, basis);
}

/** A threshold hangs on the rows of a rare class. So more folds are validated for them, and they get the `room` first. */
export function favouringRare(folds: Folds, { targets, prior }: Objective, room: number): Folds {
  const { foldOf } = folds;
  const rare = prior.indexOf(Math.min(...prior));
  if (prior.length !== 2 || folds.validated === 0 || Math.exp(Number(prior[rare])) > rareShare) return folds;
  const dealt = foldOf.reduce((last, fold) => Math.max(last, fold)) + 1;
  const wanted = Math.ceil((dealt * casesToValidateOn) / targets.filter((target) => target === rare).length);
  const validated = Math.max(folds.validated, Math.min(wanted, dealt));
  const all = shuffled(foldOf.length, random()).filter((row) => foldOf[row] !== -1 && Number(foldOf[row]) < validated);
  if (all.length <= room) return { ...folds, validated, heldOut: all };
  const cases = all.filter((row) => targets[row] === rare);
  const others = all.filter((row) => targets[row] !== rare);
  const taken = Math.min(cases.length, Math.max(Math.floor(room / 2), room - others.length));
  const ratios = [cases.length / taken, others.length / (room - taken)];
  return {
    ...folds,
    validated,
    heldOut: Int32Array.from([...cases.slice(0, taken), ...others.slice(0, room - taken)]),
    standsFor: (rare === 0 ? ratios : ratios.toReversed()).map((ratio) => (ratio * room) / all.length || 1),
  };
}

/** The objective by which the held-out rows are judged. */
export function heldOutObjective(objective: Objective, { standsFor }: Folds): Objective {
  const { targets, weights } = objective;
  if (!standsFor) return objective;
  return { ...objective, weights: weights.map((weight, row) => weight * Number(standsFor[Number(targets[row])])) };
}

/** The rows of the model that is judged on `fold`. */
export const trainingRows = ({ foldOf, isForward }: Folds, fold: number): Int32Array =>
  Int32Array.from(foldOf.keys()).filter((row) => {
    const own = foldOf[row] as number;
    return isForward ? own === -1 || own > fold : own !== fold;
  });

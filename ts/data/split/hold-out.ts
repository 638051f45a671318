// Decides which examples are held out, for every split that a task, a table or the command makes.

import { groupBy } from '../../common/groups.js';
import { random, shuffled } from '../../common/random.js';

/** What governs a split. */
export interface SplitBasis {
  /** For each example, the id of its class or its label. Each part gets its share of each class, or of each range. */
  readonly targets: ArrayLike<number>;
  readonly hasClasses: boolean;
  /** Examples with the same number stay on one side. */
  readonly groups?: ArrayLike<number> | undefined;
  /** With these, the latest examples are held out, and those of one time stay together. One with NaN always trains. */
  readonly times?: ArrayLike<number> | undefined;
}

export interface Split {
  readonly training: number[];
  readonly heldOut: number[];
}

export { random, shuffled };

/** The rows of each group, in the order in which the groups first occur. */
export function membersOf({ targets, groups }: Pick<SplitBasis, 'targets' | 'groups'>): number[][] {
  if (!groups) return Array.from(targets, (_, row) => [row]);
  return [...groupBy(Array(groups.length).keys(), (row) => groups[row]).values()];
}

const classesIn = ({ targets }: SplitBasis, rows: readonly number[]): number[] => [
  ...new Set(rows.map((row) => targets[row] as number)),
];

/** The groups by target, and at random among equals. A class's only group is left out, since training needs it. */
function dealingOrder(basis: SplitBasis, seed?: number): number[][] {
  const { targets, hasClasses } = basis;
  const members = membersOf(basis);
  const means = members.map((rows) => rows.reduce((sum, row) => sum + (targets[row] as number), 0) / rows.length);
  const order = Array.from(shuffled(members.length, random(seed)));
  order.sort((a, b) => (means[a] as number) - (means[b] as number));
  const dealt = order.map((group) => members[group] as number[]);
  if (!hasClasses) return dealt;
  const counts: number[] = [];
  for (const rows of dealt) for (const id of classesIn(basis, rows)) counts[id] = (counts[id] ?? 0) + 1;
  return dealt.filter((rows) => rows.every((row) => counts[targets[row] as number] !== 1));
}

/** The fold of each example, for cross-validation. An example with -1 is never held out. */
export function assignFolds(basis: SplitBasis, folds: number): Int32Array {
  const foldOf = new Int32Array(basis.targets.length).fill(-1);
  const sizes = Array<number>(folds).fill(0);
  const order = dealingOrder(basis);
  for (const rows of order.length > 1 ? order : []) {
    const fold = sizes.indexOf(Math.min(...sizes));
    sizes[fold] = (sizes[fold] as number) + rows.length;
    for (const row of rows) foldOf[row] = fold;
  }
  return foldOf;
}

/**
 * Cuts `count` periods from the end, each with about `share` of the examples. The latest is 0, and the examples before
 * them all have -1. A group has the time of one of its examples, at random, since the first or the last would sort
 * the groups by their size.
 */
export function assignPeriods(basis: SplitBasis, count: number, share: number): Int32Array {
  const { targets, times = [] } = basis;
  const draw = random();
  const byTime = new Map<number, number[][]>();
  for (const rows of membersOf(basis)) {
    const time = times[rows[Math.floor(draw() * rows.length)] as number] as number;
    if (!Number.isNaN(time) && !byTime.get(time)?.push(rows)) byTime.set(time, [rows]);
  }
  const periodOf = new Int32Array(targets.length).fill(-1);
  let period = 0;
  let size = 0;
  let held = 0;
  for (const time of [...byTime.keys()].sort((a, b) => b - a).slice(0, -1)) {
    const rows = byTime.get(time)?.flat() ?? [];
    if (size > 0 && size + rows.length / 2 > share * targets.length) {
      // An earlier period would be judged by a model that has seen too little.
      if (++period === count || held + rows.length > targets.length / 2) break;
      size = 0;
    }
    size += rows.length;
    held += rows.length;
    for (const row of rows) periodOf[row] = period;
  }
  return periodOf;
}

/** Never all of a class. */
function drawn(basis: SplitBasis, share: number, seed?: number): Set<number> {
  const held = new Set<number>();
  const trained = new Set<number>();
  let seen = 0;
  for (const rows of dealingOrder(basis, seed)) {
    const kinds = basis.hasClasses ? classesIn(basis, rows) : [0];
    seen += rows.length;
    if (kinds.every((kind) => trained.has(kind)) && held.size + rows.length / 2 <= seen * share) {
      for (const row of rows) held.add(row);
    } else for (const kind of kinds) trained.add(kind);
  }
  return held;
}

/** Holds out about `share` of the examples. Both parts keep the examples' order. */
export function holdOut(basis: SplitBasis, share: number, seed?: number): Split {
  const rows = [...Array(basis.targets.length).keys()];
  if (share === 0) return { training: rows, heldOut: [] };
  const periodOf = basis.times && assignPeriods(basis, 1, share);
  const held = periodOf ? new Set(rows.filter((row) => periodOf[row] === 0)) : drawn(basis, share, seed);
  return { training: rows.filter((row) => !held.has(row)), heldOut: rows.filter((row) => held.has(row)) };
}

/** The basis of some of the examples. */
export function basisAt({ targets, hasClasses, groups, times }: SplitBasis, rows: readonly number[]): SplitBasis {
  const pick = (values: ArrayLike<number>): number[] => rows.map((row) => values[row] as number);
  return { targets: pick(targets), hasClasses, groups: groups && pick(groups), times: times && pick(times) };
}

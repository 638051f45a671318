// Decides which examples are held out, for every split that a task or the command makes.

/** What governs a split. Every split deals the examples in the order that `dealingOrder` makes of it. */
export interface SplitBasis {
  /** For each example, the id of its class or its label. Each part gets its share of each class, or of each range. */
  readonly targets: ArrayLike<number>;
  readonly hasClasses: boolean;
}

export interface Split {
  readonly training: number[];
  readonly heldOut: number[];
}

const defaultSeed = 101;

/** Numbers from 0 up to 1, the same in every run. */
export function random(seed = defaultSeed): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The numbers from 0 up to `count`, in a random order. */
export function shuffled(count: number, draw: () => number): Int32Array {
  const order = new Int32Array(count);
  for (let at = 1; at < count; at++) {
    const other = Math.floor(draw() * (at + 1));
    order[at] = order[other] as number;
    order[other] = at;
  }
  return order;
}

/** The examples by target, and at random among equals. A class's only example is left out, since training needs it. */
function dealingOrder({ targets, hasClasses }: SplitBasis, seed?: number): number[] {
  const order = Array.from(shuffled(targets.length, random(seed)));
  order.sort((a, b) => (targets[a] as number) - (targets[b] as number));
  const targetAt = (at: number): number | undefined => targets[order[at] ?? -1];
  return order.filter((row, at) => !hasClasses || [targetAt(at - 1), targetAt(at + 1)].includes(targets[row]));
}

/** The fold of each example, for cross-validation. An example with -1 is never held out. */
export function assignFolds(basis: SplitBasis, folds: number): Int32Array {
  const foldOf = new Int32Array(basis.targets.length).fill(-1);
  for (const [at, row] of dealingOrder(basis).entries()) foldOf[row] = at % folds;
  return foldOf;
}

/** Holds out `share` of the examples, but never all of a class. Both parts keep the examples' order. */
export function holdOut(basis: SplitBasis, share: number, seed?: number): Split {
  const { targets, hasClasses } = basis;
  const order = dealingOrder(basis, seed);
  const held = new Set<number>();
  for (const [at, row] of order.entries()) {
    const mustTrain = at === 0 || (hasClasses && targets[order[at - 1] as number] !== targets[row]);
    if (!mustTrain && held.size + 0.5 <= (at + 1) * share) held.add(row);
  }
  const rows = [...Array(targets.length).keys()];
  return { training: rows.filter((row) => !held.has(row)), heldOut: rows.filter((row) => held.has(row)) };
}

// Divides the rows for cross-validation. Each network leaves out one fold, so every row trains and can be judged too.
import type { Objective } from './objective.js';

export const foldCount = 5;
// Below this, held-out rows say too little.
const leastHeldOut = 10;
const mostHeldOut = 8192;
// The trees are grown once more for each fold that is validated, so a large table validates fewer.
const rowsToValidateOn = 25_000;

export interface Folds {
  /** For each row. One with -1 is never left out. */
  readonly foldOf: Int32Array;
  /** The rows on which choices are made. They are all in the first `validated` folds. */
  readonly heldOut: Int32Array;
  readonly validated: number;
}

export const heldOutRoom = (examples: number): number => Math.min(examples, mostHeldOut);

/** Numbers from 0 up to 1, the same in every run. */
export function random(seed: number): () => number {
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

/** Each fold gets its share of each class, or of each range of labels. The only example of a class is in none. */
export function makeFolds({ targets, hasClasses }: Objective, room: number): Folds {
  const order = shuffled(targets.length, random(101));
  const sorted = Array.from(order).sort((a, b) => (targets[a] as number) - (targets[b] as number));
  const targetAt = (at: number): number | undefined => targets[sorted[at] ?? -1];
  const divided = sorted.filter(
    (row, at) => !hasClasses || [targetAt(at - 1), targetAt(at + 1)].includes(targets[row]),
  );
  const foldOf = new Int32Array(targets.length).fill(-1);
  if (divided.length < leastHeldOut) return { foldOf, heldOut: new Int32Array(), validated: 0 };
  for (const [at, row] of divided.entries()) foldOf[row] = at % foldCount;
  const validated = Math.min(Math.max(Math.round(rowsToValidateOn / targets.length), 1), foldCount);
  const heldOut = order.filter((row) => foldOf[row] !== -1 && (foldOf[row] as number) < validated).slice(0, room);
  return { foldOf, heldOut, validated };
}

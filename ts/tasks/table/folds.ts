// Divides the rows for cross-validation. Each network leaves out one fold, so every row trains and can be judged too.
import { assignFolds, random, type SplitBasis, shuffled } from '../../data/split/hold-out.js';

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

export function makeFolds(basis: SplitBasis, room: number): Folds {
  const { targets } = basis;
  const foldOf = assignFolds(basis, foldCount);
  const divided = shuffled(targets.length, random()).filter((row) => foldOf[row] !== -1);
  if (divided.length < leastHeldOut) return { foldOf: foldOf.fill(-1), heldOut: new Int32Array(), validated: 0 };
  const validated = Math.min(Math.max(Math.round(rowsToValidateOn / targets.length), 1), foldCount);
  const heldOut = divided.filter((row) => (foldOf[row] as number) < validated).slice(0, room);
  return { foldOf, heldOut, validated };
}

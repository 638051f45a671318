// Whether two models' scores on the same examples differ by more than chance: a jackknife of their difference.

import { InputError } from '../../common/errors.js';
import { mean, sum } from '../../common/numbers.js';
import { membersOf, random, shuffled } from '../../data/split/hold-out.js';
import { type Outcomes, type Scores, scoresOf } from '../scores.js';

/** How one score of a model differs from the first model's. */
export interface Difference {
  /** This model's score less the first one's. */
  readonly difference: number;
  /** How far chance may move the difference: half of its 95% interval. */
  readonly margin: number;
  /** Whether the difference is larger than the margin. */
  readonly isSignificant: boolean;
}

const maxBlocks = 100;
export const minBlocks = 5;
// An export rounds otherwise than its directory, in a way that is the same for all rows and so no chance.
const rounding = 1e-4;

/** The 97.5% quantile of Student's t, by the series of Cornish and Fisher. */
const studentQuantile = (freedom: number): number =>
  1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3;

/** The block of each example. Those of one group share it. */
export function dealBlocks(count: number, groups: readonly number[] | undefined): Int32Array {
  const members = membersOf({ targets: new Int32Array(count), groups });
  if (members.length < minBlocks) {
    const problem = `The test data has ${members.length} ${groups ? 'groups' : 'examples'} with a label`;
    throw new InputError('TOO_FEW_CASES', `${problem}, but telling a difference from chance takes ${minBlocks}.`);
  }
  const blockOf = new Int32Array(count);
  for (const [place, group] of shuffled(members.length, random()).entries()) {
    for (const row of members[group] ?? []) blockOf[row] = place % maxBlocks;
  }
  return blockOf;
}

/** The scores without each block in turn. */
export function scoresWithoutEach(outcomes: Outcomes, blockOf: Int32Array): Scores[] {
  const { truths, outputs, weights, predicted, ranks, naiveErrors } = outcomes;
  return [...new Set(blockOf)].map((block) => {
    const isKept = (_: unknown, row: number): boolean => blockOf[row] !== block;
    const kept = { truths: truths.filter(isKept), outputs: outputs.filter(isKept), ranks: ranks?.filter(isKept) };
    return scoresOf({
      ...outcomes,
      ...kept,
      weights: weights?.filter(isKept),
      predicted: predicted?.filter(isKept),
      naiveErrors: naiveErrors?.filter(isKept),
    });
  });
}

/** A model's scores, and those of `scoresWithoutEach`. */
interface Resampled {
  readonly scores: Scores;
  readonly partial: readonly Scores[];
}

/** For each score that both have. */
export function differencesOf(first: Resampled, other: Resampled): Record<string, Difference> {
  const entries = Object.keys(first.scores).flatMap((key): [string, Difference][] => {
    if (!(key in other.scores)) return [];
    const between = (a?: Scores, b?: Scores): number => Number(b?.[key]) - Number(a?.[key]);
    const partial = first.partial.map((scores, at) => between(scores, other.partial[at]));
    const center = mean(partial);
    const freedom = partial.length - 1;
    const variance = (sum(partial.map((value) => (value - center) ** 2)) * freedom) / partial.length;
    const margin = studentQuantile(freedom) * Math.sqrt(variance);
    const difference = between(first.scores, other.scores);
    const isSignificant = Math.abs(difference) > Math.max(margin, rounding * Math.abs(Number(first.scores[key])));
    return [[key, { difference, margin, isSignificant }]];
  });
  return Object.fromEntries(entries);
}

// Whether an encoder was better before it was tuned, by the held-out pairs.
import { dealBlocks, differencesOf, minBlocks, scoresWithoutEach } from '../decisions/differences.js';
import { formatFigure } from '../report/findings.js';
import { type Outcomes, scoresOf } from '../scores.js';

// On pairs that mean nothing, an encoder lowers its loss to that of guessing by making all texts alike.
const leastGainOnGuessing = 0.9;

/** A score by places moves in steps, so on few pairs one query can lower it while the encoder improves. */
function fallenBeyondChance(tuned: Outcomes, untuned: Outcomes): string[] {
  if (tuned.truths.length < minBlocks) return [];
  const blocks = dealBlocks(tuned.truths.length, undefined);
  const resampled = (outcomes: Outcomes) => ({
    scores: scoresOf(outcomes),
    partial: scoresWithoutEach(outcomes, blocks),
  });
  return Object.entries(differencesOf(resampled(untuned), resampled(tuned)))
    .filter(([name, { difference, isSignificant }]) => name !== 'loss' && difference < 0 && isSignificant)
    .map(([name]) => name);
}

export function whyUntunedIsBetter(tuned: Outcomes, untuned: Outcomes): string | undefined {
  const before = scoresOf(untuned);
  const after = scoresOf(tuned);
  const change = (name: string): string =>
    `${name} went from ${formatFigure(Number(before[name]))} to ${formatFigure(Number(after[name]))}`;
  if (!(after.loss < before.loss)) return `the ${change('loss')}`;
  const guessing = Math.log(untuned.candidates as number);
  if (after.loss >= leastGainOnGuessing * guessing)
    return `the ${change('loss')}, and that of guessing is ${formatFigure(guessing)}`;
  const fallen = fallenBeyondChance(tuned, untuned);
  if (fallen.length === 0) return undefined;
  return `the ${change('loss')}, but ${fallen.map(change).join(' and ')}, which is more than chance`;
}

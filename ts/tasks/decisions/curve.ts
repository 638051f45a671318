// What each threshold would decide for examples of two classes, and which of them meets a goal.
import { clamp, sum } from '../../common/numbers.js';
import { leastProbability } from '../../premade/heads.js';
import type { Outcomes } from '../scores.js';

/** Examples with neighbouring log odds of the second class. */
export interface Bin {
  low: number;
  high: number;
  /** The weight of the examples of each class, and then of those whose class the model lacks. */
  readonly weights: number[];
  /** The same for the squares of their weights. */
  readonly squares: number[];
}

/** What a threshold is to give. It has one of the three. */
export interface Goal {
  readonly recall?: number | undefined;
  readonly precision?: number | undefined;
  readonly costs?: { readonly falsePositive: number; readonly falseNegative: number } | undefined;
}

/** A threshold, and what it gives. */
export interface OperatingPoint {
  readonly threshold: number;
  readonly precision: number;
  readonly recall: number;
  /** How many examples of equal weight the precision and the recall rest on. */
  readonly counts: { readonly precision: number; readonly recall: number };
}

export const maxBins = 2048;
/** With fewer examples, a share says next to nothing. */
export const minCases = 10;
// A stored goal is a float32.
const tolerance = 1e-6;
const positiveName = /^(?:1|true|t|yes|y|positive|pos)$/i;
const negativeName = /^(?:0|-1|false|no|negative|neg)$/i;
// Of two classes that are about as common, chance would decide which is the rarer.
const rareShare = 0.4;

/** The id of the class to find: one that is called 1, true or yes, or else a rare one, or else the second. */
export function usualPositive(classes: readonly string[], shares: readonly number[]): number {
  const [first = '', second = ''] = classes;
  // Of the classes 1 and 2, neither name means yes.
  const isNumbered = first === '1' && !negativeName.test(second);
  if (negativeName.test(first) || positiveName.test(second)) return 1;
  if (negativeName.test(second) || (positiveName.test(first) && !isNumbered)) return 0;
  return (shares[0] as number) < rareShare ? 0 : 1;
}

const logOf = (probability = 0): number => Math.log(Math.max(probability, leastProbability));

/** In rising order. Each class fills a third of the bins at most, so a rare one keeps its detail. */
export function binsOf({ truths, outputs, weights }: Outcomes): Bin[] {
  const examples = truths
    .map((truth, at) => ({
      id: Math.min(truth, 2),
      logOdds: logOf(outputs[at]?.[1]) - logOf(outputs[at]?.[0]),
      weight: weights?.[at] ?? 1,
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => a.logOdds - b.logOdds);
  const totals = [0, 1, 2].map((id) => sum(examples.map((example) => (example.id === id ? example.weight : 0))));
  const bins: Bin[] = [];
  let filled = 0;
  for (const { id, logOdds, weight } of examples) {
    const last = bins.at(-1);
    const isFull = examples.length <= maxBins || filled >= 3 / (maxBins - 1);
    if (!last || (isFull && logOdds > last.high)) {
      bins.push({ low: logOdds, high: logOdds, weights: [0, 0, 0], squares: [0, 0, 0] });
      filled = 0;
    }
    const bin = bins.at(-1) as Bin;
    bin.high = logOdds;
    bin.weights[id] = Number(bin.weights[id]) + weight;
    bin.squares[id] = Number(bin.squares[id]) + weight ** 2;
    filled += weight / Number(totals[id]);
  }
  return bins;
}

const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/** Examples that any threshold between two bins scores as it does those that the bins were made of. */
export function outcomesIn(bins: readonly Bin[]): Outcomes {
  const examples = bins.flatMap(({ low, high, weights }) =>
    weights.flatMap((weight, truth) => (weight > 0 ? { truth, weight, logOdds: (low + high) / 2 } : [])),
  );
  return {
    truths: examples.map(({ truth }) => truth),
    outputs: examples.map(({ logOdds }) => [sigmoid(-logOdds), sigmoid(logOdds)]),
    weights: examples.map(({ weight }) => weight),
  };
}

/** The bins in the log odds of `positive`, its likeliest examples first. */
const towards = (bins: readonly Bin[], positive: number): Bin[] =>
  positive === 1 ? bins.toReversed() : bins.map((bin) => ({ ...bin, low: -bin.high, high: -bin.low }));

const effectiveCount = (weight: number, squares: number): number => weight && weight ** 2 / squares;

/** From the threshold that flags nothing to the one that flags all. Each lies halfway between two bins. */
export function curveOf(bins: readonly Bin[], positive: number): OperatingPoint[] {
  const ordered = towards(bins, positive);
  const cases = sum(bins.map(({ weights }) => Number(weights[positive])));
  const caseCount = effectiveCount(cases, sum(bins.map(({ squares }) => Number(squares[positive]))));
  let found = 0;
  let flagged = 0;
  let squares = 0;
  return [undefined, ...ordered].map((bin, at) => {
    found += bin?.weights[positive] ?? 0;
    flagged += sum(bin?.weights ?? []);
    squares += sum(bin?.squares ?? []);
    const next = ordered[at]?.high ?? Number(bin?.low) - 2;
    return {
      threshold: Math.fround(sigmoid(((bin?.low ?? next + 2) + next) / 2)),
      precision: found && found / flagged,
      recall: found && found / cases,
      counts: { precision: effectiveCount(flagged, squares), recall: caseCount },
    };
  });
}

/** An example near a threshold counts partly on each side, since the very least cost is partly luck. */
function cheapest(bins: readonly Bin[], positive: number, costs: NonNullable<Goal['costs']>): OperatingPoint {
  const examples = towards(bins, positive).map(({ low, high, weights }) => {
    const cases = Number(weights[positive]);
    return {
      logOdds: (low + high) / 2,
      cost: (sum(weights) - cases) * costs.falsePositive - cases * costs.falseNegative,
    };
  });
  const quantile = (share: number): number => examples[Math.floor(share * examples.length)]?.logOdds ?? 0;
  const blur = clamp((quantile(0.1) - quantile(0.9)) / 25, 1e-6, 0.3);
  const points = curveOf(bins, positive);
  const totals = points.map(({ threshold }) => {
    const cut = logOf(threshold) - logOf(1 - threshold);
    return sum(examples.map(({ logOdds, cost }) => cost * sigmoid((logOdds - cut) / blur)));
  });
  return points[totals.indexOf(Math.min(...totals))] as OperatingPoint;
}

/** The points whose precision rests on enough examples. */
export const judgedPoints = (bins: readonly Bin[], positive: number): OperatingPoint[] =>
  curveOf(bins, positive).filter(({ counts }) => counts.precision >= minCases - tolerance);

/** Absent where no threshold gives that precision. */
export function pointFor(bins: readonly Bin[], positive: number, goal: Goal): OperatingPoint | undefined {
  const { recall, precision = 0, costs } = goal;
  if (costs) return cheapest(bins, positive, costs);
  if (recall) return curveOf(bins, positive).find((point) => point.recall >= recall - tolerance);
  const reaching = judgedPoints(bins, positive).filter((point) => point.precision >= precision - tolerance);
  // A lower threshold that finds no more cases would only add false alarms.
  return reaching.find((point) => point.recall === reaching.at(-1)?.recall);
}

/** Wilson's 95% interval for a share of `count` examples. */
export function intervalOf(share: number, count: number): [number, number] {
  const z = 1.96;
  const center = share * count + z ** 2 / 2;
  const reach = z * Math.sqrt(Math.max(count * share * (1 - share), 0) + z ** 2 / 4);
  return [Math.max((center - reach) / (count + z ** 2), 0), Math.min((center + reach) / (count + z ** 2), 1)];
}

// The loss of one row, in Node, where the trees are grown and the blend is chosen.

export interface Objective {
  readonly hasClasses: boolean;
  /** Scores are added to these: the logarithms of the classes' shares, or one 0. */
  readonly prior: readonly number[];
  /** For each row, the id of its class or its standardized label. */
  readonly targets: Float32Array;
  /** The weight of each row's class, times its own. */
  readonly weights: Float32Array;
  /** The rows' own weights, with a mean of 1. */
  readonly rowWeights?: Float32Array | undefined;
}

/** The weighted loss of `row`, whose scores begin at `start`. `expected` gets the probabilities, or the prediction. */
export function scoreRow(
  { hasClasses, prior, targets, weights }: Objective,
  row: number,
  scores: Float32Array | Float64Array,
  start: number,
  expected: Float64Array,
): number {
  const target = targets[row] as number;
  if (!hasClasses) {
    expected[0] = scores[start] as number;
    return ((weights[row] as number) * (expected[0] - target) ** 2) / 2;
  }
  let largest = Number.NEGATIVE_INFINITY;
  for (let unit = 0; unit < prior.length; unit++) {
    expected[unit] = (prior[unit] as number) + (scores[start + unit] as number);
    largest = Math.max(largest, expected[unit] as number);
  }
  const own = (expected[target] as number) - largest;
  let sum = 0;
  for (let unit = 0; unit < prior.length; unit++) {
    expected[unit] = Math.exp((expected[unit] as number) - largest);
    sum += expected[unit] as number;
  }
  for (let unit = 0; unit < prior.length; unit++) expected[unit] = (expected[unit] as number) / sum;
  return (weights[row] as number) * (Math.log(sum) - own);
}

// Runs the sides of a comparison in turn, so that the machine's moods hit them alike.

/** One round. Resolves to its figure. */
export type Side = () => Promise<number>;

export interface Samples {
  readonly median: number;
  readonly min: number;
  readonly max: number;
}

export interface Row {
  readonly work: string;
  readonly peer: string;
  readonly unit: string;
  readonly ours: Samples;
  readonly theirs: Samples;
  /** Above 1, we are faster. */
  readonly ratio: number;
  readonly target: number | undefined;
}

/** A figure that has no peer. */
export interface Reading {
  readonly work: string;
  readonly unit: string;
  readonly value: number;
  readonly limit?: number;
}

export type Result = Row | Reading;

export function quantile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)] as number;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** `count` for each second that `work` takes. */
export function rate(count: number, work: () => unknown): Side {
  return async () => count / (await secondsOf(work));
}

/** The median of `count` calls in a row, in microseconds. */
export function latency(count: number, call: () => unknown): Side {
  return async () => {
    const times: number[] = [];
    for (let done = 0; done < count; done++) times.push(await secondsOf(call));
    return quantile(times, 0.5) * 1e6;
  };
}

/** One round of each side warms it up, and is left out, unless the sides are warm. */
export async function interleave<Name extends string>(
  rounds: number,
  sides: Record<Name, Side>,
  { areWarm = false } = {},
): Promise<Record<Name, Samples>> {
  const entries = Object.entries<Side>(sides).map(([name, side]) => ({ name, side, figures: [] as number[] }));
  for (let round = areWarm ? 1 : 0; round <= rounds; round++) {
    for (const { side, figures } of round % 2 === 0 ? entries : entries.toReversed()) {
      const figure = await side();
      if (round > 0) figures.push(figure);
    }
  }
  const summary = (figures: number[]): Samples => ({
    median: quantile(figures, 0.5),
    min: quantile(figures, 0),
    max: quantile(figures, 1),
  });
  return Object.fromEntries(entries.map(({ name, figures }) => [name, summary(figures)])) as Record<Name, Samples>;
}

/** A unit that ends in `/s` is a rate. Any other is a time. */
export function row(work: string, peer: string, unit: string, ours: Samples, theirs: Samples, target?: number): Row {
  const ratio = unit.endsWith('/s') ? ours.median / theirs.median : theirs.median / ours.median;
  return { work, peer, unit, ours, theirs, ratio, target };
}

export function checkSame(what: string, ours: number, theirs: number, tolerance: number): void {
  if (Math.abs(ours - theirs) <= tolerance * Math.abs(theirs)) return;
  throw new Error(`The two sides don't compute the same: ${what} is ${ours} here and ${theirs} there.`);
}

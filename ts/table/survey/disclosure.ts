// What a model keeps of its training data ends up in its exports, so none of it may be one row's own value.

export type Range = readonly [least: number, most: number];

/** A value that fewer rows have is left out of a model. */
export const minRows = 3;

/** In a table of a few rows, every value is rare. */
export const minRowsAmong = (rows: number): number => Math.min(minRows, Math.ceil(rows / 10));

/** `value` at the largest decimal place that is no more than `precision`. */
export function roundAt(value: number, precision: number, round: (steps: number) => number = Math.round): number {
  const step = 10 ** Math.floor(Math.log10(precision));
  const rounded = Number((round(value / step) * step).toPrecision(15));
  return Number.isFinite(rounded) ? rounded + 0 : value;
}

/** Round numbers at or beyond the ends of a range. They are beyond an end that `isRare`, however round that is. */
export function widened([least, most]: Range, isRare: readonly [boolean, boolean] = [false, false]): Range {
  const above = (end: number, isBeyond: boolean): number => {
    // An end keeps its sign and its order of magnitude, by which a value in another unit is noticed.
    const precision = Math.min((most - least) / 5, Math.abs(end) / 2);
    // Dividing by a decimal step is not exact.
    const round = (steps: number): number => (isBeyond ? Math.floor(steps + 1e-9) + 1 : Math.ceil(steps - 1e-9));
    return Math.max(roundAt(end, precision, round), end);
  };
  return [0 - above(-least, isRare[0]), above(most, isRare[1])];
}

/** The number with the fewest digits between two neighbours. Their mean would give one away to whoever knows the other. */
export function roundestBetween(low: number, high: number): number {
  const middle = low / 2 + high / 2;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded > low && rounded < high) return rounded;
  }
  return middle;
}

/** It is rounded as far as the values a twentieth of the rows away allow. One that so many rows share stays exact. */
export function roundedQuantile(sorted: ArrayLike<number>, share: number): number {
  const last = sorted.length - 1;
  const place = Math.round(share * last);
  const value = sorted[place] ?? 0;
  const reach = Math.max(Math.ceil(last / 20), minRows - 1);
  const neighbours = [place - reach, place + reach].flatMap((at) => sorted[at] ?? []);
  return roundAt(value, Math.min(...neighbours.map((neighbour) => Math.abs(neighbour - value))));
}

/** Cuts that leave about as many different values in each of `count` bins. So a rare value can have a bin of its own. */
export function cutsOf(values: readonly number[], count: number): number[] {
  const bins = Math.min(count, values.length);
  return Array.from({ length: Math.max(bins - 1, 0) }, (_, cut) => {
    const above = Math.floor(((cut + 1) * values.length) / bins);
    return roundestBetween(values[above - 1] as number, values[above] as number);
  });
}

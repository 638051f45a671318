// Whether float32 is too coarse for a column's numbers.

/** So many of a column's first numbers are searched for some that float32 would merge. */
export const comparedNumbers = 512;
// From here on float32 has no decimal place left, as in a Julian day or in seconds since 1970.
const leastCoarse = 2 ** 21;
// Among many measurements, a few are neighbours by chance.
const leastMergedShare = 0.01;

export const losesFraction = (value: number): boolean =>
  Math.abs(value) >= leastCoarse && !Number.isInteger(value) && Math.fround(value) !== value;

export function mergesInFloat32(values: readonly number[]): boolean {
  const merges = (all: readonly number[]): boolean =>
    new Set(all.map(Math.fround)).size < (1 - leastMergedShare) * new Set(all).size;
  // The last digits of 0.1 + 0.2 don't make it another number than 0.3.
  return merges(values) && merges(values.map((value) => Number(value.toPrecision(15))));
}

/** The same rules for numbers that are in memory. */
export function needsFloat64(values: Float64Array): boolean {
  const losesDigits = (value: number): boolean =>
    Number.isSafeInteger(value) ? Math.fround(value) !== value : Number.isFinite(value) && losesFraction(value);
  return values.some(losesDigits) || mergesInFloat32([...values.subarray(0, comparedNumbers)]);
}

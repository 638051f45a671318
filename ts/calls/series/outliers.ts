// Draws in the values that lie far from their like, so that one wrong or freak day does not become a season.
import type { Series, StoredSeries } from './types.js';

const neighbours = [-3, -2, -1, 1, 2, 3];
// A value may lie this many times as far from its neighbours as nine in ten do.
const reach = 6;
const leastValues = 20;
// A covariate that is this many deviations from its mean may well be the cause.
const unusualCovariate = 1.5;

/** The median of the values in the same phase of the cycles around. */
function usualAt(values: Float64Array, at: number, period: number): number {
  const around = neighbours.map((cycle) => values[at + cycle * period] ?? Number.NaN);
  const known = around.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  return known.length < 2
    ? Number.NaN
    : ((known[(known.length - 1) >> 1] as number) + (known[known.length >> 1] as number)) / 2;
}

/** The series with no outlier in its steps from `first` up to `origin`. It has no value after that. */
export function withoutOutliers(series: Series, first: number, origin: number, stored: StoredSeries): Series {
  const values = series.values.slice(0, origin);
  const period = stored.seasons.findLast((season) => Number.isInteger(season) && origin - first >= 3 * season) ?? 1;
  const year = stored.seasons.find((season) => !Number.isInteger(season));
  const misses = values.map((value, at) => (at < first ? Number.NaN : value - usualAt(values, at, period)));
  const sizes = misses
    .filter((miss) => !Number.isNaN(miss))
    .map(Math.abs)
    .sort();
  const bound = reach * (sizes[Math.floor(0.9 * sizes.length)] as number);
  // Without enough cycles, a season's own peak would pass for an outlier.
  if (period === 1 && stored.seasons.some(Number.isInteger)) return series;
  if (sizes.length < leastValues || !(bound > 0)) return series;
  const isLike = (miss: number, at: number): boolean => Number(misses[at]) * Math.sign(miss) > bound / 2;
  const comesYearly = (miss: number, at: number): boolean =>
    year !== undefined &&
    [-year, year].some((away) => [-1, 0, 1].some((off) => isLike(miss, Math.round(at + away) + off)));
  for (const [at, miss] of misses.entries()) {
    if (!(Math.abs(miss) > bound) || comesYearly(miss, at)) continue;
    // Values that stay away are a new level.
    if (isLike(miss, at - 1) || isLike(miss, at + 1)) continue;
    if (
      series.covariates.some(
        (covariate) => Math.abs(Number(covariate[at]) - Number(covariate[first])) > unusualCovariate,
      )
    )
      continue;
    values[at] = (values[at] as number) - miss + (Math.sign(miss) * bound) / 3;
  }
  return { ...series, values };
}

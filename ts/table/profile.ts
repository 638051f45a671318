// The distribution of a column in training, which `explain` draws from and `drift` compares with.
import { tagsOf } from './categories.js';
import { secondsInDay } from './dates.js';
import { ValueReader } from './reader.js';
import type { ColumnFormat, ColumnProfile } from './schema.js';
import { lotOf } from './survey/tally.js';

/** The places in a profile's `shares` that come before the bins of the values. */
export const missingBin = 0;
export const unknownBin = 1;
const firstBin = 2;
// The rarer categories share some bins, so that a column that is stuck on one of them shows too.
const sharedBins = 8;
const longestText = 1000;

type Bins = Pick<ColumnProfile, 'cuts' | 'categories'>;

/** A text that the graph takes for the category with this id. An export has no names to make up a row with. */
export const standInFor = (id: number): string => `\u0001${id}`;

export const binCount = ({ cuts, categories }: Bins): number =>
  firstBin + (cuts ? cuts.length + 1 : (categories?.length ?? 0) + sharedBins);

export const lengthOf = (text: string): number => Math.min(text.length, longestText);

export function binBetween(cuts: readonly number[], value: number): number {
  let below = 0;
  while (below < cuts.length && (cuts[below] as number) <= value) below++;
  return firstBin + below;
}

/** Gives the function that adds a value, as the graph takes it, to `counts`. */
export function binCounter(format: ColumnFormat, { cuts, categories }: Bins, counts: Float64Array) {
  const reader = new ValueReader(format);
  // An export finds a category by its hash, which is slow. Only those of a vocabulary are kept, so this can't grow.
  const known = new Map<string, number>();
  const binOfCategory = (category: string): number => {
    let bin = known.get(category);
    if (bin !== undefined) return bin;
    const place = categories?.indexOf(category) ?? -1;
    const shared = Math.floor(lotOf(category) * 2 ** 24) % sharedBins;
    bin = firstBin + (place < 0 ? shared : sharedBins + place);
    if (format.vocabulary) known.set(category, bin);
    return bin;
  };
  const binOfNumber = (value: number): number => {
    if (Number.isNaN(value)) return missingBin;
    if (!cuts) return binOfCategory(String(value));
    return binBetween(cuts, format.kind === 'date' ? Math.floor(value / secondsInDay) : value);
  };
  const binsOfText = (value: string): number[] => {
    const unknownBefore = reader.counts.found.unknown?.count;
    const text = String(reader.read(value) ?? '');
    if (reader.counts.found.unknown?.count !== unknownBefore) return [unknownBin];
    if (text === '') return [missingBin];
    if (cuts) return [binBetween(cuts, lengthOf(text))];
    return (format.kind === 'tags' ? tagsOf(text, format.separator, true) : [text]).map(binOfCategory);
  };
  const add = (bin: number, weight: number): void => {
    counts[bin] = (counts[bin] as number) + weight;
  };
  return (value: string | number, weight: number): void => {
    if (typeof value === 'number') add(binOfNumber(value), weight);
    else {
      const bins = binsOfText(value);
      for (const bin of bins) add(bin, weight / bins.length);
    }
  };
}

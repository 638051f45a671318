// Makes a column's profile from its survey. It goes into exports, so it holds only shares and rounded quantiles.
import { tagsOf, Vocabulary } from '../categories.js';
import { secondsInDay } from '../dates.js';
import { binBetween, binCount, binCounter, lengthOf, missingBin, unknownBin } from '../profile.js';
import type { Column, ColumnFormat, ColumnProfile, Encoding } from '../schema.js';
import { type ColumnSurvey, daysIn, hoursIn, widthOf } from './column.js';
import { minRows, minRowsAmong, roundedQuantile } from './disclosure.js';
import { NumberSummary, type NumberSurvey } from './numbers.js';
import { commonest } from './tally.js';

type Part = ColumnProfile['background'][number];
type Drafted = Omit<ColumnProfile, 'rows' | 'shares'> & { readonly counts: Float64Array; readonly unknown?: number };

const cutShares = [0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99];
const leastShareForOwnBin = 0.02;
const mostNamedCategories = 16;

/** The middles of `size` equal stretches from 0 to 1. */
const middles = (size: number): number[] => Array.from({ length: size }, (_, at) => (at + 0.5) / size);

const justAbove = (value: number): number => value + Math.max(Math.abs(value) * 2 ** -40, Number.MIN_VALUE);

function missingShare({ missing, infinite, filled }: ColumnSurvey): number {
  return missing / (missing + infinite + filled || 1);
}

function quantilesOf({ sample }: NumberSurvey, missing: number, size: number, unit = 1): Part {
  return middles(size).map((share) =>
    share < missing ? null : unit * roundedQuantile(sample, (share - missing) / (1 - missing)),
  );
}

/** The outermost bins lie beyond the range and are empty. A value that many rows share has a bin of its own. */
function binNumbers(parts: readonly NumberSurvey[]): Pick<Drafted, 'cuts' | 'counts'> {
  const sample = Float64Array.from(parts.flatMap((part) => [...part.sample])).sort();
  const isCommon = (value: number): boolean =>
    sample.lastIndexOf(value) - sample.indexOf(value) + 1 >= Math.max(minRows, leastShareForOwnBin * sample.length);
  const inner = cutShares.map((share) => roundedQuantile(sample, share));
  const ends = parts.flatMap(({ range }) => range);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const all = [least, ...inner, ...inner.filter(isCommon).map(justAbove), justAbove(most)];
  const cuts = [...new Set(all)].filter(Number.isFinite).sort((a, b) => a - b);
  const counts = new Float64Array(binCount({ cuts }));
  for (const bin of sample.map((value) => binBetween(cuts, value))) counts[bin] = (counts[bin] as number) + 1;
  return { cuts, counts };
}

function profileNumbers(survey: ColumnSurvey, encoding: Encoding, size: number): Drafted {
  const missing = missingShare(survey);
  // Numbers that name shops or patients have no quantiles, which would give some of them away.
  if (encoding.kind === 'category') {
    const counts = new Float64Array(binCount({}));
    const add = binCounter({ kind: 'number' }, {}, counts);
    for (const [id, count] of survey.tally.counts) add(Number(id), count);
    return { counts, background: [] };
  }
  if (encoding.kind !== 'date') {
    const parts = survey.moments.map((_, position) => survey.numbersAt(position));
    return { ...binNumbers(parts), background: parts.map((part) => quantilesOf(part, missing, size)) };
  }
  // Rounded seconds would fall at any hour of the night.
  const days = daysIn(survey);
  const hours = encoding.hasHours ? [quantilesOf(hoursIn(survey, 'date'), 0, size, 3600)] : [];
  return { ...binNumbers([days]), background: [quantilesOf(days, missing, size, secondsInDay), ...hours] };
}

/** Each text with the number of values that it stands for, which is more than its own where the tally is a sample. */
function textsOf({ tally }: ColumnSurvey): [text: string, count: number][] {
  return [...tally.counts, ...tally.common].map(([text, count]) => [
    String(text),
    count < minRows ? count / tally.share : count,
  ]);
}

/** Ids of categories in their shares. An unknown one is -1. */
function drawIds(vocabulary: readonly string[], counts: ReadonlyMap<string, number>, total: number, size: number) {
  let id = -1;
  let reached = total - [...counts.values()].reduce((sum, count) => sum + count, 0);
  return middles(size).map((share) => {
    while (reached < share * total && id < vocabulary.length - 1)
      reached += counts.get(vocabulary[++id] as string) ?? 0;
    return id;
  });
}

function profileTexts(survey: ColumnSurvey, format: ColumnFormat, encoding: Encoding, size: number): Drafted {
  const texts = textsOf(survey);
  const counted = (bins: Pick<Drafted, 'cuts' | 'categories'>) => {
    const counts = new Float64Array(binCount(bins));
    const add = binCounter(format, bins, counts);
    for (const [text, count] of texts) add(text, count);
    return { ...bins, counts, background: [] };
  };
  if (encoding.kind === 'text') {
    const lengths = new NumberSummary();
    for (const [text, count] of texts) lengths.add(lengthOf(text), Math.round(count));
    return counted({ cuts: binNumbers([lengths.survey(lengths.count, texts.length)]).cuts });
  }
  const vocabulary = 'vocabulary' in encoding ? encoding.vocabulary.map(String) : [];
  const known = new Vocabulary(vocabulary);
  const counts = new Map<string, number>();
  for (const [text, count] of texts) {
    const parts = format.kind === 'tags' ? tagsOf(text, format.separator, format.keepsCase) : [text];
    for (const found of parts.flatMap((part) => known.find(part) || []))
      counts.set(found, (counts.get(found) ?? 0) + count);
  }
  const drafted = counted({ categories: commonest(counts, 1, mostNamedCategories) });
  if (encoding.kind !== 'category') return drafted;
  const total = survey.filled + survey.missing;
  // New data lacks a category as often as the training data would without one of its rows.
  const barelyKnown = [...counts.values()].filter((count) => count <= minRowsAmong(survey.examples));
  const unknown = barelyKnown.reduce((sum, count) => sum + count, drafted.counts[unknownBin] as number) / total;
  if (widthOf(survey.spec) !== 1) return { ...drafted, unknown };
  if (vocabulary[0] === '') counts.set('', survey.missing);
  return { ...drafted, unknown, background: [drawIds(vocabulary, counts, total, size)] };
}

/** `size` is the number of values in its background. */
export function profileOf(survey: ColumnSurvey, column: Column, size: number): ColumnProfile {
  const format = column.format ?? { kind: 'string' };
  const encoding = column.encoding as Encoding;
  const {
    counts,
    unknown = format.usual?.unknown ?? 0,
    ...profile
  } = survey.spec.dtype === 'string'
    ? profileTexts(survey, format, encoding, size)
    : profileNumbers(survey, encoding, size);
  const missing = missingShare(survey);
  counts.fill(0, missingBin, unknownBin + 1);
  const factor = Math.max(1 - missing - unknown, 0) / (counts.reduce((sum, count) => sum + count) || 1);
  const shares = Array.from(counts, (count) => count * factor);
  shares[missingBin] = missing;
  shares[unknownBin] = unknown;
  return { ...profile, rows: survey.examples, shares: shares.map((share) => Number(share.toPrecision(3))) };
}

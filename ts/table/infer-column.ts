// Infers a column of a model's schema from the survey of its training values.
import { usualMarkers } from '../common/missing.js';
import { hasCases, mergeSpellings, tagsOf, Vocabulary } from './categories.js';
import { secondsInDay } from './dates.js';
import { ColumnEvidence } from './evidence.js';
import { identifiesPeople, identifiesRows } from './identifiers.js';
import { inferFormat, plainFormat, type Role } from './inference.js';
import { ValueReader } from './reader.js';
import type { Column, ColumnFormat, DateFormat, Range } from './schema.js';
import { type ColumnSurvey, daysIn, hoursIn, widthOf } from './survey/column.js';
import { cutsOf, minRows, minRowsAmong } from './survey/disclosure.js';
import { commonest, countUnknown, storable, type Value } from './survey/tally.js';
import { countTokens, findTagSeparator, holdsPhrases, holdsProse, tokensOf } from './words.js';

export interface SurveyedColumn {
  readonly name: string;
  readonly survey: ColumnSurvey;
  /** Set once its values have been read. */
  readonly format?: ColumnFormat | undefined;
}

interface ReadColumn extends SurveyedColumn {
  readonly format: ColumnFormat;
}

const examplesPerBin = 100;
const [fineBins, coarseBins] = [128, 16];
// A flag that is learned from a few examples would sway every prediction for a row with gaps.
const leastForFlag = 8;
const maxVocabulary = 20_000;
const hashBuckets = 2 ** 16;
// Below this, values that are all different say little about the column.
const leastForIdentifier = 20;

/** The markers of a missing value, if some of the usual ones are among a column's own `words`. */
export function markersBeside(words: { has(word: string): boolean }): { missing?: string[] } {
  const missing = [...usualMarkers.anywhere].filter((marker) => marker === '' || !words.has(marker));
  return missing.length < usualMarkers.anywhere.size ? { missing } : {};
}

/** The shares of missing values in training, and of the `unknown` ones that new data would not match. */
export function usualShares(
  { missing, infinite, filled }: ColumnSurvey,
  unknown = 0,
): NonNullable<ColumnFormat['usual']> {
  const total = missing + infinite + filled || 1;
  return { missing: missing / total, unknown: unknown / total, ...(infinite > 0 && { far: infinite / total }) };
}

/** The part of a format of categories that says whether their case has a meaning. */
export const caseOf = ({ spec, tally }: ColumnSurvey): Pick<ColumnFormat, 'keepsCase'> =>
  spec.dtype === 'string' && hasCases([...tally.counts, ...tally.common]) ? { keepsCase: true } : {};

/** The column as a table would have read it. `declared` is its type, if a table's options gave one. */
export function asRead({ name, survey, format: known }: SurveyedColumn, role: Role, declared?: 'string'): ReadColumn {
  if (known && !known.asText) return { name, survey, format: known };
  const { spec, tally } = survey;
  const isText = spec.dtype === 'string';
  const evidence = new ColumnEvidence(usualMarkers);
  const observed = { name, parts: [evidence], declared };
  // float32 rounds a date such as 20240131.
  const mayBeWritten = widthOf(spec) === 1 && spec.dtype !== 'float32' && !known;
  for (const [value, count] of mayBeWritten ? tally.counts : []) {
    if (!usualMarkers.anywhere.has(String(value).trim())) evidence.addValue(value, 0, count);
  }
  const format = known
    ? { ...known, asText: undefined }
    : (inferFormat(observed, role) ?? plainFormat(observed, isText));
  // Outside a table, "NA" is a value like any other.
  if (format.kind === 'string') return { name, survey, format: { ...format, ...markersBeside(tally.counts) } };
  if (format.kind === 'number' && !isText) return { name, survey, format };
  const reader = new ValueReader(format, { dates: { order: format.kind === 'date' ? format.order : undefined } });
  return { name, format, survey: survey.map((value) => Number(reader.read(value))) };
}

const ignored = (format: ColumnFormat, reason: string): Column => ({ format, encoding: { kind: 'ignored', reason } });

function inferNumber({ name, survey, format }: ReadColumn): Column {
  const { filled, missing, scaling } = survey.numbers;
  const values = survey.tally.sorted().map(Number);
  if (identifiesPeople(name, values)) return ignored(format, 'it identifies people');
  const isUnique = filled >= leastForIdentifier && [...survey.tally.counts.values()].every((count) => count === 1);
  if (isUnique && identifiesRows(name, values, filled)) return ignored(format, 'it identifies the rows');
  const bins = Math.min(fineBins, Math.floor(filled / examplesPerBin), values.length);
  const sizes = bins < 3 ? [] : bins < 4 * coarseBins ? [bins] : [bins, coarseBins];
  const cuts = sizes.map((size) => cutsOf(values, size));
  return {
    format: { ...format, range: scaling.range, usual: usualShares(survey) },
    encoding: {
      kind: 'number',
      scaling,
      flagsMissing: missing >= leastForFlag,
      flagsInfinity: survey.infinite >= leastForFlag,
      cuts,
    },
  };
}

/** The first of the hundred years that lie around the days, so that a later "1/14/24" falls among them. */
function firstYearAround(range: Range): number | undefined {
  const [first = 0, last = 0] = range.map((days) => new Date(1000 * secondsInDay * days).getUTCFullYear());
  return last - first < 100 ? first - Math.floor((99 - last + first) / 2) : undefined;
}

function inferDate(survey: ColumnSurvey, format: DateFormat): Column {
  const { scaling, range } = daysIn(survey);
  const hours = hoursIn(survey, 'date');
  const [earliest, latest] = hours.range;
  const hasHours = format.hasHours && earliest !== latest;
  const firstYear = firstYearAround(range) ?? format.firstYear;
  return {
    format: { ...format, hasHours, firstYear, range, usual: usualShares(survey) },
    encoding: { kind: 'date', scaling, hasHours, timeScaling: hasHours ? hours.scaling : undefined },
  };
}

/** Gives the tags of a text. Where case has a meaning, each is in its most common spelling. */
function tagReader(texts: ReadonlyMap<string, number>, separator: string) {
  const spelt = countTokens(texts, (text) => tagsOf(text, separator, true));
  const spellings = hasCases(spelt) ? new Vocabulary([...mergeSpellings(spelt).keys()]) : undefined;
  const keepsCase = spellings && true;
  const read = (text: string): string[] => tagsOf(text, separator, keepsCase).map((tag) => spellings?.find(tag) ?? tag);
  return { keepsCase, read };
}

function inferTokens({ survey, format }: ReadColumn, mayBeText: boolean): Column | undefined {
  const texts = survey.tally.counts as Map<string, number>;
  const separator = format.kind === 'tags' ? format.separator : findTagSeparator(texts);
  if (!separator && !(mayBeText && holdsPhrases(texts))) return undefined;
  const tags = separator ? tagReader(texts, separator) : undefined;
  const tokensIn = tags?.read ?? tokensOf;
  const counts = countTokens(texts, tokensIn);
  const vocabulary = commonest(counts, separator ? minRowsAmong(survey.examples) : minRows, maxVocabulary);
  if (vocabulary.length === 0) return undefined;
  const known = new Set(vocabulary);
  const blank = [...texts].filter(
    ([text]) => !tokensIn(text).some((token) => known.has(token) && (counts.get(token) ?? 0) > 3),
  );
  const usual = usualShares(survey, blank.reduce((sum, [, count]) => sum + count, 0) / survey.tally.share);
  if (separator) {
    const encoding = { kind: 'tags', vocabulary, separator } as const;
    return { format: { ...format, ...encoding, keepsCase: tags?.keepsCase, usual }, encoding };
  }
  return {
    format: { ...format, kind: 'text', vocabulary, usual },
    encoding: { kind: 'text', vocabulary, hasPairs: vocabulary.some((token) => token.includes(' ')) },
  };
}

/** The column as free text, if it holds sentences, however often they recur. */
export function asProse({ name, survey, format }: SurveyedColumn): Column | undefined {
  const { spec, tally } = survey;
  if (spec.dtype !== 'string' || spec.sparse || widthOf(spec) !== 1) return undefined;
  if (!holdsProse([...tally.counts.keys()].map(String))) return undefined;
  return inferTokens({ name, survey, format: format ?? { kind: 'string' } }, true);
}

function inferCategories(column: ReadColumn): Column {
  const { survey, format } = column;
  const { spec, tally, filled, missing } = survey;
  const isText = spec.dtype === 'string';
  const isOneText = isText && widthOf(spec) === 1;
  const counts: ReadonlyMap<Value, number> = isText ? mergeSpellings(tally.counts) : tally.counts;
  const single = [...counts.values()].filter((count) => count === 1).length / tally.share;
  const tokens = isOneText && inferTokens(column, counts.size >= leastForIdentifier && single > filled / 5);
  if (tokens) return tokens;
  if (filled >= leastForIdentifier && single > 0.9 * filled) return ignored(format, 'hardly any value recurs');
  if (tally.share < 1) {
    const usual = usualShares(survey);
    return {
      format: { ...format, kind: 'category', ...caseOf(survey), usual },
      encoding: { kind: 'hashed', buckets: hashBuckets },
    };
  }
  if (counts.size === 0) return ignored(format, 'it has no values');
  const common = commonest(counts, minRowsAmong(survey.examples), maxVocabulary);
  const known = new Set(common);
  const usual = usualShares(
    survey,
    countUnknown(counts, (value) => known.has(value)),
  );
  const vocabulary = [...(isOneText && missing > 0 ? [''] : []), ...common.map(storable)];
  if (vocabulary.length === 0) return ignored(format, 'hardly any value recurs');
  return {
    format: { ...format, kind: 'category', vocabulary: vocabulary.map(String), ...caseOf(survey), usual },
    encoding: { kind: 'category', vocabulary },
  };
}

export function inferColumn(column: ReadColumn): Column {
  const { survey, format } = column;
  const { spec } = survey;
  const width = widthOf(spec);
  if (survey.filled === 0) return ignored(format, 'it has no values');
  // The mean of so few would give them away.
  if (survey.filled < minRowsAmong(survey.examples)) return ignored(format, 'it has hardly any values');
  if (width === 1 && survey.missing + survey.infinite === 0 && survey.tally.distinct === 1)
    return ignored(format, 'it is constant');
  if (format.kind === 'date') return inferDate(survey, format);
  if (spec.dtype === 'string' || (spec.sparse && spec.dtype.includes('int'))) return inferCategories(column);
  if (format.kind === 'number' && width === 1) return inferNumber(column);
  return {
    format: { ...format, usual: usualShares(survey) },
    encoding:
      format.kind === 'time'
        ? { kind: 'time', scaling: hoursIn(survey, 'time').scaling }
        : { kind: 'array', scalings: survey.scalings },
  };
}

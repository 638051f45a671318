// Chooses what to do with each feature, from the training data.
import { InputError } from '../../common/errors.js';
import { show } from '../../common/text.js';
import { tagsOf } from '../../table/categories.js';
import type { DateFormat } from '../../table/dates.js';
import type { Reading } from '../../table/schema.js';
import { minRows, minRowsAmong } from '../../table/survey/disclosure.js';
import type { Scaling } from '../../table/survey/moments.js';
import { commonest, countUnknown, type Value } from '../../table/survey/tally.js';
import { tokensOf } from '../../table/words.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { type LeafSurvey, widthOf } from '../survey/survey.js';
import {
  countTokens,
  daysIn,
  findDates,
  findTagSeparator,
  firstYearAround,
  holdsNumerals,
  holdsPhrases,
  hoursIn,
  numbersIn,
} from '../survey/texts.js';
import { cutsOf, scalingsOf } from './encode.js';
import { type Gaps, gapsOf } from './reading.js';
import { mergeSpellings, type Spellings, spellingsOf } from './spellings.js';
import { storable } from './vocabulary.js';

/** It is stored with the model. Those of release 0.1.0 lack the optional members, and are read as they were then. */
export type Choice = { readonly key: string; readonly gaps?: Gaps } & (
  | {
      readonly kind: 'number';
      readonly scaling: Scaling;
      readonly flagsMissing: boolean;
      /** The boundaries of its bins: fine ones, and then perhaps coarse ones. */
      readonly cuts: readonly (readonly number[])[];
    }
  | { readonly kind: 'array'; readonly scalings: readonly Scaling[] }
  | {
      readonly kind: 'category';
      readonly vocabulary: readonly (string | number)[];
      readonly spellings?: Spellings | undefined;
    }
  | { readonly kind: 'hashed'; readonly buckets: number }
  | { readonly kind: 'text'; readonly vocabulary: readonly string[]; readonly hasPairs?: boolean }
  | { readonly kind: 'tags'; readonly vocabulary: readonly string[]; readonly separator: string }
  /** The scaling is of the days since 1970. */
  | ({ readonly kind: 'date'; readonly scaling: Scaling; readonly hasHours: boolean } & Partial<DateFormat>)
  | { readonly kind: 'time'; readonly scaling: Scaling }
  | { readonly kind: 'ignored'; readonly reason: string }
);

/** What is known about a feature besides its values. */
interface Subject {
  readonly key: string;
  readonly survey: LeafSurvey;
  /** How the table that it came from has read it. */
  readonly found: Reading | undefined;
  /** Whether the model is a ready-made one. */
  readonly isRead: boolean;
}

const examplesPerBin = 100;
const [fineBins, coarseBins] = [128, 16];
// A flag that is learned from a few examples would sway every prediction for a row with gaps.
const leastForFlag = 8;
const maxVocabulary = 20_000;
const hashBuckets = 2 ** 16;
// Below this, values that are all different say little about the column.
const leastForIdentifier = 20;
const identifierName = /(?:^|[^a-z])(?:id|uid|uuid|key|index|idx|row|no|nr)(?:$|[^a-z])|^unnamed|^column_0$|^#$/i;
// Such a number stands for a person, however many rows that person has.
const personalName = /(?:phone|(?:^|[^a-z])(?:mobile|tel|fax|ssn|passport))[^a-z]?(?:number|num|no|nr)?$/i;
const leastPersonalNumber = 1e6;

const ignored = (key: string, reason: string): Choice => ({ key, kind: 'ignored', reason });

/** `values` are the different ones, sorted. */
function chooseForNumber(
  { key, survey, found }: Subject,
  values: readonly number[],
  { filled, missing, scaling } = survey.numbers,
): Choice {
  const name = key.replace(/([a-z])([A-Z])/g, '$1 $2');
  const isPersonal = personalName.test(name) && values.every((n) => Number.isInteger(n) && n >= leastPersonalNumber);
  if (isPersonal) return ignored(key, 'it identifies people');
  // A number that is different in each row may well be a measurement, so the name has to agree.
  const isIdentifier =
    filled >= leastForIdentifier &&
    identifierName.test(name) &&
    values.every(Number.isInteger) &&
    [...survey.tally.counts.values()].every((count) => count === 1);
  if (isIdentifier) return ignored(key, 'it identifies the rows');
  const bins = Math.min(fineBins, Math.floor(filled / examplesPerBin), values.length);
  const sizes = bins < 3 ? [] : bins < 4 * coarseBins ? [bins] : [bins, coarseBins];
  const cuts = sizes.map((size) => cutsOf(values, size));
  const gaps = gapsOf({ filled, missing }, found);
  return { key, kind: 'number', scaling, flagsMissing: missing >= leastForFlag, cuts, gaps };
}

function chooseForDates({ key, survey, found }: Subject, written: DateFormat): Choice {
  const { forms, order, doubt, hasZones, isMonthly } = written;
  if (doubt) {
    throw new InputError(
      'AMBIGUOUS_DATE',
      `Column ${JSON.stringify(key)}: the day and the month of ${show(doubt)} can't be told apart, and no other date ` +
        'tells which comes first. Read the table with { dateOrder: "day-month-year" }, "month-day-year" or ' +
        '"year-month-day", or write the dates as in 2024-01-31.',
    );
  }
  const days = daysIn(survey, written);
  const hasHours =
    written.hasHours && hoursIn(survey, written).scaling.range?.some((hours, _, [least]) => hours !== least) === true;
  const format = { forms, order, hasZones, hasHours, isMonthly, firstYear: firstYearAround(days) ?? written.firstYear };
  return { key, kind: 'date', ...format, scaling: days.scaling, gaps: gapsOf(days, found) };
}

function chooseForWritten(subject: Subject): Choice | undefined {
  const { key, survey, found, isRead } = subject;
  const dates = found
    ? found.kind === 'date'
      ? found
      : found.kind === 'time' && 'time'
    : findDates(key, survey, isRead);
  if (dates === 'time') {
    const hours = hoursIn(survey);
    return { key, kind: 'time', scaling: hours.scaling, gaps: gapsOf(hours, found) };
  }
  if (dates) return chooseForDates(subject, dates);
  if (found || !isRead || !holdsNumerals(survey)) return undefined;
  const values = new Set([...survey.tally.counts.keys()].map(Number).filter(Number.isFinite));
  return chooseForNumber(
    subject,
    [...values].sort((a, b) => a - b),
    numbersIn(survey, Number),
  );
}

function chooseForTokens(
  { key, survey, found }: Subject,
  texts: ReadonlyMap<string, number>,
  mayBeText: boolean,
): Choice | undefined {
  const separator = found?.kind === 'tags' ? found.separator : findTagSeparator(texts);
  if (!separator && !(mayBeText && holdsPhrases(texts))) return undefined;
  const tokensIn = separator ? (text: string) => tagsOf(text, separator) : tokensOf;
  const counts = countTokens(texts, tokensIn);
  const vocabulary = commonest(counts, separator ? minRowsAmong(survey.examples) : minRows, maxVocabulary);
  if (vocabulary.length === 0) return undefined;
  const known = new Set(vocabulary);
  const blank = [...texts].filter(
    ([text]) => !tokensIn(text).some((token) => known.has(token) && (counts.get(token) ?? 0) > 3),
  );
  const gaps = gapsOf(survey, found, blank.reduce((sum, [, count]) => sum + count, 0) / survey.tally.share);
  if (separator) return { key, kind: 'tags', vocabulary, separator, gaps };
  return { key, kind: 'text', vocabulary, hasPairs: vocabulary.some((token) => token.includes(' ')), gaps };
}

function chooseForCategories(subject: Subject, spec: TensorSpec): Choice {
  const { key, survey, found } = subject;
  const { tally, filled, missing } = survey;
  const isText = spec.dtype === 'string';
  const isOneText = isText && widthOf(spec) === 1;
  const written = isOneText ? chooseForWritten(subject) : undefined;
  if (written) return written;
  const counts: ReadonlyMap<Value, number> = isText ? mergeSpellings(tally.counts) : tally.counts;
  const single = [...counts.values()].filter((count) => count === 1).length / tally.share;
  const mayBeText = counts.size >= leastForIdentifier && single > filled / 5;
  const tokens = isOneText ? chooseForTokens(subject, tally.counts as Map<string, number>, mayBeText) : undefined;
  if (tokens) return tokens;
  if (filled >= leastForIdentifier && single > 0.9 * filled) return ignored(key, 'hardly any value recurs');
  if (tally.share < 1) return { key, kind: 'hashed', buckets: hashBuckets, gaps: gapsOf(survey, found) };
  if (counts.size === 0) return ignored(key, 'it has no values');
  const common = commonest(counts, minRowsAmong(survey.examples), maxVocabulary);
  const known = new Set(common);
  const gaps = gapsOf(
    survey,
    found,
    countUnknown(counts, (value) => known.has(value)),
  );
  const vocabulary = [...(isOneText && missing > 0 ? [''] : []), ...common.map(storable)];
  if (vocabulary.length === 0) return ignored(key, 'hardly any value recurs');
  const spellings = isText ? spellingsOf(vocabulary as string[], tally.counts.keys()) : undefined;
  return { key, kind: 'category', vocabulary, spellings, gaps };
}

export function chooseFor(
  key: string,
  survey: LeafSurvey,
  spec: TensorSpec,
  found?: Reading | null,
  isRead = true,
): Choice {
  const [width, subject] = [widthOf(spec), { key, survey, found: found ?? undefined, isRead }];
  if (survey.filled === 0) return ignored(key, 'it has no values');
  // The mean of so few would give them away.
  if (survey.filled < minRowsAmong(survey.examples)) return ignored(key, 'it has hardly any values');
  if (width === 1 && survey.missing === 0 && survey.tally.distinct === 1) return ignored(key, 'it is constant');
  if (spec.dtype === 'string' || (spec.sparse && spec.dtype.includes('int'))) return chooseForCategories(subject, spec);
  if (width === 1) return chooseForNumber(subject, survey.tally.sorted().map(Number));
  return { key, kind: 'array', scalings: scalingsOf(survey), gaps: gapsOf(survey, subject.found) };
}

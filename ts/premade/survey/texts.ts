// What a column of text holds, if it is not categories: dates, times, numbers, tags or phrases.
import { InputError } from '../../common/errors.js';
import { usualMarkers } from '../../common/missing.js';
import { show } from '../../common/text.js';
import { tagSeparators, tagsOf } from '../../table/categories.js';
import { type DateFormat, millisecondsInDay, minutesOf, toDate, toTime } from '../../table/dates.js';
import { areSlips, DateEvidence, fewTexts } from '../../table/evidence.js';
import { NumberSummary, type NumberSurvey } from '../../table/survey/numbers.js';
import { isPhrase, tokensOf } from '../../table/words.js';
import type { LeafSurvey } from './survey.js';

type Counts = ReadonlyMap<string, number>;

/** Trimmed, and without the marks for a missing value. */
function textsOf({ tally }: LeafSurvey): [string, number][] {
  const { anywhere, amongNumbers } = usualMarkers;
  const texts = [...tally.counts].map(([text, count]): [string, number] => [String(text).trim(), count]);
  return texts.filter(([text]) => !anywhere.has(text) && !amongNumbers.has(text));
}

/** Of the numbers that `toNumber` makes of the texts. */
export function numbersIn(survey: LeafSurvey, toNumber: (text: string) => number | undefined): NumberSurvey {
  const [summary, distinct] = [new NumberSummary(), new Set<number>()];
  for (const [text, count] of textsOf(survey)) {
    const number = toNumber(text);
    if (number === undefined) continue;
    summary.add(number, count);
    distinct.add(number);
  }
  const { tally, filled, missing } = survey;
  return summary.survey(filled + missing, distinct.size / tally.share, tally.share < 1 ? filled : summary.count);
}

// A model function of the user's own takes a few slips for missing dates.
const leastShareOfDates = 0.95;

/** For data that did not come from a table. If `isStrict`, a slip among dates is an error. */
export function findDates(key: string, survey: LeafSurvey, isStrict: boolean): DateFormat | 'time' | undefined {
  const evidence = new DateEvidence();
  for (const [text, count] of textsOf(survey)) evidence.add(text, 0, count);
  const { count, strays, times, firstStray } = evidence;
  const format = DateEvidence.formatOf([evidence]);
  const isCode = times === 0 && format.forms.every((form) => form === 'compact') && strays > 0;
  const isMostly = isStrict ? areSlips([evidence], count) : count > 0 && count >= leastShareOfDates * (count + strays);
  const { conflict } = evidence.verdict();
  if (isCode || !isMostly || (conflict && !isStrict)) return undefined;
  const column = `Column ${JSON.stringify(key)}`;
  if (isStrict && firstStray) {
    const problem = `${show(firstStray.cell)} is not a date or a time, but ${count} of its ${count + strays} values are.`;
    throw new InputError('INVALID_CELL', `${column}: ${problem} Mend it, or leave it empty if it means "no value".`);
  }
  if (!conflict) return times > count / 2 ? 'time' : format;
  const problem = `${conflict.map(({ cell }) => show(cell)).join(' and ')} have their day and month in different orders.`;
  throw new InputError('AMBIGUOUS_DATE', `${column}: ${problem} Write all the dates in one way, best as 2024-01-31.`);
}

/** Minutes since 1970. */
export const dateReader =
  (format: DateFormat) =>
  (text: string): number | undefined => {
    const date = toDate(text);
    const day = date?.days.find(({ order }) => !order || order === format.order);
    return day && minutesOf(day, date?.time, format);
  };

export const daysIn = (survey: LeafSurvey, format: DateFormat): NumberSurvey => {
  const read = dateReader(format);
  return numbersIn(survey, (text) => mapped(read(text), (minutes) => Math.floor(minutes / 1440)));
};

/** Since midnight, of dates in `format` or of times alone. */
export function hoursIn(survey: LeafSurvey, format?: DateFormat): NumberSurvey {
  if (!format) return numbersIn(survey, (text) => mapped(toTime(text)?.seconds, (seconds) => seconds / 3600));
  const read = dateReader(format);
  return numbersIn(survey, (text) =>
    mapped(read(text), (minutes) => (minutes - 1440 * Math.floor(minutes / 1440)) / 60),
  );
}

const mapped = (value: number | undefined, change: (value: number) => number): number | undefined =>
  value === undefined ? undefined : change(value);

/** The first of the hundred years that lie around the days, so that a later "1/14/24" falls among them. */
export function firstYearAround({ range }: NumberSurvey): number | undefined {
  const [first, last] = range.map((days) => new Date(days * millisecondsInDay).getUTCFullYear()) as [number, number];
  return last - first < 100 ? first - Math.floor((99 - last + first) / 2) : undefined;
}

/** TensorFlow reads this alike. A number with a leading zero is a code. */
export const numeralPattern = '^[-+]?(?:(?:0|[1-9]\\d{0,14})(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?$';
const numeral = new RegExp(numeralPattern);

/** For data that did not come from a table, such as a generator of a database's rows. */
export function holdsNumerals(survey: LeafSurvey): boolean {
  const texts = textsOf(survey);
  return texts.length > fewTexts && texts.every(([text]) => numeral.test(text));
}

/** In how many examples each token occurs. */
export function countTokens(texts: Counts, tokensIn: (text: string) => string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [text, times] of texts) {
    for (const token of new Set(tokensIn(text))) counts.set(token, (counts.get(token) ?? 0) + times);
  }
  return counts;
}

export const holdsPhrases = (texts: Counts): boolean => [...texts.keys()].filter(isPhrase).length >= texts.size / 2;

/** Unlike the parts of "Paris, France", tags come in any place. Unlike those of a sentence, they are short and recur. */
export function findTagSeparator(texts: Counts): string | undefined {
  return tagSeparators.find((separator) => {
    const all = [...texts.keys()];
    if (all.filter((text) => text.includes(separator)).length < Math.max(all.length / 5, 2)) return false;
    const places = new Map<string, number[]>();
    for (const text of all) {
      for (const [place, tag] of tagsOf(text, separator).entries()) {
        const known = places.get(tag) ?? [];
        places.set(tag, known);
        known.push(place);
      }
    }
    const uses = (isCounted: (tag: string, places: number[]) => boolean): number =>
      [...places].reduce((sum, [tag, at]) => sum + (isCounted(tag, at) ? at.length : 0), 0);
    const [total, isProse] = [uses(() => true), /[,，、]/.test(separator)];
    return (
      uses((_, at) => at.length > 1) >= (isProse ? 0.6 : 0.3) * total &&
      uses((_, at) => at.some((place) => place !== at[0])) >= 0.2 * total &&
      uses((tag) => tokensOf(tag).length > (tag.includes(' ') ? 3 : 11)) <= (isProse ? 0.1 : 0.5) * total
    );
  });
}

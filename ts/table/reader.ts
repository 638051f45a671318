// The one reading of a value, for tables, for the rows of `predict` and for the runtime.
// It gives each value in the spelling that a model's graph is sure to know.
import type { InputErrorCode } from '../common/generated/codes.js';
import type { Markers } from '../common/missing.js';
import { type Decimal, isDigits, toBoolean } from '../common/numbers.js';
import { show } from '../common/text.js';
import { isCurrency, toAmount } from './amounts.js';
import { fold, tagSeparators, tagsOf, Vocabulary } from './categories.js';
import { type DateOrder, minutesOf, toDate, toIso, toTime } from './dates.js';
import {
  type DateReading,
  markersOf,
  type NumberReading,
  type Range,
  type Reading,
  type TagsReading,
  type Words,
} from './schema.js';
import { Counts } from './watch.js';
import { tokensOf } from './words.js';

export type Scalar = string | number | bigint | boolean | null | undefined;
type Present = NonNullable<Scalar>;

/** What is known about the file, or the call, that the values come from. */
export interface Source {
  /** In place of those of the training data. */
  readonly markers?: Markers | undefined;
  readonly fallback?: Scalar;
  /** The mark that all the numbers have. */
  readonly decimal?: Decimal | undefined;
  /** The mark of a number that could have either, where the numbers need not agree. */
  readonly likelyDecimal?: Decimal | undefined;
  readonly order?: DateOrder | undefined;
  /** Without `order`, whether 24-01-14 may be in 2024. */
  readonly mayBeYearFirst?: boolean | undefined;
}

/** A value that can't be read. Whoever knows where it came from makes an `InputError` of this. */
export class Misread extends Error {
  readonly code: InputErrorCode;

  constructor(code: InputErrorCode, problem: string) {
    super(problem);
    this.code = code;
  }
}

/** What a Date, and the decimals and dates of other libraries, would be in JSON. */
export function jsonTextOf(value: unknown): string | null | undefined {
  const toJson = (value as { toJSON?: unknown } | null)?.toJSON;
  const text: unknown = typeof toJson === 'function' && !ArrayBuffer.isView(value) ? toJson.call(value) : undefined;
  return typeof text === 'string' || text === null ? text : undefined;
}

const vocabularies = new WeakMap<readonly string[], Vocabulary>();

function indexed(categories: Words): Vocabulary {
  if (categories instanceof Vocabulary) return categories;
  const vocabulary = vocabularies.get(categories) ?? new Vocabulary(categories);
  vocabularies.set(categories, vocabulary);
  return vocabulary;
}

const isInside = (value: number, [least, most]: Range): boolean => value >= least && value <= most;

/** Whether a value has another order of magnitude than all of the training data. */
function isOfAnotherSize(value: number, [least, most]: Range): boolean {
  const sizes = [Math.abs(least), Math.abs(most)];
  return Math.abs(value) > 10 * Math.max(...sizes) || (least * most > 0 && Math.abs(value) < Math.min(...sizes) / 10);
}

const anySeparator = new RegExp(`[${tagSeparators.join('')}]`);
// Spreadsheets count days from 30 December 1899.
const serialOf1970 = 25_569;
const daysNearTraining = 3653;

export class ValueReader {
  readonly counts = new Counts();
  readonly #reading: Reading;
  readonly #source: Source;
  readonly #markers: Markers;
  readonly #vocabulary: Vocabulary | undefined;
  readonly #takesWords: boolean;

  constructor(reading: Reading, source: Source = {}) {
    this.#reading = reading;
    this.#source = source;
    this.#markers = source.markers ?? markersOf(reading);
    this.#vocabulary = 'vocabulary' in reading && reading.vocabulary ? indexed(reading.vocabulary) : undefined;
    this.#takesWords = !['number', 'date', 'time'].includes(reading.kind);
  }

  isMissing(value: Scalar): boolean {
    if (value === undefined || value === null || Number.isNaN(value)) return true;
    const { anywhere, amongNumbers } = this.#markers;
    // Only a marker of the user's own, such as -999, can be a number.
    if (typeof value !== 'string') return amongNumbers.size === 0 && anywhere.has(String(value));
    const text = value.trim();
    if (anywhere.has(text)) return true;
    return !this.#takesWords && (amongNumbers.has(text) || text.startsWith('0000-00-00'));
  }

  /** `undefined` for a missing value. Throws a `Misread`. */
  read(given: Scalar | readonly string[]): Present | undefined {
    const reading = this.#reading;
    const value = (reading.kind === 'tags' && Array.isArray(given) ? given.join(reading.separator) : given) as Scalar;
    this.counts.values++;
    const read = this.isMissing(value) ? undefined : this.#convert(value as Present);
    if (read !== undefined) return read;
    const fallback = this.#source.fallback ?? reading.fallback;
    if (fallback !== undefined) return fallback === '' ? '' : this.#convert(fallback);
    this.counts.note('missing', value);
    return undefined;
  }

  #convert(value: Present): Present | undefined {
    const reading = this.#reading;
    if (reading.kind === 'number') return this.#number(value, reading);
    if (reading.kind === 'category' && this.#vocabulary?.has(value)) return value;
    const text = String(value).trim();
    switch (reading.kind) {
      case 'category':
        return this.#category(text);
      case 'date':
        return this.#date(text, reading);
      case 'time':
        return this.#time(text);
      case 'tags':
        return this.#tags(text, reading);
      case 'text':
        return this.#text(text.normalize());
      case 'string':
        return text;
    }
  }

  /** A marker in another case, such as "Null", where it can be nothing else. */
  #isMarker(text: string): boolean {
    const folded = fold(text);
    return folded === '' || [...this.#markers.anywhere].some((marker) => marker.toLowerCase() === folded);
  }

  #refuse(text: string, kind: string, example: string): undefined {
    if (this.#isMarker(text)) return undefined;
    throw new Misread(
      'INVALID_CELL',
      `${show(text)} is not a ${kind}, which the column's other values are in training. Write it as in ${example}. ` +
        'If it means "no value", leave it empty, or list it in "missing" when reading the table.',
    );
  }

  #number(given: Present, reading: NumberReading): Present | undefined {
    const { range, unit } = reading;
    const read = typeof given === 'string' ? this.#numeral(given.trim(), reading) : given;
    if (!range || read === undefined) return read;
    const [value, [least, most]] = [Number(read), range];
    if (isInside(value, range)) return read;
    if (unit === '%' && !`${given}`.includes('%') && isOfAnotherSize(value, range) && isInside(value / 100, range)) {
      const problem = `${show(given)} has no percent sign, but the training data had. Write "${value}%" or ${value / 100}.`;
      throw new Misread('AMBIGUOUS_NUMBER', problem);
    }
    if (most > least && !isInside(value, [2 * least - most, 2 * most - least])) this.counts.note('far', given);
    return read;
  }

  #numeral(text: string, reading: NumberReading): Present | undefined {
    // A long one stays text, which keeps all the digits of a whole number.
    const typed = (numeral: string): Present => (numeral.length > 15 ? numeral : Number(numeral));
    const isPlain = isDigits(text) || (this.#source.decimal === '.' && /^-?\d+\.\d+$/.test(text));
    if (isPlain) return typed(text);
    const amount = toAmount(text);
    if (!amount) return toBoolean(text) ?? this.#refuse(text, 'number', '1234.5');
    this.#checkUnit(text, amount.unit, reading);
    const { decimal, likelyDecimal = reading.decimal ?? '.' } = this.#source;
    const numeral = amount.numerals[decimal ?? likelyDecimal];
    if (decimal) return numeral === undefined ? this.#refuse(text, 'number', `1234${decimal}5`) : typed(numeral);
    const other = amount.numerals[likelyDecimal === '.' ? ',' : '.'];
    if (numeral === undefined || other === undefined) return typed((numeral ?? other) as string);
    const { range } = reading;
    const isSuspect = range && isOfAnotherSize(Number(numeral), range) && isInside(Number(other), range);
    if (!isSuspect || numeral === text) return typed(numeral);
    // Whatever the files of a country do, its programs write a point.
    if (other === text) return typed(other);
    throw new Misread('AMBIGUOUS_NUMBER', `${show(text)} may be ${numeral} or ${other}. Write one of those.`);
  }

  #checkUnit(text: string, unit: string, { unit: known, range }: NumberReading): void {
    if (unit === '' || unit === known) return;
    // A spreadsheet can show any number as money, and any fraction as a percentage.
    const isFraction = !range || (range[0] >= -2 && range[1] <= 2);
    if (!known && (unit === '%' ? isFraction : isCurrency(unit))) return;
    const problem = `${show(text)} has another unit than the training data (${known ?? 'none'}). Convert it to that.`;
    throw new Misread('MIXED_COLUMN', problem);
  }

  #category(text: string): string | undefined {
    if (!this.#vocabulary) return fold(text);
    const found = this.#vocabulary.find(text);
    if (found !== undefined || this.#isMarker(text)) return found;
    this.counts.note('unknown', text);
    return text;
  }

  #date(text: string, reading: DateReading): string | undefined {
    const date = toDate(text);
    if (!date) return this.#countedDate(text, reading) ?? this.#refuse(text, 'date', '2024-01-31');
    const { order, mayBeYearFirst } = this.#source;
    const likely = date.days.filter((day) => mayBeYearFirst || day.order !== 'year-month-day');
    const ordered = order && date.form === 'numeric' ? date.days.filter((day) => day.order === order) : undefined;
    const firsts = reading.isMonthly ? likely.filter(({ day }) => day === 1) : [];
    const days = ordered ?? [firsts, likely].find(({ length }) => length > 0) ?? date.days;
    const [first, second] = new Set(days.map((day) => toIso(minutesOf(day, date.time, reading), reading.hasHours)));
    if (first === undefined) throw new Misread('INVALID_CELL', `${show(text)} is no date in the order ${order}.`);
    if (second === undefined) return first;
    throw new Misread(
      'AMBIGUOUS_DATE',
      `the day and the month of ${show(text)} can't be told apart, and no other date tells which comes first. Write ` +
        `"${first}" or "${second}", or read the table with { dateOrder: "day-month-year" } or "month-day-year".`,
    );
  }

  /** A spreadsheet's serial number, or seconds or milliseconds since 1970, if it falls near the training data. */
  #countedDate(text: string, { range, hasHours }: DateReading): string | undefined {
    if (!range || !/^\d{5,}(?:\.\d+)?$/.test(text)) return undefined;
    const count = Number(text);
    const near = [Math.max(range[0] - daysNearTraining, 1000), Math.min(range[1] + daysNearTraining, 50_000)] as const;
    const days = [count - serialOf1970, count / 86_400, count / 86_400_000].find((days) => isInside(days, near));
    return days === undefined ? undefined : toIso(Math.floor(Math.round(days * 86_400) / 60), hasHours);
  }

  #time(text: string): string | undefined {
    const time = toTime(text) ?? toDate(text)?.time;
    if (!time) return this.#refuse(text, 'time', '16:30');
    const parts = [time.seconds / 3600, (time.seconds / 60) % 60, time.seconds % 60];
    return parts.map((part) => `${Math.floor(part)}`.padStart(2, '0')).join(':');
  }

  #tags(text: string, { separator }: TagsReading): string {
    const vocabulary = this.#vocabulary;
    if (!vocabulary) return text;
    const known = (tags: string[]): string[] => tags.flatMap((tag) => vocabulary.find(tag) ?? []);
    const tags = tagsOf(text, separator);
    const found = tags.flatMap((tag) => vocabulary.find(tag) ?? known(tagsOf(tag, anySeparator)));
    if (found.length === 0 && tags.length > 0) this.counts.note('unknown', text);
    return [...new Set(found)].sort().join(separator);
  }

  #text(text: string): string {
    const vocabulary = this.#vocabulary;
    // The start of a long text nearly always has a known word, which spares taking the rest apart.
    const isKnown = (part: string): boolean => tokensOf(part).some((token) => vocabulary?.has(token));
    if (vocabulary && !isKnown(text.slice(0, 40)) && !isKnown(text)) this.counts.note('unknown', text);
    return text;
  }
}

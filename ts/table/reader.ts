// The one reader of values, for tables, for tensors, for the rows of `predict` and for the runtime.
// It gives amounts, dates and times as numbers, and text in the spelling that a model's graph knows.
import type { InputErrorCode } from '../common/generated/codes.js';
import type { Markers } from '../common/missing.js';
import { type Decimal, isDigits, toBoolean } from '../common/numbers.js';
import { show } from '../common/text.js';
import { isCurrency, toAmount } from './amounts.js';
import { fold, tagSeparators, tagsOf, tidy, Vocabulary } from './categories.js';
import {
  type DateOrder,
  dateText,
  secondsInDay,
  secondsOf,
  timeText,
  toDate,
  toTime,
  truncated,
  type WrittenDate,
} from './dates.js';
import { type ColumnFormat, type DateFormat, markersOf, type NumberFormat, type Range } from './schema.js';
import { Counts } from './watch.js';
import { tokensOf } from './words.js';

export type Scalar = string | number | bigint | boolean | null | undefined;
type Present = NonNullable<Scalar>;

/** What is known about the file that the values come from. */
export interface Source {
  /** In place of those of the training data. */
  readonly markers?: Markers | undefined;
  readonly fallback?: Scalar;
  /** The mark that all the numbers have. */
  readonly decimal?: Decimal | undefined;
  /** The mark of a number that could have either, where the numbers need not agree. */
  readonly likelyDecimal?: Decimal | undefined;
  /** What the file's dates show. Without `order`, `mayBeYearFirst` says whether 24-01-14 may be in 2024. */
  readonly dates?: { readonly order?: DateOrder | undefined; readonly mayBeYearFirst?: boolean } | undefined;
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

function indexed(categories: readonly string[] | Vocabulary): Vocabulary {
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
  readonly #format: ColumnFormat;
  readonly #source: Source;
  readonly #markers: Markers;
  readonly #vocabulary: Vocabulary | undefined;
  readonly #takesWords: boolean;
  /** The first value that was taken to be written as in training, and the first that is written otherwise. */
  readonly #conventions: { assumed?: string; other?: string } = {};

  constructor(format: ColumnFormat, source: Source = {}) {
    this.#format = format;
    this.#source = source;
    this.#markers = source.markers ?? markersOf(format);
    this.#vocabulary = format.vocabulary && indexed(format.vocabulary);
    this.#takesWords = !['number', 'date', 'time'].includes(format.kind);
  }

  #knows(value: Scalar): boolean {
    return this.#format.kind === 'category' && this.#vocabulary?.has(value) === true;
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
    const format = this.#format;
    const value = (format.kind === 'tags' && Array.isArray(given) ? given.join(format.separator) : given) as Scalar;
    this.counts.values++;
    const read = this.isMissing(value) ? undefined : this.#convert(value as Present);
    if (read !== undefined) return read;
    const fallback = this.#source.fallback ?? format.fallback;
    if (fallback !== undefined) return fallback === '' ? '' : this.#convert(fallback);
    this.counts.note('missing', value);
    return undefined;
  }

  #convert(value: Present): Present | undefined {
    const format = this.#format;
    if (format.kind === 'number') return this.#number(value, format);
    if (this.#knows(value)) return value;
    const text = String(value).trim();
    switch (format.kind) {
      case 'category':
        return this.#category(text);
      case 'date':
        return this.#date(text, format);
      case 'time':
        return this.#time(text);
      case 'tags':
        return this.#tags(text, format.separator);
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

  /** A value's reading never depends on the others. But where they show that it is wrong, it is refused. */
  #noteConvention(convention: 'assumed' | 'other', text: string): void {
    this.#conventions[convention] ??= text;
    const { assumed, other } = this.#conventions;
    if (assumed === undefined || other === undefined) return;
    const problem = `${show(assumed)} can be read in two ways, and ${show(other)} is not written as the training data is.`;
    throw this.#format.kind === 'number'
      ? new Misread('AMBIGUOUS_NUMBER', `${problem} Write the numbers as in 1234.5.`)
      : new Misread('AMBIGUOUS_DATE', `${problem} Write the dates as in 2024-01-31, or read them with "dateOrder".`);
  }

  #number(given: Present, format: NumberFormat): Present | undefined {
    const { range, unit } = format;
    const read = typeof given === 'string' ? this.#numeral(given.trim(), format) : given;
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

  #numeral(text: string, format: NumberFormat): Present | undefined {
    // A long one stays text, which keeps all the digits of a whole number.
    const typed = (numeral: string): Present => (numeral.length > 15 ? numeral : Number(numeral));
    const isPlain = isDigits(text) || (this.#source.decimal === '.' && /^-?\d+\.\d+$/.test(text));
    if (isPlain) return typed(text);
    const amount = toAmount(text);
    if (!amount) return toBoolean(text) ?? this.#refuse(text, 'number', '1234.5');
    this.#checkUnit(text, amount.unit, format);
    const { decimal, likelyDecimal = format.decimal ?? '.' } = this.#source;
    const numeral = amount.numerals[decimal ?? likelyDecimal];
    if (decimal) return numeral === undefined ? this.#refuse(text, 'number', `1234${decimal}5`) : typed(numeral);
    const other = amount.numerals[likelyDecimal === '.' ? ',' : '.'];
    if (numeral === undefined) this.#noteConvention('other', text);
    else if (other !== undefined && other !== numeral && numeral !== text) this.#noteConvention('assumed', text);
    if (numeral === undefined || other === undefined) return typed((numeral ?? other) as string);
    const { range } = format;
    const isSuspect = range && isOfAnotherSize(Number(numeral), range) && isInside(Number(other), range);
    if (!isSuspect || numeral === text) return typed(numeral);
    // Whatever the files of a country do, its programs write a point.
    if (other === text) return typed(other);
    throw new Misread('AMBIGUOUS_NUMBER', `${show(text)} may be ${numeral} or ${other}. Write one of those.`);
  }

  #checkUnit(text: string, unit: string, { unit: known, range }: NumberFormat): void {
    if (unit === '' || unit === known) return;
    // A spreadsheet can show any number as money, and any fraction as a percentage.
    const isFraction = !range || (range[0] >= -2 && range[1] <= 2);
    if (!known && (unit === '%' ? isFraction : isCurrency(unit))) return;
    const problem = `${show(text)} has another unit than the training data (${known ?? 'none'}). Convert it to that.`;
    throw new Misread('MIXED_COLUMN', problem);
  }

  #category(text: string): string | undefined {
    if (!this.#vocabulary) return this.#format.keepsCase ? tidy(text) : fold(text);
    const found = this.#vocabulary.find(text);
    if (found !== undefined || this.#isMarker(text)) return found;
    this.counts.note('unknown', text);
    return text;
  }

  #date(text: string, format: DateFormat): string | number | undefined {
    const date = toDate(text);
    const seconds = date ? this.#writtenDate(text, date, format) : this.#countedDate(text, format);
    if (seconds === undefined) return this.#refuse(text, 'date', '2024-01-31');
    return format.asText ? dateText(seconds, format, format.textOrder) : seconds;
  }

  #writtenDate(text: string, date: WrittenDate, format: DateFormat): number {
    const secondsIn = (days: WrittenDate['days']) => [...new Set(days.map((day) => secondsOf(day, date.time, format)))];
    const [first, second] = secondsIn(date.form === 'numeric' ? this.#likelyDays(text, date, format) : date.days);
    if (first === undefined) {
      throw new Misread('INVALID_CELL', `${show(text)} is no date in the order ${this.#source.dates?.order}.`);
    }
    if (second === undefined) return first;
    throw new Misread(
      'AMBIGUOUS_DATE',
      `the day and the month of ${show(text)} can't be told apart. Write "${dateText(first, format)}" or ` +
        `"${dateText(second, format)}", or read the table with { dateOrder: "day-month-year" } or "month-day-year".`,
    );
  }

  /** Of a date such as 1/2/24: the day in its file's order, or else in that of the training data. */
  #likelyDays(text: string, { days }: WrittenDate, { order, isMonthly }: DateFormat): WrittenDate['days'] {
    const file = this.#source.dates;
    const inOrder = (wanted: DateOrder | undefined) => days.filter((day) => day.order === wanted);
    if (file?.order) return inOrder(file.order);
    const mayBeYearFirst = file ? file.mayBeYearFirst : /^\d\d-/.test(text);
    const likely = days.filter((day) => mayBeYearFirst || day.order !== 'year-month-day');
    const known = file ? [] : inOrder(order);
    if (!file && order && known.length === 0) this.#noteConvention('other', text);
    if (known[0] && likely.some(({ month }) => month !== known[0]?.month)) this.#noteConvention('assumed', text);
    // No country writes the month first with dots.
    const dotted = !file && /^\d+\./.test(text) ? inOrder('day-month-year') : [];
    const firsts = isMonthly ? likely.filter(({ day }) => day === 1) : [];
    return [known, dotted, firsts, likely].find(({ length }) => length > 0) ?? days;
  }

  /** A spreadsheet's serial number, or seconds or milliseconds since 1970, if it falls near the training data. */
  #countedDate(text: string, format: DateFormat): number | undefined {
    const { range } = format;
    if (!range || !/^\d{5,}(?:\.\d+)?$/.test(text)) return undefined;
    const count = Number(text);
    const near = [Math.max(range[0] - daysNearTraining, 1000), Math.min(range[1] + daysNearTraining, 50_000)] as const;
    const meanings = [Math.round((count - serialOf1970) * secondsInDay), count, count / 1000];
    const seconds = meanings.find((meaning) => isInside(meaning / secondsInDay, near));
    return seconds === undefined ? undefined : truncated(seconds, format);
  }

  #time(text: string): string | number | undefined {
    const time = toTime(text) ?? toDate(text)?.time;
    if (!time) return this.#refuse(text, 'time', '16:30');
    return this.#format.asText ? timeText(time.seconds) : time.seconds;
  }

  #tags(text: string, separator: string): string {
    const vocabulary = this.#vocabulary;
    if (!vocabulary) return text;
    const known = (tags: string[]): string[] => tags.flatMap((tag) => vocabulary.find(tag) ?? []);
    const { keepsCase } = this.#format;
    const tags = tagsOf(text, separator, keepsCase);
    const found = tags.flatMap((tag) => vocabulary.find(tag) ?? known(tagsOf(tag, anySeparator, keepsCase)));
    if (found.length > 0 || tags.length === 0) return [...new Set(found)].sort().join(separator);
    this.counts.note('unknown', text);
    // One of them stays, which a model passes over, so that the value can be told from a missing one.
    return tags[0] as string;
  }

  #text(text: string): string {
    const vocabulary = this.#vocabulary;
    // The start of a long text nearly always has a known word, which spares taking the rest apart.
    const isKnown = (part: string): boolean => tokensOf(part).some((token) => vocabulary?.has(token));
    if (vocabulary && !isKnown(text.slice(0, 40)) && !isKnown(text)) this.counts.note('unknown', text);
    return text;
  }
}

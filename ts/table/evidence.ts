// What the texts of a column show about how they are written, in constant memory.
import { usualMarkers } from '../common/missing.js';
import { type Decimal, isRounded, toBoolean } from '../common/numbers.js';
import { toAmount } from './amounts.js';
import {
  type DateFormat,
  type DateOrder,
  dateOrders,
  dayOfMidnight,
  daysSince1970,
  type FormName,
  toDate,
  toTime,
} from './dates.js';

/** A text that a message may have to point to. */
export interface Example {
  readonly line: number;
  readonly cell: string;
}

/** Up to this many different texts make good categories, whatever else they could be. */
export const fewTexts = 20;
const fewWords = 3;

abstract class Evidence {
  /** The texts that are of this kind, and those that are not. */
  count = 0;
  strays = 0;
  firstStray: Example | undefined;
  /** The first few different strays. */
  readonly words = new Set<string>();

  /** `cell` is trimmed, and is not missing. */
  add(cell: string, line: number, times = 1): void {
    if (usualMarkers.amongNumbers.has(cell)) return;
    // Parsing would only slow the reading of a column that is plainly something else.
    const isHopeless = this.words.size > fewTexts && this.strays > 2 * this.count;
    if (!isHopeless && !this.words.has(cell) && this.take({ cell, line })) this.count += times;
    else {
      this.strays += times;
      this.firstStray ??= { cell, line };
      if (this.words.size <= fewTexts) this.words.add(cell);
    }
  }

  protected abstract take(example: Example): boolean;
}

/** Whether the strays are slips, or words for "no value", in a column that has `count` values of one kind. */
export function areSlips(all: readonly Evidence[], count: number): boolean {
  const strays = all.reduce((sum, evidence) => sum + evidence.strays, 0);
  const words = new Set(all.flatMap((evidence) => [...evidence.words]));
  const isRepetitive = words.size <= fewWords && !/\d/.test([...words].join());
  return count > 0 && strays <= (isRepetitive ? count : count / 9);
}

export class AmountEvidence extends Evidence {
  booleans = 0;
  /** Of the first few units, with '' for none. */
  readonly units = new Map<string, Example & { count: number }>();
  /** For each decimal mark, the first number that only it explains. */
  readonly proofs: Partial<Record<Decimal, Example>> = {};
  /** The first number whose value depends on the mark. */
  doubt: Example | undefined;
  /** The first few different ones. */
  readonly texts = new Set<string>();
  hasLeadingZero = false;
  hasFractions = false;
  /** The largest whole number that float32 would change. */
  largestRounded = 0;

  /** The mark that the numbers prove, if they agree. */
  get decimal(): Decimal | undefined {
    return Boolean(this.proofs['.']) === Boolean(this.proofs[',']) ? undefined : this.proofs['.'] ? '.' : ',';
  }

  protected take(example: Example): boolean {
    const { cell } = example;
    if (toBoolean(cell) !== undefined) return ++this.booleans > 0;
    const amount = toAmount(cell);
    if (!amount) return false;
    const { '.': withPoint, ',': withComma } = amount.numerals;
    if (withPoint === undefined) this.proofs[','] ??= example;
    else if (withComma === undefined) this.proofs['.'] ??= example;
    else if (withPoint !== withComma) this.doubt ??= example;
    const value = Math.abs(Number(withPoint ?? withComma));
    if (!Number.isInteger(value)) this.hasFractions = true;
    else if (isRounded(value) && !/\de/i.test(cell)) this.largestRounded = Math.max(this.largestRounded, value);
    this.hasLeadingZero ||= /^0\d+$/.test(cell);
    const known = this.units.get(amount.unit);
    if (known) known.count++;
    else if (this.units.size <= fewTexts) this.units.set(amount.unit, { ...example, count: 1 });
    if (this.texts.size <= fewTexts) this.texts.add(cell);
    return true;
  }
}

export interface OrderVerdict {
  /** Absent if no date needs one, or if the dates contradict each other. */
  readonly order?: DateOrder | undefined;
  /** Set if `order` is only the likeliest. */
  readonly doubt?: Example | undefined;
  /** Two dates that no one order explains. */
  readonly conflict?: readonly [Example, Example] | undefined;
}

export class DateEvidence extends Evidence {
  /** How many of `count` are times alone. */
  times = 0;
  firstTime: Example | undefined;
  readonly #forms = new Set<FormName>();
  #hasHours = false;
  #hasZones = false;
  #isMonthly = true;
  #hasOldShortYear = false;
  /** Of dates such as 01/02/24: the first that rules out each order, and the values of each field. */
  readonly #against = new Map<DateOrder, Example>();
  readonly #fields = [new Set<number>(), new Set<number>(), new Set<number>()] as const;
  #doubt: Example | undefined;
  readonly #separators = new Set<string>();

  protected take(example: Example): boolean {
    const date = /\d/.test(example.cell) ? toDate(example.cell) : undefined;
    if (!date) {
      if (!toTime(example.cell)) return false;
      this.firstTime ??= example;
      return ++this.times > 0;
    }
    const [first] = date.days as [(typeof date.days)[number]];
    this.#forms.add(date.form);
    this.#hasZones ||= date.time?.zone !== undefined;
    this.#hasHours ||= dayOfMidnight(daysSince1970(first, 1969), date.time) === undefined;
    this.#hasOldShortYear ||= first.hasShortYear && first.year >= 50 && first.year < 69;
    this.#isMonthly &&= date.days.some(({ day }) => day === 1);
    if (date.form !== 'numeric') return true;
    for (const order of dateOrders) {
      if (!this.#against.has(order) && !date.days.some((day) => day.order === order)) this.#against.set(order, example);
    }
    const fields = example.cell.match(/\d+/g) ?? [];
    for (const [at, seen] of this.#fields.entries()) if (seen.size < 100) seen.add(Number(fields[at]));
    if (date.days.some(({ month, day }) => month !== first.month || day !== first.day)) this.#doubt ??= example;
    this.#separators.add(/\d([-/.])/.exec(example.cell)?.[1] ?? '');
    return true;
  }

  /** `known` is the order of the training data, which holds unless a date rules it out. */
  verdict(known?: DateOrder): OrderVerdict {
    if (!this.#forms.has('numeric')) return {};
    const possible = dateOrders.filter((order) => !this.#against.has(order));
    const [dayFirst, monthFirst] = ['day-month-year', 'month-day-year'] as const;
    const [first, middle, last] = this.#fields;
    const yearLast = possible.filter((order) => order !== 'year-month-day');
    // A year of two digits rarely comes first. It does where the last field varies as days do, and the first hardly.
    const varied = Math.max(2 * first.size, this.#separators.has('-') ? 0 : 12);
    const looksYearFirst = possible.includes('year-month-day') && last.size > varied && !first.has(1);
    if (known && possible.includes(known) && (known === 'year-month-day' || !looksYearFirst)) return { order: known };
    if (possible.length === 0) {
      const pair = [this.#against.get(dayFirst), this.#against.get(monthFirst)] as [Example, Example];
      return { conflict: pair.sort((a, b) => a.line - b.line) };
    }
    if (possible.length === 1) return { order: possible[0] };
    if (looksYearFirst) return { order: 'year-month-day', doubt: this.#doubt };
    // No country writes the month first with dots.
    if (yearLast.length === 1 || `${[...this.#separators]}` === '.') return { order: yearLast[0] };
    // Monthly figures are dated on the first of each month. Nobody keeps the first twelve days of each January.
    const isAlwaysOne = (field: ReadonlySet<number>): boolean => field.size === 1 && field.has(1);
    const order = isAlwaysOne(first) ? dayFirst : monthFirst;
    const [day, month] = order === dayFirst ? [first, middle] : [middle, first];
    return isAlwaysOne(day) && month.size === 12 && last.size > 1 ? { order } : { order, doubt: this.#doubt };
  }

  /** How to read these dates for a model whose own had the order `known`. A guess is good for no other data. */
  sourceFor(known: DateOrder | undefined): { order?: DateOrder | undefined; mayBeYearFirst?: boolean } {
    const { order, doubt } = this.verdict(known);
    return doubt ? { mayBeYearFirst: order === 'year-month-day' } : { order };
  }

  /** The format of a column that has these parts. */
  static formatOf(all: readonly DateEvidence[], declared?: DateOrder): DateFormat {
    const verdicts = all.map((evidence) => evidence.verdict()).filter(({ order }) => order);
    const { order, doubt } = verdicts.find(({ doubt }) => !doubt) ?? verdicts[0] ?? {};
    return {
      order: declared ?? order,
      doubt: declared ? undefined : doubt?.cell,
      forms: [...new Set(all.flatMap((evidence) => [...evidence.#forms]))].sort(),
      // Years such as 55 are those of births, so Excel's rule suits them. Otherwise that of POSIX reaches further ahead.
      firstYear: all.some((evidence) => evidence.#hasOldShortYear) ? 1930 : 1969,
      hasHours: all.some((evidence) => evidence.#hasHours),
      isMonthly: all.every((evidence) => evidence.#isMonthly),
      hasZones: all.some((evidence) => evidence.#hasZones),
    };
  }
}

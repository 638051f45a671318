// What the dates of a column show about how they are written, in constant memory.
import { type DateOrder, type DateStyle, dateOrders, dayOfMidnight, daysSince1970, toDate, toTime } from './dates.js';
import { type Example, Matches } from './matches.js';
import type { Source } from './reader.js';

interface OrderVerdict {
  /** Absent if no date needs one, or if the dates contradict each other. */
  readonly order?: DateOrder | undefined;
  /** Set if `order` is only the likeliest. */
  readonly doubt?: Example | undefined;
  /** Two dates that no one order explains. */
  readonly conflict?: readonly [Example, Example] | undefined;
}

export class DateEvidence extends Matches {
  /** How many of `count` are times alone. */
  times = 0;
  /** Whether any is more than a run of digits, such as 20240131. */
  hasSeparators = false;
  #hasSeconds = false;
  #hasHours = false;
  #hasZones = false;
  #isMonthly = true;
  #hasOldShortYear = false;
  /** Of dates such as 01/02/24: the first that rules out each order, and the values of each field. */
  readonly #against = new Map<DateOrder, Example>();
  readonly #fields = [new Set<number>(), new Set<number>(), new Set<number>()] as const;
  #doubt: Example | undefined;
  readonly #separators = new Set<string>();

  protected take(example: Example, count: number): boolean {
    const date = /\d/.test(example.cell) ? toDate(example.cell) : undefined;
    if (!date && !toTime(example.cell)) return false;
    this.hasSeparators ||= date?.form !== 'compact';
    if (!date) {
      this.times += count;
      return true;
    }
    const [first] = date.days as [(typeof date.days)[number]];
    this.#hasSeconds ||= (date.time?.seconds ?? 0) % 60 !== 0;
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
    if (this.#separators.size === 0) return {};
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
  sourceFor(known: DateOrder | undefined): Source['dates'] {
    const { order, doubt } = this.verdict(known);
    return doubt ? { mayBeYearFirst: order === 'year-month-day' } : { order };
  }

  /** The style of a column that has these parts, and a date whose order none of them settles. */
  static styleOf(all: readonly DateEvidence[], declared?: DateOrder): DateStyle & { doubt: string | undefined } {
    const verdicts = all.map((evidence) => evidence.verdict()).filter(({ order }) => order);
    const { order, doubt } = verdicts.find(({ doubt }) => !doubt) ?? verdicts[0] ?? {};
    return {
      order: declared ?? order,
      doubt: declared ? undefined : doubt?.cell,
      // Years such as 55 are those of births, so Excel's rule suits them. Otherwise that of POSIX reaches further ahead.
      firstYear: all.some((evidence) => evidence.#hasOldShortYear) ? 1930 : 1969,
      hasHours: all.some((evidence) => evidence.#hasHours),
      hasSeconds: all.some((evidence) => evidence.#hasSeconds) || undefined,
      isMonthly: all.every((evidence) => evidence.#isMonthly),
      hasZones: all.some((evidence) => evidence.#hasZones),
    };
  }
}

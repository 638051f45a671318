// What the values of a column show about what it is, in constant memory. Files and tensors both feed it.
import { type Markers, usualMarkers } from '../common/missing.js';
import { type Decimal, isDigits, isRounded, mayBeNumber, toBoolean, toNumeral, unitOf } from '../common/numbers.js';
import { type Amount, toAmount } from './amounts.js';
import { DateEvidence } from './date-evidence.js';
import { isCompactDate } from './dates.js';
import { type Example, fewTexts, fewWords, Matches } from './matches.js';
import { comparedNumbers, losesFraction } from './precision.js';
import type { Scalar } from './reader.js';

/** A column's numbers, as they are with one decimal mark. */
class Numbers {
  /** The first number that only the other mark explains. */
  misfit: Example | undefined;
  whole = true;
  /** Whether float32 would change the digits of a whole number, or drop a fraction. */
  rounded = false;
  largest = 0;
  readonly first: number[] = [];

  add(value: number, hasAllDigits: boolean): void {
    const size = Math.abs(value);
    if (size > this.largest && size !== Number.POSITIVE_INFINITY) this.largest = size;
    if (this.first.length < comparedNumbers) this.first.push(value);
    this.whole &&= Number.isInteger(value);
    this.rounded ||= Number.isInteger(value) ? hasAllDigits && isRounded(value) : losesFraction(value);
  }

  addNumeral(numeral: string | undefined, example: Example): void {
    if (numeral === undefined) this.misfit ??= example;
    else this.add(Number(numeral), !numeral.includes('e') && !numeral.includes('E'));
  }
}

/** Counts the texts that are numbers only to a model, such as "85 kg". It also keeps how all numbers are written. */
class AmountEvidence extends Matches {
  /** How many of `count` are true or false. */
  booleans = 0;
  /** The first few different ones. */
  readonly texts = new Set<string>();
  readonly marks: Readonly<Record<Decimal, Numbers>> = { '.': new Numbers(), ',': new Numbers() };
  /** The first few units, with '' for none. */
  readonly units = new Map<string, Example & { count: number }>();
  /** The first number whose value depends on the decimal mark. */
  doubt: Example | undefined;
  hasLeadingZero = false;

  /** The mark that the numbers prove, if they agree. */
  get decimal(): Decimal | undefined {
    const { '.': point, ',': comma } = this.marks;
    return Boolean(point.misfit) === Boolean(comma.misfit) ? undefined : point.misfit ? ',' : '.';
  }

  note({ numerals, unit }: Amount, example: Example, count: number): void {
    this.marks['.'].addNumeral(numerals['.'], example);
    this.marks[','].addNumeral(numerals[','], example);
    if (numerals['.'] && numerals[','] && numerals['.'] !== numerals[',']) this.doubt ??= example;
    this.hasLeadingZero ||= example.cell.startsWith('0') && /^0\d+$/.test(example.cell);
    const known = this.units.get(unit);
    if (known) known.count += count;
    else if (this.units.size <= fewTexts) this.units.set(unit, { ...example, count });
  }

  protected take(example: Example, count: number): boolean {
    const amount = toAmount(example.cell);
    if (amount) {
      this.note(amount, example, count);
      if (this.texts.size <= fewTexts) this.texts.add(example.cell);
    } else if (toBoolean(example.cell) !== undefined) this.booleans += count;
    else return false;
    return true;
  }
}

export class ColumnEvidence {
  /** The kinds of the values that are not missing. */
  numbers = 0;
  booleans = 0;
  texts = 0;
  /** Values that are missing if the column holds numbers, and missing items of arrays. */
  gaps = 0;
  /** The first few different texts. */
  readonly words = new Set<string>();
  /** What the texts could stand for, to a model that reads them. */
  readonly amounts = new AmountEvidence();
  readonly dates = new DateEvidence();
  /** Whether all the numbers could be dates such as 20240131. */
  hasOnlyCompactDates = true;
  firstText: Example | undefined;
  firstBoolean: Example | undefined;

  /** In a `textual` source every cell is text, which may stand for a number or a boolean. */
  constructor(
    readonly markers: Markers,
    readonly textual = false,
    readonly place?: (line: number) => string,
  ) {}

  /** `cell` is not missing. */
  addValue(cell: Scalar, line: number, count = 1): void {
    if (typeof cell === 'number' || typeof cell === 'bigint') {
      this.numbers += count;
      this.hasOnlyCompactDates &&= isCompactDate(Number(cell));
      const hasAllDigits = typeof cell === 'bigint' || Number.isSafeInteger(cell);
      this.amounts.marks['.'].add(Number(cell), hasAllDigits);
      this.amounts.marks[','].add(Number(cell), hasAllDigits);
    } else if (typeof cell !== 'string') this.#addBoolean({ line, cell: String(cell) });
    else if (!this.textual || !this.#addWritten({ line, cell })) this.#addText({ line, cell: cell.trim() }, count);
  }

  #addBoolean(example: Example): void {
    this.booleans++;
    this.firstBoolean ??= example;
  }

  #addText(example: Example, count: number): void {
    const { cell } = example;
    this.texts += count;
    this.firstText ??= example;
    if (this.words.size <= fewWords) this.words.add(cell);
    if (this.markers.anywhere.has(cell) || usualMarkers.amongNumbers.has(cell)) return;
    this.amounts.add(example, count);
    this.dates.add(example, count);
  }

  /** Whether the text stands for something other than itself. */
  #addWritten(example: Example): boolean {
    const { cell } = example;
    const amount = this.#plainAmount(cell);
    if (amount) {
      this.numbers++;
      this.hasOnlyCompactDates &&= isDigits(cell) && isCompactDate(Number(cell));
      this.amounts.note(amount, example, 1);
    } else if (toBoolean(cell) !== undefined) this.#addBoolean(example);
    else if (this.markers.amongNumbers.has(cell)) this.gaps++;
    else return false;
    return true;
  }

  /** A number with no unit but a currency's sign or a percent sign. */
  #plainAmount(cell: string): Amount | undefined {
    if (isDigits(cell)) return { numerals: { '.': cell, ',': cell }, unit: '' };
    if (!mayBeNumber(cell)) return undefined;
    const point = toNumeral(cell, '.');
    // Once the comma is ruled out, there is no need to try it on every cell.
    const comma = point !== undefined && this.amounts.marks[','].misfit ? undefined : toNumeral(cell, ',');
    if (point === undefined && comma === undefined) return undefined;
    return { numerals: { '.': point, ',': comma }, unit: point === cell ? '' : unitOf(cell) };
  }
}

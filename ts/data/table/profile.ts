// What the scan learns about one column of one part, in constant memory.

import type { Markers } from '../../common/missing.js';
import { type Decimal, isDigits, isRounded, mayBeNumber, toBoolean, toNumeral, unitOf } from '../../common/numbers.js';
import { isCompactDate } from '../../table/dates.js';
import { AmountEvidence, DateEvidence } from '../../table/evidence.js';
import type { Cell, Scalar, Sighting } from './part.js';

export const fewWords = 3;

/** A column's numbers, as they are with one decimal mark. */
export class Reading {
  /** The first number that only the other mark explains. */
  misfit: Sighting | undefined;
  whole = true;
  /** Whether float32 would change the digits of a whole number. */
  rounded = false;
  largest = 0;

  add(value: number, hasAllDigits: boolean): void {
    const size = Math.abs(value);
    if (size > this.largest && size !== Number.POSITIVE_INFINITY) this.largest = size;
    if (!Number.isInteger(value)) this.whole = false;
    else if (hasAllDigits && isRounded(value)) this.rounded = true;
  }
}

export class Profile {
  /** Cells that are not missing, and the kinds of their values. */
  filled = 0;
  numbers = 0;
  booleans = 0;
  texts = 0;
  /** Values that are missing if the column holds numbers, and missing items of arrays. */
  gaps = 0;
  readonly readings: Readonly<Record<Decimal, Reading>> = { '.': new Reading(), ',': new Reading() };
  /** The first few different texts. */
  readonly words = new Set<string>();
  /** The first number with each currency or percent sign, and the first with none. */
  readonly units = new Map<string, Sighting>();
  /** What the texts could stand for, to a model that reads them. */
  readonly amounts = new AmountEvidence();
  readonly dates = new DateEvidence();
  /** Whether all the numbers could be dates such as 20240131. */
  hasOnlyCompactDates = true;
  /** Whether all the values that are not scalars are lists of texts. */
  hasOnlyLists = true;
  hasLeadingZero = false;
  shape: readonly number[] | undefined;
  firstText: Sighting | undefined;
  firstBoolean: Sighting | undefined;
  /** The first number whose value depends on the decimal mark. */
  firstAmbiguous: Sighting | undefined;
  /** The first cell that no tensor can hold, or whose shape differs from those before it. */
  firstOdd: Sighting | undefined;
  readonly #markers: Markers;
  readonly #textual: boolean;

  constructor(markers: Markers, textual: boolean) {
    this.#markers = markers;
    this.#textual = textual;
  }

  add(cell: Cell, line: number): void {
    if (isMissing(cell, this.#markers)) return;
    this.filled++;
    if (typeof cell !== 'object' || cell === null) {
      this.shape ??= [];
      if (this.shape.length > 0) this.firstOdd ??= { line, cell };
      this.#addValue(cell, line);
      return;
    }
    this.hasOnlyLists &&= isTextList(cell);
    if ('problem' in cell || String(this.shape ?? cell.shape) !== String(cell.shape)) {
      this.firstOdd ??= { line, cell };
    } else {
      this.shape = cell.shape;
      for (const item of cell.items) {
        if (isMissing(item, this.#markers)) this.gaps++;
        else this.#addValue(item, line);
      }
    }
  }

  #addValue(cell: Scalar, line: number): void {
    if (typeof cell === 'number' || typeof cell === 'bigint') {
      this.#addNumber(Number(cell), typeof cell === 'bigint' || Number.isSafeInteger(cell));
    } else if (typeof cell !== 'string') {
      this.#addBoolean(cell, line);
    } else if (!this.#textual || !this.#addWritten(cell, line)) {
      this.texts++;
      this.firstText ??= { line, cell };
      if (this.words.size <= fewWords) this.words.add(cell);
      const text = cell.trim();
      if (this.#markers.anywhere.has(text)) return;
      this.amounts.add(text, line);
      this.dates.add(text, line);
    }
  }

  #addBoolean(cell: Scalar, line: number): void {
    this.booleans++;
    this.firstBoolean ??= { line, cell };
  }

  #addNumber(value: number, hasAllDigits: boolean): void {
    this.numbers++;
    this.hasOnlyCompactDates &&= isCompactDate(value);
    this.readings['.'].add(value, hasAllDigits);
    this.readings[','].add(value, hasAllDigits);
  }

  /** Whether the text stands for something other than itself. */
  #addWritten(cell: string, line: number): boolean {
    if (isDigits(cell)) {
      this.hasLeadingZero ||= cell.length > 1 && cell.startsWith('0');
      if (!this.units.has('')) this.units.set('', { line, cell });
      this.#addNumber(Number(cell), true);
    } else if (mayBeNumber(cell) && this.#addNumeral(cell, line)) this.numbers++;
    else if (toBoolean(cell) !== undefined) this.#addBoolean(cell, line);
    else if (this.#markers.amongNumbers.has(cell)) this.gaps++;
    else return false;
    return true;
  }

  #addNumeral(cell: string, line: number): boolean {
    const withPoint = toNumeral(cell, '.');
    // Once the comma is ruled out, there is no need to try it on every cell.
    const withComma = withPoint !== undefined && this.readings[','].misfit ? undefined : toNumeral(cell, ',');
    if (withPoint === undefined && withComma === undefined) return false;
    this.hasOnlyCompactDates = false;
    const note = (reading: Reading, numeral: string | undefined): void => {
      if (numeral === undefined) reading.misfit ??= { line, cell };
      else reading.add(Number(numeral), !numeral.includes('e') && !numeral.includes('E'));
    };
    note(this.readings['.'], withPoint);
    note(this.readings[','], withComma);
    if (withPoint && withComma && withPoint !== withComma) this.firstAmbiguous ??= { line, cell };
    const unit = withPoint === cell ? '' : unitOf(cell);
    if (!this.units.has(unit)) this.units.set(unit, { line, cell });
    return true;
  }
}

export const isTextList = (cell: Cell): cell is { shape: [number]; items: string[] } =>
  typeof cell === 'object' &&
  cell !== null &&
  'items' in cell &&
  cell.shape.length === 1 &&
  cell.items.every((item) => typeof item === 'string');

export function isMissing(cell: Cell, markers: Markers): boolean {
  return typeof cell === 'string'
    ? markers.anywhere.has(cell)
    : cell === undefined || cell === null || Number.isNaN(cell);
}

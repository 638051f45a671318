// Decides from the evidence what a column's cells are, and refuses to guess.
import type { InputErrorCode } from '../common/generated/codes.js';
import type { Decimal } from '../common/numbers.js';
import { show } from '../common/text.js';
import { isCurrency, isMeasure, isScale } from './amounts.js';
import { DateEvidence } from './date-evidence.js';
import type { DateOrder } from './dates.js';
import type { ColumnEvidence } from './evidence.js';
import { areSlips, type Example, fewTexts, fewWords } from './matches.js';
import { mergesInFloat32 } from './precision.js';
import type { Scalar } from './reader.js';
import { type ColumnFormat, cellError, optionFor } from './schema.js';

/** What a model wants of a column. */
export type Role = 'any' | 'number' | 'category';

/** A column's evidence, and what a table's options say about it. */
export interface ObservedColumn {
  readonly name: string;
  /** One for each file. */
  readonly parts: readonly ColumnEvidence[];
  readonly declared?: string | undefined;
  readonly fallback?: Scalar;
  readonly order?: DateOrder | undefined;
  readonly decimal?: Decimal | undefined;
  readonly missing?: readonly string[] | undefined;
}

// A few numbers can look like 20240131 by chance.
const leastCompactDates = 5;
const fewUnits = 3;

export const total = <Part>({ parts }: { parts: readonly Part[] }, count: (part: Part) => number): number =>
  parts.reduce((sum, part) => sum + count(part), 0);

/** Throws for the first part in which `find` finds a cell. */
export function refuse<Part extends ColumnEvidence, Cell>(
  { name, parts }: { name: string; parts: readonly Part[] },
  code: InputErrorCode,
  find: (part: Part) => { line: number; cell: Cell } | undefined,
  explain: (cell: Cell) => string,
): void {
  for (const part of parts) {
    const found = find(part);
    if (found) throw cellError(code, part.place?.(found.line), name, explain(found.cell));
  }
}

export const readAsText = (name: string): string => `read the table with ${optionFor('types', name, '"string"')}`;

function refuseSlip(
  column: ObservedColumn,
  kind: 'number' | 'date' | 'time',
  count: number,
  find: (part: ColumnEvidence) => Example | undefined,
): void {
  const all = total(column, ({ numbers, booleans, texts }) => numbers + booleans + texts);
  const explain = (cell: string): string =>
    `${show(cell)} is not a ${kind}, but ${count} of the column's ${all} values are. If it means "no value", list it ` +
    `in "missing". Otherwise mend it, or ${readAsText(column.name)}.`;
  refuse(column, kind === 'number' ? 'MIXED_COLUMN' : 'INVALID_CELL', find, explain);
}

/** An example of each unit, with '' for none. */
const unitsOf = ({ parts }: ObservedColumn): Map<string, Example> =>
  new Map(parts.flatMap(({ amounts }) => [...amounts.units]));

function refuseUnits(column: ObservedColumn, [first, second]: readonly string[]): void {
  const explain = (cell: string): string =>
    `it has numbers in several units, such as ${show(unitsOf(column).get(first as string)?.cell)} and ${show(cell)}. ` +
    `Convert them to one unit, or ${readAsText(column.name)}.`;
  if (second !== undefined) refuse(column, 'MIXED_COLUMN', ({ amounts }) => amounts.units.get(second), explain);
}

const hasFractions = ({ parts }: ObservedColumn): boolean =>
  parts.some(({ amounts: { marks } }) => !marks['.'].whole || !marks[','].whole);

const hasLeadingZeros = (column: ObservedColumn): boolean =>
  column.parts.some(({ amounts }) => amounts.hasLeadingZero) && !hasFractions(column);

/** Refuses a part whose dates have their day and month in both orders. */
export function checkOrder(name: string, { dates, place }: ColumnEvidence): void {
  const [first, second] = dates.verdict().conflict ?? [];
  if (!first || !second) return;
  const problem =
    `${show(second.cell)} has its day and month in another order than ${show(first.cell)}` +
    `${place ? ` (${place(first.line)})` : ''}. Write all the dates in one way, best as 2024-01-31.`;
  throw cellError('AMBIGUOUS_DATE', place?.(second.line), name, problem);
}

function findDates(column: ObservedColumn): ColumnFormat | undefined {
  const all = column.parts.map(({ dates }) => dates);
  const numbers = total(column, (part) => part.numbers + part.booleans);
  const compact = total(column, (part) => (part.hasOnlyCompactDates ? part.numbers : 0));
  const count = compact + total(column, ({ dates }) => dates.count);
  const isClean = numbers === compact && all.every(({ strays }) => strays === 0);
  const isMostly = !column.declared && numbers - compact <= count / 9 && areSlips(all, count);
  const areDates = all.some(({ hasSeparators }) => hasSeparators)
    ? isClean || isMostly
    : isClean && count >= leastCompactDates;
  if (!areDates) return undefined;
  const kind = total(column, ({ dates }) => dates.times) > count / 2 ? 'time' : 'date';
  refuseSlip(column, kind, count, ({ dates }) => dates.firstStray);
  if (kind === 'time') return { kind };
  if (!column.order) for (const part of column.parts) checkOrder(column.name, part);
  const { doubt, ...style } = DateEvidence.styleOf(all, column.order);
  if (doubt === undefined) return { kind, ...style, isMonthly: style.isMonthly && compact === 0 };
  const problem =
    `the day and the month of ${show(doubt)} can't be told apart, and no other date tells which comes first. Read ` +
    'the table with { dateOrder: "day-month-year" }, "month-day-year" or "year-month-day", or write the dates as in ' +
    '2024-01-31.';
  throw cellError('AMBIGUOUS_DATE', undefined, column.name, problem);
}

/** Whether a model takes the texts for numbers, or takes the numbers among them for codes. */
function findAmounts(column: ObservedColumn): 'float64' | 'string' | undefined {
  if (total(column, ({ texts }) => texts) === 0) return undefined;
  const all = column.parts.map(({ amounts }) => amounts);
  const amounts = total(column, (part) => part.amounts.count - part.amounts.booleans);
  const count = amounts + total(column, ({ numbers }) => numbers);
  const hasStrays = all.some(({ strays }) => strays > 0);
  const hasBooleans = total(column, (part) => part.booleans + part.amounts.booleans) > 0;
  if (hasBooleans || count === 0) return hasBooleans && count === 0 && !hasStrays ? 'float64' : undefined;
  const isTooLong = all.some(({ marks }) => marks['.'].rounded && marks['.'].largest > Number.MAX_SAFE_INTEGER);
  if (isTooLong || hasLeadingZeros(column)) return 'string';

  const units = [...unitsOf(column).keys()];
  const [unit = '', otherUnit] = units.filter(Boolean);
  const withUnit = total(column, (part) => part.amounts.units.get(unit)?.count ?? 0);
  const isFew = new Set(all.flatMap(({ texts }) => [...texts])).size <= fewTexts;
  // Seats, sizes and networks: 12A, 34B, 5G.
  const looksLikeCodes = [...unitsOf(column).values()].some(({ cell }) => /^\d+[A-JLN-Z]$/.test(cell));
  const isOneUnit =
    otherUnit === undefined &&
    (isScale(unit) ? !units.includes('') : !unit || isCurrency(unit) || withUnit >= count / 2);
  if (isOneUnit && !hasStrays && !(looksLikeCodes && isFew)) return 'float64';
  if (isFew || looksLikeCodes || !areSlips(all, count)) return undefined;
  if (isOneUnit) refuseSlip(column, 'number', count, (part) => part.amounts.firstStray);
  // Words after a number are many in an address, and few where they are units.
  if (units.length <= fewUnits || units.every((unit) => !unit || isCurrency(unit) || isMeasure(unit)))
    refuseUnits(column, units);
  return amounts > (count - amounts) / 9 ? 'string' : undefined;
}

/** Whether a column is text to any reader. A few words among numbers are more likely slips, and are refused. */
function isText(column: ObservedColumn): boolean {
  const { parts } = column;
  const numbers = total(column, (part) => part.numbers);
  const words = total(column, ({ texts, booleans }) => texts + booleans);
  if (parts[0]?.textual && hasLeadingZeros(column)) return true;
  if (numbers === 0) return total(column, ({ texts, booleans, gaps }) => texts + (booleans ? 0 : gaps)) > 0;
  if (words === 0) return false;
  const isRepetitive = new Set(parts.flatMap((part) => [...part.words])).size <= fewWords;
  const looksNumeric = words <= numbers / 9 || (isRepetitive && (words <= numbers || hasFractions(column)));
  if (looksNumeric || !parts[0]?.textual)
    refuseSlip(column, 'number', numbers, ({ firstText, firstBoolean }) => firstText ?? firstBoolean);
  return true;
}

/** The format of a column that is only numbers or only text, as its dtype says. */
export function plainFormat(column: ObservedColumn, holdsText: boolean): ColumnFormat {
  const { missing, fallback, parts } = column;
  const gaps = { missing, fallback: typeof fallback === 'bigint' ? String(fallback) : (fallback ?? undefined) };
  if (holdsText) return { kind: 'string', ...gaps };
  const rulesOut = (mark: Decimal): boolean => parts.some(({ amounts }) => amounts.marks[mark].misfit);
  const decimal = column.decimal ?? (rulesOut('.') ? ',' : rulesOut(',') ? '.' : undefined);
  return { kind: 'number', unit: [...unitsOf(column).keys()].find(Boolean), decimal, ...gaps };
}

/** What a model with this `role` for the column finds in it, beyond what any reader does: dates, amounts or codes. */
export function inferFormat(column: ObservedColumn, role: Role | 'date'): ColumnFormat | undefined {
  const { declared } = column;
  if (role === 'category' || (declared && declared !== 'string')) return undefined;
  const dates = role === 'number' ? undefined : findDates(column);
  if (dates) return { ...plainFormat(column, true), ...dates };
  const dtype = declared || role === 'date' ? undefined : findAmounts(column);
  return dtype && plainFormat(column, dtype === 'string');
}

const largestFloat32 = 3.4028234663852886e38;

/** The dtype of a column in which a model finds nothing more. `hasHoles` says that it has empty cells. */
export function inferDtype(
  column: ObservedColumn,
  { isLabel, hasHoles }: { isLabel: boolean; hasHoles: boolean },
  decimals: () => readonly Decimal[],
) {
  if (isText(column)) return 'string';
  // Features are floats where they can be, since a later file or a row to predict for may have gaps.
  if (total(column, ({ booleans }) => booleans) > 0) return isLabel ? 'bool' : 'float32';
  const units = [...unitsOf(column).keys()];
  // A bare amount among dollars is dollars, but a bare 12 among percentages could be either.
  refuseUnits(column, units.includes('%') ? units : units.filter(Boolean));
  const numbers = decimals().flatMap((mark, at) => column.parts[at]?.amounts.marks[mark] ?? []);
  const largest = numbers.reduce((most, part) => Math.max(most, part.largest), 0);
  const rounded = numbers.some((part) => part.rounded);
  if (numbers.every(({ whole }) => whole) && (isLabel || rounded)) {
    const needsNaN = !isLabel && (hasHoles || total(column, ({ gaps }) => gaps) > 0);
    if (!isLabel && largest <= Number.MAX_SAFE_INTEGER) return 'float64';
    if (largest < 2 ** 63 && !needsNaN) return 'int64';
    if (rounded) return 'string';
  }
  const isCoarse = rounded || numbers.some(({ first }) => mergesInFloat32(first));
  return isCoarse || largest > largestFloat32 ? 'float64' : 'float32';
}

// Chooses a column's type and decimal mark from what the scan saw, and refuses to guess.

import type { InputErrorCode } from '../../common/generated/codes.js';
import type { Decimal } from '../../common/numbers.js';
import { show } from '../../common/text.js';
import type { AmountEvidence } from '../../table/evidence.js';
import { formatShape } from '../../tensor/dtypes.js';
import type { ColumnType } from './options.js';
import { type Cell, cellError, optionFor, type Sighting } from './part.js';
import { fewWords, type Profile, type Reading } from './profile.js';
import type { Occurrence, ScannedColumn, ScannedPart } from './scan.js';

const largestFloat32 = 3.4028234663852886e38;

export const total = ({ occurrences }: ScannedColumn, count: (profile: Profile) => number): number =>
  occurrences.reduce((sum, { profile }) => sum + count(profile), 0);

/** Throws for the first part in which `find` finds a cell. */
export function refuse(
  column: ScannedColumn,
  code: InputErrorCode,
  find: (profile: Profile) => Sighting | undefined,
  explain: (cell: Cell) => string,
): void {
  for (const { scanned, profile } of column.occurrences) {
    const found = find(profile);
    if (found) throw cellError(code, scanned.part, found.line, column.name, explain(found.cell));
  }
}

export function shapeOf(column: ScannedColumn): readonly number[] | undefined {
  const shape = column.occurrences.find(({ profile }) => profile.shape)?.profile.shape;
  const advice = 'Leave the column out with "columns"';
  const problemOf = (cell: Cell): string | undefined =>
    typeof cell === 'object' && cell && 'problem' in cell ? cell.problem : undefined;
  refuse(
    column,
    'INVALID_CELL',
    ({ firstOdd }) => (problemOf(firstOdd?.cell) ? firstOdd : undefined),
    (cell) => `${problemOf(cell)} ${advice}.`,
  );
  refuse(
    column,
    'RAGGED_ARRAY',
    ({ firstOdd }) => firstOdd,
    (cell) =>
      `the value has shape ${formatShape((cell as { shape?: number[] }).shape ?? [])}, where earlier rows have ` +
      `${formatShape(shape ?? [])}. ${advice}, pad it, or use fromGenerator with paddedBatch.`,
  );
  return shape;
}

function provenDecimal({ readings }: Profile): Decimal | undefined {
  if (Boolean(readings['.'].misfit) === Boolean(readings[','].misfit)) return undefined;
  return readings['.'].misfit ? ',' : '.';
}

function decimalOfPart({ profiles }: ScannedPart): Decimal | undefined {
  const marks = new Set(profiles.filter(({ texts }) => texts === 0).map(provenDecimal));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * The column's own numbers tell first, then those of the other columns, and then the kind of file. `amounts` are those
 * of its numbers that have a unit.
 */
export function decimalOf(
  { scanned, profile }: Occurrence,
  name: string,
  declared: Decimal | undefined,
  amounts?: AmountEvidence,
): Decimal {
  if (declared) return declared;
  const { part } = scanned;
  const comma = profile.readings['.'].misfit ?? amounts?.proofs[','];
  const point = profile.readings[','].misfit ?? amounts?.proofs['.'];
  if (comma && point) {
    const [first, second] = comma.line < point.line ? [comma, point] : [point, comma];
    const problem =
      `${show(second.cell)} has another decimal mark than ${show(first.cell)} on line ${first.line}. ` +
      `Mend the cell, or read the column as text with ${optionFor('types', name, '"string"')}.`;
    throw cellError('AMBIGUOUS_NUMBER', part, second.line, name, problem);
  }
  const doubt = profile.firstAmbiguous ?? amounts?.doubt;
  if (comma || point || !doubt) return comma ? ',' : '.';
  const decimal = decimalOfPart(scanned) ?? part.usualDecimal(`${doubt.cell}`);
  if (decimal) return decimal;
  const problem =
    `${show(doubt?.cell)} may have a decimal mark or a thousands separator, and no other number tells which. ` +
    'Pass { decimal: "," } or { decimal: "." }.';
  throw cellError('AMBIGUOUS_NUMBER', part, doubt?.line ?? 0, name, problem);
}

/** Whether the column is text. A few words among numbers are more likely slips than categories, and are refused. */
function isText(column: ScannedColumn): boolean {
  const { name, occurrences } = column;
  const numbers = total(column, (profile) => profile.numbers);
  const words = total(column, ({ texts, booleans }) => texts + booleans);
  const anyProfile = (test: (profile: Profile) => boolean): boolean => occurrences.some(({ profile }) => test(profile));
  const hasFractions = anyProfile(({ readings }) => !readings['.'].whole || !readings[','].whole);
  if (anyProfile((profile) => profile.hasLeadingZero) && !hasFractions) return true;
  if (numbers === 0) return total(column, ({ texts, booleans, gaps }) => texts + (booleans ? 0 : gaps)) > 0;
  if (words === 0) return false;
  const isRepetitive = new Set(occurrences.flatMap(({ profile }) => [...profile.words])).size <= fewWords;
  const looksNumeric = words <= numbers / 9 || (isRepetitive && (words <= numbers || hasFractions));
  if (!looksNumeric && occurrences[0]?.scanned.part.textual) return true;
  refuse(
    column,
    'MIXED_COLUMN',
    ({ firstText, firstBoolean }) => firstText ?? firstBoolean,
    (cell) =>
      `${show(cell)} is not a number, but ${numbers} of the column's ${numbers + words} values are. If it means ` +
      `"no value", list it in "missing". Otherwise mend it, or declare the type, as in ${optionFor('types', name, '"string"')}.`,
  );
  return true;
}

function checkUnits(column: ScannedColumn): void {
  const units = [...new Set(column.occurrences.flatMap(({ profile }) => [...profile.units.keys()]))];
  // A bare amount among dollars is dollars, but a bare 12 among percentages could be either.
  const [first, second] = units.includes('%') ? units : units.filter(Boolean);
  if (second === undefined) return;
  refuse(
    column,
    'MIXED_COLUMN',
    (profile) => profile.units.get(second),
    (cell) =>
      `${show(cell)} has another unit than the numbers before it (${first || 'none'}). ` +
      `Mend it, or declare the type, as in ${optionFor('types', column.name, '"string"')}.`,
  );
}

export interface Circumstances {
  readonly isLabel: boolean;
  /** Whether some cells are missing, with nothing to stand in for them. */
  readonly hasHoles: boolean;
  readonly decimal: Decimal | undefined;
}

export function inferType(column: ScannedColumn, { isLabel, hasHoles, decimal }: Circumstances): ColumnType {
  if (isText(column)) return 'string';
  const needsNaN = !isLabel && (hasHoles || total(column, ({ gaps }) => gaps) > 0);
  // Features are floats where they can be, since a later file or a row to predict for may have gaps.
  if (total(column, ({ booleans }) => booleans) > 0) return isLabel ? 'bool' : 'float32';
  checkUnits(column);
  const readings: Reading[] = column.occurrences.map((at) => at.profile.readings[decimalOf(at, column.name, decimal)]);
  const largest = readings.reduce((most, reading) => Math.max(most, reading.largest), 0);
  const rounded = readings.some((reading) => reading.rounded);
  if (readings.every(({ whole }) => whole) && (isLabel || rounded)) {
    if (!isLabel && largest <= Number.MAX_SAFE_INTEGER) return 'float64';
    if (largest < 2 ** 63 && !needsNaN) return 'int64';
    if (rounded) return 'string';
  }
  return largest > largestFloat32 ? 'float64' : 'float32';
}

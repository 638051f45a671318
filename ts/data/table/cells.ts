// Turns cells into the values of a column's dtype.
import type { Markers } from '../../common/missing.js';
import { isDigits, isRounded, toBoolean, toNumeral } from '../../common/numbers.js';
import { show } from '../../common/text.js';
import { Misread, type ValueReader } from '../../table/reader.js';
import { cellError, optionFor } from '../../table/schema.js';
import { listPadding } from '../../tensor/lists.js';
import type { ColumnType } from './options.js';
import type { Cell, Scalar, TablePart } from './part.js';
import { isMissing } from './profile.js';
import type { Column } from './schema.js';

export type Value = number | bigint | string;

export function isAbsent(cell: Cell, { dtype, readers, keepsNA }: Column, markers: Markers): boolean {
  if (readers?.[0]) return (typeof cell !== 'object' || cell === null) && readers[0].isMissing(cell);
  if (keepsNA && cell === 'NA') return false;
  return isMissing(cell, markers) || (dtype !== 'string' && typeof cell === 'string' && markers.amongNumbers.has(cell));
}

function toInteger(value: string | number | bigint): bigint | undefined {
  if (typeof value === 'bigint') return value;
  const digits = typeof value === 'string' ? /^([+-]?\d+)(?:\.0*)?$/.exec(value)?.[1] : undefined;
  if (digits !== undefined) return BigInt(digits);
  return Number.isSafeInteger(Number(value)) ? BigInt(Number(value)) : undefined;
}

const listItem = (item: Scalar, dtype: ColumnType): Value =>
  dtype === 'string' ? String(item ?? listPadding.string) : BigInt(item ?? listPadding.int64);

/** The converter of one column in the part at `partIndex`. A list of tags is one value to it. */
export function converter(column: Column, partIndex: number, markers: Markers): (cell: Cell, line: number) => Value {
  const { dtype, origin, fallback, scanned } = column;
  if (column.isPadded) return (item) => listItem(item as Scalar, dtype);
  const { name } = scanned;
  const part = scanned.occurrences[partIndex]?.scanned.part as TablePart;
  const reader = column.readers?.[partIndex];
  const decimal = column.decimals[partIndex] ?? '.';
  const reason = {
    inferred: `The column is ${dtype}`,
    declared: `"types" declares the column as ${dtype}`,
    model: `The model was built with this column as ${dtype}`,
  }[origin];
  const misfit = (cell: Scalar, line: number): never => {
    const problem =
      `${reason}, which can't hold ${show(cell)}. If it means "no value", list it in "missing". ` +
      `Otherwise fix it, or give the column another type with "types"${origin === 'model' ? ' and train again' : ''}.`;
    throw cellError('INVALID_CELL', part.place(line), name, problem);
  };
  const numeric = (cell: Scalar, line: number): string | number | bigint => {
    if (typeof cell !== 'string') return typeof cell === 'bigint' ? cell : Number(cell);
    if (isDigits(cell)) return cell;
    const text = cell.trim();
    return toNumeral(text, decimal) ?? Number(toBoolean(text) ?? misfit(cell, line));
  };
  // A model that reads values takes a number as a quantity, or as a category that it knows. Another may take it as an id.
  const needsAllDigits = origin === 'model' && dtype === 'float32' && !reader;
  const convert = (cell: Scalar, line: number): Value => {
    if (dtype === 'string') return String(cell);
    const written = numeric(cell, line);
    if (dtype === 'int64') {
      const integer = toInteger(written);
      return integer !== undefined && BigInt.asIntN(64, integer) === integer ? integer : misfit(cell, line);
    }
    const value = Number(written);
    if (dtype === 'bool') return value === 0 || value === 1 ? value : misfit(cell, line);
    if (dtype === 'int32') return (value | 0) === value ? value : misfit(cell, line);
    if (dtype === 'float32' && Number.isFinite(value) && !Number.isFinite(Math.fround(value))) misfit(cell, line);
    if (needsAllDigits && Number.isInteger(value) && isRounded(value) && !/e/i.test(String(cell))) {
      const problem =
        `${reason}, which rounds ${cell}. If it is a quantity, pass ${optionFor('types', name, '"float32"')}. ` +
        'If each digit counts, declare it as "float64" and train again.';
      throw cellError('NUMBER_ROUNDED', part.place(line), name, problem);
    }
    return value;
  };
  const read = (by: ValueReader, cell: Cell, line: number): Scalar => {
    try {
      return by.read(typeof cell === 'object' && cell && 'items' in cell ? (cell.items as string[]) : (cell as Scalar));
    } catch (error) {
      throw error instanceof Misread ? cellError(error.code, part.place(line), name, error.message) : error;
    }
  };
  return (cell, line) => {
    const value = reader ? read(reader, cell, line) : isAbsent(cell, column, markers) ? fallback : (cell as Scalar);
    if (value !== undefined) return convert(value, line);
    if (dtype === 'string') return '';
    if (dtype === 'float32' || dtype === 'float64') return Number.NaN;
    const problem = `the value is missing. ${reason}, which has no way to say so. Give a stand-in, as in ${optionFor('defaults', name, '0')}.`;
    throw cellError('MISSING_VALUE', part.place(line), name, problem);
  };
}

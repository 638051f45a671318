// Settles, for each file of a table, what a column's values leave open: the decimal mark, and the order of dates.
import type { Decimal } from '../../common/numbers.js';
import { show } from '../../common/text.js';
import { checkOrder, type ObservedColumn, readAsText } from '../../table/inference.js';
import { type Source, ValueReader } from '../../table/reader.js';
import { type ColumnFormat, cellError, markersOf } from '../../table/schema.js';
import type { Occurrence, ScannedColumn, ScannedPart } from './scan.js';

export function decimalOfPart({ profiles }: ScannedPart): Decimal | undefined {
  const marks = new Set(profiles.filter(({ texts }) => texts === 0).map(({ amounts }) => amounts.decimal));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** The column's own numbers tell first, then those of the other columns, and then the kind of file. */
export function decimalOf({ scanned, profile }: Occurrence, { name, decimal: declared }: ObservedColumn): Decimal {
  if (declared) return declared;
  const { part } = scanned;
  const { marks, doubt, decimal: proven } = profile.amounts;
  const comma = marks['.'].misfit;
  const point = marks[','].misfit;
  if (comma && point) {
    const [first, second] = comma.line < point.line ? [comma, point] : [point, comma];
    const problem =
      `${show(second.cell)} has another decimal mark than ${show(first.cell)} on line ${first.line}. ` +
      `Mend the cell, or ${readAsText(name)}.`;
    throw cellError('AMBIGUOUS_NUMBER', part.place(second.line), name, problem);
  }
  if (proven || !doubt) return proven ?? '.';
  const decimal = decimalOfPart(scanned) ?? part.usualDecimal(doubt.cell);
  if (decimal) return decimal;
  const problem =
    `${show(doubt.cell)} may have a decimal mark or a thousands separator, and no other number tells which. ` +
    'Pass { decimal: "," } or { decimal: "." }.';
  throw cellError('AMBIGUOUS_NUMBER', part.place(doubt.line), name, problem);
}

function sourceOf(at: Occurrence, format: ColumnFormat, column: ObservedColumn): Source {
  const { profile } = at;
  if (format.kind === 'number') {
    // The numbers of a file have one mark. Objects may come from anywhere.
    const isSettled = column.decimal !== undefined || profile.textual;
    return isSettled ? { decimal: decimalOf(at, column) } : { likelyDecimal: profile.amounts.decimal };
  }
  if (format.kind !== 'date' || column.order) return { dates: { order: column.order } };
  checkOrder(column.name, profile);
  return { dates: profile.dates.sourceFor(format.order) };
}

export function readersOf({ occurrences }: ScannedColumn, format: ColumnFormat, column: ObservedColumn): ValueReader[] {
  const shared = { markers: column.missing && markersOf(column), fallback: column.fallback };
  return occurrences.map((at) => new ValueReader(format, { ...shared, ...sourceOf(at, format, column) }));
}

// Settles, for each file of a table, what a column's values leave open: the decimal mark, and the order of dates.
import type { Decimal } from '../../common/numbers.js';
import { show } from '../../common/text.js';
import type { DateOrder } from '../../table/dates.js';
import { type Source, ValueReader } from '../../table/reader.js';
import { markersOf, type Reading } from '../../table/schema.js';
import { decimalOf } from './inference.js';
import type { ColumnType } from './options.js';
import { cellError, type Scalar } from './part.js';
import type { Occurrence, ScannedColumn } from './scan.js';

/** What the options of a table say about one column. */
export interface ColumnSettings {
  readonly declared: ColumnType | undefined;
  readonly fallback: Scalar;
  readonly order: DateOrder | undefined;
  readonly decimal: Decimal | undefined;
  readonly missing: readonly string[] | undefined;
}

function sourceOf(at: Occurrence, name: string, reading: Reading, { decimal, order }: ColumnSettings): Source {
  const { profile, scanned } = at;
  if (reading.kind === 'number') {
    // The numbers of a file have one mark. Objects may come from anywhere.
    const isSettled = decimal !== undefined || scanned.part.textual;
    return isSettled
      ? { decimal: decimalOf(at, name, decimal, profile.amounts) }
      : { likelyDecimal: profile.amounts.decimal };
  }
  if (reading.kind !== 'date' || order) return { order };
  const [first, second] = profile.dates.verdict().conflict ?? [];
  if (!first || !second) return profile.dates.sourceFor(reading.order);
  const problem =
    `${show(second.cell)} has its day and month in another order than ${show(first.cell)} ` +
    `(${scanned.part.place(first.line)}). Write all the dates in one way, best as 2024-01-31.`;
  throw cellError('AMBIGUOUS_DATE', scanned.part, second.line, name, problem);
}

export function readersOf(column: ScannedColumn, reading: Reading, settings: ColumnSettings): ValueReader[] {
  const shared = { markers: settings.missing && markersOf(settings), fallback: settings.fallback };
  return column.occurrences.map(
    (at) => new ValueReader(reading, { ...shared, ...sourceOf(at, column.name, reading, settings) }),
  );
}

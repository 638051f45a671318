// A table's columns as a split sees them: which rows have equal values, and which come later.
import { InputError } from '../../common/errors.js';
import { usualMarkers } from '../../common/missing.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { ColumnEvidence } from '../../table/evidence.js';
import { inferFormat } from '../../table/inference.js';
import { type Scalar, ValueReader } from '../../table/reader.js';
import type { ColumnFormat } from '../../table/schema.js';
import type { AnyTensor, Tensor } from '../../tensor/tensor.js';
import { findName } from '../table/names.js';

export interface KeyColumn {
  readonly name: string;
  /** A `list` has several values in each row, and only tells whether rows are equal. */
  readonly kind: 'number' | 'date' | 'text' | 'list';
  /** The values that occur, in rising order. Dates are in seconds since 1970. */
  readonly values: readonly (number | bigint | string)[];
  /** For each row, the place of its value among them, or -1 where it is missing. */
  readonly ranks: Int32Array;
}

type Present = KeyColumn['values'][number];

/** Text may hold dates or amounts. A column that the reader of values refuses is left to whoever reads it. */
function formatOf(name: string, values: readonly Scalar[], isKey: boolean): ColumnFormat | undefined {
  const evidence = new ColumnEvidence(usualMarkers);
  for (const value of values) if (!usualMarkers.anywhere.has(String(value).trim())) evidence.addValue(value, 0, 1);
  try {
    return inferFormat({ name, parts: [evidence] }, 'any');
  } catch (error) {
    if (isKey || !(error instanceof InputError)) throw error;
    return undefined;
  }
}

/** The different values in rising order, and the place among them of each of `read`. */
function ranked(read: readonly (Present | undefined)[]): { values: Present[]; rankOf: Int32Array } {
  const order = [...read.keys()].filter((at) => read[at] !== undefined && !Number.isNaN(read[at]));
  order.sort((a, b) => ((read[a] as Present) < (read[b] as Present) ? -1 : 1));
  const [values, rankOf] = [[] as Present[], new Int32Array(read.length).fill(-1)];
  for (const at of order) {
    if (read[at] !== values.at(-1)) values.push(read[at] as Present);
    rankOf[at] = values.length - 1;
  }
  return { values, rankOf };
}

/** Collects one column. */
export class ColumnCollector {
  readonly #name: string;
  readonly #format: ColumnFormat | undefined;
  readonly #codes = new Map<Scalar, number>();
  readonly #rows: number[] = [];
  #holdsLists = false;

  /** `format` is that in which the values have been read, if they have. */
  constructor(name: string, format?: ColumnFormat) {
    this.#name = name;
    this.#format = format?.asText ? undefined : format;
  }

  add(given: unknown): void {
    const isList = Array.isArray(given) && given.length !== 1;
    this.#holdsLists ||= isList;
    const value = (isList ? String(given) : Array.isArray(given) ? given[0] : given) as Scalar;
    const code = this.#codes.get(value) ?? this.#codes.size;
    if (code === this.#codes.size) this.#codes.set(value, code);
    this.#rows.push(code);
  }

  addBatch(batch: AnyTensor): void {
    for (const value of (batch as Tensor).toArray({ bigint: true }) as unknown[]) this.add(value);
  }

  /** `timeKey` names a column whose dates must be readable. */
  finish(timeKey?: string | null): KeyColumn {
    const name = this.#name;
    const given = [...this.#codes.keys()];
    const isKey = Boolean(timeKey) && findName(timeKey as string, [name]) === 0;
    const isRead = this.#holdsLists || (this.#format && this.#format.kind !== 'string');
    const found = isRead ? undefined : formatOf(name, given, isKey);
    const reader =
      found && new ValueReader(found, { dates: { order: found.kind === 'date' ? found.order : undefined } });
    const read = given.map((value): Present | undefined => {
      if (reader) return reader.isMissing(value) ? undefined : Number(reader.read(value));
      if (value === '' || value === null || Number.isNaN(value)) return undefined;
      return typeof value === 'boolean' ? Number(value) : value;
    });
    const { values, rankOf } = ranked(read);
    const isDate = (found ?? this.#format)?.kind === 'date';
    const kind = this.#holdsLists ? 'list' : typeof values[0] === 'string' ? 'text' : isDate ? 'date' : 'number';
    return { name, kind, values, ranks: new Int32Array(this.#rows).map((code) => rankOf[code] as number) };
  }
}

/** The column that `option` names. */
export function keyColumn(columns: readonly KeyColumn[], key: string, option: 'timeKey' | 'groupKey'): KeyColumn {
  const names = columns.map(({ name }) => name);
  const column = columns[findName(key, names)];
  if (!column) {
    const problem = `There is no feature ${JSON.stringify(key)}, which "${option}" asks for.${didYouMean(key, names)}`;
    throw new InputError('COLUMN_NOT_FOUND', `${problem} The features are ${quoteAll(names)}.`);
  }
  const subject = `The column ${JSON.stringify(column.name)}, which "${option}" asks for,`;
  if (column.values.length < 2)
    throw new InputError('INVALID_OPTION', `${subject} needs at least two different values.`);
  if (option === 'groupKey' || isOrdered(column)) return column;
  const advice = 'Give dates, numbers, or text that sorts by time, such as 2024-Q1.';
  throw new InputError('INVALID_OPTION', `${subject} has values in no known order. ${advice}`);
}

/** Text sorts by time if it differs only in digits, and these are one number or begin with the year. */
function isOrdered({ kind, values }: KeyColumn): boolean {
  if (kind !== 'text') return kind !== 'list';
  const shapes = new Set(values.map((value) => String(value).replace(/\d/g, '0')));
  return shapes.size === 1 && /^\D*0+\D*$|^\D*0000/.test([...shapes].join());
}

export const timesIn = ({ ranks }: KeyColumn): Float64Array =>
  Float64Array.from(ranks, (rank) => (rank < 0 ? Number.NaN : rank));

/** For each row, the first row that has the same values in all these columns. */
export function firstEquals(columns: readonly Pick<KeyColumn, 'ranks'>[], count: number): Int32Array {
  const firsts = new Int32Array(count);
  for (const { ranks } of columns) {
    const seen = new Map<number, number>();
    for (let row = 0; row < count; row++) {
      const pair = ((ranks[row] as number) + 1) * count + (firsts[row] as number);
      if (!seen.has(pair)) seen.set(pair, row);
      firsts[row] = seen.get(pair) as number;
    }
    if (seen.size === count) break;
  }
  return firsts;
}

/** The same, but a row that has none of these values is a group of its own. */
export function groupsIn(columns: readonly KeyColumn[], count: number): Int32Array {
  const isBlank = (row: number): boolean => columns.every(({ ranks }) => ranks[row] === -1);
  return firstEquals(columns, count).map((first, row) => (isBlank(row) ? row : first));
}

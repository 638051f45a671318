// Turns the values of a Parquet column into the cells of a table.
import { isUtf8 } from 'node:buffer';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { toCell } from '../table/objects.js';
import type { Cell } from '../table/part.js';

/** A column of the table: one of the file, or a member of a struct. */
export interface Field {
  readonly name: string;
  /** The file's column that holds it. A partition's column has none. */
  readonly column?: string;
  cellOf(value: unknown): Cell;
}

type Reader = (value: never) => unknown;

const ticksPerMillisecond = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

const isDecimal = ({ converted_type, logical_type }: SchemaElement): boolean =>
  converted_type === 'DECIMAL' || logical_type?.type === 'DECIMAL';

/**
 * The schema for the decoder, which only knows the older way to mark dates. Decimals are left as they are stored: it
 * would round them twice, and whole ones are often ids, with more digits than a float holds.
 */
export function forDecoder(element: SchemaElement): SchemaElement {
  if (element.logical_type?.type === 'DATE') return { ...element, converted_type: 'DATE' };
  return isDecimal(element) ? { ...element, converted_type: undefined, logical_type: undefined } : element;
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function decimalReader({ logical_type: logical, scale: oldScale = 0 }: SchemaElement): Reader {
  const scale = logical?.type === 'DECIMAL' ? logical.scale : oldScale;
  const one = 10n ** BigInt(scale);
  return (stored: Uint8Array | number | bigint) => {
    const digits =
      stored instanceof Uint8Array
        ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${bufferOf(stored).toString('hex')}`))
        : BigInt(stored);
    return digits % one === 0n ? digits / one : Number(`${digits}e-${scale}`);
  };
}

/** The float as a CSV file would spell it: 0.1, and not 0.10000000149. */
function shortest(value: number): number {
  for (let digits = 7; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return Number.isInteger(value) ? value : short;
  }
  return value;
}

function isoText(date: Date): string {
  if (!Number.isNaN(date.getTime())) return date.toISOString().replace('.000', '');
  throw new RangeError('a date is out of range');
}

function readerOf(element: SchemaElement): Reader {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (isDecimal(element)) return decimalReader(element);
  if (converted === 'DATE' || logical?.type === 'DATE') return (date: Date) => isoText(date).replace(/T.*/, '');
  if (logical?.type === 'TIME' || converted?.startsWith('TIME_')) {
    const unit = logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return (ticks: number | bigint) => isoText(new Date(Number(ticks) / ticksPerMillisecond[unit])).slice(11, -1);
  }
  const isLocal = logical?.type === 'TIMESTAMP' ? !logical.isAdjustedToUTC : type === 'INT96';
  if (isLocal) return (date: Date) => isoText(date).slice(0, -1);
  if (converted === 'JSON') return JSON.stringify;
  return (value: unknown) => {
    if (typeof value === 'string') return value.trim();
    if (value instanceof Date) return isoText(value);
    if (!(value instanceof Uint8Array)) return value;
    // Older writers don't mark their text as such.
    if (isUtf8(value)) return bufferOf(value).toString().trim();
    throw new RangeError('the bytes are not UTF-8 text');
  };
}

function cellReader(tree: SchemaTree): (value: unknown) => Cell {
  let leaf = tree;
  while (leaf.children.length === 1) leaf = leaf.children[0] as SchemaTree;
  const read = leaf === tree && tree.element.type === 'FLOAT' && !isList(tree) ? shortest : readerOf(leaf.element);
  const readAll = (value: unknown): unknown =>
    value === null || value === undefined ? null : Array.isArray(value) ? value.map(readAll) : read(value as never);
  return (value) => {
    try {
      return toCell(readAll(value));
    } catch (error) {
      // The column may be one that is not asked for.
      return { problem: `${(error as Error).message}.` };
    }
  };
}

const isList = ({ element }: SchemaTree): boolean => element.repetition_type === 'REPEATED';

const isStruct = (tree: SchemaTree): boolean =>
  tree.children.length > 0 && !tree.element.converted_type && !tree.element.logical_type && !isList(tree);

/** The members of a struct are columns of their own, called `struct.member`. */
export function fieldsOf(tree: SchemaTree): Field[] {
  if (isStruct(tree)) return tree.children.flatMap(fieldsOf);
  const [[column = '', ...members], read] = [tree.path, cellReader(tree)];
  const memberOf = (value: unknown, key: string): unknown => (value as Record<string, unknown> | null)?.[key];
  return [{ name: tree.path.join('.'), column, cellOf: (value) => read(members.reduce(memberOf, value)) }];
}

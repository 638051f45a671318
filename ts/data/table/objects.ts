// Tables whose rows are objects: arrays in memory, and JSON Lines.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../common/errors.js';
import { checkOptions, invalid, isPlainObject } from '../../common/options.js';
import { show } from '../../common/text.js';
import { jsonTextOf } from '../../table/reader.js';
import { dtypeOfArray } from '../../tensor/dtypes.js';
import { maxNesting } from '../../tensor/structure.js';
import { locate, type Paths } from '../files/locate.js';
import { isEncoding, openText, readLines, type TextFile } from '../files/text.js';
import type { Recipe } from '../plan.js';
import { type TableOptions, tableChecks } from './options.js';
import type { Cell, Scalar, TablePart } from './part.js';
import { tableRecipe } from './recipe.js';

/** The options of `Dataset.fromJsonLines`. */
export interface JsonLinesOptions extends TableOptions {
  /**
   * The files' encoding, by a name that `TextDecoder` knows.
   * @defaultValue UTF-8, UTF-16 or Windows-1252, whichever the file is
   */
  readonly encoding?: string | undefined;
}

const batchRows = 1024;
const maxColumns = 100_000;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || dtypeOfArray(value) !== undefined;
const isScalar = (value: unknown): value is Scalar =>
  value === null || !['object', 'function', 'symbol'].includes(typeof value);

export function toCell(value: unknown): Cell {
  if (isScalar(value)) return value;
  const text = jsonTextOf(value);
  if (text !== undefined) return text;
  const shape: number[] = [];
  for (let first: unknown = value; isList(first) && shape.length < maxNesting; first = first[0])
    shape.push(first.length);
  const items: Scalar[] = [];
  const fill = (item: unknown, axis: number): boolean => {
    if (axis === shape.length) return isScalar(item) && items.push(item) > 0;
    return isList(item) && item.length === shape[axis] && Array.from(item).every((inner) => fill(inner, axis + 1));
  };
  return fill(value, 0)
    ? { shape, items }
    : { problem: `${show(value)} is neither a scalar nor an even array of them.` };
}

/** Gives each key a position when it is first seen. */
class Keys {
  readonly names: string[] = [];
  readonly #positions = new Map<string, number>();

  toRow(object: object): Cell[] {
    const row: Cell[] = [];
    for (const [key, value] of Object.entries(object)) row[this.#positions.get(key) ?? this.#add(key)] = toCell(value);
    return row;
  }

  #add(key: string): number {
    if (this.names.length === maxColumns) {
      throw new InputError('LIMIT_EXCEEDED', `A table can have at most ${maxColumns} different keys.`);
    }
    this.#positions.set(key, this.names.length);
    return this.names.push(key) - 1;
  }
}

export function rowsRecipe(objects: readonly object[], options: TableOptions = {}): Recipe {
  checkOptions(options, 'Dataset.fromRows', tableChecks);
  if (!Array.isArray(objects)) throw invalid('The first argument of Dataset.fromRows', 'an array of objects', objects);
  const keys = new Keys();
  const rows = Array.from(objects, (object: unknown, index) => {
    if (typeof object === 'object' && object !== null && !(Symbol.iterator in object)) return keys.toRow(object);
    throw invalid(`Row ${index} of Dataset.fromRows`, 'an object with a key for each column', object);
  });
  const hash = createHash('sha256').update(JSON.stringify(keys.names));
  let digest: string | undefined;
  const part: TablePart = {
    name: 'The array of rows',
    columns: keys.names,
    textual: false,
    usualDecimal: () => '.',
    size: 0,
    digest: () => digest ?? '',
    place: (index) => `Row ${index}`,
    async *read() {
      for (let start = 0; start < rows.length; start += batchRows) {
        if (start > 0) await setImmediate();
        const some = rows.slice(start, start + batchRows);
        if (!digest) hash.update(JSON.stringify(some, (_, value) => (typeof value === 'bigint' ? `${value}` : value)));
        yield { rows: some, lines: some.map((_, at) => start + at) };
      }
      digest ??= hash.digest('hex');
    },
  };
  return tableRecipe(async () => [part], structuredClone(options));
}

const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.eE+-]*/g;
const mark = '\0number';

/** Like `JSON.parse`, but long whole numbers keep their digits, and Python's NaN and Infinity are understood. */
function parseJson(text: string): unknown {
  if (!/[:,[]\s*-?(?:\d{16}|NaN|Infinity)/.test(text)) return JSON.parse(text);
  const marked = text.replace(tokens, (token) =>
    /^-?(?:\d{16,}|NaN|Infinity)$/.test(token) ? JSON.stringify({ [mark]: token }) : token,
  );
  return JSON.parse(marked, (_, value) => {
    const token: unknown = value?.[mark];
    return typeof token !== 'string' ? value : /\d/.test(token) ? BigInt(token) : Number(token);
  });
}

function jsonLinesPart(file: TextFile): TablePart {
  const keys = new Keys();
  const place = (line: number): string => `${file.name}, line ${line}`;
  const parse = (text: string, line: number): object => {
    let problem = 'it is not an object';
    try {
      const value = parseJson(text);
      if (isPlainObject(value)) return value;
    } catch (error) {
      problem = (error as Error).message;
    }
    const advice = /^(?:\[|\{$)/.test(text) ? ' For a JSON array, pass its parsed content to Dataset.fromRows.' : '';
    throw new InputError('INVALID_FILE', `${place(line)}: each line must be one JSON object, but ${problem}.${advice}`);
  };
  return {
    name: file.name,
    columns: keys.names,
    textual: false,
    usualDecimal: () => '.',
    size: file.size,
    digest: () => file.digest,
    place,
    async *read() {
      let line = 0;
      for await (const texts of readLines(file)) {
        const rows: Cell[][] = [];
        const lines: number[] = [];
        for (const text of texts.map((padded) => padded.trim())) {
          line++;
          if (text === '') continue;
          rows.push(keys.toRow(parse(text, line)));
          lines.push(line);
        }
        yield { rows, lines };
      }
    },
  };
}

export async function openJsonLines(find: ReturnType<typeof locate>, options: JsonLinesOptions): Promise<TablePart[]> {
  const parts: TablePart[] = [];
  for (const file of await find()) parts.push(jsonLinesPart(await openText(file, options.encoding)));
  return parts;
}

export function jsonLinesRecipe(paths: Paths, given: JsonLinesOptions = {}): Recipe {
  checkOptions(given, 'Dataset.fromJsonLines', { ...tableChecks, encoding: isEncoding });
  const options = structuredClone(given);
  const find = locate(paths, 'Dataset.fromJsonLines');
  return tableRecipe(() => openJsonLines(find, options), options);
}

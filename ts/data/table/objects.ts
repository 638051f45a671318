// Tables whose rows are objects: in an array, or from an iterable such as a database's cursor.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../common/errors.js';
import { checkOptions, invalid } from '../../common/options.js';
import { show } from '../../common/text.js';
import { columnsOf, membersOf } from '../../table/members.js';
import { jsonTextOf } from '../../table/reader.js';
import { dtypeOfArray } from '../../tensor/dtypes.js';
import { maxNesting } from '../../tensor/structure.js';
import type { Recipe } from '../plan.js';
import { type TableOptions, tableChecks } from './options.js';
import type { Cell, RowBatch, Scalar, TablePart } from './part.js';
import { maxKeptBytes, tableRecipe } from './recipe.js';

/** The options of `Dataset.fromJson` and `Dataset.fromJsonLines`. */
export interface JsonLinesOptions extends TableOptions {
  /**
   * The files' encoding, by a name that `TextDecoder` knows.
   * @defaultValue UTF-8, UTF-16 or Windows-1252, whichever the file is
   */
  readonly encoding?: string | undefined;
}

type Objects = Iterable<object> | AsyncIterable<object>;

/** What `Dataset.fromRows` takes: objects, or a function that gives them. */
export type RowSource = Objects | (() => Objects | PromiseLike<Objects>);

const batchRows = 1024;
const maxColumns = 100_000;
const rowsName = 'The array of rows';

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
export class Keys {
  readonly names: string[] = [];
  readonly #positions = new Map<string, number>();

  toRow(members: Record<string, unknown>): Cell[] {
    const row: Cell[] = [];
    for (const [key, value] of columnsOf(members)) row[this.#positions.get(key) ?? this.#add(key)] = toCell(value);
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

type Place = (index: number) => string;

function rowOf(keys: Keys, object: unknown, place: Place, index: number): Cell[] {
  const members = membersOf(object);
  if (members) return keys.toRow(members);
  throw invalid(place(index), 'an object with a key for each column', object);
}

const batchAt = (start: number, rows: Cell[][]): RowBatch => ({ rows, lines: rows.map((_, at) => start + at) });

const textOf = ({ rows }: RowBatch): string =>
  JSON.stringify(rows, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

function objectsPart(keys: Keys, name: string, place: Place, batches: () => AsyncIterable<RowBatch> | RowBatch[]) {
  const knownKeys = JSON.stringify(keys.names);
  let digest: string | undefined;
  return {
    name,
    columns: keys.names,
    textual: false,
    usualDecimal: () => '.',
    size: 0,
    digest: () => digest ?? '',
    place,
    async *read() {
      const hash = digest ? undefined : createHash('sha256').update(knownKeys);
      for await (const batch of batches()) {
        if (batch.lines[0]) await setImmediate();
        hash?.update(textOf(batch));
        yield batch;
      }
      // The keys of rows that come one by one are only known at the end.
      if (knownKeys === '[]') hash?.update(JSON.stringify(keys.names));
      digest ??= hash?.digest('hex');
    },
  } satisfies TablePart;
}

/** Copies the objects at once. */
export function heldPart(objects: Iterable<unknown>, name: string, place: Place): TablePart {
  const keys = new Keys();
  const rows = Array.from(objects, (object, index) => rowOf(keys, object, place, index));
  const batches: RowBatch[] = [];
  for (let start = 0; start < rows.length; start += batchRows)
    batches.push(batchAt(start, rows.slice(start, start + batchRows)));
  return objectsPart(keys, name, place, () => batches);
}

const placeOfRow: Place = (index) => `Row ${index}`;

async function* batchesOf(keys: Keys, objects: Objects): AsyncGenerator<RowBatch> {
  let start = 0;
  let rows: Cell[][] = [];
  for await (const object of objects) {
    if (rows.push(rowOf(keys, object, placeOfRow, start + rows.length)) < batchRows) continue;
    yield batchAt(start, rows);
    start += batchRows;
    rows = [];
  }
  if (rows.length > 0) yield batchAt(start, rows);
}

/** Each reading gets all the batches, or the same failure, even where an earlier one was given up half way. */
function replayed(source: AsyncIterator<RowBatch>): () => AsyncIterable<RowBatch> {
  const results: Promise<IteratorResult<RowBatch>>[] = [];
  return async function* () {
    for (let at = 0; ; at++) {
      results[at] ??= source.next();
      const { done, value } = await (results[at] as Promise<IteratorResult<RowBatch>>);
      if (done) return;
      yield value;
    }
  };
}

function checkObjects(value: unknown, name: string): asserts value is Objects {
  if (typeof value === 'object' && value && (Symbol.iterator in value || Symbol.asyncIterator in value)) return;
  throw invalid(name, 'an array, an iterable or an async iterable of objects', value);
}

/** A small table is kept. A large one is asked for again in each pass, and must then be the same. */
function functionPart(give: () => unknown, { inMemory }: TableOptions): TablePart {
  const keys = new Keys();
  const room = inMemory === undefined ? maxKeptBytes : inMemory ? Number.POSITIVE_INFINITY : 0;
  let first: { batches: RowBatch[]; digests: string[]; size: number } | undefined;
  const changed = (): InputError =>
    new InputError(
      'FILE_CHANGED',
      'The function of Dataset.fromRows gave other rows than the first time. It must start afresh and keep their ' +
        'order, as a query does with ORDER BY. Or pass its result in its place, which is read once and kept.',
    );
  async function* read(): AsyncGenerator<RowBatch> {
    const known = first;
    if (known && known.size <= room) return yield* known.batches;
    const objects = await give();
    checkObjects(objects, 'What the function of Dataset.fromRows returns');
    const seen: NonNullable<typeof first> = { batches: [], digests: [], size: 0 };
    for await (const batch of batchesOf(keys, objects)) {
      const text = textOf(batch);
      const digest = createHash('sha256').update(text).digest('hex');
      if (known && known.digests[seen.digests.length] !== digest) throw changed();
      seen.digests.push(digest);
      seen.size += text.length;
      if (seen.size <= room) seen.batches.push(batch);
      else seen.batches = [];
      yield batch;
    }
    if (known && known.size !== seen.size) throw changed();
    first = seen;
  }
  return {
    ...objectsPart(keys, rowsName, placeOfRow, read),
    get size() {
      return first?.size ?? 0;
    },
  };
}

function partOf(rows: RowSource, options: TableOptions): TablePart {
  if (typeof rows === 'function') return functionPart(rows, options);
  checkObjects(rows, 'The first argument of Dataset.fromRows');
  if (!(Symbol.asyncIterator in rows)) return heldPart(rows, rowsName, placeOfRow);
  const keys = new Keys();
  return objectsPart(keys, rowsName, placeOfRow, replayed(batchesOf(keys, rows)));
}

export function rowsRecipe(rows: RowSource, options: TableOptions = {}): Recipe {
  checkOptions(options, 'Dataset.fromRows', tableChecks);
  const part = partOf(rows, options);
  return tableRecipe(async () => [part], structuredClone(options));
}

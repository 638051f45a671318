import { createHash } from 'node:crypto';
import { InputError } from '../../common/errors.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Upload } from '../../sidecar/generated/protocol.js';
import { total } from '../../table/inference.js';
import { isDateOrTime } from '../../table/schema.js';
import { Counts, watch } from '../../table/watch.js';
import { throwIfCallAborted } from '../abort.js';
import { once } from '../files/once.js';
import type { Recipe } from '../plan.js';
import { RemoteCache } from '../remote-cache.js';
import { type ChunkSource, registerSource } from '../streams.js';
import { packingOf, packRows } from './packing.js';
import type { TablePart } from './part.js';
import { type ScannedTable, scanTable } from './scan.js';
import { chooseSchema, type SchemaOptions, type TableElements } from './schema.js';

// Up to here a table stays in the sidecar, where training can run on it without waiting for Node.
export const maxKeptBytes = 2 ** 24;
const maxKeptCells = 2 ** 22;
const chunkCells = 2 ** 16;

/** Whether the scan alone shows that every row will be taken, and that every cell will fit. */
function isCertain(table: ScannedTable, { columns, label }: TableElements, options: SchemaOptions): boolean {
  const isLabelled =
    !label ||
    total(label.scanned, ({ filled, gaps }) => filled - (label.dtype === 'string' ? 0 : gaps)) === table.rowCount;
  const fits = columns.every(
    ({ origin, dtype, fallback, format }) =>
      !format && (dtype === 'string' || (origin === 'inferred' && fallback === undefined)),
  );
  return isLabelled && fits && options.decimal === undefined;
}

/** One way to read a table. */
function prepare(table: ScannedTable, schema: TableElements, options: SchemaOptions) {
  const packing = packingOf(schema);
  const width = packing.matrices.reduce((sum, matrix) => sum + matrix.width, 0);
  const size = table.parts.reduce((sum, { part }) => sum + part.size, 0);
  const isKept = options.inMemory ?? (size <= maxKeptBytes && width * table.rowCount <= maxKeptCells);
  const capacity = isKept
    ? table.rowCount
    : Math.min(Math.ceil(chunkCells / (width || 1)), Math.ceil(table.rowCount / 2));
  const source: ChunkSource = () =>
    packRows(table, schema, { capacity, skipsUnlabelled: options.missingLabel === 'skip' });
  const noRows = (): InputError => new InputError('EMPTY_DATASET', `${table.name} has no row with a label.`);
  const uploads = new RemoteCache<Upload & { length: number }>();
  let counts: readonly Counts[] | undefined;
  const noteCounts = (): void => {
    counts ??= schema.columns.map(({ readers = [] }) =>
      readers.reduce((sum, { counts }) => sum.add(counts), new Counts()),
    );
  };
  // A bad cell should stop the call now, and not hours into training.
  const countRows = once(async () => {
    if (isCertain(table, schema, options)) return table.rowCount;
    let count = 0;
    for await (const [first] of { [Symbol.asyncIterator]: source }) {
      throwIfCallAborted();
      count += first?.shape[0] ?? 0;
    }
    if (count === 0) throw noRows();
    noteCounts();
    return count;
  });
  const argumentsFor = async (connection: Connection): Promise<object> => {
    if (!isKept) return { ...packing, length: await countRows(), source: registerSource(connection, source) };
    const { handle, length } = await uploads.get(connection, async () => {
      for await (const chunk of { [Symbol.asyncIterator]: source }) {
        noteCounts();
        const { value } = await connection.call('dataset.upload', {}, { tensors: [...chunk] });
        return { ...value, length: chunk[0]?.shape[0] ?? 0 };
      }
      throw noRows();
    });
    return { ...packing, length, handle };
  };
  // The counts of each column are there once `argumentsFor` has read the table.
  return { argumentsFor, countsAt: (leaf: number): Counts => counts?.[leaf] ?? new Counts() };
}

function identityOf(table: ScannedTable, { structure, columns }: TableElements, options: SchemaOptions): string {
  // A date is the same data as text and in seconds.
  const described = columns.map(({ scanned, dtype, shape, decimals, fallback, format }) => [
    scanned.name,
    isDateOrTime(format) ? 'string' : dtype,
    shape,
    decimals,
    String(fallback),
    ...(format ? [{ ...format, asText: undefined }, options.decimal, options.dateOrder] : []),
  ]);
  const parts = table.parts.map(({ part }) => part.digest());
  const text = JSON.stringify([parts, structure, described, [...table.markers.anywhere]]);
  return createHash('sha256').update(text).digest('hex');
}

/** `options` must be the caller's own copy. */
export function tableRecipe(openParts: () => Promise<TablePart[]>, options: SchemaOptions): Recipe {
  const scan = once(async () => scanTable(await openParts(), options));
  const prepared = new Map<string, ReturnType<typeof prepare>>();
  return {
    adapts: true,
    async plan({ connection, expected }) {
      const table = await scan();
      const schema = chooseSchema(table, options, expected);
      const identity = identityOf(table, schema, options);
      const key = `${identity} ${schema.columns.map(({ dtype }) => dtype)}`;
      const way = prepared.get(key) ?? prepare(table, schema, options);
      prepared.set(key, way);
      const args = { ...(await way.argumentsFor(connection)), identity };
      const { structure, columns } = schema;
      const watched = columns.flatMap(({ scanned: { name }, format }, leaf) =>
        format ? { name, format, counts: way.countsAt(leaf) } : [],
      );
      watch(watched, true);
      const layout = {
        structure,
        sparse: columns.map(() => false),
        schema: watched.length > 0 ? columns.map(({ format }) => ({ format })) : undefined,
        labelKey: schema.label?.scanned.name,
        declaredText: Object.keys(options.types ?? {}).filter((name) => options.types?.[name] === 'string'),
      };
      return { plan: { op: 'table', args }, layout, batched: false };
    },
  };
}

// One Parquet file as a part of a table.
import { open } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { type AsyncBuffer, type FileMetaData, parquetMetadataAsync, parquetScan, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { nameColumns } from '../csv/layout.js';
import { checkUnchanged, digestOf, openSource, readHead, type SourceFile, unreadable } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';
import { matchNames } from '../table/names.js';
import type { TableOptions } from '../table/options.js';
import type { RowBatch, TablePart } from '../table/part.js';
import type { Partition } from './folder.js';
import { type Field, fieldsOf, forDecoder } from './values.js';

const maxChunkBytes = 2 ** 30;
const maxListValues = 2 ** 26;
// A row group may have a million rows of any width, so it is decoded a slice at a time.
const sliceValues = 2 ** 23;
const batchValues = 2 ** 15;

/** What pandas calls an index without a name. It is no column of the data frame. */
const pandasIndex = /^__index_level_\d+__$/;

function bytesOf(file: SourceFile, size: number): AsyncBuffer {
  return {
    byteLength: size,
    async slice(start, end = size) {
      if (!(start >= 0 && start <= end && end <= size)) throw new RangeError('it points outside itself');
      const handle = await open(file.path).catch((error) => Promise.reject(unreadable(file.name, error)));
      const bytes = new Uint8Array(end - start);
      await handle.read(bytes, 0, bytes.length, start).finally(() => handle.close());
      return bytes.buffer;
    },
  };
}

function damaged(what: string, cause: unknown, advice: string): Error {
  if (cause instanceof TensorhelmError) return cause;
  const reason = (cause as Error).message.replace(/^parquet /, '');
  return new InputError('INVALID_FILE', `${what} can't be read as Parquet: ${reason}. ${advice}`, { cause });
}

async function readMetadata(file: SourceFile, bytes: AsyncBuffer, start: string): Promise<FileMetaData> {
  if (start !== 'PAR1') {
    const problem = start === 'PARE' ? 'is encrypted. Save it without encryption' : 'is not a Parquet file';
    throw new InputError('INVALID_FILE', `${file.name} ${problem}.`);
  }
  return parquetMetadataAsync(bytes, { geoparquet: false }).catch((error) => {
    throw damaged(file.name, error, 'It may be cut short, or still being written.');
  });
}

/** The columns' sizes in all. It refuses what is too large to decode, before any of it is read. */
function measure(name: string, { row_groups }: FileMetaData, columns: ReadonlySet<string>) {
  const all = { bytes: 0, values: 0 };
  for (const { columns: chunks, num_rows } of row_groups) {
    for (const { meta_data: chunk } of chunks) {
      if (!chunk || !columns.has(chunk.path_in_schema[0] as string)) continue;
      const [bytes, values] = [Number(chunk.total_uncompressed_size), Number(chunk.num_values)];
      all.bytes += bytes;
      all.values += values;
      if (bytes <= maxChunkBytes && (values <= maxListValues || values === Number(num_rows))) continue;
      throw new InputError(
        'LIMIT_EXCEEDED',
        `${name}: a row group has ${bytes} bytes and ${values} values in column ${JSON.stringify(chunk.path_in_schema[0])}, ` +
          `but can have at most 1 GiB, and ${maxListValues} values in lists. Save the file with smaller row groups, ` +
          'or leave the column out with "columns".',
      );
    }
  }
  return all;
}

/** Only the columns that the options ask for are decoded. */
function chosenFields(fields: readonly Field[], { columns, label }: TableOptions): Set<Field | undefined> {
  if (!columns) return new Set(fields);
  const names = fields.map(({ name }) => name);
  const places = [...columns, ...(typeof label === 'string' ? [label] : [])].flatMap((name) =>
    matchNames([name], names),
  );
  return new Set([...places.map((place) => fields[place]), typeof label === 'number' ? fields.at(label) : undefined]);
}

export async function parquetPart(found: FoundFile, partition: Partition, options: TableOptions): Promise<TablePart> {
  const file = await openSource(found, () => false);
  const { head, size } = await readHead(file, 4);
  const bytes = bytesOf(file, size);
  const stored = await readMetadata(file, bytes, head.toString('latin1'));
  const metadata = { ...stored, schema: stored.schema.map(forDecoder) };
  const fields = parquetSchema(stored)
    .children.filter(({ element }) => !pandasIndex.test(element.name))
    .flatMap(fieldsOf);
  for (const [name, value] of partition) {
    if (!fields.some((field) => field.name === name)) fields.push({ name, cellOf: () => value?.trim() });
  }
  const names = nameColumns(
    fields.map(({ name }) => name.trim()),
    file.name,
  );
  const chosen = chosenFields(fields, options);
  const columns = new Set([...chosen].flatMap((field) => field?.column ?? []));
  const sizes = measure(file.name, metadata, columns);
  const rowValues = Math.max(sizes.values / (Number(metadata.num_rows) || 1), 1);
  const [sliceRows, batchRows] = [Math.ceil(sliceValues / rowValues), Math.ceil(batchValues / rowValues)];
  const digest = (await digestOf(file)) + [...partition].join();

  async function* batchesOf(slice: ReadonlyMap<string, ArrayLike<unknown>>, first: number, count: number) {
    const sources = fields.map((field) =>
      chosen.has(field) && field.column !== undefined ? slice.get(field.column) : undefined,
    );
    for (let start = 0; start < count; start += batchRows) {
      await setImmediate();
      const places = Array.from({ length: Math.min(batchRows, count - start) }, (_, at) => start + at);
      const rows = places.map((at) => fields.map((field, index) => field.cellOf(sources[index]?.[at])));
      yield { rows, lines: places.map((at) => first + at + 1) };
    }
  }

  async function* read(): AsyncGenerator<RowBatch> {
    const scan = await parquetScan({ file: bytes, metadata, compressors, utf8: false }).catch((error) => {
      throw damaged(file.name, error, 'It may be damaged.');
    });
    for (const range of scan.ranges) {
      for (let rowStart = range.rowStart; rowStart < range.rowEnd; rowStart += sliceRows) {
        await checkUnchanged(file);
        const rowEnd = Math.min(rowStart + sliceRows, range.rowEnd);
        const slice = new Map<string, ArrayLike<unknown>>();
        for (const column of columns) {
          try {
            const values = await scan.readColumn({ column, rowStart, rowEnd });
            if (values.length !== rowEnd - rowStart) throw new RangeError('it has another length than the table');
            slice.set(column, values);
          } catch (error) {
            const what = `Column ${JSON.stringify(column)} of ${file.name}`;
            throw damaged(what, error, 'If the file is whole, leave the column out with "columns".');
          }
        }
        yield* batchesOf(slice, rowStart, rowEnd - rowStart);
      }
    }
  }

  return {
    name: file.name,
    columns: names,
    textual: true,
    usualDecimal: (text) => (text.includes(',') ? undefined : '.'),
    size: sizes.bytes,
    digest: () => digest,
    place: (row) => `${file.name}, row ${row}`,
    read,
  };
}

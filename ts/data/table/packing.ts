// Rows cross the wire as one matrix for each dtype, so that tf.data's cost for a row does not grow with its columns.

import { cellError } from '../../table/schema.js';
import { arrayClasses, formatShape, type PackedDType, sizeOf, type TypedArray } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import type { Chunk } from '../chunks.js';
import { converter, isAbsent, type Value } from './cells.js';
import type { ColumnType } from './options.js';
import type { Cell, RowBatch, Scalar } from './part.js';
import { isTextList } from './profile.js';
import type { ScannedTable } from './scan.js';
import type { TableElements } from './schema.js';

const maxChunkCharacters = 2 ** 22;

export interface Packing {
  readonly matrices: readonly { readonly dtype: ColumnType; readonly width: number }[];
  /** Where each leaf lies. The leaves of a matrix follow one another. */
  readonly leaves: readonly { readonly matrix: number; readonly offset: number; readonly shape: readonly number[] }[];
}

export function packingOf({ columns }: TableElements): Packing {
  const matrices = [...new Set(columns.map(({ dtype }) => dtype))].map((dtype) => ({ dtype, width: 0 }));
  const leaves = columns.map(({ dtype, shape }) => {
    const matrix = matrices.find((other) => other.dtype === dtype) as (typeof matrices)[number];
    matrix.width += sizeOf(shape);
    return { matrix: matrices.indexOf(matrix), offset: matrix.width - sizeOf(shape), shape };
  });
  return { matrices, leaves };
}

/** The matrices of some rows. Text is stored as numbers, which stand for the entries of a last tensor. */
class ChunkBuilder {
  rowCount = 0;
  characters = 0;
  readonly #packing: Packing;
  readonly #arrays: TypedArray[];
  readonly #codes = new Map<string, number>();
  readonly #texts: Uint8Array[] = [];

  constructor(packing: Packing, capacity: number) {
    this.#packing = packing;
    this.#arrays = packing.matrices.map(({ dtype, width }) => new arrayClasses[storedAs(dtype)](capacity * width));
  }

  set(matrix: number, offset: number, value: Value): void {
    const { width } = this.#packing.matrices[matrix] as { width: number };
    (this.#arrays[matrix] as TypedArray)[this.rowCount * width + offset] =
      typeof value === 'string' ? this.#code(value) : value;
  }

  finish(): Chunk {
    const matrices = this.#packing.matrices.map(({ dtype, width }, index) => {
      const data = (this.#arrays[index] as TypedArray).subarray(0, this.rowCount * width);
      return new Tensor<PackedDType>(storedAs(dtype), [this.rowCount, width], data);
    });
    return [...matrices, new Tensor('string', [this.#texts.length], this.#texts)];
  }

  #code(text: string): number {
    let code = this.#codes.get(text);
    if (code === undefined) {
      code = this.#texts.push(Buffer.from(text)) - 1;
      this.#codes.set(text, code);
      this.characters += text.length;
    }
    return code;
  }
}

const storedAs = (dtype: ColumnType): Exclude<ColumnType, 'string'> => (dtype === 'string' ? 'int32' : dtype);

/** The rows of each part in turn. Those without a label are left out if `skipsUnlabelled`, and are errors if not. */
async function* labelledRows(
  table: ScannedTable,
  { label }: TableElements,
  skipsUnlabelled: boolean,
): AsyncGenerator<RowBatch & { partIndex: number }> {
  for (const [partIndex, { part }] of table.parts.entries()) {
    const index = label?.scanned.occurrences[partIndex]?.index ?? -1;
    const isLabelled = (row: readonly Cell[] | undefined): boolean =>
      !label ||
      (label.fallback ?? label.format?.fallback) !== undefined ||
      !isAbsent(row?.[index], label, table.markers);
    for await (const { rows, lines } of part.read()) {
      const first = rows.findIndex((row) => !isLabelled(row));
      if (first < 0) yield { partIndex, rows, lines };
      else if (skipsUnlabelled) {
        yield { partIndex, rows: rows.filter(isLabelled), lines: lines.filter((_, at) => isLabelled(rows[at])) };
      } else {
        const cell = rows[first]?.[index];
        const problem =
          'the label is missing. Pass { missingLabel: "skip" } to leave such rows out' +
          (cell ? `, or { missing: [] } if ${JSON.stringify(cell)} is a class.` : '.') +
          (label?.isPadded ? ' A row with no tag has [].' : '');
        throw cellError('MISSING_LABEL', part.place(lines[first] as number), label?.scanned.name ?? '', problem);
      }
    }
  }
}

export interface PackOptions {
  readonly skipsUnlabelled: boolean;
  /** The most rows in a chunk. If it covers the table, there is just one chunk. */
  readonly capacity: number;
}

export async function* packRows(
  table: ScannedTable,
  schema: TableElements,
  options: PackOptions,
): AsyncGenerator<Chunk> {
  const packing = packingOf(schema);
  const characterLimit = options.capacity >= table.rowCount ? Number.POSITIVE_INFINITY : maxChunkCharacters;
  let builder = new ChunkBuilder(packing, options.capacity);
  const writersFor = (partIndex: number) =>
    schema.columns.map((column, leaf) => {
      const { matrix, offset, shape } = packing.leaves[leaf] as Packing['leaves'][number];
      const { index, scanned } = column.scanned.occurrences[partIndex] as (typeof column.scanned.occurrences)[number];
      const convert = converter(column, partIndex, table.markers);
      const takesLists = column.format?.kind === 'tags';
      return (row: readonly Cell[], line: number): void => {
        const cell = row[index];
        if (shape.length === 0 && (typeof cell !== 'object' || cell === null || (takesLists && isTextList(cell)))) {
          builder.set(matrix, offset, convert(cell, line));
          return;
        }
        const array = cell as { shape?: number[]; items?: Scalar[] } | undefined;
        const fits = column.isPadded || String(array?.shape) === String(shape);
        if (!fits && !isAbsent(cell, column, table.markers)) {
          const problem = `the value's shape differs from ${formatShape(shape)}, which earlier files have.`;
          throw cellError('RAGGED_ARRAY', scanned.part.place(line), column.scanned.name, problem);
        }
        for (let at = 0, size = sizeOf(shape); at < size; at++) {
          builder.set(matrix, offset + at, convert(array?.items?.[at], line));
        }
      };
    });
  let current = { partIndex: 0, writers: writersFor(0) };
  for await (const { partIndex, rows, lines } of labelledRows(table, schema, options.skipsUnlabelled)) {
    if (partIndex !== current.partIndex) current = { partIndex, writers: writersFor(partIndex) };
    for (const [at, row] of rows.entries()) {
      if (builder.rowCount === options.capacity || builder.characters > characterLimit) {
        yield builder.finish();
        builder = new ChunkBuilder(packing, options.capacity);
      }
      for (const write of current.writers) write(row, lines[at] as number);
      builder.rowCount++;
    }
  }
  if (builder.rowCount > 0) yield builder.finish();
}

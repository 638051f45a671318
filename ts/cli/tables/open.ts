// Opens a table of any format, and turns its cells into values as the datasets do.
import { stat } from 'node:fs/promises';
import type { Check } from '../../common/options.js';
import { csvChecks } from '../../data/csv/options.js';
import { openCsv } from '../../data/csv/recipe.js';
import { excelChecks } from '../../data/excel/options.js';
import { openExcel } from '../../data/excel/recipe.js';
import { openSource, readBytes } from '../../data/files/bytes.js';
import { type FoundFile, locate } from '../../data/files/locate.js';
import { openParquet, parquetChecks } from '../../data/parquet/recipe.js';
import { converter, type Value } from '../../data/table/cells.js';
import { openJsonLines } from '../../data/table/objects.js';
import { tableChecks } from '../../data/table/options.js';
import type { Cell, Scalar, TablePart } from '../../data/table/part.js';
import { type ScannedTable, scanTable } from '../../data/table/scan.js';
import type { Column } from '../../data/table/schema.js';
import { nested } from './csv-output.js';
import { flagOf, type ReadOptions, usageError } from './flags.js';

interface Format {
  readonly name: string;
  readonly start: RegExp;
  readonly checks: Readonly<Record<string, Check>>;
  open(find: () => Promise<FoundFile[]>, options: ReadOptions): Promise<TablePart[]>;
}

const formats: readonly Format[] = [
  { name: 'Parquet', start: /^PAR[1E][^\w ,;\t]/, checks: parquetChecks, open: openParquet },
  { name: 'a workbook', start: /^(?:PK[^ -~\t]|\xd0\xcf)/, checks: excelChecks, open: openExcel },
  {
    name: 'JSON Lines',
    start: /^(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/,
    checks: { ...tableChecks, encoding: csvChecks.encoding },
    open: openJsonLines,
  },
  { name: 'CSV', start: /^/, checks: csvChecks, open: openCsv },
];

/** By content, since names often lie. */
async function formatOf(file: FoundFile): Promise<Format> {
  let start = '';
  for await (const bytes of readBytes(await openSource(file))) {
    start = bytes.toString('latin1', 0, 1024);
    break;
  }
  return formats.find((format) => format.start.test(start)) as Format;
}

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

/** Reads every cell once. `inherited` options hold where the format has them, and `given` ones must all apply. */
export async function openTable(paths: readonly string[], given: ReadOptions, inherited: ReadOptions = {}) {
  const files = await locate(paths, 'the table')();
  const format = await formatOf(files.at(-1) as FoundFile);
  for (const [key, value] of Object.entries(given)) {
    const check = format.checks[key];
    if (!check) throw usageError(`${flagOf(key)} has no meaning for ${files[0]?.name}, which is ${format.name}.`);
    check(value, flagOf(key));
  }
  const kept = Object.entries(inherited).filter(([key]) => key in format.checks);
  const options: ReadOptions = { ...Object.fromEntries(kept), ...given };
  const table = await scanTable(await format.open(async () => files, options), options);
  return { options, table, files: files.map(({ path }) => path) };
}

export interface Row {
  /** Among all the rows of the table, from 0. */
  readonly index: number;
  readonly place: () => string;
  /** As they are in the file, in the order of the table's columns. */
  cells(): Cell[];
  cell(column: Column): Cell;
  value(column: Column): Value | unknown[];
}

export async function* rowsOf(table: ScannedTable): AsyncGenerator<Row[]> {
  let count = 0;
  for (const [partIndex, { part }] of table.parts.entries()) {
    const converters = new Map<Column, ReturnType<typeof converter>>();
    const places = table.columns.map(({ occurrences }) => occurrences[partIndex]?.index ?? -1);
    const cellOf = (row: readonly Cell[], { scanned }: Column): Cell =>
      row[scanned.occurrences[partIndex]?.index ?? -1];
    const read = (column: Column, cell: Cell, line: number): Value | unknown[] => {
      const convert = converters.get(column) ?? converter(column, partIndex, table.markers);
      converters.set(column, convert);
      if (column.shape.length === 0) return convert(cell as Scalar, line);
      const items = (cell as { items?: Scalar[] } | undefined)?.items;
      return nested(column.shape, (at) => convert(items?.[at], line));
    };
    for await (const { rows, lines } of part.read()) {
      yield rows.map((row, at) => ({
        index: count++,
        place: () => part.place(lines[at] as number),
        cells: () => places.map((place) => row[place]),
        cell: (column) => cellOf(row, column),
        value: (column) => read(column, cellOf(row, column), lines[at] as number),
      }));
    }
  }
}

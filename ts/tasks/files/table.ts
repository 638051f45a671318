// Opens a table of any format, and turns its cells into values as the datasets do.
import { stat } from 'node:fs/promises';
import { InputError } from '../../common/errors.js';
import type { Check } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { type CsvOptions, csvChecks } from '../../data/csv/options.js';
import { openCsv } from '../../data/csv/recipe.js';
import { type ExcelOptions, excelChecks } from '../../data/excel/options.js';
import { openExcel } from '../../data/excel/recipe.js';
import { openPacked, readBytes } from '../../data/files/bytes.js';
import { type FoundFile, locate, type Paths } from '../../data/files/locate.js';
import { parquetFilesIn } from '../../data/parquet/folder.js';
import { openParquet, parquetChecks } from '../../data/parquet/recipe.js';
import { converter, type Value } from '../../data/table/cells.js';
import { jsonChecks, openJson } from '../../data/table/json.js';
import type { Cell, Scalar, TablePart } from '../../data/table/part.js';
import { type ScannedTable, scanTable } from '../../data/table/scan.js';
import type { Column } from '../../data/table/schema.js';
import { nested } from '../report/csv.js';

export type AnyTableOptions = CsvOptions & ExcelOptions;

const { label, columns, missingLabel, inMemory, ...checks } = { ...csvChecks, ...excelChecks };
export const readChecks = checks;

interface Format {
  readonly name: string;
  readonly start: RegExp;
  readonly checks: Readonly<Record<string, Check>>;
  open(find: () => Promise<FoundFile[]>, options: AnyTableOptions): Promise<TablePart[]>;
}

/** A comment or a Markdown fence above it is for the JSON reader to name. */
const jsonStart = /^[\xbb-\xff\s]*(?:(?:```|\/\/).*[\r\n]+)*(?:\[\s*)?\{\s*"[^"]*"\s*:/;

const formats: readonly Format[] = [
  { name: 'Parquet', start: /^PAR[1E][^\w ,;\t]/, checks: parquetChecks, open: openParquet },
  { name: 'a workbook', start: /^(?:PK[^ -~\t]|\xd0\xcf)/, checks: excelChecks, open: openExcel },
  { name: 'JSON', start: jsonStart, checks: jsonChecks, open: openJson },
  { name: 'CSV', start: /^/, checks: csvChecks, open: openCsv },
];

/** By content, since names often lie. */
async function formatOf(file: FoundFile): Promise<Format> {
  let start = '';
  for await (const bytes of readBytes(await openPacked(file))) {
    start = bytes.toString('latin1', 0, 1024);
    break;
  }
  // Without its zero bytes, UTF-16 starts as other text does.
  return formats.find((format) => format.start.test(start) || format.start.test(start.replaceAll('\0', ''))) as Format;
}

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

export const namesOf = (paths: Paths, call: string): string[] =>
  [paths].flat().map((path) => localPath(path, `The path of ${call}`));

export function refuseOptions(options: object, used: readonly string[], what: string): void {
  const [idle] = Object.entries(options).find(([key, value]) => value !== undefined && !used.includes(key)) ?? [];
  if (idle) throw new InputError('INVALID_OPTION', `"${idle}" has no meaning for ${what}. Leave it out.`);
}

/** Reads every cell once. `inherited` options hold where the format has them, and `given` ones must all apply. */
export async function openTable(paths: Paths, given: AnyTableOptions, inherited: AnyTableOptions = {}) {
  const files = await locate(paths, 'the table', parquetFilesIn)();
  const format = await formatOf(files.at(-1) as FoundFile);
  refuseOptions(given, Object.keys(format.checks), `${files[0]?.name}, which is ${format.name}`);
  const kept = Object.entries(inherited).filter(([key]) => key in format.checks);
  const options: AnyTableOptions = { ...Object.fromEntries(kept), ...given };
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
      if (!converters.has(column)) converters.set(column, converter(column, partIndex, table.markers));
      const convert = converters.get(column) as ReturnType<typeof converter>;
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

// One sheet of a workbook as a part of a table. It is read whole, since its merged cells are listed after its rows.
import { setImmediate } from 'node:timers/promises';
import { InputError, warn } from '../../common/errors.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { digestOf, openSource } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';
import { findName, matchNames } from '../table/names.js';
import type { TablePart } from '../table/part.js';
import { positionalName } from '../table/scan.js';
import { type Archive, checkSize, withArchive } from './archive.js';
import type { ExcelOptions } from './options.js';
import { readSheet, type Sheet, type SheetContext } from './sheet.js';
import { findTable } from './table.js';
import { maxCellBytes, readFormats, readTexts, readWorkbook, type SheetEntry, type Workbook } from './workbook.js';

const batchRows = 1024;
const headRows = 20;

/** The sheets to try, in order. */
function candidates({ sheets }: Workbook, fileName: string, wanted: ExcelOptions['sheet']): SheetEntry[] {
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  if (wanted === undefined) return shown.length > 0 ? shown : sheets;
  const names = sheets.map(({ name }) => name);
  const found = typeof wanted === 'number' ? sheets.at(wanted) : sheets[findName(wanted, names)];
  if (found) return [found];
  const hint = didYouMean(String(wanted), names);
  const message = `${fileName} has no sheet ${JSON.stringify(wanted)}.${hint} Its sheets are ${quoteAll(names)}.`;
  throw new InputError('SHEET_NOT_FOUND', message);
}

function warnOfErrors({ errors }: Sheet, name: string): void {
  if (errors.count === 0) return;
  const counted = `${errors.count} in all, the first ${errors.first}`;
  warn('FORMULA_VALUES', `${name}: cells with an error are read as missing: ${counted}.`);
}

const cellCount = ({ rows }: Sheet): number => [...rows.values()].reduce((sum, row) => sum + row.length, 0);

/** Whether a later sheet could be the one that is meant: it has like columns, or more cells where no label is named. */
function isRival(other: Sheet, first: Sheet, columns: readonly string[], { label }: ExcelOptions): boolean {
  if (typeof label !== 'string' && cellCount(other) > cellCount(first)) return true;
  const isHeaderless = columns.every((name, at) => name === positionalName(at));
  return [...other.rows.values()].slice(0, headRows).some((row) => {
    const cells = row.filter((cell) => cell !== undefined).map(String);
    if (isHeaderless) return cells.length === columns.length;
    return matchNames(columns, cells).filter((place) => place >= 0).length > columns.length / 2;
  });
}

/** The sheets that have a value, in order. */
async function* filledSheets(archive: Archive, fileName: string, wanted: ExcelOptions['sheet']) {
  const book = await readWorkbook(archive, fileName);
  const entries = candidates(book, fileName, wanted);
  let context: SheetContext | undefined;
  for (const entry of entries) {
    const name = `${fileName}, sheet ${JSON.stringify(entry.name)}`;
    checkSize(name, (archive.sizeOf(entry.path) ?? 0) + (archive.sizeOf(book.textsPath ?? '') ?? 0), maxCellBytes);
    context ??= {
      texts: await readTexts(archive, book),
      readers: await readFormats(archive, book),
      awaitsCalculation: book.awaitsCalculation,
    };
    const sheet = await readSheet(archive, entry.path, context);
    if (sheet.rows.size > 0) yield { sheet, name, sheetName: entry.name };
  }
}

async function readChosen(archive: Archive, fileName: string, options: ExcelOptions) {
  const sheets = filledSheets(archive, fileName, options.sheet);
  const first = (await sheets.next()).value;
  if (!first) {
    const where = options.sheet === undefined ? 'any sheet' : `sheet ${JSON.stringify(options.sheet)}`;
    throw new InputError('EMPTY_DATASET', `${fileName} has no value in ${where}.`);
  }
  const { sheet, name, sheetName } = first;
  const table = await findTable(sheet, options, name);
  for await (const other of sheets) {
    if (!isRival(other.sheet, sheet, table.columns, options)) continue;
    throw new InputError(
      'SHEET_ASSUMED',
      `${fileName} has a table in both ${JSON.stringify(sheetName)} and ${JSON.stringify(other.sheetName)}, and only ` +
        `one sheet is read. Choose it, as in { sheet: ${JSON.stringify(sheetName)} }.`,
    );
  }
  warnOfErrors(sheet, name);
  return { ...table, name, sheetName };
}

export async function excelPart(found: FoundFile, options: ExcelOptions): Promise<TablePart> {
  const file = await openSource(found, () => false);
  const { columns, rows, lines, name, sheetName } = await withArchive(file, (archive) =>
    readChosen(archive, file.name, options),
  );
  const digest = JSON.stringify([await digestOf(file), sheetName, columns, lines[0], lines.length]);
  return {
    name,
    columns,
    textual: true,
    usualDecimal: (text) => (text.includes(',') ? undefined : '.'),
    // About what the same table takes as CSV.
    size: 8 * rows.length * columns.length,
    digest: () => digest,
    place: (line) => `${name}, row ${line}`,
    async *read() {
      for (let start = 0; start < rows.length; start += batchRows) {
        await setImmediate();
        yield { rows: rows.slice(start, start + batchRows), lines: lines.slice(start, start + batchRows) };
      }
    },
  };
}

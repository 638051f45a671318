// One sheet of a workbook as a part of a table. It is read whole, since its merged cells are listed after its rows.
import { setImmediate } from 'node:timers/promises';
import { InputError, warn } from '../../common/errors.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { digestOf, openSource } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';
import { findName } from '../table/names.js';
import type { TablePart } from '../table/part.js';
import { type Archive, withArchive } from './archive.js';
import { numberReader } from './formats.js';
import type { ExcelOptions } from './options.js';
import { readSheet, type Sheet, type SheetContext } from './sheet.js';
import { findTable } from './table.js';
import { readFormats, readTexts, readWorkbook, type SheetEntry, type Workbook } from './workbook.js';

const maxXmlBytes = 2 ** 29;
const batchRows = 1024;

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

function checkSize(archive: Archive, { textsPath = '' }: Workbook, { path }: SheetEntry, name: string): void {
  const size = (archive.sizeOf(path) ?? 0) + (archive.sizeOf(textsPath) ?? 0);
  if (size <= maxXmlBytes) return;
  throw new InputError(
    'LIMIT_EXCEEDED',
    `${name} unpacks to ${Math.ceil(size / 2 ** 20)} MiB, but can have at most ${maxXmlBytes / 2 ** 20} MiB. ` +
      'Save it as CSV or Parquet, which are streamed.',
  );
}

function warnOfFormulas({ errors, formulas }: Sheet, { awaitsCalculation }: Workbook, name: string): void {
  if (errors.count > 0) {
    const counted = `${errors.count} in all, the first ${errors.first}`;
    warn('FORMULA_VALUES', `${name}: cells with an error are read as missing: ${counted}.`);
  }
  if (awaitsCalculation && formulas.count > 0 && formulas.zeros === formulas.count) {
    const advice = 'Open the workbook in a spreadsheet, calculate it and save it.';
    warn('FORMULA_VALUES', `${name}: each formula has the saved value 0, so it seems never calculated. ${advice}`);
  }
}

async function readChosen(archive: Archive, fileName: string, wanted: ExcelOptions['sheet']) {
  const book = await readWorkbook(archive, fileName);
  const entries = candidates(book, fileName, wanted);
  let context: SheetContext | undefined;
  for (const [index, entry] of entries.entries()) {
    const name = `${fileName}, sheet ${JSON.stringify(entry.name)}`;
    checkSize(archive, book, entry, name);
    context ??= {
      texts: await readTexts(archive, book),
      readers: (await readFormats(archive, book)).map((pattern) => numberReader(pattern, book.countsFrom1904)),
    };
    const sheet = await readSheet(archive, entry.path, context);
    if (sheet.rows.size === 0) continue;
    warnOfFormulas(sheet, book, name);
    const others = entries.slice(index + 1).map((other) => other.name);
    if (others.length > 0)
      warn('SHEET_ASSUMED', `Reading ${name}, and not ${quoteAll(others)}. Choose one with "sheet".`);
    return { sheet, name, sheetName: entry.name };
  }
  throw new InputError('EMPTY_DATASET', `${fileName} has no value in ${quoteAll(entries.map(({ name }) => name))}.`);
}

export async function excelPart(found: FoundFile, options: ExcelOptions): Promise<TablePart> {
  const file = await openSource(found, () => false);
  const { sheet, name, sheetName } = await withArchive(file, (archive) =>
    readChosen(archive, file.name, options.sheet),
  );
  const { columns, rows, lines } = await findTable(sheet, options, name);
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

// Finds the table in a sheet: under its titles, beside its margin, and with its merged cells filled in.
import { InputError, warn } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { isRuling, totalsError, withoutFooter } from '../csv/footer.js';
import { findHeader, nameColumns } from '../csv/layout.js';
import type { Records } from '../csv/records.js';
import type { Cell, RowBatch } from '../table/part.js';
import type { ExcelOptions } from './options.js';
import type { Range, Sheet } from './sheet.js';

export interface SheetTable extends RowBatch {
  readonly columns: readonly string[];
}

const sampleRows = 200;

const asText = (cell: Cell): string => (typeof cell === 'object' ? '0' : String(cell ?? ''));
const filledCount = (row: readonly Cell[]): number => row.filter((cell) => cell !== undefined).length;

/** The columns from the first to the last that has a value in these rows. */
function spanOf(rows: readonly (readonly Cell[])[]): [start: number, end: number] {
  const firstOf = (row: readonly Cell[]): number => row.findIndex((cell) => cell !== undefined);
  const start = rows.reduce((least, row) => Math.min(least, firstOf(row)), Number.POSITIVE_INFINITY);
  return [start, rows.reduce((most, row) => Math.max(most, row.length), 0)];
}

const cut = (row: readonly Cell[], [start, end]: readonly [number, number]): Cell[] =>
  Array.from({ length: end - start }, (_, at) => row[start + at]);

/** The first rows as a CSV file would have them. A title is a line of its own, wherever in its row it stands. */
function sampleOf(rows: readonly Cell[][], lines: number[]): Records {
  const head = rows.slice(0, sampleRows);
  const titles = Math.max(
    head.findIndex((row) => filledCount(row) > 1),
    0,
  );
  const span = spanOf(head.slice(titles));
  const isTitle = (row: Cell[], index: number): boolean => index < titles && typeof row.at(-1) === 'string';
  return { rows: head.map((row, index) => (isTitle(row, index) ? row.slice(-1) : cut(row, span)).map(asText)), lines };
}

/** Gives a merged cell's value to the cells that it covers, in the rows that exist and the columns that `takes`. */
function fill({ rows }: Sheet, { top, left, bottom, right }: Range, takes: (column: number) => boolean): void {
  const value = rows.get(top)?.[left];
  if (value === undefined) return;
  const covered =
    bottom - top < rows.size ? Array.from({ length: bottom - top + 1 }, (_, at) => top + at) : rows.keys();
  for (const line of covered) {
    const row = line >= top && line <= bottom ? rows.get(line) : undefined;
    for (let column = left; row && column <= right; column++) if (takes(column)) row[column] = value;
  }
}

/** Names that recur, such as "min" under both "2023" and "2024", take the merged title above them. */
function headerNames({ rows, merges }: Sheet, line: number, span: readonly [number, number]): string[] {
  const names = cut(rows.get(line) ?? [], span).map(asText);
  const above = merges.filter(({ bottom }) => bottom === line - 1);
  return names.map((name, at) => {
    const group = above.find(({ left, right }) => left <= span[0] + at && span[0] + at <= right);
    const recurs = name !== '' && names.indexOf(name) !== names.lastIndexOf(name);
    return group && recurs ? `${asText(rows.get(group.top)?.[group.left])} ${name}`.trim() : name;
  });
}

/** How many rows are left once the footer is taken off. */
async function lengthWithoutFooter(
  { rows, lines }: RowBatch,
  count: number | undefined,
  place: (line: number) => string,
) {
  async function* asRecords(): AsyncGenerator<Records> {
    for (let start = 0; start < rows.length; start += sampleRows) {
      const end = start + sampleRows;
      yield { rows: rows.slice(start, end).map((row) => row.map(asText)), lines: lines.slice(start, end) };
    }
  }
  let length = 0;
  for await (const records of withoutFooter(asRecords(), count, place)) length += records.rows.length;
  return length;
}

export async function findTable(sheet: Sheet, options: ExcelOptions, name: string): Promise<SheetTable> {
  const place = (line: number): string => `${name}, row ${line}`;
  const rowAt = (line: number): Cell[] => sheet.rows.get(line) as Cell[];
  const all = [...sheet.rows.keys()].filter((line) => line > (options.skipLines ?? 0)).sort((a, b) => a - b);
  if (all.length === 0) return { columns: [], rows: [], lines: [] };
  // Only downwards at first: a title that is merged across the table must not look like a row of it.
  for (const merge of sheet.merges) fill(sheet, merge, (column) => column === merge.left);
  const { start, named } = findHeader(sampleOf(all.slice(0, sampleRows).map(rowAt), all), options, name);
  const headerLine = all[start] as number;
  const span = spanOf(all.slice(start).map(rowAt));
  const header = named ? headerNames(sheet, headerLine, span) : cut([], span).map(asText);
  if (options.names && options.names.length !== header.length) {
    const counts = `the table has ${header.length} columns, but "names" has ${options.names.length}`;
    throw new InputError('INVALID_ROW', `${place(headerLine)}: ${counts}: ${quoteAll(options.names)}.`);
  }

  const [first, last] = [span[0], named ? span[0] + header.findLastIndex(Boolean) : span[1] - 1];
  const below = sheet.merges.filter(({ top }) => top >= headerLine + Number(named));
  const banners = below.filter(({ left, right }) => last > first && left <= first && right >= last);
  const takes = (column: number): boolean => column < span[1] && (!named || Boolean(header[column - first]));
  for (const merge of below) fill(sheet, merge, takes);
  const headerRow = named && header.length > 1 ? rowAt(headerLine) : undefined;
  const bannerLines = new Set(banners.map(({ top }) => top));
  const totalLines = new Set<number>();
  for (const { top, left, right } of sheet.totals) {
    // The row may also belong to a longer table beside this one.
    const rest = sheet.rows.get(top)?.fill(undefined, left, right + 1);
    if (!rest?.some((cell, column) => cell !== undefined && takes(column))) totalLines.add(top);
  }
  const isData = (line: number): boolean =>
    !bannerLines.has(line) &&
    !totalLines.has(line) &&
    !headerRow?.every((cell, at) => cell === rowAt(line)[at]) &&
    !isRuling(cut(rowAt(line), [first, Math.max(last + 1, rowAt(line).length)]).map(asText));

  const body = all.slice(start + Number(named));
  // A note or a totals row under the table counts among "footerRows", as it does in a CSV file.
  const candidates = options.footerRows === undefined ? body.filter(isData) : body;
  const length = await lengthWithoutFooter(
    { rows: candidates.map(rowAt), lines: candidates },
    options.footerRows,
    place,
  );
  const lines = candidates.slice(0, length).filter(isData);
  const lastLine = lines.at(-1) ?? 0;
  if (options.footerRows === undefined && sheet.sums.has(lastLine) && !sheet.totals.some(({ top }) => top === lastLine))
    throw totalsError(place(lastLine), cut(rowAt(lastLine), span).map(asText));
  const left = body.slice(0, body.length - (options.footerRows ?? 0)).filter((line) => bannerLines.has(line));
  if (left.length > 0) {
    if (options.badRows !== 'skip') {
      const advice = 'Pass { badRows: "skip" } to leave out such rows, as headings and notes, or unmerge the cell.';
      throw new InputError(
        'INVALID_ROW',
        `${place(left[0] as number)}: one cell is merged across the table. ${advice}`,
      );
    }
    const what = 'rows that are one cell across the table';
    warn('ROWS_SKIPPED', `${name}: left out ${what}: ${left.length} in all, the first in row ${left[0]}.`);
  }
  const rows = lines.map((line) => (first === 0 ? rowAt(line) : rowAt(line).slice(first)));
  return { columns: nameColumns(options.names ?? header, place(headerLine)), rows, lines };
}

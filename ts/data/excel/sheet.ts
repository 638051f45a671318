// Reads the saved values of one sheet.
import type { Cell } from '../table/part.js';
import type { Archive, XmlVisitor } from './archive.js';
import type { NumberReader } from './formats.js';
import { CellText, isTrue, linksOf, maxCellBytes } from './workbook.js';

/** Rows count from 1, as the sheet shows them, and columns from 0. The ends are included. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Sheet {
  /** The rows that have a value, by their numbers. An empty cell is `undefined`. */
  readonly rows: Map<number, Cell[]>;
  readonly merges: Range[];
  /** The totals rows that the sheet's Tables declare. */
  readonly totals: Range[];
  /** The rows with a formula that sums up the column above it. */
  readonly sums: Set<number>;
  /** The values such as #DIV/0!, which are read as empty. */
  readonly errors: { count: number; first: string };
}

export interface SheetContext {
  readonly texts: readonly string[];
  /** By the index of a cell's style. */
  readonly readers: readonly NumberReader[];
  readonly awaitsCalculation: boolean;
}

const maxColumns = 16_384;

const unsaved = {
  problem: 'the formula has no saved value. Open the workbook in a spreadsheet and save it, which calculates it.',
};

const uncalculated = {
  problem:
    'each formula of the column has the saved value 0, so it was never calculated. ' +
    'Open the workbook in a spreadsheet, calculate it and save it.',
};

function addressOf(reference: string): [row: number, column: number] {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) > 64; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  if (column === 0 || column > maxColumns) throw new RangeError(`there is no cell ${reference}`);
  return [Number(reference.slice(at)), column - 1];
}

function rangeOf(reference = ''): Range {
  const [first = '', last = first] = reference.replaceAll('$', '').split(':');
  const [[top, left], [bottom, right]] = [addressOf(first), addressOf(last)];
  return { top, left, bottom, right };
}

async function readTotals(archive: Archive, sheetPath: string): Promise<Range[]> {
  const totals: Range[] = [];
  const open: XmlVisitor['open'] = (name, attribute) => {
    if (name !== 'table' || !Number(attribute('totalsRowCount'))) return;
    const range = rangeOf(attribute('ref'));
    totals.push({ ...range, top: range.bottom });
  };
  for (const { type, path } of await linksOf(archive, sheetPath)) {
    if (type === 'table' && archive.sizeOf(path)) await archive.visit(path, { open });
  }
  return totals;
}

function sumsOwnColumn(formula: string, column: number): boolean {
  const letters = /^(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/.exec(formula)?.[1];
  return letters !== undefined && addressOf(letters)[1] === column;
}

function savedValue(type: string, text: string, style: number, { texts, readers }: SheetContext): Cell {
  if (type === 'b') return isTrue(text);
  if (type !== 'n' && type !== 's') return text;
  const number = Number(text);
  const value = Number.isNaN(number) ? undefined : type === 's' ? texts[number] : (readers[style]?.(number) ?? number);
  if (value === undefined) throw new RangeError(`a cell holds "${text.slice(0, 20)}", which is no value of its type`);
  return value;
}

export async function readSheet(archive: Archive, path: string, context: SheetContext): Promise<Sheet> {
  const sheet: Sheet = {
    rows: new Map(),
    merges: [],
    totals: await readTotals(archive, path),
    sums: new Set(),
    errors: { count: 0, first: '' },
  };
  // Programs that can't calculate save 0 for a formula. Any other value shows that a column's zeros are real.
  const zeros: { row: number; column: number }[] = [];
  const calculatedColumns = new Set<number>();
  const content = new CellText();
  // A row or a cell without an address follows the one before it.
  const cell = { row: 0, column: -1, type: 'n', style: 0, isFormula: false };
  let tag = '';

  const finishCell = (): Cell => {
    const text = content.take();
    if (cell.isFormula) {
      if (text === undefined || (text === '' && cell.type !== 'str')) return unsaved;
      if (text !== '0' || cell.type === 'b') calculatedColumns.add(cell.column);
      else if (context.awaitsCalculation) zeros.push({ row: cell.row, column: cell.column });
    }
    if (!text) return undefined;
    if (cell.type !== 'e') return savedValue(cell.type, text, cell.style, context);
    // #N/A is how a sheet says "no value" on purpose.
    if (text !== '#N/A' && sheet.errors.count++ === 0) sheet.errors.first = `${text} in row ${cell.row}`;
    return undefined;
  };

  const visitor: XmlVisitor = {
    open(name, attribute) {
      tag = name;
      content.open(name);
      if (name === 'c') {
        const reference = attribute('r');
        content.take();
        cell.column = reference ? addressOf(reference)[1] : cell.column + 1;
        cell.type = attribute('t') ?? 'n';
        cell.style = Number(attribute('s') ?? 0);
        cell.isFormula = false;
      } else if (name === 'f') cell.isFormula = true;
      else if (name === 'row') [cell.row, cell.column] = [Number(attribute('r') ?? cell.row + 1), -1];
      else if (name === 'mergeCell') sheet.merges.push(rangeOf(attribute('ref')));
    },
    text(text) {
      if (tag === 'f' && sumsOwnColumn(text, cell.column)) sheet.sums.add(cell.row);
      content.text(text);
    },
    close(name) {
      content.close(name);
      const value = name === 'c' ? finishCell() : undefined;
      if (value === undefined || value === '') return;
      const row = sheet.rows.get(cell.row) ?? [];
      row[cell.column] = value;
      sheet.rows.set(cell.row, row);
    },
  };
  await archive.visit(path, visitor, maxCellBytes);
  for (const { row, column } of zeros) {
    const cells = sheet.rows.get(row);
    if (cells && !calculatedColumns.has(column)) cells[column] = uncalculated;
  }
  return sheet;
}

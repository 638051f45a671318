// Finds the delimiter, the title lines and the header in the start of a file.
import { InputError } from '../../common/errors.js';
import { toNumeral } from '../../common/numbers.js';
import { quoteAll, show } from '../../common/text.js';
import { markersOf } from '../../table/schema.js';
import { findName } from '../table/names.js';
import { positionalName } from '../table/scan.js';
import type { CsvOptions } from './options.js';
import { type Dialect, type Records, splitRecords } from './records.js';

export interface CsvLayout extends Dialect {
  readonly columns: readonly string[];
  /** The header's cells, if there is one. */
  readonly header: readonly string[] | undefined;
  /** The lines above the header, or above the first row. */
  readonly linesAbove: number;
}

// Where two fit equally well the rarer wins, because commas are common inside cells.
const delimiters = ['\t', ';', '|', ','];
const sampleRows = 200;

type Row = readonly string[];

const isNumber = (cell: string): boolean => (toNumeral(cell, '.') ?? toNumeral(cell, ',')) !== undefined;
const filledCount = (row: Row): number => row.filter(Boolean).length;
export const usedWidth = (row: Row): number => row.findLastIndex(Boolean) + 1;

/** The most common number of cells, and the share of rows that have it. */
function commonWidth(rows: readonly Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, share: count / (rows.length || 1) };
}

/** Whether each row below the first has one cell more, and starts with a text of its own. */
function lacksFirstName([first, ...below]: readonly Row[]): boolean {
  const isLonger = first !== undefined && below.every((row) => row.length === first.length + 1);
  const isFilled = below.some((row) => row.at(-1)) && below.every((row) => row[0]);
  return isLonger && isFilled && new Set(below.map((row) => row[0])).size === below.length;
}

function chooseDelimiter(rowsWith: (delimiter: string) => Row[], isQuoted: boolean): string {
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of delimiters) {
    const rows = rowsWith(delimiter);
    const { width, share } = commonWidth(rows);
    // Tabs that only pad the end of each line separate nothing.
    if (width > 1 && share > best.score && rows.some((row) => filledCount(row) > 1)) best = { delimiter, score: share };
  }
  if (best.score > 0) return best.delimiter;
  const spaced = rowsWith(' ');
  if (isQuoted && lacksFirstName(spaced)) return ' ';
  const { width, share } = commonWidth(spaced);
  const cells = spaced.slice(1).flat();
  const isGrouping = rowsWith(',').slice(1).flat().every(isNumber);
  return width > 1 && share === 1 && !isGrouping && cells.filter(isNumber).length >= cells.length / 2 ? ' ' : ',';
}

/** Whether a cell is one of its column's usual values, or is built like nearly all of them, as dates and codes are. */
function isLikeItsColumn({ cell, values }: { cell: string; values: Row }): boolean {
  const repeats = values.filter((value) => value === cell).length;
  if (repeats > 1 || (repeats === 1 && values.length <= 10)) return true;
  const outline = (text: string): string => text.replace(/\d+/g, '0');
  const alike = /\d/.test(cell) ? values.filter((value) => outline(value) === outline(cell)).length : 0;
  return alike > 1 && alike >= 0.8 * values.length;
}

/** Whether a row names the columns of the rows below, is one of them, or could be either. */
function judge(row: Row, below: readonly Row[], options: CsvOptions): 'header' | 'data' | 'either' | 'words' {
  const { anywhere, amongNumbers } = markersOf(options);
  const isValue = (cell = ''): boolean => !anywhere.has(cell) && !amongNumbers.has(cell);
  if (typeof options.label === 'string' && !options.names && findName(options.label, row) >= 0) return 'header';
  if (options.names?.every((name) => findName(name, row) >= 0)) return 'header';
  const columns = row.map((cell, index) => ({
    cell,
    values: below.map((other) => other[index] ?? '').filter(isValue),
  }));
  const isNumeric = (values: Row): boolean => values.filter(isNumber).length > values.length / 2;
  const numbers = row.filter(isNumber);
  // Years and positions make good headers, but fractions and repeated values don't.
  const couldName = numbers.every((cell) => /^\d+$/.test(cell)) && new Set(numbers).size === numbers.length;
  const titles = columns.filter(({ cell, values }) => isValue(cell) && !isNumber(cell) && isNumeric(values)).length;
  if (titles > 0) return couldName || titles > numbers.length ? 'header' : 'either';
  const words = columns.filter(({ cell }) => isValue(cell) && !isNumber(cell));
  const recurring = words.filter(({ cell, values }) => values.includes(cell)).length;
  const mayBeData = (recurring > words.length / 2 || words.some(isLikeItsColumn)) && row.length > 1;
  if (numbers.length === 0) return mayBeData ? 'either' : 'words';
  return couldName && recurring === 0 ? 'either' : 'data';
}

function countTitleRows(rows: readonly Row[], options: CsvOptions): number {
  const { width } = commonWidth(rows);
  const fullest = Math.max(...rows.map(filledCount));
  const start = rows.findIndex((row, index) => {
    const filled = filledCount(row);
    const isNote = row.length < width ? filled < fullest - 1 || filled === 1 : filled <= fullest / 2 && row[0] !== '';
    if (isNote && filled < fullest) return false;
    // A title with commas in it can look like a row. It gives itself away if the real header follows.
    const next = rows[index + 1];
    const isOdd = (row.length !== width || filled < fullest || row[0]?.startsWith('#')) && next?.length === width;
    return !(isOdd && filledCount(next) === fullest && judge(next, rows.slice(index + 2), options) === 'header');
  });
  return Math.max(start, 0);
}

export function nameColumns(header: Row, place: string): string[] {
  const names = header.map((cell, index) => cell || positionalName(index));
  const seen = new Map<string, number>();
  for (const [index, name] of names.entries()) {
    const earlier = seen.get(name);
    if (earlier !== undefined) {
      throw new InputError(
        'DUPLICATE_COLUMN',
        `${place}: columns ${earlier + 1} and ${index + 1} are both called ${JSON.stringify(name)}. ` +
          'Rename one, or name all the columns with { header: true, names: [...] }.',
      );
    }
    seen.set(name, index);
  }
  return names;
}

export function findHeader(
  { rows, lines }: Records,
  options: CsvOptions,
  name: string,
): { start: number; named: boolean } {
  if (options.header === false) return { start: 0, named: false };
  const start = options.skipLines === undefined ? countTitleRows(rows, options) : 0;
  if (options.header) return { start, named: true };
  const verdictOn = (index: number) => judge(rows[index] ?? [], rows.slice(index + 1), options);
  const verdict = verdictOn(start);
  if (verdict === 'header') return { start, named: true };
  const { width } = commonWidth(rows);
  // With no header below them, sparse rows at the top are data, or a header with few names.
  if (start > 0 && rows[0]?.length === width && (verdict !== 'words' || options.names)) {
    if (verdictOn(0) === 'data' || options.names) return { start: 0, named: false };
  } else if (options.names) return { start: 0, named: false };
  else if (verdict === 'words') return { start, named: true };
  else if (verdict === 'data' && start === 0) return { start, named: false };
  throw new InputError(
    'AMBIGUOUS_HEADER',
    `${name}, line ${lines[start]}: ${show(rows[start])} could be a header or a row of data. Pass { header: true } or ` +
      `{ header: false }${start > 0 ? ', with "skipLines" for the lines above the table and "delimiter" if it is wrong' : ''}.`,
  );
}

/**
 * R's write.table gives the column of row names no name. Unquoted commas could look the same, and so could a title
 * above two columns, so there has to be more to show for it.
 */
function hasRowNames(rows: readonly Row[], delimiter: string, isQuoted: boolean, options: CsvOptions): boolean {
  const [first = [], second = []] = rows;
  if (options.rowNames !== undefined || options.header === false)
    return options.rowNames === true && options.header !== false && first[0] !== '';
  if (!lacksFirstName(rows) || first.some(isNumber) || !(isQuoted || delimiter === '\t')) return false;
  const verdict = judge(second, rows.slice(2), options);
  return verdict !== 'header' && (first.length > 1 || (isQuoted && verdict !== 'words'));
}

/** `head` is the start of the file, after the lines that the user skips. */
export function findLayout(head: string, options: CsvOptions, name: string): CsvLayout {
  // Excel's way to name the delimiter.
  const [directive = '', named] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(head) ?? [];
  const firstLine = (options.skipLines ?? 0) + (directive ? 2 : 1);
  const quote = options.quote ?? '"';
  const text = head.slice(directive.length);
  const sample = (delimiter: string): Records => {
    const { rows, lines } = splitRecords(text, { delimiter, quote }, firstLine);
    return { rows: rows.slice(0, sampleRows), lines };
  };
  const isQuoted = text.split('\n', 3).every((line) => line === '' || line.startsWith('"'));
  const delimiter = options.delimiter ?? named ?? chooseDelimiter((candidate) => sample(candidate).rows, isQuoted);
  const records = sample(delimiter);
  if (records.rows.length === 0) return { delimiter, quote, columns: [], header: undefined, linesAbove: firstLine - 1 };
  const rowNames = hasRowNames(records.rows, delimiter, isQuoted, options);
  const { start, named: hasHeader } = rowNames ? { start: 0, named: true } : findHeader(records, options, name);
  const first = [...(rowNames ? [''] : []), ...(records.rows[start] as Row)];
  const line = records.lines[start] as number;
  const { names } = options;
  if (names && (names.length < usedWidth(first) || names.length > first.length)) {
    const message = `${name}, line ${line}: the row has ${first.length} cells, but "names" has ${names.length}: ${quoteAll(names)}.`;
    throw new InputError('INVALID_ROW', message);
  }
  const columns = nameColumns(names ?? (hasHeader ? first : first.map(() => '')), `${name}, line ${line}`);
  return { delimiter, quote, columns, header: hasHeader ? first : undefined, linesAbove: line - 1 };
}

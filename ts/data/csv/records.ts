// Splits text into rows of trimmed cells, and keeps count of the lines.
import Papa from 'papaparse';
import { InputError } from '../../common/errors.js';
import { countLines, maxLineLength } from '../files/text.js';

export interface Dialect {
  readonly delimiter: string;
  readonly quote: string | false;
}

export interface Records {
  readonly rows: string[][];
  /** The line on which each row starts. */
  readonly lines: number[];
}

interface Split extends Records {
  /** A row whose quoted cell is still open, and its line. */
  readonly rest: string;
  readonly restLine: number;
  /** The first cell with text after its closing quote. */
  readonly broken: { readonly line: number; readonly column: number | undefined } | undefined;
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The parser only sees a quote that directly follows a delimiter, but people write `a, "b, c"`. */
function closeUpQuotes(text: string, { delimiter, quote }: Dialect): string {
  if (!quote || delimiter === ' ' || !text.includes(` ${quote}`)) return text;
  const q = literal(quote);
  const quoted = new RegExp(`(^|\\n|${literal(delimiter)}) *(${q}[^${q}]*(?:${q}${q}[^${q}]*)*${q}?)`, 'g');
  return text.replace(quoted, '$1$2');
}

/** `input` is whole lines, starting with `firstLine`. Blank rows are left out. */
export function splitRecords(input: string, dialect: Dialect, firstLine: number): Split {
  const { delimiter, quote } = dialect;
  const text = closeUpQuotes(input, dialect);
  const hasQuotes = quote !== false && text.includes(quote);
  const parser = new Papa.Parser({ delimiter, newline: '\n', quoteChar: quote || '"', fastMode: !hasQuotes });
  const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
  const rows: string[][] = [];
  const lines: number[] = [];
  let line = firstLine;
  for (const row of data) {
    const start = line++;
    let isBlank = true;
    for (let index = 0; index < row.length; index++) {
      if (hasQuotes) line += countLines(row[index] as string);
      row[index] = (row[index] as string).trim();
      isBlank &&= row[index] === '';
    }
    if (isBlank) continue;
    // Spaces are used to line columns up, so a run of them is one delimiter.
    rows.push(delimiter === ' ' ? row.filter(Boolean) : row);
    lines.push(start);
  }
  const at = errors[0]?.index;
  const before = text.slice(0, at ?? 0);
  const broken =
    at === undefined ? undefined : { line: firstLine + countLines(before), column: openColumn(before, dialect) };
  return { rows, lines, rest: text.slice(meta.cursor), restLine: line, broken };
}

/** The number, from 1, of the cell in which `text` ends. */
function openColumn(text: string, { delimiter, quote }: Dialect): number | undefined {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', quoteChar: quote || '"' }).data.at(-1)?.length;
}

export async function* readRecords(
  pieces: AsyncIterable<string>,
  dialect: Dialect,
  name: string,
  firstLine: number,
): AsyncGenerator<Records> {
  let pending = '';
  let line = firstLine;
  const badQuote = (at: number, column: number | undefined, problem: string): InputError =>
    new InputError(
      'INVALID_FILE',
      `${name}, line ${at}, column ${column}: ${problem}. A quote inside a quoted cell has to be doubled. ` +
        'If quotes are ordinary text in this file, pass { quote: false }.',
    );
  const unclosed = (): InputError => badQuote(line, openColumn(pending, dialect), 'a quote is opened and never closed');
  const take = (): Records => {
    const { rows, lines, rest, restLine, broken } = splitRecords(pending, dialect, line);
    if (broken) throw badQuote(broken.line, broken.column, 'a quoted cell is not closed before other text follows');
    [pending, line] = [rest, restLine];
    return { rows, lines };
  };
  // An open cell is parsed again only when it has doubled, which keeps the time linear.
  let retryAt = 0;
  for await (const piece of pieces) {
    pending += piece;
    if (pending.length < retryAt) continue;
    yield take();
    retryAt = 2 * pending.length;
    if (pending.length > maxLineLength) throw unclosed();
  }
  yield take();
  if (pending !== '') throw unclosed();
}

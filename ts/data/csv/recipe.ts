import { InputError, warn } from '../../common/errors.js';
import type { Decimal } from '../../common/numbers.js';
import { checkOptions } from '../../common/options.js';
import { show } from '../../common/text.js';
import { locate, type Paths } from '../files/locate.js';
import { countLines, openText, readText, type TextFile } from '../files/text.js';
import type { Recipe } from '../plan.js';
import type { TablePart } from '../table/part.js';
import { tableRecipe } from '../table/recipe.js';
import { isRuling, withoutFooter } from './footer.js';
import { type CsvLayout, findLayout, usedWidth } from './layout.js';
import { type CsvOptions, csvChecks } from './options.js';
import { readRecords } from './records.js';

const headLines = 200;
const headLength = 2 ** 20;

async function* textAfter(file: TextFile, lineCount: number): AsyncGenerator<string> {
  let left = lineCount;
  for await (const text of readText(file)) {
    let start = 0;
    for (; left > 0 && start < text.length; left--) start = text.indexOf('\n', start) + 1;
    if (start < text.length) yield text.slice(start);
  }
}

async function readStart(file: TextFile, skipLines: number): Promise<string> {
  let head = '';
  for await (const text of textAfter(file, skipLines)) {
    head += text;
    if (countLines(head.trimStart()) >= headLines || head.length >= headLength) break;
  }
  return head;
}

/** Semicolons come from countries with decimal commas, but not only from them. Commas come from the others. */
function usualDecimal(delimiter: string, text: string): Decimal | undefined {
  return delimiter === ',' || (delimiter !== ';' && !text.includes(',')) ? '.' : undefined;
}

function csvPart(file: TextFile, layout: CsvLayout, options: CsvOptions): TablePart {
  const { columns, header, delimiter } = layout;
  const place = (line: number): string => `${file.name}, line ${line}`;
  const leastWidth = header && !options.names ? usedWidth(header) : columns.length;
  const fits = (row: string[]): boolean =>
    row.length >= leastWidth && (row.length <= columns.length || usedWidth(row) <= columns.length);
  const misfit = (row: string[], line: number): InputError => {
    const detail =
      row.length < leastWidth
        ? `It ends before column ${JSON.stringify(columns[row.length])}.`
        : `${show(row[usedWidth(row) - 1])} has no column; a cell with ${show(delimiter)} in it needs quotes.`;
    const mayBeNamed = header && row.length === columns.length + 1 && line <= layout.linesAbove + 2;
    const question = mayBeNamed ? 'If each row starts with its name, as R writes them, pass { rowNames: true }. ' : '';
    return new InputError(
      'INVALID_ROW',
      `${place(line)}: the row has ${row.length} cells, but the table has ${columns.length} columns. ${detail} ${question}` +
        'Mend it, or pass { badRows: "skip" } to leave such rows out. "delimiter", "skipLines" and "footerRows" say where the table is.',
    );
  };
  // Files that were joined end to end have their header more than once.
  const isHeader = (row: string[]): boolean =>
    columns.length > 1 && header !== undefined && header.every((cell, index) => cell === row[index]);
  let hasWarned = false;
  return {
    name: file.name,
    columns,
    textual: true,
    usualDecimal: (text) => usualDecimal(delimiter, text),
    size: file.size,
    digest: () => JSON.stringify([file.digest, layout, options.footerRows]),
    place,
    async *read() {
      let awaitsHeader = header !== undefined;
      const left = { count: 0, first: 0 };
      const { linesAbove } = layout;
      const all = readRecords(textAfter(file, linesAbove), layout, file.name, linesAbove + 1);
      for await (const records of withoutFooter(all, options.footerRows, place)) {
        const rows: string[][] = [];
        const lines: number[] = [];
        for (const [at, row] of records.rows.entries()) {
          const line = records.lines[at] as number;
          if (awaitsHeader) awaitsHeader = false;
          else if (isHeader(row) || isRuling(row)) continue;
          else if (fits(row)) {
            rows.push(row);
            lines.push(line);
          } else if (options.badRows !== 'skip') throw misfit(row, line);
          else if (left.count++ === 0) left.first = line;
        }
        yield { rows, lines };
      }
      if (left.count > 0 && !hasWarned) {
        const what = 'rows with the wrong number of cells';
        warn('ROWS_SKIPPED', `${file.name}: left out ${what}: ${left.count} in all, the first on line ${left.first}.`);
      }
      hasWarned = true;
    },
  };
}

export async function openCsv(find: ReturnType<typeof locate>, options: CsvOptions): Promise<TablePart[]> {
  const parts: TablePart[] = [];
  for (const found of await find()) {
    const file = await openText(found, options.encoding);
    const head = await readStart(file, options.skipLines ?? 0);
    if (/^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(head) && options.delimiter === undefined) {
      throw new InputError('INVALID_FILE', `${file.name} holds JSON. Read it with Dataset.fromJson.`);
    }
    parts.push(csvPart(file, findLayout(head, options, file.name), options));
  }
  return parts;
}

export function csvRecipe(paths: Paths, given: CsvOptions = {}): Recipe {
  checkOptions(given, 'Dataset.fromCsv', csvChecks);
  const options = structuredClone(given);
  const find = locate(paths, 'Dataset.fromCsv');
  return tableRecipe(() => openCsv(find, options), options);
}

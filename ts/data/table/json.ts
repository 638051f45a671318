// Tables in JSON: an array of objects, or an object on each line.
import { InputError } from '../../common/errors.js';
import { checkOptions, isPlainObject } from '../../common/options.js';
import { locate, type Paths } from '../files/locate.js';
import { countLines, isEncoding, openText, readLines, readText, type TextFile } from '../files/text.js';
import type { Recipe } from '../plan.js';
import { heldPart, type JsonLinesOptions, Keys } from './objects.js';
import { tableChecks } from './options.js';
import type { Cell, TablePart } from './part.js';
import { tableRecipe } from './recipe.js';

export const jsonChecks = { ...tableChecks, encoding: isEncoding };

const maxDocumentBytes = 2 ** 28;

const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.eE+-]*/g;
const mark = '\0number';

/** Like `JSON.parse`, but long whole numbers keep their digits, and Python's NaN and Infinity are understood. */
function parseJson(text: string): unknown {
  if (!/[:,[]\s*-?(?:\d{16}|NaN|Infinity)/.test(text)) return JSON.parse(text);
  const marked = text.replace(tokens, (token) =>
    /^-?(?:\d{16,}|NaN|Infinity)$/.test(token) ? JSON.stringify({ [mark]: token }) : token,
  );
  return JSON.parse(marked, (_, value) => {
    const token: unknown = value?.[mark];
    return typeof token !== 'string' ? value : /\d/.test(token) ? BigInt(token) : Number(token);
  });
}

function jsonLinesPart(file: TextFile): TablePart {
  const keys = new Keys();
  const place = (line: number): string => `${file.name}, line ${line}`;
  const parse = (text: string, line: number): Record<string, unknown> => {
    let problem = 'it is not an object';
    try {
      const value = parseJson(text);
      if (isPlainObject(value)) return value;
    } catch (error) {
      problem = (error as Error).message;
    }
    const advice = /^(?:\[|\{$)/.test(text) ? ' Read a JSON array with Dataset.fromJson.' : '';
    throw new InputError('INVALID_FILE', `${place(line)}: each line must be one JSON object, but ${problem}.${advice}`);
  };
  return {
    name: file.name,
    columns: keys.names,
    textual: false,
    usualDecimal: () => '.',
    size: file.size,
    digest: () => file.digest,
    place,
    async *read() {
      let line = 0;
      for await (const texts of readLines(file)) {
        const rows: Cell[][] = [];
        const lines: number[] = [];
        for (const text of texts.map((padded) => padded.trim())) {
          line++;
          if (text === '') continue;
          rows.push(keys.toRow(parse(text, line)));
          lines.push(line);
        }
        yield { rows, lines };
      }
    },
  };
}

/** Whether the first line is a whole object, and another follows. */
async function isJsonLines(file: TextFile): Promise<boolean> {
  let start = '';
  for await (const text of readText(file, maxDocumentBytes)) {
    start = (start + text).trimStart();
    if (/\n\s*\S/.test(start)) break;
  }
  return /^\{[^\n]*\}\s*\n\s*\{/.test(start);
}

async function parseDocument(file: TextFile): Promise<unknown> {
  if (file.size > maxDocumentBytes) {
    const message = `${file.name} is read whole, and can have at most 256 MiB. Save it as JSON Lines, which are streamed.`;
    throw new InputError('LIMIT_EXCEEDED', message);
  }
  let text = '';
  for await (const piece of readText(file, maxDocumentBytes)) text += piece;
  try {
    return text.trim() === '' ? [] : parseJson(text);
  } catch (cause) {
    const problem = (cause as Error).message.replace(/\s+/g, ' ');
    const position = /position (\d+)/.exec(problem)?.[1];
    const line = position ? `, line ${1 + countLines(text.slice(0, Number(position)))}` : '';
    throw new InputError('INVALID_FILE', `${file.name}${line} can't be read as JSON: ${problem}.`, { cause });
  }
}

async function jsonPart(file: TextFile): Promise<TablePart> {
  if (await isJsonLines(file)) return jsonLinesPart(file);
  const content = await parseDocument(file);
  // A service wraps its rows, as in { "count": 2, "data": [...] }.
  const isRows = (value: unknown): value is unknown[] => Array.isArray(value) && isPlainObject(value[0]);
  const [rows, other] = Array.isArray(content) ? [content] : Object.values(Object(content)).filter(isRows);
  const isOneRow =
    !rows && isPlainObject(content) && !Object.values(content).every((value) => typeof value === 'object');
  if (other || !(rows || isOneRow)) {
    const advice = 'Save it as one, which pandas does with orient="records", or pass the rows to Dataset.fromRows.';
    throw new InputError('INVALID_FILE', `${file.name} must hold one array of objects. ${advice}`);
  }
  const place = (index: number): string => `${file.name}, item ${index + 1}`;
  return { ...heldPart(rows ?? [content], file.name, place), size: file.size };
}

/** It takes JSON Lines as well, which are often named .json too. */
export async function openJson(
  find: ReturnType<typeof locate>,
  options: JsonLinesOptions,
  toPart: (file: TextFile) => TablePart | Promise<TablePart> = jsonPart,
): Promise<TablePart[]> {
  const parts: TablePart[] = [];
  for (const file of await find()) parts.push(await toPart(await openText(file, options.encoding)));
  return parts;
}

export function jsonRecipe(call: 'fromJson' | 'fromJsonLines', paths: Paths, given: JsonLinesOptions = {}): Recipe {
  checkOptions(given, `Dataset.${call}`, jsonChecks);
  const options = structuredClone(given);
  const find = locate(paths, `Dataset.${call}`);
  return tableRecipe(() => openJson(find, options, call === 'fromJson' ? jsonPart : jsonLinesPart), options);
}

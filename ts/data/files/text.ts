import { createHash } from 'node:crypto';
import { InputError } from '../../common/errors.js';
import type { InputErrorCode } from '../../common/generated/codes.js';
import { openSource, readBytes, type SourceFile } from './bytes.js';
import { EncodingSurvey, markedEncoding } from './encoding.js';
import type { FoundFile } from './locate.js';

export const maxLineLength = 2 ** 26;

export interface TextFile extends SourceFile {
  readonly encoding: string;
  /** A hash of the content. */
  readonly digest: string;
  /** In bytes, decompressed. */
  readonly size: number;
}

/** Reads the whole file once, since a byte that tells the encoding may come anywhere. */
export async function openText(found: FoundFile, declared: string | undefined): Promise<TextFile> {
  const file = await openSource(found);
  const hash = createHash('sha256');
  const survey = new EncodingSurvey(file.name);
  let encoding = declared && new TextDecoder(declared).encoding;
  let size = 0;
  for await (const piece of readBytes(file)) {
    if (size === 0) encoding = markedEncoding(piece, file.name) ?? encoding;
    if ((encoding ?? 'utf-8') === 'utf-8') survey.add(piece);
    hash.update(piece);
    size += piece.length;
  }
  if (encoding === undefined || encoding === 'utf-8') encoding = survey.conclude(encoding === 'utf-8');
  return { ...file, encoding, digest: hash.update(encoding).digest('hex'), size };
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text in pieces of whole lines. Every line ends in "\n", whatever it ended in before. */
export async function* readText(file: TextFile): AsyncGenerator<string> {
  const decoder = new TextDecoder(file.encoding, { fatal: true });
  let line = 1;
  const broken = (code: InputErrorCode, problem: string, before = ''): InputError =>
    new InputError(code, `${file.name}, line ${line + countLines(before)}: ${problem}`);
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw broken('INVALID_ENCODING', `the text from here on is not valid ${file.encoding}. Check "encoding".`);
    }
  };
  let rest = '';
  let afterReturn = false;
  for await (const bytes of readBytes(file)) {
    const decoded = decode(bytes);
    const text = (afterReturn ? decoded.replace(/^\n/, '') : decoded).replace(/\r\n?/g, '\n');
    afterReturn = decoded.endsWith('\r');
    const zero = text.indexOf('\0');
    if (zero >= 0)
      throw broken('INVALID_FILE', 'there is a zero byte, so this is not a text file.', text.slice(0, zero));
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) {
      yield rest + text.slice(0, end);
      line += countLines(text);
      rest = '';
    }
    rest += text.slice(end);
    if (rest.length > maxLineLength) throw broken('LIMIT_EXCEEDED', 'a line can be at most 64 MiB long.');
  }
  // DOS programs end a file with Ctrl-Z.
  rest = (rest + decode()).replace('\x1a', '');
  if (rest !== '') yield `${rest}\n`;
}

/** The lines, some at a time. */
export async function* readLines(file: TextFile): AsyncGenerator<string[]> {
  for await (const text of readText(file)) yield text.slice(0, -1).split('\n');
}

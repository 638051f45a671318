import { isAscii } from 'node:buffer';
import { createHash } from 'node:crypto';
import { analyse } from 'chardet';
import { InputError } from '../../common/errors.js';
import type { InputErrorCode } from '../../common/generated/codes.js';
import { rule } from '../../common/options.js';
import { openSource, readBytes, type SourceFile } from './bytes.js';
import type { FoundFile } from './locate.js';

export const maxLineLength = 2 ** 26;
const sampleBytes = 4096;

export interface TextFile extends SourceFile {
  readonly encoding: string;
  /** Whether the file is read as Windows-1252 only because it is not Unicode. */
  readonly isAssumedWestern: boolean;
  /** A hash of the content. */
  readonly digest: string;
  /** In bytes, decompressed. */
  readonly size: number;
}

export const isEncoding = rule('the name of an encoding, such as "utf-8" or "windows-1250"', (name) => {
  try {
    return typeof name === 'string' && Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
});

const otherFormats: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a zip archive or an Excel workbook. Unpack it, or read it with Dataset.fromExcel'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['PAR1\x15', 'a Parquet file. Read it with Dataset.fromParquet'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];
const byteOrderMark = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;

// Any bytes decode as Windows-1252, and on a table's few words a detector mistakes one code page for another.
// So what no Western text has is refused.
const notWestern = [
  // Other scripts, and bytes that the code page lacks.
  /[\xa1-\xff]{4}|(?:[\x82\x83][\x40-\xf1]){2}|[\x81\x8d\x8f\x90\x9d]/,
  // Signs inside a word, as Polish letters become.
  /[a-z][\x80-\x84\x86-\x8c\x8e\xa1-\xac\xb3\xb9][a-z]/,
  // Central European letters where no Western language has them: Gdañsk, Budìjovice, Gyõr, Dvoøák, Timiºoara, £ódŸ.
  /[a-z]ñ(?![aeiouáéíóú])|[a-z]ì[a-z]|[a-z]õ(?!e)|ø[áí]|[a-z]º[a-z]|£(?:ó|[a-z]{3})|[a-z]\x9f/,
  // Turkish letters become Icelandic ones, but without Icelandic's vowels.
  /[ðýþÐÝÞ](?<=^[^áéíóúæðýþÐÝÞ]*.)(?![^áéíóúæ]*[áéíóúæ])/,
  // Parts in UTF-8.
  /[A-Za-z]\xc3[\xa0-\xbf]|\xe2\x80[\x90-\xa6]|\xef\xbb\xbf/,
];

/** The Unicode encoding that the bytes are in, if any. One stray zero byte gives UTF-16 a low confidence. */
const unicodeOf = (sample: Buffer): string | undefined =>
  analyse(sample).find(({ name, confidence }) => name === 'UTF-8' || (/^UTF-16/.test(name) && confidence > 30))?.name;

/** Reads the whole file once, since the first byte that is not ASCII may come anywhere. */
export async function openText(found: FoundFile, declared: string | undefined): Promise<TextFile> {
  const file = await openSource(found);
  const hash = createHash('sha256');
  let head: Buffer = Buffer.alloc(0);
  let sample: Buffer | undefined;
  let size = 0;
  for await (const piece of readBytes(file)) {
    if (size === 0) head = piece.subarray(0, 64);
    if (sample && sample.length < sampleBytes) sample = Buffer.concat([sample, piece]);
    // An even offset keeps the pairs of UTF-16 whole.
    else if (!sample && !isAscii(piece)) sample = piece.subarray(piece.findIndex((byte) => byte > 0x7f) & ~63);
    hash.update(piece);
    size += piece.length;
  }
  const start = head.toString('latin1');
  const other = otherFormats.find(([mark]) => start.startsWith(mark));
  if (other) throw new InputError('INVALID_FILE', `${file.name} is ${other[1]}.`);
  // Without the line break, a last "é" would pass for the start of a UTF-8 character.
  const detected = unicodeOf(Buffer.concat([sample ?? head, Buffer.from('\n')]).subarray(0, sampleBytes));
  const known = byteOrderMark.test(start) ? detected : (declared ?? detected);
  const { encoding } = new TextDecoder(known ?? 'windows-1252');
  return { ...file, encoding, isAssumedWestern: !known, digest: hash.update(encoding).digest('hex'), size };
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
    for (const pattern of file.isAssumedWestern ? notWestern : []) {
      const at = bytes.toString('latin1').search(pattern);
      const advice = 'Name its encoding, as in { encoding: "windows-1250" }, or save it as UTF-8.';
      const problem = `the file is not UTF-8, and this line does not look like Windows-1252. ${advice}`;
      if (at >= 0) throw broken('INVALID_ENCODING', problem, bytes.toString('latin1', 0, at));
    }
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

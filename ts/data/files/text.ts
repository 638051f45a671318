import { isAscii } from 'node:buffer';
import { createHash } from 'node:crypto';
import { InputError } from '../../common/errors.js';
import type { InputErrorCode } from '../../common/generated/codes.js';
import { rule } from '../../common/options.js';
import { throwIfCallAborted } from '../abort.js';
import { openPacked, readBytes, type SourceFile } from './bytes.js';
import type { FoundFile } from './locate.js';

export const maxLineLength = 2 ** 26;
const sampleBytes = 2 ** 14;

export interface TextFile extends SourceFile {
  readonly encoding: string;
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
  ['PK\x03\x04', 'an Excel workbook. Read it with Dataset.fromExcel'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['PAR1\x15', 'a Parquet file. Read it with Dataset.fromParquet'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];
const byteOrderMarks = { '\xef\xbb\xbf': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' };

/** The encodings that are read unasked, by the detector's names and `TextDecoder`'s. */
const readable: Readonly<Record<string, string>> = {
  'utf-8': 'utf-8',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  cp1252: 'windows-1252',
};
// The detector confuses these with each other, so they are refused. Windows-1250 is left out because it wins on French.
const refused = ['cp1251', 'cp1253', 'cp1254', 'shift_jis', 'gb18030'];

/** The detector gets the first line and these. Plain ASCII would drown a table's few other words, and digits UTF-16's. */
const isTelling = (line: string): boolean => /[\x80-\xff]/.test(line) && !line.includes('\0');

async function detectEncoding({ name }: FoundFile, sample: string): Promise<string> {
  if (!/[\0\x80-\xff]/.test(sample)) return 'utf-8';
  const { chardet } = await import('jschardet');
  // The blank lines keep "BMW" from passing for the start of a bitmap, and a last "é" for the start of UTF-8.
  const bytes = Buffer.from(`\n\n${sample}\n\n`, 'latin1');
  const includeEncodings = [...Object.keys(readable), ...refused];
  const { encoding } = chardet.detect(bytes, { includeEncodings, compatNames: false });
  // Bytes that are no text have no encoding, and reading them says where.
  const known = readable[encoding ?? 'utf-8'];
  // A stray zero byte is enough for the detector, but UTF-16 has them an even distance apart.
  if (known?.startsWith('utf-16') && !/\0[^\0](?:[^\0]{2})*\0/.test(sample)) return 'utf-8';
  if (known) return known;
  throw new InputError(
    'INVALID_ENCODING',
    `${name} is not Unicode, and does not look like Windows-1252. Save it as UTF-8, or name its encoding, as in ` +
      '{ encoding: "windows-1254" } for Turkish or "windows-1252" for Western text.',
  );
}

/** Reads the whole file once, since the first byte that is not ASCII may come anywhere. */
export async function openText(found: FoundFile, declared: string | undefined): Promise<TextFile> {
  const file = await openPacked(found);
  const hash = createHash('sha256');
  let start = '';
  let sample = '';
  let size = 0;
  for await (const piece of readBytes(file)) {
    throwIfCallAborted();
    if (size === 0) start = piece.toString('latin1', 0, 8);
    if (size === 0 || (sample.length < sampleBytes && !isAscii(piece))) {
      const lines = piece.toString('latin1').split(/(?<=\n)/);
      sample += lines.filter((line, at) => size + at === 0 || isTelling(line)).join('');
    }
    hash.update(piece);
    size += piece.length;
  }
  const other = otherFormats.find(([mark]) => start.startsWith(mark));
  if (other)
    throw new InputError(
      'INVALID_FILE',
      `${file.name} ${file.entry ? 'has to be unpacked: its file is' : 'is'} ${other[1]}.`,
    );
  const marked = Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))?.[1];
  const { encoding } = new TextDecoder(marked ?? declared ?? (await detectEncoding(file, sample)));
  return { ...file, encoding, digest: hash.update(encoding).digest('hex'), size };
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text in pieces of whole lines. Every line ends in "\n", whatever it ended in before. */
export async function* readText(file: TextFile, maxLength = maxLineLength): AsyncGenerator<string> {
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
      throw broken(
        'INVALID_FILE',
        'there is a zero byte, so this is no text, or needs an "encoding".',
        text.slice(0, zero),
      );
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) {
      yield rest + text.slice(0, end);
      line += countLines(text);
      rest = '';
    }
    rest += text.slice(end);
    if (rest.length > maxLength) throw broken('LIMIT_EXCEEDED', 'a line can be at most 64 MiB long.');
  }
  // DOS programs end a file with Ctrl-Z.
  rest = (rest + decode()).replace('\x1a', '');
  if (rest !== '') yield `${rest}\n`;
}

/** The lines, some at a time. */
export async function* readLines(file: TextFile): AsyncGenerator<string[]> {
  for await (const text of readText(file)) yield text.slice(0, -1).split('\n');
}

// Tells how a file's text is encoded.
import { isAscii, isUtf8 } from 'node:buffer';
import { InputError, warn } from '../../common/errors.js';
import { rule } from '../../common/options.js';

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

/** The encoding that a file's first bytes give away, if they do. */
export function markedEncoding(head: Buffer, name: string): string | undefined {
  const start = head.toString('latin1', 0, 8);
  const other = otherFormats.find(([mark]) => start.startsWith(mark));
  if (other) throw new InputError('INVALID_FILE', `${name} is ${other[1]}.`);
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero half of each digit, delimiter and Latin letter.
  const sample = head.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

// In Western text, accented letters stand among plain ones, and some bytes never occur or never occur inside a word.
const notWestern =
  /[\xa1-\xff]{4}|(?:[\x82\x83][\x40-\xf1]){2}|[\x81\x8d\x8f\x90\x9d]|[a-z][\x80-\x84\x86-\x8c\x8e\xa1-\xac\xb3\xb9][a-z]/;

const accentInUtf8 = /[A-Za-z]\xc3[\xa0-\xbf][a-z]/;

/** Looks at all the bytes of a file that may be UTF-8 or Windows-1252. */
export class EncodingSurvey {
  readonly #name: string;
  #line = 1;
  #rest: Buffer = Buffer.alloc(0);
  #hasUtf8 = false;
  #firstNotUtf8: number | undefined;
  #firstNotWestern: number | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  add(piece: Buffer): void {
    const bytes = this.#rest.length > 0 ? Buffer.concat([this.#rest, piece]) : piece;
    // The last character may go on in the next piece.
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 4 && (bytes[end - 1] as number) >= 0x80) {
      if ((bytes[--end] as number) >= 0xc0) break;
    }
    this.#look(bytes.subarray(0, end));
    this.#rest = bytes.subarray(end);
  }

  /** `marked` is whether the file says that it is UTF-8, or the caller does. */
  conclude(marked: boolean): string {
    this.#look(this.#rest);
    if (this.#firstNotUtf8 === undefined) return 'utf-8';
    const advice = 'Name its encoding, as in { encoding: "windows-1250" }, or save it as UTF-8.';
    if (marked || this.#hasUtf8) {
      throw new InputError(
        'INVALID_ENCODING',
        `${this.#name}, line ${this.#firstNotUtf8}: this line is not UTF-8, though the file seems to be. ${advice}`,
      );
    }
    if (this.#firstNotWestern !== undefined) {
      throw new InputError(
        'INVALID_ENCODING',
        `${this.#name}, line ${this.#firstNotWestern}: the text is neither UTF-8 nor Windows-1252. ${advice}`,
      );
    }
    warn('ENCODING_GUESSED', `${this.#name} is not UTF-8, and is read as Windows-1252. "encoding" says otherwise.`);
    return 'windows-1252';
  }

  #look(bytes: Buffer): void {
    if (isUtf8(bytes)) {
      this.#hasUtf8 ||= !isAscii(bytes);
      for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) this.#line++;
      return;
    }
    for (const text of bytes.toString('latin1').split('\n')) {
      const line = Buffer.from(text, 'latin1');
      if (isUtf8(line)) this.#hasUtf8 ||= !isAscii(line);
      else this.#firstNotUtf8 ??= this.#line;
      this.#hasUtf8 ||= accentInUtf8.test(text);
      if (notWestern.test(text)) this.#firstNotWestern ??= this.#line;
      this.#line++;
    }
    this.#line--;
  }
}

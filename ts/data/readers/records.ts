// The framing of TFRecord files: a length, its checksum, the data, and the data's checksum.
import { InputError } from '../../common/errors.js';
import { isGzip, openSource, readBytes, type SourceFile } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';

const headerBytes = 12;
const footerBytes = 4;
const maxRecordBytes = 2 ** 30;

// Node has CRC-32 but not the Castagnoli variant. Table n advances a byte by n more, so that a step takes four bytes.
const tables = new Int32Array(1024);
for (let index = 0; index < tables.length; index++) {
  let value = index < 256 ? index : (tables[index - 256] as number);
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0x82f63b78 : 0);
  tables[index] = value;
}
const entry = (table: number, byte: number): number => tables[256 * table + (byte & 255)] as number;

function maskedCrc(bytes: Buffer, start: number, end: number): number {
  let crc = -1;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc ^= bytes.readInt32LE(at);
    crc = entry(3, crc) ^ entry(2, crc >>> 8) ^ entry(1, crc >>> 16) ^ entry(0, crc >>> 24);
  }
  for (; at < end; at++) crc = entry(0, crc ^ (bytes[at] as number)) ^ (crc >>> 8);
  return (((~crc >>> 15) | (~crc << 17)) + 0xa282ead8) >>> 0;
}

const isIntact = (bytes: Buffer, start: number, end: number): boolean =>
  end + 4 <= bytes.length && maskedCrc(bytes, start, end) === bytes.readUInt32LE(end);

export function openRecords(file: FoundFile): Promise<SourceFile> {
  const isZlib = (head: Buffer): boolean =>
    head.length > 1 && (head[0] as number) % 16 === 8 && head.readUInt16BE() % 31 === 0;
  // The length of a first record can look like either mark, so its checksum decides.
  return openSource(file, (head) => !isIntact(head, 0, 8) && (isGzip(head) || isZlib(head)));
}

/** The records, some at a time. */
export async function* readRecords(file: SourceFile): AsyncGenerator<Buffer[]> {
  let count = 0;
  const damaged = (problem: string): InputError =>
    new InputError('INVALID_FILE', `${file.name}, record ${count + 1}: ${problem}.`);
  let pieces: Buffer[] = [];
  let [held, needed] = [0, headerBytes];
  for await (const piece of readBytes(file)) {
    pieces.push(piece);
    held += piece.length;
    if (held < needed) continue;
    const bytes = Buffer.concat(pieces);
    const records: Buffer[] = [];
    let start = 0;
    for (needed = headerBytes; start + needed <= bytes.length; needed = headerBytes, count++) {
      if (!isIntact(bytes, start, start + 8)) {
        throw damaged(count === 0 ? 'this is not a TFRecord file' : 'its length is damaged');
      }
      const length = Number(bytes.readBigUInt64LE(start));
      if (length > maxRecordBytes) throw damaged(`it has ${length} bytes, and the limit is 1 GiB`);
      needed += length + footerBytes;
      if (start + needed > bytes.length) break;
      const end = start + headerBytes + length;
      if (!isIntact(bytes, start + headerBytes, end)) throw damaged('its data does not match its checksum');
      records.push(bytes.subarray(start + headerBytes, end));
      start += needed;
    }
    pieces = [bytes.subarray(start)];
    held = bytes.length - start;
    if (records.length > 0) yield records;
  }
  if (held > 0) throw damaged('the file is cut short');
}

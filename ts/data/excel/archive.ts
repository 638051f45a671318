// A workbook is a zip archive of XML documents. This streams them.
import { decode, Parser } from 'saxen';
import yauzl from 'yauzl';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { throwIfCallAborted } from '../abort.js';
import { readHead } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';

/** Names come without their namespace's prefix, which differs from writer to writer. */
export interface XmlVisitor {
  open(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Archive {
  /** Uncompressed, in bytes. `undefined` if there is no such document. */
  sizeOf(path: string): number | undefined;
  visit(path: string, visitor: XmlVisitor, maxBytes?: number): Promise<void>;
}

/** For a document that holds no cells, such as the styles. */
const maxOtherBytes = 2 ** 26;

export function checkSize(name: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  throw new InputError(
    'LIMIT_EXCEEDED',
    `${name} unpacks to ${Math.ceil(size / 2 ** 20)} MiB, but can have at most ${maxBytes / 2 ** 20} MiB. ` +
      'Save it as CSV or Parquet, which are streamed.',
  );
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The parser's own decoding cuts a character such as an emoji to 16 bits. */
function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|\w+);/gi, (entity, code: string | undefined) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : decode(entity),
  );
}

async function parse(stream: AsyncIterable<Buffer>, visitor: XmlVisitor): Promise<void> {
  // The parser starts an unfinished text again at each write. Waiting until that has doubled keeps the time linear.
  let sinceLastTag = 0;
  let pending = '';
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      sinceLastTag = 0;
      visitor.open(localName(name), (key) => {
        const all = attributes();
        const value = all[key === ':id' ? (Object.keys(all).find((other) => other.endsWith(key)) ?? key) : key];
        return value && withoutEntities(value);
      });
    })
    .on('closeTag', (name) => visitor.close?.(localName(name)))
    .on('text', (text) => visitor.text?.(withoutEntities(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('error', (error) => {
      throw error;
    });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of stream) {
    throwIfCallAborted();
    decoder ??= new TextDecoder({ 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] as number] ?? 'utf-8', { fatal: true });
    pending += decoder.decode(bytes, { stream: true });
    if (pending.length < sinceLastTag) continue;
    sinceLastTag += pending.length;
    parser.write(pending);
    pending = '';
  }
  parser.write(pending).end();
}

export function notWorkbook(name: string, problem: string, cause?: unknown): InputError {
  return new InputError('INVALID_FILE', `${name} ${problem}.`, { cause });
}

export async function withArchive<T>(file: FoundFile, use: (archive: Archive) => Promise<T>): Promise<T> {
  const start = (await readHead(file, 4)).head.toString('latin1');
  if (start === '\xd0\xcf\x11\xe0')
    throw notWorkbook(file.name, 'is an old .xls workbook, or has a password. Save it as .xlsx, without one');
  if (!start.startsWith('PK'))
    throw notWorkbook(file.name, 'is not an .xlsx workbook. If it is text, read it with Dataset.fromCsv');
  let zip: yauzl.ZipFile | undefined;
  try {
    const opened = await yauzl.openPromise(file.path, { autoClose: false });
    zip = opened;
    const entries = new Map<string, yauzl.Entry>();
    for await (const entry of opened.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return await use({
      sizeOf: (path) => entries.get(path.toLowerCase())?.uncompressedSize,
      async visit(path, visitor, maxBytes = maxOtherBytes) {
        const entry = entries.get(path.toLowerCase());
        if (!entry) throw new Error(`it lacks ${path}`);
        checkSize(`${path} in ${file.name}`, entry.uncompressedSize, maxBytes);
        await parse(await opened.openReadStreamPromise(entry), visitor);
      },
    });
  } catch (error) {
    if (error instanceof TensorhelmError) throw error;
    throw notWorkbook(file.name, `is damaged or cut short (${(error as Error).message})`, error);
  } finally {
    zip?.close();
  }
}

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createUnzip } from 'node:zlib';
import type { Entry } from 'yauzl';
import { InputError } from '../../common/errors.js';
import type { FoundFile } from './locate.js';
import { readEntry, soleEntry } from './zip.js';

// Parsing this much takes a few milliseconds, which is as long as the event loop has to wait.
const pieceBytes = 2 ** 16;

export interface SourceFile extends FoundFile {
  readonly compressed: boolean;
  readonly version: string;
  /** Where the content is, in a zip archive. */
  readonly entry?: Entry | undefined;
}

export function unreadable(name: string, cause: unknown): InputError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const reason = code.startsWith('Z_') ? `its compressed data is damaged or cut short (${message})` : message;
  return new InputError('UNREADABLE_FILE', `${name} can't be read: ${reason}.`, { cause });
}

export function changed({ name }: FoundFile): InputError {
  return new InputError('FILE_CHANGED', `${name} has changed since the dataset first read it. Make a new dataset.`);
}

export async function readHead({ path, name }: FoundFile, length: number): Promise<{ head: Buffer; size: number }> {
  try {
    const handle = await open(path);
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, 0);
      return { head: buffer.subarray(0, bytesRead), size: (await handle.stat()).size };
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw unreadable(name, error);
  }
}

async function versionOf({ path, name }: FoundFile): Promise<string> {
  const { size, mtimeMs } = await stat(path).catch((error) => Promise.reject(unreadable(name, error)));
  return `${size} ${mtimeMs}`;
}

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b;

/** Compression is told by the first bytes, since names often lie about it. */
export async function openSource(file: FoundFile, isCompressed = isGzip): Promise<SourceFile> {
  return { ...file, version: await versionOf(file), compressed: isCompressed((await readHead(file, 16)).head) };
}

/** Like `openSource`, and it also looks into a zip archive. */
export async function openPacked(found: FoundFile): Promise<SourceFile> {
  const file = await openSource(found);
  if ((await readHead(file, 4)).head.toString('latin1') !== 'PK\x03\x04') return file;
  try {
    return { ...file, entry: await soleEntry(file) };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError('INVALID_FILE', `${file.name} is a zip or Excel file that is damaged or cut short.`, {
      cause,
    });
  }
}

export async function checkUnchanged(file: SourceFile): Promise<void> {
  if ((await versionOf(file)) !== file.version) throw changed(file);
}

/** The file's content, decompressed. It must still be the file that `openSource` saw. */
export async function* readBytes(file: SourceFile): AsyncGenerator<Buffer> {
  await checkUnchanged(file);
  const raw = file.entry ? readEntry(file, file.entry) : createReadStream(file.path, { highWaterMark: pieceBytes });
  // A failure of either stream comes out of the iteration below.
  const stream = file.compressed ? pipeline(raw, createUnzip({ chunkSize: pieceBytes }), () => {}) : raw;
  try {
    yield* stream;
  } catch (error) {
    throw unreadable(file.name, error);
  }
  await checkUnchanged(file);
}

export async function digestOf(file: SourceFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of readBytes(file)) hash.update(piece);
  return hash.digest('hex');
}

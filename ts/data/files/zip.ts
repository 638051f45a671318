// A zip archive that holds one file is read as that file.
import { posix } from 'node:path';
import type { Entry, ZipFile } from 'yauzl';
import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { FoundFile } from './locate.js';

const isClutter = ({ fileName }: Entry): boolean => /\/$|(?:^|\/)(?:\.[^/]|__MACOSX\/)/.test(fileName);
const isNote = ({ fileName }: Entry): boolean => /^(?:readme|licen[cs]e)(?:\.|$)/i.test(posix.basename(fileName));
const isOfWorkbook = ({ fileName }: Entry): boolean => /^(?:\[Content_Types\]\.xml|mimetype|xl\/.*)$/.test(fileName);

async function openZip({ path }: FoundFile): Promise<ZipFile> {
  return (await import('yauzl')).default.openPromise(path, { autoClose: false });
}

/** A workbook is a zip archive too, and has no such entry. */
export async function soleEntry(file: FoundFile): Promise<Entry | undefined> {
  const zip = await openZip(file);
  const entries: Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) if (!isClutter(entry)) entries.push(entry);
  } finally {
    zip.close();
  }
  if (entries.some(isOfWorkbook)) return undefined;
  const data = entries.length > 1 ? entries.filter((entry) => !isNote(entry)) : entries;
  if (data.length === 1 && !data[0]?.isEncrypted()) return data[0];
  const names = quoteAll(entries.map(({ fileName }) => fileName));
  const problem = data.length === 1 ? 'a password' : `${entries.length} files (${names})`;
  throw new InputError('INVALID_FILE', `${file.name} is a zip archive with ${problem}. Unpack it, and name the file.`);
}

export async function* readEntry(file: FoundFile, entry: Entry): AsyncGenerator<Buffer> {
  const zip = await openZip(file);
  try {
    yield* await zip.openReadStreamPromise(entry);
  } finally {
    zip.close();
  }
}

// Whether a pack may replace what is at its path. A pack lists its files, so that the user's own are told from them.
import { createHash } from 'node:crypto';
import { type Dirent, existsSync, statSync } from 'node:fs';
import { lstat, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../common/errors.js';

const listFile = 'files.json';
const listFormat = 'tensorhelm-pack';

async function* entriesOf(folder: string, prefix = ''): AsyncGenerator<[name: string, entry: Dirent]> {
  for (const entry of await readdir(join(folder, prefix), { withFileTypes: true })) {
    if (entry.name === '.DS_Store') continue;
    yield [prefix + entry.name, entry];
    if (entry.isDirectory()) yield* entriesOf(folder, `${prefix}${entry.name}/`);
  }
}

async function fingerprint(path: string, entry: Dirent): Promise<string> {
  if (!entry.isFile()) return entry.isDirectory() ? 'folder' : 'other';
  const bytes = await readFile(path);
  return createHash('sha256').update(bytes).digest('hex');
}

export async function writeFileList(folder: string): Promise<void> {
  const files: Record<string, string> = {};
  for await (const [name, entry] of entriesOf(folder)) files[name] = await fingerprint(join(folder, name), entry);
  await writeFile(join(folder, listFile), `${JSON.stringify({ format: listFormat, files }, null, 2)}\n`);
}

async function readFileList(folder: string): Promise<Map<string, unknown> | undefined> {
  const list = await readFile(join(folder, listFile), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  return list?.format === listFormat ? new Map(Object.entries(list.files)) : undefined;
}

/** The path itself, or else the nearest above it, that has an entry. That may be a link to nothing. */
const nearestEntry = (path: string): Promise<string> =>
  lstat(path).then(
    () => path,
    () => (dirname(path) === path ? path : nearestEntry(dirname(path))),
  );

/** Only an empty folder is replaced, or an earlier pack in which nothing was added or changed. */
export async function checkTarget(out: string): Promise<void> {
  const nearest = await nearestEntry(out);
  if (statSync(nearest, { throwIfNoEntry: false })?.isDirectory() !== true) {
    const message = `A pack can't be written to "${out}", since "${nearest}" is no folder. Name a new or an empty folder.`;
    throw new InputError('ALREADY_EXISTS', message);
  }
  if (!existsSync(out)) return;
  const files = await readFileList(out);
  for await (const [name, entry] of entriesOf(out)) {
    const packed = files?.get(name);
    if (files && name === listFile) continue;
    if (packed && packed === (await fingerprint(join(out, name), entry))) continue;
    const problem = packed ? 'which was changed after it was packed' : 'which is no part of a pack';
    const advice = 'Move or delete it, or name another folder. Keep your own files beside a pack, not in it.';
    throw new InputError('ALREADY_EXISTS', `"${out}" holds "${name}", ${problem}. ${advice}`);
  }
}

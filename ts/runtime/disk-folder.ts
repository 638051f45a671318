// An export on a disk. Only code for Node imports this file.
import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import { type Folder, isOwnFile, notFound } from './folder.js';

export function diskFolder(path: string): Folder {
  const folder = resolve(isOwnFile(basename(path)) ? dirname(path) : path);
  const locate = (name: string): string => resolve(folder, name);
  const read = (name: string): Promise<Uint8Array> =>
    readFile(locate(name)).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code === 'ENOENT' || cause.code === 'ENOTDIR') throw notFound(locate(name), 'does not exist', cause);
      throw new InputError('UNREADABLE_FILE', `"${locate(name)}" can't be read: ${cause.message}`, { cause });
    });
  return { locate, read };
}

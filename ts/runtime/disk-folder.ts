// An export on a disk. Only code for Node imports this file.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { arch, platform } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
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

/**
 * Nothing calls this. Turbopack's tracer finds ONNX Runtime's binding, but its library only by code of this form.
 * Vercel's tracer knows the values of `node:os`, and would take every platform's files for `process.platform`.
 */
export const forFileTracers = (): string[] =>
  readdirSync(join(__dirname, '../../../onnxruntime-node/bin/napi-v6', platform(), arch()));

import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { InputError } from '../../common/errors.js';
import { invalid } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { toGlob } from '../../common/platform.js';
import { didYouMean } from '../../common/text.js';

/** A file, a glob, or a list of them. */
export type Paths = string | URL | readonly (string | URL)[];

export interface FoundFile {
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Puts `part-2` before `part-10`, whatever the machine's locale. */
export const byName = (a: string, b: string): number => collator.compare(a, b) || (a < b ? -1 : a > b ? 1 : 0);

/** The files that a folder stands for, if any. */
type FolderReader = (folder: FoundFile) => Promise<FoundFile[]>;

async function expand(name: string, cwd: string, filesIn?: FolderReader): Promise<FoundFile[]> {
  const path = resolve(cwd, name);
  // A name such as "data (1).csv" is a valid pattern too, so the file itself comes first.
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile()) return [{ path, name }];
  const inside = found?.isDirectory() ? await filesIn?.({ path, name }) : undefined;
  if (inside?.length) return inside;
  if (found) {
    const problem = found.isDirectory()
      ? `is a folder. Name the files in it with a pattern, such as "${name}/*"`
      : 'is a pipe or a device, which can be read only once. Save its data to a file';
    throw new InputError('NOT_FOUND', `${name} ${problem}.`);
  }
  const pattern = toGlob(name);
  if (isDynamicPattern(pattern)) {
    const matches = await glob(pattern, { cwd, expandDirectories: false, absolute: toGlob(path) === pattern });
    if (matches.length > 0) return matches.sort(byName).map((match) => ({ path: resolve(cwd, match), name: match }));
    throw new InputError('NOT_FOUND', `No file matches ${path}.`);
  }
  const neighbours = await readdir(dirname(path)).catch(() => []);
  throw new InputError('NOT_FOUND', `There is no file ${path}.${didYouMean(basename(path), neighbours)}`);
}

/** Checks the argument and notes the working directory now. The result looks for the files. */
export function locate(paths: Paths, call: string, filesIn?: FolderReader): () => Promise<FoundFile[]> {
  const names = (Array.isArray(paths) ? paths : [paths]).map((path) => localPath(path, `The path of ${call}`));
  if (names.length === 0) throw invalid(`The path of ${call}`, 'at least one file', paths);
  const cwd = process.cwd();
  return async () => (await Promise.all(names.map((name) => expand(name, cwd, filesIn)))).flat();
}

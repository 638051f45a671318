// What the readers of a folder for each class share: the labels, the order and the data's identity.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../../common/errors.js';
import { invalid, is } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { unreadable } from '../files/bytes.js';
import type { FoundFile } from '../files/locate.js';
import { once } from '../files/once.js';
import { type ImageFile, mixed } from './image-files.js';

/** The options of a reader of a folder that has one folder for each class. */
export interface ClassFolderOptions {
  /** The names of all the classes. With them a label is a position in this list, and not a name. */
  readonly classes?: readonly string[] | undefined;
  /**
   * `'mixed'` mixes the classes, in one fixed order. `'name'` goes by the files' paths.
   * @defaultValue `'mixed'`
   */
  readonly order?: 'mixed' | 'name' | undefined;
}

/** The description of `[values, label]`, whose label is a position if the options have `classes`. */
export type Labelled<O> = ['float32', O extends { readonly classes: readonly string[] } ? 'int64' : 'string'];

export const classFolderChecks = { classes: is.arrayOf(is.name), order: is.oneOf('mixed', 'name') };

export const readWhole = (file: FoundFile): Promise<Buffer> =>
  readFile(file.path).catch((error) => Promise.reject(unreadable(file.name, error)));

export function classFolder(
  folder: string | URL,
  options: ClassFolderOptions,
  call: string,
  find: (folder: FoundFile) => Promise<ImageFile[]>,
) {
  const { order, classes } = structuredClone(options);
  const positions = classes && new Map(classes.map((name, index) => [name.normalize(), index]));
  if (positions?.size !== classes?.length) throw invalid(`"classes" of ${call}`, 'free of repeats', classes);
  const name = localPath(folder, `The folder of ${call}`);
  const path = resolve(name);
  const list = once(async () => {
    const found = await find({ path, name });
    const unknown = positions && found.find(({ className }) => !positions.has(className))?.className;
    if (classes && unknown !== undefined) {
      const message = `${name} has files of the class ${JSON.stringify(unknown)}, which "classes" lacks: ${quoteAll(classes)}.`;
      throw new InputError('UNKNOWN_LABEL', message + didYouMean(unknown, classes));
    }
    const files = order === 'name' ? found : mixed(found);
    const hash = createHash('sha256').update(JSON.stringify(classes ?? null));
    for (const { relative, size, mask } of files) hash.update(`${relative}\0${size}\0${mask?.size ?? ''}`);
    return { files, identity: hash.digest('hex') };
  });
  const labelOf = ({ className }: ImageFile): string | number => positions?.get(className) ?? className;
  return { list, labelOf, labelType: classes ? 'int64' : 'string' } as const;
}

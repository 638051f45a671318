// Finds the images in a folder that has one folder for each class.
import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { InputError, warn } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { readHead } from '../files/bytes.js';
import { byName, type FoundFile } from '../files/locate.js';

export interface ImageFile extends FoundFile {
  /** From the top folder, with forward slashes. */
  readonly relative: string;
  readonly className: string;
  readonly size: number;
}

export const imageName = /\.(?:jpe?g|jfif|png|gif|bmp|webp)$/i;
const otherImageName = /\.(?:tiff?|hei[cf]|avif|svg|p[bgp]m)$/i;
const imageStarts = ['\xff\xd8\xff', '\x89PNG', 'GIF8', 'BM', 'RIFF'];
const filesAtOnce = 64;
/** macOS and Synology keep their own copies of files in these. */
export const notOwnFolders = ['**/__MACOSX', '**/@eaDir'];

function warnOfSkipped(folder: string, paths: readonly string[], what: string): void {
  if (paths.length > 0) warn('FILES_SKIPPED', `${folder}: left out ${what}: ${quoteAll(paths, 5)}.`);
}

/** In order of their paths. */
export async function findImages(folder: FoundFile): Promise<ImageFile[]> {
  if (!(await stat(folder.path).catch(() => undefined))?.isDirectory()) {
    throw new InputError('FILE_NOT_FOUND', `There is no folder ${folder.path}.`);
  }
  // Hidden files are left out by the pattern.
  const all = (await glob('**/*', { cwd: folder.path, ignore: notOwnFolders })).sort(byName);
  const named = all.filter((path) => imageName.test(path));
  const candidates = named.filter((path) => path.includes('/'));
  const images: ImageFile[] = [];
  const impostors: string[] = [];
  for (let start = 0; start < candidates.length; start += filesAtOnce) {
    const looks = candidates.slice(start, start + filesAtOnce).map(async (relative) => {
      const file = { path: join(folder.path, relative), name: join(folder.name, relative), relative };
      return { file, ...(await readHead(file, 4)) };
    });
    for (const { file, head, size } of await Promise.all(looks)) {
      if (!imageStarts.some((mark) => head.toString('latin1').startsWith(mark))) impostors.push(file.relative);
      // macOS stores accents in names apart from their letters.
      else images.push({ ...file, size, className: (file.relative.split('/')[0] as string).normalize() });
    }
  }
  if (images.length === 0) {
    throw new InputError(
      'EMPTY_DATASET',
      `${folder.name} has no folder with JPEG, PNG, GIF, BMP or WebP images in it. ` +
        `It needs one for each class, as in ${join(folder.name, 'cat', '1.jpg')}.`,
    );
  }
  warnOfSkipped(folder.name, impostors, 'files that are named like images but hold something else');
  warnOfSkipped(
    folder.name,
    named.filter((path) => !path.includes('/')),
    "images that are in no class's folder",
  );
  warnOfSkipped(
    folder.name,
    all.filter((path) => otherImageName.test(path)),
    'images that are not JPEG, PNG, GIF, BMP or WebP',
  );
  return images;
}

/** An order that looks random, and depends only on the names. */
export function mixed(images: readonly ImageFile[]): ImageFile[] {
  const rankOf = ({ relative }: ImageFile): number =>
    createHash('sha256').update(relative.normalize()).digest().readUIntBE(0, 6);
  const ranked = images.map((image) => ({ image, rank: rankOf(image) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ image }) => image);
}

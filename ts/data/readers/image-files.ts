// Finds the images in a folder that has one folder for each class.
import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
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
  readonly mask?: (FoundFile & { readonly size: number }) | undefined;
}

/** The first bytes of the formats in py/tensorhelm/base/image_formats.py. */
const imageStart =
  /^(?:\xff\xd8\xff|\x89PNG|GIF8[79]a|BM.{12}[^\0]\0{3}|RIFF.{4}WEBP|II[*+]\0|MM\0[*+]|.{4}ftypavi[fs]|P[1-6]\s+[#\d]|\0{3}.jP {2}|\xff\x4f\xff\x51|qoif|8BPS)/s;
const formatNames = 'JPEG, PNG, GIF, BMP, WebP, TIFF, AVIF, JPEG 2000, Netpbm, QOI or PSD';
const imageName = /\.(?:jpe?g|jfif|png|gif|bmp|webp|tiff?|avif|jp2|j2k|p[bgnp]m|qoi|psd)$/i;
const otherImageStart = /^(?:.{4}ftyp(?:hei|hev|mif1|msf1)|\xff\n|.{4}JXL |.{128}DICM)/s;
// A camera's raw file starts as a TIFF does, but the first picture in it is a preview.
const otherImageName = /\.(?:hei[cf]|jxl|svg|eps|dcm|tga|pcx|dds|exr|hdr|dng|cr[23]|nef|arw|orf|raf|rw2)$/i;
const noteName = /\.(?:txt|md|csv|tsv|jsonl?|xml|ya?ml|html?|log|ini|db|py|ipynb)$/i;
const filesAtOnce = 64;
/** macOS and Synology keep their own copies of files in these. */
const notOwnFolders = ['**/__MACOSX', '**/@eaDir'];

interface ListedFile extends Omit<ImageFile, 'className'> {
  /** An impostor is named like an image but is none, as a failed download is. */
  readonly kind: 'image' | 'unreadable' | 'impostor' | 'other';
}

function kindOf(name: string, start: string): ListedFile['kind'] {
  if (imageStart.test(start) && !(otherImageName.test(name) && /^(?:II|MM)/.test(start))) return 'image';
  if (otherImageStart.test(start) || otherImageName.test(name)) return 'unreadable';
  return imageName.test(name) ? 'impostor' : 'other';
}

export const stemOf = ({ relative }: ListedFile): string => relative.replace(/\.\w+$/, '').normalize();

/** All but the hidden files, in order of their paths. */
export async function listFiles(folder: FoundFile): Promise<ListedFile[]> {
  if (!(await stat(folder.path).catch(() => undefined))?.isDirectory()) {
    throw new InputError('NOT_FOUND', `There is no folder ${folder.path}.`);
  }
  const paths = (await glob('**/*', { cwd: folder.path, ignore: notOwnFolders })).sort(byName);
  const files: ListedFile[] = [];
  for (let start = 0; start < paths.length; start += filesAtOnce) {
    const looks = paths.slice(start, start + filesAtOnce).map(async (relative) => {
      const file = { path: join(folder.path, relative), name: join(folder.name, relative), relative };
      const { head, size } = await readHead(file, 132);
      return { ...file, size, kind: kindOf(relative, head.toString('latin1')) };
    });
    files.push(...(await Promise.all(looks)));
  }
  // A camera may save each photo twice, and then the JPEG stands for both.
  const stems = new Set(files.filter(({ kind }) => kind === 'image').map(stemOf));
  return files.filter((file) => file.kind !== 'unreadable' || !stems.has(stemOf(file)));
}

export const pathsOf = (files: readonly ListedFile[]): string =>
  quoteAll(
    files.map(({ relative }) => relative),
    5,
  );

function refuseLost(folder: FoundFile, lost: readonly ListedFile[]): void {
  if (lost.length === 0) return;
  const advice = `Convert them to ${formatNames}, or move them out of the folder.`;
  throw new InputError(
    'INVALID_FILE',
    `${folder.name} has files that can't be read as images: ${pathsOf(lost)}. ${advice}`,
  );
}

/** Each image under the folder, to predict for. */
export async function listImages(folder: FoundFile): Promise<ListedFile[]> {
  const files = (await listFiles(folder)).filter(({ kind }) => kind !== 'other');
  if (files.length === 0) throw new InputError('EMPTY_DATASET', `${folder.name} has no ${formatNames} image.`);
  refuseLost(
    folder,
    files.filter(({ kind }) => kind !== 'image'),
  );
  return files;
}

/** Each image under the folder with the mask of the same path, whatever their extensions. */
export async function pairWithMasks(masks: FoundFile, folder: FoundFile): Promise<ImageFile[]> {
  const [all, found] = [await listImages(folder), await listImages(masks)];
  if (masks.path === folder.path) throw new InputError('INVALID_OPTION', '"masks" must be a folder of its own.');
  const byStem = new Map(found.map((mask) => [stemOf(mask), mask]));
  const twins = found.filter((mask) => byStem.get(stemOf(mask)) !== mask);
  if (twins.length > 0) {
    throw new InputError('INVALID_FILE', `${masks.name} has a second mask named like ${pathsOf(twins)}. Remove one.`);
  }
  const holdsMasks = masks.path.startsWith(folder.path + sep);
  const images = all.filter(({ path }) => !(holdsMasks && path.startsWith(masks.path + sep)));
  const alone = images.filter((image) => !byStem.has(stemOf(image)));
  if (alone.length > 0) {
    const advice = 'A mask needs the name of its image, with any extension.';
    throw new InputError('NOT_FOUND', `${masks.name} has no mask for ${pathsOf(alone)}. ${advice}`);
  }
  return images.map((image) => ({ ...image, className: '', mask: byStem.get(stemOf(image)) }));
}

// macOS stores accents in names apart from their letters.
export const classOf = ({ relative }: ListedFile): string => (relative.split('/')[0] as string).normalize();

/** The images in the folders of the classes, in order of their paths. */
export async function findImages(folder: FoundFile): Promise<ImageFile[]> {
  const all = await listFiles(folder);
  const files = all.filter(({ relative }) => relative.includes('/'));
  const images = files.filter(({ kind }) => kind === 'image').map((file) => ({ ...file, className: classOf(file) }));
  const classes = new Set(images.map(({ className }) => className));
  // A folder of notes is no class, but one of other files is a class that would vanish.
  const isOfLostClass = (file: ListedFile): boolean => !classes.has(classOf(file)) && !noteName.test(file.relative);
  refuseLost(
    folder,
    files.filter((file) => file.kind === 'unreadable' || (images.length > 0 && isOfLostClass(file))),
  );
  if (images.length === 0) {
    throw new InputError(
      'EMPTY_DATASET',
      `${folder.name} has no folder with ${formatNames} images in it. ` +
        `It needs one for each class, as in ${join(folder.name, 'cat', '1.jpg')}.`,
    );
  }
  const skipped = {
    'files that are named like images but hold something else': files.filter(({ kind }) => kind === 'impostor'),
    "images that are in no class's folder": all.filter(
      ({ kind, relative }) => kind === 'image' && !relative.includes('/'),
    ),
  };
  for (const [what, some] of Object.entries(skipped)) {
    if (some.length > 0) warn('FILES_SKIPPED', `${folder.name}: left out ${what}: ${pathsOf(some)}.`);
  }
  return images;
}

/** An order that looks random, and depends only on the names. */
export function mixed(images: readonly ImageFile[]): ImageFile[] {
  const rankOf = ({ relative }: ImageFile): number =>
    createHash('sha256').update(relative.normalize()).digest().readUIntBE(0, 6);
  const ranked = images.map((image) => ({ image, rank: rankOf(image) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ image }) => image);
}

import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../../common/errors.js';
import { checkOptions, invalid, is } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { Plan } from '../../sidecar/generated/protocol.js';
import { toTensor } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import { unreadable } from '../files/bytes.js';
import { once } from '../files/once.js';
import type { Recipe } from '../plan.js';
import { type ChunkSource, streamPlan } from '../streams.js';
import { type ImageOptions, imageChecks, imageSettings } from './decode-image.js';
import { findImages, type ImageFile, mixed } from './image-files.js';

/** The options of `Dataset.fromImageFolder`. */
export interface ImageFolderOptions extends ImageOptions {
  /** The names of all the classes. With them a label is a position in this list, and not a name. */
  readonly classes?: readonly string[] | undefined;
  /**
   * `'mixed'` mixes the classes, in one fixed order. `'name'` goes by the files' paths.
   * @defaultValue `'mixed'`
   */
  readonly order?: 'mixed' | 'name' | undefined;
}

/** The description of `[image, label]`, whose label is a position if the options have `classes`. */
export type ImageElement<O> = ['float32', O extends { readonly classes: readonly string[] } ? 'int64' : 'string'];

const call = 'Dataset.fromImageFolder';
const chunkFiles = 32;
const chunkBytes = 2 ** 22;

const checks = {
  ...imageChecks,
  classes: is.arrayOf(is.name),
  order: is.oneOf('mixed', 'name'),
};

function* inChunks(images: readonly ImageFile[]): Generator<ImageFile[]> {
  let chunk: ImageFile[] = [];
  for (const image of images) {
    chunk.push(image);
    if (chunk.length < chunkFiles && chunk.reduce((sum, { size }) => sum + size, 0) < chunkBytes) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

const reorders = new Set(['shuffle', 'take', 'skip', 'shard', 'split', 'prefetch', 'concatenate']);

/** The plan with another way to decode, if it gives a folder's images as they are and no stage looks at the pixels. */
export function withDecoding(plan: Plan, change: (decoding: Plan) => Plan): Plan | undefined {
  const { op, args, inputs = [] } = plan;
  if (op === 'decodeImages') return !args?.size && args?.channels === 3 ? change(plan) : undefined;
  const changed = reorders.has(op) ? inputs.flatMap((input) => withDecoding(input, change) ?? []) : [];
  return changed.length > 0 && changed.length === inputs.length ? { ...plan, inputs: changed } : undefined;
}

/** `find` lets a caller that has listed the folder give only some of its images. */
export function imageFolderRecipe(folder: string | URL, options: ImageFolderOptions = {}, find = findImages): Recipe {
  checkOptions(options, call, checks);
  const [args, { order, classes }] = [imageSettings(options, call), structuredClone(options)];
  const positions = classes && new Map(classes.map((name, index) => [name.normalize(), index]));
  if (positions?.size !== classes?.length) throw invalid(`"classes" of ${call}`, 'free of repeats', classes);
  const name = localPath(folder, `The folder of ${call}`);
  const path = resolve(name);
  const labelType = classes ? 'int64' : 'string';

  const list = once(async () => {
    const found = await find({ path, name });
    const unknown = positions && found.find(({ className }) => !positions.has(className))?.className;
    if (classes && unknown !== undefined) {
      const message = `${name} has images of the class ${JSON.stringify(unknown)}, which "classes" lacks: ${quoteAll(classes)}.`;
      throw new InputError('UNKNOWN_LABEL', message + didYouMean(unknown, classes));
    }
    const images = order === 'name' ? found : mixed(found);
    const hash = createHash('sha256').update(JSON.stringify(classes ?? null));
    for (const image of images) hash.update(`${image.relative}\0${image.size}\0`);
    return { images, identity: hash.digest('hex') };
  });
  const source: ChunkSource = async function* () {
    for (const files of inChunks((await list()).images)) {
      const contents = files.map((file) =>
        readFile(file.path).catch((error) => Promise.reject(unreadable(file.name, error))),
      );
      const names = files.map((file) => file.name);
      const labels = files.map(({ className }) => positions?.get(className) ?? className);
      const encoded = new Tensor('string', [files.length], await Promise.all(contents));
      yield [encoded, toTensor(names, 'string', name), toTensor(labels, labelType, name)];
    }
  };
  const layout = { structure: [0, 1], sparse: [false, false] };
  return {
    layout,
    async plan({ connection }) {
      const { images, identity } = await list();
      const specs = (['string', 'string', labelType] as const).map((dtype) => ({ dtype, shape: [] }));
      const files = streamPlan(connection, source, { specs, identity, isReader: true, length: images.length });
      return { plan: { op: 'decodeImages', args, inputs: [files] }, layout, batched: false };
    },
  };
}

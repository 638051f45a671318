import { resolve } from 'node:path';
import { checkOptions, invalid, is } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import type { Plan } from '../../sidecar/generated/protocol.js';
import { toTensor } from '../../tensor/convert.js';
import type { DType } from '../../tensor/dtypes.js';
import { type AnyTensor, Tensor } from '../../tensor/tensor.js';
import type { FoundFile } from '../files/locate.js';
import type { Recipe } from '../plan.js';
import { type ChunkSource, streamPlan } from '../streams.js';
import { type ClassFolderOptions, classFolder, classFolderChecks, type Labelled, readWhole } from './classes.js';
import { type ImageOptions, imageChecks, imageSettings } from './decode-image.js';
import { findImages, type ImageFile, pairWithMasks } from './image-files.js';

/** The options of `Dataset.fromImageFolder`. */
export interface ImageFolderOptions extends ImageOptions, ClassFolderOptions {
  /** A folder with a mask of class ids for each image, under the same name. The masks then are the labels. */
  readonly masks?: string | URL | undefined;
}

/** The description of `[image, label]` or `[image, mask]`. */
export type ImageElement<O> = O extends { readonly masks: string | URL } ? ['float32', 'int32'] : Labelled<O>;

const call = 'Dataset.fromImageFolder';
const chunkFiles = 32;
const chunkBytes = 2 ** 22;

const checks = { ...imageChecks, ...classFolderChecks, masks: is.anything };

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

const reorders = new Set(['shuffle', 'take', 'skip', 'shard', 'split', 'prefetch', 'concatenate', 'sample']);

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
  const args = imageSettings(options, call);
  const masks = options.masks === undefined ? undefined : localPath(options.masks, `"masks" of ${call}`);
  if (masks && options.classes) throw invalid(`"classes" of ${call}`, 'absent with "masks"', options.classes);
  const paired = masks && pairWithMasks.bind(undefined, { path: resolve(masks), name: masks });
  const { list, labelOf, labelType } = classFolder(folder, options, call, paired || find);

  const contentsOf = async (files: readonly FoundFile[]): Promise<AnyTensor[]> => [
    new Tensor('string', [files.length], await Promise.all(files.map(readWhole))),
    toTensor(
      files.map(({ name }) => name),
      'string',
      call,
    ),
  ];
  const source: ChunkSource = async function* () {
    for (const files of inChunks((await list()).files)) {
      const labels = masks
        ? await contentsOf(files.flatMap(({ mask }) => mask ?? []))
        : [toTensor(files.map(labelOf), labelType, call)];
      yield [...(await contentsOf(files)), ...labels];
    }
  };
  const layout = { structure: [0, 1], sparse: [false, false] };
  const dtypes: DType[] = masks ? Array(4).fill('string') : ['string', 'string', labelType];
  return {
    layout,
    async plan({ connection }) {
      const { files, identity } = await list();
      const specs = dtypes.map((dtype) => ({ dtype, shape: [] }));
      const inputs = [streamPlan(connection, source, { specs, identity, isReader: true, length: files.length })];
      return { plan: { op: masks ? 'decodeMasked' : 'decodeImages', args, inputs }, layout, batched: false };
    },
  };
}

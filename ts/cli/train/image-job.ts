import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { Dataset } from '../../data/dataset.js';
import { findImages, type ImageFile } from '../../data/readers/image-files.js';
import { type ImageFolderOptions, imageFolderRecipe } from '../../data/readers/images.js';
import { Display } from '../../estimator/runtime/progress.js';
import * as tf from '../../tf/index.js';
import { imagesAtOnce, inGroups, predictImages } from '../predict/inputs.js';
import type { Example } from '../report/findings.js';
import { flagOf, usageError } from '../tables/flags.js';
import type { Job, Request } from './job.js';
import { chooseHeldOut } from './split.js';

const thumbnail = { size: [160, 160], fit: 'pad', order: 'name' } as const;

const datasetOf = (files: ImageFile[], folder: string, options?: ImageFolderOptions) =>
  new Dataset<['float32', 'string']>(imageFolderRecipe(folder, options, async () => files));

export async function imageJob(request: Request): Promise<Job> {
  const {
    data: [folder = ''],
    label,
    columns,
    ignore,
    reading,
    test,
    task,
  } = request;
  const [idle] = Object.entries({ columns, ignore, ...reading }).find(([, value]) => value !== undefined) ?? [];
  if (idle) throw usageError(`${flagOf(idle)} has no meaning for a folder of images.`);
  if (task && task !== 'classification') throw usageError(`A folder of images can't be used for --task ${task}.`);
  if (label !== undefined) throw usageError(`Leave out --label: an image's class is the name of its folder.`);
  const find = (name: string): Promise<ImageFile[]> => findImages({ path: resolve(name), name });
  const classesOf = (files: readonly ImageFile[]): string[] => files.map(({ className }) => className);
  const all = await find(folder);
  const held = test ? new Set() : chooseHeldOut(classesOf(all), request.holdout, request.seed);
  const training = all.filter((_, at) => !held.has(at));
  const heldOut = test ? await find(test) : all.filter((_, at) => held.has(at));
  const names = new Set(classesOf(all));
  if (names.has('train') && ['test', 'val', 'valid', 'validation'].some((name) => names.has(name))) {
    throw usageError(`${folder} seems to be split already. Name its folder "train", and give the other as --test.`);
  }

  async function examples(indexes: readonly number[]): Promise<Example[]> {
    const files = indexes.map((index) => heldOut[index] as ImageFile);
    const pictures = datasetOf(files, folder, thumbnail).map(([pixels]) =>
      tf.io.encodeJpeg(tf.cast(pixels, 'uint8'), { quality: 80 }),
    );
    const shown: Example[] = [];
    for await (const { data } of pictures.elements({ sidecar: await request.sidecar() })) {
      shown.push({ place: files[shown.length]?.relative ?? '', picture: data[0] });
    }
    return shown;
  }

  return {
    estimator: 'ImageClassifier',
    title: `Classes of the images in ${basename(resolve(folder))}`,
    task: `image classification, with a class for each of the ${names.size} folders`,
    unit: 'images',
    digest: createHash('sha256')
      .update(JSON.stringify(training.map(({ relative, size }) => [relative, size])))
      .digest('hex'),
    files: [],
    input: datasetOf(training, folder),
    labels: { training: classesOf(training), heldOut: classesOf(heldOut) },
    columns: [],
    leaks: [],
    async examine(model) {
      const [results, display] = [[] as unknown[], new Display('Predicting', 0, heldOut.length, 'images')];
      try {
        for (const files of inGroups(heldOut, imagesAtOnce)) {
          display.update({ steps: results.push(...(await predictImages(model, files))), loss: Number.NaN });
        }
      } finally {
        display.finish();
      }
      const cells = heldOut.map(({ name, className }) => [name, className]);
      return { results, header: ['file', 'class'], cells, importances: async () => [], examples };
    },
  };
}

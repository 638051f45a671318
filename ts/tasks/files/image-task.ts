import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { InputError } from '../../common/errors.js';
import { Dataset } from '../../data/dataset.js';
import { findImages, type ImageFile } from '../../data/readers/image-files.js';
import { imageFolderRecipe } from '../../data/readers/images.js';
import { sidecarChoiceChecks } from '../../sidecar/pool.js';
import { ImageClassifier } from '../pretrained/tasks.js';
import { FileExamples } from '../report/examples.js';
import { chooseHeldOut } from './split.js';
import { refuseOptions } from './table.js';
import type { ChooseTaskOptions, TaskChoice } from './types.js';

const usedOptions = ['task', 'test', 'holdout', 'seed', 'splitVersion', ...Object.keys(sidecarChoiceChecks)];

export async function imageTask(folder: string, options: ChooseTaskOptions): Promise<Omit<TaskChoice, 'splitVersion'>> {
  const { task = 'classification', test } = options;
  refuseOptions(options, usedOptions, "a folder of images, where an image's class is the name of its folder");
  if (task !== 'classification') {
    throw new InputError('INVALID_OPTION', `A folder of images can't be used with { task: "${task}" }.`);
  }
  const find = (name: string): Promise<ImageFile[]> => findImages({ path: resolve(name), name });
  const all = await find(folder);
  const labels = all.map(({ className }) => className);
  const classes = new Set(labels);
  if (classes.has('train') && ['test', 'val', 'valid', 'validation'].some((name) => classes.has(name))) {
    const advice = 'Name its folder "train", and give the other in "test".';
    throw new InputError('INVALID_OPTION', `${folder} seems to be split already. ${advice}`);
  }
  const held = test ? new Set() : chooseHeldOut(labels, true, options);
  const training = all.filter((_, at) => !held.has(at));
  const heldOut = test ? await find(test) : all.filter((_, at) => held.has(at));
  return {
    estimator: ImageClassifier,
    description: `image classification, with a class for each of the ${classes.size} folders`,
    train: new Dataset(imageFolderRecipe(folder, {}, async () => training)),
    test: new FileExamples(
      () => new Dataset(imageFolderRecipe(test ?? folder, { order: 'name' }, async () => heldOut)),
      async () => ({
        header: ['file', 'class'],
        places: heldOut.map(({ relative }) => relative),
        cells: heldOut.map(({ name, className }) => [name, className]),
      }),
    ),
    counts: { train: training.length, test: heldOut.length },
    leaks: [],
    files: [],
    digest: createHash('sha256')
      .update(JSON.stringify(training.map(({ relative, size }) => [relative, size])))
      .digest('hex'),
  };
}

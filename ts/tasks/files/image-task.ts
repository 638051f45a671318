import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { Dataset } from '../../data/dataset.js';
import { findImages, type ImageFile } from '../../data/readers/image-files.js';
import { imageFolderRecipe } from '../../data/readers/images.js';
import type { SplitBasis } from '../../data/split/hold-out.js';
import { sidecarChoiceChecks } from '../../sidecar/pool.js';
import { ImageClassifier } from '../pretrained/tasks.js';
import { FileExamples } from '../report/examples.js';
import { chooseHeldOut, targetsOf } from './split.js';
import { refuseOptions } from './table.js';
import type { ChooseTaskOptions, TaskChoice } from './types.js';

const usedOptions = ['task', 'test', 'holdout', 'seed', 'splitVersion', ...Object.keys(sidecarChoiceChecks)];

/** Copies of a file stay together. Only files of one size need to be read. */
async function basisOf(files: readonly ImageFile[]): Promise<SplitBasis> {
  const bySize = groupBy(files, ({ size }) => size);
  const firsts = new Map<string, number>();
  const groups: number[] = [];
  for (const [at, { path, size }] of files.entries()) {
    const key =
      bySize.get(size)?.length === 1
        ? path
        : createHash('sha256')
            .update(await readFile(path))
            .digest('hex');
    if (!firsts.has(key)) firsts.set(key, at);
    groups.push(firsts.get(key) as number);
  }
  const labels = files.map(({ className }) => className);
  return { targets: targetsOf(labels, true), hasClasses: true, groups };
}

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
  const held = test ? new Set() : chooseHeldOut(labels, await basisOf(all), options);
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

// Has a task's model predict for the examples of a report.
import { InputError } from '../../common/errors.js';
import { type OpenDataset, readPass } from '../../data/open.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { Source } from '../../estimator/inputs/source.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { Display } from '../../estimator/runtime/progress.js';
import { fitInputs } from '../../estimator/train/fit-data.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import { Vocabulary } from '../../table/categories.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { type Structure, unflatten } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import * as tf from '../../tf/index.js';
import { openExamples, type Task } from '../pretrained/examples.js';
import { lossesOf } from '../scores.js';
import { type Epoch, type Feature, worstOf } from './findings.js';
import { namingImages } from './origins.js';

/** The model that a report is on. */
export interface Subject {
  readonly name: string;
  readonly engine: Engine;
  /** What the baseline predicts: the share of each class in the training data, or the mean label. */
  readonly usual: readonly number[];
  readonly columns: readonly InferredColumn[];
  /** The epochs of its last `fit`. */
  readonly history: readonly Epoch[];
  predict(given: unknown): Promise<unknown>;
}

type Examples = Input | ArrayPair;

/** Batches that have the features, in the order of `names`, and then the labels. */
interface Batches {
  readonly opened: OpenDataset;
  readonly names: readonly string[];
  readonly leaves: readonly number[];
  /** For each example: the probabilities, or a list of one number. */
  predict(features: readonly Tensor[]): Promise<number[][]>;
}

type Result<T> = { probabilities?: T; predictions?: T };

const what = 'the data of report';
const batchSizes = { rows: 2048, text: 256, image: 8 };

async function openRows({ engine, predict }: Subject, model: LiveModel, examples: Examples): Promise<Batches> {
  const { binding } = model;
  const needed = [...new Set(model.trace('predict').info.outputs.flatMap(({ inputs }) => inputs))].sort(
    (a, b) => a - b,
  );
  const { validation } = fitInputs({ validation: examples, batchSize: batchSizes.rows }, engine.arraySettings);
  const label = binding.paths.findIndex((path) => path[0] === 1);
  const { opened, feeds } = await new Source(validation as Input, what, engine).bind(model, [...needed, label]);
  const [structure] = binding.input.structure as [Structure];
  return {
    opened,
    names: needed.map((leaf) => binding.names[leaf] as string),
    leaves: feeds.map(({ leaf }) => leaf),
    async predict(features) {
      const batch = unflatten(structure, (leaf) => features[needed.indexOf(leaf)]);
      const { probabilities, predictions } = (await predict(batch)) as Result<Tensor>;
      return ((probabilities ?? predictions) as Tensor<'float32'>).toArray<2>().map((output) => [output].flat());
    },
  };
}

/** `predict` takes an image as a file. */
function asFile(item: GraphTensor): GraphTensor {
  return tf.io.encodePng(tf.cast(tf.round(tf.cast(item, 'float32')), 'uint8'), { compression: 0 });
}

async function openItems(
  subject: Subject,
  model: LiveModel,
  key: 'text' | 'image',
  examples: Examples,
): Promise<Batches> {
  const { connection, stored } = model;
  const task = { name: subject.name, key } as Task;
  const { dataset } = await openExamples(task, examples, what, { connection, ...subject.engine.context });
  const isPixels = (await dataset.open(connection)).specs[0]?.dtype !== 'string';
  const items = isPixels ? dataset.map(([image, label]) => [asFile(image as GraphTensor), label]) : dataset;
  return {
    opened: await items.batch(batchSizes[key]).open(connection),
    names: [stored.call?.column ?? key],
    leaves: [0, 1],
    async predict([items]) {
      const results = await subject.predict(key === 'text' ? items?.toArray() : items?.data);
      return (results as Result<number[]>[]).map(({ probabilities = [] }) => probabilities);
    },
  };
}

/** Gives the function that turns a label into a quantity or the index of a class. It adds to `unseen`. */
function labelReader({ stored: { classes }, binding }: LiveModel, unseen: string[]): (label: unknown) => number {
  const vocabulary = binding.input.readings && new Vocabulary(classes ?? []);
  const ids = new Map(classes?.map((name, id) => [name, id]));
  return (label) => {
    if (label === '' || (typeof label === 'number' && !Number.isFinite(label))) {
      throw new InputError('MISSING_LABEL', `A label of ${what} is empty or no number. Filter such examples out.`);
    }
    if (!classes) return Number(label);
    const name = vocabulary?.find(String(label)) ?? String(label);
    if (!ids.has(name)) ids.set(name, classes.length + unseen.push(name) - 1);
    return ids.get(name) as number;
  };
}

/** `images` has the files of only the worst examples, by their indexes. `places` name the examples in errors. */
export async function examine(subject: Subject, examples: Examples, places: readonly string[] = []) {
  const model = await subject.engine.ready('report');
  const { classes, call } = model.stored;
  const { opened, names, leaves, predict } = await (call?.items
    ? openItems(subject, model, call.items, examples)
    : openRows(subject, model, examples));
  if (opened.endless) throw new InputError('ENDLESS_DATASET', `report reads its data once. Leave out its repeat().`);
  const outcomes = { classes, unseen: [] as string[], truths: [] as number[], outputs: [] as number[][] };
  const truthOf = labelReader(model, outcomes.unseen);
  const isOfImages = call?.items === 'image';
  const features: Feature[] = (isOfImages ? [] : names).map((name, at) => {
    return { name, dtype: (opened.specs[leaves[at] as number] as TensorSpec).dtype, values: [] };
  });
  let images: { index: number; loss: number; file: Uint8Array }[] = [];
  const display = subject.engine.showsProgress
    ? new Display('Predicting', 0, places.length || undefined, 'examples')
    : undefined;
  try {
    for await (const element of readPass(opened, { seed: model.settings.seed, passNumber: 0 })) {
      const tensors = leaves.map((leaf) => element[leaf] as Tensor);
      const valuesAt = (at: number) => tensors.at(at)?.toArray({ bigint: true }) as unknown[];
      const start = outcomes.truths.length;
      const truths = valuesAt(-1).flat().map(truthOf);
      const outputs = await predict(tensors.slice(0, -1)).catch(
        namingImages(places.slice(start, start + truths.length)),
      );
      for (const [row, truth] of truths.entries()) {
        outcomes.truths.push(truth);
        outcomes.outputs.push(outputs[row] as number[]);
      }
      for (const [at, { values }] of features.entries()) for (const value of valuesAt(at)) values.push(value);
      if (isOfImages) {
        const files = tensors[0]?.data as Uint8Array[];
        const added = lossesOf({ classes, truths, outputs }).map((loss, row) => ({
          index: start + row,
          loss,
          file: files[row] as Uint8Array,
        }));
        images = worstOf([...images, ...added]);
      }
      display?.update({ steps: outcomes.truths.length, loss: Number.NaN });
    }
  } finally {
    display?.finish();
  }
  if (outcomes.truths.length === 0) throw new InputError('EMPTY_DATASET', 'The data of report has no examples.');
  return { outcomes, features, images, predict };
}

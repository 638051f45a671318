// The training rows in Node's memory, as the model reads them, and the datasets that are made of them.

import { createHash } from 'node:crypto';
import { InputError, throwIfAborted } from '../../common/errors.js';
import { Dataset } from '../../data/dataset.js';
import { readExamplesOnce } from '../../data/examples-once.js';
import type { OpenDataset } from '../../data/open.js';
import { ColumnCollector } from '../../data/split/columns.js';
import type { SplitBasis } from '../../data/split/hold-out.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { Display } from '../../estimator/runtime/progress.js';
import { leafIndexes, type Structure } from '../../tensor/structure.js';
import { Tensor } from '../../tensor/tensor.js';
import { Column } from '../column.js';
import type { Feeds } from '../task.js';
import type { InputRows, Layout, Matrix } from './inputs.js';
import { type Findings, type Kept, tensors } from './model.js';
import type { Plan } from './plan.js';
import { basisOf, type Keys } from './structure/keys.js';
import { embeddingOf, withEmbeddings } from './texts/embeddings.js';

export interface Rows extends InputRows {
  /** Those of all texts, side by side. */
  readonly embeddings: Matrix;
  readonly targets: Float32Array;
  /** Those of the column `weightKey`. */
  readonly weights?: Float32Array | undefined;
  /** The labels as they came. */
  readonly labels: Column;
}

export interface ReadRows extends Rows {
  /** That of the model's own splits. */
  readonly basis: SplitBasis;
  basisFor(keys: Keys): SplitBasis;
}

/** `groups` lie side by side. Each is a list of chunks of rows, of which the narrower ones are padded with 0. */
function join(groups: readonly Tensor[][], count: number, Data: typeof Float32Array | typeof Int32Array): Matrix {
  const length = groups.flat().reduce((most, { shape }) => Math.max(most, shape[1] ?? 1), 1);
  const width = groups.length * length;
  const data = new Data(count * width);
  for (const [group, chunks] of groups.entries()) {
    let row = 0;
    for (const { shape, data: values } of chunks) {
      const [rows = 0, size = 1] = shape;
      for (let at = 0; at < rows; at++) {
        data.set((values as Int32Array).subarray(at * size, (at + 1) * size), row++ * width + group * length);
      }
    }
  }
  return { data, width };
}

export async function readRows(
  { dataset, opened }: { dataset: Dataset; opened: OpenDataset },
  model: LiveModel,
  { layout, structure, inputs, head, examples, weightKey }: Findings,
  showsProgress: boolean,
  signal: AbortSignal | undefined,
): Promise<ReadRows> {
  const { binding, runner } = model;
  const [features, label] = binding.input.structure as [Structure, number];
  const needed = [...leafIndexes(features), label];
  const feeds = binding.feeds(opened.layout.structure, opened.specs, needed, 'the training data');
  const groups = [
    layout.numbers.length > 0 ? [tensors.numbers] : [],
    layout.categories.length > 0 ? [tensors.ids] : [],
    layout.bags.map((_, index) => tensors.bag(index)),
    [tensors.targets],
    weightKey === undefined ? [] : [tensors.weights],
  ] as const;
  const [labels, chunks] = [new Column(), [] as Record<string, Tensor>[]];
  const collectors = feeds.flatMap(({ input, leaf }) => {
    const key = structure && inputs.get(input);
    return key === undefined ? [] : { leaf, collector: new ColumnCollector(key, opened.layout.schema?.[leaf]?.format) };
  });
  const display = layout.texts && showsProgress ? new Display('Encoding', 0, examples, 'rows') : undefined;
  try {
    for await (const leaves of readExamplesOnce(dataset.recipe, opened)) {
      throwIfAborted(signal, 'Training');
      const batch: Feeds = Object.fromEntries(feeds.map(({ input, leaf }) => [binding.names[input], leaves[leaf]]));
      const embedded = layout.texts && (await withEmbeddings(model, batch, signal));
      chunks.push({ ...embedded, ...(await runner.run(groups.flat(), batch)) });
      for (const { leaf, collector } of collectors) collector.addBatch(leaves[leaf] as Tensor);
      labels.add(batch[binding.names[label] as string] as Tensor);
      display?.update({ steps: labels.length, loss: Number.NaN });
    }
    display?.summarize(true);
  } finally {
    display?.finish();
  }
  const count = labels.length;
  if (count === 0) throw new InputError('EMPTY_DATASET', '"input" has no examples.');
  const [numbers, ids, bags, targets, weights, embeddings] = [
    ...groups,
    layout.texts?.inputs.map(embeddingOf) ?? [],
  ].map((names, at) =>
    join(
      names.map((name) => chunks.map((chunk) => chunk[name] as Tensor)),
      count,
      at === 1 || at === 2 ? Int32Array : Float32Array,
    ),
  ) as [Matrix, Matrix, Matrix, Matrix, Matrix, Matrix];
  const plain = { targets: targets.data as Float32Array, hasClasses: head.classes !== undefined };
  const table = { ...plain, columns: collectors.map(({ collector }) => collector.finish()) };
  const basisFor = (keys: Keys): SplitBasis => basisOf(table, keys);
  const basis = structure ? basisFor(structure) : plain;
  const rowWeights = weightKey === undefined ? undefined : (weights.data as Float32Array);
  return {
    count,
    numbers,
    ids,
    bags,
    embeddings,
    targets: plain.targets,
    weights: rowWeights,
    labels,
    basis,
    basisFor,
  };
}

/** The words of a text stand for its embedding, whose last digits differ from CPU to CPU. */
export function digestOf({ numbers, ids, bags, targets, weights }: Rows): string {
  const hash = createHash('sha256');
  for (const data of [numbers.data, ids.data, bags.data, targets]) hash.update(data);
  if (weights) hash.update(weights);
  return hash.digest('hex');
}

function toTensor({ data, width }: Matrix, count: number): Tensor {
  return new Tensor(data instanceof Int32Array ? 'int32' : 'float32', [count, width], data);
}

/** Some rows of a matrix, with `length` of its columns from `start`. */
function pick({ data, width }: Matrix, chosen: readonly number[], start = 0, length = width): Matrix {
  const picked = new (data.constructor as typeof Int32Array)(chosen.length * length);
  for (const [at, row] of chosen.entries()) {
    picked.set(data.subarray(row * width + start, row * width + start + length), at * length);
  }
  return { data: picked, width: length };
}

/** `chosen` are in rising order. */
export function someRows(rows: Rows, chosen: readonly number[]): Rows {
  if (chosen.length === rows.count) return rows;
  const labels = new Column();
  labels.add(rows.labels.gather(chosen));
  return {
    count: chosen.length,
    numbers: pick(rows.numbers, chosen),
    ids: pick(rows.ids, chosen),
    bags: pick(rows.bags, chosen),
    embeddings: pick(rows.embeddings, chosen),
    targets: Float32Array.from(chosen, (row) => rows.targets[row] as number),
    weights: rows.weights && Float32Array.from(chosen, (row) => rows.weights?.[row] as number),
    labels,
  };
}

/** The inputs of the trees and the networks for some rows, by the names of their tensors. */
export function feedsFor({ numbers, ids, bags, embeddings }: Rows, layout: Layout, chosen: readonly number[]): Feeds {
  const feed = (matrix: Matrix, start?: number, length?: number): Tensor =>
    toTensor(pick(matrix, chosen, start, length), chosen.length);
  const length = bags.width / layout.bags.length;
  const { inputs = [], width = 0 } = layout.texts ?? {};
  return {
    ...(numbers.width > 0 && { [tensors.numbers]: feed(numbers) }),
    ...(ids.width > 0 && { [tensors.ids]: feed(ids) }),
    ...Object.fromEntries(layout.bags.map((_, at) => [tensors.bag(at), feed(bags, at * length, length)])),
    ...Object.fromEntries(inputs.map((input, at) => [embeddingOf(input), feed(embeddings, at * width, width)])),
  };
}

export function weightFeeds({ weights }: Rows, chosen: readonly number[]): Feeds {
  const own = weights && Float32Array.from(chosen, (row) => weights[row] as number);
  return own ? { [tensors.weights]: new Tensor('float32', [own.length], own) } : {};
}

/** The rows' weights with a mean of 1, so that their unit does not matter. */
export function relativeWeights({ weights }: Rows): Float32Array | undefined {
  if (!weights) return undefined;
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
  if (mean === 0) throw new InputError('INVALID_WEIGHT', 'Every row to train on has a weight of 0.');
  return weights.map((weight) => weight / mean);
}

/** One epoch. */
export function trainingBatches(rows: Rows, foldOf: Int32Array, { batchSize, passesInEpoch }: Plan): Dataset {
  const { count } = rows;
  const weights = relativeWeights(rows);
  const kept: Kept<Tensor, Tensor> = {
    numbers: toTensor(rows.numbers, count),
    ids: toTensor(rows.ids, count),
    bags: toTensor(rows.bags, count),
    target: new Tensor('float32', [count], rows.targets),
    fold: new Tensor('int32', [count], foldOf),
    ...(rows.embeddings.width > 0 && { embeddings: toTensor(rows.embeddings, count) }),
    ...(weights && { weight: new Tensor('float32', [count], weights) }),
  };
  return Dataset.fromSlices([{}, {}, kept], { copy: false }).shuffle(count).repeat(passesInEpoch).batch(batchSize);
}

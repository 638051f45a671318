// The training rows in Node's memory, as the model reads them, and the datasets that are made of them.
import { createHash } from 'node:crypto';
import { Binding } from '../../calls/binding.js';
import { InputError, throwIfAborted } from '../../common/errors.js';
import { Dataset } from '../../data/dataset.js';
import { readExamplesOnce } from '../../data/examples-once.js';
import type { OpenDataset } from '../../data/open.js';
import { leafIndexes, type Structure, unflatten } from '../../tensor/structure.js';
import { Tensor } from '../../tensor/tensor.js';
import { Column } from '../pretrained/encoded.js';
import type { InputRows, Matrix } from './inputs.js';
import { type Findings, fingerprintLength, type Kept, tensors } from './model.js';
import type { Plan } from './plan.js';

export interface Rows extends InputRows {
  readonly targets: Float32Array;
  /** The labels as they came, and the features of the first row. */
  readonly labels: Column;
  readonly first: unknown;
}

export type Run = (fetches: string[], feeds: Record<string, Tensor>) => Promise<Record<string, Tensor>>;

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
  { input, layout }: Findings,
  run: Run,
  signal: AbortSignal | undefined,
): Promise<Rows> {
  const binding = new Binding(input);
  const [features, label] = input.structure as [Structure, number];
  const needed = [...leafIndexes(features), label];
  const feeds = binding.feeds(opened.layout.structure, opened.specs, needed, 'the training data');
  const groups = [
    layout.numbers.length > 0 ? [tensors.numbers] : [],
    layout.categories.length > 0 ? [tensors.ids] : [],
    layout.bags.map((_, index) => tensors.bag(index)),
    [tensors.targets],
  ] as const;
  const [labels, chunks] = [new Column(), [] as Record<string, Tensor>[]];
  let first: unknown;
  for await (const leaves of readExamplesOnce(dataset.recipe, opened)) {
    throwIfAborted(signal, 'Training');
    const batch = new Map(feeds.map(({ input, leaf }) => [input, leaves[leaf] as Tensor]));
    chunks.push(await run(groups.flat(), Object.fromEntries([...batch].map(([at, one]) => [binding.names[at], one]))));
    labels.add(batch.get(label) as Tensor);
    first ??= unflatten(features, (index) => batch.get(index)?.slice(0, 1));
  }
  const count = labels.length;
  if (count === 0) throw new InputError('EMPTY_DATASET', '"input" has no examples.');
  const [numbers, ids, bags, targets] = groups.map((names, at) =>
    join(
      names.map((name) => chunks.map((chunk) => chunk[name] as Tensor)),
      count,
      at === 1 || at === 2 ? Int32Array : Float32Array,
    ),
  ) as [Matrix, Matrix, Matrix, Matrix];
  return { count, numbers, ids, bags, targets: targets.data as Float32Array, labels, first };
}

/** Whole numbers that a float32 holds, and never all 0. */
export function fingerprintOf({ numbers, ids, bags, targets }: Rows, weights: Float32Array): number[] {
  const hash = createHash('sha256');
  for (const data of [numbers.data, ids.data, bags.data, targets, weights]) hash.update(data);
  const digest = hash.digest();
  return Array.from({ length: fingerprintLength }, (_, at) => 1 + digest.readUInt16LE(2 * at));
}

function toTensor({ data, width }: Matrix, count: number): Tensor {
  return new Tensor(data instanceof Int32Array ? 'int32' : 'float32', [count, width], data);
}

/** What the networks' inputs are for some rows, by the names of their tensors. */
export function feedsFor({ numbers, ids, bags }: Rows, bagCount: number, chosen: Int32Array): Record<string, Tensor> {
  const pick = ({ data, width }: Matrix, start = 0, length = width): Tensor => {
    const picked = new (data.constructor as typeof Int32Array)(chosen.length * length);
    for (const [at, row] of chosen.entries()) {
      picked.set(data.subarray(row * width + start, row * width + start + length), at * length);
    }
    return toTensor({ data: picked, width: length }, chosen.length);
  };
  const length = bags.width / bagCount;
  return {
    ...(numbers.width > 0 && { [tensors.numbers]: pick(numbers) }),
    ...(ids.width > 0 && { [tensors.ids]: pick(ids) }),
    ...Object.fromEntries(
      Array.from({ length: bagCount }, (_, at) => [tensors.bag(at), pick(bags, at * length, length)]),
    ),
  };
}

/** One epoch. */
export function trainingBatches(rows: Rows, foldOf: Int32Array, { batchSize, passesInEpoch }: Plan): Dataset {
  const { count } = rows;
  const kept: Kept<Tensor, Tensor> = {
    numbers: toTensor(rows.numbers, count),
    ids: toTensor(rows.ids, count),
    bags: toTensor(rows.bags, count),
    target: new Tensor('float32', [count], rows.targets),
    fold: new Tensor('int32', [count], foldOf),
  };
  return Dataset.fromSlices([{}, {}, kept], { copy: false }).shuffle(count).repeat(passesInEpoch).batch(batchSize);
}

/** The one batch for which the model's evaluation gives the figures of the held-out rows. */
export function heldOutBatch({ first, labels }: Rows, heldOut: Int32Array): Dataset {
  const chosen = labels.gather([...heldOut]);
  return Dataset.zip([Dataset.fromSlices(first).batch(1), Dataset.fromSlices(chosen).batch(heldOut.length)]);
}

// Examples in memory, in the form that the model trains on.
import { createHash } from 'node:crypto';
import { InputError, throwIfAborted } from '../../common/errors.js';
import { Dataset } from '../../data/dataset.js';
import { computedFrom } from '../../data/identity.js';
import { readPass } from '../../data/open.js';
import { Display } from '../../estimator/runtime/progress.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Connection } from '../../sidecar/connection.js';
import { tensorToBytes } from '../../tensor/bytes.js';
import { sizeOf, type TypedArray } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import { inBatches } from '../../tf/hub/batches.js';
import { resize } from '../../tf/hub/images.js';
import type { Examples } from './examples.js';

// Enough for each length to fill its batches.
const textsAtOnce = 2048;
const imagesAtOnce = 8;
// Below this, a held-out example says too little and is missed too much.
const leastToSplit = 20;

/** Rows that came in chunks. */
export class Column {
  readonly #rows: Tensor[] = [];

  get length(): number {
    return this.#rows.length;
  }

  add(chunk: Tensor): void {
    const width = sizeOf(chunk.shape.slice(1));
    for (let start = 0; start < chunk.data.length; start += width) {
      const { data } = chunk;
      const row = Array.isArray(data) ? data.slice(start, start + width) : data.subarray(start, start + width);
      this.#rows.push(new Tensor(chunk.dtype, chunk.shape.slice(1), row));
    }
  }

  at(row: number): Tensor {
    return this.#rows[row] as Tensor;
  }

  gather(rows: readonly number[]): Tensor {
    const { dtype, shape, data: first } = this.at(0);
    const all = [rows.length, ...shape];
    if (Array.isArray(first))
      return new Tensor(
        dtype,
        all,
        rows.flatMap((row) => this.at(row).data as Uint8Array[]),
      );
    const data = new (first.constructor as new (length: number) => TypedArray)(sizeOf(all));
    for (const [at, row] of rows.entries()) data.set(this.at(row).data as never, at * first.length);
    return new Tensor(dtype, all, data);
  }
}

export interface Encoded {
  readonly labels: Column;
  readonly embeddings: Column;
  /** Texts, or pixels at the model's size. */
  readonly inputs: Column;
  /** Of the examples as they came. */
  readonly digest: string;
}

export interface Encoding {
  /** Absent for texts. */
  readonly resizing: Resizing | undefined;
  readonly connection: Connection;
  /** Without it, no embeddings are made. */
  readonly embed: ((batch: Tensor) => Promise<Tensor>) | undefined;
  readonly keepsInputs: boolean;
  readonly showsProgress: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Reads the examples once, in an order that is the same in every run. */
export async function encode({ dataset, count }: Examples, what: string, encoding: Encoding): Promise<Encoded> {
  const { resizing, connection, embed, signal } = encoding;
  const isText = !resizing;
  const resized = (to: Resizing) =>
    dataset.map(([image, label]) => [resize(to, (image as GraphTensor).at('newaxis')).at(0), label]);
  const opened = await (isText ? dataset.batch(textsAtOnce) : resized(resizing).batch(imagesAtOnce)).open(connection);
  const encoded = { labels: new Column(), embeddings: new Column(), inputs: new Column() };
  const hash = createHash('sha256');
  const display = embed && encoding.showsProgress ? new Display('Encoding', 0, count, 'examples') : undefined;
  let done = 0;
  const run = async (batch: Tensor): Promise<Tensor[]> => {
    throwIfAborted(signal, 'Encoding');
    const embeddings = (await embed?.(batch)) as Tensor;
    done += batch.shape[0] ?? 0;
    display?.update({ steps: done, loss: Number.NaN });
    return [embeddings];
  };
  try {
    for await (const leaves of readPass(opened, { seed: 0, passNumber: 0 }, signal)) {
      const [inputs, labels] = leaves as [Tensor<'string'>, Tensor];
      for (const leaf of [inputs, labels]) hash.update(tensorToBytes(leaf));
      encoded.labels.add(labels);
      if (encoding.keepsInputs) encoded.inputs.add(inputs);
      if (embed) encoded.embeddings.add((await (isText ? inBatches(inputs, true, run) : run(inputs)))[0] as Tensor);
    }
    display?.summarize(true);
  } finally {
    display?.finish();
  }
  if (encoded.labels.length === 0) throw new InputError('EMPTY_DATASET', `${what} has no examples.`);
  return { ...encoded, digest: hash.digest('hex') };
}

export function toDataset(
  key: string,
  features: Column,
  { labels, digest }: Encoded,
  rows: readonly number[],
): Dataset {
  const { recipe } = Dataset.fromSlices([{ [key]: features.gather(rows) }, labels.gather(rows)], { copy: false });
  return new Dataset(computedFrom(`${digest} ${rows.length}`, recipe));
}

/** The share that is held out by default. It falls as the examples grow, since some hundred tell when to stop. */
export function defaultShare(count: number): number {
  return count < leastToSplit ? 0 : Math.min(0.15, Math.max(500 / count, 0.02));
}

/** Scatters the row numbers, the same way in every run. */
function scatter(row: number): number {
  const mixed = Math.imul(row ^ (row >>> 15) ^ 0x5bd1e995, 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 0;
}

/** The rows to train on, and those held out: the same share of each class, but never a class's last example. */
export function holdOut(classIds: readonly number[], share: number): [training: number[], validation: number[]] {
  const order = [...classIds.keys()].sort(
    (a, b) => Number(classIds[a]) - Number(classIds[b]) || scatter(a) - scatter(b),
  );
  const held = new Set<number>();
  for (const [at, row] of order.entries()) {
    const isFirstOfClass = classIds[order[at - 1] ?? -1] !== classIds[row];
    if (!isFirstOfClass && held.size + 0.5 <= (at + 1) * share) held.add(row);
  }
  const rows = [...classIds.keys()];
  return [rows.filter((row) => !held.has(row)), rows.filter((row) => held.has(row))];
}

// Examples in memory, in the form that the model trains on.
import { createHash } from 'node:crypto';
import { inBatches } from '../../calls/batches.js';
import { InputError, throwIfAborted } from '../../common/errors.js';
import { readPass } from '../../data/open.js';
import { Display } from '../../estimator/runtime/progress.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Connection } from '../../sidecar/connection.js';
import { tensorToBytes } from '../../tensor/bytes.js';
import type { Tensor } from '../../tensor/tensor.js';
import { Column } from '../column.js';
import { type Examples, resized } from './examples.js';

// Enough for each length to fill its batches.
const textsAtOnce = 2048;
const imagesAtOnce = 8;

export interface Encoded {
  readonly labels: Column;
  readonly embeddings: Column;
  /** Texts, or pixels at the model's size. */
  readonly inputs: Column;
  /** For each example, the first that has the same text or pixels. */
  readonly groups: readonly number[];
  /** For each example, 31 bits that its text or pixels decide. */
  readonly hashes: readonly number[];
  /** Of the examples as they came. */
  readonly digest: string;
}

export interface Encoding {
  /** Absent for texts. */
  readonly resizing: Resizing | undefined;
  readonly connection: Connection;
  /** Without it, no embeddings are made. */
  readonly embed: ((batch: Tensor) => Promise<Tensor>) | undefined;
  /** Turns a batch of labels into what the model takes. */
  readonly readLabels?: ((labels: Tensor) => Tensor) | undefined;
  readonly keepsInputs: boolean;
  readonly showsProgress: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Reads the examples once, in an order that is the same in every run. */
export async function encode(examples: Examples, what: string, encoding: Encoding): Promise<Encoded> {
  const { resizing, connection, embed, signal } = encoding;
  const isText = !resizing;
  const batches = isText ? examples.dataset.batch(textsAtOnce) : resized(examples, resizing).batch(imagesAtOnce);
  const opened = await batches.open(connection);
  const encoded = { labels: new Column(), embeddings: new Column(), inputs: new Column() };
  const hash = createHash('sha256');
  const firsts = new Map<string, number>();
  const groups: number[] = [];
  const hashes: number[] = [];
  const display = embed && encoding.showsProgress ? new Display('Encoding', 0, examples.count, 'examples') : undefined;
  let done = 0;
  const run = async (tensors: readonly Tensor[]): Promise<Tensor[]> => {
    const batch = tensors[0] as Tensor;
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
      encoded.labels.add(encoding.readLabels?.(labels) ?? labels);
      for (let row = 0; row < Number(inputs.shape[0]); row++) {
        const key = createHash('sha256')
          .update(tensorToBytes(inputs.slice(row, row + 1)))
          .digest('base64');
        if (!firsts.has(key)) firsts.set(key, groups.length);
        groups.push(firsts.get(key) as number);
        hashes.push(Buffer.from(key, 'base64').readUInt32BE() >>> 1);
      }
      if (encoding.keepsInputs) encoded.inputs.add(inputs);
      if (embed)
        encoded.embeddings.add((await (isText ? inBatches([inputs], 'text', run) : run([inputs])))[0] as Tensor);
    }
    display?.summarize(true);
  } finally {
    display?.finish();
  }
  if (encoded.labels.length === 0) throw new InputError('EMPTY_DATASET', `${what} has no examples.`);
  return { ...encoded, groups, hashes, digest: hash.digest('hex') };
}

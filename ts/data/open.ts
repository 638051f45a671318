import { createHash } from 'node:crypto';
import { throwIfAborted } from '../common/errors.js';
import type { Connection, Reply } from '../sidecar/connection.js';
import type { Elements, Plan } from '../sidecar/generated/protocol.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { AnyTensor, Tensor } from '../tensor/tensor.js';
import type { ElementLayout, ExpectedElements, Recipe } from './plan.js';
import { withValuesRead } from './table/tensors.js';

/** A dataset that one sidecar has built. */
export interface OpenDataset {
  readonly connection: Connection;
  readonly handle: number;
  readonly plan: Plan;
  readonly layout: ElementLayout;
  readonly specs: readonly TensorSpec[];
  /** The number of elements in a pass, where the plan tells it. */
  readonly length: number | undefined;
  readonly endless: boolean;
  readonly batched: boolean | undefined;
  /** Equal for datasets that have the same stages over the same data, in any process. */
  readonly fingerprint: string;
  /** Held so that it is not collected, which would free its sources in Node and its arrays in the sidecar. */
  readonly owner: object;
}

const notPartOfIdentity = new Set(['handle', 'source', 'reader', 'site', 'sites']);

export function fingerprintOf(plan: Plan): string {
  const text = JSON.stringify(plan, (key, value) => (notPartOfIdentity.has(key) ? undefined : value));
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export async function openRecipe(
  recipe: Recipe,
  connection: Connection,
  expected?: ExpectedElements,
  owner: object = recipe,
): Promise<OpenDataset> {
  const planned = await recipe.plan({ connection, expected, firstAxisVaries: true });
  const { plan, layout, batched } = await withValuesRead(planned, connection, expected);
  const { handle, specs, length, endless } = (await connection.call('dataset.open', { plan })).value;
  const fingerprint = fingerprintOf(planned.plan);
  return { connection, handle, plan, layout, specs, length, endless, batched, fingerprint, owner };
}

export interface PassOptions {
  readonly seed: number;
  readonly passNumber: number;
  readonly skip?: number;
  /** Prefetches to the GPU, if there is one. */
  readonly toDevice?: boolean;
}

/** Resolves to the handle of a cursor, which the caller releases. */
export async function openCursor({ connection, handle }: OpenDataset, pass: PassOptions): Promise<number> {
  return (await connection.call('cursor.open', { dataset: handle, ...pass })).value.handle;
}

function elementAt(index: number, { count, ends }: Elements, tensors: readonly AnyTensor[]): AnyTensor[] {
  if (ends)
    return tensors.map((joined, leaf) => (joined as Tensor).slice(ends[index - 1]?.[leaf], ends[index]?.[leaf]));
  const width = tensors.length / count;
  return tensors.slice(index * width, (index + 1) * width);
}

/** One pass, as flat lists of tensors. `read` fetches some elements, by default as they are. */
export async function* readPass(
  dataset: OpenDataset,
  pass: PassOptions,
  signal?: AbortSignal,
  read = (cursor: number): Promise<Reply<Elements>> => dataset.connection.call('cursor.read', { cursor }, { signal }),
): AsyncGenerator<AnyTensor[]> {
  const cursor = await openCursor(dataset, pass);
  try {
    for (let done = false; !done; ) {
      const { value, tensors } = await read(cursor);
      for (let index = 0; index < value.count; index++) {
        throwIfAborted(signal, 'Reading the dataset');
        yield elementAt(index, value, tensors);
      }
      done = value.done;
      if (!done) throwIfAborted(signal, 'Reading the dataset');
    }
  } finally {
    await dataset.connection.release(cursor);
  }
}

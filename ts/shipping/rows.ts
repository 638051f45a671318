// The rows of a batch of several inputs, and samples of them.
import type { Port } from '../calls/signature.js';
import type { StoredCall } from '../calls/types.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';

/** Whether a part of a batch is a batch for these inputs too. */
export const takesAnyRows = (inputs: readonly Port[]): boolean => inputs.every(({ spec }) => spec.shape?.[0] === null);

/** 0 unless all are dense and have as many. */
export function rowCount(batch: readonly AnyTensor[]): number {
  const rows = batch[0]?.shape[0] ?? 0;
  return batch.every((value) => value instanceof Tensor && value.shape[0] === rows) ? rows : 0;
}

/** At most `count` of the items, from all over the list. */
export const evenly = <T>(items: readonly T[], count: number): T[] =>
  items.filter((_, at) => (at * count) % items.length < count);

/** How many examples a quantized export is verified on. An image takes far longer than a row or a text. */
export const sampleSize = (call: StoredCall | undefined): number => (call?.items === 'image' ? 128 : 512);

/** For a batch that has a `rowCount`. */
export const sliceRows = (batch: readonly AnyTensor[], start: number, end: number): Tensor[] =>
  (batch as readonly Tensor[]).map((value) => value.slice(start, end));

// The rows of a batch of several inputs.
import type { Port } from '../calls/signature.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';

/** Whether a part of a batch is a batch for these inputs too. */
export const takesAnyRows = (inputs: readonly Port[]): boolean => inputs.every(({ spec }) => spec.shape?.[0] === null);

/** 0 unless all are dense and have as many. */
export function rowCount(batch: readonly AnyTensor[]): number {
  const rows = batch[0]?.shape[0] ?? 0;
  return batch.every((value) => value instanceof Tensor && value.shape[0] === rows) ? rows : 0;
}

/** For a batch that has a `rowCount`. */
export const sliceRows = (batch: readonly AnyTensor[], start: number, end: number): Tensor[] =>
  (batch as readonly Tensor[]).map((value) => value.slice(start, end));

import type { SparseData, TensorLike } from '../tensor/convert.js';
import type { DType } from '../tensor/dtypes.js';
import type { Nested, Tensor, ValueOf } from '../tensor/tensor.js';
import type { StoredSeries } from './series/types.js';
import type { TextTask, UnknownSpansOfRow } from './text/types.js';

/** One batch for a model of no known type: a tensor's values, or tuples and records of them. */
export type AnyBatch =
  TensorLike | SparseData | readonly (AnyBatch | undefined)[] | { readonly [key: string]: AnyBatch };

/** One example as a plain object. */
export type Row = { readonly [key: string]: unknown } & { readonly dtype?: never; readonly shape?: never };

/** A row as a call takes it. That may have the type of an interface or a class, which has no index signature. */
export type RowLike =
  | Row
  | { readonly [key: string]: string | number | boolean | null | undefined }
  | (object & { readonly dtype?: never; readonly shape?: never; readonly [Symbol.iterator]?: never });

/** Outputs of no known type: usable as a tensor or as a record of them. */
export type UnknownOutputs = Tensor & { readonly [key: string]: Tensor };

/** One row of a prediction, in plain values. */
export type RowOf<Outputs> = Outputs extends UnknownOutputs
  ? Record<string, Nested<ValueOf<DType>>>
  : Outputs extends Tensor<infer D>
    ? Nested<ValueOf<D>>
    : { [K in keyof Outputs]: RowOf<Outputs[K]> };

/** One row of the prediction of a model of no known type. */
export type UnknownResult = RowOf<UnknownOutputs> & UnknownSpansOfRow;

/** What a model's `predict` takes beside batches and rows. */
export interface StoredCall {
  /** The model takes a list of these. */
  readonly items?: 'text' | 'image' | undefined;
  /** The column in which a row has its item. */
  readonly column?: string | undefined;
  /** The inputs of a table's model that a pretrained encoder reads. */
  readonly textInputs?: readonly number[] | undefined;
  /** Whether it reads all of a text, however long. */
  readonly readsWhole?: boolean | undefined;
  /** Whether a row's result is sure to depend on no other row, so that a call may be cut into batches. */
  readonly independentRows?: boolean | undefined;
  /** Whether `classes` and `classIds` are padded lists of tags. */
  readonly multiLabel?: boolean | undefined;
  /** Of a text model of the hub that runs its head. */
  readonly textTask?: TextTask | undefined;
  /** The column that the label came from. A row may have it, as the training rows did. */
  readonly labelKey?: string | undefined;
  /** The column that weighs a table's rows in training and in the scores. `predict` does not need it. */
  readonly weightKey?: string | undefined;
  /** The model takes the history of these series, and gives forecasts. */
  readonly series?: StoredSeries | undefined;
  /** The Keras name of the one input, under which it may be given too. */
  readonly inputName?: string | undefined;
}

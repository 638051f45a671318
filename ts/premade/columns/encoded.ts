// What columns turn features into.
import type { GraphTensor } from '../../graph/nodes.js';
import type { DType } from '../../tensor/dtypes.js';
import * as tf from '../../tf/index.js';

export interface Numbers {
  readonly name: string;
  /** `[batch, width]`. */
  readonly values: GraphTensor<'float32'>;
  readonly width: number | undefined;
}

export type Combiner = 'mean' | 'sum' | 'sqrtn';

export interface Categories {
  readonly name: string;
  /** `[batch, any]`, each from 0 up to `size`, or -1 for none. */
  readonly ids: GraphTensor<'int64'>;
  readonly size: number;
  /** How a network takes them. By default few are one-hot, and many are embedded. */
  readonly form?: 'indicator' | Embedding;
}

export interface Embedding {
  readonly dimension?: number | undefined;
  readonly combiner?: Combiner | undefined;
}

/** The bin that each of several numbers falls into. `ids` is `[batch, count]`, and no two numbers share a bin. */
export interface Bins {
  readonly name: string;
  readonly ids: GraphTensor<'int64'>;
  readonly size: number;
  readonly count: number;
}

export type Encoded = Numbers | Categories | Bins;

/** `tf.where` with both choices, of which either may be a plain value. */
export function choose<D extends DType>(
  condition: GraphTensor<'bool'>,
  x: GraphTensor<D> | number | string,
  y: GraphTensor<D> | number | string,
): GraphTensor<D> {
  return tf.where<D>(condition, { x, y });
}

export const float64 = (values: readonly number[] | readonly (readonly number[])[]): GraphTensor<'float64'> =>
  tf.constant(values, { dtype: 'float64' });

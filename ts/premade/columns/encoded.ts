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

/** How several vectors become one: their mean, their sum, or their sum over the square root of their number. */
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

/** Many columns of categories. `ids` is `[batch, columns]`, each from 0 up to its column's size, or -1 for none. */
export interface CategoryGroup {
  readonly name: string;
  readonly ids: GraphTensor<'int64'>;
  readonly sizes: readonly number[];
}

export type Encoded = Numbers | Categories | Bins | CategoryGroup;

/** Up to this many like columns have their own ops and variables, which are then named after them. */
export const fewColumns = 32;

/** Some columns of a matrix. */
export const columnsAt = <D extends DType>(matrix: GraphTensor<D>, positions: readonly number[]): GraphTensor<D> =>
  tf.gather(matrix, tf.constant(positions, { dtype: 'int32' }), { axis: 1 });

/** The ids as rows of one table, in which the columns' own rows follow one another. */
export function inOneTable(
  ids: GraphTensor<'int64'>,
  sizes: readonly number[],
): { ids: GraphTensor<'int64'>; size: number } {
  let size = 0;
  const offsets = sizes.map((count) => {
    size += count;
    return size - count;
  });
  return { size, ids: choose(tf.less(ids, 0), -1, ids.add(tf.constant(offsets, { dtype: 'int64' }))) };
}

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

// A table's values in the form that the trees and the networks share. Training keeps them, and so reads each row once.

import type { GraphTensor } from '../../graph/nodes.js';
import { choose } from '../../premade/columns/encoded.js';
import type { Table } from '../../premade/columns/table.js';
import { longestBag } from '../../premade/columns/tokens.js';
import * as tf from '../../tf/index.js';
import { type NumberColumn, numberColumns, scaleNumbers } from './numbers.js';

export interface Inputs {
  /** `[batch, numbers]`, centered and scaled, or `missingNumber`. */
  readonly numbers: GraphTensor<'float32'> | undefined;
  /** `[batch, categories]`. All columns and bags share one range of ids, in which 0 is for none. */
  readonly ids: GraphTensor<'int32'> | undefined;
  /** `[batch, any]` each: the words of a text, or tags. */
  readonly bags: readonly GraphTensor<'int32'>[];
  /** What `scaledEmbeddings` gives, if the model has an encoder. */
  readonly texts?: GraphTensor<'float32'> | undefined;
}

export interface Matrix {
  readonly data: Float32Array | Int32Array;
  readonly width: number;
}

/** The same values for many rows, in Node's memory. */
export interface InputRows {
  readonly count: number;
  readonly numbers: Matrix;
  readonly ids: Matrix;
  /** All the bags side by side, padded to one length. */
  readonly bags: Matrix;
}

export interface CategoryColumn {
  readonly firstId: number;
  readonly size: number;
  /** Months, weekdays and hours are in an order that a tree can cut. */
  readonly isOrdered: boolean;
}

/** The columns that an encoder reads. */
export interface TextLayout {
  /** Their indexes among the model's inputs. */
  readonly inputs: readonly number[];
  /** The length of an embedding. */
  readonly width: number;
}

export interface Layout {
  readonly numbers: readonly NumberColumn[];
  readonly categories: readonly CategoryColumn[];
  readonly bags: readonly CategoryColumn[];
  readonly idCount: number;
  readonly texts?: TextLayout | undefined;
}

export const int32 = (values: readonly number[]): GraphTensor<'int32'> => tf.constant(values, { dtype: 'int32' });
export const float32 = (values: readonly number[]): GraphTensor<'float32'> => tf.constant(values, { dtype: 'float32' });

export function layoutOf({ numbers, categories, bags }: Table): Layout {
  let idCount = 1;
  const place = ({ size, cycle }: { size: number; cycle?: string | undefined }): CategoryColumn => {
    idCount += size;
    return { firstId: idCount - size, size, isOrdered: cycle !== undefined && cycle !== 'date' };
  };
  return {
    numbers: numbers ? numberColumns(numbers) : [],
    categories: categories?.columns.map(place) ?? [],
    bags: bags.map(place),
    idCount,
  };
}

function sharedIds(ids: GraphTensor<'int64'>, columns: readonly CategoryColumn[]): GraphTensor<'int32'> {
  const narrow = tf.cast(ids, 'int32');
  return choose(tf.less(narrow, 0), 0, narrow.add(int32(columns.map(({ firstId }) => firstId))));
}

export function inputsOf({ numbers, categories, bags }: Table, layout: Layout): Inputs {
  return {
    numbers: numbers && scaleNumbers(numbers, layout.numbers),
    ids: categories && sharedIds(categories.ids, layout.categories),
    bags: bags.map(({ ids }, at) => sharedIds(ids.at(':', { end: longestBag }), layout.bags.slice(at, at + 1))),
  };
}

/** The sum of the rows of `table` for a bag's ids, over the root of their count. */
export function bagSum(table: GraphTensor<'float32'>, bag: GraphTensor<'int32'>): GraphTensor<'float32'> {
  const present = tf.expandDims(tf.cast(tf.greater(bag, 0), 'float32'), 2);
  const count = tf.maximum(tf.reduceSum(present, { axis: 1 }), 1);
  return tf.reduceSum(tf.gather(table, bag).mul(present), { axis: 1 }).div(tf.sqrt(count));
}

/** `parts` are `[parts, batch, units]`, and each has one of the `weights`. */
export const weightedSum = (parts: GraphTensor<'float32'>, weights: GraphTensor<'float32'>): GraphTensor<'float32'> =>
  tf.reduceSum(parts.mul(tf.reshape(weights, [-1, 1, 1])), { axis: 0 });

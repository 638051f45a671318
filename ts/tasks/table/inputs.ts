// A table's values in the form that the trees and the networks share. Training keeps them, and so reads each row once.

import type { GraphTensor } from '../../graph/nodes.js';
import { withoutInfinity } from '../../premade/columns/encode.js';
import { choose, float64 } from '../../premade/columns/encoded.js';
import type { NumberSurvey, Table } from '../../premade/columns/table.js';
import { longestBag } from '../../premade/columns/tokens.js';
import { roundedQuantile } from '../../table/survey/disclosure.js';
import * as tf from '../../tf/index.js';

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

export interface NumberColumn {
  readonly center: number;
  readonly factor: number;
  /** These are in scaled units. */
  readonly least: number;
  readonly most: number;
  readonly quantiles: readonly number[];
  readonly hasGaps: boolean;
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

const largestNumber = 1e9;
/** It is below all others, so a tree can set it apart. */
export const missingNumber = -1e10;
/** How far past the range of the training data a value counts, as a share of that range. */
export const reach = 0.25;
const leastGaps = 3;
const mostPiecesInAll = 256;

export const int32 = (values: readonly number[]): GraphTensor<'int32'> => tf.constant(values, { dtype: 'int32' });
export const float32 = (values: readonly number[]): GraphTensor<'float32'> => tf.constant(values, { dtype: 'float32' });

/** The median and the quartiles don't move with a few wild values, as the mean and the deviation would. */
function describeNumber({ sample, range, missing, filled }: NumberSurvey, columns: number): NumberColumn {
  const quantile = (share: number): number => roundedQuantile(sample, share);
  const [center, span] = [quantile(0.5), range[1] - range[0]];
  const spreads = [quantile(0.75) - quantile(0.25), (quantile(0.99) - quantile(0.01)) / 2, span / 2];
  const factor = spreads.map((spread) => 1 / spread).find((inverse) => inverse > 0 && inverse < 1e300) ?? 1;
  const scaled = (value: number): number =>
    Math.fround(Math.min(Math.max((value - center) * factor, -largestNumber), largestNumber));
  const pieces = Math.floor(Math.min(filled / 200, 16, mostPiecesInAll / columns));
  const quantiles = pieces < 2 ? [] : Array.from({ length: pieces + 1 }, (_, at) => scaled(quantile(at / pieces)));
  return {
    center,
    factor,
    least: scaled(range[0] - reach * (span || 1)),
    most: scaled(range[1] + reach * (span || 1)),
    quantiles: [...new Set(quantiles)].sort((a, b) => a - b),
    hasGaps: missing >= leastGaps,
  };
}

export function layoutOf({ numbers, categories, bags }: Table): Layout {
  let idCount = 1;
  const place = ({ size, cycle }: { size: number; cycle?: string | undefined }): CategoryColumn => {
    idCount += size;
    return { firstId: idCount - size, size, isOrdered: cycle !== undefined && cycle !== 'date' };
  };
  return {
    numbers: numbers?.learn('robustScaling', (survey) => describeNumber(survey, numbers.columns.length)) ?? [],
    categories: categories?.columns.map(place) ?? [],
    bags: bags.map(place),
    idCount,
  };
}

/** A gap in a column that had hardly any in training becomes the median. */
function scale(values: GraphTensor<'float64'>, columns: readonly NumberColumn[]): GraphTensor<'float32'> {
  const each = (pick: (column: NumberColumn) => number): number[] => columns.map(pick);
  const centered = values.sub(float64(each(({ center }) => center)));
  const scaled = tf.cast(centered.mul(float64(each(({ factor }) => factor))), 'float32');
  const clipped = tf.minimum(
    tf.maximum(scaled, float32(each(({ least }) => least))),
    float32(each(({ most }) => most)),
  );
  return choose(tf.math.isFinite(values), clipped, float32(each(({ hasGaps }) => (hasGaps ? missingNumber : 0))));
}

function sharedIds(ids: GraphTensor<'int64'>, columns: readonly CategoryColumn[]): GraphTensor<'int32'> {
  const narrow = tf.cast(ids, 'int32');
  return choose(tf.less(narrow, 0), 0, narrow.add(int32(columns.map(({ firstId }) => firstId))));
}

export function inputsOf({ numbers, categories, bags }: Table, layout: Layout): Inputs {
  const scalings = numbers?.columns.map(({ scaling }) => scaling) ?? [];
  return {
    numbers: numbers && scale(withoutInfinity(numbers.values, scalings, reach), layout.numbers),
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

import type { Dim, GraphTensor } from '../../../graph/nodes.js';
import * as tf from '../tf.js';
import type { Floats, Parts } from './parts.js';

/** Goes between `[batch, length, ...]` and a row for each token. All but attention works on the rows. */
export interface Sequences {
  toRows<D extends 'float32' | 'int32'>(batch: GraphTensor<D>): GraphTensor<D>;
  toBatch(rows: Floats): Floats;
  /** Added to the scores of attention. */
  readonly bias?: Floats;
}

/** Padding gets no rows, so it costs next to nothing. It comes back as zeros. */
export function paddedSequences(mask: GraphTensor<'bool'>): Sequences {
  const places = tf.cast(tf.where(mask), 'int32');
  return {
    toRows: (batch) => tf.gatherNd(batch, places),
    toBatch: (rows) => tf.scatterNd(places, rows, [mask.dim(0), mask.dim(1), rows.dim(1)]),
    bias: tf.cast(mask, 'float32').sub(1).mul(1e30).at(':', 'newaxis', 'newaxis', ':'),
  };
}

export function wholeSequences(length: number | Dim): Sequences {
  return {
    toRows: (batch) => tf.reshape(batch, [-1, batch.dim(2)]),
    toBatch: (rows) => tf.reshape(rows, [-1, length, rows.dim(1)]),
  };
}

export interface AttentionOptions {
  readonly heads: number;
  readonly dropout: number;
}

/** Scaled dot-product attention, on the rows of the queries, the keys and the values. */
export function attend(
  parts: Parts,
  sequences: Sequences,
  inputs: readonly Floats[],
  options: AttentionOptions,
): Floats {
  const width = (inputs[0] as Floats).dim(1);
  const swap = (x: Floats): Floats => tf.transpose(x, { perm: [0, 2, 1, 3] });
  const [queries, keys, values] = inputs.map((rows) => {
    const batch = sequences.toBatch(rows);
    return swap(tf.reshape(batch, [batch.dim(0), batch.dim(1), options.heads, width.floorDiv(options.heads)]));
  }) as [Floats, Floats, Floats];
  const scale = tf.math.rsqrt(tf.cast(queries.dim(3), 'float32'));
  const scores = tf.matmul(queries, keys, { transposeB: true }).mul(scale);
  const shares = tf.nn.softmax(sequences.bias ? scores.add(sequences.bias) : scores);
  const mixed = swap(tf.matmul(parts.dropout(shares, options.dropout), values));
  return sequences.toRows(tf.reshape(mixed, [mixed.dim(0), mixed.dim(1), width]));
}

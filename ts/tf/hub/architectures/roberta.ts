// RoBERTa and XLM-RoBERTa: BERT with other positions and another head.
import type { GraphTensor } from '../../../graph/nodes.js';
import type { Config } from '../model.js';
import * as tf from '../tf.js';
import { bert, encodeBert } from './bert.js';
import type { TextArchitecture } from './parts.js';

const padIdOf = (config: Config): number => config.get('pad_token_id', 1);

/** Positions start after the id of padding, which is the position of padding itself. */
export function positionsAfter(padId: number, ids: GraphTensor<'int32'>): GraphTensor<'int32'> {
  const counts = tf.cast(tf.notEqual(ids, padId), 'int32');
  return tf.cumsum(counts, { axis: 1 }).mul(counts).add(padId);
}

export const roberta: TextArchitecture = {
  prefix: 'roberta',
  width: bert.width,
  maxLength: (config) => config.get('max_position_embeddings', 512) - padIdOf(config) - 1,
  encode: (parts, tokens) => encodeBert(parts, tokens, positionsAfter(padIdOf(parts.config), tokens.ids)),
  classify: (parts, states) =>
    parts.dense('classifier.out_proj', tf.tanh(parts.dense('classifier.dense', states.at(':', 0)))),
};

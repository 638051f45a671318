// RoBERTa and XLM-RoBERTa: BERT with other positions and another head.
import type { Config } from '../model.js';
import * as tf from '../tf.js';
import { bert, encodeBert } from './bert.js';
import type { TextArchitecture } from './parts.js';

const padIdOf = (config: Config): number => config.get('pad_token_id', 1);

export const roberta: TextArchitecture = {
  prefix: 'roberta',
  width: bert.width,
  maxLength: (config) => config.get('max_position_embeddings', 512) - padIdOf(config) - 1,
  encode(parts, tokens) {
    // Positions start after the id of padding, which is the position of padding itself.
    const padId = padIdOf(parts.config);
    const counts = tf.cast(tf.notEqual(tokens.ids, padId), 'int32');
    return encodeBert(parts, tokens, tf.cumsum(counts, { axis: 1 }).mul(counts).add(padId));
  },
  classify: (parts, states) =>
    parts.dense('classifier.out_proj', tf.tanh(parts.dense('classifier.dense', states.at(':', 0)))),
};

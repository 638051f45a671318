import * as tf from '../tf.js';
import { attend, paddedSequences } from './attention.js';
import { countUp } from './bert.js';
import type { TextArchitecture } from './parts.js';

const epsilon = 1e-12;

export const distilbert: TextArchitecture = {
  prefix: 'distilbert',
  width: (config) => config.get('dim', 768),
  maxLength: (config) => config.get('max_position_embeddings', 512),
  encode(parts, { ids, mask }) {
    const { config } = parts;
    const rate = config.get('dropout', 0.1);
    const attention = { heads: config.get('n_heads', 12), dropout: config.get('attention_dropout', 0.1) };
    const sequences = paddedSequences(mask);
    const embedded = parts
      .embed('embeddings.word_embeddings', sequences.toRows(ids))
      .add(parts.embed('embeddings.position_embeddings', sequences.toRows(countUp(ids))));
    let x = parts.dropout(parts.layerNorm('embeddings.LayerNorm', embedded, epsilon), rate);
    for (let index = 0; index < config.get('n_layers', 6); index++) {
      const name = `transformer.layer.${index}`;
      const inputs = ['q', 'k', 'v'].map((role) => parts.dense(`${name}.attention.${role}_lin`, x));
      const attended = parts.dense(`${name}.attention.out_lin`, attend(parts, sequences, inputs, attention));
      x = parts.layerNorm(`${name}.sa_layer_norm`, attended.add(x), epsilon);
      const inner = parts.activation('activation', 'gelu')(parts.dense(`${name}.ffn.lin1`, x));
      const change = parts.dropout(parts.dense(`${name}.ffn.lin2`, inner), rate);
      x = parts.layerNorm(`${name}.output_layer_norm`, change.add(x), epsilon);
    }
    return sequences.toBatch(x);
  },
  classify: (parts, states) => parts.dense('classifier', tf.nn.relu(parts.dense('pre_classifier', states.at(':', 0)))),
};

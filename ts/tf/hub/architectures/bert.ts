// BERT, which MiniLM, e5 and many other sentence encoders are too.
import type { GraphTensor } from '../../../graph/nodes.js';
import * as tf from '../tf.js';
import { attend, paddedSequences } from './attention.js';
import type { Floats, Parts, TextArchitecture, Tokens } from './parts.js';

const typeTable = 'embeddings.token_type_embeddings';

/** 0, 1, 2 and so on in each row. */
export const countUp = (ids: GraphTensor<'int32'>): GraphTensor<'int32'> =>
  tf.cumsum(tf.onesLike(ids), { axis: 1, exclusive: true });

export function encodeBert(parts: Parts, { ids, mask, types }: Tokens, positions: GraphTensor<'int32'>): Floats {
  const { config } = parts;
  config.oneOf('position_embedding_type', 'absolute');
  config.oneOf('is_decoder', false);
  const [epsilon, rate] = [config.get('layer_norm_eps', 1e-12), config.get('hidden_dropout_prob', 0.1)];
  const attention = {
    heads: config.get('num_attention_heads', 12),
    dropout: config.get('attention_probs_dropout_prob', 0.1),
  };
  const sequences = paddedSequences(mask);
  const addAndNorm = (name: string, change: Floats, x: Floats): Floats =>
    parts.layerNorm(`${name}.LayerNorm`, parts.dropout(parts.dense(`${name}.dense`, change), rate).add(x), epsilon);

  const embedded = parts
    .embed('embeddings.word_embeddings', sequences.toRows(ids))
    .add(types ? parts.embed(typeTable, sequences.toRows(types)) : parts.weights.get(`${typeTable}.weight`).at(0))
    .add(parts.embed('embeddings.position_embeddings', sequences.toRows(positions)));
  let x = parts.dropout(parts.layerNorm('embeddings.LayerNorm', embedded, epsilon), rate);
  for (let index = 0; index < config.get('num_hidden_layers', 12); index++) {
    const name = `encoder.layer.${index}`;
    const inputs = ['query', 'key', 'value'].map((role) => parts.dense(`${name}.attention.self.${role}`, x));
    x = addAndNorm(`${name}.attention.output`, attend(parts, sequences, inputs, attention), x);
    const inner = parts.activation('hidden_act', 'gelu')(parts.dense(`${name}.intermediate.dense`, x));
    x = addAndNorm(`${name}.output`, inner, x);
  }
  return sequences.toBatch(x);
}

export const bert: TextArchitecture = {
  prefix: 'bert',
  width: (config) => config.get('hidden_size', 768),
  maxLength: (config) => config.get('max_position_embeddings', 512),
  encode: (parts, tokens) => encodeBert(parts, tokens, countUp(tokens.ids)),
  classify: (parts, states) => parts.dense('classifier', tf.tanh(parts.dense('pooler.dense', states.at(':', 0)))),
};

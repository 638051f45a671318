// The Vision Transformer.
import type { Config } from '../model.js';
import * as tf from '../tf.js';
import { attend, wholeSequences } from './attention.js';
import type { ImageArchitecture } from './parts.js';

function sizeOf(config: Config): [number, number] {
  const given = config.values.image_size;
  const side = Array.isArray(given) ? undefined : config.get('image_size', 224);
  return side === undefined ? (given as [number, number]) : [side, side];
}

export const vit: ImageArchitecture = {
  prefix: 'vit',
  width: (config) => config.get('hidden_size', 768),
  size: sizeOf,
  encode(parts, pixels) {
    const { config, weights } = parts;
    const [epsilon, rate] = [config.get('layer_norm_eps', 1e-12), config.get('hidden_dropout_prob', 0)];
    const attention = {
      heads: config.get('num_attention_heads', 12),
      dropout: config.get('attention_probs_dropout_prob', 0),
    };
    const [, length = 0, width = 0] = weights.shape('embeddings.position_embeddings');
    const sequences = wholeSequences(length);

    const projection = 'embeddings.patch_embeddings.projection';
    const grid = parts
      .convolve(projection, pixels, config.get('patch_size', 16), 0)
      .add(weights.get(`${projection}.bias`));
    const first = tf.tile(weights.get('embeddings.cls_token'), [grid.dim(0), 1, 1]);
    const tokens = tf.concat([first, tf.reshape(grid, [grid.dim(0), length - 1, width])], 1);
    let x = sequences.toRows(parts.dropout(tokens.add(weights.get('embeddings.position_embeddings')), rate));
    for (let index = 0; index < config.get('num_hidden_layers', 12); index++) {
      const name = `encoder.layer.${index}`;
      const before = parts.layerNorm(`${name}.layernorm_before`, x, epsilon);
      const inputs = ['query', 'key', 'value'].map((role) =>
        parts.dense(`${name}.attention.attention.${role}`, before, config.get('qkv_bias', true)),
      );
      const attended = parts.dense(`${name}.attention.output.dense`, attend(parts, sequences, inputs, attention));
      x = parts.dropout(attended, rate).add(x);
      const after = parts.layerNorm(`${name}.layernorm_after`, x, epsilon);
      const inner = parts.activation('hidden_act', 'gelu')(parts.dense(`${name}.intermediate.dense`, after));
      x = parts.dropout(parts.dense(`${name}.output.dense`, inner), rate).add(x);
    }
    return sequences.toBatch(parts.layerNorm('layernorm', x, epsilon));
  },
  pool: (states) => states.at(':', 0),
  classify: (parts, states) => parts.dense('classifier', vit.pool(states)),
};

// The Vision Transformer.
import type { Config } from '../model.js';
import * as tf from '../tf.js';
import { attend, type Sequences, wholeSequences } from './attention.js';
import type { Floats, ImageArchitecture, Parts } from './parts.js';

function sizeOf(config: Config): [number, number] {
  const given = config.values.image_size;
  const side = Array.isArray(given) ? undefined : config.get('image_size', 224);
  return side === undefined ? (given as [number, number]) : [side, side];
}

const dropout = (parts: Parts, x: Floats): Floats => parts.dropout(x, parts.config.get('hidden_dropout_prob', 0));

/** `[batch, rows, columns, features]`. */
export function patchesOf(parts: Parts, pixels: Floats, side: number): Floats {
  const name = 'embeddings.patch_embeddings.projection';
  return parts.convolve(name, pixels, side, 0).add(parts.weights.get(`${name}.bias`));
}

/** The class token and then the patches, each with its position. */
export function tokensOf(parts: Parts, grid: Floats, positions: Floats): Floats {
  const first = tf.tile(parts.weights.get('embeddings.cls_token'), [grid.dim(0), 1, 1]);
  const patches = tf.reshape(grid, [grid.dim(0), grid.dim(1).mul(grid.dim(2)), grid.dim(3)]);
  return dropout(parts, tf.concat([first, patches], 1).add(positions));
}

export function selfAttention(parts: Parts, sequences: Sequences, layer: string, x: Floats): Floats {
  const { config } = parts;
  const options = {
    heads: config.get('num_attention_heads', 12),
    dropout: config.get('attention_probs_dropout_prob', 0),
  };
  const inputs = ['query', 'key', 'value'].map((role) =>
    parts.dense(`${layer}.attention.attention.${role}`, x, config.get('qkv_bias', true)),
  );
  return dropout(parts, parts.dense(`${layer}.attention.output.dense`, attend(parts, sequences, inputs, options)));
}

export const vit: ImageArchitecture = {
  prefix: 'vit',
  width: (config) => config.get('hidden_size', 768),
  size: sizeOf,
  encode(parts, pixels) {
    const { config, weights } = parts;
    const epsilon = config.get('layer_norm_eps', 1e-12);
    const sequences = wholeSequences(weights.shape('embeddings.position_embeddings')[1] ?? 0);
    const grid = patchesOf(parts, pixels, config.get('patch_size', 16));
    let x = sequences.toRows(tokensOf(parts, grid, weights.get('embeddings.position_embeddings')));
    for (let index = 0; index < config.get('num_hidden_layers', 12); index++) {
      const name = `encoder.layer.${index}`;
      x = selfAttention(parts, sequences, name, parts.layerNorm(`${name}.layernorm_before`, x, epsilon)).add(x);
      const after = parts.layerNorm(`${name}.layernorm_after`, x, epsilon);
      const inner = parts.activation('hidden_act', 'gelu')(parts.dense(`${name}.intermediate.dense`, after));
      x = dropout(parts, parts.dense(`${name}.output.dense`, inner)).add(x);
    }
    return sequences.toBatch(parts.layerNorm('layernorm', x, epsilon));
  },
  pool: (states) => states.at(':', 0),
  classify: (parts, states) => parts.dense('classifier', vit.pool(states, parts)),
};

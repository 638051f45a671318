// DINOv2: a ViT whose layers scale what they add, and whose positions are stretched to the image's size.
import { clamp } from '../../../common/numbers.js';
import type { Dim } from '../../../graph/nodes.js';
import * as tf from '../tf.js';
import { wholeSequences } from './attention.js';
import type { Floats, ImageArchitecture, Parts } from './parts.js';
import { patchesOf, selfAttention, tokensOf, vit } from './vit.js';

/** `[to, from]`: PyTorch's bicubic interpolation along one axis. TensorFlow's has another cubic and other edges. */
function interpolation(from: number, to: Dim): Floats {
  const places = tf.cast(tf.range(to), 'float32').at(':', 'newaxis');
  const centers = places.add(0.5).mul(from).div(tf.cast(to, 'float32')).sub(0.5);
  // The cubic reaches two places past each edge, where the edge's value stands in.
  const taps = Array.from({ length: from + 4 }, (_, at) => at - 2);
  const sources = taps.map((tap) => clamp(tap, 0, from - 1));
  const x = tf.minimum(tf.abs(centers.sub(taps)), 2);
  const near = x.mul(1.25).sub(2.25).mul(x).mul(x).add(1);
  const far = x.sub(5).mul(x).add(8).mul(x).sub(4).mul(-0.75);
  return tf.matmul(tf.where(tf.less(x, 1), near, far), tf.oneHot(tf.constant(sources, { dtype: 'int32' }), from));
}

/** For the class token and each patch of `grid`. */
function positionsFor({ weights }: Parts, grid: Floats): Floats {
  const name = 'embeddings.position_embeddings';
  const [, length = 0, width = 0] = weights.shape(name);
  const side = Math.round(Math.sqrt(length - 1));
  const stored = weights.get(name).at(0);
  const rows = tf.matmul(interpolation(side, grid.dim(1)), tf.reshape(stored.at('1:'), [side, side * width]));
  const patches = tf.matmul(interpolation(side, grid.dim(2)), tf.reshape(rows, [-1, side, width]));
  return tf.concat([stored.at(':1'), tf.reshape(patches, [-1, width])], 0);
}

function feedForward(parts: Parts, name: string, x: Floats): Floats {
  if (!parts.config.get('use_swiglu_ffn', false)) {
    return parts.dense(`${name}.fc2`, parts.activation('hidden_act', 'gelu')(parts.dense(`${name}.fc1`, x)));
  }
  const [gate, value] = tf.split(parts.dense(`${name}.weights_in`, x), 2, { axis: 1 });
  return parts.dense(`${name}.weights_out`, tf.nn.silu(gate).mul(value));
}

export const dinov2: ImageArchitecture = {
  prefix: 'dinov2',
  width: vit.width,
  encode(parts, pixels) {
    const { config, weights } = parts;
    const epsilon = config.get('layer_norm_eps', 1e-6);
    const grid = patchesOf(parts, pixels, config.get('patch_size', 14));
    const tokens = tokensOf(parts, grid, positionsFor(parts, grid));
    const sequences = wholeSequences(tokens.dim(1));
    let x = sequences.toRows(tokens);
    for (let index = 0; index < config.get('num_hidden_layers', 12); index++) {
      const name = `encoder.layer.${index}`;
      const attended = selfAttention(parts, sequences, name, parts.layerNorm(`${name}.norm1`, x, epsilon));
      x = attended.mul(weights.get(`${name}.layer_scale1.lambda1`)).add(x);
      const change = feedForward(parts, `${name}.mlp`, parts.layerNorm(`${name}.norm2`, x, epsilon));
      x = change.mul(weights.get(`${name}.layer_scale2.lambda1`)).add(x);
    }
    return sequences.toBatch(parts.layerNorm('layernorm', x, epsilon));
  },
  pool: vit.pool,
  classify(parts, states) {
    const patches = tf.reduceMean(states.at(':', '1:'), { axis: 1 });
    return parts.dense('classifier', tf.concat([states.at(':', 0), patches], 1));
  },
};

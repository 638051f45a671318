// MPNet: RoBERTa's positions, and in each layer's attention a bias by the distance between two tokens.
import * as tf from '../tf.js';
import { attend, paddedSequences } from './attention.js';
import { bert } from './bert.js';
import type { Floats, Parts, TextArchitecture, Tokens } from './parts.js';
import { positionsAfter, roberta } from './roberta.js';

// transformers has this id and these 32 buckets, whatever the config says.
const padId = 1;
const maxDistance = 128;

/** Near tokens have a bucket for each distance, and far ones two for each doubling. Later tokens have the upper half. */
function bucketOf(offset: number): number {
  const distance = Math.abs(offset);
  const bucket = distance < 8 ? distance : Math.min(8 + Math.floor(2 * Math.log2(distance / 8)), 15);
  return offset > 0 ? bucket + 16 : bucket;
}

/** `[heads, length, length]`. */
function distanceBias(parts: Parts, { ids }: Tokens): Floats {
  const buckets = Array.from({ length: 2 * maxDistance + 1 }, (_, at) => bucketOf(at - maxDistance));
  const byOffset = parts.embed('encoder.relative_attention_bias', tf.constant(buckets, { dtype: 'int32' }));
  const places = tf.range(ids.dim(1));
  const offsets = places.sub(places.at(':', 'newaxis'));
  const rows = tf.minimum(tf.maximum(offsets, -maxDistance), maxDistance).add(maxDistance);
  return tf.transpose(tf.gather(byOffset, rows), { perm: [2, 0, 1] });
}

export const mpnet: TextArchitecture = {
  prefix: 'mpnet',
  width: bert.width,
  maxLength: (config) => config.get('max_position_embeddings', 512) - padId - 1,
  encode(parts, tokens) {
    const { config } = parts;
    const [epsilon, rate] = [config.get('layer_norm_eps', 1e-12), config.get('hidden_dropout_prob', 0.1)];
    const attention = {
      heads: config.get('num_attention_heads', 12),
      dropout: config.get('attention_probs_dropout_prob', 0.1),
    };
    const padded = paddedSequences(tokens.mask);
    const sequences = { ...padded, bias: distanceBias(parts, tokens).add(padded.bias as Floats) };
    const addAndNorm = (name: string, change: Floats, x: Floats): Floats =>
      parts.layerNorm(`${name}.LayerNorm`, parts.dropout(change, rate).add(x), epsilon);

    const embedded = parts
      .embed('embeddings.word_embeddings', sequences.toRows(tokens.ids))
      .add(parts.embed('embeddings.position_embeddings', sequences.toRows(positionsAfter(padId, tokens.ids))));
    let x = parts.dropout(parts.layerNorm('embeddings.LayerNorm', embedded, epsilon), rate);
    for (let index = 0; index < config.get('num_hidden_layers', 12); index++) {
      const name = `encoder.layer.${index}`;
      const inputs = ['q', 'k', 'v'].map((role) => parts.dense(`${name}.attention.attn.${role}`, x));
      const attended = parts.dense(`${name}.attention.attn.o`, attend(parts, sequences, inputs, attention));
      x = addAndNorm(`${name}.attention`, attended, x);
      const inner = parts.activation('hidden_act', 'gelu')(parts.dense(`${name}.intermediate.dense`, x));
      x = addAndNorm(`${name}.output`, parts.dense(`${name}.output.dense`, inner), x);
    }
    return sequences.toBatch(x);
  },
  classify: roberta.classify,
};

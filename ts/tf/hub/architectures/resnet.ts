import type { Config } from '../model.js';
import * as tf from '../tf.js';
import type { Floats, ImageArchitecture, Parts } from './parts.js';

const widthsOf = (config: Config): number[] => config.get('hidden_sizes', [256, 512, 1024, 2048]);

/** Training keeps the stored statistics too: those of a small batch would undo what the model has learned. */
function convolveAndNorm(parts: Parts, name: string, x: Floats, stride = 1): Floats {
  const { weights } = parts;
  const side = weights.shape(`${name}.convolution.weight`)[2] ?? 1;
  const get = (key: string): Floats =>
    weights.get(`${name}.normalization.${key}`, { isStatistic: key.startsWith('running') });
  const convolved = parts.convolve(`${name}.convolution`, x, stride, Math.floor(side / 2));
  return tf.nn.batchNormalization(convolved, get('running_mean'), get('running_var'), get('bias'), get('weight'), 1e-5);
}

function block(parts: Parts, name: string, x: Floats, stride: number, changesWidth: boolean): Floats {
  const { config } = parts;
  const activation = parts.activation('hidden_act', 'relu');
  const isBasic = config.oneOf('layer_type', 'bottleneck', 'basic') === 'basic';
  const strides = isBasic
    ? [stride, 1]
    : config.get('downsample_in_bottleneck', false)
      ? [stride, 1, 1]
      : [1, stride, 1];
  // Whatever the config says, transformers has ReLU inside a block.
  const change = strides.reduce(
    (y, step, index) => convolveAndNorm(parts, `${name}.layer.${index}`, index > 0 ? tf.nn.relu(y) : y, step),
    x,
  );
  return activation(change.add(changesWidth || stride > 1 ? convolveAndNorm(parts, `${name}.shortcut`, x, stride) : x));
}

export const resnet: ImageArchitecture = {
  prefix: 'resnet',
  width: (config) => widthsOf(config).at(-1) ?? 0,
  encode(parts, pixels) {
    const { config } = parts;
    const widths = [config.get('embedding_size', 64), ...widthsOf(config)];
    const stem = parts.activation('hidden_act', 'relu')(convolveAndNorm(parts, 'embedder.embedder', pixels, 2));
    const sides = [0, 1, 1, 0].map((size) => [size, size]);
    let x = tf.nn.maxPool2d(tf.pad(stem, sides, { constantValues: -1e30 }), 3, 2, 'VALID');
    for (const [stage, depth] of config.get('depths', [3, 4, 6, 3]).entries()) {
      const name = `encoder.stages.${stage}.layers`;
      const stride = stage > 0 || config.get('downsample_in_first_stage', false) ? 2 : 1;
      x = block(parts, `${name}.0`, x, stride, widths[stage] !== widths[stage + 1]);
      for (let index = 1; index < depth; index++) x = block(parts, `${name}.${index}`, x, 1, false);
    }
    return x;
  },
  pool: (states) => tf.reduceMean(states, { axis: [1, 2] }),
  classify: (parts, states) => parts.dense('classifier.1', resnet.pool(states)),
};

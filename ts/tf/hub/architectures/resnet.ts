import type { Config } from '../model.js';
import * as tf from '../tf.js';
import { type Floats, type ImageArchitecture, meanOfMap, type Parts } from './parts.js';

const widthsOf = (config: Config): number[] => config.get('hidden_sizes', [256, 512, 1024, 2048]);

const convolveAndNorm = (parts: Parts, name: string, x: Floats, stride = 1): Floats =>
  parts.convolveAndNorm(`${name}.convolution`, `${name}.normalization`, x, stride);

export function poolStem(stem: Floats): Floats {
  const sides = [0, 1, 1, 0].map((size) => [size, size]);
  return tf.nn.maxPool2d(tf.pad(stem, sides, { constantValues: -1e30 }), 3, 2, 'VALID');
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
    let x = poolStem(stem);
    for (const [stage, depth] of config.get('depths', [3, 4, 6, 3]).entries()) {
      const name = `encoder.stages.${stage}.layers`;
      const stride = stage > 0 || config.get('downsample_in_first_stage', false) ? 2 : 1;
      x = block(parts, `${name}.0`, x, stride, widths[stage] !== widths[stage + 1]);
      for (let index = 1; index < depth; index++) x = block(parts, `${name}.${index}`, x, 1, false);
    }
    return x;
  },
  pool: meanOfMap,
  classify: (parts, states) => parts.dense('classifier.1', meanOfMap(states)),
};

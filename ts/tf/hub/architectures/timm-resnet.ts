// The ResNets of timm. Their config has only a name, so the weights tell the depths, the stem and the kind of block.
import * as tf from '../tf.js';
import type { Weights } from '../weights.js';
import { type Floats, type ImageArchitecture, meanOfMap, type Parts } from './parts.js';
import { poolStem } from './resnet.js';

/** Others, such as resnetblur50 and resnet50_gn, have weights of the same names and compute something else. */
export const timmResnetNames = `resnet10t resnet14t resnet18 resnet18d resnet26 resnet26d resnet26t resnet34 resnet34d
  resnet50 resnet50c resnet50d resnet50s resnet50t resnet101 resnet101c resnet101d resnet101s resnet152 resnet152c
  resnet152d resnet152s resnet200 resnet200d wide_resnet50_2 wide_resnet101_2`.split(/\s+/);

const isBasic = (weights: Weights): boolean => !weights.has('layer1.0.conv3.weight');

function stem(parts: Parts, pixels: Floats): Floats {
  if (parts.weights.has('conv1.weight')) return parts.convolveAndNorm('conv1', 'bn1', pixels, 2);
  const first = tf.nn.relu(parts.convolveAndNorm('conv1.0', 'conv1.1', pixels, 2));
  return parts.convolveAndNorm('conv1.6', 'bn1', tf.nn.relu(parts.convolveAndNorm('conv1.3', 'conv1.4', first)));
}

function shortcut(parts: Parts, name: string, x: Floats, stride: number): Floats {
  if (parts.weights.has(`${name}.0.weight`)) return parts.convolveAndNorm(`${name}.0`, `${name}.1`, x, stride);
  if (!parts.weights.has(`${name}.1.weight`)) return x;
  return parts.convolveAndNorm(`${name}.1`, `${name}.2`, stride > 1 ? tf.nn.avgPool2d(x, 2, 2, 'SAME') : x);
}

function block(parts: Parts, name: string, x: Floats, stride: number): Floats {
  const change = (isBasic(parts.weights) ? [stride, 1] : [1, stride, 1]).reduce(
    (y, step, at) =>
      parts.convolveAndNorm(`${name}.conv${at + 1}`, `${name}.bn${at + 1}`, at > 0 ? tf.nn.relu(y) : y, step),
    x,
  );
  return tf.nn.relu(change.add(shortcut(parts, `${name}.downsample`, x, stride)));
}

export const timmResnet: ImageArchitecture = {
  prefix: 'timm_model',
  width: (_, weights) => weights.shape(`layer4.0.conv${isBasic(weights) ? 2 : 3}.weight`)[0] ?? 0,
  encode(parts, pixels) {
    let x = poolStem(tf.nn.relu(stem(parts, pixels)));
    for (const stage of [1, 2, 3, 4]) {
      x = block(parts, `layer${stage}.0`, x, stage > 1 ? 2 : 1);
      for (let index = 1; parts.weights.has(`layer${stage}.${index}.conv1.weight`); index++) {
        x = block(parts, `layer${stage}.${index}`, x, 1);
      }
    }
    return x;
  },
  pool: meanOfMap,
  classify: (parts, states) => parts.dense('fc', meanOfMap(states)),
};

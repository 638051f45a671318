// MobileNetV3 and EfficientNet, as timm has them: stages of inverted residual blocks. The weights tell their sizes.
import * as tf from '../tf.js';
import { type Floats, type ImageArchitecture, meanOfMap, type Parts } from './parts.js';

type Activation = (x: Floats) => Floats;

const relu: Activation = (x) => tf.nn.relu(x);
const silu: Activation = (x) => tf.nn.silu(x);
const hardSigmoid: Activation = (x) => tf.nn.relu6(x.add(3)).mul(1 / 6);
const hardSwish: Activation = (x) => x.mul(hardSigmoid(x));

interface Design {
  /** Of each stage's first block. */
  readonly strides: readonly number[];
  /** Of the stem, and of each stage after the first `reluStages`. */
  readonly activation: Activation;
  readonly reluStages: number;
  /** The activations after the two layers that weigh the channels. */
  readonly squeeze: Activation;
  readonly gate: Activation;
}

/** The first stage's blocks don't expand, and so have other names for their layers. */
function block(parts: Parts, design: Design, name: string, x: Floats, stride: number, activation: Activation): Floats {
  const { weights } = parts;
  const expands = weights.has(`${name}.conv_pwl.weight`);
  const [projection, depthNorm, lastNorm] = expands ? ['conv_pwl', 'bn2', 'bn3'] : ['conv_pw', 'bn1', 'bn2'];
  let y = expands ? activation(parts.convolveAndNorm(`${name}.conv_pw`, `${name}.bn1`, x)) : x;
  y = activation(parts.batchNorm(`${name}.${depthNorm}`, parts.convolveDepthwise(`${name}.conv_dw`, y, stride)));
  if (weights.has(`${name}.se.conv_reduce.weight`)) {
    const squeezed = design.squeeze(onMean(parts, `${name}.se.conv_reduce`, y));
    y = y.mul(design.gate(withBias(parts, `${name}.se.conv_expand`, squeezed)));
  }
  y = parts.convolveAndNorm(`${name}.${projection}`, `${name}.${lastNorm}`, y);
  const inputs = weights.shape(`${name}.conv_pw.weight`)[1];
  return stride === 1 && inputs === weights.shape(`${name}.${projection}.weight`)[0] ? y.add(x) : y;
}

const withBias = (parts: Parts, name: string, x: Floats): Floats =>
  tf.nn.biasAdd(parts.convolve(name, x, 1, 0), parts.weights.get(`${name}.bias`));

const onMean = (parts: Parts, name: string, x: Floats): Floats =>
  withBias(parts, name, tf.reduceMean(x, { axis: [1, 2], keepdims: true }));

function stages(parts: Parts, design: Design, pixels: Floats): Floats {
  let x = design.activation(parts.convolveAndNorm('conv_stem', 'bn1', pixels, 2));
  for (const [stage, stride] of design.strides.entries()) {
    const activation = stage < design.reluStages ? relu : design.activation;
    x = block(parts, design, `blocks.${stage}.0`, x, stride, activation);
    for (let index = 1; parts.weights.has(`blocks.${stage}.${index}.conv_dw.weight`); index++) {
      x = block(parts, design, `blocks.${stage}.${index}`, x, 1, activation);
    }
  }
  return x;
}

function architecture(encode: ImageArchitecture['encode'], pool: ImageArchitecture['pool']): ImageArchitecture {
  return {
    prefix: 'timm_model',
    width: (_, weights) => weights.shape('conv_head.weight')[0] ?? 0,
    encode,
    pool,
    classify: (parts, states) => parts.dense('classifier', pool(states, parts)),
  };
}

/** Its widest layer comes after the pooling. */
function mobilenetV3(strides: readonly number[], reluStages: number): ImageArchitecture {
  const design = { strides, reluStages, activation: hardSwish, squeeze: relu, gate: hardSigmoid };
  const last = `blocks.${strides.length}.0`;
  return architecture(
    (parts, pixels) => hardSwish(parts.convolveAndNorm(`${last}.conv`, `${last}.bn1`, stages(parts, design, pixels))),
    (states, parts) => hardSwish(tf.squeeze(onMean(parts, 'conv_head', states), { axis: [1, 2] })),
  );
}

export const mobilenetV3Large = mobilenetV3([1, 2, 2, 2, 1, 2], 3);
export const mobilenetV3Small = mobilenetV3([2, 2, 2, 1, 2], 2);

export const efficientnet = architecture((parts, pixels) => {
  const design = { strides: [1, 2, 2, 2, 1, 2, 1], reluStages: 0, activation: silu, squeeze: silu, gate: tf.sigmoid };
  return silu(parts.convolveAndNorm('conv_head', 'bn2', stages(parts, design, pixels)));
}, meanOfMap);

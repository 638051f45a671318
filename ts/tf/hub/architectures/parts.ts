// What the architectures are made of. A part is named by the path of its weights, as in transformers.
import type { GraphTensor } from '../../../graph/nodes.js';
import type { Config } from '../model.js';
import * as tf from '../tf.js';
import type { Weights } from '../weights.js';

export type Floats = GraphTensor<'float32'>;

/** Both are `[batch, length]`. The mask is false for padding. */
export interface Tokens {
  readonly ids: GraphTensor<'int32'>;
  readonly mask: GraphTensor<'bool'>;
  /** The token types of pairs. Without them, all are 0. */
  readonly types?: GraphTensor<'int32'> | undefined;
}

interface Architecture {
  /** Where a model with a head keeps its encoder's weights. */
  readonly prefix: string;
  /** The number of features in a token's hidden state, or in an image's embedding. */
  width(config: Config, weights: Weights): number;
  /** The logits of its classifier, from the last hidden states. */
  classify(parts: Parts, states: Floats): Floats;
}

export interface TextArchitecture extends Architecture {
  /** The most tokens that it has positions for. */
  maxLength(config: Config): number;
  encode(parts: Parts, tokens: Tokens): Floats;
}

export interface ImageArchitecture extends Architecture {
  /** The one size that it takes, if it can't take any. */
  size?(config: Config): readonly [height: number, width: number];
  /** From normalized pixels, with the channels last. */
  encode(parts: Parts, pixels: Floats): Floats;
  pool(states: Floats, parts: Parts): Floats;
}

export const meanOfMap = (states: Floats): Floats => tf.reduceMean(states, { axis: [1, 2] });

// 'SAME' would put the odd pixel on the other side than PyTorch does.
const paddingOf = (pixels: number): number[][] | 'VALID' =>
  pixels > 0 ? [0, pixels, pixels, 0].map((size) => [size, size]) : 'VALID';

// Written so that TensorFlow fuses it with the product before it.
export const gelu = (x: Floats): Floats => tf.math.erf(x.mul(Math.SQRT1_2)).add(1).mul(0.5).mul(x);
const tanhGelu = (x: Floats): Floats => tf.nn.gelu(x, { approximate: true });
const relu = (x: Floats): Floats => tf.nn.relu(x);
const silu = (x: Floats): Floats => tf.nn.silu(x);
const activations = { gelu, gelu_new: tanhGelu, gelu_pytorch_tanh: tanhGelu, relu, silu, swish: silu };
type ActivationName = keyof typeof activations;

export class Parts {
  readonly config: Config;
  readonly weights: Weights;
  readonly #isTraining: boolean;

  constructor(config: Config, weights: Weights, isTraining: boolean) {
    this.config = config;
    this.weights = weights;
    this.#isTraining = isTraining;
  }

  /** On `[rows, features]`. */
  dense(name: string, x: Floats, hasBias = true): Floats {
    const product = tf.matmul(x, this.weights.get(`${name}.weight`, { axes: [1, 0] }));
    return hasBias ? tf.nn.biasAdd(product, this.weights.get(`${name}.bias`)) : product;
  }

  /** By default it pads by half of the kernel. */
  convolve(name: string, x: Floats, stride: number, padding = this.#halfKernel(name)): Floats {
    return tf.nn.conv2d(x, this.weights.get(`${name}.weight`, { axes: [2, 3, 1, 0] }), stride, paddingOf(padding));
  }

  convolveDepthwise(name: string, x: Floats, stride: number): Floats {
    const kernel = this.weights.get(`${name}.weight`, { axes: [2, 3, 0, 1] });
    return tf.nn.depthwiseConv2d(x, kernel, [1, stride, stride, 1], paddingOf(this.#halfKernel(name)));
  }

  convolveAndNorm(convolution: string, norm: string, x: Floats, stride = 1): Floats {
    return this.batchNorm(norm, this.convolve(convolution, x, stride));
  }

  /** Training keeps the stored statistics too: those of a small batch would undo what the model has learned. */
  batchNorm(name: string, x: Floats): Floats {
    const get = (key: string): Floats => this.weights.get(`${name}.${key}`, { isStatistic: key.startsWith('running') });
    return tf.nn.batchNormalization(x, get('running_mean'), get('running_var'), get('bias'), get('weight'), 1e-5);
  }

  embed(name: string, ids: GraphTensor<'int32'>): Floats {
    return tf.gather(this.weights.get(`${name}.weight`), ids);
  }

  layerNorm(name: string, x: Floats, epsilon: number): Floats {
    const mean = (values: Floats): Floats => tf.reduceMean(values, { axis: -1, keepdims: true });
    const centered = x.sub(mean(x));
    const normalized = centered.mul(tf.math.rsqrt(mean(tf.square(centered)).add(epsilon)));
    return normalized.mul(this.weights.get(`${name}.weight`)).add(this.weights.get(`${name}.bias`));
  }

  /** The one that `key` of the config names. */
  activation(key: string, fallback: ActivationName): (x: Floats) => Floats {
    const others = (Object.keys(activations) as ActivationName[]).filter((name) => name !== fallback);
    return activations[this.config.oneOf(key, fallback, ...others)];
  }

  dropout(x: Floats, rate: number): Floats {
    return this.#isTraining && rate > 0 ? tf.nn.dropout(x, rate) : x;
  }

  #halfKernel(name: string): number {
    return Math.floor((this.weights.shape(`${name}.weight`)[2] ?? 1) / 2);
  }
}

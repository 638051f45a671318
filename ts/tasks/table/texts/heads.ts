// Linear heads on each text's embedding alone. As parts of the blend, they keep other columns from making a model worse.
import type { GraphTensor } from '../../../graph/nodes.js';
import { Tensor } from '../../../tensor/tensor.js';
import * as tf from '../../../tf/index.js';
import { foldCount } from '../folds.js';
import { float32, type Matrix, type TextLayout } from '../inputs.js';

type Floats = GraphTensor<'float32'>;

/** The variances of the weights' priors, as scikit-learn's `C`: for a text that tells much, and one that tells little. */
const variances = { classes: [30, 1], number: [3, 0.2] };
// Adam moves every weight by about the same amount, so a factor on a weight is one on its learning rate.
const gains = { kernel: 0.07, bias: 0.1 };

export const headCount = (texts: TextLayout | undefined): number =>
  (texts?.inputs.length ?? 0) * variances.classes.length;

const zeros = (name: string, shape: number[], trainable = true): Floats =>
  tf.getVariable(`texts/${name}`, { shape, initializer: 0, trainable });

/** `[batch, texts, width + 1]`: each embedding centered and scaled, or else zeros, and a flag for a missing text. */
export function scaledEmbeddings(embeddings: Floats, { inputs: { length }, width }: TextLayout): Floats {
  const isPresent = tf.sign(tf.reduceMax(tf.abs(embeddings), { axis: 2, keepdims: true }));
  const scaled = embeddings.sub(zeros('mean', [length, width], false)).mul(zeros('scale', [length, 1], false));
  return tf.concat([scaled.mul(isPresent), tf.subtract(1, isPresent)], 2);
}

/** The values of those variables, which give the training texts a mean of 0 and a mean squared length of 1. */
export function scalingValues({ data }: Matrix, { inputs: { length }, width }: TextLayout): Record<string, Tensor> {
  const means = new Float32Array(length * width);
  const scales = new Float32Array(length).map((_, text) => {
    const sums = new Float64Array(width);
    let squares = 0;
    let count = 0;
    for (let start = text * width; start < data.length; start += length * width) {
      const values = data.subarray(start, start + width);
      if (values.some((value) => value !== 0)) count++;
      for (const [at, value] of values.entries()) {
        sums[at] = (sums[at] as number) + value;
        squares += value ** 2;
      }
    }
    const mean = sums.map((sum) => sum / (count || 1));
    means.set(mean, text * width);
    const variance = squares / count - mean.reduce((sum, value) => sum + value ** 2, 0);
    return variance > 1e-12 ? 1 / Math.sqrt(variance) : 0;
  });
  return {
    'texts/mean': new Tensor('float32', [length, width], means),
    'texts/scale': new Tensor('float32', [length, 1], scales),
  };
}

/** `outputs` are `[heads, folds, batch, units]`. `penalty` is summed over the heads, and averaged over the folds. */
export function textHeads(scaled: Floats, { inputs, width }: TextLayout, units: number, examples: number) {
  const priors = units > 1 ? variances.classes : variances.number;
  const deviations = float32(priors.flatMap((variance) => Array(foldCount * units).fill(Math.sqrt(variance))));
  const size = priors.length * foldCount * units;
  const heads = inputs.map((_, text) => {
    const standard = zeros(`kernel_${text}`, [width + 1, size]).mul(gains.kernel);
    const bias = zeros(`bias_${text}`, [size]).mul(gains.bias);
    const flat = tf.matmul(scaled.at(':', text), standard).mul(deviations).add(bias);
    const outputs = tf.transpose(tf.reshape(flat, [-1, priors.length, foldCount, units]), { perm: [1, 2, 0, 3] });
    return { outputs, squares: tf.reduceSum(tf.square(standard)) };
  });
  return {
    outputs: tf.concat(
      heads.map(({ outputs }) => outputs),
      0,
    ),
    penalty: tf.addN(heads.map(({ squares }) => squares)).div(2 * examples * foldCount),
  };
}

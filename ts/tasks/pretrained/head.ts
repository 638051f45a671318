// Logistic regression on embeddings, which are centered and scaled so that one set of defaults suits every encoder.
import type { GraphTensor } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import { Tensor } from '../../tensor/tensor.js';
import * as tf from '../../tf/index.js';

type Floats = GraphTensor<'float32'>;

/** The inverse of the weights' penalty, as scikit-learn's `C`. */
const leniency = 30;
const initialSharpness = 15;

export const kernelVariable = 'head/kernel';

export function linearHead(embeddings: Floats, width: number, classes: number, examples: number) {
  const zeros = (name: string, shape: number[], trainable: boolean): Variable<'float32'> =>
    tf.getVariable(name, { shape, initializer: 0, trainable });
  const [kernel, bias] = [zeros(kernelVariable, [width, classes], true), zeros('head/bias', [classes], true)];
  const scaled = embeddings.sub(zeros('head/mean', [width], false)).mul(zeros('head/scale', [], false));
  const penalty = tf.reduceSum(tf.square(kernel)).div(2 * leniency * examples);
  return { logits: tf.matmul(scaled, kernel).add(bias), penalty, variables: [kernel, bias] };
}

/** The head that picks the class with the nearest mean. An encoder that trains is spared the errors of a random one. */
export function initialHead(embeddings: readonly Float32Array[], classIds: readonly number[], classes: number) {
  const width = embeddings[0]?.length ?? 0;
  const zeros = (): number[] => Array(width).fill(0);
  const addTo = (sums: number[], values: Float32Array): void => {
    for (let at = 0; at < width; at++) sums[at] = (sums[at] as number) + (values[at] as number);
  };
  const [total, groups] = [zeros(), Array.from({ length: classes }, () => ({ count: 0, sums: zeros() }))];
  for (const [row, values] of embeddings.entries()) {
    const group = groups[classIds[row] as number] as (typeof groups)[number];
    for (const sums of [total, group.sums]) addTo(sums, values);
    group.count++;
  }
  const mean = total.map((sum) => sum / embeddings.length);
  const offset = (value: number, at: number): number => value - (mean[at] as number);
  let squares = 0;
  for (const values of embeddings) for (let at = 0; at < width; at++) squares += offset(values[at] as number, at) ** 2;
  const scale = squares > 0 ? Math.sqrt(embeddings.length / squares) : 1;

  const [kernel, bias] = [new Float32Array(width * classes), new Float32Array(classes)];
  for (const [id, { count, sums }] of groups.entries()) {
    const center = sums.map((sum, at) => (count > 0 ? offset(sum / count, at) * scale : 0));
    for (const [at, value] of center.entries()) kernel[at * classes + id] = initialSharpness * value;
    const distance = count > 0 ? center.reduce((sum, value) => sum + value ** 2, 0) : 1;
    bias[id] = Math.log((count + 0.5) / embeddings.length) - (initialSharpness * distance) / 2;
  }
  return {
    [kernelVariable]: new Tensor('float32', [width, classes], kernel),
    'head/bias': bias,
    'head/mean': Float32Array.from(mean),
    'head/scale': scale,
  };
}

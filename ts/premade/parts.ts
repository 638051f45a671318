// The linear and the deep part of a ready-made model, with the defaults that train each.

import type { GraphTensor } from '../graph/nodes.js';
import type { LayerHandle } from '../graph/parts/layer.js';
import type { Optimizer } from '../graph/parts/optimizer.js';
import type { Variable } from '../graph/variable.js';
import * as tf from '../tf/index.js';
import { activeInputs, denseInput, Weights, weightedSum } from './columns/combine.js';
import type { Encoded } from './columns/encoded.js';
import type { DNNOptions } from './options.js';

export interface Part {
  readonly logits: GraphTensor<'float32'>;
  readonly variables: readonly (Variable | LayerHandle)[];
  readonly defaultOptimizer: () => Optimizer;
}

export interface Problem {
  readonly units: number;
  /** In the training data. */
  readonly examples: number;
}

/** Nobody says how long training will be, so the rate falls as 1/step: quick at first, and steady whenever it ends. */
export function fallingAdam(name: string, initialLearningRate: number, halvedAfter: number): Optimizer {
  const learningRate = tf.schedules.inverseTimeDecay({
    initialLearningRate,
    decaySteps: Math.round(halvedAfter),
    decayRate: 1,
  });
  return tf.optimizers.adam({ learningRate, name });
}

export function linearPart(
  columns: readonly Encoded[],
  { units, examples }: Problem,
  { l2, hiddenUnits }: Partial<DNNOptions>,
): Part {
  const weights = new Weights(l2 ?? 0.15 / (examples + 1000));
  const logits = tf.variableScope('linear', () => weightedSum(columns, units, weights));
  // Adam moves every weight by about the rate, so an output moves in proportion to its inputs.
  // At full speed it would fit the labels before a network beside it has learned anything.
  const rate = Math.min(0.2, 4 / activeInputs(columns)) / (hiddenUnits ? 20 : 1);
  return {
    logits,
    variables: weights.variables,
    defaultOptimizer: () => fallingAdam('linear', rate, Math.max(50, examples / 400)),
  };
}

export function deepPart(columns: readonly Encoded[], { units, examples }: Problem, options: DNNOptions): Part {
  const { hiddenUnits, activation = 'relu', dropout = 0, l2 = 10 / (examples + 2000) } = options;
  const weights = new Weights(l2);
  const kernelRegularizer = l2 > 0 ? tf.regularizers.l2({ l2 }) : undefined;
  const layers: LayerHandle[] = [];
  const logits = tf.variableScope('dnn', () => {
    let x = tf.variableScope('input', () => denseInput(columns, weights));
    for (const [index, size] of hiddenUnits.entries()) {
      const name = `hidden_${index}`;
      const layer = tf.layers.dense({ units: size, activation, kernelRegularizer, name });
      layers.push(layer);
      x = layer(x);
      tf.summary.scalar(`${name}/zero_fraction`, tf.nn.zeroFraction(x));
      tf.summary.histogram(`${name}/activations`, x);
      if (dropout > 0) x = tf.layers.dropout({ rate: dropout, name: `dropout_${index}` })(x);
    }
    const last = tf.layers.dense({ units, useBias: false, kernelRegularizer, name: 'logits' });
    layers.push(last);
    return last(x);
  });
  const rate = Math.min(0.01, 2 / Math.max(activeInputs(columns), ...hiddenUnits));
  return {
    logits,
    variables: [...weights.variables, ...layers],
    defaultOptimizer: () => fallingAdam('dnn', rate, Math.max(100, examples / 200)),
  };
}

import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { randomNumbers } from './values.js';

/** y = 2a - 3b + 1, exactly. */
export function lineData(count = 20, seed = 1) {
  const x = randomNumbers(count * 2, seed);
  const y = Float32Array.from({ length: count }, (_, row) => 2 * x[2 * row] - 3 * x[2 * row + 1] + 1);
  return { x: tensor(x, [count, 2]), y: tensor(y, [count, 1]) };
}

export const lineBatches = (count = 20, size = 4) => Dataset.fromSlices(lineData(count)).batch(size);

/** A linear model that starts at w = [1, 1], b = 0, so that its results can be worked out by hand. */
export function lineModel({ x, y }, _isTraining, { rate = 0.1 }) {
  const w = tf.getVariable('w', { initializer: tensor([[1], [1]]) });
  const b = tf.getVariable('b', { initializer: tensor(0) });
  const value = tf.identity(tf.matmul(x, w).add(b), { name: 'value' });
  const loss = tf.reduceMean(tf.square(value.sub(y)));
  return {
    train: { loss, trainOp: tf.optimizers.sgd({ learningRate: rate }).minimize(loss, { name: 'step' }) },
    evaluation: { loss, metrics: { mae: tf.metrics.meanAbsoluteError({ labels: y, predictions: value }) } },
    predict: { output: { value, double: value.mul(2) } },
  };
}

/** Has optimizer state, random numbers and moving statistics. */
export function noisyModel({ x, y }) {
  let hidden = tf.layers.dense({ units: 8, activation: 'tanh', name: 'hidden' })(x);
  hidden = tf.layers.dropout({ rate: 0.3 })(tf.layers.batchNormalization({ name: 'norm' })(hidden));
  const value = tf.layers.dense({ units: 1, name: 'head' })(hidden);
  const loss = tf.losses.meanSquaredError({ labels: y, predictions: value });
  return {
    train: { loss, trainOp: tf.optimizers.adam({ learningRate: 0.01 }).minimize(loss) },
    evaluation: { loss },
    predict: { output: value },
  };
}

/** Its variable `seen` lists the first value of each batch that it has been trained on. */
export function recordingModel(values) {
  const seen = tf.getVariable('seen', { shape: [32], initializer: tf.initializers.zeros(), trainable: false });
  const first = tf.gather(tf.cast(values, 'float32'), 0);
  const trainOp = seen.assignAdd(tf.oneHot(tf.getGlobalStep(), 32).mul(first));
  return { train: { loss: first, trainOp } };
}

export async function seenBy(estimator) {
  return (await estimator.variableValue('seen')).toArray().slice(0, estimator.globalStep);
}

export const quiet = (options = {}) => new Estimator({ modelFn: lineModel, progress: false, ...options });

export async function weightsOf(estimator) {
  const names = await estimator.variableNames();
  return Object.fromEntries(
    await Promise.all(names.map(async (n) => [n, (await estimator.variableValue(n)).toArray()])),
  );
}

/** Resolves to the warnings that are emitted while `work` runs. For serial tests. */
export async function warningsDuring(work) {
  const warnings = [];
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning');
  process.on('warning', (warning) => warnings.push(warning));
  try {
    await work();
    await new Promise(setImmediate);
  } finally {
    process.removeAllListeners('warning');
    for (const listener of listeners) process.on('warning', listener);
  }
  return warnings;
}

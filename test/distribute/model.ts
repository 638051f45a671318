import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { assertClose, randomNumbers } from '../helpers/values.js';

// In batches of 7 the last one has a single example, which leaves a replica with none.
export const exampleCount = 29;
const x = randomNumbers(exampleCount * 4);
const labels = Int32Array.from({ length: exampleCount }, (_, row) => Number(x[4 * row] > x[4 * row + 1]));
const words = Int32Array.from({ length: exampleCount }, (_, row) => row % 5);
export const examples = Dataset.fromSlices({ x: tensor(x, [exampleCount, 4]), words, labels });
export const data = examples.shuffle(100).batch(7);

/** Has dense and sparse gradients, clipping, optimizer state, an assigned variable and a summary. */
export function modelFn({ x, words, labels }) {
  const embedded = tf.layers.embedding({ inputDim: 5, outputDim: 4 })(words);
  const hidden = tf.layers.dense({ units: 8, activation: 'tanh', name: 'hidden' })(x.add(embedded));
  const logits = tf.layers.dense({ units: 2, name: 'head' })(hidden);
  const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
  const means = tf.getVariable('means', { initializer: tf.zeros([]), trainable: false });
  tf.summary.scalar('logit', tf.reduceMean(logits));
  const minimize = tf.optimizers.adam({ learningRate: 0.03, epsilon: 1e-3, globalClipnorm: 0.3 }).minimize(loss);
  const accuracy = tf.metrics.accuracy({ labels, predictions: tf.argmax(logits, { axis: 1 }) });
  return {
    train: { loss, trainOp: tf.group([minimize, means.assignAdd(tf.reduceMean(x))]), metrics: { accuracy } },
    evaluation: { loss, metrics: { accuracy } },
    predict: { output: { logits } },
  };
}

export function estimatorWith(distribute, { config, ...options } = {}) {
  return new Estimator({ modelFn, progress: false, config: { seed: 3, distribute, ...config }, ...options });
}

export async function weightsOf(estimator) {
  const names = await estimator.variableNames();
  const values = await Promise.all(names.map((name) => estimator.variableValue(name)));
  return Object.fromEntries(names.map((name, index) => [name, values[index].toArray()]));
}

export function assertSameWeights(t, actual, expected) {
  t.deepEqual(Object.keys(actual), Object.keys(expected));
  for (const name of Object.keys(expected)) assertClose(t, actual[name], expected[name], 1e-5, name);
}

/** The loss and the accuracy of each pass, and the weights at the end. */
export async function trainPasses(estimator, passes, train = data) {
  await estimator.setup({ train, validation: data });
  const losses = [];
  for (let pass = 0; pass < passes; pass++) {
    const { loss, metrics } = await estimator.train();
    losses.push([loss, metrics.accuracy]);
  }
  return { losses, weights: await weightsOf(estimator) };
}

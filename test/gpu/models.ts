import { Dataset, Estimator, tensor, tf } from 'tensorhelm';

/** Padded on the right, on the left, in the middle, not at all and throughout. */
export const words = tensor(Int32Array.of(1, 2, 0, 0, 0, 0, 3, 4, 5, 0, 0, 1, 2, 3, 4, 5, 0, 0, 0, 0), [5, 4]);
export const sentences = Dataset.fromSlices([words, Int32Array.of(0, 1, 1, 0, 1)]).batch(5);

export const classLoss = () => tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
export const quietly = ({ config, ...options }) => ({ progress: false, config: { seed: 1, ...config }, ...options });

export function maskedLstm(options) {
  const layers = [
    tf.layers.embedding({ inputDim: 6, outputDim: 4, maskZero: true }),
    tf.layers.lstm({ units: 4, returnSequences: true, goBackwards: true }),
    tf.layers.gru({ units: 3 }),
    tf.layers.dense({ units: 2 }),
  ];
  const optimizer = tf.optimizers.sgd({ learningRate: 0.5 });
  return Estimator.fromLayers(layers, { loss: classLoss(), optimizer, ...quietly(options) });
}

/** Has 3 ids and 2 classes. Neither passes through a kernel before its use, so the pretend GPU leaves them as they are. */
export function lookup(options) {
  return new Estimator({
    modelFn({ ids, labels }) {
      const table = tf.getVariable('table', { shape: [3, 2], initializer: tf.initializers.ones() });
      const logits = tf.nn.embeddingLookup(table, ids);
      const loss = tf.reduceMean(tf.nn.sparseSoftmaxCrossEntropyWithLogits(labels, logits));
      const trainOp = tf.optimizers.adam().minimize(loss);
      return { train: { loss, trainOp }, evaluation: { loss }, predict: { output: logits } };
    },
    ...quietly(options),
  });
}

export const longs = (...values) => tensor(BigInt64Array.from(values, BigInt));
export const pairs = (id, label) => ({ ids: longs(0, id), labels: longs(label, 0) });

export const badId = (id, count) => ({
  code: 'RUN_FAILED',
  message: new RegExp(`^indices\\[\\.\\.\\.\\] = ${id} is not in \\[0, ${count}\\)\\. For an embedding, inputDim`),
});
export const badLabel = { code: 'RUN_FAILED', message: /^A label is 2, but the model has 2 outputs/ };

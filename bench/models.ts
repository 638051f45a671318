// The models and the data that every side uses. Their twins are in bench/peers.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, Estimator, type EstimatorOptions, type Features, tf } from 'tensorhelm';
import { loadMnist } from '../examples/data/mnist.js';

export const batchSize = 56;
export const mnist = loadMnist();
export const trainingData = Dataset.fromSlices(mnist.train).batch(batchSize, { dropRemainder: true });
export const stepsPerPass = Math.floor(60_000 / batchSize);
export const testData = Dataset.fromSlices(mnist.test).batch(batchSize);

export const scratch = mkdtempSync(join(tmpdir(), 'bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

export interface Setting {
  readonly network: 'mlp' | 'cnn';
  readonly optimizer: 'sgd' | 'adam';
}

function modelFn({ images, labels }: Features<{ images: 'float32'; labels: 'int32' }>, _: boolean, setting: Setting) {
  let x = images;
  if (setting.network === 'cnn') {
    x = tf.reshape(x, [-1, 28, 28, 1]);
    for (const filters of [32, 64]) {
      x = tf.layers.conv2d({ filters, kernelSize: 5, padding: 'same', activation: 'relu', name: `conv${filters}` })(x);
      x = tf.layers.maxPooling2d({ poolSize: 2 })(x);
    }
    x = tf.layers.dense({ units: 1024, activation: 'relu', name: 'hidden' })(tf.layers.flatten()(x));
    x = tf.layers.dropout({ rate: 0.4 })(x);
  } else x = tf.layers.dense({ units: 128, activation: 'relu', name: 'hidden' })(x);
  const logits = tf.layers.dense({ units: 10, name: 'head' })(x);
  const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
  const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
  return {
    train: { loss, trainOp: tf.optimizers[setting.optimizer]({ learningRate: 0.001 }).minimize(loss) },
    evaluation: { loss, metrics: { accuracy } },
    predict: { output: logits },
  };
}

type Options = Pick<EstimatorOptions, 'config' | 'batching' | 'sidecar'>;

/** A model that is set up, and the checkpoint from which a peer takes the same initial weights. */
export async function ourModel(setting: Setting, options: Options = {}) {
  const estimator = new Estimator({
    modelFn,
    params: { ...setting },
    modelDir: mkdtempSync(join(scratch, 'model-')),
    progress: false,
    ...options,
    config: { seed: 1, ...options.config },
  });
  await estimator.setup({ train: trainingData });
  return { estimator, checkpoint: (await estimator.saveCheckpoint()).file };
}

// Overfits a few digits on purpose, and lets `fit` stop and go back to the best epoch.
import { Dataset, Estimator, type Features, tf } from 'tensorhelm';
import { loadMnist } from './data/mnist.js';

const quick = process.argv.includes('--quick');
const { train, test } = loadMnist(quick ? 200 : 2000);

const estimator = new Estimator({
  config: { seed: 1 },
  progress: false,
  modelFn({ images, labels }: Features<{ images: 'float32'; labels: 'int32' }>) {
    const hidden = tf.layers.dense({ units: 256, activation: 'relu' })(images.div(255));
    const logits = tf.layers.dense({ units: 10 })(hidden);
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
    const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
    return {
      train: { loss, trainOp: tf.optimizers.adam({ learningRate: 0.003 }).minimize(loss) },
      evaluation: { loss, metrics: { accuracy } },
    };
  },
});

await estimator.setup({
  train: Dataset.fromSlices(train).shuffle(2000).batch(50),
  validation: Dataset.fromSlices(test).batch(500),
});
const history = await estimator.fit({ epochs: 100, earlyStopping: { metric: 'loss', patience: 3, restoreBest: true } });
for (const { epoch, loss, validation } of history) {
  console.log(`epoch ${epoch}: training loss ${loss.toFixed(3)}, validation loss ${validation?.loss.toFixed(3)}`);
}
const { loss, accuracy } = await estimator.validate();
console.log(`Stopped after ${history.length} epochs. Kept: loss=${loss.toFixed(3)} accuracy=${accuracy.toFixed(4)}`);

// Puts a new head on a saved Keras digit classifier, to tell odd from even. First the head learns, then all layers.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Dataset, Estimator, type Features, tf } from 'tensorhelm';
import { saveKerasDigits } from './data/keras-digits.js';
import { loadMnist } from './data/mnist.js';

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' } } });
const { train, test } = loadMnist(flags.quick ? 2000 : undefined);
const validation = Dataset.fromSlices(test).batch(500);
const folder = await mkdtemp(join(tmpdir(), 'fine-tune-'));
const original = join(folder, 'digits.keras');
await saveKerasDigits(original, train);

async function trainOnePass(name: string, params: { trainable: boolean; rate: number }, warmStart?: string) {
  const estimator = new Estimator({
    modelDir: join(folder, name),
    params,
    warmStart,
    modelFn({ images, labels: digits }: Features<{ images: 'float32'; labels: 'int32' }>, _, { trainable, rate }) {
      const features = tf.layers.pretrained(original, { output: 'features', trainable, name: 'base' })(images);
      const logits = tf.layers.dense({ units: 2, name: 'head' })(features);
      const labels = tf.math.floormod(digits, 2);
      const isOdd = tf.argmax(logits, { axis: 1 });
      const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
      return {
        train: { loss, trainOp: tf.optimizers.adam({ learningRate: rate }).minimize(loss) },
        evaluation: { loss, metrics: { accuracy: tf.metrics.accuracy({ labels, predictions: isOdd }) } },
        predict: { output: { isOdd } },
      };
    },
  });
  await estimator.setup({ train: Dataset.fromSlices(train).shuffle(60_000).batch(64), validation });
  const { accuracy } = await estimator.train().validate();
  console.log(`${name}: ${accuracy.toFixed(4)}`);
  await estimator.saveCheckpoint();
  await estimator.close();
  return estimator.modelDir;
}

const headOnly = await trainOnePass('head only', { trainable: false, rate: 0.01 });
const allLayers = await trainOnePass('all layers', { trainable: true, rate: 0.001 }, headOnly);

// The model directory has its own copy.
await rm(original);
const reopened = await Estimator.fromDisk(allLayers);
console.log(`accuracy=${(await reopened.evaluate(validation)).accuracy?.toFixed(4)}`);
await reopened.close();
await rm(folder, { recursive: true });

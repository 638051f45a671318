// Trains a CNN on MNIST, reopens its best checkpoint from disk and shows what it makes of some test digits.
import { parseArgs } from 'node:util';
import { Dataset, Estimator, type Features, type Tensor, tf } from 'tensorhelm';
import { loadMnist } from './data/mnist.js';

const { values: flags } = parseArgs({
  options: {
    epochs: { type: 'string', default: '2' },
    'model-dir': { type: 'string', default: `runs/mnist-${new Date().toISOString().replace(/\D/g, '')}` },
    quick: { type: 'boolean', default: false },
  },
});
const epochs = Number(flags.epochs);
if (!Number.isInteger(epochs) || epochs < 1) {
  console.error(`--epochs must be a whole number above 0, but it is "${flags.epochs}".`);
  process.exit(2);
}

const { train, test } = loadMnist(flags.quick ? 560 : undefined);
const validation = Dataset.fromSlices(test).batch(56);

const estimator = new Estimator({
  modelDir: flags['model-dir'],
  params: { learningRate: 0.001 },
  config: { seed: 1 },
  modelFn({ images, labels }: Features<{ images: 'float32'; labels: 'int32' }>, _isTraining, params) {
    let x = tf.reshape(images, [-1, 28, 28, 1]);
    for (const filters of [32, 64]) {
      x = tf.layers.conv2d({ filters, kernelSize: 5, padding: 'same', activation: 'relu' })(x);
      x = tf.layers.maxPooling2d({ poolSize: 2 })(x);
    }
    x = tf.layers.flatten()(x);
    x = tf.layers.dense({ units: 1024, activation: 'relu' })(x);
    x = tf.layers.dropout({ rate: 0.4 })(x);
    const logits = tf.layers.dense({ units: 10, name: 'head' })(x);
    const classes = tf.argmax(logits, { axis: 1 });
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
    return {
      train: { loss, trainOp: tf.optimizers.sgd({ learningRate: params.learningRate }).minimize(loss) },
      evaluation: { loss, metrics: { accuracy: tf.metrics.accuracy({ labels, predictions: classes }) } },
      predict: { output: { classes, probabilities: tf.nn.softmax(logits) } },
    };
  },
});

await estimator.setup({
  train: Dataset.fromSlices(train).shuffle(60_000).batch(56),
  validation,
  checkpoints: { maxToKeep: 3, best: { metric: 'accuracy', mode: 'max' } },
});
for (let epoch = 0; epoch < epochs; epoch++) {
  await estimator.train().validate();
  await estimator.saveCheckpoint();
}
const best = await estimator.restoreCheckpoint('best');
console.log(
  `The best checkpoint is that of step ${best.step}. See the curves: npx tensorhelm board ${flags['model-dir']}`,
);
await estimator.close();

// From here on, nothing needs the model function.
const reopened = await Estimator.fromDisk(estimator.modelDir, { checkpoint: best });
const samples = test.images.slice(0, 5);
const { classes } = await reopened.predict({ images: samples });
const { accuracy } = await reopened.evaluate(validation, { name: 'test' });

function draw(images: Tensor<'float32'>, image: number, row: number): string {
  const pixel = (column: number): number => images.data[image * 784 + row * 56 + column * 2] ?? 0;
  return Array.from({ length: 14 }, (_, column) => ' .+#'[Math.floor(pixel(column) / 64)]).join('');
}

const shown = [0, 1, 2, 3, 4];
for (let row = 1; row < 14; row++) console.log(shown.map((image) => draw(samples, image, row)).join('  '));
console.log(shown.map((image) => `  predicted ${classes?.data[image]} `).join('  '));
console.log(shown.map((image) => `      truly ${test.labels.data[image]} `).join('  '));
console.log(`accuracy=${accuracy?.toFixed(4)}`);

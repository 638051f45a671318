// Trains a small CNN on a folder that has one folder of images for each class.
import { parseArgs } from 'node:util';
import { Dataset, Estimator, type Features, tf } from 'tensorhelm';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { epochs: { type: 'string', default: '10' }, size: { type: 'string', default: '64' } },
});
const [folder] = positionals;
if (folder === undefined) {
  console.error('Usage: node --import tsx examples/image-folder.ts FOLDER [--epochs 10] [--size 64]');
  process.exit(2);
}

const side = Number(flags.size);
// The cache decodes each file once. Leave it out for a folder whose pixels would not fit in memory.
const images = Dataset.fromImageFolder(folder, { size: [side, side], fit: 'crop' }).cache();
const names = new Set<string>();
for await (const label of images.map(([, label]) => label)) names.add(label.item());
const classes = [...names].sort();
console.log(`Classes: ${classes.join(', ')}`);

const estimator = new Estimator({
  config: { seed: 1 },
  modelFn([pixels, label]: Features<['float32', 'string']>) {
    let x = pixels.div(127.5).sub(1);
    for (const filters of [16, 32, 64]) {
      x = tf.layers.conv2d({ filters, kernelSize: 3, padding: 'same', activation: 'relu' })(x);
      x = tf.layers.maxPooling2d({ poolSize: 2, padding: 'same' })(x);
    }
    x = tf.layers.dropout({ rate: 0.3 })(tf.layers.flatten()(x));
    const logits = tf.layers.dense({ units: classes.length })(x);
    const ids = tf.lookup.staticVocabularyTable({ vocabulary: classes }).lookup(label);
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels: ids, predictions: logits, fromLogits: true });
    const predicted = tf.gather(tf.constant(classes), tf.argmax(logits, { axis: 1 }));
    return {
      train: { loss, trainOp: tf.optimizers.adam().minimize(loss) },
      evaluation: { loss, metrics: { accuracy: tf.metrics.accuracy({ labels: label, predictions: predicted }) } },
      predict: { output: { classes: predicted, probabilities: tf.nn.softmax(logits) } },
    };
  },
});

const [train, validation] = images.split(0.8);
await estimator.setup({ train: train.shuffle(1000).batch(32), validation: validation.batch(64) });
const history = await estimator.fit({ epochs: Number(flags.epochs) });

for await (const [pixels, labels] of validation.take(5).batch(1)) {
  const { classes } = await estimator.predict(pixels);
  console.log(`An image from "${labels.item()}" is taken for "${classes.item()}".`);
}
console.log(`accuracy=${history.at(-1)?.validation?.accuracy.toFixed(4)}`);

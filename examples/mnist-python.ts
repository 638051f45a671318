// Trains a TensorFlow 1 model function for one pass, then reopens its directory without the Python file.
import { parseArgs } from 'node:util';
import { Dataset, Estimator } from 'tensorhelm';
import { loadMnist } from './data/mnist.js';

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' }, 'model-dir': { type: 'string' } } });
const { train, test } = loadMnist(flags.quick ? 560 : undefined);
const validation = Dataset.fromSlices([test.images, test.labels]).batch(500);

const estimator = await Estimator.fromPython({
  file: new URL('python/mnist_model.py', import.meta.url),
  modelFn: 'model_fn',
  params: { learning_rate: 0.01 },
  modelDir: flags['model-dir'],
  config: { seed: 1 },
});
await estimator.setup({ train: Dataset.fromSlices([train.images, train.labels]).shuffle(60_000).batch(56) });
await estimator.train();
await estimator.saveCheckpoint();

const reopened = await Estimator.fromDisk(estimator.modelDir);
const { classes } = await reopened.predict(test.images.slice(0, 10));
const { accuracy } = await reopened.evaluate(validation);
console.log(`predicted ${classes?.toArray()}\n    truly ${test.labels.slice(0, 10).toArray()}`);
console.log(`accuracy=${accuracy?.toFixed(4)}`);

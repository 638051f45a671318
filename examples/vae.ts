// A variational autoencoder, with a loss written by hand.
import { Dataset, Estimator, type Features, type GraphTensor, tf } from 'tensorhelm';
import { printDigits } from './data/drawing.js';
import { loadMnist } from './data/mnist.js';

const quick = process.argv.includes('--quick');
const { train, test } = loadMnist(quick ? 500 : undefined);

const estimator = new Estimator({
  params: { latentSize: 16 },
  config: { seed: 1 },
  progress: false,
  modelFn({ images }: Features<{ images: 'float32' }>, _isTraining, { latentSize }) {
    const pixels = images.div(255);
    const encoded = tf.layers.dense({ units: 256, activation: 'relu' })(pixels);
    const [mean, logVariance] = tf.split(tf.layers.dense({ units: 2 * latentSize })(encoded), 2, { axis: 1 });
    const noise = tf.random.normal([pixels.dim(0), latentSize]);

    const hidden = tf.layers.dense({ units: 256, activation: 'relu' });
    const output = tf.layers.dense({ units: 784 });
    const decode = (code: GraphTensor<'float32'>): GraphTensor<'float32'> => output(hidden(code));

    const logits = decode(mean.add(tf.exp(logVariance.div(2)).mul(noise)));
    const surprise = tf.reduceSum(tf.nn.sigmoidCrossEntropyWithLogits(pixels, logits), { axis: 1 });
    const divergence = tf
      .reduceSum(tf.square(mean).add(tf.math.expm1(logVariance)).sub(logVariance), { axis: 1 })
      .div(2);
    const loss = tf.reduceMean(surprise.add(divergence));
    return {
      train: { loss, trainOp: tf.optimizers.adam().minimize(loss) },
      evaluation: { loss, metrics: { divergence: tf.metrics.mean({ values: divergence }) } },
      predict: { output: { rebuilt: tf.sigmoid(decode(mean)), imagined: tf.sigmoid(decode(noise)) } },
    };
  },
});

await estimator.setup({
  train: Dataset.fromSlices({ images: train.images }).shuffle(60_000).batch(100),
  validation: Dataset.fromSlices({ images: test.images }).batch(500),
});
console.log(`untrained: loss=${(await estimator.validate()).loss.toFixed(1)}`);
for (let epoch = 1; epoch <= (quick ? 1 : 10); epoch++) {
  const { loss, divergence } = await estimator.train().validate();
  console.log(`epoch ${epoch}: loss=${loss.toFixed(1)}, of which divergence ${divergence.toFixed(1)}`);
}

const { rebuilt, imagined } = await estimator.predict({ images: test.images.slice(0, 6) });
console.log(`The test digits ${test.labels.data.slice(0, 6).join(' ')} rebuilt, then six drawn from noise:`);
printDigits(rebuilt);
printDigits(imagined);

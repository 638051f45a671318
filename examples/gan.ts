// A generator and a discriminator in one model, each with an optimizer of its own.
import { Dataset, Estimator, type Features, type GraphTensor, tf } from 'tensorhelm';
import { printDigits } from './data/drawing.js';
import { loadMnist } from './data/mnist.js';

const quick = process.argv.includes('--quick');
const { train, test } = loadMnist(quick ? 500 : undefined);

type Floats = GraphTensor<'float32'>;

function network(scope: string, input: Floats, sizes: number[], outputs: number): Floats {
  return tf.variableScope(scope, { reuse: 'auto' }, () => {
    let x = input;
    for (const units of sizes) x = tf.layers.dense({ units, activation: 'leakyRelu' })(x);
    return tf.layers.dense({ units: outputs })(x);
  });
}

function trainOp(scope: string, loss: Floats) {
  const variables = tf.getCollection('trainable', { scope });
  return tf.optimizers.adam({ name: scope, learningRate: 0.0004, beta1: 0.5 }).minimize(loss, { variables });
}

const estimator = new Estimator({
  config: { seed: 1 },
  progress: false,
  modelFn({ images }: Features<{ images: 'float32' }>) {
    const real = images.div(255);
    const fake = tf.sigmoid(network('generator', tf.random.normal([real.dim(0), 32]), [128, 256], 784));
    const judge = (pixels: Floats): Floats => network('discriminator', pixels.mul(2).sub(1), [256, 128], 1);
    const lossOf = (labels: number, predictions: Floats): Floats =>
      tf.losses.binaryCrossentropy({ labels, predictions, fromLogits: true });

    const [ofReal, ofFake] = [judge(real), judge(fake)];
    const judging = lossOf(0.9, ofReal).add(lossOf(0, ofFake));
    const forging = lossOf(1, ofFake);

    // The two losses say little about progress, so evaluation compares each pixel's mean and spread.
    const statistics = (x: Floats): Floats =>
      tf.stack([tf.reduceMean(x, { axis: 0 }), tf.math.reduceStd(x, { axis: 0 })]);
    const gap = tf.reduceMean(tf.abs(statistics(real).sub(statistics(fake))));
    return {
      train: { loss: forging, trainOp: tf.group([trainOp('discriminator', judging), trainOp('generator', forging)]) },
      evaluation: { loss: forging, metrics: { gap: tf.metrics.mean({ values: gap }) } },
      predict: { output: { fake } },
    };
  },
});

await estimator.setup({
  train: Dataset.fromSlices({ images: train.images }).shuffle(60_000).batch(100),
  validation: Dataset.fromSlices({ images: test.images }).batch(10_000),
});
console.log(`untrained: gap=${(await estimator.validate()).gap.toFixed(4)}`);
for (let epoch = 1; epoch <= (quick ? 1 : 20); epoch++) {
  console.log(`epoch ${epoch}: gap=${(await estimator.train().validate()).gap.toFixed(4)}`);
}
// The images only say how many to draw.
printDigits((await estimator.predict({ images: test.images.slice(0, 6) })).fake);

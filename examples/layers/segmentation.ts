// A small U-Net that finds a disc and a square, pixel by pixel. Each image is flipped together with its mask.
import { Dataset, Estimator, type GraphTensor, tf } from 'tensorhelm';
import { writeShapes } from '../data/made-up-files.js';

const isQuick = process.argv.includes('--quick');
const { images, masks } = writeShapes(isQuick ? 160 : 640);
const [train, validation] = Dataset.fromImageFolder(images, { masks, size: [24, 24] })
  .cache()
  .split(0.8);
// Two ops with one seed draw the same numbers.
const flip = (pixels: GraphTensor) => tf.image.randomFlipLeftRight(pixels, { seed: 1 });

const conv = (filters: number) => tf.layers.conv2d({ filters, kernelSize: 3, padding: 'same', activation: 'relu' });
function network(image: GraphTensor<'float32'>) {
  const fine = conv(8)(image.div(255));
  const coarse = conv(16)(conv(16)(tf.layers.maxPooling2d()(fine)));
  const joined = tf.concat([fine, tf.layers.upSampling2d()(coarse)], 3);
  return tf.layers.conv2d({ filters: 3, kernelSize: 1 })(conv(8)(joined));
}
const model = Estimator.fromLayers(network, {
  loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
  optimizer: tf.optimizers.adam({ learningRate: 0.01 }),
  metrics: { iou: tf.metrics.meanIou({ numClasses: 3, sparseYPred: false }) },
  config: { seed: 1 },
});
await model.fit({
  input: train.map(([image, mask]) => [flip(image), flip(mask)]),
  validation,
  batchSize: 8,
  epochs: isQuick ? 6 : 20,
});
console.log(`iou=${(await model.validate()).iou.toFixed(2)}`);

// A convolutional classifier with augmentation, and a picture of where it looks in one digit.
import { writeFileSync } from 'node:fs';
import { compute, Estimator, type GraphTensor, tf } from 'tensorhelm';
import { loadMnist } from '../data/mnist.js';

const { conv2d, dense, globalMaxPooling2d, maxPooling2d, randomRotation, rescaling, reshape } = tf.layers;
const conv = (filters: number) => conv2d({ filters, kernelSize: 3, padding: 'same', activation: 'relu' });
const prepare = [
  reshape({ targetShape: [28, 28, 1] }),
  rescaling({ scale: 1 / 255 }),
  randomRotation({ factor: 0.04 }),
];
const base = tf.sequential([...prepare, conv(16), maxPooling2d(), conv(32), maxPooling2d(), conv(64)]);
const head = tf.sequential([globalMaxPooling2d(), dense({ units: 10 })]);

function network(images: GraphTensor) {
  const maps = base(images);
  const logits = head(maps);
  const importance = tf.reduceMean(tf.gradients(tf.reduceMax(logits, { axis: 1 }), maps), {
    axis: [1, 2],
    keepdims: true,
  });
  tf.nn.relu(tf.reduceSum(maps.mul(importance), { axis: 3, keepdims: true }), { name: 'heat' });
  return logits;
}
const loss = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
const model = Estimator.fromLayers(network, {
  loss,
  optimizer: tf.optimizers.adam({ learningRate: 0.005 }),
  metrics: ['accuracy'],
});
const { train, test } = loadMnist(process.argv.includes('--quick') ? 5000 : undefined);
await model.fit({ input: [train.images, train.labels], validation: [test.images, test.labels], epochs: 1 });

const digit = test.images.slice(0, 1);
const { heat } = await model.run('heat', { input: digit });
const picture = await compute(
  (pixels, map) => {
    const grey = tf.image.resize(tf.reshape(pixels, [28, 28, 1]), [280, 280]).mul(0.4);
    const red = tf.image
      .resize(map.at(0), [280, 280])
      .mul(150)
      .div(tf.cast(tf.reduceMax(map), 'float32'));
    return tf.io.encodePng(tf.cast(tf.concat([grey.add(red), grey, grey], 2), 'uint8'));
  },
  digit,
  heat,
);
writeFileSync('grad-cam.png', Buffer.concat(picture.data));
console.log(
  `digit=${(await model.predict(digit)).argmax().item()} accuracy=${(await model.validate()).accuracy.toFixed(2)}`,
);

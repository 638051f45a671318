// ImageClassifier on models that are not of the hub. TensorFlow.js makes them, and gives the expected features.
import { rmSync } from 'node:fs';
import * as tfjs from '@tensorflow/tfjs';
import test from 'ava';
import sharp from 'sharp';
import { ImageClassifier, TextClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { randomize, saveLayers } from '../tfjs/layer-cases.js';
import { fixture } from './helpers.js';

const quiet = { progress: false, config: { seed: 1 } };
const names = ['red', 'green', 'blue'];
const labels = Array.from({ length: 12 }, (_, row) => names[row % 3]);
const pixels = labels.map((_, row) =>
  Uint8Array.from(randomNumbers(8 * 8 * 3, row + 1), (noise, at) => (at % 3 === row % 3 ? 200 : 50) + 40 * noise),
);
const toFile = (data) =>
  sharp(data, { raw: { width: 8, height: 8, channels: 3 } })
    .png()
    .toBuffer();
const files = [];
test.before(async () => files.push(...(await Promise.all(pixels.map(toFile)))));

async function savedModel() {
  await tfjs.setBackend('cpu');
  const { layers } = tfjs;
  const base = [
    layers.conv2d({ inputShape: [8, 8, 3], filters: 6, kernelSize: 3, activation: 'tanh', name: 'conv' }),
    layers.globalAveragePooling2d({}),
  ];
  const model = tfjs.sequential({ layers: [...base, layers.dense({ units: 2 }), layers.softmax()] });
  randomize(model);
  const folder = temporaryDirectory();
  await saveLayers(model, folder);
  const featuresOf = (x) => base.reduce((value, layer) => layer.apply(value), x).arraySync();
  return { folder, featuresOf };
}

test.serial('an ImageClassifier takes the features before a head, reopens without the model, and ships', async (t) => {
  const [{ folder, featuresOf }, modelDir] = [await savedModel(), temporaryDirectory()];
  const first = new ImageClassifier({ ...quiet, modelDir, pretrained: folder, pixelRange: [-1, 1] });
  await first.fit({ input: [files, labels], maxEpochs: 2 });
  await first.close();
  rmSync(folder, { recursive: true });

  const model = new ImageClassifier({ ...quiet, modelDir });
  const results = await model.predict(files);
  t.deepEqual(
    results.map(({ classes }) => classes),
    labels,
  );
  const read = async (name) => (await model.variableValue(`head/${name}`)).toArray();
  const [mean, scale, kernel, bias] = await Promise.all(['mean', 'scale', 'kernel', 'bias'].map(read));
  const scaled = pixels.flatMap((image) => [...image].map((value) => value / 127.5 - 1));
  const expected = featuresOf(tfjs.tensor4d(scaled, [12, 8, 8, 3])).map((row) =>
    bias.map((start, id) => row.reduce((sum, x, at) => sum + (x - mean[at]) * scale * kernel[at][id], start)),
  );
  const shipped = await openModel(await model.exportOnnx(temporaryDirectory()));
  for (const found of [results, await shipped.predict(files)]) {
    assertClose(
      t,
      found.map(({ logits }) => logits),
      expected,
      1e-3,
    );
  }
  await model.close();
  await t.throwsAsync(new ImageClassifier({ modelDir, pixelRange: [0, 1] }).predict(files), {
    code: 'CHECKPOINT_MISMATCH',
    message: /pixelRange/,
  });
});

test.serial('trainable: true changes such an encoder, here cut at a named layer', async (t) => {
  const { folder } = await savedModel();
  const kernels = [];
  for (const trainable of [false, true]) {
    const model = new ImageClassifier({ ...quiet, pretrained: folder, pixelRange: [0, 1], output: 'conv', trainable });
    await model.fit({ input: [files, labels], maxEpochs: 2 });
    t.is((await model.evaluate([files, labels])).accuracy, 1);
    kernels.push((await model.variableValue('encoder/conv/kernel')).toArray());
  }
  t.notDeepEqual(kernels[1], kernels[0]);
  assertClose(t, kernels[1], kernels[0], 1e-3);
});

test.serial('an encoder or an option that does not fit is refused', async (t) => {
  const fitWith = (options) => new ImageClassifier({ ...quiet, ...options }).fit({ input: [files, labels] });
  await t.throwsAsync(fitWith({ pretrained: fixture('resnet'), pixelRange: [0, 1] }), { code: 'INVALID_OPTION' });
  await t.throwsAsync(fitWith({ pretrained: fixture('..', 'faults', 'models', 'keras-3.6-lstm.keras') }), {
    code: 'UNSUPPORTED_MODEL',
  });
  await t.throwsAsync(fitWith({ pretrained: 'absent/model.keras' }), { code: 'NOT_FOUND' });
  t.throws(() => new TextClassifier({ pixelRange: [0, 1] }), { message: /pixelRange/ });
});

// Tells three whistled "words" apart by their spectrograms, from WAV files of several rates.
import { Dataset, Estimator, tf } from 'tensorhelm';
import { writeWhistles } from '../data/made-up-files.js';

const isQuick = process.argv.includes('--quick');
const classes = ['down', 'level', 'up'];
const folder = writeWhistles(classes, isQuick ? 50 : 200);
const sounds = Dataset.fromAudioFolder(folder, { sampleRate: 8000, seconds: 0.5, classes }).cache();

const model = Estimator.fromLayers(
  [
    tf.layers.melSpectrogram({ samplingRate: 8000, fftLength: 256, sequenceStride: 256, numMelBins: 32 }),
    tf.layers.normalization({ adapt: true, axis: null }),
    tf.layers.reshape({ targetShape: [32, -1, 1] }),
    tf.layers.conv2d({ filters: 16, kernelSize: 5, activation: 'relu' }),
    tf.layers.globalMaxPooling2d(),
    tf.layers.dense({ units: classes.length, activation: 'softmax' }),
  ],
  {
    loss: 'sparseCategoricalCrossentropy',
    optimizer: tf.optimizers.adam({ learningRate: 0.01 }),
    metrics: ['accuracy'],
    config: { seed: 1 },
  },
);
await model.fit({ input: sounds, validationSplit: 0.2, batchSize: 16, epochs: isQuick ? 10 : 20 });
console.log(`accuracy=${(await model.validate()).accuracy.toFixed(2)}`);

// Fourier transforms and resizing, which the export computes with ops of its own choice.
import test from 'ava';
import { tensor, tf } from 'tensorhelm';
import { assertClose } from '../helpers/values.js';
import { assertSame, predictor, ship } from './helpers.js';

const noise = (...shape) =>
  tensor(
    Float32Array.from({ length: shape.reduce((a, b) => a * b) }, (_, at) => ((37 * at * at + 11) % 101) / 101),
    shape,
  );

test('spectrograms export, for signals of any length', async (t) => {
  const model = await predictor({ dtype: 'float32', shape: [null] }, (x) => ({
    magnitudes: tf.abs(tf.signal.stft(x, 12, 12, { fftLength: 12, windowFn: null })),
    mel: tf.layers.melSpectrogram({ fftLength: 64, sequenceStride: 32, numMelBins: 4 })(x),
    restored: tf.signal.inverseStft(tf.signal.stft(x, 16, 8), 16, 8),
  }));
  const { shipped } = await ship(model);
  assertSame(t, await shipped.predict(noise(2, 150)), await model.predict(noise(2, 150)));
  // Two periods in a frame of 12 samples put half of 12 into the bin 2.
  const tone = Array.from({ length: 96 }, (_, at) => Math.cos((Math.PI * at) / 3));
  assertClose(t, [...(await shipped.predict([tone])).magnitudes.data.slice(0, 7)], [0, 0, 6, 0, 0, 0, 0], 1e-5);
});

test('bicubic, area and antialiased resizing export, for images of any size', async (t) => {
  const model = await predictor({ dtype: 'float32', shape: [null, null, 2] }, (x) => ({
    bicubic: tf.image.resize(x, [4, 13], { method: 'bicubic' }),
    area: tf.image.resize(x, [4, 13], { method: 'area' }),
    antialiased: tf.image.resize(x, [4, 13], { antialias: true }),
    lanczos: tf.image.resize(x, [4, 13], { method: 'lanczos3', antialias: true }),
  }));
  const { shipped } = await ship(model);
  assertSame(t, await shipped.predict(noise(2, 37, 5, 2)), await model.predict(noise(2, 37, 5, 2)));
});

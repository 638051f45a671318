// A list of layers on plain arrays, beside the longer ways to do the same.
import * as present from 'tensorhelm';
import { compute, Dataset, Estimator, type Features, tensor, tf } from 'tensorhelm';
import { interleave, latency, type Result, rate, row } from '../measure.js';
import { batchSize, mnist, stepsPerPass } from '../models.js';
import { importRelease, releaseName } from '../release.js';

const quietly = { progress: false, config: { seed: 1 } };
const stack = () => [
  tf.layers.rescaling({ scale: 1 / 255 }),
  tf.layers.dense({ units: 128, activation: 'relu' }),
  tf.layers.dense({ units: 10 }),
];
const loss = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });

/** Epochs with their validation and their save. Of few rows, those are most of the time. */
async function epochsOf(library: typeof present, rows: number, epochs: number) {
  const { dense } = library.tf.layers;
  const network = [dense({ units: 32, activation: 'relu' }), dense({ units: 1 })];
  const model = library.Estimator.fromLayers(network, { loss: 'mse', ...quietly });
  const xs = Array.from({ length: rows }, (_, row) => [1, 2, 3, 4].map((column) => Math.sin(row * column)));
  await model.fit({ input: [xs, xs.map(([first = 0]) => first)], validationSplit: 0.2, epochs: 1 });
  return { model, side: rate(epochs, () => model.fit({ epochs })) };
}

async function splitEpochs(rounds: number, rows: number, epochs: number): Promise<Result> {
  const now = await epochsOf(present, rows, epochs);
  const before = await epochsOf(await importRelease(), rows, epochs);
  const { ours, theirs } = await interleave(rounds, { ours: now.side, theirs: before.side });
  await Promise.all([now.model.close(), before.model.close()]);
  return row(`fit with validationSplit, ${rows.toLocaleString('en')} rows`, releaseName, 'epochs/s', ours, theirs, 1);
}

export async function layers(rounds: number): Promise<Result[]> {
  const { images, labels } = mnist.train;
  const listed = Estimator.fromLayers(stack(), { loss, ...quietly });
  const written = new Estimator({
    ...quietly,
    modelFn([x, y]: Features<['float32', 'int32']>) {
      const value = tf.losses.sparseCategoricalCrossentropy({
        labels: y,
        predictions: tf.sequential(stack())(x),
        fromLogits: true,
      });
      return { train: { loss: value, trainOp: tf.optimizers.adam().minimize(value) } };
    },
  });
  await listed.fit({ input: [images, labels], batchSize, epochs: 1 });
  await written.setup({ train: Dataset.fromSlices([images, labels]).shuffle(60_000).batch(batchSize) });
  const fitting = await interleave(rounds, {
    listed: rate(2 * stepsPerPass, () => listed.fit({ epochs: 2 })),
    written: rate(2 * stepsPerPass, () => written.fit({ epochs: 2 })),
  });

  const image = images.slice(0, 1);
  const logits = tensor([[1, 2, 3]]);
  const softmax = (x: Features<'float32'>) => tf.nn.softmax(x);
  const calling = await interleave(rounds, {
    computed: latency(1000, () => compute(softmax, logits)),
    // A new closure may hold other values, so it is traced again.
    anew: latency(1000, () => compute((x) => tf.nn.softmax(x), logits)),
    predicted: latency(1000, () => listed.predict(image)),
  });

  await Promise.all([listed.close(), written.close()]);
  return [
    row('MLP, fromLayers on arrays', 'Our own model function', 'steps/s', fitting.listed, fitting.written, 0.95),
    row('A repeated compute', 'Our own MLP prediction', 'µs', calling.computed, calling.predicted, 1),
    row('The same, with a new closure each time', 'Our own MLP prediction', 'µs', calling.anew, calling.predicted, 1),
    await splitEpochs(rounds, 160, 5),
    await splitEpochs(rounds, 20_000, 1),
  ];
}

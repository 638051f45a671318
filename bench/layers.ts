// A list of layers on plain arrays, beside the longer ways to do the same.
import { compute, Dataset, Estimator, type Features, tensor, tf } from 'tensorhelm';
import { interleave, latency, type Result, rate, row, secondsOf } from './measure.js';
import { batchSize, mnist, stepsPerPass } from './models.js';
import { startLayersPeer } from './peer.js';

const quietly = { progress: false, config: { seed: 1 } };
const stack = () => [
  tf.layers.rescaling({ scale: 1 / 255 }),
  tf.layers.dense({ units: 128, activation: 'relu' }),
  tf.layers.dense({ units: 10 }),
];
const loss = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });

/** Texts of 30 words, of which the early ones of the language are the commonest. */
const makeTexts = (count: number): string[] =>
  Array.from({ length: count }, (_, text) =>
    Array.from({ length: 30 }, (_, word) => `W${Math.floor(20_000 ** (((text * 30 + word) * 0.618034) % 1))},`).join(
      ' ',
    ),
  );

/** All of a build, less that of a model that is given what this one learns. */
async function secondsToAdapt(data: Dataset, adapting: () => (x: never) => unknown, given: typeof adapting) {
  const build = async (make: typeof adapting): Promise<number> => {
    const modelFn = (x: unknown) => ({ predict: { output: make()(x as never) as Features<'float32'> } });
    const estimator = new Estimator({ modelFn, ...quietly });
    const seconds = await secondsOf(() => estimator.setup({ train: data }));
    await estimator.close();
    return seconds;
  };
  return (await build(adapting)) - (await build(given));
}

export async function layers(rounds: number): Promise<Result[]> {
  const keras = startLayersPeer();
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

  const [batch, image, logits] = [
    [images.slice(0, 32), labels.slice(0, 32)] as const,
    images.slice(0, 1),
    tensor([[1, 2, 3]]),
  ];
  const stepping = await interleave(rounds, {
    ours: latency(300, () => listed.trainOnBatch(batch)),
    theirs: () => keras.ask('train_on_batch', { count: 300 }),
  });
  const softmax = (x: Features<'float32'>) => tf.nn.softmax(x);
  const calling = await interleave(rounds, {
    computed: latency(1000, () => compute(softmax, logits)),
    // A new closure may hold other values, so it is traced again.
    anew: latency(1000, () => compute((x) => tf.nn.softmax(x), logits)),
    predicted: latency(1000, () => listed.predict(image)),
  });

  const texts = makeTexts(200_000);
  await keras.ask('keep', { texts: texts.slice(0, 20_000) });
  const onTexts = (count: number) => {
    const data = Dataset.fromSlices(texts.slice(0, count)).batch(32);
    const { textVectorization } = tf.layers;
    return () =>
      secondsToAdapt(
        data,
        () => textVectorization({ adapt: true, maxTokens: 1000 }),
        () => textVectorization({ vocabulary: ['a'] }),
      );
  };
  const pixels = Dataset.fromSlices(images).batch(32);
  const { normalization } = tf.layers;
  const adapting = await interleave(rounds, {
    texts: onTexts(20_000),
    moreTexts: onTexts(200_000),
    kerasTexts: () => keras.ask('adapt_texts'),
    pixels: () =>
      secondsToAdapt(
        pixels,
        () => normalization({ adapt: true }),
        () => normalization({ mean: 0, variance: 1 }),
      ),
    kerasPixels: () => keras.ask('adapt_pixels'),
  });
  await Promise.all([keras.close(), listed.close(), written.close()]);
  return [
    row('MLP, fromLayers on arrays', 'Our own model function', 'steps/s', fitting.listed, fitting.written, 0.95),
    row('MLP, trainOnBatch', 'Keras train_on_batch', 'µs', stepping.ours, stepping.theirs, 1),
    row('A repeated compute', 'Our own MLP prediction', 'µs', calling.computed, calling.predicted, 1),
    row('The same, with a new closure each time', 'Our own MLP prediction', 'µs', calling.anew, calling.predicted, 1),
    row('adapt, 20,000 texts', 'Keras adapt', 's', adapting.texts, adapting.kerasTexts, 1),
    row('adapt, 60,000 images', 'Keras adapt', 's', adapting.pixels, adapting.kerasPixels, 1),
    {
      work: 'The time of adapt on ten times the texts',
      unit: '×',
      value: adapting.moreTexts.median / adapting.texts.median,
      limit: 11,
    },
  ];
}

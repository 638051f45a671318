// A list of layers, as someone from Keras or TensorFlow.js writes it.
import { compute, Dataset, decodeImage, Estimator, type GraphTensor, type Tensor, tensor, tf } from 'tensorhelm';
import { exactly } from './exactly.js';

declare const xs: number[][];
declare const ys: number[];
declare const bytes: Uint8Array;

export const body = tf.sequential([tf.layers.normalization({ adapt: true }), tf.layers.dense({ units: 8 })]);
export const model = Estimator.fromLayers([body, tf.layers.dense({ units: 3 })], {
  loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
  optimizer: undefined,
  metrics: ['accuracy', 'confusionMatrix', tf.metrics.f1Score({ average: 'macro' })],
});
// @ts-expect-error A misspelt loss.
Estimator.fromLayers([body], { loss: 'meanSquareError' });
// @ts-expect-error A layer needs its state, or adapt.
tf.layers.normalization({ adapt: undefined });

await model.setup({
  spec: [
    { dtype: 'float32', shape: [4] },
    { dtype: 'int32', shape: [], sparse: undefined },
  ],
});
export const step = await model.trainOnBatch([xs, ys]);
exactly<{ globalStep: number; loss: number }>()(step);
export const history = await model.fit({
  input: [xs, tensor(ys)],
  epochs: 5,
  validationSplit: 0.2,
  earlyStopping: { metric: 'accuracy', patience: 2 },
});
for (const { loss, validation } of history) exactly<number>()(loss + validation.accuracy);
for (const { validation } of await model.fit({ input: [xs, ys], maxEpochs: 5 })) {
  exactly<number | undefined>()(validation?.accuracy);
}
// @ts-expect-error A misspelt metric.
await model.fit({ input: [xs, ys], epochs: 1, earlyStopping: { metric: 'acuracy', patience: 1 } });
// @ts-expect-error A misspelt option.
await model.fit({ input: [xs, ys], epochs: 1, validationSplit: 0.2, batchsize: 8 });
// @ts-expect-error One bound or the other.
await model.fit({ input: [xs, ys], epochs: 1, maxEpochs: 1 });

export const metrics = await model.evaluate([xs, ys]);
exactly<number[][]>()(metrics.confusionMatrix);
exactly<number>()(metrics.f1Score);
// @ts-expect-error A metric that was not asked for.
metrics.mae;

export const logits = await model.predict(xs);
exactly<Tensor<'float32'>>()(logits);
exactly<Tensor<'float32'>>()(await model.predict([[1, 2]]));
export const probabilities = await compute((x, scale) => tf.nn.softmax(x.mul(scale)), logits, 2);
exactly<number[][]>()(probabilities.toArray<2>());
exactly<number[]>()(probabilities.argmax().toArray<1>());
exactly<{ values: Tensor<'float32'>; indices: Tensor<'int32'> }>()(probabilities.topK(2));
exactly<bigint[]>()(tensor([1n]).toArray<1>({ bigint: true }));
export const pair = await compute(({ a }) => ({ sum: tf.reduceSum(a), at: tf.argmax(a) }), { a: ys });
exactly<{ sum: Tensor<'float32'>; at: Tensor<'int64'> }>()(pair);
export const image = await decodeImage(bytes, { size: [8, 8], fit: undefined });
await model.predict(image);

export const windows = Dataset.fromSlices(ys)
  .window(8, { shift: undefined })
  .map((run) => [run.slice(0, -1), run.at(-1)]);
exactly<Dataset<['float32', 'float32']>>()(windows);
export const forecaster = Estimator.fromLayers((x: GraphTensor<'float32'>) => body(x).add(1), {
  loss: ({ labels, predictions }) => tf.reduceMean(tf.abs(labels.sub(predictions))),
  metrics: { worst: ({ labels, predictions }) => tf.reduceMax(labels.sub(predictions)), error: 'mae' },
});
await forecaster.fit({ input: windows, epochs: 1 });
const { worst, error } = await forecaster.evaluate(windows.batch(8));
exactly<number>()(worst);
exactly<number>()(error);
exactly<string[]>()(await model.vocabulary());
exactly<string>()(await model.summary());

export const all: Estimator[] = [forecaster];

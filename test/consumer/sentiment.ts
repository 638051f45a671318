// A model function of one's own, on pairs.
import { Dataset, Estimator, type Features, type Hook, type Nested, type Tensor, tf } from 'tensorhelm';
import { exactly } from './exactly.js';

declare const texts: string[];
declare const points: number[][];
declare const xs: number[];
declare const ys: number[];
declare const maybe: { rate?: number; signal?: AbortSignal; dtype?: 'float32' };

export const reviews = Dataset.fromSlices([texts, ys]);
exactly<Dataset<['string', 'float32']>>()(reviews);
exactly<Dataset<['float32', 'float32']>>()(Dataset.fromSlices([points, ys]));
exactly<Dataset<['string', 'bool', 'float32']>>()(Dataset.fromSlices([['a'], [true], [1]]));
exactly<Dataset<'float32'>>()(Dataset.fromSlices(points));

export const words = tf.layers.textVectorization({ adapt: true, maxTokens: undefined, outputMode: 'multi_hot' });
export const head = tf.layers.dense({ units: 1, activation: undefined, dtype: maybe.dtype, name: undefined });

export function modelFn([text, y]: Features<['string', 'float32']>) {
  const score = tf.squeeze(head(words(text), { training: undefined }), { axis: undefined });
  const loss = tf.losses.binaryCrossentropy({ labels: y, predictions: score, fromLogits: true, weights: undefined });
  return {
    train: { loss, trainOp: tf.optimizers.adam({ learningRate: maybe.rate }).minimize(loss) },
    evaluation: { loss, metrics: { auc: tf.metrics.auc({ labels: y, predictions: score, thresholds: undefined }) } },
    predict: { output: { score, isGood: tf.greater(score, 0), ids: tf.argmax(score, { name: undefined }) } },
  };
}

const hook: Hook = { begin: undefined, afterSteps: ({ loss }) => console.log(loss.toFixed(2)) };
export const model = new Estimator({ modelFn, modelDir: process.env.DIR, warmStart: undefined });
await model.setup({ train: reviews.batch(8), validation: undefined, dataKeys: undefined });
export const training = model.train({ input: reviews.batch(8), signal: maybe.signal, hooks: [hook] });
// @ts-expect-error The pair is the wrong way round.
await model.train({ input: Dataset.fromSlices([ys, texts]).batch(8) });
export const metrics = await training.validate();
exactly<number>()(metrics.auc);
export const outputs = await model.predict([texts], { keys: undefined });
exactly<Tensor<'int64'>>()(outputs.ids);

export const [row] = await model.predict([{ text: 'fine' }]);
exactly<Nested<boolean>>()(row.isGood);
exactly<{ score: number }[]>()(await model.predict<{ score: number }>([{ text: 'fine' }]));
// @ts-expect-error The score is no text.
await model.predict<{ score: string }>([{ text: 'fine' }]);

// Two arrays of one kind are a pair for a model that takes one, and otherwise the rows of a matrix.
export const numbers = Dataset.fromSlices([xs, ys]);
const line = new Estimator({
  params: { slope: 2 },
  modelFn: ([x]: Features<['float32', 'float32']>, _, { slope }) => ({ predict: { output: x.mul(slope) } }),
});
await line.setup({ train: numbers.batch(8) });
export const doubled = numbers.map(([x, y]) => [x.mul(2), y]);
export const matrix: Dataset<'float32'> = numbers;
for await (const each of numbers) each satisfies Tensor<'float32'>;

interface Settings {
  units: number;
}
declare const settings: Settings;
export const all: Estimator[] = [model, line, new Estimator({ modelFn, params: settings })];
export const datasets: Dataset[] = [reviews, numbers, doubled];

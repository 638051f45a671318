// A library that builds on tensorhelm. Its declarations must name every type that it passes on.
import {
  Dataset,
  type DType,
  Estimator,
  type EstimatorOptions,
  type Features,
  type FitOptions,
  type GraphTensor,
  type ModelSpecs,
  type Row,
  type Tensor,
  tf,
} from 'tensorhelm';

export const dense = (units: number, activation?: 'relu' | 'tanh') => tf.layers.dense({ units, activation });
export const recurrent = tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 4, returnState: true }) });
export const attention = tf.layers.multiHeadAttention({ numHeads: 2, keyDim: 4 });
export const lookup = tf.layers.stringLookup({ adapt: true });
export const parser = tf.io.fixedLenFeature([], 'int64');
export const schedule = tf.optimizers.schedules.cosineDecay({ initialLearningRate: 0.1, decaySteps: 10 });
export const { matmul, whileLoop, range, gradients } = tf;
export const { fromCsv, fromSlices } = Dataset;

export const halve = <D extends DType>(x: GraphTensor<D>) => x.div(2);
export const drop = <D extends DType>(x: GraphTensor<D>) => tf.layers.dropout({ rate: 0.1 })(x);
export const plain = <D extends DType>(x: Tensor<D>) => x.toArray();
export const batched = <const V>(arrays: V, size = 32) => Dataset.fromSlices(arrays).batch(size);
export const elements = <E>(dataset: Dataset<E>) => dataset.elements();
export const same = <E>(dataset: Dataset<E>) => dataset.map((element: Features<E>) => element);

export function quiet<F, P extends object, S extends ModelSpecs>(options: EstimatorOptions<F, P, S>) {
  return new Estimator({ ...options, progress: false });
}

export async function report<F, P extends object, S extends ModelSpecs>(model: Estimator<F, P, S>, rows: Row[]) {
  const metrics = await model.validate();
  return { metrics, loss: metrics.loss, rows: await model.predict(rows), saved: await model.saveCheckpoint() };
}

export async function lastLoss(model: Estimator, options: FitOptions) {
  return (await model.fit(options)).at(-1)?.loss;
}

export const classifier = (classes: number) =>
  Estimator.fromLayers([dense(16, 'relu'), dense(classes)], { loss: 'mse', metrics: ['accuracy'] });
export const trained = lastLoss(classifier(3), { epochs: 1 });

export class Doubler extends Estimator<Features<{ x: 'float32' }>> {
  constructor(modelDir?: string) {
    super({ modelDir, modelFn: ({ x }) => ({ predict: { output: x.mul(2) } }) });
  }
}
export const doubler: Estimator = new Doubler();

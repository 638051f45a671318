// A linear model, whose weights after any number of steps follow from arithmetic.
import assert from 'node:assert/strict';
import { Dataset, type Features, type Tensor, tensor, tf } from 'tensorhelm';

const learningRate = 0.001;
// An odd size, so that two workers get unequal shares.
const batchSize = 7;
const rows = Array.from({ length: 10 * batchSize }, (_, at) => [Math.sin(at * at), Math.cos(3 * at)] as const);
const targets = rows.map(([a, b]) => 3 * a - 2 * b);

export const data = Dataset.fromSlices({
  x: tensor(Float32Array.from(rows.flat()), [rows.length, 2]),
  y: tensor(Float32Array.from(targets), [rows.length, 1]),
}).batch(batchSize);

/** The predictions for these rows are the two weights. */
export const probe = { x: tensor(Float32Array.of(1, 0, 0, 1), [2, 2]) };

export function modelFn({ x, y }: Features<{ x: 'float32'; y: 'float32' }>) {
  const predictions = tf.layers.dense({ units: 1, useBias: false, kernelInitializer: 'zeros' })(x);
  const loss = tf.losses.meanSquaredError({ labels: y, predictions });
  const trainOp = tf.optimizers.sgd({ learningRate }).minimize(loss);
  return { train: { loss, trainOp }, predict: { output: { predictions } } };
}

function weightsAfter(steps: number): number[] {
  let [first, second] = [0, 0];
  for (let step = 0; step < steps; step++) {
    const start = (step * batchSize) % rows.length;
    let [firstGradient, secondGradient] = [0, 0];
    for (const [at, [a, b]] of rows.slice(start, start + batchSize).entries()) {
      const error = first * a + second * b - (targets[start + at] as number);
      firstGradient += (2 * error * a) / batchSize;
      secondGradient += (2 * error * b) / batchSize;
    }
    first -= learningRate * firstGradient;
    second -= learningRate * secondGradient;
  }
  return [first, second];
}

/** The default tolerance is far less than one step moves a weight. */
export async function assertTrained(
  model: { predict(input: typeof probe): Promise<unknown> },
  steps: number,
  tolerance = 2e-5,
): Promise<void> {
  const { predictions } = (await model.predict(probe)) as { predictions: Tensor<'float32'> };
  const expected = weightsAfter(steps);
  const isClose = expected.every((value, at) => Math.abs(value - (predictions.data[at] as number)) < tolerance);
  assert(isClose, `After ${steps} steps the weights should be ${expected}, but they are ${predictions.data}.`);
}

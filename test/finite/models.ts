import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';
import { randomNumbers } from '../helpers/values.js';

export const { conv2d, maxPooling2d, batchNormalization, flatten, dense, lstm } = tf.layers;
export const relu = (options = {}) => dense({ units: 4, activation: 'relu', ...options });
export const quiet = { progress: false, config: { seed: 1 } };
export const badData = (message) => ({ name: 'InputError', code: 'NONFINITE_DATA', message });

export const regressor = (layers, options = {}) =>
  Estimator.fromLayers([...layers, dense({ units: 1 })], { loss: 'meanSquaredError', ...quiet, ...options });

/** Four examples of numbers from 1 to 2, of which the third starts with `odd`. */
export function examples(shape, odd = 1) {
  const size = shape.reduce((a, b) => a * b, 1);
  const values = Float32Array.from(randomNumbers(4 * size), (value) => 1 + Math.abs(value));
  values[2 * size] = odd;
  return tensor(values, [4, ...shape]);
}

export const batch = (shape, odd = 1, label = 1) =>
  Dataset.fromSlices([examples(shape, odd), examples([1], label)]).batch(4);

/** After a good step, each of `cases` is refused and leaves all variables as they were. */
export async function refusesSteps(t, model, good, cases) {
  await model.train({ input: good });
  const before = await weightsOf(model);
  for (const [input, error] of cases) {
    await t.throwsAsync(model.train({ input }), error);
    t.deepEqual(await weightsOf(model), before);
  }
  await model.train({ input: good });
  t.notDeepEqual(await weightsOf(model), before);
}

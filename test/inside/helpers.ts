import { join } from 'node:path';
import { Estimator, tf } from 'tensorhelm';
import { plainPython } from '../helpers/plain-python.js';
import { temporaryDirectory } from '../helpers/processes.js';

export const quietly = { progress: false, config: { seed: 1 } };
export const xs = [
  [0.1, 0.9],
  [0.8, -0.3],
  [-0.5, 0.4],
  [1.2, 0.7],
  [-1, -0.6],
  [0.3, 0.2],
  [0.9, -1.1],
  [-0.2, 1.4],
];
export const ys = [[1], [0], [1], [0], [0], [1], [0], [1]];

export const kerasFile = join(temporaryDirectory(), 'model.keras');
export const keras = plainPython(new URL('reference.py', import.meta.url))('keras_model', kerasFile, xs, ys);

/** The same network as the Keras model's, with its weights. */
export async function twin(options = {}) {
  const { dense, batchNormalization } = tf.layers;
  const layers = [
    dense({ units: 4, activation: 'relu', name: 'hidden' }),
    batchNormalization({ name: 'norm' }),
    dense({ units: 3, activation: 'tanh', name: 'deep' }),
    dense({ units: 1, activation: 'sigmoid', name: 'head' }),
  ];
  const model = Estimator.fromLayers(layers, {
    loss: 'binaryCrossentropy',
    optimizer: tf.optimizers.sgd({ learningRate: 0.5 }),
    metrics: ['accuracy', 'precision', 'auc'],
    ...quietly,
    ...options,
  });
  await model.setup({
    spec: [
      { dtype: 'float32', shape: [2] },
      { dtype: 'float32', shape: [1] },
    ],
  });
  const saved = await fromKeras();
  for (const name of await saved.variableNames()) {
    if (/^(optimizer|global_step|state)/.test(name)) continue;
    await model.setVariable(name.replace('block/', ''), await saved.variableValue(name));
  }
  return model;
}

export const fromKeras = () => keras.then(() => Estimator.fromKeras(kerasFile, quietly));

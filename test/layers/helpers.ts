import { Estimator, tf } from 'tensorhelm';

export const quietly = { progress: false, config: { seed: 1 } };

/** y = w x, from w = 0, so that each step can be worked out by hand. */
export const slope = (options = {}, layer = {}) =>
  Estimator.fromLayers([tf.layers.dense({ units: 1, useBias: false, kernelInitializer: 'zeros', ...layer })], {
    loss: 'mse',
    optimizer: tf.optimizers.sgd({ learningRate: 0.1 }),
    ...quietly,
    ...options,
  });

export const slopeOf = async (model) => (await model.variableValue('dense/kernel')).item();

export * from './generated/optimizers.js';
/**
 * Learning rates that change with the step, for an optimizer's `learningRate`. It is `tf.schedules`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules
 */
export * as schedules from './generated/schedules.js';

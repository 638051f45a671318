import * as schedules from './generated/schedules.js';

export * from './generated/optimizers.js';
// An editor shows the comment of a name in this form, and not that of `export * as`.
export {
  /**
   * Learning rates that change with the step, for an optimizer's `learningRate`. It is `tf.schedules`.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules
   */
  schedules,
};

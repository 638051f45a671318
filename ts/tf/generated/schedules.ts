// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { LearningRateSchedule } from '../types.js';
import type { CosineDecayOptions, CosineDecayRestartsOptions, ExponentialDecayOptions, InverseTimeDecayOptions, PiecewiseConstantDecayOptions, PolynomialDecayOptions } from './options.js';

/**
 * A learning rate that falls along half a cosine wave over `decaySteps`, after an optional linear warm-up.
 *
 * Options: `initialLearningRate` (required), `decaySteps` (required), `alpha = 0`, `warmupTarget`, `warmupSteps = 0`.
 * @example
 * const learningRate = tf.schedules.cosineDecay({ initialLearningRate: 0.001, decaySteps: 10_000 });
 * const optimizer = tf.optimizers.adam({ learningRate });
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/CosineDecay
 */
export const cosineDecay: (options: CosineDecayOptions) => LearningRateSchedule = defineObject('schedules.cosineDecay', "initialLearningRate:float decaySteps:int alpha?:float warmupTarget?:float warmupSteps?:size");
/**
 * A learning rate that falls along half a cosine wave and then jumps back up, again and again.
 *
 * Options: `initialLearningRate` (required), `firstDecaySteps` (required), `tMul = 2`, `mMul = 1`, `alpha = 0`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/CosineDecayRestarts
 */
export const cosineDecayRestarts: (options: CosineDecayRestartsOptions) => LearningRateSchedule = defineObject('schedules.cosineDecayRestarts', "initialLearningRate:float firstDecaySteps:int tMul?:float mMul?:float alpha?:float");
/**
 * A learning rate that is multiplied by `decayRate` over every `decaySteps` steps.
 *
 * Options: `initialLearningRate` (required), `decaySteps` (required), `decayRate` (required), `staircase = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/ExponentialDecay
 */
export const exponentialDecay: (options: ExponentialDecayOptions) => LearningRateSchedule = defineObject('schedules.exponentialDecay', "initialLearningRate:float decaySteps:int decayRate:float staircase?:bool");
/**
 * A learning rate of `initialLearningRate / (1 + decayRate * step / decaySteps)`.
 *
 * Options: `initialLearningRate` (required), `decaySteps` (required), `decayRate` (required), `staircase = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/InverseTimeDecay
 */
export const inverseTimeDecay: (options: InverseTimeDecayOptions) => LearningRateSchedule = defineObject('schedules.inverseTimeDecay', "initialLearningRate:float decaySteps:int decayRate:float staircase?:bool");
/**
 * A learning rate that changes to the next of `values` after each step in `boundaries`.
 *
 * Options: `boundaries` (required), `values` (required).
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/PiecewiseConstantDecay
 */
export const piecewiseConstantDecay: (options: PiecewiseConstantDecayOptions) => LearningRateSchedule = defineObject('schedules.piecewiseConstantDecay', "boundaries:float[] values:float[]");
/**
 * A learning rate that goes to `endLearningRate` over `decaySteps`, by default in a straight line.
 *
 * Options: `initialLearningRate` (required), `decaySteps` (required), `endLearningRate = 0.0001`, `power = 1`, `cycle = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/PolynomialDecay
 */
export const polynomialDecay: (options: PolynomialDecayOptions) => LearningRateSchedule = defineObject('schedules.polynomialDecay', "initialLearningRate:float decaySteps:int endLearningRate?:float power?:float cycle?:bool");

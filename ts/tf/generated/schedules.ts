// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineObject } from '../define.js';
import type { LearningRateSchedule, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/CosineDecay */
export const cosineDecay: (options: { initialLearningRate: number; decaySteps: number; alpha?: number | undefined; warmupTarget?: number | undefined; warmupSteps?: Size | undefined }) => LearningRateSchedule = defineObject('schedules.cosineDecay', "initialLearningRate:float decaySteps:int alpha?:float warmupTarget?:float warmupSteps?:size");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/CosineDecayRestarts */
export const cosineDecayRestarts: (options: { initialLearningRate: number; firstDecaySteps: number; tMul?: number | undefined; mMul?: number | undefined; alpha?: number | undefined }) => LearningRateSchedule = defineObject('schedules.cosineDecayRestarts', "initialLearningRate:float firstDecaySteps:int tMul?:float mMul?:float alpha?:float");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/ExponentialDecay */
export const exponentialDecay: (options: { initialLearningRate: number; decaySteps: number; decayRate: number; staircase?: boolean | undefined }) => LearningRateSchedule = defineObject('schedules.exponentialDecay', "initialLearningRate:float decaySteps:int decayRate:float staircase?:bool");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/InverseTimeDecay */
export const inverseTimeDecay: (options: { initialLearningRate: number; decaySteps: number; decayRate: number; staircase?: boolean | undefined }) => LearningRateSchedule = defineObject('schedules.inverseTimeDecay', "initialLearningRate:float decaySteps:int decayRate:float staircase?:bool");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/PiecewiseConstantDecay */
export const piecewiseConstantDecay: (options: { boundaries: readonly number[]; values: readonly number[] }) => LearningRateSchedule = defineObject('schedules.piecewiseConstantDecay', "boundaries:float[] values:float[]");
/** @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules/PolynomialDecay */
export const polynomialDecay: (options: { initialLearningRate: number; decaySteps: number; endLearningRate?: number | undefined; power?: number | undefined; cycle?: boolean | undefined }) => LearningRateSchedule = defineObject('schedules.polynomialDecay', "initialLearningRate:float decaySteps:int endLearningRate?:float power?:float cycle?:bool");

import { type Check, is, rule } from '../common/options.js';
import type { BaseEstimatorOptions } from '../estimator/config/options.js';
import { Optimizer } from '../graph/parts/optimizer.js';
import type { ActivationName, TensorFunction } from '../tf/types.js';
import { checkValues, type FeatureColumn } from './columns/definitions.js';
import { checkColumnList } from './columns/layers.js';
import type { Label } from './heads.js';

/** The options of the baseline estimators, which the linear and DNN ones take too. */
export interface BaselineOptions extends BaseEstimatorOptions {
  /** The feature that holds each example's weight in the loss and in the metrics. It is not an input of the model. */
  weightKey?: string | undefined;
  /**
   * One of `tf.optimizers`, or a function that makes one.
   * @defaultValue Adam, at a rate that falls
   */
  optimizer?: Optimizer | (() => Optimizer) | undefined;
}

/** The options of `LinearClassifier` and `LinearRegressor`. */
export interface LinearOptions extends BaselineOptions {
  /**
   * How the model reads the features, as made with `columns`.
   * @defaultValue inferred from the training data
   */
  featureColumns?: readonly FeatureColumn[] | undefined;
  /**
   * The factor of the squared weights in what is minimized.
   * @defaultValue one that falls with the number of examples
   */
  l2?: number | undefined;
}

/** The options of `DNNClassifier` and `DNNRegressor`. */
export interface DNNOptions extends LinearOptions {
  /** The size of each hidden layer. */
  hiddenUnits: readonly number[];
  /**
   * The activation of each hidden layer.
   * @defaultValue `'relu'`
   */
  activation?: ActivationName | TensorFunction | undefined;
  /**
   * The share of each hidden layer's outputs that training drops.
   * @defaultValue `0`
   */
  dropout?: number | undefined;
}

/** The options of `DNNLinearCombinedClassifier` and `DNNLinearCombinedRegressor`. */
export interface DNNLinearCombinedOptions extends DNNOptions {
  /** Takes the place of `featureColumns` for the linear part. */
  linearFeatureColumns?: readonly FeatureColumn[] | undefined;
  /** Takes the place of `featureColumns` for the network. */
  dnnFeatureColumns?: readonly FeatureColumn[] | undefined;
  /** Takes the place of `optimizer` for the linear part. */
  linearOptimizer?: Optimizer | (() => Optimizer) | undefined;
}

/** The option that every ready-made classifier adds. */
export interface ClassOptions {
  /**
   * The labels in the order of the outputs, or a count for the labels from 0 up to it. Of two, the second is the
   * positive one.
   * @defaultValue those of the training data, sorted
   */
  classes?: readonly Label[] | number | undefined;
}

export const checkOptimizer = rule(
  'one of tf.optimizers, such as tf.optimizers.adam()',
  (value) => value instanceof Optimizer,
);
const optimizerOrMaker: Check = (value, name) => typeof value === 'function' || checkOptimizer(value, name);

const baseline = { weightKey: is.string, optimizer: optimizerOrMaker };
const linear = { ...baseline, featureColumns: checkColumnList, l2: is.nonNegativeNumber };
const dnn = {
  ...linear,
  hiddenUnits: is.arrayOf(is.positiveInteger),
  activation: rule('a name or a function', (value) => typeof value === 'string' || typeof value === 'function'),
  dropout: rule('a number from 0 up to 1', (value) => typeof value === 'number' && value >= 0 && value < 1),
};
const combined = {
  ...dnn,
  linearFeatureColumns: checkColumnList,
  dnnFeatureColumns: checkColumnList,
  linearOptimizer: optimizerOrMaker,
};

export const checksByFamily = { Baseline: baseline, Linear: linear, DNN: dnn, DNNLinearCombined: combined };
export type Family = keyof typeof checksByFamily;

const checkCount = rule('two or more classes', (count) => Number.isSafeInteger(count) && Number(count) >= 2);

export const checkClasses: Check = (value, name) => {
  if (typeof value !== 'number') checkValues(value, name);
  checkCount(Array.isArray(value) ? value.length : value, name);
};

export type { CategoricalColumn, FeatureColumn } from './columns/definitions.js';
export type { InferredColumn } from './columns/description.js';
/** Feature columns, which say how a ready-made estimator or a model function reads each feature. */
export * as columns from './columns/index.js';
export type { ClassifierRow, ClassifierSpecs, RegressorSpecs } from './estimators.js';
export {
  BaselineClassifier,
  BaselineRegressor,
  DNNClassifier,
  DNNLinearCombinedClassifier,
  DNNLinearCombinedRegressor,
  DNNRegressor,
  LinearClassifier,
  LinearRegressor,
} from './estimators.js';
export type { BaselineOptions, ClassOptions, DNNLinearCombinedOptions, DNNOptions, LinearOptions } from './options.js';

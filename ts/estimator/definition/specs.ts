// What a model function returns.
import type { TableUse } from '../../data/plan.js';
import type { UnknownFeatures } from '../../graph/features.js';
import type { Dim, GraphSparseTensor, GraphTensor, GraphValue, Metric } from '../../graph/nodes.js';
import type { BaseEstimatorOptions, ModelConfig } from '../config/options.js';

export type Mode = 'train' | 'evaluate' | 'predict';

export interface TrainSpec {
  /** A mean over the batch's examples. */
  loss: GraphTensor;
  trainOp: GraphValue;
}

/** A metric over `'local'` variables: `update` runs for each batch, and `value` is read at the end. */
export interface CustomMetric {
  value: GraphTensor;
  update: GraphValue;
}

/** One of `tf.metrics`, a tensor that is averaged over the examples, or a metric of your own. */
export type MetricDefinition = Metric<unknown> | GraphTensor | CustomMetric;

export interface EvaluationSpec {
  loss: GraphTensor;
  metrics?: Readonly<Record<string, MetricDefinition>> | undefined;
}

export type GraphOutputs =
  GraphTensor | GraphSparseTensor | Dim | readonly GraphOutputs[] | { readonly [key: string]: GraphOutputs };

export interface PredictSpec {
  output: GraphOutputs;
  /** More signatures for `exportSavedModel`, by name. */
  exportOutputs?: Readonly<Record<string, GraphOutputs>> | undefined;
}

/** A spec that is `null` counts as left out. */
export interface ModelSpecs {
  train?: TrainSpec | null | undefined;
  evaluation?: EvaluationSpec | null | undefined;
  predict?: PredictSpec | null | undefined;
}

export interface ModelContext {
  readonly mode: Mode;
  readonly config: ModelConfig;
  readonly modelDir: string;
}

export type Params = Readonly<Record<string, unknown>>;

export type ModelFn<F = UnknownFeatures, P = Params, S = ModelSpecs> = (
  features: F,
  isTraining: boolean,
  params: P,
  context: ModelContext,
) => S;

/** The model functions that take `[x, y]` or `[x, y, weights]`, and predict from `x` alone. */
export const supervisedModels = new WeakSet<object>();

/** The model functions for which NaN is a missing value. */
export const modelsOfMissingValues = new WeakSet<object>();

/** The model functions for which tables and rows read dates, amounts and categories in any spelling. */
export const tableModels = new WeakMap<object, TableUse>();

export interface EstimatorOptions<F = UnknownFeatures, P = Params, S = ModelSpecs> extends BaseEstimatorOptions {
  modelFn: ModelFn<F, NoInfer<P>, S>;
  /** Plain data, stored with the model. */
  params?: P | undefined;
}

// What a model function returns.
import type { TableUse } from '../../data/plan.js';
import type { UnknownFeatures } from '../../graph/features.js';
import type { Dim, GraphSparseTensor, GraphTensor, GraphValue, Metric } from '../../graph/nodes.js';
import type { BaseEstimatorOptions, ModelConfig } from '../config/options.js';

/** What a model function is being traced for. */
export type Mode = 'train' | 'evaluate' | 'predict';

/** How a model trains. */
export interface TrainSpec {
  /** The loss to report: a mean over the batch's examples. */
  loss: GraphTensor;
  /** What one step runs, such as `optimizer.minimize(loss)`. */
  trainOp: GraphValue;
  /** More values to report on the training batches, by name: one of `tf.metrics`, or a tensor that is averaged. */
  metrics?: Readonly<Record<string, Metric<unknown> | GraphTensor>> | undefined;
}

/** A metric over `'local'` variables: `update` runs for each batch, and `value` is read at the end. */
export interface CustomMetric {
  /** The metric's result, which is read after the last batch. */
  value: GraphTensor;
  /** The op that adds one batch to the metric's variables. */
  update: GraphValue;
}

/** One of `tf.metrics`, a tensor that is averaged over the examples, or a metric of your own. */
export type MetricDefinition = Metric<unknown> | GraphTensor | CustomMetric;

/** What an evaluation of the model computes. */
export interface EvaluationSpec {
  /** The loss to report: a mean over the batch's examples. */
  loss: GraphTensor;
  /** More values to report, by name. */
  metrics?: Readonly<Record<string, MetricDefinition>> | undefined;
}

/** A graph tensor, or tuples and records of them to any depth. */
export type GraphOutputs =
  GraphTensor | GraphSparseTensor | Dim | readonly GraphOutputs[] | { readonly [key: string]: GraphOutputs };

/** What a model predicts. */
export interface PredictSpec {
  /** What `predict` gives: a tensor, or a record or tuple of them. */
  output: GraphOutputs;
  /** More signatures for `exportSavedModel`, by name. */
  exportOutputs?: Readonly<Record<string, GraphOutputs>> | undefined;
}

/**
 * What a model function returns: a spec for each thing that the model can do. One that is `null` counts as left out.
 */
export interface ModelSpecs {
  /** The loss and the train op, for `train` and `fit`. */
  train?: TrainSpec | null | undefined;
  /** The loss and the metrics, for `validate` and `evaluate`. */
  evaluation?: EvaluationSpec | null | undefined;
  /** The outputs, for `predict` and the exports. */
  predict?: PredictSpec | null | undefined;
}

/** What a model function is told beside its features and its params. */
export interface ModelContext {
  /** What this call of the function is traced for. */
  readonly mode: Mode;
  /** The estimator's config, with its defaults. */
  readonly config: ModelConfig;
  /** The estimator's directory. */
  readonly modelDir: string;
}

/** A model's own settings, as plain data that is stored with it. */
export type Params = Readonly<Record<string, unknown>>;

/**
 * Builds a model from one batch of features, with `tf`. It is traced into a graph for each mode, and does not run at
 * each step.
 */
export type ModelFn<F = UnknownFeatures, P = Params, S = ModelSpecs> = (
  features: F,
  isTraining: boolean,
  params: P,
  context: ModelContext,
) => S;

/** What the library's own model functions say of the data that they take. */
export interface ModelTraits {
  /** The model takes `[x, y]` or `[x, y, weights]` of any dtype, and predicts from `x` alone. */
  readonly isSupervised?: boolean;
  /** The model reads NaN as a missing value. */
  readonly takesMissing?: boolean;
  /** Tables and rows read dates, amounts and categories for it in any spelling. */
  readonly tableUse?: TableUse;
}

/** The options of `new Estimator`. */
export interface EstimatorOptions<F = UnknownFeatures, P = Params, S = ModelSpecs> extends BaseEstimatorOptions {
  /** The function that builds the model. */
  modelFn: ModelFn<F, NoInfer<P>, S>;
  /**
   * Plain data that `modelFn` gets, and that is stored with the model.
   * @defaultValue `{}`
   */
  params?: P | undefined;
}

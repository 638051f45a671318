// What a model function returns, and the result types that follow from it.
import type { Described, UnknownFeatures, Values } from '../graph/features.js';
import type { Dim, GraphSparseTensor, GraphTensor, GraphValue, Metric } from '../graph/nodes.js';
import type { DType } from '../tensor/dtypes.js';
import type { Nested, Tensor, ValueOf } from '../tensor/tensor.js';
import type { ModelConfig } from './options.js';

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
  metrics?: Readonly<Record<string, MetricDefinition>>;
}

export type GraphOutputs =
  GraphTensor | GraphSparseTensor | Dim | readonly GraphOutputs[] | { readonly [key: string]: GraphOutputs };

export interface PredictSpec {
  output: GraphOutputs;
  /** More signatures for `exportSavedModel`, by name. */
  exportOutputs?: Readonly<Record<string, GraphOutputs>>;
}

/** A spec that is `null` counts as left out. */
export interface ModelSpecs {
  train?: TrainSpec | null;
  evaluation?: EvaluationSpec | null;
  predict?: PredictSpec | null;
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

/** A function that returns early for one mode gives a union, of which only some members have each spec. */
type SpecOf<S, K extends keyof ModelSpecs> = S extends { readonly [Key in K]?: infer Spec } ? NonNullable<Spec> : never;
type MemberOf<Spec, K extends string> = Spec extends { readonly [Key in K]?: infer V }
  ? unknown extends V
    ? never
    : NonNullable<V>
  : never;

export type MetricValues<Definitions> = {
  -readonly [K in keyof Definitions]: Definitions[K] extends Metric<infer V> ? V : number;
};

/** Not an interface, so that a result can be passed as a `Record<string, number>`. */
export type BaseEvaluation = {
  loss: number;
  globalStep: number;
};

type DefinedMetrics<S> = MemberOf<SpecOf<S, 'evaluation'>, 'metrics'>;

export type EvaluationResult<S = ModelSpecs> = BaseEvaluation &
  ([DefinedMetrics<S>] extends [never] ? unknown : MetricValues<DefinedMetrics<S>>);

export type MetricName<S> = Exclude<keyof EvaluationResult<S> & string, 'globalStep'>;

/** Outputs of no known type: usable as a tensor or as a record of them. */
export type UnknownOutputs = Tensor & { readonly [key: string]: Tensor };

type DefinedOutput<S> = MemberOf<SpecOf<S, 'predict'>, 'output'>;

export type Prediction<S = ModelSpecs> =
  GraphOutputs extends DefinedOutput<S> ? UnknownOutputs : Values<Described<DefinedOutput<S>>>;

export type OutputKey<S> =
  GraphOutputs extends DefinedOutput<S>
    ? string
    : DefinedOutput<S> extends GraphValue | readonly unknown[]
      ? never
      : keyof DefinedOutput<S> & string;

/** The prediction, cut down to `Keys` where some were chosen. */
export type Chosen<S, Keys> = [Keys] extends [never]
  ? Prediction<S>
  : { [K in Keys & string]: K extends keyof Prediction<S> ? Prediction<S>[K] : never };

/** One row of a prediction, in plain values. */
export type RowOf<Outputs> = Outputs extends UnknownOutputs
  ? Record<string, Nested<ValueOf<DType>>>
  : Outputs extends Tensor<infer D>
    ? Nested<ValueOf<D>>
    : { [K in keyof Outputs]: RowOf<Outputs[K]> };

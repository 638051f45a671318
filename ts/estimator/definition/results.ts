// The types of results, which follow from what a model function returns.

import type { RowOf, UnknownOutputs } from '../../calls/types.js';
import type { Described, Values } from '../../graph/features.js';
import type { GraphValue, Metric } from '../../graph/nodes.js';
import type { GraphOutputs, ModelSpecs } from './specs.js';

/** A function that returns early for one mode gives a union, of which only some members have each spec. */
type SpecOf<S, K extends keyof ModelSpecs> = S extends { readonly [Key in K]?: infer Spec } ? NonNullable<Spec> : never;
type MemberOf<Spec, K extends string> = Spec extends { readonly [Key in K]?: infer V }
  ? unknown extends V
    ? never
    : NonNullable<V>
  : never;

/** The value that an evaluation reports for each of these metrics. */
export type MetricValues<Definitions> = {
  -readonly [K in keyof Definitions]: Definitions[K] extends Metric<infer V> ? V : number;
};

/** What every evaluation reports. It is no interface, so that it can be passed as a `Record<string, number>`. */
export type BaseEvaluation = {
  /** The mean loss over the examples. */
  loss: number;
  /** The number of training steps that the evaluated weights have seen. */
  globalStep: number;
};

type DefinedMetrics<S> = MemberOf<SpecOf<S, 'evaluation'>, 'metrics'>;

/** What `validate` and `evaluate` resolve to: the loss, the global step and each of the model's metrics. */
export type EvaluationResult<S = ModelSpecs> = BaseEvaluation &
  ([DefinedMetrics<S>] extends [never] ? unknown : MetricValues<DefinedMetrics<S>>);

/** The name of a value that the model's evaluation reports: `'loss'` or one of its metrics. */
export type MetricName<S> = Exclude<keyof EvaluationResult<S> & string, 'globalStep'>;

type DefinedOutput<S> = MemberOf<SpecOf<S, 'predict'>, 'output'>;

/** What `predict` gives for a batch: tensors, arranged as the model's output is. */
export type Prediction<S = ModelSpecs> =
  GraphOutputs extends DefinedOutput<S> ? UnknownOutputs : Values<Described<DefinedOutput<S>>>;

/** The name of one of the model's outputs. */
export type OutputKey<S> =
  GraphOutputs extends DefinedOutput<S>
    ? string
    : DefinedOutput<S> extends GraphValue | readonly unknown[]
      ? never
      : keyof DefinedOutput<S> & string;

type DeclaredRow<S> = S extends { readonly predict: { readonly row?: infer Row | undefined } }
  ? unknown extends Row
    ? never
    : NonNullable<Row>
  : never;

/** One row of a prediction. Its ranks are known only where the specs declare a `row`, as the ready-made ones do. */
export type PredictedRow<S = ModelSpecs, Keys = never> = [DeclaredRow<S>] extends [never]
  ? RowOf<Chosen<S, Keys>>
  : [Keys] extends [never]
    ? DeclaredRow<S>
    : unknown extends Keys
      ? RowOf<UnknownOutputs>
      : Pick<DeclaredRow<S>, Keys & keyof DeclaredRow<S>>;

/** A `Result` for each of `Rows`, so that those of a list which is written out are known to be there. */
export type OneForEach<Rows extends readonly unknown[], Result> = number extends Rows['length']
  ? Result[]
  : Result[] & { [Index in keyof Rows & `${number}`]: Result };

/**
 * The prediction, cut down to `Keys` where some were chosen.
 * The compiler compares estimators with `any` for `Keys`. One answer to that makes each assignable to a bare `Estimator`.
 */
export type Chosen<S, Keys> = [Keys] extends [never]
  ? Prediction<S>
  : unknown extends Keys
    ? UnknownOutputs
    : { [K in Keys & string]: K extends keyof Prediction<S> ? Prediction<S>[K] : never };

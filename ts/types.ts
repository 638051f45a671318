// tensorhelm/types: the rest of what public signatures are written in, so that a user's declarations can name it.

export type { Pixels } from './calls/pixels.js';
export type {
  KnownPairs,
  PairBatch,
  PairOutputs,
  Span,
  Spans,
  UnknownSpans,
  UnknownSpansOfRow,
} from './calls/text/types.js';
export type { AnyBatch, RowLike, RowOf, UnknownResult } from './calls/types.js';
export type { DescribedBySpec, ElementGenerator } from './data/generator.js';
export type { Labelled } from './data/readers/classes.js';
export type { ImageElement } from './data/readers/images.js';
export type { ExampleElement } from './data/readers/tfrecord.js';
export type { Criterion } from './estimator/checkpoints/checkpoint-index.js';
export type { ClusterTasks, ClusterTimeouts } from './estimator/config/distribute.js';
export type { VariablePattern } from './estimator/config/options.js';
export type {
  BaseEvaluation,
  Chosen,
  MetricName as ReportedName,
  MetricValues,
  OneForEach,
  OutputKey,
} from './estimator/definition/results.js';
export type { ValueOfMetric } from './estimator/imported/part-names.js';
export type { ServingOptions } from './estimator/inference/export.js';
export type { AddedResults, MetricSpecs } from './estimator/inference/metric-specs.js';
export type { FitCheck } from './estimator/inputs/input-types.js';
export type { CallOptions } from './estimator/runtime/hooks.js';
export type { FitData } from './estimator/train/fit-data.js';
export type { PlateauOptions } from './estimator/train/plateau.js';
export type { CollectionOptions } from './graph/collections.js';
export type { FoldOptions, ScanOptions, Traced, WhileLoopOptions } from './graph/control-flow.js';
export type { ModelReference, ModelSourceOptions } from './graph/embedded.js';
export type { Declarable, OrTuple, Sliced } from './graph/features.js';
export type { GradientOptions } from './graph/gradients.js';
export type { AnyGraphTensor, Index, Position, Quotient, UntypedTensor } from './graph/nodes.js';
export type { KerasObject } from './graph/parts/keras-object.js';
export type { VariableScopeOptions } from './graph/scopes.js';
export type { SessionCreateOptions } from './graph/session/session.js';
export type { AudioSummaryOptions, ImageSummaryOptions } from './graph/summary.js';
export type { Reuse } from './graph/tracing/scope.js';
export type { NamedOptions } from './graph/variable.js';
export type { DefaultSignature, ExampleOf, InputsOf, OutputsOf } from './models/types.js';
export type {
  CategoricalOptions,
  ColumnKind,
  CrossedColumnOptions,
  EmbeddingColumnOptions,
  NumericOptions,
} from './premade/columns/definitions.js';
export type { Combiner } from './premade/columns/encoded.js';
export type { ColumnInputOptions, FeatureTensors, LinearModelOptions } from './premade/columns/layers.js';
export type { Classifier, Premade } from './premade/estimators.js';
export type { CommonOnnxOptions } from './shipping/export.js';
export type { Quantization } from './shipping/quantize.js';
export type { SidecarChoice } from './sidecar/pool.js';
export type { PythonAttributes, PythonMembers } from './sidecar/python/types.js';
export type { DateOrder } from './table/dates.js';
export type { EmbedderSpecs } from './tasks/embedder/embedder.js';
export type { ClassifierTaskSpecs, RegressorTaskSpecs, TaskEstimator } from './tasks/estimator.js';
export type { PretrainedClassifier, PretrainedSpecs, TagsRow, TagsSpecs } from './tasks/pretrained/classifier.js';
export type { ImageEncoderOptions } from './tasks/pretrained/encoders.js';
export type { ItemEstimator } from './tasks/pretrained/items.js';
export type { Epoch } from './tasks/report/findings.js';
export type { TableEstimator, TableEstimatorOptions, TableRegressorSpecs } from './tasks/table/estimators.js';
export type { DTypeOf, Scalar, TensorValues } from './tensor/convert.js';
export type { ComplexDType, DataOf, PackedDType, TypedArray } from './tensor/dtypes.js';
export type { BigValueOf } from './tensor/tensor.js';
export type { ConstantOptions } from './tf/constants.js';
export type { ExampleDType, Parsed } from './tf/examples.js';
export type { ConstraintName, InitializerName, RegularizerName } from './tf/generated/identifiers.js';
export type * from './tf/generated/options.js';
export type { RangeOptions } from './tf/positional.js';
export type { LastOutput } from './tf/sequential.js';
export type {
  AdaptOr,
  Attention,
  Bidirectional,
  Cell,
  ComplexOf,
  Encoded,
  FeatureList,
  LayerCallOptions,
  MaskList,
  MetricValue,
  PartialShape,
  RealOf,
  Recurrent,
  Repeated,
  Same,
  Shape,
  StateList,
  States,
  TensorFunction,
  WindowName,
} from './tf/types.js';

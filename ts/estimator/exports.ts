import './imported/directory-layer.js';

export type { CheckpointOptions } from './checkpoints/checkpoint-index.js';
export type { Checkpoint, CheckpointChoice } from './checkpoints/directory.js';
export type { ClusterHost, DistributeOptions } from './config/distribute.js';
export type { BaseEstimatorOptions, ModelConfig, Precision, RunConfig, WarmStart } from './config/options.js';
export type { EvaluationResult, PredictedRow, Prediction } from './definition/results.js';
export type {
  CustomMetric,
  EstimatorOptions,
  EvaluationSpec,
  GraphOutputs,
  MetricDefinition,
  Mode,
  ModelContext,
  ModelFn,
  ModelSpecs,
  Params,
  PredictSpec,
  TrainSpec,
} from './definition/specs.js';
export { Estimator, type FromDiskOptions, type KerasEstimator, type TrainPromise } from './estimator.js';
export type { EmbeddedSpecs } from './imported/embedded-model.js';
export type { FromKerasOptions } from './imported/from-keras.js';
export type { FromLayersOptions, LayersMetrics, LayersSpecs } from './imported/from-layers.js';
export type { FromPythonOptions } from './imported/from-python.js';
export type { LossName, MetricName, OptimizerName } from './imported/part-names.js';
export type { EvaluateOptions, ValidateOptions } from './inference/evaluation.js';
export type { MetricArguments, MetricSpec } from './inference/metric-specs.js';
export type { OnnxOptions } from './inference/onnx.js';
export type { PredictOptions } from './inference/prediction.js';
export type { ExportOptions } from './inference/saved-model.js';
export type { ArrayColumn, ArrayPair } from './inputs/arrays.js';
export type { Batch, Input, InputContext } from './inputs/input-types.js';
export type { Profile, ProfileLine, ProfileOptions } from './inspecting/profile.js';
export type { NamedTensors } from './inspecting/values.js';
export type { Hook, HookEvent, StepsEvent, TreesEvent } from './runtime/hooks.js';
export type {
  EarlyStopping,
  EpochResult,
  FitOptions,
  FitSettings,
  FitUntilOptions,
  ReduceLearningRate,
} from './train/fit.js';
export type { SetupOptions, SpecSetupOptions, TrainOptions, TrainResult } from './train/options.js';

export type { FeatureParser } from './examples.js';
export type { ActivationName } from './generated/identifiers.js';
/**
 * TensorFlow's tensor functions and Keras's layers, losses, metrics and optimizers. A call computes nothing: it adds
 * a node to the graph being traced, in a model function, a `Dataset.map`, `compute` or `Session.create`.
 * @see https://www.tensorflow.org/api_docs/python/tf
 */
export * as tf from './index.js';
export type { PretrainedLayer, PretrainedOptions } from './layers/pretrained.js';
export type { FunctionRnnOptions } from './layers/rnn.js';
export type { ConfusionMatrixOptions } from './metrics.js';
export type { LayerLike, Sequential } from './sequential.js';
export type { LookupTable } from './tables.js';
export type { Compared, LookupHandle, LossFunction, MetricFunction, MetricKind } from './types.js';

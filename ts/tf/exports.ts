export type { FeatureParser } from './examples.js';
export type { ActivationName } from './generated/identifiers.js';
export * as tf from './index.js';
export type { ConfusionMatrixOptions } from './metrics.js';
export type { PretrainedLayer, PretrainedOptions } from './pretrained.js';
export type { LayerLike, Sequential } from './sequential.js';
export type { LookupTable } from './tables.js';
export type { Compared, LookupHandle, LossFunction, MetricFunction, MetricKind } from './types.js';

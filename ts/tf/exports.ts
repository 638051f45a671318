export type { FeatureParser } from './examples.js';
export * as tf from './index.js';
export type { PretrainedLayer, PretrainedOptions } from './pretrained.js';
export type { LookupTable } from './tables.js';

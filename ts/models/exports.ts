export type { BatchingOptions } from '../tensor/batcher.js';
export { type LoadModelOptions, loadModel } from './load.js';
export { LoadedModel, type LoadedOnnxOptions } from './model.js';
export type { ExampleFeature, ModelFormat, ModelSignature, SignatureTensor } from './types.js';

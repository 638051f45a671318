export type { BatchingOptions } from '../tensor/batcher.js';
export { inspectModel, type ModelDescription } from './inspect.js';
export { type LoadModelOptions, loadModel } from './load.js';
export { LoadedModel, type LoadedOnnxOptions, type LoadedPredictOptions } from './model.js';
export type {
  AnyModelType,
  ExampleFeature,
  ModelFormat,
  ModelSignature,
  SignatureTensor,
  SignatureType,
} from './types.js';

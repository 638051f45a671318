export * from '../calls/exports.js';
export {
  AbortError,
  CheckpointError,
  InputError,
  ModelError,
  SidecarError,
  StateError,
  TensorhelmError,
} from '../common/errors.js';
export type { SparseData } from '../tensor/convert.js';
export * from '../tensor/exports.js';
export type { ExportFiles } from './folder.js';
export { type AnyModel, type ClassesOf, type ModelType, RuntimeModel, type RuntimePredictOptions } from './model.js';
export type { OpenModelOptions } from './open.js';

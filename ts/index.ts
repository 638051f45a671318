export * from './calls/exports.js';
export {
  AbortError,
  CheckpointError,
  InputError,
  ModelError,
  SidecarError,
  StateError,
  TensorhelmError,
} from './common/errors.js';
export type * from './common/generated/codes.js';
export * from './data/exports.js';
export * from './estimator/exports.js';
export * from './graph/exports.js';
export * from './models/exports.js';
export * from './premade/exports.js';
export { type PackOptions, packModel } from './shipping/pack/pack.js';
export * from './sidecar/exports.js';
export * from './tasks/exports.js';
export * from './tensor/exports.js';
export * from './tf/exports.js';
// Brings tensorhelm/types into a user's program, so that the compiler can name what is in it.
export type {} from './types.js';

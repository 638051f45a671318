export type { CacheEntry } from './cache/contents.js';
/** The Python environment and its cache, for a program that does what `tensorhelm setup` and its kin do. */
export * as environment from './management.js';
export type { PythonAttribute, PythonProxy } from './python/types.js';
export type { ConnectOptions } from './remote/target.js';
export type { TransferOptions } from './remote/transfer.js';
export type { GpuOptions, SessionOptions, ThreadOptions } from './session-options.js';
export { Sidecar, type SidecarDevice, type SidecarOptions } from './sidecar.js';

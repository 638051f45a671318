export type { PythonAttribute, PythonProxy } from './python/types.js';
export type { ConnectOptions } from './remote/target.js';
export type { TransferOptions } from './remote/transfer.js';
export type { GpuOptions, SessionOptions, ThreadOptions } from './session-options.js';
export { Sidecar, type SidecarDevice, type SidecarOptions } from './sidecar.js';

/** The base of every error that tensorhelm throws. `code` is stable; the wording of `message` is not. */
export class TensorhelmError extends Error {
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = new.target.name;
    this.code = code;
  }
}

/** A value, option, file or dataset that the call can't use. */
export class InputError extends TensorhelmError {}

/** A mistake in a traced function, or a model that can't be built or run. */
export class ModelError extends TensorhelmError {}

/** A call that came too early or too late, such as `train` before `setup`. */
export class StateError extends TensorhelmError {}

/** A checkpoint or model directory that can't be read or written. */
export class CheckpointError extends TensorhelmError {}

/** The Python environment, process or connection failed. */
export class SidecarError extends TensorhelmError {}

/** The call's `AbortSignal` fired. `cause` is the signal's reason. */
export class AbortError extends TensorhelmError {}

export function throwIfAborted(signal: AbortSignal | undefined, what: string): void {
  if (signal?.aborted) throw new AbortError('ABORTED', `${what} was aborted.`, { cause: signal.reason });
}

/** Warnings go through Node's own channel, so that applications can listen to them or silence them. */
export function warn(code: string, message: string): void {
  process.emitWarning(message, { type: 'TensorhelmWarning', code });
}

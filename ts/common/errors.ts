import type * as codes from './generated/codes.js';

interface Source {
  /** @internal */
  readonly isOwn: true;
}

/** The published types lack `isOwn`: tensorhelm must use a code of its table, but a program may use its own. */
type GivenCode<Code> = Source extends { isOwn: true } ? Code : Code | (string & {});

/** The base of every error that tensorhelm throws. `code` is stable; the wording of `message` is not. */
export class TensorhelmError<Code extends codes.ErrorCode = codes.ErrorCode> extends Error {
  /** What went wrong, as a name that stays the same from release to release. */
  readonly code: codes.ErrorCode;

  constructor(code: GivenCode<Code>, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = new.target.name;
    this.code = code as codes.ErrorCode;
  }
}

/** A value, option, file or dataset that the call can't use. */
export class InputError extends TensorhelmError<codes.InputErrorCode> {
  /** What was wrong with the input, such as `NOT_FOUND`. */
  declare readonly code: codes.InputErrorCode;
}

/** A mistake in a traced function, or a model that can't be built or run. */
export class ModelError extends TensorhelmError<codes.ModelErrorCode> {
  /** What was wrong with the model, such as `BUILD_FAILED`. */
  declare readonly code: codes.ModelErrorCode;
}

/** A call that came too early or too late, such as `train` before `setup`. */
export class StateError extends TensorhelmError<codes.StateErrorCode> {
  /** Why the call can't be made now, such as `NOT_SET_UP`. */
  declare readonly code: codes.StateErrorCode;
}

/** A checkpoint or model directory that can't be read or written. */
export class CheckpointError extends TensorhelmError<codes.CheckpointErrorCode> {
  /** What was wrong with the checkpoint, such as `CHECKPOINT_NOT_FOUND`. */
  declare readonly code: codes.CheckpointErrorCode;
}

/** The Python environment, process or connection failed. */
export class SidecarError extends TensorhelmError<codes.SidecarErrorCode> {
  /** What failed, such as `CONNECTION_LOST`. */
  declare readonly code: codes.SidecarErrorCode;
}

/** The call's `AbortSignal` fired. `cause` is the signal's reason. */
export class AbortError extends TensorhelmError<codes.AbortErrorCode> {
  /** Why the call ended, such as `ABORTED`. */
  declare readonly code: codes.AbortErrorCode;
}

export function throwIfAborted(signal: AbortSignal | undefined, what: string): void {
  if (signal?.aborted) throw new AbortError('ABORTED', `${what} was aborted.`, { cause: signal.reason });
}

/** Warnings go through Node's own channel, so that applications can listen to them or silence them. */
export function warn(code: codes.WarningCode, message: string): void {
  // The runtime also runs in browsers.
  if (typeof globalThis.process?.emitWarning !== 'function') console.warn(`[${code}] TensorhelmWarning: ${message}`);
  else process.emitWarning(message, { type: 'TensorhelmWarning', code });
}

import type { Dealer } from 'zeromq';
import { CheckpointError, InputError, ModelError, SidecarError, StateError, warn } from '../common/errors.js';
import type { InputErrorCode, SidecarErrorCode, WarningCode } from '../common/generated/codes.js';
import type { AnyTensor } from '../tensor/tensor.js';
import { encodeMessage, type Frames, MessageDecoder } from './codec.js';
import type { CallHeader, Failure, Header, NodeMethods, SidecarMethods } from './generated/protocol.js';
import { type Channel, channelOf } from './polling.js';

const maxPendingCalls = 100_000;
const exitWaitMilliseconds = 60_000;
const keptSourceErrors = 16;

// TensorFlow wraps, trims and escapes a message from inside a graph. So what a dataset's source threw in Node crosses
// as a number, and an InputError as its code and base64url.
const sourceErrorMark = /tensorhelm source error (\d+)/;
const inputErrorMark = /tensorhelm input error ([A-Z_]+) ([\w-]+)/;

const finalizer = new FinalizationRegistry<[Connection, number]>(([owner, handle]) => owner.releaseLater(handle));

const errorClasses = {
  input: InputError,
  model: ModelError,
  state: StateError,
  checkpoint: CheckpointError,
  sidecar: SidecarError,
} as const;

export type MethodName = keyof SidecarMethods;

export interface Reply<Value> {
  readonly value: Value;
  readonly tensors: AnyTensor[];
}

export interface CallOptions<Event> {
  /** Sent without a copy: they must not change until the call settles. */
  readonly tensors?: readonly AnyTensor[] | undefined;
  readonly onEvent?: ((event: Event) => void) | undefined;
  /** Asks the handler to finish early. The call still settles with whatever the handler gives. */
  readonly signal?: AbortSignal | undefined;
}

export type NodeHandler<M extends keyof NodeMethods> = (
  params: NodeMethods[M]['params'],
  tensors: AnyTensor[],
) => Promise<Reply<NodeMethods[M]['result']>>;

interface Pending {
  readonly settle: (outcome: Reply<unknown> | Failure) => void;
  readonly onEvent?: (event: never) => void;
}

/** Calls over one socket to one run of a sidecar. Handles are only good on the connection that gave them. */
export class Connection {
  readonly #socket: Channel;
  readonly #dealer: Dealer;
  readonly #lostMessage: string | undefined;
  readonly #decoder = new MessageDecoder();
  readonly #pending = new Map<number, Pending>();
  readonly #handlers = new Map<string, (params: never, tensors: AnyTensor[]) => Promise<Reply<unknown>>>();
  readonly #endListeners = new Set<() => void>();
  readonly #sourceErrors = new Map<number, unknown>();
  // What Python printed before its last reply may still be in a pipe, which Node reads only if its loop turns again.
  readonly #lastTurn = setTimeout(() => setImmediate(() => {}), 5);
  #outbox: Frames[] = [];
  #released: number[] = [];
  #nextId = 1;
  #sending = false;
  #receiving = false;
  #end: Failure | undefined;

  /** With `lostMessage`, the socket must have a receive timeout, and must be writable for as long as it is connected. */
  constructor(socket: Dealer, lostMessage?: string) {
    this.#socket = channelOf(socket);
    this.#dealer = socket;
    this.#lostMessage = lostMessage;
  }

  get alive(): boolean {
    // Asking the socket while a receive is pending could swallow the wake-up that it waits for.
    if (!this.#receiving) this.#endIfLost();
    return this.#end === undefined;
  }

  async call<M extends MethodName>(
    method: M,
    params: SidecarMethods[M]['params'],
    { tensors, onEvent, signal }: CallOptions<SidecarMethods[M]['event']> = {},
  ): Promise<Reply<SidecarMethods[M]['result']>> {
    if (this.#end) throw toError(this.#end);
    if (this.#pending.size >= maxPendingCalls) {
      throw new SidecarError(
        'QUEUE_FULL',
        `${maxPendingCalls} calls are waiting already. Await some before making more.`,
      );
    }
    const id = this.#nextId++;
    this.#send({ type: 'call', id, method, params }, tensors);
    const cancel = (): void => this.#send({ type: 'cancel', id });
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const outcome = await new Promise<Reply<unknown> | Failure>((settle) => {
      this.#pending.set(id, { settle, onEvent });
      void this.#receiveWhilePending();
    });
    signal?.removeEventListener('abort', cancel);
    // The error is made here, so that its stack leads to the caller.
    if ('kind' in outcome) throw this.#errorBehind(outcome);
    return outcome as Reply<SidecarMethods[M]['result']>;
  }

  /** For a process that is exiting: blocks until a reply has come, which can't be read. False if none came. */
  callAtExit<M extends MethodName>(method: M, params: SidecarMethods[M]['params']): boolean {
    if (this.#end || this.#pending.size > 0) return false;
    // On a socket that is ready, zeromq sends and receives before it returns.
    for (const frames of encodeMessage({ type: 'call', id: this.#nextId++, method, params })) this.#dealer.send(frames);
    const [pause, deadline] = [new Int32Array(new SharedArrayBuffer(4)), performance.now() + exitWaitMilliseconds];
    while (!this.#dealer.readable) {
      if (performance.now() > deadline) return false;
      Atomics.wait(pause, 0, 0, 5);
    }
    void this.#dealer.receive();
    return true;
  }

  /** Frees objects in the sidecar. It never fails: what a dead sidecar held is free already. */
  async release(...handles: number[]): Promise<void> {
    await this.call('release', { handles }).catch(() => {});
  }

  /** Like `release`, but it waits for the next call, so that a finalizer never keeps Node alive. */
  releaseLater(handle: number): void {
    if (!this.#end) this.#released.push(handle);
  }

  /** Frees an object in the sidecar once `owner` has been collected. */
  releaseWith(owner: object, handle: number): void {
    finalizer.register(owner, [this, handle]);
  }

  /** Answers the sidecar's own calls. They are only heard while a call to the sidecar is pending. */
  serve<M extends keyof NodeMethods>(method: M, handler: NodeHandler<M>): void {
    this.#handlers.set(method, handler);
  }

  /** Gives a function that removes the listener. */
  onEnd(listener: () => void): () => void {
    this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  /** Rejects every pending and later call. */
  end(code: SidecarErrorCode, message: string): void {
    if (this.#end) return;
    this.#end = { kind: 'sidecar', code, message };
    this.#outbox = [];
    this.#socket.close();
    for (const { settle } of this.#pending.values()) settle(this.#end);
    this.#pending.clear();
    for (const listener of this.#endListeners) listener();
  }

  #send(header: Header, tensors?: readonly AnyTensor[]): void {
    if (this.#end) return;
    for (const message of encodeMessage(header, tensors)) this.#outbox.push(message);
    if (this.#released.length > 0) void this.release(...this.#released.splice(0, 10_000));
    void this.#sendAll();
  }

  // ZeroMQ allows one pending send and one pending receive on a socket, so each has a single loop.
  async #sendAll(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    try {
      while (this.#outbox.length > 0) {
        for (const frames of this.#outbox.splice(0)) await this.#socket.send(frames);
      }
    } catch (error) {
      this.end('CONNECTION_LOST', `Sending to the sidecar failed: ${error}`);
    }
    this.#sending = false;
  }

  // A pending receive is what keeps Node alive, so there is none while no call is waiting.
  async #receiveWhilePending(): Promise<void> {
    if (this.#receiving) return;
    this.#receiving = true;
    while (this.#pending.size > 0) {
      try {
        const message = this.#decoder.decode(await this.#socket.receive());
        if (message) this.#handle(message.header, message.tensors);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EAGAIN') this.#endIfLost();
        else this.end('CONNECTION_LOST', `Receiving from the sidecar failed: ${error}`);
      }
    }
    this.#receiving = false;
    this.#lastTurn.refresh();
  }

  #endIfLost(): void {
    if (this.#lostMessage && !this.#end && !this.#socket.writable) this.end('CONNECTION_LOST', this.#lostMessage);
  }

  #handle(header: Header, tensors: AnyTensor[]): void {
    if (header.type === 'result' || header.type === 'error') {
      this.#pending.get(header.id)?.settle(header.type === 'error' ? header.failure : { value: header.value, tensors });
      this.#pending.delete(header.id);
    } else if (header.type === 'event') this.#pending.get(header.id)?.onEvent?.(header.value as never);
    else if (header.type === 'warning') warn(header.code as WarningCode, header.message);
    else if (header.type === 'call') void this.#answer(header, tensors);
  }

  async #answer({ id, method, params }: CallHeader, tensors: AnyTensor[]): Promise<void> {
    try {
      const handler = this.#handlers.get(method);
      if (!handler) throw new Error(`Nothing in Node answers "${method}".`);
      const reply = await handler(params as never, tensors);
      this.#send({ type: 'result', id, value: reply.value }, reply.tensors);
    } catch (error) {
      const message = method.startsWith('stream.') ? this.#keepSourceError(id, error) : String(error);
      this.#send({ type: 'error', id, failure: { kind: 'sidecar', code: 'NODE_ERROR', message } });
    }
  }

  #keepSourceError(id: number, error: unknown): string {
    const errors = this.#sourceErrors.set(id, error);
    if (errors.size > keptSourceErrors) errors.delete(errors.keys().next().value as number);
    return `tensorhelm source error ${id}`;
  }

  /** If a call failed because a source threw or its data was refused, that is the error. */
  #errorBehind(failure: Failure): unknown {
    // These quote a process's last output, which may hold the mark of an earlier failure.
    if (failure.code === 'SIDECAR_DIED' || failure.code === 'WORKER_LOST') return toError(failure);
    const text = `${failure.message}\n${failure.detail ?? ''}`;
    const [, code, message] = inputErrorMark.exec(text) ?? [];
    if (message) return new InputError(code as InputErrorCode, Buffer.from(message, 'base64url').toString());
    const id = Number(sourceErrorMark.exec(text)?.[1]);
    return this.#sourceErrors.has(id) ? this.#sourceErrors.get(id) : toError(failure);
  }
}

function toError({ kind, code, message, detail }: Failure): Error {
  const error = new errorClasses[kind](code as never, message);
  // Not enumerable, so that an uncaught error shows its message and not a page of Python's frames.
  return detail ? Object.defineProperty(error, 'pythonTraceback', { value: detail }) : error;
}

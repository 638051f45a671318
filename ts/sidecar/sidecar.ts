import { SidecarError } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import type { Connection } from './connection.js';
import type { Link } from './link.js';
import { checkSession, type SessionOptions, toProcessOptions } from './session-options.js';

export interface SidecarOptions {
  /** An interpreter to use as it is, in place of the managed environment. */
  python?: string;
  session?: SessionOptions;
}

export interface SidecarDevice {
  /** Such as `/device:GPU:0`. */
  readonly name: string;
  readonly type: string;
}

/** A Python process that runs TensorFlow. If it dies, the next call starts another. */
export class Sidecar {
  readonly #open: () => Promise<Link>;
  #opening: Promise<Link> | undefined;
  #link: Link | undefined;
  #closed = false;

  /** @internal */
  readonly isLocal: boolean;

  /** @internal */
  constructor(open: () => Promise<Link>, isLocal: boolean) {
    this.#open = open;
    this.isLocal = isLocal;
  }

  /** Starts a sidecar that nothing else uses. TensorFlow goes on loading after this resolves. */
  static async start(options: SidecarOptions = {}): Promise<Sidecar> {
    checkOptions(options, 'Sidecar.start', { python: is.name, session: checkSession });
    const sidecar = childSidecar(options);
    await sidecar.connection();
    return sidecar;
  }

  /** The id of the Python process, once there is one. */
  get pid(): number | undefined {
    return this.#link?.pid;
  }

  /** @internal */
  get closed(): boolean {
    return this.#closed;
  }

  /** The devices that TensorFlow uses. */
  async devices(): Promise<SidecarDevice[]> {
    const { value } = await (await this.connection()).call('describe', {});
    return [...value.devices];
  }

  /** Ends the process. Pending calls reject. Calling it is optional: an idle sidecar never keeps Node alive. */
  async close(): Promise<void> {
    this.#closed = true;
    const link = await (this.#opening?.catch(() => undefined) ?? this.#link);
    await link?.stop();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** @internal The live connection. A different one than before means that the old one's objects are gone. */
  async connection(): Promise<Connection> {
    if (this.#closed) throw new SidecarError('CLOSED', 'The sidecar was closed.');
    if (this.#link?.connection.alive) return this.#link.connection;
    this.#opening ??= this.#reopen();
    return (await this.#opening).connection;
  }

  async #reopen(): Promise<Link> {
    try {
      // A broken connection may have left its process running.
      await this.#link?.stop();
      this.#link = await this.#open();
      return this.#link;
    } finally {
      this.#opening = undefined;
    }
  }
}

/** A sidecar in a child process, which starts on first use. */
export function childSidecar({ python, session }: SidecarOptions): Sidecar {
  const processOptions = toProcessOptions(session);
  // Imported late, so that importing the package loads no native module.
  return new Sidecar(async () => (await import('./child.js')).startChild(python, processOptions), true);
}

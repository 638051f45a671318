import { join, posix, resolve } from 'node:path';
import { SidecarError } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import type { Connection } from './connection.js';
import type { Link } from './link.js';
import { importModule } from './python/live.js';
import type { PythonProxy } from './python/types.js';
import { type ConnectOptions, type Target, toTarget } from './remote/target.js';
import { download, type TransferOptions, upload } from './remote/transfer.js';
import { checkSession, type SessionOptions, toProcessOptions } from './session-options.js';

/** How a sidecar's process is started. */
export interface SidecarOptions {
  /** The path of a Python interpreter to use as it is, in place of the managed environment. */
  python?: string | undefined;
  /** TensorFlow's settings for the whole process: GPUs, threads and placement. */
  session?: SessionOptions | undefined;
}

/** A processor that TensorFlow can run ops on. */
export interface SidecarDevice {
  /** What TensorFlow calls it, such as `/device:GPU:0`. */
  readonly name: string;
  /** Its kind, such as `CPU` or `GPU`. */
  readonly type: string;
  /** A GPU's product name. */
  readonly model?: string;
  /** The cap on a GPU's memory, in megabytes, where one is set. */
  readonly memoryLimit?: number;
}

const owners = new WeakMap<Connection, Sidecar>();

export function sidecarOf(connection: Connection): Sidecar {
  return owners.get(connection) as Sidecar;
}

/** A Python process that runs TensorFlow. If it dies, the next call starts another, or connects again. */
export class Sidecar {
  readonly #open: () => Promise<Link>;
  #opening: Promise<Link> | undefined;
  #link: Link | undefined;
  #closed = false;
  readonly #beforeClose = new Set<() => Promise<void>>();

  /** @internal Whether it shares Node's disk. */
  readonly isLocal: boolean;

  /** @internal The host of a server, as Node knows it. */
  readonly host: string | undefined;

  /** @internal */
  constructor(open: () => Promise<Link>, isLocal: boolean, host?: string) {
    this.host = host;
    this.#open = open;
    this.isLocal = isLocal;
  }

  /**
   * Starts a sidecar that nothing else uses. TensorFlow goes on loading after this resolves.
   * @example
   * const sidecar = await Sidecar.start({ session: { threads: 2 } });
   * const model = await loadModel('model.keras', { sidecar });
   */
  static async start(options: SidecarOptions = {}): Promise<Sidecar> {
    checkOptions(options, 'Sidecar.start', { python: is.name, session: checkSession });
    const sidecar = childSidecar(options);
    await sidecar.connection();
    return sidecar;
  }

  /** Uses a sidecar that `tensorhelm serve` runs. Paths that are given to its models then refer to the server's disk. */
  static async connect(address: string, keys: ConnectOptions = {}): Promise<Sidecar> {
    const sidecar = remoteSidecar(toTarget(address, 'The address of Sidecar.connect', keys), false);
    await sidecar.connection();
    return sidecar;
  }

  /** The id of the Python process, on its own machine, once there is one. */
  get pid(): number | undefined {
    return this.#link?.pid;
  }

  /** @internal */
  get closed(): boolean {
    return this.#closed;
  }

  /** The devices that TensorFlow uses. */
  async devices(): Promise<SidecarDevice[]> {
    return (await this.describe()).devices;
  }

  /** The versions that it runs, its devices, and what keeps it from using a GPU that is there. */
  async describe(): Promise<
    Record<'python' | 'tensorflow' | 'keras', string> & { devices: SidecarDevice[]; gpuProblems: string[] }
  > {
    const { value } = await (await this.connection()).call('describe', {});
    return { ...value, devices: [...value.devices], gpuProblems: [...value.gpuProblems] };
  }

  /** Runs `work` as the only writer of a model directory. Meanwhile no estimator can train or save there. */
  async whileLocked<T>(modelDir: string, work: () => Promise<T>): Promise<T> {
    is.name(modelDir, 'The directory of sidecar.whileLocked');
    const connection = await this.connection();
    const { value } = await connection.call('directory.lock', { path: this.resolvePath(modelDir), temporary: false });
    try {
      return await work();
    } finally {
      await connection.release(value.handle);
    }
  }

  /**
   * A live proxy of a Python module in this sidecar, by its name or by the path of a `.py` file.
   * Give `Module` to describe the members that you use.
   */
  async python<Module = PythonProxy>(module: string): Promise<Module> {
    is.name(module, 'The module of sidecar.python');
    const name = module.endsWith('.py') ? this.resolvePath(module) : module;
    return (await importModule(await this.connection(), name)) as Module;
  }

  /** Copies a file, a folder or a checkpoint from this machine to the sidecar's disk. Resolves to its full path there. */
  async upload(localPath: string, remotePath: string, options: TransferOptions = {}): Promise<string> {
    checkTransfer('sidecar.upload', localPath, remotePath, options);
    return upload(await this.connection(), localPath, this.resolvePath(remotePath), options.overwrite ?? false);
  }

  /** Copies a file, a folder or a checkpoint from the sidecar's disk to this machine. Resolves to its full path here. */
  async download(remotePath: string, localPath: string, options: TransferOptions = {}): Promise<string> {
    checkTransfer('sidecar.download', localPath, remotePath, options);
    return download(await this.connection(), this.resolvePath(remotePath), localPath, options.overwrite ?? false);
  }

  /**
   * Ends the process, or leaves the server. Pending calls reject.
   * Calling it is optional: an idle sidecar never keeps Node alive.
   */
  async close(): Promise<void> {
    try {
      for (const work of this.#beforeClose) await work();
    } finally {
      this.#closed = true;
      const link = await (this.#opening?.catch(() => undefined) ?? this.#link);
      await link?.stop();
    }
  }

  /** @internal Has `close` wait for `work`. Gives a function that takes that back. */
  beforeClose(work: () => Promise<void>): () => void {
    this.#beforeClose.add(work);
    return () => this.#beforeClose.delete(work);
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

  /** @internal A user's path as the sidecar must get it. A local sidecar's working directory need not be Node's. */
  resolvePath(path: string): string {
    return this.isLocal ? resolve(path) : path;
  }

  /** @internal A path on the sidecar's disk. Every system takes forward slashes, so a server gets those. */
  joinPath(...parts: string[]): string {
    return (this.isLocal ? join : posix.join)(...parts);
  }

  async #reopen(): Promise<Link> {
    try {
      // A broken connection may have left its process running.
      await this.#link?.stop();
      this.#link = await this.#open();
      owners.set(this.#link.connection, this);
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

/** A server's sidecar, which connects on first use. */
export function remoteSidecar(target: Target, sharesDisk: boolean): Sidecar {
  return new Sidecar(async () => (await import('./remote/connect.js')).connectTo(target), sharesDisk, target.host);
}

function checkTransfer(call: string, localPath: string, remotePath: string, options: TransferOptions): void {
  is.name(localPath, `The local path of ${call}`);
  is.name(remotePath, `The remote path of ${call}`);
  checkOptions(options, call, { overwrite: is.boolean });
}

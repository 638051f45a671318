// pythonia makes the proxies. Its transport, which has a timeout and carries only JSON, is replaced by the wire.
import { createRequire } from 'node:module';
import type { Connection } from '../connection.js';
import type { PythonRequest } from '../generated/protocol.js';
import { type MemberPath, Reference } from './reference.js';
import type { PythonProxy } from './types.js';
import { type Callback, decode, Outgoing } from './values.js';

interface PythoniaBridge {
  makePyObject(ffid: Reference): PythonProxy;
  end(): void;
}

// Not the package's index, which starts a Python of its own. These are internals, so its version is pinned.
const pythonia = createRequire(import.meta.url)('pythonia/src/pythonia/Bridge.js') as {
  Bridge: new (transport: { register(): void }) => PythoniaBridge;
};

/** The public methods other than `perform` are the ones that pythonia's proxies call. */
export class Bridge extends pythonia.Bridge {
  readonly #connection: Connection;
  readonly #callbacks = new Map<number, Callback>();
  #nextCallback = 1;

  constructor(connection: Connection) {
    super({ register() {} });
    // Stops its timer, which would keep Node alive.
    this.end();
    this.#connection = connection;
    connection.serve('python.callback', async ({ function: number, args }) => {
      const result = await this.#callbacks.get(number)?.(...args.map((item) => decode(item, [], this.#toProxy)));
      const outgoing = this.#outgoing();
      return { value: outgoing.encode(result), tensors: outgoing.tensors };
    });
    connection.serve('python.forget', async ({ function: number }) => {
      this.#callbacks.delete(number);
      return { value: null, tensors: [] };
    });
  }

  async perform(
    action: PythonRequest['action'],
    target: Reference | number,
    path: MemberPath = [],
    values: readonly unknown[] = [],
  ): Promise<unknown> {
    const outgoing = this.#outgoing();
    const args = values.map((value) => outgoing.encode(value));
    if (target instanceof Reference) outgoing.references.push(target);
    const handle = target instanceof Reference ? target.handle : target;
    const { value, tensors } = await this.#connection.call('python.request', { action, handle, path, args }, outgoing);
    outgoing.references.length = 0;
    return decode(value, tensors, this.#toProxy);
  }

  async get(target: Reference, path: MemberPath, _: unknown, isOptional: boolean): Promise<unknown> {
    try {
      return await this.perform('get', target, path);
    } catch (error) {
      if (isOptional && (error as { code?: string }).code === 'PYTHON_ERROR') return undefined;
      throw error;
    }
  }

  call(target: Reference | 0, path: MemberPath, args: unknown[], keywords = {}, isSet = false): Promise<unknown> {
    // The only call without an object is the one with which `for await` begins.
    if (target === 0) return this.perform('iterate', (args[0] as { ffid: Reference }).ffid);
    return isSet ? this.perform('set', target, path, args) : this.perform('call', target, path, [args, keywords]);
  }

  len(target: Reference, path: MemberPath): Promise<unknown> {
    const length = this.perform('length', target, path);
    // Test runners and loggers read `length` of any function and drop it, which must not end the process.
    length.catch(() => {});
    return length;
  }

  value(target: Reference, path: MemberPath): Promise<unknown> {
    return this.perform('value', target, path);
  }

  inspect(target: Reference, path: MemberPath): Promise<unknown> {
    return this.perform('repr', target, path);
  }

  readonly #toProxy = (handle: number): PythonProxy => this.makePyObject(new Reference(this.#connection, handle));

  #outgoing(): Outgoing {
    return new Outgoing(this.#connection, (callback) => {
      this.#callbacks.set(this.#nextCallback, callback);
      return this.#nextCallback++;
    });
  }
}

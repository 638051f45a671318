import { InputError } from '../../common/errors.js';
import type { Connection } from '../connection.js';
import type { Bridge } from './bridge.js';
import { type Reference, targetOf } from './reference.js';
import type { PythonProxy } from './types.js';

const bridges = new WeakMap<Connection, Bridge>();

async function bridgeOf(connection: Connection): Promise<Bridge> {
  // Imported late, since most programs never need pythonia.
  const { Bridge } = await import('./bridge.js');
  const bridge = bridges.get(connection) ?? new Bridge(connection);
  bridges.set(connection, bridge);
  return bridge;
}

/** A proxy of a module, given by its name or by the path of its file on the sidecar's disk. */
export async function importModule(connection: Connection, module: string): Promise<unknown> {
  return (await bridgeOf(connection)).perform('import', 0, [], [module]);
}

/** A proxy of what `python_view()` gives, on an object that the sidecar keeps under `handle`. */
export async function livePython<View = PythonProxy>(connection: Connection, handle: number): Promise<View> {
  return (await (await bridgeOf(connection)).perform('view', handle)) as View;
}

/**
 * For a proxy, its connection and a handle that `tensorhelm.process.live.objects.proxied` takes; for any other value nothing.
 * The handle is good while the proxy or the result is held, and is not the caller's to release.
 */
export function handleOfProxy(value: unknown): Reference | undefined {
  const target = targetOf(value);
  if (target && target.path.length > 0) {
    throw new InputError('UNSUPPORTED_VALUE', `The Python attribute "${target.path.join('.')}" must be awaited first.`);
  }
  return target?.reference;
}

import type { Connection } from '../sidecar/connection.js';
import { joined } from './abort.js';

/** Something that is made once in each sidecar that needs it, and freed there when this cache is collected. */
export class RemoteCache<T extends { readonly handle: number }> {
  readonly #made = new WeakMap<Connection, Promise<T>>();

  get(connection: Connection, make: () => Promise<T>): Promise<T> {
    const existing = this.#made.get(connection);
    if (existing) return joined(existing, () => this.get(connection, make));
    const made = make();
    this.#made.set(connection, made);
    made.then(
      ({ handle }) => connection.releaseWith(this, handle),
      () => this.#made.delete(connection),
    );
    return made;
  }
}

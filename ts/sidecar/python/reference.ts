import type { Connection } from '../connection.js';

/**
 * What pythonia gets in place of its numeric id. A proxy and the attributes taken from it all hold this object,
 * so the Python object lives until the last of them is collected.
 */
export class Reference {
  readonly connection: Connection;
  readonly handle: number;

  constructor(connection: Connection, handle: number) {
    this.connection = connection;
    this.handle = handle;
    connection.releaseWith(this, handle);
  }
}

export type MemberPath = readonly (string | number)[];

/** The object behind a proxy, and the attributes that were taken from it but not awaited. */
export function targetOf(value: unknown): { reference: Reference; path: MemberPath } | undefined {
  if (typeof value !== 'function') return undefined;
  const proxy = value as { ffid?: unknown; $$?: { callstack: MemberPath } };
  return proxy.ffid instanceof Reference
    ? { reference: proxy.ffid, path: [...(proxy.$$?.callstack ?? [])] }
    : undefined;
}

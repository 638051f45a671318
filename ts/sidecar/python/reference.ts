import type { Connection } from '../connection.js';

const finalizer = new FinalizationRegistry<{ connection: Connection; handle: number }>(({ connection, handle }) =>
  connection.releaseLater(handle),
);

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
    finalizer.register(this, { connection, handle });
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

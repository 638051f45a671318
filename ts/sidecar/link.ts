import { packageVersion } from '../common/package.js';
import type { Connection } from './connection.js';
import { type ProcessOptions, protocolVersion } from './generated/protocol.js';

/** One run of a sidecar that has answered the handshake. */
export interface Link {
  readonly connection: Connection;
  readonly pid: number;
  stop(): Promise<void>;
}

/** Resolves to the sidecar's process id. */
export async function shakeHands(connection: Connection, session?: ProcessOptions): Promise<number> {
  const { value } = await connection.call('hello', { protocol: protocolVersion, version: packageVersion(), session });
  return value.pid;
}

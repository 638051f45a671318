// The zeromq addon calls parts of libuv that Bun lacks, and Bun then aborts the whole process.
import type { Dealer } from 'zeromq';
import { SidecarError } from '../../common/errors.js';
import { UnixDealer } from './zmtp.js';

const isBun = process.versions.bun !== undefined;

/** For what needs ZeroMQ's encryption. `what` is the subject of the error's sentence. */
export function refuseBun(what: string): void {
  if (!isBun) return;
  throw new SidecarError(
    'UNSUPPORTED_PLATFORM',
    `${what} needs the zeromq addon, which Bun can't run. Start this program with node in place of bun.`,
  );
}

/** The socket to a sidecar in a child process. */
export async function childSocket(): Promise<Dealer> {
  // It has all of a Dealer that a child's connection uses.
  if (isBun) return new UnixDealer() as unknown as Dealer;
  const { Dealer } = await import('zeromq');
  return new Dealer({ linger: 0, reconnectInterval: 5, sendHighWaterMark: 32, receiveHighWaterMark: 32 });
}

// The ways in which Node reaches a child of its own, so that no other local user can.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { Dealer } from 'zeromq';
import { isWindows } from '../common/platform.js';
import { publicKeyOf, toZ85 } from './remote/keys.js';

export interface Transport {
  /** Tells the child where to listen. */
  readonly argument: string;
  /** Stays pending if the child dies first. */
  connect(socket: Dealer, child: { stdin: Writable; stderr: Readable }): Promise<void>;
  /** For when the two are connected, or never will be. */
  tidy(): void;
}

// A Unix socket's whole path must fit in 104 bytes on macOS.
const maxTempDirBytes = 70;

function makeSocketDirectory(): string {
  const preferred = resolve(tmpdir());
  try {
    if (Buffer.byteLength(preferred) <= maxTempDirBytes) return mkdtempSync(join(preferred, 'tensorhelm-'));
  } catch {
    // TMPDIR is missing or read-only, and the socket can live anywhere.
  }
  return mkdtempSync('/tmp/tensorhelm-');
}

/** A Unix socket in a folder that only its owner can enter. */
function unixSocket(): Transport {
  const directory = makeSocketDirectory();
  const path = join(directory, 'socket');
  return {
    argument: path,
    connect: async (socket) => socket.connect(`ipc://${path}`),
    // Python removes it too, unless it fails to start.
    tidy: () => rmSync(directory, { recursive: true, force: true }),
  };
}

function announcedAddress(stderr: Readable): Promise<string> {
  return new Promise((found) => {
    let heard = '';
    stderr.on('data', function hear(text: string) {
      heard += text;
      const address = /The sidecar listens on (tcp:\/\/127\.0\.0\.1:\d+)\s/.exec(heard)?.[1];
      if (address === undefined) return;
      stderr.off('data', hear);
      found(address);
    });
  });
}

/** A loopback port, with CURVE keys that are made for this run. py/tensorhelm/process/wire/loopback.py is the other half. */
export function loopback(): Transport {
  return {
    argument: 'loopback',
    async connect(socket, { stdin, stderr }) {
      const [childKey, ownKey] = [randomBytes(32), randomBytes(32)];
      socket.curveServerKey = toZ85(publicKeyOf(childKey));
      socket.curvePublicKey = toZ85(publicKeyOf(ownKey));
      socket.curveSecretKey = toZ85(ownKey);
      // Other processes can read a child's arguments, but not its pipes.
      stdin.write(toZ85(childKey) + toZ85(publicKeyOf(ownKey)));
      const address = await announcedAddress(stderr);
      if (!socket.closed) socket.connect(address);
    },
    tidy() {},
  };
}

/** pyzmq has no `ipc` on Windows. */
export const nativeTransport: () => Transport = isWindows ? loopback : unixSocket;

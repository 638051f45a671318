import { lookup } from 'node:dns/promises';
import { Dealer, type Observer } from 'zeromq';
import { SidecarError } from '../../common/errors.js';
import { Connection } from '../connection.js';
import { refuseBun } from '../hosts/bun.js';
import { type Link, shakeHands } from '../link.js';
import { keyToText, publicKeyOf, toZ85 } from './keys.js';
import type { Target } from './target.js';

const lossCheckMilliseconds = 200;

const nameOf = ({ host, port }: Target): string => `${host.includes(':') ? `[${host}]` : host}:${port}`;

function unreachable(target: Target, reason: string): SidecarError {
  return new SidecarError(
    'CONNECTION_FAILED',
    `No sidecar answers at ${nameOf(target)}: ${reason}. Check that "tensorhelm serve" runs there, with a --host that this machine can reach.`,
  );
}

/** ZeroMQ would look the name up on the one thread that also answers every connection's heartbeats. */
async function resolveHost(target: Target): Promise<string> {
  const found = await lookup(target.host, { all: true }).catch(() => []);
  const chosen = found.find(({ family }) => family === 4) ?? found[0];
  if (!chosen) throw unreachable(target, 'the host name is not known');
  return chosen.address;
}

function secureSocket({ clientKey, serverKey, timeoutSeconds }: Target, ipv6: boolean): Dealer {
  const milliseconds = Math.round(timeoutSeconds * 1000);
  return new Dealer({
    curveSecretKey: toZ85(clientKey),
    curvePublicKey: toZ85(publicKeyOf(clientKey)),
    curveServerKey: toZ85(serverKey),
    ipv6,
    linger: 0,
    // A silent reconnection would reach a server that has freed this client's objects.
    reconnectInterval: -1,
    connectTimeout: milliseconds,
    handshakeInterval: milliseconds,
    heartbeatInterval: Math.round(milliseconds / 4),
    heartbeatTimeout: Math.round((milliseconds * 3) / 4),
    // ZeroMQ's own thread answers heartbeats, whatever the event loop does, but it stops reading at a full queue.
    receiveHighWaterMark: 0,
    // With no limit, the socket is writable for exactly as long as it is connected.
    sendHighWaterMark: 0,
    receiveTimeout: lossCheckMilliseconds,
  });
}

/** `started` must be from before the connect, which starts ZeroMQ's own clock on another thread. */
async function awaitEncryption(events: Observer, target: Target, started: number): Promise<void> {
  let isConnected = false;
  for (;;) {
    const { type } = await events.receive();
    if (type === 'handshake') return;
    if (type === 'connect') isConnected = true;
    else if (type === 'handshake:error:auth') {
      throw new SidecarError(
        'KEY_REFUSED',
        `The sidecar at ${nameOf(target)} does not allow this client's key. Add its public key to what ` +
          `"tensorhelm serve --allow" names: ${keyToText('public', publicKeyOf(target.clientKey))}`,
      );
    } else if (type !== 'connect:delay') break;
  }
  const timedOut = performance.now() - started >= target.timeoutSeconds * 900;
  if (timedOut) throw unreachable(target, `it was silent for ${target.timeoutSeconds} s`);
  if (!isConnected) throw unreachable(target, 'the connection was refused, or the host is unreachable');
  throw new SidecarError(
    'KEY_REFUSED',
    `${nameOf(target)} broke off the key exchange. Either "serverKey" is not that server's public key, or it is no tensorhelm server.`,
  );
}

/** The observer of a closed socket closes itself once it has read the last event. */
async function drain(events: Observer): Promise<void> {
  while (!events.closed) await events.receive();
}

export async function connectTo(target: Target): Promise<Link> {
  refuseBun('A connection to a server');
  const host = await resolveHost(target);
  const socket = secureSocket(target, host.includes(':'));
  const { events } = socket;
  const lost = `The connection to the sidecar at ${nameOf(target)} was lost: it stopped, or the network failed.`;
  const connection = new Connection(socket, lost);
  connection.onEnd(() => void drain(events).catch(() => {}));
  const stop = async (): Promise<void> => connection.end('CLOSED', 'The sidecar was closed.');
  try {
    const started = performance.now();
    socket.connect(`tcp://${nameOf({ ...target, host })}`);
    await awaitEncryption(events, target, started);
    return { connection, pid: await shakeHands(connection), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

import { join } from 'node:path';
import { checkOptions, invalid, is, rule } from '../../common/options.js';
import { defaultKeyDirectory, readKey } from './keys.js';

const defaultPort = 7470;

/** The options of `Sidecar.connect`. Each key is its text or the path of its file. */
export interface ConnectOptions {
  /**
   * This client's secret key.
   * @defaultValue `TENSORHELM_CLIENT_KEY`, or else the one that a plain `keygen` wrote
   */
  clientKey?: string | undefined;
  /**
   * The server's public key.
   * @defaultValue `TENSORHELM_SERVER_KEY`, or else the one that a plain `keygen` wrote
   */
  serverKey?: string | undefined;
  /**
   * The seconds of silence after which the server counts as lost. A slow call is not silence.
   * @defaultValue `20`
   */
  timeoutSeconds?: number | undefined;
}

export interface Target {
  readonly host: string;
  readonly port: number;
  readonly clientKey: Buffer;
  readonly serverKey: Buffer;
  readonly timeoutSeconds: number;
}

export const connectChecks = {
  clientKey: is.name,
  serverKey: is.name,
  timeoutSeconds: rule('from 0.1 to 3600', (value) => typeof value === 'number' && value >= 0.1 && value <= 3600),
};

export function parseAddress(address: unknown, name: string): { host: string; port: number } {
  const match =
    typeof address === 'string' ? /^(?:tcp:\/\/)?(?:([\w.-]+)|\[([\w:.%]+)\])(?::(\d+))?$/.exec(address) : null;
  const port = Number(match?.[3] ?? defaultPort);
  if (!match || port < 1 || port > 65_535) throw invalid(name, 'an address such as "gpu-box:7470"', address);
  return { host: (match[1] ?? match[2]) as string, port };
}

export function toTarget(address: string, name: string, options: ConnectOptions = {}): Target {
  checkOptions(options, 'Sidecar.connect', connectChecks);
  const clientKey =
    options.clientKey ?? (process.env.TENSORHELM_CLIENT_KEY || join(defaultKeyDirectory(), 'client.key'));
  const serverKey =
    options.serverKey ?? (process.env.TENSORHELM_SERVER_KEY || join(defaultKeyDirectory(), 'server.pub'));
  return {
    ...parseAddress(address, name),
    clientKey: readKey('secret', clientKey, 'The client\'s key ("clientKey")'),
    serverKey: readKey('public', serverKey, 'The server\'s key ("serverKey")'),
    timeoutSeconds: options.timeoutSeconds ?? 20,
  };
}

// CURVE keys, each one line of text. py/tensorhelm/base/keys.py reads and writes the same form.
import { createPrivateKey, createPublicKey, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../../common/errors.js';

type Kind = 'public' | 'secret';

const z85Digits = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#';
// What comes before the 32 bytes of an X25519 secret key in PKCS #8.
const pkcs8Prefix = Buffer.from('302e020100300506032b656e04220420', 'hex');

export function defaultKeyDirectory(): string {
  const configured = process.env.XDG_CONFIG_HOME;
  return join(configured && isAbsolute(configured) ? configured : join(homedir(), '.config'), 'tensorhelm');
}

export const keyToText = (kind: Kind, key: Buffer): string => `tensorhelm-${kind}-${key.toString('hex')}`;

export function publicKeyOf(secret: Buffer): Buffer {
  const key = createPrivateKey({ key: Buffer.concat([pkcs8Prefix, secret]), format: 'der', type: 'pkcs8' });
  return createPublicKey(key).export({ format: 'der', type: 'spki' }).subarray(-32);
}

/** The only form in which the zeromq package takes a key. It has no encoder of its own. */
export function toZ85(key: Buffer): string {
  let text = '';
  for (let offset = 0; offset < key.length; offset += 4) {
    const word = key.readUInt32BE(offset);
    for (let power = 4; power >= 0; power--) text += z85Digits[Math.floor(word / 85 ** power) % 85];
  }
  return text;
}

/** `source` is the key itself or its file. No message shows it unless it is a path, since it may be a secret. */
export function readKey(kind: Kind, source: string, what: string): Buffer {
  let text = source;
  if (!/^\s*tensorhelm-(public|secret)-[0-9a-f]+\s*$/.test(source)) {
    try {
      text = readFileSync(source, 'utf8').replace(/#.*/g, '');
    } catch (error) {
      const shown = source.replace(/[0-9a-f]{24,}/g, '…');
      throw new InputError(
        'INVALID_KEY',
        `${what} is needed, but the file "${shown}" can't be read (${(error as NodeJS.ErrnoException).code}). ` +
          'Make keys with "npx tensorhelm keygen".',
      );
    }
  }
  const digits = new RegExp(`^tensorhelm-${kind}-([0-9a-f]{64})$`).exec(text.trim())?.[1];
  if (digits) return Buffer.from(digits, 'hex');
  const file = kind === 'public' ? '.pub' : '.key';
  throw new InputError('INVALID_KEY', `${what} must be one ${kind} key: a ${file} file from "tensorhelm keygen".`);
}

/** Writes STEM.key and STEM.pub for each stem, or nothing if any of them exists. */
export function writeKeyPairs(stems: readonly string[]): string[] {
  const files = stems.flatMap((stem) => [`${stem}.key`, `${stem}.pub`]);
  const taken = files.find((file) => existsSync(file));
  if (taken) throw new InputError('ALREADY_EXISTS', `"${taken}" exists already. Remove it, or choose another name.`);
  try {
    for (const stem of stems) {
      const secret = randomBytes(32);
      mkdirSync(dirname(stem), { recursive: true });
      writeFileSync(`${stem}.key`, `${keyToText('secret', secret)}\n`, { mode: 0o600, flag: 'wx' });
      writeFileSync(`${stem}.pub`, `${keyToText('public', publicKeyOf(secret))}\n`, { flag: 'wx' });
    }
  } catch (error) {
    throw new InputError('WRITE_FAILED', `The keys can't be written: ${(error as Error).message}`, { cause: error });
  }
  return files;
}

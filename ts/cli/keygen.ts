import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultKeyDirectory, writeKeyPairs } from '../sidecar/remote/keys.js';
import type { Command } from './command.js';

export const keygen: Command = {
  usage: '[NAME...]',
  summary:
    'Writes NAME.key (secret) and NAME.pub. With no name, writes the pairs that serve and clients use by default.',
  async run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    const defaults = ['server', 'client'].map((name) => join(defaultKeyDirectory(), name));
    console.log(writeKeyPairs(positionals.length > 0 ? [...new Set(positionals)] : defaults).join('\n'));
  },
};

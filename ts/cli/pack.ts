import { parseArgs } from 'node:util';
import { type PackOptions, packModel } from '../index.js';
import { type Command, text, usageError } from './command.js';

export const pack: Command = {
  usage: 'EXPORT --out DIR [--for linux-x64]',
  summary: "Writes a folder that runs an export with nothing but Node. It holds one platform's binaries.",
  details: '--for is linux, darwin or win32, and then -x64 or -arm64. By default it is this machine.',
  async run(args) {
    const options = { out: { ...text, short: 'o' }, for: text };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [exported] = positionals;
    if (!exported || positionals.length > 1) throw usageError('Name one folder that tensorhelm export wrote.');
    if (!values.out) throw usageError('Name the folder to write with --out.');
    const written = await packModel(exported, values.out, { platform: values.for as PackOptions['platform'] });
    console.log(`Written to ${written}. Its index.mjs exports the open model, as "model".`);
  },
};

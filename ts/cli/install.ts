import { parseArgs } from 'node:util';
import { InputError } from '../common/errors.js';
import { withoutTokens } from '../common/urls.js';
import { addPackages } from '../sidecar/environment.js';
import type { Command } from './command.js';

export const install: Command = {
  usage: 'PACKAGE...',
  summary: 'Adds Python packages to the managed environment, and remembers them for its next build.',
  async run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    if (positionals.length === 0) throw new InputError('USAGE', 'Name a package, such as pandas or "scipy>=1.14".');
    await addPackages(positionals);
    const shown = positionals.map(withoutTokens);
    console.log(`Installed ${shown.join(', ')}.`);
    if (shown.some((requirement) => !positionals.includes(requirement)))
      console.log("A URL's credentials and query are not stored. If a later build needs them, run this again.");
  },
};

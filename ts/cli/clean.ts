import { parseArgs } from 'node:util';
import { removeEntry, surveyCache } from '../sidecar/cache/contents.js';
import { formatSize } from '../sidecar/cache/sizes.js';
import { cacheDirectory, ownEnvironmentName } from '../sidecar/environment.js';
import type { Command } from './command.js';

export const clean: Command = {
  usage: '[--dry-run] [--all]',
  summary: 'Removes from the cache what nothing uses. With --all, it spares only what is running.',
  async run(args) {
    const { values } = parseArgs({ args, options: { 'dry-run': { type: 'boolean' }, all: { type: 'boolean' } } });
    const [cache, isDryRun] = [cacheDirectory(), values['dry-run']];
    let freed = 0;
    for (const entry of await surveyCache(cache, { own: ownEnvironmentName(), onlyRunning: values.all })) {
      const what = `${entry.name} (${entry.kind}, ${formatSize(entry.bytes)})`;
      if (entry.usedBy) {
        console.log(`Kept ${what}: used by ${entry.usedBy}`);
        continue;
      }
      try {
        if (!isDryRun) removeEntry(cache, entry);
        console.log(`${isDryRun ? 'Would remove' : 'Removed'} ${what}`);
        freed += entry.bytes;
      } catch (error) {
        console.error(`Could not remove ${what}, which may be in use: ${(error as Error).message}`);
        process.exitCode = 1;
        // What follows may be the Python or the packages of this environment.
        if (entry.kind === 'environment') break;
      }
    }
    console.log(`${isDryRun ? 'That would free' : 'Freed'} ${formatSize(freed)} in ${cache}.`);
  },
};

// Where the site comes from, and where it goes.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const output = join(root, 'site/dist');

export const entryPoints = {
  tensorhelm: join(root, 'ts/index.ts'),
  'tensorhelm/runtime': join(root, 'ts/runtime/node.ts'),
  'tensorhelm/types': join(root, 'ts/types.ts'),
};

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root } from './processes.js';

const folder = join(root, '..', 'shared', 'data');

/** A path in the folder of other people's models and tables, which is not part of the repository. */
export const sharedPath = (...parts) => join(folder, ...parts);

/** Like `test`, but skipped with a reason where that folder is absent. */
export function testWithSharedData(title, body) {
  if (existsSync(folder)) test(title, body);
  else test.skip(`${title} (needs ../shared/data)`, body);
}

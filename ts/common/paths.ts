import { fileURLToPath } from 'node:url';
import { type Check, invalid } from './options.js';
import { withoutTokens } from './urls.js';

/** A caller's path or `file:` URL as a path. */
export function localPath(path: unknown, name = 'The path'): string {
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  if (typeof path === 'string' && path !== '' && !/^[a-z][a-z\d]+:\/\//.test(path)) return path;
  const isUrl = path instanceof URL || typeof path === 'string';
  throw invalid(name, 'a path on a disk', isUrl ? withoutTokens(String(path)) : path);
}

export const checkPythonFile: Check = (value, name) => {
  if (!localPath(value, name).endsWith('.py')) throw invalid(name, 'the path of a .py file', value);
};

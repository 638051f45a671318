// Each installed copy of tensorhelm notes in the cache which environment it uses, so that `clean` can spare it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { packageRoot } from '../../common/package.js';

interface Note {
  readonly packageRoot: string;
  readonly environment: string;
}

function readNote(file: string): Partial<Note> {
  try {
    return { ...JSON.parse(readFileSync(file, 'utf8')) };
  } catch {
    return {};
  }
}

/** A copy has one note for each `variant` of TensorFlow, which its next version overwrites. */
export function noteUse(directory: string, variant: string): void {
  const name = createHash('sha256').update(`${packageRoot}\n${variant}`).digest('hex').slice(0, 16);
  const file = join(dirname(directory), 'users', `${name}.json`);
  const note: Note = { packageRoot, environment: basename(directory) };
  if (readNote(file).environment === note.environment) return;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(note));
  } catch {
    // A read-only cache, as in an image, can't be cleaned either.
  }
}

/** The folders of the copies that are still installed, by the name of the environment that they last used. */
export function installedUsers(cache: string): Map<string, string[]> {
  const folder = join(cache, 'users');
  const users = new Map<string, string[]>();
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const { packageRoot, environment } = readNote(join(folder, name));
    if (!environment || !packageRoot || !existsSync(join(packageRoot, 'package.json'))) continue;
    users.set(environment, [...(users.get(environment) ?? []), packageRoot]);
  }
  return users;
}

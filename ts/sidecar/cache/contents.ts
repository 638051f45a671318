// What the cache holds, what uses each part, and the removal of a part.
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { sizeOnDisk } from './sizes.js';
import { installedUsers } from './users.js';

// Environments come before what they depend on.
const kinds = ['leftover', 'environment', 'Python', 'package'] as const;
type Kind = (typeof kinds)[number];

/** One folder of the cache. */
export interface CacheEntry {
  /** The folder's name. */
  readonly name: string;
  /** What it holds. */
  readonly kind: Kind;
  /** Its size. */
  readonly bytes: number;
  /** What needs it, if anything does. */
  readonly usedBy: string | undefined;
  /** Why it could not be removed. */
  readonly error?: Error | undefined;
}

export interface SurveyOptions {
  /** The folder's name of this copy's own environment. */
  readonly own: string | undefined;
  /** Counts only running programs as users. */
  readonly onlyRunning?: boolean | undefined;
}

/** Gives nothing for what tensorhelm did not put there, and for its small files. */
function kindOf(name: string, names: readonly string[]): Kind | undefined {
  if (/^env-[\da-f]{12}$/.test(name)) return 'environment';
  if (/^python-[\da-f]{12}$/.test(name)) return 'Python';
  if (/\.partial-\d+-\w{6}$/.test(name)) return 'leftover';
  return names.includes(`${name.replace(/\.partial$/, '')}.lock`) ? 'package' : undefined;
}

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Text with the paths that running programs use. It shows every version's sidecars, builds and TensorBoards. */
async function pathsInUse(): Promise<string> {
  if (process.platform === 'linux') {
    const ids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    // Only the maps name the environment of a program that was started as plain "python".
    return ids.map((id) => readText(`/proc/${id}/cmdline`) + readText(`/proc/${id}/maps`)).join('\n');
  }
  // Windows refuses to rename the folder of a running program, which `removeEntry` reports.
  return process.platform === 'win32' ? '' : (await execa('/bin/ps', ['-A', '-ww', '-o', 'command='])).stdout;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export async function surveyCache(cache: string, { own, onlyRunning }: SurveyOptions): Promise<CacheEntry[]> {
  const names = existsSync(cache) ? readdirSync(cache).sort() : [];
  const [running, installed] = [await pathsInUse(), installedUsers(cache)];
  const spellings = names.length > 0 ? [cache, realpathSync(cache)] : [];
  const runner = (name: string): string | undefined =>
    spellings.some((folder) => running.includes(join(folder, name))) ? 'a running program' : undefined;
  const environmentUser = (name: string): string | undefined => {
    if (onlyRunning) return runner(name);
    return name === own ? 'this copy of tensorhelm' : (installed.get(name)?.join(', ') ?? runner(name));
  };
  const kept = names.filter((name) => kindOf(name, names) === 'environment' && environmentUser(name));
  const userOf: Record<Kind, (name: string) => string | undefined> = {
    environment: environmentUser,
    Python: (name) => kept.find((user) => readText(join(cache, user, 'pyvenv.cfg')).includes(name)) ?? runner(name),
    // Any environment may put a fetched package on its path.
    package: (name) => kept[0] ?? runner(name),
    leftover: (name) => (isAlive(Number(name.split('-').at(-2))) ? 'a running program' : undefined),
  };
  return kinds.flatMap((kind) =>
    names
      .filter((name) => kindOf(name, names) === kind)
      .map((name) => ({ name, kind, bytes: sizeOnDisk(join(cache, name)), usedBy: userOf[kind](name) })),
  );
}

/** It is renamed first, so that an interrupted removal leaves nothing that passes for whole. */
export function removeEntry(cache: string, { name }: CacheEntry): void {
  const aside = join(cache, `removed.partial-${process.pid}-${randomBytes(3).toString('hex')}`);
  renameSync(join(cache, name), aside);
  rmSync(aside, { recursive: true, force: true, maxRetries: 5 });
}

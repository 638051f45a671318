// What the public `environment` holds.
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { InputError, SidecarError } from '../common/errors.js';
import { isOffline } from '../common/offline.js';
import { checkOptions, is } from '../common/options.js';
import { packageVersion } from '../common/package.js';
import { endingSignals } from '../common/platform.js';
import { withoutTokens } from '../common/urls.js';
import { type CacheEntry, removeEntry, surveyCache } from './cache/contents.js';
import {
  addPackages,
  cacheDirectory,
  ownEnvironmentName,
  resolveCheckedEnvironment,
  resolveEnvironment,
  sidecarArguments,
} from './environment.js';
import { defaultKeyDirectory, writeKeyPairs } from './remote/keys.js';

const names = is.arrayOf(is.string);

/** The package's version, the cache's folder, `TENSORHELM_OFFLINE`, and `TENSORHELM_SERVER` without its tokens. */
export function describe(): { version: string; cache: string; offline: boolean; server: string | undefined } {
  const server = process.env.TENSORHELM_SERVER ? withoutTokens(process.env.TENSORHELM_SERVER) : undefined;
  return { version: packageVersion(), cache: cacheDirectory(), offline: isOffline(), server };
}

/**
 * Builds the managed environment if need be, and gives its interpreter, or else the one in `TENSORHELM_PYTHON`.
 * With `all`, it also fetches every Python package that a feature would fetch on first use.
 */
export async function setup(
  options: { all?: boolean | undefined } = {},
): Promise<{ python: string; managed: boolean }> {
  checkOptions(options, 'environment.setup', { all: is.boolean });
  if (!options.all) return resolveEnvironment();
  const environment = await resolveCheckedEnvironment();
  const { failed, stdout, stderr } = await execa(environment.python, sidecarArguments(environment, 'fetch'), {
    stdin: 'ignore',
    reject: false,
  });
  if (!failed) return environment;
  throw new SidecarError(environment.managed ? 'ENVIRONMENT_FAILED' : 'PYTHON_UNSUITABLE', stdout || stderr);
}

/** Adds Python packages to the managed environment. Resolves to them as its next build gets them: with no tokens. */
export async function install(packages: readonly string[]): Promise<string[]> {
  names(packages, 'The argument of environment.install');
  await addPackages(packages);
  return packages.map(withoutTokens);
}

/** Removes from the cache what nothing uses, or with `all` what is not running. Resolves to all that it looked at. */
export async function clean(
  options: { dryRun?: boolean | undefined; all?: boolean | undefined } = {},
): Promise<CacheEntry[]> {
  checkOptions(options, 'environment.clean', { dryRun: is.boolean, all: is.boolean });
  const entries: CacheEntry[] = [];
  for (const entry of await surveyCache(cacheDirectory(), { own: ownEnvironmentName(), onlyRunning: options.all })) {
    try {
      if (!entry.usedBy && !options.dryRun) removeEntry(cacheDirectory(), entry);
      entries.push(entry);
    } catch (error) {
      entries.push({ ...entry, error: error as Error });
      // What follows may be the Python or the packages of this environment.
      if (entry.kind === 'environment') break;
    }
  }
  return entries;
}

/** Writes `NAME.key` and `NAME.pub` for each name, or the default pairs of a server and a client. Gives the files. */
export function keygen(stems: readonly string[] = []): string[] {
  names(stems, 'The argument of environment.keygen');
  const defaults = ['server', 'client'].map((name) => join(defaultKeyDirectory(), name));
  return writeKeyPairs(stems.length > 0 ? [...new Set(stems)] : defaults);
}

/** Runs a sidecar on TCP, with the flags of `tensorhelm serve`, until a signal ends it. Resolves to its exit code. */
export async function serve(flags: readonly string[] = []): Promise<number> {
  names(flags, 'The argument of environment.serve');
  const environment = await resolveCheckedEnvironment();
  // Python reads the flags, since it has the same command for machines without Node.
  const server = execa(environment.python, sidecarArguments(environment, 'serve', '--exit-with-stdin', ...flags), {
    stdio: ['pipe', 'inherit', 'inherit'],
    cleanup: false,
    reject: false,
  });
  const end = () => server.stdin.end();
  // The first process of a container gets no signal that it has no listener for.
  for (const signal of endingSignals) process.on(signal, end);
  const { exitCode, signal, shortMessage } = await server;
  for (const signal of endingSignals) process.off(signal, end);
  if (exitCode !== undefined) return exitCode;
  throw new SidecarError('SIDECAR_DIED', signal ? `The server was killed by ${signal}.` : `${shortMessage}`);
}

/** Serves TensorBoard for a model directory, or a folder of them, until this process ends. By default on localhost. */
export async function board(
  directory: string,
  options: { host?: string | undefined; port?: number | undefined } = {},
): Promise<void> {
  // To TensorBoard, an empty host means every interface.
  checkOptions(options, 'environment.board', { host: is.name, port: is.nonNegativeInteger });
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError('NOT_FOUND', `"${directory}" is not a directory.`);
  }
  const { python, managed } = await resolveEnvironment();
  const flags = [`--logdir=${resolve(directory)}`, `--host=${options.host ?? 'localhost'}`, '--load_fast=false'];
  if (options.port !== undefined) flags.push(`--port=${options.port}`);
  const result = await execa(python, [...(managed ? ['-I'] : []), '-m', 'tensorboard.main', ...flags], {
    stdio: 'inherit',
    reject: false,
    env: { TF_CPP_MIN_LOG_LEVEL: '3' },
  });
  if (result.failed && !result.isTerminated) {
    throw new SidecarError('BOARD_FAILED', `TensorBoard did not run: ${result.shortMessage}`);
  }
}

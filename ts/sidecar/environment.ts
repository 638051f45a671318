import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { InputError, SidecarError } from '../common/errors.js';
import { downloadsForbidden, isOffline } from '../common/offline.js';
import { is } from '../common/options.js';
import { checkPythonFiles, packageRoot } from '../common/package.js';
import { pythonIn, userCacheDirectory, utf8Flags } from '../common/platform.js';
import { withoutTokens } from '../common/urls.js';
import { noteUse } from './cache/users.js';
import { cudaPins, findsNvidiaDriver } from './cuda.js';
import { findInterpreter, probeInterpreter, unsuitable } from './interpreter.js';

const tensorflowVersion = '2.21.0';

export interface PythonEnvironment {
  readonly python: string;
  /** False for an interpreter that the user named, which is used as it is. */
  readonly managed: boolean;
}

export interface Platform {
  readonly os: NodeJS.Platform;
  readonly arch: string;
  readonly hasNvidiaDriver: boolean;
}

export function currentPlatform(): Platform {
  // An image is built where there is no driver, and may then run where there is one.
  const choice = process.env.TENSORHELM_CUDA || undefined;
  is.oneOf('0', '1', undefined)(choice, 'TENSORHELM_CUDA');
  const hasNvidiaDriver = choice ? choice === '1' : findsNvidiaDriver();
  return { os: process.platform, arch: process.arch, hasNvidiaDriver };
}

export function tensorflowRequirement({ os, arch, hasNvidiaDriver }: Platform): string {
  if (os === 'linux' && arch === 'x64') {
    return `${hasNvidiaDriver ? 'tensorflow[and-cuda]' : 'tensorflow-cpu'}==${tensorflowVersion}`;
  }
  if ((os === 'linux' || os === 'darwin') && arch === 'arm64') return `tensorflow==${tensorflowVersion}`;
  // On Windows, TensorFlow reaches a GPU only inside WSL 2.
  if (os === 'win32' && arch === 'x64') return `tensorflow-cpu==${tensorflowVersion}`;
  const rosetta = os === 'darwin' ? ' On Apple silicon, this Node runs under Rosetta: install its arm64 build.' : '';
  throw new SidecarError(
    'UNSUPPORTED_PLATFORM',
    `tensorhelm can't set up TensorFlow ${tensorflowVersion} on ${os} (${arch}). It runs on Linux, on Windows on x86-64, ` +
      `and on macOS with Apple silicon.${rosetta} From elsewhere, use Sidecar.connect to reach such a machine.`,
  );
}

export function cacheDirectory(): string {
  return join(userCacheDirectory(), 'tensorhelm');
}

/** Named after its contents, so that other versions of tensorhelm never change it. */
function environmentDirectory(tensorflow: string): string {
  const pins = readFileSync(join(packageRoot, 'py', 'requirements.txt'), 'utf8') + cudaPins(tensorflow);
  return join(
    cacheDirectory(),
    `env-${createHash('sha256').update(tensorflow).update(pins).digest('hex').slice(0, 12)}`,
  );
}

/** The name in the cache of the environment that this copy of tensorhelm uses here, built or not. */
export function ownEnvironmentName(): string | undefined {
  try {
    return basename(environmentDirectory(tensorflowRequirement(currentPlatform())));
  } catch (error) {
    if ((error as SidecarError).code === 'UNSUPPORTED_PLATFORM') return undefined;
    throw error;
  }
}

/** Runs py/bootstrap.py, passing the installer's progress on to stderr. Gives its last output if it fails. */
async function bootstrap(python: string, args: readonly string[]): Promise<string | undefined> {
  const script = join(packageRoot, 'py', 'bootstrap.py');
  const child = execa(python, ['-I', ...utf8Flags, script, ...args], { stdin: 'ignore', all: true, reject: false });
  for await (const output of child.iterable({ from: 'all' })) {
    const line = withoutTokens(output);
    if (line.startsWith('Warning: ')) process.stderr.write(`  ${line}\n`);
    else if (/^\s*(Creating|Installing|Checking|Waiting|Downloading .*\d ?Mi?B)/.test(line)) {
      process.stderr.write(`  ${line.trim().replace(/:.*|-\d\S*whl/, '')}\n`);
    }
  }
  const { failed, all = '' } = await child;
  return failed ? withoutTokens(all).split('\n').slice(-15).join('\n') : undefined;
}

async function build(directory: string, tensorflow: string): Promise<void> {
  if (isOffline()) {
    throw new SidecarError(
      'ENVIRONMENT_FAILED',
      `The Python environment in ${directory} is not built yet, and ${downloadsForbidden}.\n` +
        'Run "npx tensorhelm setup" once without it, or set TENSORHELM_PYTHON to an interpreter that has TensorFlow.',
    );
  }
  const { python, findings } = await findInterpreter();
  // Imported late, because few machines need it.
  const base = python ?? (await (await import('./cache/standalone.js')).standalonePython(cacheDirectory(), findings));
  const size = tensorflow.includes('cuda') ? '3.5 GB' : '350 MB';
  process.stderr.write(
    `tensorhelm: setting up TensorFlow in ${directory}. This happens once, and downloads about ${size}.\n`,
  );
  const failure = await bootstrap(base, [directory, tensorflow]);
  if (failure === undefined) return;
  throw new SidecarError(
    'ENVIRONMENT_FAILED',
    `The Python environment could not be built with ${base}:\n${failure}\n` +
      'Mend the cause and run "npx tensorhelm setup", or set TENSORHELM_PYTHON to an interpreter that has TensorFlow.',
  );
}

let building: Promise<void> | undefined;

/** The interpreter to run: the one named, or else the managed one, which is built if need be. */
export async function resolveEnvironment(python?: string): Promise<PythonEnvironment> {
  checkPythonFiles();
  const named = python ?? process.env.TENSORHELM_PYTHON;
  if (named) return { python: named, managed: false };
  const tensorflow = tensorflowRequirement(currentPlatform());
  const directory = environmentDirectory(tensorflow);
  const managed = pythonIn(directory);
  // The interpreter is a link, which breaks when the Python that it was made from is removed.
  if (!existsSync(join(directory, 'ready')) || !existsSync(managed)) {
    building ??= build(directory, tensorflow).finally(() => {
      building = undefined;
    });
    await building;
  }
  noteUse(directory, tensorflow.replace(/==.*/, ''));
  return { python: managed, managed: true };
}

/** Like `resolveEnvironment`, but an interpreter that the user named must be a suitable Python. */
export async function resolveCheckedEnvironment(python?: string): Promise<PythonEnvironment> {
  const environment = await resolveEnvironment(python);
  const probe = environment.managed ? undefined : await probeInterpreter(environment.python);
  if (probe && !probe.usable) throw unsuitable(environment.python, probe.reason);
  return environment;
}

export function sidecarArguments({ managed }: PythonEnvironment, ...args: string[]): string[] {
  // The managed environment must not see PYTHONPATH or the user's own packages.
  return [...(managed ? ['-E', '-s'] : []), ...utf8Flags, '-u', join(packageRoot, 'py', 'sidecar.py'), ...args];
}

export async function addPackages(requirements: readonly string[]): Promise<void> {
  const odd = requirements.find((requirement) => /^\s*(-|$)|[\r\n]/.test(requirement));
  if (odd !== undefined)
    throw new InputError('INVALID_OPTION', `${JSON.stringify(withoutTokens(odd))} does not name a package.`);
  const { python, managed } = await resolveEnvironment();
  if (!managed) {
    throw new InputError(
      'NOT_MANAGED',
      `TENSORHELM_PYTHON names an interpreter, which tensorhelm never changes. Use: ${python} -m pip install PACKAGE`,
    );
  }
  if (isOffline()) {
    throw new SidecarError('ENVIRONMENT_FAILED', `Nothing was installed: ${downloadsForbidden}. Run this without it.`);
  }
  // A path is remembered, and must then mean the same from any folder.
  const added = requirements.map((item) => (/^\.|[/\\]|\.whl$/.test(item) && existsSync(item) ? resolve(item) : item));
  const tensorflow = tensorflowRequirement(currentPlatform());
  const failure = await bootstrap(python, [dirname(dirname(python)), tensorflow, '--add', ...added]);
  if (failure === undefined) return;
  throw new SidecarError(
    'ENVIRONMENT_FAILED',
    `${requirements.map(withoutTokens).join(', ')} could not be installed:\n${failure}`,
  );
}

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { execa } from 'execa';
import { SidecarError } from '../common/errors.js';
import { packageRoot } from '../common/package.js';
import { findInterpreter } from './interpreter.js';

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
  // The second path is where WSL 2 puts the driver.
  const driverFiles = ['/proc/driver/nvidia/version', '/usr/lib/wsl/lib/libcuda.so.1'];
  return { os: process.platform, arch: process.arch, hasNvidiaDriver: driverFiles.some((file) => existsSync(file)) };
}

export function tensorflowRequirement({ os, arch, hasNvidiaDriver }: Platform): string {
  if (os === 'linux' && arch === 'x64') {
    return `${hasNvidiaDriver ? 'tensorflow[and-cuda]' : 'tensorflow-cpu'}==${tensorflowVersion}`;
  }
  if ((os === 'linux' || os === 'darwin') && arch === 'arm64') return `tensorflow==${tensorflowVersion}`;
  throw new SidecarError(
    'UNSUPPORTED_PLATFORM',
    `tensorhelm can't set up TensorFlow ${tensorflowVersion} on ${os} (${arch}). It runs on Linux, WSL 2 included, ` +
      'and on macOS with Apple silicon. From elsewhere, use Sidecar.connect to reach such a machine.',
  );
}

function cacheDirectory(): string {
  const configured = process.env.XDG_CACHE_HOME;
  if (configured && isAbsolute(configured)) return join(configured, 'tensorhelm');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'tensorhelm');
}

/** Named after its contents, so that other versions of tensorhelm never change it. */
function environmentDirectory(tensorflow: string): string {
  const pins = readFileSync(join(packageRoot, 'py', 'requirements.txt'));
  return join(
    cacheDirectory(),
    `env-${createHash('sha256').update(tensorflow).update(pins).digest('hex').slice(0, 12)}`,
  );
}

/** Runs py/bootstrap.py, passing the installer's progress on to stderr. */
async function bootstrap(directory: string, tensorflow: string): Promise<void> {
  const base = await findInterpreter();
  process.stderr.write(`tensorhelm: setting up TensorFlow in ${directory}. This happens once.\n`);
  const script = join(packageRoot, 'py', 'bootstrap.py');
  const child = execa(base, ['-I', script, directory, tensorflow], { stdin: 'ignore', all: true, reject: false });
  for await (const line of child.iterable({ from: 'all' })) {
    if (/^\s*(Creating|Installing|Checking|Waiting|Downloading .*\d ?Mi?B)/.test(line)) {
      process.stderr.write(`  ${line.trim().replace(/:.*|-\d\S*whl/, '')}\n`);
    }
  }
  const { failed, all = '' } = await child;
  if (!failed) return;
  throw new SidecarError(
    'ENVIRONMENT_FAILED',
    `The Python environment could not be built with ${base}:\n${all.split('\n').slice(-15).join('\n')}\n` +
      'Mend the cause and run "npx tensorhelm setup", or set TENSORHELM_PYTHON to an interpreter that has TensorFlow.',
  );
}

let building: Promise<void> | undefined;

/** The interpreter to run: the one named, or else the managed one, which is built if need be. */
export async function resolveEnvironment(python?: string): Promise<PythonEnvironment> {
  const named = python ?? process.env.TENSORHELM_PYTHON;
  if (named) return { python: named, managed: false };
  const tensorflow = tensorflowRequirement(currentPlatform());
  const directory = environmentDirectory(tensorflow);
  const managed = join(directory, 'bin', 'python');
  // The interpreter is a link, which breaks when the Python that it was made from is removed.
  if (!existsSync(join(directory, 'ready')) || !existsSync(managed)) {
    building ??= bootstrap(directory, tensorflow).finally(() => {
      building = undefined;
    });
    await building;
  }
  return { python: managed, managed: true };
}

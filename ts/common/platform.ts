// What differs between Linux, macOS and Windows in Node. py/tensorhelm/base/system is its counterpart.
import { rmSync } from 'node:fs';
import { constants, homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

export const isWindows: boolean = process.platform === 'win32';

/** The interpreter of a virtual environment. */
export function pythonIn(environment: string): string {
  return isWindows ? join(environment, 'Scripts', 'python.exe') : join(environment, 'bin', 'python');
}

/** For Python's command line. On Windows it would otherwise read files and write to pipes in a legacy code page. */
export const utf8Flags: readonly string[] = isWindows ? ['-X', 'utf8'] : [];

/** Where programs keep what they can fetch again. */
export function userCacheDirectory(): string {
  const { XDG_CACHE_HOME: configured, LOCALAPPDATA: local } = process.env;
  if (configured && isAbsolute(configured)) return configured;
  if (isWindows) return local && isAbsolute(local) ? local : join(homedir(), 'AppData', 'Local');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/**
 * Spawn options for a child that the terminal's Ctrl-C doesn't reach: it gets a session, or a hidden console, of its own.
 * On Windows it must not be detached, which would take it out of the job object that ends Node's children with Node.
 */
export const awayFromTerminal = { detached: !isWindows, windowsHide: true } as const;

/** The signals that ask a process to end. On Windows, SIGBREAK is Ctrl-Break and SIGHUP is the window closing. */
export const endingSignals: readonly NodeJS.Signals[] = isWindows
  ? ['SIGINT', 'SIGBREAK', 'SIGHUP']
  : ['SIGINT', 'SIGTERM'];

// STATUS_CONTROL_C_EXIT, as the signed number that Node takes.
const interruptedStatus = 0xc000013a | 0;

/** Ends this process as `signal` would have, had nothing listened to it. */
export function dieOf(signal: NodeJS.Signals): void {
  if (isWindows) process.exit(interruptedStatus);
  process.kill(process.pid, signal);
  // The first process of a container ignores a signal that it has no handler for.
  setTimeout(() => process.exit(128 + constants.signals[signal]), 200);
}

/** Removes a folder in which the sidecar may have files open. Windows can refuse that, and the folder then stays. */
export function removeOpenFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch (error) {
    if (!isWindows) throw error;
  }
}

/** In a glob a backslash escapes, but on Windows people write one between folders. */
export function toGlob(path: string): string {
  return isWindows ? path.replaceAll('\\', '/') : path;
}

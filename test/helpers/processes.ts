import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { resolveEnvironment } from '../../dist/sidecar/environment.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A folder that is removed when the test file ends. */
export function temporaryDirectory(prefix = 'test-') {
  const directory = mkdtempSync(join(tmpdir(), prefix));
  made.push(directory);
  return directory;
}

const made = [];
process.once('exit', () => {
  for (const directory of made) rmSync(directory, { recursive: true, force: true });
});

/** Runs ES module source in a new Node process, in which `tensorhelm` can be imported. */
export function runNode(source, options = {}) {
  return execa(process.execPath, ['--input-type=module', '--eval', source], { cwd: root, reject: false, ...options });
}

/** Runs a script in plain TensorFlow, without tensorhelm. It gets `input` as JSON on stdin, and its last line is JSON. */
export async function runPython(source, input = null) {
  const { python } = await resolveEnvironment();
  const { stdout } = await execa(python, ['-I', '-c', source], { input: JSON.stringify(input) });
  return JSON.parse(stdout.split('\n').at(-1));
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return true;
  } catch {
    return false;
  }
}

export async function waitUntil(condition, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; !(await condition()); await delay(20)) {
    if (Date.now() > deadline) throw new Error(`Still false after ${seconds} s: ${condition}`);
  }
}

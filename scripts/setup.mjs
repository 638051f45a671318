// Makes a fresh clone runnable: npm packages, the build and the managed Python environment.
// With --tools it also makes .venv, which adds the test and lint tools on top of that environment.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(command: string, args: string[]) => void} */
const run = (command, args) => void execFileSync(command, args, { stdio: ['ignore', 2, 2] });
/** @type {(command: string, args: string[]) => string} */
const read = (command, args) => execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }).trim();

/**
 * Runs `work` unless `stampFile` shows that it has been done for the same `inputs`.
 * @type {(stampFile: string, inputs: string, work: () => void) => void}
 */
function unlessCurrent(stampFile, inputs, work) {
  const stamp = createHash('sha256').update(inputs).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  work();
  writeFileSync(stampFile, stamp);
}

/** @type {(python: string, requirements: string) => void} */
function installTools(python, requirements) {
  rmSync('.venv', { recursive: true, force: true });
  run(python, ['-m', 'venv', '--without-pip', '.venv']);
  const printPackageDir = ['-c', 'import sysconfig; print(sysconfig.get_path("purelib"))'];
  const link = join(read('.venv/bin/python', printPackageDir), 'sidecar-environment.pth');
  writeFileSync(link, read(python, printPackageDir));
  run('.venv/bin/python', ['-m', 'pip', 'install', '--quiet', '--requirement', requirements]);
}

try {
  unlessCurrent('node_modules/.setup-stamp', readFileSync('package-lock.json', 'utf8'), () =>
    run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']),
  );
  run(process.execPath, ['scripts/build.mjs']);
  const python = read(process.execPath, ['dist/cli/main.js', 'setup']);
  if (process.argv.includes('--tools')) {
    const requirements = 'scripts/tool-requirements.txt';
    unlessCurrent('.venv/setup-stamp', python + readFileSync(requirements, 'utf8'), () =>
      installTools(python, requirements),
    );
  }
} catch (error) {
  // A command that ran and failed has printed its own reason.
  if (!(error instanceof Error && 'status' in error && error.status !== null)) throw error;
  process.exit(1);
}

// Makes a fresh clone runnable: npm packages, the build and the managed Python environment.
// With --tools it also makes .venv, which adds the test and lint tools on top of that environment.
// With --npm-only it stops after the npm packages, which are a layer of their own in the container.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const isWindows = process.platform === 'win32';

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
  const printPackageDir = ['-X', 'utf8', '-c', 'import sysconfig; print(sysconfig.get_path("purelib"))'];
  const printPackageDirInAscii = ['-c', 'import sysconfig; print(ascii(sysconfig.get_path("purelib")))'];
  const own = isWindows ? '.venv\\Scripts\\python.exe' : '.venv/bin/python';
  const link = join(read(own, printPackageDir), 'sidecar-environment.pth');
  // Before 3.13, Python reads this file in the locale's code page, so it is kept to ASCII.
  writeFileSync(link, `import sys; sys.path.append(${read(python, printPackageDirInAscii)})\n`);
  run(own, ['-m', 'pip', 'install', '--quiet', '--requirement', requirements]);
}

try {
  unlessCurrent(
    'node_modules/.setup-stamp',
    readFileSync('package-lock.json', 'utf8'),
    () =>
      // Through a shell, because on Windows npm is a batch file.
      void execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { stdio: ['ignore', 2, 2] }),
  );
  if (process.argv.includes('--npm-only')) process.exit(0);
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

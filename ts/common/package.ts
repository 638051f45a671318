import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SidecarError } from './errors.js';

const loadedFrom = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of this package's code, as call stacks name it. */
export const codeFolder: string = join(loadedFrom, 'dist');

/** Yarn's Plug'n'Play loads a package from a virtual path, which other programs can't open. */
function onDisk(path: string): string {
  if (!process.versions.pnp || !path.includes('__virtual__')) return path;
  const yarn: { resolveVirtual(path: string): string | null } = createRequire(import.meta.url)('pnpapi');
  return yarn.resolveVirtual(path) ?? path;
}

export const packageRoot: string = onDisk(loadedFrom);

let version: string | undefined;

export function packageVersion(): string {
  version ??= (JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string }).version;
  return version;
}

/** Fails unless Python can read the package's files. */
export function checkPythonFiles(): void {
  if (process.versions.pnp && /\.zip[\\/]/.test(packageRoot)) {
    const message = 'Yarn keeps tensorhelm in a zip file, which Python can\'t run from. Run "yarn unplug tensorhelm".';
    throw new SidecarError('MISSING_PACKAGE', message);
  }
  if (existsSync(join(packageRoot, 'py', 'bootstrap.py'))) return;
  throw new SidecarError(
    'MISSING_PACKAGE',
    `tensorhelm's Python files are not in ${packageRoot}, so its code was bundled or copied without them. ` +
      'Leave it out of the bundle, with --external:tensorhelm for esbuild or "externals" for webpack, ' +
      'and install it where the program runs.',
  );
}

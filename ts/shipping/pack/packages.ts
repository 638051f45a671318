// Copies the npm packages that a packed model needs, with the binaries of one platform only.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { cp, mkdir, readdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { SidecarError } from '../../common/errors.js';
import { downloadsForbidden, isOffline } from '../../common/offline.js';
import { packageRoot } from '../../common/package.js';
import { withoutTokens } from '../../common/urls.js';

type Versions = Readonly<Record<string, string>>;

/** Where a pack is being made, and for which system and processor. */
export interface Target {
  readonly os: string;
  readonly cpu: string;
  /** The pack's node_modules. */
  readonly modules: string;
  /** A folder for what has to be fetched. */
  readonly scratch: string;
}

const describe = (folder: string): { version: string } & Partial<Record<`${string}ependencies`, Versions>> =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder of the package that code in `from` would load under this name. */
function find(name: string, from: string): string | undefined {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(join(path, 'package.json')));
  return found && realpathSync(found);
}

/** Installs a package for the target, with no scripts, and gives its folder. */
async function fetchPackage(name: string, version: string | undefined, { os, cpu, scratch }: Target): Promise<string> {
  const wanted = `${name}@${version ?? describe(packageRoot).peerDependencies?.[name]}`;
  const flags = ['--ignore-scripts', `--os=${os}`, `--cpu=${cpu}`, ...(os === 'linux' ? ['--libc=glibc'] : [])];
  const refusal = (reason: string): SidecarError =>
    new SidecarError(
      'MISSING_PACKAGE',
      `The pack needs ${name} for ${os}-${cpu}, which is not installed, and ${reason}\n` +
        `Install it with: npm install ${name} ${flags.join(' ')}`,
    );
  if (isOffline()) throw refusal(`${downloadsForbidden}.`);
  const prefix = join(scratch, name);
  await mkdir(prefix);
  await writeFile(join(prefix, 'package.json'), '{}');
  const args = ['install', wanted, ...flags, '--include=optional', '--no-audit', '--no-fund', '--prefix', prefix];
  const { failed, stderr, shortMessage } = await execa('npm', args, { reject: false, stdin: 'ignore' });
  if (failed) throw refusal(`npm could not fetch it:\n${withoutTokens(stderr || String(shortMessage)).slice(-1000)}`);
  return realpathSync(join(prefix, 'node_modules', name));
}

const isUnused = (path: string): boolean => /\.(map|d\.[cm]?ts)$/.test(path);

/** Copies what a package runs and its licence, but none of the entries in `without`. */
async function copyPackage(from: string, to: string, without: readonly string[] = []): Promise<void> {
  const skipped = ['node_modules', ...without].map((name) => join(from, name));
  await cp(from, to, { recursive: true, dereference: true, filter: (at) => !skipped.includes(at) && !isUnused(at) });
}

async function copyDependencies(names: readonly string[], from: string, { modules }: Target): Promise<void> {
  for (const name of names) {
    const folder = find(name, from);
    if (!folder) throw new SidecarError('MISSING_PACKAGE', `"${from}" lacks ${name}. Install it again.`);
    await copyPackage(folder, join(modules, name));
  }
}

export async function copyOnnxRuntime(target: Target): Promise<void> {
  const name = 'onnxruntime-node';
  const folder = find(name, packageRoot) ?? find(name, process.cwd()) ?? (await fetchPackage(name, undefined, target));
  const [api = ''] = await readdir(join(folder, 'bin'));
  const binaries = join('bin', api, target.os, target.cpu);
  const binding = join(folder, binaries, 'onnxruntime_binding.node');
  if (!existsSync(binding)) {
    const message = `${name} ${describe(folder).version} has no build for ${target.os}-${target.cpu}.`;
    throw new SidecarError('UNSUPPORTED_PLATFORM', `${message} Install ${name}@1.23.2, which has one.`);
  }
  await copyPackage(folder, join(target.modules, name), ['bin', 'lib', 'script']);
  // The binding names the one library that it loads. Beside it may lie a copy under another name, or CUDA's.
  const linked = readFileSync(binding);
  for (const file of await readdir(dirname(binding))) {
    if (target.os !== 'win32' && !file.endsWith('.node') && !linked.includes(`${file}\0`)) continue;
    await cp(join(folder, binaries, file), join(target.modules, name, binaries, file), { dereference: true });
  }
  // Its other dependencies serve only its install script.
  await copyDependencies(['onnxruntime-common'], folder, target);
}

export async function copySharp(target: Target): Promise<void> {
  const platform = `${target.os}-${target.cpu}`;
  const installed = find('sharp', packageRoot) ?? find('sharp', process.cwd());
  const fits = installed && find(`@img/sharp-${platform}`, installed);
  const folder = fits ? installed : await fetchPackage('sharp', installed && describe(installed).version, target);
  const { dependencies = {}, optionalDependencies = {} } = describe(folder);
  const binaries = Object.keys(optionalDependencies).filter((name) => name.endsWith(`-${platform}`));
  await copyPackage(folder, join(target.modules, 'sharp'), ['src', 'install']);
  await copyDependencies([...Object.keys(dependencies), ...binaries], folder, target);
}

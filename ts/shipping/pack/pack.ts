// Writes a folder that runs an export with nothing but Node.
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { codeFolder } from '../../common/package.js';
import { localPath } from '../../common/paths.js';
import { diskFolder } from '../../runtime/disk-folder.js';
import { type Manifest, manifestFile, modelFile } from '../../runtime/manifest.js';
import { readExport } from '../../runtime/open.js';
import { copyOnnxRuntime, copySharp } from './packages.js';
import { checkTarget, writeFileList } from './target.js';

/** The options of `packModel`. */
export interface PackOptions {
  /**
   * The system and the processor that the folder is to run on.
   * @defaultValue this machine's
   */
  platform?: `${'linux' | 'darwin' | 'win32'}-${'x64' | 'arm64'}` | undefined;
}

const isPlatform = is.oneOf(...['linux', 'darwin', 'win32'].flatMap((os) => [`${os}-x64`, `${os}-arm64`]));
const heading = '// Written by tensorhelm pack.';
const typesFile = 'model.d.ts';

const entryFor = (platform: string): string => `${heading}
import { openModel } from './runtime.mjs';

export * from './runtime.mjs';

const here = \`\${process.platform}-\${process.arch}\`;
if (here !== '${platform}') throw new Error(\`This model was packed for ${platform}. Pack it again with --for \${here}.\`);

export const model = await openModel(new URL('./model', import.meta.url));
`;

const declarationsFor = (isTyped: boolean): string => `${heading}
import type { RuntimeModel } from 'tensorhelm/runtime';

export * from 'tensorhelm/runtime';
export declare const model: RuntimeModel${isTyped ? "<import('./model/model.js').Model>" : ''};
`;

const takesImageFiles = ({ program, inputs }: Manifest): boolean =>
  program.before.some(({ op }) => op === 'ResizeImages') && inputs.some(({ spec }) => spec.dtype === 'string');

async function write(source: string, folder: string, platform: string, scratch: string): Promise<void> {
  const exported = diskFolder(source);
  const { manifest } = await readExport(exported);
  const isTyped = existsSync(exported.locate(typesFile));
  await mkdir(join(folder, 'model'), { recursive: true });
  for (const name of [manifestFile, modelFile, ...(isTyped ? [typesFile] : [])])
    await copyFile(exported.locate(name), join(folder, 'model', name));
  await copyFile(join(codeFolder, 'compat', 'packed.mjs'), join(folder, 'runtime.mjs'));
  await copyFile(join(codeFolder, 'compat', 'packed.LICENSES.txt'), join(folder, 'LICENSES.txt'));
  await writeFile(join(folder, 'index.mjs'), entryFor(platform));
  await writeFile(join(folder, 'index.d.mts'), declarationsFor(isTyped));
  const [os, cpu] = platform.split('-') as [string, string];
  const target = { os, cpu, modules: join(folder, 'node_modules'), scratch };
  await copyOnnxRuntime(target);
  if (takesImageFiles(manifest)) await copySharp(target);
  await writeFileList(folder);
}

/**
 * Writes a folder that runs an export with nothing else installed, and resolves to its path. Its `index.mjs` exports
 * the open `model`.
 * @example
 * import { packModel } from 'tensorhelm';
 *
 * await packModel('ship/churn', 'lambda/churn', { platform: 'linux-x64' });
 */
export async function packModel(exported: string | URL, out: string | URL, options: PackOptions = {}): Promise<string> {
  checkOptions(options, 'packModel', { platform: isPlatform });
  const { platform = `${process.platform}-${process.arch}` } = options;
  isPlatform(platform, "This machine's platform");
  const source = localPath(exported, 'The export of packModel');
  const path = resolve(localPath(out, 'The folder of packModel'));
  let scratch: string | undefined;
  try {
    const target = existsSync(path) ? await realpath(path) : path;
    await checkTarget(target);
    await mkdir(dirname(target), { recursive: true });
    scratch = await mkdtemp(join(dirname(target), `.${basename(target)}-`));
    await write(source, join(scratch, 'new'), platform, scratch);
    const earlier = join(scratch, 'earlier');
    if (existsSync(target)) await rename(target, earlier);
    await rename(join(scratch, 'new'), target).catch(async (error) => {
      if (existsSync(earlier)) await rename(earlier, target);
      throw error;
    });
    return path;
  } catch (cause) {
    if (cause instanceof TensorhelmError) throw cause;
    throw new InputError('WRITE_FAILED', `"${path}" can't be written: ${(cause as Error).message}`, { cause });
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}

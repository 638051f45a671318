// The last release, built from this repository's history, to run beside the present code.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa } from 'execa';
import type * as tensorhelm from 'tensorhelm';
import { python } from './peer.js';

const commit = '0fef9b5';
const root = fileURLToPath(new URL('..', import.meta.url));

/** What a table of results calls it. */
export const releaseName = 'tensorhelm 0.2.0';

/** Resolves to its package's folder. */
export async function buildRelease(): Promise<string> {
  const folder = join(root, 'node_modules/.cache', `release-${commit}`);
  if (!existsSync(join(folder, 'dist/index.js'))) {
    mkdirSync(folder, { recursive: true });
    await execa('git', ['archive', commit], { cwd: root }).pipe('tar', ['-x', '-C', folder]);
    await execa('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder });
    await execa(process.execPath, ['scripts/build.mjs'], { cwd: folder });
  }
  // Both sides get the same TensorFlow.
  process.env.TENSORHELM_PYTHON = python;
  return folder;
}

/** It has the present types, but only the names of its day. */
export async function importRelease(): Promise<typeof tensorhelm> {
  return import(pathToFileURL(join(await buildRelease(), 'dist/index.js')).href);
}

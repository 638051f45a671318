// Installs the site's own tools, unless those of this lock file are there.
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from './sources.js';

const cwd = join(root, 'site');
const [lock, installed] = [join(cwd, 'package-lock.json'), join(cwd, 'node_modules/installed-lock.json')];
if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(lock))) {
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  await execa('npm', ['ci', '--prefix', cwd, ...flags], { cwd, stdio: 'inherit' });
  copyFileSync(lock, installed);
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { execa } from 'execa';
import { root, temporaryDirectory } from '../helpers/processes.js';

export const folder = temporaryDirectory('cli-');

/** Runs the command in `folder`. */
export const tensorhelm = (args, options = {}) =>
  execa(process.execPath, [join(root, 'dist/cli/main.js'), ...args], { cwd: folder, reject: false, ...options });

export function saveCsv(name, rows) {
  const line = (cells) => cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join();
  writeFileSync(join(folder, name), [Object.keys(rows[0]), ...rows.map(Object.values)].map(line).join('\n'));
}

export const parseCsv = (text) => parse(text, { columns: true });

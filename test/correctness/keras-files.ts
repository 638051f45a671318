import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runPython, temporaryDirectory } from '../helpers/processes.js';

const folder = temporaryDirectory();
let made;

/** The files of make_models.py, and the gradients that it prints. */
export async function kerasFiles() {
  made ??= runPython(readFileSync(new URL('make_models.py', import.meta.url), 'utf8'), folder);
  return { at: (name) => join(folder, `${name}.keras`), gradients: await made };
}

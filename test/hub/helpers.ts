import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, temporaryDirectory } from '../helpers/processes.js';

export const fixture = (...parts) => join(root, 'test', 'fixtures', 'hub', ...parts);

/** What transformers gave for the `tiny` or the `real` models: see make_references.py. */
export function references(kind) {
  const { texts, images, stride, outputs } = JSON.parse(readFileSync(fixture(`${kind}.json`), 'utf8'));
  return { texts, images: images.map((name) => readFileSync(fixture(name))), stride, outputs };
}

/** A copy of a tiny model. `changes` has the keys to set in each JSON file. */
export function changedModel(name, changes = {}) {
  const folder = temporaryDirectory();
  cpSync(fixture(name), folder, { recursive: true });
  for (const [file, values] of Object.entries(changes)) {
    const path = join(folder, file);
    writeFileSync(path, JSON.stringify(Object.assign(JSON.parse(readFileSync(path, 'utf8')), values)));
  }
  return folder;
}

import { readFileSync } from 'node:fs';
import { fixture } from '../helpers.js';

export const textFixture = (name) => fixture('..', 'text-tasks', name);

/** For each of the `tiny` or the `real` models, a batch and what its makers get: see make_text_references.py. */
export const textCases = (kind): Record<string, { batch; expected }> =>
  JSON.parse(readFileSync(textFixture(`${kind}.json`), 'utf8')).cases;

/** The part of a result that `expected` has, in plain values. */
export function resultOf(result, expected) {
  return Object.fromEntries(Object.keys(expected).map((key) => [key, result[key].toArray?.() ?? result[key]]));
}

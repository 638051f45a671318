// Puts one seed's model through the files of checks/. Each of those exports:
//   check(trial)     throws if something is wrong
//   applies(model)   optional: whether the check makes sense for the model
//   oneIn            optional: a costly check runs on one model in so many
import { readdirSync } from 'node:fs';
import { randomFrom } from './generator/random.js';
import { Trial } from './trial.js';

const folder = new URL('checks/', import.meta.url);
const load = async (file) => ({ name: file.replace('.ts', ''), ...(await import(new URL(file, folder).href)) });

export const checks = await Promise.all(readdirSync(folder).sort().map(load));

/** With `everyCheck`, the costly checks run whether or not it is this seed's turn. */
export async function runSeed(seed, { everyCheck = false } = {}) {
  const trial = new Trial(seed);
  // One draw for all checks, so that the costly ones fall on the same models and share an estimator.
  const draw = everyCheck ? 0 : randomFrom(seed, 'checks').number(0, 1);
  const due = checks.filter(({ applies, oneIn = 1 }) => draw <= 1 / oneIn && (applies?.(trial.model) ?? true));
  const failures = [];
  try {
    for (const { name, check } of due) await check(trial).catch((error) => failures.push(`${name}: ${error.message}`));
  } finally {
    await trial.close();
  }
  return { model: trial.model, ran: due.map(({ name }) => name), failures, isSensitive: trial.isSensitive };
}

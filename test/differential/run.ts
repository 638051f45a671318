// Puts one seed's model through the files of checks/. Each of those exports:
//   check(trial)     throws if something is wrong, and resolves to the reason if the model was rightly refused
//   applies(model)   optional: whether the check makes sense for the model
//   oneIn            optional: a costly check runs on one model in so many
import { readdirSync } from 'node:fs';
import { randomFrom } from './generator/random.js';
import { Trial } from './trial.js';

const folder = new URL('checks/', import.meta.url);
const load = async (file) => ({ name: file.replace('.ts', ''), ...(await import(new URL(file, folder).href)) });

export const checks = await Promise.all(readdirSync(folder).sort().map(load));

/** With `everyCheck`, the costly checks run whether or not it is this seed's turn. `only` names one check to run so. */
export async function runSeed(seed, { everyCheck = false, only = undefined } = {}) {
  const trial = new Trial(seed);
  // One draw for all checks, so that the costly ones fall on the same models and share an estimator.
  const draw = everyCheck || only ? 0 : randomFrom(seed, 'checks').number(0, 1);
  const due = checks
    .filter(({ name }) => name === (only ?? name))
    .filter(({ applies, oneIn = 1 }) => draw <= 1 / oneIn && (applies?.(trial.model) ?? true));
  const [failures, refusals] = [[], []];
  try {
    for (const { name, check } of due) {
      const refusal = await check(trial).catch((error) => void failures.push(`${name}: ${error.message}`));
      if (refusal) refusals.push(`${name}: ${refusal}`);
    }
  } finally {
    await trial.close();
  }
  return { model: trial.model, ran: due.map(({ name }) => name), failures, refusals, isSensitive: trial.isSensitive };
}

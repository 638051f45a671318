// Takes the values of the training rows out of a manifest.
import { createHash } from 'node:crypto';
import { byHash, Hasher, hashProfile, hashVocabulary, saltLength } from '../runtime/hashed.js';
import type { Manifest, Step, StoredProgram } from '../runtime/manifest.js';
import type { LookupAttributes } from '../runtime/steps/lookups.js';
import { fromStored } from '../runtime/steps/values.js';

/** Each model has its own, and two exports of one model are alike. */
export const saltOf = (program: string, sha256: string): string =>
  createHash('sha256').update(program).update(sha256).digest('hex').slice(0, saltLength);

function hashStep(step: Step, salt: string): Step {
  if (step.op !== 'Lookup') return step;
  const { keys, values } = step.attributes as LookupAttributes;
  // The keys of an inverted lookup are only ids.
  if (values.dtype === 'string' && keys.dtype !== 'string') return step;
  const hasher = new Hasher(salt);
  const entries = byHash(
    Array.from(fromStored(keys).data, (key, at) => [hasher.hash(String(key)), values.values[at]] as const),
  );
  const attributes = {
    salt,
    keys: { dtype: 'string', shape: keys.shape, values: entries.map(([hash]) => hash) },
    values: { ...values, values: entries.map(([, value]) => value) },
  };
  return { ...step, attributes };
}

export function hashProgram(program: StoredProgram, salt: string): StoredProgram {
  const hashed = (steps: readonly Step[]): Step[] => steps.map((step) => hashStep(step, salt));
  return { ...program, before: hashed(program.before), after: hashed(program.after) };
}

/** Of the schema only the formats and the profiles stay, and which inputs are ignored. The other encodings are in the graph. */
export function hashCall(call: Manifest['call'], salt: string): Manifest['call'] {
  const { schema } = call.input;
  if (!schema) return call;
  const vocabularies = schema.map(({ format }, leaf) =>
    Array.isArray(format?.vocabulary) && call.needed.includes(leaf) ? hashVocabulary(format.vocabulary, salt) : null,
  );
  const formats = schema.map(({ format, encoding, profile }, leaf) => ({
    format: format && { ...format, vocabulary: undefined },
    encoding: encoding?.kind === 'ignored' && call.needed.includes(leaf) ? encoding : undefined,
    profile: profile && call.needed.includes(leaf) ? hashProfile(profile, salt) : undefined,
  }));
  return { ...call, input: { ...call.input, schema: formats }, vocabularies };
}

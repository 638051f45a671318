// The call that a manifest describes.
import { Binding } from '../calls/binding.js';
import { type Arguments, type Call, readArgument } from '../calls/call.js';
import { InputError } from '../common/errors.js';
import { openProfile, openVocabulary } from './hashed.js';
import type { Manifest } from './manifest.js';
import { fromStored, toTensorOf } from './steps/values.js';

type Described = Pick<Manifest, 'inputs' | 'outputs' | 'call'>;

export function callOf({ call, inputs, outputs }: Described): Call {
  const { input, vocabularies } = call;
  const schema = input.schema?.map(({ format, encoding, profile }, leaf) => {
    const hashed = vocabularies?.[leaf];
    if (!format || !hashed) return { encoding, format, profile };
    const vocabulary = openVocabulary(hashed);
    return { encoding, format: { ...format, vocabulary }, profile: profile && openProfile(profile, hashed.salt) };
  });
  const signature = call.kind === 'signature' ? { ...call, inputs, outputs } : undefined;
  return { ...call, binding: new Binding({ ...input, schema }), signature };
}

/** An export has no optional input, so the manifest's defaults stand for those that were left out. */
export function readWithDefaults(given: unknown, call: Call, manifest: Described): Arguments {
  const { omitted = [], ...read } = readArgument(given, call);
  const inputs = [...read.inputs];
  for (const index of omitted) {
    const stored = manifest.call.kind === 'signature' && manifest.call.defaults[index];
    if (!stored) throw new InputError('MISSING_INPUT', `The input "${manifest.inputs[index]?.key}" is missing.`);
    inputs.splice(index, 0, toTensorOf(fromStored(stored)));
  }
  return { ...read, inputs };
}

// What every door tells about a model: its classes and its metadata.
import { InputError } from '../../common/errors.js';
import { type Check, invalid, is, isPlainObject } from '../../common/options.js';
import type { DType } from '../../tensor/dtypes.js';
import type { Label, Metadata } from './types.js';

/** The labels that stored names stand for. `dtype` is that of the output `classes`, if the model has one. */
export function labelsOf(names: readonly string[] | undefined, dtype: DType = 'string'): Label[] | undefined {
  return names?.map((name) => {
    if (dtype === 'string') return name;
    if (dtype === 'bool') return name === 'true';
    return dtype.includes('int') && !Number.isSafeInteger(Number(name)) ? BigInt(name) : Number(name);
  });
}

/** JSON has null for NaN. */
export const withNaN = (scores: Readonly<Record<string, unknown>>): Record<string, number> =>
  Object.fromEntries(Object.entries(scores).map(([name, value]) => [name, (value as number | null) ?? Number.NaN]));

/** A copy of stored metadata, which has the members that every model has. */
export function openMetadata({ trainedAt, examples, scores, ...given }: Metadata = {}): Metadata {
  return { trainedAt, examples, scores: scores && withNaN(scores), ...structuredClone(given) };
}

const isJson = (value: unknown, depth = 0): boolean =>
  Array.isArray(value) || isPlainObject(value)
    ? depth < 100 && Object.values(value).every((member) => member === undefined || isJson(member, depth + 1))
    : value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** For the option `metadata` of `exportOnnx`. */
export const checkMetadata: Check = (value, name) => {
  is.record(value, name);
  for (const [key, member] of Object.entries(value as object)) {
    if (Object.hasOwn(openMetadata(), key))
      throw new InputError('INVALID_OPTION', `${name} has "${key}", which the export sets itself. Use another key.`);
    if (!isJson([member])) throw invalid(`"${key}" of ${name}`, 'plain data, since it is stored as JSON', member);
  }
};

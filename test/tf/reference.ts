import { tensor, tf } from 'tensorhelm';
import { plainPython } from '../helpers/plain-python.js';
import { randomNumbers } from '../helpers/values.js';

// `value` has been through a tensor's toJSON, and has lost the dtype.
function asData(key, value) {
  return this[key]?.toArray ? { values: this[key].toArray(), dtype: this[key].dtype } : value;
}

/** Calls a function of reference.py. */
export const keras = plainPython(new URL('reference.py', import.meta.url), asData);

/** A layer as data, from which each side makes its own. */
export const described = (kind, options = {}) => ({ kind, options });

export function layerFrom({ kind, options }) {
  const make = (value) => (Array.isArray(value) ? value.map(make) : value?.kind ? layerFrom(value) : value);
  return tf.layers[kind](Object.fromEntries(Object.entries(options).map(([key, value]) => [key, make(value)])));
}

let seed = 0;
export const random = (...shape) =>
  tensor(
    randomNumbers(
      shape.reduce((a, b) => a * b),
      ++seed * 7919,
    ),
    shape,
  );

/** The functions of a module that `names` lacks, under any of their names. */
export function missingFrom(module, names) {
  const covered = new Set(names.map((name) => module[name]));
  return Object.keys(module).filter((name) => !covered.has(module[name]));
}

// Finds the inputs of a loaded model's signature in a caller's values.
import { InputError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { didYouMean } from '../common/text.js';
import { isSparseData, isTensorData, toTensor } from '../tensor/convert.js';
import { conform, formatSpec, type TensorSpec } from '../tensor/spec.js';
import type { AnyTensor } from '../tensor/tensor.js';

export interface Port {
  readonly key: string;
  readonly spec: TensorSpec;
  readonly optional?: boolean | undefined;
  /** Of integers that stand for real numbers, as in a TensorFlow Lite file. */
  readonly quantization?: readonly [scale: number, zeroPoint: number] | undefined;
}

/** What a parser expects of a tf.Example. `count` is absent for a list of any length. */
export interface ExampleFeatureInfo {
  readonly key: string;
  readonly dtype: 'float32' | 'int64' | 'string';
  readonly required?: boolean | undefined;
  readonly count?: number | undefined;
}

export interface Signature {
  readonly name: string;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** Present where the input is tf.Example records. */
  readonly features?: readonly ExampleFeatureInfo[] | undefined;
}

/** The tensor for the input at this place, if the model has a way of its own to read that value. */
type Read = (value: unknown, place: number, name: string) => AnyTensor | undefined;

interface Arranged {
  readonly inputs: AnyTensor[];
  /** The indexes of the optional inputs that were left out. */
  readonly omitted: number[];
}

/** The input that a value without a key is for, if that is plain. */
export function soleInput({ inputs }: Signature): Port | undefined {
  const choices = inputs.length === 1 ? inputs : inputs.filter(({ optional }) => !optional);
  return choices.length === 1 ? choices[0] : undefined;
}

function toRecord(value: unknown, signature: Signature): Map<string, unknown> {
  if (value === undefined) return new Map();
  if (isPlainObject(value)) {
    const isKeyed = signature.inputs.some(({ key }) => Object.hasOwn(value, key));
    if (!isTensorData(value) && (isKeyed || !isSparseData(value))) return new Map(Object.entries(value));
  }
  const sole = soleInput(signature);
  if (sole) return new Map([[sole.key, value]]);
  throw new InputError('INVALID_INPUT', `The model takes ${signature.inputs.length} inputs: pass them in an object.`);
}

/** TensorFlow's own tools show a sparse input `x` as three, `x`, `x_1` and `x_2`, so those are accepted too. */
function joinSparseParts(given: Map<string, unknown>, { inputs }: Signature): void {
  for (const { key, spec } of inputs) {
    const [values, shape] = [`${key}_1`, `${key}_2`];
    if (!spec.sparse || !given.has(values) || !given.has(shape) || inputs.some((port) => port.key === values)) continue;
    const denseShape = toTensor(given.get(shape), 'int64', `"${shape}"`).toArray();
    given.set(key, { indices: given.get(key), values: given.get(values), denseShape });
    given.delete(values);
    given.delete(shape);
  }
}

function arrange(value: unknown, signature: Signature, read: Read): Arranged {
  const given = toRecord(value, signature);
  joinSparseParts(given, signature);
  const keys = signature.inputs.map(({ key }) => key);
  for (const key of given.keys()) {
    if (keys.includes(key)) continue;
    throw new InputError('UNKNOWN_INPUT', `The model has no input "${key}".${didYouMean(key, keys)}`);
  }
  const arranged: Arranged = { inputs: [], omitted: [] };
  for (const [index, { key, spec, optional }] of signature.inputs.entries()) {
    const item = given.get(key);
    const name = `"${key}"`;
    if (item !== undefined) arranged.inputs.push(read(item, index, name) ?? conform(item, spec, name));
    else if (optional) arranged.omitted.push(index);
    else throw new InputError('MISSING_INPUT', `The input "${key}" is missing.`);
  }
  return arranged;
}

/** Copies a caller's inputs into tensors, in the signature's order. An error shows the signature. */
export function arrangeInputs(value: unknown, signature: Signature, read: Read): Arranged {
  try {
    return arrange(value, signature, read);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = signature.features ? '\nIt takes tf.Example records, which predictExamples makes from objects.' : '';
    throw new InputError(error.code, `${error.message}\nThe signature is ${formatSignature(signature)}${advice}`);
  }
}

/** Such as `serving_default({ x: float32 [?, 1] }) -> { y: float32 [?, 1] }`. */
function formatSignature({ name, inputs, outputs }: Signature): string {
  const record = (ports: readonly Port[]): string => {
    const members = ports.map(
      ({ key, spec, optional }) => `${formatKey(key)}${optional ? '?' : ''}: ${formatSpec(spec)}`,
    );
    return ports.length > 0 ? `{ ${members.join(', ')} }` : '{}';
  };
  return `${name}(${record(inputs)}) -> ${record(outputs)}`;
}

/** A key as it is written in an object literal. */
export function formatKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

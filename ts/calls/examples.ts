// Plain objects to serialized tf.Example records. The messages are defined in TensorFlow's example/feature.proto.
import { InputError } from '../common/errors.js';
import { invalid, isPlainObject } from '../common/options.js';
import { didYouMean } from '../common/text.js';
import { toTensor } from '../tensor/convert.js';
import { bytesOf } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';
import { type ExampleFeatureInfo, formatKey, type Signature, soleInput } from './signature.js';

export function formatFeature({
  dtype,
  required,
  count,
}: {
  dtype: string;
  required: boolean;
  count: number | null;
}): string {
  return `${dtype} [${count ?? '?'}]${required ? '' : ', optional'}`;
}

const utf8 = new TextEncoder();

function pushVarint(bytes: number[], value: bigint): number[] {
  let rest = BigInt.asUintN(64, value);
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  bytes.push(Number(rest));
  return bytes;
}

/** A field of the length-delimited kind, which is the only one that these messages use. */
function field(number: number, parts: readonly Uint8Array[]): Uint8Array {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const head = pushVarint([(number << 3) | 2], BigInt(length));
  const bytes = new Uint8Array(head.length + length);
  let end = 0;
  for (const part of [head, ...parts]) {
    bytes.set(part, end);
    end += part.length;
  }
  return bytes;
}

function encodeFeature({ dtype, data }: Tensor): Uint8Array {
  if (dtype === 'string') {
    const strings = (data as Uint8Array[]).map((item) => field(1, [item]));
    return field(1, strings);
  }
  if (dtype === 'float32') return field(2, [field(1, [bytesOf(data as Float32Array)])]);
  return field(3, [field(1, [Uint8Array.from((data as BigInt64Array).reduce<number[]>(pushVarint, []))])]);
}

const boolsAsNumbers = (value: unknown): unknown =>
  typeof value === 'boolean' ? Number(value) : Array.isArray(value) ? value.map(boolsAsNumbers) : value;

function encodeExample(record: unknown, features: readonly ExampleFeatureInfo[], where: string): Uint8Array {
  if (!isPlainObject(record)) throw invalid(`The value of ${where}`, 'a plain object', record);
  const entries: Uint8Array[] = [];
  let known = 0;
  for (const { key, dtype, required, count } of features) {
    const name = `"${key}" of ${where}`;
    const value = Object.hasOwn(record, key) ? record[key] : undefined;
    if (Object.hasOwn(record, key)) known++;
    const values = toTensor((dtype === 'int64' ? boolsAsNumbers(value) : value) ?? [], dtype, name, false);
    const { length } = values.data;
    if (length === 0 && required) throw new InputError('MISSING_INPUT', `The feature ${name} is missing.`);
    if (length === 0) continue;
    if (count !== undefined && length !== count) {
      throw new InputError('SHAPE_MISMATCH', `${name} has ${length} values, but the model expects ${count}.`);
    }
    entries.push(field(1, [field(1, [utf8.encode(key)]), field(2, [encodeFeature(values)])]));
  }
  if (known < Object.keys(record).length) {
    const keys = features.map(({ key }) => key);
    const stranger = Object.keys(record).find((key) => !keys.includes(key)) as string;
    const message = `The model reads no feature "${stranger}", which ${where} has.${didYouMean(stranger, keys)}`;
    throw new InputError('UNKNOWN_INPUT', message);
  }
  return field(1, entries);
}

/** Each value takes the type that the parser declares. `null`, `undefined` and `[]` leave a feature out. */
function encodeExamples(records: readonly unknown[], features: readonly ExampleFeatureInfo[]): Uint8Array[] {
  try {
    return Array.from(records, (record, index) => encodeExample(record, features, `record ${index}`));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = features.map(
      ({ key, dtype, required = false, count = null }) =>
        `\n  ${formatKey(key)}: ${formatFeature({ dtype, required, count })}`,
    );
    throw new InputError(error.code, `${error.message}\nThe signature's features are:${lines.join('')}`);
  }
}

/** The one input of a signature that parses such records. */
export function serializeExamples(records: unknown, signature: Signature): Tensor {
  if (!Array.isArray(records)) throw invalid('The records of predictExamples', 'an array of objects', records);
  const { length } = records;
  const rank = soleInput(signature)?.spec.shape?.length;
  const shape = rank === 0 && length === 1 ? [] : rank === 2 ? [length, 1] : [length];
  return new Tensor('string', shape, encodeExamples(records, signature.features ?? []));
}

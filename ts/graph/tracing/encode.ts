import { ModelError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { show } from '../../common/text.js';
import { tensorToBytes } from '../../tensor/bytes.js';
import { isTensorData, toTensor } from '../../tensor/convert.js';
import { dtypeOfArray } from '../../tensor/dtypes.js';
import type { Tensor } from '../../tensor/tensor.js';
import { at, userSite } from './site.js';
import type { Encoded, Trace } from './trace.js';

const maxDepth = 20;
const maxConstantBytes = 2 ** 28;

/** The method through which an object stands for something in a graph. */
export const encodeIn: unique symbol = Symbol('encodeIn');

export interface Encodable {
  [encodeIn](trace: Trace): Encoded;
}

export function isEncodable(value: unknown): value is Encodable {
  return (typeof value === 'object' || typeof value === 'function') && value !== null && encodeIn in value;
}

/** Wraps what has been encoded already, so that it can stand among values that have not. */
export function encoded(value: Encoded): Encodable {
  return { [encodeIn]: () => value };
}

function encodeNumber(value: number | bigint): Encoded {
  // JSON has no NaN, infinity or negative zero, and msgpackr would turn a large whole number into a float.
  const isLargeInteger = Number.isSafeInteger(value) && Math.abs(value as number) >= 2 ** 31;
  if (typeof value === 'bigint' || isLargeInteger) return { $: 'int', text: String(value) };
  if (Object.is(value, -0)) return { $: 'float', text: '-0' };
  return Number.isFinite(value) ? value : { $: 'float', text: String(value) };
}

function encodeTensor(tensor: Tensor): Encoded {
  const bytes = tensorToBytes(tensor);
  if (bytes.length > maxConstantBytes) {
    throw new ModelError(
      'LIMIT_EXCEEDED',
      `A constant in a graph can have at most 256 MiB. Use a dataset, or estimator.setVariable.${at(userSite())}`,
    );
  }
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  return { $: 'tensor', dtype: tensor.dtype, shape: tensor.shape, data };
}

/** Turns an argument into data. `name` says in errors what it was given as. */
export function encode(trace: Trace, value: unknown, name: string, depth = 0): Encoded {
  if (depth > maxDepth) {
    throw new ModelError('LIMIT_EXCEEDED', `${name} is nested more than ${maxDepth} levels deep.${at(userSite())}`);
  }
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return encodeNumber(value);
  if (isEncodable(value)) return value[encodeIn](trace);
  if (isTensorData(value) || dtypeOfArray(value)) return encodeTensor(toTensor(value, undefined, name, false));
  if (Array.isArray(value)) return Array.from(value, (item) => encode(trace, item, name, depth + 1));
  if (isPlainObject(value)) return { $: 'record', entries: encodeEntries(trace, value, name, depth + 1) };
  const advice = value === undefined ? ' Is the name of a feature misspelt?' : '';
  throw new ModelError(
    'INVALID_ARGUMENT',
    `${name} can't go into a graph: it is or holds ${show(value)}.${advice}${at(userSite())}`,
  );
}

/** Entries that are `undefined` are left out. */
export function encodeEntries(trace: Trace, record: object, name: string, depth = 0): Record<string, Encoded> {
  const entries = Object.entries(record).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, encode(trace, item, `"${key}" of ${name}`, depth)]));
}

/** The ids of the nodes that an encoded value mentions. */
export function referencesIn(value: unknown, found: number[] = []): number[] {
  if (typeof value !== 'object' || value === null) return found;
  const { $, id } = value as { $?: unknown; id?: number };
  if ($ === 'node') found.push(id as number);
  else for (const item of Object.values(value)) referencesIn(item, found);
  return found;
}

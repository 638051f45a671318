// Values as they cross to and from Python: scalars as themselves, and all else as a tag and its parts.
import { InputError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { show } from '../../common/text.js';
import { toAnyTensor } from '../../tensor/convert.js';
import { dtypeOfArray } from '../../tensor/dtypes.js';
import { type AnyTensor, SparseTensor, Tensor } from '../../tensor/tensor.js';
import type { Connection } from '../connection.js';
import { type Reference, targetOf } from './reference.js';

const maxDepth = 100;

export type Callback = (...args: unknown[]) => unknown;

/** Gathers what travels beside the values of one message. */
export class Outgoing {
  readonly tensors: AnyTensor[] = [];
  /** Held so that none of them is freed before Python has read the message. */
  readonly references: Reference[] = [];
  readonly #connection: Connection;
  readonly #register: (callback: Callback) => number;

  constructor(connection: Connection, register: (callback: Callback) => number) {
    this.#connection = connection;
    this.#register = register;
  }

  encode(value: unknown, depth = 0): unknown {
    if (depth > maxDepth) {
      throw new InputError('LIMIT_EXCEEDED', `An argument for Python is nested more than ${maxDepth} levels deep.`);
    }
    // msgpackr would write a whole number beyond 32 bits as a float.
    const isLarge = Number.isSafeInteger(value) && Math.abs(value as number) >= 2 ** 31;
    if (isLarge || typeof value === 'bigint') return ['integer', String(value)];
    if (value == null || ['number', 'string', 'boolean'].includes(typeof value)) return value ?? null;
    if (typeof value === 'function') return this.#encodeFunction(value as Callback);
    if (value instanceof Tensor || value instanceof SparseTensor || dtypeOfArray(value)) {
      return ['tensor', this.tensors.push(toAnyTensor(value, undefined, 'An argument for Python')) - 1];
    }
    if (Array.isArray(value)) return ['list', Array.from(value, (item) => this.encode(item, depth + 1))];
    if (isPlainObject(value)) {
      return ['dict', Object.entries(value).map(([key, item]) => [key, this.encode(item, depth + 1)])];
    }
    const advice = value instanceof Promise ? 'Await it first.' : 'Pass plain data, tensors, functions or proxies.';
    throw new InputError('UNSUPPORTED_VALUE', `${show(value)} can't be passed to Python. ${advice}`);
  }

  #encodeFunction(value: Callback): unknown {
    const target = targetOf(value);
    if (!target) return ['function', this.#register(value)];
    if (target.reference.connection !== this.#connection) {
      throw new InputError(
        'WRONG_SIDECAR',
        'A Python object belongs to another sidecar, or to one that has died since. Copy it with valueOf(), or make it again.',
      );
    }
    this.references.push(target.reference);
    return ['object', target.reference.handle, target.path];
  }
}

export function decode(value: unknown, tensors: readonly AnyTensor[], toProxy: (handle: number) => unknown): unknown {
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (!Array.isArray(value)) return value;
  const inner = (item: unknown): unknown => decode(item, tensors, toProxy);
  const [tag, part] = value;
  if (tag === 'list') return (part as unknown[]).map(inner);
  if (tag === 'dict') return Object.fromEntries((part as [string, unknown][]).map(([key, item]) => [key, inner(item)]));
  if (tag === 'integer') return BigInt(part);
  return tag === 'tensor' ? tensors[part] : toProxy(part);
}

import { traceBlock } from '../functions.js';
import { GraphTensor, type NodeRef } from '../nodes.js';
import { encode, encodeIn, isEncodable } from '../tracing/encode.js';
import type { Encoded, Trace } from '../tracing/trace.js';

declare const familyOf: unique symbol;

/** The options of a Keras object as data. A function among them, such as an activation, is traced. */
export function encodeOptions(trace: Trace, kind: string, options: object): Encoded {
  const traced = Object.entries(options).map(([key, value]: [string, unknown]) => {
    if (typeof value !== 'function' || isEncodable(value)) return [key, value];
    const body = ([x]: NodeRef[]): unknown => value(new GraphTensor(x as NodeRef));
    return [key, traceBlock(trace, `"${key}" of tf.${kind}`, 1, body)];
  });
  return encode(trace, Object.fromEntries(traced), `tf.${kind}`);
}

/** The description of an initializer, regularizer, constraint or schedule. It can be made outside a trace. */
export class KerasObject<Family extends string = string> {
  declare readonly [familyOf]: Family;
  /** @internal */
  readonly kind: string;
  /** @internal */
  readonly options: object;

  /** @internal `kind` is its path in the `tf` namespace, such as `initializers.zeros`. */
  constructor(kind: string, options: object = {}) {
    this.kind = kind;
    this.options = { ...options };
  }

  /** @internal */
  [encodeIn](trace: Trace): Encoded {
    return { $: 'object', kind: this.kind, options: encodeOptions(trace, this.kind, this.options) };
  }
}

/** One of `tf.initializers`: how a weight gets its first value. */
export type Initializer = KerasObject<'initializers'>;
/** One of `tf.regularizers`: a penalty on weights or activations. */
export type Regularizer = KerasObject<'regularizers'>;
/** One of `tf.constraints`: a limit that a weight is brought back to after each step. */
export type Constraint = KerasObject<'constraints'>;
/** One of `tf.schedules`: a learning rate that changes with the step. */
export type LearningRateSchedule = KerasObject<'schedules'>;

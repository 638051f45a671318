// Named ways into a graph and out of it.
import { ModelError } from '../common/errors.js';
import { checkOptions, is, rule } from '../common/options.js';
import { toTensor } from '../tensor/convert.js';
import { type DType, dtypes } from '../tensor/dtypes.js';
import { type Dim, emit, GraphSparseTensor, GraphTensor, GraphValue, type Operand } from './nodes.js';
import { at, userSite } from './tracing/site.js';
import { currentTrace, type Trace } from './tracing/trace.js';
import type { NamedOptions } from './variable.js';

/** The same value. With a `name`, `run` can fetch it or feed it. */
export function identity<D extends DType>(value: GraphSparseTensor<D>, options?: NamedOptions): GraphSparseTensor<D>;
export function identity(value: Dim, options?: NamedOptions): GraphTensor<'int32'>;
export function identity<D extends DType = 'float32'>(value: Operand<D>, options?: NamedOptions): GraphTensor<D>;
export function identity(value: unknown, options?: NamedOptions): GraphValue {
  const call = 'tf.identity';
  checkOptions(options, call, { name: is.name });
  const given = value instanceof GraphValue ? value : toTensor(value, undefined, `The argument of ${call}`, false);
  const ref = emit('identity', { value: given }, call, options?.name);
  return value instanceof GraphSparseTensor ? new GraphSparseTensor(ref) : new GraphTensor(ref);
}

const sessionTraces = new WeakSet<Trace>();

export function allowPlaceholders(trace: Trace): void {
  sessionTraces.add(trace);
}

const isSize = rule('a size, or null', (size) => size === null || (Number.isInteger(size) && Number(size) >= -1));

/** An input of a `Session`. `null` or -1 is a size that varies. Without a shape, any will do. */
export function placeholder<D extends DType>(
  name: string,
  dtype: D,
  shape?: readonly (number | null)[],
): GraphTensor<D> {
  const call = 'tf.placeholder';
  const trace = currentTrace(call);
  if (!sessionTraces.has(trace)) {
    const message = `${call} only works in Session.create. A model's inputs are its features.`;
    throw new ModelError('OUTSIDE_SESSION', message + at(userSite()));
  }
  is.oneOf(...dtypes)(dtype, `The dtype of ${call}`);
  if (shape !== undefined) is.arrayOf(isSize)(shape, `the shape of ${call}`);
  const index = trace.inputSpecs.push({ dtype, shape: shape?.map((size) => (size === -1 ? null : size)) ?? null }) - 1;
  const details = { name: trace.scope.qualify(name, call), block: undefined, after: undefined };
  return new GraphTensor({ trace, id: trace.add('input', { index }, details) });
}

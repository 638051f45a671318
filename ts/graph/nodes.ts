import { inspect } from 'node:util';
import { ModelError } from '../common/errors.js';
import { is } from '../common/options.js';
import type { Scalar, TensorValues } from '../tensor/convert.js';
import type { DType, IntDType } from '../tensor/dtypes.js';
import { formatSpec, type TensorSpec } from '../tensor/spec.js';
import type { Path } from '../tensor/structure.js';
import type { Tensor } from '../tensor/tensor.js';
import { readIndex } from './indexes.js';
import { encode, encoded, encodeEntries, encodeIn } from './tracing/encode.js';
import { at, located, userSite } from './tracing/site.js';
import { activeTrace, currentTrace, type Encoded, type Trace } from './tracing/trace.js';

/** A node's result, or with a `path` one member of it. */
export interface NodeRef {
  readonly trace: Trace;
  readonly id: number;
  readonly path?: Path;
}

/** Adds a node to the current trace. `call` is how errors name it. */
export function emit(op: string, args: object, call = op, name?: string): NodeRef {
  const trace = currentTrace(call);
  const details = name === undefined ? {} : { name: trace.scope.qualify(name, call) };
  return { trace, id: trace.add(op, encodeEntries(trace, args, call), details) };
}

/** One member of a node that has several results. */
export function memberOf({ trace, id, path = [] }: NodeRef, key: string | number): NodeRef {
  return { trace, id, path: [...path, key] };
}

export function encodeRef(ref: NodeRef, trace: Trace): Encoded {
  const origin = (): string => `It was made${at(ref.trace.siteOf(ref.id))}\nand used${at(userSite())}`;
  if (ref.trace !== trace) {
    throw new ModelError(
      'OUTSIDE_TRACE',
      'A graph value is used outside the trace that made it. modelFn is called several times, so it must not keep ' +
        `tensors from one call to the next, nor share them with Dataset.map. ${origin()}`,
    );
  }
  if (!trace.openBlocks.includes(trace.nodes[ref.id]?.block ?? 0)) {
    throw new ModelError(
      'OUTSIDE_TRACE',
      `A graph value is used outside the branch or loop that made it. Return it from there. ${origin()}`,
    );
  }
  return { $: 'node', id: ref.id, path: ref.path };
}

/** Only the sidecar knows a dtype and a shape, so a trace that lacks them is run again. */
function findSpec({ trace, id, path = [] }: NodeRef): TensorSpec | undefined {
  const { questions, nodes, inputSpecs } = trace;
  if (nodes[id]?.op === 'input' && path.length === 0) return inputSpecs[nodes[id].args.index as number];
  if (!questions || path.length > 1) return undefined;
  const key = JSON.stringify(['specs', nodes.slice(0, id + 1).map(({ op, site }) => [op, site])]);
  const find = () =>
    questions.context.connection.call('graph.specs', { graph: trace.toGraph(), inputs: inputSpecs }).then(
      ({ value }) => value[id],
      // The model's own build reports what is wrong with it.
      () => undefined,
    );
  return questions[trace === activeTrace() ? 'ask' : 'peek'](key, find)?.[Number(path[0] ?? 0)];
}

declare const kindOf: unique symbol;
declare const dtypeOf: unique symbol;
declare const mayBe: unique symbol;

/** Anything that stands for a node of a graph. It has no value until the sidecar runs it. */
export abstract class GraphValue {
  declare readonly [kindOf]: string;

  /** @internal */
  readonly ref: NodeRef;

  /** @internal */
  constructor(ref: NodeRef) {
    this.ref = ref;
  }

  /** @internal */
  [encodeIn](trace: Trace): Encoded {
    return encodeRef(this.ref, trace);
  }

  /** @internal */
  [inspect.custom](): string {
    const { trace, id } = this.ref;
    const { op, args } = trace.nodes[id] ?? {};
    const [spec, site] = [isGraphTensor(this) && findSpec(this.ref), trace.siteOf(id)];
    const origin = `from ${args?.label ?? op}${site ? ` at ${site}` : ''}`;
    return `${this.constructor.name}<${spec ? `${formatSpec(spec)} ` : ''}${origin}>`;
  }

  /** @internal Without it, `x * 2` would quietly be NaN. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this[inspect.custom]();
    throw new ModelError(
      'INVALID_ARGUMENT',
      `JavaScript's operators don't work on a graph value. Use x.add(y), x.mul(y), tf.less(x, y) and the like.${at(userSite())}`,
    );
  }
}

/** Something that is run for its effect, such as a train op. */
export class Operation extends GraphValue {
  declare readonly [kindOf]: 'operation';
}

/** A streaming metric from `tf.metrics`. `V` is what evaluation reports for it. */
export class Metric<V = number> extends GraphValue {
  declare readonly [kindOf]: 'metric';
  declare readonly [dtypeOf]: V;
}

/** A size: a whole number, or one that is known only when the graph is built. */
export type Size = number | Dim;

/** A place on an axis. A negative one counts from the end. */
export type Position = Size | GraphTensor<IntDType>;

/** A position, a range such as `'1:-1'` or `{ start, end, step }`, `'...'` for all other axes, or `'newaxis'`. */
export type Index =
  | Position
  | `${string}:${string}`
  | {
      /** The first position of a range. */
      readonly start?: Position | undefined;
      /** The position that a range stops before. */
      readonly end?: Position | undefined;
      /** The distance between a range's positions. */
      readonly step?: Position | undefined;
    }
  | '...'
  | 'newaxis';

/** The length of one axis of a tensor. */
export class Dim extends GraphValue {
  declare readonly [kindOf]: 'dim';

  /** This size plus another. */
  add(other: Size): Dim {
    return this.#combine('add', other);
  }

  /** This size minus another. */
  sub(other: Size): Dim {
    return this.#combine('sub', other);
  }

  /** This size times another. */
  mul(other: Size): Dim {
    return this.#combine('mul', other);
  }

  /** This size divided by another, rounded down. */
  floorDiv(other: Size): Dim {
    return this.#combine('floorDiv', other);
  }

  #combine(operation: string, right: Size): Dim {
    if (!(right instanceof Dim)) is.integer(right, `The argument of a size's ${operation}`);
    return new Dim(emit('dimArithmetic', { operation, left: this, right }, operation));
  }
}

function dimOf(tensor: GraphValue, axis: number): Dim {
  is.integer(axis, 'The axis of dim');
  return new Dim(emit('dim', { tensor, axis }));
}

/** A tensor whose dtype the compiler doesn't know. Only the build can tell whether it fits. */
export interface UntypedTensor {
  readonly [kindOf]: 'tensor';
  // Compared strictly, unlike the method of GraphTensor, so a tensor of a known dtype is not one of these.
  readonly [mayBe]: (dtype: DType) => void;
}

/** What is accepted where a tensor is. A JavaScript number takes the dtype of the other operand. */
export type Operand<D extends DType = DType> = GraphTensor<D> | UntypedTensor | Tensor<D> | Dim | Scalar | TensorValues;

/** A tensor in a graph, as a traced function gets and makes them. It has no value until the sidecar runs it. */
export class GraphTensor<D extends DType = DType> extends GraphValue {
  declare readonly [kindOf]: 'tensor';
  declare readonly [dtypeOf]: D;
  declare readonly [mayBe]: { method(dtype: D): void }['method'];

  /** The length of an axis. A negative one counts from the end. */
  dim(axis: number): Dim {
    return dimOf(this, axis);
  }

  /** Python's subscript: `x.at(':', -1)` is `x[:, -1]`, and `x.at('...', 'newaxis')` adds a last axis. */
  at(...indexes: readonly Index[]): GraphTensor<D> {
    const read = located(() => indexes.map((index, axis) => readIndex(index, `index ${axis} of at`)));
    return new GraphTensor(emit('at', { tensor: this, indexes: read }));
  }

  /** The rows from `start` up to `end`, as on a `Tensor`. */
  slice(start?: Position, end?: Position): GraphTensor<D> {
    return this.at({ start, end });
  }

  /** Adds `other`, element by element and with broadcasting. */
  add(other: Operand<D>): GraphTensor<D> {
    return this.#combine('tf.add', other);
  }

  /** Subtracts `other`, element by element and with broadcasting. */
  sub(other: Operand<D>): GraphTensor<D> {
    return this.#combine('tf.subtract', other);
  }

  /** Multiplies by `other`, element by element and with broadcasting. */
  mul(other: Operand<D>): GraphTensor<D> {
    return this.#combine('tf.multiply', other);
  }

  /** Divides by `other`, element by element and with broadcasting. Integers give floats. */
  div(other: Operand<D>): GraphTensor<Quotient<D>> {
    return this.#combine('tf.divide', other);
  }

  #combine<R extends DType>(op: string, y: Operand<D>): GraphTensor<R> {
    // Encoded first, so that a missing operand is an error and not an absent argument.
    const operand = encoded(encode(currentTrace(op), y, `The operand of ${op}`));
    return new GraphTensor(emit(op, { x: this, y: operand }));
  }
}

/** Dividing integers gives floats, as in Python. */
export type Quotient<D extends DType> = D extends 'int32' | 'int64' | 'uint32' | 'uint64'
  ? 'float64'
  : D extends 'int8' | 'int16' | 'uint8' | 'uint16'
    ? 'float32'
    : D;

/** A sparse tensor in a graph. */
export class GraphSparseTensor<D extends DType = DType> extends GraphValue {
  declare readonly [kindOf]: 'sparse';
  declare readonly [dtypeOf]: D;

  /** One row of coordinates for each value. */
  get indices(): GraphTensor<'int64'> {
    return new GraphTensor(memberOf(this.ref, 'indices'));
  }

  /** The values that are there, as a flat list. */
  get values(): GraphTensor<D> {
    return new GraphTensor(memberOf(this.ref, 'values'));
  }

  /** The shape that it would have if it were dense. */
  get denseShape(): GraphTensor<'int64'> {
    return new GraphTensor(memberOf(this.ref, 'dense_shape'));
  }

  /** The length of an axis. A negative one counts from the end. */
  dim(axis: number): Dim {
    return dimOf(this, axis);
  }
}

/** A dense or a sparse tensor in a graph. */
export type AnyGraphTensor = GraphTensor | GraphSparseTensor;

export function isGraphTensor(value: unknown): value is AnyGraphTensor {
  return value instanceof GraphTensor || value instanceof GraphSparseTensor;
}

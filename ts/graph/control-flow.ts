// Branches and loops that run in the graph. Each function that they take is traced once.
import { ModelError } from '../common/errors.js';
import { checkOptions, is, rule } from '../common/options.js';
import { show } from '../common/text.js';
import type { DTypeOf, TensorLike } from '../tensor/convert.js';
import type { IntDType } from '../tensor/dtypes.js';
import { flatten, formatStructure, isLeafValue, type Structure, unflatten } from '../tensor/structure.js';
import { traceBlock } from './functions.js';
import { identity } from './inputs.js';
import {
  Dim,
  emit,
  GraphSparseTensor,
  GraphTensor,
  memberOf,
  type NodeRef,
  type Operand,
  Operation,
  type Size,
} from './nodes.js';
import type { Encodable } from './tracing/encode.js';
import { at, located, userSite } from './tracing/site.js';
import { callTraced, currentTrace } from './tracing/trace.js';

type Bare = number | bigint | boolean | string | readonly Bare[];

/** The same arrangement, with a graph value for each leaf. */
export type Traced<V> =
  V extends GraphTensor<infer D>
    ? GraphTensor<D>
    : V extends GraphSparseTensor | Operation
      ? V
      : V extends Dim
        ? GraphTensor<'int32'>
        : V extends Bare | Exclude<TensorLike, readonly unknown[]>
          ? GraphTensor<DTypeOf<V>>
          : TracedMembers<V>;

type TracedMembers<V> = { -readonly [K in keyof V]: Traced<V[K]> };

/** What can stand for `V`: a number takes the dtype of the tensor in its place. */
type Like<V> =
  V extends GraphTensor<infer D>
    ? Operand<D>
    : V extends GraphSparseTensor | Operation
      ? V
      : { readonly [K in keyof V]: Like<V[K]> };

/** What two branches give together. Where one has a plain number, the other has the dtype. */
type Either<A, B> = [A] extends [Bare] ? Traced<B> : Traced<A>;

const wrappers = { tensor: GraphTensor, sparse: GraphSparseTensor, op: Operation };

interface Flat {
  readonly structure: Structure;
  readonly kinds: (keyof typeof wrappers)[];
  readonly leaves: unknown[];
}

/** With `isList`, the outermost array is a list of values even if it holds only numbers. */
function split(value: unknown, what: string, isList = false): Flat {
  const { structure, leaves } = flatten(
    value,
    (item, path) => !(isList && path.length === 0) && isLeafValue(item, path),
    (leaf) => {
      if (leaf !== undefined && leaf !== null) return leaf instanceof Dim ? identity(leaf) : leaf;
      throw new ModelError('INVALID_RESULT', `${what} must be tensors, but it has ${show(leaf)}.${at(userSite())}`);
    },
  );
  const kindOf = (leaf: unknown) =>
    leaf instanceof Operation ? 'op' : leaf instanceof GraphSparseTensor ? 'sparse' : 'tensor';
  return { structure, leaves, kinds: leaves.map(kindOf) };
}

function join({ structure, kinds }: Flat, refAt: (index: number) => NodeRef | undefined): never {
  return unflatten(structure, (index) => new wrappers[kinds[index] ?? 'tensor'](refAt(index) as NodeRef)) as never;
}

/** The leaves of `actual` in the order of `expected`'s. Records may list their keys in any order. */
function alignTo(expected: Flat, actual: Flat, rule: string): unknown[] {
  const leaves: unknown[] = [];
  const agree = (a: Structure, b: Structure | undefined): boolean => {
    if (typeof a === 'number' && typeof b === 'number') {
      leaves[a] = actual.leaves[b];
      return expected.kinds[a] === actual.kinds[b];
    }
    if (typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b)) return false;
    const others = new Map(Object.entries(b));
    return Object.keys(a).length === others.size && Object.entries(a).every(([key, x]) => agree(x, others.get(key)));
  };
  if (agree(expected.structure, actual.structure)) return leaves;
  const [first, second] = [expected, actual].map((flat) => `${formatStructure(flat.structure)} (${flat.kinds})`);
  throw new ModelError('INVALID_RESULT', `${rule}, but they are ${first} and ${second}.${at(userSite())}`);
}

function branch(call: string, selector: object, functions: readonly (() => unknown)[]): never {
  located(() => is.arrayOf(is.function)(functions, `the branches of ${call}`));
  let first: Flat | undefined;
  const branches = functions.map((body) =>
    traceBlock(currentTrace(call), `a branch of ${call}`, 0, () => {
      const flat = split(callTraced(`A branch of ${call}`, body), `The result of a branch of ${call}`);
      first ??= flat;
      return alignTo(first, flat, `The branches of ${call} must give results of one form`);
    }),
  );
  const flat = first as Flat;
  const ref = emit('branch', { label: call, ...selector, branches, kinds: flat.kinds }, call);
  return join(flat, (index) => memberOf(ref, index));
}

/** Runs one of two branches. Both must give the same arrangement of tensors or ops, with the same dtypes. */
export function cond<const A, const B>(predicate: Operand<'bool'>, ifTrue: () => A, ifFalse: () => B): Either<A, B> {
  return branch('tf.cond', { predicate: predicate ?? null }, [ifTrue, ifFalse]);
}

/** Runs the branch at `index`, or the last one if there is none there. */
export function switchCase<const T>(index: Operand<IntDType>, branches: readonly (() => T)[]): Traced<T> {
  const isFilled = rule('an array that is not empty', (value) => Array.isArray(value) && value.length > 0);
  located(() => isFilled(branches, 'The branches of tf.switchCase'));
  return branch('tf.switchCase', { index: index ?? null }, branches);
}

/** The options of `tf.whileLoop`. */
export interface WhileLoopOptions {
  /**
   * Ends the loop after this many rounds, even if the condition still holds.
   * @defaultValue no limit
   */
  maximumIterations?: Operand<IntDType> | undefined;
  /** For loop variables that change shape: one shape for each tensor, in order. `null` is a size that varies. */
  shapeInvariants?: readonly (readonly (Size | null)[])[] | undefined;
}

/** Runs `body` for as long as `condition` holds. Both get the loop variables, and `body` gives their next values. */
export function whileLoop<const V extends readonly unknown[]>(
  condition: NoInfer<(...variables: TracedMembers<V>) => Operand<'bool'>>,
  body: NoInfer<(...variables: TracedMembers<V>) => Like<TracedMembers<V>>>,
  loopVariables: V,
  options?: WhileLoopOptions,
): TracedMembers<V> {
  const call = 'tf.whileLoop';
  located(() => {
    is.function(condition, `The condition of ${call}`);
    is.function(body, `The body of ${call}`);
    is.arrayOf(is.anything)(loopVariables, `The loop variables of ${call}`);
    checkOptions(options, call, {
      maximumIterations: is.anything,
      shapeInvariants: is.arrayOf(is.arrayOf(is.anything)),
    });
  });
  const start = split(loopVariables, `The loop variables of ${call}`, true);
  const traced = (what: string, use: (variables: TracedMembers<V>) => unknown): Encodable =>
    traceBlock(currentTrace(call), what, start.leaves.length, (refs) => use(join(start, (index) => refs[index])));
  const args = {
    condition: traced(`the condition of ${call}`, (variables) => condition(...variables)),
    body: traced(`the body of ${call}`, (variables) => {
      const result = callTraced(`The body of ${call}`, () => body(...variables));
      const next = split(result, `The result of the body of ${call}`, Array.isArray(result));
      return alignTo(start, next, `The loop variables and the result of the body of ${call} must have one form`);
    }),
  };
  const ref = emit('whileLoop', { label: call, ...args, start: start.leaves, ...options }, call);
  return join(start, (index) => memberOf(ref, index));
}

/** Calls `fn` on each row of `elements`, and stacks the results. Several tensors are walked side by side. */
export function mapFn<const E, const R>(fn: (row: NoInfer<Traced<E>>) => R, elements: E): Traced<R> {
  const call = 'tf.mapFn';
  located(() => is.function(fn, `The first argument of ${call}`));
  const rows = split(elements, `The elements of ${call}`);
  let result = rows;
  const body = traceBlock(currentTrace(call), `the function of ${call}`, rows.leaves.length, (refs) => {
    const given = callTraced(`The function of ${call}`, () => fn(join(rows, (index) => refs[index])));
    result = split(given, `The result of the function of ${call}`);
    return result.leaves;
  });
  const ref = emit('mapFn', { label: call, body, elements: rows.leaves }, call);
  return join(result, (index) => memberOf(ref, index));
}

type Accumulate<A, E> = NoInfer<(accumulator: Traced<A>, row: Traced<E>) => Like<Traced<A>>>;

function accumulate<A, E>(
  call: string,
  fn: Accumulate<A, E>,
  elements: E,
  options: { initializer: A; reverse?: boolean },
): never {
  const keepsAll = call === 'tf.scan';
  located(() => {
    is.function(fn, `The first argument of ${call}`);
    checkOptions(options, call, { initializer: is.anything, ...(keepsAll && { reverse: is.boolean }) }, [
      'initializer',
    ]);
  });
  const rows = split(elements, `The elements of ${call}`);
  const start = split(options.initializer, `The initializer of ${call}`);
  const count = start.leaves.length;
  const body = traceBlock(currentTrace(call), `the function of ${call}`, count + rows.leaves.length, (refs) => {
    const accumulator = join(start, (index) => refs[index]);
    const row = join(rows, (index) => refs[count + index]);
    const given = callTraced(`The function of ${call}`, () => fn(accumulator, row));
    const next = split(given, `The result of the function of ${call}`);
    return alignTo(start, next, `The initializer and the result of the function of ${call} must have one form`);
  });
  const reverse = options.reverse ?? call === 'tf.foldr';
  const ref = emit('fold', { label: call, body, elements: rows.leaves, start: start.leaves, reverse, keepsAll }, call);
  return join(start, (index) => memberOf(ref, index));
}

/** The options of `tf.foldl` and `tf.foldr`. */
export interface FoldOptions<A> {
  /** The accumulator's value before the first row. */
  initializer: A;
}

/** The options of `tf.scan`. */
export interface ScanOptions<A> extends FoldOptions<A> {
  /**
   * Goes from the last row to the first.
   * @defaultValue `false`
   */
  reverse?: boolean | undefined;
}

/** Carries an accumulator over the rows of `elements`, and stacks its value after each. */
export function scan<const A, const E>(fn: Accumulate<A, E>, elements: E, options: ScanOptions<A>): Traced<A> {
  return accumulate('tf.scan', fn, elements, options);
}

/** Carries an accumulator from the first row of `elements` to the last, and gives its final value. */
export function foldl<const A, const E>(fn: Accumulate<A, E>, elements: E, options: FoldOptions<A>): Traced<A> {
  return accumulate('tf.foldl', fn, elements, options);
}

/** Carries an accumulator from the last row of `elements` to the first, and gives its final value. */
export function foldr<const A, const E>(fn: Accumulate<A, E>, elements: E, options: FoldOptions<A>): Traced<A> {
  return accumulate('tf.foldr', fn, elements, options);
}

// Two functions whose optional arguments everyone gives by position. Both ways work.
import { isPlainObject } from '../common/options.js';
import type { GraphTensor, Operand } from '../graph/nodes.js';
import { isTensorData } from '../tensor/convert.js';
import type { DType } from '../tensor/dtypes.js';
import * as generated from './generated/core.js';

type Untyped = (...given: unknown[]) => GraphTensor;

const isOptions = (value: unknown): boolean => value === undefined || (isPlainObject(value) && !isTensorData(value));

/**
 * The coordinates of the places where `condition` holds, with a row for each. Given `x` and `y`, it takes from `x`
 * at those places, and from `y` elsewhere.
 * @example
 * tf.where([true, false], [1, 2], 0); // [1, 0]
 * tf.where([false, true]); // [[1]]
 * @see https://www.tensorflow.org/api_docs/python/tf/where
 */
export function where(
  condition: Operand<'bool'>,
  options?: { x?: undefined; y?: undefined; name?: string | undefined },
): GraphTensor<'int64'>;
/**
 * Takes from `x` where `condition` holds, and from `y` elsewhere, with broadcasting.
 * @example
 * tf.where([true, false], [1, 2], 0); // [1, 0]
 * @see https://www.tensorflow.org/api_docs/python/tf/where
 */
export function where<D extends DType = 'float32'>(
  condition: Operand<'bool'>,
  x: Operand<D>,
  y: Operand<D>,
  options?: { name?: string | undefined },
): GraphTensor<NoInfer<D>>;
/**
 * Takes from `x` where `condition` holds, and from `y` elsewhere, both being given by name.
 * @see https://www.tensorflow.org/api_docs/python/tf/where
 */
export function where<D extends DType = 'float32'>(
  condition: Operand<'bool'>,
  options: { x: Operand<D>; y: Operand<D>; name?: string | undefined },
): GraphTensor<NoInfer<D>>;
export function where(condition: unknown, ...rest: unknown[]): GraphTensor {
  const [x, y, options] = rest;
  const named = rest.length < 2 && isOptions(x) ? x : { x: x ?? null, y: y ?? null, ...(options as object) };
  return (generated.where as Untyped)(condition, named);
}

/** The options of `tf.range`. */
export interface RangeOptions<D> {
  /**
   * The distance from each number to the next.
   * @defaultValue `1`
   */
  delta?: Operand | undefined;
  /**
   * The dtype of the numbers.
   * @defaultValue `'int32'`
   */
  dtype?: D | undefined;
  /** Lets `run` fetch the result by this name. */
  name?: string | undefined;
}

/**
 * The numbers from `start` up to `limit`, or from 0 up to a single argument.
 * @example
 * tf.range(3); // [0, 1, 2]
 * @see https://www.tensorflow.org/api_docs/python/tf/range
 */
export function range<D extends DType = 'int32'>(
  start: Operand,
  options?: RangeOptions<D> & { limit?: Operand | undefined },
): GraphTensor<NoInfer<D>>;
/**
 * The numbers from `start` up to but not including `limit`.
 * @example
 * tf.range(1, 8, { delta: 3 }); // [1, 4, 7]
 * @see https://www.tensorflow.org/api_docs/python/tf/range
 */
export function range<D extends DType = 'int32'>(
  start: Operand,
  limit: Operand,
  options?: RangeOptions<D>,
): GraphTensor<NoInfer<D>>;
export function range(start: unknown, ...rest: unknown[]): GraphTensor {
  const [limit, options] = rest;
  if (isOptions(limit) || !isOptions(options)) return (generated.range as Untyped)(start, ...rest);
  return (generated.range as Untyped)(start, { limit, ...(options as object) });
}

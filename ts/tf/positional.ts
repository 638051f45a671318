// Two functions whose optional arguments everyone gives by position. Both ways work.
import { isPlainObject } from '../common/options.js';
import type { GraphTensor, Operand } from '../graph/nodes.js';
import { isTensorData } from '../tensor/convert.js';
import type { DType } from '../tensor/dtypes.js';
import * as generated from './generated/core.js';

type Untyped = (...given: unknown[]) => GraphTensor;

const isOptions = (value: unknown): boolean => value === undefined || (isPlainObject(value) && !isTensorData(value));

/** Takes from `x` where `condition` holds, and from `y` elsewhere. With neither, gives the places where it holds. */
export function where(
  condition: Operand<'bool'>,
  options?: { x?: undefined; y?: undefined; name?: string | undefined },
): GraphTensor<'int64'>;
export function where<D extends DType = 'float32'>(
  condition: Operand<'bool'>,
  x: Operand<D>,
  y: Operand<D>,
  options?: { name?: string | undefined },
): GraphTensor<NoInfer<D>>;
export function where<D extends DType = 'float32'>(
  condition: Operand<'bool'>,
  options: { x: Operand<D>; y: Operand<D>; name?: string | undefined },
): GraphTensor<NoInfer<D>>;
export function where(condition: unknown, ...rest: unknown[]): GraphTensor {
  const [x, y, options] = rest;
  const named = rest.length < 2 && isOptions(x) ? x : { x: x ?? null, y: y ?? null, ...(options as object) };
  return (generated.where as Untyped)(condition, named);
}

export interface RangeOptions<D> {
  delta?: Operand | undefined;
  /** `int32` by default. */
  dtype?: D | undefined;
  name?: string | undefined;
}

/** The numbers from `start` up to `limit`, or from 0 up to a single argument. */
export function range<D extends DType = 'int32'>(
  start: Operand,
  options?: RangeOptions<D> & { limit?: Operand | undefined },
): GraphTensor<NoInfer<D>>;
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

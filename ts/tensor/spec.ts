import { InputError } from '../common/errors.js';
import { toAnyTensor } from './convert.js';
import { type DType, formatShape } from './dtypes.js';
import { type AnyTensor, SparseTensor } from './tensor.js';

/** A dtype and a shape. `null` is a size that varies, or a shape of which not even the rank is known. */
export interface TensorSpec<D extends DType = DType> {
  /** The type of the values. */
  readonly dtype: D;
  /** The length of each axis, with `null` for one that varies. It is `null` itself if the rank is unknown. */
  readonly shape: readonly (number | null)[] | null;
  /**
   * Whether the tensor is sparse.
   * @defaultValue `false`
   */
  readonly sparse?: boolean | undefined;
}

export function specOf(value: AnyTensor): TensorSpec {
  return { dtype: value.dtype, shape: value.shape, sparse: value instanceof SparseTensor };
}

export function formatSpec({ dtype, shape, sparse }: TensorSpec): string {
  return `${sparse ? 'sparse ' : ''}${dtype} ${formatShape(shape)}`;
}

export function shapesAgree(a: TensorSpec['shape'], b: TensorSpec['shape']): boolean {
  if (a === null || b === null) return true;
  return a.length === b.length && a.every((size, axis) => size === null || b[axis] === null || size === b[axis]);
}

/** Throws unless a value that is described by `actual` can stand where `expected` is wanted. */
export function checkSpec(actual: TensorSpec, expected: TensorSpec, name: string, batchAdvice: string): void {
  if (actual.dtype !== expected.dtype || Boolean(actual.sparse) !== Boolean(expected.sparse)) {
    throw new InputError(
      'DTYPE_MISMATCH',
      `${name} is ${formatSpec(actual)}, but the model expects ${formatSpec(expected)}.`,
    );
  }
  if (shapesAgree(actual.shape, expected.shape)) return;
  const lacksBatch = expected.shape?.[0] === null && shapesAgree(actual.shape, expected.shape.slice(1));
  throw new InputError(
    'SHAPE_MISMATCH',
    `${name} has shape ${formatShape(actual.shape)}, but the model expects ${formatShape(expected.shape, 'batch')}.` +
      (lacksBatch ? `\n${batchAdvice}` : ''),
  );
}

/** Converts a caller's value for an input whose dtype and shape are known. */
export function conform(value: unknown, spec: TensorSpec, name: string, copy = true): AnyTensor {
  const converted = toAnyTensor(value, spec.dtype, name, copy);
  checkSpec(specOf(converted), spec, name, 'Pass a batch: [example], or rows.slice(0, 1), holds one example.');
  return converted;
}

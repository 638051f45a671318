// Makes a batch of what is nearly one.
import { InputError } from '../common/errors.js';
import { arrayClasses, type DType, type PackedDType, type TypedArray } from './dtypes.js';
import { formatSpec, specOf, type TensorSpec } from './spec.js';
import { Tensor } from './tensor.js';

/** An array of tensors as one tensor with a new first axis. Any other value stays as it is. */
export function stack(value: unknown, name: string): unknown {
  if (!Array.isArray(value) || !(value[0] instanceof Tensor)) return value;
  const rows = value as Tensor[];
  const [{ dtype, shape, data }, form] = [value[0] as Tensor, formatSpec(specOf(value[0]))];
  const other = rows.findIndex((row) => !(row instanceof Tensor) || formatSpec(specOf(row)) !== form);
  if (other >= 0) {
    throw new InputError('RAGGED_ARRAY', `${name} is ragged: item 0 is a tensor of ${form}, but item ${other} is not.`);
  }
  const stacked = [rows.length, ...shape];
  if (dtype === 'string')
    return new Tensor(
      dtype,
      stacked,
      rows.flatMap((row) => row.data as Uint8Array[]),
    );
  const joined: TypedArray = new arrayClasses[dtype as PackedDType](data.length * rows.length);
  for (const [index, row] of rows.entries()) joined.set(row.data as never, index * data.length);
  return new Tensor<DType>(dtype, stacked, joined);
}

/** One value for each example may come as `[n]` or as `[n, 1]`. Gives the form that is wanted. */
export function fitRank(tensor: Tensor, wanted: TensorSpec['shape'] | undefined): Tensor {
  const isColumn = (shape: typeof wanted): boolean => shape?.length === 1 || (shape?.length === 2 && shape[1] === 1);
  if (!isColumn(tensor.shape) || !isColumn(wanted)) return tensor;
  return new Tensor(tensor.dtype, [tensor.shape[0] as number, 1].slice(0, wanted?.length), tensor.data);
}

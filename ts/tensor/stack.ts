// Makes a batch of what is nearly one.
import { InputError } from '../common/errors.js';
import { arrayClasses } from './dtypes.js';
import { formatSpec, specOf, type TensorSpec } from './spec.js';
import { Tensor } from './tensor.js';

/** The values of `parts`, which have one dtype, one after another in a tensor of `shape`. */
export function joinTensors(parts: readonly Tensor[], shape: readonly number[]): Tensor {
  const { dtype } = parts[0] as Tensor;
  if (dtype === 'string') {
    const strings = parts.flatMap((part) => part.data as Uint8Array[]);
    return new Tensor(dtype, shape, strings);
  }
  const data = new arrayClasses[dtype](parts.reduce((length, part) => length + part.data.length, 0));
  let offset = 0;
  for (const part of parts) {
    data.set(part.data as never, offset);
    offset += part.data.length;
  }
  return new Tensor(dtype, shape, data);
}

/** An array of tensors as one tensor with a new first axis. Any other value stays as it is. */
export function stack(value: unknown, name: string): unknown {
  if (!Array.isArray(value) || !(value[0] instanceof Tensor)) return value;
  const rows = value as Tensor[];
  const form = formatSpec(specOf(value[0]));
  const other = rows.findIndex((row) => !(row instanceof Tensor) || formatSpec(specOf(row)) !== form);
  if (other >= 0) {
    throw new InputError('RAGGED_ARRAY', `${name} is ragged: item 0 is a tensor of ${form}, but item ${other} is not.`);
  }
  return joinTensors(rows, [rows.length, ...value[0].shape]);
}

/** One value for each example may come as `[n]` or as `[n, 1]`. Gives the form that is wanted. */
export function fitRank(tensor: Tensor, wanted: TensorSpec['shape'] | undefined): Tensor {
  const isColumn = (shape: typeof wanted): boolean => shape?.length === 1 || (shape?.length === 2 && shape[1] === 1);
  if (!isColumn(tensor.shape) || !isColumn(wanted)) return tensor;
  return new Tensor(tensor.dtype, [tensor.shape[0] as number, 1].slice(0, wanted?.length), tensor.data);
}

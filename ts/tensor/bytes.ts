import { InputError } from '../common/errors.js';
import { arrayClasses, bytesOf, type DType, entriesPerValue, sizeOf, type TypedArray } from './dtypes.js';
import { Tensor } from './tensor.js';

/** A tensor's little-endian bytes. Strings are their 32-bit lengths followed by their contents. */
export function tensorToBytes({ dtype, data }: Tensor): Uint8Array {
  if (dtype !== 'string') return bytesOf(data as TypedArray);
  const strings = data as Uint8Array[];
  const lengths = Uint32Array.from(strings, (item) => item.length);
  const bytes = new Uint8Array(lengths.reduce((total, length) => total + length, lengths.byteLength));
  bytes.set(bytesOf(lengths));
  let offset = lengths.byteLength;
  for (const item of strings) {
    bytes.set(item, offset);
    offset += item.length;
  }
  return bytes;
}

function mismatch(dtype: DType, shape: readonly number[], bytes: Uint8Array): InputError {
  return new InputError('MALFORMED_MESSAGE', `${bytes.length} bytes can't be a ${dtype} tensor of shape [${shape}].`);
}

export function tensorFromBytes(dtype: DType, shape: readonly number[], bytes: Uint8Array): Tensor {
  // A received frame may be unaligned or part of a larger buffer, and users expect `data.buffer` to be theirs.
  const isWhole = bytes.byteOffset === 0 && bytes.byteLength === bytes.buffer.byteLength;
  const { buffer } = isWhole ? bytes : new Uint8Array(bytes);
  const count = sizeOf(shape);
  if (dtype !== 'string') {
    const entries = count * entriesPerValue(dtype);
    if (entries * arrayClasses[dtype].BYTES_PER_ELEMENT !== bytes.length) throw mismatch(dtype, shape, bytes);
    return new Tensor(dtype, shape, new arrayClasses[dtype](buffer, 0, entries));
  }
  let offset = 4 * count;
  if (offset > bytes.length) throw mismatch(dtype, shape, bytes);
  const whole = new Uint8Array(buffer);
  const strings = Array.from(new Uint32Array(buffer, 0, count), (length) => {
    offset += length;
    return whole.subarray(offset - length, offset);
  });
  if (offset !== bytes.length) throw mismatch(dtype, shape, bytes);
  return new Tensor(dtype, shape, strings);
}

// The largest values along a tensor's last axis.
import { InputError } from '../common/errors.js';
import { type DType, formatShape, isComplex, type TypedArray } from './dtypes.js';
import { halfToNumber } from './half.js';

interface Ranked {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly data: unknown;
}

/** For each row, the places of its `count` largest values: the largest first, and of equal ones the earlier. */
export function placesOfLargest({ dtype, shape, data }: Ranked, count: number, call: string): Int32Array {
  const width = shape.at(-1) ?? 0;
  if (dtype === 'string' || isComplex(dtype)) {
    throw new InputError('DTYPE_MISMATCH', `${call} needs real numbers, but this tensor is ${dtype}.`);
  }
  if (count > width) {
    const message = `${call} needs a last axis of ${count} or more values, but the shape is ${formatShape(shape)}.`;
    throw new InputError('SHAPE_MISMATCH', message);
  }
  const isHalf = dtype === 'float16' || dtype === 'bfloat16';
  const values = isHalf
    ? Float32Array.from(data as Uint16Array, (bits) => halfToNumber(bits, dtype))
    : (data as TypedArray);
  const places = new Int32Array((values.length / width) * count);
  for (let start = 0; start < values.length; start += width) {
    const row = values.subarray(start, start + width);
    const isAbove = (a: number, b: number): boolean => (row[a] as number) > (row[b] as number);
    let best = 0;
    for (let place = 0; place < width; place++) {
      if (Number.isNaN(row[place])) {
        throw new InputError('INVALID_TENSOR', `${call} can't rank NaN, which row ${start / width} holds.`);
      }
      if (isAbove(place, best)) best = place;
    }
    const order = count === 1 ? [best] : [...row.keys()].sort((a, b) => Number(isAbove(b, a)) - Number(isAbove(a, b)));
    places.set(order.slice(0, count), (start / width) * count);
  }
  return places;
}

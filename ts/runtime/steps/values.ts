// What steps work on.
import { InputError } from '../../common/errors.js';
import { mapDistinct } from '../../common/groups.js';
import { arrayClasses, type DType, sizeOf } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import type { DecodeImage } from '../images/decoders.js';

/** A bool is 0 or 1, and any array may hold numbers. A string has one character for each of its bytes, since TensorFlow's strings are bytes. */
export type Item = number | bigint | string;

export interface Value<T extends Item = Item> {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly data: ArrayLike<T>;
}

/** A constant in a manifest. A number that JSON lacks is written as text. */
export interface StoredValue {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly values: readonly (number | boolean | string)[];
  /** Each character of the strings is one byte. */
  readonly isBytes?: boolean;
}

export type Run = (...inputs: never[]) => Value | Value[] | Promise<Value>;

/** What a step needs from the platform. */
export interface Host {
  readonly decodeImage: DecodeImage;
}

/** Takes the attributes of a TensorFlow op, under TensorFlow's names, and gives what runs it. */
export type Kernel = (attributes: never, host: Host) => Run;

export type Kernels = Readonly<Record<string, Kernel>>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

export function fromBytes(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(
      null,
      (bytes.length > 8192 ? bytes.subarray(start, start + 8192) : bytes) as never,
    );
  }
  return text;
}

export function toBytes(item: string): Uint8Array {
  const bytes = new Uint8Array(item.length);
  for (let index = 0; index < item.length; index++) bytes[index] = item.charCodeAt(index);
  return bytes;
}

export const encode = (text: string): string => (isAscii(text) ? text : fromBytes(encoder.encode(text)));

export function decode(item: string): string {
  try {
    return isAscii(item) ? item : decoder.decode(toBytes(item));
  } catch {
    throw new InputError('INVALID_INPUT', 'The model reads its input as text, but some bytes are not UTF-8.');
  }
}

export function fromTensor(tensor: Tensor): Value {
  const { dtype, shape, data } = tensor;
  return dtype === 'string' ? { dtype, shape, data: mapDistinct(data as Uint8Array[], fromBytes) } : (tensor as Value);
}

export function toTensorOf({ dtype, shape, data }: Value): Tensor {
  if (dtype === 'string') return new Tensor(dtype, shape, Array.from(data as ArrayLike<string>, toBytes));
  const Data = arrayClasses[dtype];
  return new Tensor(dtype, shape, data instanceof Data ? data : new Data(data as never));
}

export function fromStored({ dtype, shape, values, isBytes }: StoredValue): Value {
  const readText = (value: unknown): string => (isBytes ? String(value) : encode(String(value)));
  const read: (value: never) => Item = dtype === 'string' ? readText : dtype.endsWith('int64') ? BigInt : Number;
  return { dtype, shape, data: values.map((value) => read(value as never)) };
}

export function make<T extends Item>(dtype: DType, shape: readonly number[], itemAt: (index: number) => T): Value<T> {
  const data = new Array<T>(sizeOf(shape));
  for (let index = 0; index < data.length; index++) data[index] = itemAt(index);
  return { dtype, shape, data };
}

export const map = <T extends Item, R extends Item>(x: Value<T>, dtype: DType, change: (item: T) => R): Value<R> =>
  make(dtype, x.shape, (index) => change(x.data[index] as T));

/** As `map`, for a `change` that takes long. */
export const mapTexts = (x: Value<string>, change: (item: string) => string): Value<string> => ({
  ...x,
  data: mapDistinct(x.data, change),
});

export const hasNumbers = ({ dtype }: Value): boolean => dtype !== 'string' && !dtype.endsWith('int64');

/** The numbers of `x`. A loop that only ever meets this one kind of array is far quicker. */
export const doubles = ({ data }: Value): Float64Array =>
  data instanceof Float64Array ? data : new Float64Array(data as ArrayLike<number>);

/** Numbers that, repeated, are those of `x` as if it had `shape`. */
export function repeating(x: Value, shape: readonly number[]): Float64Array {
  const first = x.shape.findIndex((length) => length !== 1);
  const repeats =
    first < 0 || x.shape.every((length, axis) => axis < first || length === shape.at(axis - x.shape.length));
  return doubles(repeats ? x : make(x.dtype, shape, broadcast(x, shape)));
}

export const vector = <T extends Item>(dtype: DType, data: ArrayLike<T>): Value<T> => ({
  dtype,
  shape: [data.length],
  data,
});

export function numbersOf({ data }: Value): number[] {
  const numbers = new Array<number>(data.length);
  for (let index = 0; index < data.length; index++) numbers[index] = Number(data[index]);
  return numbers;
}

export const numberOf = ({ data }: Value): number => Number(data[0]);

/** A whole number in the form that `dtype` has. */
export const itemOf = (dtype: DType, number: number): Item => (dtype === 'int64' ? BigInt(number) : number);

export const indexes = (dtype: DType, shape: readonly number[], numbers: readonly number[]): Value => ({
  dtype,
  shape,
  data: dtype === 'int64' ? numbers.map(BigInt) : numbers,
});

export const axisOf = (axis: number, rank: number): number => (axis < 0 ? axis + rank : axis);

export const stridesOf = (shape: readonly number[]): number[] => shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));

/** The values of `x` that lie `strides` apart along each axis of `shape`. */
export function strided<T extends Item>(x: Value<T>, shape: readonly number[], strides: readonly number[], start = 0) {
  const data = new Array<T>(sizeOf(shape));
  let index = 0;
  const copy = (axis: number, offset: number): void => {
    const length = shape[axis] ?? 1;
    const stride = strides[axis] ?? 0;
    for (let at = 0; at < length; at++) {
      if (axis + 1 < shape.length) copy(axis + 1, offset + at * stride);
      else data[index++] = x.data[offset + at * stride] as T;
    }
  };
  copy(0, start);
  return { dtype: x.dtype, shape, data } as Value<T>;
}

export function broadcastShape(...values: readonly Value[]): readonly number[] {
  return values.reduce<readonly number[]>((shape, { shape: other }) => {
    if (other.length === 0 || other === shape) return shape;
    if (shape.length === 0) return other;
    const [long, short] = shape.length < other.length ? [other, shape] : [shape, other];
    return long.map((size, axis) => {
      const second = short[axis - long.length + short.length] ?? 1;
      if (size !== second && size !== 1 && second !== 1)
        throw new Error(`Incompatible shapes: [${shape}] vs. [${other}]`);
      return size === 1 ? second : size;
    });
  }, []);
}

/** Reads `x` as if it had `shape`. */
export function broadcast<T extends Item>(x: Value<T>, shape: readonly number[]): (index: number) => T {
  if (x.data.length === 1) return () => x.data[0] as T;
  if (x.data.length === sizeOf(shape)) return (index) => x.data[index] as T;
  const own = stridesOf(x.shape).map((stride, axis) => (x.shape[axis] === 1 ? 0 : stride));
  const { data } = strided(x, shape, [...Array<number>(shape.length - own.length).fill(0), ...own]);
  return (index) => data[index] as T;
}

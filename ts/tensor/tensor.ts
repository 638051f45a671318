import { InputError } from '../common/errors.js';
import { inspect } from '../common/inspect.js';
import { checkOptions, is } from '../common/options.js';
import { addTfjsMethods, noDisposal } from '../common/tfjs-habits.js';
import {
  type ComplexDType,
  type DataOf,
  type DType,
  entriesPerValue,
  formatShape,
  isComplex,
  sizeOf,
  type TypedArray,
} from './dtypes.js';
import { halfToNumber } from './half.js';
import { placesOfLargest } from './ranking.js';

/** What one value of a dtype is in JavaScript. A complex number is `[real, imaginary]`. */
export type ValueOf<D extends DType> = D extends 'string'
  ? string
  : D extends 'bool'
    ? boolean
    : D extends ComplexDType
      ? [real: number, imaginary: number]
      : number;
/** Like `ValueOf`, with a `bigint` for a 64-bit integer. */
export type BigValueOf<D extends DType> = D extends 'int64' | 'uint64' ? bigint : ValueOf<D>;
/** A value, or arrays of it that are nested to any depth. */
export type Nested<T> = T | Nested<T>[];

/** Arrays that are nested `Rank` deep, or to any depth if that is just `number`. */
export type Ranked<T, Rank extends number, Depth extends unknown[] = []> = number extends Rank
  ? Nested<T>
  : Depth['length'] extends Rank
    ? T
    : Ranked<T[], Rank, [...Depth, 0]>;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A value in Node: a dtype, a shape and flat, row-major data. Make one with `tensor()`. */
export class Tensor<D extends DType = DType> {
  /** The type of its values. */
  readonly dtype: D;
  /** The length of each axis. A scalar has `[]`. */
  readonly shape: readonly number[];
  /**
   * Its values, flat and in row-major order. Strings are bytes, 16-bit floats are bits, and complex numbers are pairs.
   */
  readonly data: DataOf[D];

  /** @internal */
  constructor(dtype: D, shape: readonly number[], data: DataOf[D]) {
    this.dtype = dtype;
    this.shape = shape;
    this.data = data;
  }

  /** The values as nested arrays, or the bare value of a scalar. `toArray<2>()` tells the compiler the rank. */
  toArray<Rank extends number = number>(options?: { bigint?: false | undefined }): Ranked<ValueOf<D>, NoInfer<Rank>>;
  /** The values as nested arrays, with a `bigint` for each 64-bit integer. */
  toArray<Rank extends number = number>(options: { bigint: true }): Ranked<BigValueOf<D>, NoInfer<Rank>>;
  toArray(options?: { bigint?: boolean | undefined }): unknown {
    const read = reader(this, options, 'toArray');
    let next = 0;
    const nest = (axis: number): unknown => {
      const length = this.shape[axis];
      if (length === undefined) return read(next++);
      const items: unknown[] = [];
      while (items.length < length) items.push(nest(axis + 1));
      return items;
    };
    return nest(0);
  }

  /** The value of a tensor that holds exactly one. */
  item(options?: { bigint?: false | undefined }): ValueOf<D>;
  /** The value of a tensor that holds exactly one, as a `bigint` if it is a 64-bit integer. */
  item(options: { bigint: true }): BigValueOf<D>;
  item(options?: { bigint?: boolean | undefined }): unknown {
    if (sizeOf(this.shape) !== 1) {
      throw new InputError(
        'SHAPE_MISMATCH',
        `item() needs a tensor with one value, but this one has shape ${formatShape(this.shape)}. Use toArray().`,
      );
    }
    return reader(this, options, 'item')(0);
  }

  /** What `toArray()` gives, so that `JSON.stringify` writes the values. */
  toJSON(): Nested<ValueOf<D>> {
    return this.toArray();
  }

  /** The place of the largest value along the last axis, which the result lacks. */
  argmax(): Tensor<'int32'>;
  argmax(axis: unknown = -1): Tensor<'int32'> {
    is.oneOf(-1, this.shape.length - 1)(axis, 'The axis of argmax, which is always the last,');
    return new Tensor('int32', this.shape.slice(0, -1), placesOfLargest(this, 1, 'argmax'));
  }

  /** The `k` largest values along the last axis, the largest first, and their places. */
  topK(k: number): { values: Tensor<D>; indices: Tensor<'int32'> } {
    is.positiveInteger(k, 'The argument of topK');
    const [places, shape] = [placesOfLargest(this, k, 'topK'), [...this.shape.slice(0, -1), k]];
    const [data, width] = [this.data as Float64Array, this.shape.at(-1) as number];
    const values = data.subarray(0, places.length).map((_, at) => {
      return data[Math.floor(at / k) * width + (places[at] as number)] as number;
    });
    return { values: new Tensor(this.dtype, shape, values as DataOf[D]), indices: new Tensor('int32', shape, places) };
  }

  /** A copy of the rows from `start` up to `end`, counted as `Array.prototype.slice` does. */
  slice(start = 0, end?: number): Tensor<D> {
    const [rows, ...rest] = this.shape;
    if (rows === undefined) throw new InputError('SHAPE_MISMATCH', 'A scalar has no rows to slice. Use item().');
    const place = (index: number, name: string): number => {
      is.integer(index, `"${name}" of slice`);
      return index < 0 ? Math.max(rows + index, 0) : Math.min(index, rows);
    };
    const from = place(start, 'start');
    const to = Math.max(place(end ?? rows, 'end'), from);
    const stride = sizeOf(rest) * entriesPerValue(this.dtype);
    return new Tensor(this.dtype, [to - from, ...rest], this.data.slice(from * stride, to * stride) as DataOf[D]);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const small = sizeOf(this.shape) <= 100 && this.shape.every((size) => size <= 100);
    const values = small ? ` ${inspect(this.toArray({ bigint: true }), { depth: null })}` : '';
    return `Tensor<${this.dtype}> ${formatShape(this.shape)}${values}`;
  }
}

addTfjsMethods(Tensor.prototype, 'tensor', {
  dataSync: 'Read tensor.data, which is the typed array.',
  'array arraySync': 'Write tensor.toArray().',
  dispose: noDisposal,
  print: 'Write console.log(tensor).',
  argMax: 'Write tensor.argmax().',
  topk: 'Write tensor.topK(k).',
  'reshape expandDims squeeze flatten': 'Write tensor(old.data, shape), which copies nothing.',
  'add sub mul div mean sum max min square softmax matMul toFloat': 'Write await compute((x) => x.mul(2), tensor).',
});

function reader(source: Tensor, options: { bigint?: boolean } | undefined, call: string): (index: number) => unknown {
  checkOptions(options, call, { bigint: is.boolean });
  const { dtype } = source;
  if (dtype === 'string') return (index) => utf8.decode((source.data as Uint8Array[])[index]);
  const data = source.data as TypedArray;
  if (dtype === 'bool') return (index) => data[index] !== 0;
  if (dtype === 'float16' || dtype === 'bfloat16') return (index) => halfToNumber(data[index] as number, dtype);
  if (isComplex(dtype)) return (index) => [data[2 * index], data[2 * index + 1]];
  if ((dtype !== 'int64' && dtype !== 'uint64') || options?.bigint) return (index) => data[index];
  return (index) => {
    const value = Number(data[index]);
    if (Number.isSafeInteger(value)) return value;
    throw new InputError(
      'UNSAFE_INTEGER',
      `The ${dtype} value ${data[index]} does not fit a JavaScript number. Use ${call}({ bigint: true }).`,
    );
  };
}

/** A sparse value in Node, in TensorFlow's coordinate form. */
export class SparseTensor<D extends DType = DType> {
  /** One row of coordinates for each value. */
  readonly indices: Tensor<'int64'>;
  /** The values that are there, as a flat list. */
  readonly values: Tensor<D>;
  /** The shape that it would have if it were dense. */
  readonly denseShape: readonly number[];

  /** @internal */
  constructor(indices: Tensor<'int64'>, values: Tensor<D>, denseShape: readonly number[]) {
    this.indices = indices;
    this.values = values;
    this.denseShape = denseShape;
  }

  /** The type of its values. */
  get dtype(): D {
    return this.values.dtype;
  }

  /** The same as `denseShape`. */
  get shape(): readonly number[] {
    return this.denseShape;
  }
}

export type AnyTensor = Tensor | SparseTensor;

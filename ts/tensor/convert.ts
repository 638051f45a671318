import { InputError } from '../common/errors.js';
import { invalid, is, isPlainObject } from '../common/options.js';
import { quoteAll, show } from '../common/text.js';
import {
  arrayClasses,
  type ComplexDType,
  type DataOf,
  type DType,
  dtypeOfArray,
  dtypes,
  entriesPerValue,
  formatShape,
  isComplex,
  isDType,
  type PackedDType,
  sizeOf,
  type TypedArray,
} from './dtypes.js';
import { halfToNumber } from './half.js';
import { packValues } from './scalars.js';
import { type AnyTensor, SparseTensor, Tensor } from './tensor.js';

/** One value of a tensor, as JavaScript writes it. */
export type Scalar = number | bigint | boolean | string;
type NestedOf<T> = T | readonly NestedOf<T>[];
/** The values of a tensor: a scalar, a typed array, or nested arrays of those. */
export type TensorValues = NestedOf<Scalar | TypedArray | Uint8ClampedArray>;

/** A tensor as a plain object, such as one that was cloned or came from another library. */
export interface TensorData {
  /** The type of its values, such as `'float32'`. */
  readonly dtype: string;
  /** The length of each axis. */
  readonly shape: readonly number[];
  /** Its values, flat and in row-major order. */
  readonly data: ArrayLike<Scalar | Uint8Array>;
}

/** What is accepted where the expected dtype is known. */
export type TensorLike<D extends DType = DType> = Tensor<D> | TensorData | TensorValues;

/** The JavaScript types that give each dtype when none is named. */
interface SourceOf
  extends Omit<DataOf, 'float16' | 'bfloat16' | ComplexDType | 'float32' | 'int64' | 'uint8' | 'bool' | 'string'> {
  float32: Float32Array | number;
  int64: BigInt64Array | bigint;
  uint8: Uint8Array | Uint8ClampedArray;
  bool: boolean;
  string: string;
}

/** The dtype that `tensor(values)` gives. */
export type DTypeOf<V, Depth extends unknown[] = []> = V extends { readonly dtype: infer D }
  ? D extends DType
    ? D
    : DType
  : V extends readonly (infer Item)[]
    ? Depth['length'] extends 6
      ? DType
      : [Item] extends [never]
        ? 'float32'
        : DTypeOf<Item, [...Depth, 0]>
    : { [D in keyof SourceOf]: V extends SourceOf[D] ? D : never }[keyof SourceOf];

const maxRank = 64;
const scalarDTypes: Readonly<Record<string, DType>> = {
  number: 'float32',
  bigint: 'int64',
  boolean: 'bool',
  string: 'string',
};

export function isTensorData(value: unknown): value is TensorData {
  if (typeof value !== 'object' || value === null) return false;
  const { dtype, shape, data } = value as Partial<TensorData>;
  return typeof dtype === 'string' && Array.isArray(shape) && (Array.isArray(data) || ArrayBuffer.isView(data));
}

function checkDType(dtype: unknown, name: string): asserts dtype is DType {
  if (!isDType(dtype)) throw invalid(`The dtype of ${name}`, `one of ${quoteAll(dtypes)}`, dtype);
}

const checkSizes = is.arrayOf(is.nonNegativeInteger);

function checkShape(shape: readonly number[], count: number, name: string): readonly number[] {
  checkSizes(shape, `the shape of ${name}`);
  if (sizeOf(shape) === count) return [...shape];
  throw new InputError(
    'SHAPE_MISMATCH',
    `${name} has ${count} values, but the shape ${formatShape(shape)} needs ${sizeOf(shape)}.`,
  );
}

function copyArray<D extends PackedDType>(array: TypedArray, dtype: D): DataOf[D] {
  // Not array.slice(): on a Buffer that is a view.
  return new arrayClasses[dtype](array as never) as DataOf[D];
}

const storages = Object.fromEntries(
  Object.entries(arrayClasses).map(([dtype, Data]) => [dtype, dtypeOfArray(new Data(0))]),
);

/** Whether `array` is the form in which `dtype` is stored: bits for 16-bit floats, pairs for complex numbers. */
function isStorageOf(array: unknown, dtype: DType): dtype is PackedDType {
  return dtype !== 'string' && dtypeOfArray(array) === storages[dtype];
}

function flattenNested(values: unknown, dtype: DType | undefined, name: string) {
  const isList = (value: unknown): value is ArrayLike<unknown> =>
    Array.isArray(value) || (dtypeOfArray(value) !== undefined && dtype !== 'string');
  const shape: number[] = [];
  let inferred: DType | undefined;
  let first = values;
  for (; isList(first); first = first[0]) {
    if (shape.push(first.length) > maxRank) {
      throw new InputError('LIMIT_EXCEEDED', `${name} is nested more than ${maxRank} levels deep.`);
    }
    inferred = dtypeOfArray(first);
  }
  const isScalar = (value: unknown): boolean => typeof value !== 'object';
  const isFlat = shape.length === 1 && Array.isArray(values) && values.every(isScalar);
  const flat: unknown[] = isFlat ? values : [];
  const path: number[] = [];
  const visit = (value: unknown): void => {
    const length = shape[path.length];
    if (length === undefined ? isList(value) : !isList(value) || value.length !== length) {
      const expected = length === undefined ? 'a single value' : `${length} values`;
      const found = isList(value) ? `${value.length} values` : show(value);
      throw new InputError(
        'RAGGED_ARRAY',
        `${name} is ragged: at [${path.join('][')}] it has ${found}, where earlier rows have ${expected}. ` +
          'Pad the rows to one length.',
      );
    }
    if (length === undefined) return void flat.push(value);
    const axis = path.push(0) - 1;
    for (let index = 0; index < length; index++) {
      path[axis] = index;
      visit((value as ArrayLike<unknown>)[index]);
    }
    path.pop();
  };
  if (!isFlat) visit(values);
  return { flat, shape, inferred: inferred ?? scalarDTypes[typeof first] ?? 'float32' };
}

function fromData({ dtype, shape, data }: TensorData, name: string, copy: boolean): Tensor {
  checkDType(dtype, name);
  if (!isStorageOf(data, dtype)) {
    return new Tensor(dtype, checkShape(shape, data.length, name), packValues(data, dtype, name));
  }
  const checked = checkShape(shape, data.length / entriesPerValue(dtype), name);
  // Any byte other than 0 and 1 in a bool tensor is undefined behaviour in TensorFlow.
  if (dtype === 'bool') return new Tensor(dtype, checked, packValues(data, dtype, name));
  return new Tensor(dtype, checked, copy ? copyArray(data as TypedArray, dtype) : (data as TypedArray));
}

function cast(source: Tensor, dtype: DType, name: string): Tensor {
  const from = source.dtype;
  if (from === 'string' || dtype === 'string' || (isComplex(from) && !isComplex(dtype))) {
    throw new InputError('DTYPE_MISMATCH', `${name} has dtype ${from}, but ${dtype} is expected.`);
  }
  let values: ArrayLike<unknown> = source.data;
  if (from === 'float16' || from === 'bfloat16') {
    values = Float32Array.from(source.data as Uint16Array, (bits) => halfToNumber(bits, from));
  }
  const packAs = isComplex(from) ? (dtype === 'complex64' ? 'float32' : 'float64') : dtype;
  return new Tensor(dtype, source.shape, packValues(values, packAs, name));
}

/**
 * Converts any accepted form to a tensor, refusing values that `dtype` can't hold.
 * The result shares no memory with `value` unless `copy` is false.
 */
export function toTensor(value: unknown, dtype: DType | undefined, name: string, copy = true): Tensor {
  const own = dtype === 'string' ? undefined : dtypeOfArray(value);
  const described = own ? { dtype: own, shape: [(value as TypedArray).length], data: value } : value;
  if (isTensorData(described)) {
    const target = dtype ?? described.dtype;
    const source = fromData(described, name, copy && target === described.dtype);
    return target === source.dtype ? source : cast(source, target as DType, name);
  }
  if (!Array.isArray(value) && !((typeof value) in scalarDTypes) && dtypeOfArray(value) === undefined) {
    const advice = value instanceof SparseTensor ? ' A dense tensor is expected.' : '';
    throw new InputError(
      'INVALID_TENSOR',
      `${name} must be a tensor, a typed array, nested arrays or a scalar, but it is ${show(value)}.${advice}`,
    );
  }
  const { flat, shape, inferred } = flattenNested(value, dtype, name);
  return new Tensor(dtype ?? inferred, shape, packValues(flat, dtype ?? inferred, name));
}

/**
 * Makes a tensor from a typed array, nested arrays or a scalar. A typed array keeps its type and is not copied;
 * plain numbers give `float32`. The array in which a dtype is stored is taken as it is: bits for `float16` and
 * `bfloat16`, interleaved parts for the complex dtypes.
 * @example
 * const matrix = tensor([[1, 2], [3, 4]]);
 * const image = tensor(new Float32Array(784), [28, 28]);
 */
export function tensor<const V extends TensorValues>(values: V, shape?: readonly number[]): Tensor<DTypeOf<V>>;
/**
 * Makes a tensor of the given dtype. Without a `shape`, it has that of the values. The array in which the dtype is
 * stored is taken as it is, and is not copied.
 * @example
 * const labels = tensor([0, 2, 1], undefined, 'int32');
 */
export function tensor<D extends DType>(
  values: TensorValues,
  shape: readonly number[] | undefined,
  dtype: D,
): Tensor<D>;
export function tensor(values: TensorValues, shape?: readonly number[], dtype?: DType): Tensor {
  const name = 'The tensor';
  if (dtype !== undefined) checkDType(dtype, 'a tensor');
  if (dtype !== undefined && isStorageOf(values, dtype)) {
    const data = values as TypedArray;
    return fromData({ dtype, shape: shape ?? [Math.ceil(data.length / entriesPerValue(dtype))], data }, name, false);
  }
  const flat = toTensor(values, dtype, name, false);
  return shape === undefined ? flat : new Tensor(flat.dtype, checkShape(shape, sizeOf(flat.shape), name), flat.data);
}

/** The parts of a sparse tensor, as a plain object. */
export interface SparseData<V = TensorLike> {
  /** One row of coordinates for each value. */
  readonly indices: TensorLike;
  /** The values that are there, as a flat list. */
  readonly values: V;
  /** The shape that it would have if it were dense. */
  readonly denseShape: readonly number[];
}

export function isSparseData(value: unknown): value is SparseData {
  if (value instanceof SparseTensor) return true;
  if (!isPlainObject(value) || !('denseShape' in value)) return false;
  return Object.keys(value).sort().join() === 'denseShape,indices,values';
}

export function toSparseTensor(value: SparseData, dtype: DType | undefined, name: string): SparseTensor {
  const { denseShape } = value;
  is.arrayOf(is.nonNegativeInteger)(denseShape, `the denseShape of ${name}`);
  const values = toTensor(value.values, dtype, `The values of ${name}`);
  const { data } = toTensor(value.indices, 'int64', `The indices of ${name}`) as Tensor<'int64'>;
  const count = sizeOf(values.shape);
  const outside = data.some((index, at) => index < 0 || index >= (denseShape[at % denseShape.length] as number));
  if (values.shape.length !== 1 || data.length !== count * denseShape.length || outside) {
    throw new InputError(
      'SHAPE_MISMATCH',
      `${name} needs a flat list of values, and for each one a row of indices inside ${formatShape(denseShape)}.`,
    );
  }
  return new SparseTensor(new Tensor('int64', [count, denseShape.length], data), values, [...denseShape]);
}

/**
 * Makes a sparse tensor from coordinates, values and the shape that it would have if it were dense.
 * @example
 * const diagonal = sparseTensor({ indices: [[0, 0], [1, 1]], values: [5, 7], denseShape: [2, 2] });
 */
export function sparseTensor<const V extends TensorLike>(parts: SparseData<V>): SparseTensor<DTypeOf<V>> {
  if (!isSparseData(parts)) throw invalid('The argument of sparseTensor', '{ indices, values, denseShape }', parts);
  return toSparseTensor(parts, undefined, 'the sparse tensor') as SparseTensor<DTypeOf<V>>;
}

/** Like `toTensor`, for places that take sparse values too. */
export function toAnyTensor(value: unknown, dtype: DType | undefined, name: string, copy = true): AnyTensor {
  return isSparseData(value) ? toSparseTensor(value, dtype, name) : toTensor(value, dtype, name, copy);
}

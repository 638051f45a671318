/** The array that holds each dtype's values. */
export interface DataOf {
  float16: Uint16Array;
  bfloat16: Uint16Array;
  float32: Float32Array;
  float64: Float64Array;
  int8: Int8Array;
  int16: Int16Array;
  int32: Int32Array;
  int64: BigInt64Array;
  uint8: Uint8Array;
  uint16: Uint16Array;
  uint32: Uint32Array;
  uint64: BigUint64Array;
  complex64: Float32Array;
  complex128: Float64Array;
  bool: Uint8Array;
  string: Uint8Array[];
}

/** The type of a tensor's values. */
export type DType = keyof DataOf;
/** A dtype of real floating-point numbers. */
export type FloatDType = 'float16' | 'bfloat16' | 'float32' | 'float64';
/** A dtype of whole numbers, with or without a sign. */
export type IntDType = 'int8' | 'int16' | 'int32' | 'int64' | 'uint8' | 'uint16' | 'uint32' | 'uint64';
/** A dtype of complex numbers. */
export type ComplexDType = 'complex64' | 'complex128';
/** A dtype whose values lie in one typed array: any but `'string'`. */
export type PackedDType = Exclude<DType, 'string'>;
/** A typed array that can hold a tensor's data. */
export type TypedArray = DataOf[PackedDType];

interface TypedArrayClass {
  new (length: number): TypedArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

export const arrayClasses: Readonly<Record<PackedDType, TypedArrayClass>> = {
  float16: Uint16Array,
  bfloat16: Uint16Array,
  float32: Float32Array,
  float64: Float64Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  complex64: Float32Array,
  complex128: Float64Array,
  bool: Uint8Array,
};

export const dtypes: readonly DType[] = [...(Object.keys(arrayClasses) as PackedDType[]), 'string'];

const dtypesByArrayName: Readonly<Record<string, PackedDType>> = {
  Float32Array: 'float32',
  Float64Array: 'float64',
  Int8Array: 'int8',
  Int16Array: 'int16',
  Int32Array: 'int32',
  BigInt64Array: 'int64',
  Uint8Array: 'uint8',
  Uint8ClampedArray: 'uint8',
  Uint16Array: 'uint16',
  Uint32Array: 'uint32',
  BigUint64Array: 'uint64',
};

/** The dtype that a typed array has by itself. It goes by the tag, which also works across realms. */
export function dtypeOfArray(value: unknown): PackedDType | undefined {
  return ArrayBuffer.isView(value) ? dtypesByArrayName[(value as TypedArray)[Symbol.toStringTag]] : undefined;
}

export function isDType(value: unknown): value is DType {
  return dtypes.includes(value as DType);
}

export const isComplex = (dtype: DType): dtype is ComplexDType => dtype === 'complex64' || dtype === 'complex128';
export const isFloat = (dtype: DType): dtype is FloatDType => dtype.includes('float');
export const isInt = (dtype: DType): dtype is IntDType => dtype.includes('int');

/** How many entries of `data` one value takes. */
export const entriesPerValue = (dtype: DType): number => (isComplex(dtype) ? 2 : 1);

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** `null` stands for a size that varies. */
export function formatShape(shape: readonly (number | null)[] | null, leading = '?'): string {
  if (shape === null) return '[...]';
  return `[${shape.map((size, axis) => size ?? (axis === 0 ? leading : '?')).join(', ')}]`;
}

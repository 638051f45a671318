import { InputError } from '../common/errors.js';
import { show } from '../common/text.js';
import { arrayClasses, type DataOf, type DType, dtypeOfArray, type IntDType, isComplex, isInt } from './dtypes.js';
import { halfToNumber, numberToHalf } from './half.js';

const integerRanges: Readonly<Record<IntDType, readonly [number | bigint, number | bigint]>> = {
  int8: [-128, 127],
  int16: [-32_768, 32_767],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint8: [0, 255],
  uint16: [0, 65_535],
  uint32: [0, 2 ** 32 - 1],
  uint64: [0n, 2n ** 64n - 1n],
};

const utf8 = new TextEncoder();

/** Gives a value's stored form, or `undefined` when the dtype can't hold it. */
type Store = (value: unknown) => number | bigint | Uint8Array | undefined;

function integerStore(dtype: IntDType): Store {
  const [least, most] = integerRanges[dtype];
  const cast = typeof least === 'bigint' ? BigInt : Number;
  return (value) => {
    if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return undefined;
    const integer = value as number | bigint;
    return integer >= least && integer <= most ? cast(integer) : undefined;
  };
}

/** Floats may lose precision, but a finite value may not become infinite. Tables keep booleans as 1 and 0. */
function floatStore(store: (value: number) => number, load: (stored: number) => number): Store {
  return (value) => {
    if (typeof value !== 'number' && typeof value !== 'bigint' && typeof value !== 'boolean') return undefined;
    const number = Number(value);
    const stored = store(number);
    return Number.isFinite(number) && !Number.isFinite(load(stored)) ? undefined : stored;
  };
}

function storeFor(dtype: DType): Store {
  if (isInt(dtype)) return integerStore(dtype);
  switch (dtype) {
    case 'string':
      return (value) => {
        if (typeof value === 'string') return utf8.encode(value);
        return dtypeOfArray(value) === 'uint8' ? new Uint8Array(value as Uint8Array) : undefined;
      };
    case 'bool':
      return (value) => (value === true || value === 1 ? 1 : value === false || value === 0 ? 0 : undefined);
    case 'float16':
    case 'bfloat16':
      return floatStore(
        (value) => numberToHalf(value, dtype),
        (bits) => halfToNumber(bits, dtype),
      );
    case 'float32':
    case 'complex64':
      return floatStore(Math.fround, Number);
    default:
      return floatStore(Number, Number);
  }
}

function misfit(value: unknown, index: number, dtype: DType, name: string): InputError {
  const unsafe = dtype.endsWith('int64') && Number.isInteger(value) && !Number.isSafeInteger(value);
  const advice = unsafe ? ' Numbers that large have lost digits already: pass a bigint.' : '';
  return new InputError(
    'DTYPE_MISMATCH',
    `${name} holds ${show(value)} at flat index ${index}, which ${dtype} can't represent.${advice}`,
  );
}

/** Packs flat JavaScript values. For a complex dtype they are the real parts. */
export function packValues<D extends DType>(values: ArrayLike<unknown>, dtype: D, name: string): DataOf[D] {
  const store = storeFor(dtype);
  const stride = isComplex(dtype) ? 2 : 1;
  const data = (dtype === 'string' ? [] : new arrayClasses[dtype as 'bool'](values.length * stride)) as unknown[];
  for (let index = 0; index < values.length; index++) {
    const stored = store(values[index]);
    if (stored === undefined) throw misfit(values[index], index, dtype, name);
    data[index * stride] = stored;
  }
  return data as DataOf[D];
}

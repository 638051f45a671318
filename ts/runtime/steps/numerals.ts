// Steps between numbers and text.
import { type DType, isFloat } from '../../tensor/dtypes.js';
import { type Item, type Kernels, map, type Value } from './values.js';

interface Format {
  readonly precision: number;
  readonly scientific: boolean;
  readonly shortest: boolean;
  readonly width: number;
  readonly fill: string;
}

/** As C's `%f`, which rounds a tie to the even digit and never uses an exponent. */
function fixed(number: number, digits: number): string {
  if (Number.isNaN(number)) return 'nan';
  if (number < 0 || Object.is(number, -0)) return `-${fixed(-number, digits)}`;
  if (number === Number.POSITIVE_INFINITY) return 'inf';
  if (number >= 1e21) return BigInt(number) + (0).toFixed(digits).slice(1);
  const exact = number.toFixed(100);
  const cut = exact.length - 100 + digits;
  const kept = exact.slice(0, digits === 0 ? cut - 1 : cut);
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : number.toFixed(digits);
}

function format(item: Item, dtype: DType, { precision, width, fill }: Format): string {
  if (dtype === 'bool') return String(item === 1);
  const text = isFloat(dtype) ? fixed(item as number, precision < 0 ? 6 : precision) : String(item);
  const hasZeros = fill === '0' && dtype !== 'string' && /\d/.test(text);
  return hasZeros
    ? text.replace(/[\d.]+/, (digits) => digits.padStart(width - text.length + digits.length, '0'))
    : text.padStart(width);
}

function parse(item: string, dtype: DType): Item {
  const text = /^[\t-\r ]*([+-]?)([^\t-\r ]*)[\t-\r ]*$/.exec(item) ?? [];
  const [, sign = '', body = ''] = text;
  if (isFloat(dtype)) {
    const isNumber = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$|^nan$/i.test(body);
    const size = /^inf(inity)?$/i.test(body) ? Number.POSITIVE_INFINITY : isNumber ? Number(body) : undefined;
    if (size !== undefined) return (dtype === 'float32' ? Math.fround(size) : size) * (sign === '-' ? -1 : 1);
  } else if (/^\d+$/.test(body)) {
    const whole = BigInt(sign + body);
    if (whole === BigInt.asIntN(dtype === 'int64' ? 64 : 32, whole)) return dtype === 'int64' ? whole : Number(whole);
  }
  throw new Error(`${JSON.stringify(item.slice(0, 80))} is not a number that ${dtype} holds`);
}

export const numeralKernels: Kernels = {
  AsString: (options: Format) => {
    if (options.scientific || options.shortest || !['', '0'].includes(options.fill)) {
      throw new Error('Only fixed notation is supported, filled with spaces or zeros');
    }
    return (x: Value) => map(x, 'string', (item) => format(item, x.dtype, options));
  },
  StringToNumber:
    ({ out_type }: { out_type: DType }) =>
    (x: Value<string>) =>
      map(x, out_type, (item) => parse(item, out_type)),
};

// Conversions for the two 16-bit float formats. Node 20 has no Float16Array.

interface Format {
  mantissaBits: number;
  bias: number;
}

const formats: Readonly<Record<'float16' | 'bfloat16', Format>> = {
  float16: { mantissaBits: 10, bias: 15 },
  bfloat16: { mantissaBits: 7, bias: 127 },
};

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 === 1 ? rounded - 1 : rounded;
}

export function halfToNumber(bits: number, dtype: keyof typeof formats): number {
  const { mantissaBits, bias } = formats[dtype];
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits & 0x7fff) >> mantissaBits;
  const fraction = (bits & ((1 << mantissaBits) - 1)) / 2 ** mantissaBits;
  if (exponent === 2 * bias + 1) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return exponent === 0 ? sign * fraction * 2 ** (1 - bias) : sign * (1 + fraction) * 2 ** (exponent - bias);
}

export function numberToHalf(value: number, dtype: keyof typeof formats): number {
  const { mantissaBits, bias } = formats[dtype];
  const infinity = (2 * bias + 1) << mantissaBits;
  if (Number.isNaN(value)) return infinity | (1 << (mantissaBits - 1));
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude === Number.POSITIVE_INFINITY) return sign | infinity;
  const exponent = Math.max(Math.floor(Math.log2(magnitude)), 1 - bias);
  // A mantissa that rounds up carries into the exponent by plain addition.
  const bits = (exponent + bias - 1) * 2 ** mantissaBits + roundHalfToEven(magnitude * 2 ** (mantissaBits - exponent));
  return sign | Math.min(bits, infinity);
}

// Resizing that gives the very bytes that Pillow gives in the sidecar: the same filters, fixed-point sums and rounding.
import type { Pixels } from '../../calls/pixels.js';

type Size = readonly [height: number, width: number];

export interface Resizing {
  /** A number is the length of the shorter side. */
  readonly to: Size | number;
  /** Of the part in the middle that is kept. */
  readonly size: Size;
  /** One of Pillow's filters. */
  readonly resample: number;
  /** Where the crop can't lie in the very middle, it starts at the even pixel, as in timm, and not at the earlier one. */
  readonly roundsToEven?: boolean | undefined;
}

/** Where the crop starts on an axis from which `spare` pixels are cut. */
export const cropStart = (spare: number, { roundsToEven }: Resizing): number =>
  Math.floor(spare / 2) + Number(roundsToEven === true && spare % 4 === 3);

/** What one new pixel is made of: a run of old ones. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

const one = 2 ** 22;
const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x * Math.PI) / (x * Math.PI));

function cubic(offset: number): number {
  const x = Math.abs(offset);
  return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : x < 2 ? (((x - 5) * x + 8) * x - 4) * -0.5 : 0;
}

// Pillow has the two factors of Hamming's window in single precision.
const hamming = (x: number): number =>
  x === 0 ? 1 : Math.abs(x) < 1 ? sinc(x) * (Math.fround(0.54) + Math.fround(0.46) * Math.cos(x * Math.PI)) : 0;

/** By Pillow's numbers, each with its radius. 0 takes the nearest pixel, and needs none. */
const filters: Readonly<Record<number, readonly [number, (x: number) => number]>> = {
  1: [3, (x) => (x >= -3 && x < 3 ? sinc(x) * sinc(x / 3) : 0)],
  2: [1, (x) => Math.max(1 - Math.abs(x), 0)],
  3: [2, cubic],
  4: [0.5, (x) => Number(x > -0.5 && x <= 0.5)],
  5: [1, hamming],
};

/** For the `kept` pixels in the middle of an axis that goes from the length `from` to `to`. */
function tapsOf(from: number, to: number, kept: number, resizing: Resizing): Taps[] {
  const [scale, start, filter] = [from / to, cropStart(to - kept, resizing), filters[resizing.resample]];
  if (!filter || from === to) {
    // Pillow adds the steps up, and its rounding errors decide between two pixels that are equally near.
    let place = scale / 2;
    for (let skipped = 0; skipped < start; skipped++) place += scale;
    return Array.from({ length: kept }, () => {
      const first = Math.trunc(place);
      place += scale;
      return { first, weights: [one] };
    });
  }
  const [[radius, weigh], spread] = [filter, Math.max(scale, 1)];
  return Array.from({ length: kept }, (_, index) => {
    const center = (start + index + 0.5) * scale;
    const first = Math.max(Math.trunc(center - radius * spread + 0.5), 0);
    const length = Math.min(Math.trunc(center + radius * spread + 0.5), from) - first;
    const weights = Array.from({ length }, (_, at) => weigh((at + first - center + 0.5) * (1 / spread)));
    const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
    return { first, weights: weights.map((weight) => Math.trunc((weight / total) * one + Math.sign(weight) / 2)) };
  });
}

/** Resizes the rows, and gives them as columns: done twice, it has resized both axes. */
function resizeRows({ data, width, height }: Pixels, taps: readonly Taps[]): Pixels {
  const result = new Uint8ClampedArray(taps.length * height * 3);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < taps.length; column++) {
      const { first, weights } = taps[column] as Taps;
      for (let channel = 0; channel < 3; channel++) {
        const start = (row * width + first) * 3 + channel;
        let sum = one / 2;
        for (let at = 0; at < weights.length; at++) sum += (data[start + at * 3] as number) * (weights[at] as number);
        result[(column * height + row) * 3 + channel] = Math.floor(sum / one);
      }
    }
  }
  return { data: result, width: height, height: taps.length };
}

/** `colour` has three bytes for a pixel. */
export function resize(colour: Pixels, resizing: Resizing): Pixels {
  const { to, size } = resizing;
  const own = [colour.height, colour.width];
  const [height, width] = (
    typeof to === 'number' ? own.map((side) => Math.trunc((to * side) / Math.min(...own))) : to
  ) as Size;
  const columns = resizeRows(colour, tapsOf(colour.width, width, size[1], resizing));
  return resizeRows(columns, tapsOf(colour.height, height, size[0], resizing));
}

// Pixels where a model takes image files. They travel as a BMP file, so that the model has one kind of input.
import { InputError } from '../common/errors.js';
import { dtypeOfArray, formatShape } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';

/** Rows from the top, with 1 to 4 bytes for a pixel: grey or colour, with or without alpha. A canvas's `ImageData` is one. */
export interface Pixels {
  /** The bytes of the pixels, row by row. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** The pixels in a row. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
}

/** A file's bytes, or pixels from 0 to 255. A tensor has the shape `[height, width, channels]`. */
export type ImageInput = Uint8Array | Pixels | Tensor;

type Samples = Omit<Pixels, 'data'> & { readonly data: ArrayLike<number> };

/** With three bytes for a pixel. What is transparent becomes white, as in `fromImageFolder`. */
export function toColour({ data, width, height }: Samples): Pixels {
  const channels = data.length / (width * height);
  // It rounds as the sidecar does: to the nearest, and a half to the even.
  const colour = new Uint8ClampedArray(width * height * 3);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const start = pixel * channels;
    const alpha = channels % 2 === 0 ? (data[start + channels - 1] as number) : 255;
    for (let channel = 0; channel < 3; channel++) {
      const value = data[channels < 3 ? start : start + channel] as number;
      colour[pixel * 3 + channel] = value * (alpha / 255) + (255 - alpha);
    }
  }
  return { data: colour, width, height };
}

function toBmp({ data, width, height }: Pixels): Uint8Array {
  const [headers, stride] = [54, Math.ceil((width * 3) / 4) * 4];
  const file = new Uint8Array(headers + stride * height);
  const view = new DataView(file.buffer);
  file.set([0x42, 0x4d]);
  // At 26 are two short numbers: one plane, and 24 bits for a pixel.
  const fields = { 2: file.length, 10: headers, 14: 40, 18: width, 22: height, 26: 1 + (24 << 16) };
  for (const [offset, value] of Object.entries(fields)) view.setInt32(Number(offset), value, true);
  for (let row = 0; row < height; row++) {
    const start = headers + (height - 1 - row) * stride;
    for (let at = 0; at < width * 3; at++) file[start + at + 2 - 2 * (at % 3)] = data[row * width * 3 + at] as number;
  }
  return file;
}

export function isPixels(value: unknown): value is Pixels | Tensor {
  if (value instanceof Tensor) return value.dtype !== 'string';
  const { data, width, height } = Object(value);
  const isBytes = data instanceof Uint8ClampedArray || dtypeOfArray(data) === 'uint8';
  return isBytes && Number.isInteger(width) && Number.isInteger(height);
}

function samplesOf(tensor: Tensor, what: string): Samples {
  const [height = 0, width = 0] = tensor.shape;
  if (tensor.shape.length !== 3) {
    const message = `${what} has the shape ${formatShape(tensor.shape)}, but an image is [height, width, channels].`;
    throw new InputError('SHAPE_MISMATCH', message);
  }
  const data = tensor.dtype === 'float32' ? (tensor.data as Float32Array) : (tensor.toArray() as number[][][]).flat(2);
  const isScaled = data.every((value) => value <= 1) && !data.every(Number.isInteger);
  if (isScaled || !data.every((value) => value >= 0 && value <= 255)) {
    throw new InputError('INVALID_INPUT', `${what} must have pixels from 0 to 255. The model scales them itself.`);
  }
  return { data, width, height };
}

export function toImageFile(pixels: Pixels | Tensor, what: string): Uint8Array {
  const samples = pixels instanceof Tensor ? samplesOf(pixels, what) : pixels;
  const { data, width, height } = samples;
  if (width > 0 && [1, 2, 3, 4].includes(data.length / (width * height))) return toBmp(toColour(samples));
  const message = `${what} has ${data.length} values for ${width} by ${height} pixels, but each pixel needs 1 to 4.`;
  throw new InputError('SHAPE_MISMATCH', message);
}

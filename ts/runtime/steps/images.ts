// Brings image files, or pixels, to a model's size.

import { type Pixels, toColour } from '../../calls/pixels.js';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { sizeOf } from '../../tensor/dtypes.js';
import { readBmp } from '../images/bmp.js';
import { takeOrientation, upright } from '../images/orientation.js';
import { type Resizing, resize } from '../images/resize.js';
import { type Host, type Kernels, toBytes, type Value } from './values.js';

// Decoders read more formats than training does, and some of those, such as SVG, can refer to other files.
// Their colours for AVIF differ from Pillow's.
const knownStart = /^(\xff\xd8\xff|\x89PNG|GIF8|BM|RIFF.{4}WEBP|II[*+]\0|MM\0[*+])/s;

async function decode(content: string, index: number, { decodeImage }: Host): Promise<Pixels> {
  try {
    if (!knownStart.test(content))
      throw new Error('an exported model reads only JPEG, PNG, GIF, BMP, WebP and TIFF files, and pixels');
    const { bare, orientation } = await takeOrientation(content);
    const file = toBytes(bare);
    return upright(readBmp(file) ?? (await decodeImage(file)), orientation);
  } catch (cause) {
    if (cause instanceof TensorhelmError && !(cause instanceof InputError)) throw cause;
    const reason = (cause as Error).message.split('\n')[0];
    throw new InputError('INVALID_FILE', `Image ${index} can't be read (${reason}). Convert it or remove it.`, {
      cause,
    });
  }
}

function pixelsAt({ data, shape }: Value<number>, index: number) {
  const [[, height = 0, width = 0], length] = [shape, sizeOf(shape.slice(1))];
  return { data: Float32Array.from({ length }, (_, at) => Number(data[index * length + at])), width, height };
}

const resizeImages =
  (resizing: Resizing, host: Host) =>
  async (images: Value): Promise<Value> => {
    const shape = [images.shape[0] ?? 0, ...resizing.size, 3];
    const data = new Uint8Array(sizeOf(shape));
    // One at a time, since a photo at its full size takes tens of megabytes.
    for (let index = 0; index < (shape[0] as number); index++) {
      const pixels =
        images.dtype === 'string'
          ? await decode(images.data[index] as string, index, host)
          : pixelsAt(images as Value<number>, index);
      data.set(resize(toColour(pixels), resizing).data, index * sizeOf(shape.slice(1)));
    }
    return { dtype: 'uint8', shape, data };
  };

export const imageKernels: Kernels = { ResizeImages: resizeImages };

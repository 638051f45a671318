// From an image file to its upright pixels. Colour profiles are ignored, as they were in training.

import type { Pixels } from '../../calls/pixels.js';
import { SidecarError } from '../../common/errors.js';

export type DecodeImage = (file: Uint8Array) => Promise<Pixels>;

interface SharpImage {
  metadata(): Promise<{ space: string; depth: string }>;
  pipelineColourspace(space: string): SharpImage;
  toColourspace(space: string): SharpImage;
  raw(): SharpImage;
  toBuffer(options: object): Promise<{ data: Uint8Array; info: { width: number; height: number } }>;
}

type Sharp = (file: Uint8Array, options: object) => SharpImage;

// The name is a constant: a bundler leaves the package and its native code alone, and a file tracer still finds it.
const sharpPackage = 'sharp';

async function loadSharp(): Promise<Sharp> {
  try {
    return (
      await import(
        /* @vite-ignore */ /* webpackIgnore: true */ /* turbopackIgnore: false */ /* turbopackOptional: true */ sharpPackage
      )
    ).default;
  } catch (cause) {
    const advice = 'Install it with: npm install sharp\nPixels need no package.';
    throw new SidecarError('MISSING_PACKAGE', `Image files are read by sharp, which could not be loaded. ${advice}`, {
      cause,
    });
  }
}

/** By Pillow's plain formula, where sharp would use a printer's profile. */
function fromInks(inks: Uint8Array): Uint8Array {
  return new Uint8Array((inks.length / 4) * 3).map((_, at) => {
    const start = Math.floor(at / 3) * 4;
    return Math.round(((255 - (inks[start + (at % 3)] as number)) * (255 - (inks[start + 3] as number))) / 255);
  });
}

export const decodeWithSharp: DecodeImage = async (file) => {
  const image = (await loadSharp())(file, { autoOrient: true, ignoreIcc: true, failOn: 'error' });
  const { space, depth } = await image.metadata();
  if (depth !== 'uchar' && depth !== 'ushort')
    throw new Error('it has signed or 32-bit pixels, whose range is unknown');
  const isInks = space === 'cmyk';
  const converted = isInks ? image.pipelineColourspace('cmyk').toColourspace('cmyk') : image.toColourspace('srgb');
  const { data, info } = await converted.raw().toBuffer({ resolveWithObject: true });
  return { data: isInks ? fromInks(data) : data, width: info.width, height: info.height };
};

/** The little of a page or a worker that is used, since the package is compiled without their types. */
interface Drawing {
  createImageBitmap(file: Blob, options: object): Promise<{ width: number; height: number; close(): void }>;
  OffscreenCanvas: new (
    width: number,
    height: number,
  ) => {
    getContext(
      kind: '2d',
      options: object,
    ): { drawImage(image: object, x: number, y: number): void; getImageData(...box: number[]): Pixels };
  };
}

export const decodeOnCanvas: DecodeImage = async (file) => {
  const page = globalThis as unknown as Drawing;
  const options = { imageOrientation: 'from-image', colorSpaceConversion: 'none' };
  const bitmap = await page.createImageBitmap(new Blob([file as Uint8Array<ArrayBuffer>]), options);
  const { width, height } = bitmap;
  const context = new page.OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return context.getImageData(0, 0, width, height);
};

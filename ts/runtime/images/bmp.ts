// Uncompressed BMP. Pixels reach a model in this form, so it must be read with no library; sharp has no reader for it.
import type { Pixels } from '../../calls/pixels.js';

const [plain, bitFields] = [0, 3];

/** Gives nothing for another format or kind of BMP, and throws for a file that is cut short. */
export function readBmp(file: Uint8Array): Pixels | undefined {
  if (file[0] !== 0x42 || file[1] !== 0x4d || file.length < 54) return undefined;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const field = (offset: number): number => view.getInt32(offset, true);
  const [header, width, height, compression] = [field(14), field(18), Math.abs(field(22)), field(30)];
  const bits = view.getUint16(28, true);
  const isKnown = compression === plain ? [1, 4, 8, 16, 24, 32] : compression === bitFields ? [16, 24, 32] : [];
  if (header < 40 || !isKnown.includes(bits)) return undefined;
  const stride = Math.ceil((width * bits) / 32) * 4;
  const end = field(10) + stride * (height - 1) + Math.ceil((width * bits) / 8);
  if (width <= 0 || height === 0 || field(10) < 54 || end > file.length) throw new Error('it is cut short');

  const stated = (): number[] => (header >= 56 && field(66) !== 0 ? [54, 58, 62, 66] : [54, 58, 62]).map(field);
  const masks = compression === bitFields ? stated() : bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const shifts = masks.map((mask) => 31 - Math.clz32(mask & -mask));
  const data = new Uint8Array(width * height * masks.length);
  for (let row = 0; row < height; row++) {
    const start = field(10) + (field(22) < 0 ? row : height - 1 - row) * stride;
    for (let column = 0; column < width; column++) {
      const first = start + Math.floor((column * bits) / 8);
      let value = 0;
      for (let byte = 0; byte * 8 < bits; byte++) value |= (file[first + byte] as number) << (8 * byte);
      if (bits <= 8) value = field(14 + header + 4 * ((value >> (8 - bits - ((column * bits) % 8))) & (2 ** bits - 1)));
      for (let channel = 0; channel < masks.length; channel++) {
        const [mask, shift] = [masks[channel] as number, shifts[channel] as number];
        data[(row * width + column) * masks.length + channel] = (((value & mask) >>> shift) * 255) / (mask >>> shift);
      }
    }
  }
  return { data, width, height };
}

import { checkOptions, invalid, is, rule } from '../../common/options.js';
import { chooseSidecar, type SidecarChoice, sidecarChoiceChecks } from '../../sidecar/pool.js';
import { dtypeOfArray } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';

/** How an image file becomes pixels. */
export interface ImageOptions {
  /**
   * The size to bring each image to, as `[height, width]`.
   * @defaultValue each image keeps its own
   */
  readonly size?: readonly [height: number, width: number] | undefined;
  /**
   * How an image of other proportions gets to `size`.
   * @defaultValue `'stretch'`
   */
  readonly fit?: 'stretch' | 'crop' | 'pad' | undefined;
  /**
   * Grey, colour, or colour with alpha. Without alpha, what is transparent becomes white.
   * @defaultValue `3`
   */
  readonly channels?: 1 | 3 | 4 | undefined;
}

/** The options of `decodeImage`. */
export interface DecodeImageOptions extends ImageOptions, SidecarChoice {}

export const imageChecks = {
  size: rule(
    '[height, width]',
    (size) => Array.isArray(size) && size.length === 2 && size.every((side) => Number.isSafeInteger(side) && side > 0),
  ),
  fit: is.oneOf('stretch', 'crop', 'pad'),
  channels: is.oneOf(1, 3, 4),
};

/** The options with their defaults, as the sidecar takes them. */
export function imageSettings({ size, fit, channels = 3 }: ImageOptions, call: string) {
  if (fit && !size) throw invalid(`"fit" of ${call}`, 'absent unless "size" is given', fit);
  return { size: size && [...size], fit: fit ?? 'stretch', channels };
}

/**
 * The pixels of an image file, from 0 to 255 and of shape `[height, width, channels]`: the very ones that
 * `Dataset.fromImageFolder` gives for that file.
 * @example const pixels = await decodeImage(await readFile('cat.jpg'), { size: [224, 224] });
 */
export async function decodeImage(bytes: Uint8Array, options: DecodeImageOptions = {}): Promise<Tensor<'float32'>> {
  const call = 'decodeImage';
  checkOptions(options, call, { ...imageChecks, ...sidecarChoiceChecks });
  if (dtypeOfArray(bytes) !== 'uint8') {
    throw invalid(`The argument of ${call}`, "a file's bytes, such as await readFile(path) gives", bytes);
  }
  const [settings, tensors] = [imageSettings(options, call), [new Tensor('string', [], [new Uint8Array(bytes)])]];
  const connection = await chooseSidecar(options).connection();
  return (await connection.call('image.decode', settings, { tensors })).tensors[0] as Tensor<'float32'>;
}

// What comes before an image encoder, as preprocessor_config.json says, or the config of timm.
import { isPlainObject } from '../../common/options.js';
import { emit, GraphTensor, type Operand } from '../../graph/nodes.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Floats } from './architectures/parts.js';
import { Config, type HubModel, isTimm, timmInputOf, unsupported } from './model.js';

type Size = Resizing['size'];

export const [bilinear, bicubic] = [2, 3];
const filters = [0, 1, 2, 3, 4, 5];

const imagenet = { mean: [0.485, 0.456, 0.406], std: [0.229, 0.224, 0.225] };
const clip = { image_mean: [0.48145466, 0.4578275, 0.40821073], image_std: [0.26862954, 0.26130258, 0.27577711] };
const cropping = { resample: bicubic, do_center_crop: true, crop_size: 224 };

/** The defaults of each class of processor. */
const processors: Readonly<Record<string, Config['values']>> = {
  ViT: { size: 224 },
  DeiT: { size: 256, ...cropping },
  Bit: { size: 224, default_to_square: false, ...cropping, ...clip },
  ConvNext: { size: 384, default_to_square: false, resample: bicubic },
};

const isLength = (side: unknown): side is number => Number.isInteger(side) && Number(side) > 0;

function sizeIn(config: Config, key: string): Size {
  const given = config.values[key];
  const sides = isPlainObject(given) ? [given.height, given.width] : Array.isArray(given) ? given : [given, given];
  const [height, width] = sides;
  if (sides.length === 2 && isLength(height) && isLength(width)) return [height, width];
  throw config.refuse(key, 'a height and a width');
}

function targetOf(config: Config): Resizing['to'] {
  const { size } = config.values;
  if (isLength(size) && !config.get('default_to_square', true)) return size;
  const isShorterSide = isPlainObject(size) && isLength(size.shortest_edge) && !size.longest_edge;
  return isShorterSide ? (size.shortest_edge as number) : sizeIn(config, 'size');
}

/** The processor's class, and its settings with the defaults of that class. */
function processorOf(model: HubModel): { name: string; key: string; config: Config } {
  const file = 'preprocessor_config.json';
  const given = new Config(model, file);
  if (!given.exists) throw unsupported(model, `has no ${file}, which says how it takes images.`);
  const network = new Config(model);
  network.oneOf('num_channels', 3);
  const key = given.values.image_processor_type ? 'image_processor_type' : 'feature_extractor_type';
  const usual = { resnet: 'ConvNext', dinov2: 'Bit' }[network.get('model_type', '')] ?? 'ViT';
  const name = given.get(key, usual).replace(/(ImageProcessor(Fast|Pil)?|FeatureExtractor)$/, '');
  const stated = Object.entries(given.values).filter(([, value]) => value !== null);
  return { name, key, config: new Config(model, file, { ...processors[name], ...Object.fromEntries(stated) }) };
}

/** The share of each side that the crop keeps. */
function croppedShare(config: Config): number {
  const share = config.get('crop_pct', 0.875);
  if (share > 0 && share <= 1) return share;
  throw config.refuse('crop_pct', 'a share of at most 1');
}

function timmResizing(config: Config): Resizing {
  const [channels, height, width] = config.get<unknown[]>('input_size', [3, 224, 224]);
  const squashes = config.oneOf('crop_mode', 'center', 'squash') === 'squash';
  if (channels !== 3 || !isLength(height) || !isLength(width) || (height !== width && !squashes)) {
    throw config.refuse('input_size', 'a square with three channels');
  }
  const share = croppedShare(config);
  const to = [Math.floor(height / share), Math.floor(width / share)] as const;
  const names = { bicubic, bilinear, nearest: 0, lanczos: 1, box: 4, hamming: 5 };
  const resample = names[config.oneOf('interpolation', ...(Object.keys(names) as (keyof typeof names)[]))];
  return { to: squashes ? to : to[0], size: [height, width], resample, roundsToEven: true };
}

export function resizingOf(model: HubModel): Resizing {
  if (isTimm(new Config(model))) return timmResizing(timmInputOf(new Config(model)));
  const { name, key, config } = processorOf(model);
  if (!Object.hasOwn(processors, name)) throw config.refuse(key, `that of ${Object.keys(processors).join(' or ')}`);
  config.oneOf('do_resize', true);
  config.oneOf('do_pad', false);
  const to = targetOf(config);
  const resample = config.oneOf('resample', bilinear, ...filters);
  if (name === 'ConvNext') {
    if (typeof to !== 'number') throw config.refuse('size', 'a "shortest_edge"');
    config.oneOf('do_center_crop', false);
    return { to: to < 384 ? Math.trunc(to / croppedShare(config)) : [to, to], size: [to, to], resample };
  }
  if (!config.get('do_center_crop', false)) {
    if (typeof to !== 'number') return { to, size: to, resample };
    throw config.refuse('size', 'a height and a width, or a shortest edge with "do_center_crop",');
  }
  const size = sizeIn(config, 'crop_size');
  const fits = size.every((side, axis) => side <= (typeof to === 'number' ? to : (to[axis] as number)));
  if (!fits) throw config.refuse('crop_size', 'one within "size"');
  return { to, size, resample };
}

/** Pixels at a model's size, from a batch of files' bytes or of pixels from 0 to 255. */
export function resize(resizing: Resizing, images: Operand): GraphTensor<'uint8'> {
  return new GraphTensor(emit('hubImages', { label: 'Resizing', images, ...resizing }));
}

/** From pixels from 0 to 255. */
export function normalize(model: HubModel, pixels: Floats): Floats {
  const standardize = (scaled: Floats, mean: unknown, std: unknown): Floats =>
    scaled.sub(mean as number[]).div(std as number[]);
  if (isTimm(new Config(model))) {
    const { mean, std } = timmInputOf(new Config(model)).values;
    return standardize(pixels.mul(1 / 255), mean ?? imagenet.mean, std ?? imagenet.std);
  }
  const { config } = processorOf(model);
  const scaled = config.get('do_rescale', true) ? pixels.mul(config.get('rescale_factor', 1 / 255)) : pixels;
  const { image_mean: mean = 0.5, image_std: std = 0.5 } = config.values;
  return config.get('do_normalize', true) ? standardize(scaled, mean, std) : scaled;
}

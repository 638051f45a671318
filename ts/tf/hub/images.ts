// What comes before an image encoder, as preprocessor_config.json says.
import { isPlainObject } from '../../common/options.js';
import { emit, GraphTensor, type Operand } from '../../graph/nodes.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Floats } from './architectures/parts.js';
import { Config, type HubModel, unsupported } from './model.js';
import * as tf from './tf.js';

type Size = Resizing['size'];

export const [bilinear, bicubic] = [2, 3];
const filters = [0, 1, 2, 3, 4, 5];

function sizeIn(config: Config, key: string, fallback: number): Size {
  const given = config.values[key] ?? fallback;
  const sides = isPlainObject(given) ? [given.height, given.width] : Array.isArray(given) ? given : [given, given];
  if (sides.length === 2 && sides.every((side) => Number.isInteger(side) && side > 0)) return sides as never;
  throw config.refuse(key, 'a height and a width');
}

/** By the processor's class, which also has the defaults. */
const processors: Readonly<Record<string, (config: Config) => Resizing>> = {
  ViT(config) {
    const size = sizeIn(config, 'size', 224);
    return { to: size, size, resample: config.oneOf('resample', bilinear, ...filters) };
  },
  DeiT(config) {
    const to = sizeIn(config, 'size', 256);
    const size = config.get('do_center_crop', true) ? sizeIn(config, 'crop_size', 224) : to;
    if (size[0] > to[0] || size[1] > to[1]) throw config.refuse('crop_size', 'one within "size"');
    return { to, size, resample: config.oneOf('resample', bicubic, ...filters) };
  },
  ConvNext(config) {
    const given = config.values.size ?? 384;
    const side = isPlainObject(given) ? given.shortest_edge : given;
    if (typeof side !== 'number') throw config.refuse('size', 'a "shortest_edge"');
    const size = [side, side] as const;
    const to = side < 384 ? Math.trunc(side / config.get('crop_pct', 224 / 256)) : size;
    return { to, size, resample: config.oneOf('resample', bilinear, ...filters) };
  },
};

function processorOf(model: HubModel): Config {
  const config = new Config(model, 'preprocessor_config.json');
  if (!config.exists) throw unsupported(model, 'has no preprocessor_config.json, which says how it takes images.');
  new Config(model).oneOf('num_channels', 3);
  return config;
}

export function resizingOf(model: HubModel): Resizing {
  const config = processorOf(model);
  config.oneOf('do_resize', true);
  const key = config.values.image_processor_type ? 'image_processor_type' : 'feature_extractor_type';
  const usual = new Config(model).get('model_type', '') === 'resnet' ? 'ConvNext' : 'ViT';
  const name = config.get(key, usual).replace(/(ImageProcessor(Fast)?|FeatureExtractor)$/, '');
  const read = Object.hasOwn(processors, name) ? processors[name] : undefined;
  if (!read) throw config.refuse(key, `that of ${Object.keys(processors).join(' or ')}`);
  return read(config);
}

/** Pixels at a model's size, from a batch of files' bytes or of pixels from 0 to 255. */
export function resize(resizing: Resizing, images: Operand): GraphTensor<'uint8'> {
  return new GraphTensor(emit('hubImages', { label: 'Resizing', images, ...resizing }));
}

/** From pixels from 0 to 255. */
export function normalize(model: HubModel, pixels: Floats): Floats {
  const config = processorOf(model);
  const scaled = config.get('do_rescale', true) ? pixels.mul(config.get('rescale_factor', 1 / 255)) : pixels;
  if (!config.get('do_normalize', true)) return scaled;
  const byChannel = (key: string): Floats => tf.constant((config.values[key] ?? 0.5) as number[], { dtype: 'float32' });
  return scaled.sub(byChannel('image_mean')).div(byChannel('image_std'));
}

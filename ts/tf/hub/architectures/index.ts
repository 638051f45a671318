// The architectures, by the `model_type` of config.json, or by timm's name for them. A new one is a file and a row.
import { bert } from './bert.js';
import { dinov2 } from './dinov2.js';
import { distilbert } from './distilbert.js';
import { efficientnet, mobilenetV3Large, mobilenetV3Small } from './mobilenet.js';
import { mpnet } from './mpnet.js';
import type { ImageArchitecture, TextArchitecture } from './parts.js';
import { resnet } from './resnet.js';
import { roberta } from './roberta.js';
import { timmResnet, timmResnetNames } from './timm-resnet.js';
import { vit } from './vit.js';

export const textArchitectures: Readonly<Record<string, TextArchitecture>> = {
  bert,
  distilbert,
  roberta,
  'xlm-roberta': roberta,
  mpnet,
};

const ofTimm = (architecture: ImageArchitecture, names: readonly string[]): Record<string, ImageArchitecture> =>
  Object.fromEntries(names.map((name) => [`timm/${name}`, architecture]));

export const imageArchitectures: Readonly<Record<string, ImageArchitecture>> = {
  vit,
  resnet,
  dinov2,
  ...ofTimm(timmResnet, timmResnetNames),
  ...ofTimm(mobilenetV3Large, ['mobilenetv3_large_075', 'mobilenetv3_large_100', 'mobilenetv3_large_150d']),
  ...ofTimm(mobilenetV3Small, ['mobilenetv3_small_050', 'mobilenetv3_small_075', 'mobilenetv3_small_100']),
  ...ofTimm(
    efficientnet,
    [0, 1, 2, 3, 4, 5].map((scale) => `efficientnet_b${scale}`),
  ),
};

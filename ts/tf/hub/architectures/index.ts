// The architectures, by the `model_type` of config.json, or by timm's name for them. A new one is a file and a row.
import { bert } from './bert.js';
import { dinov2 } from './dinov2.js';
import { distilbert } from './distilbert.js';
import { mpnet } from './mpnet.js';
import type { ImageArchitecture, TextArchitecture } from './parts.js';
import { resnet } from './resnet.js';
import { roberta } from './roberta.js';
import { vit } from './vit.js';

export const textArchitectures: Readonly<Record<string, TextArchitecture>> = {
  bert,
  distilbert,
  roberta,
  'xlm-roberta': roberta,
  mpnet,
};

export const imageArchitectures: Readonly<Record<string, ImageArchitecture>> = { vit, resnet, dinov2 };

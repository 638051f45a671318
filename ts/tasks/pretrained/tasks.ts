import type { ImageInput } from '../../calls/pixels.js';
import { PretrainedClassifier } from './classifier.js';
import type { ImageClassifierOptions, PretrainedClassifierOptions } from './options.js';
import { englishEncoder } from './text-encoder.js';

/**
 * Sorts texts into classes, or gives each its tags, with a pretrained encoder.
 * @example
 * const model = new TextClassifier({ modelDir: 'runs/intents' });
 * await model.fit({ input: Dataset.fromCsv('questions.csv', { label: 'intent' }) });
 * const [result] = await model.predict(['Where is my card?']);
 */
export class TextClassifier<MultiLabel extends boolean = boolean> extends PretrainedClassifier<string, MultiLabel> {
  constructor(options?: PretrainedClassifierOptions<MultiLabel>) {
    super({ name: 'TextClassifier', key: 'text', defaultModel: englishEncoder }, options);
  }
}

/**
 * Sorts images into classes, or gives each its tags, with a pretrained encoder.
 * @example
 * const model = new ImageClassifier({ modelDir: 'runs/photos' });
 * await model.fit({ input: Dataset.fromImageFolder('photos') });
 * const [result] = await model.predict([await readFile('new.jpg')]);
 */
export class ImageClassifier<MultiLabel extends boolean = boolean> extends PretrainedClassifier<
  ImageInput,
  MultiLabel
> {
  constructor(options?: ImageClassifierOptions<MultiLabel>) {
    super({ name: 'ImageClassifier', key: 'image', defaultModel: 'hf://timm/efficientnet_b0.ra_in1k' }, options);
  }
}

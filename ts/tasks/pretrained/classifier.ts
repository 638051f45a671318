import type { Label } from '../../premade/heads.js';
import type { ClassifierTaskSpecs } from '../estimator.js';
import type { Modality } from './examples.js';
import { ItemEstimator } from './items.js';
import { type ImageClassifierOptions, toDesign } from './options.js';
import { PretrainedTask } from './task.js';

/** A pretrained encoder with a linear head. `Item` is what `predict` takes for one example. */
export abstract class PretrainedClassifier<Item> extends ItemEstimator<Item, ClassifierTaskSpecs> {
  /** @internal */
  constructor(modality: Modality, options: ImageClassifierOptions = {}) {
    super(new PretrainedTask(toDesign(modality, options)), options);
  }

  /** The labels, in the order of `probabilities` and `logits`. */
  get classes(): readonly Label[] {
    return this.found('classes', this.task.head?.classes);
  }
}

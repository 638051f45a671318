// What TextClassifier and ImageClassifier add to a task's estimator: the types of `predict` on texts or images.

import type { Row, RowOf } from '../../calls/types.js';
import type { Chosen, OneForEach, OutputKey, PredictedRow, Prediction } from '../../estimator/definition/results.js';
import type { PredictOptions } from '../../estimator/inference/prediction.js';
import type { Batch, Input } from '../../estimator/inputs/input-types.js';
import type { UnknownFeatures } from '../../graph/features.js';
import type { Label } from '../../premade/heads.js';
import { type ClassifierTaskSpecs as Specs, TaskEstimator } from '../estimator.js';
import type { Modality } from './examples.js';
import { type ImageClassifierOptions, toDesign } from './options.js';
import { PretrainedTask } from './task.js';

/** A pretrained encoder with a linear head. `Item` is what `predict` takes for one example. */
export abstract class PretrainedClassifier<Item> extends TaskEstimator<Specs> {
  /** @internal */
  constructor(modality: Modality, options: ImageClassifierOptions = {}) {
    super(new PretrainedTask(toDesign(modality, options)), options);
  }

  /** The labels, in the order of `probabilities` and `logits`. */
  get classes(): readonly Label[] {
    return this.found('classes', this.task.head?.classes);
  }

  /** The outputs for each batch of a dataset. */
  override predict<Key extends OutputKey<Specs> = never>(
    input: Input,
    options?: PredictOptions<Key>,
  ): AsyncGenerator<Chosen<Specs, NoInfer<Key>>, void, undefined>;
  /** One result, in plain values, for each item or row. */
  override predict<Key extends OutputKey<Specs> = never, Items extends readonly (Item | Row)[] | [] = readonly Item[]>(
    items: Items,
    options?: PredictOptions<Key>,
  ): Promise<OneForEach<NoInfer<Items>, PredictedRow<Specs, NoInfer<Key>>>>;
  /** One result for each item or row, with the types that you state: `predict<{ classes: string }>(items)`. */
  override predict<Result extends Partial<RowOf<Prediction<Specs>>>>(
    items: readonly (Item | Row)[],
    options?: PredictOptions<never>,
  ): Promise<Result[]>;
  /** Tensors for one batch, given as `{ text }` or `{ image }`. */
  override predict<Key extends OutputKey<Specs> = never>(
    batch: Batch<UnknownFeatures>,
    options?: PredictOptions<Key>,
  ): Promise<Chosen<Specs, NoInfer<Key>>>;
  override predict(given: unknown, options?: PredictOptions<never>): unknown {
    return super.predict(given as Input, options);
  }
}

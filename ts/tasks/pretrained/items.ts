// The types of `predict` on texts or images.

import type { Row, RowOf } from '../../calls/types.js';
import type { Chosen, OneForEach, OutputKey, PredictedRow, Prediction } from '../../estimator/definition/results.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { PredictOptions } from '../../estimator/inference/prediction.js';
import type { Batch, Input } from '../../estimator/inputs/input-types.js';
import type { UnknownFeatures } from '../../graph/features.js';
import { TaskEstimator } from '../estimator.js';

/** A task on texts or images. `Item` is what `predict` takes for one example. */
export abstract class ItemEstimator<Item, Specs extends ModelSpecs> extends TaskEstimator<Specs> {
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

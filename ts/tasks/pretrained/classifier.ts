// What TextClassifier and ImageClassifier add to a task's estimator: `predict` takes texts or images.

import { asList, imageFiles, isBytes, itemsOf } from '../../calls/items.js';
import { isPixels } from '../../calls/pixels.js';
import { splitRows } from '../../calls/rows.js';
import type { Row, RowOf } from '../../calls/types.js';
import { isPlainObject } from '../../common/options.js';
import type { Chosen, OneForEach, OutputKey, PredictedRow, Prediction } from '../../estimator/definition/results.js';
import type { PredictOptions } from '../../estimator/inference/prediction.js';
import type { Batch, Input } from '../../estimator/inputs/input-types.js';
import type { UnknownFeatures } from '../../graph/features.js';
import type { Label } from '../../premade/heads.js';
import type { Tensor } from '../../tensor/tensor.js';
import { inBatches } from '../../tf/hub/batches.js';
import { type ClassifierTaskSpecs as Specs, TaskEstimator } from '../estimator.js';
import type { Task } from './examples.js';
import { type ImageClassifierOptions, toDesign } from './options.js';
import { PretrainedTask } from './task.js';

/** A clone of a tensor would be a plain object. */
const copyOf = (item: unknown): unknown =>
  isPlainObject(item)
    ? Object.fromEntries(Object.entries(item).map(([key, value]) => [key, copyOf(value)]))
    : isBytes(item)
      ? Uint8Array.from(item)
      : item;

/** A pretrained encoder with a linear head. `Item` is what `predict` takes for one example. */
export abstract class PretrainedClassifier<Item> extends TaskEstimator<Specs> {
  /** @internal */
  constructor(modality: Task, options: ImageClassifierOptions = {}) {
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
    const isList = Array.isArray(given) || typeof given === 'string' || isBytes(given) || isPixels(given);
    if (isList) return this.#predictEach(asList(given), options);
    if (!isPlainObject(given) || !('image' in given)) return super.predict(given as Input, options);
    return (async () => super.predict({ ...given, image: imageFiles(given.image) } as never, options))();
  }

  async #predictEach(given: unknown, options: PredictOptions<never> | undefined): Promise<unknown[]> {
    // The column is known only once the model is, and the caller may change its array meanwhile.
    const copy = this.task.head || !Array.isArray(given) ? given : given.map(copyOf);
    const { call } = (await this.core.engine.ready('predict')).stored;
    const key = call?.items as Task['key'];
    const items = itemsOf(copy, key, call?.column ?? key);
    if (items.data.length === 0) return [];
    let keys: string[] = [];
    const outputs = await inBatches(items, key === 'text', async (batch) => {
      const result: Record<string, Tensor> = await super.predict({ [key]: batch }, options);
      keys = Object.keys(result);
      return Object.values(result);
    });
    return splitRows(
      Object.fromEntries(keys.map((name, index) => [name, index])),
      (index) => outputs[index] as Tensor,
      items.data.length,
    );
  }
}

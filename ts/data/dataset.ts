import { checkOptions, is } from '../common/options.js';
import type { Described, Features, Values } from '../graph/features.js';
import { randomSeed } from '../graph/session.js';
import type { Connection } from '../sidecar/connection.js';
import { chooseSidecar, type SidecarChoice, sidecarChoiceChecks } from '../sidecar/pool.js';
import { unflatten } from '../tensor/structure.js';
import { type DescribedBySpec, type ElementGenerator, type ElementSpec, generatorRecipe } from './generator.js';
import { type OpenDataset, openRecipe, readPass } from './open.js';
import type { ExpectedElements, Recipe } from './plan.js';
import { RemoteCache } from './remote-cache.js';
import { slicesRecipe } from './slices.js';
import { addStage, mapRecipe, type StageTraits } from './stages.js';

declare const elementOf: unique symbol;

/** Any dataset, whatever its elements. */
export interface DatasetOf<E = unknown> {
  readonly [elementOf]: E;
}

/**
 * A lazy plan that `tf.data` runs in the sidecar. `E` describes an element by its dtypes.
 * Each method gives a new dataset and leaves this one as it is.
 */
export class Dataset<E = unknown> implements DatasetOf<E>, AsyncIterable<Values<E>> {
  declare readonly [elementOf]: E;
  /** @internal */
  readonly recipe: Recipe;
  readonly #opened = new Map<string, RemoteCache<OpenDataset>>();
  #iterations = 0;

  /** @internal */
  constructor(recipe: Recipe) {
    this.recipe = recipe;
  }

  /**
   * One element for each row of a tensor, or of a record or tuple of tensors.
   * The data is copied now. With `copy: false` it is lent instead, and must not change afterwards.
   */
  static fromSlices<const V>(structure: V, options?: { copy?: boolean }): Dataset<Described<V>> {
    checkOptions(options, 'Dataset.fromSlices', { copy: is.boolean });
    return new Dataset(slicesRecipe(structure, options?.copy ?? true));
  }

  /**
   * The elements that `generate` yields. It is called for each pass, and is read only a little ahead of its use.
   * Dtypes and shapes come from the first element unless `spec` gives them.
   */
  static fromGenerator<const S extends ElementSpec>(
    generate: ElementGenerator,
    options: { spec: S },
  ): Dataset<DescribedBySpec<S>>;
  static fromGenerator<V>(generate: ElementGenerator<V>, options?: { spec?: undefined }): Dataset<Described<V>>;
  static fromGenerator(generate: ElementGenerator, options?: { spec?: ElementSpec }): DatasetOf {
    is.function(generate, 'The first argument of Dataset.fromGenerator (the generator function, not its result)');
    checkOptions(options, 'Dataset.fromGenerator', { spec: is.anything });
    return new Dataset(generatorRecipe(generate, options?.spec));
  }

  /** Changes each element. `transform` is traced once: it gets graph tensors, and uses `tf`. */
  map<const R>(transform: (element: Features<E>) => R): Dataset<Described<R>> {
    is.function(transform, 'The argument of map');
    return new Dataset(mapRecipe(this.recipe, transform));
  }

  /** Draws each element at random from the next `buffer` ones. Each pass has another order. */
  shuffle(buffer: number, options?: { seed?: number }): Dataset<E> {
    is.positiveInteger(buffer, 'The buffer of shuffle');
    checkOptions(options, 'shuffle', { seed: is.integer });
    return this.#then('shuffle', { buffer, ...options });
  }

  /** Stacks `size` elements on a new first axis. The last batch may be smaller, unless it is dropped. */
  batch(size: number, options?: { dropRemainder?: boolean }): Dataset<E> {
    is.positiveInteger(size, 'The size of batch');
    checkOptions(options, 'batch', { dropRemainder: is.boolean });
    return this.#then('batch', { size, ...options }, { batched: true, firstAxisVaries: false });
  }

  /** Goes through the elements `count` times, or without end. */
  repeat(count?: number): Dataset<E> {
    if (count !== undefined) is.nonNegativeInteger(count, 'The count of repeat');
    return this.#then('repeat', { count });
  }

  take(count: number): Dataset<E> {
    is.nonNegativeInteger(count, 'The count of take');
    return this.#then('take', { count });
  }

  /** Prepares up to `buffer` elements in the background. By default TensorFlow chooses how many. */
  prefetch(buffer?: number): Dataset<E> {
    if (buffer !== undefined) is.positiveInteger(buffer, 'The buffer of prefetch');
    return this.#then('prefetch', { buffer });
  }

  /** The elements of one pass. `for await` on the dataset itself does the same in the default sidecar. */
  async *elements(options: SidecarChoice & { signal?: AbortSignal } = {}): AsyncGenerator<Values<E>, void, undefined> {
    checkOptions(options, 'elements', { ...sidecarChoiceChecks, signal: is.signal });
    const opened = await this.open(await chooseSidecar(options).connection());
    for await (const leaves of readPass(
      opened,
      { seed: randomSeed(), passNumber: this.#iterations++ },
      options.signal,
    )) {
      yield unflatten(opened.layout.structure, (index) => leaves[index]) as Values<E>;
    }
  }

  [Symbol.asyncIterator](): AsyncGenerator<Values<E>, void, undefined> {
    return this.elements();
  }

  /**
   * @internal The result is good for as long as this dataset is kept. Tables take their columns' names and dtypes
   * from `expected` where they can. It is only a hint: the caller still has to check what it gets.
   */
  open(connection: Connection, expected?: ExpectedElements): Promise<OpenDataset> {
    const hint = this.recipe.adapts ? expected : undefined;
    const key = hint ? JSON.stringify([hint.structure, hint.specs.map(({ dtype }) => dtype)]) : '';
    const opened = this.#opened.get(key) ?? new RemoteCache<OpenDataset>();
    this.#opened.set(key, opened);
    return opened.get(connection, () => openRecipe(this.recipe, connection, hint));
  }

  #then(op: string, args: object, traits?: StageTraits): Dataset<E> {
    return new Dataset(addStage(this.recipe, op, args, traits));
  }
}

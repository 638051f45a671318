import { InputError } from '../common/errors.js';
import { checkOptions, invalid, is } from '../common/options.js';
import type { Declarable, Described, Features, Sliced, UnknownElement, Values } from '../graph/features.js';
import type { GraphTensor } from '../graph/nodes.js';
import { randomSeed } from '../graph/session/session.js';
import type { Connection } from '../sidecar/connection.js';
import { chooseSidecar, sidecarChoiceChecks } from '../sidecar/pool.js';
import { flatten, formatPath, unflatten } from '../tensor/structure.js';
import { withSignal } from './abort.js';
import type { CsvOptions } from './csv/options.js';
import { csvRecipe } from './csv/recipe.js';
import type { ExcelOptions } from './excel/options.js';
import { excelRecipe } from './excel/recipe.js';
import type { Paths } from './files/locate.js';
import { type DescribedBySpec, type ElementGenerator, type ElementSpec, generatorRecipe } from './generator.js';
import { type DatasetSampleOptions, mergeRecipe, sampleRecipe, zipRecipe } from './joining.js';
import { type OpenDataset, openRecipe, readPass } from './open.js';
import type {
  DatasetBatchOptions,
  DatasetShuffleOptions,
  DatasetSplitOptions,
  DatasetWindowOptions,
  ElementsOptions,
  FromGeneratorOptions,
  FromNpzOptions,
  FromSlicesOptions,
} from './options.js';
import { type BucketOptions, bucketArgs, type PaddingOptions, paddingArgs } from './padding.js';
import { type ParquetOptions, parquetRecipe } from './parquet/recipe.js';
import type { ExpectedElements, Recipe } from './plan.js';
import { type PythonInputOptions, pythonRecipe } from './python.js';
import { type AudioFolderOptions, audioFolderRecipe } from './readers/audio.js';
import type { Labelled } from './readers/classes.js';
import { type ImageElement, type ImageFolderOptions, imageFolderRecipe } from './readers/images.js';
import { type TextLinesOptions, textLinesRecipe } from './readers/lines.js';
import { npyRecipe, npzRecipe } from './readers/numpy.js';
import { type ExampleElement, type TfRecordOptions, tfRecordRecipe } from './readers/tfrecord.js';
import { RemoteCache } from './remote-cache.js';
import { onEitherReading, slicesRecipe } from './slices.js';
import { keyedSplit } from './split/keyed.js';
import { addStage, cacheRecipe, filterRecipe, mapRecipe, type StageArgs, type StageTraits } from './stages.js';
import { jsonRecipe } from './table/json.js';
import { type JsonLinesOptions, type RowSource, rowsRecipe } from './table/objects.js';
import type { TableOptions } from './table/options.js';

declare const elementOf: unique symbol;

/** Any dataset, whatever its elements. */
export interface DatasetOf<E = unknown> {
  readonly [elementOf]: E;
}

type Arrangement<Leaf> = Leaf | readonly Arrangement<Leaf>[] | { readonly [key: string]: Arrangement<Leaf> };
type Arranged<A> = A extends string | URL ? UnknownElement : { -readonly [K in keyof A]: Arranged<A[K]> };
type Zipped<A> = A extends DatasetOf<infer E> ? E : { -readonly [K in keyof A]: Zipped<A[K]> };
type Row<O> = O extends { readonly label: string | number } ? [UnknownElement, UnknownElement] : UnknownElement;
/** An inferred type would let misspelt options through. */
type Exactly<O, Known> = O & { readonly [K in Exclude<keyof O, keyof Known>]: never };

const schemaIds = new WeakMap<object, number>();
let schemaCount = 0;

/** Each model opens a table for itself, so that each can warn of what it does not know. */
function idOf(schema: object | undefined): number | undefined {
  if (schema && !schemaIds.has(schema)) schemaIds.set(schema, schemaCount++);
  return schema && schemaIds.get(schema);
}

function recipeOf(dataset: unknown, name: string): Recipe {
  if (dataset instanceof Dataset) return dataset.recipe;
  throw invalid(name, 'a Dataset', dataset);
}

/**
 * A stream of examples to train on, evaluate or predict: a lazy plan that `tf.data` runs in the sidecar. Each method
 * gives a new dataset and leaves this one as it is. `E` describes an element by its dtypes.
 * @example
 * const [train, test] = Dataset.fromCsv('penguins.csv', { label: 'species' }).split(0.8);
 * const batches = train.shuffle(1000).batch(32);
 */
export class Dataset<
  // biome-ignore lint/suspicious/noTsIgnore: only older compilers report the error.
  /** @ts-ignore TypeScript 5.4 can't prove `out`, without which it refuses a dataset as a bare `Dataset`. */
  out E = unknown,
> implements DatasetOf<E>, AsyncIterable<Values<E>>
{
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
   * @example
   * const dataset = Dataset.fromSlices({ points: [[0, 1], [2, 3]], labels: Int32Array.of(0, 1) });
   */
  static fromSlices<const V>(structure: V, options?: FromSlicesOptions): Dataset<Sliced<V>> {
    checkOptions(options, 'Dataset.fromSlices', { copy: is.boolean });
    return new Dataset(slicesRecipe(structure, options?.copy ?? true));
  }

  /**
   * The elements that `generate` yields, with the dtypes and shapes of `spec`. It is called for each pass, and is read
   * only a little ahead of its use.
   * @example
   * const sequences = Dataset.fromGenerator(() => [[1, 2, 3], [4]], { spec: { dtype: 'int32', shape: [null] } });
   */
  static fromGenerator<const S extends ElementSpec>(
    generate: ElementGenerator,
    options: FromGeneratorOptions<S>,
  ): Dataset<DescribedBySpec<S>>;
  /**
   * The elements that `generate` yields, with the dtypes and shapes of the first. It is called for each pass, and is
   * read only a little ahead of its use.
   * @example
   * const squares = Dataset.fromGenerator(function* () {
   *   for (let x = 0; x < 100; x++) yield { x, y: x * x };
   * });
   */
  static fromGenerator<V>(generate: ElementGenerator<V>, options?: { spec?: undefined }): Dataset<Described<V>>;
  static fromGenerator(generate: ElementGenerator, options?: { spec?: ElementSpec | undefined }): DatasetOf {
    is.function(generate, 'The first argument of Dataset.fromGenerator (the generator function, not its result)');
    checkOptions(options, 'Dataset.fromGenerator', { spec: is.anything });
    return new Dataset(generatorRecipe(generate, options?.spec));
  }

  /**
   * The rows of CSV files, as records of scalars, or as `[features, label]` if `label` is given.
   * The encoding, the delimiter, the header and the types are told from the files unless options give them.
   * @example
   * const penguins = Dataset.fromCsv('penguins.csv', { label: 'species' });
   */
  static fromCsv<const O extends CsvOptions = CsvOptions>(
    paths: Paths,
    options?: Exactly<O, CsvOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(csvRecipe(paths, options));
  }

  /** Like `fromCsv`, for Parquet files, or a folder of them. A struct's members and the partitions are columns. */
  static fromParquet<const O extends ParquetOptions = ParquetOptions>(
    paths: Paths,
    options?: Exactly<O, ParquetOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(parquetRecipe(paths, options));
  }

  /** Like `fromCsv`, for one sheet of each `.xlsx` workbook. A formula gives its saved value. */
  static fromExcel<const O extends ExcelOptions = ExcelOptions>(
    paths: Paths,
    options?: Exactly<O, ExcelOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(excelRecipe(paths, options));
  }

  /** Like `fromCsv`, for files with one JSON object on each line. A value may be an array of a fixed shape. */
  static fromJsonLines<const O extends JsonLinesOptions = JsonLinesOptions>(
    paths: Paths,
    options?: Exactly<O, JsonLinesOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(jsonRecipe('fromJsonLines', paths, options));
  }

  /** Like `fromJsonLines`, for files that hold an array of objects. Nested ones give columns such as `user.age`. */
  static fromJson<const O extends JsonLinesOptions = JsonLinesOptions>(
    paths: Paths,
    options?: Exactly<O, JsonLinesOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(jsonRecipe('fromJson', paths, options));
  }

  /**
   * Like `fromJsonLines`, for objects. An iterable is copied now, and an async one, such as a cursor, at its first use.
   * A function that gives either is called again for each pass, if the table is too large to keep.
   * @example
   * const flats = Dataset.fromRows([{ rooms: 2, price: 180 }, { rooms: 4, price: 320 }], { label: 'price' });
   */
  static fromRows<const O extends TableOptions = TableOptions>(
    rows: RowSource,
    options?: Exactly<O, TableOptions>,
  ): Dataset<Row<O>> {
    return new Dataset(rowsRecipe(rows, options));
  }

  /** The records of TFRecord files: as bytes, or parsed as `tf.Example`s if `features` says what they hold. */
  static fromTfRecord<const O extends TfRecordOptions = { features?: undefined }>(
    paths: Paths,
    options?: Exactly<O, TfRecordOptions>,
  ): Dataset<ExampleElement<O>> {
    return new Dataset(tfRecordRecipe(paths, options));
  }

  /** The lines of text files, as UTF-8 and without their line breaks. */
  static fromTextLines(paths: Paths, options?: TextLinesOptions): Dataset<'string'> {
    return new Dataset(textLinesRecipe(paths, options));
  }

  /**
   * `[image, label]` for each image under `folder`, which has one folder for each class. Pixels go from 0 to 255.
   * The label is the name of the class's folder, or its position in `classes` if that is given. With `masks`, it is
   * the image's mask of class ids.
   * @example
   * const photos = Dataset.fromImageFolder('photos', { size: [224, 224], classes: ['cat', 'dog'] });
   */
  static fromImageFolder<const O extends ImageFolderOptions = { classes?: undefined }>(
    folder: string | URL,
    options?: Exactly<O, ImageFolderOptions>,
  ): Dataset<ImageElement<O>> {
    return new Dataset(imageFolderRecipe(folder, options));
  }

  /**
   * `[samples, label]` for each WAV file under `folder`, which has one folder for each class. The samples are of one
   * channel, from -1 to 1. The labels are as for `fromImageFolder`.
   * @example
   * const words = Dataset.fromAudioFolder('words', { sampleRate: 16000, seconds: 1, classes: ['no', 'yes'] });
   */
  static fromAudioFolder<const O extends AudioFolderOptions = { classes?: undefined }>(
    folder: string | URL,
    options?: Exactly<O, AudioFolderOptions>,
  ): Dataset<Labelled<O>> {
    return new Dataset(audioFolderRecipe(folder, options));
  }

  /** One element for each row of a `.npy` file, or of a record or tuple of such files. */
  static fromNpy<const A extends Arrangement<string | URL>>(paths: A): Dataset<Arranged<A>> {
    return new Dataset(npyRecipe(paths));
  }

  /** One element for each row of the arrays in a `.npz` file: a record of them all, or arranged as `arrays` is. */
  static fromNpz<const A extends Arrangement<string> = string>(
    path: string | URL,
    options?: FromNpzOptions<A>,
  ): Dataset<Arranged<A>> {
    return new Dataset(npzRecipe(path, options));
  }

  /** The elements of the `tf.data.Dataset` that a Python function returns, such as an existing `input_fn`. */
  static fromPython<E = UnknownElement>(options: PythonInputOptions): Dataset<E> {
    return new Dataset(pythonRecipe(options));
  }

  /** One element from each dataset of a tuple or record at a time, until the shortest ends. */
  static zip<const A extends Arrangement<DatasetOf>>(datasets: A): Dataset<Zipped<A>> {
    const { structure, leaves } = flatten(
      datasets,
      (value) => value instanceof Dataset,
      (value, path) => recipeOf(value, `${formatPath(path, 'The argument')} of Dataset.zip`),
    );
    if (leaves.length === 0) throw invalid('The argument of Dataset.zip', 'at least one dataset', datasets);
    return new Dataset(zipRecipe(structure, leaves));
  }

  /**
   * Draws each element from one of the datasets at random, until all have ended. They need the same keys and dtypes.
   * @example
   * const balanced = Dataset.sample([Dataset.fromSlices([0, 0, 0]).repeat(), Dataset.fromSlices([1]).repeat()]);
   */
  static sample<E>(datasets: readonly DatasetOf<E>[], options?: DatasetSampleOptions): Dataset<E> {
    const name = 'The first argument of Dataset.sample';
    is.arrayOf(recipeOf)(datasets, name);
    const recipes = datasets.map((dataset) => recipeOf(dataset, name));
    return new Dataset(sampleRecipe(recipes, options));
  }

  /** Tuples of this dataset's elements and those of the others. */
  zip<const A extends readonly DatasetOf[]>(...others: A): Dataset<Zipped<[DatasetOf<E>, ...A]>> {
    const recipes = [this, ...others].map((dataset) => recipeOf(dataset, 'Each argument of zip'));
    return new Dataset(zipRecipe([...recipes.keys()], recipes));
  }

  /** This dataset's elements and then those of `other`, which must have the same keys and dtypes. */
  concatenate(other: DatasetOf<E>): Dataset<E> {
    return new Dataset(mergeRecipe('concatenate', [this.recipe, recipeOf(other, 'The argument of concatenate')]));
  }

  /**
   * Changes each element. `transform` is traced once: it gets graph tensors, and uses `tf`.
   * @example
   * const doubled = Dataset.fromSlices({ x: [1, 2, 3] }).map(({ x }) => ({ x, y: x.mul(2) }));
   */
  map<const R>(transform: (element: Features<E>) => R): Dataset<Described<R>>;
  /**
   * Changes each element, where `transform` declares the `Features` that only the run knows, such as a file's columns.
   */
  map<const R>(transform: (element: Declarable<E>) => R): Dataset<Described<R>>;
  map(transform: (element: never) => unknown): DatasetOf {
    is.function(transform, 'The argument of map');
    return this.#with((parent) => mapRecipe(parent, transform));
  }

  /** Makes any number of elements of each: the rows of the tensors that the traced `transform` gives. */
  flatMap<const R>(transform: (element: Features<E>) => R): Dataset<Described<R>>;
  flatMap<const R>(transform: (element: Declarable<E>) => R): Dataset<Described<R>>;
  flatMap(transform: (element: never) => unknown): DatasetOf {
    is.function(transform, 'The argument of flatMap');
    const mapped = this.#with((parent) => mapRecipe(parent, transform, 'flatMap'));
    return mapped.#then('flatMap', {}, { batched: false, firstAxisVaries: true });
  }

  /** Keeps the elements for which the traced `predicate` gives true. */
  filter(predicate: (element: Features<E>) => GraphTensor): Dataset<E>;
  filter(predicate: (element: Declarable<E>) => GraphTensor): Dataset<E>;
  filter(predicate: (element: never) => GraphTensor): Dataset<E> {
    is.function(predicate, 'The argument of filter');
    return this.#with((parent) => filterRecipe(parent, predicate));
  }

  /**
   * Two datasets with no element in common: a random `fraction` of the elements, and the rest. Both keep the order. The
   * parts depend on `seed` alone, so they are the same in every pass and every run. Rows in time need `timeKey`, and several
   * rows of one patient or customer `groupKey`.
   * @example
   * const [train, test] = dataset.split(0.8);
   */
  split(fraction: number, options?: DatasetSplitOptions): [Dataset<E>, Dataset<E>] {
    is.properFraction(fraction, 'The fraction of split');
    checkOptions(options, 'split', { seed: is.integer, timeKey: is.name, groupKey: is.name });
    const { seed, timeKey, groupKey } = options ?? {};
    if (timeKey && (groupKey ?? seed) !== undefined) {
      throw invalid(`"${groupKey ? 'groupKey' : 'seed'}" of a split by "timeKey"`, 'absent', groupKey ?? seed);
    }
    const keyed = (timeKey ?? groupKey) && keyedSplit(fraction, { seed, timeKey, groupKey });
    const part = (part: number): Dataset<E> =>
      keyed ? this.#with((parent) => keyed(parent, part)) : this.#then('split', { fraction, part, seed: seed ?? 0 });
    return [part(0), part(1)];
  }

  /** Draws each element at random from the next `buffer` ones. Each pass has another order. */
  shuffle(buffer: number, options?: DatasetShuffleOptions): Dataset<E> {
    is.positiveInteger(buffer, 'The buffer of shuffle');
    checkOptions(options, 'shuffle', { seed: is.integer });
    return this.#then('shuffle', { buffer, ...options });
  }

  /** Stacks `size` elements on a new first axis. The last batch may be smaller, unless it is dropped. */
  batch(size: number, options?: DatasetBatchOptions): Dataset<E> {
    is.positiveInteger(size, 'The size of batch');
    checkOptions(options, 'batch', { dropRemainder: is.boolean });
    return this.#then('batch', { size, ...options }, { batched: true, firstAxisVaries: false });
  }

  /** Like `batch`, for elements whose sizes vary. Each tensor is padded to the largest in its batch. */
  paddedBatch(size: number, options?: PaddingOptions): Dataset<E> {
    is.positiveInteger(size, 'The size of paddedBatch');
    return this.#then('paddedBatch', paddingArgs(size, options), { batched: true, firstAxisVaries: true });
  }

  /** Like `paddedBatch`, but each batch holds elements of similar lengths, so that there is little padding. */
  bucketByLength(options: BucketOptions): Dataset<E> {
    return this.#then('bucketByLength', bucketArgs(options), { batched: true, firstAxisVaries: true });
  }

  /** Each run of `size` elements, stacked on a new first axis. The runs start `shift` apart. */
  window(size: number, options?: DatasetWindowOptions): Dataset<E> {
    is.positiveInteger(size, 'The size of window');
    checkOptions(options, 'window', { shift: is.positiveInteger });
    return this.#then('window', { size, shift: options?.shift ?? 1 }, { firstAxisVaries: false });
  }

  /** One element for each row of each element. */
  unbatch(): Dataset<E> {
    return this.#then('unbatch', {}, { batched: false, firstAxisVaries: true });
  }

  /** Goes through the elements `count` times, or without end. */
  repeat(count?: number): Dataset<E> {
    if (count !== undefined) is.nonNegativeInteger(count, 'The count of repeat');
    return this.#then('repeat', { count });
  }

  /** The first `count` elements, or all if there are fewer. */
  take(count: number): Dataset<E> {
    is.nonNegativeInteger(count, 'The count of take');
    return this.#then('take', { count });
  }

  /** The elements after the first `count`. */
  skip(count: number): Dataset<E> {
    is.nonNegativeInteger(count, 'The count of skip');
    return this.#then('skip', { count });
  }

  /** Every `count`th element, starting with the one at `index`. */
  shard(count: number, index: number): Dataset<E> {
    is.positiveInteger(count, 'The count of shard');
    is.nonNegativeInteger(index, 'The index of shard');
    if (index >= count) throw invalid('The index of shard', `below the count, ${count}`, index);
    return this.#then('shard', { count, index });
  }

  /** Keeps the elements in the sidecar's memory once a pass has seen them all. Shuffle after it, not before. */
  cache(...none: readonly never[]): Dataset<E> {
    if (none.length > 0) throw invalid('The argument of cache, which only keeps data in memory,', 'absent', none[0]);
    return this.#with(cacheRecipe);
  }

  /** Prepares up to `buffer` elements in the background. By default TensorFlow chooses how many. */
  prefetch(buffer?: number): Dataset<E> {
    if (buffer !== undefined) is.positiveInteger(buffer, 'The buffer of prefetch');
    return this.#then('prefetch', { buffer });
  }

  /** The elements of one pass. `for await` on the dataset itself does the same in the default sidecar. */
  async *elements(options: ElementsOptions = {}): AsyncGenerator<Values<E>, void, undefined> {
    checkOptions(options, 'elements', { ...sidecarChoiceChecks, signal: is.signal });
    const connection = await chooseSidecar(options).connection();
    const opened = await withSignal(options.signal, () => this.open(connection));
    for await (const leaves of readPass(
      opened,
      { seed: randomSeed(), passNumber: this.#iterations++ },
      options.signal,
    )) {
      yield unflatten(opened.layout.structure, (index) => leaves[index]) as Values<E>;
    }
  }

  /** The elements of one pass, all in memory. */
  async toArray(options: ElementsOptions = {}): Promise<Values<E>[]> {
    checkOptions(options, 'toArray', { ...sidecarChoiceChecks, signal: is.signal });
    if ((await this.open(await chooseSidecar(options).connection())).endless) {
      throw new InputError(
        'INVALID_DATASET',
        'toArray would never end, since the dataset is endless. Call take first.',
      );
    }
    const elements: Values<E>[] = [];
    for await (const element of this.elements(options)) elements.push(element);
    return elements;
  }

  [Symbol.asyncIterator](): AsyncGenerator<Values<E>, void, undefined> {
    return this.elements();
  }

  /**
   * @internal Tables take their columns' names and dtypes from `expected` where they can. It is only a hint: the
   * caller still has to check what it gets.
   */
  open(connection: Connection, expected?: ExpectedElements): Promise<OpenDataset> {
    const hint = this.recipe.adapts || expected?.schema?.some(({ format }) => format) ? expected : undefined;
    const key = hint
      ? JSON.stringify([hint.structure, hint.specs.map(({ dtype }) => dtype), hint.use, idOf(hint.schema)])
      : '';
    const opened = this.#opened.get(key) ?? new RemoteCache<OpenDataset>();
    this.#opened.set(key, opened);
    return opened.get(connection, () => openRecipe(this.recipe, connection, hint, this));
  }

  #then(op: string, args: StageArgs, traits?: StageTraits): Dataset<E> {
    return this.#with((parent) => addStage(parent, op, args, traits));
  }

  #with<Result>(stage: (parent: Recipe) => Recipe): Dataset<Result> {
    return new Dataset(onEitherReading(this.recipe, stage));
  }
}

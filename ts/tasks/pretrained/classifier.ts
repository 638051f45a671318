// What TextClassifier and ImageClassifier do around an estimator: encode the examples, hold some out, choose defaults.

import { asList, imageFiles, isBytes, itemsOf } from '../../calls/items.js';
import { isPixels } from '../../calls/pixels.js';
import { splitRows } from '../../calls/rows.js';
import type { Row, RowOf } from '../../calls/types.js';
import { InputError, StateError } from '../../common/errors.js';
import { checkOptions, isPlainObject } from '../../common/options.js';
import { quoteAll, show } from '../../common/text.js';
import type { Dataset } from '../../data/dataset.js';
import type {
  Chosen,
  EvaluationResult,
  MetricValues,
  OneForEach,
  OutputKey,
  PredictedRow,
  Prediction,
} from '../../estimator/definition/results.js';
import type { Params } from '../../estimator/definition/specs.js';
import { Estimator, type TrainPromise } from '../../estimator/estimator.js';
import type { EvaluateOptions } from '../../estimator/inference/evaluation.js';
import type { AddedResults, MetricSpecs } from '../../estimator/inference/metric-specs.js';
import type { PredictOptions } from '../../estimator/inference/prediction.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Batch, Input } from '../../estimator/inputs/input-types.js';
import { type EpochResult, fitChecks } from '../../estimator/train/fit.js';
import { checkExamples } from '../../estimator/train/fit-data.js';
import type { TrainOptions } from '../../estimator/train/options.js';
import type { UnknownFeatures } from '../../graph/features.js';
import { fromSite, userSite } from '../../graph/tracing/site.js';
import type { ClassifierSpecs } from '../../premade/estimators.js';
import type { Label } from '../../premade/heads.js';
import type { Tensor } from '../../tensor/tensor.js';
import { inBatches } from '../../tf/hub/batches.js';
import { defaultShare, type Encoded, encode, holdOut, toDataset } from './encoded.js';
import { openEncoder, resizingFor } from './encoders.js';
import { type Examples, labelsAlone, openExamples, type Task } from './examples.js';
import { initialHead, scaleVariable } from './head.js';
import {
  type Encoder,
  embeddingTensor,
  featureSpecs,
  lastStepVariable,
  resizedTensor,
  type TaskDesign,
  taskModel,
  trainingKey,
} from './model.js';
import {
  defaultBatchSize,
  defaultEpochs,
  estimatorOptions,
  type ImageClassifierOptions,
  type TaskFitOptions,
  toDesign,
} from './options.js';

type Specs = ClassifierSpecs;
type Epoch = EpochResult<EvaluationResult<Specs>>;
type Data = Input | ArrayPair;

/** A clone of a tensor would be a plain object. */
const copyOf = (item: unknown): unknown =>
  isPlainObject(item)
    ? Object.fromEntries(Object.entries(item).map(([key, value]) => [key, copyOf(value)]))
    : isBytes(item)
      ? Uint8Array.from(item)
      : item;

/** A pretrained encoder with a linear head. `Item` is what `predict` takes for one example. */
export abstract class PretrainedClassifier<Item> extends Estimator<UnknownFeatures, Params, Specs> {
  readonly #design: TaskDesign;
  readonly #showsProgress: boolean;

  /** @internal */
  constructor(task: Task, options: ImageClassifierOptions = {}) {
    const [design, site] = [toDesign(task, options), userSite() ?? task.name];
    super({
      ...estimatorOptions(options),
      modelFn: (element, isTraining, _params, { mode }) =>
        fromSite(site, () => taskModel(design, element, isTraining, mode)) as Specs,
    });
    this.#design = design;
    this.#showsProgress = options.progress ?? true;
  }

  /** The labels, in the order of `probabilities` and `logits`. */
  get classes(): readonly Label[] {
    if (this.#design.labels) return [...this.#design.labels];
    throw new StateError(
      'NOT_SET_UP',
      'The classes come from the training data. Call fit, or predict on a trained directory.',
    );
  }

  /** Trains on single examples, and validates as the options say. It stops by itself and ends on its best weights. */
  override fit(
    options: TaskFitOptions & ({ validation: object } | { validationSplit: number }),
  ): Promise<Required<Epoch>[]>;
  /**
   * Trains on single examples. It holds some out, stops by itself and ends on its best weights. Of fewer than 20
   * examples none is held out, and then an epoch has no `validation`.
   */
  override fit(options: TaskFitOptions): Promise<Epoch[]>;
  override async fit(options: TaskFitOptions): Promise<Epoch[]> {
    checkOptions(options, 'fit', fitChecks, ['input']);
    const { input, validation, validationSplit, batchSize = defaultBatchSize, signal, ...rest } = options;
    if (validation && validationSplit !== undefined) {
      throw new InputError('INVALID_OPTION', 'fit takes "validation" or "validationSplit", but not both.');
    }
    const examples = await this.#open(input as Data, '"input"');
    const { trainable } = await this.#build(examples);
    const isNew = (await this.variableValue(scaleVariable)).item() === 0;
    const encoded = await this.#encode(examples, '"input"', signal, isNew);
    const classIds = this.#classIds(encoded);
    const [rows, held] = holdOut(classIds, validation ? 0 : (validationSplit ?? defaultShare(classIds.length)));
    if (validationSplit !== undefined && held.length === 0) {
      throw new InputError(
        'EMPTY_DATASET',
        '"validationSplit" leaves no example for validation. Change it, or give more data.',
      );
    }
    const heldOut = held.length > 0 ? this.#dataset(encoded, held) : undefined;
    const validating = validation ? await this.#read(validation, '"validation"', signal) : heldOut;

    const steps = rest.stepsPerEpoch ?? Math.ceil(rows.length / batchSize);
    const maxEpochs = rest.maxEpochs ?? (rest.epochs ? undefined : defaultEpochs(trainable, steps));
    const lastStep = maxEpochs ? maxEpochs * steps : this.globalStep + Number(rest.epochs) * steps;
    await this.#prepare(lastStep, isNew && { encoded, rows, classIds });
    const stopping = validating && { patience: trainable ? 3 : 5, minDelta: 1e-3 };
    const earlyStopping = rest.earlyStopping ?? stopping;
    const data = { input: this.#dataset(encoded, rows), validation: validating, batchSize };
    return super.fit({ ...rest, ...data, maxEpochs, earlyStopping, signal } as never);
  }

  /** The loss and the metrics on single examples. */
  override async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    input: Data,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<Specs> & MetricValues<AddedResults<Added>>> {
    checkExamples(input, 'The argument of evaluate');
    await this.#requireModel('evaluate');
    return super.evaluate(
      (await this.#read(input, 'the data of evaluate', options.signal)).batch(defaultBatchSize),
      options,
    );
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

  /** Always fails, since this estimator encodes its examples first. Call `fit`. */
  override async setup(_options: object): Promise<void> {
    throw this.#fitOnly('setup');
  }

  /** Always fails, since this estimator encodes its examples first. Call `fit`. */
  override async trainOnBatch(_batch: unknown): Promise<never> {
    throw this.#fitOnly('trainOnBatch');
  }

  /** Trains on with the data of the last `fit`. */
  override train<E = unknown>(options?: TrainOptions<E, Params>): TrainPromise<Params, Specs> {
    if (options?.input) throw this.#fitOnly('train({ input })');
    return super.train(options as TrainOptions);
  }

  #fitOnly(call: string): InputError {
    const message = `${this.#design.task.name} encodes its examples first, which ${call} can't. Call fit({ input }).`;
    return new InputError('INVALID_OPTION', message);
  }

  get #encoder(): Encoder {
    return this.#design.encoder as Encoder;
  }

  /** Builds the directory's model, if it has one. */
  async #hasModel(): Promise<boolean> {
    try {
      return (await this.variableNames()).length > 0;
    } catch (error) {
      if (error instanceof StateError && ['NOT_SET_UP', 'WEIGHTS_LOST'].includes(error.code)) return false;
      throw error;
    }
  }

  async #requireModel(call: string): Promise<void> {
    if (await this.#hasModel()) return;
    const message = `${call} needs a trained model, but the directory has no checkpoint. Call fit({ input }) first.`;
    throw new StateError('NOT_SET_UP', message);
  }

  async #build(examples: Examples): Promise<Encoder> {
    if (await this.#hasModel()) return this.#encoder;
    const { task, pretrained: reference = task.defaultModel, options, trainable = false } = this.#design;
    const connection = await this.sidecar.connection();
    const opened = await openEncoder(connection, task, { reference, options, trainable }, this.#showsProgress);
    try {
      this.#design.encoder = { model: opened.model, trainable, column: examples.column };
      await super.setup({ train: labelsAlone(examples, featureSpecs(task, this.#encoder)) });
      return this.#encoder;
    } finally {
      await connection.release(opened.handle);
    }
  }

  /** Writes only what differs, since a change would keep a finished run from being seen as such. */
  async #prepare(
    lastStep: number,
    start: false | { encoded: Encoded; rows: number[]; classIds: number[] },
  ): Promise<void> {
    if ((await this.variableValue(lastStepVariable)).item() !== Math.fround(lastStep))
      await this.setVariable(lastStepVariable, lastStep);
    if (!start) return;
    const embeddings = start.rows.map((row) => start.encoded.embeddings.at(row).data as Float32Array);
    const values = initialHead(
      embeddings,
      start.rows.map((row) => start.classIds[row] as number),
      this.classes.length,
    );
    for (const [name, value] of Object.entries(values)) await this.setVariable(name, value);
  }

  async #open(given: Data, what: string): Promise<Examples> {
    const context = { connection: await this.sidecar.connection(), params: this.params, config: this.config };
    return openExamples(this.#design.task, given, what, context);
  }

  /** An encoder that trains gives embeddings only for the head's initial values. */
  async #encode(examples: Examples, what: string, signal: AbortSignal | undefined, isNew = false): Promise<Encoded> {
    const { model, trainable } = this.#encoder;
    const resizing = resizingFor(model);
    const feed = resizing ? resizedTensor : 'text';
    const embed = async (batch: Tensor): Promise<Tensor> =>
      (await this.run(embeddingTensor, { [feed]: batch }))[embeddingTensor] as Tensor;
    return encode(examples, what, {
      resizing,
      connection: await this.sidecar.connection(),
      embed: isNew || !trainable ? embed : undefined,
      keepsInputs: trainable,
      showsProgress: this.#showsProgress,
      signal,
    });
  }

  async #read(given: Data, what: string, signal: AbortSignal | undefined): Promise<Dataset> {
    const encoded = await this.#encode(await this.#open(given, what), what, signal);
    return this.#dataset(encoded, [...Array(encoded.labels.length).keys()]);
  }

  #dataset(encoded: Encoded, rows: readonly number[]): Dataset {
    const encoder = this.#encoder;
    const features = encoder.trainable ? encoded.inputs : encoded.embeddings;
    return toDataset(trainingKey(this.#design.task, encoder), features, encoded, rows);
  }

  #classIds({ labels }: Encoded): number[] {
    const names = this.classes.map(String);
    const ids = new Map(names.map((name, id) => [name, id]));
    return Array.from({ length: labels.length }, (_, row) => {
      const label = labels.at(row).item({ bigint: true });
      const id = ids.get(String(label));
      if (id !== undefined) return id;
      const message = `The label ${show(label)} is not one of the model's classes: ${quoteAll(names)}.`;
      throw new InputError('UNKNOWN_LABEL', `${message} To add it, train a new model.`);
    });
  }

  async #predictEach(given: unknown, options: PredictOptions<never> | undefined): Promise<unknown[]> {
    const { key } = this.#design.task;
    // The column is known only once the model is, and the caller may change its array meanwhile.
    const copy = this.#design.labels || !Array.isArray(given) ? given : given.map(copyOf);
    if (!this.#design.labels) await this.#requireModel('predict');
    const items = itemsOf(copy, key, this.#encoder.column ?? key);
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

import type { ColumnDrift, ExplainOptions, Explanation, Label, Metadata } from '../calls/decisions/types.js';
import type { RowLike, RowOf } from '../calls/types.js';
import { StateError } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import { formatSummary } from '../common/summary-table.js';
import { addTfjsMethods, fromLayersAdvice, tfjsOnly } from '../common/tfjs-habits.js';
import { withSignal } from '../data/abort.js';
import type { ModelReference } from '../graph/embedded.js';
import type { UnknownFeatures } from '../graph/features.js';
import type { Feeds } from '../graph/session/session.js';
import type { CallDescription } from '../runtime/model.js';
import { chooseSidecar } from '../sidecar/pool.js';
import { livePython } from '../sidecar/python/live.js';
import type { PythonProxy } from '../sidecar/python/types.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import { Batcher } from '../tensor/batcher.js';
import type { TensorLike } from '../tensor/convert.js';
import { snapshot } from '../tensor/structure.js';
import type { Tensor } from '../tensor/tensor.js';
import type { LastOutput, LayerLike } from '../tf/sequential.js';
import { type Checkpoint, type CheckpointChoice, isCheckpointChoice, ModelDirectory } from './checkpoints/directory.js';
import { type BaseEstimatorOptions, baseEstimatorChecks, type ModelConfig, plainCopy } from './config/options.js';
import { storedVocabulary } from './definition/adapt.js';
import type {
  Chosen,
  EvaluationResult,
  MetricName,
  MetricValues,
  OneForEach,
  OutputKey,
  PredictedRow,
  Prediction,
} from './definition/results.js';
import type { EstimatorOptions, GraphOutputs, ModelSpecs, ModelTraits, Params } from './definition/specs.js';
import type { EmbeddedSpecs } from './imported/embedded-model.js';
import { type FromKerasOptions, importKeras } from './imported/from-keras.js';
import { type FromLayersOptions, importLayers, type LayersMetrics, type LayersSpecs } from './imported/from-layers.js';
import { type FromPythonOptions, importPython } from './imported/from-python.js';
import { type EvaluateOptions, evaluate, type ValidateOptions, validateChecks } from './inference/evaluation.js';
import { exportModel } from './inference/export.js';
import { classesOf, metadataOf } from './inference/metadata.js';
import type { AddedResults, MetricSpecs } from './inference/metric-specs.js';
import { type OnnxOptions, onnx } from './inference/onnx.js';
import { neededInputs, type PredictOptions, Predictor } from './inference/prediction.js';
import { type ExportOptions, savedModel } from './inference/saved-model.js';
import { type ArrayPair, isArrayPair } from './inputs/arrays.js';
import type { Batch, FitCheck, Input } from './inputs/input-types.js';
import { isInput } from './inputs/source.js';
import { type Profile, type ProfileOptions, profileOf } from './inspecting/profile.js';
import { activationsOf, checkOneBatch, gradientsOn, type NamedTensors, shapesOf } from './inspecting/values.js';
import { Engine, type EngineOptions } from './runtime/engine.js';
import { guard } from './runtime/interrupts.js';
import type { LiveModel } from './runtime/live-model.js';
import { withStandIn } from './stand-in.js';
import { type EpochResult, type FitOptions, type FitUntilOptions, fitEpochs } from './train/fit.js';
import { fitInputs } from './train/fit-data.js';
import { readBatch } from './train/one-batch.js';
import type { SetupOptions, SpecSetupOptions, TrainOptions, TrainResult } from './train/options.js';
import { Training } from './train/training.js';

/** The options of `Estimator.fromDisk`. */
export interface FromDiskOptions extends Omit<BaseEstimatorOptions, 'modelDir' | 'warmStart'> {
  /**
   * The checkpoint to open.
   * @defaultValue the weights that `fit` ended on, or after other training the latest
   */
  checkpoint?: CheckpointChoice | undefined;
  /**
   * Lets a TensorFlow graph inside the model run Python or reach files. Only for a directory that you trust.
   * @defaultValue `false`
   */
  allowCode?: boolean | undefined;
}

/** The promise of `train`. Its methods run when that training is done. */
export interface TrainPromise<P = Params, S = ModelSpecs> extends Promise<TrainResult> {
  /** Validates when this training is done. */
  validate(options?: ValidateOptions): Promise<EvaluationResult<S>>;
  /** Trains on when this training is done. */
  train(options?: TrainOptions<unknown, P>): TrainPromise<P, S>;
}

/** What `Estimator.fromKeras` gives. It has weights from the start, so it predicts and exports without `setup`. */
export interface KerasEstimator extends Estimator<UnknownFeatures, Params, EmbeddedSpecs> {
  /** The names of the Keras model's inputs. */
  readonly inputNames: readonly string[];
  /** The names of the Keras model's outputs. */
  readonly outputNames: readonly string[];
}

const estimatorChecks = { ...baseEstimatorChecks, modelFn: is.function, params: is.record };

/** The classes of the tasks, by the names that model.json has. ts/tasks fills it, since it builds on `Estimator`. */
export const taskOpeners = new Map<string, (options: BaseEstimatorOptions, allowCode?: boolean) => unknown>();

/**
 * A model and its whole life: training, evaluation, prediction, checkpoints and export.
 * @example
 * const estimator = new Estimator({
 *   modelFn([x, y]: Features<['float32', 'float32']>) {
 *     const output = tf.layers.dense({ units: 1 })(x);
 *     const loss = tf.losses.meanSquaredError({ labels: y, predictions: output });
 *     return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) }, predict: { output } };
 *   },
 * });
 * await estimator.fit({ input: [[[1], [2], [3]], [[3], [5], [7]]], epochs: 200 });
 */
export class Estimator<F = UnknownFeatures, P extends object = Params, S extends ModelSpecs = ModelSpecs> {
  readonly #engine: Engine;
  readonly #training: Training;
  readonly #predictor: Predictor;
  #closed: Promise<void> | undefined;

  constructor(options: EstimatorOptions<F, P, S>);
  /**
   * For the library's own models, whose options are checked already.
   * @internal
   */
  constructor(options: Partial<EstimatorOptions<F, P, S>> & Pick<EngineOptions, 'allowCode'>, traits: ModelTraits);
  constructor(options: Partial<EstimatorOptions<F, P, S>>, traits?: ModelTraits) {
    if (!traits) checkOptions(options, 'new Estimator', estimatorChecks, ['modelFn']);
    const params = plainCopy(options.params ?? {}, 'params');
    this.#engine = new Engine({ ...options, ...traits, params } as EngineOptions);
    this.#training = new Training(this.#engine);
    this.#predictor = new Predictor(this.#engine, Batcher.from(options.batching));
  }

  /**
   * Opens a model directory, with no model code. That of a task, such as a `TableClassifier`, gives the task's own class.
   * To train another on, call `setup`.
   * @example
   * const model = await Estimator.fromDisk('runs/churn', { checkpoint: 'best' });
   */
  static async fromDisk<F = UnknownFeatures, P extends object = Params, S extends ModelSpecs = ModelSpecs>(
    modelDir: string,
    options: FromDiskOptions = {},
  ): Promise<Estimator<F, P, S>> {
    is.name(modelDir, 'The directory of Estimator.fromDisk');
    const { modelDir: _, warmStart: __, ...checks } = baseEstimatorChecks;
    checkOptions(options, 'Estimator.fromDisk', { ...checks, checkpoint: isCheckpointChoice, allowCode: is.boolean });
    const { checkpoint, allowCode, ...common } = options;
    const sidecar = chooseSidecar(options);
    const directory = new ModelDirectory(sidecar, modelDir);
    await directory.refresh(await sidecar.connection());
    const openTask = taskOpeners.get(directory.savedModel()?.task?.name ?? '');
    const estimator = openTask
      ? (openTask({ ...common, modelDir }, allowCode) as Estimator<F, P, S>)
      : new Estimator<F, P, S>({ ...common, modelDir, allowCode }, {});
    await estimator.restoreCheckpoint(checkpoint);
    return estimator;
  }

  /**
   * A model made of layers, which trains on `[x, y]` or `[x, y, weights]`.
   * @example
   * const model = Estimator.fromLayers([tf.layers.dense({ units: 1 })], { loss: 'meanSquaredError', optimizer: 'sgd' });
   * await model.fit({ input: [[1, 2, 3], [3, 5, 7]], epochs: 200 });
   */
  static fromLayers<
    const Layers extends readonly LayerLike[],
    const Metrics extends LayersMetrics = Record<never, never>,
  >(
    layers: Layers,
    options: FromLayersOptions<Metrics>,
  ): Estimator<UnknownFeatures, Params, LayersSpecs<Extract<LastOutput<Layers>, GraphOutputs>, Metrics>>;
  /** A model made of a function from `x` to the output, which trains on `[x, y]` or `[x, y, weights]`. */
  static fromLayers<
    Output extends GraphOutputs,
    X = UnknownFeatures,
    const Metrics extends LayersMetrics = Record<never, never>,
  >(
    network: (x: X) => Output,
    options: FromLayersOptions<Metrics>,
  ): Estimator<UnknownFeatures, Params, LayersSpecs<Output, Metrics>>;
  static fromLayers(layers: unknown, options: FromLayersOptions): unknown {
    return new Estimator(importLayers(layers, options), { isSupervised: true });
  }

  /**
   * Trains on from a Keras file, one of `keras.applications` or a proxy of a live model, with its compile settings.
   * @example
   * const model = await Estimator.fromKeras('model.keras', { optimizer: 'adam', loss: 'mse' });
   */
  static async fromKeras(model: ModelReference, options: FromKerasOptions = {}): Promise<KerasEstimator> {
    const [own, keras] = await importKeras(model, options);
    const create = (modelDir?: string) => new Estimator<UnknownFeatures, Params, EmbeddedSpecs>({ ...own, modelDir });
    return withStandIn(create(own.modelDir), create, keras) as KerasEstimator;
  }

  /** Gives the whole lifecycle to a model function in a Python file, TF1 graph code included. */
  static async fromPython<P extends object = Params>(
    options: FromPythonOptions<P>,
  ): Promise<Estimator<UnknownFeatures, P, EmbeddedSpecs>> {
    return new Estimator<UnknownFeatures, P, EmbeddedSpecs>(await importPython(options));
  }

  /** @internal */
  async describeCall(): Promise<CallDescription> {
    const model = await this.#engine.ready('predict');
    const { info } = model.trace('predict');
    const { call, classes } = model.stored;
    const { input } = model.binding;
    return { ...call, classes, input, needed: neededInputs(info, [...info.outputs.keys()]) };
  }

  /** @internal */
  protected get core(): { readonly engine: Engine; readonly training: Training } {
    return { engine: this.#engine, training: this.#training };
  }

  /** The folder that holds the model, its checkpoints and its logs. */
  get modelDir(): string {
    const { directory } = this.#engine;
    if (!this.#closed) directory.reveal();
    return directory.path;
  }

  /** The model's params, as a frozen copy. */
  get params(): Readonly<P> {
    return this.#engine.context.params as P;
  }

  /** The config, with its defaults. */
  get config(): ModelConfig {
    return this.#engine.context.config;
  }

  /** The number of training steps that the live weights have seen. */
  get globalStep(): number {
    return this.#engine.weights.now.globalStep;
  }

  /** The Python process that the model runs in. */
  get sidecar(): Sidecar {
    return this.#engine.sidecar;
  }

  /** The checkpoints that the directory keeps, in the order of saving. */
  get checkpoints(): Checkpoint<EvaluationResult<S>>[] {
    const { directory } = this.#engine;
    return directory.entries.map((entry) => directory.describe(entry));
  }

  /** A classifier's labels, in the order of `probabilities`. */
  get classes(): readonly Label[] | undefined {
    const { built } = this.#engine;
    return built && classesOf(built);
  }

  /** When and on how many examples the live weights were trained, and their scores. */
  get metadata(): Metadata {
    return metadataOf(this.#engine, this.#built('metadata'));
  }

  /** Builds the model with no data, and restores the directory's weights if it has any. */
  setup(options: SpecSetupOptions): Promise<void>;
  /** Builds the model on the training data's elements, and restores the directory's weights if it has any. */
  setup<E, V = unknown, const Keys extends readonly string[] | undefined = undefined>(
    options: SetupOptions<E, V, P, Keys> & NoInfer<FitCheck<E, F, Keys>>,
  ): Promise<void>;
  async setup(options: object): Promise<void> {
    await this.#training.setup(options as never);
  }

  /**
   * Trains to the end of the current pass, unless `steps`, `maxSteps` or a hook ends it sooner.
   * @example
   * await estimator.train({ input: dataset.shuffle(1000).batch(32) });
   */
  train<E = unknown>(options?: TrainOptions<E, P> & NoInfer<FitCheck<E, F>>): TrainPromise<P, S> {
    return this.#chain(withSignal(options?.signal, () => this.#training.train(options as never)));
  }

  /** One train step on one batch, such as `[xs, ys]`. The first builds the model if `setup` has not. */
  trainOnBatch(batch: Batch<F> | ArrayPair): Promise<{ globalStep: number; loss: number }> {
    return this.#training.trainOnBatch(batch);
  }

  /** The loss and the metrics on the validation data. */
  async validate(options: ValidateOptions = {}): Promise<EvaluationResult<S>> {
    checkOptions(options, 'validate', validateChecks);
    const work = () => this.#engine.weightsLock.run((held) => this.#training.validate(held, options));
    return (await guard(this.#engine, work)) as never;
  }

  /**
   * The loss and the metrics on a dataset of batches, or on `[xs, ys]`.
   * @example
   * const { loss } = await estimator.evaluate(dataset.batch(512));
   */
  async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    input: Input<unknown, P> | ArrayPair,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<S> & MetricValues<AddedResults<Added>>> {
    const { validation } = isArrayPair(input)
      ? fitInputs({ validation: input }, this.#engine.arraySettings)
      : { validation: input };
    return (await withSignal(options?.signal, () => evaluate(this.#engine, validation as Input, options))) as never;
  }

  /**
   * The outputs for each batch of a dataset.
   * @example
   * for await (const outputs of estimator.predict(dataset.batch(512))) console.log(outputs);
   */
  predict<Key extends OutputKey<S> = never>(
    input: Input<unknown, P>,
    options?: PredictOptions<Key>,
  ): AsyncGenerator<Chosen<S, NoInfer<Key>>, void, undefined>;
  /**
   * One result, in plain values, for each plain object.
   * @example
   * const [result] = await estimator.predict([{ island: 'Biscoe', body_mass_g: 5100 }]);
   */
  predict<Key extends OutputKey<S> = never, Rows extends readonly RowLike[] | [] = readonly RowLike[]>(
    rows: Rows,
    options?: PredictOptions<Key>,
  ): Promise<OneForEach<NoInfer<Rows>, PredictedRow<S, NoInfer<Key>>>>;
  /** One result for each plain object, with the ranks that you state: `predict<{ probabilities: number[] }>(rows)`. */
  predict<Result extends Partial<RowOf<Prediction<S>>>>(
    rows: readonly RowLike[],
    options?: PredictOptions<never>,
  ): Promise<Result[]>;
  /**
   * The outputs for one batch, given by name or by position.
   * @example
   * const output = await estimator.predict([[0.1, 0.2], [0.9, 0.9]]);
   * console.log(output.toArray());
   */
  predict<Key extends OutputKey<S> = never>(
    features: Batch<F>,
    options?: PredictOptions<Key>,
  ): Promise<Chosen<S, NoInfer<Key>>>;
  predict(given: unknown, options: PredictOptions = {}): unknown {
    return isInput(given) ? this.#predictor.stream(given, options) : this.#predictor.batch(given, options);
  }

  /**
   * For each row, what each column adds to its prediction. Only for the model of a table estimator.
   * @example
   * const [explanation] = await estimator.explain([{ plan: 'basic', months: 14 }]);
   * console.log(explanation?.contributions);
   */
  explain(rows: readonly RowLike[], options?: ExplainOptions): Promise<Explanation[]> {
    return this.#predictor.explain(rows, options);
  }

  /** For each column of a table estimator's model, how the rows that were predicted so far differ from training's. */
  drift(): Record<string, ColumnDrift> {
    return this.#predictor.drift(this.#built('drift'));
  }

  /**
   * Trains, validates and saves, epoch by epoch. Resolves to one record for each.
   * @example
   * const history = await estimator.fit({ input: dataset, validationSplit: 0.2, epochs: 50, earlyStopping: { patience: 3 } });
   * console.log(history.at(-1)?.validation.loss);
   */
  fit(
    options: (FitOptions<MetricName<S>, P> | FitUntilOptions<MetricName<S>, P>) &
      ({ validation: object } | { validationSplit: number }),
  ): Promise<Required<EpochResult<EvaluationResult<S>>>[]>;
  /**
   * Trains and saves, epoch by epoch, and validates if `setup` had data for that. Resolves to one record for each.
   * @example
   * await estimator.fit({ input: [[1, 2, 3], [3, 5, 7]], epochs: 200 });
   */
  fit(
    options: FitOptions<MetricName<S>, P> | FitUntilOptions<MetricName<S>, P>,
  ): Promise<EpochResult<EvaluationResult<S>>[]>;
  async fit(options: unknown, ...more: unknown[]): Promise<unknown> {
    if (more.length > 0) tfjsOnly('fit(xs, ys, options)', 'Write fit({ input: [xs, ys], epochs: 10 }).')();
    const settings = options as FitOptions;
    return withSignal(settings?.signal, () => fitEpochs(this.#engine, this.#training, settings));
  }

  /** A table of the layers, the shapes of their outputs and the numbers of their weights, and how the engine runs them. */
  async summary(): Promise<string> {
    const model = await this.#engine.ready('summary');
    return `${formatSummary(await model.layers())}\nTraining: ${(await model.plan()).join('; ')}`;
  }

  /** A table of every tensor that the model makes in training, with its dtype, its shape and its line. */
  async shapes(): Promise<string> {
    return shapesOf(await this.#engine.ready('shapes'));
  }

  /** Each layer's output and each named tensor, for one batch as `predict` takes it. With `names`, only those. */
  async activations(input: unknown, names?: readonly string[]): Promise<NamedTensors> {
    checkOneBatch('activations', input, names);
    const copy = snapshot(input);
    return activationsOf(await this.#engine.ready('activations'), copy, names);
  }

  /** Each trainable variable's gradient on one batch, such as `[xs, ys]`, before any clipping. No weight changes. */
  async gradients(batch: Batch<F> | ArrayPair): Promise<NamedTensors> {
    checkOneBatch('gradients', batch);
    const copy = snapshot(batch);
    const model = await this.#engine.ready('gradients');
    return gradientsOn(model, 'train', readBatch(model, copy));
  }

  /** Times train steps on the training data, by the line of the model's code. No weight changes. */
  profile(options: ProfileOptions = {}): Promise<Profile> {
    const [engine, training] = [this.#engine, this.#training];
    return engine.weightsLock.run(async (held) =>
      profileOf(await engine.model(held, 'profile'), training.source, options),
    );
  }

  /** The tokens of a `textVectorization` or lookup layer, by their ids. A model with several needs the layer's name. */
  async vocabulary<Token extends string | number = string>(layer?: string): Promise<Token[]> {
    return storedVocabulary((await this.#engine.ready('vocabulary')).stored, layer) as Token[];
  }

  /** Zeroes the state of every `stateful` layer. */
  async resetState(): Promise<void> {
    await this.#engine.access('resetState', (model, changed) => model.resetState().then(changed));
  }

  /** Saves the weights, the optimizer's state and the place in the data to the model directory. */
  async saveCheckpoint(): Promise<Checkpoint<EvaluationResult<S>>> {
    const engine = this.#engine;
    const entry = await guard(engine, () => engine.weightsLock.run((held) => engine.save(held)));
    engine.directory.reveal();
    return engine.directory.describe(entry);
  }

  /** Brings back a checkpoint's weights, optimizer state and place in the data: by default those that `fromDisk` opens. */
  async restoreCheckpoint(which?: CheckpointChoice): Promise<Checkpoint<EvaluationResult<S>>> {
    if (which !== undefined) isCheckpointChoice(which, 'The argument of restoreCheckpoint');
    const { file, entry } = await this.#engine.restore(which);
    return entry ? this.#engine.directory.describe(entry) : { step: this.globalStep, file };
  }

  /**
   * Writes a SavedModel into a new timestamped directory under `baseDir`, and resolves to that directory.
   * @example
   * const folder = await estimator.exportSavedModel('exports');
   */
  async exportSavedModel(baseDir: string, options: ExportOptions = {}): Promise<string> {
    return exportModel(this.#engine, savedModel, baseDir, options);
  }

  /**
   * Writes a folder that `tensorhelm/runtime` opens with no Python, and resolves to its path. It is verified first:
   * a model that can't be converted, or whose results would differ, is refused.
   * @example
   * await estimator.exportOnnx('ship/penguins');
   */
  async exportOnnx(directory: string, options: OnnxOptions = {}): Promise<string> {
    return exportModel(this.#engine, onnx({ data: this.#training.sources }), directory, options);
  }

  /** The names of the model's variables. */
  async variableNames(): Promise<string[]> {
    const { variables } = await this.#engine.ready('variableNames');
    return (await variables.list()).map(({ name }) => name);
  }

  /** The present value of a variable, by its name. */
  async variableValue(name: string): Promise<Tensor> {
    return (await this.#engine.ready('variableValue')).variables.read(name);
  }

  /** Gives a variable a new value, by its name. */
  async setVariable(name: string, value: TensorLike): Promise<void> {
    await this.#engine.setVariables({ [name]: snapshot(value) as TensorLike });
  }

  /** Runs named tensors, ops and variables. `feeds` is by the name of a feature or of a tensor. */
  async run<Name extends string>(fetches: Name | readonly Name[], feeds?: Feeds): Promise<Record<Name, Tensor>> {
    const copy = snapshot(feeds);
    return this.#engine.access('run', ({ runner }, changed) => runner.run(fetches, copy, changed));
  }

  /** A proxy of the live `variables` (by name), `global_step` and `graph`. */
  async python<View = PythonProxy>(): Promise<View> {
    const { connection, handle } = await this.#engine.ready('python');
    return livePython<View>(connection, handle);
  }

  /**
   * Stops training, saves its steps to the `modelDir`, frees the model and lets another estimator write there. Calling it
   * is optional. If the save fails, it rejects and can be called again.
   */
  close(): Promise<void> {
    this.#closed ??= this.#engine
      .close(() => this.#training.close())
      .catch((error) => {
        this.#closed = undefined;
        throw error;
      });
    return this.#closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #built(member: string): LiveModel {
    if (this.#engine.built) return this.#engine.built;
    const advice = 'Call fit, or open a trained directory with Estimator.fromDisk.';
    throw new StateError('NOT_SET_UP', `${member} needs a model. ${advice}`);
  }

  #chain(trained: Promise<TrainResult>): TrainPromise<P, S> {
    return Object.assign(trained, {
      validate: (options?: ValidateOptions) => trained.then(() => this.validate(options)),
      train: (options?: TrainOptions<unknown, P>) =>
        this.#chain(trained.then(() => this.#training.train(options as never))),
    });
  }
}

addTfjsMethods(Estimator.prototype, 'model', {
  'add compile': fromLayersAdvice,
  fitDataset: 'Write fit({ input: dataset, epochs: 10 }).',
  'evaluateDataset predictOnBatch': 'evaluate and predict take datasets and arrays alike.',
  save: 'Give a "modelDir", where fit saves, and open it with Estimator.fromDisk. To ship a model, export it.',
  'getWeights setWeights': 'Write variableNames(), variableValue(name) and setVariable(name, value).',
  resetStates: 'Write resetState().',
  dispose: 'Write await model.close(), or leave it out.',
});

import { StateError } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import type { ModelReference } from '../graph/embedded.js';
import type { UnknownFeatures } from '../graph/features.js';
import type { Feeds } from '../graph/session/session.js';
import { livePython } from '../sidecar/python/live.js';
import type { PythonProxy } from '../sidecar/python/types.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import { Batcher } from '../tensor/batcher.js';
import type { TensorLike } from '../tensor/convert.js';
import { snapshot } from '../tensor/structure.js';
import type { Tensor } from '../tensor/tensor.js';
import { type CheckpointOptions, checkCheckpointOptions } from './checkpoint-index.js';
import { type Checkpoint, type CheckpointChoice, isCheckpointChoice } from './directory.js';
import type { EmbeddedSpecs } from './embedded-model.js';
import { Engine, type EngineOptions } from './engine.js';
import {
  type EvaluateOptions,
  evaluateChecks,
  heldEvaluate,
  type Metrics,
  type ValidateOptions,
  validateChecks,
} from './evaluation.js';
import { type ExportOptions, exportChecks, heldExport } from './export.js';
import { type EpochResult, type FitOptions, fitChecks, heldFit } from './fit.js';
import type { FromKerasOptions } from './from-keras.js';
import type { FromPythonOptions } from './from-python.js';
import type { Batch, FitCheck, Input, Row } from './input-types.js';
import { checkInput, isInput, Source } from './inputs.js';
import { guard } from './interrupts.js';
import type { KerasEstimator } from './keras-estimator.js';
import type { AddedResults, MetricSpecs } from './metric-specs.js';
import {
  type BaseEstimatorOptions,
  baseEstimatorChecks,
  checkEstimatorOptions,
  type EstimatorOptions,
  type ModelConfig,
  plainCopy,
} from './options.js';
import { Predicting, type PredictOptions, predictChecks } from './prediction.js';
import type {
  Chosen,
  EvaluationResult,
  MetricName,
  MetricValues,
  ModelSpecs,
  OutputKey,
  Params,
  RowOf,
} from './specs.js';
import { checkTrainOptions, Training, type TrainOptions, type TrainResult } from './training.js';

export interface SetupOptions<E = unknown, V = unknown, P = Params, Keys = readonly string[] | undefined> {
  train: Input<E, P>;
  validation?: Input<V, P>;
  /** Names the members of tuple elements, so that `modelFn` gets a record. */
  dataKeys?: Keys;
  checkpoints?: CheckpointOptions;
}

export interface FromDiskOptions extends Omit<BaseEstimatorOptions, 'modelDir' | 'warmStart'> {
  /** The latest by default. */
  checkpoint?: CheckpointChoice;
  /** Lets a TensorFlow graph inside the model run Python or reach files. Only for a directory that you trust. */
  allowCode?: boolean;
}

/** The promise of `train`. Its methods run when that training is done. */
export interface TrainPromise<P = Params, S = ModelSpecs> extends Promise<TrainResult> {
  validate(options?: ValidateOptions): Promise<EvaluationResult<S>>;
  train(options?: TrainOptions<unknown, P>): TrainPromise<P, S>;
}

const setupChecks = {
  train: checkInput,
  validation: checkInput,
  dataKeys: is.arrayOf(is.name),
  checkpoints: checkCheckpointOptions,
};

/** Options that `fromDisk` has checked. They have no model function. */
const reopening = new WeakSet<object>();

/** A model and its whole life: training, evaluation, prediction, checkpoints and export. */
export class Estimator<F = UnknownFeatures, P extends object = Params, S extends ModelSpecs = ModelSpecs> {
  readonly #engine: Engine;
  readonly #training: Training;
  readonly #predicting: Predicting;
  #validation: Source | undefined;
  #closed: Promise<void> | undefined;

  constructor(options: EstimatorOptions<F, P, S>) {
    if (!reopening.has(options)) checkEstimatorOptions(options);
    this.#engine = new Engine({ ...options, params: plainCopy(options.params ?? {}, 'params') } as EngineOptions);
    this.#training = new Training(this.#engine);
    this.#predicting = new Predicting(this.#engine, Batcher.from(options.batching));
  }

  /** Opens a model directory, with no model code. To train on, call `setup`. */
  static async fromDisk<F = UnknownFeatures, P extends object = Params, S extends ModelSpecs = ModelSpecs>(
    modelDir: string,
    options: FromDiskOptions = {},
  ): Promise<Estimator<F, P, S>> {
    is.name(modelDir, 'The directory of Estimator.fromDisk');
    const { modelDir: _, warmStart: __, ...checks } = baseEstimatorChecks;
    checkOptions(options, 'Estimator.fromDisk', { ...checks, checkpoint: isCheckpointChoice, allowCode: is.boolean });
    const checked = { ...options, modelDir };
    reopening.add(checked);
    const estimator = new Estimator<F, P, S>(checked as EstimatorOptions<F, P, S>);
    await estimator.restoreCheckpoint(options.checkpoint ?? 'latest');
    return estimator;
  }

  /** Trains on from a Keras file, one of `keras.applications` or a proxy of a live model, with its compile settings. */
  static async fromKeras(model: ModelReference, options: FromKerasOptions = {}): Promise<KerasEstimator> {
    // These two modules build on this one, so they are imported late.
    return (await import('./from-keras.js')).fromKeras(model, options);
  }

  /** Gives the whole lifecycle to a model function in a Python file, TF1 graph code included. */
  static async fromPython<P extends object = Params>(
    options: FromPythonOptions<P>,
  ): Promise<Estimator<UnknownFeatures, P, EmbeddedSpecs>> {
    return (await import('./from-python.js')).fromPython<P>(options);
  }

  get modelDir(): string {
    const { directory } = this.#engine;
    if (!this.#closed) directory.temporary?.reveal();
    return directory.path;
  }

  get params(): P {
    return this.#engine.params as P;
  }

  get config(): ModelConfig {
    return this.#engine.config;
  }

  get globalStep(): number {
    return this.#engine.globalStep;
  }

  get sidecar(): Sidecar {
    return this.#engine.sidecar;
  }

  /** In the order of saving. */
  get checkpoints(): Checkpoint<EvaluationResult<S>>[] {
    const { directory } = this.#engine;
    return directory.entries.map((entry) => directory.describe(entry));
  }

  /** Builds the model on the training data's elements, and restores the directory's latest checkpoint if it has one. */
  async setup<E, V = unknown, const Keys extends readonly string[] | undefined = undefined>(
    options: SetupOptions<E, V, P, Keys> & NoInfer<FitCheck<E, F, Keys>>,
  ): Promise<void> {
    checkOptions(options, 'setup', setupChecks, ['train']);
    const { train, validation, dataKeys, checkpoints } = options as unknown as SetupOptions;
    const engine = this.#engine;
    await engine.gate.run(async () => {
      const model = await this.#training.heldSetInput('setup', train, dataKeys);
      const source = validation && new Source(validation, 'the validation data');
      if (model.has('evaluate')) await source?.bind(engine, model, model.trace('evaluate').info.inputs);
      const best = checkpoints?.best && {
        ...checkpoints.best,
        mode: model.directionOf(checkpoints.best, '"checkpoints.best"'),
      };
      if (checkpoints) engine.directory.policy = { ...checkpoints, best };
      this.#validation = source;
    });
  }

  /** Trains to the end of the current pass, unless `steps`, `maxSteps` or a hook ends it sooner. */
  train<E = unknown>(options?: TrainOptions<E, P> & NoInfer<FitCheck<E, F>>): TrainPromise<P, S> {
    return this.#chain(this.#train(options as unknown as TrainOptions));
  }

  /** The loss and the metrics on the validation data. */
  async validate(options: ValidateOptions = {}): Promise<EvaluationResult<S>> {
    checkOptions(options, 'validate', validateChecks);
    const engine = this.#engine;
    return (await guard(engine, () => engine.gate.run(() => this.#heldValidate(options)))) as never;
  }

  async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    input: Input<unknown, P>,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<S> & MetricValues<AddedResults<Added>>> {
    checkInput(input, 'The input of evaluate');
    checkOptions(options, 'evaluate', evaluateChecks);
    const source = new Source(input as Input, 'the evaluation data');
    return (await this.#engine.gate.run(() => heldEvaluate(this.#engine, 'evaluate', source, options))) as never;
  }

  /** The outputs for each batch of a dataset. */
  predict<Key extends OutputKey<S> = never>(
    input: Input<unknown, P>,
    options?: PredictOptions<Key>,
  ): AsyncGenerator<Chosen<S, NoInfer<Key>>, void, undefined>;
  /** One result, in plain values, for each plain object. */
  predict<Key extends OutputKey<S> = never>(
    rows: readonly Row[],
    options?: PredictOptions<Key>,
  ): Promise<RowOf<Chosen<S, NoInfer<Key>>>[]>;
  /** The outputs for one batch, given by name or by position. */
  predict<Key extends OutputKey<S> = never>(
    features: Batch<F>,
    options?: PredictOptions<Key>,
  ): Promise<Chosen<S, NoInfer<Key>>>;
  predict(given: unknown, options: PredictOptions = {}): unknown {
    return isInput(given) ? this.#predictAll(given, options) : this.#predictOne(given, options);
  }

  /** Trains, validates and saves, epoch by epoch. Resolves to one record for each. */
  async fit(options: FitOptions<MetricName<S>>): Promise<EpochResult<EvaluationResult<S>>[]> {
    checkOptions(options, 'fit', fitChecks, ['epochs']);
    const [engine, training] = [this.#engine, this.#training];
    const fit = async (): Promise<unknown> => {
      const prepared = await training.prepare('fit');
      const validate = this.#validation && (() => this.#heldValidate({ signal: options.signal }));
      return heldFit(engine, training, prepared, validate, options);
    };
    return (await guard(engine, () => training.gate.run(fit))) as never;
  }

  async saveCheckpoint(): Promise<Checkpoint<EvaluationResult<S>>> {
    const engine = this.#engine;
    return engine.directory.describe(await guard(engine, () => engine.gate.run(() => engine.heldSave())));
  }

  /** Brings back a checkpoint's weights, optimizer state and place in the data. */
  async restoreCheckpoint(which: CheckpointChoice = 'latest'): Promise<Checkpoint<EvaluationResult<S>>> {
    isCheckpointChoice(which, 'The argument of restoreCheckpoint');
    const engine = this.#engine;
    return engine.gate.run(async () => {
      const { file, entry } = await engine.heldRestore(which);
      return entry ? engine.directory.describe(entry) : { step: engine.globalStep, file };
    });
  }

  /** Writes a SavedModel into a new timestamped directory under `baseDir`, and resolves to that directory. */
  async exportSavedModel(baseDir: string, options: ExportOptions = {}): Promise<string> {
    is.name(baseDir, 'The directory of exportSavedModel');
    checkOptions(options, 'exportSavedModel', exportChecks);
    return this.#engine.gate.run(() => heldExport(this.#engine, baseDir, options));
  }

  async variableNames(): Promise<string[]> {
    const { variables } = await this.#engine.ready('variableNames');
    return (await variables.list()).map(({ name }) => name);
  }

  async variableValue(name: string): Promise<Tensor> {
    return (await this.#engine.ready('variableValue')).variables.read(name);
  }

  async setVariable(name: string, value: TensorLike): Promise<void> {
    const copy = snapshot(value);
    await this.#engine.access('setVariable', async ({ variables }) => {
      await variables.write(name, copy);
      this.#engine.noteChange();
    });
  }

  /** Runs named tensors, ops and variables. `feeds` is by the name of a feature or of a tensor. */
  async run<Name extends string>(fetches: Name | readonly Name[], feeds?: Feeds): Promise<Record<Name, Tensor>> {
    const copy = snapshot(feeds);
    return this.#engine.access('run', ({ runner }) => runner.run(fetches, copy, () => this.#engine.noteChange()));
  }

  /** A proxy of the live `variables` (by name), `global_step` and `graph`. */
  async python<View = PythonProxy>(): Promise<View> {
    const { connection, handle } = await this.#engine.ready('python');
    return livePython<View>(connection, handle);
  }

  /** Stops training, frees the model and lets another estimator write to the directory. Calling it is optional. */
  close(): Promise<void> {
    this.#closed ??= this.#engine.close(() => this.#training.close());
    return this.#closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #train(options: TrainOptions = {}): Promise<TrainResult> {
    checkTrainOptions(options);
    return guard(this.#engine, () => this.#training.train(options));
  }

  #chain(trained: Promise<TrainResult>): TrainPromise<P, S> {
    return Object.assign(trained, {
      validate: (options?: ValidateOptions) => trained.then(() => this.validate(options)),
      train: (options?: TrainOptions<unknown, P>) =>
        this.#chain(trained.then(() => this.#train(options as unknown as TrainOptions))),
    });
  }

  async #heldValidate(options: ValidateOptions): Promise<Metrics> {
    this.#engine.checkOpen();
    if (!this.#validation) {
      const message = 'validate has no data. Call setup({ train, validation }) first, or use evaluate(input).';
      throw new StateError('NO_VALIDATION', message);
    }
    const metrics = await heldEvaluate(this.#engine, 'validate', this.#validation, options);
    await this.#engine.heldAttach({ ...metrics });
    return metrics;
  }

  async #predictOne(given: unknown, options: PredictOptions): Promise<unknown> {
    checkOptions(options, 'predict', predictChecks);
    return this.#predicting.batch(given, options);
  }

  async *#predictAll(input: Input, options: PredictOptions): AsyncGenerator<unknown, void, undefined> {
    checkOptions(options, 'predict', predictChecks);
    yield* this.#predicting.stream(new Source(input, 'the dataset'), options);
  }
}

import { batchAdvice } from '../../calls/binding.js';
import { CheckpointError, ModelError, StateError } from '../../common/errors.js';
import type { TableUse } from '../../data/plan.js';
import { randomSeed } from '../../graph/session/session.js';
import type { Connection } from '../../sidecar/connection.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import type { TensorLike } from '../../tensor/convert.js';
import type { IndexEntry } from '../checkpoints/checkpoint-index.js';
import { type CheckpointChoice, type Located, ModelDirectory } from '../checkpoints/directory.js';
import { type ClusterPlan, planCluster } from '../config/cluster-plan.js';
import { type BaseEstimatorOptions, type ModelConfig, resolveConfig } from '../config/options.js';
import type { ModelTraits, Params } from '../definition/specs.js';
import type { StoredModel } from '../definition/stored-model.js';
import { type BuildSource, type ModelCode, traceModel } from '../definition/trace-model.js';
import type { ArraySettings } from '../inputs/arrays.js';
import { watchEnding } from './ending.js';
import { LiveModel } from './live-model.js';
import { Lock } from './lock.js';
import { inheritStatistics, warmStart } from './warm-start.js';
import { type HeldWeights, WeightsState } from './weights-state.js';

export interface EngineOptions extends BaseEstimatorOptions, ModelTraits {
  readonly params: Params;
  /** Without it, the model is the one that the directory holds. */
  readonly modelFn?: ModelCode['modelFn'] | undefined;
  readonly allowCode?: boolean | undefined;
}

/** Says what a model is built on. It is called with the model that was saved or lost, if any. */
type SourceOfBuild = (connection: Connection, known: StoredModel | undefined) => Promise<BuildSource>;

/** Owns an estimator's model: builds it, saves and restores its weights, and brings it back after a crash. */
export class Engine {
  readonly sidecar: Sidecar;
  readonly directory: ModelDirectory;
  /** Held by whatever changes the weights, or needs them to stay as they are. */
  readonly weightsLock = new Lock<'weights'>();
  readonly weights = new WeightsState();
  readonly showsProgress: boolean;
  readonly cluster: ClusterPlan | undefined;
  readonly #close = new AbortController();
  readonly #options: EngineOptions;
  #context: { readonly params: Params; readonly config: ModelConfig };
  #model: LiveModel | undefined;
  /** A second model, into which checkpoints are read so that the live weights stay as they are. */
  #copy: LiveModel | undefined;
  #seed: number | undefined;
  /** The directory's `lastSave` when this engine last saved or restored. */
  #lastSaveSeen = '';

  constructor(options: EngineOptions) {
    this.#options = options;
    this.sidecar = chooseSidecar(options);
    this.cluster = planCluster(options.config?.distribute);
    // Under TF_CONFIG every task makes the same calls, but only the chief's reach the model directory.
    const isChief = this.cluster?.isChief ?? true;
    if (!isChief && !options.modelFn) {
      const message = 'Under TF_CONFIG only the chief reads the model directory, so the other tasks need the modelFn.';
      throw new StateError('NOT_CHIEF', `${message} Use new Estimator, which resumes from modelDir.`);
    }
    this.directory = new ModelDirectory(this.sidecar, isChief ? options.modelDir : undefined);
    if (!isChief) this.directory.temporary?.makeDisposable();
    this.showsProgress = options.progress ?? true;
    this.#context = { params: options.params, config: resolveConfig(options, this.cluster) };
  }

  /** What the user's functions are given. A model without code brings its own params and precision. */
  get context(): { readonly params: Params; readonly config: ModelConfig } {
    return this.#context;
  }

  /** The model, if it can be used without waiting. */
  get live(): LiveModel | undefined {
    return !this.closing.aborted && this.#model?.connection.alive ? this.#model : undefined;
  }

  /** The model that was built last, for what Node knows of it, even if it is closed or lost. */
  get built(): LiveModel | undefined {
    return this.#model;
  }

  get arraySettings(): ArraySettings {
    const { isSupervised = false, takesMissing = false } = this.#options;
    return { isSupervised, takesMissing };
  }

  get tableUse(): TableUse | undefined {
    return this.#options.tableUse;
  }

  /** Whether steps would be lost that a `modelDir` is there to keep. */
  get owesSave(): boolean {
    const { hasUnsavedChanges = false, globalStep, settledStep, diverged } = this.weights.now;
    const hasSteps = hasUnsavedChanges && globalStep !== settledStep && !diverged;
    return hasSteps && !this.directory.temporary && this.#model?.connection.alive === true;
  }

  get closing(): AbortSignal {
    return this.#close.signal;
  }

  /** For a call that only reads: it waits for the lock only if the model has yet to be built. */
  async ready(call: string): Promise<LiveModel> {
    return this.live ?? this.weightsLock.run((held) => this.model(held, call));
  }

  checkOpen(): void {
    if (this.closing.aborted)
      throw new StateError('CLOSED', 'The estimator was closed. Estimator.fromDisk opens it again.');
  }

  /** Builds the model from the specs of its input, as `setup` does from its data, unless there is one. */
  async build(source: SourceOfBuild): Promise<void> {
    await this.weightsLock.run((held) => this.model(held, 'setup', source));
  }

  /** Builds the model if there is none. Only then is `source` called. */
  async model(
    held: HeldWeights,
    call: string,
    source?: SourceOfBuild,
    start?: { readonly choice: CheckpointChoice | undefined },
  ): Promise<LiveModel> {
    if (this.live) return this.live;
    this.checkOpen();
    const connection = await this.sidecar.connection();
    await this.directory.refresh(connection);
    const [saved, dead, before] = [this.directory.savedModel(), this.#model, this.weights.now];
    const known = dead?.stored ?? saved;
    const isLost = dead !== undefined && (before.hasUnsavedChanges === true || dead.isStateful) && !start;
    if (isLost && saved) throw this.#restarted();
    if (isLost && call !== 'setup') {
      throw new StateError(
        'WEIGHTS_LOST',
        `The sidecar died at step ${before.globalStep} and no checkpoint had been saved, so the weights are lost. ` +
          'Call setup() to start again. Give a modelDir and config.saveCheckpointsSteps to prevent this.',
      );
    }
    if (!known && !source) {
      if (!this.#options.modelFn) throw this.directory.noCheckpoint();
      throw new StateError(
        'NOT_SET_UP',
        `${call} needs a model, but this estimator has not been set up and its directory has no checkpoint. ` +
          'Call setup({ train }) or train({ input }) first, or fit({ input }). setup({ spec }) builds it with no data.',
      );
    }
    const model = await this.#build(connection, known, await source?.(connection, known));
    try {
      if (dead && !start) await this.#comeBack(held, model);
      else if (start || saved) await this.#restore(held, model, start?.choice);
      else await this.#startAfresh(held, model);
    } catch (error) {
      await model.close();
      throw error;
    }
    [this.#model, this.#copy] = [model, undefined];
    if (!dead) this.#lastSaveSeen = this.directory.lastSave;
    return model;
  }

  /** The live model, or with a `choice` the copy, filled with that checkpoint. */
  async modelAt(held: HeldWeights, call: string, choice: CheckpointChoice | undefined): Promise<LiveModel> {
    const model = await this.model(held, call);
    if (choice === undefined) return model;
    this.#copy ??= await LiveModel.open(model.connection, model.stored, model.settings);
    const copy = this.#copy;
    await this.directory.open(model.connection, choice, ({ file }) => copy.restore(file));
    return copy;
  }

  /** Reserves the copy, filled with a checkpoint, until `release` is called. Other calls get a new one meanwhile. */
  reserveCopy(call: string, choice: CheckpointChoice): Promise<{ model: LiveModel; release(): Promise<void> }> {
    return this.weightsLock.run(async (held) => {
      const model = await this.modelAt(held, call, choice);
      this.#copy = undefined;
      const release = async (): Promise<void> => {
        if (this.#copy || model.connection !== this.live?.connection) await model.close();
        else this.#copy = model;
      };
      return { model, release };
    });
  }

  /** With no `choice`, the weights that `fit` ended on, or failing those the latest. */
  restore(choice?: CheckpointChoice): Promise<Located> {
    return this.weightsLock.run(async (held) => {
      if (this.live) await this.#restore(held, this.live, choice);
      else await this.model(held, 'restoreCheckpoint', undefined, { choice });
      this.#lastSaveSeen = this.directory.lastSave;
      return this.weights.now.checkpoint as Located;
    });
  }

  /** Becomes the directory's one writer. That is refused if another has saved there since this engine last looked. */
  async claimDirectory(_held: HeldWeights, model: LiveModel): Promise<void> {
    const { directory } = this;
    if (directory.isWriter) return;
    await directory.lock(model.connection);
    const newest = directory.entries.at(-1);
    if (!newest || directory.lastSave === this.#lastSaveSeen) return watchEnding(this, true);
    await directory.unlock();
    throw new StateError(
      'STALE_WEIGHTS',
      `Another estimator has saved step ${newest.step} in "${directory.path}" since this one was opened, at step ` +
        `${this.weights.now.globalStep}. Saving here would push its checkpoints out. Call restoreCheckpoint() to go ` +
        'on from its weights, or use another modelDir.',
    );
  }

  async save(held: HeldWeights): Promise<IndexEntry> {
    return this.#save(held, await this.model(held, 'saveCheckpoint'));
  }

  /** Saves if a save is owed. */
  saveSteps(): Promise<void> {
    return this.weightsLock.run((held) => this.#saveSteps(held));
  }

  /** Gives whether the sidecar has answered. */
  saveStepsAtExit(): boolean {
    const model = this.#model as LiveModel;
    return this.directory.isWriter && this.directory.saveAtExit(model.handle, this.#details(model));
  }

  /** Makes the live weights those that the directory's readers get. */
  async markFinal(held: HeldWeights): Promise<void> {
    const { checkpoint, hasUnsavedChanges } = this.weights.now;
    await this.claimDirectory(held, await this.model(held, 'fit'));
    const entry = checkpoint?.entry && !hasUnsavedChanges ? checkpoint.entry : await this.save(held);
    await this.directory.markFinal(entry.number);
  }

  /** Copies the weights into Node. The result brings them back, as a checkpoint would. */
  async remember(held: HeldWeights): Promise<() => Promise<void>> {
    const { connection, handle } = await this.model(held, 'fit');
    const { value: names, tensors } = await connection.call('weights.read', { model: handle });
    const { globalStep, place, fit, validation, validatedOn } = this.weights.now;
    return () =>
      this.weightsLock.run(async (heldLater) => {
        const model = await this.model(heldLater, 'fit');
        await model.connection.call('weights.write', { model: model.handle, names }, { tensors });
        this.weights.noteChange(heldLater);
        this.weights.note(heldLater, { globalStep, settledStep: globalStep, place, fit, validation, validatedOn });
      });
  }

  /** Keeps the metrics for the next save, and gives them to the last one if it has these very weights. */
  async attachMetrics(held: HeldWeights, metrics: IndexEntry['metrics'], validatedOn: string): Promise<void> {
    this.weights.note(held, { validation: metrics, validatedOn });
    const { checkpoint, hasUnsavedChanges } = this.weights.now;
    if (hasUnsavedChanges || !checkpoint?.entry || !this.directory.isWriter) return;
    await this.directory.attach(checkpoint.entry.number, { metrics, validatedOn });
  }

  /** Runs work that may change any variable, the global step included. It must call `changed` if it does. */
  access<T>(call: string, work: (model: LiveModel, changed: () => void) => Promise<T>): Promise<T> {
    return this.weightsLock.run(async (held) => {
      const model = await this.model(held, call);
      const result = await work(model, () => this.weights.noteChange(held));
      this.weights.note(held, { globalStep: await model.globalStep() });
      if (this.owesSave) watchEnding(this, true);
      return result;
    });
  }

  setVariables(values: Readonly<Record<string, TensorLike>>): Promise<void> {
    return this.access('setVariable', async ({ variables }, changed) => {
      for (const [name, value] of Object.entries(values)) await variables.write(name, value).then(changed);
    });
  }

  /** Stops what is running, saves its steps, and then frees the models. `closeToo` runs with them, while nothing else does. */
  close(closeToo?: () => Promise<void>): Promise<void> {
    this.#close.abort();
    return this.weightsLock.run(async (held) => {
      await this.#saveSteps(held);
      watchEnding(this, false);
      await Promise.all([closeToo?.(), this.#model?.close(), this.#copy?.close()]);
      await this.directory.close();
    });
  }

  #details({ settings }: LiveModel) {
    const { globalStep: step, place, fit, run, validation: metrics, validatedOn } = this.weights.now;
    return { step, seed: settings.seed, place, fit, run, metrics, validatedOn };
  }

  async #save(held: HeldWeights, model: LiveModel): Promise<IndexEntry> {
    if (this.weights.now.diverged) {
      const message = `The loss was not finite after step ${this.weights.now.globalStep}, so these weights are not saved.`;
      throw new CheckpointError('NONFINITE_WEIGHTS', `${message} Restore an earlier checkpoint.`);
    }
    await this.claimDirectory(held, model);
    const entry = await this.directory.save(model.handle, this.#details(model));
    this.weights.noteSave(held, { file: this.directory.fileOf(entry), entry });
    this.#lastSaveSeen = this.directory.lastSave;
    return entry;
  }

  async #saveSteps(held: HeldWeights): Promise<void> {
    if (this.owesSave) await this.#save(held, this.#model as LiveModel);
  }

  async #build(connection: Connection, known: StoredModel | undefined, source?: BuildSource): Promise<LiveModel> {
    const { modelFn, isSupervised, allowCode = false } = this.#options;
    const { config } = this.#context;
    const { path } = this.directory;
    const code = modelFn && { ...this.#context, modelFn, isSupervised, modelDir: path, connection };
    let stored = known as StoredModel;
    if (code) stored = await traceModel(code, known, source);
    else {
      stored = { ...stored, precision: this.#options.config?.precision ?? stored.precision };
      this.#context = { params: stored.params, config: Object.freeze({ ...config, precision: stored.precision }) };
    }
    const { warmStart: from } = this.#options;
    const inherited = code && !known && from && (await inheritStatistics(stored, connection, this.sidecar, from));
    if (inherited) stored = await traceModel(code, inherited, source);
    // A run that had no seed of its own resumes with the one that it drew.
    this.#seed ??= config.seed ?? this.directory.entries.at(-1)?.seed ?? randomSeed();
    const settings = {
      seed: this.#seed,
      xla: config.xla,
      trusted: modelFn !== undefined || allowCode,
      directory: path,
    };
    try {
      return await LiveModel.open(connection, stored, settings);
    } catch (error) {
      const mayBeExamples = source?.data !== undefined && source.data.opened.batched === undefined;
      if (!mayBeExamples || !(error instanceof ModelError) || !/shape|ndim|rank/i.test(error.message)) throw error;
      const hint = `The dataset's elements were taken for batches. Are they single examples? ${batchAdvice}`;
      throw new ModelError(error.code, `${error.message}\n${hint}`);
    }
  }

  async #startAfresh(held: HeldWeights, model: LiveModel): Promise<void> {
    if (this.#options.warmStart !== undefined) await warmStart(model, this.sidecar, this.#options.warmStart);
    this.weights.reset(held, undefined, await model.globalStep());
  }

  /** After a crash that lost nothing, brings back the very weights that were in use. */
  async #comeBack(held: HeldWeights, model: LiveModel): Promise<void> {
    const { checkpoint, hasUnsavedChanges } = this.weights.now;
    if (!checkpoint || hasUnsavedChanges) return this.#startAfresh(held, model);
    await this.#restore(held, model, checkpoint).catch((error) => {
      throw error instanceof CheckpointError ? this.#restarted(error) : error;
    });
  }

  #restore(held: HeldWeights, model: LiveModel, choice: CheckpointChoice | undefined): Promise<void> {
    const read = async (found: Located): Promise<void> =>
      this.weights.reset(held, found, await model.restore(found.file));
    return this.directory.open(model.connection, choice, read);
  }

  #restarted(cause?: Error): StateError {
    const steps = this.directory.entries.map(({ step }) => step).join(', ') || 'none';
    return new StateError(
      'SIDECAR_RESTARTED',
      `The sidecar died, and with it the weights of step ${this.weights.now.globalStep}. Call restoreCheckpoint() to ` +
        `go on from a checkpoint, or open the directory again. The saved steps are: ${steps}.`,
      { cause },
    );
  }
}

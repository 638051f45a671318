import { CheckpointError, ModelError, StateError, TensorhelmError, warn } from '../../common/errors.js';
import type { TableUse } from '../../data/plan.js';
import { randomSeed } from '../../graph/session/session.js';
import type { Connection } from '../../sidecar/connection.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { batchAdvice } from '../../tensor/calls/binding.js';
import type { IndexEntry } from '../checkpoints/checkpoint-index.js';
import { type CheckpointChoice, type Located, ModelDirectory } from '../checkpoints/directory.js';
import { type ClusterPlan, planCluster } from '../config/cluster-plan.js';
import { type BaseEstimatorOptions, type ModelConfig, resolveConfig } from '../config/options.js';
import { modelsOfMissingValues, type Params, supervisedModels, tableModels } from '../definition/specs.js';
import type { StoredModel } from '../definition/stored-model.js';
import { type BuildSource, type ModelCode, traceModel } from '../definition/trace-model.js';
import type { ArraySettings } from '../inputs/arrays.js';
import { LiveModel } from './live-model.js';
import { Lock } from './lock.js';
import { warmStart } from './warm-start.js';
import { type HeldWeights, WeightsState } from './weights-state.js';

export interface EngineOptions extends BaseEstimatorOptions {
  readonly params: Params;
  /** Without it, the model is the one that the directory holds. */
  readonly modelFn?: ModelCode['modelFn'] | undefined;
  readonly allowCode?: boolean | undefined;
}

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
  /** The number of the directory's newest checkpoint, when this engine last saved or restored. */
  #newestSeen = 0;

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

  get arraySettings(): ArraySettings {
    const { modelFn } = this.#options;
    return {
      isSupervised: supervisedModels.has(modelFn as object),
      takesMissing: modelsOfMissingValues.has(modelFn as object),
    };
  }

  get tableUse(): TableUse | undefined {
    return tableModels.get(this.#options.modelFn as object);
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

  /** Builds the model if there is none. Only then is `source` called, with the model that was saved or lost, if any. */
  async model(
    held: HeldWeights,
    call: string,
    source?: (connection: Connection, known: StoredModel | undefined) => Promise<BuildSource>,
    start?: CheckpointChoice,
  ): Promise<LiveModel> {
    if (this.live) return this.live;
    this.checkOpen();
    const connection = await this.sidecar.connection();
    await this.directory.refresh(connection);
    const [saved, dead, before] = [this.directory.savedModel(), this.#model, this.weights.now];
    const known = dead?.stored ?? saved;
    const canRestore = start !== undefined || before.checkpoint !== undefined || saved !== undefined;
    if (dead && before.hasUnsavedChanges && !canRestore && call !== 'setup') {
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
      await (canRestore ? this.#resume(held, model, start) : this.#startAfresh(held, model));
    } catch (error) {
      await model.close();
      throw error;
    }
    [this.#model, this.#copy, this.#newestSeen] = [model, undefined, this.directory.newestNumber];
    if (dead) this.#reportRecovery(before.globalStep);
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

  restore(choice: CheckpointChoice): Promise<Located> {
    return this.weightsLock.run(async (held) => {
      if (this.live) await this.#restore(held, this.live, choice);
      else await this.model(held, 'restoreCheckpoint', undefined, choice);
      this.#newestSeen = this.directory.newestNumber;
      return this.weights.now.checkpoint as Located;
    });
  }

  /** Becomes the directory's one writer, and warns if another has saved there since this engine last looked. */
  async claimDirectory(_held: HeldWeights, model: LiveModel): Promise<void> {
    if (this.directory.isWriter) return;
    await this.directory.lock(model.connection);
    const newest = this.directory.entries.at(-1);
    if (!newest || newest.number <= this.#newestSeen) return;
    warn(
      'STALE_WEIGHTS',
      `Another estimator has saved step ${newest.step} in "${this.directory.path}" since this one was opened. ` +
        `This one goes on from step ${this.weights.now.globalStep}; restoreCheckpoint('latest') catches up.`,
    );
  }

  async save(held: HeldWeights): Promise<IndexEntry> {
    const model = await this.model(held, 'saveCheckpoint');
    const { diverged, globalStep: step, place, fit, validation: metrics } = this.weights.now;
    if (diverged) {
      const message = `The loss was not finite after step ${step}, so these weights are not saved.`;
      throw new CheckpointError('NONFINITE_WEIGHTS', `${message} Restore an earlier checkpoint.`);
    }
    await this.claimDirectory(held, model);
    const entry = await this.directory.save(model.handle, { step, seed: model.settings.seed, place, fit, metrics });
    this.weights.noteSave(held, { file: this.directory.fileOf(entry), entry });
    this.#newestSeen = entry.number;
    return entry;
  }

  /** Copies the weights into Node. The result brings them back, as a checkpoint would. */
  async remember(held: HeldWeights): Promise<() => Promise<void>> {
    const { connection, handle } = await this.model(held, 'fit');
    const { value: names, tensors } = await connection.call('weights.read', { model: handle });
    const { globalStep, place, fit, validation } = this.weights.now;
    return () =>
      this.weightsLock.run(async (heldLater) => {
        const model = await this.model(heldLater, 'fit');
        await model.connection.call('weights.write', { model: model.handle, names }, { tensors });
        this.weights.noteChange(heldLater);
        this.weights.note(heldLater, { globalStep, place, fit, validation });
      });
  }

  /** Keeps the metrics for the next save, and gives them to the last one if it has these very weights. */
  async attachMetrics(held: HeldWeights, validation: IndexEntry['metrics']): Promise<void> {
    this.weights.note(held, { validation });
    const { checkpoint, hasUnsavedChanges } = this.weights.now;
    if (hasUnsavedChanges || !checkpoint?.entry || !this.directory.isWriter) return;
    await this.directory.attach(checkpoint.entry.number, validation);
  }

  /** Runs work that may change any variable, the global step included. It must call `changed` if it does. */
  access<T>(call: string, work: (model: LiveModel, changed: () => void) => Promise<T>): Promise<T> {
    return this.weightsLock.run(async (held) => {
      const model = await this.model(held, call);
      const result = await work(model, () => this.weights.noteChange(held));
      this.weights.note(held, { globalStep: await model.globalStep() });
      return result;
    });
  }

  /** Stops what is running, and then frees the models. `closeToo` runs with them, while nothing else does. */
  close(closeToo?: () => Promise<void>): Promise<void> {
    this.#close.abort();
    return this.weightsLock.run(async () => {
      await Promise.all([closeToo?.(), this.#model?.close(), this.#copy?.close()]);
      await this.directory.close();
    });
  }

  async #build(connection: Connection, known: StoredModel | undefined, source?: BuildSource): Promise<LiveModel> {
    const [{ modelFn, allowCode = false }, { config }, { path }] = [this.#options, this.#context, this.directory];
    let stored = known as StoredModel;
    if (modelFn) stored = await traceModel({ ...this.#context, modelFn, modelDir: path, connection }, known, source);
    else {
      stored = { ...stored, precision: this.#options.config?.precision ?? stored.precision };
      this.#context = { params: stored.params, config: Object.freeze({ ...config, precision: stored.precision }) };
    }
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

  /** After a crash, goes back to the checkpoint that was in use, or failing that to the latest. */
  async #resume(held: HeldWeights, model: LiveModel, start: CheckpointChoice | undefined): Promise<void> {
    // A save may have been written though its reply was lost with the sidecar. Then the latest is the right one.
    const inUse = this.directory.newestNumber <= this.#newestSeen ? this.weights.now.checkpoint : undefined;
    try {
      await this.#restore(held, model, start ?? inUse ?? 'latest');
    } catch (error) {
      if (start !== undefined || !inUse || !(error instanceof TensorhelmError)) throw error;
      await this.#restore(held, model, 'latest');
    }
  }

  #restore(held: HeldWeights, model: LiveModel, choice: CheckpointChoice): Promise<void> {
    const read = async (found: Located): Promise<void> =>
      this.weights.reset(held, found, await model.restore(found.file));
    return this.directory.open(model.connection, choice, read);
  }

  #reportRecovery(reached: number): void {
    const { checkpoint, globalStep } = this.weights.now;
    const from = checkpoint ? `its checkpoint of step ${globalStep}` : 'its initial weights';
    const lost = reached > globalStep ? `Steps ${globalStep + 1} to ${reached} were lost.` : 'No step was lost.';
    warn('SIDECAR_RESTARTED', `The sidecar died, and the estimator is back at ${from}. ${lost}`);
  }
}

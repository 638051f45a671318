import { CheckpointError, ModelError, StateError, TensorhelmError, warn } from '../common/errors.js';
import { randomSeed } from '../graph/session/session.js';
import type { Connection } from '../sidecar/connection.js';
import { chooseSidecar } from '../sidecar/pool.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import { batchAdvice } from './binding.js';
import type { IndexEntry, Place } from './checkpoint-index.js';
import { type CheckpointChoice, type Located, ModelDirectory } from './directory.js';
import { type ClusterPlan, planCluster } from './distribute/plan.js';
import { Gate } from './gate.js';
import type { TrainingData } from './learned.js';
import { LiveModel } from './live-model.js';
import { type BaseEstimatorOptions, type ModelConfig, resolveConfig } from './options.js';
import type { Params } from './specs.js';
import type { StoredInput, StoredModel } from './stored-model.js';
import { type ModelCode, traceModel } from './trace-model.js';
import { warmStart } from './warm-start.js';

export interface EngineOptions extends BaseEstimatorOptions {
  readonly params: Params;
  /** Without it, the model is the one that the directory holds. */
  readonly modelFn?: ModelCode['modelFn'] | undefined;
  readonly allowCode?: boolean | undefined;
}

/** The data that a first build takes its input from. */
export interface BuildSource {
  readonly input: StoredInput;
  readonly data: TrainingData;
}

type Metrics = NonNullable<IndexEntry['metrics']>;

const startOfData: Place = { pass: 0, batches: 0, fingerprint: '' };

/** An estimator's weights through time: built, changed, saved, restored, and brought back after a crash. */
export class Engine {
  readonly sidecar: Sidecar;
  readonly directory: ModelDirectory;
  /** Held by whatever changes the weights, or needs them to stay as they are. Methods with `held` expect it. */
  readonly gate = new Gate();
  readonly showsProgress: boolean;
  readonly cluster: ClusterPlan | undefined;
  params: Params;
  config: ModelConfig;
  globalStep = 0;
  place = startOfData;
  /** The input that `place` was reached in. After a restore, only the fingerprint says. */
  placeOwner: unknown;
  lastSaveTime = performance.now();
  /** Set from a non-finite loss until a good step or a restore. */
  diverged = false;
  readonly #close = new AbortController();
  readonly #options: EngineOptions;
  #model: LiveModel | undefined;
  #shadow: LiveModel | undefined;
  #seed: number | undefined;
  /** What was last saved or restored, and whether the weights are still those. */
  #anchor: Located | undefined;
  #changed = false;
  #validation: Metrics | undefined;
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
    this.params = options.params;
    this.config = resolveConfig(options, this.cluster);
  }

  /** The model, if it can be used without waiting. */
  get live(): LiveModel | undefined {
    return !this.closing.aborted && this.#model?.connection.alive ? this.#model : undefined;
  }

  get closing(): AbortSignal {
    return this.#close.signal;
  }

  get hasUnsavedChanges(): boolean {
    return this.#changed;
  }

  /** For a call that does not need the gate once the model is there. */
  async ready(call: string): Promise<LiveModel> {
    return this.live ?? this.gate.run(() => this.heldModel(call));
  }

  checkOpen(): void {
    if (!this.closing.aborted) return;
    throw new StateError('CLOSED', 'The estimator was closed. Estimator.fromDisk opens it again.');
  }

  async connection(): Promise<Connection> {
    this.checkOpen();
    return this.sidecar.connection();
  }

  /** Builds the model if there is none. `source` gets the saved model, if any, and is only called for a build. */
  async heldModel(
    call: string,
    source?: (known: StoredModel | undefined) => Promise<BuildSource>,
    start?: CheckpointChoice,
  ): Promise<LiveModel> {
    if (this.live) return this.live;
    const connection = await this.connection();
    await this.directory.refresh(connection);
    const saved = this.directory.savedModel();
    const [dead, reached] = [this.#model, this.globalStep];
    const known = dead?.stored ?? saved;
    const isLost = dead !== undefined && this.#changed && !this.#anchor && !saved && start === undefined;
    if (isLost && call !== 'setup') {
      throw new StateError(
        'WEIGHTS_LOST',
        `The sidecar died at step ${reached} and no checkpoint had been saved, so the weights are lost. ` +
          'Call setup() to start again. Give a modelDir and config.saveCheckpointsSteps to prevent this.',
      );
    }
    if (!known && !source) {
      if (!this.#options.modelFn) throw this.directory.noCheckpoint();
      throw new StateError(
        'NOT_SET_UP',
        `${call} needs a model, but this estimator has not been set up and its directory has no checkpoint. ` +
          'Call setup({ train }) or train({ input }) first.',
      );
    }
    const model = await this.#build(connection, known, await source?.(known));
    try {
      if (start !== undefined || this.#anchor || saved) await this.#restoreFirst(model, start);
      else await this.#startAfresh(model);
    } catch (error) {
      await model.close();
      throw error;
    }
    this.#model = model;
    this.#shadow = undefined;
    this.#newestSeen = this.directory.entries.at(-1)?.number ?? 0;
    if (dead) this.#reportRecovery(reached);
    return model;
  }

  /** To be called whenever the weights may have changed. */
  noteChange(): void {
    this.#changed = true;
    this.#validation = undefined;
  }

  async heldRestore(choice: CheckpointChoice): Promise<Located> {
    if (this.live) await this.#restore(this.live, choice);
    else await this.heldModel('restoreCheckpoint', undefined, choice);
    this.#newestSeen = this.directory.entries.at(-1)?.number ?? 0;
    return this.#anchor as Located;
  }

  /** The model, or with a choice a second one that holds that checkpoint. */
  async heldModelAt(call: string, choice: CheckpointChoice | undefined): Promise<LiveModel> {
    const model = await this.heldModel(call);
    if (choice === undefined) return model;
    this.#shadow ??= await LiveModel.open(model.connection, model.stored, model.settings);
    const shadow = this.#shadow;
    await this.directory.open(model.connection, choice, ({ file }) => shadow.restore(file));
    return shadow;
  }

  /** Takes the second model away from later calls, for as long as its taker needs it. */
  heldBorrow(shadow: LiveModel): () => Promise<void> {
    this.#shadow = undefined;
    return async () => {
      if (this.#shadow || shadow.connection !== this.live?.connection) await shadow.close();
      else this.#shadow = shadow;
    };
  }

  async heldLock(model: LiveModel): Promise<void> {
    if (this.directory.isWriter) return;
    await this.directory.lock(model.connection);
    const newest = this.directory.entries.at(-1);
    if (newest && newest.number > this.#newestSeen) {
      warn(
        'STALE_WEIGHTS',
        `Another estimator has saved step ${newest.step} in "${this.directory.path}" since this one was opened. ` +
          `This one goes on from step ${this.globalStep}; restoreCheckpoint('latest') catches up.`,
      );
    }
  }

  async heldSave(): Promise<IndexEntry> {
    const model = await this.heldModel('saveCheckpoint');
    if (this.diverged) {
      const message = `The loss was not finite after step ${this.globalStep}, so these weights are not saved.`;
      throw new CheckpointError('NONFINITE_WEIGHTS', `${message} Restore an earlier checkpoint.`);
    }
    await this.heldLock(model);
    const details = { step: this.globalStep, seed: model.settings.seed, place: this.place, metrics: this.#validation };
    const entry = await this.directory.save(model.handle, details);
    this.#anchor = { file: this.directory.fileOf(entry), entry };
    this.#changed = false;
    this.#newestSeen = entry.number;
    this.lastSaveTime = performance.now();
    return entry;
  }

  /** Keeps the metrics for the next save, and gives them to the last one if it has these very weights. */
  async heldAttach(metrics: Metrics): Promise<void> {
    this.#validation = metrics;
    const number = this.#anchor?.entry?.number;
    if (!this.#changed && number !== undefined && this.directory.isWriter) await this.directory.attach(number, metrics);
  }

  /** Runs something that may change any variable, the global step included. If it does, it calls `noteChange`. */
  access<T>(call: string, work: (model: LiveModel) => Promise<T>): Promise<T> {
    return this.gate.run(async () => {
      const model = await this.heldModel(call);
      const result = await work(model);
      this.globalStep = await model.globalStep();
      return result;
    });
  }

  close(heldAlso: () => Promise<void>): Promise<void> {
    this.#close.abort();
    return this.gate.run(async () => {
      await Promise.all([heldAlso(), this.#model?.close(), this.#shadow?.close()]);
      await this.directory.close();
    });
  }

  async #build(connection: Connection, known: StoredModel | undefined, source?: BuildSource): Promise<LiveModel> {
    const { modelFn, allowCode = false } = this.#options;
    let stored = known as StoredModel;
    if (modelFn) {
      const code = { modelFn, params: this.params, config: this.config, modelDir: this.directory.path };
      const input = source?.input ?? stored.input;
      const context = {
        connection,
        input,
        data: source?.data,
        learned: new Map(known?.learned),
        optional: new Set<number>(),
      };
      stored = await traceModel(code, context);
    } else {
      this.params = stored.params;
      stored = { ...stored, precision: this.#options.config?.precision ?? stored.precision };
      this.config = Object.freeze({ ...this.config, precision: stored.precision });
    }
    // A run that had no seed of its own resumes with the one that it drew.
    this.#seed ??= this.config.seed ?? this.directory.entries.at(-1)?.seed ?? randomSeed();
    const trusted = modelFn !== undefined || allowCode;
    const settings = { seed: this.#seed, xla: this.config.xla, trusted, directory: this.directory.path };
    try {
      return await LiveModel.open(connection, stored, settings);
    } catch (error) {
      const mayBeExamples = source !== undefined && source.data.opened.batched === undefined;
      if (mayBeExamples && error instanceof ModelError && /shape|ndim|rank/i.test(error.message)) {
        const hint = `The dataset's elements were taken for batches. Are they single examples? ${batchAdvice}`;
        throw new ModelError(error.code, `${error.message}\n${hint}`);
      }
      throw error;
    }
  }

  async #startAfresh(model: LiveModel): Promise<void> {
    if (this.#options.warmStart !== undefined) await warmStart(model, this.sidecar, this.#options.warmStart);
    this.#settle(undefined, await model.globalStep());
  }

  async #restoreFirst(model: LiveModel, start: CheckpointChoice | undefined): Promise<void> {
    // A save whose reply was lost with the sidecar is newer than the anchor, and as good.
    const isAnchorNewest = (this.directory.entries.at(-1)?.number ?? 0) <= this.#newestSeen;
    const anchor = isAnchorNewest ? this.#anchor : undefined;
    try {
      await this.#restore(model, start ?? anchor ?? 'latest');
    } catch (error) {
      if (start !== undefined || !anchor || !(error instanceof TensorhelmError)) throw error;
      await this.#restore(model, 'latest');
    }
  }

  async #restore(model: LiveModel, choice: CheckpointChoice): Promise<void> {
    await this.directory.open(model.connection, choice, async (located) => {
      this.#settle(located, await model.restore(located.file));
    });
  }

  #settle(anchor: Located | undefined, globalStep: number): void {
    this.#anchor = anchor;
    this.globalStep = globalStep;
    this.place = anchor?.entry?.place ?? startOfData;
    this.placeOwner = undefined;
    this.#changed = false;
    this.diverged = false;
    this.#validation = anchor?.entry?.metrics;
    this.lastSaveTime = performance.now();
  }

  #reportRecovery(reached: number): void {
    const from = this.#anchor ? `its checkpoint of step ${this.globalStep}` : 'its initial weights';
    const lost =
      reached > this.globalStep ? `Steps ${this.globalStep + 1} to ${reached} were lost.` : 'No step was lost.';
    warn('SIDECAR_RESTARTED', `The sidecar died, and the estimator is back at ${from}. ${lost}`);
  }
}

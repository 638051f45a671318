import { InputError, StateError, TensorhelmError, throwIfAborted } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import type { Progress } from '../sidecar/generated/protocol.js';
import { inputOf, nameMembers } from './binding.js';
import type { Place } from './checkpoint-index.js';
import { ClusterTrainer } from './distribute/cluster-trainer.js';
import type { Engine } from './engine.js';
import { Gate } from './gate.js';
import { type CallOptions, callChecks, type Hook, HookRunner, Tally, untilMultiple } from './hooks.js';
import type { Input } from './input-types.js';
import { type Bound, checkInput, Source } from './inputs.js';
import { halting, throwIfHalting } from './interrupts.js';
import type { LiveModel } from './live-model.js';
import { Display } from './progress.js';
import { whileAborting } from './signals.js';
import type { Params } from './specs.js';
import { LocalTrainer, type Trainer } from './trainer.js';

export interface TrainOptions<E = unknown, P = Params> extends CallOptions {
  /** Stays the training data for later calls. With it, no `setup` is needed. */
  input?: Input<E, P>;
  /** Trains this many more steps, at most to the end of the pass. */
  steps?: number;
  /** Trains until the global step is this, at most to the end of the pass. */
  maxSteps?: number;
}

export interface TrainResult {
  globalStep: number;
  steps: number;
  /** The mean over the examples of this call. NaN if there were none. */
  loss: number;
}

export function checkTrainOptions(options: TrainOptions | undefined): void {
  const checks = { ...callChecks, input: checkInput, steps: is.positiveInteger, maxSteps: is.positiveInteger };
  checkOptions(options, 'train', checks);
  if (options?.steps !== undefined && options.maxSteps !== undefined) {
    const message = 'train takes "steps" (so many more) or "maxSteps" (up to that global step), but not both.';
    throw new InputError('INVALID_OPTION', message);
  }
}

/** One stretch of training, with a bar of its own. */
export interface Stretch {
  readonly steps?: number | undefined;
  readonly maxSteps?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Lets `steps` go on into the next pass. */
  readonly acrossPasses?: boolean;
  /** The number in the bar's title: by default that of the pass. */
  readonly number?: number;
}

export interface Prepared extends Bound {
  readonly model: LiveModel;
  readonly source: Source;
}

/** Decides where training pauses, for hooks, checkpoints and other calls, and keeps its place in the data. */
export class Training {
  /** Held for a whole `train` or `fit`, while the engine's gate is given up between segments. */
  readonly gate = new Gate();
  readonly #engine: Engine;
  readonly #trainer: Trainer;
  /** The length of a pass, by the dataset's fingerprint, where the plan didn't tell it. */
  readonly #lengths = new Map<string, number>();
  #source: Source | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    const mirrored = engine.config.distribute?.strategy === 'mirrored';
    this.#trainer = engine.cluster ? new ClusterTrainer(engine, engine.cluster) : new LocalTrainer(mirrored);
  }

  /** Makes `input` the training data. The first one builds the model. Needs the engine's gate. */
  async heldSetInput(call: string, input: Input, dataKeys?: readonly string[]): Promise<LiveModel> {
    const engine = this.#engine;
    const source = this.#source?.input === input ? this.#source : new Source(input, 'the training data');
    const model = await engine.heldModel(call, async (known) => {
      const opened = await source.open(engine, await engine.connection(), known?.input);
      const keys = dataKeys ?? (Array.isArray(opened.layout.structure) ? known?.input.dataKeys : undefined);
      return { input: inputOf(opened, keys), data: { dataset: await source.dataset(engine), opened } };
    });
    if (dataKeys) {
      nameMembers((await source.open(engine, model.connection, model.stored.input)).layout.structure, dataKeys);
      model.binding.dataKeys = dataKeys;
    }
    if (model.has('train')) await source.bind(engine, model, model.trace('train').info.inputs);
    this.#source = source;
    await this.#trainer.join?.(model);
    return model;
  }

  /** Everything that can fail before the first step. */
  async prepare(call: string, input?: Input): Promise<Prepared> {
    return this.#engine.gate.run(async () => {
      if (input) await this.heldSetInput(call, input);
      return this.#heldPrepare(call);
    });
  }

  hookRunner(hooks: readonly Hook[] | undefined): HookRunner {
    const why = "train and fit can't be called from a hook of the same estimator's training.";
    return new HookRunner(hooks, { gate: this.gate, why });
  }

  train(options: TrainOptions): Promise<TrainResult> {
    return this.gate.run(async () => {
      const engine = this.#engine;
      throwIfAborted(options.signal, 'Training');
      await this.prepare('train', options.input);
      const hooks = this.hookRunner(options.hooks);
      await hooks.begin(engine.globalStep);
      const result = await this.heldRun(options, hooks);
      await hooks.end(engine.globalStep);
      return result;
    });
  }

  /** Needs `this.gate`. */
  async heldRun(stretch: Stretch, hooks: HookRunner): Promise<TrainResult> {
    const engine = this.#engine;
    const { steps = Number.POSITIVE_INFINITY, maxSteps = Number.POSITIVE_INFINITY, signal } = stretch;
    const tally = new Tally();
    const remaining = (): number => Math.min(steps - tally.steps, maxSteps - engine.globalStep);
    let display: Display | undefined;
    let passEnded = false;
    try {
      while (remaining() > 0 && !hooks.stopped && (!passEnded || stretch.acrossPasses)) {
        const progress = await engine.gate.run(async () => {
          throwIfAborted(signal, 'Training');
          const prepared = await this.#heldPrepare('train');
          const untilSave = untilMultiple(engine.globalStep, engine.config.saveCheckpointsSteps);
          const limit = Math.min(remaining(), hooks.room(engine.globalStep), untilSave);
          const place = this.#startingPlace(prepared);
          if (engine.showsProgress) display ??= this.#display(prepared, stretch, place, remaining());
          const report = (sofar: Progress): void => display?.update(new Tally().add(tally).add(sofar));
          const reached = await whileAborting([signal, halting, engine.closing], (running) =>
            this.#heldSegment(prepared, limit, running, report),
          );
          if (reached.steps > 0 && (reached.steps === untilSave || this.#isTimeToSave())) await engine.heldSave();
          return reached;
        });
        throwIfHalting();
        tally.add(progress);
        // A pass that an earlier call used up is not this call's pass.
        passEnded = progress.done === true && tally.steps > 0;
        await hooks.after(progress, progress.globalStep, progress.globalStep);
      }
      const { live, directory } = engine;
      // A run that is shorter than `saveSummarySteps` would otherwise leave no curve.
      await live?.connection.call('model.log', { model: live.handle, logDir: directory.logFolder('train') });
      display?.summarize(passEnded || stretch.number !== undefined);
    } finally {
      display?.finish();
    }
    return { globalStep: engine.globalStep, steps: tally.steps, loss: tally.loss };
  }

  close(): Promise<void> {
    return this.#trainer.close();
  }

  async #heldPrepare(call: string): Promise<Prepared> {
    const [engine, source] = [this.#engine, this.#source];
    engine.checkOpen();
    if (!source) {
      throw new StateError('NOT_SET_UP', `${call} has no data. Call setup({ train }) first, or train({ input }).`);
    }
    const model = await engine.heldModel(call);
    const bound = await source.bind(engine, model, model.trace('train').info.inputs);
    await engine.heldLock(model);
    return { ...bound, model, source };
  }

  async #heldSegment(
    prepared: Prepared,
    limit: number,
    running: AbortController,
    report: (progress: Progress) => void,
  ): Promise<Progress> {
    const engine = this.#engine;
    const { source, opened } = prepared;
    const { place } = engine;
    const onProgress = (progress: Progress): void => {
      // A cluster that failed goes back to the weights that it last handed over, which may be those it began with.
      if (progress.steps === 0 && engine.place.batches === place.batches) return;
      engine.noteChange();
      engine.diverged = false;
      engine.globalStep = progress.globalStep;
      engine.place = { ...place, batches: place.batches + progress.steps };
      report(progress);
    };
    try {
      const progress = await this.#trainer.run({
        ...prepared,
        dataset: await source.dataset(engine),
        place,
        steps: Number.isFinite(limit) ? limit : undefined,
        logDir: engine.directory.logFolder('train'),
        summarySteps: engine.config.saveSummarySteps,
        signal: running.signal,
        onProgress: (sofar) => {
          onProgress(sofar);
          if (engine.gate.isWanted || (sofar.steps > 0 && this.#isTimeToSave())) running.abort();
        },
      });
      onProgress(progress);
      const batches = place.batches + progress.steps;
      if (!progress.done && batches !== opened.length) return progress;
      if (batches === 0) throw source.empty();
      this.#lengths.set(place.fingerprint, batches);
      engine.place = { ...place, pass: place.pass + 1, batches: 0 };
      return { ...progress, done: true };
    } catch (error) {
      if (error instanceof TensorhelmError && error.code === 'NONFINITE_LOSS') engine.diverged = true;
      throw error;
    }
  }

  #startingPlace({ source, opened: { fingerprint } }: Prepared): Place {
    const engine = this.#engine;
    const { place, placeOwner = source.input } = engine;
    if (place.fingerprint !== fingerprint || placeOwner !== source.input) {
      engine.place = { pass: place.pass + Math.sign(place.batches), batches: 0, fingerprint };
    }
    engine.placeOwner = source.input;
    return engine.place;
  }

  #isTimeToSave(): boolean {
    const { config, lastSaveTime } = this.#engine;
    return performance.now() - lastSaveTime >= 1000 * (config.saveCheckpointsSeconds ?? Number.POSITIVE_INFINITY);
  }

  #display({ opened }: Prepared, { number, acrossPasses }: Stretch, { pass, batches }: Place, steps: number): Display {
    const title = `Training (${number ?? pass + 1})`;
    const length = opened.length ?? this.#lengths.get(opened.fingerprint);
    const endsSooner = steps < (acrossPasses || length === undefined ? Number.POSITIVE_INFINITY : length - batches);
    return endsSooner ? new Display(title, 0, steps) : new Display(title, batches, length);
  }
}

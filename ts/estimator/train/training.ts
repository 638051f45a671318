import { InputError, StateError, TensorhelmError, throwIfAborted } from '../../common/errors.js';
import { checkOptions } from '../../common/options.js';
import { Dataset } from '../../data/dataset.js';
import { generatorRecipe } from '../../data/generator.js';
import { isSameData } from '../../data/identity.js';
import type { OpenDataset } from '../../data/open.js';
import type { Progress } from '../../sidecar/generated/protocol.js';
import { snapshot } from '../../tensor/structure.js';
import type { Place } from '../checkpoints/checkpoint-index.js';
import { requireKnownWords } from '../definition/adapt.js';
import { inputWithSchema } from '../definition/stored-model.js';
import { type Metrics, runEvaluation, type ValidateOptions } from '../inference/evaluation.js';
import { inputOf, nameMembers } from '../inputs/elements.js';
import type { Input } from '../inputs/input-types.js';
import { type Bound, Source } from '../inputs/source.js';
import type { Engine } from '../runtime/engine.js';
import { HookRunner, Tally, untilMultiple } from '../runtime/hooks.js';
import { guard, stoppable, throwIfHalting } from '../runtime/interrupts.js';
import type { LiveModel } from '../runtime/live-model.js';
import { type Held, Lock } from '../runtime/lock.js';
import type { HeldWeights } from '../runtime/weights-state.js';
import { TrainingBar } from './bar.js';
import { ClusterTrainer } from './cluster/cluster-trainer.js';
import { modelForBatch, stepOn } from './one-batch.js';
import {
  checkTrainOptions,
  type SetupOptions,
  type SpecSetupOptions,
  setupChecks,
  type TrainOptions,
  type TrainResult,
} from './options.js';
import { type Run, recordAfter, requireSameRun, type TaskRun, validationKey } from './run.js';
import { LocalTrainer, type Trainer } from './trainer.js';

/** A `train` call or one epoch of `fit`. It has one progress bar, and is run as one or more segments. */
export interface Stretch extends Pick<TrainOptions, 'steps' | 'maxSteps' | 'signal'> {
  /** Lets `steps` go on into the next pass. */
  readonly acrossPasses?: boolean;
  /** The number in the bar's title: by default that of the pass. */
  readonly number?: number;
  /** Whether it finishes an epoch that was begun before, and so ends with the pass even if no batch is left. */
  readonly isResumed?: boolean;
  /** False keeps the config's periodic checkpoints from being saved. */
  readonly saves?: boolean;
}

type Prepared = Bound & { readonly model: LiveModel; readonly source: Source };

/** What a `train` or `fit` call has once it may take its first step. */
export type Begun = Prepared & { held: Held<'training'>; hooks: HookRunner; run: Run; isFirst: boolean };

/** The data of a call. `inOrder` takes the place of `train` for a model with a stateful layer. */
type CallData = Partial<SetupOptions> & {
  readonly inOrder?: (() => Input) | undefined;
  readonly task?: TaskRun | undefined;
};

const refusal = "train and fit can't be called from a hook of the same estimator's training.";

/** Owns the data of `setup`, and decides where training pauses: for hooks, checkpoints and other calls. */
export class Training {
  /** Held for a whole `train` or `fit`. The weights' lock is free between segments, so that hooks can use the model. */
  readonly #lock = new Lock<'training'>();
  readonly #engine: Engine;
  readonly #trainer: Trainer;
  /** The length of a pass, by the dataset's fingerprint, where the plan didn't tell it. */
  readonly #lengths = new Map<string, number>();
  readonly #checked = new WeakSet<OpenDataset>();
  #source: Source | undefined;
  #validation: Source | undefined;
  #task: TaskRun | undefined;
  #hasBegun = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    const mirrored = engine.context.config.distribute?.strategy === 'mirrored';
    this.#trainer = engine.cluster ? new ClusterTrainer(engine.cluster, engine) : new LocalTrainer(mirrored);
  }

  get source(): Source | undefined {
    return this.#source;
  }

  /** The validation data and the training data, where there are any. */
  get sources(): Source[] {
    return [this.#validation, this.#task?.validator?.source, this.#source].filter((source) => source !== undefined);
  }

  async setup(options: Partial<SetupOptions & SpecSetupOptions>): Promise<void> {
    checkOptions(options, 'setup', setupChecks, options?.spec === undefined ? ['train'] : []);
    const [engine, { spec, dataKeys }] = [this.#engine, options];
    if (spec && options.train) throw new InputError('INVALID_OPTION', 'setup takes "train" or "spec", but not both.');
    const noData = spec && new Source(new Dataset(generatorRecipe(() => [], spec)).batch(1), 'the spec', engine);
    await engine.weightsLock.run(async (held) => {
      if (noData) {
        const model = await engine.model(held, 'setup', async (connection) => ({
          input: inputOf(await noData.open(connection, undefined), dataKeys),
        }));
        if (model.has('train')) await noData.bind(model, model.trace('train').info.inputs);
      }
      await this.#take(held, 'setup', options);
    });
  }

  /** Validates the live weights, by a task's function or on the data of `setup`, and keeps the result for their checkpoint. */
  async validate(held: HeldWeights, options: ValidateOptions): Promise<Metrics> {
    const [engine, on] = [this.#engine, this.#task?.validator ?? this.#validation];
    engine.checkOpen();
    if (!on) {
      const message = 'validate has no data. Call setup({ train, validation }) first, or use evaluate(input).';
      throw new StateError('NO_VALIDATION', message);
    }
    const metrics = await (on instanceof Source
      ? runEvaluation(held, engine, 'validate', on, options)
      : on.validate(held, options));
    const key = await validationKey(on, await engine.model(held, 'validate'), options.steps);
    await engine.attachMetrics(held, { ...metrics }, key);
    return metrics;
  }

  async train(options: TrainOptions = {}): Promise<TrainResult> {
    checkTrainOptions(options);
    const { weights } = this.#engine;
    return this.begin('train', options, {}, async ({ held, hooks, run }) => {
      if (weights.now.globalStep >= (options.maxSteps ?? Number.POSITIVE_INFINITY)) {
        const standing = weights.now.globalStep === options.maxSteps ? 'finished' : 'past';
        await requireSameRun(this.#engine, run, 'maxSteps', standing);
      }
      // Epochs are counted by passes again, once training has gone on outside `fit`.
      await this.#engine.weightsLock.run(async (heldWeights) => weights.note(heldWeights, { fit: undefined }));
      await hooks.begin(weights.now.globalStep);
      const result = await this.run(held, run, options, hooks);
      await hooks.end(weights.now.globalStep);
      return result;
    });
  }

  /** One step. It leaves the place in the training data as it is. */
  trainOnBatch(given: unknown): Promise<{ globalStep: number; loss: number }> {
    const [engine, batch] = [this.#engine, snapshot(given)];
    const step = async (held: HeldWeights) => {
      const model = await modelForBatch(engine, held, batch);
      await engine.claimDirectory(held, model);
      const { globalStep, lossSum, examples } = await this.#notingDivergence(
        held,
        stepOn(engine, this.#trainer, model, batch),
      );
      engine.weights.noteChange(held);
      engine.weights.note(held, { globalStep, diverged: false });
      const { saveCheckpointsSteps = Number.POSITIVE_INFINITY } = engine.context.config;
      if (globalStep % saveCheckpointsSteps === 0 || this.#isTimeToSave()) await engine.save(held);
      return { globalStep, loss: lossSum / examples };
    };
    return guard(engine, () => engine.weightsLock.run(step));
  }

  /** The pass that the next step belongs to. */
  nextPass({ source, opened }: Begun): number {
    return this.#engine.weights.placeIn(source.input, opened.fingerprint).pass;
  }

  /** Waits for earlier training, does all that can fail before the first step, and then calls `work`. */
  begin<T>(
    call: string,
    { input, hooks, signal }: TrainOptions,
    data: CallData,
    work: (begun: Begun) => Promise<T>,
  ): Promise<T> {
    const task = async (heldTraining: Held<'training'>): Promise<T> => {
      throwIfAborted(signal, 'Training');
      const prepared = await this.#engine.weightsLock.run(async (held) => {
        if (input) await this.#setInput(held, call, input);
        await this.#take(held, call, data);
        if (data.inOrder && this.#engine.live?.isStateful) await this.#setInput(held, call, data.inOrder());
        // Each call makes a new dataset of the same arrays, so only its fingerprint tells whether it is the same.
        if (data.train) this.#engine.weights.note(held, { input: undefined });
        return this.#prepare(held, call);
      });
      const { model, opened: train } = prepared;
      const validation = await this.#validation?.open(model.connection, model.binding.input);
      const run = { train, validation, digests: await model.digests(), task: this.#task };
      const isFirst = !this.#hasBegun;
      this.#hasBegun = true;
      const runner = new HookRunner(hooks, heldTraining, refusal);
      return work({ ...prepared, held: heldTraining, hooks: runner, run, isFirst });
    };
    return guard(this.#engine, () => this.#lock.run(task));
  }

  async run(_held: Held<'training'>, run: Run, stretch: Stretch, hooks: HookRunner): Promise<TrainResult> {
    const engine = this.#engine;
    const { steps = Number.POSITIVE_INFINITY, maxSteps = Number.POSITIVE_INFINITY, signal, saves = true } = stretch;
    const tally = new Tally();
    const remaining = (): number => Math.min(steps - tally.steps, maxSteps - engine.weights.now.globalStep);
    const metricsOf = async ({ metricSums }: Tally) => (await engine.live?.metrics(metricSums)) ?? {};
    let bar: TrainingBar | undefined;
    let passEnded = false;
    if (remaining() > 0) await this.#checkWords(run);
    try {
      while (remaining() > 0 && !hooks.stopped && (!passEnded || stretch.acrossPasses)) {
        const progress = await engine.weightsLock.run(async (held) => {
          throwIfAborted(signal, 'Training');
          // The sidecar may have been restarted since the last segment.
          const prepared = await this.#prepare(held, 'train');
          const { globalStep } = engine.weights.now;
          const untilSave = untilMultiple(globalStep, engine.context.config.saveCheckpointsSteps);
          const limit = Math.min(remaining(), hooks.room(globalStep), untilSave);
          const place = engine.weights.enter(held, prepared.source.input, prepared.opened.fingerprint);
          if (engine.showsProgress) bar ??= this.#bar(prepared, stretch, place, remaining());
          const report = (sofar: Progress): void => bar?.report(new Tally().add(tally).add(sofar), prepared.model);
          const reached = await stoppable(engine, signal, (running) =>
            this.#segment(held, prepared, run, { ...stretch, steps: limit }, running, report),
          );
          if (saves && reached.steps > 0 && (reached.steps === untilSave || this.#isTimeToSave()))
            await engine.save(held);
          return reached;
        });
        throwIfHalting();
        tally.add(progress);
        // If an earlier call stopped on the last batch, this one finds the end at once, and goes on to the next pass.
        passEnded = progress.done === true && (tally.steps > 0 || stretch.isResumed === true);
        await hooks.after(progress, progress.globalStep, progress.globalStep, metricsOf);
      }
      const { live, directory } = engine;
      // A run that is shorter than `saveSummarySteps` would otherwise leave no curve.
      await live?.connection.call('model.log', { model: live.handle, logDir: directory.logFolder('train') });
      const metrics = await metricsOf(tally);
      if (bar) bar.metrics = metrics;
      bar?.summarize(passEnded || stretch.number !== undefined);
      const result = { globalStep: engine.weights.now.globalStep, steps: tally.steps, loss: tally.loss };
      return tally.metricSums.length > 0 ? { ...result, metrics } : result;
    } finally {
      bar?.finish();
    }
  }

  close(): Promise<void> {
    return this.#trainer.close();
  }

  /** Once for each dataset that trained weights have not seen. */
  async #checkWords({ train }: Run): Promise<void> {
    const { globalStep, run, place } = this.#engine.weights.now;
    if (this.#checked.has(train)) return;
    if (globalStep > 0) {
      const { model, source, feeds } = await this.#engine.weightsLock.run((held) => this.#prepare(held, 'train'));
      const isKnown = () => isSameData(train, run?.data ?? { fingerprint: place.fingerprint });
      await requireKnownWords(model.stored, { dataset: await source.dataset(), opened: train }, feeds, isKnown);
    }
    this.#checked.add(train);
  }

  /** New training data comes with its own validation data, or none. What is left out otherwise stays. */
  async #take(held: HeldWeights, call: string, { train, validation, dataKeys, checkpoints, task }: CallData) {
    if (!train && !validation && !checkpoints) return;
    const engine = this.#engine;
    const model = await (train ? this.#setInput(held, call, train, dataKeys) : engine.model(held, call));
    const source = validation && new Source(validation, 'the validation data', engine);
    if (model.has('evaluate')) await source?.bind(model, model.trace('evaluate').info.inputs);
    const { best } = checkpoints ?? {};
    const mode = best && (task ?? model).directionOf(best, '"checkpoints.best"');
    if (checkpoints) engine.directory.setPolicy({ ...checkpoints, best: best && { ...best, mode } });
    if (train || source) this.#validation = source;
    this.#task = task;
  }

  /** Makes `input` the training data. The first one builds the model. */
  async #setInput(held: HeldWeights, call: string, input: Input, dataKeys?: readonly string[]): Promise<LiveModel> {
    const engine = this.#engine;
    const source = this.#source?.input === input ? this.#source : new Source(input, 'the training data', engine);
    const model = await source.orAsTuple(() =>
      engine.model(held, call, async (connection, known) => {
        const opened = await source.open(connection, known && inputWithSchema(known));
        const keys = dataKeys ?? (Array.isArray(opened.layout.structure) ? known?.input.dataKeys : undefined);
        return { input: inputOf(opened, keys), data: { dataset: await source.dataset(), opened } };
      }),
    );
    if (dataKeys) {
      nameMembers((await source.open(model.connection, model.binding.input)).layout.structure, dataKeys);
      model.setDataKeys(dataKeys);
    }
    if (model.has('train')) await source.bind(model, model.trace('train').info.inputs);
    this.#source = source;
    engine.weights.note(held, (await this.#trainer.join?.(model, engine.weights.now.place)) ?? {});
    return model;
  }

  async #prepare(held: HeldWeights, call: string): Promise<Prepared> {
    const [engine, source] = [this.#engine, this.#source];
    engine.checkOpen();
    if (!source) {
      throw new StateError('NOT_SET_UP', `${call} has no data. Call setup({ train }) first, or ${call}({ input }).`);
    }
    const model = await engine.model(held, call);
    const bound = await source.bind(model, model.trace('train').info.inputs);
    await engine.claimDirectory(held, model);
    return { ...bound, model, source };
  }

  async #segment(
    held: HeldWeights,
    { source, ...bound }: Prepared,
    run: Run,
    { steps: limit, saves = true }: Stretch,
    running: AbortController,
    report: (progress: Progress) => void,
  ): Promise<Progress> {
    const { weights, directory, context } = this.#engine;
    const { place } = weights.now;
    // A sidecar that was restarted has lost these, so each segment sets them.
    for (const [name, value] of Object.entries(run.task?.locals ?? {})) await bound.model.variables.write(name, value);
    const record = (progress: Progress): void => {
      const batches = place.batches + progress.steps;
      // No steps may still be news: a cluster that fails can take back steps that it had reported.
      if (progress.steps === 0 && weights.now.place.batches === batches) return;
      weights.noteChange(held);
      weights.note(held, { globalStep: progress.globalStep, place: { ...place, batches }, diverged: false });
      weights.note(held, { run: recordAfter(weights.now.run, run) });
      if (!saves) weights.note(held, { settledStep: progress.globalStep });
      report(progress);
    };
    const progress = await this.#notingDivergence(
      held,
      this.#trainer.run({
        ...bound,
        place,
        steps: Number.isFinite(limit) ? limit : undefined,
        classWeight: run.classWeight,
        logDir: directory.logFolder('train'),
        summarySteps: context.config.saveSummarySteps,
        signal: running.signal,
        onProgress: (sofar) => {
          record(sofar);
          if (held.isWanted || (saves && sofar.steps > 0 && this.#isTimeToSave())) running.abort();
        },
      }),
    );
    record(progress);
    const batches = place.batches + progress.steps;
    if (!progress.done && batches !== bound.opened.length) return progress;
    if (batches === 0) throw source.empty();
    this.#lengths.set(place.fingerprint, batches);
    weights.note(held, { place: { ...place, pass: place.pass + 1, batches: 0 } });
    return { ...progress, done: true };
  }

  async #notingDivergence(held: HeldWeights, steps: Promise<Progress>): Promise<Progress> {
    try {
      return await steps;
    } catch (error) {
      if (error instanceof TensorhelmError && error.code === 'NONFINITE_LOSS')
        this.#engine.weights.note(held, { diverged: true });
      throw error;
    }
  }

  #isTimeToSave(): boolean {
    const { saveCheckpointsSeconds = Number.POSITIVE_INFINITY } = this.#engine.context.config;
    return performance.now() - this.#engine.weights.now.checkpointTime >= 1000 * saveCheckpointsSeconds;
  }

  #bar({ opened }: Prepared, { number, acrossPasses }: Stretch, { pass, batches }: Place, steps: number): TrainingBar {
    const title = `Training (${number ?? pass + 1})`;
    const length = opened.length ?? this.#lengths.get(opened.fingerprint);
    const endsSooner = steps < (acrossPasses || length === undefined ? Number.POSITIVE_INFINITY : length - batches);
    return endsSooner ? new TrainingBar(title, 0, steps) : new TrainingBar(title, batches, length);
  }
}

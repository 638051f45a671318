// Train, validate and save in a loop.

import { InputError, StateError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { type CheckpointOptions, checkCheckpointOptions, type FitState } from '../checkpoints/checkpoint-index.js';
import type { Located } from '../checkpoints/directory.js';
import type { Params } from '../definition/specs.js';
import type { Metrics } from '../inference/evaluation.js';
import type { Engine } from '../runtime/engine.js';
import { type CallOptions, callChecks } from '../runtime/hooks.js';
import { printLine } from '../runtime/progress.js';
import type { HeldWeights } from '../runtime/weights-state.js';
import { classWeightsById, type FitData, fitDataChecks, fitInputs } from './fit-data.js';
import type { TrainResult } from './options.js';
import { Plateau, type PlateauOptions, plateauChecks } from './plateau.js';
import { type Run, requireSameExamples, requireSameRun, type TaskRun, validates } from './run.js';
import type { Begun, Training } from './training.js';

/** Ends `fit` when a validation metric no longer improves. */
export interface EarlyStopping<Name extends string = string> extends PlateauOptions<Name> {
  /**
   * Ends with the weights of the best epoch.
   * @defaultValue `true`
   */
  restoreBest?: boolean | undefined;
}

/** Lowers the learning rate when a validation metric no longer improves. */
export interface ReduceLearningRate<Name extends string = string> extends PlateauOptions<Name> {
  /**
   * What the rate of every optimizer is multiplied by each time.
   * @defaultValue `0.1`
   */
  factor?: number | undefined;
  /**
   * The least fraction of the original rate.
   * @defaultValue `0`
   */
  minScale?: number | undefined;
}

/** What `fit` takes beside the number of epochs. */
export interface FitSettings<Name extends string = string, P = Params> extends CallOptions, FitData<P> {
  /**
   * How many batches make an epoch. An endless dataset needs it.
   * @defaultValue one pass over the data
   */
  stepsPerEpoch?: number | undefined;
  /** Stops when a validation metric no longer improves, as in `{ patience: 3 }`. */
  earlyStopping?: EarlyStopping<Name> | undefined;
  /** Lowers the learning rate when a validation metric no longer improves, as in `{ patience: 2 }`. */
  reduceLearningRate?: ReduceLearningRate<Name> | undefined;
  /**
   * Which checkpoints to keep, as in `setup`. With `false`, none is saved.
   * @defaultValue `true`
   */
  checkpoints?: CheckpointOptions | boolean | undefined;
  /** Gets each epoch's record once it is validated and saved. It is waited for, and may do what a hook may. */
  afterEpoch?: ((result: EpochResult) => unknown) | undefined;
}

/** The options of a `fit` that trains a number of epochs more. */
export interface FitOptions<Name extends string = string, P = Params> extends FitSettings<Name, P> {
  /** Trains this many more epochs. */
  epochs: number;
  /** Can't go with `epochs`. */
  maxEpochs?: undefined;
}

/** The options of a `fit` that trains until the directory has seen a number of epochs. */
export interface FitUntilOptions<Name extends string = string, P = Params> extends FitSettings<Name, P> {
  /**
   * Trains up to this many epochs in all. It counts the epochs and the patience that the directory has seen, so that a
   * killed script ends as an unbroken one.
   */
  maxEpochs: number;
  /** Can't go with `maxEpochs`. */
  epochs?: undefined;
}

/** What `fit` reports for one epoch. */
export interface EpochResult<Validation = Record<string, number>> extends TrainResult {
  /** Its number, from 1. With `maxEpochs`, the directory's earlier epochs count too. */
  epoch: number;
  /** The metrics on this epoch's training batches, each scored as it was trained on. */
  metrics: Record<string, number>;
  /** What the optimizers' rates were multiplied by in this epoch. */
  learningRateScale: number;
  /** The loss and the metrics on the validation data, if there is any. */
  validation?: Validation;
}

export const earlyStoppingChecks = { ...plateauChecks, restoreBest: is.boolean };

export const fitChecks = {
  ...callChecks,
  ...fitDataChecks,
  epochs: is.positiveInteger,
  maxEpochs: is.positiveInteger,
  stepsPerEpoch: is.positiveInteger,
  afterEpoch: is.function,
  earlyStopping: is.options(earlyStoppingChecks, ['patience']),
  reduceLearningRate: is.options({ ...plateauChecks, factor: is.properFraction, minScale: is.fraction }, ['patience']),
  checkpoints: (value: unknown, name: string) => typeof value === 'boolean' || checkCheckpointOptions(value, name),
};

const scaleVariable = 'optimizer/learning_rate_scale';

type Options = FitOptions | FitUntilOptions;
type History = EpochResult<Metrics>[];

export function fitEpochs(engine: Engine, training: Training, options: Options, task?: TaskRun): Promise<History> {
  checkOptions(options, 'fit', fitChecks, options?.maxEpochs === undefined ? ['epochs'] : []);
  if (options.epochs !== undefined && options.maxEpochs !== undefined) {
    const message = 'fit takes "epochs" (so many more) or "maxEpochs" (so many in all), but not both.';
    throw new InputError('INVALID_OPTION', message);
  }
  const checkpoints = typeof options.checkpoints === 'object' ? options.checkpoints : undefined;
  const data = { ...fitInputs(options, engine.arraySettings), checkpoints, task };
  return training.begin('fit', { hooks: options.hooks }, data, (begun) =>
    new Fit(begun, engine, training, options).run(),
  );
}

class Fit {
  readonly #begun: Begun;
  readonly #engine: Engine;
  readonly #training: Training;
  readonly #options: Options;
  readonly #run: Run;
  readonly #history: History = [];
  /** The epochs that the weights have seen, and how many of those the history's numbers leave out. */
  #seen = 0;
  #uncounted = 0;
  #stopping: Plateau | undefined;
  #reducing: Plateau | undefined;
  /** Brings back the best epoch's weights, where no checkpoint holds them. */
  #restoreUnsaved: (() => Promise<void>) | undefined;

  constructor(begun: Begun, engine: Engine, training: Training, options: Options) {
    [this.#begun, this.#engine, this.#training, this.#options] = [begun, engine, training, options];
    const { classWeight } = options;
    this.#run = { ...begun.run, classWeight: classWeight && classWeightsById(classWeight, begun.model.stored) };
  }

  async run(): Promise<History> {
    const { hooks } = this.#begun;
    const { epochs, maxEpochs, stepsPerEpoch, checkpoints, signal, afterEpoch } = this.#options;
    const { weights, weightsLock } = this.#engine;
    const settings = { signal, saves: checkpoints !== false };
    const ended = this.#savedEnd();
    let start = await this.#resume(ended !== undefined);
    await hooks.begin(weights.now.globalStep);
    const hasRoom = (): boolean => (maxEpochs ? this.#seen < maxEpochs : this.#history.length < (epochs as number));
    while (hasRoom() && !hooks.stopped && !this.#stopping?.isReached) {
      const from = start ?? { step: weights.now.globalStep, pass: this.#training.nextPass(this.#begun) };
      await weightsLock.run(async (held) => this.#note(held, from));
      const stepsLeft = (): number | undefined => stepsPerEpoch && from.step + stepsPerEpoch - weights.now.globalStep;
      const isComplete = (): boolean => (stepsPerEpoch ? Number(stepsLeft()) <= 0 : weights.now.place.pass > from.pass);
      const number = this.#seen - this.#uncounted + 1;
      // A run that was killed between its last step and its validation has no step left to take.
      const steps = start && isComplete() ? 0 : stepsLeft();
      const stretch = {
        ...settings,
        steps,
        acrossPasses: stepsPerEpoch !== undefined,
        isResumed: start !== undefined,
        number,
      };
      const trained = await this.#training.run(this.#begun.held, this.#run, stretch, hooks);
      await weightsLock.run((held) =>
        this.#endEpoch(held, { epoch: number, ...trained }, isComplete() ? undefined : from),
      );
      if (afterEpoch) await hooks.run(() => afterEpoch(structuredClone(this.#history.at(-1)) as EpochResult));
      start = undefined;
    }
    if (this.#stopping?.isReached) this.#say(`Stopped early: "${this.#stopping.state.metric}" no longer improves`);
    if (ended && this.#history.length === 0) await this.#engine.restore(ended);
    else await this.#restoreBest();
    await hooks.end(weights.now.globalStep);
    if (settings.saves) await weightsLock.run((held) => this.#engine.markFinal(held));
    return this.#history;
  }

  /** The checkpoint of the live weights, if an earlier `fit` went back to it at its end. */
  #savedEnd(): Located | undefined {
    const { directory, weights } = this.#engine;
    const { checkpoint, hasUnsavedChanges } = weights.now;
    const ends = [directory.final, directory.bestOfFit()].filter(
      (entry) => entry && entry !== directory.entries.at(-1),
    );
    const isEnd = ends.some((entry) => entry?.number === checkpoint?.entry?.number);
    return isEnd && !hasUnsavedChanges ? checkpoint : undefined;
  }

  /** Takes up the count of epochs, and with `maxEpochs` the patience too. Gives the start of an unfinished epoch. */
  async #resume(isAtEarlierEnd: boolean): Promise<FitState['start']> {
    const [engine, { model, opened }] = [this.#engine, this.#begun];
    const { maxEpochs, stepsPerEpoch, earlyStopping, reduceLearningRate } = this.#options;
    if (opened.endless && stepsPerEpoch === undefined) {
      throw new InputError('ENDLESS_DATASET', 'The training data repeats without end, so fit needs "stepsPerEpoch".');
    }
    const followed = earlyStopping ?? reduceLearningRate;
    if (followed && !validates(this.#run)) {
      const advice = 'Give it "validation" or "validationSplit", or call setup({ train, validation }).';
      throw new StateError(
        'NO_VALIDATION',
        `fit can only follow "${followed.metric ?? 'loss'}" on validation data. ${advice}`,
      );
    }
    if (reduceLearningRate && (await engine.weightsLock.run((held) => this.#rateScale(held))) === undefined) {
      throw new InputError('INVALID_OPTION', '"reduceLearningRate" needs a train op from tf.optimizers.');
    }
    await requireSameExamples(engine, this.#run);
    // An earlier call has ended on its best epoch, but the run goes on from its last.
    const { checkpoint } = engine.weights.now;
    if (maxEpochs && isAtEarlierEnd) await engine.restore('latest');

    const { fit, place, globalStep } = engine.weights.now;
    const scored = this.#run.task ?? model;
    const saved = maxEpochs ? fit : undefined;
    this.#seen = fit?.epochs ?? (stepsPerEpoch ? Math.floor(globalStep / stepsPerEpoch) : place.pass);
    this.#uncounted = maxEpochs ? 0 : this.#seen;
    this.#stopping = earlyStopping && new Plateau(earlyStopping, scored, '"earlyStopping"', saved?.stopping);
    this.#reducing =
      reduceLearningRate && new Plateau(reduceLearningRate, scored, '"reduceLearningRate"', saved?.reducing);
    if (maxEpochs) {
      const isFinished = this.#seen >= maxEpochs || this.#stopping?.isReached === true;
      const isPast = this.#seen + (fit?.start && fit.start.step < globalStep ? 1 : 0) > maxEpochs;
      const standing = isPast ? 'past' : isFinished ? 'finished' : 'unfinished';
      await requireSameRun(engine, this.#run, 'maxEpochs', standing).catch(async (error) => {
        if (isAtEarlierEnd) await engine.restore(checkpoint);
        throw error;
      });
    }
    if (this.#begun.isFirst && checkpoint && globalStep > 0) {
      this.#say(`Resuming "${engine.directory.path}" from step ${globalStep}, after epoch ${this.#seen}`);
    }
    if (maxEpochs && this.#seen >= maxEpochs) this.#say(`Nothing to train: maxEpochs is ${maxEpochs}`);
    return saved?.start;
  }

  /** `unfinished` is the start of an epoch that a hook has cut short. */
  async #endEpoch(held: HeldWeights, trained: TrainResult & { epoch: number }, unfinished: FitState['start']) {
    const [engine, { signal, checkpoints, maxEpochs, earlyStopping }] = [this.#engine, this.#options];
    const validation = validates(this.#run) ? await this.#training.validate(held, { signal }) : undefined;
    const scale = (await this.#rateScale(held)) ?? 1;
    this.#history.push({
      ...trained,
      metrics: trained.metrics ?? {},
      learningRateScale: scale,
      ...(validation && { validation }),
    });
    if (!unfinished) this.#seen++;
    const epoch = this.#seen + Number(unfinished !== undefined);
    // With `maxEpochs`, a later call finishes the epoch and judges it.
    const judged = unfinished && maxEpochs ? undefined : validation;
    if (judged) await this.#reduceRate(held, judged, epoch, scale);
    const hasImproved = judged && this.#stopping?.judge(judged, { epoch, step: trained.globalStep });
    this.#note(held, unfinished);
    if (checkpoints !== false) await engine.save(held);
    else if (hasImproved && earlyStopping?.restoreBest !== false) this.#restoreUnsaved = await engine.remember(held);
  }

  /** Before the save, so that a run that resumes from it has the lower rate. */
  async #reduceRate(held: HeldWeights, validation: Metrics, epoch: number, scale: number): Promise<void> {
    this.#reducing?.judge(validation, { epoch, step: this.#engine.weights.now.globalStep });
    if (!this.#reducing?.isReached) return;
    this.#reducing.waitAnew();
    const { factor = 0.1, minScale = 0 } = this.#options.reduceLearningRate ?? {};
    const lower = Math.min(scale, Math.max(scale * factor, minScale));
    await (await this.#engine.model(held, 'fit')).variables.write(scaleVariable, lower);
    this.#say(`The learning rate is now ${lower.toPrecision(3)} times the original`);
  }

  async #restoreBest(): Promise<void> {
    const [engine, best] = [this.#engine, this.#stopping?.state.best];
    if (!best || best.step === engine.weights.now.globalStep || this.#options.earlyStopping?.restoreBest === false)
      return;
    const entry = engine.directory.bestOfFit();
    if (this.#restoreUnsaved) await this.#restoreUnsaved();
    else if (entry?.step === best.step) await engine.restore({ file: engine.directory.fileOf(entry) });
    else return;
    this.#say(`Restored the weights of epoch ${best.epoch - this.#uncounted}`);
  }

  /** The factor of the optimizers' rates. A model whose train op is not from tf.optimizers has none. */
  async #rateScale(held: HeldWeights): Promise<number | undefined> {
    const { variables } = await this.#engine.model(held, 'fit');
    const hasScale = await variables.has(scaleVariable);
    return hasScale ? ((await variables.read(scaleVariable)).item() as number) : undefined;
  }

  #note(held: HeldWeights, start: FitState['start']): void {
    const keepsBest = this.#stopping !== undefined && this.#options.earlyStopping?.restoreBest !== false;
    const fit = {
      epochs: this.#seen,
      start,
      stopping: this.#stopping?.state,
      reducing: this.#reducing?.state,
      keepsBest,
    };
    this.#engine.weights.note(held, { fit });
  }

  #say(text: string): void {
    if (this.#engine.showsProgress) printLine(text);
  }
}

// Train, validate and save in a loop.

import { InputError, StateError } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import { type Criterion, costOf, criterionChecks } from '../checkpoints/checkpoint-index.js';
import type { Metrics } from '../inference/evaluation.js';
import type { Engine } from '../runtime/engine.js';
import { type CallOptions, callChecks } from '../runtime/hooks.js';
import type { LiveModel } from '../runtime/live-model.js';
import { printLine } from '../runtime/progress.js';
import type { TrainResult } from './options.js';
import type { Begun, Training } from './training.js';

export interface PlateauOptions<Name extends string = string> {
  /** A validation metric: `'loss'` by default. */
  metric?: Name;
  /** It acts after this many epochs in a row without improvement. */
  patience: number;
  mode?: Criterion['mode'];
  /** A smaller improvement doesn't count. */
  minDelta?: number;
}

export interface EarlyStopping<Name extends string = string> extends PlateauOptions<Name> {
  /** Ends with the weights of the best epoch. True by default. */
  restoreBest?: boolean;
}

export interface ReduceLearningRate<Name extends string = string> extends PlateauOptions<Name> {
  /** Multiplies the rate of every optimizer: 0.1 by default. */
  factor?: number;
  /** The least fraction of the original rate. */
  minScale?: number;
}

export interface FitOptions<Name extends string = string> extends CallOptions {
  epochs: number;
  /** By default an epoch is a pass. */
  stepsPerEpoch?: number;
  earlyStopping?: EarlyStopping<Name>;
  reduceLearningRate?: ReduceLearningRate<Name>;
}

export interface EpochResult<Validation = Record<string, number>> extends TrainResult {
  /** From 1. */
  epoch: number;
  /** What the optimizers' rates were multiplied by in this epoch. */
  learningRateScale: number;
  /** Absent without a validation set. */
  validation?: Validation;
}

const plateauChecks = { ...criterionChecks, patience: is.nonNegativeInteger, minDelta: is.nonNegativeNumber };
const isFactor = rule('a number above 0 and below 1', (value) => typeof value === 'number' && value > 0 && value < 1);

const fitChecks = {
  ...callChecks,
  epochs: is.positiveInteger,
  stepsPerEpoch: is.positiveInteger,
  earlyStopping: is.options({ ...plateauChecks, restoreBest: is.boolean }, ['patience']),
  reduceLearningRate: is.options({ ...plateauChecks, factor: isFactor, minScale: is.fraction }, ['patience']),
};

const scaleVariable = 'optimizer/learning_rate_scale';

class Plateau {
  readonly metric: string;
  readonly #options: PlateauOptions;
  #best = Number.POSITIVE_INFINITY;
  #waited = 0;

  constructor(options: PlateauOptions, model: LiveModel, name: string) {
    this.metric = options.metric ?? 'loss';
    this.#options = { ...options, mode: model.directionOf({ ...options, metric: this.metric }, name) };
  }

  judge(metrics: Metrics): 'improved' | 'waiting' | 'reached' {
    const { mode, minDelta = 0, patience } = this.#options;
    if (typeof metrics[this.metric] !== 'number') {
      throw new InputError('INVALID_OPTION', `The metric "${this.metric}" is not one number, so fit can't follow it.`);
    }
    const cost = costOf({ metric: this.metric, mode }, metrics);
    const improved = cost < this.#best - minDelta;
    if (improved) this.#best = cost;
    const reached = !improved && ++this.#waited >= patience;
    if (improved || reached) this.#waited = 0;
    return improved ? 'improved' : reached ? 'reached' : 'waiting';
  }
}

/** The factor of the optimizers' rates. A model whose train op is not from tf.optimizers has none. */
async function rateScale({ variables }: LiveModel): Promise<number | undefined> {
  const hasScale = (await variables.list()).some(({ name }) => name === scaleVariable);
  return hasScale ? ((await variables.read(scaleVariable)).item() as number) : undefined;
}

type History = EpochResult<Metrics>[];

export function fitEpochs(engine: Engine, training: Training, options: FitOptions): Promise<History> {
  checkOptions(options, 'fit', fitChecks, ['epochs']);
  return training.begin('fit', { hooks: options.hooks }, (begun) => runEpochs(begun, engine, training, options));
}

async function runEpochs(begun: Begun, engine: Engine, training: Training, options: FitOptions): Promise<History> {
  const { hooks, model, opened, validates } = begun;
  const { epochs, stepsPerEpoch, earlyStopping, reduceLearningRate, signal } = options;
  if (opened.endless && stepsPerEpoch === undefined) {
    throw new InputError('ENDLESS_DATASET', 'The training data repeats without end, so fit needs "stepsPerEpoch".');
  }
  const followed = earlyStopping ?? reduceLearningRate;
  if (followed && !validates) {
    const message = `fit can only follow "${followed.metric ?? 'loss'}" with setup({ train, validation }).`;
    throw new StateError('NO_VALIDATION', message);
  }
  const stopping = earlyStopping && new Plateau(earlyStopping, model, '"earlyStopping"');
  const reducing = reduceLearningRate && new Plateau(reduceLearningRate, model, '"reduceLearningRate"');
  const say = (text: string): void => (engine.showsProgress ? printLine(text) : undefined);
  const { factor = 0.1, minScale = 0 } = reduceLearningRate ?? {};
  const history: History = [];
  const firstScale = await engine.weightsLock.run(async (held) => rateScale(await engine.model(held, 'fit')));
  if (reducing && firstScale === undefined) {
    throw new InputError('INVALID_OPTION', '"reduceLearningRate" needs a train op from tf.optimizers.');
  }
  let learningRateScale = firstScale ?? 1;
  let best: { file: string; epoch: number } | undefined;
  let verdict: ReturnType<Plateau['judge']> | undefined;
  try {
    await hooks.begin(engine.weights.now.globalStep);
    for (let epoch = 1; epoch <= epochs && !hooks.stopped && verdict !== 'reached'; epoch++) {
      const stretch = { steps: stepsPerEpoch, acrossPasses: stepsPerEpoch !== undefined, number: epoch, signal };
      const trained = await training.run(begun.held, stretch, hooks);
      await engine.weightsLock.run(async (held) => {
        const validation = validates ? await training.validate(held, { signal }) : undefined;
        history.push({ epoch, ...trained, learningRateScale, ...(validation && { validation }) });
        // Lowered before the save, so that a run that resumes from it has the lower rate.
        if (validation && reducing?.judge(validation) === 'reached') {
          const live = await engine.model(held, 'fit');
          const scale = (await rateScale(live)) as number;
          learningRateScale = Math.min(scale, Math.max(scale * factor, minScale));
          await live.variables.write(scaleVariable, learningRateScale);
          say(`The learning rate is now ${learningRateScale.toPrecision(3)} times the original`);
        }
        const entry = await engine.save(held);
        verdict = validation && stopping?.judge(validation);
        if (verdict !== 'improved' || earlyStopping?.restoreBest === false) return;
        best = { file: engine.directory.fileOf(entry), epoch };
        engine.directory.pin(entry);
      });
    }
    if (verdict === 'reached') say(`Stopped early: "${stopping?.metric}" no longer improves`);
    if (best && best.epoch !== history.length) {
      await engine.restore(best);
      say(`Restored the weights of epoch ${best.epoch}`);
    }
  } finally {
    engine.directory.pin(undefined);
  }
  await hooks.end(engine.weights.now.globalStep);
  return history;
}

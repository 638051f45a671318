// The `fit` of every task: read the examples, hold some out, prepare, and train with the task's defaults.

import { createHash } from 'node:crypto';
import { InputError, warn } from '../common/errors.js';
import { groupBy } from '../common/groups.js';
import { is } from '../common/options.js';
import { holdOut, type Split } from '../data/split/hold-out.js';
import { Source } from '../estimator/inputs/source.js';
import type { Engine } from '../estimator/runtime/engine.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import {
  type EarlyStopping,
  earlyStoppingChecks,
  type FitOptions,
  type FitSettings,
  fitChecks,
  fitEpochs,
} from '../estimator/train/fit.js';
import { classWeightsById, fitInputs } from '../estimator/train/fit-data.js';
import type { TaskRun, Validator } from '../estimator/train/run.js';
import type { Training } from '../estimator/train/training.js';
import { evenly, sampleSize } from '../shipping/rows.js';
import { tensorToBytes } from '../tensor/bytes.js';
import type { Tensor } from '../tensor/tensor.js';
import { takesThreshold } from './decisions/stored.js';
import {
  labelName,
  labelReader,
  predictBatches,
  readFeeds,
  score,
  withBestThreshold,
  withKeptOutcomes,
} from './evaluate.js';
import { keepBetterWeights } from './initial-weights.js';
import { formatFigure } from './report/findings.js';
import { directionOf, meanLoss, type Outcomes, type Scores } from './scores.js';
import { type Examples, type Feeds, lastStepVariable, type Preparation, type Task, type TrainingSet } from './task.js';

/** The options of a task's `fit`. It needs only `input`. */
export interface TaskFitOptions<Name extends string = string> extends Omit<FitSettings<Name>, 'earlyStopping'> {
  /** Stops when a validation score no longer improves. What is left out has the task's own default. */
  earlyStopping?: { [Key in keyof EarlyStopping]?: EarlyStopping<Name>[Key] | undefined } | undefined;
  /** Trains at most this many more epochs. */
  epochs?: number | undefined;
  /**
   * Trains up to this many epochs in all, counting those that the directory has seen.
   * @defaultValue unless there is `epochs`: 16 for a table, 40 for texts and images, from 5 to 20 with `trainable`
   */
  maxEpochs?: number | undefined;
}

export const taskFitChecks = { ...fitChecks, earlyStopping: is.options(earlyStoppingChecks) };

/** The examples to validate on, in memory. */
type ValidationSet = Pick<Validator, 'digest' | 'source'> & {
  readonly batches: readonly Feeds[];
  outcomesOf(model: LiveModel): AsyncIterable<Outcomes>;
};

const heldOutBatchSize = 32;
const leastToJudge = 30;
// Choosing the epoch and the blend on the same examples gains about this much by chance.
const leastGain = 0.99;

const digestOf = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

async function readValidation(task: Task, engine: Engine, examples: Examples, signal?: AbortSignal) {
  const { input, digest } = await task.batches(engine, examples, '"validation"', signal);
  const source = new Source(input, 'the validation data', engine);
  const batches: Feeds[] = [];
  const hash = createHash('sha256');
  for await (const feeds of readFeeds(await engine.ready('fit'), source, false, signal)) {
    batches.push(feeds);
    for (const tensor of Object.values(feeds)) hash.update(tensorToBytes(tensor));
  }
  const outcomesOf = (model: LiveModel) => (task.rank ?? predictBatches)(model, batches);
  return { batches, outcomesOf, source, digest: digestOf(digest ?? hash.digest('hex')) };
}

function heldOutSet(
  task: Task,
  model: LiveModel,
  set: TrainingSet,
  { training, heldOut }: Split,
): ValidationSet | undefined {
  if (heldOut.length === 0) return undefined;
  const batches = [...groupBy(heldOut.keys(), (at) => Math.floor(at / heldOutBatchSize)).values()].map((places) => {
    const rows = places.map((at) => heldOut[at] as number);
    return { ...set.feedsOf(rows), [labelName(model)]: set.labels.gather(rows) };
  });
  const outcomesOf = (scored: LiveModel) =>
    task.rank?.(scored, batches, set.labels.gather(training)) ?? predictBatches(scored, batches);
  return { batches, outcomesOf, digest: digestOf(set.digest, heldOut) };
}

/** Without a validation set, the scores are those of cross-validation. */
function validatorOf(engine: Engine, { crossValidate }: Preparation, digest: string, set?: ValidationSet) {
  if (!set && !crossValidate) return undefined;
  const validate: Validator['validate'] = async (held, options) => {
    const live = await engine.model(held, 'validate');
    const changed = (): void => engine.weights.noteChange(held);
    const outOfFold = await crossValidate?.(live, changed);
    const batches = set ? set.outcomesOf(live) : [outOfFold ?? []].flat();
    let outcomes = batches;
    if (live.stored.task?.tags) outcomes = await withBestThreshold(live, batches, outOfFold, changed);
    if (takesThreshold(live)) outcomes = await withKeptOutcomes(live, batches, changed);
    return (await score(held, engine, 'validate', () => outcomes, options)).scores;
  };
  return { digest: set?.digest ?? digest, source: set?.source, validate };
}

/** What tells the model's outcomes from those of another task, for scores that no threshold changes. */
const kindOf = ({ stored }: LiveModel, sets: number[][] = []): Omit<Outcomes, 'truths' | 'outputs'> => ({
  naiveErrors: stored.call?.series && [],
  classes: stored.classes,
  tagging: stored.task?.tags && { sets, threshold: 0.5 },
});

/** `labels` are those of the examples that were validated on. */
function warnIfUseless(
  { head }: Task,
  model: LiveModel,
  labels: unknown[],
  loss: number,
  { baselineLoss = Number.POSITIVE_INFINITY, validatedWeights: weights }: Partial<Preparation>,
): void {
  const sets: number[][] = [];
  const truths = labels.map(labelReader(model, [], sets));
  const kind = kindOf(model, sets);
  const outputs = truths.map(() => head?.baseline ?? []);
  const baseline = Math.min(meanLoss({ ...kind, truths, outputs, weights }), baselineLoss);
  if (truths.length < leastToJudge || loss < baseline * leastGain) return;
  const figures = `its validation loss is ${formatFigure(loss)}, and the baseline's ${formatFigure(baseline)}`;
  warn('NO_BETTER_THAN_BASELINE', `The model does no better than a baseline that knows no feature: ${figures}.`);
}

/** Whether the set has each class as often as the model's own training data had. */
function hasClassCounts({ head }: Task, { targets }: TrainingSet): boolean {
  const byClass = groupBy(Array.from(targets), (target) => target);
  const total = targets.length + (head?.prior.length ?? 0) / 2;
  const shareOf = (id: number): number => ((byClass.get(id)?.length ?? 0) + 0.5) / total;
  return head?.prior.every((logShare, id) => Math.abs(Math.exp(logShare) - shareOf(id)) < 1e-12) === true;
}

/** Examples of the last `fit`, for a quantized export to be verified on. */
export interface FitExamples {
  readonly examples: Examples;
  readonly rows?: ReadonlySet<number> | undefined;
}

/** Held-out rows come first, since a model is surer of those that it was trained on. */
function rowsToVerifyOn({ training, heldOut }: Split, size: number): Set<number> {
  return new Set([...evenly(heldOut, size), ...evenly(training, Math.max(size - heldOut.length, 0))]);
}

/** `stops` tells whether the task stops early when it is not asked to. */
function earlyStoppingOf(given: TaskFitOptions['earlyStopping'], own: EarlyStopping, stops: boolean) {
  const { metric = own.metric, patience = own.patience, mode, minDelta, restoreBest } = given ?? {};
  const isAsked = restoreBest || [given?.metric, given?.patience, mode, minDelta].some((value) => value !== undefined);
  if (!stops && !isAsked) return undefined;
  // The task's mode and minDelta suit only its own metric.
  const suited = (metric ?? 'loss') === (own.metric ?? 'loss') ? own : undefined;
  return { metric, patience, mode: mode ?? suited?.mode, minDelta: minDelta ?? suited?.minDelta, restoreBest };
}

export async function fitTask(
  task: Task,
  engine: Engine,
  training: Training,
  options: TaskFitOptions,
  keep: (examples: FitExamples) => void,
) {
  let { input, validation, validationSplit, batchSize, ...rest } = options;
  const { classWeight, signal } = rest;
  if (validation && validationSplit !== undefined) {
    throw new InputError('INVALID_OPTION', 'fit takes "validation" or "validationSplit", but not both.');
  }
  // The examples are opened twice, but a function that makes them is called once.
  if (typeof input === 'function') input = await new Source(input, 'the training data', engine).dataset();
  await task.build(engine, input as Examples);
  const model = await engine.ready('fit');
  if (classWeight && !model.stored.classes) {
    throw new InputError('INVALID_OPTION', `${task.name} has no classes, so it can't take "classWeight".`);
  }
  if (validationSplit !== undefined && model.stored.task?.splitsDataset) {
    ({ train: input, validation } = fitInputs({ input, validationSplit }, engine.arraySettings));
    validationSplit = undefined;
  }
  const set = await task.readTrainingSet(engine, input as Examples, signal);
  const split = holdOut(set, validation ? 0 : (validationSplit ?? set.defaultShare));
  if (validationSplit !== undefined && split.heldOut.length === 0) {
    const message =
      '"validationSplit" leaves no example for validation. Change it, or give more data: copies and groups stay together.';
    throw new InputError('EMPTY_DATASET', message);
  }
  const validationSet = validation
    ? await readValidation(task, engine, validation, signal)
    : heldOutSet(task, model, set, split);
  const rows = validation ? undefined : rowsToVerifyOn(split, sampleSize(model.stored.call));
  keep({ examples: validation ?? (input as Examples), rows });
  const classWeights = classWeight ? classWeightsById(classWeight, model.stored) : [];
  const prepared = await set.prepare(split.training, { batchSize, classWeights, signal, hooks: rest.hooks });

  const steps = rest.stepsPerEpoch ?? prepared.stepsPerEpoch;
  const maxEpochs = rest.maxEpochs ?? (rest.epochs ? undefined : prepared.maxEpochs(steps));
  const lastStep = maxEpochs ? maxEpochs * steps : engine.weights.now.globalStep + Number(rest.epochs) * steps;
  const digest = digestOf(set.digest, split.heldOut);
  const run: TaskRun = {
    digest,
    examples: set.targets.length,
    batchSize: prepared.batchSize,
    isFixed: set.isFixed,
    resemblesEarlier: !set.isFixed && hasClassCounts(task, set),
    locals: { [lastStepVariable]: lastStep },
    directionOf: ({ metric, mode }) => directionOf({ ...kindOf(model), ranks: task.rank && [] }, metric, mode),
    validator: validatorOf(engine, prepared, digest, validationSet),
  };
  const stops = run.validator !== undefined && (validationSet !== undefined || !prepared.trainsToEnd);
  const earlyStopping = earlyStoppingOf(rest.earlyStopping, prepared.earlyStopping, stops);
  const settings = { ...rest, ...prepared.data, maxEpochs, earlyStopping } as FitOptions;
  const history = await fitEpochs(engine, training, settings, run);
  const scores = engine.weights.now.validation as Scores | undefined;
  if (!scores || !run.validator) return history;
  if (!validation) await set.explain?.(scores);
  if (task.whyInitialIsBetter && validationSet) {
    if (earlyStopping?.restoreBest !== false)
      await keepBetterWeights(task, engine, training, validationSet.outcomesOf, rest.checkpoints !== false);
    return history;
  }
  // Class weights give up some loss on purpose, and a forecast has a baseline of its own.
  if (classWeight || model.stored.call?.series) return history;
  // A validation set's weights are not at hand, and a loss without them is no measure for one with them.
  if (validationSet && model.stored.call?.weightKey !== undefined) return history;
  const labels = validationSet?.batches.map((feeds) => feeds[labelName(model)]) ?? [
    set.labels.gather(prepared.validatedRows ?? []),
  ];
  const truths = labels.flatMap((batch) => ((batch as Tensor).toArray({ bigint: true }) as unknown[]).flat());
  warnIfUseless(task, model, truths, scores.loss, validationSet ? {} : prepared);
  return history;
}

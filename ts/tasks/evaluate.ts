// A task's evaluation: the model predicts batch by batch, and Node computes the scores.
import { InputError, throwIfAborted } from '../common/errors.js';
import { readPass } from '../data/open.js';
import { type EvaluateOptions, hookRefusal, type Metrics, Reporter } from '../estimator/inference/evaluation.js';
import type { Source } from '../estimator/inputs/source.js';
import type { Engine } from '../estimator/runtime/engine.js';
import { HookRunner, Tally } from '../estimator/runtime/hooks.js';
import { throwIfHalting } from '../estimator/runtime/interrupts.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import type { HeldWeights } from '../estimator/runtime/weights-state.js';
import { Vocabulary } from '../table/categories.js';
import type { Tensor } from '../tensor/tensor.js';
import { keepHeldOut, readDecision } from './decisions/stored.js';
import { meanLoss, type Outcomes, scoresOf } from './scores.js';
import { withEmbeddings } from './table/texts/embeddings.js';
import { bestThreshold, type Tagging, tagOutputsOf, tagsInLabel, thresholdVariable } from './tags.js';
import { type Feeds, scoredTensor, weightsTensor } from './task.js';

const labelInput = ({ binding }: LiveModel): number => binding.paths.findIndex((path) => path[0] === 1);

/** The name under which the model takes its labels. */
export const labelName = (model: LiveModel): string => model.binding.names[labelInput(model)] as string;

/**
 * Gives the function that turns a label into a quantity, the index of a class, or that of its tags in `sets`. It adds
 * to both lists.
 */
export function labelReader(
  { stored: { classes, task }, binding }: LiveModel,
  unseen: string[],
  sets: number[][] = [],
) {
  const vocabulary = binding.input.schema && new Vocabulary(classes ?? []);
  const ids = new Map(classes?.map((name, id) => [name, id]));
  const read = (label: unknown): number => {
    if (label === '' || (typeof label === 'number' && !Number.isFinite(label))) {
      throw new InputError('MISSING_LABEL', 'A label is empty or no number. Filter such examples out.');
    }
    if (!classes) return Number(label);
    const name = vocabulary?.find(String(label)) ?? String(label);
    if (!ids.has(name)) ids.set(name, classes.length + unseen.push(name) - 1);
    return ids.get(name) as number;
  };
  return task?.tags ? (label: unknown): number => sets.push(tagsInLabel(label).map(read)) - 1 : read;
}

/** For each row of `values`, its prediction with any range, or its probabilities in float32 as `predict` gives them. */
export function outputsOf(
  values: ArrayLike<number>,
  classes: readonly unknown[] | undefined,
  width = classes?.length ?? 1,
): number[][] {
  return Array.from({ length: values.length / width }, (_, row) => {
    const own = Array.from({ length: width }, (_, at) => values[row * width + at] as number);
    if (!classes) return own;
    const largest = own.reduce((a, b) => Math.max(a, b));
    const powers = own.map((logit) => Math.exp(logit - largest));
    const sum = powers.reduce((a, b) => a + b);
    return powers.map((power) => Math.fround(power / sum));
  });
}

/** One pass over `source`. `isBounded` says that the caller stops by itself. */
export async function* readFeeds(model: LiveModel, source: Source, isBounded: boolean, signal?: AbortSignal) {
  // The loss of tags does not read the label, which is a text.
  const inputs = new Set([...model.trace('evaluate').info.inputs, labelInput(model)]);
  const { opened, feeds } = await source.bind(model, [...inputs]);
  if (opened.endless && !isBounded) {
    throw new InputError('ENDLESS_DATASET', `The evaluation would never end: ${source.what} repeats. Use take(n).`);
  }
  let isEmpty = true;
  for await (const leaves of readPass(opened, { seed: model.settings.seed, passNumber: 0 }, signal)) {
    isEmpty = false;
    yield Object.fromEntries(feeds.map(({ input, leaf }) => [model.binding.names[input], leaves[leaf]])) as Feeds;
  }
  if (isEmpty) throw source.empty();
}

/** The outcomes of each batch. They share one list of unseen classes. */
export async function* predictBatches(model: LiveModel, batches: AsyncIterable<Feeds> | Iterable<Feeds>) {
  const { classes } = model.stored;
  const unseen: string[] = [];
  const sets: number[][] = [];
  const truthOf = labelReader(model, unseen, sets);
  const tagging = model.stored.task?.tags && { sets, threshold: await thresholdOf(model) };
  const decision = await readDecision(model);
  const hasRanges = model.stored.task?.coverage !== undefined;
  const fetches = model.stored.call?.weightKey === undefined ? [scoredTensor] : [scoredTensor, weightsTensor];
  for await (const feeds of batches) {
    const labels = (feeds[labelName(model)] as Tensor).toArray({ bigint: true }) as unknown[];
    const results = await model.runner.run(fetches, await withEmbeddings(model, feeds));
    const scored = results[scoredTensor] as Tensor;
    const outputs = tagging
      ? tagOutputsOf(scored)
      : outputsOf(scored.data as Float32Array | Float64Array, classes, hasRanges ? 3 : undefined);
    const weights = results[weightsTensor]?.toArray() as number[] | undefined;
    yield { classes, unseen, tagging, decision, hasRanges, weights, truths: labels.flat().map(truthOf), outputs };
  }
}

export function joinOutcomes(batches: readonly Outcomes[]): Outcomes {
  return {
    ...batches[0],
    truths: batches.flatMap(({ truths }) => truths),
    outputs: batches.flatMap(({ outputs }) => outputs),
    naiveErrors: batches[0]?.naiveErrors && batches.flatMap(({ naiveErrors = [] }) => naiveErrors),
    weights: batches[0]?.weights && batches.flatMap(({ weights = [] }) => weights),
    ranks: batches[0]?.ranks && batches.flatMap(({ ranks = [] }) => ranks),
  };
}

/** Has a model of two classes keep the outcomes of `batches`, which then follow its threshold. */
export async function withKeptOutcomes(
  model: LiveModel,
  batches: AsyncIterable<Outcomes> | Iterable<Outcomes>,
  changed: () => void,
): Promise<Outcomes[]> {
  const all: Outcomes[] = [];
  for await (const batch of batches) all.push(batch);
  const decision = await keepHeldOut(model, joinOutcomes(all), changed);
  return all.map((batch) => ({ ...batch, decision }));
}

/** Gives a model of tags the threshold that suits `outOfFold`, or failing that `batches`, which then have it too. */
export async function withBestThreshold(
  model: LiveModel,
  batches: AsyncIterable<Outcomes> | Iterable<Outcomes>,
  outOfFold: Outcomes | undefined,
  changed: () => void,
): Promise<Outcomes[]> {
  const all: Outcomes[] = [];
  for await (const batch of batches) all.push(batch);
  const heldOut = outOfFold ?? joinOutcomes(all);
  const threshold = bestThreshold(heldOut, heldOut.tagging as Tagging);
  // A needless write would part the weights from their checkpoint.
  if (threshold !== (await thresholdOf(model))) {
    changed();
    await model.variables.write(thresholdVariable, threshold);
  }
  return all.map((batch) => ({ ...batch, tagging: { ...(batch.tagging as Tagging), threshold } }));
}

const thresholdOf = async ({ variables }: LiveModel): Promise<number> =>
  (await variables.read(thresholdVariable)).item() as number;

/** Scores the batches of `outcomesOf`, with the hooks, the display and the log of any evaluation. */
export async function score(
  held: HeldWeights,
  engine: Engine,
  call: 'validate' | 'evaluate',
  outcomesOf: (model: LiveModel, isBounded: boolean) => AsyncIterable<Outcomes> | Iterable<Outcomes>,
  { steps, name, checkpoint, hooks: givenHooks, signal }: EvaluateOptions,
): Promise<{ scores: Metrics; steps: number }> {
  throwIfAborted(signal, 'The evaluation');
  const model = await engine.modelAt(held, call, checkpoint);
  const globalStep = await model.globalStep();
  const hooks = new HookRunner(givenHooks, held, hookRefusal);
  const reporter = new Reporter(engine, call, name, steps);
  const tally = new Tally();
  const batches: Outcomes[] = [];
  try {
    await hooks.begin(globalStep);
    for await (const batch of outcomesOf(model, steps !== undefined || Number.isFinite(hooks.room(0)))) {
      throwIfHalting();
      engine.checkOpen();
      throwIfAborted(signal, 'The evaluation');
      batches.push(batch);
      const examples = batch.truths.length;
      const done = { steps: 1, examples, lossSum: examples * (meanLoss(batch) || 0) };
      tally.add(done);
      reporter.display?.update(tally);
      await hooks.after(done, globalStep, tally.steps);
      if (hooks.stopped || tally.steps === steps) break;
    }
    const scores = scoresOf(joinOutcomes(batches));
    const scalars = Object.entries(scores).filter(([, value]) => Number.isFinite(value));
    await model.connection.call('model.logScores', { model: model.handle, logDir: reporter.logDir, scalars });
    reporter.print(globalStep, Object.entries(scores));
    await hooks.end(globalStep);
    return { scores: { ...scores, globalStep }, steps: tally.steps };
  } finally {
    reporter.display?.finish();
  }
}

// What a classifier does with its encoded examples before the first step, and how it trains on them.

import { inBatches } from '../../calls/batches.js';
import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { clamp } from '../../common/numbers.js';
import { Dataset } from '../../data/dataset.js';
import { basisAt, type SplitBasis } from '../../data/split/hold-out.js';
import { foldScope } from '../../estimator/definition/stored-model.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { toTensor } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import type { HubModel } from '../../tf/hub/model.js';
import { outputsOf } from '../evaluate.js';
import type { Outcomes } from '../scores.js';
import { tagOutputsOf } from '../tags.js';
import type { Feeds, Preparation, PreparationSettings } from '../task.js';
import { bestConfidence, confidenceVariable, withConfidence } from './calibration.js';
import type { Encoded } from './encoded.js';
import { foldCount, foldsOf } from './folds.js';
import { headScope } from './head.js';
import { classUnits, headValues, namePoints, standardization, tagUnits, type Unit, unitsOf } from './initial-head.js';
import { initialWords } from './initial-words.js';
import { type Encoder, embeddingWidth, featureWidth, isFrozen, outOfFoldTensor } from './model.js';
import { floatsOf } from './windows.js';
import { wordScope } from './words.js';

export const defaultBatchSize = 32;
const fewOfAClass = 100;
const fewInAll = 2500;
/** What 32 texts of 256 tokens have. An encoder that trains keeps the activations of them all. */
const textBytesInBatch = 40_000;
const tinyBytesInBatch = 400_000;

/** The training examples of one `fit`. */
export interface Problem {
  readonly engine: Engine;
  readonly encoder: Encoder;
  readonly encoded: Encoded;
  readonly basis: SplitBasis;
  /** For each example, the id of its class or those of its tags. */
  readonly ids: readonly (readonly number[])[];
  /** How many examples the model was built on. */
  readonly examples: number;
  readonly needsHead: boolean;
  /** The logarithm of each class's share. */
  readonly prior: readonly number[];
  /** The classes' names, where those are texts. */
  readonly names: Tensor | undefined;
  feedsOf(rows: readonly number[]): Feeds;
  embedTexts(texts: Tensor): Promise<Float32Array[]>;
}

/** From 5 to 20, so as to take 100 steps. */
export const tuningEpochs = (steps: number): number => clamp(Math.ceil(100 / steps), 5, 20);

/** From 10 to 40, so as to take 1,000 steps. */
const tinyEpochs = (steps: number): number => clamp(Math.ceil(1000 / steps), 10, 40);

function batchSizeFor({ encoder, encoded }: Problem, rows: readonly number[]): number {
  if (isFrozen(encoder) || !encoder.readsWindows) return defaultBatchSize;
  const bytes = rows.reduce((sum, row) => sum + (encoded.inputs.at(row).data[0] as Uint8Array).length, 0);
  const room = encoder.tiny ? tinyBytesInBatch : textBytesInBatch;
  return Math.min(Math.ceil((room * rows.length) / bytes), defaultBatchSize);
}

/** Vectors that a warm start has filled stay as they are, and the folds start from them too. */
async function initializeWords({ engine, encoder, examples }: Problem, model: LiveModel, texts: Tensor) {
  const scales = await model.variables.read(`${wordScope}/scales`);
  if (!scales.data[0])
    return engine.setVariables(await initialWords(model.connection, encoder.model as HubModel, texts));
  const changes = (await model.variables.read(`${wordScope}/changes`)).toArray() as number[][];
  const copies = changes.map((row) => Array<number[]>(foldCount(examples)).fill(row).flat());
  await engine.setVariables({ [`${foldScope}/changes`]: copies });
}

/** `folds` has one for each of `rows`. */
async function initialize(problem: Problem, model: LiveModel, rows: readonly number[], folds: Int32Array | undefined) {
  const { engine, encoder, encoded } = problem;
  const shadows = [...Array(folds ? foldCount(problem.examples) : 0).keys()];
  const ofFolds = (unitsFor: (fold: number) => Unit[]) =>
    folds && headValues(foldScope, shadows.flatMap(unitsFor), encoder.learnsPeaks);
  const texts = encoder.tiny ? encoded.inputs.gather(rows) : undefined;
  if (texts) await initializeWords(problem, model, texts);
  if (!problem.needsHead) {
    const read = (name: string): Promise<Tensor> => model.variables.read(`${headScope}/${name}`);
    const warm = unitsOf(await read('kernel'), await read('bias'));
    return engine.setVariables({ ...ofFolds(() => warm) });
  }
  const widths = [featureWidth(encoder), embeddingWidth(encoder)] as const;
  const embeddings = texts ? await problem.embedTexts(texts) : rows.map((row) => floatsOf(encoded.embeddings.at(row)));
  const { mean, scale, points } = standardization(embeddings, ...widths);
  const ids = rows.map((row) => problem.ids[row] as number[]);
  const ofNames = problem.names ? await problem.embedTexts(problem.names) : [];
  const names = namePoints(standardization(ofNames, ...widths).points, { points, ids });
  const count = model.stored.classes?.length ?? 0;
  const unitsWithout = (fold?: number): Unit[] => {
    const isKept = (_: unknown, at: number): boolean => fold === undefined || folds?.[at] !== fold;
    const kept = { points: points.filter(isKept), ids: ids.filter(isKept) };
    return model.stored.task?.tags ? tagUnits(kept, count) : classUnits(kept, count, names);
  };
  await engine.setVariables({
    [`${headScope}/mean`]: mean,
    [`${headScope}/scale`]: scale,
    ...headValues(headScope, unitsWithout(), encoder.learnsPeaks),
    ...ofFolds(unitsWithout),
  });
}

/** Only a tiny model is fed texts here, whose tokens may be too many for one run. */
async function outOfFoldLogits({ encoder }: Problem, { runner }: LiveModel, feeds: Feeds): Promise<Tensor> {
  const run = async (batch: Feeds) => [(await runner.run(outOfFoldTensor, batch))[outOfFoldTensor] as Tensor];
  const inputs = [feeds.text, feeds.fold] as Tensor[];
  const [logits] = await (encoder.tiny
    ? inBatches(inputs, undefined, ([text, fold]) => run({ text, fold } as Feeds))
    : run(feeds));
  return logits as Tensor;
}

/** `calibrates` is false with class weights, which move the logits away from the prior on purpose. */
function crossValidation(problem: Problem, rows: readonly number[], folds: Int32Array, calibrates: boolean) {
  const validatedRows = rows.filter((_, at) => folds[at] !== -1);
  if (validatedRows.length === 0) return undefined;
  const fold = new Tensor(
    'int32',
    [validatedRows.length],
    folds.filter((each) => each !== -1),
  );
  const feeds = { ...problem.feedsOf(validatedRows), fold };
  const sets = validatedRows.map((row) => problem.ids[row] as number[]);
  // That a head misses a class of which it had no example says nothing of the model, which has one.
  const byClass = groupBy(rows.keys(), (at) => problem.ids[rows[at] as number]?.[0]);
  const isSpread = (places: number[]): boolean => places.some((at) => folds[at] !== folds[places[0] as number]);
  const learnable = new Set([...byClass].flatMap(([id, places]) => (isSpread(places) ? [id] : [])));
  const judged = sets.map(([id]) => (learnable.has(id) ? id : undefined));
  const crossValidate = async (model: LiveModel, changed: () => void): Promise<Outcomes> => {
    const { classes, task } = model.stored;
    const logits = await outOfFoldLogits(problem, model, feeds);
    // The validator chooses the threshold.
    if (task?.tags)
      return { classes, truths: [...sets.keys()], outputs: tagOutputsOf(logits), tagging: { sets, threshold: 0.5 } };
    const values = logits.data as Float32Array;
    const confidence = calibrates ? bestConfidence(values, problem.prior, judged) : 1;
    if ((await model.variables.read(confidenceVariable)).item() !== confidence)
      await model.variables.write(confidenceVariable, confidence).then(changed);
    const outputs = outputsOf(withConfidence(values, problem.prior, confidence), classes);
    return { classes, truths: sets.flat(), outputs };
  };
  return { validatedRows, crossValidate };
}

export async function prepare(problem: Problem, rows: readonly number[], settings: PreparationSettings) {
  const { engine, encoder, encoded, basis, examples } = problem;
  const { batchSize = batchSizeFor(problem, rows), classWeights } = settings;
  const model = await engine.ready('fit');
  const tags = model.stored.task?.tags?.names.length;
  if (tags && classWeights.length > 0) {
    const advice = 'Leave it out. To find more of a tag, compare its probability with a threshold of your own.';
    throw new InputError('INVALID_OPTION', `"classWeight" needs one class for each example, and not tags. ${advice}`);
  }
  const hashes = rows.map((row) => encoded.hashes[row] as number);
  const folds = encoder.crossValidates ? await foldsOf(engine, basisAt(basis, rows), hashes, examples) : undefined;
  if (engine.weights.now.globalStep === 0) await initialize(problem, model, rows, folds);
  const features = { ...problem.feedsOf(rows), ...(folds && { fold: toTensor(folds, 'int32', 'The folds') }) };
  return {
    data: { input: Dataset.fromSlices([features, encoded.labels.gather(rows)], { copy: false }), batchSize },
    batchSize,
    stepsPerEpoch: Math.ceil(rows.length / batchSize),
    // The loss of tags is a mean over them.
    earlyStopping: { patience: encoder.trainable ? 3 : 5, minDelta: 1e-3 / (tags ?? 1) },
    // With few examples the held-out loss is least early on, while the accuracy still rises.
    trainsToEnd: !tags && rows.length <= Math.min(fewOfAClass * (model.stored.classes?.length ?? 0), fewInAll),
    maxEpochs: encoder.trainable ? tuningEpochs : encoder.tiny ? tinyEpochs : () => 40,
    ...(folds && crossValidation(problem, rows, folds, classWeights.length === 0)),
  } satisfies Preparation;
}

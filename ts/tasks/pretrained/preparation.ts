// What a classifier does with its encoded examples before the first step, and how it trains on them.
import { InputError } from '../../common/errors.js';
import { Dataset } from '../../data/dataset.js';
import { basisAt, type SplitBasis } from '../../data/split/hold-out.js';
import { foldScope } from '../../estimator/definition/stored-model.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { toTensor } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import { outputsOf } from '../evaluate.js';
import type { Outcomes } from '../scores.js';
import { tagOutputsOf } from '../tags.js';
import type { Feeds, Preparation, PreparationSettings } from '../task.js';
import type { Encoded } from './encoded.js';
import { widthOf } from './encoders.js';
import { foldCount, foldsOf } from './folds.js';
import { headScope } from './head.js';
import { classUnits, headValues, namePoints, standardization, tagUnits, type Unit, unitsOf } from './initial-head.js';
import { type Encoder, featureWidth, outOfFoldTensor } from './model.js';
import { floatsOf } from './windows.js';

export const defaultBatchSize = 32;
const fewOfAClass = 100;
const fewInAll = 2500;
/** What 32 texts of 256 tokens have. An encoder that trains keeps the activations of them all. */
const textBytesInBatch = 40_000;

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
  /** The embeddings of the classes' names, where those are texts. */
  readonly names: readonly Float32Array[];
  feedsOf(rows: readonly number[]): Feeds;
}

/** From 5 to 20, so as to take 100 steps. */
export const tuningEpochs = (steps: number): number => Math.min(Math.max(5, Math.ceil(100 / steps)), 20);

function batchSizeFor({ encoder, encoded }: Problem, rows: readonly number[]): number {
  if (!encoder.trainable || !encoder.readsWindows) return defaultBatchSize;
  const bytes = rows.reduce((sum, row) => sum + (encoded.inputs.at(row).data[0] as Uint8Array).length, 0);
  return Math.min(Math.ceil((textBytesInBatch * rows.length) / bytes), defaultBatchSize);
}

/** `folds` has one for each of `rows`. */
async function initialize(problem: Problem, model: LiveModel, rows: readonly number[], folds: Int32Array | undefined) {
  const { engine, encoder, encoded } = problem;
  const shadows = [...Array(folds ? foldCount(problem.examples) : 0).keys()];
  const ofFolds = (unitsFor: (fold: number) => Unit[]) =>
    folds && headValues(foldScope, shadows.flatMap(unitsFor), encoder.learnsPeaks);
  if (!problem.needsHead) {
    const read = (name: string): Promise<Tensor> => model.variables.read(`${headScope}/${name}`);
    const warm = unitsOf(await read('kernel'), await read('bias'));
    return engine.setVariables({ ...ofFolds(() => warm) });
  }
  const widths = [featureWidth(encoder), widthOf(encoder.model)] as const;
  const embeddings = rows.map((row) => floatsOf(encoded.embeddings.at(row)));
  const { mean, scale, points } = standardization(embeddings, ...widths);
  const ids = rows.map((row) => problem.ids[row] as number[]);
  const names = namePoints(standardization(problem.names, ...widths).points, { points, ids });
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

function crossValidation(problem: Problem, rows: readonly number[], folds: Int32Array) {
  const validatedRows = rows.filter((_, at) => folds[at] !== -1);
  if (validatedRows.length === 0) return undefined;
  const fold = new Tensor(
    'int32',
    [validatedRows.length],
    folds.filter((each) => each !== -1),
  );
  const feeds = { ...problem.feedsOf(validatedRows), fold };
  const sets = validatedRows.map((row) => problem.ids[row] as number[]);
  const crossValidate = async ({ runner, stored: { classes, task } }: LiveModel): Promise<Outcomes> => {
    const logits = (await runner.run(outOfFoldTensor, feeds))[outOfFoldTensor] as Tensor;
    if (!task?.tags) return { classes, truths: sets.flat(), outputs: outputsOf(logits.data as Float32Array, classes) };
    // The validator chooses the threshold.
    return { classes, truths: [...sets.keys()], outputs: tagOutputsOf(logits), tagging: { sets, threshold: 0.5 } };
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
    maxEpochs: encoder.trainable ? tuningEpochs : () => 40,
    ...(folds && crossValidation(problem, rows, folds)),
  } satisfies Preparation;
}

// Tells whether a call goes on with the run that the weights come from, or would only pass for it.
import { CheckpointError } from '../../common/errors.js';
import { packageVersion } from '../../common/package.js';
import { type DataIdentity, identityOf, isOpaque, isSameData } from '../../data/identity.js';
import { fingerprintOf, type OpenDataset } from '../../data/open.js';
import type { Digests } from '../../sidecar/generated/protocol.js';
import type { RunRecord } from '../checkpoints/checkpoint-index.js';
import type { Metrics, ValidateOptions } from '../inference/evaluation.js';
import type { Source } from '../inputs/source.js';
import type { Engine } from '../runtime/engine.js';
import type { LiveModel } from '../runtime/live-model.js';
import type { HeldWeights } from '../runtime/weights-state.js';

/** Validates by a function, in place of the sidecar's evaluation of a dataset. */
export interface Validator {
  /** The same for the same examples. */
  readonly digest: string;
  /** Those examples as batches, if they are at hand that way, for verifying an export. */
  readonly source?: Source | undefined;
  validate(held: HeldWeights, options: ValidateOptions): Promise<Metrics>;
}

/** What a task tells `fit` beside its options. `directionOf` knows the scores of its validator. */
export interface TaskRun extends Pick<LiveModel, 'directionOf'> {
  /** Stands for the training data in the index, since what a model has computed differs from CPU to CPU. */
  readonly digest: string;
  readonly examples: number;
  readonly batchSize: number;
  /** Whether a trained model can go on only with the very same examples and class weights. */
  readonly isFixed: boolean;
  /** Whether the examples pass for those of a checkpoint that has no record of its run. */
  readonly resemblesEarlier: boolean;
  /** The values of variables that the train step reads and no checkpoint holds. */
  readonly locals: Readonly<Record<string, number>>;
  readonly validator: Validator | undefined;
}

/** What one `train` or `fit` call trains on, and how. */
export interface Run {
  readonly train: OpenDataset;
  readonly validation: OpenDataset | undefined;
  readonly digests: Digests;
  readonly task: TaskRun | undefined;
  /** By class id. Only `fit` has them. */
  readonly classWeight?: readonly number[] | undefined;
}

export const validates = ({ validation, task }: Run): boolean => Boolean(validation ?? task?.validator);

/** Equal for validations of the same loss on the same data, whose metrics can be compared. */
export async function validationKey(on: Validator | Source, model: LiveModel, steps?: number): Promise<string> {
  if ('digest' in on) return fingerprintOf({ op: 'validation', args: { digest: on.digest, steps } });
  const { fingerprint, samples } = identityOf(await on.open(model.connection, model.binding.input));
  // How far an unfinished generator was read ahead differs from time to time.
  const ended = samples?.filter(({ hasEnded }) => hasEnded);
  return fingerprintOf({ op: 'validation', args: { fingerprint, ended, steps, loss: (await model.digests()).loss } });
}

function recordOf({ train, validation, digests, classWeight, task }: Run): RunRecord {
  const code = { ...digests, version: packageVersion() };
  if (!task) return { data: identityOf(train), validation: validation && identityOf(validation), classWeight, code };
  const { digest, validator, examples, batchSize } = task;
  const validated = validator && { fingerprint: validator.digest };
  return { data: { fingerprint: digest }, validation: validated, examples, batchSize, classWeight, code };
}

/** A script has few phases, but a service may train on new data without end. */
const maxPhases = 16;

/** The record after steps of `run` on weights that had the record `before`. */
export function recordAfter(before: RunRecord | undefined, run: Run): RunRecord {
  const record = recordOf(run);
  const all = before ? [...(before.earlierData ?? []), before.data] : [];
  const others = all.filter(({ fingerprint }) => fingerprint !== record.data.fingerprint).slice(0, maxPhases);
  return others.length > 0 ? { ...record, earlierData: others } : record;
}

const trainsOn = async ({ train, task }: Run, data: DataIdentity): Promise<boolean> =>
  task ? task.digest === data.fingerprint : isSameData(train, data);

/** A checkpoint with no record of its run has only its place in the data. */
async function hasSameExamples({ weights }: Engine, run: Run): Promise<boolean> {
  const { train, task } = run;
  const { run: earlier, place } = weights.now;
  if (earlier) return trainsOn(run, earlier.data);
  return place.fingerprint === '' || place.fingerprint === train.fingerprint || task?.resemblesEarlier === true;
}

async function hasSameValidation({ validation, task }: Run, earlier: DataIdentity): Promise<boolean> {
  if (task?.validator) return task.validator.digest === earlier.fingerprint;
  return !validation || isSameData(validation, earlier);
}

type Bound = 'maxEpochs' | 'maxSteps';
/** Where the run stands with regard to a call's bound. */
type Standing = 'unfinished' | 'finished' | 'past';

async function wasEarlierPhase(run: Run, earlier: RunRecord | undefined): Promise<boolean> {
  for (const data of earlier?.earlierData ?? []) if (await trainsOn(run, data)) return true;
  return false;
}

async function differenceFrom(engine: Engine, run: Run, bound: Bound, standing: Standing) {
  const earlier = engine.weights.now.run;
  const isFinished = standing !== 'unfinished';
  if (isFinished && isOpaque(run.train)) return 'on a Python input function, whose data may have changed';
  // A later call of the same script may have changed the code, and gone on to other data.
  if (standing === 'past' && ((await hasSameExamples(engine, run)) || (await wasEarlierPhase(run, earlier)))) {
    return undefined;
  }
  const hasOtherBatches = earlier !== undefined && earlier.batchSize !== run.task?.batchSize;
  if (hasOtherBatches || !(await hasSameExamples(engine, run))) return 'on other data, or in other batches';
  if (!earlier) return undefined;
  if (bound === 'maxEpochs') {
    if (earlier.validation && !(await hasSameValidation(run, earlier.validation))) return 'with other validation data';
    if (`${run.classWeight}` !== `${earlier.classWeight}`) return 'with another "classWeight"';
  }
  // Another version traces the same code into other graphs.
  if (earlier.code.version !== packageVersion()) return undefined;
  if (earlier.code.loss !== run.digests.loss) return 'with another loss';
  // A run that has epochs left may change its optimizer or its rates.
  const hasOtherStep = isFinished && earlier.code.step !== run.digests.step;
  return hasOtherStep ? 'with another optimizer, learning rate, dropout or regularization' : undefined;
}

const subjectOf = ({ directory }: Engine): string =>
  directory.temporary ? 'The model' : `The model in "${directory.path}"`;

/** `bound` is the option that counts from the start of the run. */
export async function requireSameRun(engine: Engine, run: Run, bound: Bound, standing: Standing): Promise<void> {
  const difference = engine.weights.now.globalStep > 0 && (await differenceFrom(engine, run, bound, standing));
  if (!difference) return;
  const more = bound === 'maxEpochs' ? 'epochs' : 'steps';
  throw new CheckpointError(
    'CHECKPOINT_MISMATCH',
    `${subjectOf(engine)} was trained ${difference}, so this call can't be the same run up to "${bound}". ` +
      `For a new model, use a new modelDir. To train this one on, give "${more}".`,
  );
}

/** For a task whose model belongs to its examples, however the call is bounded. */
export async function requireSameExamples(engine: Engine, run: Run): Promise<void> {
  const { globalStep, run: earlier = run } = engine.weights.now;
  if (!run.task?.isFixed || globalStep === 0) return;
  if (`${run.classWeight}` === `${earlier.classWeight}` && (await hasSameExamples(engine, run))) return;
  throw new CheckpointError(
    'CHECKPOINT_MISMATCH',
    `${subjectOf(engine)} was trained on other rows, in another order or with another "classWeight". ` +
      'It can only go on with the same ones. To train on these, use a new modelDir.',
  );
}

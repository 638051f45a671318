// Tells whether a call goes on with the run that the weights come from, or would only pass for it.
import { CheckpointError } from '../../common/errors.js';
import { packageVersion } from '../../common/package.js';
import { identityOf, isComputed, isOpaque, isSameData } from '../../data/identity.js';
import type { OpenDataset } from '../../data/open.js';
import type { Digests } from '../../sidecar/generated/protocol.js';
import type { RunRecord } from '../checkpoints/checkpoint-index.js';
import type { Engine } from '../runtime/engine.js';

/** What one `train` or `fit` call trains on, and how. */
export interface Run {
  readonly train: OpenDataset;
  readonly validation: OpenDataset | undefined;
  readonly digests: Digests;
  /** By class id. Only `fit` has them. */
  readonly classWeight?: readonly number[] | undefined;
}

export function recordOf({ train, validation, digests, classWeight }: Run): RunRecord {
  const code = { ...digests, version: packageVersion() };
  return { data: identityOf(train), validation: validation && identityOf(validation), classWeight, code };
}

export interface Resuming {
  /** The option that counts from the start of the run. */
  readonly bound: 'maxEpochs' | 'maxSteps';
  /** Whether the call has nothing left to train. */
  readonly isFinished: boolean;
  /** Gives the validation loss of the live weights. */
  validationLoss(): Promise<unknown>;
}

/** A checkpoint with no record has only its place, whose fingerprint for computed data depends on the CPU. */
async function fitsPlace({ weights }: Engine, { train, validation }: Run, resuming: Resuming): Promise<boolean> {
  const { place, validation: metrics } = weights.now;
  if (place.fingerprint === '' || place.fingerprint === train.fingerprint) return true;
  if (!isComputed(train) || !validation || typeof metrics?.loss !== 'number') return false;
  return Math.abs(Number(await resuming.validationLoss()) - metrics.loss) <= 1e-3 * metrics.loss;
}

async function differenceFrom(engine: Engine, run: Run, resuming: Resuming): Promise<string | undefined> {
  const otherData = 'on other data, or in other batches';
  const earlier = engine.weights.now.run;
  if (!(await (earlier ? isSameData(run.train, earlier.data) : fitsPlace(engine, run, resuming)))) return otherData;
  if (resuming.isFinished && isOpaque(run.train)) return 'on a Python input function, whose data may have changed';
  if (!earlier) return undefined;
  if (resuming.bound === 'maxEpochs') {
    if (run.validation && earlier.validation && !(await isSameData(run.validation, earlier.validation))) {
      return 'with other validation data';
    }
    if (`${run.classWeight}` !== `${earlier.classWeight}`) return 'with another "classWeight"';
  }
  // Another version traces the same code into other graphs.
  if (earlier.code.version !== packageVersion()) return undefined;
  if (earlier.code.loss !== run.digests.loss) return 'with another loss';
  // A run that has epochs left may change its optimizer or its rates.
  const hasOtherStep = resuming.isFinished && earlier.code.step !== run.digests.step;
  return hasOtherStep ? 'with another optimizer, learning rate, dropout or regularization' : undefined;
}

export async function requireSameRun(engine: Engine, run: Run, resuming: Resuming): Promise<void> {
  const difference = engine.weights.now.globalStep > 0 && (await differenceFrom(engine, run, resuming));
  if (!difference) return;
  const { directory } = engine;
  const subject = directory.temporary ? 'The model' : `The model in "${directory.path}"`;
  const more = resuming.bound === 'maxEpochs' ? 'epochs' : 'steps';
  throw new CheckpointError(
    'CHECKPOINT_MISMATCH',
    `${subject} was trained ${difference}, so this call can't be the same run up to "${resuming.bound}". ` +
      `For a new model, use a new modelDir. To train this one on, give "${more}".`,
  );
}

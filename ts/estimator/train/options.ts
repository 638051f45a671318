import { InputError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import type { ElementSpec } from '../../data/generator.js';
import { type CheckpointOptions, checkCheckpointOptions } from '../checkpoints/checkpoint-index.js';
import type { Params } from '../definition/specs.js';
import type { Input } from '../inputs/input-types.js';
import { checkInput } from '../inputs/source.js';
import { type CallOptions, callChecks } from '../runtime/hooks.js';

/** The options of a `setup` that builds the model on its data. */
export interface SetupOptions<E = unknown, V = unknown, P = Params, Keys = readonly string[] | undefined> {
  /** The batches to train on, or a function that makes them. */
  train: Input<E, P>;
  /** The batches that `validate` reads, or a function that makes them. */
  validation?: Input<V, P> | undefined;
  /** Names the members of tuple elements, so that `modelFn` gets a record. */
  dataKeys?: Keys | undefined;
  /**
   * Which checkpoints to keep.
   * @defaultValue the directory's own rule, or else the newest five and the best
   */
  checkpoints?: CheckpointOptions | undefined;
}

/** Builds a model with no data, for `trainOnBatch`, `predict` and `summary`. */
export interface SpecSetupOptions extends Pick<SetupOptions, 'dataKeys' | 'checkpoints'> {
  /** One example, as in `Dataset.fromGenerator`: without the batch axis, and with `null` for any length. */
  spec: ElementSpec;
}

export const setupChecks = {
  spec: is.anything,
  train: checkInput,
  validation: checkInput,
  dataKeys: is.arrayOf(is.name),
  checkpoints: checkCheckpointOptions,
};

/** The options of an estimator's `train`. */
export interface TrainOptions<E = unknown, P = Params> extends CallOptions {
  /** The batches to train on, which stay the training data for later calls. With it, no `setup` is needed. */
  input?: Input<E, P> | undefined;
  /** Trains this many more steps, at most to the end of the pass. */
  steps?: number | undefined;
  /** Trains until the global step is this, at most to the end of the pass. */
  maxSteps?: number | undefined;
}

/** What a stretch of training has done. */
export interface TrainResult {
  /** The number of training steps that the weights have now seen. */
  globalStep: number;
  /** The steps that were taken in this stretch. */
  steps: number;
  /** The mean loss over the examples of this stretch. NaN if there were none. */
  loss: number;
  /** The metrics of the train spec over the same examples, if it has any. */
  metrics?: Record<string, number> | undefined;
}

export function checkTrainOptions(options: TrainOptions | undefined): void {
  const checks = { ...callChecks, input: checkInput, steps: is.positiveInteger, maxSteps: is.positiveInteger };
  checkOptions(options, 'train', checks);
  if (options?.steps !== undefined && options.maxSteps !== undefined) {
    const message = 'train takes "steps" (so many more) or "maxSteps" (up to that global step), but not both.';
    throw new InputError('INVALID_OPTION', message);
  }
}

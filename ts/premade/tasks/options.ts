// The options of TextClassifier and ImageClassifier, with their defaults.
import { InputError } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { MetricName } from '../../estimator/definition/results.js';
import type { FitSettings } from '../../estimator/train/fit.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { isHubName } from '../../tf/hub/open.js';
import type { ClassifierSpecs } from '../estimators.js';
import { type ClassOptions, checkClasses } from '../options.js';
import type { Task } from './examples.js';
import type { TaskDesign } from './model.js';

export interface PretrainedClassifierOptions extends BaseEstimatorOptions, ClassOptions {
  /** The encoder: `hf://OWNER/NAME`, or a folder of the same files. A directory that has a model keeps its own. */
  pretrained?: string | URL | undefined;
  /** Trains the encoder too, which takes far longer. */
  trainable?: boolean | undefined;
}

/** The options of an estimator's `fit`. All but `input` have defaults. */
export interface TaskFitOptions extends FitSettings<MetricName<ClassifierSpecs>> {
  epochs?: number | undefined;
  maxEpochs?: number | undefined;
}

const checks = {
  ...baseEstimatorChecks,
  pretrained: rule(
    'hf://OWNER/NAME or a path',
    (value) => value instanceof URL || (typeof value === 'string' && value !== ''),
  ),
  trainable: is.boolean,
  classes: checkClasses,
};

export const defaultBatchSize = 32;
const frozenEpochs = 40;
const [leastTuningEpochs, leastTuningSteps, mostTuningEpochs] = [5, 100, 20];

export function toDesign(task: Task, options: PretrainedClassifierOptions): TaskDesign {
  const call = `new ${task.name}`;
  checkOptions(options, call, checks);
  const { pretrained, trainable, classes, config: { xla, precision = 'float32', distribute } = {} } = options;
  const [idle] =
    Object.entries({ xla, precision: precision !== 'float32', distribute }).find(([, isSet]) => isSet) ?? [];
  if (idle) throw new InputError('INVALID_OPTION', `${call} can't take config.${idle}. Leave it out.`);
  const path = (given: string | URL): string => chooseSidecar(options).resolvePath(localPath(given, '"pretrained"'));
  return {
    task,
    pretrained: pretrained === undefined || isHubName(pretrained) ? pretrained : path(pretrained),
    trainable,
    classes: typeof classes === 'number' ? [...Array(classes).keys()] : classes && [...classes],
  };
}

/** How many epochs a run has at most, where one has `steps`. */
export function defaultEpochs(trainable: boolean, steps: number): number {
  if (!trainable) return frozenEpochs;
  return Math.min(Math.max(leastTuningEpochs, Math.ceil(leastTuningSteps / steps)), mostTuningEpochs);
}

// The options of an estimator's constructor, and their checks.
import { InputError } from '../../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject, rule } from '../../common/options.js';
import { type SidecarChoice, sidecarChoiceChecks } from '../../sidecar/pool.js';
import { type BatchingOptions, checkBatching } from '../../tensor/batcher.js';
import { maxNesting } from '../../tensor/structure.js';
import type { ClusterPlan } from './cluster-plan.js';
import { checkDistribute, type DistributeOptions } from './distribute.js';

export type Precision = 'float32' | 'mixed_bfloat16' | 'mixed_float16';

export interface RunConfig {
  /** Makes initial weights, shuffles and random ops repeatable. */
  seed?: number | undefined;
  /** How layers compute. Weights, and the dtypes that other ops see, stay as they are. */
  precision?: Precision | undefined;
  /** Compiles the train step with XLA, which pays on GPUs. */
  xla?: boolean | undefined;
  /** Trains on several devices or processes. Each batch is divided among them. */
  distribute?: DistributeOptions | undefined;
  saveCheckpointsSteps?: number | undefined;
  /** 600 by default, if there is a `modelDir` and no `saveCheckpointsSteps`. `Infinity` turns it off. */
  saveCheckpointsSeconds?: number | undefined;
  /** 100 by default. */
  saveSummarySteps?: number | undefined;
}

/** The config with its defaults, as `modelFn` sees it. */
export interface ModelConfig extends Readonly<RunConfig> {
  readonly precision: Precision;
  readonly saveSummarySteps: number;
  readonly workers: number;
  readonly parameterServers: number;
}

export type VariablePattern = string | RegExp;

export interface WarmStart {
  /** A model directory, a checkpoint's `file`, or a model made elsewhere. */
  from: string;
  /**
   * Which of this model's variables to fill: names, scopes, layers or regular expressions. Each must then be found.
   * By default all are tried, and a warning names those that are not found.
   */
  variables?: VariablePattern | readonly VariablePattern[] | undefined;
  /** From this model's name of a variable, layer or scope to the source's. */
  rename?: Readonly<Record<string, string>> | ((name: string) => string) | undefined;
}

const isPattern = (value: unknown): boolean => value instanceof RegExp || (typeof value === 'string' && value !== '');

export const checkWarmStart: Check = (value, name) => {
  if (typeof value === 'string') return is.name(value, name);
  const variables = rule('a name, a RegExp or an array of them', (given) => [given].flat().every(isPattern));
  const rename: Check = (given, what) => typeof given === 'function' || is.recordOf(is.name)(given, what);
  checkOptions(value, name, { from: is.name, variables, rename }, ['from']);
};

/** The options that every kind of estimator takes. */
export interface BaseEstimatorOptions extends SidecarChoice {
  /** By default a temporary directory. */
  modelDir?: string | undefined;
  config?: RunConfig | undefined;
  /** Another model's weights to start from, unless `modelDir` has a checkpoint. */
  warmStart?: WarmStart | string | undefined;
  /** Merges concurrent predictions. Only right for a model whose rows don't affect each other. */
  batching?: boolean | BatchingOptions | undefined;
  /** `false` silences the bars and the printed metrics. */
  progress?: boolean | undefined;
}

const secondsOrNever: Check = (value, name) => {
  if (value !== Number.POSITIVE_INFINITY) is.positiveNumber(value, name);
};

export const baseEstimatorChecks: Readonly<Record<keyof BaseEstimatorOptions, Check>> = {
  ...sidecarChoiceChecks,
  modelDir: is.name,
  config: is.options({
    seed: is.integer,
    precision: is.oneOf('float32', 'mixed_bfloat16', 'mixed_float16'),
    xla: is.boolean,
    distribute: checkDistribute,
    saveCheckpointsSteps: is.positiveInteger,
    saveCheckpointsSeconds: secondsOrNever,
    saveSummarySteps: is.positiveInteger,
  }),
  warmStart: checkWarmStart,
  batching: checkBatching,
  progress: is.boolean,
};

export function resolveConfig({ config = {}, modelDir }: BaseEstimatorOptions, cluster?: ClusterPlan): ModelConfig {
  if (config.xla && config.distribute) {
    throw new InputError('INVALID_OPTION', "config.xla can't go with config.distribute. Leave one of them out.");
  }
  const savesByTime = modelDir !== undefined && config.saveCheckpointsSteps === undefined;
  return Object.freeze({
    ...config,
    precision: config.precision ?? 'float32',
    saveSummarySteps: config.saveSummarySteps ?? 100,
    saveCheckpointsSeconds: config.saveCheckpointsSeconds ?? (savesByTime ? 600 : undefined),
    workers: cluster?.workers ?? 1,
    parameterServers: cluster?.parameterServers ?? 0,
  });
}

/** A frozen copy of data that JSON can hold without change. */
export function plainCopy<T>(value: T, name: string, depth = 0): T {
  if (depth > maxNesting) throw new InputError('LIMIT_EXCEEDED', `${name} is nested more than ${maxNesting} deep.`);
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (item, index) => plainCopy(item, `${name}[${index}]`, depth + 1))) as T;
  }
  if (!isPlainObject(value)) throw invalid(name, 'plain data, since it is stored with the model as JSON', value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const copies = entries.map(([key, item]) => [key, plainCopy(item, `${name}.${key}`, depth + 1)]);
  return Object.freeze(Object.fromEntries(copies));
}

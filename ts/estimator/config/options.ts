// The options of an estimator's constructor, and their checks.
import { InputError } from '../../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject, rule } from '../../common/options.js';
import { type SidecarChoice, sidecarChoiceChecks } from '../../sidecar/pool.js';
import { type BatchingOptions, checkBatching } from '../../tensor/batcher.js';
import { maxNesting } from '../../tensor/structure.js';
import type { ClusterPlan } from './cluster-plan.js';
import { checkDistribute, type DistributeOptions } from './distribute.js';

/** The floats that layers compute in. A mixed precision computes in 16 bits and keeps the weights in 32. */
export type Precision = 'float32' | 'mixed_bfloat16' | 'mixed_float16';

/** How an estimator runs, as opposed to what its model is. */
export interface RunConfig {
  /**
   * Makes initial weights, shuffles and random ops repeatable.
   * @defaultValue a random one
   */
  seed?: number | undefined;
  /**
   * How layers compute. Weights, and the dtypes that other ops see, stay as they are.
   * @defaultValue `'float32'`
   */
  precision?: Precision | undefined;
  /**
   * `true` compiles the whole train step with XLA, and `false` compiles nothing. By default the engine chooses from the
   * graph.
   */
  xla?: boolean | undefined;
  /** Trains on several devices or processes. Each batch is divided among them. */
  distribute?: DistributeOptions | undefined;
  /** Training saves a checkpoint every this many steps. */
  saveCheckpointsSteps?: number | undefined;
  /**
   * Training saves a checkpoint every this many seconds. `Infinity` turns it off.
   * @defaultValue `600`, if there is a `modelDir` and no `saveCheckpointsSteps`
   */
  saveCheckpointsSeconds?: number | undefined;
  /**
   * Training writes its summaries for TensorBoard every this many steps.
   * @defaultValue `100`
   */
  saveSummarySteps?: number | undefined;
}

/** The config with its defaults, as `modelFn` sees it. */
export interface ModelConfig extends Readonly<RunConfig> {
  /** The floats that layers compute in. */
  readonly precision: Precision;
  /** The steps between two writes of the summaries for TensorBoard. */
  readonly saveSummarySteps: number;
  /** The number of workers: 1 without a cluster. */
  readonly workers: number;
  /** The number of parameter servers: 0 without a cluster. */
  readonly parameterServers: number;
}

/** The name of a variable, a scope or a layer, or a regular expression for variables' names. */
export type VariablePattern = string | RegExp;

/** Which weights of another model to start from. */
export interface WarmStart {
  /** A model directory, a checkpoint's `file`, or a model made elsewhere. */
  from: string;
  /**
   * Which of this model's variables to fill: names, scopes, layers or regular expressions. Each must then be found.
   * @defaultValue all are tried, and a warning names those that are not found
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
  /**
   * The folder for the model, its checkpoints and its logs. A model that is there already is resumed.
   * @defaultValue a temporary directory
   */
  modelDir?: string | undefined;
  /** The seed, the precision, the distribution, and how often to save. */
  config?: RunConfig | undefined;
  /** Another model's weights to start from, unless `modelDir` has a checkpoint. */
  warmStart?: WarmStart | string | undefined;
  /**
   * Merges concurrent predictions. Only right for a model whose rows don't affect each other.
   * @defaultValue `false`
   */
  batching?: boolean | BatchingOptions | undefined;
  /**
   * Shows progress bars and prints the metrics.
   * @defaultValue `true`
   */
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

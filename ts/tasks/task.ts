// What a task is: how it reads its examples, its model, what it prepares before training, and its defaults.
import { CheckpointError } from '../common/errors.js';
import type { SplitBasis } from '../data/split/hold-out.js';
import { modelQuestions } from '../estimator/definition/learned.js';
import type { Mode, ModelSpecs, ModelTraits } from '../estimator/definition/specs.js';
import type { StoredTask } from '../estimator/definition/stored-model.js';
import type { ArrayPair } from '../estimator/inputs/arrays.js';
import type { Input } from '../estimator/inputs/input-types.js';
import type { Engine } from '../estimator/runtime/engine.js';
import type { Hook } from '../estimator/runtime/hooks.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import type { EarlyStopping } from '../estimator/train/fit.js';
import type { FitData } from '../estimator/train/fit-data.js';
import type { GraphTensor } from '../graph/nodes.js';
import type { InferredColumn } from '../premade/columns/description.js';
import type { Head, Label, Verdict } from '../premade/heads.js';
import type { Tensor } from '../tensor/tensor.js';
import * as tf from '../tf/index.js';
import type { Column } from './column.js';
import type { Outcomes, Scores } from './scores.js';

/** Single `[features, label]` examples, as a user gives them. */
export type Examples = Input | ArrayPair;

/** One batch, by the names of the model's inputs and named tensors. */
export type Feeds = Record<string, Tensor>;

/** One call of a task's model function. */
export interface Tracing {
  readonly element: unknown;
  readonly isTraining: boolean;
  readonly mode: Mode;
  /** The labels that the user has listed, when the model was made. */
  readonly classes: readonly Label[] | undefined;
  /** What model.json keeps of the task. The model function may add to it. */
  readonly stored: StoredTask;
}

export interface Task {
  /** That of its class, and of its row in the table of tasks. */
  readonly name: string;
  readonly traits: ModelTraits;
  /** Whether `train` may go on after `fit`, which it can't where weights are chosen between the epochs. */
  readonly trainsBySteps?: boolean;
  /** The target, as tracing has found it. */
  readonly head: Pick<Head, 'prior' | 'classes' | 'baseline'> | undefined;
  /** How a table's columns are read. */
  readonly columns?: readonly InferredColumn[] | undefined;
  /** For rows in time, a fairer baseline than the head's. It may depend on the weekday of the column `key`. */
  readonly recentBaseline?:
    | { readonly key: string | undefined; readonly byWeekday: boolean; at(seconds: number): readonly number[] }
    | undefined;
  /** For a search, in place of `predictBatches`: each batch's outcomes among the labels of all, and those of `others`. */
  rank?(model: LiveModel, batches: AsyncIterable<Feeds> | Iterable<Feeds>, others?: Tensor): AsyncIterable<Outcomes>;
  /** The figures, if the weights that `fit` began with are worth more than the trained ones. It then ends on those. */
  whyInitialIsBetter?(trained: Outcomes, initial: Outcomes): string | undefined;
  /** Warns if the held-out examples stand for only one of the uses that the model may be put to. */
  warnOfOtherUse?(): void;
  /** The model function. Its input is `[features, label]`, and then whatever only training needs. */
  model(tracing: Tracing): ModelSpecs;
  /** Builds the model on these examples, unless the directory has one. */
  build(engine: Engine, examples: Examples): Promise<void>;
  readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet>;
  /** Batches for the model's evaluation. Those that it has computed come with a digest of the examples. */
  batches(
    engine: Engine,
    examples: Examples,
    what: string,
    signal: AbortSignal | undefined,
    /** Whether the batches must also hold what `predict` takes, as added metrics need. */
    predicts?: boolean,
  ): Promise<{ input: Input; digest?: string }>;
  /** Batches of what `predict` takes, where those of `batches` would cost more. `rows` are rows of the training set. */
  predictInputs?(engine: Engine, examples: Examples, what: string, rows?: ReadonlySet<number>): Promise<Input>;
}

/** The examples of `fit`, in memory. */
export interface TrainingSet extends SplitBasis {
  /** The same for the same examples, on any machine. */
  readonly digest: string;
  readonly labels: Column;
  /** The share that is held out, unless `fit` is told how to validate. */
  readonly defaultShare: number;
  /** Whether a trained model can go on only with the very same examples. */
  readonly isFixed: boolean;
  /** The features of these rows. */
  feedsOf(rows: readonly number[]): Feeds;
  /** Learns from these rows what comes before the first step, unless the model has taken steps. */
  prepare(rows: readonly number[], settings: PreparationSettings): Promise<Preparation>;
  /** Says what else the user must know to read the scores of the validation. */
  explain?(scores: Scores): void | Promise<void>;
}

export interface PreparationSettings {
  readonly batchSize: number | undefined;
  /** By class id. */
  readonly classWeights: readonly number[];
  readonly signal: AbortSignal | undefined;
  readonly hooks: readonly Hook[] | undefined;
}

export interface Preparation {
  readonly data: Pick<FitData, 'input' | 'batchSize'>;
  readonly batchSize: number;
  readonly stepsPerEpoch: number;
  readonly earlyStopping: EarlyStopping;
  /** Whether the run goes to its last epoch, unless there is a validation set. */
  readonly trainsToEnd?: boolean | undefined;
  maxEpochs(stepsPerEpoch: number): number;
  /** The rows that `crossValidate` predicts. */
  readonly validatedRows?: readonly number[] | undefined;
  /** How much each of them counts. */
  readonly validatedWeights?: readonly number[] | undefined;
  /** That of a fairer baseline than the head's, on those rows. */
  readonly baselineLoss?: number | undefined;
  /** Runs before each validation, calls `changed` if it changes a weight, and gives out-of-fold predictions. */
  readonly crossValidate?: ((model: LiveModel, changed: () => void) => Promise<Outcomes>) | undefined;
}

/** The name of the logits or the predictions that Node scores. */
export const scoredTensor = 'evaluation/outputs';

/** The name of the examples' weights, in a model with a `weightKey`. */
export const weightsTensor = 'evaluation/weights';

export function evaluationSpec({ losses, output }: Verdict, weights?: GraphTensor<'float32'>): ModelSpecs {
  const { logits, predictions, lower, upper } = output;
  const range = predictions && lower && upper && tf.stack([predictions, lower, upper], { axis: 1 });
  tf.identity((range ?? logits ?? predictions) as GraphTensor, { name: scoredTensor });
  const weighted = weights ? losses.mul(tf.identity(weights, { name: weightsTensor })) : losses;
  return { evaluation: { loss: tf.reduceMean(weighted) } };
}

export const lastStepVariable = 'schedule/last_step';

/** How far the run has come after this step, as a share of it. `fit` sets the last step, which no checkpoint holds. */
export function runProgress(): GraphTensor<'float32'> {
  const lastStep = tf.getVariable(lastStepVariable, { initializer: 1, collections: ['local'] });
  return tf.cast(tf.getGlobalStep(), 'float32').add(1).div(lastStep);
}

export const otherModel = (problem: string): CheckpointError =>
  new CheckpointError('CHECKPOINT_MISMATCH', `The model directory ${problem}. Use a new modelDir for a changed model.`);

/** Calls the task's model function, for a new model or for the directory's own. */
export function traceTask(task: Task, tracing: Omit<Tracing, 'stored'>): ModelSpecs {
  const { facts, data } = modelQuestions(task.name).context;
  const listed = tracing.classes?.map(String);
  // Only a new model is built on data.
  if (data) facts.task ??= { name: task.name, listedClasses: listed };
  if (facts.task?.name !== task.name) throw otherModel(`holds a model that is no ${task.name}`);
  if (!data && listed && JSON.stringify(listed) !== JSON.stringify(facts.classes)) {
    throw otherModel('was trained with other "classes"');
  }
  const classes = facts.task.listedClasses && (tracing.classes ?? facts.task.listedClasses);
  const specs = task.model({ ...tracing, classes, stored: facts.task });
  facts.classes = task.head?.classes?.map(String);
  return specs;
}

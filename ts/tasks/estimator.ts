// The estimator around a task.

import { InputError, StateError } from '../common/errors.js';
import { checkOptions } from '../common/options.js';
import { withSignal } from '../data/abort.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../estimator/config/options.js';
import type { EvaluationResult, MetricName, MetricValues } from '../estimator/definition/results.js';
import type { ModelFn, ModelSpecs, Params } from '../estimator/definition/specs.js';
import { foldScope } from '../estimator/definition/stored-model.js';
import { Estimator, type TrainPromise } from '../estimator/estimator.js';
import { type EvaluateOptions, evaluateChecks, runEvaluation } from '../estimator/inference/evaluation.js';
import { exportModel } from '../estimator/inference/export.js';
import type { AddedResults, MetricSpecs } from '../estimator/inference/metric-specs.js';
import { type OnnxOptions, onnx, unreadableData } from '../estimator/inference/onnx.js';
import type { ArrayPair } from '../estimator/inputs/arrays.js';
import type { Batch, Input } from '../estimator/inputs/input-types.js';
import { isInput, Source } from '../estimator/inputs/source.js';
import { meanGradients, type NamedTensors } from '../estimator/inspecting/values.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import type { EpochResult } from '../estimator/train/fit.js';
import { checkExamples } from '../estimator/train/fit-data.js';
import type { TrainOptions } from '../estimator/train/options.js';
import type { UnknownFeatures } from '../graph/features.js';
import type { Metric } from '../graph/nodes.js';
import { fromSite, userSite } from '../graph/tracing/site.js';
import type { ClassifierSpecs, RegressorSpecs } from '../premade/estimators.js';
import type { Label } from '../premade/heads.js';
import type { ClassOptions } from '../premade/options.js';
import { type ChosenThreshold, chooseThreshold, type ThresholdOptions } from './decisions/choose.js';
import { predictBatches, readFeeds, score } from './evaluate.js';
import { type FitExamples, fitTask, type TaskFitOptions, taskFitChecks } from './fit.js';
import { type Report, reportOn } from './report/report.js';
import { type Task, traceTask } from './task.js';

/** The scores and outputs of a task with classes. */
export type ClassifierTaskSpecs = ClassifierSpecs & {
  /** What a task has beside the scores of a ready-made classifier. `threshold` is there once one has been chosen. */
  evaluation: { metrics: { balancedAccuracy: Metric } & Partial<Record<'threshold', Metric>> };
};
/** The scores and outputs of a task that predicts a number. */
export type RegressorTaskSpecs = RegressorSpecs & {
  /** The score that a task has beside those of a ready-made regressor. */
  evaluation: { metrics: { r2: Metric } };
};

type Epoch<S> = EpochResult<EvaluationResult<S>>;

/** Those of `options` that `checks` has. */
export const optionsIn = (options: object, checks: object): object =>
  Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(checks, key)));

export const listedClasses = ({ classes }: ClassOptions): Label[] | undefined =>
  typeof classes === 'number' ? [...Array(classes).keys()] : classes?.slice();

/** What the estimators for tables, texts and images share. They train on single examples, and need no option. */
export abstract class TaskEstimator<S extends ModelSpecs> extends Estimator<UnknownFeatures, Params, S> {
  /** @internal */
  protected readonly task: Task;
  /** @internal */
  protected lastFit: readonly EpochResult[] = [];
  #fitExamples: FitExamples | undefined;

  /** @internal */
  constructor(task: Task, options: BaseEstimatorOptions & ClassOptions) {
    const { xla, distribute, precision = 'float32' } = options.config ?? {};
    const [refused] =
      Object.entries({ xla, distribute, precision: precision !== 'float32' }).find(([, on]) => on) ?? [];
    if (refused) throw new InputError('INVALID_OPTION', `new ${task.name} can't take config.${refused}. Leave it out.`);
    const classes = listedClasses(options);
    const site = userSite() ?? task.name;
    const modelFn: ModelFn<UnknownFeatures, Params, S> = (element, isTraining, _params, { mode }) =>
      fromSite(site, () => traceTask(task, { element, isTraining, mode, classes })) as S;
    super({ ...optionsIn(options, baseEstimatorChecks), modelFn }, task.traits);
    this.task = task;
  }

  /**
   * What to expect on new data: the scores of the present weights on the examples that `fit` validated on. There are
   * none if it had too few examples to hold any out. Where a table leaves open whether its shops or patients will be new,
   * they are those for new ones.
   */
  get scores(): EvaluationResult<S> | undefined {
    this.found('scores', this.task.head);
    return this.metadata.scores as EvaluationResult<S> | undefined;
  }

  /** Trains on single examples, and validates as the options say. It stops by itself and ends on its best weights. */
  override fit(
    options: TaskFitOptions<MetricName<S>> & ({ validation: object } | { validationSplit: number }),
  ): Promise<Required<Epoch<S>>[]>;
  /**
   * Trains on single examples, and validates on some of them. It stops by itself and ends on its best weights. With too
   * few examples to hold any out, an epoch has no `validation`.
   */
  override fit(options: TaskFitOptions<MetricName<S>>): Promise<Epoch<S>[]>;
  override async fit(options: TaskFitOptions): Promise<unknown> {
    checkOptions(options, 'fit', taskFitChecks, ['input']);
    const history = await withSignal(options.signal, () =>
      fitTask(this.task, this.core.engine, this.core.training, options, (examples) => {
        this.#fitExamples = examples;
      }),
    );
    if (history.length > 0) this.lastFit = structuredClone(history) as EpochResult[];
    return history;
  }

  /** The scores on single examples. */
  override async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    input: Input | ArrayPair,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<S> & MetricValues<AddedResults<Added>>> {
    checkExamples(input, 'The argument of evaluate');
    checkOptions(options, 'evaluate', evaluateChecks);
    const { engine } = this.core;
    const { metrics = {}, signal } = options;
    const names = Object.keys(metrics);
    const batches = await withSignal(signal, () =>
      this.task.batches(engine, input, 'the evaluation data', signal, names.length > 0),
    );
    const source = new Source(batches.input, 'the evaluation data', engine);
    const outcomesOf = (model: LiveModel, isBounded: boolean) =>
      (this.task.rank ?? predictBatches)(model, readFeeds(model, source, isBounded, signal));
    return engine.weightsLock.run(async (held) => {
      const { scores, steps } = await withSignal(signal, () => score(held, engine, 'evaluate', outcomesOf, options));
      if (names.length === 0) return scores as never;
      // Added metrics are graphs, so the sidecar computes them, in a pass of its own.
      const added = await runEvaluation(held, engine, 'evaluate', source, { ...options, steps, hooks: undefined });
      return { ...scores, ...Object.fromEntries(names.map((name) => [name, added[name]])) } as never;
    });
  }

  /**
   * The scores on examples that the model was not trained on, beside a baseline's, and a page that shows its mistakes.
   * @example
   * const report = await model.report(unseen);
   * console.log(report.scores, report.baseline, report.importances);
   */
  async report(test: Input | ArrayPair): Promise<Report<EvaluationResult<S>>> {
    checkExamples(test, 'The argument of report');
    return reportOn(this.task, this.core.engine, test, this.lastFit) as never;
  }

  /** @internal */
  protected decide(options: ThresholdOptions): Promise<ChosenThreshold> {
    return chooseThreshold(this.task, this.core.engine, this.core.training, options);
  }

  /** Each trainable variable's gradient of the mean loss on these examples, with no dropout. No weight changes. */
  override async gradients(examples: Input | ArrayPair | Batch<UnknownFeatures>): Promise<NamedTensors> {
    checkExamples(examples, 'The argument of gradients');
    const { engine } = this.core;
    const model = await engine.ready('gradients');
    const { input } = await this.task.batches(engine, examples as Input, 'the examples', undefined);
    const all = await meanGradients(model, readFeeds(model, new Source(input, 'the examples', engine), false));
    return Object.fromEntries(Object.entries(all).filter(([name]) => !name.startsWith(`${foldScope}/`)));
  }

  /**
   * Writes a folder that `tensorhelm/runtime` opens with no Python, and resolves to its path. It is verified first,
   * and with `quantize` on the examples of the last `fit`, unless there are `examples`.
   */
  override async exportOnnx(directory: string, options: OnnxOptions = {}): Promise<string> {
    const { examples, quantize } = options ?? {};
    if (isInput(examples)) {
      return super.exportOnnx(directory, {
        ...options,
        examples: await this.#predictInputs({ examples }, '"examples"'),
      });
    }
    if (!quantize || examples || !this.#fitExamples) return super.exportOnnx(directory, options);
    const { engine } = this.core;
    const what = 'the data of fit';
    const input = await this.#predictInputs(this.#fitExamples, what).catch((error) =>
      Promise.reject(unreadableData(error)),
    );
    return exportModel(engine, onnx({ data: [new Source(input, what, engine)] }), directory, options);
  }

  /** Always fails, since this estimator prepares all of its examples at once. Call `fit`. */
  override async setup(_options: object): Promise<void> {
    throw this.#fitOnly('setup');
  }

  /** Always fails, since this estimator prepares all of its examples at once. Call `fit`. */
  override async trainOnBatch(_batch: unknown): Promise<never> {
    throw this.#fitOnly('trainOnBatch');
  }

  /** Trains a text or image classifier on, with the examples of its last `fit`. A table estimator refuses it. */
  override train<E = unknown>(options?: TrainOptions<E, Params>): TrainPromise<Params, S> {
    if (!this.task.trainsBySteps) throw this.#fitOnly('train');
    if (options?.input) throw this.#fitOnly('train({ input })');
    return super.train(options as TrainOptions);
  }

  /** @internal */
  protected found<T>(what: string, finding: T | undefined): T {
    if (finding) return structuredClone(finding);
    const advice = 'Call fit, or open a trained directory with Estimator.fromDisk.';
    throw new StateError('NOT_SET_UP', `The ${what} come from the training data. ${advice}`);
  }

  async #predictInputs({ examples, rows }: FitExamples, what: string): Promise<Input> {
    const { engine } = this.core;
    if (this.task.predictInputs) return this.task.predictInputs(engine, examples, what, rows);
    return (await this.task.batches(engine, examples, what, undefined, true)).input;
  }

  #fitOnly(call: string): InputError {
    const message = `${this.task.name} prepares all of its examples at once, which ${call} can't. Call fit({ input }).`;
    return new InputError('INVALID_OPTION', message);
  }
}

// The estimators that need no option for a table: trees and networks, blended by cross-validation.
import { InputError, StateError } from '../../common/errors.js';
import { checkOptions } from '../../common/options.js';
import { Dataset } from '../../data/dataset.js';
import { mapRecipe } from '../../data/stages.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { EvaluationResult, MetricName, MetricValues } from '../../estimator/definition/results.js';
import {
  type ModelFn,
  type ModelSpecs,
  modelsOfMissingValues,
  type Params,
  tableModels,
} from '../../estimator/definition/specs.js';
import { Estimator } from '../../estimator/estimator.js';
import type { EvaluateOptions } from '../../estimator/inference/evaluation.js';
import type { AddedResults, MetricSpecs } from '../../estimator/inference/metric-specs.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { Source } from '../../estimator/inputs/source.js';
import { BeforeValidation, HookRunner } from '../../estimator/runtime/hooks.js';
import { printLine } from '../../estimator/runtime/progress.js';
import { type EpochResult, type FitSettings, fitChecks } from '../../estimator/train/fit.js';
import { checkExamples, classWeightsById, type FitData, fitInputs } from '../../estimator/train/fit-data.js';
import type { UnknownFeatures } from '../../graph/features.js';
import { fromSite, userSite } from '../../graph/tracing/site.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { ClassifierSpecs, RegressorSpecs } from '../../premade/estimators.js';
import type { Label } from '../../premade/heads.js';
import { type ClassOptions, checkClasses } from '../../premade/options.js';
import { formatStructure } from '../../tensor/structure.js';
import * as tf from '../../tf/index.js';
import { type Findings, type Kept, type TableDesign, tableModel, variables } from './model.js';
import { planFor } from './plan.js';
import { Preparation } from './preparation.js';
import { heldOutBatch, readRows, trainingBatches } from './rows.js';

/** The options of `TableClassifier`. */
export interface TableClassifierOptions extends BaseEstimatorOptions, ClassOptions {}

/** The options of a table estimator's `fit`. It needs only `input`. */
export interface TableFitOptions<Name extends string = string> extends FitSettings<Name> {
  /** Trains at most this many more epochs. */
  epochs?: number | undefined;
  /**
   * Trains up to this many epochs in all, counting those that the directory has seen.
   * @defaultValue `16`, unless there is `epochs`
   */
  maxEpochs?: number | undefined;
}

type Epoch<S> = EpochResult<EvaluationResult<S>>;

const rowsAtOnce = 2048;
const defaultStopping = { patience: 4 };

function toDesign(name: TableDesign['name'], options: TableClassifierOptions): TableDesign {
  const checks = { ...baseEstimatorChecks, ...(name === 'TableClassifier' && { classes: checkClasses }) };
  checkOptions(options, `new ${name}`, checks);
  const { classes, config = {} } = options;
  const refused = [
    config.xla && 'xla',
    config.distribute && 'distribute',
    config.precision?.startsWith('mixed') && 'precision',
  ].find(Boolean);
  if (refused) throw new InputError('INVALID_OPTION', `new ${name} can't take config.${refused}. Leave it out.`);
  return { name, classes: typeof classes === 'number' ? [...Array(classes).keys()] : classes?.slice() };
}

/** Batches of the data and of the validation data, if there is any. Examples may come in batches already. */
function inBatches({ input, validation, validationSplit }: FitData): { train: Input; validation?: Input } {
  const settings = { isSupervised: false, takesMissing: true };
  const split = fitInputs({ input, validation, validationSplit, batchSize: rowsAtOnce }, settings);
  if (validationSplit !== undefined) return split as { train: Input };
  return {
    validation: split.validation,
    train: fitInputs({ validation: input, batchSize: rowsAtOnce }, settings).validation as Input,
  };
}

/** Adds the member that only the train step needs, with no rows. That is enough to build the model on. */
function withKept({ recipe }: Dataset, name: string): Dataset {
  const add = ([features, label]: unknown[]): [unknown, unknown, Kept<unknown, unknown>] => {
    // Sizes that only the run knows stay open in the model's input.
    const none = tf.size(tf.where(tf.zerosLike(label as never, { dtype: 'bool' })));
    const [matrix, dtype] = [tf.stack([none, none]), 'int32' as const];
    const [ids, fold] = [tf.zeros(matrix, { dtype }), tf.zeros([0], { dtype })];
    return [features, label, { numbers: tf.zeros(matrix), ids, bags: ids, target: tf.zeros([0]), fold }];
  };
  return new Dataset({
    adapts: recipe.adapts,
    async plan(context) {
      const planned = await recipe.plan(context);
      const { structure, sparse } = planned.layout;
      if (!Array.isArray(structure) || structure.length !== 2 || typeof structure[1] !== 'number') {
        throw new InputError(
          'INVALID_DATASET',
          `${name} takes [features, label] elements, but those of "input" are ${formatStructure(structure)}. ` +
            'Name the label when reading, as in Dataset.fromCsv(path, { label }), or make the pair with map.',
        );
      }
      if (sparse.includes(true)) {
        const advice = 'Make it dense with map and tf.sparse.toDense, or use a DNN estimator.';
        throw new InputError('INVALID_DATASET', `${name} takes no sparse tensor, but "input" has one. ${advice}`);
      }
      const mapped = await mapRecipe({ plan: async () => planned }, add).plan(context);
      return { ...mapped, layout: { ...mapped.layout, readings: planned.layout.readings } };
    },
  });
}

/** What `TableClassifier` and `TableRegressor` share: trees and networks, blended by cross-validation. */
export abstract class TableEstimator<S extends ModelSpecs> extends Estimator<UnknownFeatures, Params, S> {
  readonly #design: TableDesign;
  readonly #showsProgress: boolean;

  /** @internal */
  constructor(name: TableDesign['name'], options: TableClassifierOptions = {}) {
    const [design, site] = [toDesign(name, options), userSite() ?? name];
    const { classes: _, ...common } = options;
    const modelFn: ModelFn<UnknownFeatures, Params, S> = (element, _isTraining, _params, { mode }) =>
      fromSite(site, () => tableModel(design, element, mode)) as S;
    modelsOfMissingValues.add(modelFn);
    tableModels.set(modelFn, { label: name === 'TableClassifier' ? 'class' : 'number' });
    super({ ...common, modelFn });
    this.#design = design;
    this.#showsProgress = options.progress ?? true;
  }

  /** What was chosen for each feature. */
  get inferredColumns(): readonly InferredColumn[] {
    return structuredClone(this.findings('columns').columns);
  }

  /** Trains on single examples. It validates on some, stops by itself and ends on its best weights. */
  override fit(
    options: TableFitOptions<MetricName<S>> & ({ validation: object } | { validationSplit: number }),
  ): Promise<Required<Epoch<S>>[]>;
  /**
   * Trains on single examples, and validates by cross-validation. It stops by itself and ends on its best weights. With
   * fewer than 10 rows to leave out, an epoch has no `validation`.
   */
  override fit(options: TableFitOptions<MetricName<S>>): Promise<Epoch<S>[]>;
  override async fit(options: TableFitOptions): Promise<Epoch<S>[]> {
    checkOptions(options, 'fit', fitChecks, ['input']);
    const { input: _, validation: __, validationSplit: ___, batchSize, ...rest } = options;
    const given = inBatches(options);
    const rows = await this.#read(given.train, rest.signal);
    const findings = this.findings('columns');
    const preparation = new Preparation(this, findings, rows, this.#classWeights(rest.classWeight));
    await preparation.start({ showsProgress: this.#showsProgress, signal: rest.signal });

    const [plan, { foldOf, heldOut }] = [planFor(rows.count, batchSize), preparation.folds];
    const validation = given.validation ?? (heldOut.length > 0 ? heldOutBatch(rows, heldOut) : undefined);
    const steps = rest.stepsPerEpoch ?? plan.steps;
    const maxEpochs = rest.maxEpochs ?? (rest.epochs ? undefined : plan.epochs);
    const lastStep = Math.fround(maxEpochs ? maxEpochs * steps : this.globalStep + Number(rest.epochs) * steps);
    if (!rest.epochs && (await this.#number(variables.finished)) === lastStep) return this.#skip(rest);
    // A needless write would keep a finished run from being seen as such.
    if ((await this.#number(variables.lastStep)) !== lastStep) await this.setVariable(variables.lastStep, lastStep);
    const earlyStopping = rest.earlyStopping ?? (validation && defaultStopping);
    const hooks = [new BeforeValidation(() => preparation.calibrate()), ...(rest.hooks ?? [])];
    const data = { input: trainingBatches(rows, foldOf, plan), validation };
    return super.fit({ ...rest, ...data, maxEpochs, earlyStopping, hooks } as never);
  }

  /** The loss and the metrics on single examples. */
  override async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    input: Input | ArrayPair,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<S> & MetricValues<AddedResults<Added>>> {
    checkExamples(input, 'The argument of evaluate');
    return super.evaluate(inBatches({ input }).train, options);
  }

  /** Always fails, since this estimator learns from the whole table at once. Call `fit`. */
  override async setup(_options: object): Promise<void> {
    throw this.#fitOnly('setup');
  }

  /** Always fails, since this estimator learns from the whole table at once. Call `fit`. */
  override async trainOnBatch(_batch: unknown): Promise<never> {
    throw this.#fitOnly('trainOnBatch');
  }

  /** Always fails, since this estimator learns from the whole table at once. Call `fit`. */
  override train(_options?: object): never {
    throw this.#fitOnly('train');
  }

  /** @internal */
  protected findings(what: 'columns' | 'classes'): Findings {
    if (this.#design.findings) return this.#design.findings;
    const message = `The ${what} come from the training data. Call fit, or predict on a trained directory.`;
    throw new StateError('NOT_SET_UP', message);
  }

  #fitOnly(call: string): InputError {
    const message = `${this.#design.name} learns from the whole table at once, which ${call} can't. Call fit({ input }).`;
    return new InputError('INVALID_OPTION', message);
  }

  async #number(variable: string): Promise<number> {
    return (await this.variableValue(variable)).item() as number;
  }

  /** Builds the model on these batches, unless the directory has one, and has it read them. */
  async #read(batches: Input, signal: AbortSignal | undefined) {
    const { name } = this.#design;
    const source = new Source(batches, 'the training data', { context: { params: this.params, config: this.config } });
    const [dataset, connection] = [await source.dataset(), await this.sidecar.connection()];
    await super.setup({ train: withKept(dataset, name) });
    const findings = this.findings('columns');
    const opened = await source.open(connection, findings.input);
    if (opened.endless) throw new InputError('ENDLESS_DATASET', `${name} reads "input" once. Leave out its repeat().`);
    return readRows({ dataset, opened }, findings, (fetches, feeds) => this.run(fetches, feeds), signal);
  }

  #classWeights(given: FitData['classWeight']): number[] {
    const { classes } = this.findings('classes').head;
    if (!given) return [];
    if (classes) return classWeightsById(given, { classes: classes.map(String) });
    throw new InputError('INVALID_OPTION', `${this.#design.name} has no classes, so it can't take "classWeight".`);
  }

  async #skip({ hooks }: Pick<TableFitOptions, 'hooks'>): Promise<never[]> {
    if (this.#showsProgress) printLine(`Nothing to train: the run in "${this.modelDir}" has finished`);
    const runner = new HookRunner(hooks);
    await runner.begin(this.globalStep);
    await runner.end(this.globalStep);
    return [];
  }
}

/**
 * Sorts the rows of a table into classes, with calibrated probabilities.
 * @example
 * const model = new TableClassifier({ modelDir: 'runs/churn' });
 * await model.fit({ input: Dataset.fromCsv('customers.csv', { label: 'churn' }) });
 * const [result] = await model.predict([{ plan: 'basic', months: 14 }]);
 */
export class TableClassifier extends TableEstimator<ClassifierSpecs> {
  constructor(options?: TableClassifierOptions) {
    super('TableClassifier', options);
  }

  /** The labels, in the order of `probabilities` and `logits`. */
  get classes(): readonly Label[] {
    return [...(this.findings('classes').head.classes ?? [])];
  }
}

/**
 * Predicts a number for each row of a table.
 * @example
 * const model = new TableRegressor({ modelDir: 'runs/prices' });
 * await model.fit({ input: Dataset.fromCsv('houses.csv', { label: 'price' }) });
 * const [result] = await model.predict([{ rooms: 3, city: 'Lyon' }]);
 */
export class TableRegressor extends TableEstimator<RegressorSpecs> {
  constructor(options?: BaseEstimatorOptions) {
    super('TableRegressor', options);
  }
}

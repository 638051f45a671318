// The estimators that need no option for a table.

import { checkOptions, is } from '../../common/options.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { GraphTensor, Metric } from '../../graph/nodes.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { Label } from '../../premade/heads.js';
import { type ClassOptions, checkClasses } from '../../premade/options.js';
import type { ChosenThreshold, ThresholdOptions } from '../decisions/choose.js';
import { type ClassifierTaskSpecs, type RegressorTaskSpecs, TaskEstimator } from '../estimator.js';
import type { TaskFitOptions } from '../fit.js';
import { checkPretrained, encoderNames } from '../pretrained/options.js';
import { keyChecks, type SplitKeys } from './structure/find.js';
import { TableTask } from './task.js';

/** The options that `TableClassifier` and `TableRegressor` share. */
export interface TableEstimatorOptions extends BaseEstimatorOptions, SplitKeys {
  /** The column that says how much each row counts, in training and in the scores. It is no feature, and `predict` does not need it. */
  weightKey?: string | undefined;
  /**
   * The encoder of the free-text columns: `hf://OWNER/NAME`, or a folder of the same files. A directory keeps its own.
   * @defaultValue none, so that only the words of a text count
   */
  pretrained?: string | URL | undefined;
}

/** The options of `TableRegressor`. */
export interface TableRegressorOptions extends TableEstimatorOptions {
  /**
   * The share of new rows whose label lies between `lower` and `upper`. A directory keeps its own.
   * @defaultValue `0.8`
   */
  coverage?: number | undefined;
}

/** The scores and outputs of `TableRegressor`. A directory of release 0.2.0 has no range. */
export type TableRegressorSpecs = RegressorTaskSpecs & {
  /** `coverage` is the share of the labels that lie within their ranges. */
  evaluation: { metrics: { coverage: Metric } };
  /** `lower` and `upper` are the ends of each prediction's range. */
  predict: {
    output: Record<'lower' | 'upper', GraphTensor<'float32' | 'float64'>>;
    row?: Record<'lower' | 'upper', number> | undefined;
  };
};

/** The options of `TableClassifier`. */
export interface TableClassifierOptions extends TableEstimatorOptions, ClassOptions {}

/** The options of a table estimator's `fit`. It needs only `input`. */
export type TableFitOptions<Name extends string = string> = TaskFitOptions<Name>;

/** What `TableClassifier` and `TableRegressor` share: trees and networks, blended by cross-validation. */
export abstract class TableEstimator<S extends ModelSpecs> extends TaskEstimator<S> {
  /** @internal */
  declare protected readonly task: TableTask;

  /** @internal */
  constructor(name: string, label: 'class' | 'number', options: TableClassifierOptions & TableRegressorOptions = {}) {
    checkOptions(options, `new ${name}`, {
      ...baseEstimatorChecks,
      ...keyChecks,
      pretrained: checkPretrained,
      weightKey: is.name,
      ...(label === 'class' ? { classes: checkClasses } : { coverage: is.properFraction }),
    });
    super(new TableTask(name, label, options, { names: encoderNames(options, `new ${name}`) }), options);
  }

  /** What was chosen for each feature. */
  get inferredColumns(): readonly InferredColumn[] {
    return this.found('columns', this.task.findings?.columns);
  }
}

/**
 * Sorts the rows of a table into classes, with calibrated probabilities.
 * @example
 * const model = new TableClassifier({ modelDir: 'runs/churn' });
 * await model.fit({ input: Dataset.fromCsv('customers.csv', { label: 'churn' }) });
 * const [result] = await model.predict([{ plan: 'basic', months: 14 }]);
 */
export class TableClassifier extends TableEstimator<ClassifierTaskSpecs> {
  constructor(options?: TableClassifierOptions) {
    super('TableClassifier', 'class', options);
  }

  /**
   * For two classes: chooses from which probability `classes` is the positive one, on the held-out examples of `fit`.
   * The threshold is saved with the model, and its scores, its report and its exports follow it.
   * @example
   * const model = new TableClassifier({ modelDir: 'runs/fraud' });
   * const { threshold, precision } = await model.chooseThreshold({ recall: 0.9 });
   */
  chooseThreshold(options: ThresholdOptions): Promise<ChosenThreshold> {
    return this.decide(options);
  }

  /** The labels, in the order of `probabilities` and `logits`. */
  override get classes(): readonly Label[] {
    return this.found('classes', this.task.head?.classes);
  }
}

/**
 * Predicts a number for each row of a table, and a range around it.
 * @example
 * const model = new TableRegressor({ modelDir: 'runs/prices' });
 * await model.fit({ input: Dataset.fromCsv('houses.csv', { label: 'price' }) });
 * const [result] = await model.predict([{ rooms: 3, city: 'Lyon' }]);
 */
export class TableRegressor extends TableEstimator<TableRegressorSpecs> {
  constructor(options?: TableRegressorOptions) {
    super('TableRegressor', 'number', options);
  }
}

// The estimators that need no option for a table.

import { checkOptions } from '../../common/options.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { Label } from '../../premade/heads.js';
import { type ClassOptions, checkClasses } from '../../premade/options.js';
import { type ClassifierTaskSpecs, type RegressorTaskSpecs, TaskEstimator } from '../estimator.js';
import type { TaskFitOptions } from '../fit.js';
import { checkPretrained, encoderNames } from '../pretrained/options.js';
import { keyChecks, type SplitKeys } from './structure/find.js';
import { TableTask } from './task.js';

/** The options of `TableRegressor`. */
export interface TableRegressorOptions extends BaseEstimatorOptions, SplitKeys {
  /**
   * The encoder of the free-text columns: `hf://OWNER/NAME`, or a folder of the same files. A directory keeps its own.
   * @defaultValue none, so that only the words of a text count
   */
  pretrained?: string | URL | undefined;
}

/** The options of `TableClassifier`. */
export interface TableClassifierOptions extends TableRegressorOptions, ClassOptions {}

/** The options of a table estimator's `fit`. It needs only `input`. */
export type TableFitOptions<Name extends string = string> = TaskFitOptions<Name>;

/** What `TableClassifier` and `TableRegressor` share: trees and networks, blended by cross-validation. */
export abstract class TableEstimator<S extends ModelSpecs> extends TaskEstimator<S> {
  /** @internal */
  declare protected readonly task: TableTask;

  /** @internal */
  constructor(name: string, label: 'class' | 'number', options: TableClassifierOptions = {}) {
    checkOptions(options, `new ${name}`, {
      ...baseEstimatorChecks,
      ...keyChecks,
      pretrained: checkPretrained,
      ...(label === 'class' && { classes: checkClasses }),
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

  /** The labels, in the order of `probabilities` and `logits`. */
  get classes(): readonly Label[] {
    return this.found('classes', this.task.head?.classes);
  }
}

/**
 * Predicts a number for each row of a table.
 * @example
 * const model = new TableRegressor({ modelDir: 'runs/prices' });
 * await model.fit({ input: Dataset.fromCsv('houses.csv', { label: 'price' }) });
 * const [result] = await model.predict([{ rooms: 3, city: 'Lyon' }]);
 */
export class TableRegressor extends TableEstimator<RegressorTaskSpecs> {
  constructor(options?: TableRegressorOptions) {
    super('TableRegressor', 'number', options);
  }
}

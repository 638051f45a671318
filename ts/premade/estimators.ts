import { InputError, StateError } from '../common/errors.js';
import { checkOptions } from '../common/options.js';
import { baseEstimatorChecks } from '../estimator/config/options.js';
import type { ModelFn, ModelSpecs, Params, TrainSpec } from '../estimator/definition/specs.js';
import { Estimator } from '../estimator/estimator.js';
import type { UnknownFeatures } from '../graph/features.js';
import type { GraphTensor, Metric } from '../graph/nodes.js';
import type { Nested } from '../tensor/tensor.js';
import type { InferredColumn } from './columns/description.js';
import type { Label } from './heads.js';
import { type Design, type Findings, premadeModel, tableUseOf } from './model.js';
import {
  type BaselineOptions,
  type ClassOptions,
  checkClasses,
  checksByFamily,
  type DNNLinearCombinedOptions,
  type DNNOptions,
  type Family,
  type LinearOptions,
} from './options.js';

type Specs<Metrics, Output, Row> = {
  /** The loss and the optimizer's step. */
  train: TrainSpec;
  /** The loss and the metrics. */
  evaluation: { loss: GraphTensor; metrics: Metrics };
  /** The outputs. `row` is only a type. */
  predict: { output: Output; row?: Row };
};

/** A number, as for a label of one value. It can be cast to the arrays that a label of several values gives. */
type RegressorValue = number | (number & Nested<number>[]);

/** What a classifier predicts for one row. */
export type ClassifierRow = {
  /** The most likely label. */
  classes: string | number | boolean;
  /** The position of that label in the model's `classes`. */
  classIds: number;
  /** The probability of each of the model's `classes`. */
  probabilities: number[];
  /** The scores whose softmax is `probabilities`. */
  logits: number[];
};

/** The metrics and outputs of a ready-made classifier. `auc`, `precision` and `recall` are there for two classes. */
export type ClassifierSpecs = Specs<
  { accuracy: Metric; auc?: Metric; precision?: Metric; recall?: Metric },
  {
    classes: GraphTensor;
    classIds: GraphTensor<'int64'>;
    probabilities: GraphTensor<'float32'>;
    logits: GraphTensor<'float32'>;
  },
  ClassifierRow
>;
/** The metrics and outputs of a ready-made regressor. */
export type RegressorSpecs = Specs<
  { rmse: Metric; mae: Metric },
  { predictions: GraphTensor<'float32' | 'float64'> },
  { predictions: RegressorValue }
>;

function checkDesign({ family, task, options }: Design): void {
  const checks = {
    ...checksByFamily[family],
    ...(task === 'Classifier' && { classes: checkClasses }),
    ...baseEstimatorChecks,
  };
  const call = `new ${family}${task}`;
  checkOptions(options, call, checks, family.startsWith('DNN') ? ['hiddenUnits'] : []);
  if (options.config?.xla) {
    throw new InputError(
      'INVALID_OPTION',
      `${call} can't take "xla": its train step works on text, which XLA can't compile.`,
    );
  }
  if (options.featureColumns && options.linearFeatureColumns && options.dnnFeatureColumns) {
    throw new InputError('INVALID_OPTION', `"featureColumns" of ${call} has no use when both parts have their own.`);
  }
}

/** What the baseline, linear and DNN estimators share. They train on `[features, label]`, with no model code. */
export abstract class Premade<S extends ModelSpecs> extends Estimator<UnknownFeatures, Params, S> {
  readonly #findings: Findings;

  /** @internal */
  constructor(family: Family, task: Design['task'], given: Design['options'] = {}) {
    checkDesign({ family, task, options: given });
    const entries = Object.entries(given).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
    const design = { family, task, options: Object.fromEntries(entries) };
    const findings: Findings = {};
    const modelFn: ModelFn<UnknownFeatures, Params, S> = (element, _isTraining, _params, { mode }) =>
      premadeModel(design, element, mode, findings) as S;
    const traits = { takesMissing: true, tableUse: tableUseOf(design) };
    super({ ...Object.fromEntries(entries.filter(([key]) => key in baseEstimatorChecks)), modelFn }, traits);
    this.#findings = findings;
  }

  /** What was chosen for each feature. It is empty if all the columns were declared. */
  get inferredColumns(): readonly InferredColumn[] {
    return this.found('columns');
  }

  /** @internal */
  protected found<K extends keyof Findings>(what: K): NonNullable<Findings[K]> {
    const finding = this.#findings[what];
    if (finding) return structuredClone(finding);
    throw new StateError('NOT_SET_UP', `The ${what} come from the training data. Call setup or train first.`);
  }
}

/** What the baseline, linear and DNN classifiers share. */
export abstract class Classifier extends Premade<ClassifierSpecs> {
  /** The labels, in the order of `probabilities` and `logits`. */
  override get classes(): readonly Label[] {
    return this.found('classes');
  }
}

/** Predicts how common each class is, whatever the features: the score that a real model has to beat. */
export class BaselineClassifier extends Classifier {
  constructor(options?: BaselineOptions & ClassOptions) {
    super('Baseline', 'Classifier', options);
  }
}

/** Predicts the mean label, whatever the features: the score that a real model has to beat. */
export class BaselineRegressor extends Premade<RegressorSpecs> {
  constructor(options?: BaselineOptions) {
    super('Baseline', 'Regressor', options);
  }
}

/** Logistic regression, for any number of classes. */
export class LinearClassifier extends Classifier {
  constructor(options?: LinearOptions & ClassOptions) {
    super('Linear', 'Classifier', options);
  }
}

/** Linear regression: predicts a number as a weighted sum of the features. */
export class LinearRegressor extends Premade<RegressorSpecs> {
  constructor(options?: LinearOptions) {
    super('Linear', 'Regressor', options);
  }
}

/**
 * Sorts the rows of a table into classes, with a network of dense layers.
 * @example
 * const model = new DNNClassifier({ hiddenUnits: [64, 32] });
 * await model.fit({ input: Dataset.fromCsv('penguins.csv', { label: 'species' }), epochs: 50 });
 * const [result] = await model.predict([{ island: 'Biscoe', body_mass_g: 5100 }]);
 */
export class DNNClassifier extends Classifier {
  constructor(options: DNNOptions & ClassOptions) {
    super('DNN', 'Classifier', options);
  }
}

/** Predicts a number for each row of a table, with a network of dense layers. */
export class DNNRegressor extends Premade<RegressorSpecs> {
  constructor(options: DNNOptions) {
    super('DNN', 'Regressor', options);
  }
}

/** Sorts rows into classes, with the sum of a linear model and a network that are trained together. */
export class DNNLinearCombinedClassifier extends Classifier {
  constructor(options: DNNLinearCombinedOptions & ClassOptions) {
    super('DNNLinearCombined', 'Classifier', options);
  }
}

/** Predicts a number for each row, with the sum of a linear model and a network that are trained together. */
export class DNNLinearCombinedRegressor extends Premade<RegressorSpecs> {
  constructor(options: DNNLinearCombinedOptions) {
    super('DNNLinearCombined', 'Regressor', options);
  }
}

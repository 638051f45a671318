// The model function of all the ready-made estimators.
import { InputError } from '../common/errors.js';
import type { TableUse } from '../data/plan.js';
import { markOptional, modelFacts, modelQuestions } from '../estimator/definition/learned.js';
import type { Mode, ModelSpecs } from '../estimator/definition/specs.js';
import { type GraphTensor, isGraphTensor } from '../graph/nodes.js';
import type { Optimizer } from '../graph/parts/optimizer.js';
import * as tf from '../tf/index.js';
import { checked } from './columns/checked.js';
import { inferChoices } from './columns/chosen.js';
import type { Definition, FeatureColumn } from './columns/definitions.js';
import { describe, type InferredColumn } from './columns/description.js';
import { encodeColumns } from './columns/encode.js';
import type { Encoded } from './columns/encoded.js';
import { columnError, Feature, FeatureSet } from './columns/feature.js';
import { encodeChoices } from './columns/inferred.js';
import { startReading } from './columns/reading.js';
import { classifierHead, type Label, regressorHead } from './heads.js';
import {
  type BaselineOptions,
  type ClassOptions,
  checkOptimizer,
  type DNNLinearCombinedOptions,
  type DNNOptions,
  type Family,
} from './options.js';
import { deepPart, fallingAdam, linearPart, type Part } from './parts.js';

type Floats = GraphTensor<'float32'>;

export interface Design {
  readonly family: Family;
  readonly task: 'Classifier' | 'Regressor';
  readonly options: Partial<DNNLinearCombinedOptions> & ClassOptions;
}

/** What tracing has found out. */
export interface Findings {
  classes?: readonly Label[];
  columns?: readonly InferredColumn[];
}

function splitElement(element: unknown, { family, task }: Design): { features: FeatureSet; label: Feature } {
  if (Array.isArray(element) && element.length === 2 && isGraphTensor(element[1])) {
    return { features: new FeatureSet(element[0], family + task), label: new Feature('label', element[1]) };
  }
  throw new InputError(
    'INVALID_DATASET',
    `${family}${task} trains on [features, label] elements, where the label is one tensor. ` +
      'Name the label when reading, as in Dataset.fromCsv(path, { label }), or make the pair with map.',
  );
}

export function readWeights(feature: Feature): { values: Floats; mean: number } {
  feature.readNumerals();
  if (feature.width !== 1 || feature.dtype === 'string') {
    throw columnError(`"weightKey" needs one number for each example, which ${feature.name} is not.`);
  }
  const values = tf.cast(tf.reshape(feature.tensor as GraphTensor, [-1]), 'float32');
  const isGood = tf.logicalAnd(tf.math.isFinite(values), tf.greaterEqual(values, 0));
  return {
    values: checked(values, isGood, values, [
      'INVALID_WEIGHT',
      `The weight {} in ${feature.name} is missing or negative.`,
    ]),
    mean: feature.learn('mean', ({ moments }) => moments[0]?.scaling.mean || 1),
  };
}

function keysOf(column: Definition): [string, 'category' | 'number'][] {
  if ('key' in column) return [[column.key, column.kind === 'numeric' ? 'number' : 'category']];
  return 'source' in column ? keysOf(column.source) : column.sources.flatMap(keysOf);
}

export function tableUseOf({ family, task, options }: Design): TableUse {
  const { featureColumns, linearFeatureColumns = featureColumns, dnnFeatureColumns = featureColumns } = options;
  const lists = [
    ...(family.includes('Linear') ? [linearFeatureColumns] : []),
    ...(family.includes('DNN') ? [dnnFeatureColumns] : []),
  ];
  const declared = lists.flatMap((list) => list?.flatMap(({ definition }) => keysOf(definition)) ?? []);
  // A feature that is both has to be a number.
  declared.sort(([, one], [, other]) => one.localeCompare(other));
  if (options.weightKey !== undefined) declared.push([options.weightKey, 'number']);
  const infersNone = lists.length > 0 && lists.every(Boolean);
  return { label: task === 'Classifier' ? 'class' : 'number', declared: Object.fromEntries(declared), infersNone };
}

/** Gives the columns of a list, and the inferred ones for no list. */
function columnSource(features: FeatureSet, { family, task, options }: Design, findings: Findings) {
  let inferred: Encoded[] | undefined;
  return (list: readonly FeatureColumn[] | undefined): Encoded[] => {
    if (list)
      return encodeColumns(
        list.map(({ definition }) => definition),
        features,
      );
    if (!inferred) {
      const choices = inferChoices([...features.all.values()].filter(({ key }) => key !== options.weightKey));
      findings.columns = choices.map(({ feature }) => describe(feature, family + task !== 'LinearRegressor'));
      inferred = encodeChoices(choices, features);
    }
    return inferred;
  };
}

function make(given: BaselineOptions['optimizer']): Optimizer | undefined {
  if (typeof given !== 'function') return given;
  const made = given();
  checkOptimizer(made, 'What the function for an optimizer returns');
  return made;
}

const holdsFunction = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && Object.values(value ?? {}).some(holdsFunction));

export function premadeModel(design: Design, element: unknown, mode: Mode, findings: Findings): ModelSpecs {
  const { family, task, options } = design;
  startReading();
  const { features, label } = splitElement(element, design);
  features.clipsNumbers = family.includes('DNN') && label.isRead;
  const classes = typeof options.classes === 'number' ? [...Array(options.classes).keys()] : options.classes;
  const head = task === 'Classifier' ? classifierHead(label, classes) : regressorHead(label);
  const facts = modelFacts(family + task);
  facts.classes = head.classes?.map(String);
  const { featureColumns, linearFeatureColumns, dnnFeatureColumns, activation } = options;
  // A user's activation or `normalizerFn` may compute across the batch.
  if (!holdsFunction([featureColumns, linearFeatureColumns, dnnFeatureColumns, activation]))
    facts.call = { ...facts.call, independentRows: true };
  const problem = { units: head.prior.length, examples: label.learn('count', ({ examples }) => examples) };
  Object.assign(findings, { classes: head.classes, columns: [] });

  const columnsFor = columnSource(features, design, findings);
  const parts: (Part & { optimizer: BaselineOptions['optimizer'] })[] = [];
  if (family.includes('Linear')) {
    // Bins would bend a regression line, and flatten it outside the training data. Coarse ones add nothing to fine ones.
    const isWanted = (column: Encoded): boolean =>
      !('count' in column) || (task === 'Classifier' && column.name === 'fine_bins');
    const columns = columnsFor(options.linearFeatureColumns ?? options.featureColumns).filter(isWanted);
    parts.push({ ...linearPart(columns, problem, options), optimizer: options.linearOptimizer ?? options.optimizer });
  }
  if (family.includes('DNN')) {
    const columns = columnsFor(options.dnnFeatureColumns ?? options.featureColumns);
    parts.push({ ...deepPart(columns, problem, options as DNNOptions), optimizer: options.optimizer });
  }
  const bias = tf.getVariable('bias', { initializer: tf.constant(head.prior) });
  if (family === 'Baseline') {
    // Some feature has to say how many examples there are.
    const { tensor, index = -1 } = [...features.all.values()].find(({ key }) => key !== options.weightKey) ?? label;
    markOptional(tensor);
    const { schema } = modelQuestions(family + task).context;
    if (tensor !== label.tensor)
      schema[index] = { ...schema[index], encoding: { kind: 'ignored', reason: 'it counts the rows' } };
    const defaultOptimizer = (): Optimizer => fallingAdam('baseline', 0.05, 20);
    parts.push({
      logits: tf.zeros([tensor.dim(0), problem.units]),
      variables: [],
      defaultOptimizer,
      optimizer: options.optimizer,
    });
  }
  const logits = tf.addN(parts.map((part) => part.logits)).add(bias);

  const weights = options.weightKey === undefined ? undefined : readWeights(features.get(options.weightKey));
  const { losses, objective, metrics, output } = head.judge(logits, weights?.values, mode);
  if (mode === 'predict') return { predict: { output } };
  const mean = (values: Floats): Floats => tf.reduceMean(weights ? values.mul(weights.values) : values);
  const loss = mean(losses);
  tf.summary.histogram('outputs', output.predictions ?? logits);
  if (mode === 'evaluate') return { evaluation: { loss, metrics } };

  const penalty = tf.losses.regularization();
  tf.summary.scalar('penalty', penalty);
  const minimized = mean(objective)
    .div(weights?.mean ?? 1)
    .add(penalty);
  const shared = parts.every((part) => part.optimizer === parts[0]?.optimizer) ? make(parts[0]?.optimizer) : undefined;
  const steps = shared
    ? [shared.minimize(minimized)]
    : parts.map(({ optimizer, defaultOptimizer, variables }, index) =>
        (make(optimizer) ?? defaultOptimizer()).minimize(minimized, {
          variables: index === 0 ? [...variables, bias] : variables,
        }),
      );
  return { train: { loss, trainOp: tf.group(steps) } };
}

// What a classifier and a regressor make of a model's raw outputs.

import type { Label } from '../calls/decisions/types.js';
import { InputError, warn } from '../common/errors.js';
import { show } from '../common/text.js';
import type { Mode } from '../estimator/definition/specs.js';
import type { GraphTensor, Metric } from '../graph/nodes.js';
import { mergeSpellings, Vocabulary } from '../table/categories.js';
import type { ColumnSurvey } from '../table/survey/column.js';
import type { Scaling } from '../table/survey/moments.js';
import { ascending, storable, type Value } from '../table/survey/tally.js';
import { formatSpec, type TensorSpec } from '../tensor/spec.js';
import * as tf from '../tf/index.js';
import { checked } from './columns/checked.js';
import { float64 } from './columns/encoded.js';
import { asRows, type Feature } from './columns/feature.js';
import { asValueOf, type Category, positionsIn } from './columns/vocabulary.js';

type Floats = GraphTensor<'float32'>;

export type { Label };

export interface Verdict {
  /** For each example: the loss that is reported, and the one that is minimized. */
  readonly losses: Floats;
  readonly objective: Floats;
  /** What the raw outputs aim at: the ids of the classes, or the standardized labels. */
  readonly targets: GraphTensor;
  readonly metrics: Readonly<Record<string, Metric>>;
  readonly output: Readonly<Record<string, GraphTensor>>;
}

export interface Head {
  /** The raw outputs that fit the labels best with no features. */
  readonly prior: readonly number[];
  /** The share of each class in the training data, or its mean label. */
  readonly baseline: readonly number[];
  readonly classes?: readonly Label[] | undefined;
  /** How a regressor standardizes the first value of its labels. */
  readonly scaling?: Scaling | undefined;
  judge(logits: Floats, weights: Floats | undefined, mode: Mode): Verdict;
}

const maxClasses = 100_000;
/** What a class that the model lacks is taken to have, so that its loss is finite. */
export const leastProbability = 1e-15;
const maxListedClasses = 20;
const maxFlags = 8;
// A label whose mean is more deviations from 0 than this would lose its differences in float32.
const mostDeviations = 100;

const badLabels = (problem: string): InputError => new InputError('INVALID_LABEL', problem);

function refuseMissing({ missing, infinite, examples }: ColumnSurvey): void {
  if (infinite > 0)
    throw badLabels(`The label is infinite in ${infinite} of the ${examples} training examples. Filter them out.`);
  if (missing > 0)
    throw badLabels(`The label is missing in ${missing} of the ${examples} training examples. Filter them out.`);
}

/** The counts of text labels, with the spellings of each class as one. */
function mergeLabels({ tally }: ColumnSurvey, given: readonly Category[] | undefined): ReadonlyMap<Value, number> {
  const words = [...mergeSpellings(tally.counts).keys()];
  // In an alphabet, "a" and "A" are two classes.
  const isAlphabet = words.length > maxFlags && words.every((word) => [...word].length === 1);
  if (!given && (isAlphabet || words.length < 2)) return tally.counts;
  const vocabulary = new Vocabulary(given?.map(String) ?? words);
  const counts = new Map<string, number>();
  const changes: string[] = [];
  for (const label of tally.sorted().map(String)) {
    const name = vocabulary.find(label) ?? label;
    counts.set(name, (counts.get(name) ?? 0) + (tally.counts.get(label) ?? 0));
    if (name !== label.trim()) changes.push(`${show(label)} as ${show(name)}`);
  }
  if (changes.length > 0 && !given) {
    const advice = 'If they are different classes, list them all in "classes".';
    warn(
      'LABELS_MERGED',
      `Some labels differ only in case or spacing. The model reads ${changes.slice(0, 3).join(', ')}. ${advice}`,
    );
  }
  return counts;
}

function countClasses(
  survey: ColumnSurvey,
  { dtype }: TensorSpec,
  given: readonly Category[] | undefined,
  mergesSpellings: boolean,
): [string | number, number][] {
  refuseMissing(survey);
  const { tally } = survey;
  const tallied = mergesSpellings ? mergeLabels(survey, given) : tally.counts;
  const seen = [...tallied.keys()].sort(ascending);
  if (given) {
    const counts = new Map(seen.map((value) => [String(value), tallied.get(value) ?? 0]));
    const classes = given.map((value) => asValueOf(value, dtype, 'The label'));
    const known = new Set(classes.map(String));
    const stranger = seen.find((value) => !known.has(String(value)));
    if (stranger === undefined) return classes.map((value) => [storable(value), counts.get(String(value)) ?? 0]);
    throw new InputError(
      'UNKNOWN_LABEL',
      `The training data has the label ${show(stranger)}, which "classes" lacks: ${show(given)}.`,
    );
  }
  const advice = 'For a quantity use a regressor. If these are classes, list them in "classes".';
  const fraction = seen.find((value) => typeof value === 'number' && !Number.isInteger(value));
  if (fraction !== undefined) throw badLabels(`The label ${fraction} is not a whole number. ${advice}`);
  if (tally.share < 1 || seen.length > maxClasses || (seen.length > 100 && seen.length > survey.filled / 2)) {
    throw badLabels(
      `The ${survey.filled} training examples have about ${Math.round(tally.distinct)} different labels. ${advice}`,
    );
  }
  if (seen.length < 2) {
    throw badLabels(
      `Every training example has the label ${show(seen[0])}. Train on more of the data, or list the "classes".`,
    );
  }
  return seen.map((value) => [storable(value), tallied.get(value) ?? 0]);
}

const missingLabel = ['MISSING_LABEL', 'The label "{}" is empty or no number. Filter such examples out.'] as const;

const isFilled = (labels: GraphTensor, dtype: TensorSpec['dtype']): GraphTensor<'bool'> =>
  dtype === 'string' ? tf.notEqual(labels, '') : tf.math.isFinite(tf.cast(labels, 'float64'));

/** A class that the model lacks has the id -1. */
function lossesWithUnknown(ids: GraphTensor<'int64'>, logits: Floats): Floats {
  const losses = tf.nn.sparseSoftmaxCrossEntropyWithLogits(tf.maximum(ids, 0), logits);
  return tf.where(tf.greaterEqual(ids, 0), { x: losses, y: -Math.log(leastProbability) });
}

export function classifierHead(label: Feature, given: readonly Category[] | undefined): Head {
  const spec = label.spec as TensorSpec;
  const { dtype } = spec;
  if (label.width !== 1) {
    throw badLabels(
      `A classifier takes one label for each example, but they are ${formatSpec(spec)}. Map one-hot rows with tf.argmax. TextClassifier and ImageClassifier take several tags.`,
    );
  }
  const topic = given ? `classes(${JSON.stringify(given.map(String))})` : 'classes';
  const isSpelt = dtype === 'string' && label.isRead;
  const counted = label.learn(topic, (survey) => countClasses(survey, spec, given, isSpelt));
  const values = counted.map(([value]) => asValueOf(value, dtype, 'The label'));
  if (isSpelt) label.readAs({ kind: 'category', vocabulary: values.map(String) });
  const classes = values.map((value) =>
    dtype === 'bool'
      ? Boolean(value)
      : typeof value === 'bigint' && Number.isSafeInteger(Number(value))
        ? Number(value)
        : value,
  );
  const total = counted.reduce((sum, [, count]) => sum + count + 0.5, 0);
  return {
    classes,
    baseline: counted.map(([, count]) => count / (total - counted.length / 2)),
    prior: counted.map(([, count]) => Math.log((count + 0.5) / total)),
    judge(logits, weights, mode) {
      const raw = tf.reshape(label.tensor as GraphTensor, [-1]);
      const found = positionsIn(values, raw, { dtype, name: 'the label' });
      const listed = classes.slice(0, maxListedClasses).join(', ') + (classes.length > maxListedClasses ? ', ...' : '');
      const problem = `The label "{}" is not one of the model's classes: ${listed}. To add it, train a new model with "classes".`;
      const isKnown = tf.greaterEqual(found, 0);
      const targets = checked(found, isKnown, raw, ['UNKNOWN_LABEL', problem]);
      const labels =
        mode === 'evaluate' ? checked(found, tf.logicalOr(isKnown, isFilled(raw, dtype)), raw, missingLabel) : targets;
      const losses =
        mode === 'evaluate'
          ? lossesWithUnknown(labels, logits)
          : tf.nn.sparseSoftmaxCrossEntropyWithLogits(labels, logits);
      const probabilities = tf.nn.softmax(logits);
      const classIds = tf.argmax(logits, { axis: 1 });
      const metrics: Record<string, Metric> = {
        accuracy: tf.metrics.accuracy({ labels, predictions: classIds, weights }),
      };
      if (classes.length === 2) {
        const binary = { labels: tf.cast(tf.equal(labels, 1), 'int32'), predictions: probabilities, weights };
        metrics.auc = tf.metrics.auc(binary);
        metrics.precision = tf.metrics.precision(binary);
        metrics.recall = tf.metrics.recall(binary);
      }
      const names = tf.gather(tf.constant(classes, { dtype }), classIds);
      const output = { classes: names, classIds, probabilities, logits };
      return { losses, objective: losses, targets, metrics, output };
    },
  };
}

/** The model works on standardized labels, so that one learning rate suits any unit. */
export function regressorHead(label: Feature): Head {
  label.readNumerals();
  const spec = label.spec as TensorSpec;
  const { width } = label;
  if (spec.dtype === 'string' || width === undefined) {
    throw badLabels(
      `A regressor's labels are numbers of a fixed shape, but they are ${formatSpec(spec)}. For classes use a classifier.`,
    );
  }
  const scalings: readonly (Scaling & { isWide?: boolean })[] = label.learn('labelScaling', (survey) => {
    refuseMissing(survey);
    return survey.scalings.map((each) => ({ ...each, isWide: Math.abs(each.mean) > mostDeviations * each.deviation }));
  });
  const dtype = scalings.some(({ isWide }) => isWide) ? 'float64' : 'float32';
  return {
    prior: Array(width).fill(0),
    baseline: scalings.map(({ mean }) => mean),
    scaling: scalings[0],
    judge(logits, weights) {
      const means = float64(scalings.map(({ mean }) => mean));
      const deviations = float64(scalings.map(({ deviation }) => deviation));
      const raw = asRows(tf.cast(label.tensor as GraphTensor, 'float64'), spec.shape?.length) as GraphTensor<'float64'>;
      const labels = checked(raw, tf.math.isFinite(raw), raw, [
        'INVALID_LABEL',
        'A label is {}, which is no finite number. Filter such examples out.',
      ]);
      const predicted = tf.cast(logits, 'float64').mul(deviations).add(means);
      const errors = predicted.sub(labels);
      const meanSquare = (values: GraphTensor<'float64'>): Floats =>
        tf.cast(tf.reduceMean(tf.square(values), { axis: 1 }), 'float32');
      // The metrics work in float32, so they get the errors, which keep their digits.
      const compared = { labels: tf.zerosLike(logits), predictions: tf.cast(errors, 'float32'), weights };
      const shape = [-1, ...((spec.shape?.slice(1) ?? []) as number[])];
      return {
        losses: meanSquare(errors),
        objective: meanSquare(errors.div(deviations)),
        targets: labels.sub(means).div(deviations),
        metrics: { rmse: tf.metrics.rootMeanSquaredError(compared), mae: tf.metrics.meanAbsoluteError(compared) },
        output: { predictions: tf.reshape(tf.cast(predicted, dtype), shape) },
      };
    },
  };
}

// Traces the columns that inference has chosen. All the numbers go through the same few ops, however many they are.
import { learnFromData } from '../../estimator/definition/learned.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { TensorSpec } from '../../tensor/spec.js';
import * as tf from '../../tf/index.js';
import { type LeafSurvey, surveyOf } from '../survey/survey.js';
import { readDates } from './dates.js';
import { hashed, idsOf, numbersOf, standardize } from './encode.js';
import { type Bins, choose, type Encoded, float64 } from './encoded.js';
import { columnError, densify, type Feature, type FeatureSet } from './feature.js';
import { type Choice, chooseFor, describe, wordBreaks } from './inference.js';
import { positionsIn } from './vocabulary.js';

type Of<Kind> = Choice & { kind: Kind };

export function inferChoices(features: readonly Feature[]): readonly Choice[] {
  const computed = features.find(({ index }) => index === undefined);
  if (computed)
    throw columnError(`No column can be inferred for ${computed.name}, which modelFn computes. List the columns.`);
  const keys = features.map(({ key }) => key).sort();
  const choices = learnFromData(`columns for ${JSON.stringify(keys)}`, async (data) => {
    const surveys = await surveyOf(data);
    return features.map(({ key, index, spec }) =>
      chooseFor(key, surveys[index as number] as LeafSurvey, spec as TensorSpec),
    );
  });
  if (choices.some(({ kind }) => kind !== 'ignored')) return choices;
  const reasons = choices.map(
    (choice) => `${JSON.stringify(choice.key)} is left out, as ${describe(choice, false).description}. `,
  );
  throw columnError(
    `There is no feature to learn from. ${reasons.slice(0, 10).join('')}Declare columns to use one anyway.`,
  );
}

function encodeBins(
  name: string,
  level: number,
  numbers: readonly Of<'number'>[],
  values: GraphTensor<'float64'>,
): Bins[] {
  const binned = numbers.flatMap(({ cuts }, position) => (cuts[level] ? { position, cuts: cuts[level] } : []));
  if (binned.length === 0) return [];
  const longest = Math.max(...binned.map(({ cuts }) => cuts.length));
  const padded = binned.map(({ cuts }) => [...cuts, ...Array(longest - cuts.length).fill(Number.MAX_VALUE)]);
  let size = 0;
  const offsets = binned.map(({ cuts }) => {
    size += cuts.length + 1;
    return size - cuts.length - 1;
  });
  const positions = tf.constant(
    binned.map(({ position }) => position),
    { dtype: 'int32' },
  );
  const chosen = tf.gather(values, positions, { axis: 1 });
  const found = tf.transpose(tf.searchsorted(float64(padded), tf.transpose(chosen), { outType: 'int64' }));
  const ids = choose(tf.math.isFinite(chosen), found.add(tf.constant(offsets, { dtype: 'int64' })), -1);
  return [{ name, size, count: binned.length, ids: tf.ensureShape(ids, [null, binned.length]) }];
}

function encodeNumbers(numbers: readonly Of<'number'>[], features: FeatureSet): Encoded[] {
  if (numbers.length === 0) return [];
  const values = tf.concat(
    numbers.map(({ key }) => numbersOf(features.get(key))),
    1,
  );
  const scaled = standardize(
    values,
    numbers.map(({ scaling }) => scaling),
  );
  const encoded: Encoded[] = [{ name: 'numbers', width: numbers.length, values: scaled }];
  const gappy = numbers.flatMap(({ flagsMissing }, position) => (flagsMissing ? position : []));
  if (gappy.length > 0) {
    const isPresent = tf.math.isFinite(tf.gather(values, tf.constant(gappy, { dtype: 'int32' }), { axis: 1 }));
    encoded.push({ name: 'missing', width: gappy.length, values: tf.cast(tf.logicalNot(isPresent), 'float32') });
  }
  return [...encoded, ...encodeBins('fine_bins', 0, numbers, values), ...encodeBins('coarse_bins', 1, numbers, values)];
}

function encodeDate({ key, order, hasHours, scaling }: Of<'date'>, feature: Feature): Encoded[] {
  const { days, cycles } = readDates(feature.rows() as GraphTensor<'string'>, order);
  return [
    { name: key, width: 1, values: standardize(days, [scaling]) },
    { name: `${key}_month`, size: 12, ids: cycles.month },
    { name: `${key}_weekday`, size: 7, ids: cycles.weekday },
    ...(hasHours ? [{ name: `${key}_hour`, size: 24, ids: cycles.hour }] : []),
  ];
}

function encodeText({ key, vocabulary }: Of<'text'>, feature: Feature): Encoded {
  const text = tf.strings.lower(tf.reshape(feature.rows() as GraphTensor<'string'>, [-1]), { encoding: 'utf-8' });
  const { indices, values, shape } = tf.raw.stringSplitV2(tf.strings.regexReplace(text, wordBreaks, ' '), '');
  const ids = densify({ indices, denseShape: shape }, positionsIn(vocabulary, values, feature), -1);
  return { name: key, size: vocabulary.length, ids: ids as GraphTensor<'int64'>, form: { combiner: 'sqrtn' } };
}

function encodeOther(choice: Choice, features: FeatureSet): Encoded | Encoded[] {
  if (choice.kind === 'number' || choice.kind === 'ignored') return [];
  const name = choice.key;
  const feature = features.get(name);
  switch (choice.kind) {
    case 'array':
      return { name, width: feature.width, values: standardize(numbersOf(feature), choice.scalings) };
    case 'category': {
      const ids = idsOf(feature, (values) => positionsIn(choice.vocabulary, values, feature));
      return { name, size: choice.vocabulary.length, ids };
    }
    case 'hashed':
      return { name, size: choice.buckets, ids: idsOf(feature, (values) => hashed(values, feature, choice.buckets)) };
    case 'text':
      return encodeText(choice, feature);
    case 'date':
      return encodeDate(choice, feature);
  }
}

export function encodeChoices(choices: readonly Choice[], features: FeatureSet): Encoded[] {
  const numbers = choices.filter((choice) => choice.kind === 'number');
  return [...encodeNumbers(numbers, features), ...choices.flatMap((choice) => encodeOther(choice, features))];
}

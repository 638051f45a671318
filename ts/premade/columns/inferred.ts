// Traces the columns that inference has chosen, as the inputs of a linear model or of a plain network.
import type { GraphTensor } from '../../graph/nodes.js';
import type { Scaling } from '../../table/survey/moments.js';
import * as tf from '../../tf/index.js';
import { type Choice, categoryIds, listIds } from './chosen.js';
import { datesOf, timesOf } from './dates.js';
import { clipped, numbersOf, stackNumbers, standardize, withoutInfinity } from './encode.js';
import { type Bins, choose, columnsAt, type Encoded, fewColumns, float64, inOneTable } from './encoded.js';
import type { FeatureSet } from './feature.js';
import { tagIds, wordIds } from './tokens.js';

const scaled = (values: GraphTensor<'float64'>, scalings: readonly Scaling[], { clipsNumbers }: FeatureSet) =>
  standardize(clipsNumbers ? clipped(values, scalings) : values, scalings);

function encodeBins(
  name: string,
  level: number,
  numbers: readonly Choice<'number'>[],
  values: GraphTensor<'float64'>,
): Bins[] {
  const binned = numbers.flatMap(({ cuts }, position) => (cuts[level] ? { position, cuts: cuts[level] } : []));
  if (binned.length === 0) return [];
  const longest = binned.reduce((most, { cuts }) => Math.max(most, cuts.length), 0);
  const padded = binned.map(({ cuts }) => [...cuts, ...Array(longest - cuts.length).fill(Number.MAX_VALUE)]);
  const chosen = columnsAt(
    values,
    binned.map(({ position }) => position),
  );
  const found = tf.transpose(tf.searchsorted(float64(padded), tf.transpose(chosen), { outType: 'int64' }));
  const { ids, size } = inOneTable(
    choose(tf.math.isFinite(chosen), found, -1),
    binned.map(({ cuts }) => cuts.length + 1),
  );
  return [{ name, size, count: binned.length, ids: tf.ensureShape(ids, [null, binned.length]) }];
}

function encodeNumbers(numbers: readonly Choice<'number'>[], features: FeatureSet): Encoded[] {
  if (numbers.length === 0) return [];
  const values = stackNumbers(numbers.map(({ feature }) => feature));
  const scalings = numbers.map(({ scaling }) => scaling);
  const encoded: Encoded[] = [{ name: 'numbers', width: numbers.length, values: scaled(values, scalings, features) }];
  const finite = withoutInfinity(values, scalings);
  const gappy = numbers.flatMap(({ flagsMissing }, position) => (flagsMissing ? position : []));
  if (gappy.length > 0) {
    const isPresent = tf.math.isFinite(columnsAt(finite, gappy));
    encoded.push({ name: 'missing', width: gappy.length, values: tf.cast(tf.logicalNot(isPresent), 'float32') });
  }
  const endless = numbers.flatMap(({ flagsInfinity }, position) => (flagsInfinity ? position : []));
  if (endless.length > 0) {
    const chosen = columnsAt(values, endless);
    const flags = [tf.less(chosen, 0), tf.greater(chosen, 0)].map((side) => tf.logicalAnd(side, tf.math.isInf(chosen)));
    encoded.push({ name: 'infinite', width: 2 * endless.length, values: tf.cast(tf.concat(flags, 1), 'float32') });
  }
  return [...encoded, ...encodeBins('fine_bins', 0, numbers, finite), ...encodeBins('coarse_bins', 1, numbers, finite)];
}

function encodeOther(choice: Choice, features: FeatureSet): Encoded | Encoded[] {
  if (choice.kind === 'number' || choice.kind === 'ignored') return [];
  const { feature } = choice;
  const name = feature.key;
  switch (choice.kind) {
    case 'array':
      return { name, width: feature.width, values: scaled(numbersOf(feature), choice.scalings, features) };
    case 'category':
    case 'hashed':
      return { name, ...listIds(choice) };
    case 'text':
      return { name, size: choice.vocabulary.length, ids: wordIds(choice, false), form: { combiner: 'sqrtn' } };
    case 'tags':
      return { name, size: choice.vocabulary.length, ids: tagIds(choice) };
    case 'time': {
      const { hours, hour } = timesOf(feature);
      return [
        { name, width: 1, values: scaled(hours, [choice.scaling], features) },
        { name: `${name}_hour`, size: 24, ids: hour },
      ];
    }
    case 'date': {
      const { days, hours, month, weekday, hour } = datesOf(feature);
      const { timeScaling } = choice;
      return [
        { name, width: 1, values: scaled(days, [choice.scaling], features) },
        { name: `${name}_month`, size: 12, ids: month },
        { name: `${name}_weekday`, size: 7, ids: weekday },
        ...(choice.hasHours ? [{ name: `${name}_hour`, size: 24, ids: hour }] : []),
        ...(timeScaling ? [{ name: `${name}_time`, width: 1, values: scaled(hours, [timeScaling], features) }] : []),
      ];
    }
  }
}

export function encodeChoices(choices: readonly Choice[], features: FeatureSet): Encoded[] {
  const numbers = encodeNumbers(
    choices.filter((choice) => choice.kind === 'number'),
    features,
  );
  const { columns, matrix, each } = categoryIds(choices);
  const sizes = columns.map(({ vocabulary }) => vocabulary.length);
  const isGrouped = columns.length > fewColumns;
  const places = new Map<Choice, number>(columns.map((choice, place) => [choice, place]));
  const others = choices.flatMap((choice) => {
    const place = places.get(choice);
    if (place === undefined) return encodeOther(choice, features);
    return isGrouped
      ? []
      : { name: choice.feature.key, size: sizes[place] as number, ids: each[place] as GraphTensor<'int64'> };
  });
  return [...numbers, ...(isGrouped ? [{ name: 'categories', sizes, ids: matrix() }] : []), ...others];
}

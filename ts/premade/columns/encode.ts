// Traces the columns that a user has declared.
import type { GraphTensor } from '../../graph/nodes.js';
import { mergeSpellings, Vocabulary } from '../../table/categories.js';
import { cutsOf, minRowsAmong } from '../../table/survey/disclosure.js';
import type { Scaling } from '../../table/survey/moments.js';
import { commonest, countUnknown, storable, type Value } from '../../table/survey/tally.js';
import { isFloat } from '../../tensor/dtypes.js';
import { formatSpec } from '../../tensor/spec.js';
import * as tf from '../../tf/index.js';

import type { Definition } from './definitions.js';
import { type Categories, choose, columnsAt, type Encoded, fewColumns, float64, type Numbers } from './encoded.js';
import { columnError, type Feature, type FeatureSet } from './feature.js';
import { canFold, foldedIds, foldInGraph } from './spellings.js';
import { type Category, isPresent, positionsIn } from './vocabulary.js';

type Of<Kind> = Definition & { kind: Kind };

const scalingsOf = (feature: Feature): Scaling[] => feature.learn('scaling', ({ scalings }) => scalings);

/** As `[batch, width]`. Timestamps and other large numbers would lose their differences in float32. */
export function numbersOf(feature: Feature, site?: string): GraphTensor<'float64'> {
  const { spec, name } = feature;
  if (spec?.dtype === 'string') {
    throw columnError(`${name} holds text, so it can't be a number. Use columns.categorical for it.`, site);
  }
  if (spec && feature.width === undefined) {
    const advice =
      'Give each example the same shape: "size" does that for images, and "shapes" of paddedBatch for sequences.';
    throw columnError(`${name} is ${formatSpec(spec)}, but numbers need a fixed shape. ${advice}`, site);
  }
  return feature.rows((values) => tf.cast(values, 'float64')) as GraphTensor<'float64'>;
}

/** Features with one number each, as `[batch, features]`. The ops don't grow with their number. */
export function stackNumbers(features: readonly Feature[]): GraphTensor<'float64'> {
  const dtypes = [...new Set(features.map(({ dtype }) => dtype))];
  const groups = dtypes.map((dtype) => features.filter((feature) => feature.dtype === dtype));
  const stacks = groups.map((group) =>
    tf.cast(
      tf.stack(
        group.map((feature) => feature.column()),
        { axis: 1 },
      ),
      'float64',
    ),
  );
  if (stacks.length === 1) return stacks[0] as GraphTensor<'float64'>;
  const places = new Map(groups.flat().map((feature, place) => [feature, place]));
  return columnsAt(
    tf.concat(stacks, 1),
    features.map((feature) => places.get(feature) as number),
  );
}

// How far beyond the training data a network follows a number, as a share of the data's range.
const clipMargin = 0.1;

/** A missing value stays missing. */
export function clipped(values: GraphTensor<'float64'>, scalings: readonly Scaling[]): GraphTensor<'float64'> {
  const ranges = scalings.map(({ range }) => range ?? ([-1e300, 1e300] as const));
  const least = float64(ranges.map(([least, most]) => least - clipMargin * (most - least)));
  const most = float64(ranges.map(([least, most]) => most + clipMargin * (most - least)));
  return choose(tf.math.isFinite(values), tf.minimum(tf.maximum(values, least), most), values);
}

/** Infinity becomes a number just past the training data, by `margin` as a share of their range. */
export function withoutInfinity(
  values: GraphTensor<'float64'>,
  scalings: readonly Scaling[],
  margin = clipMargin,
): GraphTensor<'float64'> {
  if (!scalings.some(({ ordersInfinity }) => ordersInfinity)) return values;
  const ranges = scalings.map(({ range }) => range ?? ([0, 0] as const));
  const least = float64(ranges.map(([least, most]) => least - margin * (most - least || 1)));
  const most = float64(ranges.map(([least, most]) => most + margin * (most - least || 1)));
  return choose(tf.math.isInf(values), choose(tf.greater(values, 0), most, least), values);
}

/** Lets the number of a declared column be given in any spelling, and be watched. */
function readAsNumber(feature: Feature): void {
  if (!feature.isRead) return;
  feature.readAs({ kind: 'number', range: feature.width === 1 ? scalingsOf(feature)[0]?.range : undefined }, () => 0);
}

/** A missing value becomes the mean, which is 0. */
export function standardize(values: GraphTensor<'float64'>, scalings: readonly Scaling[]): GraphTensor<'float32'> {
  const centred = withoutInfinity(values, scalings).sub(float64(scalings.map(({ mean }) => mean)));
  const scaled = tf.cast(centred.div(float64(scalings.map(({ deviation }) => deviation))), 'float32');
  return choose(tf.math.isFinite(scaled), scaled, 0);
}

function filled(feature: Feature, { defaultValue, site }: Of<'numeric'>, isClipped = false): GraphTensor<'float64'> {
  feature.readNumerals();
  const given = numbersOf(feature, site);
  readAsNumber(feature);
  const values = isClipped ? clipped(given, scalingsOf(feature)) : given;
  if (defaultValue === undefined) return values;
  const finite = feature.isRead && feature.width === 1 ? withoutInfinity(values, scalingsOf(feature)) : values;
  return choose(tf.math.isFinite(finite), finite, defaultValue);
}

function normalized(values: GraphTensor<'float64'>, { normalizerFn }: Of<'numeric'>): GraphTensor<'float32'> {
  const narrow = tf.cast(values, 'float32');
  return normalizerFn ? tf.cast(normalizerFn(narrow), 'float32') : narrow;
}

function encodeNumeric(column: Of<'numeric'>, features: FeatureSet): Numbers {
  const feature = features.get(column.key, column.site);
  const { name } = column;
  let values = filled(feature, column, features.clipsNumbers);
  if (column.standardize ?? !column.normalizerFn) {
    return { name, width: feature.width, values: standardize(values, scalingsOf(feature)) };
  }
  if (column.defaultValue === undefined && feature.dtype && isFloat(feature.dtype)) {
    const means = scalingsOf(feature).map(({ mean }) => mean);
    values = withoutInfinity(values, scalingsOf(feature));
    values = choose(tf.math.isFinite(values), values, float64(means));
  }
  return { name, width: feature.width, values: normalized(values, column) };
}

function encodeBuckets(column: Of<'bucketized'>, features: FeatureSet): Categories {
  const { source, buckets = 1, name } = column;
  const feature = features.get(source.key, source.site);
  const given = filled(feature, source);
  const values = source.normalizerFn ? tf.cast(normalized(given, source), 'float64') : given;
  // The float32 that a file's 0.1 became has to count as being on the boundary 0.1.
  const isNarrow = source.normalizerFn || feature.dtype === 'float32';
  const cuts =
    column.boundaries?.map((boundary) => (isNarrow ? Math.fround(boundary) : boundary)) ??
    feature.learn(`buckets(${buckets})`, ({ tally }) => cutsOf(tally.sorted().map(Number), buckets));
  const passed = tf.cast(tf.greaterEqual(tf.expandDims(values, 2), float64(cuts)), 'int64');
  const width = feature.width ?? 1;
  const offsets = Array.from({ length: width }, (_, position) => position * (cuts.length + 1));
  const ids = tf.reduceSum(passed, { axis: 2 }).add(tf.constant(offsets, { dtype: 'int64' }));
  return { name, size: width * (cuts.length + 1), ids: choose(tf.math.isNan(values), -1, ids) };
}

/** Whole numbers hash alike, whether a file made floats or integers of them. */
export function hashed(given: GraphTensor, { dtype, isRead, stored }: Feature, buckets: number): GraphTensor<'int64'> {
  const tidy = stored.format?.keepsCase
    ? (text: GraphTensor) => tf.strings.strip(text as GraphTensor<'string'>)
    : foldInGraph;
  const values = dtype === 'string' && isRead ? tidy(given) : given;
  let text = values as GraphTensor<'string'>;
  if (dtype && isFloat(dtype)) {
    const wide = tf.cast(values, 'float64');
    text = choose(tf.equal(wide, tf.floor(wide)), tf.asString(tf.cast(wide, 'int64')), tf.asString(wide));
  } else if (dtype !== 'string') text = tf.asString(values);
  return choose(isPresent(values, dtype), tf.strings.toHashBucketFast(text, buckets), -1);
}

export function idsOf(feature: Feature, encode: (values: GraphTensor) => GraphTensor<'int64'>): GraphTensor<'int64'> {
  return feature.rows(encode, -1) as GraphTensor<'int64'>;
}

function learnVocabulary(feature: Feature, site: string | undefined): Category[] {
  const isSpelt = feature.isRead && feature.dtype === 'string';
  return feature.learn('vocabulary', ({ tally, examples }) => {
    const counts: ReadonlyMap<Value, number> = isSpelt ? mergeSpellings(tally.counts) : tally.counts;
    if (tally.share === 1 && counts.size > 0)
      return commonest(counts, minRowsAmong(examples), counts.size).map(storable);
    const problem = tally.share < 1 ? 'too many different values' : 'no values';
    throw columnError(`${feature.name} has ${problem} to learn a vocabulary from. Give it "hashBuckets".`, site);
  });
}

/** Lets a declared column's values be given in any spelling. */
function readAsCategory(feature: Feature, categories?: readonly Category[]): void {
  if (feature.dtype !== 'string') feature.readAs({ kind: 'number' }, () => 0);
  else if (!categories) feature.readAs({ kind: 'category' }, () => 0);
  else {
    const vocabulary = categories.map(String);
    feature.readAs({ kind: 'category', vocabulary }, ({ tally }) => {
      const known = new Vocabulary(vocabulary);
      return countUnknown(tally.counts, (value) => known.find(String(value)) !== undefined);
    });
  }
}

function encodeCategorical(column: Of<'categorical'>, features: FeatureSet): Categories {
  const { name, hashBuckets, numBuckets, oovBuckets = 0, site } = column;
  const feature = features.get(column.key, site);
  if (hashBuckets || numBuckets) readAsCategory(feature);
  if (hashBuckets)
    return { name, size: hashBuckets, ids: idsOf(feature, (values) => hashed(values, feature, hashBuckets)) };
  if (numBuckets) {
    if (feature.dtype === 'string') throw columnError(`${feature.name} holds text, but "numBuckets" is for ids.`, site);
    const ids = idsOf(feature, (values) => {
      const wide = tf.cast(values, 'float64');
      const isId = tf.equal(wide, tf.floor(tf.clipByValue(wide, 0, numBuckets - 1)));
      return tf.cast(choose(isId, wide, -1), 'int64');
    });
    return { name, size: numBuckets, ids };
  }
  const vocabulary = column.vocabulary ?? learnVocabulary(feature, site);
  // Every value is rare, and so all are unknown.
  if (vocabulary.length === 0) return encodeCategorical({ ...column, hashBuckets: oovBuckets || 1 }, features);
  readAsCategory(feature, vocabulary);
  const words = vocabulary.map(String);
  const ids = idsOf(feature, (values) => {
    if (feature.isRead && feature.dtype === 'string' && canFold(words)) {
      const known = foldedIds(words, foldInGraph(values));
      if (oovBuckets === 0) return known;
      const bucket = hashed(values, feature, oovBuckets);
      return choose(tf.logicalAnd(tf.less(known, 0), tf.greaterEqual(bucket, 0)), bucket.add(vocabulary.length), known);
    }
    const found = positionsIn(vocabulary, values, feature, oovBuckets);
    if (oovBuckets === 0) return found;
    return choose(tf.logicalOr(isPresent(values, feature.dtype), tf.less(found, vocabulary.length)), found, -1);
  });
  return { name, size: vocabulary.length + oovBuckets, ids };
}

function encodeCross({ name, sources, hashBuckets }: Of<'crossed'>, features: FeatureSet): Categories {
  const parts = sources.map((source) => (encodeColumn(source, features) as Categories).ids);
  const combined = parts.reduce((left, right) => {
    const [one, other] = [tf.expandDims(left, 2), tf.expandDims(right, 1)];
    const pairs = tf.asString(one).add(' ').add(tf.asString(other));
    const ids = choose(tf.less(tf.minimum(one, other), 0), -1, tf.strings.toHashBucketFast(pairs, 2 ** 31 - 1));
    return tf.reshape(ids, [ids.dim(0), ids.dim(1).mul(ids.dim(2))]);
  });
  return { name, size: hashBuckets, ids: choose(tf.less(combined, 0), -1, tf.math.floormod(combined, hashBuckets)) };
}

export function encodeColumn(column: Definition, features: FeatureSet): Encoded {
  switch (column.kind) {
    case 'numeric':
      return encodeNumeric(column, features);
    case 'bucketized':
      return encodeBuckets(column, features);
    case 'categorical':
      return encodeCategorical(column, features);
    case 'crossed':
      return encodeCross(column, features);
    case 'indicator':
      return { ...(encodeColumn(column.source, features) as Categories), form: 'indicator' };
    case 'embedding': {
      const { dimension, combiner } = column;
      return { ...(encodeColumn(column.source, features) as Categories), form: { dimension, combiner } };
    }
  }
}

/** A ready-made estimator takes very many plain numbers as one tensor, which comes first. */
export function encodeColumns(list: readonly Definition[], features: FeatureSet): Encoded[] {
  const isPlain = (column: Definition): column is Of<'numeric'> => {
    if (column.kind !== 'numeric' || column.normalizerFn || column.standardize === false) return false;
    const feature = features.get(column.key, column.site);
    feature.readNumerals();
    return column.defaultValue === undefined && feature.isRead && feature.width === 1 && feature.dtype !== 'string';
  };
  const plain = list.filter(isPlain).map(({ key }) => features.get(key));
  if (plain.length <= fewColumns) return list.map((column) => encodeColumn(column, features));
  for (const feature of plain) readAsNumber(feature);
  const scalings = plain.flatMap(scalingsOf);
  const given = stackNumbers(plain);
  const values = standardize(features.clipsNumbers ? clipped(given, scalings) : given, scalings);
  const others = list.filter((column) => !isPlain(column)).map((column) => encodeColumn(column, features));
  return [{ name: 'numbers', width: plain.length, values }, ...others];
}

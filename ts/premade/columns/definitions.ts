// The public constructors of feature columns. A column is a description: it holds no tensor and no weight.
import { InputError } from '../../common/errors.js';
import { checkOptions, invalid, is, rule } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { userSite } from '../../graph/tracing/site.js';
import { readVocabulary } from '../../tf/lookup.js';
import type { Combiner, Embedding } from './encoded.js';

/** The options of `columns.numeric`. */
export interface NumericOptions {
  /** A traced function of the float32 values, shaped `[batch, values]`. It takes the place of standardizing. */
  readonly normalizerFn?: ((values: GraphTensor<'float32'>) => GraphTensor) | undefined;
  /**
   * Whether to give the values a mean of 0 and a deviation of 1, by the training data.
   * @defaultValue `true`, unless there is a `normalizerFn`
   */
  readonly standardize?: boolean | undefined;
  /**
   * What stands in for a missing value.
   * @defaultValue the mean of the training data
   */
  readonly defaultValue?: number | undefined;
}

/**
 * The options of `columns.categorical`. At most one of the first four says what the categories are. With none, they are
 * those of the training data.
 */
export interface CategoricalOptions {
  /** The categories, in the order of their ids. */
  readonly vocabulary?: readonly (string | number | bigint | boolean)[] | undefined;
  /** A UTF-8 file with one category on each line. The model keeps its words, and not its path. */
  readonly vocabularyFile?: string | URL | undefined;
  /** Hashes each value to one of this many ids. */
  readonly hashBuckets?: number | undefined;
  /** The values are ids themselves, from 0 up to this number. */
  readonly numBuckets?: number | undefined;
  /**
   * How many more ids the values outside a vocabulary are hashed to. With none, they add nothing to the model.
   * @defaultValue `0`
   */
  readonly oovBuckets?: number | undefined;
}

/** @internal */
export type Definition = { readonly name: string; readonly site: string | undefined } & (
  | ({ readonly kind: 'numeric'; readonly key: string } & NumericOptions)
  | {
      readonly kind: 'bucketized';
      readonly source: Definition & { kind: 'numeric' };
      readonly boundaries?: readonly number[];
      readonly buckets?: number;
    }
  | ({ readonly kind: 'categorical'; readonly key: string } & Omit<CategoricalOptions, 'vocabularyFile'>)
  | { readonly kind: 'crossed'; readonly sources: readonly Definition[]; readonly hashBuckets: number }
  | { readonly kind: 'indicator'; readonly source: Definition }
  | ({ readonly kind: 'embedding'; readonly source: Definition } & Embedding)
);

/** The name of a function of `columns` that makes a column. */
export type ColumnKind = 'numeric' | 'bucketized' | 'categorical' | 'crossed' | 'indicator' | 'embedding';

/** How a model reads one feature, or a cross of several. Make one with `columns`. */
export class FeatureColumn<Kind extends ColumnKind = ColumnKind> {
  /** Which function of `columns` made it. */
  readonly kind: Kind;
  /** @internal */
  readonly definition: Definition;

  /** @internal */
  constructor(kind: Kind, name: string, details: object) {
    this.kind = kind;
    this.definition = { ...details, kind, name, site: userSite() } as Definition;
  }
}

/** A column that gives ids. */
export type CategoricalColumn = FeatureColumn<'bucketized' | 'categorical' | 'crossed'>;

export const checkColumns = is.arrayOf(rule('one of "columns"', (value) => value instanceof FeatureColumn));

/**
 * A feature that is read as a number, or as an array of them.
 * @example
 * const featureColumns = [columns.numeric('age'), columns.categorical('city')];
 */
export function numeric(key: string, options: NumericOptions = {}): FeatureColumn<'numeric'> {
  is.string(key, 'The key of columns.numeric');
  checkOptions(options, 'columns.numeric', {
    normalizerFn: is.function,
    standardize: is.boolean,
    defaultValue: is.number,
  });
  if (options.normalizerFn && options.standardize) {
    throw invalid('"standardize" of columns.numeric', 'absent when "normalizerFn" is given', true);
  }
  return new FeatureColumn('numeric', key, { key, ...options });
}

const checkBoundaries = rule(
  'a list of rising numbers',
  (list) =>
    Array.isArray(list) &&
    list.length > 0 &&
    list.every((n, at) => Number.isFinite(n) && (at === 0 || n > list[at - 1])),
);

/**
 * The range that a number falls into. A boundary belongs to the range above it. `{ buckets }` learns the boundaries
 * from the training data, so that each range has about as many of its different values.
 */
export function bucketized(
  source: string | FeatureColumn<'numeric'>,
  ranges: readonly number[] | { readonly boundaries: readonly number[] } | { readonly buckets: number },
): FeatureColumn<'bucketized'> {
  const call = 'columns.bucketized';
  const { definition } = typeof source === 'string' ? numeric(source) : Object(source);
  if (definition?.kind !== 'numeric') throw invalid(`The source of ${call}`, 'a key or a numeric column', source);
  const options = (Array.isArray(ranges) ? { boundaries: ranges } : ranges) as {
    boundaries?: number[];
    buckets?: number;
  };
  checkOptions(options, call, { boundaries: checkBoundaries, buckets: is.positiveInteger });
  if ((options?.boundaries === undefined) === (options?.buckets === undefined)) {
    throw invalid(`The ranges of ${call}`, 'either "boundaries" or "buckets"', ranges);
  }
  if (options.buckets && definition.normalizerFn) {
    throw invalid(`The ranges of ${call}`, '"boundaries" when its source has a "normalizerFn"', ranges);
  }
  return new FeatureColumn('bucketized', `${definition.name}_buckets`, {
    source: definition,
    ...structuredClone(options),
  });
}

export const checkValues = is.arrayOf(
  rule(
    'a string, a number or a boolean',
    (value) => Number.isFinite(value) || ['string', 'bigint', 'boolean'].includes(typeof value),
  ),
);

/** A feature whose values are categories, each with an id. */
export function categorical(key: string, options: CategoricalOptions = {}): FeatureColumn<'categorical'> {
  const call = 'columns.categorical';
  is.string(key, `The key of ${call}`);
  const ways = {
    vocabulary: checkValues,
    vocabularyFile: rule('a path', (path) => typeof path === 'string' || path instanceof URL),
    hashBuckets: is.positiveInteger,
    numBuckets: is.positiveInteger,
  };
  checkOptions(options, call, { ...ways, oovBuckets: is.nonNegativeInteger });
  const given = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : name));
  if (given.filter((name) => name in ways || options.hashBuckets || options.numBuckets).length > 1) {
    throw new InputError(
      'INVALID_OPTION',
      `${call} can't take ${quoteAll(given)} together. Choose one way to find the ids.`,
    );
  }
  const { vocabularyFile, ...rest } = options;
  const words = vocabularyFile === undefined ? undefined : readVocabulary(vocabularyFile).map((word) => word.trim());
  const vocabulary = words?.filter(Boolean) ?? options.vocabulary?.slice();
  if (vocabulary?.length === 0)
    throw invalid(`The vocabulary of ${JSON.stringify(key)}`, 'at least one value', vocabulary);
  return new FeatureColumn('categorical', key, { key, ...rest, vocabulary });
}

function idsFrom(source: unknown, call: string, ofKey: (key: string) => FeatureColumn = categorical): Definition {
  const column = typeof source === 'string' ? ofKey(source) : source;
  if (column instanceof FeatureColumn && ['bucketized', 'categorical', 'crossed'].includes(column.kind)) {
    return column.definition;
  }
  const given = column instanceof FeatureColumn ? `columns.${column.kind}` : source;
  throw invalid(`A source of ${call}`, 'a key, or a categorical, bucketized or crossed column', given);
}

/** The options of `columns.crossed`. */
export interface CrossedColumnOptions {
  /** Hashes each combination to one of this many ids. */
  readonly hashBuckets: number;
}

/** One id for each combination of the sources' values. */
export function crossed(
  sources: readonly (string | CategoricalColumn)[],
  options: CrossedColumnOptions,
): FeatureColumn<'crossed'> {
  const call = 'columns.crossed';
  if (!Array.isArray(sources) || sources.length < 2) throw invalid(`The sources of ${call}`, 'two or more', sources);
  checkOptions(options, call, { hashBuckets: is.positiveInteger }, ['hashBuckets']);
  const parts = sources.map((source) => idsFrom(source, call, (key) => categorical(key, { hashBuckets: 2 ** 31 - 1 })));
  return new FeatureColumn('crossed', parts.map(({ name }) => name).join('_x_'), { sources: parts, ...options });
}

/** One value for each id: how often the example has it. */
export function indicator(source: string | CategoricalColumn): FeatureColumn<'indicator'> {
  const definition = idsFrom(source, 'columns.indicator');
  return new FeatureColumn('indicator', definition.name, { source: definition });
}

/** The options of `columns.embedding`. */
export interface EmbeddingColumnOptions {
  /**
   * The length of each vector.
   * @defaultValue twice the fourth root of the number of ids, rounded up, and at most 32
   */
  readonly dimension?: number | undefined;
  /**
   * How the vectors of an example that has several ids are joined.
   * @defaultValue `'mean'`
   */
  readonly combiner?: Combiner | undefined;
}

/** A learned vector for each id. */
export function embedding(
  source: string | CategoricalColumn,
  options: EmbeddingColumnOptions = {},
): FeatureColumn<'embedding'> {
  const call = 'columns.embedding';
  const definition = idsFrom(source, call);
  checkOptions(options, call, { dimension: is.positiveInteger, combiner: is.oneOf('mean', 'sum', 'sqrtn') });
  return new FeatureColumn('embedding', definition.name, { source: definition, ...options });
}

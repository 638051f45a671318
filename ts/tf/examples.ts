// Parsers for `tf.Example` and `tf.SequenceExample` records.
import { checkOptions, is, rule } from '../common/options.js';
import { emit, GraphSparseTensor, GraphTensor, memberOf, type NodeRef, type Operand } from '../graph/nodes.js';
import { located } from '../graph/tracing/site.js';
import { type TensorLike, toTensor } from '../tensor/convert.js';

/** The dtypes that a `tf.Example` record can hold. */
export type ExampleDType = 'float32' | 'int64' | 'string';
type Kind = 'fixed' | 'sequence' | 'sparse';

interface Details {
  readonly shape?: readonly number[];
  readonly defaultValue?: TensorLike;
  readonly allowMissing?: boolean;
}

/** How to parse one feature of a record. */
export class FeatureParser<D extends ExampleDType = ExampleDType, K extends Kind = Kind> {
  /** Whether the feature has one shape, is a padded sequence, or is sparse. */
  readonly kind: K;
  /** The dtype of the feature's values. */
  readonly dtype: D;
  /** @internal */
  readonly details: Details;

  /** @internal */
  constructor(call: string, kind: K, dtype: D, { shape, defaultValue, allowMissing }: Details = {}) {
    this.kind = kind;
    this.dtype = dtype;
    this.details = located(() => {
      is.oneOf('float32', 'int64', 'string')(dtype, `The dtype of ${call}`);
      if (kind !== 'sparse') is.arrayOf(is.nonNegativeInteger)(shape, `the shape of ${call}`);
      const given = defaultValue === undefined ? undefined : toTensor(defaultValue, dtype, `"defaultValue" of ${call}`);
      return { shape, allowMissing, defaultValue: given };
    });
  }
}

/**
 * A feature of one shape. Without `defaultValue`, a record that lacks it is an error.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/FixedLenFeature
 */
export function fixedLenFeature<D extends ExampleDType>(
  shape: readonly number[],
  dtype: D,
  options?: { defaultValue?: TensorLike | undefined },
): FeatureParser<D, 'fixed'> {
  const call = 'tf.io.fixedLenFeature';
  located(() => checkOptions(options, call, { defaultValue: is.anything }));
  return new FeatureParser(call, 'fixed', dtype, { shape, ...options });
}

/**
 * Any number of items of one shape. A batch is padded with `defaultValue`. An `Example` needs `allowMissing`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/FixedLenSequenceFeature
 */
export function fixedLenSequenceFeature<D extends ExampleDType>(
  shape: readonly number[],
  dtype: D,
  options?: { allowMissing?: boolean | undefined; defaultValue?: TensorLike | undefined },
): FeatureParser<D, 'sequence'> {
  const call = 'tf.io.fixedLenSequenceFeature';
  located(() => checkOptions(options, call, { allowMissing: is.boolean, defaultValue: is.anything }));
  return new FeatureParser(call, 'sequence', dtype, { shape, ...options });
}

/**
 * Any number of values, as a sparse tensor.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/VarLenFeature
 */
export function varLenFeature<D extends ExampleDType>(dtype: D): FeatureParser<D, 'sparse'> {
  return new FeatureParser('tf.io.varLenFeature', 'sparse', dtype);
}

type FeatureSet = Readonly<Record<string, FeatureParser>>;

/** The tensors that parsing gives for a set of features, by their names. */
export type Parsed<F extends FeatureSet> = {
  -readonly [K in keyof F]: F[K]['kind'] extends 'sparse'
    ? GraphSparseTensor<F[K]['dtype']>
    : GraphTensor<F[K]['dtype']>;
};

const isFeatureSet = is.recordOf(
  rule('a feature such as tf.io.fixedLenFeature(shape, dtype)', (value) => value instanceof FeatureParser),
);

function describe(features: FeatureSet): object[] {
  return Object.entries(features).map(([key, { kind, dtype, details }]) => ({ key, kind, dtype, ...details }));
}

function membersOf<F extends FeatureSet>(ref: NodeRef, features: F): Parsed<F> {
  const members = Object.entries(features).map(([key, { kind }]) => {
    const member = memberOf(ref, key);
    return [key, kind === 'sparse' ? new GraphSparseTensor(member) : new GraphTensor(member)];
  });
  return Object.fromEntries(members);
}

function parse<F extends FeatureSet>(op: string, serialized: Operand<'string'>, features: F): Parsed<F> {
  const call = `tf.io.${op}`;
  located(() => isFeatureSet(features, `the features of ${call}`));
  const args = { label: call, serialized: serialized ?? null, features: describe(features) };
  return membersOf(emit(op, args, call), features);
}

/**
 * Parses a batch of serialized `tf.Example` records.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/parse_example
 */
export function parseExample<F extends FeatureSet>(serialized: Operand<'string'>, features: F): Parsed<F> {
  return parse('parseExample', serialized, features);
}

/**
 * Parses one serialized `tf.Example`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/parse_single_example
 */
export function parseSingleExample<F extends FeatureSet>(serialized: Operand<'string'>, features: F): Parsed<F> {
  return parse('parseSingleExample', serialized, features);
}

/**
 * Parses one serialized `tf.SequenceExample`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io/parse_single_sequence_example
 */
export function parseSingleSequenceExample<
  Context extends FeatureSet = Record<never, never>,
  Sequence extends FeatureSet = Record<never, never>,
>(
  serialized: Operand<'string'>,
  options: { contextFeatures?: Context | undefined; sequenceFeatures?: Sequence | undefined },
): { context: Parsed<Context>; sequences: Parsed<Sequence> } {
  const call = 'tf.io.parseSingleSequenceExample';
  located(() => checkOptions(options, call, { contextFeatures: isFeatureSet, sequenceFeatures: isFeatureSet }));
  const { contextFeatures = {} as Context, sequenceFeatures = {} as Sequence } = options ?? {};
  const features = { context: describe(contextFeatures), sequences: describe(sequenceFeatures) };
  const ref = emit('parseSingleSequenceExample', { label: call, serialized: serialized ?? null, ...features }, call);
  return {
    context: membersOf(memberOf(ref, 0), contextFeatures),
    sequences: membersOf(memberOf(ref, 1), sequenceFeatures),
  };
}

// Checks arguments against the rows of the generated tables, such as `x:T axis?:int|int[]`.

import { InputError } from '../common/errors.js';
import { type Check, rule } from '../common/options.js';
import { didYouMean, show } from '../common/text.js';
import { Dim, GraphSparseTensor, GraphTensor } from '../graph/nodes.js';
import { KerasObject } from '../graph/parts/keras-object.js';
import { isLayer } from '../graph/parts/layer.js';
import { isTensorData } from '../tensor/convert.js';
import { dtypeOfArray, isDType } from '../tensor/dtypes.js';
import { activationNames, constraintNames, initializerNames, regularizerNames } from './generated/identifiers.js';

type Test = (value: unknown) => boolean;

interface Kind {
  readonly expected: string;
  readonly test: Test;
  /** The strings that it accepts. */
  readonly words?: readonly string[];
}

const isScalar: Test = (value) => ['number', 'bigint', 'boolean', 'string'].includes(typeof value);
const isData: Test = (value) => isTensorData(value) || dtypeOfArray(value) !== undefined;
const isSparse: Test = (value) => value instanceof GraphSparseTensor;
const isWhole: Test = (value) => Number.isSafeInteger(value) || typeof value === 'bigint';
const isSize: Test = (value) => isWhole(value) || value instanceof Dim;
const isListOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
// Whatever lies deeper in an array is checked when it is encoded.
const isValues: Test = (value) => isScalar(value) || isData(value) || Array.isArray(value);
const isTensor: Test = (value) => isValues(value) || value instanceof GraphTensor || value instanceof Dim;
const isSymbolic: Test = (value) => value instanceof GraphTensor || isData(value);

function named(expected: string, words: readonly string[], test: Test = () => false): Kind {
  return { expected, words, test: (value) => words.includes(value as string) || test(value) };
}

function objectOf(family: string, words: readonly string[], other: Test = () => false): Kind {
  const isMember: Test = (value) => value instanceof KerasObject && value.kind.startsWith(`${family}.`);
  return named(`one of tf.${family}`, words, (value) => isMember(value) || other(value));
}

const tensor: Kind = { expected: 'a tensor', test: isTensor };
const sparse: Kind = { expected: 'a sparse tensor', test: isSparse };
const windows = ['hann', 'hamming', 'kaiser', 'kaiserBesselDerived', 'vorbis'];

const kinds: Readonly<Record<string, Kind>> = {
  T: tensor,
  I: tensor,
  S: sparse,
  sparse,
  int: { expected: 'a whole number', test: isWhole },
  size: { expected: 'a whole number or a size from dim()', test: isSize },
  sizes: { expected: 'an array of sizes and nulls', test: isListOf((size) => size === null || isSize(size)) },
  shape: {
    expected: 'an array of sizes, or a tensor',
    test: (value) => isSymbolic(value) || isListOf((size) => isSize(size) || isSymbolic(size))(value),
  },
  float: { expected: 'a number', test: (value) => typeof value === 'number' && !Number.isNaN(value) },
  bool: { expected: 'true or false', test: (value) => typeof value === 'boolean' },
  string: { expected: 'a string', test: (value) => typeof value === 'string' },
  null: { expected: 'null', test: (value) => value === null },
  dtype: { expected: "a dtype such as 'float32'", test: isDType },
  values: { expected: 'numbers or a tensor()', test: isValues },
  function: { expected: 'a function', test: (value) => typeof value === 'function' },
  window: named(windows.map(show).join(', '), windows),
  features: { expected: 'an array of tensors', test: isListOf((item) => isTensor(item) || isSparse(item)) },
  masks: { expected: 'an array of masks and nulls', test: isListOf((item) => item === null || isTensor(item)) },
  states: { expected: 'an array of states', test: isListOf(isTensor) },
  layer: { expected: 'one of tf.layers', test: isLayer },
  activation: named("an activation's name or a function", activationNames, (value) => typeof value === 'function'),
  initializer: objectOf('initializers', initializerNames, isData),
  regularizer: objectOf('regularizers', regularizerNames),
  constraint: objectOf('constraints', constraintNames),
  schedule: objectOf('schedules', []),
};

function kindOf(text: string): Kind {
  if (text.startsWith("'")) return named(text, [text.slice(1, -1)]);
  if (!text.endsWith('[]')) return text.endsWith('*') ? tensor : (kinds[text] as Kind);
  const item = kindOf(text.slice(0, -2));
  return { expected: `an array in which each item is ${item.expected}`, test: isListOf(item.test) };
}

function checkOf(text: string): Check {
  const alternatives = text.split('|').map(kindOf);
  const words = alternatives.flatMap((kind) => kind.words ?? []);
  const expected = [...new Set(alternatives.map((kind) => kind.expected))].join(' or ');
  const check = rule(expected, (value) => alternatives.some((kind) => kind.test(value)));
  return (value, name) => {
    const advice = typeof value === 'string' && !words.includes(value) ? didYouMean(value, words) : '';
    if (advice) throw new InputError('INVALID_OPTION', `${name} can't be ${show(value)}.${advice}`);
    check(value, name);
  };
}

export interface Parameters {
  readonly required: Readonly<Record<string, Check>>;
  readonly optional: Readonly<Record<string, Check>>;
}

const parsed = new Map<string, Parameters>();

/** Rows are parsed on first use, which keeps importing the package quick. */
export function parametersOf(row: string): Parameters {
  const known = parsed.get(row);
  if (known) return known;
  const required: Record<string, Check> = {};
  const optional: Record<string, Check> = {};
  for (const [, name, mark, kind] of row.matchAll(/(\w+)(\??):(\S+)/g)) {
    (mark ? optional : required)[name as string] = checkOf(kind as string);
  }
  parsed.set(row, { required, optional });
  return { required, optional };
}

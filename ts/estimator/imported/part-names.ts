// The names that Keras and TensorFlow.js have for losses, metrics and optimizers.
import { InputError } from '../../common/errors.js';
import { didYouMean, quoteAll, show } from '../../common/text.js';
import * as tf from '../../tf/index.js';

type Snake<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${Snake<Rest>}`
  : Name;
type Spellings<Name extends string> = Name | Snake<Name> | Capitalize<Name> | Uppercase<Name>;

const errorAliases = {
  mse: 'meanSquaredError',
  mae: 'meanAbsoluteError',
  mape: 'meanAbsolutePercentageError',
  msle: 'meanSquaredLogarithmicError',
  kld: 'klDivergence',
  kullbackLeiblerDivergence: 'klDivergence',
} as const;
const lossAliases = {
  ...errorAliases,
  logcosh: 'logCosh',
  huberLoss: 'huber',
  cosineProximity: 'cosineSimilarity',
} as const;
const metricAliases = {
  ...errorAliases,
  acc: 'accuracy',
  rmse: 'rootMeanSquaredError',
  logcosh: 'logCoshError',
} as const;

type ComparingMetric = Exclude<keyof typeof tf.metrics, 'mean' | 'sum'>;

/** The name of a loss, as tensorhelm, Keras or TensorFlow.js spells it. */
export type LossName = Spellings<Exclude<keyof typeof tf.losses, 'regularization'> | keyof typeof lossAliases>;
/** The name of a metric, as tensorhelm, Keras or TensorFlow.js spells it. */
export type MetricName = Spellings<ComparingMetric | keyof typeof metricAliases>;
/** The name of an optimizer, as tensorhelm, Keras or TensorFlow.js spells it. */
export type OptimizerName = Spellings<Exclude<keyof typeof tf.optimizers, 'schedules'>> | 'adamw' | 'RMSprop';

/** The type of the value of the metric that has this name. */
export type ValueOfMetric<Name> =
  Name extends Spellings<'confusionMatrix'>
    ? number[][]
    : Name extends Spellings<'f1Score' | 'fBetaScore'>
      ? number[]
      : number;

const families = {
  loss: { members: tf.losses, aliases: lossAliases, others: ['regularization'] },
  metric: { members: tf.metrics, aliases: metricAliases, others: ['mean', 'sum'] },
  optimizer: { members: tf.optimizers, aliases: {}, others: ['schedules'] },
};

const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** The member of `tf.losses`, `tf.metrics` or `tf.optimizers` that a name in any spelling stands for. */
export function partNamed<T>(family: keyof typeof families, name: string): T {
  const { members, aliases, others } = families[family];
  const own = Object.keys(members).filter((key) => !others.includes(key));
  const names = [...own.map((key) => [key, key]), ...Object.entries<string>(aliases)];
  const [, key] = names.find(([known]) => plain(known as string) === plain(name)) ?? [];
  if (key !== undefined) return (members as Record<string, unknown>)[key] as T;
  const message = `There is no ${family} ${show(name)}.${didYouMean(name, own)} There are: ${quoteAll(own, own.length)}.`;
  throw new InputError('INVALID_OPTION', message);
}

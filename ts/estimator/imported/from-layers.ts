// The model function of a list of layers with a loss.
import { InputError, ModelError } from '../../common/errors.js';
import { checkOptions, invalid, is, isPlainObject, rule } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import type { UnknownFeatures } from '../../graph/features.js';
import { type GraphTensor, isGraphTensor, type Metric } from '../../graph/nodes.js';
import { kindOfLayer } from '../../graph/parts/layer.js';
import { Optimizer } from '../../graph/parts/optimizer.js';
import { orFromSite, userSite } from '../../graph/tracing/site.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import { formatSpec, type TensorSpec } from '../../tensor/spec.js';
import { valueAt } from '../../tensor/structure.js';
import * as tf from '../../tf/index.js';
import { isSequential, type LayerLike } from '../../tf/sequential.js';
import type { Compared, LossFunction, MetricKind } from '../../tf/types.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../config/options.js';
import { inputIndexOf } from '../definition/learned.js';
import type { EstimatorOptions, GraphOutputs, Mode, ModelSpecs, Params, TrainSpec } from '../definition/specs.js';
import { type LossName, type MetricName, type OptimizerName, partNamed, type ValueOfMetric } from './part-names.js';

type Floats = GraphTensor<'float32'>;
type OwnMetric = (compared: Compared<Floats>) => Metric<unknown> | GraphTensor;

type OutputMetrics =
  readonly (MetricName | MetricKind)[] | Readonly<Record<string, MetricName | MetricKind | OwnMetric>>;

/**
 * A list of names and of `tf.metrics`, or a record of them and of your own functions, by the name to report. With
 * several outputs, a record of those by output.
 */
export type LayersMetrics = OutputMetrics | Readonly<Record<string, OutputMetrics | MetricName | MetricKind>>;

/** The options of `Estimator.fromLayers`. */
export interface FromLayersOptions<Metrics extends LayersMetrics = LayersMetrics> extends BaseEstimatorOptions {
  /**
   * What training minimizes: a name, one of `tf.losses` with or without its options, or a function of
   * `{ labels, predictions, weights }`. For several outputs, a record of those by output.
   */
  loss: LossName | LossFunction | Readonly<Record<string, LossName | LossFunction>>;
  /**
   * What each output's loss is multiplied by in their sum.
   * @defaultValue `1` for each
   */
  lossWeights?: Readonly<Record<string, number>> | undefined;
  /**
   * How the weights are updated: a name, or one of `tf.optimizers`.
   * @defaultValue `'adam'`
   */
  optimizer?: OptimizerName | Optimizer | undefined;
  /**
   * What training and evaluation report beside the loss, such as `['accuracy']`.
   * @defaultValue `[]`
   */
  metrics?: (Metrics & LayersMetrics) | undefined;
  /** Plain data, stored with the model. */
  params?: Params | undefined;
}

type ValueOf<Given> = Given extends string
  ? ValueOfMetric<Given>
  : Given extends MetricKind<string, infer V>
    ? V
    : Given extends (compared: never) => Metric<infer V>
      ? V
      : number;

type NameOf<Given> = Given extends string ? Given : Given extends MetricKind<infer Name> ? Name : never;

type MetricsOf<Metrics> = Metrics extends readonly unknown[]
  ? { [Given in Metrics[number] as NameOf<Given>]: Metric<ValueOf<Given>> }
  : { -readonly [Name in keyof Metrics]: Metric<ValueOf<Metrics[Name]>> };

/** The specs of an estimator from `fromLayers`. */
export interface LayersSpecs<Output extends GraphOutputs = Floats, Metrics = readonly []> {
  /** The loss and the optimizer's step. */
  train: TrainSpec;
  /** The loss and the chosen metrics. */
  evaluation: {
    loss: GraphTensor;
    metrics: Output extends GraphTensor | readonly unknown[]
      ? MetricsOf<Metrics>
      : MetricsOf<Metrics> & Record<`${keyof Output & string}_${string}`, Metric<number>>;
  };
  /** The output of the last layer. */
  predict: { output: Output };
}

const call = 'Estimator.fromLayers';
const isPart = rule('a name or a function', (value) => typeof value === 'string' || typeof value === 'function');

const checks = {
  ...baseEstimatorChecks,
  params: is.record,
  loss: (value: unknown, name: string) => (isPlainObject(value) ? is.recordOf(isPart) : isPart)(value, name),
  lossWeights: is.recordOf(is.nonNegativeNumber),
  optimizer: rule('a name or one of tf.optimizers', (value) => typeof value === 'string' || value instanceof Optimizer),
  metrics: is.anything,
};

function resolve<T extends (...args: never[]) => unknown>(family: 'loss' | 'metric', given: unknown): T {
  if (typeof given === 'string') return partNamed(family, given);
  if ((given as T).length < 2) return given as T;
  const message = `A ${family} of your own takes one object: ({ labels, predictions }) => …, and not two tensors.`;
  throw new InputError('INVALID_OPTION', message);
}

function namedMetrics(metrics: LayersMetrics): [name: string, metric: OwnMetric][] {
  (Array.isArray(metrics) ? is.arrayOf : is.recordOf)(isPart)(metrics, `"metrics" of ${call}`);
  const entries = !Array.isArray(metrics)
    ? Object.entries(metrics)
    : metrics.map((given): [string, unknown] => [typeof given === 'string' ? given : given.metricName, given]);
  if (entries.some(([name], at) => name === undefined || entries.findIndex(([other]) => other === name) < at)) {
    const message = 'Each of "metrics" needs a name of its own. Give them as a record: metrics: { name: metric }.';
    throw new InputError('INVALID_OPTION', message);
  }
  return entries.map(([name, given]) => [name, resolve('metric', given)]);
}

/** What one output is trained and scored by. A model's only output has no key. */
interface Objective {
  readonly key?: string;
  readonly loss: LossFunction;
  readonly weight: number;
  readonly metrics: ReturnType<typeof namedMetrics>;
}

/** A `{ value, update }` and a confusion matrix keep a state, which a train step's metrics can't. */
function isForEvaluation(metric: ReturnType<OwnMetric>): boolean {
  if (isPlainObject(metric)) return true;
  const { ref } = metric as Metric;
  return ref?.trace.nodes[ref.id]?.op === 'confusionMatrix';
}

function objectivesOf({ loss, lossWeights, metrics = [] }: FromLayersOptions): Objective[] {
  if (!isPlainObject(loss)) {
    if (lossWeights) throw invalid(`"lossWeights" of ${call}`, 'absent unless "loss" is a record', lossWeights);
    return [{ loss: resolve('loss', loss), weight: 1, metrics: namedMetrics(metrics) }];
  }
  const keys = Object.keys(loss);
  if (keys.length === 0) throw invalid(`"loss" of ${call}`, 'a record with at least one output', loss);
  const byOutput = Object.fromEntries(keys.map((key) => [key, is.anything]));
  checkOptions(lossWeights, '"lossWeights", whose keys are those of "loss",', byOutput);
  if (!Array.isArray(metrics)) checkOptions(metrics, '"metrics", whose keys are those of "loss",', byOutput);
  return keys.map((key) => {
    const given = Array.isArray(metrics) ? metrics : (valueAt(metrics, [key]) ?? []);
    const own = namedMetrics((typeof given === 'object' ? given : [given]) as LayersMetrics);
    const named = own.map(([name, metric]): [string, OwnMetric] => [`${key}_${name}`, metric]);
    return { key, loss: resolve('loss', valueAt(loss, [key])), weight: lossWeights?.[key] ?? 1, metrics: named };
  });
}

/** The labels of each objective. */
function labelsOf(element: unknown, objectives: readonly Objective[]): Floats[] {
  const [, y, weights] = Array.isArray(element) && element.length <= 3 ? element : [];
  const keys = objectives.flatMap(({ key }) => key ?? []);
  const labels = keys.length > 0 ? keys.map((key) => valueAt(y, [key])) : [y];
  const hasOthers = isPlainObject(y) && Object.keys(y).length > keys.length;
  if (hasOthers || !labels.every(isGraphTensor) || (weights && !isGraphTensor(weights))) {
    const form = keys.length > 0 ? `a record of ${quoteAll(keys)}` : 'one tensor, or a record if "loss" is one';
    const advice =
      'Give fit({ input: [xs, ys] }), name the "label" of a file, or make the pair with map. A spec is a pair too.';
    throw new InputError(
      'INVALID_DATASET',
      `${call} trains on [x, y] or [x, y, weights], where y is ${form}. ${advice}`,
    );
  }
  const text = (labels as Floats[]).map(specOf).find(({ dtype }) => dtype === 'string');
  if (!text) return labels as Floats[];
  const advice = 'Number the classes from 0, as with labels.map((label) => classes.indexOf(label)).';
  throw new InputError('DTYPE_MISMATCH', `The labels must be numbers, but they are ${formatSpec(text)}. ${advice}`);
}

function outputOf(outputs: unknown, { key }: Objective): Floats {
  const output = key === undefined ? outputs : valueAt(outputs, [key]);
  if (output === undefined) throw invalid('What the layers give', key ? `a record with "${key}"` : 'a tensor', outputs);
  return output as Floats;
}

const specOf = (value: GraphTensor): TensorSpec => value.ref.trace.inputSpecs[inputIndexOf(value) ?? -1] as TensorSpec;

/** A list of layers takes one tensor, so the columns of a table are joined, and lone numbers become rows of one. */
function asOneTensor(x: unknown, first: unknown): unknown {
  const columns = isPlainObject(x) ? Object.entries(x as Record<string, GraphTensor>) : [];
  if (columns.length > 1) {
    const others = columns.filter(([, value]) => !isGraphTensor(value) || specOf(value).dtype === 'string');
    if (others.length > 0) {
      const advice = 'Give a function of the record in place of the list, or use DNNClassifier or DNNRegressor.';
      const names = quoteAll(others.map(([name]) => name));
      throw new ModelError('DTYPE_MISMATCH', `A list of layers takes columns of numbers, unlike ${names}. ${advice}`);
    }
    return tf.concat(
      columns.map(([, value]) => tf.reshape(tf.cast(value, 'float32'), [value.dim(0), widthOf(value)])),
      1,
    );
  }
  const [only = x] = columns.map(([, value]) => value);
  if (isSequential(first)) return asOneTensor(only, first.layers[0]);
  const spec = isGraphTensor(only) ? specOf(only as GraphTensor) : undefined;
  const takesIds = /mbedding|Lookup|discretization|hashing|Encoding/.test(kindOfLayer(first) ?? 'embedding');
  return spec?.shape?.length === 1 && spec.dtype !== 'string' && !takesIds ? tf.expandDims(only as Floats, 1) : only;
}

const widthOf = (value: GraphTensor): number =>
  (specOf(value).shape ?? []).slice(1).reduce<number>((width, size) => width * (size ?? -1), 1);

/** As in Keras, which of the accuracies is meant follows from the loss. A metric with an option for logits learns there of them. */
function fitted(metric: OwnMetric, labels: GraphTensor): OwnMetric {
  const { args } = labels.ref.trace.nodes.findLast(({ op }) => op === 'loss') ?? {};
  const kind = String(args?.kind);
  const fromLogits = (args?.options as { entries?: { fromLogits?: boolean } } | undefined)?.entries?.fromLogits;
  const { accuracy, binaryAccuracy, categoricalAccuracy, sparseCategoricalAccuracy } = tf.metrics;
  if (metric === accuracy) {
    if (/sparse|Generalized/.test(kind)) return sparseCategoricalAccuracy;
    const { shape } = specOf(labels);
    const hasRows = (shape?.length ?? 0) > 1 && shape?.at(-1) !== 1;
    return /categorical/.test(kind) || (hasRows && !/binary/.test(kind)) ? categoricalAccuracy : binaryAccuracy;
  }
  const { metricName = '' } = metric as { metricName?: string };
  const takesLogits = fromLogits && /^auc$|Crossentropy$/.test(metricName);
  return takesLogits ? (compared) => metric({ ...compared, fromLogits: true } as Compared<Floats>) : metric;
}

/** Refuses a loss that would leave the examples' weights unused. */
function lossOf(loss: LossFunction, compared: Compared<Floats>, weights: Floats | undefined): GraphTensor {
  let isRead = false;
  const get = (): Floats | undefined => {
    isRead = true;
    return weights;
  };
  const value = loss(Object.defineProperty({ ...compared }, 'weights', { get, enumerable: true }));
  if (!isGraphTensor(value)) throw invalid('What "loss" gives', 'a tensor', value);
  if (isRead || !weights) return value;
  throw new ModelError(
    'INVALID_ARGUMENT',
    'The data has weights, but the function for "loss" does not use its "weights".',
  );
}

export function importLayers(layers: unknown, options: FromLayersOptions): EstimatorOptions {
  checkOptions(options, call, checks, ['loss']);
  if (typeof layers !== 'function' && !Array.isArray(layers)) {
    throw invalid(
      `The first argument of ${call}`,
      'a list of layers, or a function from the input to the output',
      layers,
    );
  }
  const {
    loss: _loss,
    lossWeights: _weights,
    metrics: _metrics,
    optimizer: givenOptimizer = 'adam',
    ...base
  } = options;
  const network = (Array.isArray(layers) ? tf.sequential(layers as LayerLike[]) : layers) as (x: unknown) => Floats;
  const takesOneTensor = isSequential(network) || kindOfLayer(network) !== undefined;
  const objectives = objectivesOf(options);
  const site = userSite();
  const optimizer =
    typeof givenOptimizer === 'string' ? partNamed<() => Optimizer>('optimizer', givenOptimizer)() : givenOptimizer;

  const specsOf = (element: unknown, mode: Mode): ModelSpecs => {
    const allLabels = labelsOf(element, objectives);
    const [x, , weights] = element as [unknown, unknown, Floats?];
    const outputs = network(takesOneTensor ? asOneTensor(x, network) : x);
    if (mode === 'predict') return { predict: { output: outputs } };
    const results: [string, ReturnType<OwnMetric>][] = [];
    const terms = objectives.map((objective, at) => {
      const { key, loss, weight, metrics } = objective;
      const [labels, predictions] = [allLabels[at] as Floats, outputOf(outputs, objective)];
      const own = lossOf(loss, { labels, predictions }, weights);
      if (key !== undefined) results.push([`${key}_loss`, own]);
      for (const [name, metric] of metrics)
        results.push([name, fitted(metric, labels)({ labels, predictions, weights })]);
      return key === undefined ? own : tf.cast(own, 'float32').mul(weight);
    });
    if (currentTrace(call).penalties.length > 0) terms.push(tf.losses.regularization());
    const total = terms.reduce((sum, term) => tf.cast(sum, 'float32').add(term as Floats));
    if (mode === 'evaluate') return { evaluation: { loss: total, metrics: Object.fromEntries(results) } };
    const stateless = results.filter(([, metric]) => !isForEvaluation(metric));
    return { train: { loss: total, trainOp: optimizer.minimize(total), metrics: Object.fromEntries(stateless) } };
  };
  const modelFn: EstimatorOptions<UnknownFeatures>['modelFn'] = (element, _isTraining, _params, { mode }) =>
    orFromSite(site, () => specsOf(element, mode));
  return { ...base, modelFn } as EstimatorOptions;
}

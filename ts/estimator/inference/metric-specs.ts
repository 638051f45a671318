// Metrics that are added to a model after it was written. They are a graph of their own over its predictions.
import { InputError } from '../../common/errors.js';
import { type Check, is, isPlainObject } from '../../common/options.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { OpenDataset } from '../../data/open.js';
import type { UnknownFeatures } from '../../graph/features.js';
import { addInputs } from '../../graph/functions.js';
import { type GraphTensor, isGraphTensor } from '../../graph/nodes.js';
import { variableScope } from '../../graph/scopes.js';
import { Questions } from '../../graph/tracing/questions.js';
import { callTraced, runTrace, Trace } from '../../graph/tracing/trace.js';
import type { AddedMetrics } from '../../sidecar/generated/protocol.js';
import { type Structure, unflatten } from '../../tensor/structure.js';
import { encodeMetric } from '../definition/encode-specs.js';
import type { MetricDefinition } from '../definition/specs.js';
import type { LiveModel } from '../runtime/live-model.js';

/** What the `metricFn` of an added metric gets for each batch. */
export interface MetricArguments {
  /** The output that `predictionKey` names. */
  predictions: GraphTensor;
  /** The labels that `labelKey` names. */
  labels: GraphTensor;
  /** The weight of each example. It is there with `weightKey`, or if the data is `[x, y, weights]`. */
  weights?: GraphTensor;
}

/** A metric that `evaluate` adds to a model, computed from its predictions and the labels. */
export interface MetricSpec {
  /** One of `tf.metrics`, or a traced function. */
  metricFn(values: MetricArguments): MetricDefinition;
  /** Which output to judge. It may be left out for a single tensor or a record with one entry. */
  predictionKey?: string | undefined;
  /** Which label to compare with. It may be left out for a single tensor or a record with one entry. */
  labelKey?: string | undefined;
  /** A feature that weighs each example. */
  weightKey?: string | undefined;
}

/** The metrics that `evaluate` adds, by the name to report. */
export type MetricSpecs = Readonly<Record<string, MetricSpec>>;

/** What the function of each added metric returns. */
export type AddedResults<Specs extends MetricSpecs> = {
  -readonly [K in keyof Specs]: ReturnType<Specs[K]['metricFn']>;
};

export const checkMetricSpecs: Check = is.recordOf(
  is.options({ metricFn: is.function, predictionKey: is.name, labelKey: is.name, weightKey: is.name }, ['metricFn']),
);

function pick(values: unknown, key: string | undefined, option: string, noun: string, metric: string): GraphTensor {
  const fail = (problem: string): InputError => new InputError('UNKNOWN_KEY', `The metric "${metric}" ${problem}`);
  if (!isPlainObject(values) && !Array.isArray(values)) {
    if (key === undefined) return values as GraphTensor;
    throw fail(`has the ${option} "${key}", but the ${noun} are a single tensor, with no keys. Leave ${option} out.`);
  }
  const keys = Object.keys(values);
  if (key === undefined && keys.length !== 1) throw fail(`needs a ${option}. The ${noun} are: ${quoteAll(keys)}.`);
  if (key !== undefined && !keys.includes(key)) {
    throw fail(
      `has the ${option} "${key}", which is not there.${didYouMean(key, keys)} The ${noun} are: ${quoteAll(keys)}.`,
    );
  }
  return (values as Record<string, UnknownFeatures>)[key ?? (keys[0] as string)] as GraphTensor;
}

/** Whether a third member of an element is known to hold weights, as in a model from layers or from Keras. */
const takesWeights = ({ stored }: LiveModel): boolean =>
  stored.input.supervised === true || stored.metricKinds !== undefined;

function argumentsOf(name: string, spec: MetricSpec, element: unknown, outputs: unknown, model: LiveModel) {
  const { dataKeys = [] } = model.binding;
  const { predictionKey, labelKey, weightKey } = spec;
  const isTuple = Array.isArray(element);
  const named =
    isTuple && dataKeys.length > 0 ? Object.fromEntries(dataKeys.map((key, at) => [key, element[at]])) : undefined;
  const part = (key: string | undefined, member: number): unknown =>
    named && (dataKeys.includes(key as string) || dataKeys.length !== 2)
      ? named
      : isTuple && element.length > 1
        ? element[member]
        : element;
  const values: MetricArguments = {
    predictions: pick(outputs, predictionKey, 'predictionKey', 'predictions', name),
    labels: pick(part(labelKey, 1), labelKey, 'labelKey', 'labels', name),
  };
  if (weightKey !== undefined) values.weights = pick(part(weightKey, 0), weightKey, 'weightKey', 'features', name);
  else if (isTuple && element.length === 3 && takesWeights(model)) {
    // A Keras model with several outputs may have weights for each.
    values.weights = pick(element[2], isGraphTensor(element[2]) ? undefined : labelKey, 'labelKey', 'weights', name);
  }
  return values;
}

/** The graph of `specs`, and the model's inputs that their predictions need. */
export async function traceMetricSpecs(
  specs: MetricSpecs,
  model: LiveModel,
  { layout, specs: leaves }: OpenDataset,
): Promise<{ added: AddedMetrics; needed: number[] }> {
  const { structure = 0, info } = model.trace('predict');
  const inputs = [...leaves, ...info.outputs.map(({ spec }) => spec)];
  const shifted = unflatten(structure, (index) => leaves.length + index) as Structure;
  const both = { structure: [layout.structure, shifted], sparse: inputs.map(({ sparse }) => sparse === true) };
  const questions = new Questions({ connection: model.connection });
  const added = await questions.settle(() => {
    const trace = new Trace({ questions });
    trace.inputSpecs.push(...inputs);
    const metrics = runTrace(trace, () => {
      const [element, outputs] = addInputs(trace, both) as [unknown, unknown];
      return Object.entries(specs).map(([name, spec], index) => {
        const values = argumentsOf(name, spec, element, outputs, model);
        const call = (): MetricDefinition => callTraced(`metricFn of "${name}"`, () => spec.metricFn(values));
        // Each has a scope, so that two uses of one function don't share its variables.
        return encodeMetric(trace, name, variableScope(`metric_${index}`, call));
      });
    });
    return { graph: trace.toGraph(), inputs, outputs: [...info.outputs.keys()], metrics };
  });
  return { added, needed: info.outputs.flatMap((output) => output.inputs) };
}

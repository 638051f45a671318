// Checks what a model function returned, and turns it into data.
import { ModelError, TensorhelmError } from '../../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject, rule } from '../../common/options.js';
import { show } from '../../common/text.js';
import { flattenResult } from '../../graph/functions.js';
import { GraphTensor, GraphValue, Metric, type NodeRef } from '../../graph/nodes.js';
import { encode } from '../../graph/tracing/encode.js';
import type { Trace } from '../../graph/tracing/trace.js';
import { leafPaths, type Structure } from '../../tensor/structure.js';
import type { MetricDefinition, ModelSpecs, PredictSpec } from './specs.js';
import type { StoredMetric, StoredTrace } from './stored-model.js';

export type EncodedSpec = Omit<StoredTrace, 'graph'>;
export type EncodedSpecs = { readonly [Key in keyof ModelSpecs]?: EncodedSpec };

const isTensor = rule('a graph tensor', (value) => value instanceof GraphTensor);
const isOp = rule('an op, such as the result of minimize or tf.group', (value) => value instanceof GraphValue);

const isMetric: Check = (value, name) => {
  if (isPlainObject(value)) checkOptions(value, name, { value: isTensor, update: isOp }, ['value', 'update']);
  else if (!(value instanceof Metric || value instanceof GraphTensor)) {
    throw invalid(name, 'one of tf.metrics, a graph tensor or { value, update }', value);
  }
};

const specChecks = {
  train: is.options({ loss: isTensor, trainOp: isOp, metrics: is.record }, ['loss', 'trainOp']),
  evaluation: is.options({ loss: isTensor, metrics: is.record }, ['loss']),
  predict: is.options({ output: is.anything, exportOutputs: is.record }, ['output']),
};

export function encodeMetric(trace: Trace, name: string, metric: MetricDefinition): StoredMetric {
  const what = `The metric "${name}"`;
  if (name === 'loss' || name === 'globalStep') {
    throw new ModelError('INVALID_METRIC', `${what} needs another name: every result has its own "${name}".`);
  }
  isMetric(metric, what);
  if (metric instanceof GraphValue) return { name, value: encode(trace, metric, what) };
  return { name, value: encode(trace, metric.value, what), update: encode(trace, metric.update, what) };
}

/** A training metric of a Keras model. Each step gives `sums`, and the metric is computed from their totals. */
export class SummedMetric extends GraphTensor {
  readonly sums: GraphTensor;

  constructor(ref: NodeRef, sums: GraphTensor) {
    super(ref);
    this.sums = sums;
  }
}

function encodeTrainingMetric(trace: Trace, name: string, metric: MetricDefinition): StoredMetric {
  if (metric instanceof SummedMetric) return encodeMetric(trace, name, { value: metric, update: metric.sums });
  if (!isPlainObject(metric)) return encodeMetric(trace, name, metric);
  const advice = 'A { value, update } keeps a state of its own, so give it to the evaluation spec alone.';
  throw new ModelError(
    'INVALID_METRIC',
    `The training metric "${name}" must be one of tf.metrics or a tensor. ${advice}`,
  );
}

/** The flat names of nested tensors, as a SavedModel's signature has them. */
export function flatKeys(structure: Structure, bare: string): string[] {
  const keys = leafPaths(structure).map((path) => (typeof path[0] === 'string' ? path : [bare, ...path]));
  return keys.map((path) => path.join('_'));
}

function encodePredictSpec(trace: Trace, { output, exportOutputs = {} }: PredictSpec): EncodedSpec {
  const { layout, results } = flattenResult(trace, output, 'the output of the predict spec');
  const signatures = Object.entries(exportOutputs).map(([name, value]) => {
    const flat = flattenResult(trace, value, `"${name}" of exportOutputs`);
    const keys = flatKeys(flat.layout.structure, 'output');
    return { name, outputs: keys.map((key, index) => [key, flat.results[index]] as const) };
  });
  return { outputs: results, structure: layout.structure, signatures };
}

export function encodeSpecs(trace: Trace, result: unknown): EncodedSpecs {
  if (!isPlainObject(result)) {
    const message = `modelFn must return { train, evaluation, predict }, or some of them, but it returned ${show(result)}.`;
    throw new ModelError('INVALID_SPEC', message);
  }
  const given = Object.fromEntries(Object.entries(result).map(([key, spec]) => [key, spec ?? undefined]));
  try {
    checkOptions(given, "modelFn's result", specChecks);
  } catch (error) {
    throw error instanceof TensorhelmError ? new ModelError('INVALID_SPEC', error.message) : error;
  }
  const { train, evaluation, predict } = given as { [Key in keyof ModelSpecs]?: NonNullable<ModelSpecs[Key]> };
  return {
    train: train && {
      loss: encode(trace, train.loss, 'The loss'),
      trainOp: encode(trace, train.trainOp, 'trainOp'),
      metrics: Object.entries(train.metrics ?? {}).map(([name, metric]) => encodeTrainingMetric(trace, name, metric)),
    },
    evaluation: evaluation && {
      loss: encode(trace, evaluation.loss, 'The loss'),
      metrics: Object.entries(evaluation.metrics ?? {}).map(([name, metric]) => encodeMetric(trace, name, metric)),
    },
    predict: predict && encodePredictSpec(trace, predict),
  };
}

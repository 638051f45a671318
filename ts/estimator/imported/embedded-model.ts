// The model function of a model whose graphs were made in Python.

import type { StoredCall } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import { askForAsset, type CallPart, embed } from '../../graph/embedded.js';
import type { UnknownFeatures } from '../../graph/features.js';
import {
  emit,
  GraphSparseTensor,
  GraphTensor,
  isGraphTensor,
  memberOf,
  type NodeRef,
  Operation,
} from '../../graph/nodes.js';
import { randomSeed } from '../../graph/session/session.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import { existingVariable } from '../../graph/variable.js';
import type { Connection } from '../../sidecar/connection.js';
import type { ElementLayout, EmbeddedModel, EmbeddedTrace } from '../../sidecar/generated/protocol.js';
import { flatten, type Structure, unflatten } from '../../tensor/structure.js';
import type { BaseEstimatorOptions } from '../config/options.js';
import { SummedMetric } from '../definition/encode-specs.js';
import { inputIndexOf, modelQuestions } from '../definition/learned.js';
import type {
  CustomMetric,
  EstimatorOptions,
  GraphOutputs,
  ModelContext,
  ModelFn,
  ModelSpecs,
  Params,
  PredictSpec,
} from '../definition/specs.js';

/** The specs of a model whose graphs were made in Python. Only the run tells its metrics and outputs. */
export interface EmbeddedSpecs extends ModelSpecs {
  evaluation?: { loss: GraphTensor; metrics: Record<string, CustomMetric> };
}

export type ImportedOptions<P = Params> = EstimatorOptions<UnknownFeatures, P, EmbeddedSpecs>;

export interface EmbeddedCode {
  /** How errors name it. */
  readonly label: string;
  readonly inputName?: StoredCall['inputName'];
  make(
    connection: Connection,
    element: ElementLayout,
    context: ModelContext,
    seed: number,
  ): Promise<{ value: EmbeddedModel }>;
  /** Without it, the train part changes the weights itself. */
  minimize?(loss: GraphTensor): Operation;
}

/** The layers of an embedded graph were made with their dtypes, so the option would do nothing. */
export function refusePrecision({ config }: BaseEstimatorOptions, call: string): void {
  if ((config?.precision ?? 'float32') === 'float32') return;
  const message = `"config.precision" can't change a model of ${call}, which computes as its own layers say.`;
  throw new InputError('INVALID_OPTION', `${message} Leave it out, and set a dtype policy in Keras.`);
}

function predictSpec({ structure, signatures = {}, sparse = [] }: EmbeddedTrace, results: NodeRef): PredictSpec {
  const leaf = (index: number): unknown =>
    new (sparse.includes(index) ? GraphSparseTensor : GraphTensor)(memberOf(results, index));
  const arrange = (layout: unknown): unknown => unflatten(layout as Structure, leaf);
  return {
    output: arrange(structure) as GraphOutputs,
    exportOutputs: arrange(signatures) as Record<string, GraphOutputs>,
  };
}

function metricsOf({ metrics = [], state = [] }: EmbeddedTrace, update: Operation, callPart: CallPart) {
  if (metrics.length === 0) return {};
  // An evaluation resets the local variables that its metrics refer to.
  const variables = state.map((name) => existingVariable(update.ref.trace, name, false));
  const values = callPart('metrics', [], { variables });
  const metric = (index: number): CustomMetric => ({ value: new GraphTensor(memberOf(values, index)), update });
  return Object.fromEntries(metrics.map((name, index) => [name, metric(index)]));
}

function trainingMetricsOf({ metrics = [], sums = 0 }: EmbeddedTrace, results: NodeRef, callPart: CallPart) {
  if (metrics.length === 0) return {};
  const summed = new GraphTensor(emit('identity', { value: new GraphTensor(memberOf(results, sums)) }));
  const values = callPart('trainMetrics', [summed]);
  return Object.fromEntries(metrics.map((name, index) => [name, new SummedMetric(memberOf(values, index), summed)]));
}

export function embeddedModelFn(code: EmbeddedCode): ModelFn<unknown, unknown, EmbeddedSpecs> {
  const { label } = code;
  return (features, isTraining, _params, context) => {
    const questions = modelQuestions(label);
    const { facts, input } = questions.context;
    const { structure, specs } = input;
    // Stored with the model, so that a run that resumes makes the same asset and not one more.
    facts.initialSeed ??= randomSeed();
    const seed = context.config.seed ?? facts.initialSeed;
    const model = askForAsset(questions, label, (connection) =>
      code.make(connection, { structure, specs }, context, seed),
    );
    if (code.inputName) facts.call = { inputName: code.inputName };
    facts.metricKinds = model.traces.evaluate?.metricKinds ?? {};
    const callPart = embed(currentTrace(label), { label, asset: model.asset });
    const name = context.mode === 'predict' && isTraining ? 'predictTraining' : context.mode;
    const part = model.traces[name];
    if (!part) return {};

    const leaves = flatten(features, isGraphTensor, (leaf) => leaf as GraphTensor).leaves;
    const byIndex = new Map(leaves.map((leaf) => [inputIndexOf(leaf), leaf]));
    const inputs = part.inputs.map((index) => byIndex.get(index));
    const results = callPart(name, inputs, { statistics: name === 'predictTraining' || undefined });
    if (context.mode === 'predict') return { predict: predictSpec(part, results) };

    const loss = new GraphTensor(memberOf(results, 0));
    for (let index = 1; index <= (part.summaries ?? 0); index++) {
      emit('summary', { label, kind: 'serialized', tag: '', value: new GraphTensor(memberOf(results, index)) });
    }
    if (context.mode === 'train') {
      const metrics = trainingMetricsOf(part, results, callPart);
      return { train: { loss, metrics, trainOp: code.minimize?.(loss) ?? new Operation(results) } };
    }
    return { evaluation: { loss, metrics: metricsOf(part, new Operation(results), callPart) } };
  };
}

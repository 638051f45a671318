// Calls a model function for each mode, and gives the model as data.

import { ModelError } from '../../common/errors.js';
import { packageVersion } from '../../common/package.js';
import { addInputs } from '../../graph/functions.js';
import { Names } from '../../graph/tracing/names.js';
import { Questions } from '../../graph/tracing/questions.js';
import { at, userSite } from '../../graph/tracing/site.js';
import { callTraced, runTrace, Trace } from '../../graph/tracing/trace.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Graph } from '../../sidecar/generated/protocol.js';
import type { Column } from '../../table/schema.js';
import { formatStructure, leafPaths, type Structure, valueAt } from '../../tensor/structure.js';
import type { ModelConfig } from '../config/options.js';
import { adapt } from './adapt.js';
import { checkChangesAreReached, checkPenaltiesAreUsed, type TracedCall } from './check-traces.js';
import { encodeSpecs } from './encode-specs.js';
import { inputAsRead, type ModelQuestionContext, type TrainingData } from './learned.js';
import type { ModelFn, Params } from './specs.js';
import { formatVersion, type StoredInput, type StoredModel, type StoredTrace, type TraceName } from './stored-model.js';

export interface ModelCode {
  readonly modelFn: ModelFn<never, never, unknown>;
  readonly isSupervised: boolean | undefined;
  readonly params: Params;
  readonly config: ModelConfig;
  readonly modelDir: string;
  readonly connection: Connection;
}

/** The training data, and the model's input as that data gives it. */
export type BuildSource = { readonly input: StoredInput; readonly data?: TrainingData };

const modes = [
  { name: 'train', mode: 'train', spec: 'train', isTraining: true },
  { name: 'evaluate', mode: 'evaluate', spec: 'evaluation', isTraining: false },
  { name: 'predict', mode: 'predict', spec: 'predict', isTraining: false },
  { name: 'predictTraining', mode: 'predict', spec: 'predict', isTraining: true },
] as const;

/** JavaScript's own error for taking a tensor or a record apart as a tuple says nothing of the data. */
function explainingShape<T>(structure: Structure, call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof TypeError) || !error.message.includes('is not iterable')) throw error;
    const given = typeof structure === 'number' ? 'a single tensor' : formatStructure(structure);
    const message = `modelFn failed: ${error.message}. Its features are ${given}, as the dataset's elements are.`;
    throw new ModelError('INVALID_ARGUMENT', message + at(userSite(error.stack)), { cause: error });
  }
}

function callForEachMode(code: ModelCode, questions: Questions<ModelQuestionContext>): TracedCall[] {
  const { modelFn, params, config, modelDir } = code;
  const { structure, specs } = inputAsRead(questions.context);
  const layout = { structure, sparse: specs.map(({ sparse }) => sparse === true) };
  const names = new Names();
  return modes.map(({ mode, isTraining }) => {
    const trace = new Trace({ isTraining, names, questions });
    trace.inputSpecs.push(...specs);
    const encoded = runTrace(trace, () => {
      const features = addInputs(trace, layout) as never;
      const context = { mode, config, modelDir };
      return encodeSpecs(
        trace,
        callTraced('modelFn', () =>
          explainingShape(structure, () => modelFn(features, isTraining, params as never, context)),
        ),
      );
    });
    names.nextTrace();
    return { trace, specs: encoded };
  });
}

// The sidecar frees an embedded model's asset with the context that asked for it, which must outlast the build.
const contexts = new WeakMap<StoredModel, ModelQuestionContext>();

/** The stored columns, wherever the data has them, and otherwise the formats that a table has found. */
function startingSchema(input: StoredInput, known: StoredModel | undefined, data: TrainingData | undefined): Column[] {
  return leafPaths(input.structure).map((path, leaf) => {
    const stored = known?.schema?.[valueAt(known.input.structure, path) as number];
    // A graph that is traced takes dates in seconds, whatever the stored one took.
    if (stored) return stored.format?.asText ? { ...stored, format: { ...stored.format, asText: undefined } } : stored;
    const format = data?.opened.layout.schema?.[leaf]?.format;
    return format?.asText ? {} : { format };
  });
}

/** `known` is the model that was saved. What it learned from the data is kept, and without `source` its input too. */
export async function traceModel(code: ModelCode, known?: StoredModel, source?: BuildSource): Promise<StoredModel> {
  const { input, data } = source ?? { input: (known as StoredModel).input };
  const learned = new Map(known?.learned);
  const optional = new Set<number>();
  const questions = new Questions<ModelQuestionContext>({
    connection: code.connection,
    input,
    data,
    learned,
    facts: { ...known },
    optional,
    schema: startingSchema(input, known, data),
    readsValues: false,
    adapt,
  });
  const calls = await questions.settle(() => callForEachMode(code, questions));
  checkChangesAreReached(calls);
  checkPenaltiesAreUsed(calls[0] as TracedCall);

  const graphs: Graph[] = [];
  const graphIndexes = new Map<string, number>();
  const traces: { [Name in TraceName]?: StoredTrace } = {};
  for (const [index, { name, spec }] of modes.entries()) {
    const { trace, specs } = calls[index] as TracedCall;
    // The train trace is what makes the weights, so it is kept even without a spec.
    if (!specs[spec] && name !== 'train') continue;
    const graph = trace.toGraph();
    const text = JSON.stringify(graph);
    if (!graphIndexes.has(text)) graphIndexes.set(text, graphs.push(graph) - 1);
    traces[name] = { graph: graphIndexes.get(text) as number, ...specs[spec] };
  }
  if (!traces.train?.trainOp && !traces.evaluate && !traces.predict) {
    const message = 'modelFn returned no spec for any mode. Return { train, evaluation, predict }.';
    throw new ModelError('INVALID_SPEC', message);
  }
  const { schema, ...read } = inputAsRead(questions.context);
  const { facts } = questions.context;
  const labelKey = data?.opened.layout.labelKey;
  if (labelKey !== undefined) facts.call = { ...facts.call, labelKey };
  const stored: StoredModel = {
    ...facts,
    format: 'tensorhelm',
    formatVersion,
    params: code.params,
    precision: code.config.precision,
    input: {
      ...read,
      optional: [...optional].sort((a, b) => a - b),
      supervised: code.isSupervised,
    },
    schema,
    learned: [...learned],
    graphs,
    traces,
    tracedBy: packageVersion(),
  };
  contexts.set(stored, questions.context);
  return stored;
}

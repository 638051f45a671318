import { ModelError } from '../../common/errors.js';
import { type Check, checkOptions, is, isPlainObject, rule } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import {
  askForAsset,
  type CallPart,
  checkModelSource,
  embed,
  type ModelReference,
  type ModelSourceOptions,
  modelSource,
  modelSourceChecks,
} from '../../graph/embedded.js';
import { type AnyGraphTensor, emit, GraphTensor, memberOf, type Operand } from '../../graph/nodes.js';
import { type LayerHandle, resetStateOf } from '../../graph/parts/layer.js';
import { noteBuilt, weightsOf } from '../../graph/parts/layer-weights.js';
import { at, captureStack, located, userSite } from '../../graph/tracing/site.js';
import { activeTrace, currentTrace, questionsOf, type Trace } from '../../graph/tracing/trace.js';
import type { Variable } from '../../graph/variable.js';
import type { Connection } from '../../sidecar/connection.js';
import type { EmbeddedLayer, EmbedLayer } from '../../sidecar/generated/protocol.js';
import { valueAt } from '../../tensor/structure.js';
import { HubLayer } from '../hub/layer.js';
import { isHubName, type OpenedHubModel, openHubModel } from '../hub/open.js';

/** The options of `tf.layers.pretrained`. */
export interface PretrainedOptions<Output = string | readonly string[]> extends ModelSourceOptions {
  /** By default the weights are frozen, and the model always runs as in inference. */
  trainable?: boolean | undefined;
  /** The layers of a Keras model whose outputs are to be given, in place of all that leads to them. */
  input?: string | readonly string[] | undefined;
  /** The layer to end at, or the key of an output. With several, the result is a record. */
  output?: Output | undefined;
  /** Names the layer, and so its weights. */
  name?: string | undefined;
}

type Input = Operand | AnyGraphTensor;

/** Takes a tensor, or several by position or by the names of the model's inputs. */
export type PretrainedLayer<Result = GraphTensor<'float32'>> = LayerHandle & {
  /** Of a model of the hub: its tokens for a batch of texts, or its pixels for a batch of images or of their files. */
  preprocess(batch: Operand): Input | Readonly<Record<string, Input>>;
} & ((
    inputs: Input | readonly (Input | readonly Input[])[] | Readonly<Record<string, Input | readonly Input[]>>,
    options?: { training?: boolean | undefined },
  ) => Result);

const kind = 'layers.pretrained';
const call = `tf.${kind}`;
// Deep enough to tell apart two uses of one helper, however far up they part.
const stackDepth = 200;

const isOutput = rule("a layer's name, or an array of them", (value) => {
  const names = [value].flat();
  return names.length > 0 && names.every((name) => typeof name === 'string' && name !== '');
});

const checks: Readonly<Record<keyof PretrainedOptions, Check>> = {
  ...modelSourceChecks,
  trainable: is.boolean,
  input: isOutput,
  output: isOutput,
  name: is.name,
};

interface Bound {
  readonly name: string;
  readonly info: EmbeddedLayer;
  readonly callPart: CallPart;
}

type DirectoryOpener = (connection: Connection, request: EmbedLayer) => Promise<{ value: EmbeddedLayer }>;
let openDirectory: DirectoryOpener;

/** Model directories are the estimator's, which this folder can't import. */
export function openDirectoriesWith(opener: DirectoryOpener): void {
  openDirectory = opener;
}

function bind(trace: Trace, model: ModelReference, options: PretrainedOptions, stack: string): Bound | HubLayer {
  const questions = questionsOf(trace, call);
  const { trainable = false, input, output } = options;
  const [inputs, outputs] = [input, output].map((names) => (names === undefined ? undefined : [names].flat()));
  const source = isHubName(model)
    ? undefined
    : located(() => modelSource(questions.context.connection, model, options));
  const request = source && { source, trainable, inputs, outputs };
  const site = at(userSite(stack));
  const open = async (connection: Connection): Promise<{ value: EmbeddedLayer | OpenedHubModel }> => {
    const hub = source?.proxy === undefined ? await openHubModel(connection, model as string | URL) : undefined;
    if (hub || !request) return { value: hub as OpenedHubModel };
    const { value } = await connection.call('embedded.layer', request);
    return value ? { value } : openDirectory(connection, request);
  };
  const info = askForAsset(questions, request ?? model, (connection) =>
    open(connection).catch((error) => {
      error.message += site;
      throw error;
    }),
  );
  const given = options.name === undefined ? undefined : trace.scope.qualify(options.name, call);
  if (given) trace.names.claim(given, kind, trace.scope);
  const naming = given ? { name: given } : trace.names.nameLayer(kind, trace.scope, stack);
  if ('model' in info) return new HubLayer(info.model, naming, options);
  return { name: naming.name, info, callPart: embed(trace, { ...naming, label: naming.name, asset: info.asset }) };
}

/** The keys of a layer's several outputs are `NAME/0`, `NAME/1` and so on. */
const memberKey = /^(.+)\/(\d+)$/;

function arrange(given: unknown, { name, info: { inputs } }: Bound): unknown[] {
  const isTuple = Array.isArray(given) && (inputs.length > 1 || given[0] instanceof GraphTensor);
  const byKey = (key: string): unknown => {
    const [, layer = key, index] = memberKey.exec(key) ?? [];
    return valueAt(given, [key]) ?? valueAt(given, [layer, Number(index)]);
  };
  const inOrder = isTuple ? given.flatMap((value) => (value?.[0] instanceof GraphTensor ? value : [value])) : [given];
  const values = isPlainObject(given) ? inputs.map(byKey) : inOrder;
  if (values.length === inputs.length && !values.includes(undefined)) return values;
  const found = isPlainObject(given) ? `the keys ${quoteAll(Object.keys(given))}` : `${values.length}`;
  const message = `The layer "${name}" takes ${quoteAll(inputs)}, by name or in that order, but it got ${found}.`;
  throw new ModelError('INVALID_ARGUMENT', message + at(userSite()));
}

/**
 * A saved model as a layer: a model directory, a Keras file, a SavedModel, one of `keras.applications` or
 * `hf://OWNER/NAME`. The new model keeps its own copy. Several outputs come as a record, or as a list if they are one
 * layer's; `Result` says so to the compiler.
 */
export function pretrained<const Names extends readonly string[]>(
  model: ModelReference,
  options: PretrainedOptions<Names> & { output: Names },
): PretrainedLayer<Record<Names[number], GraphTensor<'float32'>>>;
/**
 * A saved model as a layer: a model directory, a Keras file, a SavedModel, one of `keras.applications` or
 * `hf://OWNER/NAME`. The new model keeps its own copy. Several outputs come as a record, or as a list if they are one
 * layer's; `Result` says so to the compiler.
 */
export function pretrained<Result = GraphTensor<'float32'>>(
  model: ModelReference,
  options?: PretrainedOptions,
): PretrainedLayer<Result>;
export function pretrained(model: ModelReference, given: PretrainedOptions = {}): PretrainedLayer<unknown> {
  located(() => {
    checkOptions(given, call, checks);
    if (!isHubName(model)) checkModelSource(model, given, call);
  });
  const [options, stack, bindings] = [
    structuredClone(given),
    captureStack(stackDepth),
    new WeakMap<Trace, Bound | HubLayer>(),
  ];
  const boundIn = (trace: Trace): Bound | HubLayer => {
    if (!bindings.has(trace)) bindings.set(trace, bind(trace, model, options, stack));
    return bindings.get(trace) as Bound | HubLayer;
  };

  const layer = (inputs: unknown, callOptions?: { training?: boolean }): unknown => {
    located(() => checkOptions(callOptions, `a call of ${call}`, { training: is.boolean }));
    const trace = currentTrace(call);
    const bound = boundIn(trace);
    const isTraining = options.trainable === true && (callOptions?.training ?? trace.isTraining) === true;
    if (bound instanceof HubLayer) return bound.call(inputs, isTraining);
    const { name, info } = bound;
    const results = bound.callPart(isTraining ? 'training' : 'inference', arrange(inputs, bound), {
      statistics: isTraining || undefined,
    });
    const result = (index: number): GraphTensor => new GraphTensor(memberOf(results, index));
    if (info.penalized) {
      // The weights' penalties count once, however often the layer is called.
      const isRepeated = trace.penalties.some(({ owner }) => owner === name);
      const value = result(info.outputs.length + Number(isRepeated));
      trace.penalties.push({ node: emit('embeddedPenalty', { value }).id, owner: name });
    }
    noteBuilt(trace, name);
    const named = (output: string): unknown =>
      info.outputs.includes(output)
        ? result(info.outputs.indexOf(output))
        : info.outputs.flatMap((key, index) => (memberKey.exec(key)?.[1] === output ? result(index) : []));
    const { output = info.outputs.length === 1 ? (info.outputs[0] as string) : info.outputs } = options;
    return typeof output === 'string' ? named(output) : Object.fromEntries(output.map((key) => [key, named(key)]));
  };

  const weights = (): Variable[] => {
    const trace = currentTrace("A layer's weights");
    const bound = boundIn(trace);
    if (bound instanceof HubLayer) return bound.weights;
    noteBuilt(trace, bound.name);
    return weightsOf(trace, bound.name);
  };

  const preprocess = (batch: Operand): unknown => {
    const bound = boundIn(currentTrace('preprocess'));
    if (bound instanceof HubLayer) return bound.preprocess(batch);
    const message = `The layer "${bound.name}" has no preprocess: only a model of the hub says how it takes its inputs.`;
    throw new ModelError('UNSUPPORTED_MODEL', message + at(userSite()));
  };

  const trace = activeTrace();
  if (trace) boundIn(trace);
  return Object.defineProperties(layer, {
    preprocess: { value: preprocess },
    weights: { get: weights },
    trainableWeights: { get: () => weights().filter(({ trainable }) => trainable) },
    resetState: { value: () => resetStateOf(boundIn(currentTrace('resetState')).name) },
  }) as PretrainedLayer<unknown>;
}

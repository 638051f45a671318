import { ModelError } from '../common/errors.js';
import { type Check, checkOptions, is, isPlainObject, rule } from '../common/options.js';
import { quoteAll } from '../common/text.js';
import {
  askForAsset,
  type CallPart,
  checkModelSource,
  embed,
  type ModelReference,
  type ModelSourceOptions,
  modelSource,
  modelSourceChecks,
} from '../graph/embedded.js';
import { type AnyGraphTensor, emit, GraphTensor, memberOf, type Operand } from '../graph/nodes.js';
import { type LayerHandle, resetStateOf } from '../graph/parts/layer.js';
import { noteBuilt, weightsOf } from '../graph/parts/layer-weights.js';
import { at, captureStack, located, userSite } from '../graph/tracing/site.js';
import { activeTrace, currentTrace, questionsOf, type Trace } from '../graph/tracing/trace.js';
import type { Variable } from '../graph/variable.js';
import type { EmbeddedLayer } from '../sidecar/generated/protocol.js';

export interface PretrainedOptions<Output = string | readonly string[]> extends ModelSourceOptions {
  /** By default the weights are frozen, and the model always runs as in inference. */
  trainable?: boolean | undefined;
  /** The layer at which to cut a Keras model, or an output of a SavedModel. With several, the result is a record. */
  output?: Output | undefined;
  name?: string | undefined;
}

type Input = Operand | AnyGraphTensor;

/** Takes a tensor, or several by position or by the names of the model's inputs. */
export type PretrainedLayer<Result = GraphTensor<'float32'>> = LayerHandle &
  ((
    inputs: Input | readonly Input[] | Readonly<Record<string, Input>>,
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
  output: isOutput,
  name: is.name,
};

interface Bound {
  readonly name: string;
  readonly info: EmbeddedLayer;
  readonly callPart: CallPart;
}

function bind(trace: Trace, model: ModelReference, options: PretrainedOptions, stack: string): Bound {
  const questions = questionsOf(trace, call);
  const { trainable = false, output } = options;
  const source = located(() => modelSource(questions.context.connection, model, options));
  const request = { source, trainable, outputs: output === undefined ? undefined : [output].flat() };
  const site = at(userSite(stack));
  const info = askForAsset(questions, request, (connection) =>
    connection.call('embedded.layer', request).catch((error) => {
      error.message += site;
      throw error;
    }),
  );
  const given = options.name === undefined ? undefined : trace.scope.qualify(options.name, call);
  if (given) trace.names.claim(given, kind, trace.scope);
  const naming = given ? { name: given } : trace.names.nameLayer(kind, trace.scope, stack);
  return { name: naming.name, info, callPart: embed(trace, { ...naming, label: naming.name, asset: info.asset }) };
}

function arrange(given: unknown, { name, info: { inputs } }: Bound): unknown[] {
  const isTuple = Array.isArray(given) && (inputs.length > 1 || given[0] instanceof GraphTensor);
  const values = isPlainObject(given) ? inputs.map((key) => given[key]) : isTuple ? given : [given];
  if (values.length === inputs.length && !values.includes(undefined)) return values;
  const found = isPlainObject(given) ? `the keys ${quoteAll(Object.keys(given))}` : `${values.length}`;
  const message = `The layer "${name}" takes ${quoteAll(inputs)}, by name or in that order, but it got ${found}.`;
  throw new ModelError('INVALID_ARGUMENT', message + at(userSite()));
}

/**
 * A saved model as a layer: a Keras file, a SavedModel or one of `keras.applications`. The model directory keeps its
 * own copy. A model with several outputs gives a record of them; `Result` says so to the compiler.
 */
export function pretrained<const Names extends readonly string[]>(
  model: ModelReference,
  options: PretrainedOptions<Names> & { output: Names },
): PretrainedLayer<Record<Names[number], GraphTensor<'float32'>>>;
export function pretrained<Result = GraphTensor<'float32'>>(
  model: ModelReference,
  options?: PretrainedOptions<string>,
): PretrainedLayer<Result>;
export function pretrained(model: ModelReference, given: PretrainedOptions = {}): PretrainedLayer<unknown> {
  located(() => {
    checkOptions(given, call, checks);
    checkModelSource(model, given, call);
  });
  const [options, stack, bindings] = [structuredClone(given), captureStack(stackDepth), new WeakMap<Trace, Bound>()];
  const boundIn = (trace: Trace): Bound => {
    if (!bindings.has(trace)) bindings.set(trace, bind(trace, model, options, stack));
    return bindings.get(trace) as Bound;
  };

  const layer = (inputs: unknown, callOptions?: { training?: boolean }): unknown => {
    located(() => checkOptions(callOptions, `a call of ${call}`, { training: is.boolean }));
    const trace = currentTrace(call);
    const bound = boundIn(trace);
    const { name, info } = bound;
    const isTraining = options.trainable === true && (callOptions?.training ?? trace.isTraining) === true;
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
    if (info.outputs.length === 1 && !Array.isArray(options.output)) return result(0);
    return Object.fromEntries(info.outputs.map((key, index) => [key, result(index)]));
  };

  const weights = (): Variable[] => {
    const trace = currentTrace("A layer's weights");
    const { name } = boundIn(trace);
    noteBuilt(trace, name);
    return weightsOf(trace, name);
  };

  const trace = activeTrace();
  if (trace) boundIn(trace);
  return Object.defineProperties(layer, {
    weights: { get: weights },
    trainableWeights: { get: () => weights().filter(({ trainable }) => trainable) },
    resetState: { value: () => resetStateOf(boundIn(currentTrace('resetState')).name) },
  }) as PretrainedLayer<unknown>;
}

import { ModelError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { type CollectionOptions, isUnderScope } from '../collections.js';
import { emit, GraphTensor, type NodeRef, Operation } from '../nodes.js';
import { type Encodable, encoded, encodeIn } from '../tracing/encode.js';
import type { LayerName } from '../tracing/names.js';
import { at, captureStack, userSite } from '../tracing/site.js';
import { activeTrace, currentTrace, type Encoded, type Trace } from '../tracing/trace.js';
import type { Variable } from '../variable.js';
import { adaptedOptions, vocabularyOf } from './adapting.js';
import { encodeOptions } from './keras-object.js';
import { isBuilt, noteBuilt, weightsOf } from './layer-weights.js';

// Deep enough to tell apart two uses of one helper, however far up they part.
const stackDepth = 200;

/** What every layer has, besides being callable. */
export interface LayerHandle {
  /** The weights, in a trace and after the layer's first call. */
  readonly weights: Variable[];
  /** Those of `weights` that optimizers change. */
  readonly trainableWeights: Variable[];
  /** An op that zeroes the state of a `stateful` layer, in the mode that runs it. */
  resetState(): Operation;
}

export const resetStateOf = (name: string): Operation =>
  new Operation(emit('resetState', { label: name, name }, 'resetState'));

interface Bound extends LayerName {
  /** Its node. A layer that adapts has none until its first call. */
  id?: number;
  options: Options;
}

type Options = Readonly<Record<string, unknown>>;

/** One `tf.layers.NAME(options)`. It gets a name and a node in each trace that uses it. */
export class LayerDefinition {
  readonly kind: string;
  readonly #name: string | undefined;
  readonly #options: Options;
  readonly #adapts: boolean;
  readonly #inputShape: unknown;
  readonly #op: string;
  readonly #stack = captureStack(stackDepth);
  readonly #bound = new WeakMap<Trace, Bound>();
  readonly #inner: LayerDefinition[];

  /** `kind` is its path in the `tf` namespace, such as `layers.dense`. `op` makes the layer in the sidecar. */
  constructor(kind: string, given: Options & { name?: string } = {}, op = 'layer') {
    const { name, adapt, inputShape, ...options } = given;
    this.#adapts = adapt === true;
    this.#inputShape = inputShape;
    this.kind = kind;
    this.#name = name;
    this.#options = options;
    this.#op = op;
    this.#inner = Object.values(options)
      .flat()
      .flatMap((value) => definitions.get(value as object) ?? []);
    const trace = activeTrace();
    if (trace) this.#bind(trace);
  }

  /** Calls the layer on positional `inputs`. `training` follows the trace unless `options` has it. */
  call(inputs: readonly unknown[], options: { training?: boolean } = {}): NodeRef {
    const trace = currentTrace(`tf.${this.kind}`);
    const [{ name }, id] = [this.#bind(trace), this.#node(trace, inputs[0])];
    const training = options.training ?? trace.isTraining;
    const penalized = this.#isPenalized() || undefined;
    const args = {
      label: name,
      layer: encoded(this.#encode(trace)),
      inputs,
      options: { ...options, training },
      penalized,
      inputShape: this.#inputShape,
    };
    const ref = emit('call', args, `tf.${this.kind}`);
    this.#noteBuilt(trace);
    // A call in a branch or loop can't be referred to from outside, so there the layer itself stands for the penalty.
    if (penalized) trace.penalties.push({ node: trace.openBlocks.length > 1 ? id : ref.id, owner: name });
    return ref;
  }

  get site(): string | undefined {
    return userSite(this.#stack);
  }

  /** Gives `callable` the members of a layer, and lets it be another layer's option. */
  attachTo<F extends object>(callable: F): F & LayerHandle {
    definitions.set(callable, this);
    const encodable: Encodable = { [encodeIn]: (trace) => this.#encode(trace) };
    return Object.defineProperties(Object.assign(callable, encodable), {
      weights: { get: () => this.#weights() },
      trainableWeights: { get: () => this.#weights().filter((weight) => weight.trainable) },
      vocabulary: { get: () => this.#vocabulary() },
      resetState: { value: () => resetStateOf(this.#bind(currentTrace('resetState')).name) },
    }) as unknown as F & LayerHandle;
  }

  #encode(trace: Trace): Encoded {
    return { $: 'node', id: this.#node(trace) };
  }

  #bind(trace: Trace): Bound {
    const existing = this.#bound.get(trace);
    if (existing) return existing;
    const { kind } = this;
    const given = this.#name === undefined ? undefined : trace.scope.qualify(this.#name, `tf.${kind}`);
    if (given) trace.names.claim(given, kind, trace.scope);
    const naming = given ? { name: given } : trace.names.nameLayer(kind, trace.scope, this.#stack);
    const bound = { ...naming, options: this.#options };
    this.#bound.set(trace, bound);
    if (!this.#adapts) this.#node(trace);
    return bound;
  }

  #node(trace: Trace, input?: unknown): number {
    const [bound, { kind }] = [this.#bind(trace), this];
    if (bound.id !== undefined) return bound.id;
    const { name, weightsRefusal } = bound;
    if (this.#adapts) {
      if (weightsRefusal) throw new ModelError('AMBIGUOUS_LAYER', weightsRefusal + at(userSite()));
      bound.options = adaptedOptions(trace, name, kind, this.#options, input);
    }
    const options = encodeOptions(trace, kind, bound.options);
    const args = { name, ...(weightsRefusal && { weightsRefusal }), label: name, kind, options };
    // A layer belongs to no branch or loop, and waits for no op.
    bound.id = trace.add(this.#op, args, { block: undefined, after: undefined });
    return bound.id;
  }

  #vocabulary(): unknown[] | undefined {
    if (!/Lookup|textVectorization/.test(this.kind)) return undefined;
    const trace = currentTrace("A layer's vocabulary, unlike estimator.vocabulary(),");
    this.#node(trace);
    return vocabularyOf(this.kind, this.#bind(trace).options);
  }

  #noteBuilt(trace: Trace): void {
    noteBuilt(trace, this.#bind(trace).name);
    for (const inner of this.#inner) inner.#noteBuilt(trace);
  }

  #isPenalized(): boolean {
    const regularizes = ([key, value]: [string, unknown]): boolean => /regularizer$/i.test(key) && Boolean(value);
    const own = this.kind === 'layers.activityRegularization' || Object.entries(this.#options).some(regularizes);
    return own || this.#inner.some((inner) => inner.#isPenalized());
  }

  #weights(): Variable[] {
    const trace = currentTrace("A layer's weights");
    const { name } = this.#bind(trace);
    if (!isBuilt(trace, name)) {
      throw new ModelError(
        'LAYER_NOT_BUILT',
        `The layer "${name}" has no weights until it is called.${at(userSite())}`,
      );
    }
    return [...weightsOf(trace, name), ...this.#inner.flatMap((inner) => inner.#weights())];
  }
}

const definitions = new WeakMap<object, LayerDefinition>();

export const siteOfLayer = (value: unknown): string | undefined => definitions.get(value as object)?.site;

export const kindOfLayer = (value: unknown): string | undefined => definitions.get(value as object)?.kind;

export const isLayer = (value: unknown): boolean => definitions.has(value as object);

/** The sum of the regularizers' penalties, for the layers called and the variables made so far. */
export function regularization(options?: CollectionOptions): GraphTensor<'float32'> {
  const call = 'tf.losses.regularization';
  checkOptions(options, call, { scope: is.anything });
  const trace = currentTrace(call);
  const penalties = trace.penalties.filter(({ owner }) => isUnderScope(owner, options?.scope));
  const sources = penalties.map(({ node }) => new GraphTensor({ trace, id: node }));
  return new GraphTensor(emit('regularization', { sources }, call));
}

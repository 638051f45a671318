import { randomInt } from 'node:crypto';
import { StateError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import type { Connection } from '../../sidecar/connection.js';
import { chooseSidecar, type SidecarChoice, sidecarChoiceChecks } from '../../sidecar/pool.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import type { TensorLike } from '../../tensor/convert.js';
import { snapshot } from '../../tensor/structure.js';
import type { SparseTensor, Tensor } from '../../tensor/tensor.js';
import { allowPlaceholders } from '../inputs.js';
import {
  type Dim,
  emit,
  type GraphSparseTensor,
  GraphTensor,
  type GraphValue,
  Metric,
  type Operation,
} from '../nodes.js';
import { isGraphValue } from '../scopes.js';
import { encodeEntries } from '../tracing/encode.js';
import { Questions } from '../tracing/questions.js';
import { callTraced, runTrace, Trace } from '../tracing/trace.js';
import { Variable, variablesOf } from '../variable.js';
import { Runner, type RunTarget, runTarget } from './runner.js';
import { VariableAccess } from './variable-access.js';

/** The options of `Session.create`. */
export interface SessionCreateOptions extends SidecarChoice {
  /**
   * Makes initial values and random ops repeatable.
   * @defaultValue a random one
   */
  seed?: number | undefined;
}

type Fetched<V> =
  V extends GraphTensor<infer D>
    ? Tensor<D>
    : V extends GraphSparseTensor<infer D>
      ? SparseTensor<D>
      : V extends Dim
        ? Tensor<'int32'>
        : V extends Operation
          ? undefined
          : Tensor;

/** The values that a run is given, by the name of an input or a tensor. */
export type Feeds = Readonly<Record<string, TensorLike | SparseTensor>>;

export const randomSeed = (): number => randomInt(2 ** 31);

/** Fetching a metric adds the run's values to it, and gives its result so far. */
function toFetches(result: Record<string, GraphValue>): Record<string, GraphValue> {
  is.recordOf(isGraphValue)(result, "the result of Session.create's function");
  const fetchOf = (value: GraphValue): GraphValue =>
    value instanceof Metric ? new GraphTensor(emit('metricResult', { metric: value })) : value;
  return Object.fromEntries(Object.entries(result).map(([name, value]) => [name, fetchOf(value)]));
}

/**
 * Runs a graph with no estimator around it. Its variables start uninitialized.
 * @example
 * const session = await Session.create(() => ({ doubled: tf.placeholder('x', 'float32').mul(2) }));
 * const { doubled } = await session.run('doubled', { x: [1, 2, 3] });
 */
export class Session<Fetches extends Record<string, GraphValue> = Record<string, GraphValue>> {
  /** The Python process that the graph runs in. */
  readonly sidecar: Sidecar;
  readonly #connection: Connection;
  readonly #handle: number;
  readonly #runner: Runner;
  readonly #variables: VariableAccess;
  /** The names of the variables that `build` returned under another key. */
  readonly #aliases = new Map<string, string>();
  #closed = false;

  private constructor(sidecar: Sidecar, connection: Connection, handle: number, target: RunTarget) {
    this.sidecar = sidecar;
    this.#connection = connection;
    this.#handle = handle;
    this.#variables = new VariableAccess(connection, handle);
    this.#runner = new Runner(connection, handle, [target], this.#variables);
  }

  /** Traces `build`, whose result names what `run` can fetch. */
  static async create<Fetches extends Record<string, GraphValue>>(
    build: () => Fetches,
    options: SessionCreateOptions = {},
  ): Promise<Session<Fetches>> {
    is.function(build, 'The first argument of Session.create');
    checkOptions(options, 'Session.create', { ...sidecarChoiceChecks, seed: is.integer });
    const sidecar = chooseSidecar(options);
    const connection = await sidecar.connection();
    const questions = new Questions({ connection });
    const { trace, result, fetches } = await questions.settle(() => {
      const trace = new Trace({ questions });
      allowPlaceholders(trace);
      const result = runTrace(trace, () => toFetches(callTraced('The function of Session.create', build)));
      return { trace, result, fetches: encodeEntries(trace, result, 'Session.create') };
    });
    const graph = trace.toGraph();
    const seed = options.seed ?? randomSeed();
    const { value } = await connection.call('session.open', { graph, inputs: trace.inputSpecs, seed });
    const named = runTarget('train', graph);
    const target = { ...named, fetchable: new Map([...named.fetchable, ...Object.entries(fetches)]) };
    const session = new Session<Fetches>(sidecar, connection, value.handle, target);
    for (const [key, fetch] of Object.entries(result)) {
      if (fetch instanceof Variable && !variablesOf(trace).has(key)) session.#aliases.set(key, fetch.name);
    }
    return session;
  }

  /** Runs what `fetches` need, and resolves to their values by name. `feeds` is by placeholder or tensor name. */
  async run<Name extends (keyof Fetches & string) | (string & {})>(
    fetches: Name | readonly Name[],
    feeds?: Feeds,
  ): Promise<{ [K in Name]: K extends keyof Fetches ? Fetched<Fetches[K]> : Tensor }> {
    this.#checkOpen();
    return (await this.#runner.run(fetches, snapshot(feeds))) as never;
  }

  /** Gives the named variables their initial values, in that order. By default it does so for all. */
  async initialize(names?: string | readonly string[]): Promise<void> {
    this.#checkOpen();
    const given = typeof names === 'string' ? [names] : names;
    if (given !== undefined) is.arrayOf(is.name)(given, 'the names of initialize');
    const list = given?.map((name) => this.#aliases.get(name) ?? name);
    for (const name of list ?? []) await this.#variables.find(name);
    await this.#connection.call('session.initialize', { handle: this.#handle, names: list });
  }

  /** The names of the variables that have no value yet. */
  async uninitializedVariables(): Promise<string[]> {
    this.#checkOpen();
    return (await this.#variables.list()).filter(({ initialized }) => !initialized).map(({ name }) => name);
  }

  /** The names of the graph's variables. */
  async variableNames(): Promise<string[]> {
    this.#checkOpen();
    return (await this.#variables.list()).map(({ name }) => name);
  }

  /** The present value of a variable, by its name. */
  async variableValue(name: string): Promise<Tensor> {
    this.#checkOpen();
    return this.#variables.read(name);
  }

  /** Sets a variable, which counts as initializing it. */
  async setVariable(name: string, value: TensorLike): Promise<void> {
    this.#checkOpen();
    await this.#variables.write(name, snapshot(value));
  }

  /** Frees the graph and its variables. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#connection.release(...(await this.#runner.handles()), this.#handle);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #checkOpen(): void {
    if (this.#closed) throw new StateError('CLOSED', 'The session was closed.');
  }
}

import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { invalid, is } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Graph, RunPlan } from '../../sidecar/generated/protocol.js';
import { conform } from '../../tensor/spec.js';
import type { Tensor } from '../../tensor/tensor.js';
import type { Encoded } from '../tracing/trace.js';
import { unknownName, type VariableAccess } from './variable-access.js';

/** What one trace offers by name. */
export interface RunTarget {
  readonly trace: string;
  readonly fetchable: ReadonlyMap<string, Encoded>;
  /** Node ids. */
  readonly feedable: ReadonlyMap<string, number>;
}

/** The named nodes and the variables of a graph. `inputNames` is by input index. */
export function runTarget(trace: string, graph: Graph, inputNames: readonly string[] = []): RunTarget {
  const fetchable = new Map<string, Encoded>();
  const feedable = new Map<string, number>();
  for (const [id, { op, name, args, block }] of graph.nodes.entries()) {
    const inputName = op === 'input' ? inputNames[args.index as number] : undefined;
    if (op === 'variable' && !fetchable.has(args.name as string)) fetchable.set(args.name as string, { $: 'node', id });
    if (inputName !== undefined) feedable.set(inputName, id);
    if (name === undefined || block) continue;
    fetchable.set(name, { $: 'node', id });
    // A tensor that is named after a feature doesn't hide it.
    if (!feedable.has(name)) feedable.set(name, id);
  }
  return { trace, fetchable, feedable };
}

/** Fetches named values from a session or a model. Each choice of fetches and feeds is built once. */
export class Runner {
  readonly #connection: Connection;
  readonly #handle: number;
  readonly #targets: readonly RunTarget[];
  readonly #variables: VariableAccess;
  readonly #plans = new Map<string, Promise<RunPlan>>();

  /** A run uses the first target that has all of its names. */
  constructor(connection: Connection, handle: number, targets: readonly RunTarget[], variables: VariableAccess) {
    this.#connection = connection;
    this.#handle = handle;
    this.#targets = targets;
    this.#variables = variables;
  }

  /** An op is run, but has no entry in the result. `onChange` is called before a run that may change a variable. */
  async run(
    fetches: string | readonly string[],
    feeds: unknown = {},
    onChange?: () => void,
  ): Promise<Record<string, Tensor>> {
    const names = typeof fetches === 'string' ? [fetches] : fetches;
    if (!Array.isArray(names) || names.length === 0) throw invalid('The fetches of run', 'a name or names', fetches);
    is.record(feeds, 'The feeds of run');
    const given = feeds as Record<string, unknown>;
    if (names.every((name) => this.#isNode(name))) return this.#runNodes(names, given, onChange);
    // The weights of layers and optimizers are no nodes of the graph, so they are read once the rest has run.
    const variables = (await this.#variables.list()).map(({ name }) => name);
    const [nodes, weights] = [names.filter((name) => this.#isNode(name)), names.filter((name) => !this.#isNode(name))];
    const unknown = weights.find((name) => !variables.includes(name));
    if (unknown !== undefined) {
      const known = [...this.#targets.flatMap(({ fetchable }) => [...fetchable.keys()]), ...variables];
      throw unknownName('UNKNOWN_KEY', 'named tensor, op or variable', String(unknown), known);
    }
    if (nodes.length === 0) this.#choose([], Object.keys(given));
    const results = nodes.length > 0 ? await this.#runNodes(nodes, given, onChange) : {};
    for (const name of weights) results[name] = await this.#variables.read(name);
    return results;
  }

  #isNode(name: string): boolean {
    return this.#targets.some(({ fetchable }) => fetchable.has(name));
  }

  async #runNodes(
    names: readonly string[],
    given: Record<string, unknown>,
    onChange: (() => void) | undefined,
  ): Promise<Record<string, Tensor>> {
    const target = this.#choose(names, Object.keys(given));
    const plan = await this.#prepare(target, names, Object.keys(given));
    const namesOf = groupBy(target.feedable.keys(), (name) => target.feedable.get(name));
    const tensors = plan.feeds.map(([id, spec]) => {
      const aliases = namesOf.get(id) ?? [];
      const name = aliases.find((alias) => Object.hasOwn(given, alias));
      if (name !== undefined) return conform(given[name], spec, `"${name}"`, false);
      throw new InputError('MISSING_INPUT', `Fetching ${quoteAll(names)} needs "${aliases[0]}" among the feeds.`);
    });
    if (plan.changesState) onChange?.();
    const reply = await this.#connection.call('run', { handle: plan.handle }, { tensors });
    const valued = names.filter((_, index) => reply.value[index]);
    return Object.fromEntries(valued.map((name, index) => [name, reply.tensors[index] as Tensor]));
  }

  async handles(): Promise<number[]> {
    const plans = await Promise.allSettled(this.#plans.values());
    return plans.flatMap((plan) => (plan.status === 'fulfilled' ? plan.value.handle : []));
  }

  #choose(fetches: readonly string[], feeds: readonly string[]): RunTarget {
    const target = this.#targets.find(
      ({ fetchable, feedable }) =>
        fetches.every((name) => fetchable.has(name)) && feeds.every((name) => feedable.has(name)),
    );
    if (target) return target;
    const feedable = this.#targets.flatMap((each) => [...each.feedable.keys()]);
    const unknownFeed = feeds.find((name) => !feedable.includes(name));
    if (unknownFeed !== undefined) throw unknownName('UNKNOWN_KEY', 'input or named tensor', unknownFeed, feedable);
    throw new InputError(
      'UNKNOWN_KEY',
      `No one mode has all of ${quoteAll([...fetches, ...feeds])}. Run them separately.`,
    );
  }

  #prepare(target: RunTarget, fetches: readonly string[], feeds: readonly string[]): Promise<RunPlan> {
    const key = JSON.stringify([fetches, [...feeds].sort()]);
    const params = {
      handle: this.#handle,
      trace: target.trace,
      fetches: fetches.map((name) => target.fetchable.get(name)),
      fed: feeds.map((name) => target.feedable.get(name) as number),
    };
    const plan = this.#plans.get(key) ?? this.#connection.call('run.prepare', params).then(({ value }) => value);
    this.#plans.set(key, plan);
    return plan;
  }
}

import { ModelError } from '../../common/errors.js';
import type { Graph, Node } from '../../sidecar/generated/protocol.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { Names } from './names.js';
import type { Questions } from './questions.js';
import { VariableScope } from './scope.js';
import { at, located, userSite } from './site.js';

/** A value as a graph stores it: JSON, in which `{ $: kind }` marks whatever is not plain. */
export type Encoded =
  null | boolean | number | string | readonly Encoded[] | { readonly [key: string]: Encoded | undefined };

const maxNodes = 1_000_000;
const maxBlockDepth = 32;

export interface TraceOptions {
  /** What layers follow. Without it they use Keras's default. */
  readonly isTraining?: boolean;
  /** Shared by the traces of one model, so that they agree on names. */
  readonly names?: Names;
  readonly questions?: Questions;
}

/** A penalty of a regularizer: the node that causes it, and the layer or variable that it belongs to. */
export interface Penalty {
  readonly node: number;
  readonly owner: string;
}

/** The record of one call of a traced function. */
export class Trace {
  readonly isTraining: boolean | undefined;
  readonly names: Names;
  readonly questions: Questions | undefined;
  readonly nodes: Node[] = [];
  /** By input index. Empty where only the sidecar knows them. */
  readonly inputSpecs: TensorSpec[] = [];
  readonly penalties: Penalty[] = [];
  /** The blocks that are being traced, outermost first. */
  readonly openBlocks: number[] = [0];
  scope = new VariableScope('', false);
  device: string | undefined;
  after: readonly number[] = [];
  readonly #sites = new Map<string, number>();
  readonly #state = new Map<unknown, unknown>();
  #blockCount = 1;

  constructor({ isTraining, names = new Names(), questions }: TraceOptions = {}) {
    this.isTraining = isTraining;
    this.names = names;
    this.questions = questions;
  }

  /** Appends a node at the caller's line, and gives its id. */
  add(op: string, args: Record<string, Encoded>, details: Partial<Node> = {}): number {
    const site = userSite();
    if (this.nodes.length >= maxNodes) {
      throw new ModelError(
        'LIMIT_EXCEEDED',
        `A graph can have at most ${maxNodes} nodes. Use tf.whileLoop.${at(site)}`,
      );
    }
    if (details.name !== undefined) this.#checkNameIsFree(details.name, site);
    if (site !== undefined && !this.#sites.has(site)) this.#sites.set(site, this.#sites.size);
    const node: Node = {
      op,
      args,
      block: this.openBlocks.at(-1) || undefined,
      site: site === undefined ? undefined : this.#sites.get(site),
      after: this.after.length > 0 ? this.after : undefined,
      device: this.device,
      ...details,
    };
    return this.nodes.push(node) - 1;
  }

  siteOf(id: number): string | undefined {
    return [...this.#sites.keys()][this.nodes[id]?.site ?? -1];
  }

  /** Traces `body` as a function of its own, such as a branch or a loop's body. */
  inBlock<T>(body: (block: number) => T): T {
    if (this.openBlocks.length > maxBlockDepth) {
      const message = `Traced functions can be nested at most ${maxBlockDepth} levels deep.`;
      throw new ModelError('LIMIT_EXCEEDED', message + at(userSite()));
    }
    const block = this.#blockCount++;
    this.openBlocks.push(block);
    try {
      return body(block);
    } finally {
      this.openBlocks.pop();
    }
  }

  /** Runs `body` with one of this trace's settings changed. */
  with<K extends 'scope' | 'device' | 'after', T>(setting: K, value: this[K], body: () => T): T {
    const previous = this[setting];
    this[setting] = value;
    try {
      return body();
    } finally {
      this[setting] = previous;
    }
  }

  /** State that a module keeps for this trace, under the function that creates it. */
  state<T>(create: () => T): T {
    if (!this.#state.has(create)) this.#state.set(create, create());
    return this.#state.get(create) as T;
  }

  toGraph(): Graph {
    return { nodes: [...this.nodes], sites: [...this.#sites.keys()] };
  }

  #checkNameIsFree(name: string, site: string | undefined): void {
    const first = this.nodes.findIndex((node) => node.name === name);
    if (first < 0) return;
    throw new ModelError('DUPLICATE_NAME', `The name "${name}" is given twice.${at(this.siteOf(first))}${at(site)}`);
  }
}

let active: Trace | undefined;

export function activeTrace(): Trace | undefined {
  return active;
}

export function currentTrace(call: string): Trace {
  if (active) return active;
  throw new ModelError(
    'OUTSIDE_TRACE',
    `${call} can only be used while a function is traced: in modelFn, Dataset.map or Session.create, ` +
      `and never after an await. For values in Node, use tensor().${at(userSite())}`,
  );
}

/** Calls a user's function, which must be synchronous. `what` names it in errors. */
export function callTraced<T>(what: string, body: () => T): T {
  const result = located(body);
  if (typeof (result as Partial<Promise<unknown>> | undefined)?.then !== 'function') return result;
  // The rest of the function fails once the trace is over, and this error is the one that explains why.
  Promise.resolve(result).catch(() => {});
  throw new ModelError(
    'ASYNC_FUNCTION',
    `${what} returned a promise, but it must be synchronous: it only describes a graph. ` +
      'Remove "async", and await what it needs beforehand.',
  );
}

export function runTrace<T>(trace: Trace, body: () => T): T {
  const outer = active;
  active = trace;
  try {
    return body();
  } finally {
    active = outer;
  }
}

export function questionsOf(trace: Trace, call: string): Questions {
  if (trace.questions) return trace.questions;
  throw new ModelError('OUTSIDE_MODEL', `${call} only works in modelFn or Session.create.${at(userSite())}`);
}

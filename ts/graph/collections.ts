import { checkOptions, is } from '../common/options.js';
import type { GraphTensor } from './nodes.js';
import type { VariableScope } from './tracing/scope.js';
import { currentTrace, type Trace } from './tracing/trace.js';
import type { Variable } from './variable.js';

/** A layer's weights are known only to the sidecar, so members are listed on request. */
type Members = () => readonly unknown[];

const newCollections = (): Map<string, Members[]> => new Map();

export function addMembers(trace: Trace, collection: string, members: Members): void {
  const collections = trace.state(newCollections);
  if (!collections.has(collection)) collections.set(collection, []);
  collections.get(collection)?.push(members);
}

/** Adds any value to a collection of the current trace. */
export function addToCollection(name: string, value: unknown): void {
  is.name(name, 'The name of tf.addToCollection');
  addMembers(currentTrace('tf.addToCollection'), name, () => [value]);
}

/** Narrows a collection, or the regularizers' penalties, to a part of the model. */
export interface CollectionOptions {
  /** Keeps only what is named under this scope. */
  scope?: string | VariableScope | undefined;
}

export function isUnderScope(name: unknown, scope: CollectionOptions['scope']): boolean {
  const prefix = typeof scope === 'object' ? scope.name : scope?.replace(/\/$/, '');
  return !prefix || (typeof name === 'string' && (name === prefix || name.startsWith(`${prefix}/`)));
}

/** What has been put in a collection so far, in order. `global` and `trainable` include the layers' weights. */
export function getCollection(name: 'global' | 'trainable' | 'local', options?: CollectionOptions): Variable[];
export function getCollection<T = GraphTensor>(name: string, options?: CollectionOptions): T[];
export function getCollection(name: string, options?: CollectionOptions): unknown[] {
  is.name(name, 'The name of tf.getCollection');
  checkOptions(options, 'tf.getCollection', { scope: is.anything });
  const members = currentTrace('tf.getCollection').state(newCollections).get(name) ?? [];
  const isKept = (member: unknown): boolean => isUnderScope((member as Partial<Variable> | null)?.name, options?.scope);
  return members.flatMap((list) => list()).filter(isKept);
}

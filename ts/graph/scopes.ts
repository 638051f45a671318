// The functions that change a setting of the trace for the length of a callback.
import { checkOptions, invalid, is, rule } from '../common/options.js';
import { GraphValue } from './nodes.js';
import { encodeIn, referencesIn } from './tracing/encode.js';
import { type Reuse, VariableScope } from './tracing/scope.js';
import { userSite } from './tracing/site.js';
import { callTraced, currentTrace } from './tracing/trace.js';

type ScopeBody<T> = (scope: VariableScope) => T;

/** The options of `tf.variableScope`. */
export interface VariableScopeOptions {
  /**
   * `true` finds existing names only, and `'auto'` finds or makes them.
   * @defaultValue inherited from the open scope
   */
  reuse?: Reuse | undefined;
}

/**
 * Puts the variables and layers that `body` makes under a name. A string nests in the current scope, and a scope
 * object is entered again under its own name. Reuse is inherited.
 */
export function variableScope<T>(nameOrScope: string | VariableScope, body: ScopeBody<T>): T;
export function variableScope<T>(
  nameOrScope: string | VariableScope,
  options: VariableScopeOptions,
  body: ScopeBody<T>,
): T;
export function variableScope<T>(
  nameOrScope: string | VariableScope,
  ...rest: [ScopeBody<T>] | [VariableScopeOptions, ScopeBody<T>]
): T {
  const call = 'tf.variableScope';
  const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  checkOptions(options, call, { reuse: is.oneOf(true, false, 'auto') });
  is.function(body, `The last argument of ${call}`);
  const trace = currentTrace(call);
  const given = nameOrScope instanceof VariableScope ? nameOrScope : undefined;
  const inherited = given?.reuse ? given : trace.scope;
  const scope = new VariableScope(
    given?.name ?? trace.scope.qualify(nameOrScope, call),
    options?.reuse || inherited.reuse,
    options?.reuse ? userSite() : inherited.reuseSite,
  );
  return trace.with('scope', scope, () => callTraced(`The function of ${call}`, () => body(scope)));
}

/** The scope that is open. */
export function getVariableScope(): VariableScope {
  return currentTrace('tf.getVariableScope').scope;
}

/** Places the ops and variables that `body` makes on a device, such as `/GPU:0` or `/CPU:0`. */
export function device<T>(name: string, body: () => T): T {
  is.name(name, 'The name of tf.device');
  is.function(body, 'The last argument of tf.device');
  return currentTrace('tf.device').with('device', name, () => callTraced('The function of tf.device', body));
}

export const isGraphValue = rule('an op or a graph tensor', (value) => value instanceof GraphValue);

/** Whatever `body` makes runs after `ops`, and makes them run. */
export function controlDependencies<T>(ops: readonly GraphValue[], body: () => T): T {
  const call = 'tf.controlDependencies';
  is.arrayOf(isGraphValue)(ops, `the first argument of ${call}`);
  if (typeof body !== 'function') throw invalid(`The last argument of ${call}`, 'a function', body);
  const trace = currentTrace(call);
  const after = [...trace.after, ...referencesIn(ops.map((op) => op[encodeIn](trace)))];
  return trace.with('after', after, () => callTraced(`The function of ${call}`, body));
}

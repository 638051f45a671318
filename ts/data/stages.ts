// Recipes that add one stage to another recipe.
import { ModelError } from '../common/errors.js';
import { type Layout, type TracedFunction, traceFunction } from '../graph/functions.js';
import { at, userSite } from '../graph/tracing/site.js';
import { formatStructure } from '../tensor/structure.js';
import { fingerprintOf } from './open.js';
import type { Recipe } from './plan.js';
import { RemoteCache } from './remote-cache.js';
import { orderAfter } from './shuffle-leak.js';

export interface StageTraits {
  /** Whether the stage makes batches. */
  readonly batched?: boolean;
  /** What the stage allows of the elements before it. See `PlanContext`. */
  readonly firstAxisVaries?: boolean;
}

export type StageArgs = Record<string, unknown> | ((layout: Layout) => Record<string, unknown>);

/** A stage that keeps the arrangement of the elements. */
export function addStage(parent: Recipe, op: string, args: StageArgs, traits: StageTraits = {}): Recipe {
  const site = userSite();
  const argsFor = (layout: Layout): object => ({ ...(typeof args === 'function' ? args(layout) : args), site });
  // A mistake is best reported by the call that made it.
  const known = parent.layout ? argsFor(parent.layout) : args;
  return {
    layout: parent.layout,
    adapts: parent.adapts,
    shuffled: orderAfter(parent, op, known, site),
    async plan(context) {
      const { plan, layout, batched } = await parent.plan({
        ...context,
        firstAxisVaries: traits.firstAxisVaries ?? context.firstAxisVaries,
      });
      return { plan: { op, args: { ...argsFor(layout) }, inputs: [plan] }, layout, batched: traits.batched ?? batched };
    },
  };
}

/** The cache has a handle of its own, so that all the datasets that are built on it share it. */
export function cacheRecipe(parent: Recipe): Recipe {
  const stage = addStage(parent, 'cache', {});
  const caches = new RemoteCache<{ handle: number }>();
  return {
    ...stage,
    async plan(context) {
      const { connection } = context;
      const { plan, ...rest } = await stage.plan(context);
      const { handle } = await caches.get(
        connection,
        async () => (await connection.call('dataset.newCache', {})).value,
      );
      return { ...rest, plan: { ...plan, args: { ...plan.args, handle, key: fingerprintOf(plan) } } };
    },
  };
}

/** Traces `body` now if the elements' arrangement is known, and otherwise once for each that comes. */
function traceStage(parent: Recipe, op: string, body: (element: never) => unknown): (layout: Layout) => TracedFunction {
  const traces = new Map<string, TracedFunction>();
  const trace = (layout: Layout): TracedFunction => {
    const key = JSON.stringify(layout);
    const traced = traces.get(key) ?? traceFunction(`Dataset.${op}`, layout, body);
    traces.set(key, traced);
    return traced;
  };
  if (parent.layout) trace(parent.layout);
  return trace;
}

export function mapRecipe(parent: Recipe, body: (element: never) => unknown, call = 'map'): Recipe {
  const trace = traceStage(parent, call, body);
  return {
    layout: parent.layout && trace(parent.layout).layout,
    shuffled: parent.shuffled,
    async plan(context) {
      const source = await parent.plan({ ...context, expected: undefined });
      const { stored, layout } = trace(source.layout);
      const plan = { op: 'map', inputs: [source.plan], function: stored };
      const { declaredText, labelKey } = source.layout;
      return { plan, layout: { ...layout, declaredText, labelKey }, batched: source.batched };
    },
  };
}

export function filterRecipe(parent: Recipe, predicate: (element: never) => unknown): Recipe {
  const site = userSite();
  const trace = traceStage(parent, 'filter', (element) => {
    const verdict = predicate(element);
    if (typeof verdict !== 'boolean') return verdict;
    const advice = 'It is traced once, so compare with tf.greater, tf.equal and the like.';
    throw new ModelError('INVALID_RESULT', `The predicate of filter gave a JavaScript boolean. ${advice}${at(site)}`);
  });
  return {
    layout: parent.layout,
    adapts: parent.adapts,
    shuffled: parent.shuffled,
    async plan(context) {
      const expected = context.expected && { ...context.expected, datesAsText: true };
      const source = await parent.plan({ ...context, expected });
      const { stored, layout } = trace(source.layout);
      if (layout.structure !== 0) {
        const message = `The predicate of filter must give one bool tensor, but it gives ${formatStructure(layout.structure)}.`;
        throw new ModelError('INVALID_RESULT', message + at(site));
      }
      return { ...source, plan: { op: 'filter', args: { site }, inputs: [source.plan], function: stored } };
    },
  };
}

// Recipes that add one stage to another recipe.
import { type Layout, type TracedFunction, traceFunction } from '../graph/functions.js';
import { userSite } from '../graph/site.js';
import type { Recipe } from './plan.js';

export interface StageTraits {
  /** Whether the stage makes batches. */
  readonly batched?: boolean;
  /** What the stage allows of the elements before it. See `PlanContext`. */
  readonly firstAxisVaries?: boolean;
}

/** A stage that keeps the arrangement of the elements. */
export function addStage(parent: Recipe, op: string, args: object, traits: StageTraits = {}): Recipe {
  const site = userSite();
  return {
    layout: parent.layout,
    adapts: parent.adapts,
    async plan(context) {
      const { plan, layout, batched } = await parent.plan({
        ...context,
        firstAxisVaries: traits.firstAxisVaries ?? context.firstAxisVaries,
      });
      return { plan: { op, args: { ...args, site }, inputs: [plan] }, layout, batched: traits.batched ?? batched };
    },
  };
}

/** Traces `body` now if the elements' arrangement is known, and otherwise once, as soon as it is. */
export function traceStage(
  parent: Recipe,
  op: string,
  body: (element: never) => unknown,
): (layout: Layout) => TracedFunction {
  let traced = parent.layout && traceFunction(`Dataset.${op}`, parent.layout, body);
  return (layout) => {
    traced ??= traceFunction(`Dataset.${op}`, layout, body);
    return traced;
  };
}

export function mapRecipe(parent: Recipe, body: (element: never) => unknown): Recipe {
  const trace = traceStage(parent, 'map', body);
  return {
    layout: parent.layout && trace(parent.layout).layout,
    async plan(context) {
      const source = await parent.plan({ ...context, expected: undefined });
      const { stored, layout } = trace(source.layout);
      return { plan: { op: 'map', inputs: [source.plan], function: stored }, layout, batched: source.batched };
    },
  };
}

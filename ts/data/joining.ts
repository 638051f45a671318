// Recipes that join several others.
import { InputError } from '../common/errors.js';
import { checkOptions, invalid, is } from '../common/options.js';
import type { Layout } from '../graph/functions.js';
import { at, userSite } from '../graph/tracing/site.js';
import { formatPath, formatStructure, leafPaths, type Structure, unflatten, valueAt } from '../tensor/structure.js';
import type { DatasetShuffleOptions } from './options.js';
import type { ElementLayout, ExpectedElements, PlanContext, Planned, Recipe } from './plan.js';
import { shuffledOrder } from './shuffle-leak.js';
import { specsOf, withValuesRead } from './table/tensors.js';

function joinLayouts(arrangement: Structure, layouts: readonly ElementLayout[]): ElementLayout {
  let count = 0;
  const structures = layouts.map(({ structure, sparse }) => {
    const start = count;
    count += sparse.length;
    return unflatten(structure, (index) => start + index);
  });
  const structure = unflatten(arrangement, (index) => structures[index]) as Structure;
  const columns = layouts.flatMap(({ schema, sparse }) => schema ?? sparse.map(() => ({})));
  return {
    structure,
    sparse: layouts.flatMap(({ sparse }) => sparse),
    schema: layouts.some(({ schema }) => schema) ? columns : undefined,
    declaredText: layouts.flatMap(({ declaredText = [] }) => declaredText),
  };
}

function allBatched(parts: readonly Planned[]): boolean | undefined {
  return parts.every(({ batched }) => batched === parts[0]?.batched) ? parts[0]?.batched : undefined;
}

export function zipRecipe(arrangement: Structure, parents: readonly Recipe[]): Recipe {
  const site = userSite();
  const known = parents.flatMap(({ layout }) => layout ?? []);
  const paths = leafPaths(arrangement);
  return {
    layout: known.length === parents.length ? joinLayouts(arrangement, known) : undefined,
    adapts: parents.some(({ adapts }) => adapts),
    shuffled: parents.find(({ shuffled }) => shuffled)?.shuffled,
    async plan(context) {
      const parts: Planned[] = [];
      for (const [index, parent] of parents.entries()) {
        const structure = valueAt(context.expected?.structure, paths[index] ?? []) as Structure | undefined;
        const expected = context.expected && structure !== undefined ? { ...context.expected, structure } : undefined;
        parts.push(await parent.plan({ ...context, expected }));
      }
      const layouts = parts.map(({ layout }) => layout);
      const plan = { op: 'zip', args: { site }, inputs: parts.map((part) => part.plan) };
      return { plan, layout: joinLayouts(arrangement, layouts), batched: allBatched(parts) };
    },
  };
}

async function elementsOf({ plan, layout }: Planned, { connection }: PlanContext): Promise<ExpectedElements> {
  return { ...layout, specs: await specsOf(plan, connection) };
}

/** The elements of all the datasets, arranged as those of the first. */
export function mergeRecipe(op: 'concatenate' | 'sample', parents: readonly Recipe[], own: object = {}): Recipe {
  const [first, ...others] = parents as [Recipe, ...Recipe[]];
  const site = userSite();
  /** For each leaf of the first dataset, the index of the same leaf in another. */
  const match = (one: Layout, other: Layout): unknown[] => {
    const order = leafPaths(one.structure).map((path) => valueAt(other.structure, path));
    if (order.length === other.sparse.length && order.every((index) => typeof index === 'number')) return order;
    throw new InputError(
      'INVALID_DATASET',
      `${op} needs elements of one arrangement, but the first dataset has ${formatStructure(one.structure)} ` +
        `and another has ${formatStructure(other.structure)}. Use map to make them alike.${at(site)}`,
    );
  };
  for (const { layout } of others) if (first.layout && layout) match(first.layout, layout);
  return {
    layout: first.layout,
    adapts: first.adapts,
    shuffled: op === 'sample' ? shuffledOrder(parents, site) : undefined,
    async plan(context) {
      const one = await first.plan(context);
      const adapts = others.some((other) => other.adapts) || one.layout.schema;
      const expected = adapts ? await elementsOf(one, context) : undefined;
      const parts = [one];
      for (const other of others) {
        parts.push(await withValuesRead(await other.plan({ ...context, expected }), context.connection, expected));
      }
      const names = leafPaths(one.layout.structure).map((path) => formatPath(path, 'the element'));
      const args = { order: parts.slice(1).flatMap(({ layout }) => match(one.layout, layout)), names, site, ...own };
      const plan = { op, args, inputs: parts.map((part) => part.plan) };
      return { plan, layout: one.layout, batched: allBatched(parts) };
    },
  };
}

/** The options of `Dataset.sample`. */
export interface DatasetSampleOptions extends DatasetShuffleOptions {
  /**
   * How often each dataset is drawn from, in proportion to the others.
   * @defaultValue equally often
   */
  weights?: readonly number[] | undefined;
}

export function sampleRecipe(parents: readonly Recipe[], options: DatasetSampleOptions = {}): Recipe {
  checkOptions(options, 'Dataset.sample', { weights: is.arrayOf(is.nonNegativeNumber), seed: is.integer });
  if (parents.length === 0) throw invalid('The first argument of Dataset.sample', 'at least one dataset', parents);
  const { weights = parents.map(() => 1), seed } = options;
  if (weights.length !== parents.length || !weights.some((weight) => weight > 0)) {
    throw invalid('"weights" of Dataset.sample', `${parents.length} numbers, not all 0`, weights);
  }
  return mergeRecipe('sample', parents, { weights: [...weights], seed });
}

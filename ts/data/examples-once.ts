// Reads a training set for its statistics: each example once, however the dataset repeats it.
import type { Plan } from '../sidecar/generated/protocol.js';
import { sizeOf } from '../tensor/dtypes.js';
import type { AnyTensor } from '../tensor/tensor.js';
import { throwIfCallAborted } from './abort.js';
import { type OpenDataset, openRecipe, readPass } from './open.js';
import type { Recipe } from './plan.js';

/** How much is read of a source that may never end. */
const maxExamples = 100_000;

// A cache is shared with training, and the others go by positions, which a repeat under them moves.
const leftAlone = new Set(['cache', 'split', 'zip', 'skip', 'shard']);

function withoutRepeats(plan: Plan): Plan {
  const [input] = plan.inputs ?? [];
  if (!input || leftAlone.has(plan.op)) return plan;
  if (plan.op === 'repeat' && plan.args?.count !== 0) return withoutRepeats(input);
  const args = plan.args?.dropRemainder ? { ...plan.args, dropRemainder: false } : plan.args;
  return { ...plan, args, inputs: plan.inputs?.map(withoutRepeats) };
}

function ends({ op, args, inputs = [] }: Plan): boolean {
  if (op === 'take') return true;
  if (op === 'repeat' && args?.count === undefined) return false;
  if (inputs.length === 0) return op === 'slices' || op === 'table' || args?.isReader === true;
  return op === 'zip' ? inputs.some(ends) : inputs.every(ends);
}

const valuesInAText = 256;

/** The same examples in batches of `bulkValues`, where their size is known. Their order is of no account. */
function inBulk(plan: Plan, specs: OpenDataset['specs'], bulkValues: number): Plan {
  const [input] = plan.inputs ?? [];
  if (input && plan.op === 'prefetch') return inBulk(input, specs, bulkValues);
  const sizes = specs.flatMap(({ shape }) => shape?.slice(1) ?? [null]);
  if (!input || plan.op !== 'batch' || sizes.includes(null)) return plan;
  const values = specs.map(
    ({ dtype, shape }) => sizeOf(shape?.slice(1) as number[]) * (dtype === 'string' ? valuesInAText : 1),
  );
  const size = Math.ceil(bulkValues / values.reduce((sum, count) => sum + count, 1));
  return { ...plan, args: { ...plan.args, size }, inputs: input.op === 'shuffle' ? input.inputs : [input] };
}

/** The batches of `recipe`, with the leaves that `like` has. Of data that may never end, read only `maxExamples`. */
export async function openExamplesOnce(
  recipe: Recipe,
  like: OpenDataset,
  bulkValues?: number,
): Promise<{ opened: OpenDataset; maxExamples?: number; release(): void }> {
  const { connection, layout, specs } = like;
  const expected = { ...layout, specs };
  const planned = await recipe.plan({ connection, expected, firstAxisVaries: true });
  const once = withoutRepeats(planned.plan);
  const plan = bulkValues ? inBulk(once, specs, bulkValues) : once;
  const isOpen = JSON.stringify(plan) === JSON.stringify(like.plan);
  const opened = isOpen
    ? like
    : await openRecipe({ plan: async () => ({ ...planned, plan }) }, connection, expected, recipe);
  const release = (): void => void (isOpen || connection.releaseLater(opened.handle));
  return { opened, release, ...(opened.length === undefined && !ends(plan) && { maxExamples }) };
}

/** Those batches in Node. They are the same for any seed. */
export async function* readExamplesOnce(recipe: Recipe, like: OpenDataset): AsyncGenerator<AnyTensor[]> {
  const { opened, release, maxExamples: limit = Number.POSITIVE_INFINITY } = await openExamplesOnce(recipe, like);
  let left = limit;
  try {
    for await (const leaves of readPass(opened, { seed: 0, passNumber: 0 })) {
      throwIfCallAborted();
      yield leaves;
      left -= leaves[0]?.shape[0] || 1;
      if (left <= 0) return;
    }
  } finally {
    release();
  }
}

// Reads a training set for its statistics: each example once, however the dataset repeats it.
import type { Plan } from '../sidecar/generated/protocol.js';
import type { AnyTensor } from '../tensor/tensor.js';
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

/** The batches of `recipe`, with the leaves that `like` has. They are the same for any seed. */
export async function* readExamplesOnce(recipe: Recipe, like: OpenDataset): AsyncGenerator<AnyTensor[]> {
  const { connection, layout, specs } = like;
  const planned = await recipe.plan({ connection, expected: { ...layout, specs }, firstAxisVaries: true });
  const plan = withoutRepeats(planned.plan);
  const opened = await openRecipe({ plan: async () => ({ ...planned, plan }) }, connection, undefined, recipe);
  let left = opened.length !== undefined || ends(plan) ? Number.POSITIVE_INFINITY : maxExamples;
  try {
    for await (const leaves of readPass(opened, { seed: 0, passNumber: 0 })) {
      yield leaves;
      left -= leaves[0]?.shape[0] || 1;
      if (left <= 0) return;
    }
  } finally {
    connection.releaseLater(opened.handle);
  }
}

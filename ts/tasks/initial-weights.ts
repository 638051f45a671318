// The weights that a model begins with, which for a pretrained encoder are a model of their own to compare with.
import { warn } from '../common/errors.js';
import type { Engine } from '../estimator/runtime/engine.js';
import { LiveModel } from '../estimator/runtime/live-model.js';
import type { Training } from '../estimator/train/training.js';
import { joinOutcomes } from './evaluate.js';
import type { Outcomes } from './scores.js';
import type { Task } from './task.js';

export async function withInitial<T>(
  { connection, stored, settings }: LiveModel,
  use: (initial: LiveModel) => Promise<T>,
) {
  // Without its train op it needs no gradients and no optimizer's state.
  const { predict } = stored.traces;
  const traces = { train: { graph: Number(predict?.graph) }, ...(predict && { predict }) };
  const initial = await LiveModel.open(connection, { ...stored, traces }, settings);
  try {
    return await use(initial);
  } finally {
    await initial.close();
  }
}

async function joined(outcomes: AsyncIterable<Outcomes>): Promise<Outcomes> {
  const batches: Outcomes[] = [];
  for await (const batch of outcomes) batches.push(batch);
  return joinOutcomes(batches);
}

/** Undoes a finished run's training. Its steps and epochs still count, so that the same `fit` does not train again. */
async function endOnInitial(engine: Engine, training: Training, saves: boolean): Promise<void> {
  if (saves) await engine.restore('latest');
  await engine.weightsLock.run(async (held) => {
    const model = await engine.model(held, 'fit');
    engine.weights.noteChange(held);
    await withInitial(model, async ({ variables }) => {
      for (const { name, trainable } of await variables.list())
        if (trainable) await model.variables.write(name, await variables.read(name));
    });
    await training.validate(held, {});
    if (saves) await engine.markFinal(held);
  });
}

/** Ends a finished run on the initial weights, if the task finds those better on the held-out examples. */
export async function keepBetterWeights(
  task: Task,
  engine: Engine,
  training: Training,
  outcomesOf: (model: LiveModel) => AsyncIterable<Outcomes>,
  saves: boolean,
): Promise<void> {
  const model = await engine.ready('fit');
  const trained = await joined(outcomesOf(model));
  const reason = task.whyInitialIsBetter?.(trained, await withInitial(model, (initial) => joined(outcomesOf(initial))));
  if (!reason) return;
  await endOnInitial(engine, training, saves);
  const problem = `Training did not help on the ${trained.truths.length} held-out examples, so the encoder stays as it was`;
  const advice = 'To keep the trained weights, set earlyStopping: { restoreBest: false }.';
  warn('NO_BETTER_THAN_BASELINE', `${problem}: ${reason}. ${advice}`);
}

// The weights that a model begins with, which for a pretrained encoder are a model of their own to compare with.
import { warn } from '../common/errors.js';
import type { Engine } from '../estimator/runtime/engine.js';
import { LiveModel } from '../estimator/runtime/live-model.js';
import type { Training } from '../estimator/train/training.js';
import { joinOutcomes } from './evaluate.js';
import type { Outcomes } from './scores.js';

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

export const initialOutcomes = (model: LiveModel, outcomesOf: (model: LiveModel) => AsyncIterable<Outcomes>) =>
  withInitial(model, async (initial): Promise<Outcomes> => {
    const batches: Outcomes[] = [];
    for await (const batch of outcomesOf(initial)) batches.push(batch);
    return joinOutcomes(batches);
  });

/** Undoes a finished run's training. Its steps and epochs still count, so that the same `fit` does not train again. */
export async function endOnInitial(engine: Engine, training: Training, saves: boolean): Promise<void> {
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
  warn('NO_BETTER_THAN_BASELINE', 'Training did not help on the held-out examples, so the encoder stays as it was.');
}

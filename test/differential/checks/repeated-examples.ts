// A batch that holds each example three times gives the update of that batch once, however often an id repeats.

export const applies = (model) => model.isMeanOverExamples && !model.isRandom;

export async function check(trial) {
  const { losses, weights } = await trial.train(
    trial.batchesOf(trial.examples.map((batch) => [...batch, ...batch, ...batch])),
  );
  await trial.assertSameTraining('with each example three times', { losses, weights }, await trial.baseline());
}

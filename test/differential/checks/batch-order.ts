// The order of the examples in a batch changes nothing.

export const applies = (model) => !model.isRandom;

export async function check(trial) {
  const found = await trial.train(trial.batchesOf(trial.examples.map((batch) => batch.toReversed())));
  const outputs = found.outputs.map((batch) => batch.toReversed());
  await trial.assertSameTraining('in reverse order', { ...found, outputs }, await trial.baseline());
}

// How much padding there is, and where, changes no output, loss or weight.

export const applies = (model) => model.input.isMasked && !model.isRandom;

export async function check(trial) {
  for (const padding of ['after', 'before', 'between']) {
    const found = await trial.train(trial.batchesOf(trial.examples, { padding, extra: 2 }));
    await trial.assertSameTraining(`with more padding ${padding} the steps`, found, await trial.baseline());
  }
}

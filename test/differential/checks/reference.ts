// Each step's outputs and loss, and the weights after the last, are those of tf-keras.

// No other library draws our random numbers. checks/estimator.ts compares such models outside training.
export const applies = (model) => !model.isRandom;

export async function check(trial) {
  await trial.assertSameTraining('against tf-keras', await trial.baseline(), await trial.referenceTraining());
}

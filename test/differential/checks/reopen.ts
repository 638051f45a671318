// A model that is saved halfway, and opened with no code, ends on the very weights of one that never stopped.
import assert from 'node:assert/strict';
import { Estimator } from 'tensorhelm';

export const oneIn = 75;

export async function check(trial) {
  const first = await trial.newEstimator();
  // An odd step, so that accumulated gradients are waiting.
  await first.train({ steps: 1 });
  await first.saveCheckpoint();
  await first.close();
  const reopened = trial.keep(await Estimator.fromDisk(first.modelDir, { progress: false }));
  await reopened.train({ input: trial.dataset(trial.batches) });
  const unbroken = await trial.trainedEstimator();
  assert.deepEqual(await trial.weightsOf(reopened), await trial.weightsOf(unbroken));
  const predictionsOf = (estimator) => trial.predictions((x) => estimator.predict({ x }));
  assert.deepEqual(await predictionsOf(reopened), await predictionsOf(unbroken));
}

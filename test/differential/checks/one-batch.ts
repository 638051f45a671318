// trainOnBatch trains as a session does. Its later steps run on the socket's thread.
import { tensorsOf } from '../batches.js';

export const oneIn = 12;
export const applies = (model) => !model.isRandom;

export async function check(trial) {
  const estimator = await trial.newEstimator();
  for (const batch of trial.batches) await estimator.trainOnBatch(tensorsOf(trial.model, batch));
  const weights = await trial.weightsOf(estimator);
  await trial.assertSameTraining('against a session', { weights }, await trial.baseline());
}

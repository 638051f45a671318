// An estimator's loop trains as single steps do, and then predicts and evaluates as tf-keras does with those weights.
// Only its loops have the fast paths. Those of threads need batches of a known size that don't come from Node.
import { Dataset } from 'tensorhelm';
import { collect } from '../../helpers/values.js';
import { tensorsOf } from '../batches.js';

export const oneIn = 4;

const inMemory = (tensors) => Dataset.fromSlices(tensors).batch(tensors.x.shape[0]);

export async function check(trial) {
  const estimator = await trial.newEstimator();
  const batches = trial.batches.map((batch) => tensorsOf(trial.model, batch));
  for (const batch of batches) await estimator.train({ input: inMemory(batch) });
  const weights = await trial.weightsOf(estimator);
  if (!trial.model.isRandom) await trial.assertSameTraining('against a session', { weights }, await trial.baseline());
  const expected = await trial.referenceInference(weights);
  const ways = {
    alone: [1, trial.dataset(trial.batches.slice(0, 1)), (x) => estimator.predict({ x })],
    'five at once': [
      5,
      inMemory(batches[0]).repeat(5),
      async (x) => (await collect(estimator.predict(inMemory({ x }).repeat(5)))).at(-1),
    ],
  };
  for (const [way, [times, data, predict]] of Object.entries(ways)) {
    const { globalStep: _, ...results } = await estimator.evaluate(data);
    if (/Positives|Negatives/.test(trial.model.metric?.kind)) results.metric /= times;
    const predictions = await trial.predictions(predict);
    trial.assertClose(`against tf-keras, ${way}`, { predictions, ...results }, expected);
  }
}

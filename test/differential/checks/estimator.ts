// An estimator's loop trains as single steps do, and then predicts and evaluates as tf-keras does with those weights.
// Only its loops have the fast paths: compiled recurrent layers, fused layers, few threads, and batches at once.
import { Dataset } from 'tensorhelm';
import { collect } from '../../helpers/values.js';

export const oneIn = 4;

export async function check(trial) {
  const estimator = await trial.trainedEstimator();
  const weights = await trial.weightsOf(estimator);
  if (!trial.model.isRandom) await trial.assertSameTraining('against a session', { weights }, await trial.baseline());
  const { globalStep: _, ...results } = await estimator.evaluate(trial.dataset(trial.batches.slice(0, 1)));
  const expected = await trial.referenceInference(weights);
  const inDataset = async (x) => (await collect(estimator.predict(Dataset.fromSlices({ x }).batch(x.shape[0]))))[0];
  for (const [way, predict] of Object.entries({ alone: (x) => estimator.predict({ x }), 'in a dataset': inDataset })) {
    trial.assertClose(
      `against tf-keras, ${way}`,
      { predictions: await trial.predictions(predict), ...results },
      expected,
    );
  }
}

// An estimator's loop trains as single steps do, and then predicts and evaluates as tf-keras does with those weights.

export const oneIn = 25;

export async function check(trial) {
  const estimator = await trial.trainedEstimator();
  const weights = await trial.weightsOf(estimator);
  if (!trial.model.isRandom) await trial.assertSameTraining('against a session', { weights }, await trial.baseline());
  const predictions = await trial.predictions((x) => estimator.predict({ x }));
  const { globalStep: _, ...results } = await estimator.evaluate(trial.dataset(trial.batches.slice(0, 1)));
  trial.assertClose('against tf-keras', { predictions, ...results }, await trial.referenceInference(weights));
}

// An exported SavedModel predicts what the estimator does, for another batch size and other padding too.
import { loadModel } from 'tensorhelm';

export const oneIn = 75;

export async function check(trial) {
  const estimator = await trial.trainedEstimator();
  const exported = trial.keep(await loadModel(await estimator.exportSavedModel(trial.newDirectory())));
  const examples = [trial.examples.flat()];
  const padded = trial.batchesOf(examples, { padding: 'between', extra: 1 });
  trial.assertClose(
    'the export',
    { predictions: await trial.predictions(async (x) => (await exported.predict({ x })).output, padded) },
    { predictions: await trial.predictions((x) => estimator.predict({ x }), trial.batchesOf(examples)) },
  );
}

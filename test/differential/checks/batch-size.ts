// Evaluation gives the same loss and metric however the examples are batched and padded.

export const oneIn = 25;

export async function check(trial) {
  const estimator = await trial.trainedEstimator();
  const all = trial.examples.flat();
  const evaluate = async (groups, options?) => {
    const { loss, ...rest } = await estimator.evaluate(trial.dataset(trial.batchesOf(groups, options)));
    return trial.model.isMeanOverExamples ? { loss, ...rest } : rest;
  };
  const uneven = [all.slice(0, 1), all.slice(1, 4), all.slice(4)];
  trial.assertClose('in uneven batches', await evaluate(uneven, { extra: 1 }), await evaluate([all]));
}

// An export to ONNX predicts what the estimator does, for another batch size and other padding too, or is refused.
import { Estimator } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { firstValues } from '../generator/model.js';
import { network } from '../network.js';

export const oneIn = 25;

export async function check(trial) {
  const { model } = trial;
  // With no train spec it is built in a fraction of the time, so that hundreds of models can be tried.
  const modelFn = ({ x }) => ({ predict: { output: network(model)(x) } });
  const estimator = trial.keep(new Estimator({ modelFn, progress: false }));
  await estimator.setup({ train: trial.dataset(trial.batches) });
  for (const name of (await estimator.variableNames()).filter((name) => name !== 'global_step')) {
    await estimator.setVariable(name, firstValues(model.seed, name, (await estimator.variableValue(name)).shape));
  }
  const folder = trial.newDirectory();
  try {
    await estimator.exportOnnx(folder);
  } catch (error) {
    if (!['NOT_EXPORTABLE', 'EXPORT_MISMATCH'].includes(error.code) || !/the op \w+/.test(error.message)) throw error;
    return error.message.split('\n')[0];
  }
  const exported = trial.keep(await openModel(folder));
  const examples = [trial.examples.flat()];
  const padded = trial.batchesOf(examples, { padding: 'between', extra: 1 });
  trial.assertClose(
    'the ONNX export',
    { predictions: await trial.predictions((x) => exported.predict({ x }), padded) },
    { predictions: await trial.predictions((x) => estimator.predict({ x }), trial.batchesOf(examples)) },
  );
}

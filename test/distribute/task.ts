// What every task of a TF_CONFIG job runs.
import { data, estimatorWith, weightsOf } from './model.js';

const [strategy, modelDir] = process.argv.slice(2);
const estimator = estimatorWith({ strategy, allowOpenPorts: true }, { modelDir, config: { seed: undefined } });
await estimator.setup({ train: data });
while (estimator.globalStep < 15) await estimator.train();
await estimator.saveCheckpoint();
console.log(JSON.stringify(await weightsOf(estimator)));

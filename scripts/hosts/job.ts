// What each task of a job under TF_CONFIG runs: job.ts STRATEGY STEPS
import { Estimator } from 'tensorhelm';
import { assertTrained, data, modelFn } from './model.js';

const strategy = process.argv[2] as 'multiWorker' | 'parameterServer';
const maxSteps = Number(process.argv[3]);
const config = { distribute: { strategy }, saveCheckpointsSteps: 50 };
const estimator = new Estimator({ modelFn, modelDir: `runs/${strategy}`, config, progress: false });
await estimator.setup({ train: data.repeat() });
console.log(`Starts at step ${estimator.globalStep}.`);
const afterSteps = (): void => console.log(`Has reached step ${estimator.globalStep}.`);
await estimator.train({ maxSteps, hooks: [{ everySteps: 60, afterSteps }] });
await assertTrained(estimator, maxSteps, strategy === 'parameterServer' ? 0.05 : undefined);
await estimator.close();

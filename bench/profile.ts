// Where a train step's time goes. Usage: node --import tsx bench/profile.ts mlp|cnn sgd|adam
import { fileURLToPath } from 'node:url';
import { secondsOf } from './measure.js';
import { ourModel, trainingData } from './models.js';

const [network, optimizer] = process.argv.slice(2);
if ((network !== 'mlp' && network !== 'cnn') || (optimizer !== 'sgd' && optimizer !== 'adam')) {
  console.error('Give a network, mlp or cnn, and an optimizer, sgd or adam.');
  process.exit(2);
}

const { estimator } = await ourModel({ network, optimizer });
const steps = network === 'mlp' ? 2000 : 100;
const profiler = await estimator.sidecar.python<{
  start(): Promise<void>;
  stop(): Promise<{ valueOf(): Promise<[string, number][]> }>;
}>(fileURLToPath(new URL('op_times.py', import.meta.url)));

await estimator.train({ input: trainingData.repeat(), steps });
await profiler.start();
const seconds = await secondsOf(() => estimator.train({ steps }));
const kinds = await (await profiler.stop()).valueOf();
const total = kinds.reduce((sum, [, time]) => sum + time, 0);
console.log(
  `A step takes ${((1000 * seconds) / steps).toFixed(2)} ms, and its ops ${((1000 * total) / steps).toFixed(2)} ms.`,
);
for (const [kind, time] of kinds.slice(0, 10))
  console.log(`${((100 * time) / total).toFixed(1).padStart(5)}%  ${kind}`);

// Where a train step's time goes. Usage: node --import tsx bench/profile.ts KIND
import { fileURLToPath } from 'node:url';
import { batches, examplesOf, kinds, modelOf } from './kinds/kinds.js';
import { secondsOf } from './measure.js';

const kind = kinds[process.argv[2] ?? ''];
if (!kind) {
  console.error(`Give one of: ${Object.keys(kinds).join(', ')}.`);
  process.exit(2);
}

const estimator = modelOf(kind);
await estimator.train({ input: examplesOf(kind).data.repeat(), steps: batches });
const profiler = await estimator.sidecar.python<{
  start(): Promise<void>;
  stop(): Promise<{ valueOf(): Promise<[op: string, seconds: number, count: number][]> }>;
}>(fileURLToPath(new URL('op_times.py', import.meta.url)));

const steps = 4 * batches;
await profiler.start();
const seconds = await secondsOf(() => estimator.train({ steps }));
const ops = await (await profiler.stop()).valueOf();
const total = ops.reduce((sum, [, time]) => sum + time, 0);
const inStep = (time: number): string => `${((1000 * time) / steps).toFixed(2)} ms`;
console.log(`A step takes ${inStep(seconds)}, and its ops ${inStep(total)}.`);
for (const [op, time, count] of ops.slice(0, 16))
  console.log(`${((100 * time) / total).toFixed(1).padStart(5)}%  ${Math.round(count / steps)} × ${op}`);

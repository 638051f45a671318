// An exported model in tensorhelm/runtime, against bare onnxruntime-node and against the sidecar.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { Dataset, DNNClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { checkSame, interleave, latency, type Result, row, secondsOf } from './measure.js';
import { mnist, ourModel, scratch } from './models.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
export const adultFile = process.env.ADULT_CSV ?? here('../../shared/data/tables/adult_train.csv');
const calls = 2000;
const sidecar = 'Through the sidecar';

/** Until the prediction is printed: how long a process takes to end is not part of it. */
const startOf = (script: string, model: string) => async () => {
  const child = execa(process.execPath, [here(script), model]);
  const seconds = await secondsOf(() =>
    Promise.race([child, new Promise((printed) => child.stdout.once('data', printed))]),
  );
  await child;
  return seconds;
};

async function growth(work: string, call: () => Promise<unknown>): Promise<Result> {
  const after = async (count: number): Promise<number> => {
    for (let done = 0; done < count; done++) await call();
    globalThis.gc?.();
    return process.memoryUsage.rss();
  };
  const before = await after(20_000);
  const value = (await after(100_000)) / before;
  return { work: `Node's memory after 100,000 ${work} in the runtime, over that before`, unit: '×', value, limit: 1.1 };
}

async function mlp(rounds: number): Promise<Result[]> {
  const { estimator } = await ourModel({ network: 'mlp', optimizer: 'sgd' });
  const folder = await estimator.exportOnnx(join(scratch, 'shipped-mlp'));
  const model = await openModel(folder);
  // After openModel, which turns its telemetry off.
  const { InferenceSession, Tensor } = await import('onnxruntime-node');
  const session = await InferenceSession.create(join(folder, 'model.onnx'));
  const image = { images: mnist.test.images.slice(0, 1) };
  const runBare = () => session.run({ images: new Tensor('float32', image.images.data, [1, 784]) });
  const logit = (await estimator.predict(image)).data[0] as number;
  checkSame('the first logit', (await model.predict(image)).data[0] as number, logit, 1e-4);
  checkSame('the first logit', (await runBare()).output?.data[0] as number, logit, 1e-4);
  const { ours, bare, theirs } = await interleave(rounds, {
    ours: latency(calls, () => model.predict(image)),
    bare: latency(calls, runBare),
    theirs: latency(calls, () => estimator.predict(image)),
  });
  const memory = await growth('MLP predictions', () => model.predict(image));
  await Promise.all([estimator.close(), model.close(), session.release()]);
  const starts = await interleave(rounds, {
    ours: startOf('cold-start/runtime.mjs', folder),
    theirs: startOf('cold-start/sidecar.mjs', estimator.modelDir),
  });
  return [
    row('One MLP prediction in the runtime', 'Bare onnxruntime-node', 'µs', ours, bare, 1 / 1.5),
    row('One MLP prediction in the runtime', sidecar, 'µs', ours, theirs, 10),
    row('A new process to its first prediction in the runtime', sidecar, 's', starts.ours, starts.theirs, 10),
    memory,
  ];
}

async function adult(rounds: number): Promise<Result[]> {
  if (!existsSync(adultFile)) {
    console.error('The rows for Adult are left out. Set ADULT_CSV to its training file, with the label "income".');
    return [];
  }
  const estimator = new DNNClassifier({ hiddenUnits: [64, 32], config: { seed: 1 }, progress: false });
  const data = Dataset.fromCsv(adultFile, { label: 'income' });
  await estimator.train({ input: data.batch(128) });
  const model = await openModel(await estimator.exportOnnx(join(scratch, 'shipped-adult')));
  const rows: Record<string, unknown>[] = [];
  for await (const [features] of data.take(1)) {
    rows.push(Object.fromEntries(Object.entries(features).map(([key, value]) => [key, value.item()])));
  }
  const first = ([result]: { probabilities?: unknown }[]): number => Number([result?.probabilities].flat()[0]);
  checkSame('a probability', first(await model.predict(rows)), first(await estimator.predict(rows)), 1e-4);
  const { ours, theirs } = await interleave(rounds, {
    ours: latency(calls, () => model.predict(rows)),
    theirs: latency(calls / 4, () => estimator.predict(rows)),
  });
  const memory = await growth('rows of Adult', () => model.predict(rows));
  await Promise.all([estimator.close(), model.close()]);
  return [row('One raw row of Adult in the runtime', sidecar, 'µs', ours, theirs, 10), memory];
}

export const shipping = async (rounds: number): Promise<Result[]> => [...(await mlp(rounds)), ...(await adult(rounds))];

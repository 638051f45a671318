// The step times and gradient sizes from which docs/guides/distribution.md estimates where a network limits scaling.
import type { DistributeOptions } from 'tensorhelm';
import { ourModel, type Setting, trainingData } from './models.js';

const windows = 9;

async function measure(network: Setting['network'], distribute?: DistributeOptions) {
  const { estimator } = await ourModel({ network, optimizer: 'sgd' }, { config: { distribute } });
  const steps = network === 'mlp' ? 300 : 30;
  await estimator.train({ input: trainingData.repeat(), steps });
  let fastest = Number.POSITIVE_INFINITY;
  for (let window = 0; window < windows; window++) {
    const started = performance.now();
    await estimator.train({ steps });
    fastest = Math.min(fastest, (performance.now() - started) / steps);
  }
  const names = (await estimator.variableNames()).filter((name) => /\/(kernel|bias)$/.test(name));
  const weights = await Promise.all(names.map((name) => estimator.variableValue(name)));
  await estimator.close();
  return { fastest, bytes: weights.reduce((total, { data }) => total + 4 * data.length, 0) };
}

for (const network of ['mlp', 'cnn'] as const) {
  const single = await measure(network);
  const pair = await measure(network, { strategy: 'multiWorker', workers: 2, allowOpenPorts: true });
  // In a large ring, each worker sends the gradients twice.
  const gigabits = (2 * single.bytes * 8) / (single.fastest * 1e6);
  console.log(
    `${network}: gradients ${(single.bytes / 1e6).toFixed(2)} MB, step ${single.fastest.toFixed(2)} ms, ` +
      `on two local workers ${pair.fastest.toFixed(2)} ms; the exchange takes as long as a step at ${gigabits.toFixed(1)} Gbit/s`,
  );
}

import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { Dataset, tensor } from 'tensorhelm';
import { checkSame, interleave, type Result, rate, row } from './measure.js';
import { batchSize, mnist, ourModel, type Setting, stepsPerPass, testData, trainingData } from './models.js';
import type { Peer } from './peer.js';

interface Score {
  readonly loss: number;
  readonly accuracy: number;
}

const cnnSteps = 100;
const firstSteps = (steps: number) => trainingData.repeat().take(steps);

/** Every side starts from the same weights and gets the same batches, so their losses must stay close. */
async function besideKeras(keras: Peer, rounds: number, setting: Setting, steps: number) {
  const { estimator, checkpoint } = await ourModel(setting);
  await keras.ask('build', { name: 'plain', ...setting, checkpoint });
  await keras.ask('build', { name: 'tuned', ...setting, checkpoint, steps_per_execution: 50 });
  const input = firstSteps(steps);
  const initialLoss = (await estimator.evaluate(testData)).loss;
  checkSame('the initial loss', initialLoss, (await keras.ask<Score>('score', { name: 'tuned' })).loss, 1e-4);
  const samples = await interleave(rounds, {
    ours: rate(steps, () => estimator.train({ input })),
    plain: () => keras.ask('fit', { name: 'plain', steps }),
    tuned: () => keras.ask('fit', { name: 'tuned', steps }),
  });
  const [ours, theirs] = [await estimator.evaluate(testData), await keras.ask<Score>('score', { name: 'tuned' })];
  checkSame('the accuracy after training', ours.accuracy, theirs.accuracy, 0.03);
  await estimator.close();
  return samples;
}

export async function mlp(keras: Peer, rounds: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const [optimizer, name, targets] of [
    ['sgd', 'SGD', [2.5, 1]],
    ['adam', 'Adam', [3, 1.5]],
  ] as const) {
    const { ours, plain, tuned } = await besideKeras(keras, rounds, { network: 'mlp', optimizer }, 3000);
    results.push(row(`MLP, ${name}`, 'Keras fit', 'steps/s', ours, plain, targets[0]));
    results.push(row(`MLP, ${name}`, 'Keras fit with 50 steps a call', 'steps/s', ours, tuned, targets[1]));
  }
  return results;
}

export async function cnn(keras: Peer, rounds: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const [optimizer, name, target] of [
    ['sgd', 'SGD', 1.1],
    ['adam', 'Adam', 1.6],
  ] as const) {
    const { ours, plain, tuned } = await besideKeras(keras, rounds, { network: 'cnn', optimizer }, cnnSteps);
    const faster = plain.median > tuned.median ? plain : tuned;
    results.push(row(`CNN, ${name}`, 'The faster Keras fit', 'steps/s', ours, faster, target));
  }
  return results;
}

export async function bfloat16(keras: Peer, rounds: number): Promise<Result[]> {
  if (process.platform !== 'linux' || !/bf16/.test(readFileSync('/proc/cpuinfo', 'utf8'))) {
    console.error('Skipped: this CPU has no bfloat16 instructions.');
    return [];
  }
  const setting = { network: 'cnn', optimizer: 'sgd' } as const;
  const { estimator, checkpoint } = await ourModel(setting, { config: { precision: 'mixed_bfloat16' } });
  await keras.ask('build', { name: 'tuned', ...setting, checkpoint, steps_per_execution: 50 });
  const [steps, input] = [2 * cnnSteps, firstSteps(2 * cnnSteps)];
  const { ours, theirs } = await interleave(rounds, {
    ours: rate(steps, () => estimator.train({ input })),
    theirs: () => keras.ask('fit', { name: 'tuned', steps }),
  });
  const { accuracy } = await estimator.evaluate(testData);
  const reference = (await keras.ask<Score>('score', { name: 'tuned' })).accuracy;
  checkSame('the accuracy after training', accuracy, reference, 0.01);
  await estimator.close();
  return [
    row('CNN, SGD, mixed bfloat16', 'Keras fit in float32', 'steps/s', ours, theirs, 1.5),
    {
      work: 'Accuracy in bfloat16, less that of Keras in float32',
      unit: 'points',
      value: 100 * (accuracy - reference),
    },
  ];
}

export async function tensorflowJs(peers: Peer, rounds: number): Promise<Result[]> {
  const { estimator } = await ourModel({ network: 'mlp', optimizer: 'sgd' });
  const train = (backend: string, steps: number) =>
    peers.ask<{ rate: number; loss: number }>('train', { backend, steps });
  checkSame('the loss', (await estimator.train({ steps: 5 })).loss, (await train('wasm', 5)).loss, 1e-3);
  const input = firstSteps(stepsPerPass);
  const { ours, wasm, cpu } = await interleave(rounds, {
    ours: rate(stepsPerPass, () => estimator.train({ input })),
    wasm: async () => (await train('wasm', 300)).rate,
    cpu: async () => (await train('cpu', 10)).rate,
  });
  await estimator.close();
  const [backend, theirs] = wasm.median > cpu.median ? ['wasm', wasm] : ['cpu', cpu];
  return [row('MLP, SGD', `TensorFlow.js (${backend})`, 'steps/s', ours, theirs, 15)];
}

export async function generator(rounds: number): Promise<Result[]> {
  const { images, labels } = mnist.train;
  const yielded = Dataset.fromGenerator(function* () {
    for (let at = 0; at < cnnSteps * batchSize; at++) {
      const label = tensor(labels.data.subarray(at, at + 1), []);
      yield { images: images.data.subarray(at * 784, (at + 1) * 784), labels: label };
    }
  }).batch(batchSize);
  const setting = { network: 'cnn', optimizer: 'sgd' } as const;
  const [{ estimator: fed }, { estimator: sliced }] = [await ourModel(setting), await ourModel(setting)];
  const [input, delay] = [firstSteps(cnnSteps), monitorEventLoopDelay({ resolution: 1 })];
  const { ours, theirs } = await interleave(rounds, {
    ours: rate(cnnSteps, () => fed.train({ input: yielded })),
    theirs: rate(cnnSteps, () => sliced.train({ input })),
  });
  checkSame('the loss', (await fed.evaluate(testData)).loss, (await sliced.evaluate(testData)).loss, 0.05);
  delay.enable();
  await sliced.train({ input: firstSteps(3 * cnnSteps) });
  delay.disable();
  await Promise.all([fed.close(), sliced.close()]);
  return [
    row('CNN, SGD, fed by a generator', 'Our own fromSlices', 'steps/s', ours, theirs, 0.9),
    {
      work: "The event loop's delay in training, 99th percentile",
      unit: 'ms',
      value: delay.percentile(99) / 1e6,
      limit: 10,
    },
  ];
}

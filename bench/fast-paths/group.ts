// Each fast path alone: the CPU time of Node and the sidecar without it, over that with it.
// Batches at once gain by keeping more cores busy, so they go by the wall clock.
import { fileURLToPath } from 'node:url';
import { Dataset, tensor } from 'tensorhelm';
import { batches, examplesOf, type Kind, kinds, modelOf } from '../kinds/kinds.js';
import { interleave, type Result } from '../measure.js';

const secondsInRound = 0.25;
const { small, wide, lstm, transformer, images } = kinds as Record<Named, Kind>;
type Named = 'small' | 'wide' | 'lstm' | 'transformer' | 'images';
const mlp: Kind = {
  title: 'MLP',
  shape: [784],
  batchSize: 56,
  layers: [['dense', { units: 128, activation: 'relu' }]],
};
const long = { ...transformer, title: 'Transformer block, 128 tokens', shape: [128], batchSize: 16 };
const stem = (filters: number): Kind['layers'] => [
  ['conv2d', { filters, kernelSize: 3, useBias: false }],
  ['batchNormalization'],
  ['relu'],
  ['maxPooling2d', { poolSize: 2 }],
];
const normalized: Kind = { ...images, layers: [...stem(32), ...stem(64), ['flatten']] };

type Work = 'train' | 'shuffled' | 'passes' | 'split' | 'one batch' | 'evaluate' | 'predict' | 'single';
type Clock = 'CPU' | 'wall';

/** By their names in switches.py. */
const paths: Record<string, [Kind, Work, Clock?]> = {
  loops: [lstm, 'train'],
  projections: [transformer, 'train'],
  attention: [long, 'train'],
  compiledAttention: [long, 'train'],
  batchNormalization: [normalized, 'train'],
  matmul: [wide, 'train'],
  optimizer: [wide, 'train'],
  threadForOp: [mlp, 'train'],
  threadForStep: [small, 'train'],
  lanes: [transformer, 'evaluate', 'wall'],
  rowNumbers: [small, 'shuffled'],
  views: [small, 'train'],
  pipeline: [small, 'passes'],
  inline: [small, 'train'],
  split: [small, 'split'],
  quickStep: [small, 'one batch'],
  mirror: [mlp, 'single'],
  bulk: [small, 'predict'],
};

interface Switches {
  turn_off(name: string | null): Promise<void>;
  cpu_seconds(): Promise<number>;
}

async function prepare(kind: Kind, work: Work, clock: Clock, turnedOff: string | null) {
  const model = modelOf(kind);
  const switches = await model.sidecar.python<Switches>(fileURLToPath(new URL('switches.py', import.meta.url)));
  const { values, labels, data } = examplesOf(kind);
  const examples = tensor(values, [labels.length, ...kind.shape]);
  const shuffled = Dataset.fromSlices([examples, labels]).shuffle(labels.length).batch(kind.batchSize);
  const input = (work === 'shuffled' ? shuffled : data).repeat();
  const [part] = Dataset.fromSlices([examples, labels]).split(0.8);
  const epoch = work === 'split' ? part.batch(kind.batchSize) : data;
  const first = examples.slice(0, 1);
  const batch = [examples.slice(0, kind.batchSize), labels.slice(0, kind.batchSize)];
  await switches.turn_off(turnedOff);
  await model.setup({ train: input });

  async function run(steps: number): Promise<void> {
    if (work === 'evaluate') await model.evaluate(input, { steps });
    else if (work === 'predict') for await (const _ of model.predict(input.take(steps)));
    else if (work === 'single') for (let done = 0; done < steps; done++) await model.predict(first);
    else if (work === 'one batch') for (let done = 0; done < steps; done++) await model.trainOnBatch(batch as never);
    else if (work === 'passes' || work === 'split')
      for (let done = 0; done < steps; done += batches) await model.train({ input: epoch });
    else await model.train({ steps });
  }
  async function now(): Promise<number> {
    if (clock === 'wall') return performance.now() / 1000;
    const { user, system } = process.cpuUsage();
    return (await switches.cpu_seconds()) + (user + system) / 1e6;
  }
  async function secondsFor(steps: number): Promise<number> {
    await switches.turn_off(turnedOff);
    const start = await now();
    await run(steps);
    const seconds = (await now()) - start;
    await switches.turn_off(null);
    return seconds;
  }
  return { model, secondsFor };
}

export async function fastPaths(rounds: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const [name, [kind, work, clock = 'CPU']] of Object.entries(paths)) {
    const off = await prepare(kind, work, clock, name);
    const on = await prepare(kind, work, clock, null);
    let steps = 4;
    await on.secondsFor(steps);
    while ((await on.secondsFor(steps)) < secondsInRound / 2) steps *= 2;
    const samples = await interleave(rounds, { on: () => on.secondsFor(steps), off: () => off.secondsFor(steps) });
    results.push({
      work: `${name}: ${kind.title}, ${work}, ${clock} time`,
      unit: '×',
      value: samples.off.median / samples.on.median,
    });
    await Promise.all([on.model.close(), off.model.close()]);
  }
  return results;
}

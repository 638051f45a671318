// Training, evaluation and prediction with default options, against Keras at its best setting for each.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dataset, TableClassifier } from 'tensorhelm';
import {
  checkSame,
  geometricMean,
  interleave,
  type Result,
  type Row,
  rate,
  row,
  type Side,
  secondsOf,
} from '../measure.js';
import { scratch } from '../models.js';
import type { Peer } from '../peer.js';
import { batches, classes, examplesOf, type Kind, modelOf } from './kinds.js';

const secondsInRound = 0.5;
const stepsOfTable = 'TableClassifier, its steps alone';

function shared(examples: ReturnType<typeof examplesOf>): Record<'values' | 'labels', string> {
  const paths = { values: join(scratch, 'values'), labels: join(scratch, 'labels') };
  for (const key of ['values', 'labels'] as const) writeFileSync(paths[key], examples[key]);
  return paths;
}

async function besideBest(keras: Peer, rounds: number, work: string, call: string, steps: number, ours: Side) {
  const setting = await keras.ask<string>('choose', { call });
  const theirs = (): Promise<number> => keras.ask('measure', { call, steps });
  const samples = await interleave(rounds, { ours, theirs }, { areWarm: true });
  return row(work, `Keras ${call}, ${setting}`, 'steps/s', samples.ours, samples.theirs, 1);
}

export async function compareKind(keras: Peer, rounds: number, kind: Kind): Promise<Result[]> {
  const [examples, model] = [examplesOf(kind), modelOf(kind)];
  await model.setup({ train: examples.data });
  const names = (await model.variableNames()).filter((name) => !/^(optimizer\/|global_step)/.test(name));
  const { file: checkpoint } = await model.saveCheckpoint();
  const loss = await keras.ask('build', { ...kind, ...shared(examples), classes, checkpoint, names });
  checkSame('the initial loss', (await model.evaluate(examples.data)).loss, loss, 1e-4);

  const calls = {
    evaluate: (input: Dataset) => model.evaluate(input),
    async predict(input: Dataset) {
      for await (const _ of model.predict(input));
    },
    fit: (input: Dataset) => model.train({ input }),
  };
  async function warmUp(): Promise<void> {
    for (const run of Object.values(calls)) await run(examples.data);
  }
  await Promise.all([warmUp(), keras.ask('warm_up', { calls: Object.keys(calls) })]);
  const results: Result[] = [];
  for (const [call, run] of Object.entries(calls)) {
    const passes = Math.round(secondsInRound / (await secondsOf(() => run(examples.data)))) || 1;
    const [input, steps] = [examples.data.repeat(passes), passes * batches];
    const ours = rate(steps, () => run(input));
    results.push(await besideBest(keras, rounds, kind.title, call, steps, ours));
  }
  await model.close();
  return results;
}

/** The table estimator's epochs, with validation and saving, and its steps alone, against networks of the same sizes. */
export async function compareTable(keras: Peer, rounds: number): Promise<Result[]> {
  const kind = { shape: [20], batchSize: 256 };
  const examples = examplesOf(kind);
  const rows = Array.from(examples.labels, (label, at) => ({
    ...examples.values.subarray(20 * at, 20 * at + 20),
    label,
  }));
  await keras.ask('build', { ...kind, ...shared(examples), classes, layers: [['ensemble']] });
  const model = new TableClassifier({ progress: false, config: { seed: 1 } });
  const input = Dataset.fromRows(rows, { label: 'label' });
  // With so many rows and classes, an epoch is two passes.
  const stepsInEpoch = 2 * batches;
  const earlyStopping = { patience: 3, restoreBest: false };
  const threeEpochs = { input, batchSize: kind.batchSize, epochs: 3, earlyStopping };
  async function ours(): Promise<number> {
    const ends: [time: number, step: number][] = [];
    const afterEpoch = (): void => void ends.push([performance.now(), model.globalStep]);
    await model.fit({ ...threeEpochs, afterEpoch });
    const [[start = 0, first = 0] = [], [end = 0, last = 0] = []] = [ends[0], ends.at(-1)];
    return (1000 * (last - first)) / (end - start);
  }
  async function stepsAlone(): Promise<number> {
    const times: number[] = [];
    const hooks = [{ everySteps: stepsInEpoch / 2, afterSteps: () => void times.push(performance.now()) }];
    await model.fit({ ...threeEpochs, hooks });
    // The second half of each epoch has nothing else in it.
    const taken = times.reduce((sum, time, at) => sum + (at % 2 ? time : -time), 0);
    return (1000 * times.length * stepsInEpoch) / 4 / taken;
  }
  await Promise.all([ours(), keras.ask('warm_up', { calls: ['fit'] })]);
  const results = [
    await besideBest(keras, rounds, 'TableClassifier, 20 numbers', 'fit', 200, ours),
    await besideBest(keras, rounds, stepsOfTable, 'fit', 200, stepsAlone),
  ];
  await model.close();
  return results;
}

export function geometricMeans(results: readonly Result[]): Result[] {
  return ['fit', 'evaluate', 'predict'].flatMap((call) => {
    const rows = results.filter(
      (result): result is Row =>
        'peer' in result && result.work !== stepsOfTable && result.peer.startsWith(`Keras ${call}, `),
    );
    const value = geometricMean(rows.map(({ ratio }) => ratio));
    return rows.length > 1 ? { work: `${call}: the geometric mean of ${rows.length} kinds`, unit: '×', value } : [];
  });
}

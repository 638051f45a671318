// The speed of a table's `fit` on random numbers, in shapes that the public tables lack.
import * as tensorhelm from 'tensorhelm';
import { random } from '../../dist/common/random.js';
import { binColumn, byRows } from '../../dist/tasks/table/trees/bins.js';
import { inThisThread, inWorkers } from '../../dist/tasks/table/trees/team.js';
import { interleave, type Result, row, secondsOf } from '../measure.js';
import { importRelease, releaseName } from '../release.js';
import { warmUp } from './group.js';

/** The label follows from the first three columns, and some noise. */
function randomTable(count: number, width: number): { values: number[]; label: number }[] {
  const draw = random();
  return Array.from({ length: count }, () => {
    const values = Array.from({ length: width }, () => draw() - 0.5);
    const [a = 0, b = 0, c = 0] = values;
    return { values, label: a + 4 * b * c + (draw() - 0.5) / 2 };
  });
}

export async function wideTable(rounds: number): Promise<Result[]> {
  const rows = randomTable(400, 600).map(({ values, label }) => ({ ...values, label: label > 0 ? 'yes' : 'no' }));
  const release = await importRelease();
  const warm = [await warmUp(tensorhelm), await warmUp(release)];
  const sideOf = (library: typeof tensorhelm) => async () => {
    const model = new library.TableClassifier({ progress: false, config: { seed: 1 } });
    const seconds = await secondsOf(() => model.fit({ input: library.Dataset.fromRows(rows, { label: 'label' }) }));
    await model.close();
    return seconds;
  };
  const { ours, theirs } = await interleave(rounds, { ours: sideOf(tensorhelm), theirs: sideOf(release) });
  await Promise.all(warm.map((model) => model.close()));
  return [row('Fit 400 rows of 600 columns', releaseName, 's', ours, theirs, 3)];
}

/** What worker threads gain, their start included. */
export async function forests(rounds: number): Promise<Result[]> {
  const rows = randomTable(20_000, 20);
  const columns = Array.from({ length: 20 }, (_, at) =>
    binColumn(
      Float32Array.from(rows, ({ values }) => values[at] ?? 0),
      256,
    ),
  );
  const targets = Float32Array.from(rows, ({ label }) => label);
  const assignment = {
    table: byRows(columns, rows.length),
    objective: { hasClasses: false, prior: [0], targets, weights: targets.map(() => 1) },
    steps: { learningRate: 0.1 },
    forests: [0, 1].map((seed) => ({ seed, rows: Int32Array.from(rows.keys()), judged: new Int32Array() })),
  };
  const sideOf = (start: typeof inWorkers) => () =>
    secondsOf(async () => {
      const team = start(assignment);
      for (let round = 0; round < 200; round++) await team.addTrees([true, true]);
      await team.close();
    });
  const { ours, theirs } = await interleave(rounds, { ours: sideOf(inWorkers), theirs: sideOf(inThisThread) });
  return [row('Two forests on 20,000 rows, in workers', 'On the main thread', 's', ours, theirs, 1.1)];
}

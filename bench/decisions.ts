// The time and the error of explain, on a table of 20 columns whose model has many trees.
// Usage: node --import tsx bench/decisions.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, TableRegressor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { random, shuffled } from '../dist/common/random.js';

type Row = Record<string, number | string>;

const draw = random(1);
const keys = Array.from({ length: 20 }, (_, at) => `x${at}`);
const referenceOrders = 1000;

/** Every fourth column is a category. */
function example(): Row {
  const values = keys.map((_, at) => (at % 4 === 3 ? Math.floor(8 * draw()) / 4 : 2 * draw()) - 1);
  const terms = values.map((value, at) => (Math.sin(3 * value) + 2 * value * (values[at + 1] ?? 0)) / (1 + at / 4));
  const row = Object.fromEntries(values.map((value, at) => [keys[at], at % 4 === 3 ? `c${4 * value + 4}` : value]));
  return { ...row, y: terms.reduce((a, b) => a + b) };
}

const rows = Array.from({ length: 5000 }, example);
const estimator = new TableRegressor({ progress: false, config: { seed: 1 } });
await estimator.fit({ input: Dataset.fromRows(rows, { label: 'y' }), maxEpochs: 2 });
const folder = mkdtempSync(join(tmpdir(), 'decisions-'));
const model = await openModel(await estimator.exportOnnx(join(folder, 'export')), {
  sessionOptions: { intraOpNumThreads: 1 },
});
console.log(`trees: ${(await estimator.variableValue('trees/count')).toArray()}`);

const unseen = Array.from({ length: 20 }, example);
for (const [name, door] of Object.entries({ estimator, runtime: model })) {
  await door.explain(unseen.slice(0, 3));
  const start = performance.now();
  const usage = process.cpuUsage();
  await door.explain(unseen);
  const { user, system } = process.cpuUsage(usage);
  const perRow = (total: number): string => (total / unseen.length).toFixed(1);
  console.log(
    `${name}: ${perRow(performance.now() - start)} ms a row, ${perRow((user + system) / 1000)} of Node's CPU`,
  );
}

/** Shapley values against the training rows, from many random orders. */
async function reference(row: Row): Promise<number[]> {
  const totals = keys.map(() => 0);
  const orders = Array.from({ length: referenceOrders }, () => [...shuffled(keys.length, draw)]);
  for (const [at, order] of orders.entries()) {
    const walk = [rows[at] as Row];
    for (const key of order.map((column) => keys[column] as string))
      walk.push({ ...walk.at(-1), [key]: row[key] ?? 0 });
    const values = (await estimator.predict(walk)).map(({ predictions }) => Number(predictions));
    for (const [step, column] of order.entries())
      totals[column] = Number(totals[column]) + Number(values[step + 1]) - Number(values[step]);
  }
  return totals.map((total) => total / referenceOrders);
}

for (const row of unseen.slice(0, 3)) {
  const [explanation] = await model.explain([row]);
  const expected = await reference(row);
  const errors = keys.map((key, at) => Math.abs(Number(explanation?.contributions[key]) - Number(expected[at])));
  const share = Math.max(...errors) / Math.max(...expected.map(Math.abs));
  console.log(`largest error: ${(100 * share).toFixed(1)}% of the largest contribution`);
}
await estimator.close();
rmSync(folder, { recursive: true });

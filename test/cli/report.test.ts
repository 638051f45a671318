// What the command does, from a program.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { chooseTask, Dataset, Estimator, predictFiles, TableRegressor } from 'tensorhelm';
import { assertClose, collect, randomNumbers } from '../helpers/values.js';
import { folder, parseCsv, saveCsv } from './helpers.js';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const noise = randomNumbers(300, 1);
const flats = Array.from({ length: 100 }, (_, at) => ({
  area: Math.round(80 + 40 * noise[at]),
  floor: Math.round(5 + 4 * noise[100 + at]),
  price: Math.round(240 + 120 * noise[at] + 20 * noise[200 + at]),
}));

test("a report's figures are those of the predictions, live and reopened", async (t) => {
  saveCsv('flats.csv', flats);
  const file = join(folder, 'flats.csv');
  const choice = await chooseTask(file, { label: 'price' });
  t.like(choice, { estimator: TableRegressor, counts: { train: 80, test: 20 }, leaks: [] });
  const model = new choice.estimator({ modelDir: join(folder, 'flats'), progress: false });
  await model.fit({ input: choice.train, maxEpochs: 1 });
  const report = await model.report(choice.test);
  const held = parseCsv(report.toCsv());
  const prices = held.map(({ price }) => Number(price));
  const usual = (100 * mean(flats.map(({ price }) => price)) - 20 * mean(prices)) / 80;
  assertClose(t, report.scores.mae, mean(held.map(({ price, prediction }) => Math.abs(price - prediction))), 1e-3);
  assertClose(t, report.baseline.mae, mean(prices.map((price) => Math.abs(price - usual))), 0.5);
  t.deepEqual(Object.keys(report.baseline).sort(), Object.keys(await model.evaluate(choice.test)).sort());
  t.is(report.importances[0].column, 'area');
  t.regex(report.toHtml(), /Learning curves.*line \d+/s);

  const reopened = await Estimator.fromDisk(model.modelDir);
  const rows = held.map(({ area, floor, price }) => ({ area: +area, floor: +floor, price: +price }));
  const again = await reopened.report(Dataset.fromRows(rows, { label: 'price' }));
  t.deepEqual([again.scores, again.baseline], [report.scores, report.baseline]);
  t.regex(again.toCsv(), /^area,floor,price,prediction,lower,upper\n/);
  t.notRegex(again.toHtml(), /NaN|undefined|Learning curves/);
  const all = parseCsv((await collect((await predictFiles(reopened, file)).csv)).join(''));
  const same = held.map((row) => all.find(({ area, floor }) => area === row.area && floor === row.floor));
  assertClose(
    t,
    same.map(({ prediction }) => +prediction),
    held.map(({ prediction }) => +prediction),
    1e-3,
  );
});

test('a run of release 0.2.0 keeps its held-out rows', async (t) => {
  saveCsv(
    'ids.csv',
    [...'ab'.repeat(10)].map((y, id) => ({ id, y })),
  );
  const choice = await chooseTask(join(folder, 'ids.csv'), { label: 'y', splitVersion: 1 });
  // What that release's chooseHeldOut gives.
  t.deepEqual(
    (await collect(choice.test)).map(([{ id }]) => id.item()),
    [0, 6, 9, 13],
  );
});

test('the decimal mark that one row shows holds for the rows on the other side of the split', async (t) => {
  const lines = Array.from({ length: 20 }, (_, at) => `${at === 0 ? '1,5' : `1,${101 + at}`};${'ab'[at % 2]}`);
  writeFileSync(join(folder, 'marks.csv'), ['x;y', ...lines].join('\n'));
  const { train, test } = await chooseTask(join(folder, 'marks.csv'), { label: 'y' });
  const values = [...(await collect(train)), ...(await collect(test))].map(([{ x }]) => x.item());
  t.is(values.filter((x) => x > 1 && x < 2).length, 20);
});

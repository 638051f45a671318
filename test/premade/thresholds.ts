// Thresholds, ranges, weights and comparisons, judged on new rows whose true law is known.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as tensorhelm from 'tensorhelm';
import { compareModels, Dataset, Estimator, TableClassifier, TableRegressor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { usualPositive } from '../../dist/tasks/decisions/curve.js';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { taskFit, tasksOf } from '../promises/tasks.js';

const quiet = { progress: false, config: { seed: 1 } };
const pairs = (rows) => Dataset.fromRows(rows, { label: 'y' });
const share = (values, holds) => values.filter(holds).length / values.length;
const assertNear = (t, actual, expected, margin) => t.true(Math.abs(actual - expected) < margin, `${actual}`);

/** `make` takes numbers from -1 to 1. */
const table = (make) => (count, seed) => {
  const draws = randomNumbers(count * 4, seed);
  return Array.from({ length: count }, (_, at) => make(...draws.subarray(at * 4, at * 4 + 4)));
};
const chance = (a, b) => 1 / (1 + Math.exp(4 - 4 * a - 2 * b));
const payments = table((a, b, draw) => ({ a, b, y: (draw + 1) / 2 < chance(a, b) ? 'fraud' : 'ok' }));

function saved(rows) {
  const file = join(temporaryDirectory(), 'test.csv');
  writeFileSync(file, [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'));
  return file;
}

test('the positive class is a yes, or else a rare class, or else the second', (t) => {
  const cases = {
    'fraud ok': [0.1, 0],
    'ham spam': [0.9, 1],
    'cat dog': [0.45, 1],
    '0 1': [0.2, 1],
    'yes no': [0.8, 0],
    '1 2': [0.7, 1],
  };
  for (const [names, [first, id]] of Object.entries(cases))
    t.is(usualPositive(names.split(' '), [first, 1 - first]), id, names);
});

test.serial('a threshold meets its goal on new rows, and outlasts a rerun and more training', async (t) => {
  const [input, rows, modelDir] = [pairs(payments(2000, 1)), payments(6000, 2), temporaryDirectory()];
  const first = new TableClassifier({ ...quiet, modelDir });
  const rounds = [];
  await first.fit({ input, maxEpochs: 3, hooks: [{ afterTrees: (event) => rounds.push(event.rounds) }] });
  t.deepEqual(rounds.slice(0, 3), [1, 2, 3]);
  const before = join(temporaryDirectory(), 'before');
  await first.close();
  cpSync(modelDir, before, { recursive: true });

  const model = await Estimator.fromDisk(modelDir, { progress: false });
  const decided = async (door) => (await door.predict(rows)).map(({ classes }, at) => ({ ...rows[at], classes }));
  const recallOf = (all) =>
    share(
      all.filter(({ y }) => y === 'fraud'),
      ({ classes }) => classes === 'fraud',
    );
  await model.chooseThreshold({ precision: 0.5 });
  const flagged = (await decided(model)).filter(({ classes }) => classes === 'fraud');
  assertNear(
    t,
    share(flagged, ({ y }) => y === 'fraud'),
    0.5,
    0.08,
  );
  // For true probabilities, the least cost is at 1 / (1 + 4).
  assertNear(t, (await model.chooseThreshold({ costs: { falsePositive: 1, falseNegative: 4 } })).threshold, 0.2, 0.1);
  t.is((await model.chooseThreshold({ recall: 0.9, positive: 'ok' })).positive, 'ok');
  await t.throwsAsync(model.chooseThreshold({ precision: 1 }), { code: 'GOAL_OUT_OF_REACH' });
  await t.throwsAsync(model.chooseThreshold({ recall: 0.9, precision: 0.5 }), { code: 'INVALID_OPTION' });
  const { threshold } = await model.chooseThreshold({ recall: 0.9 });
  const recall = recallOf(await decided(model));
  assertNear(t, recall, 0.9, 0.05);
  t.regex((await model.report(pairs(rows.slice(0, 200)))).toHtml(), /<h2>Precision and recall<\/h2>/);

  const best = await Estimator.fromDisk(modelDir, { checkpoint: 'best' });
  t.is(best.scores.threshold, threshold);
  const earlier = await Estimator.fromDisk(before);
  const { scores, differences } = await compareModels([model, earlier, best], saved(rows));
  assertNear(t, scores[0].recall, recall, 1e-9);
  t.like(differences, [
    { recall: { isSignificant: true }, loss: { isSignificant: false } },
    { recall: { isSignificant: false } },
  ]);
  // The paired interval of a difference of means, from its definition.
  const [own, other] = [await decided(model), await decided(earlier)];
  const gains = rows.map(({ y }, at) => Number(other[at].classes === y) - Number(own[at].classes === y));
  const { difference, margin } = differences[0].accuracy;
  assertNear(t, margin / (1.96 * Math.sqrt((share(gains, Boolean) - difference ** 2) / rows.length)), 1, 0.25);

  t.deepEqual(await model.fit({ input, maxEpochs: 3 }), []);
  t.is(model.scores.threshold, threshold);
  await model.fit({ input, epochs: 1 });
  assertNear(t, model.scores.recall, 0.905, 0.005);
  await Promise.all([model, best, earlier].map((each) => each.close()));
});

test.serial('too few cases are refused, and a directory of release 0.2.0 must first be validated', async (t) => {
  const few = new TableClassifier(quiet);
  await few.fit({ input: pairs(payments(50, 3)), maxEpochs: 1 });
  await t.throwsAsync(few.chooseThreshold({ recall: 0.9 }), { code: 'TOO_FEW_CASES' });
  await few.close();

  const modelDir = temporaryDirectory();
  cpSync(join(root, 'test/fixtures/release-0.2.0/table-classifier'), modelDir, { recursive: true });
  const old = await Estimator.fromDisk(modelDir, { progress: false });
  await t.throwsAsync(old.chooseThreshold({ recall: 0.9 }), { code: 'NO_VALIDATION' });
  await old.fit({ input: tasksOf(tensorhelm)['table-classifier'].data, ...taskFit });
  t.is((await old.chooseThreshold({ recall: 0.9 })).threshold, old.scores.threshold);
  await old.close();
});

test.serial('a range holds its share and follows the noise, among the rows that have weight', async (t) => {
  const measures = table((a, b, draw, other) =>
    other < -0.5 ? { a, b, w: 0, y: 20 } : { a, b, w: 700, y: 3 * b + (1.2 + a) * draw },
  );
  const model = new TableRegressor({ ...quiet, weightKey: 'w', coverage: 0.7 });
  await model.fit({ input: pairs(measures(1500, 1)), maxEpochs: 4 });
  t.deepEqual(
    model.inferredColumns.map(({ key }) => key),
    ['a', 'b'],
  );
  const rows = measures(4000, 2).filter(({ w }) => w > 0);
  const results = await model.predict(rows.map(({ a, b }) => ({ a, b })));
  assertNear(
    t,
    share(results, ({ lower, upper }, at) => lower <= rows[at].y && rows[at].y <= upper),
    0.7,
    0.04,
  );
  const [calm, noisy] = await model.predict([
    { a: -0.8, b: 0 },
    { a: 0.8, b: 0 },
  ]);
  assertNear(t, calm.predictions, 0, 0.3);
  t.true(noisy.upper - noisy.lower > 2.5 * (calm.upper - calm.lower), JSON.stringify([calm, noisy]));

  // So many rows take several batches in the runtime.
  const folder = await model.exportOnnx(join(temporaryDirectory(), 'shipped'));
  const { before } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')).program;
  t.is(before.filter(({ op }) => op === 'Forest').length, 2);
  const shipped = await (await openModel(folder)).predict(rows.map(({ a, b }) => ({ a, b })));
  const agrees = (result, at) => Object.keys(result).every((key) => Math.abs(result[key] - results[at][key]) < 1e-4);
  t.is(share(shipped, agrees), 1);
  await model.close();
});

// explain, drift, classes and metadata. test/doors compares them between the doors.
import test from 'ava';
import { Dataset, LinearClassifier, loadModel, TableClassifier, TableRegressor, tensor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { planShapley, shapleyValues } from '../../dist/calls/decisions/shapley.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { assertSame, newFolder, ship } from './helpers.js';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const range = (count) => [...Array(count).keys()];
const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);
const assertNear = (t, found, expected, tolerance, what) =>
  t.true(Math.abs(found - expected) <= tolerance, `${what} is ${found}, not ${expected}`);

/** Shapley's formula. `worths` are by the bits of a coalition's members. */
function byDefinition(worths, players) {
  const sizeOf = (members) => members.toString(2).replaceAll('0', '').length;
  const weightOf = (size) => (factorial(size) * factorial(players - size - 1)) / factorial(players);
  return range(players).map((player) => {
    const others = range(2 ** players).filter((members) => !(members & (1 << player)));
    return sum(
      others.map((members) => weightOf(sizeOf(members)) * (worths[members | (1 << player)] - worths[members])),
    );
  });
}

test('Shapley values are exact for any game of five players, and for pairs among twenty', (t) => {
  const solve = (players, worthOf) => {
    const plan = planShapley(players);
    const members = plan.coalitions.map(({ places, size }) => Array.from(places, (place) => Number(place < size)));
    return shapleyValues(plan, members.map(worthOf)).shares;
  };
  const worths = randomNumbers(32, 1);
  const found = solve(5, (members) => worths[sum(members.map((is, player) => is << player))]);
  assertSame(t, found, byDefinition(worths, 5));
  const pairs = solve(20, (members) => 3 * members[0] + 8 * members[1] * members[19] - 2 * members[0] * members[7]);
  assertSame(t, pairs, Object.assign(Array(20).fill(0), { 0: 2, 1: 4, 7: -1, 19: 4 }));
});

test('explain gives the Shapley values against the training rows, and 0 for a column that is left out', async (t) => {
  const plans = ['basic', 'basic', 'basic', 'Plus'];
  const grid = range(32).map((at) => ({ rooms: at % 4, plan: plans[(at >> 2) % 4], garden: at >= 16, country: 'FR' }));
  const priceOf = ({ rooms, plan, garden }) => 10 * rooms + (plan === 'Plus' ? 20 + 30 * garden : 0);
  const rows = range(320).map((at) => ({ ...grid[at % 32], price: priceOf(grid[at % 32]) }));
  const model = new TableRegressor({ progress: false, config: { seed: 1 } });
  await model.fit({ input: Dataset.fromRows(rows, { label: 'price' }), maxEpochs: 2 });
  const { shipped } = await ship(model, { keys: ['predictions'] });
  const keys = ['rooms', 'plan', 'garden'];
  // Prices span 80. The made-up rows have each column's shares, but its pairs with another only within a few rows.
  const tolerance = 1;
  for (const row of [grid[31], grid[1]]) {
    const worths: number[] = [];
    for (const members of range(8)) {
      const own = Object.fromEntries(keys.filter((_, at) => members & (1 << at)).map((key) => [key, row[key]]));
      const results = await model.predict(grid.map((other) => ({ ...other, ...own })));
      worths.push(sum(results.map(({ predictions }) => predictions)) / grid.length);
    }
    const [, { baseline, value, contributions }] = await shipped.explain([grid[7], row]);
    for (const [at, expected] of byDefinition(worths, 3).entries())
      assertNear(t, contributions[keys[at]], expected, tolerance, keys[at]);
    assertNear(t, baseline, worths[0], tolerance, 'the baseline');
    assertSame(t, value, worths[7]);
    t.is(contributions.country, 0);
    t.deepEqual(await shipped.explain([row]), [{ baseline, value, contributions }]);
  }
  t.deepEqual(await model.explain([]), []);
  await t.throwsAsync(model.explain([{ room: 1 }]), { code: 'MISSING_INPUT' });
  await t.throwsAsync(shipped.explain(grid, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  t.is(model.classes, undefined);
});

function payments(count, seed) {
  const draws = randomNumbers(count * 8, seed).map((draw) => (draw + 1) / 2);
  return range(count).map((at) => {
    const [age, channel, gap, day, tags, note, gene, shop] = draws.subarray(8 * at);
    return {
      age: Math.round(20 + 50 * age),
      channel: channel < 0.85 ? 'shop' : 'web',
      gap: gap < 0.2 ? null : gap,
      paid: new Date(Date.UTC(2024, 0, 1 + 300 * day, 9 + (at % 8))).toISOString().slice(0, 16),
      tags: ['red|blue', 'blue', 'green|red', 'blue|green'][Math.floor(4 * tags)],
      note: `paid bill ${Math.floor(1e6 * note)} ${note < 0.5 ? 'late' : 'in good time'}`,
      gene: ['AA', 'Aa', 'aa'][Math.floor(3 * gene)],
      shop: `s${Math.floor(60 * shop ** 2)}`,
      fraud: (channel < 0.85 ? 0 : 1) + (gene < 1 / 3 ? 1 : 0) + (age < 0.3 ? 1 : 0) >= 2 ? 7 : 3,
    };
  });
}

test('drift counts what is predicted, and tells changed columns from chance', async (t) => {
  const options = { modelDir: temporaryDirectory(), progress: false, timeKey: null, groupKey: null };
  const model = new TableClassifier(options);
  t.throws(() => model.drift(), { code: 'NOT_SET_UP' });
  await model.fit({ input: Dataset.fromRows(payments(600, 1), { label: 'fraud' }), maxEpochs: 1 });
  const { folder, shipped } = await ship(model, { keys: ['classes', 'probabilities'] });
  const usual = payments(300, 2);
  const driftOf = async (rows) => {
    const opened = await openModel(folder);
    await opened.predict(rows);
    return opened.drift();
  };
  for (const count of [0, 1, 3, 20, 300]) {
    for (const [column, { rows, shift }] of Object.entries(await driftOf(usual.slice(0, count))))
      t.true(rows === count && shift < 0.05, `${column} has shifted by ${shift} in ${count} rows`);
  }

  const changes = { channel: 'shop', gap: 50, tags: ['pink'], note: 'nunca visto', gene: null, shop: 's40' };
  const changed = usual.map((row) => ({ ...row, ...changes, age: row.age / 2 }));
  const found = await driftOf(changed);
  t.deepEqual(found.gap, { rows: 300, missing: 0, unknown: 0, shift: 1 });
  t.deepEqual(found.gene, { rows: 300, missing: 300, unknown: 0, shift: 1 });
  for (const column of ['tags', 'note']) t.deepEqual(found[column], { rows: 300, missing: 0, unknown: 300, shift: 1 });
  t.true(found.age.shift > 0.6 && found.channel.shift > 0.15 && found.shop.shift > 0.5 && found.paid.shift < 0.05);

  const dataset = Dataset.fromRows(usual, { label: 'fraud' });
  const explained = await model.explain([...usual.slice(0, 2), changed[0]]);
  assertSame(t, await shipped.explain([...usual.slice(0, 2), changed[0]]), explained);
  await model.evaluate(dataset);
  await t.throwsAsync(model.predict([usual[0], { ...usual[0], age: 'old' }]));
  for (const door of [model, shipped]) t.is(door.drift().age.rows, 0);
  const streamed = [];
  for await (const { classes } of model.predict(dataset.batch(128))) streamed.push(...classes.toArray());
  t.deepEqual(
    streamed,
    (await shipped.predict(usual)).map(({ classes }) => classes),
  );
  t.deepEqual(model.drift(), shipped.drift());
  t.is(model.drift().gap.missing, usual.filter(({ gap }) => gap === null).length);
  t.deepEqual(shipped.classes, [3, 7]);
});

test('arrays, whole numbers and many categories are explained and watched', async (t) => {
  const draws = [...randomNumbers(240, 3)];
  const columnOf = (make) => range(120).map(make);
  const features = {
    vector: tensor(columnOf((at) => [draws[at], 100 + draws[120 + at]])),
    visits: BigInt64Array.from(columnOf((at) => BigInt(at % 7))),
    isNew: columnOf((at) => at % 3 === 0),
    list: columnOf((at) => [`a${at % 3}`, `a${at % 5}`]),
    ...Object.fromEntries(range(10).map((id) => [`c${id}`, columnOf((at) => `v${(at >> (id % 4)) % (2 + id)}`)])),
  };
  const model = new TableRegressor({ progress: false, timeKey: null, groupKey: null, config: { seed: 1 } });
  await model.fit({ input: [features, columnOf((at) => 10 * (at % 2) + draws[at])], maxEpochs: 2 });
  const { shipped } = await ship(model);
  const row = { vector: [0, 100], visits: 2, isNew: true, list: ['a1', 'a4'] };
  const rows = [{ ...row, ...Object.fromEntries(range(10).map((id) => [`c${id}`, 'v1'])) }];
  const [explanation] = await shipped.explain(rows);
  assertSame(t, explanation, (await model.explain(rows))[0]);
  assertNear(t, explanation.baseline, 5, 1, 'the baseline');
  assertNear(t, sum(Object.values(explanation.contributions)), 5, 2, 'the sum');
  await shipped.predict(features);
  for (const [column, { rows, shift }] of Object.entries(shipped.drift())) t.true(rows === 120 && shift === 0, column);
});

test('classes keep their type, and metadata is that of the exported weights', async (t) => {
  const rows = range(40).map((at) => ({ x: at, isLate: at > 25 }));
  const input = Dataset.fromRows(rows, { label: 'isLate' });
  const model = new LinearClassifier({ modelDir: temporaryDirectory(), progress: false });
  const start = new Date().toISOString();
  const history = await model.fit({ input, validation: input.batch(40), epochs: 2 });
  const metadata = { commit: '4f2a9c1', data: { files: ['a.csv'] } };
  const checkpoint = model.checkpoints[0].step;
  const { shipped } = await ship(model, { metadata, checkpoint, keys: ['probabilities'] });
  t.like(shipped.metadata, { ...metadata, examples: 40, scores: { loss: history[0].validation.loss } });
  t.true(start <= shipped.metadata.trainedAt && shipped.metadata.trainedAt < model.metadata.trainedAt);
  for (const door of [shipped, await loadModel(model.modelDir)]) t.deepEqual(door.classes, model.classes);
  t.not(typeof model.classes[0], 'string');
  for (const refused of [{ scores: 1 }, { at: new Date() }, { size: 1n }, 'v1'])
    await t.throwsAsync(model.exportOnnx(newFolder(), { metadata: refused }), { code: 'INVALID_OPTION' });
});

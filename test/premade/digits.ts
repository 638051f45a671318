// Values that differ stay different: in their last digits, their case, or where one looks like a mark for none.
import { join } from 'node:path';
import test from 'ava';
import { columns, Dataset, LinearClassifier, LinearRegressor, loadModel, TableRegressor } from 'tensorhelm';
import { columnsOf, save } from '../data/helpers.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';
import { ship } from '../shipping/helpers.js';

const quiet = { progress: false, config: { seed: 1 } };
const range = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const csv = (rows, options = {}) =>
  Dataset.fromCsv(save(`${[Object.keys(rows[0]), ...rows.map(Object.values)].join('\n')}\n`), options);
const table = (rows) => csv(rows, { label: 'y' });
const predictions = async (model, rows) => (await model.predict(rows)).map((row) => row.predictions);

const above = (base, values) => values.map((value) => value - base);

async function linear(data, options = {}) {
  const model = new LinearRegressor({ ...quiet, ...options });
  await model.train({ input: data.shuffle(1000).repeat().batch(64), steps: 400 });
  return model;
}

test.serial('a reader takes float64 only where float32 would merge numbers or drop their fraction', async (t) => {
  const rows = [
    { close: 1.00000001, seconds: 1700000000.5, plain: 0.3 },
    { close: 1.00000002, seconds: 1600000000.25, plain: 0.1 + 0.2 },
  ];
  for (const data of [csv(rows), Dataset.fromRows(rows)]) {
    const [first] = await collect(data);
    t.deepEqual([first.close.item(), first.seconds.item(), first.plain.dtype], [1.00000001, 1700000000.5, 'float32']);
  }
});

test.serial('a table model keeps fractions of a second, infinity and a large label, exported too', async (t) => {
  const effects = new Map([
    ['inf', 40],
    ['-inf', -40],
    ['', 0],
  ]);
  const rows = range(300, (n) => {
    const [seconds, ratio] = [(n * 37) % 101, [...effects.keys()][n % 7] ?? n % 5];
    return { t: 1.7e9 + seconds + 0.25, ratio, y: 1.7e9 + (seconds > 30 ? 50 : 0) + (effects.get(ratio) ?? 0) };
  });
  const model = new TableRegressor(quiet);
  await model.fit({ input: table(rows), maxEpochs: 3 });
  const asked = [
    { t: 1.7e9 + 10.5, ratio: Number.POSITIVE_INFINITY },
    { t: 1.7e9 + 50.5, ratio: '-inf' },
    { t: 1.7e9 + 50.5, ratio: null },
  ];
  const live = above(1.7e9, await predictions(model, asked));
  assertClose(t, live, [40, 10, 50], 5);
  assertClose(t, above(1.7e9, await predictions((await ship(model)).shipped, asked)), live, 0.01);
  const saved = await loadModel(await model.exportSavedModel(join(temporaryDirectory(), 'saved')));
  const { predictions: served } = await saved.predict({ t: [1.7e9 + 10.5], ratio: [Number.POSITIVE_INFINITY] });
  assertClose(t, above(1.7e9, served.toArray()), live.slice(0, 1), 0.01);
});

test.serial('a table model tells values apart in clusters that lie far from the median, exported too', async (t) => {
  const rowAt = (n) => {
    const [code, clock] = [n % 5 < 3 ? undefined : (n * 37) % 97, (n * 53) % 101];
    const y = (Number(code) > 50 ? 10 : 0) + (clock > 30 ? 20 : 0);
    return { code: code ?? 9_999_999_999, clock: [0, 1.7e12, -4e11][n % 3] + clock, y };
  };
  const model = new TableRegressor({ ...quiet, timeKey: null, groupKey: null });
  await model.fit({ input: table(range(1500, rowAt)), maxEpochs: 3 });
  const others = range(200, (n) => rowAt(2000 + n));
  // Either column that is lost leaves over 3.5.
  t.true((await model.evaluate(table(others))).rmse < 1.5);
  const asked = [...others.map(({ y, ...row }) => row), { code: null, clock: 5 }, { code: 9_999_999_999, clock: 5 }];
  const live = await predictions(model, asked);
  t.is(live.at(-2), live.at(-1));
  assertClose(t, await predictions((await ship(model)).shipped, asked), live, 0.01);
});

test.serial('a ready-made model keeps the digits of plain arrays', async (t) => {
  const [x, y] = [range(100, (n) => 1.7e9 + n + 0.5), range(100, (n) => 1.7e9 + 2 * n)];
  const model = await linear(Dataset.fromSlices([{ x }, y]));
  assertClose(t, above(1.7e9, await predictions(model, [{ x: 1.7e9 + 20.5 }])), [40], 1);
  for (const xs of [{ x }, x.map((x) => ({ x }))]) {
    t.true((await model.evaluate([xs, y])).rmse < 1);
    const other = new LinearRegressor(quiet);
    await other.fit({ input: [xs, y], maxEpochs: 1 });
    t.is((await other.predict({ x })).predictions.dtype, 'float64');
  }
});

test.serial('a ready-made model tells seconds, infinities, the region NA and frequent cases apart', async (t) => {
  const choices: Record<string, Record<string, number>> = {
    at: { '2024-03-01T10:00:00': 0, '2024-03-01T10:00:30': 5, '2024-03-01T10:01:00': 10 },
    ratio: { 1: 0, 2: 0, inf: 20, '-inf': -20, '': 0 },
    area: { north: 0, south: 0, NA: 15, '': -15 },
    genes: { 'AA|bb': 0, 'bb|Aa': 12, 'Aa|cc': 12, 'cc|AA': 0, 'cc|bb': 0 },
  };
  let state = 1;
  const draw = (list) => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  };
  const rows = range(400, () => {
    const cells = Object.entries(choices).map(([key, effects]) => [key, draw(Object.keys(effects))]);
    return { ...Object.fromEntries(cells), y: cells.reduce((sum, [key, cell]) => sum + choices[key][cell], 0) };
  });
  const model = await linear(table(rows));
  t.is(model.inferredColumns.at(-1).kind, 'tags');
  const asked = rows.slice(0, 30);
  const expected = asked.map(({ y }) => y);
  for (const each of [model, (await ship(model)).shipped])
    assertClose(t, await predictions(each, asked), expected, 1.5);
  // A later file has no empty cell to show that NA is a region.
  t.true((await model.evaluate(table(rows.filter(({ area }) => area === 'NA')).batch(400))).rmse < 1);

  const types = ['AA', 'Aa', 'aa'];
  const featureColumns = [columns.categorical('type', { hashBuckets: 1000 })];
  const hashed = await linear(table(range(90, (n) => ({ type: types[n % 3], y: 10 * (n % 3) }))), { featureColumns });
  const typed = types.map((type) => ({ type: ` ${type}` }));
  for (const each of [hashed, (await ship(hashed)).shipped])
    assertClose(t, await predictions(each, typed), [0, 10, 20], 1);
});

test.serial('NA is a class among regions, and a gap among numbers and dates', async (t) => {
  const model = new LinearClassifier(quiet);
  await model.setup({ train: table(range(30, (n) => ({ x: n % 4, y: ['NA', 'EMEA', 'APAC'][n % 3] }))).batch(8) });
  t.deepEqual(model.classes, ['APAC', 'EMEA', 'NA']);
  const text = 'code,day,size\nx,2024-01-31,1\nNA,NA,NA\n,,\n,2024-02-01,2\n';
  const { code, day, size } = await columnsOf(Dataset.fromCsv(save(text)));
  t.deepEqual([code[1], day[1], size[1]], ['NA', '', Number.NaN]);
});

test.serial('a quantity is kept, though its name is like that of an id', async (t) => {
  const rows = range(200, (n) => {
    const quantity = 1000 + 37 * ((n * 73) % 200);
    const ids = { PassengerId: quantity, order_no: quantity, index: 3 * n, sample_index: n, phone: 1e4 * quantity };
    const kept = { price_index: quantity, no_of_staff: quantity, NO2: quantity, row_length: n, key_rate: n };
    return { ...ids, ...kept, revenue_mobile: 1e4 * quantity, y: n };
  });
  const model = new LinearRegressor(quiet);
  await model.setup({ train: table(rows).batch(50) });
  const ignored = model.inferredColumns.filter(({ kind }) => kind === 'ignored').map(({ key }) => key);
  t.deepEqual(ignored, ['PassengerId', 'order_no', 'index', 'sample_index', 'phone']);
});

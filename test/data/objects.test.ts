import test from 'ava';
import { Dataset, LinearRegressor } from 'tensorhelm';
import { openTable } from '../../dist/tasks/files/table.js';
import { collect } from '../helpers/values.js';
import { columnsOf, save } from './helpers.js';

const nested = [
  { user: { age: 20, home: { city: 'Oslo' } }, y: 1 },
  { user: null, y: 2 },
];
const flat = { 'user.age': [20, Number.NaN], 'user.home.city': ['Oslo', ''], y: [1, 2] };

test.serial('nested objects give the same columns from every source', async (t) => {
  const lines = nested.map((row) => JSON.stringify(row)).join('\n');
  const texts = [JSON.stringify(nested), JSON.stringify({ count: 2, data: nested }, null, 2), lines];
  for (const content of [...texts, Buffer.from(`\ufeff${texts[0]}`, 'utf16le')]) {
    t.deepEqual(await columnsOf(Dataset.fromJson(save(content))), flat);
    t.is((await openTable(save(content), {})).table.columns.length, 3);
  }
  t.deepEqual(await columnsOf(Dataset.fromJsonLines(save(lines))), flat);
  t.deepEqual(await columnsOf(Dataset.fromRows(new Set(nested))), flat);
  t.throws(() => Dataset.fromRows([{ 'a.b': 1, a: { b: 2 } }]), { code: 'DUPLICATE_COLUMN' });
  await t.throwsAsync(collect(Dataset.fromJson(save('{"x":{"0":1,"1":2}}'))), { message: /orient="records"/ });
  await t.throwsAsync(collect(Dataset.fromJson(save('[{"x":1},\n{"x" 2}]'))), { message: /line 2/ });
});

class Entity {
  constructor(values) {
    this.dataValues = values;
  }
  toJSON() {
    return this.dataValues;
  }
}

class Private {
  #id = 3;
  get id() {
    return this.#id;
  }
}

test.serial('a cursor is read once, with its nulls, dates, bigints and instances', async (t) => {
  async function* cursor() {
    yield new Entity({ id: 1n, at: new Date('2024-03-01T10:00:00Z') });
    yield { id: 2n, at: null };
    yield new Private();
  }
  const dataset = Dataset.fromRows(cursor(), { inMemory: false });
  const expected = { id: [1, 2, 3], at: ['2024-03-01T10:00:00.000Z', '', ''] };
  t.deepEqual([await columnsOf(dataset), await columnsOf(dataset)], [expected, expected]);
});

test.serial('a cursor that fails never passes for a shorter table', async (t) => {
  async function* cursor() {
    for (let x = 0; x < 2000; x++) yield { x };
    throw new Error('connection lost');
  }
  const dataset = Dataset.fromRows(cursor());
  for (const _ of [1, 2]) await t.throwsAsync(columnsOf(dataset), { message: 'connection lost' });
});

test.serial('a function is called once for a small table, and must repeat itself for a streamed one', async (t) => {
  let calls = 0;
  const changing = async () => [{ x: ++calls }];
  t.deepEqual(await columnsOf(Dataset.fromRows(changing)), { x: [1] });
  await t.throwsAsync(columnsOf(Dataset.fromRows(changing, { inMemory: false })), { code: 'FILE_CHANGED' });
  t.deepEqual(await columnsOf(Dataset.fromRows(() => nested.values(), { inMemory: false })), flat);
});

test.serial('an abort stops the reading, and another call still gets every row', async (t) => {
  const controller = new AbortController();
  let count = 0;
  async function* cursor() {
    for (; count < 10_000; count++) {
      if (count === 1500) controller.abort();
      yield { x: count, y: 0 };
    }
  }
  const dataset = Dataset.fromRows(cursor(), { label: 'y' });
  const training = new LinearRegressor({ progress: false }).train({
    input: dataset.batch(8),
    signal: controller.signal,
  });
  await t.throwsAsync(training, { code: 'ABORTED' });
  t.true(count < 3000);
  t.is((await columnsOf(dataset))[1].length, 10_000);
});

test.serial('predict takes a row as training did: nested, or an instance', async (t) => {
  const rows = Array.from({ length: 20 }, (_, age) => ({ user: { age: age / 2 }, y: age }));
  const model = new LinearRegressor({ progress: false });
  await model.train({ input: Dataset.fromRows(rows, { label: 'y' }).batch(5) });
  const expected = await model.predict([{ 'user.age': 1 }, { 'user.age': 7 }, { 'user.age': null }]);
  t.deepEqual(await model.predict([{ user: { age: 1 } }, new Entity({ user: { age: 7 } }), { user: null }]), expected);
  await t.throwsAsync(model.predict([{ user: { aeg: 1 } }]), { message: /"user.age".*"user.aeg"/ });
});

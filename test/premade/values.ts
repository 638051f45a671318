// A value means the same in training, evaluation, predict and the runtime, however it is spelt.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import Papa from 'papaparse';
import {
  columns,
  Dataset,
  DNNClassifier,
  DNNLinearCombinedRegressor,
  DNNRegressor,
  Estimator,
  LinearClassifier,
  LinearRegressor,
  loadModel,
  tf,
} from 'tensorhelm';
import { columnsOf, save, warningsDuring } from '../data/helpers.js';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect, randomNumbers } from '../helpers/values.js';
import { assertSame, ship } from '../shipping/helpers.js';

const quiet = { progress: false, config: { seed: 1 } };
const fault = (name) => join(root, 'test/fixtures/faults/tables', name);
const table = (name, options = {}) => Dataset.fromCsv(fault(name), { label: 'y', ...options });
const rowsOf = (name) => Papa.parse(readFileSync(fault(name), 'utf8').trim(), { header: true }).data;
const pairs = (rows, options = {}) => Dataset.fromRows(rows, { label: 'y', ...options });
const kindsOf = (model) => Object.fromEntries(model.inferredColumns.map(({ key, kind }) => [key, kind]));
const noise = [...randomNumbers(200)];

async function trained(model, data, steps = 200) {
  await model.train({ input: data.shuffle(1000).repeat().batch(32), steps });
  return model;
}

const predictions = async (model, rows) => (await model.predict(rows)).map((row) => row.predictions);
const streamed = async (model, data) =>
  (await collect(model.predict(data.batch(1000)))).flatMap((batch) => batch.predictions.toArray());

async function warningsOf(code, action) {
  return (await warningsDuring(action)).filter((warning) => warning.code === code).map(({ message }) => message);
}

test.serial('dates that were saved again give the same predictions, by every route', async (t) => {
  const modelDir = temporaryDirectory();
  const model = await trained(new DNNRegressor({ ...quiet, modelDir, hiddenUnits: [16] }), table('dates-iso.csv'));
  await model.saveCheckpoint();
  const expected = await streamed(model, table('dates-iso.csv'));
  assertClose(
    t,
    expected,
    rowsOf('dates-iso.csv').map(({ y }) => Number(y)),
    5,
  );
  const [{ shipped }, reopened] = [await ship(model), await Estimator.fromDisk(modelDir)];
  for (const name of ['dates-resaved.csv', 'dates-two-digit-year.csv']) {
    const rows = rowsOf(name);
    t.deepEqual(await streamed(reopened, table(name)), expected);
    t.deepEqual(await streamed(model, pairs(rows)), expected);
    // The rows of a call don't tell each other's order, so only those after the 12th can be read.
    const isClear = (_, at) => Number(rows[at].day.split('/')[1]) > 12;
    const [clear, wanted] = [rows.filter(isClear), expected.filter(isClear)];
    const day = clear.map((row) => row.day);
    t.true(day.length > 0);
    assertSame(t, await predictions(model, clear), wanted);
    assertSame(t, (await model.predict({ day })).predictions.toArray(), wanted);
    assertSame(t, await streamed(model, Dataset.fromSlices({ day })), wanted);
    assertSame(t, await predictions(shipped, clear), wanted);
  }
  const loaded = await loadModel(modelDir);
  t.deepEqual(
    (await loaded.predict({ day: ['Jan 14, 2024'] })).predictions.toArray(),
    await predictions(model, [{ day: '2024-01-14' }]),
  );

  const later = (day, options?) => Dataset.fromCsv(save(`day,y\n${day},1\n`), { label: 'y', ...options });
  for (const [day, code] of [
    ['soon', 'INVALID_CELL'],
    ['1/2/2024', 'AMBIGUOUS_DATE'],
  ]) {
    await t.throwsAsync(model.evaluate(later(day).batch(1)), { code, message: /line 2, column "day"/ });
    for (const each of [model, shipped])
      await t.throwsAsync(each.predict([{ day }]), { code, message: /column "day"/ });
  }
  assertSame(
    t,
    await streamed(model, later('1/2/2024', { dateOrder: 'day-month-year' })),
    await predictions(model, [{ day: '2024-02-01' }]),
  );
  const sliced = Dataset.fromSlices({ day: ['2024-02-31'] });
  for (const data of [sliced, sliced.map((row) => row)])
    await t.throwsAsync(streamed(model, data), { code: 'INVALID_CELL', message: /"day": '2024-02-31'/ });
});

test.serial('training reads two-digit years, and refuses an unsettled order and a slip', async (t) => {
  const model = new LinearRegressor(quiet);
  await model.setup({ train: table('dates-two-digit-year.csv').batch(8) });
  t.like(model.inferredColumns[0], { kind: 'date' });
  t.regex(model.inferredColumns[0].description, /month-day-year/);

  const rows = noise.slice(0, 24).map((y, n) => ({ day: `${1 + (n % 12)}/${2 + (n % 7)}/2024`, y }));
  const build = (data) => new LinearRegressor(quiet).setup({ train: data.batch(8) });
  const ambiguous = { code: 'AMBIGUOUS_DATE', message: /"day".*'1\/2\/2024'.*dateOrder/ };
  await t.throwsAsync(build(pairs(rows)), ambiguous);
  await t.throwsAsync(build(Dataset.fromSlices([{ day: rows.map(({ day }) => day) }, noise.slice(0, 24)])), ambiguous);
  await build(pairs(rows, { dateOrder: { day: 'day-month-year' } }));
  t.is((await columnsOf(Dataset.fromRows(rows, { dateOrder: 'day-month-year' }))).day[0], '2024-02-01');
  await t.throwsAsync(build(pairs([...rows, { day: 'TBD', y: 0 }])), {
    code: 'INVALID_CELL',
    message: /Row 24, column "day": 'TBD'/,
  });
  await t.throwsAsync(build(pairs([...rows, { day: '13/1/2024', y: 0 }, { day: '1/13/2024', y: 0 }])), {
    code: 'AMBIGUOUS_DATE',
  });
});

test.serial('NA and padding mean in predict what they meant in training', async (t) => {
  const model = await trained(new LinearRegressor(quiet), table('na-and-padding.csv'));
  const rows = ['NA', 'WD ', ' wd', 'GD', null].map((pool) => ({ pool }));
  assertClose(t, await predictions(model, rows), [0, 200, 200, 100, 0], 2);

  const countries = noise.map((_, n) => ({ land: ['NA', 'ZA', 'none'][n % 3], y: [5, 10, 0][n % 3] }));
  const featureColumns = [columns.categorical('land')];
  const declared = await trained(
    new LinearRegressor({ ...quiet, featureColumns }),
    pairs(countries, { missing: ['none'] }),
  );
  assertClose(t, await predictions(declared, [{ land: 'NA' }, { land: 'za ' }, { land: 'none' }]), [5, 10, 0], 0.2);
  t.true((await declared.evaluate(pairs(countries).batch(200))).rmse < 0.2);
});

test.serial('each form of column is read as what it is, and alike in the runtime and a SavedModel', async (t) => {
  const model = new DNNClassifier({ ...quiet, hiddenUnits: [8] });
  await trained(model, table('column-forms.csv'), 5);
  const named = (kind, keys) => keys.split(' ').map((key) => [key, kind]);
  t.deepEqual(
    kindsOf(model),
    Object.fromEntries([
      ...named(
        'date',
        'iso us_2digit_year d_Mon_yy d_Mon_yyyy Month_d_yyyy yyyymmdd yyyy_mm first_of_month toLocaleString',
      ),
      ...named('number', 'kg kg_tight usd brl zip'),
      ...named('category', 'answer'),
      ...Object.entries({ time: 'time', chinese: 'text', tags: 'tags' }),
    ]),
  );
  t.is(model.inferredColumns.at(-1).description, '2 categories');
  t.regex(model.inferredColumns.find(({ key }) => key === 'first_of_month').description, /day-month-year/);

  const rows = rowsOf('column-forms.csv');
  const expected = await model.predict(rows);
  const [batch] = await collect(model.predict(table('column-forms.csv').batch(1000)));
  assertSame(
    t,
    batch.logits.toArray(),
    expected.map(({ logits }) => logits),
  );
  const mapped = table('column-forms.csv').map((row) => row);
  const other = await trained(new DNNClassifier({ ...quiet, hiddenUnits: [8] }), mapped, 1);
  t.deepEqual(other.inferredColumns, model.inferredColumns);
  const filtered = table('column-forms.csv').filter(([{ iso }]) => tf.notEqual(iso, '1999-01-01T00:00'));
  for (const data of [mapped, filtered])
    assertSame(t, (await collect(model.predict(data.batch(1000))))[0].logits.toArray(), batch.logits.toArray());
  const respelt = rows.map((row) => ({
    ...row,
    ...Object.fromEntries(
      ['us_2digit_year', 'd_Mon_yy', 'Month_d_yyyy', 'yyyymmdd'].map((key) => [key, row.d_Mon_yyyy]),
    ),
    first_of_month: row.yyyy_mm,
    iso: new Date(`${row.iso}Z`).toUTCString(),
    time: row.toLocaleString.split(', ')[1],
    kg: Number.parseFloat(row.kg),
    usd: row.usd.replace('USD ', '$'),
    zip: Number(row.zip),
    tags: row.tags.toUpperCase().split('|').reverse(),
    answer: ` ${row.answer}`,
  }));
  t.deepEqual(await model.predict(respelt), expected);
  assertSame(t, await (await ship(model)).shipped.predict(respelt), expected);

  // A SavedModel has only the graph, which takes dates and times in seconds.
  const saved = await loadModel(await model.exportSavedModel(temporaryDirectory()));
  const dayOf = (key, { iso }) =>
    /mm$|month$/.test(key) ? iso.slice(0, 7) : /iso|Locale/.test(key) ? `${iso}Z` : iso.slice(0, 10);
  const readers = {
    number: (key, row) => Number.parseFloat(key === 'zip' ? row.zip : row.kg),
    date: (key, row) => Date.parse(dayOf(key, row)) / 1000,
    time: (_, row) => Date.parse(`1970-01-01T${row.time}Z`) / 1000,
  };
  const raw = Object.entries(kindsOf(model)).map(([key, kind]) => [
    key,
    rows.map((row) => readers[kind]?.(key, row) ?? row[key]),
  ]);
  assertSame(t, (await saved.predict(Object.fromEntries(raw))).logits.toArray(), batch.logits.toArray());
});

test.serial('the graph takes dates apart as Date does', async (t) => {
  const moments = noise.map((x) => new Date(Math.round(x * 3e7) * 60_000));
  const written = moments.map((date) => `${new Date(+date - 330 * 60_000).toISOString().slice(0, 16)}-05:30`);
  const model = new Estimator({
    ...quiet,
    modelFn: (features) => ({ predict: { output: columns.inputLayer(features) } }),
  });
  await model.setup({ train: Dataset.fromSlices({ when: written }).batch(200) });
  const found = (await model.predict({ when: written }))
    .toArray()
    .map((row) => row.slice(1, -1).flatMap((value, at) => (value ? at : [])));
  t.deepEqual(
    found,
    moments.map((date) => [date.getUTCMonth(), 12 + ((date.getUTCDay() + 6) % 7), 19 + date.getUTCHours()]),
  );
});

test.serial('numbers, amounts, flags and lists from a database are read as such, and codes stay codes', async (t) => {
  const rows = noise.map((x, n) => ({
    price: (1500 + 1000 * x).toLocaleString('de-DE', { style: 'currency', currency: 'EUR' }),
    share: `${n % 50}%`,
    member: n % 3 === 0 ? 'true' : 'false',
    zip: `0${2100 + (n % 4)}`,
    grade: `A1${n % 3}`,
    size: n % 2 ? `${n} kg` : `${n} lb`,
    tags: ['red', 'Blue', 'green'].filter((_, at) => (n >> at) & 1),
    y: `${100 * x + 10 * (n & 1)}`,
  }));
  const model = new LinearRegressor(quiet);
  await t.throwsAsync(trained(new LinearRegressor(quiet), pairs(rows)), {
    code: 'MIXED_COLUMN',
    message: /column "size".*'0 lb' and '1 kg'.*one unit.*types/,
  });
  const masses = rows.map(({ y }, n) => ({ mass: `${n} ${['mg', 'g', 'kg', 't'][n % 4]}`, y }));
  await t.throwsAsync(trained(new LinearRegressor(quiet), pairs(masses)), { code: 'MIXED_COLUMN' });
  await trained(model, pairs(rows, { types: { size: 'string' } }), 400);
  t.deepEqual(Object.values(kindsOf(model)), ['number', 'number', 'number', 'category', 'category', 'text', 'tags']);
  const [plain, tagged] = await predictions(model, [
    { ...rows[0], price: '2000.00' },
    { ...rows[0], price: 2000, tags: ['RED'] },
  ]);
  assertClose(t, plain, 50, 2);
  t.true(tagged > plain + 2);
  // To any other reader they stay what they were.
  t.deepEqual(await columnsOf(Dataset.fromRows([{ id: '12' }])), { id: ['12'] });

  const sliced = Dataset.fromSlices([{ x: noise.map(String) }, noise.map((x) => 10 * x)]);
  const line = await trained(new LinearRegressor(quiet), sliced);
  assertClose(t, await predictions((await ship(line)).shipped, [{ x: 0.5 }, { x: '-0,5' }]), [5, -5], 0.1);
});

test.serial('cases of a word that are each frequent stay apart, and rare ones are folded', async (t) => {
  const types = ['AA', 'Aa', 'aa', 'BB'];
  const rows = noise.map((_, n) => ({ type: { 1: 'Aa ', 3: 'bb' }[n] ?? types[n % 4], y: 10 * (n % 4) }));
  const regressor = await trained(new LinearRegressor(quiet), pairs(rows));
  const asked = [...types, ' Aa', 'Bb'].map((type) => ({ type }));
  for (const model of [regressor, (await ship(regressor)).shipped])
    assertClose(t, await predictions(model, asked), [0, 10, 20, 30, 10, 30], 1);
  const sliced = Dataset.fromSlices([{ type: ['aa', 'bb'] }, [0, 0]]);
  assertClose(t, await streamed(regressor, sliced), [20, 30], 1);

  const labelled = pairs(rows.map(({ type, y }) => ({ x: `x${y}`, y: type })));
  const classifier = await trained(new LinearClassifier(quiet), labelled, 50);
  const results = await classifier.predict([0, 10, 20, 30].map((y) => ({ x: `x${y}` })));
  t.deepEqual(
    results.map(({ classes }) => classes),
    types,
  );
  t.is(classifier.classes.length, 4);
});

test.serial('training on is refused where the vocabulary misses most of a column', async (t) => {
  const cities = (names) => pairs(noise.map((y, n) => ({ city: names[n % names.length], y })));
  const model = await trained(new LinearRegressor(quiet), cities(['Bern', 'Chur']), 1);
  await t.throwsAsync(trained(model, cities(['Oslo', 'Lund', 'Bern']), 1), {
    code: 'CHECKPOINT_MISMATCH',
    message: /"city".*67%.*Oslo|"city".*67%.*Lund/,
  });
  await trained(model, cities(['BERN', 'Chur', 'Oslo']), 1);
  t.is(model.globalStep, 2);
});

test.serial('words are found in Chinese, Japanese and Thai, with their order', async (t) => {
  const phrases = [
    ['很不好吃', '好不容易'],
    ['行きます', 'ますます'],
    ['ไม่ดี', 'ดีมาก'],
  ];
  const rows = noise.map((_, n) => ({
    text: `${n}号${phrases[n % 3][n % 2]}の店`,
    y: n % 2 ? 'Good ' : n % 100 ? 'Bad' : 'bad',
  }));
  const model = new LinearClassifier(quiet);
  t.regex((await warningsOf('LABELS_MERGED', () => trained(model, pairs(rows), 100))).join(), /'bad' as 'Bad'/);
  t.deepEqual(model.classes, ['Bad', 'Good']);
  const later = ['这家不好', '这家好不', '明日行き', 'อาหารดีมาก'].map((text, n) => ({
    text,
    y: n % 2 ? ' GOOD' : 'BAD',
  }));
  t.is((await model.evaluate(pairs(later).batch(4))).accuracy, 1);
});

test.serial(
  'a network keeps its head far outside the training data, and a changed column is warned of once',
  async (t) => {
    const rows = noise.map((x, n) => ({ x, city: ['Bern', 'Chur'][n % 2], note: n % 2 ? 'a' : null, y: 10 * x }));
    const featureColumns = [columns.numeric('x')];
    const model = await trained(
      new DNNLinearCombinedRegressor({ ...quiet, hiddenUnits: [8], linearFeatureColumns: featureColumns }),
      pairs(rows),
    );
    assertClose(
      t,
      await predictions(model, [
        { ...rows[0], x: 1e9 },
        { ...rows[0], x: -1e30 },
      ]),
      [12, -12],
      2,
    );

    const changed = (action) => warningsOf('COLUMN_CHANGED', action);
    t.deepEqual(
      await changed(async () => [
        await model.predict([...rows, { city: 'Biel' }]),
        await model.evaluate(pairs(rows).batch(200)),
      ]),
      [],
    );
    const moved = pairs(rows.map((row, n) => (n % 2 ? row : { ...row, city: 'Biel' }))).batch(200);
    const [unknown, ...more] = await changed(async () => [
      await model.evaluate(moved),
      await model.evaluate(moved),
      await model.predict(Array(9).fill({ x: 0, city: 'Sion', note: 'a' })),
    ]);
    t.regex(unknown, /"city": 100 of 200 values are unknown, such as 'Biel'/);
    t.deepEqual(more, []);
    const oneByOne = await changed(async () => {
      for (let call = 0; call < 10; call++) await model.predict([{ ...rows[call], x: 'n/a' }]);
    });
    t.deepEqual(
      oneByOne.map((message) => /"x".*missing, such as 'n\/a'/.test(message)),
      [true],
    );
  },
);

test.serial('many like columns are one tensor, with the results of single ones', async (t) => {
  const keys = [...Array(40).keys()];
  const rows = noise.map((x, n) => ({
    ...Object.fromEntries(
      keys.flatMap((k) => [
        [`n${k}`, noise[(n * (k + 1)) % 200]],
        [`c${k}`, `v${(n + k) % (k ? 2 + (k % 3) : 70)}`],
      ]),
    ),
    y: 5 * x + 3 * ((n + 3) % 2),
  }));
  const model = await trained(
    new DNNLinearCombinedRegressor({
      ...quiet,
      hiddenUnits: [8],
      linearFeatureColumns: keys.map((k) => columns.numeric(`n${k}`)),
    }),
    pairs(rows),
    300,
  );
  t.true((await model.evaluate(pairs(rows).batch(200))).rmse < 1);
  t.true((await model.variableNames()).length < 40);
  assertSame(t, await (await ship(model)).shipped.predict(rows.slice(0, 5)), await model.predict(rows.slice(0, 5)));

  const letters = Dataset.fromRows(['a', 'b'].map((letter) => Object.fromEntries(keys.map((k) => [`c${k}`, letter]))));
  const encoder = new Estimator({
    ...quiet,
    modelFn: (features) => ({ predict: { output: columns.inputLayer(features) } }),
  });
  await encoder.setup({ train: letters.batch(2) });
  const [row] = await encoder.predict([{ c0: 'b', c1: 'z', c39: ' A' }]);
  t.deepEqual([row.length, row.flatMap((value, at) => (value ? at : []))], [80, [1, 78]]);
});

test.serial('a first row that may be data gets a question, and the row names of R are a column', async (t) => {
  await t.throwsAsync(columnsOf(Dataset.fromCsv(fault('no-header.tsv'))), {
    code: 'AMBIGUOUS_HEADER',
    message: /header: false/,
  });
  t.is((await columnsOf(Dataset.fromCsv(fault('no-header.tsv'), { header: false }))).column_0.length, 6);
  await t.throwsAsync(columnsOf(Dataset.fromCsv(save('2024-01-01,a\n2024-01-02,b\n2024-01-03,c\n'))), {
    code: 'AMBIGUOUS_HEADER',
  });

  const expected = { column_0: ['Alpha 1', 'Beta 2', 'Gamma 3'], weight: [1210, 980, 1540], doors: [4, 2, 5] };
  const text = readFileSync(fault('row-names.csv'), 'utf8');
  const bare = text.replaceAll('"', '');
  for (const content of [text, text.replaceAll(',', ' '), text.replaceAll(',', ';'), bare.replaceAll(',', '\t')]) {
    t.deepEqual(await columnsOf(Dataset.fromCsv(save(content))), expected);
  }
  await t.throwsAsync(columnsOf(Dataset.fromCsv(save(bare))), { code: 'INVALID_ROW', message: /rowNames: true/ });
  t.deepEqual(await columnsOf(Dataset.fromCsv(save(bare), { rowNames: true })), expected);
  t.deepEqual(await columnsOf(Dataset.fromCsv(save('"Cars"\n"name","doors"\n"a",4\n"b",2\n'))), {
    name: ['a', 'b'],
    doors: [4, 2],
  });
});

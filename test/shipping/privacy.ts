import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { columns, Dataset, Estimator, LinearRegressor, loadModel, TableClassifier, tf } from 'tensorhelm';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertSame, manifestOf, ship } from './helpers.js';

const tags = ['asthma', 'diabetes', 'migraine', 'arthritis', 'insomnia'];
const people = Array.from({ length: 160 }, (_, at) => ({
  email: at === 7 ? 'lonely@example.org' : `Person${at % 40}@example.org`,
  city: ['Zürich', 'ZÜRICH', 'Straßburg', 'Ouagadougou'][at % 4],
  code: `0213${at % 3}9`,
  phone: 4_155_550_123 + 7919 * (at % 40),
  salary: at === 3 ? 987_654 : 31_337 + 613 * at,
  history: `${tags[at % 5]}|${tags[(at >> 2) % 5]}`,
  note: `called Wolfeschlegel about invoice ${at} and ${at % 2 ? 'complained' : 'apologized'}`,
  churn: at % 40 < 20 ? 'yes' : 'no',
}));
const secrets = /example\.org|rich\b|stra(ss|..)burg|ouagadougou|0213\d9"|asthma|migraine|wolfeschlegel|complained/i;

function assertHides(t, folder, pattern) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  t.true(files.length >= 3);
  for (const { parentPath, name } of files)
    t.is(readFileSync(join(parentPath, name), 'latin1').match(pattern)?.[0], undefined, name);
}

test("a table's export holds no value of a row, and reads every spelling as the model does", async (t) => {
  const model = new TableClassifier({ progress: false });
  await model.fit({ input: Dataset.fromRows(people, { label: 'churn' }), maxEpochs: 1 });
  const kinds = Object.fromEntries(model.inferredColumns.map(({ key, kind }) => [key, kind]));
  t.like(kinds, { email: 'category', code: 'category', phone: 'ignored', history: 'tags', note: 'text' });
  const { shipped, folder } = await ship(model);
  assertHides(t, folder, secrets);
  const { call } = manifestOf(folder);
  t.deepEqual(
    call.input.schema.flatMap(({ format }) => format?.range ?? []),
    [30_000, 1_000_000],
  );
  // The numbers that explain makes rows of, and those that drift bins by.
  const { background, cuts } = call.input.schema.find(({ format }) => format?.range).profile;
  t.false([...background.flat(), ...cuts].some((value) => people.some(({ salary }) => salary === value)));
  const [first] = people;
  const given = [
    ...people.slice(0, 8),
    { ...first, email: ' PERSON3@EXAMPLE.ORG', city: 'STRASSBURG', code: 21_319, history: ['Migraine', 'gout'] },
    { ...first, city: 'zu\u0308rich', code: '7', history: 'asthma; insomnia', note: 'COMPLAINED' },
  ];
  assertSame(t, await shipped.predict(given), await model.predict(given));
  const [rare, unknown, common] = await shipped.predict(
    ['lonely@example.org', 'nobody@example.org', 'Person1@example.org'].map((email) => ({ ...first, email })),
  );
  assertSame(t, rare, unknown);
  t.notDeepEqual(common, unknown);
  assertHides(t, await model.exportSavedModel(temporaryDirectory(), { asText: true }), secrets);
});

test('declared columns ship no text and no id, and hash the spelling that the model knows', async (t) => {
  const { categorical, crossed, bucketized } = columns;
  const featureColumns = [
    categorical('email', { oovBuckets: 3 }),
    categorical('phone'),
    categorical('city'),
    categorical('note'),
    crossed(['city', 'code'], { hashBuckets: 101 }),
    bucketized('salary', { buckets: 160 }),
  ];
  const model = new LinearRegressor({ featureColumns, progress: false });
  const rows = people.map((row, at) => ({ ...row, churn: at % 7 }));
  await model.train({ input: Dataset.fromRows(rows, { label: 'churn' }).batch(20) });
  const { shipped, folder } = await ship(model);
  // The last is halfway between the two highest salaries.
  for (const pattern of [secrets, /4155550123|987654|558229/]) assertHides(t, folder, pattern);
  const given = [...rows.slice(0, 8), { ...rows[0], city: 'STRASSBURG', email: 'nobody', phone: 5 }];
  assertSame(t, await shipped.predict(given), await model.predict(given));
});

test('adapted layers ship hashes, to ONNX and as a SavedModel', async (t) => {
  const { layers } = tf;
  const network = ({ email, note, phone }) => {
    const options = { adapt: true, outputMode: 'multi_hot' } as const;
    const parts = [
      layers.stringLookup(options)(tf.expandDims(email, 1)),
      layers.integerLookup(options)(tf.expandDims(phone, 1)),
      layers.textVectorization(options)(note),
    ];
    const floats = parts.map((part) => tf.cast(part, 'float32'));
    return layers.dense({ units: 1 })(tf.concat(floats, 1));
  };
  const model = Estimator.fromLayers(network, { loss: 'meanSquaredError', progress: false });
  const batchOf = (rows) => ({
    email: rows.map(({ email }) => email),
    note: rows.map(({ note }) => note),
    phone: BigInt64Array.from(rows, ({ phone }) => BigInt(phone)),
  });
  await model.fit({ input: [batchOf(people), people.map((_, at) => [at % 3])], epochs: 1 });
  const given = batchOf([...people.slice(0, 8), { email: '', note: 'other words', phone: 1 }]);
  const expected = await model.predict(given);
  const { shipped, folder } = await ship(model);
  assertSame(t, await shipped.predict(given), expected);
  const saved = await model.exportSavedModel(temporaryDirectory());
  const loaded = await loadModel(saved);
  assertSame(t, (await loaded.predict(given)).output, expected);
  const again = await ship(loaded);
  assertSame(t, (await again.shipped.predict(given)).output, expected);
  for (const each of [folder, saved, again.folder]) assertHides(t, each, secrets);
  assertHides(t, folder, /4155550123/);
});

test('a directory of release 0.2.0 exports none of its words', async (t) => {
  const modelDir = temporaryDirectory();
  cpSync(join(root, 'test/fixtures/release-0.2.0/table-classifier'), modelDir, { recursive: true });
  const { input } = JSON.parse(readFileSync(join(modelDir, 'model.json'), 'utf8'));
  const words = input.readings.flatMap((reading) => reading?.vocabulary ?? []).filter((word) => word.length > 4);
  t.true(words.length > 3);
  const { folder } = await ship(await Estimator.fromDisk(modelDir));
  assertHides(t, folder, new RegExp(`"(\\d+ )?(${words.join('|')})"`, 'i'));
});

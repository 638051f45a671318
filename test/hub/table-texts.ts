import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { chooseTask, Dataset, TableClassifier, TableRegressor, TextClassifier } from 'tensorhelm';
import { warningsDuring } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { assertSame, batchesDuring, ship } from '../shipping/helpers.js';
import { fixture } from './helpers.js';

const options = { progress: false, config: { seed: 1 }, pretrained: fixture('bert') };

/** Punctuation is no word, so only an encoder sees what a message adds to the price. Each shop adds its own amount. */
function orders(count, seed) {
  const draws = randomNumbers(count * 8, seed);
  return Array.from({ length: count }, (_, at) => {
    const [mark, size, ...letters] = draws.subarray(at * 8, at * 8 + 8);
    const words = letters.map((draw) => 'abcxyz'[Math.floor((draw + 1) * 3)]).join(' ');
    const message = `${words} ${mark > 0 ? '! ! ! ! !' : ', , , , ,'}`;
    return { message, size, shop_id: `s${at % 12}`, price: Math.sign(mark) + size + ((at % 12) % 4) };
  });
}
const dataset = (rows, label = 'price') => Dataset.fromRows(rows, { label });

test.serial("a table's encoder adds what words miss, for known shops too", async (t) => {
  const modelDir = temporaryDirectory();
  const model = new TableRegressor({ ...options, modelDir });
  const warnings = await warningsDuring(() => model.fit({ input: dataset(orders(240, 1)), maxEpochs: 6 }));
  t.deepEqual(
    warnings.map(({ code }) => code),
    ['NEW_OR_KNOWN_GROUPS'],
  );
  // Without the message the error is 1, and without the shop 1.1.
  const { scores, importances } = await model.report(dataset(orders(100, 2)));
  t.true(scores.rmse < 0.85, `${scores.rmse}`);
  t.true(importances.every(({ increase }) => increase > 0.1));
  await model.close();
  const other = new TableRegressor({ modelDir, pretrained: fixture('bert-pooled') });
  await t.throwsAsync(other.predict(orders(1, 3)), { code: 'CHECKPOINT_MISMATCH' });
});

test.serial('no column and no encoder is left out in silence', async (t) => {
  const rows = orders(24, 1).map(({ message, size }) => ({ message, size, isLarge: size > 0 }));
  const texts = new TextClassifier(options);
  const [warning] = await warningsDuring(() => texts.fit({ input: dataset(rows, 'isLarge'), maxEpochs: 1 }));
  t.like(warning, { code: 'COLUMNS_UNUSED' });
  t.regex(warning.message, /not from "size"/);
  await texts.close();
  const input = dataset(
    rows.map(({ size, isLarge }) => ({ size, isLarge })),
    'isLarge',
  );
  await t.throwsAsync(new TableClassifier(options).fit({ input }), { message: /no column holds any: "size"/ });
});

test.serial('sentences that recur are encoded too, and class weights apply', async (t) => {
  const messages = orders(16, 1).map(({ message }) => message.slice(0, 11));
  const rows = Array.from({ length: 96 }, (_, at) => ({ message: messages[at % 16], isLate: at % 5 < 2 }));
  const model = new TableClassifier(options);
  await warningsDuring(() => model.fit({ input: dataset(rows, 'isLate'), classWeight: [1, 20], maxEpochs: 1 }));
  t.like(model.inferredColumns, [{ kind: 'text' }]);
  const [{ probabilities }] = await model.predict(rows.slice(0, 1));
  t.true(probabilities[1] > 0.6, `${probabilities}`);
  await model.close();
});

test.serial('a table gets an encoder for sentences, and none for names', async (t) => {
  const file = join(temporaryDirectory(), 'table.csv');
  const lines = Array.from({ length: 40 }, (_, at) => `where is order ${at},Ann Mary Lee${at},${at % 7},${at % 2}`);
  writeFileSync(file, ['message,name,size,label', ...lines].join('\n'));
  const choice = await chooseTask(file, { label: 'label' });
  t.is(choice.estimator, TableClassifier);
  t.is(choice.pretrained, 'hf://sentence-transformers/all-MiniLM-L6-v2');
  t.is((await chooseTask(file, { label: 'label', ignore: ['message'] })).pretrained, undefined);
});

test.serial('an export encodes the long texts of two columns in batches', async (t) => {
  const notes = orders(40, 5).map(({ message }) => message);
  const rows = orders(40, 1).map(({ message, price }, at) => ({ message, note: notes[at], price }));
  const model = new TableRegressor(options);
  await warningsDuring(() => model.fit({ input: dataset(rows), maxEpochs: 2 }));
  const textOf = (count) =>
    orders(count, 2)
      .map(({ message }) => message)
      .sort()
      .join(' ');
  const given = [rows[0], { message: textOf(600), note: textOf(250) }];
  const [{ shipped }, expected] = [await ship(model), await model.predict(given)];
  const sizes = await batchesDuring(async () => assertSame(t, await shipped.predict(given), expected));
  t.true(sizes.length > 4, `${sizes}`);
});

// TableClassifier and TableRegressor, on tables whose best possible loss is known from how they were made.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, TableClassifier, TableRegressor, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { assertSame, ship } from '../shipping/helpers.js';

const quiet = { progress: false, config: { seed: 1 } };
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const pairs = (rows) => Dataset.fromRows(rows, { label: 'y' });

/** Whether a row is "yes" is drawn with its `chance`, which no sum of effects gives. Some sizes are missing. */
function customers(count, seed) {
  const draws = randomNumbers(4 * count, seed);
  return Array.from({ length: count }, (_, id) => {
    const [size, kind, gap, lot] = draws.subarray(4 * id);
    const chance = gap > 0.8 ? 0.5 : size > 0 === kind > 0 ? 0.9 : 0.1;
    const features = { id, size: gap > 0.8 ? null : 1e6 * size, plan: kind > 0 ? 'Plus' : 'basic' };
    return { row: { ...features, y: (lot + 1) / 2 < chance ? 'yes' : 'no' }, chance };
  });
}

test.serial('a classifier comes close to the true chances, and gives them reopened and shipped', async (t) => {
  const modelDir = temporaryDirectory();
  const model = new TableClassifier({ ...quiet, modelDir });
  await model.fit({ input: pairs(customers(1000, 1).map(({ row }) => row)), maxEpochs: 4 });
  t.deepEqual(model.classes, ['no', 'yes']);
  t.like(model.inferredColumns, [{ kind: 'ignored' }, { kind: 'number' }, { kind: 'category' }]);

  const later = customers(500, 2);
  const rows = later.map(({ row }) => row);
  const results = await model.predict(rows);
  t.true(mean(results.map(({ probabilities }, at) => Math.abs(probabilities[1] - later[at].chance))) < 0.07);
  const losses = results.map(({ probabilities }, at) => -Math.log(probabilities[Number(rows[at].y === 'yes')]));
  assertClose(t, (await model.evaluate(pairs(rows))).loss, mean(losses));
  assertClose(t, (await model.evaluate(pairs(rows.slice(0, 1)))).loss, losses[0]);

  const respelt = rows.map(({ size, plan }) => ({ size: `${size ?? 'NA'}`, plan: ` ${plan.toUpperCase()}` }));
  const others = [await Estimator.fromDisk(modelDir), new TableClassifier({ ...quiet, modelDir })];
  for (const other of [...others, (await ship(model)).shipped]) assertSame(t, await other.predict(respelt), results);
  const [reopened] = others;
  t.true(reopened instanceof TableClassifier);
  t.deepEqual([reopened.scores, reopened.inferredColumns], [model.scores, model.inferredColumns]);
  t.deepEqual(Object.keys(reopened.scores), Object.keys(await reopened.evaluate(pairs(rows))));
  assertClose(t, model.scores.loss, mean(losses), 0.08);
});

test.serial(
  'a task takes the options of fit and evaluate, and reopens with the classes that were listed',
  async (t) => {
    const rows = customers(200, 3).map(({ row }) => row);
    const modelDir = temporaryDirectory();
    const model = new TableClassifier({ ...quiet, modelDir, classes: ['yes', 'no'] });
    const options = {
      input: pairs(rows),
      validationSplit: 0.25,
      maxEpochs: 2,
      classWeight: { yes: 2 },
      earlyStopping: { metric: 'balancedAccuracy', patience: 1 },
      checkpoints: { best: { metric: 'auc' } },
    };
    const history = await model.fit(options);
    for (const { validation } of history)
      assertClose(t, validation.accuracy * 50, Math.round(validation.accuracy * 50));
    t.deepEqual(await model.validate(), model.scores);
    await model.close();

    const reopened = await Estimator.fromDisk(modelDir, quiet);
    t.deepEqual(reopened.classes, ['yes', 'no']);
    t.deepEqual(await reopened.fit(options), []);
    await t.throwsAsync(reopened.fit({ ...options, classWeight: { yes: 3 } }), { code: 'CHECKPOINT_MISMATCH' });
    const seen = [];
    const scores = await reopened.evaluate(pairs(rows).batch(20).repeat(), {
      steps: 2,
      name: 'first',
      checkpoint: history[0].globalStep,
      hooks: [{ afterSteps: ({ loss }) => seen.push(loss) }],
      metrics: { top: { metricFn: ({ predictions }) => tf.reduceMean(predictions), predictionKey: 'probabilities' } },
    });
    const results = await reopened.predict(rows.slice(0, 40), { checkpoint: history[0].globalStep });
    const hits = results.map(({ classes }, at) => Number(classes === rows[at].y));
    assertClose(t, [scores.accuracy, scores.loss, scores.top], [mean(hits), mean(seen), 0.5]);
    for (const log of ['validation', 'eval_first']) t.true(readdirSync(join(modelDir, log)).length > 0);
  },
);

test.serial('a regressor follows a skewed label, stays within bounds, and resumes exactly', async (t) => {
  const rows = [...randomNumbers(300, 3)].map((x, n) => ({
    x,
    day: new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10),
    // 1 January 2024 was a Monday.
    y: 100 * Math.exp(3 * x) * (n % 7 < 5 ? 1 : 2),
  }));
  const train = (model, more = {}) => model.fit({ input: pairs(rows), maxEpochs: 6, ...more });
  const unbroken = new TableRegressor(quiet);
  await train(unbroken);
  const given = [0.5, 0.5, 1e12, -1e12].map((x, at) => ({ x, day: at === 1 ? 'Jun 8, 2024' : '2024-06-05' }));
  const found = (await unbroken.predict(given)).map(({ predictions }) => predictions);
  assertClose(t, [found[0] / 448, found[1] / 896], [1, 1], 0.2);
  t.true(found[2] < 2 * Math.max(...rows.map(({ y }) => y)) && found[3] >= 0, `${found}`);

  const errors = (await unbroken.predict(rows)).map(({ predictions }, at) => predictions - rows[at].y);
  const center = mean(rows.map(({ y }) => y));
  const r2 = 1 - mean(errors.map((error) => error ** 2)) / mean(rows.map(({ y }) => (y - center) ** 2));
  const scores = await unbroken.evaluate(pairs(rows));
  assertClose(t, [scores.mae, scores.r2], [mean(errors.map(Math.abs)), r2], 1e-3);

  const [modelDir, stop] = [temporaryDirectory(), new AbortController()];
  const killed = new TableRegressor({ ...quiet, modelDir });
  const afterEpoch = ({ epoch }) => epoch === 2 && stop.abort();
  await t.throwsAsync(train(killed, { signal: stop.signal, afterEpoch }), { code: 'ABORTED' });
  await killed.close();
  const resumed = new TableRegressor({ ...quiet, modelDir });
  await t.throwsAsync(resumed.fit({ input: pairs(rows.slice(1)) }), { code: 'CHECKPOINT_MISMATCH' });
  await train(resumed);
  t.deepEqual(await resumed.predict(given), await unbroken.predict(given));
  t.deepEqual(await train(resumed), []);
  await t.throwsAsync(new TableClassifier({ ...quiet, modelDir }).predict(given), { code: 'CHECKPOINT_MISMATCH' });
});

test.serial('a handful of rows trains, and what can not be learned is refused', async (t) => {
  const rows = [1, 2, 3, 7, 8, 9].map((x) => ({ x, y: x > 5 }));
  const model = new TableClassifier(quiet);
  await model.fit({ input: pairs(rows), maxEpochs: 3 });
  t.like(await model.predict([{ x: 0 }, { x: 10 }]), [{ classes: false }, { classes: true }]);
  t.throws(() => model.train({ input: pairs(rows).batch(2) }), { code: 'INVALID_OPTION', message: /Call fit/ });
  const refuses = (Task, input, code) => t.throwsAsync(new Task(quiet).fit({ input }), { code });
  await refuses(TableClassifier, Dataset.fromRows(rows), 'INVALID_DATASET');
  await refuses(TableClassifier, pairs(rows.slice(0, 3)), 'INVALID_LABEL');
  await refuses(TableClassifier, pairs(rows).repeat(), 'ENDLESS_DATASET');
});

test('a class that only the validation data has counts as wrong, and a missing label is refused', async (t) => {
  const rowsOf = (labels) =>
    Dataset.fromRows(
      labels.map((y, at) => ({ x: Number(y !== 'a') + (at % 5) / 20, y })),
      { label: 'y' },
    );
  const model = new TableClassifier(quiet);
  const input = rowsOf(Array.from({ length: 60 }, (_, at) => 'ab'[at % 2]));
  const [{ validation }] = await model.fit({ input, validation: rowsOf(['a', 'b', 'b', 'c']), maxEpochs: 1 });
  assertClose(t, [validation.accuracy, validation.precision, validation.recall], [3 / 4, 2 / 3, 1]);
  assertClose(t, validation.balancedAccuracy, 2 / 3);
  assertClose(t, validation.loss, (15 * Math.LN10) / 4, 0.5);
  await t.throwsAsync(model.evaluate(rowsOf(['a']).map(([row]) => [row, tf.constant('')])), { code: 'MISSING_LABEL' });
  await model.close();
});

import { appendFileSync } from 'node:fs';
import test from 'ava';
import {
  BaselineClassifier,
  BaselineRegressor,
  columns,
  Dataset,
  DNNClassifier,
  DNNLinearCombinedClassifier,
  DNNLinearCombinedRegressor,
  DNNRegressor,
  Estimator,
  LinearClassifier,
  LinearRegressor,
  loadModel,
  tensor,
  tf,
} from 'tensorhelm';
import { save } from '../data/helpers.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { sharedPath, testWithSharedData } from '../helpers/shared-data.js';
import { assertClose, randomNumbers } from '../helpers/values.js';

const quiet = { progress: false, config: { seed: 1 } };
const noise = [...randomNumbers(400)];
const pairs = (rows) => Dataset.fromRows(rows, { label: 'y' });

const readTags = `
import json, sys
from tensorboard.backend.event_processing.plugin_event_accumulator import EventAccumulator
print(json.dumps(EventAccumulator(json.load(sys.stdin)).Reload().Tags()["tensors"]))`;

async function trained(model, data, passes = 20) {
  await model.train({ input: data.shuffle(1000).batch(32).repeat(passes) });
  return model;
}

test('a messy file trains with no columns, and its model takes raw values from disk and in an export', async (t) => {
  const lines = noise.map((x, n) => {
    const date = new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10);
    const note = `"Order ${n}, which was ${n % 2 ? 'late' : 'early'}"`;
    const label = x > 0 && n % 2 ? 'unhappy' : 'happy';
    return [
      n,
      `c-${n}`,
      date,
      'EU',
      n % 50 === 0 ? 'NA' : 1000 * x,
      ['red', 'blue', ''][n % 3],
      note,
      '',
      label,
    ].join();
  });
  const header = 'Order ID,customer,when,region,Price (€/m²),__proto__,note,unused,mood';
  const data = Dataset.fromCsv(save([header, ...lines].join('\n')), { label: 'mood' });
  const modelDir = temporaryDirectory();
  const model = await trained(new DNNClassifier({ ...quiet, modelDir, hiddenUnits: [16], dropout: 0.1 }), data);
  t.deepEqual(
    model.inferredColumns.map(({ kind }) => kind),
    ['ignored', 'ignored', 'date', 'ignored', 'number', 'category', 'text', 'ignored'],
  );
  t.deepEqual(model.classes, ['happy', 'unhappy']);
  const { accuracy, auc, precision, recall } = await model.evaluate(data.batch(400));
  t.true(Math.min(accuracy, auc, precision, recall) > 0.9, `${[accuracy, auc, precision, recall]}`);

  const stranger = Dataset.fromCsv(save(`${header}\n${lines[1].replace(/\w+$/, 'müde')}`), { label: 'mood' });
  t.like(await model.evaluate(stranger.batch(1)), { accuracy: 0, precision: 0, recall: 0 });

  const rows = [
    { 'Price (€/m²)': 900, note: 'LATE again!', when: new Date(Date.UTC(2024, 5, 1)) },
    { 'Price (€/m²)': null, note: 'early', when: 'N/A' },
  ];
  const predicted = await model.predict(rows);
  t.deepEqual(
    predicted.map(({ classes, classIds }) => [classes, classIds]),
    [
      ['unhappy', 1],
      ['happy', 0],
    ],
  );
  await model.saveCheckpoint();
  const tags = await runPython(readTags, `${modelDir}/train`);
  for (const tag of ['penalty', 'outputs', 'dnn/hidden_0/zero_fraction', 'dnn/hidden_0/activations'])
    t.true(tags.includes(tag), tag);
  t.deepEqual(await (await Estimator.fromDisk(modelDir)).predict(rows), predicted);

  const exported = await loadModel(await model.exportSavedModel(temporaryDirectory()));
  const raw = [
    ['Price (€/m²)', [900]],
    ['note', ['LATE again!']],
    ['when', [Date.UTC(2024, 5, 1) / 1000]],
    ['__proto__', ['']],
  ];
  assertClose(t, (await exported.predict(Object.fromEntries(raw))).probabilities, predicted[0].probabilities);
});

test('a reopened directory keeps its statistics and classes, whatever the new data holds', async (t) => {
  const options = { ...quiet, modelDir: temporaryDirectory() };
  const first = await trained(
    new LinearClassifier(options),
    pairs(noise.map((x) => ({ x, y: x > 0.5 ? 10 : x > -0.5 ? 3 : 1 }))),
  );
  const rows = [{ x: 0.9 }, { x: 0 }, { x: -0.9 }];
  const before = await first.predict(rows);
  t.deepEqual(
    before.map(({ classes }) => classes),
    [10, 3, 1],
  );
  const known = await first.evaluate(pairs([{ x: 0, y: 3 }]).batch(2));
  const mixed = await first.evaluate(pairs([3, 77].map((y) => ({ x: 0, y }))).batch(2));
  assertClose(t, [mixed.accuracy, mixed.loss], [known.accuracy / 2, (known.loss + 15 * Math.LN10) / 2]);
  await first.saveCheckpoint();
  await first.close();

  const second = new LinearClassifier(options);
  await second.setup({
    train: pairs([
      { y: 3, X: 500 },
      { y: 99, X: 600 },
    ]).batch(2),
  });
  t.deepEqual(await second.predict(rows), before);
  await t.throwsAsync(second.train(), { code: 'UNKNOWN_LABEL', message: /"99"/ });
  t.deepEqual(await second.predict(rows), before);
});

test('a linear regressor finds a line through large targets, and follows it beyond the data', async (t) => {
  const model = await trained(
    new LinearRegressor(quiet),
    pairs(noise.map((x) => ({ area: 100 + 50 * x, y: 300_000 + 150_000 * x }))),
  );
  const [inside, outside] = await model.predict([{ area: 100 }, { area: 300 }]);
  assertClose(t, [inside.predictions, outside.predictions], [300_000, 900_000], 1000);
});

test('booleans and large whole numbers may be missing in prediction, though training had no gaps', async (t) => {
  const rows = noise.map((_, n) => ({ member: n % 2 === 0, stamp: 1_700_000_001 + (n >> 1), y: n % 2 ? 0 : 10 }));
  const model = await trained(new LinearRegressor(quiet), pairs(rows));
  const predicted = await model.predict([{ member: true }, { member: 'FALSE' }, { stamp: 1_700_000_100 }]);
  assertClose(
    t,
    predicted.map(({ predictions }) => predictions),
    [10, 0, 5],
    0.1,
  );
  assertClose(t, (await model.predict({ member: [true], stamp: [1_700_000_100] })).predictions, [10], 0.1);
});

test('a streamed file trains as a kept one does, across calls, and its failure reaches the caller', async (t) => {
  const path = save(`x,y\n${noise.map((x) => `${x},${x > 0}\n`).join('')}`);
  const [kept, streamed] = await Promise.all(
    [true, false].map(async (inMemory) => {
      const model = new LinearClassifier(quiet);
      const input = Dataset.fromCsv(path, { label: 'y', inMemory }).shuffle(50).batch(8).repeat();
      await model.train({ input, steps: 70 }).train({ steps: 70 });
      return model;
    }),
  );
  t.deepEqual(
    await streamed.variableValue('linear/numbers/weights'),
    await kept.variableValue('linear/numbers/weights'),
  );
  appendFileSync(path, '1,true\n');
  await t.throwsAsync(streamed.train({ steps: 500 }), { code: 'FILE_CHANGED' });
});

test('a deep regressor fits a curve, from a bare tensor to several labels', async (t) => {
  const data = Dataset.fromSlices([tensor(noise.map((x) => [x, 1])), tensor(noise.map((x) => [1e5 * x * x, x]))]);
  const model = await trained(new DNNRegressor({ ...quiet, hiddenUnits: [32, 16] }), data);
  const [[square, same]] = (await model.predict([[-0.8, 1]])).predictions.toArray();
  assertClose(t, [square / 1e5, same], [0.64, -0.8], 0.1);
});

test('the baselines predict the weighted mean and the share of each class', async (t) => {
  const rows = [
    { x: 1, w: 300, y: 10 },
    { x: 2, w: 100, y: 50 },
  ];
  const regressor = await trained(new BaselineRegressor({ ...quiet, weightKey: 'w' }), pairs(rows), 400);
  assertClose(t, (await regressor.predict([{ x: 5 }]))[0].predictions, 20, 0.2);
  const { rmse, mae } = await regressor.evaluate(pairs(rows).batch(2));
  assertClose(t, [rmse, mae], [Math.sqrt((3 * 10 ** 2 + 30 ** 2) / 4), (3 * 10 + 30) / 4], 0.2);
  await t.throwsAsync(regressor.evaluate(pairs([{ x: 1, w: -2, y: 1 }]).batch(1)), {
    message: /weight -2 in "w"/,
  });

  const flags = pairs(noise.map((x, n) => ({ x, y: n % 4 === 0 })));
  const classifier = new BaselineClassifier({ ...quiet, classes: [true, false] });
  await classifier.train({ input: flags.batch(400).repeat(200) });
  const [{ classes, probabilities }] = await classifier.predict([{}]);
  t.is(classes, false);
  assertClose(t, probabilities, [0.25, 0.75], 0.01);
});

test('the combined estimators take columns and an optimizer for each part', async (t) => {
  const rows = noise.map((x, n) => ({ x, a: `a${n % 2}`, b: `b${(n >> 1) % 2}`, y: (n % 2) ^ ((n >> 1) % 2) }));
  const classifier = new DNNLinearCombinedClassifier({
    ...quiet,
    hiddenUnits: [4],
    classes: 2,
    linearFeatureColumns: [columns.crossed(['a', 'b'], { hashBuckets: 500 })],
    dnnFeatureColumns: [columns.numeric('x')],
    linearOptimizer: tf.optimizers.ftrl({ learningRate: 0.5 }),
    optimizer: () => tf.optimizers.sgd(),
  });
  t.is((await (await trained(classifier, pairs(rows), 5)).evaluate(pairs(rows).batch(400))).accuracy, 1);
  t.true((await classifier.variableNames()).some((name) => name.startsWith('optimizer/ftrl/linear/a_x_b/weights')));
  const regressor = await trained(new DNNLinearCombinedRegressor({ ...quiet, hiddenUnits: [16] }), pairs(rows));
  t.true((await regressor.evaluate(pairs(rows).batch(400))).rmse < 0.1);
});

test('with a given optimizer and no penalty, a step is that of plain logistic regression', async (t) => {
  const featureColumns = [columns.numeric('x', { standardize: false })];
  const model = new LinearClassifier({
    ...quiet,
    featureColumns,
    l2: 0,
    optimizer: tf.optimizers.sgd({ learningRate: 1 }),
  });
  const { loss } = await model.train({
    input: pairs([
      { x: 2, y: 'no' },
      { x: 6, y: 'yes' },
    ]).batch(2),
  });
  assertClose(t, loss, Math.log(2));
  assertClose(t, await model.variableValue('linear/x/weights'), [(0.5 * 2 - 0.5 * 6) / 2, (0.5 * 6 - 0.5 * 2) / 2]);
});

test('data that no model can learn from is refused with the way out', async (t) => {
  const refuses = (model, data, message) => t.throwsAsync(model.setup({ train: data.batch(2) }), { message });
  const labelled = (...labels) => Dataset.fromSlices([{ x: labels.map((_, n) => n) }, tensor(labels)]);
  await refuses(new LinearClassifier(quiet), Dataset.fromRows([{ x: 1, y: 2 }]), /\{ label \}/);
  await refuses(new LinearClassifier(quiet), labelled(0.5, 1), /0\.5 is not a whole number.*regressor/);
  await refuses(new LinearClassifier(quiet), labelled('a', 'a'), /Every training example has the label 'a'/);
  await refuses(new LinearClassifier({ classes: ['a', 'b'] }), labelled('a', 'c'), /label 'c', which "classes" lacks/);
  await refuses(new LinearRegressor(quiet), labelled('a', 'b'), /use a classifier/);
  await refuses(new LinearRegressor(quiet), labelled(1, Number.NaN), /missing in 1 of the 2/);
  await refuses(
    new LinearRegressor(quiet),
    pairs([
      { x: 1, y: 1 },
      { x: 1, y: 2 },
    ]),
    /"x" is left out, as it is constant/,
  );
  t.throws(() => new LinearRegressor({ config: { xla: true } }), { message: /XLA/ });
  t.throws(() => new DNNClassifier({}), { message: /hiddenUnits/ });
  t.throws(() => new LinearRegressor({ classes: 2 }), { code: 'UNKNOWN_OPTION' });
  t.throws(() => new LinearClassifier().classes, { code: 'NOT_SET_UP' });
});

const table = (name, label) => Dataset.fromCsv(sharedPath('tables', `${name}.csv`), { label });

testWithSharedData('the defaults reach their targets on Adult', async (t) => {
  const input = table('adult_train', 'income').shuffle(10_000).batch(128).repeat(5);
  const targets = [
    [new LinearClassifier(quiet), 0.86, 0.915],
    [new DNNClassifier({ ...quiet, hiddenUnits: [64, 32] }), 0.863, 0.92],
  ];
  for (const [model, leastAccuracy, leastAuc] of targets) {
    await model.train({ input });
    const { accuracy, auc } = await model.evaluate(table('adult_test', 'income').batch(512));
    t.true(accuracy >= leastAccuracy && auc >= leastAuc, `accuracy ${accuracy}, AUC ${auc}`);
  }
});

testWithSharedData('the defaults reach their targets on iris, penguins and abalone', async (t) => {
  const score = async (Kind, data, passes) => {
    const [train, heldOut] = data.split(0.8);
    return (await trained(new Kind({ ...quiet, hiddenUnits: [64, 32] }), train, passes)).evaluate(heldOut.batch(512));
  };
  t.true((await score(DNNClassifier, table('iris', 'class'), 50)).accuracy >= 0.93);
  t.true((await score(DNNClassifier, table('penguins', 'species'), 20)).accuracy >= 0.93);
  t.true((await score(DNNRegressor, table('abalone', 'Rings'), 5)).rmse < 2.3);
});

// One model, every door: each gives the same predictions, and each score is the one that those predictions earn.
import test from 'ava';
import { columns, Dataset, DNNRegressor, Estimator, loadModel, TableClassifier, TableRegressor, tf } from 'tensorhelm';
import { parseCsv, tensorhelm } from '../cli/helpers.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { startServer } from '../helpers/server.js';
import { assertSame, ship } from '../shipping/helpers.js';
import { regions } from './examples.js';
import {
  calendarsGoOn,
  clocksAndOutliersDoNotMislead,
  doubtfulSeriesAreRefused,
  forecastsByEveryDoor,
} from './forecasts.js';
import { assertHubDoors, hubKinds } from './hub-models.js';
import { kinds } from './kinds.js';
import { numberIn, scoresOf, searchScores, weighted } from './scores.js';

// One sidecar serves the test and each command, which would otherwise load TensorFlow anew.
let server: Awaited<ReturnType<typeof startServer>>;
test.before(async () => {
  server = await startServer();
  process.env.TENSORHELM_SERVER = server.address;
  process.env.TENSORHELM_CLIENT_KEY = server.keys.clientKey;
  process.env.TENSORHELM_SERVER_KEY = server.keys.serverKey;
});
test.after.always(() => server.stop());

function assertScores(t, { globalStep: _, ...printed }, earned, where) {
  t.true(Object.keys(printed).length > 1, where);
  for (const [name, score] of Object.entries(printed)) assertSame(t, score, earned[name], `${name} of ${where}`);
}

async function assertCommand(t, model, { file }, results, classes) {
  const { exitCode, stdout, stderr } = await tensorhelm(['predict', model, file]);
  t.is(exitCode, 0, stderr);
  const printed = parseCsv(stdout).map((line) =>
    classes
      ? [line.prediction, classes.map((name) => Number(line[`probability_${name}`]))]
      : (line.lower ? [line.prediction, line.lower, line.upper] : Object.values(line).slice(-1)).map(Number),
  );
  const expected = results.map((result) =>
    classes
      ? [[result.classes].flat().join('|'), result.probabilities]
      : [numberIn(result), ...(result.lower === undefined ? [] : [result.lower, result.upper])],
  );
  assertSame(t, printed, expected, `the command on ${model}`);
}

function assertThreshold(t, { classes, scores }, { threshold, precision, recall, ...chosen }, positive, results) {
  t.is(chosen.positive, positive);
  t.true(recall >= 0.9);
  t.like(scores, { threshold, precision, recall });
  const isFlagged = ({ probabilities }) => probabilities[classes.indexOf(positive)] >= threshold;
  t.deepEqual(
    results.map((result) => result.classes === positive),
    results.map(isFlagged),
  );
}

async function assertReasons(t, model, { file }, explanations) {
  const { stdout, stderr } = await tensorhelm(['predict', model, file, '--reasons', '2']);
  const printed = parseCsv(stdout).map((line) => [1, 2].map((n) => [line[`reason_${n}`], +line[`contribution_${n}`]]));
  const largest = ({ contributions }) => Object.entries(contributions).sort(([, a], [, b]) => b ** 2 - a ** 2);
  assertSame(
    t,
    printed,
    explanations.map((each) => largest(each).slice(0, 2)),
    stderr,
  );
}

async function assertComparison(t, models, { file }, earned, positive) {
  const flags = ['--test', file, '--json', ...(positive ? ['--positive', positive] : [])];
  const { exitCode, stdout, stderr } = await tensorhelm(['evaluate', ...models, ...flags]);
  t.is(exitCode, 0, stderr);
  const { scores, differences } = JSON.parse(stdout);
  for (const own of scores) assertScores(t, own, earned, 'tensorhelm evaluate');
  t.false(differences.flatMap(Object.values).some(({ isSignificant }) => isSignificant));
}

/** Gaps as keys that are left out, beside the label. */
const asInTraining = (row) => ({
  ...Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)),
  label: 1,
});

/** A row whose first key is renamed, and one with no key. */
async function assertRefusals(t, door, [good, other], where) {
  const [[key, value], ...rest] = Object.entries(other);
  if (rest.length === 0) return;
  for (const row of [Object.fromEntries([['renamed', value], ...rest]), {}]) {
    const message = new RegExp(`^Row 1 has no "${key}"`);
    await t.throwsAsync(door.predict([good, row]), { code: 'MISSING_INPUT', message }, where);
  }
}

/** The report's scores and cells, and a metric that is added to the task's own. */
async function assertReport(t, task, { dataset, rows }, results, earned) {
  const report = await task.report(dataset);
  assertScores(t, report.scores, earned, 'the report');
  const [first] = parseCsv(report.toCsv());
  const { called, weight } = rows[0];
  if (called) t.like(first, { called: `${called}:00`, weight });
  if (!task.classes) return;
  const metricFn = ({ predictions }) => tf.metrics.mean({ values: predictions.at(':', 0) });
  const { share } = await task.evaluate(dataset, { metrics: { share: { metricFn, predictionKey: 'probabilities' } } });
  const shares = results.map(({ probabilities }) => probabilities[0] / results.length);
  assertSame(
    t,
    share,
    shares.reduce((sum, each) => sum + each),
    'an added metric',
  );
}

/** What each door tells beside its predictions. `doors` have all predicted the same rows. */
async function assertDecisions(t, { live, ...others }, { rows }, results) {
  const isTable = live instanceof TableClassifier || live instanceof TableRegressor;
  const expected = isTable && (await live.explain(rows.slice(3, 5)));
  for (const [at, { baseline, value, contributions }] of Object.entries(expected)) {
    const { predictions, probabilities, classIds } = results[3 + Number(at)];
    assertSame(t, value, predictions ?? probabilities[classIds], 'the explained value');
    t.true(Math.abs(Object.values(contributions).reduce((sum, each) => sum + each, baseline) - value) < 1e-9);
  }
  for (const [where, door] of Object.entries(others)) {
    t.deepEqual(door.classes, live.classes, where);
    t.deepEqual(door.metadata, live.metadata, where);
    if (isTable) {
      assertSame(t, await door.explain([rows[4]]), expected.slice(1), `explain of ${where}`);
      t.deepEqual(door.drift(), live.drift(), where);
    } else {
      await t.throwsAsync(door.explain(rows), { code: 'UNSUPPORTED_MODEL', message: /TableClassifier/ }, where);
      t.throws(() => door.drift(), { code: 'UNSUPPORTED_MODEL' }, where);
    }
  }
}

for (const { name, examples, open, Task, shipsLoaded, positive } of kinds) {
  test.serial(`${name} gives the same answers and scores by every door`, async (t) => {
    const options = { modelDir: temporaryDirectory(), progress: false, config: { seed: 1 } };
    const [train, unseen] = [examples(60, 1), examples(24, 2)];
    const scored = Task ? unseen.dataset : unseen.dataset.batch(10);
    const live = await open(options);
    const history = await live.fit({ input: train.dataset, ...(!Task && { epochs: 3, validation: unseen.dataset }) });
    const chosen = positive && (await live.chooseThreshold({ recall: 0.9 }));
    const results = await live.predict(unseen.rows);
    if (chosen) assertThreshold(t, live, chosen, positive, results);
    const { classes } = live;
    const earned = results[0].embedding
      ? await searchScores(results, unseen.labels, live)
      : {
          ...chosen,
          ...scoresOf(weighted(results, unseen.rows), weighted(unseen.labels, unseen.rows), classes, positive),
        };
    if (!Task) assertScores(t, history.at(-1).validation, earned, 'the last epoch');

    const fromDisk = await Estimator.fromDisk(options.modelDir, { progress: false });
    const estimators = { live, reopened: await open(options), fromDisk };
    t.true(fromDisk instanceof (Task ?? Estimator));
    const loaded = await loadModel(options.modelDir);
    const { folder, shipped } = await ship(live);
    const reshipped = shipsLoaded && (await ship(loaded)).shipped;
    const doors = { ...estimators, loaded, shipped, ...(reshipped && { reshipped }) };
    for (const [where, door] of Object.entries(doors)) {
      // A loaded model's outputs always have keys.
      const expected = door === loaded && Array.isArray(results[0]) ? results.map((output) => ({ output })) : results;
      assertSame(t, await door.predict(unseen.rows), expected, where);
      assertSame(t, await door.predict([asInTraining(unseen.rows[4])]), expected.slice(4, 5), `one row of ${where}`);
      // To a loaded model, a bare list is a batch.
      if (unseen.items && door !== loaded && door !== reshipped)
        assertSame(t, await door.predict(unseen.items), results, `items of ${where}`);
      // A baseline needs no feature.
      if (!name.startsWith('Baseline')) await assertRefusals(t, door, unseen.rows, where);
    }
    // The live model has predicted the rows once more than the others.
    for (const door of Object.values(doors)) if (door !== live) await door.predict(unseen.rows);
    await assertDecisions(t, doors, unseen, results);
    if (Task) t.deepEqual(live.metadata.scores, live.scores);
    for (const [where, door] of Object.entries(estimators)) assertScores(t, await door.evaluate(scored), earned, where);
    if (Task) assertSame(t, fromDisk.scores, live.scores, 'the stored scores');
    if (Task) await assertReport(t, live, unseen, results, earned);

    await Promise.all([folder, options.modelDir].map((model) => assertCommand(t, model, unseen, results, classes)));
    if (name === 'TableClassifier') await assertReasons(t, folder, unseen, await shipped.explain(unseen.rows));
    // A directory takes a sidecar of its own, so few are compared.
    const compared = positive ? [options.modelDir, folder] : [folder];
    const second = classes?.length === 2 && classes[1];
    if (Task && !results[0].embedding) await assertComparison(t, compared, unseen, earned, positive ?? second);
    await Promise.all(Object.values(doors).map((door) => door.close()));
  });
}

test.serial('a declared category "NA" and an unused feature mean the same by every door', async (t) => {
  const { dataset, rows, labels } = regions(60, 1);
  const featureColumns = [columns.numeric('age'), columns.categorical('region', { vocabulary: ['north', 'NA'] })];
  const live = new DNNRegressor({ featureColumns, hiddenUnits: [8], modelDir: temporaryDirectory(), progress: false });
  await live.fit({ input: dataset, epochs: 3 });
  const results = await live.predict(rows);
  t.notDeepEqual(await live.predict([rows[4]]), await live.predict([{ ...rows[4], region: null }]));
  const batch = Object.fromEntries(Object.keys(rows[0]).map((key) => [key, rows.map((row) => row[key])]));
  const generated = Dataset.fromGenerator(() => rows.map((row, at) => [row, labels[at]]));
  for (const data of [dataset, Dataset.fromSlices([batch, labels]), generated])
    assertScores(t, await live.evaluate(data.batch(60)), scoresOf(results, labels, undefined), 'a dataset');
  for (const door of [live, await loadModel(live.modelDir)]) {
    assertSame(t, await door.predict(rows.map((row) => ({ ...row, unused: ['a', 'b'] }))), results, 'rows');
    assertSame(t, (await door.predict(batch)).predictions.toArray().flat(), results.map(numberIn), 'a batch');
    await door.close();
  }
});

test.serial('Forecaster gives the same answers and scores by every door', forecastsByEveryDoor);
test.serial('Forecaster finds the calendar and the season, and goes on with them', calendarsGoOn);
test.serial('Forecaster is not misled by summer time or an outlier', clocksAndOutliersDoNotMislead);
test.serial('Forecaster refuses what it could only guess at', doubtfulSeriesAreRefused);

for (const name of Object.keys(hubKinds))
  test.serial(`a ${name} of the hub gives the same answers by every door`, (t) => assertHubDoors(t, name));

// A forecaster takes a history and gives other rows, so it has its own walk through the doors.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dataset, Estimator, Forecaster, loadModel } from 'tensorhelm';
import { parseCsv, saveCsv, tensorhelm } from '../cli/helpers.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertSame, ship } from '../shipping/helpers.js';

const dateOf = (day) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
const keys = { timeKey: 'date', seriesKey: 'shop', horizon: 7 };

/** A weekly season, an offer that adds half, and noise of up to 5%. */
function sales(shop, size, from, to) {
  return Array.from({ length: to - from }, (_, at) => {
    const day = from + at;
    const isOffer = (day * day + size) % 11 < 2;
    const units = size * [3, 4, 4, 5, 6, 9, 2][day % 7] * (isOffer ? 1.5 : 1) * (1 + 0.05 * Math.sin(day * day * size));
    return { date: dateOf(day), shop, offer: isOffer ? 'coupon' : 'plain', units: Math.round(units) };
  });
}

const shops = (to) => [...sales('Lyon', 40, 0, to), ...sales('Metz', 907, 30, to)];
const tableOf = (rows) => Dataset.fromRows(rows, { label: 'units' });

export async function forecastsByEveryDoor(t) {
  const options = { modelDir: temporaryDirectory(), progress: false, config: { seed: 1 } };
  const live = new Forecaster({ ...keys, ...options });
  await live.fit({ input: tableOf(shops(140).filter((_, at) => at % 23 !== 5)) });

  // Nice is a series that training never saw.
  const all = [...shops(147), ...sales('Nice', 13, 100, 147)];
  const later = all.filter(({ date }) => date >= dateOf(140));
  const history = all.map((row) => (later.includes(row) ? { ...row, units: null } : row));
  const days = await live.predict(history);
  t.deepEqual(
    days.map(({ shop, date }) => [shop, date]),
    later.map(({ shop, date }) => [shop, date]),
  );
  const errors = days.map(({ predictions }, at) => Math.abs(predictions - later[at].units));
  t.true(mean(errors.map((error, at) => error / later[at].units)) < 0.08);
  const naiveError = (shop) => {
    const own = history.filter((row) => row.shop === shop && row.units !== null);
    return mean(own.slice(7).map(({ units }, at) => Math.abs(units - own[at].units)));
  };
  const earned = {
    mae: mean(errors),
    loss: mean(errors.map((error) => error ** 2)),
    mase: mean(errors.map((error, at) => error / naiveError(later[at].shop))),
    coverage: mean(days.map(({ lower, upper }, at) => lower <= later[at].units && later[at].units <= upper)),
  };

  const fromDisk = await Estimator.fromDisk(options.modelDir, { progress: false });
  t.true(fromDisk instanceof Forecaster);
  assertSame(t, fromDisk.scores, live.scores, 'the stored scores');
  const estimators = { live, reopened: new Forecaster({ ...keys, ...options }), fromDisk };
  const { folder, shipped } = await ship(live);
  const doors = { ...estimators, loaded: await loadModel(options.modelDir), shipped };
  for (const [where, door] of Object.entries(doors)) {
    assertSame(t, await door.predict(history), days, where);
    const lyon = history.filter(({ shop }) => shop === 'Lyon').reverse();
    assertSame(t, await door.predict(lyon), days.slice(0, 7), `one series of ${where}`);
    await t.throwsAsync(door.predict([...history, history[3]]), {
      code: 'REPEATED_TIME',
      message: /Lyon.*2024-01-04/,
    });
    await t.throwsAsync(door.predict(history.slice(0, 2)), {
      code: 'SHORT_HISTORY',
      message: /Lyon.* has 2 rows.*leave it out/,
    });
  }
  // The last series is too short, so the call has stopped before it.
  const many = [...Array.from({ length: 40 }, (_, at) => sales(`${at}`, 13, 100, 140)).flat(), history[0]];
  for (const door of [live, shipped]) {
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    await t.throwsAsync(door.predict(many, { signal: controller.signal }), { code: 'ABORTED' });
  }
  assertSame(t, await live.predict(tableOf(history)), days, 'a dataset');
  const scored = await Promise.all(Object.values(estimators).map((door) => door.evaluate(tableOf(all))));
  const report = await live.report(tableOf(all));
  for (const { mae, loss, mase, coverage } of [...scored, report.scores])
    assertSame(t, { mae, loss, mase, coverage }, earned, 'the scores');
  t.regex(report.toHtml(), /Learning curves.*MASE/s);
  t.notRegex(report.toHtml({ history: [] }), /Learning curves/);
  saveCsv('later.csv', all);
  const { stdout: compared } = await tensorhelm(['evaluate', folder, '--test', 'later.csv', '--json']);
  const { mae, loss, mase, coverage } = JSON.parse(compared).scores[0];
  assertSame(t, { mae, loss, mase, coverage }, earned, 'the scores of the command');
  t.notRegex(readFileSync(join(folder, 'manifest.json'), 'utf8'), /Lyon|coupon/);

  saveCsv('history.csv', history);
  for (const model of [folder, options.modelDir]) {
    const { stdout, stderr } = await tensorhelm(['predict', model, 'history.csv']);
    const printed = parseCsv(stdout).map(({ shop, date, prediction }) => [shop, date, Number(prediction)]);
    const expected = days.map(({ shop, date, predictions }) => [shop, date, predictions]);
    assertSame(t, printed, expected, `the command: ${stderr}`);
  }
  const refused = await tensorhelm(['export', options.modelDir, '--out', 'small', '--quantize']);
  t.regex(refused.stderr, /table of history with --examples/);
  const other = new Forecaster({ ...keys, ...options, horizon: 8 });
  await t.throwsAsync(other.predict(history), { code: 'CHECKPOINT_MISMATCH' });
  await Promise.all([...Object.values(doors), other].map((door) => door.close()));
}

const times = (count, timeAt) => Array.from({ length: count }, (_, at) => timeAt(at));
const iso = (...parts: [number, number, number?, number?]) => new Date(Date.UTC(...parts)).toISOString();
const isWorkday = (date) => new Date(date).getUTCDay() % 6 !== 0;

export async function calendarsGoOn(t) {
  const calendars = {
    'month ends': [12, times(52, (at) => iso(2020, at + 1, 0).slice(0, 10))],
    quarters: [4, times(28, (at) => iso(2015, 3 * at).slice(0, 10)), (at) => `${2015 + (at >> 2)}Q${(at % 4) + 1}`],
    workdays: [5, times(70, dateOf).filter(isWorkday)],
    'opening hours': [9, times(99, (at) => `${iso(2024, 0, 1 + Math.floor(at / 9), 9 + (at % 9)).slice(0, 16)}`)],
    periods: [6, times(60, (at) => 10 * at)],
  };
  for (const [name, [season, all, written = (at) => all[at]]] of Object.entries(calendars)) {
    const valueAt = (at) => 100 + 30 * ((5 * at) % season === 1) + 10 * (at % season);
    const rows = times(all.length - 4, (at) => ({ time: written(at), units: valueAt(at) }));
    const model = new Forecaster({ timeKey: 'time', horizon: 4, progress: false, config: { seed: 1 } });
    await model.fit({ input: tableOf(rows), maxEpochs: 1, checkpoints: false });
    const next = await model.predict(rows);
    t.deepEqual(
      next.map(({ time }) => time),
      all.slice(-4),
      name,
    );
    for (const [at, { predictions }] of next.entries())
      t.true(Math.abs(predictions - valueAt(rows.length + at)) < 4, `${name}: ${predictions}`);
    await model.close();
  }
}

export async function clocksAndOutliersDoNotMislead(t) {
  // Berlin's summer time ends on 27 October 2024, at 01:00 UTC. The peak is at 08:00 by its clock.
  const rows = times(24 * 16, (at) => {
    const moment = Date.UTC(2024, 9, 13, at);
    const offset = moment < Date.UTC(2024, 9, 27, 1) ? 2 : 1;
    const clock = new Date(moment + offset * 3_600_000);
    const units = (clock.getUTCHours() === 8 ? 100 : 20) + Math.sin(at * at);
    return { time: `${clock.toISOString().slice(0, 16)}+0${offset}:00`, units };
  });
  const model = new Forecaster({ timeKey: 'time', horizon: 24, progress: false, config: { seed: 1 } });
  await model.fit({ input: tableOf(rows), maxEpochs: 1, checkpoints: false });
  const asDates = rows.map(({ time, units }, at) => ({
    time: new Date(time),
    units: at === 24 * 9 + 12 ? 9000 : units,
  }));
  for (const history of [rows, asDates]) {
    const peaks = (await model.predict(history)).filter(({ predictions }) => predictions > 40);
    t.deepEqual(
      peaks.map(({ time }) => time),
      ['2024-10-29T07:00Z'],
    );
  }
  const constant = await model.predict(rows.map(({ time }) => ({ time, units: 1e6 })));
  t.like(constant[5], { predictions: 1e6, lower: 1e6, upper: 1e6 });
  await t.throwsAsync(model.predict([...rows, { time: '2025-01-01T00:00Z', units: 20 }]), { code: 'SHORT_HISTORY' });
  await model.close();
}

export async function doubtfulSeriesAreRefused(t) {
  const trainOn = (rows, more = {}) =>
    new Forecaster({ ...keys, ...more, progress: false }).fit({ input: tableOf(rows) });
  await t.throwsAsync(trainOn(shops(60), { seriesKey: undefined }), { code: 'REPEATED_TIME', message: /"seriesKey"/ });
  await t.throwsAsync(trainOn(sales('Lyon', 40, 0, 13)), { code: 'SHORT_HISTORY', message: /13 steps.*needs 14/ });
  await t.throwsAsync(trainOn(shops(60), { timeKey: 'day' }), { code: 'COLUMN_NOT_FOUND' });
  const months = times(36, (at) => ({ date: 202101 + 100 * Math.floor(at / 12) + (at % 12), shop: 'Lyon', units: at }));
  await t.throwsAsync(trainOn(months), { code: 'IRREGULAR_TIMES', message: /2024-01/ });
  const mistyped = [...shops(60), { ...shops(1)[0], date: '2204-01-01' }];
  await t.throwsAsync(trainOn(mistyped), { code: 'IRREGULAR_TIMES', message: /2204/ });
}

// Tables whose rows give each other away. The figures are judged against rows that come later or belong to others.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { chooseTask, Dataset, Estimator, TableClassifier, TableRegressor } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { assertSame, ship } from '../shipping/helpers.js';

const quiet = { progress: false, config: { seed: 1 } };
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const day = (index) => new Date(Date.UTC(2021, 0, 1 + index)).toISOString().slice(0, 10);
const pairs = (rows) => Dataset.fromRows(rows, { label: 'y' });
const answer = (logit, draw) => ((draw + 1) / 2 < 1 / (1 + Math.exp(-logit)) ? 'yes' : 'no');

/** Each call gives a number from -1 to 1. */
function drawer(seed) {
  const draws = randomNumbers(20_000, seed)[Symbol.iterator]();
  return () => draws.next().value as number;
}

async function fitted(model, rows, maxEpochs = 3) {
  const warnings = new Map();
  const listen = ({ code, message }: Error & { code?: string }) => warnings.set(code, message);
  process.on('warning', listen);
  await model.fit({ input: pairs(rows), maxEpochs });
  await new Promise(setImmediate);
  process.off('warning', listen);
  return warnings;
}

async function valuesOf(dataset, key) {
  const values: unknown[] = [];
  for await (const [features] of dataset) values.push(features[key].item());
  return values;
}

test.serial('copies of a row under other ids stay together, and a model of pure chance says so', async (t) => {
  const draw = drawer(5);
  const originals = range(300, () => ({ a: draw(), b: draw(), c: draw(), y: answer(0, draw()) }));
  const model = new TableClassifier(quiet);
  const warnings = await fitted(
    model,
    range(900, (id) => ({ id, ...originals[id % 300] })),
  );
  t.true(Number(model.scores?.auc) < 0.62);
  t.true(warnings.has('NO_BETTER_THAN_BASELINE'));
  const others = range(500, (id) => ({ id, a: draw(), b: draw(), c: draw(), y: answer(0, draw()) }));
  t.true((await model.evaluate(pairs(others))).loss < Math.LN2 + 0.02);
});

test.serial('a date and a counter that only look up spells are left out', async (t) => {
  const draw = drawer(3);
  const spells = range(200, () => (draw() < -0.4 ? 2 : -3));
  const rows = range(3000, (at) => {
    const risk = 2 * draw();
    return {
      date: day(Math.floor(at / 4)),
      number: at + 1,
      risk,
      y: answer(risk + spells[Math.floor(at / 15)], draw()),
    };
  });
  const model = new TableClassifier(quiet);
  await fitted(model, rows.slice(0, 2000));
  const later = await model.evaluate(pairs(rows.slice(2000)));
  t.true(later.loss < 0.66);
  t.true(Math.abs(Number(model.scores?.auc) - later.auc) < 0.08);
  t.like(model.inferredColumns, [{ kind: 'date' }, { kind: 'ignored' }, { kind: 'number' }]);
  t.regex(String(model.inferredColumns[0]?.description), /left out.*time, month/);
});

test.serial('a trend goes on into a new year, and its baseline is the recent mean', async (t) => {
  const draw = drawer(7);
  const rows = range(380, (at) => ({ date: day(at), y: 100 + at + 3 * draw() }));
  const model = new TableRegressor(quiet);
  await fitted(model, rows.slice(0, 365), 6);
  const { scores, baseline } = await model.report(pairs(rows.slice(365)));
  t.true(scores.mae < 20);
  t.true(Math.abs(baseline.mae - (372 - 350.5)) < 3);
});

test.serial('a model of shops serves new ones and known ones, and has the careful scores by every door', async (t) => {
  const draw = drawer(4);
  const levels = range(80, () => 30 * draw());
  const sales = (shop, week) => {
    const price = draw();
    return { date: day(7 * week), shop_id: shop + 1, price, y: Number(levels[shop]) + 10 * price + draw() };
  };
  const rows = range(600, (at) => sales(at % 30, Math.floor(at / 30)));
  const known = range(60, (at) => sales(at % 30, 21));
  const unknown = range(50, (at) => sales(30 + at, 21));
  for (const columns of [
    ['shop_id', 'price'],
    ['shop_id', 'price', 'date'],
  ]) {
    const read = (some) => some.map((row) => Object.fromEntries([...columns, 'y'].map((key) => [key, row[key]])));
    const modelDir = temporaryDirectory();
    const model = new TableRegressor({ ...quiet, modelDir });
    const warnings = await fitted(model, read(rows));
    t.regex(warnings.get('NEW_OR_KNOWN_GROUPS'), /new.*RMSE.*same.*RMSE.*groupKey: "shop_id"/);
    t.notRegex(warnings.get('NEW_OR_KNOWN_GROUPS'), /only from a new model/);
    // The levels have a deviation of 30 / sqrt(3).
    for (const rmse of [model.scores?.rmse, (await model.evaluate(pairs(read(unknown)))).rmse]) {
      t.true(Math.abs(Number(rmse) - 17.3) < 3.5, `${rmse}`);
    }
    t.true((await model.evaluate(pairs(read(known)))).rmse < 5);
    const asked = read([known[0], unknown[0]]).map(({ y, ...row }) => row);
    const reopened = (await Estimator.fromDisk(modelDir)) as unknown as TableRegressor;
    t.deepEqual(reopened.scores, model.scores);
    for (const other of [reopened, ...(columns.length > 2 ? [(await ship(model)).shipped] : [])]) {
      assertSame(t, await other.predict(asked), await model.predict(asked));
    }
    await t.throwsAsync(new TableRegressor({ ...quiet, modelDir, groupKey: null }).predict(asked), {
      code: 'CHECKPOINT_MISMATCH',
    });
  }
});

test.serial('without an id, the figure for known entities is not promised of the model for new ones', async (t) => {
  const draw = drawer(8);
  const homes = range(60, () => ({ area: draw(), age: draw(), rooms: draw(), level: 30 * draw() }));
  const rows = range(600, (at) => {
    const { level, ...home } = homes[at % 60];
    return { ...home, demand: draw(), y: level + draw() };
  });
  const warnings = await fitted(new TableRegressor(quiet), rows, 1);
  t.regex(warnings.get('NEW_OR_KNOWN_GROUPS'), /same ones expect about RMSE [\d.]+, but only from a new model/);
});

test.serial('a rare class that was copied for balance earns no score, though the columns are few', async (t) => {
  const draw = drawer(6);
  const among = (count) => Math.floor(((draw() + 1) * count) / 2);
  const rows = range(400, () => ({
    plan: `p${among(4)}`,
    site: `s${among(5)}`,
    age: among(40),
    y: answer(-2.4, draw()),
  }));
  const rare = rows.filter(({ y }) => y === 'yes');
  const model = new TableClassifier(quiet);
  await fitted(model, [...rows, ...range(300, () => rare[among(rare.length)])], 1);
  t.true(Number(model.scores?.auc) < 0.68, `${model.scores?.auc}`);
});

test.serial('a counter of sorted rows is left out, and a row with nothing else is refused', async (t) => {
  const draw = drawer(8);
  const model = new TableClassifier(quiet);
  await fitted(
    model,
    range(90, (at) => ({ Sample: at + 1, x: draw(), y: at < 45 ? 'no' : 'yes' })),
    1,
  );
  t.like(model.inferredColumns, [{ kind: 'ignored' }, { kind: 'number' }]);
  await t.throwsAsync(model.predict([{ Sample: 91 }]), { code: 'MISSING_INPUT', message: /none of the features/ });
  t.is((await model.predict([{ x: null }])).length, 1);
});

test.serial('a date that may be one of birth keeps its signal, and both figures are given', async (t) => {
  const draw = drawer(9);
  const rows = range(500, () => {
    const age = draw();
    return { Geburtsdatum: day(Math.round(9000 * age) - 12_000), y: 40 * Math.abs(age) + draw() };
  });
  const model = new TableRegressor(quiet);
  const warnings = await fitted(model, rows.slice(0, 300), 2);
  t.regex(warnings.get('LATER_OR_SIMILAR_ROWS'), /RMSE.*later.*RMSE.*timeKey: "Geburtsdatum".*timeKey: null/);
  // A constant has 40 / sqrt(12).
  t.true((await model.evaluate(pairs(rows.slice(300)))).rmse < 3);
});

test('a few patients are entities, a few plans are not, and a sorted model year is an order', async (t) => {
  const draw = drawer(10);
  const splitBy = async (key) => {
    const file = join(temporaryDirectory(), 'rows.csv');
    const lines = range(320, (at) => [70 + Math.floor(at / 40), draw(), 10 * Math.floor(at / 40) + draw()].join());
    writeFileSync(file, [`${key},x,y`, ...lines].join('\n'));
    return (await chooseTask(file, { label: 'y' })).split;
  };
  t.is(await splitBy('patient_id'), 'whole groups of "patient_id"');
  t.is(await splitBy('plan_id'), undefined);
  t.is(await splitBy('model_year'), 'the latest by "model_year"');
});

const visits = range(100, (at) => ({ date: day((at * 7) % 50), ward: `w${at % 10}`, x: at % 7, y: at }));

test.serial('the keys of an estimator govern validationSplit, and must be features', async (t) => {
  const model = new TableRegressor({ ...quiet, groupKey: 'ward', timeKey: null });
  const rows = visits.map((row, at) => ({ ...row, y: 10 * (at % 10) }));
  await model.fit({ input: pairs(rows), validationSplit: 0.1, maxEpochs: 1 });
  t.like(model.inferredColumns[1], { kind: 'ignored' });
  // One whole ward has a single label.
  t.is(model.scores?.r2, 0);
  await t.throwsAsync(new TableRegressor({ ...quiet, timeKey: 'dat' }).fit({ input: pairs(rows) }), {
    message: /"date"/,
  });
});

test('a dataset splits by time or by group, also when it is shuffled, and not after overlapping windows', async (t) => {
  for (const source of [pairs(visits), pairs(visits).shuffle(100)]) {
    const [early, late] = await Promise.all(
      source.split(0.8, { timeKey: 'date' }).map((part) => valuesOf(part, 'date')),
    );
    t.deepEqual([early?.length, late?.sort()], [80, range(20, (at) => day(40 + Math.floor(at / 2)))]);
    const wards = await Promise.all(source.split(0.7, { groupKey: 'ward' }).map((part) => valuesOf(part, 'ward')));
    t.deepEqual(
      wards.map((part) => [part.length, new Set(part).size]),
      [
        [70, 7],
        [30, 3],
      ],
    );
  }
  await t.throwsAsync(valuesOf(pairs(visits).split(0.8, { timeKey: 'day' })[0], 'x'), { code: 'COLUMN_NOT_FOUND' });
  await t.throwsAsync(valuesOf(pairs(visits).window(3).split(0.8)[0], 'x'), { message: /before window/ });
  t.is(
    (
      await valuesOf(
        pairs(visits)
          .window(2, { shift: 2 })
          .map(([{ x }]) => [{ x: x.at(0) }])
          .split(0.8)[0],
        'x',
      )
    ).length,
    40,
  );
});

test('chooseTask holds out the latest rows or whole groups', async (t) => {
  const file = join(temporaryDirectory(), 'visits.csv');
  writeFileSync(file, ['date,ward,x,y', ...visits.map((row) => Object.values(row).join())].join('\n'));
  const byTime = await chooseTask(file, { label: 'y', task: 'regression', timeKey: 'date', groupKey: null });
  t.is((await valuesOf(byTime.test, 'date')).sort()[0], day(40));
  t.is((await valuesOf(byTime.all, 'x')).length, 100);
  const byGroup = await chooseTask(file, { label: 'y', task: 'regression', timeKey: null, groupKey: 'ward' });
  t.is(new Set(await valuesOf(byGroup.test, 'ward')).size, 2);
});

// The parts of train and predict that need no TensorFlow. end-to-end.ts has the rest.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { inFlagTerms } from '../../dist/cli/read-flags.js';
import { judgeLabel } from '../../dist/tasks/files/labels.js';
import { leakTest } from '../../dist/tasks/files/leaks.js';
import { chooseHeldOut, targetsOf } from '../../dist/tasks/files/split.js';
import { cellText, csvWriter } from '../../dist/tasks/report/csv.js';
import { root } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { folder, parseCsv, tensorhelm } from './helpers.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const orders = (ending) => join(root, `test/fixtures/formats/orders${ending}`);

test('a mistake is told in the terms of the command, and nothing is written', async (t) => {
  writeFileSync(join(folder, 'doubt.csv'), 'a;y\n1.234;x\n2.345;z\n');
  writeFileSync(join(folder, 'ions.csv'), 'a,y\n1,K\n2,NA\n3,K\n');
  mkdirSync(join(folder, 'mine', 'train'), { recursive: true });
  const columns = 'Its 6 columns are "city", "zip", "count", "price", "day", "paid"';
  const cases = [
    [[orders('-zstd.parquet'), '--label', 'payd'], 1, `Did you mean "paid"? ${columns}`],
    [[orders('-openpyxl.xlsx')], 1, `with --label. ${columns}`],
    [[orders('.csv'), '--label', 'paid', '--sheet', 'a'], 2, '--sheet has no meaning'],
    [['doubt.csv', '--label', 'y'], 1, '--decimal ","'],
    [['ions.csv', '--label', 'y'], 1, 'line 3: the label "NA" may be a class'],
    [['mine', '--label', 'y'], 2, '--label has no meaning'],
    [
      [orders('.csv'), '--label', 'paid', '--out', 'mine', '--overwrite'],
      1,
      'files that tensorhelm train did not write',
    ],
  ];
  for (const [args, code, message] of cases) {
    const { exitCode, stderr } = await tensorhelm(['train', '--out', 'none', ...args]);
    t.true(stderr.includes(message), stderr);
    t.is(exitCode, code);
  }
  t.false(existsSync(join(folder, 'none')));
  t.deepEqual(readdirSync(join(folder, 'mine')), ['train']);
});

test("a reader's options become flags, and a column of the same name stays as it is", (t) => {
  t.is(
    inFlagTerms('column "missing": list it in "missing". Pass { header: false } or { types: { "a b": "string" } }.'),
    'column "missing": list it in --missing. Pass --no-header or --types "a b=string".',
  );
});

test("the task follows the label's values", (t) => {
  const hasClasses = (make, asked?) => judgeLabel('y', times(200, make), asked, false).hasClasses;
  const makers = [(n) => `c${n % 40}`, (n) => n % 10, (n) => (n % 2) + 0.5, (n) => n % 30, (n) => (n % 3) / 2];
  t.deepEqual(
    makers.map((make) => hasClasses(make)),
    [true, true, true, false, false],
  );
  t.deepEqual([hasClasses(makers[1], 'regression'), hasClasses(makers[3], 'classification')], [false, true]);
  t.throws(() => hasClasses((n) => `id${n}`), { message: /too many for classes/ });
  // A rare spelling is a slip, and two frequent ones are two classes.
  t.throws(() => hasClasses((n) => (n > 0 ? 'Yes' : 'yes')), { message: /in every row/ });
  t.true(hasClasses((n) => ['AA', 'Aa'][n % 2]));
});

test('the same share of each class is held out, but never its only example', (t) => {
  const labels = [...times(80, () => 'a'), ...times(20, () => 'b'), ...times(5, (n) => n)];
  const basis = { targets: targetsOf(labels, true), hasClasses: true };
  const held = [...chooseHeldOut(labels, basis, {})];
  t.deepEqual(held.map((at) => labels[at]).sort(), [...times(16, () => 'a'), ...times(4, () => 'b')]);
  t.deepEqual([...chooseHeldOut(labels, basis, {})], held);
  t.notDeepEqual([...chooseHeldOut(labels, basis, { seed: 1 })], held);
});

test('a column gives the label away if it is a copy in other terms, and not if it is merely good', (t) => {
  const [draws, noise] = [[...randomNumbers(500, 1)], randomNumbers(500, 2)];
  const ofClasses = leakTest(
    draws.map((draw) => draw > 0.8),
    true,
  );
  t.true(ofClasses(draws));
  t.true(ofClasses(draws.map((draw, at) => (draw > 0.8 ? `cancelled on day ${at}` : ''))));
  t.true(ofClasses(draws.map((draw, at) => (draw > 0.8 ? at : Number.NaN))));
  const ofNumbers = leakTest(draws, false);
  t.true(ofNumbers(draws.map((draw) => Math.exp(-9 * draw))));
  for (const harmless of [
    times(500, (at) => `row ${at}`),
    times(500, () => 1),
    draws.map((draw, at) => draw + noise[at] / 3),
  ]) {
    t.deepEqual([ofClasses(harmless), ofNumbers(harmless)], [false, false]);
  }
});

test('no cell of the predictions is a formula, and numbers stay numbers', (t) => {
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', ' =1', '＝1', '-inf'];
  const harmless = ['-1.5', '+3', '-1,5', '-1e-7', 'a "b", c\nd', 'x=1'];
  const cells = [...formulas, ...harmless].map((cell) => [cell, '']);
  const text = csvWriter(['=name', 'prediction'], undefined)(
    cells,
    cells.map(() => ({ predictions: Math.fround(-0.1) })),
  );
  const expected = [...formulas.map((cell) => `'${cell}`), ...harmless];
  t.deepEqual(
    parseCsv(text),
    expected.map((cell) => ({ "'=name": cell, prediction: '', prediction_2: '-0.1' })),
  );
  t.is(cellText({ shape: [2, 2], items: [1, 2n, null, 4] }), '[[1,2],[null,4]]');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { folder, saveCsv, tensorhelm } from './helpers.js';

const rowsOf = (labels) => labels.map((y, at) => ({ x: Number(y !== 'a') + (at % 5) / 20, y }));

test('a class that only the test data has counts as wrong', async (t) => {
  saveCsv(
    'known.csv',
    rowsOf([...'ab'.repeat(30)]).map((row, id) => ({ id, ...row })),
  );
  // The model leaves the ids out, so they may be of another kind here.
  saveCsv(
    'more.csv',
    rowsOf(['a', 'b', 'b', 'stranger']).map((row, id) => ({ id: `T${id}`, ...row })),
  );
  const { exitCode, stdout, stderr } = await tensorhelm(
    'train known.csv -l y --test more.csv --epochs 1 -o more'.split(' '),
  );
  t.is(exitCode, 0, stderr);
  t.regex(stdout + stderr, /Accuracy +0\.7500 .*Balanced accuracy +0\.6667 .*Log loss +8\.\d+ /s);
  const report = readFileSync(join(folder, 'more', 'report.html'), 'utf8');
  t.regex(report, /stranger \(0\.00\)/);
  t.notRegex(report, /NaN|undefined|Infinity/);
});

import test from 'ava';
import { execa } from 'execa';
import { root } from './helpers/processes.js';

test('the type tests and the examples in the docs compile', async (t) => {
  const { stdout, exitCode } = await execa(process.execPath, ['scripts/check-types.mjs'], { cwd: root, reject: false });
  t.is(stdout, '');
  t.is(exitCode, 0);
});

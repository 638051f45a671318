// Programs and model directories of every release keep working. scripts/add-release.ts records a release.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import * as tensorhelm from 'tensorhelm';
import { globSync } from 'tinyglobby';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { answersOf, programsOf } from './programs.js';
import { missingFrom, surfaceOf } from './surface.js';

const releases = globSync('test/fixtures/release-*', {
  cwd: root,
  absolute: true,
  onlyDirectories: true,
  expandDirectories: false,
});
const surface = surfaceOf(root);
// Release 0.1.0 gave wrong updates to the weights of a category that a batch holds twice.
const trainsDifferently = ['release-0.1.0 premade'];

function assertSame(t, actual, expected) {
  t.is(actual.globalStep, expected.globalStep);
  for (const part of ['outputs', 'metrics']) {
    for (const [name, value] of Object.entries(expected[part])) {
      if (typeof value[0] === 'string') t.deepEqual(actual[part][name], value);
      else assertClose(t, actual[part][name], value, 1e-4);
    }
  }
}

test('a release is recorded, and a name that went away would be noticed', (t) => {
  t.true(releases.length > 0);
  const promised = { 'Estimator#': ['train', 'gone'], 'tf.layers.dense(0)': ['units'], 'tf.gone': ['x'] };
  t.deepEqual(missingFrom(surface, promised), ['Estimator#: gone', 'tf.gone: x']);
});

for (const folder of releases) {
  const release = basename(folder);
  const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

  test(`${release}: every name, option, command, flag and code is still there`, (t) => {
    t.deepEqual(missingFrom(surface, read('surface.json')), []);
  });

  test(`${release}: its examples compile against today's types`, async (t) => {
    const flags =
      '--ignoreConfig --noEmit --strict --noUncheckedIndexedAccess --module nodenext --target es2023 --types node';
    const examples = globSync('examples/*.ts', { cwd: folder, absolute: true });
    const tsc = ['node_modules/typescript/bin/tsc', ...flags.split(' '), '--skipLibCheck', ...examples];
    t.true(examples.length > 0);
    t.like(await execa(process.execPath, tsc, { cwd: root, reject: false }), { stdout: '', exitCode: 0 });
  });

  for (const [name, { saved, trainedOn, bestStep }] of Object.entries(read('results.json'))) {
    const program = programsOf(tensorhelm, folder)[name];
    const ways = {
      disk: (modelDir) => tensorhelm.Estimator.fromDisk(modelDir, { progress: false }),
      code: program.open,
    };
    for (const [way, open] of Object.entries(ways)) {
      test.serial(`${release}: the ${name} model opens from ${way}, answers the same and trains on`, async (t) => {
        const modelDir = temporaryDirectory();
        cpSync(join(folder, name), modelDir, { recursive: true });
        const estimator = await open(modelDir);
        await estimator.setup({ train: program.data });
        assertSame(t, await answersOf(estimator, program), saved);

        await estimator.train();
        const answers = await answersOf(estimator, program);
        if (!trainsDifferently.includes(`${release} ${name}`)) assertSame(t, answers, trainedOn);
        t.is(answers.globalStep, trainedOn.globalStep);
        t.true(answers.metrics.loss < saved.metrics.loss);

        await estimator.saveCheckpoint();
        t.is((await estimator.restoreCheckpoint('best')).step, bestStep);
        t.is((await estimator.restoreCheckpoint('latest')).step, trainedOn.globalStep);
        await estimator.close();
      });
    }
  }
}

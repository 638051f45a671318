// Programs and model directories of every release keep working. scripts/add-release.ts records a release.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import * as tensorhelm from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { globSync } from 'tinyglobby';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { answersOf, outputsOf, programsOf } from './programs.js';
import { missingFrom, surfaceOf } from './surface.js';
import { byOutput, taskFit, tasksOf } from './tasks.js';

const releases = globSync('test/fixtures/release-*', {
  cwd: root,
  absolute: true,
  onlyDirectories: true,
  expandDirectories: false,
});
const surface = surfaceOf(root);
// Release 0.1.0 gave wrong updates to the weights of a category that a batch holds twice.
const trainsDifferently = ['release-0.1.0 premade'];

function assertSameValues(t, actual, expected) {
  for (const [name, value] of Object.entries(expected)) {
    if (typeof value[0] === 'string') t.deepEqual(actual[name], value);
    else assertClose(t, actual[name], value, 1e-4 * Math.max(1, ...[value].flat().map(Math.abs)));
  }
}

function assertSame(t, actual, expected) {
  t.is(actual.globalStep, expected.globalStep);
  for (const part of ['outputs', 'metrics']) assertSameValues(t, actual[part], expected[part]);
}

function copyOf(directory) {
  const copy = temporaryDirectory();
  cpSync(directory, copy, { recursive: true });
  return copy;
}

test('a release is recorded, and a name that went away would be noticed', (t) => {
  t.true(releases.length > 0);
  const promised = { 'Estimator#': ['train', 'gone'], 'tf.layers.dense(0)': ['units'], 'tf.gone': ['x'] };
  t.deepEqual(missingFrom(surface, promised), ['Estimator#: gone', 'tf.gone: x']);
});

for (const folder of releases) {
  const release = basename(folder);
  const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

  test(`${release}: each name that its docs show is still there, or has its upgrade step`, (t) => {
    const [changes] = readFileSync(join(root, 'CHANGELOG.md'), 'utf8').split(`## ${release.replace('release-', '')}`);
    const hasNoStep = (missing) => !changes.includes(`\`${missing.split(': ')[1]}\``);
    t.deepEqual(missingFrom(surface, read('surface.json')).filter(hasNoStep), []);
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
        const estimator = await open(copyOf(join(folder, name)));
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

    if (!existsSync(join(folder, 'exports'))) continue;
    test(`${release}: the export of the ${name} model answers the same`, async (t) => {
      const exported = await openModel(join(folder, 'exports', name));
      assertSameValues(t, outputsOf(await exported.predict(program.question)), saved.outputs);
    });
  }

  for (const [name, saved] of Object.entries(existsSync(join(folder, 'tasks.json')) ? read('tasks.json') : {})) {
    const { Task, data, question } = tasksOf(tensorhelm)[name];
    test.serial(`${release}: the ${name} opens, answers the same, is finished and trains on`, async (t) => {
      const modelDir = copyOf(join(folder, name));
      const files = () => ['model.json', 'checkpoints/index.json'].map((file) => readFileSync(join(modelDir, file)));
      const stored = files();
      const model = await tensorhelm.Estimator.fromDisk(modelDir, { progress: false });
      t.true(model instanceof Task && model.scores.loss >= 0);
      const outputs = byOutput(await model.predict(question));
      assertSame(t, { globalStep: model.globalStep, outputs, metrics: await model.evaluate(data) }, saved);
      t.deepEqual(files(), stored);
      t.like(model.metadata, { examples: (await data.toArray()).length, scores: model.scores });
      if (!Task.name.startsWith('Table')) t.deepEqual(model.classes, (await tensorhelm.loadModel(modelDir)).classes);
      else await t.throwsAsync(model.explain(question), { code: 'UNSUPPORTED_MODEL', message: /new modelDir/ });

      await t.throwsAsync(model.fit({ input: data.skip(1), ...taskFit }), { code: 'CHECKPOINT_MISMATCH' });
      t.deepEqual(await model.fit({ input: data, ...taskFit }), []);
      const before = model.globalStep;
      await model.fit({ input: data, epochs: 1 });
      t.true(model.globalStep > before);
      await model.close();

      const again = new Task({ modelDir, progress: false });
      const [earliest] = JSON.parse(files()[1]).checkpoints;
      t.is((await again.restoreCheckpoint(earliest.step)).step, earliest.step);
      await again.close();
    });

    test(`${release}: the export of the ${name} answers the same`, async (t) => {
      const exported = await openModel(join(folder, 'exports', name));
      assertSameValues(t, byOutput(await exported.predict(question)), saved.outputs);
      t.is(exported.classes?.[saved.outputs.classIds[0]], saved.outputs.classes?.[0]);
      t.deepEqual(exported.metadata, { trainedAt: undefined, examples: undefined, scores: undefined });
      t.throws(() => exported.drift(), { code: 'UNSUPPORTED_MODEL', message: /new modelDir/ });
    });
  }
}

// What the commands do to files that are there already.
import * as fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Sidecar } from 'tensorhelm';
import { checkApart, writeOutput } from '../../dist/cli/files.js';
import { whileLocked } from '../../dist/cli/train/folder.js';
import { withoutTokens } from '../../dist/common/urls.js';
import { randomNumbers } from '../helpers/values.js';
import { folder, parseCsv, saveCsv, tensorhelm } from './helpers.js';

const at = (...parts) => join(folder, ...parts);
const read = (...parts) => fs.readFileSync(at(...parts), 'utf8');
const modeOf = (...parts) => fs.statSync(at(...parts)).mode & 0o777;
const contentsOf = (name) =>
  Object.fromEntries(
    fs
      .readdirSync(at(name), { recursive: true })
      .filter((file) => fs.statSync(at(name, file)).isFile())
      .map((file) => [file, fs.readFileSync(at(name, file), 'latin1')]),
  );

const people = [...randomNumbers(200, 1)].map((x, id) => ({
  email: `p${id}@example.org`,
  x,
  y: x > 0 ? 'up' : 'down',
}));
saveCsv('people.csv', people);
const train = (data, ...flags) => tensorhelm(['train', data, '-l', 'y', '--ignore', 'email', '-o', 'run', ...flags]);

test.serial('no file of a run holds a column that was left out', async (t) => {
  const { exitCode, stderr } = await train('people.csv', '--epochs', '1');
  t.is(exitCode, 0, stderr);
  for (const [file, content] of Object.entries(contentsOf('run'))) t.false(content.includes('@example.org'), file);
  t.deepEqual(Object.keys(parseCsv(read('run', 'held-out.csv'))[0]).slice(0, 3), ['x', 'y', 'prediction']);
});

test.serial('train replaces neither its input nor a result that the user has changed', async (t) => {
  const before = contentsOf('run');
  const own = await tensorhelm(['train', 'run/held*.csv', '-l', 'y', '-o', 'run', '--overwrite']);
  t.regex(own.stderr, /held-out\.csv" is an input/);
  t.regex(
    (await train('people.csv', '--test', 'run/held-out.csv', '--overwrite')).stderr,
    /held-out\.csv" is an input/,
  );
  fs.appendFileSync(at('run', 'report.html'), 'My notes');
  t.regex((await train('people.csv', '--overwrite')).stderr, /report\.html" is not as tensorhelm train wrote it/);
  fs.writeFileSync(at('run', 'report.html'), before['report.html'], 'latin1');
  t.deepEqual(contentsOf('run'), before);
});

test.serial(
  "--overwrite keeps the old model until the new one is whole, resumes, and spares the user's files",
  async (t) => {
    const swapped = people.map((row) => ({ ...row, y: row.y === 'up' ? 'down' : 'up' }));
    saveCsv('run/train/data.csv', swapped);
    fs.writeFileSync(at('run', 'checkpoints', 'notes.txt'), 'Mine');
    fs.chmodSync(at('run', 'held-out.csv'), 0o600);
    const before = contentsOf('run');
    const again = () => train('run/train/data.csv', '--epochs', '5', '--overwrite');
    const stopped = again();
    for await (const line of stopped.iterable({ from: 'stderr' }))
      if (line.startsWith('Training (2)')) stopped.kill('SIGINT');
    t.is((await stopped).signal, 'SIGINT');
    t.like(contentsOf('run'), before);

    const { exitCode, stderr } = await again();
    t.is(exitCode, 0, stderr);
    t.regex(stderr, /Resuming/);
    const after = contentsOf('run');
    const spared = Object.keys(before).filter((file) => /^(train|validation)\/|notes/.test(file) && file in after);
    t.deepEqual(spared.sort(), ['checkpoints/notes.txt', 'train/data.csv']);
    t.false(Object.keys(after).some((file) => file.startsWith('.tensorhelm')));
    t.is(modeOf('run', 'held-out.csv'), 0o600);
    const predicted = parseCsv((await tensorhelm(['predict', 'run', 'people.csv', '--out', '/dev/stdout'])).stdout);
    t.true(predicted.filter(({ prediction }, id) => prediction === swapped[id].y).length > 180);
  },
);

test.serial('a folder is left alone while another writes to it, and a killed replacement is completed', async (t) => {
  const before = contentsOf('run');
  fs.mkdirSync(at('run', '.tensorhelm-ready'));
  fs.renameSync(at('run', 'model.json'), at('run', '.tensorhelm-ready', 'model.json'));
  const sidecar = await Sidecar.start();
  t.teardown(() => sidecar.close());
  const { stderr } = await whileLocked(sidecar, at('run'), () => train('people.csv', '--overwrite'));
  t.regex(stderr, /Another estimator is writing/);
  t.deepEqual(contentsOf('run'), before);
});

test.serial('predict refuses an --out that a glob names as its input', async (t) => {
  const before = read('people.csv');
  t.regex((await tensorhelm(['predict', 'run', 'peo*.csv', '--out', 'people.csv'])).stderr, /is an input/);
  t.is(read('people.csv'), before);
});

test('an input is known under the name of a link', (t) => {
  fs.symlinkSync('people.csv', at('soft.csv'));
  fs.linkSync(at('people.csv'), at('hard.csv'));
  for (const link of ['soft.csv', 'hard.csv'])
    t.throws(() => checkApart([at('people.csv')], [at(link)], ''), { code: 'ALREADY_EXISTS' });
  t.notThrows(() => checkApart([at('people.csv')], [at('absent.csv')], ''));
});

test('an output goes through links and into pipes, keeps its mode, and stays as it was on a failure', async (t) => {
  fs.mkdirSync(at('out'));
  fs.symlinkSync('target', at('out', 'link'));
  await writeOutput(['first'], at('out', 'link'));
  fs.chmodSync(at('out', 'target'), 0o640);
  await writeOutput(['second'], at('out', 'link'));
  function* failing() {
    yield 'third';
    throw new Error('Stopped');
  }
  await t.throwsAsync(writeOutput(failing(), at('out', 'link')), { message: 'Stopped' });
  t.deepEqual(contentsOf('out'), { link: 'second', target: 'second' });
  t.is(modeOf('out', 'target'), 0o640);

  await execa('mkfifo', [at('pipe')]);
  const [{ stdout }] = await Promise.all([execa('cat', [at('pipe')]), writeOutput(['through'], at('pipe'))]);
  t.is(stdout, 'through');
  t.true(fs.statSync(at('pipe')).isFIFO());
});

test('a URL is shown without its tokens', (t) => {
  for (const [text, shown] of [
    ['git+https://TOKEN@host/a.git@v1#egg=a', 'git+https://host/a.git@v1#egg=a'],
    ["Proxy 'http://me:p@ss@host:8080' failed. Why?", "Proxy 'http://host:8080' failed. Why?"],
    ['url: /a.whl?sig=TOKEN&b=1 (404)', 'url: /a.whl (404)'],
    ['a @ git+ssh://git@host/a.git', 'a @ git+ssh://git@host/a.git'],
    ['ssh://git:TOKEN@host/a', 'ssh://host/a'],
  ])
    t.is(withoutTokens(text), shown);
});

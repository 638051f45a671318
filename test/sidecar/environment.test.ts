import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Sidecar } from 'tensorhelm';
import { tensorflowRequirement } from '../../dist/sidecar/environment.js';
import { basePython, canImport, copy, machine, python, uv, wheels } from '../helpers/machine.js';
import { root, temporaryDirectory, waitUntil } from '../helpers/processes.js';

test('two processes that start together build it once, with pip, and a third builds nothing', async (t) => {
  const { run, cache } = machine({ python3: basePython });
  const both = await Promise.all([run(['setup']), run(['setup'])]);
  t.true(both[0].stdout.startsWith(cache), both[0].stderr);
  t.is(both[1].stdout, both[0].stdout);
  t.is(both.filter(({ stderr }) => stderr.includes('Creating the environment with venv and pip')).length, 1);
  t.true(await canImport(both[0].stdout, 'zmq'));
  t.like(await run(['setup']), { stdout: both[0].stdout, stderr: '' });
});

test('an interrupted build is done again, with uv', async (t) => {
  const { run } = machine({ python3: basePython, uv });
  const STALL = join(temporaryDirectory(), 'pid');
  const interrupted = run(['setup'], { STALL });
  await waitUntil(() => existsSync(STALL) && readFileSync(STALL, 'utf8'));
  process.kill(Number(readFileSync(STALL, 'utf8')), 'SIGKILL');
  t.like(await interrupted, { exitCode: 1, stdout: '' });
  const again = await run(['setup']);
  t.regex(again.stderr, /Creating the environment with uv/);
  t.true(await canImport(again.stdout, 'tensorflow'));
});

test("a user's packages are added, can't move the pins, and come back in a new build", async (t) => {
  const { run } = machine({ python3: basePython, uv });
  t.like(await run(['install', 'extra']), { exitCode: 0 });
  for (const refused of ['greedy', 'absent'])
    t.regex((await run(['install', refused])).stderr, /could not be installed/);
  t.regex((await run(['install', '--', '--target=x'])).stderr, /does not name a package/);
  t.regex((await run(['install', 'extra'], { TENSORHELM_PYTHON: python })).stderr, /never changes/);
  const kept = await run(['setup']);
  t.is(kept.stderr, '');
  t.true(await canImport(kept.stdout, 'extra'));
  rmSync(dirname(dirname(kept.stdout)), { recursive: true });
  t.true(await canImport((await run(['setup'])).stdout, 'extra'));
});

for (const [installer, programs] of Object.entries({ pip: {}, uv: { uv } })) {
  test(`install neither prints nor stores the tokens of a URL, with ${installer}`, async (t) => {
    const wheel = 'extra-1-py3-none-any.whl';
    const server = createServer(({ url, headers }, response) => {
      const isAllowed = headers.authorization === `Basic ${btoa('me:SECRET1')}` && url === `/${wheel}?token=SECRET2`;
      response.writeHead(isAllowed ? 200 : 404).end(isAllowed ? readFileSync(join(wheels, wheel)) : '');
    }).listen(0, '127.0.0.1');
    t.teardown(() => server.close());
    await once(server, 'listening');
    const host = `127.0.0.1:${server.address().port}`;
    const { run, cache } = machine({ python3: basePython, ...programs });
    const install = (path) => run(['install', `extra @ http://me:SECRET1@${host}/${path}?token=SECRET2`]);
    const results = [await install(`absent/${wheel}`), await install(wheel)];
    t.like(results, [{ exitCode: 1 }, { exitCode: 0 }]);
    for (const { stdout, stderr } of results) t.notRegex(stdout + stderr, /SECRET/);
    t.is((await execa('grep', ['-rlE', 'SECRET[12]', dirname(cache)], { reject: false })).stdout, '');
    t.is(readFileSync(join(cache, 'packages.txt'), 'utf8'), `extra @ http://${host}/${wheel}\n`);
  });
}

test('a missing or unsuitable Python gets an error that says what was found', async (t) => {
  const { stderr, exitCode } = await machine({ python3: 'echo 3.14.1 1 /x', python: 'exit 9' }).run(['setup']);
  t.is(exitCode, 1);
  t.regex(stderr, /3\.10 to 3\.13.*python3: Python 3\.14\.1.*python: .*status 9.*python3\.12: not found.*install one/s);
  await t.throwsAsync(Sidecar.start({ python: join(copy, 'absent') }), { code: 'PYTHON_NOT_FOUND', message: /absent/ });
  await execa(basePython, ['-m', 'venv', '--without-pip', join(copy, 'bare')]);
  await t.throwsAsync(Sidecar.start({ python: join(copy, 'bare/bin/python') }), {
    code: 'PYTHON_UNSUITABLE',
    message: /pip install tensorflow/,
  });
});

test('doctor reports an interpreter that is used as it is', async (t) => {
  const env = { TENSORHELM_PYTHON: python, XDG_CACHE_HOME: temporaryDirectory() };
  const { stdout } = await execa(process.execPath, [join(root, 'dist/cli/main.js'), 'doctor'], { env });
  t.regex(stdout, /from TENSORHELM_PYTHON.*TensorFlow +2\.21.*Keras +3\..*CPU:0/s);
  t.deepEqual(readdirSync(env.XDG_CACHE_HOME), []);
});

test('each platform gets its own TensorFlow', (t) => {
  const name = (os, arch, hasNvidiaDriver) => tensorflowRequirement({ os, arch, hasNvidiaDriver }).split('=')[0];
  t.is(name('linux', 'x64', false), 'tensorflow-cpu');
  t.is(name('linux', 'x64', true), 'tensorflow[and-cuda]');
  t.is(name('linux', 'arm64', false), 'tensorflow');
  t.is(name('darwin', 'arm64', false), 'tensorflow');
  t.is(name('win32', 'x64', true), 'tensorflow-cpu');
  t.throws(() => name('darwin', 'x64', false), { code: 'UNSUPPORTED_PLATFORM', message: /Rosetta/ });
  t.throws(() => name('win32', 'arm64', false), { code: 'UNSUPPORTED_PLATFORM', message: /Sidecar\.connect/ });
});

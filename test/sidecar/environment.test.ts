import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Sidecar } from 'tensorhelm';
import { resolveEnvironment, tensorflowRequirement } from '../../dist/sidecar/environment.js';
import { root, temporaryDirectory, waitUntil } from '../helpers/processes.js';

// The real bootstrap, pip and uv run on a copy of the package, with wheels of one line in place of TensorFlow's.
const { python } = await resolveEnvironment();
const [copy, wheels] = [temporaryDirectory('package é '), temporaryDirectory()];
for (const part of ['dist', 'package.json', 'py/bootstrap.py', 'py/sidecar.py']) {
  cpSync(join(root, part), join(copy, part), { recursive: true });
}
symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
writeFileSync(join(copy, 'py', 'requirements.txt'), 'keras==3\nmsgspec==1\npyzmq==1\n');
await execa(python, ['-', wheels], {
  input: `
import sys, zipfile
# It waits while the test wants a build to be under way.
stall = "import os, time\\nif file := os.environ.get('STALL'):\\n  open(file, 'w').write(str(os.getpid())); time.sleep(60)"
for name, version, module, needs in [
    ("tensorflow", "2.21.0", "tensorflow", ""), ("tensorflow_cpu", "2.21.0", "tensorflow", ""),
    ("keras", "3", "keras", ""), ("keras", "4", "keras", ""), ("msgspec", "1", "msgspec", ""), ("pyzmq", "1", "zmq", ""),
    ("extra", "1", "extra", ""), ("greedy", "1", "greedy", "Requires-Dist: keras>=4\\n"),
]:
    with zipfile.ZipFile(f"{sys.argv[1]}/{name}-{version}-py3-none-any.whl", "w") as wheel:
        info = f"{name}-{version}.dist-info"
        wheel.writestr(f"{module}.py", stall)
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\\nName: {name}\\nVersion: {version}\\n{needs}")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr(f"{info}/RECORD", "")`,
});
const basePython = (await execa(python, ['-c', 'import sys; print(sys._base_executable)'])).stdout;
const uv = join(root, '.venv', 'bin', 'uv');

/** A machine whose PATH holds only `programs`: each a path, or the source of a shell script. */
function machine(programs) {
  const [PATH, XDG_CACHE_HOME] = [temporaryDirectory(), temporaryDirectory('cache é ')];
  for (const [name, program] of Object.entries(programs)) {
    if (program.startsWith('/')) symlinkSync(program, join(PATH, name));
    else writeFileSync(join(PATH, name), `#!/bin/sh\n${program}`, { mode: 0o755 });
  }
  const UV_CONFIG_FILE = join(PATH, 'uv.toml');
  writeFileSync(UV_CONFIG_FILE, `no-index = true\nfind-links = [${JSON.stringify(wheels)}]`);
  const base = {
    PATH,
    XDG_CACHE_HOME,
    UV_CONFIG_FILE,
    PIP_NO_INDEX: '1',
    PIP_FIND_LINKS: wheels,
    TENSORHELM_CUDA: '0',
  };
  const run = (args, env = {}) =>
    execa(process.execPath, [join(copy, 'dist/cli/main.js'), ...args], {
      env: { ...base, ...env },
      extendEnv: false,
      reject: false,
    });
  return { run, cache: join(XDG_CACHE_HOME, 'tensorhelm') };
}

const canImport = async (interpreter, module) =>
  !(await execa(interpreter, ['-c', `import ${module}`], { reject: false })).failed;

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

test('a missing or unsuitable Python gets an error that says what was found', async (t) => {
  const { stderr, exitCode } = await machine({ python3: 'echo 3.14.1 1 /x', python: 'exit 9' }).run(['setup']);
  t.is(exitCode, 1);
  t.regex(stderr, /3\.10 to 3\.13.*python3: Python 3\.14\.1.*python: .*status 9.*python3\.12: not found.*Install one/s);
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
  t.throws(() => name('win32', 'x64', false), { code: 'UNSUPPORTED_PLATFORM', message: /Sidecar\.connect/ });
});

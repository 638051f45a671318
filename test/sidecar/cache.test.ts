// Fetching a Python, and cleaning the cache. Every test has a cache and a mirror of its own.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { pythonBuild } from '../../dist/sidecar/cache/builds.js';
import { basePython, canImport, copyPackage, machine, python, uv } from '../helpers/machine.js';
import { listen, sha256, startMirror } from '../helpers/mirror.js';
import { temporaryDirectory, waitUntil } from '../helpers/processes.js';

/** An archive whose interpreter is a shell script. Unpacked, it is larger than packed. */
async function archiveOf(script) {
  const folder = temporaryDirectory();
  mkdirSync(join(folder, 'python/bin'), { recursive: true });
  writeFileSync(join(folder, 'python/bin/python3'), `#!/bin/sh\n${script}`, { mode: 0o755 });
  symlinkSync('python3', join(folder, 'python/bin/python4'));
  symlinkSync('python4', join(folder, 'python/bin/python5'));
  writeFileSync(join(folder, 'python/library'), Buffer.concat([randomBytes(300_000), Buffer.alloc(3_000_000)]));
  return Buffer.from((await execa('tar', ['-czf', '-', 'python'], { cwd: folder, encoding: 'buffer' })).stdout);
}

// .ci/checks/no-python.sh gives a real relocatable Python.
const real = process.env.RELOCATABLE_PYTHON;
const small = await archiveOf(`exec '${basePython}' "$@"`);
const idle = await archiveOf('exit 127');
const archive = real ? readFileSync(real) : small;
const pythonsIn = (cache) => (existsSync(cache) ? readdirSync(cache) : []).filter((name) => name.startsWith('python-'));
const environmentOf = ({ stdout }) => dirname(dirname(stdout));

test('with no Python, two processes at once fetch one and share an environment', async (t) => {
  const { run, cache } = machine(real ? {} : { uv });
  const waiting = [];
  const { env, requests, host } = await startMirror(archive, (response) => {
    if (waiting.push(response) === 2) for (const each of waiting) each.end(archive);
  });
  const both = await Promise.all([run(['setup'], env), run(['setup'], env)]);
  t.deepEqual([both[0].exitCode, both[1].stdout], [0, both[0].stdout], both[0].stderr + both[1].stderr);
  t.regex(both[0].stderr, new RegExp(`Downloading .*Python.* \\(\\d+ [kM]B\\) from http://${host}/.*\\(100%\\)`, 's'));
  t.regex(requests[0].url, /^\/\d{8}\/cpython-3\.12\.\d+%2B\d{8}-.*\.tar\.gz$/);
  t.true(await canImport(both[0].stdout, 'zmq'));
  t.is(pythonsIn(cache).length, 1);
  if (real) {
    const { stdout } = await execa(both[0].stdout, ['-c', 'import os, ssl, sqlite3; print(os.__file__)']);
    t.true(stdout.startsWith(join(cache, pythonsIn(cache)[0])));
    t.regex((await run(['clean'])).stdout, /Kept python-\w+ .*: used by env-/);
  }
  rmSync(environmentOf(both[0]), { recursive: true });
  t.like(await run(['setup'], env), { exitCode: 0 });
  t.is(requests.length, 2);
});

test('a Python that is too old, too new, without venv or from the Microsoft Store is passed over', async (t) => {
  const noVenv = temporaryDirectory();
  writeFileSync(join(noVenv, 'run.py'), 'import sys; sys.modules["ensurepip"] = None; exec(sys.stdin.read())');
  const inStore = `import sys, importlib.util, pathlib, platform, shutil, sysconfig; sysconfig.get_config_vars()
sys.base_prefix = "C:/Program Files/WindowsApps/PythonSoftwareFoundation.Python.3.12_x64"; exec(sys.stdin.read())`;
  const programs = {
    'python3.12': `[ "$1" = -I ] && set -- -c '${inStore}'; exec '${basePython}' "$@"`,
    python3: 'echo 3.9.18 1 /x',
    python: 'echo 3.14.1 1 /x',
    'python3.11': `[ "$1" = -I ] && set -- '${noVenv}/run.py'; exec '${basePython}' "$@"`,
  };
  const { env, requests } = await startMirror(small, (response) => response.writeHead(404).end());
  const { stderr } = await machine(programs).run(['setup'], env);
  t.regex(stderr, /Python 3\.9\.18.*Python 3\.14\.1.*3\.11: Python [\d.]+, without venv.*status code 404.*_MIRROR/s);
  t.regex(stderr, /3\.12: Python [\d.]+, from the Microsoft Store/);
  // uv needs no ensurepip.
  t.like(await machine({ ...programs, uv }).run(['setup'], env), { exitCode: 0 });
  t.is(requests.length, 1);
});

const cutShort = (response) => {
  response.writeHead(200, { 'content-length': small.length }).write(small.subarray(0, 1000), () => response.destroy());
};
const withFilesUpTo = (blocks) => ({ through: ['/bin/sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh'] });
const faults = {
  'a cut download': { answer: cutShort, message: /failed: .*aborted.*Try again/s },
  'another build than the pinned one': {
    variables: { TENSORHELM_PYTHON_SHA256: '' },
    message: new RegExp(`should be ${pythonBuild(process.platform, process.arch).sha256}, but is ${sha256(small)}`),
  },
  'a redirect without end': {
    answer: (response) => response.writeHead(302, { location: '/again' }).end(),
    message: /number of redirects/,
  },
  'no room to download': { options: withFilesUpTo(100), message: /EFBIG.*There is no room in/s },
  'no room to unpack': { options: withFilesUpTo(1000), message: /EFBIG.*There is no room in/s },
  'a build that does not run': { bytes: idle, message: /can't be used here .*status 127/ },
  'a file that is no archive': { bytes: Buffer.alloc(2000, 'text'), message: /failed: .*(checksum|archive)/ },
};
for (const [fault, { bytes = small, answer, variables, options, message }] of Object.entries(faults)) {
  test(`${fault} ends in a clear error, and leaves nothing in the cache`, async (t) => {
    const { run, cache } = machine({});
    const { env } = await startMirror(bytes, answer);
    const { exitCode, stderr } = await run(['setup'], { ...env, ...variables }, options);
    t.is(exitCode, 1);
    t.regex(stderr, message);
    t.deepEqual(readdirSync(cache), []);
  });
}

test('a killed download or a damaged Python is fetched again, and clean removes what was left', async (t) => {
  const { run, cache } = machine({ uv });
  const stalled = await startMirror(small, (response) => response.write(small.subarray(0, 1000)));
  const killed = run(['setup'], stalled.env);
  await waitUntil(() => stalled.requests.length > 0);
  t.regex((await run(['clean', '--all'])).stdout, /Kept python-\w+\.partial.*a running program/);
  killed.kill('SIGKILL');
  await killed;
  const whole = join(cache, pythonsIn(cache)[0].replace(/\.partial.*/, ''));
  mkdirSync(join(whole, 'bin'), { recursive: true });
  t.like(await run(['setup'], (await startMirror(small)).env), { exitCode: 0 });
  t.true(existsSync(join(whole, 'library')));
  t.regex((await run(['clean'])).stdout, /Removed python-\w+\.partial/);
  t.false(pythonsIn(cache).some((name) => name.includes('partial')));
});

// These fetch a build that does not run, and so stop before the environment is built.
const arrived = /status 127/;

test('a mirror can be a folder, redirect or need a password, which is never printed', async (t) => {
  const { run } = machine({});
  const { env, host, requests } = await startMirror(idle, (response, { url }) =>
    url === '/moved' ? response.end(idle) : response.writeHead(302, { location: '/moved' }).end(),
  );
  const { stderr } = await run(['setup'], { ...env, TENSORHELM_PYTHON_MIRROR: `http://me:secret@${host}/base/` });
  t.regex(stderr, arrived);
  t.notRegex(stderr, /secret/);
  t.is(requests[0].headers.authorization, `Basic ${btoa('me:secret')}`);

  const folder = temporaryDirectory('mirror é ');
  const file = join(folder, decodeURIComponent(requests[0].url));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, idle);
  const local = pathToFileURL(join(folder, 'base')).href;
  t.regex((await run(['setup'], { ...env, TENSORHELM_PYTHON_MIRROR: local })).stderr, arrived);
  t.regex((await run(['setup'], { ...env, TENSORHELM_PYTHON_MIRROR: folder })).stderr, /must be an https:/);
  t.regex((await run(['setup'], { ...env, TENSORHELM_PYTHON_SHA256: 'abc' })).stderr, /64 hexadecimal digits/);
});

test('HTTP_PROXY, HTTPS_PROXY and NO_PROXY are respected', async (t) => {
  const { run } = machine({});
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(temporaryDirectory(), name));
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  await execa('openssl', [...request.split(' '), '-keyout', key, '-out', cert]);
  const secure = createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_, out) => out.end(idle));
  const securePort = (await listen(secure)).split(':')[1];
  const seen = [];
  const proxy = createServer(({ url }, response) => seen.push(new URL(url).host) && response.end(idle));
  proxy.on('connect', ({ url }, socket) => {
    seen.push(url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const ignore = () => {};
    socket.on('error', ignore).pipe(connect(securePort, '127.0.0.1').on('error', ignore)).pipe(socket);
  });
  const address = `http://${await listen(proxy)}`;
  const { env, host, requests } = await startMirror(idle);

  t.regex((await run(['setup'], { ...env, HTTP_PROXY: address })).stderr, arrived);
  t.regex((await run(['setup'], { ...env, http_proxy: address, NO_PROXY: '127.0.0.1' })).stderr, arrived);
  const tunnelled = { ...env, TENSORHELM_PYTHON_MIRROR: `https://localhost:${securePort}`, HTTPS_PROXY: address };
  t.regex((await run(['setup'], { ...tunnelled, NODE_EXTRA_CA_CERTS: cert })).stderr, arrived);
  t.deepEqual([seen, requests.length], [[host, `localhost:${securePort}`], 1]);
  t.regex((await run(['setup'], tunnelled)).stderr, /certificate.*NODE_EXTRA_CA_CERTS/s);
});

test('TENSORHELM_OFFLINE forbids a build and an install, and a built environment still works', async (t) => {
  const { env, requests } = await startMirror(small);
  const { run, cache } = machine({ uv });
  const offline = { ...env, TENSORHELM_OFFLINE: '1' };
  t.regex((await run(['setup'], offline)).stderr, /not built yet, and TENSORHELM_OFFLINE forbids downloads/);
  t.deepEqual([requests.length, existsSync(cache)], [0, false]);
  const { stdout } = await run(['setup'], { ...env, TENSORHELM_OFFLINE: '0' });
  t.like(await run(['setup'], offline), { exitCode: 0, stdout });
  t.regex((await run(['install', 'extra'], offline)).stderr, /Nothing was installed: TENSORHELM_OFFLINE/);
  t.false(await canImport(stdout, 'extra'));
});

test('each platform that TensorFlow runs on has its own pinned Python', (t) => {
  const builds = ['linux x64', 'linux arm64', 'darwin arm64', 'win32 x64'].map((name) =>
    pythonBuild(...name.split(' ')),
  );
  t.deepEqual(
    builds.map(({ url }) => /\d{8}-(.*)-install_only/.exec(url.href)[1]),
    ['x86_64-unknown-linux-gnu', 'aarch64-unknown-linux-gnu', 'aarch64-apple-darwin', 'x86_64-pc-windows-msvc'],
  );
  t.is(new Set(builds.map(({ sha256 }) => /^[\da-f]{64}$/.exec(sha256)[0])).size, 4);
});

test('clean removes only the environments that no installed copy and no running program uses', async (t) => {
  const { run, cache } = machine({ python3: basePython, uv });
  const copies = ['# installed', '# removed', '# running'].map(copyPackage);
  const built = [await run(['setup'])];
  for (const from of copies) built.push(await run(['setup'], {}, { from }));
  const [own, installed, removed, running] = built.map((result) => basename(environmentOf(result)));
  for (const folder of copies.slice(1)) rmSync(folder, { recursive: true });
  const program = execa(built[3].stdout, ['-c', 'input()'], { reject: false });
  for (const name of ['onnx-1', 'mine']) mkdirSync(join(cache, name));
  for (const name of ['onnx-1.lock', 'packages.txt']) writeFileSync(join(cache, name), '');
  writeFileSync(join(cache, removed, 'large'), Buffer.alloc(5e6));
  const left = () => readdirSync(cache).filter((name) => !/^users$|\.lock$/.test(name));
  const expect = (...names) => t.deepEqual(left().sort(), [...names, 'mine', 'packages.txt'].sort());

  const doctor = await run(['doctor'], { TENSORHELM_PYTHON: `${python}-absent` });
  t.regex(doctor.stdout, /Cache +.*tensorhelm: 5 MB, of which "npx tensorhelm clean" would free 5 MB/);
  t.regex((await run(['clean', '--dry-run'])).stdout, new RegExp(`Would remove ${removed} \\(environment, 5 MB\\)`));
  expect(own, installed, removed, running, 'onnx-1');
  t.true((await run(['clean'])).stdout.includes(`used by ${copies[0]}`));
  expect(own, installed, running, 'onnx-1');
  await run(['clean', '--all']);
  expect(running, 'onnx-1');
  program.stdin.end('\n');
  await program;
  await run(['clean', '--all']);
  expect();
});

import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { build } from 'esbuild';
import { execa } from 'execa';
import { packModel, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { root, runNode, temporaryDirectory } from '../helpers/processes.js';
import { manifestOf, newFolder, predictor } from './helpers.js';

const spec = { x: { dtype: 'float32', shape: [] }, word: { dtype: 'string', shape: [] } };
const output = ({ x, word }) => tf.nn.relu(x).add(tf.cast(tf.strings.length(word), 'float32'));
const rows = [{ x: 2, word: 'abc' }];
let made;

function exported() {
  made ??= predictor(spec, output).then((model) => model.exportOnnx(newFolder()));
  return made;
}

async function copyWith(change) {
  const folder = newFolder();
  cpSync(await exported(), folder, { recursive: true });
  change(folder);
  return folder;
}

const withManifest = (change) => (folder) => {
  const manifest = manifestOf(folder);
  change(manifest);
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
};

const withBytes = (name, change) => (folder) =>
  writeFileSync(join(folder, name), change(readFileSync(join(folder, name))));

test('a missing, damaged or newer file gets an error that names it', async (t) => {
  const cases = [
    [(folder) => rmSync(folder, { recursive: true }), 'NOT_FOUND', /manifest\.json/],
    [(folder) => rmSync(join(folder, 'model.onnx')), 'NOT_FOUND', /model\.onnx/],
    [withBytes('model.onnx', (bytes) => bytes.subarray(0, -1)), 'DAMAGED_MODEL', /model\.onnx.*bytes/],
    [withBytes('model.onnx', (bytes) => bytes.with(40, ~bytes[40])), 'DAMAGED_MODEL', /checksum/],
    [withBytes('manifest.json', (bytes) => bytes.subarray(0, 50)), 'DAMAGED_MODEL', /manifest\.json.*JSON/],
    [withBytes('manifest.json', () => '{ "name": "an app" }'), 'UNKNOWN_FORMAT', /exportOnnx/],
    [withManifest((m) => Object.assign(m, { formatVersion: 3, inputs: 5 })), 'NEWER_FORMAT', /npm install/],
    [withManifest((m) => Object.assign(m.program.before[0], { op: 'constructor' })), 'NEWER_FORMAT', /constructor/],
    [withManifest((m) => Object.assign(m.program.before[0], { inputs: [99] })), 'DAMAGED_MODEL', /slot 99/],
    [withManifest((m) => Object.assign(m.call, { structure: [0, 1] })), 'DAMAGED_MODEL', /structure/],
    [withManifest((m) => delete m.outputs), 'DAMAGED_MODEL', /outputs/],
  ];
  for (const [change, code, message] of cases)
    await t.throwsAsync(openModel(await copyWith(change)), { code, message });
});

test('it opens a path, a file URL and an HTTP URL, and explains a failed fetch', async (t) => {
  const folder = await exported();
  const server = createServer(({ url, headers }, response) => {
    const [, place, name] = url.split(/[/?]/);
    if (place === 'app') response.end('<!doctype html>');
    else if (place !== 'model') response.writeHead(404).end();
    else if (headers.authorization !== 'yes' || !url.endsWith('?v=1')) response.writeHead(403).end();
    else response.end(readFileSync(join(folder, name)));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}`;
  const fetchOptions = { headers: { authorization: 'yes' } };
  for (const given of [
    [join(folder, 'manifest.json')],
    [pathToFileURL(folder)],
    [`${base}/model/?v=1`, { fetchOptions }],
  ]) {
    t.deepEqual(await (await openModel(...given)).predict(rows), [5]);
  }
  await t.throwsAsync(openModel(`${base}/model`), { code: 'DOWNLOAD_FAILED', message: /403/ });
  process.env.TENSORHELM_OFFLINE = '1';
  const forbidden = openModel(`${base}/model/?v=1`, { fetchOptions });
  delete process.env.TENSORHELM_OFFLINE;
  await t.throwsAsync(forbidden, { code: 'DOWNLOAD_FAILED', message: /TENSORHELM_OFFLINE/ });
  await t.throwsAsync(openModel(`${base}/other`), { code: 'NOT_FOUND', message: /other\/manifest\.json/ });
  await t.throwsAsync(openModel(`${base}/app`), { code: 'NOT_FOUND', message: /web page/ });
  server.removeAllListeners('request').on('request', ({ socket }) => socket.destroy());
  await t.throwsAsync(openModel(`${base}/model`), { code: 'DOWNLOAD_FAILED', message: /could not be fetched/ });
  server.close();
});

test('it opens the content of the files, and refuses options that have no meaning there', async (t) => {
  const folder = await exported();
  const [bytes, model] = ['manifest.json', 'model.onnx'].map((name) => readFileSync(join(folder, name)));
  for (const manifest of [bytes, String(bytes), manifestOf(folder)])
    t.deepEqual(await (await openModel({ manifest, model: new Uint8Array(model).buffer })).predict(rows), [5]);
  const files = { manifest: bytes, model };
  await t.throwsAsync(openModel({ ...files, model: model.subarray(1) }), { code: 'DAMAGED_MODEL' });
  await t.throwsAsync(openModel({ ...files, model: 'model.onnx' }), { message: /"model".*bytes/ });
  await t.throwsAsync(openModel(files, { fetchOptions: {} }), { message: /"fetchOptions".*no meaning/ });
  await t.throwsAsync(openModel(files, { device: 'webgpu' }), { message: /"device".*only in a browser/ });
});

test('a pack runs by itself, and replaces only an earlier pack', async (t) => {
  const [folder, out] = [await exported(), newFolder()];
  await packModel(folder, out, { platform: process.platform === 'linux' ? 'darwin-arm64' : 'linux-x64' });
  const source = `const { model } = await import(${JSON.stringify(pathToFileURL(join(out, 'index.mjs')))});
    console.log(await model.predict(${JSON.stringify(rows)}));`;
  const run = () => execa(process.execPath, ['--input-type=module', '--eval', source], { cwd: out, reject: false });
  t.regex((await run()).stderr, /Pack it again with --for/);
  await packModel(folder, out);
  await t.throwsAsync(packModel(newFolder(), out), { code: 'NOT_FOUND' });
  t.like(await run(), { stdout: '[ 5 ]', stderr: '' });
  t.deepEqual(readdirSync(join(out, '..')), ['export']);
  for (const name of ['handler.mjs', 'model/NOTES.md', 'node_modules/onnxruntime-node/own.js', 'index.mjs']) {
    appendFileSync(join(out, name), '// Mine');
    await t.throwsAsync(packModel(folder, out), { code: 'ALREADY_EXISTS', message: new RegExp(`holds "${name}"`) });
    rmSync(join(out, name));
  }
  for (const path of [join(out, 'runtime.mjs'), join(out, 'runtime.mjs', 'inner')])
    await t.throwsAsync(packModel(folder, path), { code: 'ALREADY_EXISTS', message: /runtime\.mjs" is no folder/ });
  await t.throwsAsync(packModel(folder, folder), { code: 'ALREADY_EXISTS' });
});

test('calls may overlap, own their inputs, and finish before the model closes', async (t) => {
  const model = await openModel(await exported());
  const x = Float32Array.of(0);
  const calls = [1, 2, 3].map((value) => model.predict({ x: x.fill(value), word: [''] }));
  await model.close();
  t.deepEqual(
    (await Promise.all(calls)).map((result) => result.item()),
    [1, 2, 3],
  );
  await t.throwsAsync(model.predict(rows), { code: 'CLOSED' });
});

test('it runs with an empty PATH, starts no process and writes nothing', async (t) => {
  const home = temporaryDirectory();
  const source = `import { openModel } from 'tensorhelm/runtime';
    console.log(await (await openModel(process.env.MODEL)).predict(${JSON.stringify(rows)}));`;
  const env = { PATH: '', HOME: home, TMPDIR: home, MODEL: await exported() };
  const { stdout, stderr } = await runNode(source, { extendEnv: false, env });
  t.deepEqual([stdout, stderr, readdirSync(home, { recursive: true })], ['[ 5 ]', '', []]);
});

test('a page with no crypto.subtle checks the SHA-256 of the model too', async (t) => {
  const damaged = await copyWith(withBytes('model.onnx', (bytes) => bytes.with(40, ~bytes[40])));
  const source = `import { openModel } from 'tensorhelm/runtime';
    Object.defineProperty(globalThis, 'crypto', { value: {} });
    await openModel(process.env.WHOLE);
    await openModel(process.env.MODEL).catch(({ code }) => console.log(code));`;
  t.like(await runNode(source, { env: { WHOLE: await exported(), MODEL: damaged } }), {
    stdout: 'DAMAGED_MODEL',
    stderr: '',
  });
});

test("a worker thread, which can't turn onnxruntime-node's reports off, does not load it", async (t) => {
  const inWorker = `import { createRequire } from 'node:module';
    import { openModel } from ${JSON.stringify(pathToFileURL(join(root, 'dist/runtime/node.js')))};
    const result = await (await openModel(process.env.MODEL)).predict(${JSON.stringify(rows)});
    const loaded = Object.keys(createRequire(process.execPath).cache);
    console.log(result, loaded.some((file) => file.includes('onnxruntime-node')));`;
  const file = join(temporaryDirectory(), 'worker.mjs');
  writeFileSync(file, inWorker);
  const source = `import { Worker } from 'node:worker_threads';
    const env = { ...process.env, ORT_DISABLE_TELEMETRY: process.env.IN_WORKER ?? '' };
    new Worker(${JSON.stringify(file)}, { execArgv: [], env });`;
  const run = async (env) =>
    (await runNode(source, { extendEnv: false, env: { MODEL: await exported(), ...env } })).stdout;
  t.is(await run({}), '[ 5 ] false');
  // Native code does not see a worker's own variables.
  t.is(await run({ IN_WORKER: '1' }), '[ 5 ] false');
  t.is(await run({ ORT_DISABLE_TELEMETRY: '1' }), '[ 5 ] true');
});

test('a bundle holds only the runtime, and without ONNX Runtime it says what to install', async (t) => {
  const outfile = join(temporaryDirectory(), 'bundle.mjs');
  const stdin = { contents: "await (await import('tensorhelm/runtime')).openModel(process.argv[2])", resolveDir: root };
  for (const platform of ['browser', 'node']) {
    const options = { stdin, outfile, platform, bundle: true, format: 'esm', metafile: true, absWorkingDir: root };
    const { metafile } = await build({ ...options, external: ['onnxruntime-web'] });
    const own = /^dist\/(runtime|calls|table|tensor|common)\/|node_modules\/(@noble\/hashes|fastest-levenshtein)\//;
    const isOwn = (file) => own.test(file) || (platform === 'node' && file.includes('@huggingface/tokenizers'));
    const strangers = Object.keys(metafile.inputs).filter((file) => !isOwn(file));
    t.deepEqual(strangers, ['<stdin>']);
  }
  const { stderr } = await execa(process.execPath, [outfile, await exported()], { reject: false });
  t.regex(stderr, /npm install onnxruntime-node.*MISSING_PACKAGE/s);
});

// The runtime in Chromium, from bundles of esbuild and of Vite.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { launchChromium } from './browser.js';
import { assertClose, at, away, type Cases, type Deployment, writeFiles } from './project.js';

// Like any application it uses the document, so it fails if it is started as a worker.
const main = `import { openModel } from 'tensorhelm/runtime';
document.title = 'An application';
globalThis.predict = async (name, given, options) => {
  given.image &&= given.image.map((file) => Uint8Array.from(file));
  try {
    const model = await openModel('../ship/' + name, { ...options, tokenizers: await import('@huggingface/tokenizers') });
    const [result] = await Promise.all([model.predict(given), model.predict(given)]);
    await model.close();
    return JSON.stringify(result);
  } catch (error) {
    return error.code + ': ' + error.message;
  }
};`;
const html = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>';
const bundling: esbuild.BuildOptions = { bundle: true, format: 'esm', minify: true };

async function bundle(): Promise<void> {
  if (existsSync(away('site'))) return;
  writeFiles({ 'main.js': main, 'index.html': html });
  await esbuild.build({ ...bundling, entryPoints: [at('main.js')], outdir: away('site/esbuild') });
  cpSync(at('index.html'), away('site/esbuild/index.html'));
  cpSync(at('ship'), away('site/ship'), { recursive: true });
  for (const ending of ['wasm', 'mjs', 'asyncify.wasm'])
    cpSync(at(`node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.${ending}`), away(`site/ort.${ending}`));
  const build = { outDir: away('site/vite') };
  await vite.build({ root: at(), base: './', publicDir: false, logLevel: 'error', build });
}

async function printSize(): Promise<void> {
  const stdin = { contents: "export { openModel } from 'tensorhelm/runtime';", resolveDir: at() };
  const { outputFiles } = await esbuild.build({ ...bundling, stdin, write: false, external: ['onnxruntime-web'] });
  const contents = outputFiles?.[0]?.contents as Uint8Array;
  const kilobytes = ({ length }: Uint8Array): string => `${Math.round(length / 1000)} kB`;
  console.log(`The runtime adds ${kilobytes(contents)} to a bundle, or ${kilobytes(gzipSync(contents))} with gzip`);
}

interface Page {
  predict(name: string, given: unknown, options?: object): Promise<string>;
  /** Checks that each model gives TensorFlow's results. */
  check(cases: Cases, options?: object): Promise<void>;
  workers(): number;
  evaluate(source: string): Promise<unknown>;
}

/** Each page is cross-origin isolated and has eight cores, so ONNX Runtime would take four threads. */
async function withPages(hasGpu: boolean, use: (open: (bundler: string) => Promise<Page>) => Promise<void>) {
  const script = 'text/javascript';
  const types: Record<string, string> = {
    '.html': 'text/html',
    '.js': script,
    '.mjs': script,
    '.wasm': 'application/wasm',
  };
  const isolating = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const server = createServer(({ url = '' }, response) => {
    const file = away('site', new URL(url, 'http://localhost').pathname);
    if (!extname(file) || !existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { ...isolating, 'content-type': types[extname(file)] ?? 'text/plain' });
    response.end(readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium({ hasGpu });
  const open = async (bundler: string): Promise<Page> => {
    const page = await browser.newPage();
    await page.addInitScript("Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8 })");
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${bundler}/index.html`);
    assert.ok(await page.evaluate('crossOriginIsolated'));
    const late = "new Promise((resolve) => setTimeout(resolve, 300_000, 'It never settled'))";
    const predict: Page['predict'] = (...args) =>
      page.evaluate(`Promise.race([predict(...${JSON.stringify(args)}), ${late}])`);
    const check: Page['check'] = async (cases, options = {}) => {
      for (const [name, [given, expected]] of Object.entries(cases))
        assertClose(await predict(name, given, options), JSON.stringify(expected));
    };
    return { predict, check, workers: () => page.workers().length, evaluate: (source) => page.evaluate(source) };
  };
  await use(open).finally(() => Promise.all([browser.close(), server.close()]));
}

export const pages: Deployment = async (cases) => {
  await bundle();
  await printSize();
  return () =>
    withPages(false, async (open) => {
      for (const [bundler, options] of Object.entries({ esbuild: { wasmUrl: '/ort.wasm' }, vite: {} })) {
        const { check, predict } = await open(bundler);
        await check(cases, options);
        assert.match(await predict('table', [{ size: 'big' }], options), /^INVALID_CELL: Row 0, column "size": 'big'/);
        assert.match(await predict('absent', [], options), /^NOT_FOUND: .*absent\/manifest\.json/);
        assert.doesNotMatch(await predict('table', Array(3000).fill({ city: 'red' }), options), /^[A-Za-z]/);
      }
      const threaded = await open('esbuild');
      await threaded.check(cases, { wasmUrl: '/ort.wasm', workerUrl: '/ort.mjs' });
      assert.equal(threaded.workers(), 3);
      const { predict } = await open('esbuild');
      assert.match(await predict('table', [], { device: 'webgpu' }), /^GPU_NOT_FOUND: /);
      assert.match(await predict('table', []), /^MISSING_PACKAGE: .*"wasmUrl"/);
    });
};

export const webGpu: Deployment = async (cases) => {
  await bundle();
  return () =>
    withPages(true, async (open) => {
      const page = await open('esbuild');
      await page.evaluate(`const { submit } = GPUQueue.prototype;
        globalThis.submitted = 0;
        GPUQueue.prototype.submit = function (work) { submitted++; submit.call(this, work); }; undefined`);
      await page.check(cases, { device: 'webgpu', wasmUrl: '/ort.asyncify.wasm' });
      assert.ok(await page.evaluate('submitted > 0'), 'The GPU was given no work');
      // A faulty driver, whose kernels write nothing.
      await page.evaluate('GPUComputePassEncoder.prototype.dispatchWorkgroups = () => {}; undefined');
      assert.match(
        await page.predict('vision', cases.vision?.[0], { device: 'webgpu' }),
        /^EXPORT_MISMATCH: On this GPU/,
      );
      await (await open('vite')).check({ table: cases.table as Cases[string] }, { device: 'webgpu' });
    });
};

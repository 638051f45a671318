// Runs both examples, and the packed runtime in Chromium from bundles of esbuild and of Vite.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { execa } from 'execa';
import { Dataset, DNNRegressor, Estimator, loadModel, tf } from 'tensorhelm';
import * as vite from 'vite';
import { launchChromium } from './browser.js';

const project = mkdtempSync(join(tmpdir(), 'shipping-'));
process.once('exit', () => rmSync(project, { recursive: true, force: true }));
const at = (...parts: string[]): string => join(project, ...parts);
const browser = await launchChromium();

/** Starts a server, and gives `use` the address that it prints. */
async function withServer(args: string[], options: object, use: (address: string) => Promise<void>): Promise<void> {
  const child = execa(process.execPath, args, { ...options, reject: false });
  try {
    for await (const line of child.iterable()) {
      const [address] = /http:\S+/.exec(line) ?? [];
      if (address) {
        // Leaving the loop waits for the process.
        return await use(address).finally(() => child.kill());
      }
    }
    throw new Error(`${args.join(' ')} ended early:\n${(await child).stderr}`);
  } finally {
    child.kill();
  }
}

async function checkTableServer(): Promise<void> {
  await execa(process.execPath, ['--import', 'tsx', 'examples/shipping/train-table.ts', at('churn')]);
  const bare = { extendEnv: false, env: { PATH: '' } };
  await withServer(['examples/shipping/serve-table.mjs', at('churn'), '0'], bare, async (address) => {
    const post = (body: string): Promise<Response> => fetch(address, { method: 'POST', body });
    const rows = [
      { months: 3, plan: 'monthly', city: 'Ankara' },
      { months: 40, plan: 'yearly' },
    ];
    const results = (await (await post(JSON.stringify(rows))).json()) as { classes: string }[];
    assert.deepEqual(
      results.map(({ classes }) => classes),
      ['yes', 'no'],
    );
    for (const body of ['[{ "months": "many" }]', '[', '{}']) assert.equal((await post(body)).status, 400);
  });
  console.log('The table server answers with an empty PATH');
}

async function checkDrawing(): Promise<void> {
  const args = ['--import', 'tsx', 'examples/shipping/draw.ts', '--quick', '--port', '0', '--model-dir', at('draw')];
  await withServer(args, {}, async (address) => {
    const page = await browser.newPage();
    await page.goto(address);
    const strokes = {
      7: [
        [70, 60],
        [210, 60],
        [120, 230],
      ],
      1: [
        [150, 50],
        [135, 230],
      ],
    };
    for (const [digit, corners] of Object.entries(strokes)) {
      await page.getByText('Ready.').waitFor({ timeout: 120_000 });
      const { x, y } = (await page.locator('canvas').boundingBox()) as { x: number; y: number };
      for (const [index, [right = 0, down = 0]] of corners.entries()) {
        await page.mouse.move(x + right, y + down, { steps: 12 });
        if (index === 0) await page.mouse.down();
      }
      await page.mouse.up();
      assert.equal(await page.getByText('That is a').textContent(), `That is a ${digit}.`);
      await page.getByRole('button').click();
    }
  });
  console.log('The page reads the digits that are drawn on it');
}

/** Exports models into the project, and gives for each an argument of `predict` and TensorFlow's result. */
async function exportModels(): Promise<Record<string, [given: unknown, expected: unknown]>> {
  const words = 'red green blue Zürich 東京 fast slow car house river'.split(' ');
  const rows = Array.from({ length: 200 }, (_, n) => ({
    size: n % 11 === 0 ? null : 1.7e9 + n * n,
    city: words[n % 4],
    day: `2024-${1 + (n % 12)}-${1 + (n % 28)}`,
    note: [n, n >> 1, n >> 2, n * 3, n >> 4].map((place) => words[place % 10]).join(' '),
    price: n % 17,
  }));
  const table = new DNNRegressor({ hiddenUnits: [8], progress: false });
  await table.train({ input: Dataset.fromRows(rows, { label: 'price' }).batch(20) });
  const { layers } = tf;
  const text = Estimator.fromLayers(
    [
      layers.textVectorization({ adapt: true }),
      layers.embedding({ inputDim: 20, outputDim: 4, maskZero: true }),
      layers.bidirectional({ layer: layers.lstm({ units: 3 }) }),
      layers.dense({ units: 1, activation: 'gelu' }),
    ],
    { loss: 'meanSquaredError', progress: false },
  );
  await text.fit({ input: [rows.map(({ note }) => note), rows.map(({ price }) => price)], epochs: 1 });
  await table.exportOnnx(at('public', 'table'));
  await text.exportOnnx(at('public', 'text'));
  const cells = [{ size: 1_700_000_123, city: 'Zürich', day: '2025-02-03', note: 'RED 東京!' }, { city: 'Ankara' }];
  const texts = ['Blue car, ZÜRICH 😀', 'river'];
  const vision = await loadModel('test/fixtures/hub/resnet-classifier');
  await vision.exportOnnx(at('public', 'vision'));
  const files = ['hub/wide.png', 'hub/tall.jpg', 'faults/images/rotated.jpg', 'faults/images/transparent.gif'];
  const image = files.map((name) => new Uint8Array(readFileSync(`test/fixtures/${name}`)));
  return {
    table: [cells, await table.predict(cells)],
    text: [texts, await text.predict(texts)],
    vision: [{ image }, await vision.predict({ image })],
  };
}

/** The package as npm would install it, beside only the packages that the runtime needs. */
async function installPacked(): Promise<void> {
  const { stdout } = await execa('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', project]);
  const target = at('node_modules', 'tensorhelm');
  mkdirSync(target, { recursive: true });
  await execa('tar', ['-xzf', at(stdout.trim()), '-C', target, '--strip-components=1']);
  for (const name of ['onnxruntime-web', '@noble', 'fastest-levenshtein']) {
    symlinkSync(resolve('node_modules', name), at('node_modules', name));
  }
}

async function bundle(): Promise<void> {
  writeFileSync(at('main.js'), "import { openModel } from 'tensorhelm/runtime';\nglobalThis.openModel = openModel;\n");
  const page = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>';
  writeFileSync(at('index.html'), page);
  const options: esbuild.BuildOptions = { entryPoints: [at('main.js')], bundle: true, format: 'esm', minify: true };
  await esbuild.build({ ...options, outdir: at('public', 'esbuild') });
  writeFileSync(at('public', 'esbuild', 'index.html'), page);
  copyFileSync('node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.wasm', at('public', 'ort.wasm'));
  await vite.build({
    root: project,
    base: './',
    publicDir: false,
    logLevel: 'error',
    build: { outDir: 'public/vite' },
  });
  const { outputFiles: [own] = [] } = await esbuild.build({ ...options, write: false, external: ['onnxruntime-web'] });
  const kilobytes = ({ length }: Uint8Array): string => `${Math.round(length / 1000)} kB`;
  if (own)
    console.log(
      `The runtime adds ${kilobytes(own.contents)} to a bundle, or ${kilobytes(gzipSync(own.contents))} with gzip`,
    );
}

/** Runs in the page. */
async function predictThere([folder, given, options]: unknown[]): Promise<string> {
  const { openModel } = globalThis as unknown as typeof import('tensorhelm/runtime');
  try {
    return JSON.stringify(await (await openModel(folder as string, options as object)).predict(given as never));
  } catch (error) {
    return `${(error as { code: string }).code}: ${(error as Error).message}`;
  }
}

function assertClose(found: string, expected: string): void {
  const number = /-?\d[\d.e-]*/g;
  assert.equal(found.replace(number, '#'), expected.replace(number, '#'));
  const wanted = expected.match(number)?.map(Number) ?? [];
  const isClose = (text: string, place: number): boolean => Math.abs(Number(text) - (wanted[place] as number)) < 1e-4;
  assert.ok(found.match(number)?.every(isClose), `${found} is not ${expected}`);
}

async function checkBundles(): Promise<void> {
  const cases = await exportModels();
  await installPacked();
  await bundle();
  const types: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
  const server = createServer(({ url = '' }, response) => {
    const file = at('public', new URL(url, 'http://localhost').pathname);
    if (!extname(file) || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': types[extname(file)] ?? 'text/plain' }).end(readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const open = async (bundler: string) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${bundler}/index.html`);
    return (...args: unknown[]) => page.evaluate(predictThere, args);
  };
  for (const [bundler, options] of Object.entries({ esbuild: { wasmUrl: '/ort.wasm' }, vite: {} })) {
    const predict = await open(bundler);
    for (const [name, [given, expected]] of Object.entries(cases)) {
      assertClose(await predict(`../${name}`, given, options), JSON.stringify(expected));
    }
    assert.match(await predict('/table', [{ size: 'big' }], options), /^INVALID_CELL: Row 0, column "size": 'big'/);
    assert.match(await predict('/absent', [], options), /^NOT_FOUND: .*absent\/manifest\.json/);
    console.log(`The bundle of ${bundler} gives TensorFlow's results in Chromium`);
  }
  assert.match(await (await open('esbuild'))('/table', [], {}), /^MISSING_PACKAGE: .*"wasmUrl"/);
  server.close();
}

try {
  await checkBundles();
  await checkTableServer();
  await checkDrawing();
} finally {
  await browser.close();
}

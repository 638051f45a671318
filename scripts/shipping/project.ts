// A user's project, with the packed package installed and some models exported.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { Dataset, DNNRegressor, Estimator, loadModel, TableRegressor, TextClassifier, tf } from 'tensorhelm';

const englishEncoder = 'hf://sentence-transformers/all-MiniLM-L6-v2';
const scratch = mkdtempSync(join(tmpdir(), 'shipping-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const at = (...parts: string[]): string => join(scratch, 'project', ...parts);
/** Where things are deployed. No node_modules is above it. */
export const away = (...parts: string[]): string => join(scratch, 'deployed', ...parts);

/** For each model, an argument of `predict` and TensorFlow's result. An image file is an array of numbers. */
export type Cases = Record<string, [given: unknown, expected: unknown]>;

/** Builds in the project, and gives the check to run once the project is gone. */
export type Deployment = (cases: Cases) => Promise<() => Promise<void>>;

export function writeFiles(files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  }
}

export async function install(tools: readonly string[]): Promise<void> {
  writeFiles({ 'package.json': '{ "private": true }' });
  const { stdout } = await execa('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', at()]);
  const peers = ['onnxruntime-node', 'onnxruntime-web', 'sharp'].map(
    (name) => `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`,
  );
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  await execa('npm', ['install', ...flags, at(stdout.trim()), ...peers, ...tools], { cwd: at() });
}

/** Exports models into the project, and gives for each an argument of `predict` and TensorFlow's result. */
export async function exportModels(): Promise<Cases> {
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
  const trees = new TableRegressor({ progress: false, timeKey: null });
  await trees.fit({
    input: Dataset.fromRows(
      rows.map((row, n) => ({ ...row, price: (n % 4) + n / 50 })),
      { label: 'price' },
    ),
  });
  const tiny = new TextClassifier({ tiny: true, progress: false, pretrained: englishEncoder });
  await tiny.fit({ input: [rows.map(({ note }) => note), rows.map(({ city }) => city as string)], maxEpochs: 2 });
  await trees.exportOnnx(at('ship', 'trees'));
  await tiny.exportOnnx(at('ship', 'tiny'));
  await table.exportOnnx(at('ship', 'table'));
  await text.exportOnnx(at('ship', 'text'));
  const cells = [{ size: 1_700_000_123, city: 'Zürich', day: '2025-02-03', note: 'RED 東京!' }, { city: 'Ankara' }];
  const texts = ['Blue car, ZÜRICH 😀', 'river'];
  const vision = await loadModel('test/fixtures/hub/resnet-classifier');
  await vision.exportOnnx(at('ship', 'vision'));
  const files = ['hub/wide.png', 'hub/tall.jpg', 'faults/images/rotated.jpg', 'faults/images/transparent.gif'];
  const turned = ['xmp.jpg', 'exif.webp', 'compressed-xmp.png'].map((name) => `turned/${name}`);
  const image = [...files, ...turned].map((name) => new Uint8Array(readFileSync(`test/fixtures/${name}`)));
  return {
    table: [cells, await table.predict(cells)],
    trees: [cells, await trees.predict(cells)],
    tiny: [texts, await tiny.predict(texts)],
    text: [texts, await text.predict(texts)],
    vision: [{ image: image.map((file) => [...file]) }, await vision.predict({ image })],
  };
}

/** Starts a server, and gives `use` the address that it prints. */
export async function withServer(
  args: string[],
  options: object,
  use: (address: string) => Promise<void>,
): Promise<void> {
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

export function assertClose(found: string, expected: string): void {
  const number = /-?\d[\d.e-]*/g;
  assert.equal(found.replace(number, '#'), expected.replace(number, '#'));
  const wanted = expected.match(number)?.map(Number) ?? [];
  const isClose = (text: string, place: number): boolean => Math.abs(Number(text) - (wanted[place] as number)) < 1e-4;
  assert.ok(found.match(number)?.every(isClose), `${found} is not ${expected}`);
}

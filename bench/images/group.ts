// ImageClassifier with no option, and its export in 8 bits. IMAGE_SETS names a folder of data sets, each with a folder
// of photos for each class. probe.py compares encoders on the same sets.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ImageClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import type { Result } from '../measure.js';

type Examples = [files: Uint8Array[], labels: string[]];
type Classifier = { predict(files: Uint8Array[]): Promise<readonly { classes: unknown }[]> };

/** Every other photo of each class, from the first or the second. */
function half(folder: string, start: number): Examples {
  const photos = readdirSync(folder).flatMap((label) =>
    readdirSync(join(folder, label))
      .filter((_, index) => index % 2 === start)
      .map((name) => ({ label, file: readFileSync(join(folder, label, name)) })),
  );
  return [photos.map(({ file }) => file), photos.map(({ label }) => label)];
}

async function percentRight(model: Classifier, [files, labels]: Examples): Promise<number> {
  const results = await model.predict(files);
  return (100 * results.filter(({ classes }, at) => classes === labels[at]).length) / labels.length;
}

async function measure(folder: string, name: string): Promise<Result[]> {
  const [train, test] = [half(folder, 0), half(folder, 1)];
  const model = new ImageClassifier({ progress: false, config: { seed: 1 } });
  await model.fit({ input: train });
  const out = await model.exportOnnx(mkdtempSync(join(tmpdir(), 'tensorhelm-bench-')), { quantize: true });
  const shipped = (await openModel(out)) as unknown as Classifier;
  const bytes = readdirSync(out).reduce((sum, file) => sum + statSync(join(out, file)).size, 0);
  const results: Result[] = [
    { work: `ImageClassifier on ${name}`, unit: '% right', value: await percentRight(model, test) },
    { work: 'Its export in 8 bits', unit: '% right', value: await percentRight(shipped, test) },
    { work: 'The size of that', unit: 'MB', value: bytes / 1e6, limit: 15 },
  ];
  await model.close();
  rmSync(out, { recursive: true });
  return results;
}

export async function images(): Promise<Result[]> {
  const root = process.env.IMAGE_SETS;
  if (!root) {
    console.error('Skipped: set IMAGE_SETS to a folder of data sets, each with a folder of photos for each class.');
    return [];
  }
  const results: Result[] = [];
  for (const name of readdirSync(root)) results.push(...(await measure(join(root, name), name)));
  return results;
}

// Makes a classifier from a folder that has one folder of photos for each class, and exports it.
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { Dataset, ImageClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'runs/photos' }, pretrained: { type: 'string' } },
});
const [folder, ...files] = positionals;
if (folder === undefined) {
  console.error('Usage: node --import tsx examples/hub/photos.ts FOLDER [PHOTO...] [--out DIR] [--pretrained MODEL]');
  process.exit(2);
}

const [train, test] = Dataset.fromImageFolder(folder).split(0.8);
const model = new ImageClassifier({ modelDir: `${flags.out}/model`, pretrained: flags.pretrained });
await model.fit({ input: train });
const { accuracy } = await model.evaluate(test);

// The folder's model.d.ts has the whole type.
type Photos = { batch: never; output: never; row: Uint8Array; result: { classes: unknown } };
const shipped = await openModel<Photos>(await model.exportOnnx(`${flags.out}/ship`));
const results = await shipped.predict(await Promise.all(files.map((file) => readFile(file))));
for (const [index, { classes }] of results.entries()) console.log(`${files[index]} -> ${classes}`);
console.log(`accuracy=${accuracy.toFixed(4)}`);

// Learns the intents of short texts from a CSV file, and writes a folder that runs with no Python.
import { parseArgs } from 'node:util';
import { Dataset, TextClassifier } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: 'runs/intents' },
    trainable: { type: 'boolean' },
    pretrained: { type: 'string' },
  },
});
const [file, label, ...questions] = positionals;
if (file === undefined || label === undefined) {
  console.error(
    'Usage: node --import tsx examples/hub/intents.ts FILE.csv LABEL [TEXT...] [--out DIR] [--trainable] [--pretrained MODEL]',
  );
  process.exit(2);
}

const [train, test] = Dataset.fromCsv(file, { label }).split(0.9);
const model = new TextClassifier({
  modelDir: `${flags.out}/model`,
  pretrained: flags.pretrained,
  trainable: flags.trainable,
});
await model.fit({ input: train });
const { accuracy } = await model.evaluate(test);

// The folder's model.d.ts has the whole type.
type Intents = { batch: never; output: never; row: string; result: { classes: unknown } };
const shipped = await openModel<Intents>(await model.exportOnnx(`${flags.out}/ship`));
for (const [index, { classes }] of (await shipped.predict(questions)).entries())
  console.log(`${questions[index]} -> ${classes}`);
console.log(`accuracy=${accuracy.toFixed(4)}`);

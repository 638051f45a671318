// Trains a network on any CSV file, and compares it with a baseline on rows that it has not seen.
import { parseArgs } from 'node:util';
import {
  BaselineClassifier,
  BaselineRegressor,
  Dataset,
  DNNClassifier,
  DNNRegressor,
  TensorhelmError,
} from 'tensorhelm';

const usage = `Usage: node --import tsx examples/csv.ts FILE LABEL [options]
  LABEL            the label's column, by name or by position from 0
  --task TASK      classify or regress; by default the labels decide
  --test FILE      the rows to evaluate on; by default a fifth of FILE is held out
  --steps N        training steps (1000)
  --model-dir DIR  where to keep the model
  --options JSON   options of Dataset.fromCsv, such as '{"decimal": ","}'`;

const text = { type: 'string' } as const;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { task: text, test: text, steps: { ...text, default: '1000' }, 'model-dir': text, options: text },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const [file, column] = positionals;
if (file === undefined || column === undefined || positionals.length > 2) refuse(usage);
if (flags.task !== undefined && flags.task !== 'classify' && flags.task !== 'regress') refuse(usage);

const label = /^\d+$/.test(column) ? Number(column) : column;
const read = (path: string) => Dataset.fromCsv(path, { ...(JSON.parse(flags.options ?? '{}') as object), label });
type Table = ReturnType<typeof read>;

/** Text, booleans and a few whole numbers are classes. */
async function hasClasses(data: Table): Promise<boolean> {
  const seen = new Set<unknown>();
  for await (const [, labels] of data.batch(4096)) {
    if (labels.dtype !== 'int64') return labels.dtype === 'string' || labels.dtype === 'bool';
    for (const value of labels.data) seen.add(value);
    if (seen.size > 20) return false;
  }
  return true;
}

async function main(data: Table): Promise<void> {
  const [train, test] = flags.test === undefined ? data.split(0.8) : [data, read(flags.test)];
  const input = train.shuffle(50_000).repeat().batch(128);
  const classifies = flags.task === undefined ? await hasClasses(data) : flags.task === 'classify';
  const options = { hiddenUnits: [64, 32], modelDir: flags['model-dir'], config: { seed: 1 } };
  const model = classifies ? new DNNClassifier(options) : new DNNRegressor(options);
  const baseline = new (classifies ? BaselineClassifier : BaselineRegressor)({ progress: false });

  await model.setup({ train: input });
  console.table(model.inferredColumns);
  await model.train({ steps: Number(flags.steps) });
  if (flags['model-dir'] !== undefined) await model.saveCheckpoint();

  await baseline.setup({ train: input });
  for (const [name, estimator] of Object.entries({ baseline, network: model })) {
    const { loss: _, globalStep: __, ...metrics } = await estimator.evaluate(test.batch(512));
    console.log(name, ...Object.entries(metrics).map(([metric, value]) => `${metric}=${value.toFixed(4)}`));
  }
}

try {
  await main(read(file));
} catch (error) {
  if (!(error instanceof TensorhelmError)) throw error;
  refuse(error.message);
}

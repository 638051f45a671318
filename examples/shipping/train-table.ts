// Trains a classifier on a table and exports it, for serve-table.mjs.
// Usage: node --import tsx examples/shipping/train-table.ts FOLDER [FILE.csv LABEL]
import { Dataset, DNNClassifier } from 'tensorhelm';

const [folder = 'runs/churn', file, label] = process.argv.slice(2);

/** Made-up customers, who leave when they are new and pay by the month. */
function customers() {
  const rows = Array.from({ length: 2000 }, (_, at) => {
    const [months, plan] = [(at * 7) % 48, at % 3 === 0 ? 'yearly' : 'monthly'];
    const city = ['Lyon', 'Köln', 'Oslo', 'Porto', null][at % 5];
    return { months, plan, city, churn: plan === 'monthly' && months < 12 ? 'yes' : 'no' };
  });
  return Dataset.fromRows(rows, { label: 'churn' });
}

const data: Dataset = file === undefined ? customers() : Dataset.fromCsv(file, { label: label ?? -1 });
const model = new DNNClassifier({ hiddenUnits: [32], config: { seed: 1 } });
await model.train({ input: data.shuffle(10_000).repeat().batch(64), steps: 500 });
console.log(`Exported to ${await model.exportOnnx(folder, { keys: ['classes', 'probabilities'] })}`);

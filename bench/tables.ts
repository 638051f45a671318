// What the ready-made estimators reach on public tables with their default settings.
// Usage: node --import tsx bench/tables.ts FOLDER [SEEDS]
import { join } from 'node:path';
import {
  Dataset,
  DNNClassifier,
  DNNLinearCombinedClassifier,
  DNNLinearCombinedRegressor,
  DNNRegressor,
  LinearClassifier,
  LinearRegressor,
} from 'tensorhelm';

const [folder, seedCount = '5'] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Give the folder that holds adult_train.csv, adult_test.csv, iris.csv, penguins.csv and abalone.csv.');
  process.exit(2);
}

const read = (name: string, label: string) => Dataset.fromCsv(join(folder, `${name}.csv`), { label });
const heldOut = (name: string, label: string) => (seed: number) => read(name, label).split(0.8, { seed });
const adult = () => [read('adult_train', 'income'), read('adult_test', 'income')] as const;

const classifiers = [LinearClassifier, DNNClassifier, DNNLinearCombinedClassifier];
const regressors = [LinearRegressor, DNNRegressor, DNNLinearCombinedRegressor];
const tables = [
  { name: 'adult', parts: adult, batch: 128, passes: 5, kinds: classifiers },
  { name: 'iris', parts: heldOut('iris', 'class'), batch: 32, passes: 50, kinds: classifiers },
  { name: 'penguins', parts: heldOut('penguins', 'species'), batch: 32, passes: 50, kinds: classifiers },
  { name: 'abalone', parts: heldOut('abalone', 'Rings'), batch: 64, passes: 20, kinds: regressors },
];

function summarize(values: number[]): string {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return `${mean.toFixed(4)} (${Math.min(...values).toFixed(4)} to ${Math.max(...values).toFixed(4)})`;
}

for (const { name, parts, batch, passes, kinds } of tables) {
  for (const Kind of kinds) {
    const results: Record<string, number | undefined>[] = [];
    for (let seed = 0; seed < Number(seedCount); seed++) {
      const [train, test] = parts(seed);
      const layers = Kind.name.startsWith('DNN') ? { hiddenUnits: [64, 32] } : {};
      const model = new Kind({ config: { seed }, progress: false, ...(layers as { hiddenUnits: number[] }) });
      await model.train({ input: train.shuffle(10_000).batch(batch).repeat(passes) });
      results.push({ ...(await model.evaluate(test.batch(512))) });
      await model.close();
    }
    const metrics = ['accuracy', 'auc', 'rmse'].filter((metric) => results[0]?.[metric] !== undefined);
    const scores = metrics.map((metric) => `${metric} ${summarize(results.map((result) => Number(result[metric])))}`);
    console.log(`${name.padEnd(9)} ${Kind.name.padEnd(28)} ${scores.join('  ')}`);
  }
}

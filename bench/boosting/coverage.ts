// Whether ranges and thresholds give on test rows what they were asked for.
// Usage: node --import tsx bench/boosting/coverage.ts FOLDER [NAME...]
import { join } from 'node:path';
import { type CsvOptions, Dataset, type SplitKeys, TableClassifier, TableRegressor } from 'tensorhelm';

const [folder, ...wanted] = process.argv.slice(2);
if (folder === undefined) {
  console.error('Give the folder that holds NAME.train.csv and NAME.test.csv for each of the tables.');
  process.exit(2);
}

const bikeColumns = 'datetime season holiday workingday weather temp atemp humidity windspeed'.split(' ');
const tables: Record<string, { reading: CsvOptions; keys?: SplitKeys; hasClasses?: boolean }> = {
  mpg: { reading: { label: 'mpg' } },
  wine: { reading: { label: -1, header: false } },
  diamonds: { reading: { label: 'price' } },
  // Its test hours lie between the others.
  bike: { reading: { label: 'count', columns: bikeColumns }, keys: { timeKey: null } },
  patients: { reading: { label: 'total_UPDRS' }, keys: { groupKey: 'patient_id' } },
  titanic: { reading: { label: 'Survived' }, hasClasses: true },
  german: { reading: { label: -1, header: false }, hasClasses: true },
  adult: { reading: { label: 'income' }, hasClasses: true },
};

for (const [name, { reading, keys, hasClasses }] of Object.entries(tables)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const read = (part: string) => Dataset.fromCsv(join(folder, `${name}.${part}.csv`), reading);
  const options = { progress: false, config: { seed: 1 }, ...keys };
  await using model = hasClasses ? new TableClassifier(options) : new TableRegressor(options);
  // Both have the same fit.
  await (model as TableRegressor).fit({ input: read('train') });
  if (model instanceof TableRegressor) {
    console.log(
      `${name}: ${(await model.evaluate(read('test'))).coverage.toFixed(3)} of the test rows lie in the range`,
    );
    continue;
  }
  for (const measure of ['recall', 'precision'] as const) {
    const { intervals } = await model.chooseThreshold({ [measure]: measure === 'recall' ? 0.9 : 0.7 });
    const found = (await model.evaluate(read('test')))[measure];
    const interval = intervals[measure].map((end) => end.toFixed(3)).join(' to ');
    console.log(`${name}: ${measure} ${found?.toFixed(3)} on the test rows, and ${interval} held out`);
  }
}

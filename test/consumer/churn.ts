// A script that trains ready-made estimators on a table.
import {
  CheckpointError,
  columns,
  Dataset,
  DNNClassifier,
  type ErrorCode,
  Estimator,
  type Features,
  InputError,
  LinearRegressor,
  TensorhelmError,
  tf,
  type WarningCode,
} from 'tensorhelm';
import { exactly } from './exactly.js';

const { DIR, DELIMITER, SEED } = process.env;
const seed = SEED === undefined ? undefined : Number(SEED);

type Customer = Features<[{ age: 'float32'; city: 'string' }, 'string']>;
export const customers = Dataset.fromCsv('customers.csv', { label: 'churn', delimiter: DELIMITER })
  .filter(([{ age }]: Customer) => tf.greater(age, 17))
  .map(([{ age, city }, churn]: Customer) => [{ decades: age.div(10), city }, churn]);
export const [train, test] = customers.split(0.8, { seed });

export const featureColumns = [columns.numeric('decades'), columns.embedding('city', { dimension: undefined })];
export const model = new DNNClassifier({ hiddenUnits: [16], featureColumns, modelDir: DIR, config: { seed } });
export const history = await model.fit({ input: train, validation: test, epochs: 5, classWeight: { yes: 3 } });
export const metrics = await model.evaluate(test.batch(512), { steps: undefined });
exactly<number>()(metrics.accuracy);
exactly<number | undefined>()(metrics.auc);

export const [row] = await model.predict([{ decades: 3.9, city: 'Lyon' }]);
Math.max(...row.probabilities);
exactly<{ classes: string | number | boolean; classIds: number; probabilities: number[]; logits: number[] }>()(row);
export const [chosen] = await model.predict([{ city: 'Lyon' }], { keys: ['classIds'] });
exactly<number>()(chosen.classIds);
// @ts-expect-error An output that was not asked for.
chosen.logits;
const named = new DNNClassifier({ hiddenUnits: [4] });
for (const { classes } of await named.predict<{ classes: 'yes' | 'no' }>(Array.of({ city: 'Lyon' })))
  exactly<'yes' | 'no'>()(classes);

const [{ predictions: price }] = await new LinearRegressor().predict([{ rooms: 3 }]);
Math.round(price * 2).toFixed(price);
price as number[];
exactly<{ predictions: number[] }[]>()(await new LinearRegressor().predict<{ predictions: number[] }>([{ rooms: 3 }]));
export const either = new (DIR ? LinearRegressor : DNNClassifier)({ hiddenUnits: [4] });

export const reopened = await Estimator.fromDisk('runs/churn', { checkpoint: undefined });
export const reopenedMetrics = await reopened.validate();
export const reopenedRows = await reopened.predict([{ city: 'Lyon' }]);
export const reopenedOutputs = await reopened.predict({ city: ['Lyon'] });
export const values = reopenedOutputs.toArray();
export const { checkpoints, config } = reopened;
export const all: Estimator[] = [model, named, new LinearRegressor(), reopened];

export function explain(error: unknown) {
  if (error instanceof CheckpointError && error.code === 'DISK_FULL') return error.code;
  // @ts-expect-error A code of another class.
  if (error instanceof InputError && error.code === 'DISK_FULL') return undefined;
  if (!(error instanceof TensorhelmError)) return undefined;
  exactly<ErrorCode>()(error.code);
  // @ts-expect-error A misspelt code.
  return error.code === 'DISK_FUL' ? undefined : error;
}
'SETTING_DROPPED' satisfies WarningCode;
export const own: TensorhelmError[] = [new InputError('MY_CODE', 'Mine.'), new TensorhelmError(String(DIR), 'Mine.')];
export class QuotaError extends TensorhelmError {
  constructor() {
    super('QUOTA', 'Too many calls.', { cause: undefined });
  }
}

// Trains the job's estimator in a directory, or takes up the run that is there.
import type { EpochResult } from '../../estimator/train/fit.js';
import { ImageClassifier, TextClassifier } from '../../tasks/pretrained/tasks.js';
import { TableClassifier, TableRegressor } from '../../tasks/table/estimators.js';
import { shorten } from '../report/errors.js';
import type { ColumnReading } from '../report/findings.js';
import type { Job, Request } from './job.js';
import { type Run, saveRun } from './run.js';
import { groupBy } from './scores.js';

export interface Fitting {
  readonly modelDir: string;
  readonly maxEpochs: number | undefined;
  readonly encoder: { readonly pretrained?: string | undefined; readonly trainable?: boolean | undefined };
}

const estimators = { TableClassifier, TableRegressor, TextClassifier, ImageClassifier };
const mostListedColumns = 60;

function sayColumns(columns: readonly ColumnReading[], { leaks }: Job, { terminal }: Request): void {
  if (columns.length === 0) return;
  terminal.say('Columns:');
  // Of a wide table the plain numbers are only counted. The report lists them.
  const isListed = ({ kind }: ColumnReading): boolean => columns.length <= mostListedColumns || kind !== 'number';
  const listed = new Set(columns.filter(isListed).slice(0, mostListedColumns));
  const others = groupBy(
    columns.filter((column) => !listed.has(column)),
    ({ kind }) => kind,
  );
  terminal.table([
    ...[...listed].map(({ key, kind, description }) => [shorten(key, 40), kind, description]),
    ...[...others].map(([kind, { length }]) => [`${length} others`, kind, '']),
  ]);
  for (const { key } of columns.filter(({ key, kind }) => kind !== 'ignored' && leaks.includes(key))) {
    const name = JSON.stringify(key);
    const advice = `If it is not known at the time of a prediction, leave it out with --ignore ${name} --overwrite.`;
    terminal.warn(`The column ${name} gives the label away: it alone predicts it almost perfectly. ${advice}`);
  }
}

export async function fitJob(
  job: Job,
  run: Run,
  { modelDir, maxEpochs, encoder }: Fitting,
  request: Request,
): Promise<void> {
  if (run.isFinished) {
    sayColumns(run.columns, job, request);
    request.terminal.say(`"${modelDir}" is already trained. To train it anew, pass --overwrite.`);
    return;
  }
  const options = { modelDir, sidecar: await request.sidecar(), config: { seed: request.seed }, ...encoder };
  const model = new estimators[job.estimator](options);
  const begin = (): void => {
    run.columns = job.columns ?? (model as TableClassifier).inferredColumns;
    sayColumns(run.columns, job, request);
    request.terminal.say('Training. After Ctrl-C, the same command resumes.');
  };
  const afterEpoch = ({ epoch, loss, validation }: EpochResult): void => {
    // An epoch that was not saved is trained again.
    run.history = [...run.history.filter((earlier) => earlier.epoch < epoch), { epoch, loss, validation }];
    saveRun(modelDir, run);
  };
  try {
    await (model as TableClassifier).fit({ input: job.input, maxEpochs, hooks: [{ begin }], afterEpoch });
    run.isFinished = true;
    saveRun(modelDir, run);
  } finally {
    await model.close();
  }
}

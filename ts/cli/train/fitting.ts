// Trains the chosen estimator in a directory, or takes up the run that is there, and reports on it.
import {
  type EpochResult,
  Estimator,
  type InferredColumn,
  type TableClassifier,
  type TaskChoice,
} from '../../index.js';
import { say, sayTable, warn, warnings } from '../terminal.js';
import { heldOutFile, reportFile } from './folder.js';
import { checkOut, type Run, saveResults, saveRun } from './run.js';

export interface Job {
  readonly choice: TaskChoice;
  /** The options of the estimator, apart from its directory. */
  readonly options: object;
  readonly maxEpochs: number | undefined;
  readonly title: string;
  readonly summary: readonly string[];
}

const maxListedColumns = 60;

function sayColumns(columns: readonly InferredColumn[], { choice }: Job): void {
  if (columns.length === 0) return;
  say('Columns:');
  // Of a wide table the plain numbers are only counted. The report lists them.
  const isListed = ({ kind }: InferredColumn): boolean => columns.length <= maxListedColumns || kind !== 'number';
  const listed = columns.filter(isListed).slice(0, maxListedColumns);
  const others = columns.filter((column) => !listed.includes(column)).map(({ kind }) => kind);
  sayTable([
    ...listed.map(({ key, kind, description }) => [key.replace(/^(.{39}).{2,}/su, '$1…'), kind, description]),
    ...[...new Set(others)].map((kind) => [`${others.filter((other) => other === kind).length} others`, kind, '']),
  ]);
  for (const { key } of columns.filter(({ key, kind }) => kind !== 'ignored' && choice.leaks.includes(key))) {
    const name = JSON.stringify(key);
    const advice = `If it is not known at the time of a prediction, leave it out with --ignore ${name} --overwrite.`;
    warn(`The column ${name} gives the label away: it alone predicts it almost perfectly. ${advice}`);
  }
}

export async function fitRun(job: Job, run: Run, modelDir: string): Promise<void> {
  const { choice, maxEpochs } = job;
  if (run.isFinished) {
    sayColumns(run.columns, job);
    say(`"${modelDir}" is already trained. To train it anew, pass --overwrite.`);
    return;
  }
  const model = new choice.estimator({ ...job.options, modelDir }) as TableClassifier;
  const begin = (): void => {
    run.columns = choice.columns ?? model.inferredColumns ?? [];
    sayColumns(run.columns, job);
    say('Training. After Ctrl-C, the same command resumes.');
  };
  const afterEpoch = ({ epoch, loss, validation }: EpochResult): void => {
    // An epoch that was not saved is trained again.
    run.history = [...run.history.filter((earlier) => earlier.epoch < epoch), { epoch, loss, validation }];
    saveRun(modelDir, run);
  };
  await model
    .fit({ input: choice.all ?? choice.train, maxEpochs, hooks: [{ begin }], afterEpoch })
    .finally(() => model.close());
  run.isFinished = true;
  saveRun(modelDir, run);
}

/** Opens the directory as `predict` does. If that model has learned from the latest rows, a twin without them is judged. */
async function reportOn({ choice, options, maxEpochs }: Job, modelDir: string) {
  const model = (choice.all ? new choice.estimator(options) : await Estimator.fromDisk(modelDir)) as TableClassifier;
  try {
    if (choice.all) {
      say('The saved model has learned from all rows. For the figures, training it once more without the latest.');
      await model.fit({ input: choice.train, maxEpochs, checkpoints: false });
    }
    return await model.report(choice.test);
  } finally {
    await model.close();
  }
}

export async function reportRun(job: Job, run: Run, modelDir: string): Promise<void> {
  const { title, summary } = job;
  const report = await reportOn(job, modelDir);
  for (const line of `\n${report}`.split('\n')) say(line);
  const page = report.toHtml({ title, summary, warnings: [...warnings], history: run.history });
  for (const warning of report.warnings) warn(warning);
  await checkOut(modelDir);
  saveResults(modelDir, run, { [reportFile]: page, [heldOutFile]: report.toCsv() });
}

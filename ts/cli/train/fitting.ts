// Trains the chosen estimator in a directory, or takes up the run that is there, and reports on it.

import { Engine } from '../../estimator/runtime/engine.js';
import type { EpochResult, InferredColumn, TableClassifier, TaskChoice } from '../../index.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { reportOn } from '../../tasks/report/report.js';
import { openDirectory, predictEach } from '../predict/model.js';
import type { Terminal } from '../terminal.js';
import { heldOutFile, reportFile } from './folder.js';
import { checkOut, type Run, saveResults, saveRun } from './run.js';

export interface Job {
  readonly choice: TaskChoice;
  /** The options of the estimator, apart from its directory. */
  readonly options: object;
  readonly maxEpochs: number | undefined;
  readonly title: string;
  readonly summary: readonly string[];
  readonly terminal: Terminal;
}

const maxListedColumns = 60;

function sayColumns(columns: readonly InferredColumn[], { choice, terminal }: Job): void {
  if (columns.length === 0) return;
  terminal.say('Columns:');
  // Of a wide table the plain numbers are only counted. The report lists them.
  const isListed = ({ kind }: InferredColumn): boolean => columns.length <= maxListedColumns || kind !== 'number';
  const listed = columns.filter(isListed).slice(0, maxListedColumns);
  const others = columns.filter((column) => !listed.includes(column)).map(({ kind }) => kind);
  terminal.table([
    ...listed.map(({ key, kind, description }) => [key.replace(/^(.{39}).{2,}/su, '$1…'), kind, description]),
    ...[...new Set(others)].map((kind) => [`${others.filter((other) => other === kind).length} others`, kind, '']),
  ]);
  for (const { key } of columns.filter(({ key, kind }) => kind !== 'ignored' && choice.leaks.includes(key))) {
    const name = JSON.stringify(key);
    const advice = `If it is not known at the time of a prediction, leave it out with --ignore ${name} --overwrite.`;
    terminal.warn(`The column ${name} gives the label away: it alone predicts it almost perfectly. ${advice}`);
  }
}

export async function fitRun(job: Job, run: Run, modelDir: string): Promise<void> {
  const { choice, maxEpochs, terminal } = job;
  if (run.isFinished) {
    sayColumns(run.columns, job);
    terminal.say(`"${modelDir}" is already trained. To train it anew, pass --overwrite.`);
    return;
  }
  const model = new choice.estimator({ ...job.options, modelDir }) as TableClassifier;
  const begin = (): void => {
    run.columns = choice.columns ?? model.inferredColumns ?? [];
    sayColumns(run.columns, job);
    terminal.say('Training. After Ctrl-C, the same command resumes.');
  };
  const afterEpoch = ({ epoch, loss, validation }: EpochResult): void => {
    // An epoch that was not saved is trained again.
    run.history = [...run.history.filter((earlier) => earlier.epoch < epoch), { epoch, loss, validation }];
    saveRun(modelDir, run);
  };
  await model.fit({ input: choice.train, maxEpochs, hooks: [{ begin }], afterEpoch }).finally(() => model.close());
  run.isFinished = true;
  saveRun(modelDir, run);
}

/** It opens the directory as `predict` does, so the figures are those of the model that was saved. */
export async function reportRun({ choice, title, summary, terminal }: Job, run: Run, modelDir: string): Promise<void> {
  const engine = new Engine({ modelDir, params: {} });
  await engine.restore();
  const { learned, classes } = (await engine.ready('report')).stored;
  const [, found] = learned.find(([key]) => /^(classes|label scaling) of/.test(key)) as [string, never[]];
  const total = found.reduce((sum, each) => sum + each[1], 0);
  const usual = found.map((each) => (classes ? each[1] / total : (each as { mean: number }).mean));
  const model = await openDirectory(chooseSidecar(), modelDir);
  const predict = (given: unknown) => (Array.isArray(given) ? predictEach(model, given) : model.predict(given));
  const columns = choice.columns ? [] : run.columns;
  const report = await reportOn({ name: title, engine, usual, columns, history: [], predict }, choice.test);
  for (const line of `\n${report}`.split('\n')) terminal.say(line);
  const page = report.toHtml({ title, summary, warnings: [...terminal.warnings], history: run.history });
  for (const warning of report.warnings) terminal.warn(warning);
  await checkOut(modelDir);
  saveResults(modelDir, run, { [reportFile]: page, [heldOutFile]: report.toCsv() });
}

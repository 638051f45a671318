// What follows training: the held-out figures, the predictions behind them, and the report.
import { quoteAll } from '../../common/text.js';
import { openDirectory } from '../predict/model.js';
import { baselineOf, formatFigure, type Outcomes } from '../report/findings.js';
import { reportPage } from '../report/page.js';
import { csvWriter } from '../tables/csv-output.js';
import { heldOutFile, reportFile } from './folder.js';
import { type Job, type Request, truthsOf } from './job.js';
import { checkOut, type Run, saveResults } from './run.js';
import { errorOf, figuresOf, lossesOf } from './scores.js';

const worstShown = 20;
const fewExamples = 30;

interface Result {
  readonly probabilities?: number[];
  readonly predictions?: number;
}

/** It uses the directory as `predict` opens it, so the figures are those of the model that was saved. */
export async function reportOn(
  job: Job,
  run: Run,
  modelDir: string,
  summary: readonly string[],
  request: Request,
): Promise<void> {
  const { terminal } = request;
  const model = await openDirectory(await request.sidecar(), modelDir);
  const [examined, { classes }] = [await job.examine(model), model];
  const outputs = (examined.results as Result[]).map(
    ({ probabilities, predictions }) => probabilities ?? [predictions as number],
  );
  const outcomes: Outcomes = { classes, outputs, ...truthsOf(job.labels.heldOut, classes) };
  const figures = figuresOf(outcomes, truthsOf(job.labels.training, classes).truths);
  terminal.say();
  const rows = figures.map(({ name, model, baseline }) => [name, formatFigure(model), formatFigure(baseline)]);
  terminal.table([['Held out', 'Model', 'Baseline'], ...rows], 1);
  terminal.say(baselineOf(outcomes));
  if (outcomes.unseen?.length) {
    terminal.warn(
      `The training data lacks the classes ${quoteAll(outcomes.unseen)}, so their examples count as wrong.`,
    );
  }

  const importances = await examined.importances(outcomes);
  const leading = importances
    .filter(({ increase }) => increase > 0)
    .slice(0, 5)
    .map(({ column }) => column);
  if (leading.length > 0) terminal.say(`The columns that matter most: ${leading.join(', ')}.`);
  const share =
    errorOf(outcomes) / (figures.find(({ name }) => name === (classes ? 'Log loss' : 'RMSE'))?.baseline ?? 0);
  if (outputs.length < fewExamples)
    terminal.warn(`Only ${outputs.length} ${job.unit} are held out, so the figures are rough.`);
  else if (!(share < 1)) terminal.warn('The model does no better than the baseline.');
  else if (share < (classes ? 0.01 : 0.05) && leading.length > 1 && job.leaks.length === 0) {
    terminal.warn(
      'The model is almost perfect. Check that the columns that matter most are not computed from the label.',
    );
  }

  const losses = lossesOf(outcomes);
  const indexes = [...losses.keys()].sort((a, b) => (losses[b] as number) - (losses[a] as number)).slice(0, worstShown);
  const worst = (await examined.examples(indexes)).map((example, at) => ({ ...example, index: indexes[at] as number }));
  const [{ history, columns }, warnings] = [run, [...terminal.warnings]];
  const findings = { ...outcomes, title: job.title, summary, warnings, figures, history, columns, importances, worst };
  const heldOut = csvWriter(examined.header, classes)(examined.cells, examined.results);
  await checkOut(modelDir);
  saveResults(modelDir, run, { [reportFile]: reportPage(findings), [heldOutFile]: heldOut });
}

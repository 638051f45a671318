import { checkOptions, is } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import { matchNames } from '../../data/table/names.js';
import { Source } from '../../estimator/inputs/source.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { Tensor } from '../../tensor/tensor.js';
import { joinOutcomes, labelName, predictBatches, readFeeds } from '../evaluate.js';
import { openExamples } from '../pretrained/examples.js';
import { lossesOf, type Outcomes, predictedIds, scoresOf } from '../scores.js';
import { predictedTags } from '../tags.js';
import type { Examples, Feeds, Task } from '../task.js';
import { csvWriter } from './csv.js';
import { FileExamples, originsOf, readItems } from './examples.js';
import {
  describeBaseline,
  describeDecision,
  type Epoch,
  type Feature,
  figureLines,
  type Importance,
  type PageSettings,
} from './findings.js';
import { importancesOf } from './importance.js';
import { reportPage } from './page.js';
import { tagLines } from './tags.js';

/** What a report's page shows beside its findings. */
export interface ReportPageOptions {
  /** The heading. */
  readonly title?: string | undefined;
  /** Sentences under the heading. */
  readonly summary?: readonly string[] | undefined;
  /** Warnings to show before the report's own. */
  readonly warnings?: readonly string[] | undefined;
  /**
   * The epochs for the learning curves, as `fit` gives them.
   * @defaultValue those of this estimator's last `fit`
   */
  readonly history?: readonly Epoch[] | undefined;
}

/** How a model does on examples that it was not trained on. */
export interface Report<Scores = Record<string, number>> {
  /** What `evaluate` gives. */
  readonly scores: Scores;
  /** The scores of always predicting the shares of the classes, or the mean label, in the training data, or in its latest rows. */
  readonly baseline: Scores;
  /** For a table: each column that the model reads, the most important first. */
  readonly importances: readonly Importance[];
  /** What is worth a look, such as a model that is no better than the baseline. */
  readonly warnings: readonly string[];
  /** The scores beside the baseline's, as `tensorhelm train` prints them. */
  toString(): string;
  /** A page that needs no other file and has no script. It shows the values of the worst examples. */
  toHtml(options?: ReportPageOptions): string;
  /** Each example with its label and its predictions. */
  toCsv(): string;
}

const what = 'the data of report';
const fewExamples = 30;
export const worstShown = 20;
const texts = is.arrayOf(is.string);
const pageChecks = { title: is.string, summary: texts, warnings: texts, history: is.arrayOf(is.record) };

/** The options of `toHtml`, checked, with what the report itself gives for each. */
export function pageOptions(options: ReportPageOptions, own: Omit<PageSettings, 'summary'>): PageSettings {
  checkOptions(options, 'toHtml', pageChecks);
  const { title = own.title, summary = [], warnings = [], history = own.history } = options;
  return { title, summary, history, warnings: [...warnings, ...own.warnings] };
}

/** The warnings that every report may have. `noun` says what `count` counts. */
export function scoreWarnings(count: number, noun: string, beatsBaseline: boolean): string[] {
  return [
    ...(count < fewExamples ? [`Only ${count} ${noun} are held out, so the figures are rough.`] : []),
    ...(beatsBaseline ? [] : ['The model does no better than the baseline.']),
  ];
}

/** `share` is the model's loss over the baseline's. */
function* warningsOf({ classes, unseen = [], tagging, truths }: Outcomes, share: number, leading: readonly string[]) {
  if (unseen.length > 0)
    yield tagging
      ? `The training data lacks the tags ${quoteAll(unseen)}, so they count as missed.`
      : `The training data lacks the classes ${quoteAll(unseen)}, so their examples count as wrong.`;
  yield* scoreWarnings(truths.length, 'examples', share < 1);
  if (truths.length >= fewExamples && share < (classes ? 0.01 : 0.05 ** 2) && leading.length > 1)
    yield 'The model is almost perfect. Check that the columns that matter most are not computed from the label.';
}

/** Evaluates as `evaluate` does, and keeps the values that the model got. */
async function examine(task: Task, engine: Engine, test: Examples) {
  const model = await engine.ready('report');
  const weightKey = model.stored.call?.weightKey;
  const used = task.columns?.flatMap(({ key, kind }) => (kind === 'ignored' ? [] : key));
  const examples =
    test instanceof FileExamples && used?.length
      ? test.read([...used, ...(weightKey === undefined ? [] : [weightKey])])
      : test;
  const { input } = await task.batches(engine, examples, what, undefined);
  const batches: Feeds[] = [];
  for await (const feeds of readFeeds(model, new Source(input, what, engine), false)) batches.push(feeds);
  const outcomesOf = async (some: Feeds[]): Promise<Outcomes> => {
    const outcomes: Outcomes[] = [];
    for await (const batch of predictBatches(model, some)) outcomes.push(batch);
    return joinOutcomes(outcomes);
  };
  const featureOf = (name: string): Feature => {
    const tensors = batches.map((feeds) => feeds[name] as Tensor);
    const values = tensors.flatMap((tensor) => tensor.toArray({ bigint: true }) as unknown[]);
    return { name, dtype: (tensors[0] as Tensor).dtype, values };
  };
  const outcomes = await outcomesOf(batches);
  const losses = lossesOf(outcomes);
  const worst = [...losses.keys()].sort((a, b) => Number(losses[b]) - Number(losses[a])).slice(0, worstShown);
  const label = featureOf(labelName(model));
  const { call } = model.stored;
  const { items: key, column = '' } = call ?? {};
  if (!key) {
    const features = Object.keys(batches[0] ?? {}).flatMap((name) => (name === label.name ? [] : featureOf(name)));
    const shuffled = features.filter(({ name }) => name !== weightKey);
    const weights = features.filter(({ name }) => name === weightKey);
    const importances = await importancesOf(shuffled, [label, ...weights], outcomesOf, engine.showsProgress);
    return { outcomes, worst, label, features, importances, pictures: [] };
  }
  const { connection } = model;
  const { dataset } = await openExamples({ name: task.name, key, tags: call?.multiLabel }, test, what, {
    connection,
    ...engine.context,
  });
  const items = await readItems(dataset, connection, key === 'image' ? worst : undefined);
  const features = key === 'text' ? [{ name: column, values: items }] : [];
  const pictures = key === 'image' ? (items as Uint8Array[]) : [];
  return { outcomes, worst, label, features, importances: [], pictures };
}

export async function reportOn(task: Task, engine: Engine, test: Examples, lastFit: readonly Epoch[]): Promise<Report> {
  const { outcomes, label, features, importances, pictures, worst: worstIndexes } = await examine(task, engine, test);
  const { columns = [] } = task;
  const { tagging } = outcomes;
  const { header, places, cells } =
    test instanceof FileExamples ? await test.origins() : originsOf(features, label, await engine.ready('report'));
  const { globalStep } = engine.weights.now;
  const recent = task.recentBaseline;
  const times = features.find(({ name }) => name === recent?.key)?.values;
  const guesses = outcomes.truths.map((_, row) => recent?.at(Number(times?.[row])) ?? task.head?.baseline ?? []);
  const scores = { ...scoresOf(outcomes), globalStep };
  const baseline = { ...scoresOf({ ...outcomes, outputs: guesses }), globalStep };
  const baselineRule = describeBaseline(outcomes, recent);
  const leading = importances.flatMap(({ column, increase }) => (increase > 0 ? column : [])).slice(0, 5);
  const warnings = [...warningsOf(outcomes, scores.loss / baseline.loss, leading)];
  const names = features.map(({ name }) => name);
  const cellPlaces = matchNames(names, header);
  const worst = worstIndexes.map((index) => ({
    index,
    place: places[index] ?? '',
    cells: new Map(names.map((name, at) => [name, cells[index]?.[cellPlaces[at] as number] ?? ''])),
    picture: pictures[index],
  }));
  const shares = task.head?.prior.map(Math.exp) ?? [];
  const findings = { ...outcomes, shares, scores, baseline, baselineRule, columns, importances, worst };
  return {
    scores,
    baseline,
    importances,
    warnings,
    toString() {
      const byTag = tagging ? tagLines(outcomes, tagging) : [];
      const most = leading.length > 0 ? [`The columns that matter most: ${leading.join(', ')}.`] : [];
      return [...figureLines(findings), ...describeDecision(outcomes), baselineRule, ...most, ...byTag].join('\n');
    },
    toHtml(options = {}) {
      return reportPage({ ...findings, ...pageOptions(options, { title: task.name, warnings, history: lastFit }) });
    },
    toCsv() {
      const ids = predictedIds(outcomes);
      const results = outcomes.outputs.map((output, at) => {
        if (outcomes.classes)
          return { classIds: tagging ? predictedTags(output, tagging) : ids[at], probabilities: output };
        const [predictions, lower, upper] = output;
        return outcomes.hasRanges ? { predictions, lower, upper } : { predictions };
      });
      return csvWriter(header, outcomes.classes)(cells, results);
    },
  };
}

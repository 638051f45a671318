import { checkOptions, is } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import { decodeImage } from '../../data/readers/decode-image.js';
import { matchNames } from '../../data/table/names.js';
import { toCell } from '../../data/table/objects.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { checkExamples } from '../../estimator/train/fit-data.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import * as tf from '../../tf/index.js';
import { argmax, lossesOf, type Outcomes, scoresOf } from '../scores.js';
import { cellText, csvWriter, numberText } from './csv.js';
import { baselineOf, type Epoch, type Feature, figureRows, type Importance, worstOf } from './findings.js';
import { importancesOf } from './importance.js';
import { FileExamples, type Origins } from './origins.js';
import { reportPage } from './page.js';
import { examine, type Subject } from './subject.js';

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
  /** The scores of always predicting the shares of the classes, or the mean label, in the training data. */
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

const fewExamples = 30;
const texts = is.arrayOf(is.string);
const pageChecks = { title: is.string, summary: texts, warnings: texts, history: is.arrayOf(is.record) };

/** For examples that do not know their files: their values as the model got them. */
function originsOf(features: readonly Feature[], { classes, unseen = [], truths }: Outcomes): Origins {
  const textOf = (value: unknown): string =>
    typeof value === 'number' && !Number.isNaN(value) ? numberText(value) : cellText(toCell(value));
  const labels = classes && [...classes, ...unseen];
  return {
    header: [...features.map(({ name }) => name), 'label'],
    places: truths.map((_, row) => `example ${row}`),
    cells: truths.map((truth, row) =>
      [...features.map(({ values }) => values[row]), labels?.[truth] ?? truth].map(textOf),
    ),
  };
}

/** Small JPEG files. */
async function thumbnailsOf(files: readonly Uint8Array[], sidecar: Sidecar): Promise<Uint8Array[]> {
  async function* decode() {
    for (const file of files) yield await decodeImage(file, { size: [160, 160], fit: 'pad', sidecar });
  }
  const encode = (pixels: GraphTensor) => tf.io.encodeJpeg(tf.cast(pixels, 'uint8'), { quality: 80 });
  const pictures = Dataset.fromGenerator(decode, { spec: { dtype: 'float32', shape: [160, 160, 3] } }).map(encode);
  const thumbnails: Uint8Array[] = [];
  for await (const { data } of pictures.elements({ sidecar })) thumbnails.push(data[0] as Uint8Array);
  return thumbnails;
}

/** `share` is the model's loss over the baseline's. */
function warningsOf({ classes, unseen = [], truths }: Outcomes, share: number, leading: readonly string[]): string[] {
  const warnings =
    unseen.length > 0
      ? [`The training data lacks the classes ${quoteAll(unseen)}, so their examples count as wrong.`]
      : [];
  if (truths.length < fewExamples)
    warnings.push(`Only ${truths.length} examples are held out, so the figures are rough.`);
  else if (!(share < 1)) warnings.push('The model does no better than the baseline.');
  else if (share < (classes ? 0.01 : 0.05 ** 2) && leading.length > 1) {
    warnings.push(
      'The model is almost perfect. Check that the columns that matter most are not computed from the label.',
    );
  }
  return warnings;
}

export async function reportOn(subject: Subject, test: Input | ArrayPair): Promise<Report> {
  checkExamples(test, 'The argument of report');
  const { engine, columns } = subject;
  const known = test instanceof FileExamples ? await test.origins() : undefined;
  const { outcomes, features, images, predict } = await examine(subject, test, known?.places);
  const { header, places, cells } = known ?? originsOf(features, outcomes);
  const { globalStep } = engine.weights.now;
  const scores = { ...scoresOf(outcomes), globalStep };
  const baseline = { ...scoresOf({ ...outcomes, outputs: outcomes.truths.map(() => subject.usual) }), globalStep };
  const importances = columns.length > 0 ? await importancesOf(features, outcomes, predict, engine.showsProgress) : [];
  const leading = importances.flatMap(({ column, increase }) => (increase > 0 ? column : [])).slice(0, 5);
  const warnings = warningsOf(outcomes, scores.loss / baseline.loss, leading);

  const pictures =
    images.length > 0
      ? await thumbnailsOf(
          images.map(({ file }) => file),
          engine.sidecar,
        )
      : [];
  const names = features.map(({ name }) => name);
  const cellPlaces = matchNames(names, header);
  const worst = worstOf(lossesOf(outcomes).map((loss, index) => ({ loss, index }))).map(({ index }, rank) => ({
    index,
    place: places[index] ?? '',
    cells: new Map(names.map((name, at) => [name, cells[index]?.[cellPlaces[at] as number] ?? ''])),
    picture: pictures[rank],
  }));
  const findings = { ...outcomes, scores, baseline, columns, importances, worst };
  return {
    scores,
    baseline,
    importances,
    warnings,
    toString() {
      const rows = [['Held out', 'Model', 'Baseline'], ...figureRows(findings)];
      const widthOf = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0)) + 2;
      const lines = rows.map(
        (row) => `  ${row.map((cell, at) => (at ? cell.padStart(widthOf(at)) : cell.padEnd(widthOf(0) - 2))).join('')}`,
      );
      const most = leading.length > 0 ? [`The columns that matter most: ${leading.join(', ')}.`] : [];
      return [...lines, baselineOf(outcomes), ...most].join('\n');
    },
    toHtml(options = {}) {
      checkOptions(options, 'toHtml', pageChecks);
      const { title = subject.name, summary = [], warnings: added = [], history = subject.history } = options;
      return reportPage({ ...findings, title, summary, history, warnings: [...added, ...warnings] });
    },
    toCsv() {
      const results = outcomes.outputs.map((output) =>
        outcomes.classes ? { classIds: argmax(output), probabilities: output } : { predictions: output },
      );
      return csvWriter(header, outcomes.classes)(cells, results);
    },
  };
}

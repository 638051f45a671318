// What a report has found, which its text and its page both show.
import { alignColumns } from '../../common/summary-table.js';
import type { EpochResult } from '../../estimator/train/fit.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { DType } from '../../tensor/dtypes.js';
import type { Outcomes, Scores } from '../scores.js';

/** What the learning curves need of one epoch. */
export type Epoch = Pick<EpochResult, 'epoch' | 'loss' | 'validation'>;

/** One input of the model, with its value in each example. */
export interface Feature {
  readonly name: string;
  readonly dtype: DType;
  readonly values: unknown[];
}

/** How much a model relies on one column. */
export interface Importance {
  /** The column's name. */
  readonly column: string;
  /** How much the log loss or the RMSE grows when the column's values are shuffled. */
  readonly increase: number;
}

interface Example {
  /** Among the outcomes. */
  readonly index: number;
  /** Its place in the file, or an image's path. */
  readonly place: string;
  readonly cells: ReadonlyMap<string, string>;
  /** A small JPEG file. */
  readonly picture: Uint8Array | undefined;
}

export interface PageSettings {
  readonly title: string;
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
  readonly history: readonly Epoch[];
}

export interface Findings extends Outcomes, PageSettings {
  readonly scores: Scores;
  readonly baseline: Scores;
  /** A sentence on what the baseline predicts. */
  readonly baselineRule: string;
  /** Those of the classes in the training data. */
  readonly shares: readonly number[];
  readonly columns: readonly InferredColumn[];
  /** The largest first. */
  readonly importances: readonly Importance[];
  /** The worst first. */
  readonly worst: readonly Example[];
}

export const formatCount = (count: number): string => count.toLocaleString('en');

/** Four significant digits, but all those of a whole part. */
export function formatFigure(value: number): string {
  if (!Number.isFinite(value)) return '–';
  if (Math.abs(value) < 1e-12) return '0';
  return Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? formatCount(Math.round(value)) : value.toPrecision(4);
}

/** The titles of those of `scores` that are shown, by their keys. */
export function scoreTitles({
  classes,
  ranks,
  decision,
  scores,
}: Pick<Findings, 'classes' | 'ranks' | 'decision' | 'scores'>) {
  const positive = decision && JSON.stringify(classes?.[decision.positive]);
  const decided = positive && { precision: `Precision of ${positive}`, recall: `Recall of ${positive}` };
  const titles = classes
    ? { ...decided, accuracy: 'Accuracy', balancedAccuracy: 'Balanced accuracy', auc: 'AUC', loss: 'Log loss' }
    : { rmse: 'RMSE', mae: 'MAE', ...('mase' in scores ? { mase: 'MASE' } : { r2: 'R²' }), coverage: 'In the range' };
  const ofSearch = { accuracy: 'First hit is right', recallAt10: 'Among the first 10', mrr: 'MRR', loss: 'Log loss' };
  const ofTags = {
    f1: 'F1',
    precision: 'Precision',
    recall: 'Recall',
    macroF1: 'Mean F1 of a tag',
    accuracy: 'All tags right',
    loss: 'Log loss',
  };
  return Object.entries(ranks ? ofSearch : 'macroF1' in scores ? ofTags : titles).filter(([key]) => key in scores);
}

/** The title of each score, with the model's figure and the baseline's. */
export function figureRows(
  findings: Pick<Findings, 'classes' | 'ranks' | 'decision' | 'scores' | 'baseline'>,
): string[][] {
  const { scores, baseline } = findings;
  return scoreTitles(findings).map(([key, title]) => [
    title,
    ...[scores, baseline].map((each) => formatFigure(each[key] as number)),
  ]);
}

/** A sentence on the threshold, if one was chosen. */
export function describeDecision({ classes, decision }: Outcomes): string[] {
  if (!decision) return [];
  const { positive, threshold } = decision;
  return [
    `The model predicts ${JSON.stringify(classes?.[positive])} from a probability of ${formatFigure(threshold)}.`,
  ];
}

/** Those figures as the command prints them. */
export const figureLines = (findings: Parameters<typeof figureRows>[0]): string[] =>
  alignColumns([['Held out', 'Model', 'Baseline'], ...figureRows(findings)], 1).map((line) => `  ${line}`);

export function describeBaseline({ classes, tagging }: Outcomes, recent: { byWeekday: boolean } | undefined): string {
  const guess = classes ? `shares of the ${tagging ? 'tags' : 'classes'}` : 'mean';
  if (!recent) return `The baseline always predicts the ${guess} in the training data.`;
  return `The baseline predicts the ${guess} in the latest training rows${recent.byWeekday ? ' of the same weekday' : ''}.`;
}

// What a report says of tags.
import { alignColumns } from '../../common/summary-table.js';
import type { Outcomes } from '../scores.js';
import { countTags, f1Of, predictedTags, type Tagging } from '../tags.js';
import { shorten } from './errors.js';
import { formatCount, formatFigure } from './findings.js';
import { html, type Markup, table } from './html.js';

const header = ['Tag', 'Examples', 'Precision', 'Recall', 'F1'];
const maxPrintedTags = 100;

/** The most common tag first. */
function tagRows(outcomes: Outcomes, tagging: Tagging): string[][] {
  const { byTag } = countTags(outcomes, tagging);
  return byTag
    .sort((a, b) => b.actual - a.actual)
    .map((tag) => {
      const { name, actual, predicted, right } = tag;
      const figures = [right / predicted, right / actual, actual + predicted > 0 ? f1Of(tag) : Number.NaN];
      return [shorten(name, 60), formatCount(actual), ...figures.map(formatFigure)];
    });
}

export function tagLines(outcomes: Outcomes, tagging: Tagging): string[] {
  const rows = tagRows(outcomes, tagging);
  const lines = alignColumns([header, ...rows.slice(0, maxPrintedTags)], 1).map((line) => `  ${line}`);
  const left = rows.length - maxPrintedTags;
  return ['', ...lines, ...(left > 0 ? [`The report's page also has the ${formatCount(left)} rarer tags.`] : [])];
}

export const tagSection = (outcomes: Outcomes, tagging: Tagging): Markup =>
  html`<h2>Each tag</h2>
    <p>A tag is predicted from a probability of ${tagging.threshold.toFixed(2)}. Its precision is the share of those
    predictions that are right, and its recall the share of its examples that are found.</p>
    ${table(header, tagRows(outcomes, tagging), 1)}`;

/** One example's true tags and its predicted ones, each with its probability. */
export function tagVerdict({ classes = [], unseen = [], truths, outputs }: Outcomes, tagging: Tagging, index: number) {
  const names = [...classes, ...unseen];
  const output = outputs[index] ?? [];
  const listed = (ids: readonly number[]): string =>
    ids.map((id) => `${shorten(names[id] as string, 40)} (${(output[id] ?? 0).toFixed(2)})`).join(', ') || 'no tag';
  return [listed(tagging.sets[truths[index] as number] ?? []), listed(predictedTags(output, tagging))];
}

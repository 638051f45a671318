// A report as one page, with no script and no link to anything outside it.

import { predictedIds } from '../scores.js';
import { chart, type Point } from './chart.js';
import { calibration, confusion, precisionAndRecall, predictedAgainstTrue, shorten } from './errors.js';
import { type Epoch, type Findings, figureRows, formatFigure, type PageSettings } from './findings.js';
import { type Content, html, type Markup, table } from './html.js';
import { style } from './style.js';
import { tagSection, tagVerdict } from './tags.js';

const maxExampleColumns = 12;
const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

export const value = (text = ''): Markup => html`<span class="value">${shorten(text, 300)}</span>`;

export function figures(
  findings: Pick<Findings, 'classes' | 'ranks' | 'decision' | 'scores' | 'baseline' | 'baselineRule'>,
): Markup {
  return html`<h2>Held-out figures</h2><p>On examples that training never saw. ${findings.baselineRule}</p>
    ${table(['', 'Model', 'Baseline'], figureRows(findings), 1)}`;
}

export function learningCurves({
  history,
  scores,
  classes,
  ranks,
  tagging,
}: Pick<Findings, 'history' | 'scores' | 'classes' | 'ranks' | 'tagging'>): Content {
  if (history.length === 0) return false;
  const curve = (name: string, pick: (epoch: Epoch) => number | undefined) => ({
    name,
    points: history.map((epoch): Point => [epoch.epoch, pick(epoch) ?? Number.NaN]),
  });
  const isForecast = 'mase' in scores;
  const ofNumbers = isForecast ? (['mase', 'MASE'] as const) : (['rmse', 'RMSE'] as const);
  const [key, title] = tagging ? ['f1', 'F1'] : classes || ranks ? ['accuracy', 'Accuracy'] : ofNumbers;
  const training = curve('Training', ({ loss }) => loss);
  // A forecaster trains on scaled windows and validates in the label's unit, so its two losses share no axis.
  const losses = isForecast ? [training] : [curve('Validation', ({ validation }) => validation?.loss), training];
  const metric = curve('Validation', ({ validation }) => validation?.[key]);
  return html`<h2>Learning curves</h2>
    <p>The validation examples are a part of the training data, on which the best epoch is chosen.</p>
    <div class="pair">${chart({ title: 'Loss', x: 'Epoch', y: 'Loss', series: losses })}
    ${chart({ title, x: 'Epoch', y: title, series: [metric] })}</div>`;
}

function importance({ importances, classes }: Findings): Markup {
  const largest = importances[0]?.increase ?? 0;
  const rows = importances.map(({ column, increase }) => {
    const percent = increase > 0 ? ((100 * increase) / largest).toFixed(1) : 0;
    return [
      value(column),
      formatFigure(increase),
      html`<span class="track"><span class="bar" style="width: ${percent}%"></span></span>`,
    ];
  });
  return html`<h2>Importance of each column</h2>
    <p>How much the ${classes ? 'log loss' : 'RMSE'} grows when the column's values are shuffled among held-out rows.
    Columns that say the same thing share their importance.</p>${table(['Column', 'Increase', ''], rows, 1, 2)}`;
}

function worstExamples(findings: Findings): Markup {
  const { worst, classes, unseen = [], tagging, truths, outputs, importances } = findings;
  const rule = classes ? 'whose true class got the lowest probability, which is in brackets' : 'with the largest error';
  const guesses = predictedIds(findings);
  const verdict = (index: number): string[] => {
    if (tagging) return tagVerdict(findings, tagging, index);
    const [truth, output] = [truths[index] as number, outputs[index] as number[]];
    if (!classes)
      return [truth.toLocaleString('en', { maximumSignificantDigits: 7 }), formatFigure(output[0] as number)];
    const named = (id: number): string =>
      `${shorten([...classes, ...unseen][id] as string, 40)} (${(output[id] ?? 0).toFixed(2)})`;
    return [named(truth), named(guesses[index] as number)];
  };
  const all = [...new Set([...importances.map(({ column }) => column), ...(worst[0]?.cells.keys() ?? [])])];
  const columns = all.slice(0, maxExampleColumns);
  const rows = worst.map(({ index, place, cells }) =>
    [place, ...verdict(index), ...columns.map((column) => cells.get(column))].map((text) => value(text)),
  );
  const pictures = worst.map(({ index, place, picture = [] }) => {
    const [truth, guess] = verdict(index);
    return html`<figure><img alt="${place}" src="data:image/jpeg;base64,${Buffer.from(picture).toString('base64')}">
      <figcaption>True: <b>${truth}</b><br>Predicted: ${guess}<br>${place}</figcaption></figure>`;
  });
  const body = worst[0]?.picture
    ? html`<div class="gallery">${pictures}</div>`
    : table(['Where', 'True', 'Predicted', ...columns.map((column) => shorten(column, 40))], rows);
  return html`<h2>Worst examples</h2>
    <p>Those ${tagging ? 'with the largest loss. The probability of each tag is in brackets' : rule}.
    Wrong labels often show up here. ${all.length > columns.length && `These are the ${columns.length} columns that matter most.`}</p>${body}`;
}

export function columnReadings({ columns }: Pick<Findings, 'columns'>): Markup {
  const rows = columns.map(({ key, kind, description }) => [value(key), kind, description]);
  return html`<h2>How each column was read</h2><p></p>${table(['Column', 'As', 'Details'], rows)}`;
}

export function reportPage(findings: Findings): string {
  const { classes, tagging, importances, columns } = findings;
  return pageOf(findings, {
    figures: figures(findings),
    curves: learningCurves(findings),
    errors: tagging ? tagSection(findings, tagging) : classes ? confusion(findings) : predictedAgainstTrue(findings),
    thresholds: !tagging && classes?.length === 2 && precisionAndRecall(findings),
    calibration: !tagging && calibration(findings),
    importance: importances.length > 0 && importance(findings),
    worst: worstExamples(findings),
    columns: columns.length > 0 && columnReadings(findings),
  });
}

export function pageOf({ title, summary, warnings }: PageSettings, sections: Record<string, Content>): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}"><title>${title}</title><style>${style}</style></head>
<body><h1>${title}</h1><p>${summary.join(' ')}</p>
${warnings.map((warning) => html`<p class="warning">${warning}</p>\n`)}
${Object.entries(sections).map(([id, content]) => content && html`<section id="${id}">${content}</section>\n`)}
</body></html>
`.source;
}

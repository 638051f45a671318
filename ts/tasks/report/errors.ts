// The sections that compare the predictions with the truth.

import { groupBy } from '../../common/groups.js';
import { mean } from '../../common/numbers.js';
import { binsOf, curveOf, usualPositive } from '../decisions/curve.js';
import { argmax, decisionScores, type Outcomes, predictedIds } from '../scores.js';
import { chart, type Point } from './chart.js';
import { describeDecision, type Findings, formatCount, formatFigure } from './findings.js';
import { html, type Markup, table } from './html.js';

const maxMatrixClasses = 20;
const maxDots = 2000;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${[...text.slice(0, 2 * length)].slice(0, length - 1).join('')}…` : text;

export function confusion(outcomes: Outcomes): Markup {
  const { classes: known = [], unseen = [], truths, weights } = outcomes;
  const guesses = predictedIds(outcomes);
  const classes = [...known, ...unseen];
  const pairs = truths.map((truth, at): Point => [truth, guesses[at] as number]);
  const byTruth = groupBy(pairs, ([truth]) => truth);
  const byGuess = groupBy(pairs, ([, guess]) => guess);
  const counts = classes.map((name, id) => {
    const own = byTruth.get(id) ?? [];
    const right = own.filter(([, guess]) => guess === id).length;
    return { name, id, actual: own.length, predicted: byGuess.get(id)?.length ?? 0, right };
  });
  const mistakes = ({ actual, predicted, right }: (typeof counts)[number]): number => actual + predicted - 2 * right;
  const shown = counts.toSorted((a, b) => mistakes(b) - mistakes(a)).slice(0, maxMatrixClasses);
  shown.sort((a, b) => a.id - b.id);
  const isCut = shown.length < classes.length;
  const names = [...shown.map(({ name }) => name), ...(isCut ? ['(the others)'] : [])];
  const places = new Map(shown.map(({ id }, place) => [id, place]));
  const matrix = shown.map(() => names.map(() => 0));
  for (const [truth, guess] of pairs) {
    const [row, column] = [matrix[places.get(truth) ?? -1], places.get(guess) ?? shown.length];
    if (row) row[column] = (row[column] ?? 0) + 1;
  }
  const title = (name = ''): Markup => html`<th title="${name}"><span>${shorten(name, 28)}</span></th>`;
  const rows = matrix.map((row, truth) => {
    const cells = row.map((count, guess) => {
      const strength = count && 0.1 + (0.5 * count) / (shown[truth]?.actual ?? 1);
      const colour = `rgb(var(--${truth === guess ? 'blue' : 'orange'}) / ${strength.toFixed(2)})`;
      return html`<td style="background: ${colour}">${count > 0 && formatCount(count)}</td>`;
    });
    return html`<tr>${title(names[truth])}${cells}</tr>\n`;
  });
  const perClass = counts.map(({ name, actual, predicted, right }) => [
    shorten(name, 40),
    formatCount(actual),
    formatFigure(right / predicted),
    formatFigure(right / actual),
  ]);
  return html`<h2>Confusion matrix</h2>
    <p>A row for each true class, and a column for each predicted one.${weights && ' Each example counts once here, whatever its weight.'}
    ${isCut && `These are the ${shown.length} of the ${classes.length} classes with the most mistakes.`}</p>
    <div class="pair"><div style="overflow: auto"><table class="matrix ${names.join('').length > 36 && 'many'}">
    <thead><tr><th>True ↓ Predicted →</th>${names.map((name) => title(name))}</tr></thead><tbody>${rows}</tbody></table></div>
    ${table(['Class', 'Examples', 'Precision', 'Recall'], perClass, 1)}</div>`;
}

export function predictedAgainstTrue({ truths, outputs }: Outcomes): Markup {
  const every = Math.ceil(truths.length / maxDots);
  const points = truths.flatMap((truth, at): Point[] =>
    at % every === 0 ? [[truth, outputs[at]?.[0] as number]] : [],
  );
  const title = 'Predicted against true';
  return html`<h2>${title}</h2>
    <p>A dot for ${every > 1 ? `one in ${every} of the held-out rows` : 'each held-out row'}. Those on the line are exact.</p>
    ${chart({ title, x: 'True', y: 'Predicted', series: [{ points, isScatter: true }], comparesAxes: true })}`;
}

/** For two classes: what each threshold gives, and where the model's own lies. */
export function precisionAndRecall(findings: Findings): Markup {
  const { classes = [], shares, decision } = findings;
  const positive = decision?.positive ?? usualPositive(classes, shares);
  const curve = curveOf(binsOf(findings), positive).filter(({ recall }) => recall > 0);
  if (curve.length === 0) return html``;
  const own = decisionScores({
    ...findings,
    predicted: predictedIds(findings),
    decision: { positive, threshold: 0.5 },
  });
  const series = [
    { name: 'Each threshold', points: curve.map(({ recall, precision }): Point => [recall, precision]) },
    { name: 'This model', points: [[Number(own.recall), Number(own.precision)] as const] },
  ];
  const rows = [
    ...new Set([0.5, 0.7, 0.8, 0.9, 0.95].flatMap((goal) => curve.find(({ recall }) => recall >= goal) ?? [])),
  ].map(({ threshold, recall, precision }) => [threshold, recall, precision].map(formatFigure));
  const title = 'Precision and recall';
  const [rule = 'The model predicts the likelier class. chooseThreshold moves it along the curve.'] =
    describeDecision(findings);
  return html`<h2>${title}</h2>
    <p>Recall is the share of "${shorten(classes[positive] as string, 24)}" that is found, and precision the share of the alarms that are right. ${rule}</p>
    <div class="pair">${chart({ title, x: 'Recall', y: 'Precision', series, covers: [0, 1] })}
    ${table(['Threshold', 'Recall', 'Precision'], rows, 0)}</div>`;
}

/** The mean of each of up to ten groups of one size, in the order of the predictions. */
function groupMeans(pairs: readonly Point[]): Point[] {
  const sorted = pairs.toSorted((a, b) => a[0] - b[0]);
  const count = Math.max(Math.min(10, Math.floor(pairs.length / 10)), 1);
  return Array.from({ length: count }, (_, index) => {
    const group = sorted.slice((index * pairs.length) / count, ((index + 1) * pairs.length) / count);
    return [mean(group.map(([said]) => said)), mean(group.map(([, found]) => found))];
  });
}

export function calibration({ classes, truths, outputs, decision }: Outcomes): Markup {
  const isBinary = classes?.length === 2;
  const positive = decision?.positive ?? 1;
  const pairs = truths.map((truth, at): Point => {
    const output = outputs[at] as number[];
    if (!classes) return [output[0] as number, truth];
    const id = isBinary ? positive : argmax(output);
    return [output[id] as number, Number(truth === id)];
  });
  const subject = isBinary ? `“${shorten(classes[positive] as string, 24)}”` : 'the predicted class';
  const [x, y] = classes
    ? [`Mean probability of ${subject}`, `Share that is ${subject}`]
    : ['Mean prediction', 'Mean true value'];
  const series = [{ points: groupMeans(pairs) }];
  return html`<h2>Calibration</h2>
    <p>The held-out examples in groups of one size, from the lowest predictions to the highest.
    On the line, ${classes ? 'a probability of 0.8 comes true 8 times in 10' : 'predictions are right on average'}.</p>
    ${chart({ title: 'Calibration', x, y, series, comparesAxes: true, covers: classes ? [0, 1] : [] })}`;
}

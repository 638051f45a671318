// The report of a TextEmbedder, whose baseline is its encoder before tuning.
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { withInitial } from '../initial-weights.js';
import { csvWriter } from '../report/csv.js';
import { type Epoch, figureLines, formatCount } from '../report/findings.js';
import { html, type Markup, table } from '../report/html.js';
import { figures, learningCurves, pageOf, value } from '../report/page.js';
import { pageOptions, type Report, scoreWarnings, worstShown } from '../report/report.js';
import { scoresOf } from '../scores.js';
import type { Examples } from '../task.js';
import { readPairs } from './pairs.js';
import { type Hit, outcomesOf, search } from './search.js';

function worstPairs(hits: readonly Hit[]): Markup {
  const worst = hits.toSorted((a, b) => a.probability - b.probability).slice(0, worstShown);
  const rows = worst.map(({ query, answer, rank, rival }) => [value(query), value(answer), rank, value(rival)]);
  return html`<h2>Worst pairs</h2><p>Those whose answer got the lowest probability. Wrong pairs often show up here.</p>
    ${table(['Query', 'Answer', 'Its place', 'Nearest wrong answer'], rows, 2, 3)}`;
}

export async function reportOnPairs(engine: Engine, test: Examples, lastFit: readonly Epoch[]): Promise<Report> {
  const model = await engine.ready('report');
  const { pairs } = await readPairs(engine, test, 'the data of report');
  const { globalStep } = engine.weights.now;
  const judge = async (judged: LiveModel) => {
    const { hits = [], candidates = 0 } = (await search(judged, [pairs]).next()).value ?? {};
    return { hits, candidates, scores: { ...scoresOf(outcomesOf(hits, candidates)), globalStep } };
  };
  const { hits, candidates, scores } = await judge(model);
  const { scores: baseline } = await withInitial(model, judge);
  const baselineRule = `Each query is searched among ${formatCount(candidates)} answers. The baseline is the encoder before tuning.`;
  const warnings = scoreWarnings(pairs.length, 'pairs', scores.loss < baseline.loss);
  const findings = { ranks: hits.map(({ rank }) => rank), scores, baseline, baselineRule };
  return {
    scores,
    baseline,
    importances: [],
    warnings,
    toString() {
      return [...figureLines(findings), baselineRule].join('\n');
    },
    toHtml(options = {}) {
      const page = pageOptions(options, { title: 'TextEmbedder', warnings, history: lastFit });
      const curves = learningCurves({ ...findings, ...page });
      return pageOf(page, { figures: figures(findings), curves, worst: worstPairs(hits) });
    },
    toCsv: () =>
      csvWriter(['query', 'answer'], undefined)(
        hits.map(({ query, answer }) => [query, answer]),
        hits.map(({ rank, rival }) => ({ rank, nearest_wrong: rival })),
      ),
  };
}

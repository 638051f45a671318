// A forecaster's report: its figures beside a naive forecast's, and pictures of some series.

import { describeStep } from '../../calls/series/calendar.js';
import { writtenTime } from '../../calls/series/history.js';
import type { Series, StoredSeries } from '../../calls/series/types.js';
import { groupBy } from '../../common/groups.js';
import { mean } from '../../common/numbers.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { chart, type Point as Dot } from '../report/chart.js';
import { csvLines } from '../report/csv.js';
import { shorten } from '../report/errors.js';
import { type Epoch, figureLines, formatCount, formatFigure } from '../report/findings.js';
import { html, type Markup } from '../report/html.js';
import { columnReadings, figures, learningCurves, pageOf } from '../report/page.js';
import { pageOptions, type Report, scoreWarnings } from '../report/report.js';
import { type Outcomes, scoresOf } from '../scores.js';
import type { Examples } from '../task.js';
import { type Backtest, naiveOutcomes, type Point, predictedOutcomes } from './backtest.js';
import { naiveSeason } from './origins.js';
import type { ForecastTask } from './task.js';

/** A point with what was said of it. */
interface Scored extends Point {
  readonly output: readonly number[];
  readonly naive: number;
}

const seriesShown = 8;
const horizonsShown = 2;

const errorOf = (points: readonly Scored[], guess = ({ output }: Scored) => output[0] as number): number =>
  mean(points.map((point) => Math.abs(guess(point) - point.truth)));

/** The latest forecasts of one series, and as much of the history before them. */
function picture(series: Series, all: readonly Scored[], stored: StoredSeries): Markup {
  const { values, id } = series;
  const points = all.filter(({ from }) => from.origin >= values.length - horizonsShown * stored.horizon);
  const first = Math.max((points[0]?.from.origin ?? 0) - Math.max(points.length, 2 * stored.horizon), 0);
  const line = (pick: (point: Scored) => number | undefined): Dot[] =>
    points.map((point) => [point.from.origin + point.step, pick(point) as number]);
  const name = id === undefined ? stored.label.key : `${stored.seriesKey} ${shorten(String(id), 40)}`;
  const drawn = chart({
    title: name,
    x: stored.time.key,
    y: stored.label.key,
    tickAt: (step) => String(writtenTime(series.timeAt(step), stored)).replace(/T(\d\d:\d\d).*/, ' $1'),
    band: { lower: line(({ output }) => output[1]), upper: line(({ output }) => output[2]) },
    series: [
      { name: 'Forecast', points: line(({ output }) => output[0]) },
      { name: 'Baseline', points: line(({ naive }) => naive) },
      { name: 'History', points: Array.from(values.subarray(first), (value, at): Dot => [first + at, value]) },
    ],
  });
  const errors = `MAE ${formatFigure(errorOf(all))}, and the baseline's ${formatFigure(errorOf(all, ({ naive }) => naive))}`;
  return html`<div><h3>${name}</h3><p>${errors}</p>${drawn}</div>`;
}

function pictures(points: readonly Scored[], stored: StoredSeries): Markup {
  const scaledError = (own: readonly Scored[]): number => errorOf(own) / (own[0] as Scored).naiveError || 0;
  const ranked = [...groupBy(points, ({ from }) => from.series)].sort((a, b) => scaledError(a[1]) - scaledError(b[1]));
  const places = Array.from({ length: seriesShown }, (_, at) =>
    Math.round((at * (ranked.length - 1)) / (seriesShown - 1)),
  );
  const shown = ranked.filter((_, at) => places.includes(at));
  return html`<h2>Forecasts</h2>
    <p>The band is the range. ${ranked.length > 1 && `The series are in order, from the best forecast of the ${formatCount(ranked.length)} to the worst.`}</p>
    <div class="pair">${shown.map(([series, own]) => picture(series, own, stored))}</div>`;
}

function errorsByStep(points: readonly Scored[]): Markup {
  const steps = [...groupBy(points, ({ step }) => step + 1)].sort((a, b) => a[0] - b[0]);
  const series = [
    { name: 'Forecast', points: steps.map(([step, own]): Dot => [step, errorOf(own)]) },
    { name: 'Baseline', points: steps.map(([step, own]): Dot => [step, errorOf(own, ({ naive }) => naive)]) },
  ];
  return html`<h2>Error by step</h2><p></p>${chart({ title: 'MAE by step', x: 'Steps ahead', y: 'MAE', series, covers: [0] })}`;
}

function toCsv(points: readonly Scored[], stored: StoredSeries): string {
  const { seriesKey, time, label } = stored;
  const header = [seriesKey ?? [], time.key, 'step', label.key, 'prediction', 'lower', 'upper', 'baseline'].flat();
  const rows = points.map(({ from: { series, origin }, step, truth, output, naive }) => {
    const keys = [...(seriesKey === undefined ? [] : [series.id]), writtenTime(series.timeAt(origin + step), stored)];
    return [...keys, step + 1, truth, ...output, naive];
  });
  return csvLines([header, ...rows.map((row) => row.map(String))]);
}

export async function reportOnForecasts(
  task: ForecastTask,
  engine: Engine,
  test: Examples,
  lastFit: readonly Epoch[],
): Promise<Report> {
  const backtest: Backtest = await task.backtest(engine, test);
  const stored = task.series;
  const outcomes: Outcomes = await predictedOutcomes(await engine.ready('report'), backtest);
  const naive = naiveOutcomes(backtest, stored);
  const points = backtest.points.map((point, at) => ({
    ...point,
    output: outcomes.outputs[at] as number[],
    naive: naive.outputs[at]?.[0] as number,
  }));
  const { globalStep } = engine.weights.now;
  const scores = { ...scoresOf(outcomes), globalStep };
  const baseline = { ...scoresOf(naive), globalStep };
  const season = naiveSeason(stored);
  const baselineRule = `The baseline repeats the last ${season === 1 ? 'value' : `season of ${season} steps`}.`;
  const findings = { ...outcomes, scores, baseline, baselineRule };
  const counted = `Forecasts of ${stored.horizon} steps of ${describeStep(stored.calendar)}, from ${formatCount(backtest.origins.length)} origins in all.`;
  const warnings = scoreWarnings(points.length, 'steps', errorOf(points) < errorOf(points, ({ naive }) => naive));
  return {
    scores,
    baseline,
    importances: [],
    warnings,
    toString() {
      return [...figureLines(findings), counted, baselineRule].join('\n');
    },
    toHtml(options = {}) {
      const page = pageOptions(options, { title: task.name, warnings, history: lastFit });
      return pageOf(
        { ...page, summary: [...page.summary, counted] },
        {
          figures: figures(findings),
          forecasts: pictures(points, stored),
          steps: errorsByStep(points),
          curves: learningCurves({ scores, history: page.history }),
          columns: columnReadings({ columns: task.columns ?? [] }),
        },
      );
    },
    toCsv: () => toCsv(points, stored),
  };
}

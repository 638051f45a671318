// Lines and dots on two axes, as SVG.
import { html, type Markup } from './html.js';

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly name?: string;
  readonly points: readonly Point[];
  readonly isScatter?: boolean;
}

export interface Chart {
  readonly title: string;
  readonly x: string;
  readonly y: string;
  readonly series: readonly Series[];
  /** Gives both axes one range, and draws the line on which they are equal. */
  readonly comparesAxes?: boolean;
  /** The area between two lines. */
  readonly band?: { readonly lower: readonly Point[]; readonly upper: readonly Point[] };
  /** The text of a tick on the horizontal axis, in place of its number. */
  readonly tickAt?: (value: number) => string;
  /** Values that the axes must cover. */
  readonly covers?: readonly number[];
}

const [width, height] = [460, 340];
const plot = { left: 68, right: width - 24, top: 26, bottom: height - 46 };

interface Axis {
  readonly ticks: readonly number[];
  place(value: number): number;
}

/** Ticks at 1, 2 or 5 times a power of ten, from below the values to above them. */
function axisOf(values: readonly number[], from: number, to: number, leastStep = 0): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || Math.abs(most) || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) * power, leastStep);
  const first = Math.floor(least / step);
  const count = Math.max(Math.ceil(most / step) - first, 1);
  const ticks = Array.from({ length: count + 1 }, (_, index) => (first + index) * step);
  return { ticks, place: (value) => Math.round(10 * (from + ((value / step - first) / count) * (to - from))) / 10 };
}

function tickText(value: number): string {
  const notation =
    value !== 0 && Math.abs(value) < 1e-4 ? 'scientific' : Math.abs(value) >= 1e5 ? 'compact' : 'standard';
  return value.toLocaleString('en', { notation, maximumSignificantDigits: 7 });
}

export function chart({ title, x, y, series: given, comparesAxes, covers = [], band, tickAt }: Chart): Markup {
  const series = given
    .map((each) => ({ ...each, points: each.points.filter((point) => point.every(Number.isFinite)) }))
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return html``;
  const outline = band ? [...band.lower, ...band.upper.toReversed()] : [];
  const all = [...series.flatMap(({ points }) => points), ...outline];
  const valuesOf = (axis: 0 | 1): number[] => [
    ...covers,
    ...(comparesAxes ? all.flat() : all.map((point) => point[axis])),
  ];
  const across = axisOf(
    valuesOf(0),
    plot.left,
    plot.right,
    !comparesAxes && valuesOf(0).every(Number.isInteger) ? 1 : 0,
  );
  const up = axisOf(valuesOf(1), plot.bottom, plot.top);

  const rows = up.ticks.map(
    (tick) => html`<path class="grid" d="M${plot.left} ${up.place(tick)}H${plot.right}"/>
      <text x="${plot.left - 6}" y="${up.place(tick) + 4}" text-anchor="end">${tickText(tick)}</text>`,
  );
  const columns = across.ticks.map(
    (tick, at) => html`<path class="grid" d="M${across.place(tick)} ${plot.top}V${plot.bottom}"/>
      <text x="${across.place(tick)}" y="${plot.bottom + 17}" text-anchor="middle">${tickAt ? at % 2 === 0 && at + 1 < across.ticks.length && tickAt(tick) : tickText(tick)}</text>`,
  );
  const drawn = series.map(({ name, points, isScatter }, index) => {
    const placed = points.map(([right, top]) => [across.place(right), up.place(top)]);
    const dots = isScatter || points.length <= 40 ? placed : [];
    return html`<g class="series-${index} ${isScatter && 'scatter'}">
      ${!isScatter && html`<polyline points="${placed.join(' ')}"/>`}
      ${dots.map(([cx, cy]) => html`<circle cx="${cx}" cy="${cy}" r="${points.length === 1 ? 5 : 2.6}"/>`)}
      ${name && html`<text x="${plot.left + 110 * index}" y="14">● ${name}</text>`}</g>`;
  });
  const corners = outline.map(([right, top]) => [across.place(right), up.place(top)]);
  const area = band && html`<polygon class="band" points="${corners.join(' ')}"/>`;
  const diagonal =
    comparesAxes && html`<path class="ideal" d="M${plot.left} ${plot.bottom}L${plot.right} ${plot.top}"/>`;
  return html`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}">${rows}${columns}${diagonal}${area}${drawn}
    <text x="${(plot.left + plot.right) / 2}" y="${height - 8}" text-anchor="middle">${x}</text>
    <text transform="translate(13 ${(plot.top + plot.bottom) / 2}) rotate(-90)" text-anchor="middle">${y}</text></svg>`;
}

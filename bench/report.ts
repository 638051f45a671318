// The results as Markdown tables and as a chart.
import type { Reading, Result, Row, Samples } from './measure.js';

const isRow = (result: Result): result is Row => 'ratio' in result;
const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const spread = ({ median, min, max }: Samples): string => `${figure(median)} (${figure(min)}–${figure(max)})`;
const verdict = (bound: string, isMet: boolean): string => `${bound}${isMet ? '' : ', **missed**'}`;

function table(header: readonly string[], lines: readonly (readonly string[])[]): string {
  const rows = lines.length > 0 ? [header, header.map(() => '---'), ...lines] : [];
  return rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

export function formatResults(results: readonly Result[]): string {
  const rows = results.filter(isRow).map(({ work, peer, unit, ours, theirs, ratio, target }) => {
    const goal = target === undefined ? 'none' : verdict(`${figure(target)}×`, ratio >= target);
    return [work, peer, unit, spread(ours), spread(theirs), `${figure(ratio)}×`, goal];
  });
  const readings = results
    .filter((result): result is Reading => !isRow(result))
    .map(({ work, unit, value, limit }) => {
      const amount = (number: number): string => `${figure(number)}${unit === '×' ? '' : ' '}${unit}`;
      return [work, amount(value), limit === undefined ? 'none' : verdict(amount(limit), value <= limit)];
    });
  const tables = [
    table(['Work', 'Peer', 'Unit', 'tensorhelm', 'Peer', 'Ratio', 'Target'], rows),
    table(['Reading', 'Figure', 'Limit'], readings),
  ];
  return tables.filter(Boolean).join('\n');
}

/** Each ratio as a bar from 1× on a logarithmic axis, with a tick at its target. */
export function drawChart(results: readonly Result[]): string {
  const rows = results.filter(isRow);
  const x = (ratio: number): number => Math.round(600 + 85 * Math.log10(ratio));
  const bottom = 22 * rows.length + 16;
  const text = (left: number, top: number, anchor: string, words: string): string =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`;
  const axis = [0.1, 1, 10, 100, 1000].flatMap((ratio) => [
    `<path d="M${x(ratio)} 8V${bottom}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>`,
    text(x(ratio), bottom + 16, 'middle', `${ratio}×`),
  ]);
  const bars = rows.flatMap(({ work, peer, ratio, target }, index) => {
    const top = 22 * index + 22;
    const colour = target === undefined ? '#999' : ratio >= target ? '#2a6fb0' : '#d9822b';
    return [
      text(450, top + 4, 'end', `${work}; ${peer}`),
      `<path d="M${x(1)} ${top}H${x(ratio)}" stroke="${colour}" stroke-width="12"/>`,
      ...(target === undefined ? [] : [`<path d="M${x(target)} ${top - 9}v18" stroke="#000"/>`]),
      text(x(Math.max(ratio, target ?? 1, 1)) + 6, top + 4, 'start', `${figure(ratio)}×`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 930 ${bottom + 46}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...axis,
    ...bars,
    text(x(10), bottom + 36, 'middle', 'Times as fast as the peer. A tick is the target; orange missed it.'),
    '</svg>\n',
  ].join('\n');
}

// The results as Markdown tables.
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
    table(['Measurement', 'Figure', 'Limit'], readings),
  ];
  return tables.filter(Boolean).join('\n');
}

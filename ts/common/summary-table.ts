// The text of `summary()`.

export interface SummaryRow {
  readonly name: string;
  readonly kind: string;
  readonly shapes: readonly (readonly (number | null)[] | null)[];
  readonly weights: number;
  /** Absent where the format doesn't say. */
  readonly trainable?: number;
}

const count = (value: number): string => value.toLocaleString('en-US');

const shapeText = (shape: SummaryRow['shapes'][number]): string =>
  shape ? `[${shape.map((size, axis) => size ?? (axis === 0 ? 'batch' : 'any')).join(', ')}]` : 'any';

export function formatSummary(rows: readonly SummaryRow[]): string {
  const header = ['Layer', 'Kind', 'Output shape', 'Weights'];
  const body = rows.map(({ name, kind, shapes, weights }) => [
    name,
    kind,
    shapes.map(shapeText).join(', '),
    count(weights),
  ]);
  const widths = header.map((title, at) =>
    body.reduce((most, cells) => Math.max(most, cells[at]?.length ?? 0), title.length),
  );
  const line = (cells: readonly string[]): string =>
    cells.map((cell, at) => (at === 3 ? cell.padStart(widths[at] ?? 0) : cell.padEnd(widths[at] ?? 0))).join('  ');
  const total = (key: 'weights' | 'trainable'): string => count(rows.reduce((sum, row) => sum + (row[key] ?? 0), 0));
  const trainable = rows.some((row) => row.trainable !== undefined) ? `, ${total('trainable')} trainable` : '';
  const rule = '-'.repeat(line(header).length);
  return [line(header), rule, ...body.map(line), rule, `${total('weights')} weights${trainable}`].join('\n');
}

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

/** The rows as lines of a table. The columns from `numbersFrom` on are aligned at the right. */
export function alignColumns(rows: readonly (readonly string[])[], numbersFrom = Infinity): string[] {
  const widths = rows[0]?.map((_, at) => rows.reduce((most, cells) => Math.max(most, cells[at]?.length ?? 0), 0));
  const pad = (cell: string, at: number): string => cell[at < numbersFrom ? 'padEnd' : 'padStart'](widths?.[at] ?? 0);
  return rows.map((cells) => cells.map(pad).join('  ').trimEnd());
}

export function formatSummary(rows: readonly SummaryRow[]): string {
  const header = ['Layer', 'Kind', 'Output shape', 'Weights'];
  const body = rows.map(({ name, kind, shapes, weights }) => [
    name,
    kind,
    shapes.map(shapeText).join(', '),
    count(weights),
  ]);
  const [head = '', ...lines] = alignColumns([header, ...body], 3);
  const total = (key: 'weights' | 'trainable'): string => count(rows.reduce((sum, row) => sum + (row[key] ?? 0), 0));
  const trainable = rows.some((row) => row.trainable !== undefined) ? `, ${total('trainable')} trainable` : '';
  const rule = '-'.repeat(head.length);
  return [head, rule, ...lines, rule, `${total('weights')} weights${trainable}`].join('\n');
}

// What the scan learns about one column of one part: the evidence of its values, and the shape of its cells.
import type { Markers } from '../../common/missing.js';
import { ColumnEvidence } from '../../table/evidence.js';
import { refuse } from '../../table/inference.js';
import { formatShape } from '../../tensor/dtypes.js';
import type { Cell } from './part.js';

export class Profile extends ColumnEvidence {
  /** Cells that are not missing. */
  filled = 0;
  /** Whether all the values that are not scalars are lists of texts. */
  hasOnlyLists = true;
  shape: readonly number[] | undefined;
  /** The first cell that no tensor can hold, or whose shape differs from those before it. */
  firstOdd: { readonly line: number; readonly cell: Cell } | undefined;

  add(cell: Cell, line: number): void {
    if (isMissing(cell, this.markers)) return;
    this.filled++;
    if (typeof cell !== 'object' || cell === null) {
      this.shape ??= [];
      if (this.shape.length > 0) this.firstOdd ??= { line, cell };
      this.addValue(cell, line);
      return;
    }
    this.hasOnlyLists &&= isTextList(cell);
    if ('problem' in cell || String(this.shape ?? cell.shape) !== String(cell.shape)) {
      this.firstOdd ??= { line, cell };
    } else {
      this.shape = cell.shape;
      for (const item of cell.items) {
        if (isMissing(item, this.markers)) this.gaps++;
        else this.addValue(item, line);
      }
    }
  }
}

export function shapeOf(column: { name: string; parts: readonly Profile[] }): readonly number[] | undefined {
  const shape = column.parts.find((part) => part.shape)?.shape;
  const odd = column.parts.find((part) => part.firstOdd)?.firstOdd?.cell;
  const { problem, shape: oddShape = [] } = Object(odd) as { problem?: string; shape?: number[] };
  const advice = 'Leave the column out with "columns"';
  const explain = (): string =>
    problem
      ? `${problem} ${advice}.`
      : `the value has shape ${formatShape(oddShape)}, where earlier rows have ${formatShape(shape ?? [])}. ` +
        `${advice}, pad it, or use fromGenerator with paddedBatch.`;
  refuse(column, problem ? 'INVALID_CELL' : 'RAGGED_ARRAY', ({ firstOdd }) => firstOdd, explain);
  return shape;
}

export const isTextList = (cell: Cell): cell is { shape: [number]; items: string[] } =>
  typeof cell === 'object' &&
  cell !== null &&
  'items' in cell &&
  cell.shape.length === 1 &&
  cell.items.every((item) => typeof item === 'string');

export function isMissing(cell: Cell, markers: Markers): boolean {
  return typeof cell === 'string'
    ? markers.anywhere.has(cell)
    : cell === undefined || cell === null || Number.isNaN(cell);
}

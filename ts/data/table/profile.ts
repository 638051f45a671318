// What the scan learns about one column of one part: the evidence of its values, and the shape of its cells.
import type { Markers } from '../../common/missing.js';
import { ColumnEvidence } from '../../table/evidence.js';
import { refuse, total } from '../../table/inference.js';
import { formatShape } from '../../tensor/dtypes.js';
import { paddedWidth } from '../../tensor/lists.js';
import type { Cell } from './part.js';

export class Profile extends ColumnEvidence {
  /** Cells that are not missing. */
  filled = 0;
  /** Cells with a mark for a missing value, which are not empty. */
  marked = 0;
  hasNA = false;
  /** Whether all the values that are not scalars are lists of texts. */
  hasOnlyLists = true;
  /** Whether they are all lists of whole numbers. */
  hasOnlyIdLists = true;
  /** How many cells are arrays, and the most items that one has. */
  arrays = 0;
  longest = 0;
  shape: readonly number[] | undefined;
  /** The first cell that no tensor can hold, or whose shape differs from those before it. */
  firstOdd: { readonly line: number; readonly cell: Cell } | undefined;

  add(cell: Cell, line: number): void {
    if (isMissing(cell, this.markers)) {
      if (cell) this.marked++;
      this.hasNA ||= cell === 'NA';
      return;
    }
    this.filled++;
    if (typeof cell !== 'object' || cell === null) {
      this.shape ??= [];
      if (this.shape.length > 0) this.firstOdd ??= { line, cell };
      this.addValue(cell, line);
      return;
    }
    this.hasOnlyLists &&= isTextList(cell);
    this.hasOnlyIdLists &&= 'items' in cell && cell.shape.length === 1 && cell.items.every(Number.isSafeInteger);
    this.arrays++;
    if ('items' in cell) this.longest = Math.max(this.longest, cell.items.length);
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

/** The dtype and the shape of a label whose lists are padded: uneven lists of texts, or what a model takes for tags. */
export function paddedListsOf({ parts }: { parts: readonly Profile[] }, takesTags: boolean) {
  const longest = Math.max(...parts.map((part) => part.longest));
  const isUneven = longest === 0 || parts.some(({ firstOdd, shape }) => firstOdd || (shape && shape[0] !== longest));
  if (parts.some(({ arrays, filled }) => arrays < filled) || parts.every(({ arrays }) => arrays === 0))
    return undefined;
  const shape = [isUneven ? paddedWidth(longest) : longest];
  if (parts.every((part) => part.hasOnlyLists))
    return isUneven || takesTags ? ({ dtype: 'string', shape } as const) : undefined;
  const areIds = isUneven && takesTags && parts.every((part) => part.hasOnlyIdLists);
  return areIds ? ({ dtype: 'int64', shape } as const) : undefined;
}

const regionName = /^(?:EU|EUR|EMEA|APAC|APJ|LATAM|LAC|MEA|ROW|SA|AS|AF|OC|Europe|Asia)$/i;

/**
 * Whether "NA" is one of a column's words: among regions, or in a feature whose gaps are empty cells. In a label those
 * are too little to make a class of it.
 */
export function hasWordNA(column: { parts: readonly Profile[] }, rowCount: number, isLabel: boolean): boolean {
  const filled = total(column, (part) => part.filled);
  const words = total(column, ({ texts, dates, amounts }) => texts - Math.max(dates.count, amounts.count));
  if (words <= filled / 2 || !column.parts.some(({ hasNA }) => hasNA)) return false;
  const isAmongRegions = column.parts.some(({ amounts }) => [...amounts.words].some((word) => regionName.test(word)));
  return isAmongRegions || (!isLabel && filled + total(column, ({ marked }) => marked) < rowCount);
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

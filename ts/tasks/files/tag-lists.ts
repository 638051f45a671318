// Finds a label of tags in a table, and gives that table with a list of texts in each of the label's cells.

import { findName } from '../../data/table/names.js';
import type { Cell, TablePart } from '../../data/table/part.js';
import { isMissing, paddedListsOf } from '../../data/table/profile.js';
import { type ScannedTable, scanTable } from '../../data/table/scan.js';
import { tagsOf } from '../../table/categories.js';
import { findTagSeparator } from '../../table/words.js';
import { separatorIn } from '../pretrained/tag-labels.js';
import { type AnyTableOptions, rowsOf } from './table.js';

const placeOf = ({ columns }: ScannedTable, label: string): number =>
  findName(
    label,
    columns.map(({ name }) => name),
  );

/** The different texts among the label's cells. */
async function textsOf(table: ScannedTable, label: string): Promise<string[]> {
  const place = placeOf(table, label);
  const texts = new Set<string>();
  for await (const rows of rowsOf(table)) {
    for (const cell of rows.map((row) => row.cells()[place])) if (typeof cell === 'string') texts.add(cell);
  }
  return [...texts];
}

export function holdsLists(table: ScannedTable, label: string): boolean {
  const column = table.columns[placeOf(table, label)];
  return column !== undefined && paddedListsOf(column, true) !== undefined;
}

export async function holdsTagTexts(table: ScannedTable, label: string): Promise<boolean> {
  return findTagSeparator(new Map((await textsOf(table, label)).map((text) => [text, 1]))) !== undefined;
}

/** An empty cell among texts has no tag. Among lists it is a missing label, as is a mark such as NA. */
export async function withTagLists(table: ScannedTable, label: string, options: AnyTableOptions) {
  const separator = separatorIn(await textsOf(table, label));
  const areLists = holdsLists(table, label);
  const listOf = (items: readonly unknown[]): Cell => ({ shape: [items.length], items: items.map(String) });
  const toList = (cell: Cell): Cell => {
    if (typeof cell === 'object' && cell !== null) return areLists && 'items' in cell ? listOf(cell.items) : cell;
    if (isMissing(cell, table.markers)) return areLists || cell ? cell : listOf([]);
    return listOf(tagsOf(String(cell), separator, true));
  };
  const parts = table.parts.map(({ part }, at): TablePart => {
    const index = table.columns[placeOf(table, label)]?.occurrences[at]?.index ?? -1;
    async function* read() {
      for await (const { rows, lines } of part.read()) {
        yield { lines, rows: rows.map((row) => Object.assign([...row], { [index]: toList(row[index]) })) };
      }
    }
    return { ...part, read };
  });
  return scanTable(parts, options);
}

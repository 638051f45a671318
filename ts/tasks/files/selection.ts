// Some of the rows of a table, as a dataset.
import { createHash } from 'node:crypto';
import { Dataset } from '../../data/dataset.js';
import type { TablePart } from '../../data/table/part.js';
import { decimalOfPart } from '../../data/table/readers.js';
import { tableRecipe } from '../../data/table/recipe.js';
import type { ScannedTable } from '../../data/table/scan.js';
import type { AnyTableOptions } from './table.js';

export interface ChosenRows {
  readonly table: ScannedTable;
  readonly options: AnyTableOptions;
  readonly indexes: readonly number[];
}

/** The files as if they had only these rows. */
export function partsOf({ table, indexes }: ChosenRows): TablePart[] {
  const kept = new Uint8Array(table.rowCount);
  for (const index of indexes) kept[index] = 1;
  const choice = createHash('sha256').update(kept).digest('hex');
  let before = 0;
  return table.parts.map((scanned) => {
    const { part, rowCount } = scanned;
    const own = kept.subarray(before, before + rowCount);
    before += rowCount;
    async function* read() {
      let start = 0;
      for await (const { rows, lines } of part.read()) {
        yield { rows: rows.filter((_, at) => own[start + at]), lines: lines.filter((_, at) => own[start + at]) };
        start += rows.length;
      }
    }
    // It may be one of the other rows that shows the decimal mark.
    const usualDecimal = (text: string) => decimalOfPart(scanned) ?? part.usualDecimal(text);
    return { ...part, usualDecimal, digest: () => part.digest() + choice, read };
  });
}

export const datasetOf = (rows: ChosenRows): Dataset =>
  new Dataset(tableRecipe(async () => partsOf(rows), rows.options));

export const digestOf = ({ parts }: ScannedTable): string =>
  createHash('sha256')
    .update(parts.map(({ part }) => part.digest()).join())
    .digest('hex');

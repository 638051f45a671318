import { checkOptions } from '../../common/options.js';
import { type CsvOptions, csvChecks } from '../csv/options.js';
import { locate, type Paths } from '../files/locate.js';
import type { Recipe } from '../plan.js';
import { type TableOptions, tableChecks } from '../table/options.js';
import type { TablePart } from '../table/part.js';
import { tableRecipe } from '../table/recipe.js';

/** The options of `Dataset.fromParquet`. `decimal` is for numbers that are stored as text. */
export interface ParquetOptions extends TableOptions, Pick<CsvOptions, 'decimal'> {}

export const parquetChecks = { ...tableChecks, decimal: csvChecks.decimal };

export async function openParquet(find: ReturnType<typeof locate>, options: ParquetOptions): Promise<TablePart[]> {
  // The decoders are loaded by the first program that needs them, and not by every import of the package.
  const { parquetPart } = await import('./file.js');
  const parts: TablePart[] = [];
  for (const found of await find()) parts.push(await parquetPart(found, options));
  return parts;
}

export function parquetRecipe(paths: Paths, given: ParquetOptions = {}): Recipe {
  checkOptions(given, 'Dataset.fromParquet', parquetChecks);
  const [find, options] = [locate(paths, 'Dataset.fromParquet'), structuredClone(given)];
  return tableRecipe(() => openParquet(find, options), options);
}

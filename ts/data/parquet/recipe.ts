import { basename } from 'node:path';
import { checkOptions } from '../../common/options.js';
import { type CsvOptions, csvChecks } from '../csv/options.js';
import { locate, type Paths } from '../files/locate.js';
import type { Recipe } from '../plan.js';
import { type TableOptions, tableChecks } from '../table/options.js';
import type { TablePart } from '../table/part.js';
import { tableRecipe } from '../table/recipe.js';
import { isBookkeeping, type Partition, parquetFilesIn, partitionsOf } from './folder.js';

/** The options of `Dataset.fromParquet`. `decimal` is for numbers that are stored as text. */
export interface ParquetOptions extends TableOptions, Pick<CsvOptions, 'decimal'> {}

export const parquetChecks = { ...tableChecks, decimal: csvChecks.decimal };

export async function openParquet(find: ReturnType<typeof locate>, options: ParquetOptions): Promise<TablePart[]> {
  // The decoders are loaded by the first program that needs them, and not by every import of the package.
  const { parquetPart } = await import('./file.js');
  const found = await find();
  const data = found.filter(({ name }) => /\.parquet$/.test(name) || !isBookkeeping(basename(name)));
  const files = data.length > 0 ? data : found;
  const partitions = partitionsOf(files);
  const parts: TablePart[] = [];
  for (const [at, file] of files.entries()) parts.push(await parquetPart(file, partitions[at] as Partition, options));
  return parts;
}

export function parquetRecipe(paths: Paths, given: ParquetOptions = {}): Recipe {
  checkOptions(given, 'Dataset.fromParquet', parquetChecks);
  const [find, options] = [locate(paths, 'Dataset.fromParquet', parquetFilesIn), structuredClone(given)];
  return tableRecipe(() => openParquet(find, options), options);
}

import { checkOptions } from '../../common/options.js';
import { locate, type Paths } from '../files/locate.js';
import type { Recipe } from '../plan.js';
import type { TablePart } from '../table/part.js';
import { tableRecipe } from '../table/recipe.js';
import { type ExcelOptions, excelChecks } from './options.js';

export async function openExcel(find: ReturnType<typeof locate>, options: ExcelOptions): Promise<TablePart[]> {
  const { excelPart } = await import('./file.js');
  const found = await find();
  // While a workbook is open, Excel keeps a lock file beside it, which a glob would match.
  const books = found.filter(({ name }) => found.length === 1 || !/(?:^|[\\/])~\$[^\\/]*$/.test(name));
  const parts: TablePart[] = [];
  for (const book of books) parts.push(await excelPart(book, options));
  return parts;
}

export function excelRecipe(paths: Paths, given: ExcelOptions = {}): Recipe {
  checkOptions(given, 'Dataset.fromExcel', excelChecks);
  const [find, options] = [locate(paths, 'Dataset.fromExcel'), structuredClone(given)];
  return tableRecipe(() => openExcel(find, options), options);
}

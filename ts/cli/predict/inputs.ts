// Tables and image files as what a model takes.
import { readFile } from 'node:fs/promises';
import { Binding } from '../../calls/binding.js';
import { pathInRow } from '../../calls/rows.js';
import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { unreadable } from '../../data/files/bytes.js';
import type { FoundFile } from '../../data/files/locate.js';
import { matchNames } from '../../data/table/names.js';
import type { ScannedTable } from '../../data/table/scan.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import { formatStructure } from '../../tensor/structure.js';
import type { ReadOptions } from '../tables/flags.js';
import type { Row } from '../tables/open.js';
import { type Model, predictEach } from './model.js';

/** The names of the columns that the model reads, in the order of `needed`. */
export function columnsOf({ input, needed, textColumn }: Model): string[] {
  if (textColumn !== undefined) return [textColumn];
  const binding = new Binding(input);
  const paths = needed.map((leaf) => pathInRow(binding.paths[leaf] ?? [], binding));
  if (paths.every((path) => path.length === 1 && typeof path[0] === 'string')) return paths.flat() as string[];
  const message = `The model takes ${formatStructure(input.structure)}, and not named columns, texts or images.`;
  throw new InputError('INVALID_DATASET', `${message} Call its predict from a program.`);
}

/** Gives the function that makes a row of the file into a row for the model. The other columns are not looked at. */
export function rowReader(table: ScannedTable, options: ReadOptions, model: Model): (row: Row) => object {
  const [wanted, names] = [columnsOf(model), table.columns.map(({ name }) => name)];
  const places = matchNames(wanted, names);
  const lacking = wanted.filter((_, at) => places[at] === -1);
  // A row may leave a value out, but a whole column that is absent is more likely the wrong file.
  if (lacking.length > 0) {
    const message = `${table.name} lacks ${quoteAll(lacking)}, which the model needs. Its columns are ${quoteAll(names)}.`;
    throw new InputError(
      'COLUMN_NOT_FOUND',
      `${message} Add the column, even if it is empty, or name them all with --names.`,
    );
  }
  const texts = { structure: { [wanted[0] as string]: 0 }, specs: [{ dtype: 'string', shape: [null] }] } as const;
  const expected = model.textColumn === undefined ? model.input : texts;
  const { structure, columns } = chooseSchema(table, { ...options, label: undefined, columns: wanted }, expected);
  const entries = Object.entries(structure).map(([key, leaf]) => [key, columns[leaf as number] as Column] as const);
  return (row) => Object.fromEntries(entries.map(([key, column]) => [key, row.value(column)]));
}

export const imagesAtOnce = 16;

export async function predictImages(model: Model, files: readonly FoundFile[]): Promise<unknown[]> {
  const contents = files.map(({ path, name }) =>
    readFile(path).catch((error) => Promise.reject(unreadable(name, error))),
  );
  return predictEach(model, await Promise.all(contents)).catch((error) => {
    if (error instanceof InputError)
      error.message = error.message.replace(/^Image (\d+)/, (all, at) => files[at]?.name ?? all);
    throw error;
  });
}

export function* inGroups<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** How many rows go into one call. */
export const rowsAtOnce = (model: Model): number =>
  model.textColumn === undefined ? Math.min(2048, Math.ceil(2 ** 19 / model.needed.length)) : 256;

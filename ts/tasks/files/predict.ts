// Predictions for the rows of tables or for image files, as CSV.

import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Binding } from '../../calls/binding.js';
import { recordInput } from '../../calls/call.js';
import { AlreadyRead } from '../../calls/cells.js';
import type { Explanation } from '../../calls/decisions/types.js';
import { pathInRow } from '../../calls/rows.js';
import { type Entity, isOptionalText, textKeys } from '../../calls/text/types.js';
import type { Row } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import { checkOptions, invalid, is } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import { nextTurn } from '../../common/turns.js';
import { unreadable } from '../../data/files/bytes.js';
import { type FoundFile, locate, type Paths } from '../../data/files/locate.js';
import { listImages } from '../../data/readers/image-files.js';
import { findName, matchNames } from '../../data/table/names.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import type { Estimator } from '../../estimator/estimator.js';
import type { CallDescription, RuntimeModel } from '../../runtime/model.js';
import { evenly, sampleSize } from '../../shipping/rows.js';
import { Counts, watch } from '../../table/watch.js';
import { formatStructure } from '../../tensor/structure.js';
import { cellText, csvWriter } from '../report/csv.js';
import { forecastCsv, historyIn } from './forecast-task.js';
import { isFolder, namesOf, openTable, readChecks, refuseOptions, rowsOf, type Row as TableRow } from './table.js';
import type { ReadOptions } from './types.js';

/** Examples as `predict` takes them, beside their cells in the output. */
export interface Batch {
  readonly header: readonly string[];
  readonly cells: string[][];
  readonly rows: Row[];
}

/** The options of `predictFiles`. */
export interface PredictFilesOptions extends ReadOptions {
  /**
   * For a table estimator's model: adds so many of each row's largest contributions, as `explain` gives them.
   * @defaultValue `0`
   */
  reasons?: number | undefined;
}

const imagesAtOnce = 16;
const rowsAtOnce = 1024;
const mostRowsRead = 50_000;

function* inGroups<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** The names of the columns that the model reads. */
function columnsOf({ input, needed }: CallDescription): string[] {
  const binding = new Binding(input);
  const paths = needed.map((leaf) => pathInRow(binding.paths[leaf] ?? [], binding));
  if (paths.every((path) => path.length === 1 && typeof path[0] === 'string')) return paths.flat() as string[];
  const message = `The model takes ${formatStructure(input.structure)}, and not named columns, texts or images.`;
  throw new InputError('INVALID_DATASET', `${message} Call its predict from a program.`);
}

export async function* tableBatches(call: CallDescription, paths: Paths, options: ReadOptions): AsyncGenerator<Batch> {
  const { table } = await openTable(paths, options);
  const header = table.columns.map(({ name }) => name);
  const { items, column: text = 'text' } = call;
  const isGiven = (key: string): boolean => !isOptionalText(key) || findName(key, header) >= 0;
  const wanted = call.textTask ? textKeys[call.textTask.kind].filter(isGiven) : items ? [text] : columnsOf(call);
  const places = matchNames(wanted, header);
  const lacking = wanted.filter((_, at) => places[at] === -1);
  // A row may leave a value out, but a whole column that is absent is more likely the wrong file.
  if (lacking.length > 0) {
    const message = `${table.name} lacks ${quoteAll(lacking)}, which the model needs. Its columns are ${quoteAll(header)}.`;
    const advice = 'Add the column, even if it is empty, or name them all in "names".';
    throw new InputError('COLUMN_NOT_FOUND', `${message} ${advice}`);
  }
  const texts = recordInput(wanted.map((key) => ({ key, spec: { dtype: 'string', shape: [null] } }))).input;
  const { structure, columns } = chooseSchema(table, { ...options, columns: wanted }, items ? texts : call.input);
  const formats = new Set(items ? [] : call.input.schema?.flatMap(({ format }) => format ?? []));
  const isRead = ({ format }: Column): boolean => format !== undefined && formats.has(format);
  const features = Object.entries(structure).map(([key, leaf]) => [key, columns[leaf as number] as Column] as const);
  const wasRead = features.map(([, column]) => isRead(column));
  const blank = Object.fromEntries(features.map(([key]) => [key, null as unknown]));
  const toRow = (row: TableRow): Row => {
    const values = { ...blank };
    features.forEach(([key, column], at) => {
      values[key] = wasRead[at] ? new AlreadyRead(row.value(column)) : row.value(column);
    });
    return values as Row;
  };
  // An encoder is slow, and whoever waits for its lines should see some soon.
  const charactersAtOnce = items || call.textTask ? 2 ** 16 : 2 ** 18;
  let characters = 0;
  let next: Batch = { header, rows: [], cells: [] };
  for await (const rows of rowsOf(table)) {
    for (const row of rows) {
      const cells = row.cells().map(cellText);
      next.rows.push(toRow(row));
      next.cells.push(cells);
      for (const cell of cells) characters += cell.length + 1;
      if (next.rows.length < rowsAtOnce && characters < charactersAtOnce) continue;
      yield next;
      next = { header, rows: [], cells: [] };
      characters = 0;
    }
  }
  if (next.rows.length > 0) yield next;
  const watched = features.flatMap(([name, { format, readers = [] }]) =>
    format ? { name, format, counts: readers.reduce((sum, { counts }) => sum.add(counts), new Counts()) } : [],
  );
  watch(watched, true);
}

export async function* imageBatches(images: FoundFile[]): AsyncGenerator<Batch> {
  const read = async ({ path, name }: FoundFile) => ({
    image: await readFile(path).catch((error) => Promise.reject(unreadable(name, error))),
  });
  for (const files of inGroups(images, imagesAtOnce)) {
    yield { header: ['file'], rows: await Promise.all(files.map(read)), cells: files.map(({ name }) => [name]) };
  }
}

/** A text has any number of entities, so they share one cell. */
const entitiesAsJson = (result: unknown) => ({ entities: JSON.stringify((result as { entities: Entity[] }).entities) });

const mainReasons = ({ contributions }: Explanation, count: number) =>
  Object.entries(contributions)
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .slice(0, count);

async function* toCsv(
  model: RuntimeModel,
  { classes, textTask }: CallDescription,
  batches: AsyncIterable<Batch>,
  count: number,
) {
  let write: ReturnType<typeof csvWriter> | undefined;
  const linesOf = async ({ header, cells, rows }: Batch): Promise<() => string> => {
    const results = await model.predict(rows).catch((error: Error) => {
      error.message = error.message.replace(/^Image (\d+)/, (all, at) => cells[at]?.[0] ?? all);
      throw error;
    });
    const reasons = count > 0 ? (await model.explain(rows)).map((each) => mainReasons(each, count)) : [];
    return () => {
      write ??= csvWriter(header, classes);
      return write(cells, textTask?.kind === 'entities' ? results.map(entitiesAsJson) : results, reasons);
    };
  };
  // A sidecar predicts one batch while Node writes the one before it and reads the next.
  let running: ReturnType<typeof linesOf> | undefined;
  for await (const batch of batches) {
    const earlier = await running;
    running = linesOf(batch);
    // Its error is thrown when its turn comes.
    running.catch(() => {});
    await nextTurn();
    if (earlier) yield earlier();
  }
  if (running) yield (await running)();
}

/** Files, or for a model of images also folders. */
async function findFiles({ items }: CallDescription, paths: Paths, options: ReadOptions, call: string) {
  if (items === 'image') refuseOptions(options, [], 'a model of images');
  const find = async (name: string): Promise<FoundFile[]> =>
    items === 'image' && (await isFolder(name)) ? listImages({ path: resolve(name), name }) : locate(name, call)();
  return (await Promise.all(namesOf(paths, call).map(find))).flat();
}

/** A CSV file stands for the images in its column `file`, which `predictFiles` and a report write. */
async function listedImages(file: FoundFile): Promise<FoundFile[]> {
  if (!file.name.endsWith('.csv')) return [file];
  const { table } = await openTable(file.path, { header: true });
  const place = table.columns.findIndex(({ name }) => name === 'file');
  if (place < 0)
    throw new InputError('COLUMN_NOT_FOUND', `${file.name} lacks "file", a column with the paths of images.`);
  const names: string[] = [];
  for await (const rows of rowsOf(table)) names.push(...rows.map((row) => cellText(row.cells()[place])));
  return names.map((name) => ({ name, path: resolve(name) }));
}

/**
 * Reads some hundred rows or images from all over these files, as the `examples` of the model's `exportOnnx`.
 * @example
 * const model = await Estimator.fromDisk('runs/churn');
 * await model.exportOnnx('ship/churn', { quantize: true, examples: await readExamples(model, 'customers.csv') });
 */
export async function readExamples(
  model: { exportOnnx(directory: string): Promise<string> },
  paths: Paths,
  options: ReadOptions = {},
): Promise<Row[][]> {
  checkOptions(options, 'readExamples', readChecks);
  const call = await (model as Partial<Estimator> | undefined)?.describeCall?.();
  if (!call) throw invalid('The model of readExamples', 'an estimator, or what loadModel gives', model);
  const found = await findFiles(call, paths, options, 'readExamples');
  if (call.series) return [await historyIn(call.series, paths, options)];
  const size = sampleSize(call);
  const images = call.items === 'image' && (await Promise.all(found.map(listedImages))).flat();
  const batches = images ? imageBatches(evenly(images, size)) : tableBatches(call, paths, options);
  const rows: Row[] = [];
  for await (const batch of batches) if (rows.push(...batch.rows) >= mostRowsRead) break;
  return [evenly(rows, size)];
}

/**
 * Predicts for tables of any format, or for image files and folders, as `tensorhelm predict` does. Resolves to the
 * files that it reads, and to the CSV in pieces: each row's cells, and then its predictions.
 * @example
 * const { csv } = await predictFiles(await Estimator.fromDisk('runs/churn'), 'new-customers.csv');
 * for await (const lines of csv) process.stdout.write(lines);
 */
export async function predictFiles(
  model: Pick<Estimator, 'modelDir'> | Pick<RuntimeModel, 'inputs'> | { readonly signatures: object },
  paths: Paths,
  given: PredictFilesOptions = {},
): Promise<{ files: string[]; csv: AsyncIterable<string> }> {
  checkOptions(given, 'predictFiles', { ...readChecks, reasons: is.nonNegativeInteger });
  const { reasons = 0, ...options } = given;
  const call = await (model as Partial<Estimator> | undefined)?.describeCall?.();
  if (!call) throw invalid('The model of predictFiles', 'an estimator, or what loadModel or openModel gives', model);
  // A model that explains nothing is refused before any line is written.
  if (reasons > 0) await (model as RuntimeModel).explain([]);
  const found = await findFiles(call, paths, options, 'predictFiles');
  const files = found.map(({ name }) => name);
  if (call.series)
    return {
      files,
      csv: forecastCsv(model as RuntimeModel, call.series, await historyIn(call.series, paths, options)),
    };
  const batches = call.items === 'image' ? imageBatches(found) : tableBatches(call, paths, options);
  return { files, csv: toCsv(model as RuntimeModel, call, batches, reasons) };
}

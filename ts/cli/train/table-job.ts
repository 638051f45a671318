import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import { matchNames } from '../../data/table/names.js';
import type { TablePart } from '../../data/table/part.js';
import { tableRecipe } from '../../data/table/recipe.js';
import { type ScannedTable, scanTable } from '../../data/table/scan.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import { columnsOf, inGroups, rowReader, rowsAtOnce } from '../predict/inputs.js';
import { type Model, predictEach } from '../predict/model.js';
import { formatCount } from '../report/findings.js';
import { cellText } from '../tables/csv-output.js';
import { type ReadOptions, usageError } from '../tables/flags.js';
import { openTable, type Row, rowsOf } from '../tables/open.js';
import { importancesOf } from './importance.js';
import type { Examined, Job, Label, Request } from './job.js';
import { chooseColumns, chooseTask, classesOf, readLabels } from './labels.js';
import { leakTest } from './leaks.js';
import { chooseHeldOut, shuffled } from './split.js';
import { encoderFor, inferColumns, onlyText } from './texts.js';

const sampledRows = 4000;
const mostColumnsBesideText = 32;

/** Some rows of a table that have a label, by their indexes in ascending order. */
interface Selection {
  readonly table: ScannedTable;
  readonly options: ReadOptions;
  readonly indexes: readonly number[];
  readonly labels: readonly Label[];
}

const schemaOf = ({ table, options }: Pick<Selection, 'table' | 'options'>) => chooseSchema(table, options);

async function labelled(table: ScannedTable, options: ReadOptions, { terminal }: Request): Promise<Selection> {
  const all = await readLabels(table, schemaOf({ table, options }).label as Column, options);
  const indexes = [...all.keys()].filter((index) => all[index] !== undefined);
  if (indexes.length === 0) throw new InputError('EMPTY_DATASET', `${table.name} has no row with a label.`);
  if (indexes.length < all.length) {
    terminal.warn(
      `${table.name}: left out the rows with no label, ${formatCount(all.length - indexes.length)} in all.`,
    );
  }
  return { table, options, indexes, labels: indexes.map((index) => all[index] as Label) };
}

function narrow(rows: Selection, keeps: (at: number) => boolean): Selection {
  return {
    ...rows,
    indexes: rows.indexes.filter((_, at) => keeps(at)),
    labels: rows.labels.filter((_, at) => keeps(at)),
  };
}

const withOptions = (rows: Selection, more: ReadOptions): Selection => ({
  ...rows,
  options: { ...rows.options, ...more, types: { ...rows.options.types, ...more.types } },
});

async function collect({ table, indexes }: Selection): Promise<Row[]> {
  const [wanted, found] = [new Set(indexes), [] as Row[]];
  for await (const rows of rowsOf(table)) for (const row of rows) if (wanted.has(row.index)) found.push(row);
  return found;
}

/** The files as if they had only these rows. */
function partsOf({ table, indexes }: Selection): TablePart[] {
  const kept = new Uint8Array(table.rowCount);
  for (const index of indexes) kept[index] = 1;
  const choice = createHash('sha256').update(kept).digest('hex');
  let before = 0;
  return table.parts.map(({ part, rowCount }) => {
    const own = kept.subarray(before, before + rowCount);
    before += rowCount;
    async function* read() {
      let start = 0;
      for await (const { rows, lines } of part.read()) {
        yield { rows: rows.filter((_, at) => own[start + at]), lines: lines.filter((_, at) => own[start + at]) };
        start += rows.length;
      }
    }
    return { ...part, digest: () => part.digest() + choice, read };
  });
}

const datasetOf = (rows: Selection): Dataset => new Dataset(tableRecipe(async () => partsOf(rows), rows.options));

/** Declares the columns that only a held-out row shows to be text, so that the model can take that row. */
async function withTextColumns(training: Selection): Promise<Selection> {
  const own = schemaOf({ ...training, table: await scanTable(partsOf(training), training.options) });
  const others = new Set(own.columns.flatMap(({ dtype, scanned }) => (dtype === 'string' ? [] : scanned.name)));
  const texts = schemaOf(training).columns.filter(
    ({ dtype, scanned }) => dtype === 'string' && others.has(scanned.name),
  );
  return withOptions(training, { types: Object.fromEntries(texts.map(({ scanned }) => [scanned.name, 'string'])) });
}

/** The labels and each feature's values in some of the rows, in a random order. */
async function sampleOf(all: Selection) {
  const chosen = new Set(shuffled(all.indexes.length, 0).slice(0, sampledRows));
  const some = narrow(all, (at) => chosen.has(at));
  const [rows, order, { columns, label }] = [await collect(some), shuffled(chosen.size, 1), schemaOf(all)];
  const features = columns.filter((column) => column !== label);
  return {
    labels: classesOf(order.map((at) => some.labels[at] as Label)),
    columns: new Map(features.map((column) => [column.scanned.name, order.map((at) => rows[at]?.value(column))])),
  };
}

/** Of the table's columns, the results have only those that are `kept`, and an example only those that the model reads. */
async function examine(heldOut: Selection, kept: readonly string[], model: Model): Promise<Examined> {
  const found = await collect(heldOut);
  const names = heldOut.table.columns.map(({ name }) => name);
  const keptPlaces = new Set(matchNames(kept, names));
  const isKept = (_: unknown, at: number): boolean => keptPlaces.has(at);
  const header = names.filter(isKept);
  const readPlaces = new Set(matchNames(columnsOf(model), header));
  const rows = found.map(rowReader(heldOut.table, heldOut.options, model));
  const results: unknown[] = [];
  for (const group of inGroups(rows, rowsAtOnce(model))) results.push(...(await predictEach(model, group)));
  const cells = found.map((row) => row.cells().filter(isKept).map(cellText));
  const exampleAt = (index: number) => ({
    place: (found[index] as Row).place().replace(heldOut.table.parts.length > 1 ? /^$/ : /^.*, /, ''),
    cells: new Map(header.flatMap((name, at) => (readPlaces.has(at) ? [[name, cells[index]?.[at] ?? '']] : []))),
  });
  return {
    results,
    header,
    cells,
    importances: async (outcomes) => (model.textColumn === undefined ? importancesOf(model, rows, outcomes) : []),
    examples: async (indexes) => indexes.map(exampleAt),
  };
}

/** The column to give to a text encoder, if there is one, and why the others are not used. */
async function findText(rows: Selection, request: Request) {
  const { columns, label } = schemaOf(rows);
  const texts = columns
    .filter((column) => column !== label && column.dtype === 'string')
    .map(({ scanned }) => scanned.name);
  const mayBeOfTexts = request.task
    ? request.task === 'text'
    : texts.length > 0 && columns.length <= mostColumnsBesideText;
  if (!mayBeOfTexts) return undefined;
  const inferred = await inferColumns(datasetOf(rows), await request.sidecar());
  const key = onlyText(inferred) ?? (request.task && texts.length === 1 ? texts[0] : undefined);
  if (key === undefined && request.task)
    throw usageError(`--task text needs one column of text, but there are: ${quoteAll(texts)}. Choose with --columns.`);
  const readings = inferred.map((column) => {
    if (column.key === key) return { key, kind: 'text', description: 'read by a pretrained encoder' };
    return column.kind === 'ignored' ? column : { key: column.key, kind: 'ignored', description: 'it is not the text' };
  });
  return key === undefined ? undefined : { key, readings };
}

export async function tableJob(request: Request): Promise<Job> {
  const { table, options, files } = await openTable(request.data, request.reading, { label: request.label });
  const chosen = chooseColumns(table, request);
  const { label } = chosen;
  const types = { ...(request.task === 'regression' && { [label]: 'float64' as const }), ...options.types };
  let all = await labelled(table, { ...options, ...chosen, types }, request);
  const text = await findText(all, request);
  const { hasClasses, reason } = chooseTask(label, all.labels, request.task, text !== undefined);
  // A classifier takes no fractions, and a held-out row must not decide what the label is read as.
  const isFractional = all.labels.some((value) => typeof value === 'number' && !Number.isInteger(value));
  if (hasClasses && isFractional)
    all = await labelled(table, withOptions(all, { types: { [label]: 'string' } }).options, request);
  all = withOptions(all, { types: { [label]: (schemaOf(all).label as Column).dtype } });
  const isOfTexts = text !== undefined && hasClasses;
  if (isOfTexts) all = withOptions(all, { columns: [text.key] });

  let [training, heldOut] = [all, all];
  if (request.test) {
    const test = await openTable([request.test], {}, all.options);
    files.push(...test.files);
    heldOut = await labelled(test.table, test.options, request);
  } else {
    const held = chooseHeldOut(
      classesOf(all.labels).map((value) => hasClasses && value),
      request.holdout,
      request.seed,
    );
    [training, heldOut] = [
      await withTextColumns(narrow(all, (at) => !held.has(at))),
      narrow(all, (at) => held.has(at)),
    ];
  }
  const sample = await sampleOf(all);
  const givesAway = leakTest(sample.labels, hasClasses);
  return {
    estimator: isOfTexts ? 'TextClassifier' : hasClasses ? 'TableClassifier' : 'TableRegressor',
    title: `Predicting ${label} in ${basename(request.data[0] ?? '')}`,
    task: `${isOfTexts ? 'text ' : ''}${hasClasses ? 'classification' : 'regression'}, ${reason}`,
    unit: isOfTexts ? 'texts' : 'rows',
    pretrained: isOfTexts ? encoderFor(sample.columns.get(text.key) ?? []) : undefined,
    digest: createHash('sha256')
      .update(table.parts.map(({ part }) => part.digest()).join())
      .digest('hex'),
    files,
    input: datasetOf(training),
    labels: { training: training.labels, heldOut: heldOut.labels },
    columns: isOfTexts ? text.readings : undefined,
    leaks: isOfTexts ? [] : [...sample.columns].flatMap(([name, values]) => (givesAway(values) ? name : [])),
    examine: (model) => examine(heldOut, [label, ...chosen.columns], model),
  };
}

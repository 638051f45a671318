import { InputError, warn } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { Paths } from '../../data/files/locate.js';
import { ColumnCollector } from '../../data/split/columns.js';
import { random, shuffled } from '../../data/split/hold-out.js';
import { matchNames } from '../../data/table/names.js';
import { type ScannedTable, scanTable } from '../../data/table/scan.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { TextClassifier } from '../pretrained/tasks.js';
import { encoderFor } from '../pretrained/text-encoder.js';
import { cellText } from '../report/csv.js';
import { FileExamples, type Origins } from '../report/examples.js';
import { formatCount } from '../report/findings.js';
import { TableClassifier, TableRegressor } from '../table/estimators.js';
import { findStructure } from '../table/structure/find.js';
import { basisOf } from '../table/structure/keys.js';
import { describeSplit } from '../table/structure/stored.js';
import { chooseColumns, classesOf, judgeLabel, judgeTags, type Label, readLabels } from './labels.js';
import { leakTest } from './leaks.js';
import { type ChosenRows, datasetOf, digestOf, partsOf } from './selection.js';
import { chooseHeldOut, targetsOf } from './split.js';
import { type AnyTableOptions, openTable, type Row, readChecks, refuseOptions, rowsOf } from './table.js';
import { holdsLists, holdsTagTexts, withTagLists } from './tag-lists.js';
import { inferColumns, onlyText, tableEncoderFor } from './texts.js';
import type { ChooseTaskOptions, TaskChoice } from './types.js';

const sampledRows = 4000;
const mostColumnsBesideText = 32;

/** Some rows of a table that have a label, by their indexes in ascending order. */
interface Selection extends ChosenRows {
  readonly labels: readonly Label[];
}

const schemaOf = ({ table, options }: Pick<Selection, 'table' | 'options'>) => chooseSchema(table, options);

async function labelled(table: ScannedTable, options: AnyTableOptions): Promise<Selection> {
  const all = await readLabels(table, schemaOf({ table, options }).label as Column, options);
  const indexes = [...all.keys()].filter((index) => all[index] !== undefined);
  if (indexes.length === 0) throw new InputError('EMPTY_DATASET', `${table.name} has no row with a label.`);
  if (indexes.length < all.length) {
    const count = formatCount(all.length - indexes.length);
    warn('ROWS_SKIPPED', `${table.name}: left out the rows with no label, ${count} in all.`);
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

const withOptions = (rows: Selection, more: AnyTableOptions): Selection => ({
  ...rows,
  options: { ...rows.options, ...more, types: { ...rows.options.types, ...more.types } },
});

async function collect({ table, indexes }: Selection): Promise<Row[]> {
  const [wanted, found] = [new Set(indexes), [] as Row[]];
  for await (const rows of rowsOf(table)) for (const row of rows) if (wanted.has(row.index)) found.push(row);
  return found;
}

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
  const chosen = new Set(shuffled(all.indexes.length, random()).slice(0, sampledRows));
  const some = narrow(all, (at) => chosen.has(at));
  const rows = await collect(some);
  const order = Array.from(shuffled(chosen.size, random()));
  const { columns, label } = schemaOf(all);
  const features = columns.filter((column) => column !== label);
  return {
    labels: classesOf(order.map((at) => some.labels[at] as Label)),
    columns: new Map(features.map((column) => [column.scanned.name, order.map((at) => rows[at]?.value(column))])),
  };
}

/** What governs the split. Equal texts stay together, and a table of texts has no other key unless one is given. */
async function splitOf(all: Selection, hasClasses: boolean, request: ChooseTaskOptions, textKey: string | undefined) {
  const { columns: read, label } = schemaOf(all);
  const collectors = read.flatMap((column) =>
    column === label ? [] : { column, collector: new ColumnCollector(column.scanned.name, column.format) },
  );
  const wanted = new Set(all.indexes);
  for await (const rows of rowsOf(all.table)) {
    for (const row of rows.filter(({ index }) => wanted.has(index))) {
      for (const { column, collector } of collectors) collector.add(row.value(column));
    }
  }
  const columns = collectors.map(({ collector }) => collector.finish(request.timeKey));
  const table = { columns, targets: targetsOf(classesOf(all.labels), hasClasses), hasClasses };
  const { timeKey = null, groupKey = null } = request;
  const structure = await findStructure(table, textKey ? { timeKey, groupKey } : request);
  const groups = columns.find(({ name }) => name === textKey && !groupKey)?.ranks;
  return { basis: { ...basisOf(table, structure), ...(groups && { groups }) }, description: describeSplit(structure) };
}

/** Of the table's columns, only those that are `kept` are told. */
async function originsOf(heldOut: Selection, kept: readonly string[]): Promise<Origins> {
  const { columns, parts } = heldOut.table;
  const rows = await collect(heldOut);
  const names = columns.map(({ name }) => name);
  const keptPlaces = new Set(matchNames(kept, names));
  const isKept = (_: unknown, at: number): boolean => keptPlaces.has(at);
  return {
    header: names.filter(isKept),
    places: rows.map((row) => (parts.length > 1 ? row.place() : row.place().replace(/^.*, /, ''))),
    cells: rows.map((row) => row.cells().filter(isKept).map(cellText)),
  };
}

/** The column to give to a text encoder, if there is one, and why the others are not used. */
async function findText(rows: Selection, request: ChooseTaskOptions, asker = '{ task: "text" }') {
  const { columns, label } = schemaOf(rows);
  const texts = columns
    .filter((column) => column !== label && column.dtype === 'string')
    .map(({ scanned }) => scanned.name);
  const mayBeOfTexts = request.task
    ? request.task === 'text'
    : texts.length > 0 && columns.length <= mostColumnsBesideText;
  if (!mayBeOfTexts) return undefined;
  const inferred = await inferColumns(datasetOf(rows), chooseSidecar(request));
  const key = onlyText(inferred) ?? (request.task && texts.length === 1 ? texts[0] : undefined);
  if (key === undefined && request.task)
    throw new InputError(
      'INVALID_OPTION',
      `${asker} needs one column of text, but there are: ${quoteAll(texts)}. Choose with "columns".`,
    );
  const readings = inferred.map((column): InferredColumn => {
    if (column.key === key) return { key, kind: 'text', description: 'read by a pretrained encoder' };
    return column.kind === 'ignored' ? column : { key: column.key, kind: 'ignored', description: 'it is not the text' };
  });
  return key === undefined ? undefined : { key, readings };
}

/** Nothing where the label is one value. Texts such as "a|b" are only taken for tags in a table of texts. */
async function findTags(table: ScannedTable, options: AnyTableOptions, label: string, request: ChooseTaskOptions) {
  const { multiLabel, task, splitVersion } = request;
  const isCertain = multiLabel ?? (holdsLists(table, label) || undefined);
  if (isCertain && task === 'regression')
    throw new InputError('INVALID_OPTION', `Tags can't be used with { task: "${task}" }.`);
  if (!(isCertain ?? (!task && splitVersion !== 1 && (await holdsTagTexts(table, label))))) return undefined;
  const all = await labelled(await withTagLists(table, label, options), options);
  const text = await findText(all, { ...request, task: isCertain ? 'text' : undefined }, 'A label of tags');
  return text && { all, text };
}

export async function tableTask(paths: Paths, request: ChooseTaskOptions): Promise<Omit<TaskChoice, 'splitVersion'>> {
  const reading = Object.fromEntries(Object.entries(request).filter(([key]) => key in readChecks));
  const { table, options, files } = await openTable(paths, reading, { label: request.label });
  const chosen = chooseColumns(table, request);
  const { label } = chosen;
  const types = { ...(request.task === 'regression' && { [label]: 'float64' as const }), ...options.types };
  const tags = await findTags(table, { ...options, ...chosen }, label, request);
  let all = tags?.all ?? (await labelled(table, { ...options, ...chosen, types }));
  const text = tags?.text ?? (await findText(all, request));
  const { hasClasses, reason } = tags
    ? judgeTags(label, all.labels)
    : judgeLabel(label, all.labels, request.task, text !== undefined);
  // A classifier takes no fractions, and a held-out row must not decide what the label is read as.
  const isFractional = all.labels.some((value) => typeof value === 'number' && !Number.isInteger(value));
  if (hasClasses && isFractional)
    all = await labelled(table, withOptions(all, { types: { [label]: 'string' } }).options);
  all = withOptions(all, { types: { [label]: (schemaOf(all).label as Column).dtype } });
  const isOfTexts = text !== undefined && hasClasses;
  const split = request.test ? undefined : await splitOf(all, hasClasses, request, isOfTexts ? text.key : undefined);
  if (isOfTexts && request.test)
    refuseOptions({ timeKey: request.timeKey, groupKey: request.groupKey }, [], 'texts with "test"');
  if (isOfTexts) all = withOptions(all, { columns: [text.key] });

  let training = all;
  let heldOut: Selection;
  let written = table;
  if (!split) {
    const test = await openTable(request.test as string, {}, all.options);
    files.push(...test.files);
    written = test.table;
    heldOut = await labelled(tags ? await withTagLists(written, label, test.options) : written, test.options);
  } else {
    // A class's only example always trains, but a rare set of tags is as likely in new data as any.
    const basis = tags ? { ...split.basis, hasClasses: false } : split.basis;
    const held = chooseHeldOut(classesOf(all.labels), basis, request);
    training = await withTextColumns(narrow(all, (at) => !held.has(at)));
    heldOut = { ...narrow(all, (at) => held.has(at)), options: training.options };
  }
  const sample = await sampleOf(all);
  // A model of the first rule's release has no encoder, and must resume without one.
  const ofTable = request.splitVersion === 1 ? undefined : tableEncoderFor(sample.columns, text?.key);
  const givesAway = leakTest(sample.labels, hasClasses);
  return {
    estimator: isOfTexts ? TextClassifier : hasClasses ? TableClassifier : TableRegressor,
    description: `${isOfTexts ? 'text ' : ''}${hasClasses ? 'classification' : 'regression'}, ${reason}`,
    pretrained: isOfTexts ? encoderFor(sample.columns.get(text.key) ?? []) : ofTable,
    train: datasetOf(training),
    test: new FileExamples(
      (columns) => datasetOf(withOptions(heldOut, { ...(columns && { columns }) })),
      () => originsOf({ ...heldOut, table: written }, [label, ...chosen.columns]),
    ),
    all: split?.basis.times && !isOfTexts && request.splitVersion !== 1 ? datasetOf(all) : undefined,
    counts: { train: training.labels.length, test: heldOut.labels.length },
    split: request.splitVersion === 1 ? undefined : split?.description,
    columns: isOfTexts ? text.readings : undefined,
    leaks: isOfTexts ? [] : [...sample.columns].flatMap(([name, values]) => (givesAway(values) ? name : [])),
    files,
    digest: digestOf(table),
  };
}

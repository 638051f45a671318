// Reads a table's columns into Node, for a forecaster.
import { AlreadyRead } from '../../calls/cells.js';
import type { Columns } from '../../calls/series/history.js';
import type { StoredSeries } from '../../calls/series/types.js';
import type { Row } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import { didYouMean, quoteAll, show } from '../../common/text.js';
import type { Dataset } from '../../data/dataset.js';
import { type OpenDataset, readPass } from '../../data/open.js';
import type { ExpectedElements, TableUse } from '../../data/plan.js';
import { isInput, Source } from '../../estimator/inputs/source.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { Connection } from '../../sidecar/connection.js';
import type { ColumnFormat } from '../../table/schema.js';
import { isRecordStructure } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import type { Examples } from '../task.js';

export interface SeriesTable {
  readonly columns: Columns;
  /** Of the columns with one value in each row, by their keys. The label's is last. */
  readonly formats: ReadonlyMap<string, ColumnFormat | undefined>;
  readonly labelKey: string;
  readonly data: { readonly dataset: Dataset; readonly opened: OpenDataset };
}

type KnownColumns = Pick<StoredSeries, 'time' | 'label' | 'seriesKey' | 'covariates'>;

const rowsAtOnce = 16_384;

/** Has a table read its columns as the model's own were. */
export function expectedBy({ time, label, seriesKey, covariates }: KnownColumns): ExpectedElements {
  const columns = [time, ...covariates, label];
  const features = Object.fromEntries(columns.slice(0, -1).map(({ key }, at) => [key, at]));
  return {
    structure: [features, columns.length - 1],
    specs: columns.map(({ format }) => ({ dtype: format.kind === 'string' ? 'string' : 'float64', shape: [null] })),
    schema: columns.map(({ format }) => ({ format })),
    use: useWith(seriesKey),
  };
}

export const useWith = (seriesKey: string | undefined): TableUse => ({
  label: 'number',
  keepsUnlabelled: true,
  declared: seriesKey === undefined ? {} : { [seriesKey]: 'category' },
});

/** `keys` are those of a new model, or the whole description of one that is built. */
export async function readTable(
  engine: Engine,
  connection: Connection,
  examples: Examples,
  keys: KnownColumns | { timeKey: string; seriesKey?: string | undefined },
  signal?: AbortSignal,
): Promise<SeriesTable> {
  const notATable = new InputError(
    'INVALID_DATASET',
    'Forecaster takes a table with a label, such as Dataset.fromCsv(path, { label }) or Dataset.fromRows(rows, { label }), with no map, batch or repeat.',
  );
  if (!isInput(examples)) throw notATable;
  const dataset = (await new Source(examples, 'the series', engine).dataset()).batch(rowsAtOnce);
  const { seriesKey } = keys;
  const opened = await dataset.open(
    connection,
    'time' in keys ? expectedBy(keys) : { structure: 0, specs: [], use: useWith(seriesKey) },
  );
  const { structure, labelKey, schema } = opened.layout;
  const [features, label] = Array.isArray(structure) ? structure : [];
  const isTable = labelKey !== undefined && features !== undefined && isRecordStructure(features);
  if (!isTable || opened.endless || opened.specs[label as number]?.shape?.length !== 1) throw notATable;
  const leaves = new Map([...Object.entries(features), [labelKey, label]] as [string, number][]);
  const needed = 'time' in keys ? [keys.time, ...keys.covariates].map(({ key }) => key) : [keys.timeKey];
  const lacking = [needed, seriesKey ?? []].flat().find((key) => !Object.hasOwn(features, key));
  if (lacking !== undefined) {
    const names = Object.keys(features);
    const problem = `The table has no column ${show(lacking)} beside its label.${didYouMean(lacking, names)}`;
    throw new InputError('COLUMN_NOT_FOUND', `${problem} Its columns are ${quoteAll(names)}.`);
  }
  const chunks: unknown[][][] = [];
  for await (const batch of readPass(opened, { seed: 0, passNumber: 0 }, signal))
    chunks.push(batch.map((leaf) => (leaf as Tensor).toArray({ bigint: true }) as unknown[]));
  if (chunks.length === 0) throw new InputError('EMPTY_DATASET', 'The table has no rows.');
  const values = new Map([...leaves].map(([key, leaf]) => [key, chunks.flatMap((chunk) => chunk[leaf] as unknown[])]));
  if ('time' in keys) values.set(keys.label.key, values.get(labelKey) as unknown[]);
  const formatOf = (leaf: number) => (opened.specs[leaf]?.shape?.length === 1 ? schema?.[leaf]?.format : undefined);
  return {
    columns: (key) => values.get(key) as unknown[],
    formats: new Map([...leaves].map(([key, leaf]) => [key, formatOf(leaf)])),
    labelKey,
    // The model takes windows, so the table's formats are not those of its inputs.
    data: { dataset, opened: { ...opened, layout: { structure, sparse: opened.layout.sparse } } },
  };
}

/** The table as `predict` takes it. */
export function historyOf({ columns }: SeriesTable, { time, label, seriesKey, covariates }: StoredSeries): Row[] {
  const keys = [[time, label, ...covariates].map(({ key }) => key), seriesKey ?? []].flat();
  return columns(time.key).map((_, row) =>
    Object.fromEntries(keys.map((key) => [key, new AlreadyRead(columns(key)[row])])),
  );
}

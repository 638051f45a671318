// Decides what a table's elements are: which columns, under which keys, with which dtypes.
import { InputError } from '../../common/errors.js';
import type { Decimal } from '../../common/numbers.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { DateOrder } from '../../table/dates.js';
import type { ValueReader } from '../../table/reader.js';
import type { Reading } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { flatten, isRecordStructure, type Structure } from '../../tensor/structure.js';
import type { ExpectedElements } from '../plan.js';
import { decimalOf, inferType, shapeOf, total } from './inference.js';
import { findName, matchNames } from './names.js';
import { type ColumnType, columnTypes, type TableOptions } from './options.js';
import type { Scalar } from './part.js';
import { readersOf } from './readers.js';
import { findDates, findReading, plainReading, roleOf } from './readings.js';
import { checkEverywhere, positionalName, type ScannedColumn, type ScannedTable } from './scan.js';

export class Column {
  constructor(
    readonly scanned: ScannedColumn,
    readonly dtype: ColumnType,
    readonly origin: 'inferred' | 'declared' | 'model',
    readonly shape: readonly number[],
    /** One for each part. */
    readonly decimals: readonly Decimal[],
    readonly fallback: Scalar,
    /** Set for a model that reads values, with a reader for each part. */
    readonly reading?: Reading,
    readonly readers?: readonly ValueReader[],
  ) {}
}

export interface Schema {
  readonly structure: Structure;
  /** In the order of the leaves. */
  readonly columns: readonly Column[];
  readonly label: Column | undefined;
}

export type SchemaOptions = TableOptions & { readonly decimal?: Decimal };

const namesOf = (table: ScannedTable): string[] => table.columns.map(({ name }) => name);

function notFound(table: ScannedTable, name: string | number, option: string): InputError {
  const names = namesOf(table);
  const hint = typeof name === 'string' ? didYouMean(name, names) : '';
  return new InputError(
    'COLUMN_NOT_FOUND',
    `${table.name} has no column ${JSON.stringify(name)}, which "${option}" asks for.${hint} ` +
      `Its ${names.length} columns are ${quoteAll(names)}.`,
  );
}

/** The names that an option uses, by the column that each means. */
function resolve(table: ScannedTable, option: string, names: string[], excused: unknown): Map<ScannedColumn, string> {
  const resolved = new Map<ScannedColumn, string>();
  for (const [position, index] of matchNames(names, namesOf(table)).entries()) {
    const [name, column] = [names[position] as string, table.columns[index]];
    if (column) resolved.set(column, name);
    else if (name !== excused) throw notFound(table, name, option);
  }
  return resolved;
}

type ModelInput = TensorSpec & { readonly reading: Reading | undefined };

function modelInputs(expected: ExpectedElements | undefined): {
  features: Map<string, ModelInput>;
  label?: ModelInput;
} {
  const { structure = 0, specs = [], readings = [] } = expected ?? {};
  const inputAt = (leaf: number): ModelInput => ({
    ...(specs[leaf] as TensorSpec),
    reading: readings[leaf] ?? undefined,
  });
  const [record = 0, label]: readonly Structure[] = Array.isArray(structure) ? structure : [structure];
  const features = new Map<string, ModelInput>();
  for (const [key, leaf] of isRecordStructure(record) ? Object.entries(record) : []) {
    if (typeof leaf === 'number') features.set(key, inputAt(leaf));
  }
  return { features, label: typeof label === 'number' ? inputAt(label) : undefined };
}

function findLabel(table: ScannedTable, { label }: TableOptions, features: string[]): ScannedColumn | undefined {
  if (label === undefined) return undefined;
  const names = namesOf(table);
  const column = typeof label === 'number' ? table.columns.at(label) : table.columns[findName(label, names)];
  // A file to predict for may lack the label. It shows by having the model's features and no other value there.
  const places = matchNames(features, names);
  const index = column ? table.columns.indexOf(column) : -1;
  const isFeature = typeof label === 'number' && places.includes(index) && column?.name !== positionalName(index);
  const isLabelless = !column || isFeature || total(column, ({ filled }) => filled) === 0;
  if (isLabelless && places.some((place) => place >= 0)) return undefined;
  if (!column) throw notFound(table, label, 'label');
  return column;
}

export function chooseSchema(table: ScannedTable, options: SchemaOptions, expected?: ExpectedElements): Schema {
  const model = modelInputs(expected);
  const wanted = [...model.features.keys()];
  const label = findLabel(table, options, wanted);
  const typed = resolve(table, 'types', Object.keys(options.types ?? {}), options.label);
  const defaulted = resolve(table, 'defaults', Object.keys(options.defaults ?? {}), options.label);
  const orders = typeof options.dateOrder === 'object' ? options.dateOrder : undefined;
  const ordered = resolve(table, 'dateOrder', Object.keys(orders ?? {}), options.label);
  const listed = options.columns && resolve(table, 'columns', [...options.columns], options.label);
  const features = [...(listed?.keys() ?? table.columns)].filter((column) => column !== label);
  if (features.length === 0) {
    const advice = 'If the file has more, name their separator with "delimiter".';
    throw new InputError('COLUMN_NOT_FOUND', `${table.name} has no column to take features from. ${advice}`);
  }

  const describe = (scanned: ScannedColumn, key: string, input: ModelInput | undefined): Column => {
    checkEverywhere(scanned);
    const optionOf = <T>(values: Record<string, T> | undefined, name: string | undefined): T | undefined =>
      name === undefined ? undefined : values?.[name];
    const settings = {
      declared: optionOf(options.types, typed.get(scanned)),
      fallback: optionOf(options.defaults, defaulted.get(scanned)),
      order: orders ? optionOf(orders, ordered.get(scanned)) : (options.dateOrder as DateOrder | undefined),
      decimal: options.decimal,
      missing: options.missing,
    };
    const { declared, fallback, decimal } = settings;
    const isLabel = scanned === label;
    const adopted = columnTypes.find((type) => type === input?.dtype);
    const role = roleOf(expected, key, isLabel);
    const found = role ? findReading(scanned, role, settings) : undefined;
    const isList = (input?.reading ?? found?.reading)?.kind === 'tags';
    const shape = isList ? [] : (shapeOf(scanned) ?? input?.shape?.slice(1).map((size) => size ?? 0) ?? []);
    const hasHoles = fallback === undefined && total(scanned, ({ filled }) => filled) < table.rowCount;
    const dtype = declared ?? adopted ?? found?.dtype ?? inferType(scanned, { isLabel, hasHoles, decimal });
    const origin = declared ? 'declared' : adopted ? 'model' : 'inferred';
    let reading = input?.reading ?? (role && (found?.reading ?? plainReading(scanned, dtype, settings)));
    if (!reading && settings.order && dtype === 'string') reading = findDates(scanned, settings);
    if (reading) {
      return new Column(scanned, dtype, origin, shape, [], fallback, reading, readersOf(scanned, reading, settings));
    }
    const decimals = scanned.occurrences.map((at) => (dtype === 'string' ? '.' : decimalOf(at, scanned.name, decimal)));
    return new Column(scanned, dtype, origin, shape, decimals, fallback);
  };

  // The model's features come first and in its order, so that the order in the file makes no difference.
  const record = new Map<string, Column>();
  const unmatched = new Set(features);
  const places = matchNames(
    wanted,
    features.map(({ name }) => name),
  );
  for (const [position, key] of wanted.entries()) {
    const column = features[places[position] as number];
    if (column && unmatched.delete(column)) record.set(key, describe(column, key, model.features.get(key)));
  }
  for (const column of unmatched) {
    const key = listed?.get(column) ?? typed.get(column) ?? column.name;
    record.set(key, describe(column, key, undefined));
  }
  const labelColumn = label && describe(label, label.name, model.label);
  const element = labelColumn ? [Object.fromEntries(record), labelColumn] : Object.fromEntries(record);
  const { structure, leaves } = flatten(
    element,
    (value) => value instanceof Column,
    (column) => column as Column,
  );
  return { structure, columns: leaves, label: labelColumn };
}

// Decides what a table's elements are: which columns, under which keys, with which dtypes.
import { InputError } from '../../common/errors.js';
import type { Decimal } from '../../common/numbers.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { DateOrder } from '../../table/dates.js';
import { markersBeside } from '../../table/infer-column.js';
import { inferDtype, inferFormat, type ObservedColumn, plainFormat, type Role, total } from '../../table/inference.js';
import type { ValueReader } from '../../table/reader.js';
import { type ColumnFormat, isDateOrTime } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { isRecordStructure, type Structure } from '../../tensor/structure.js';
import type { ExpectedElements } from '../plan.js';
import { findName, matchNames } from './names.js';
import { type ColumnType, columnTypes, type TableOptions } from './options.js';
import type { Scalar } from './part.js';
import { hasWordNA, paddedListsOf, shapeOf } from './profile.js';
import { decimalOf, readersOf } from './readers.js';
import { checkEverywhere, positionalName, type ScannedColumn, type ScannedTable } from './scan.js';

export interface Column {
  readonly scanned: ScannedColumn;
  readonly dtype: ColumnType;
  readonly origin: 'inferred' | 'declared' | 'model';
  readonly shape: readonly number[];
  /** One for each part. */
  readonly decimals: readonly Decimal[];
  readonly fallback: Scalar;
  /** Whether "NA" is a value. A format says so itself. */
  readonly keepsNA?: boolean;
  /** Set for a label whose cells are lists. Those that are shorter than its shape are padded. */
  readonly isPadded?: boolean;
  /** Set for a model that reads values, with a reader for each part. */
  readonly format?: ColumnFormat;
  readonly readers?: readonly ValueReader[];
}

export interface TableElements {
  readonly structure: Structure;
  /** In the order of the leaves. */
  readonly columns: readonly Column[];
  readonly label: Column | undefined;
}

export type SchemaOptions = TableOptions & { readonly decimal?: Decimal };

const namesOf = (table: ScannedTable): string[] => table.columns.map(({ name }) => name);

export function notFound(table: ScannedTable, name: string | number, option: string): InputError {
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

type ModelInput = TensorSpec & { readonly format: ColumnFormat | undefined };

function modelInputs({ structure = 0, specs = [], schema = [] }: Partial<ExpectedElements> = {}) {
  const inputAt = (leaf: number): ModelInput => ({ ...(specs[leaf] as TensorSpec), format: schema[leaf]?.format });
  const [record = 0, label]: readonly Structure[] = Array.isArray(structure) ? structure : [structure];
  const features = new Map<string, ModelInput>();
  for (const [key, leaf] of isRecordStructure(record) ? Object.entries(record) : []) {
    if (typeof leaf === 'number') features.set(key, inputAt(leaf));
  }
  return { features, label: typeof label === 'number' ? inputAt(label) : undefined };
}

/** What a model that has yet to be built wants of a column, if it reads values. */
function roleOf(expected: ExpectedElements | undefined, key: string, isLabel: boolean): Role | undefined {
  if (!expected?.use) return undefined;
  const { label, declared = {}, infersNone } = expected.use;
  if (isLabel) return label === 'class' ? 'category' : label === 'number' ? 'number' : undefined;
  return Object.hasOwn(declared, key) ? declared[key] : infersNone ? undefined : 'any';
}

/** Without a role, only dates whose order the options give are found. They stay text. */
function findFormat(column: ObservedColumn & ScannedColumn, role: Role | undefined): ColumnFormat | undefined {
  const parts: ScannedColumn['parts'] = column.parts;
  const hasArrays = parts.some(({ shape }) => shape?.length);
  if (!role) {
    const isWanted = column.order && !hasArrays && (column.declared || total(column, ({ texts }) => texts) > 0);
    const format = isWanted ? inferFormat(column, 'date') : undefined;
    return format && { ...format, asText: true };
  }
  const isList = parts.every((part) => part.hasOnlyLists && part.numbers === 0) && parts.some((part) => part.firstOdd);
  if (role === 'any' && isList && (column.declared ?? 'string') === 'string')
    return { ...plainFormat(column, true), kind: 'tags', separator: '|' };
  return inferFormat(column, role === 'any' && hasArrays ? 'number' : role);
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

export function chooseSchema(table: ScannedTable, options: SchemaOptions, expected?: ExpectedElements): TableElements {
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
    const isLabel = scanned === label;
    const use = isLabel ? expected?.use?.label : undefined;
    const noTags = use === 'tags' && !options.missingLabel ? '' : undefined;
    const lists = isLabel && paddedListsOf(scanned, use === 'tags' || use === 'classOrTags');
    if (lists) return { ...lists, scanned, origin: 'inferred', decimals: [], fallback: noTags, isPadded: true };
    const isTagText = use === 'tags' && scanned.parts.every(({ arrays }) => arrays === 0);
    // A label that may be missing needs a float, as a feature does.
    const mayBeNaN = scanned === label && expected?.use?.keepsUnlabelled === true;
    const observed = {
      ...scanned,
      declared: isTagText ? ('string' as const) : optionOf(options.types, typed.get(scanned)),
      fallback: optionOf(options.defaults, defaulted.get(scanned)) ?? (isTagText ? noTags : undefined),
      order: orders ? optionOf(orders, ordered.get(scanned)) : (options.dateOrder as DateOrder | undefined),
      decimal: options.decimal,
      missing: options.missing,
    };
    const { declared, fallback = mayBeNaN ? Number.NaN : undefined } = observed;
    const adopted = columnTypes.find((type) => type === input?.dtype);
    const role = roleOf(expected, key, isLabel);
    let format = input?.format ?? ((adopted ?? 'string') === 'string' ? findFormat(observed, role) : undefined);
    const isDate = isDateOrTime(format);
    if (format && isDate && expected?.datesAsText) format = { ...format, asText: true };
    const shape =
      format?.kind === 'tags' ? [] : (shapeOf(scanned) ?? input?.shape?.slice(1).map((size) => size ?? 0) ?? []);
    const hasHoles = fallback === undefined && total(scanned, ({ filled }) => filled) < table.rowCount;
    const decimals = (): Decimal[] => scanned.occurrences.map((at) => decimalOf(at, observed));
    const found = format && (format.kind === 'number' || (isDate && !format.asText) ? 'float64' : 'string');
    const dtype =
      (isDate ? found : undefined) ??
      declared ??
      adopted ??
      found ??
      inferDtype(observed, { isLabel: isLabel && !mayBeNaN, hasHoles }, decimals);
    const origin = declared ? 'declared' : adopted ? 'model' : 'inferred';
    format ??= role && plainFormat(observed, dtype === 'string');
    const keepsNA = dtype === 'string' && !options.missing && hasWordNA(scanned, table.rowCount, isLabel);
    if (format && keepsNA && !input?.format) format = { ...format, ...markersBeside(new Set(['NA'])) };
    const column = { scanned, dtype, origin, shape, fallback } as const;
    if (format) return { ...column, decimals: [], format, readers: readersOf(scanned, format, observed) };
    const marks = dtype === 'string' ? scanned.occurrences.map(() => '.' as const) : decimals();
    return { ...column, decimals: marks, keepsNA };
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
  // An object lists keys that are whole numbers first, and the leaves follow its order.
  const byKey = Object.fromEntries(record);
  const structure = Object.fromEntries(Object.keys(byKey).map((key, leaf) => [key, leaf]));
  const columns = Object.values(byKey);
  if (!label) return { structure, columns, label };
  const labelColumn = describe(label, label.name, model.label);
  return { structure: [structure, columns.length], columns: [...columns, labelColumn], label: labelColumn };
}

// Predictions for plain objects, one for each example.
import { InputError } from '../common/errors.js';
import { mapDistinct } from '../common/groups.js';
import { didYouMean, quoteAll } from '../common/text.js';
import type { Pause } from '../common/turns.js';
import { columnsOf, membersOf } from '../table/members.js';
import { type Watched, watch } from '../table/watch.js';
import { isTensorData } from '../tensor/convert.js';
import { dtypeOfArray } from '../tensor/dtypes.js';
import { withoutPadding } from '../tensor/lists.js';
import { conform, type TensorSpec } from '../tensor/spec.js';
import { isRecordStructure, type Path, type Structure, snapshot, unflatten, valueAt } from '../tensor/structure.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';
import type { Binding } from './binding.js';
import { readColumn, toCell } from './cells.js';

export function pathInRow(path: Path, { input }: Binding): Path {
  const isInFirstMember = path[0] === 0 || (path.length > 1 && path[0] === input.dataKeys?.[0]);
  return isInFirstMember ? path.slice(1) : path;
}

function rankOf(value: unknown): number {
  if (isTensorData(value)) return value.shape.length;
  return Array.isArray(value) ? 1 + rankOf(value[0]) : Number(dtypeOfArray(value) !== undefined);
}

type Rows = readonly Record<string, unknown>[];

export const isObjects = (given: unknown): given is Rows =>
  Array.isArray(given) && given.every((row) => membersOf(row));

/** Rows that the caller can't change, or nothing if an item is no row. */
export function copyRows(given: readonly unknown[]): Rows | undefined {
  const rows: Record<string, unknown>[] = [];
  for (const row of given) {
    const members = membersOf(row);
    if (!members) return undefined;
    const copy = { ...members };
    for (const key in copy) if (typeof copy[key] === 'object') copy[key] = snapshot(copy[key]);
    rows.push(copy);
  }
  return rows;
}

/** `[features]` is an array of plain objects too, but its `needed` values have a batch axis. */
export function isRows(given: unknown, binding: Binding, needed: readonly number[]): given is Rows {
  if (!isObjects(given)) return false;
  const { structure, specs } = binding.input;
  if (!isRecordStructure(Array.isArray(structure) ? structure[0] : structure)) return false;
  return !(needed.length > 0 ? needed : [...binding.paths.keys()]).some((index) => {
    const rank = rankOf(valueAt(membersOf(given[0]), pathInRow(binding.paths[index] as Path, binding)));
    return rank > 0 && binding.input.schema?.[index]?.format?.kind !== 'tags' && rank === specs[index]?.shape?.length;
  });
}

/** A feature that may be missing would otherwise hide a key that is misspelt or renamed. */
function checkKeys(rows: Rows, paths: readonly Path[], known: ReadonlySet<unknown>): void {
  const has = (row: object, path: Path): boolean =>
    Object.hasOwn(Object(valueAt(row, path.slice(0, -1))), path.at(-1) as string);
  for (const [index, row] of rows.entries()) {
    const name = paths.find((path) => !has(row, path))?.join('.');
    if (name === undefined) continue;
    const keys = Object.keys(row);
    const unknown = keys.filter((key) => !known.has(key));
    if (unknown.length === 0 && paths.some((path) => has(row, path))) continue;
    const hint = didYouMean(name, unknown).replace('Did you mean', 'Is it misspelt as');
    const lack = keys.length > 0 ? 'It has none of the features that the model reads.' : 'It has no key at all.';
    const others = unknown.length > 0 ? `It has ${quoteAll(unknown)}, which the model doesn't know.` : lack;
    throw new InputError(
      'MISSING_INPUT',
      `Row ${index} has no "${name}", which the model needs.${hint} ${others} For a missing value, give null.`,
    );
  }
}

/** Plain objects, in which a nested record is spread over the columns that the model has for it, such as `user.age`. */
function plainRows(given: Rows, { keys, dottedKeys: dotted }: Binding): Rows {
  const rows = given.map((row) => membersOf(row) ?? {});
  if (dotted.length === 0) return rows;
  const inside = (name: string): string[] => dotted.filter((key) => key.startsWith(`${name}.`));
  return rows.map((row) => {
    const columns = columnsOf(row, (name) => inside(name).length > 0 && !keys.includes(name));
    for (const [name, value] of columns) {
      if ((value ?? null) !== null) continue;
      for (const key of inside(name)) if (!columns.has(key)) columns.set(key, null);
    }
    return Object.fromEntries(columns);
  });
}

function columnAt(rows: Rows, path: Path): unknown[] {
  const [key] = path;
  if (path.length > 1 || typeof key !== 'string') return rows.map((row) => valueAt(row, path));
  return rows.map((row) => (Object.hasOwn(row, key) ? row[key] : undefined));
}

const utf8 = new TextEncoder();

/** Equal texts share their bytes, so that later steps too can handle each of them once. */
function columnTensor(cells: readonly unknown[], spec: TensorSpec, name: string): AnyTensor {
  const takesTexts = spec.dtype === 'string' && spec.shape?.length === 1 && spec.shape[0] === null && !spec.sparse;
  if (!takesTexts || !cells.every((cell) => typeof cell === 'string')) return conform(cells, spec, name);
  const bytes = mapDistinct(cells, (cell) => utf8.encode(cell));
  return new Tensor('string', [cells.length], bytes);
}

export function stackRows(objects: Rows, binding: Binding, needed: readonly number[], labelKey?: string): AnyTensor[] {
  const rows = plainRows(objects, binding);
  const { specs, schema } = binding.input;
  const optional = new Set(binding.input.optional);
  const paths = needed.map((index) => pathInRow(binding.paths[index] as Path, binding));
  // A baseline takes one feature, only to count the rows.
  const readsNothing = needed.every((index) => schema?.[index]?.encoding?.kind === 'ignored');
  const columns = paths.map((path) => columnAt(rows, path));
  const hasGaps = columns.some((column) => column.includes(undefined));
  if (hasGaps && !readsNothing) checkKeys(rows, paths, new Set([...binding.paths.flat(), labelKey]));
  const watched: Watched[] = [];
  const tensors = needed.map((index, at) => {
    const [spec, format] = [specs[index] as TensorSpec, schema?.[index]?.format];
    const path = paths[at] as Path;
    const name = path.join('.');
    const given = columns[at] as unknown[];
    const read = format ? readColumn(given, format, name) : undefined;
    if (read) watched.push(read);
    const fill = (sizes: readonly (number | null)[]): unknown =>
      sizes.length > 0 ? Array(sizes[0] ?? 0).fill(fill(sizes.slice(1))) : spec.dtype === 'string' ? '' : Number.NaN;
    const column = (read?.values ?? given).map((value, row) => {
      if (value !== undefined && value !== null) return toCell(value, spec);
      if (optional.has(index)) return fill(spec.shape?.slice(1) ?? []);
      throw new InputError('MISSING_INPUT', `Row ${row} has no "${name}", which the model needs.`);
    });
    return columnTensor(column, spec, `"${name}" of the rows`);
  });
  watch(watched, false);
  return tensors;
}

/** The result of a model of tags, with just the tags that it chose. */
export function withChosenTags(result: unknown): unknown {
  const outputs = result as Record<string, unknown[]>;
  for (const key of ['classes', 'classIds']) if (outputs[key]) outputs[key] = withoutPadding(outputs[key]);
  return outputs;
}

/** As many rows as are read, or made, in some milliseconds. */
export const rowsInTurn = 2048;

/** A plain result for each of `count` rows. `pause` lets other work in between the parts of a long list. */
export async function splitRows(
  structure: Structure,
  outputs: readonly AnyTensor[],
  count: number,
  pause?: Pause,
): Promise<unknown[]> {
  if (!outputs.every((output): output is Tensor => output instanceof Tensor && output.shape[0] === count))
    throw new InputError('UNEQUAL_BATCH', 'Predicting rows needs dense outputs with one row for each. Choose "keys".');
  const results: unknown[] = [];
  for (let start = 0; start < count; start += rowsInTurn) {
    if (start > 0) await pause?.();
    const parts = count > rowsInTurn ? outputs.map((output) => output.slice(start, start + rowsInTurn)) : outputs;
    const columns = parts.map((part) => part.toArray() as unknown[]);
    for (let row = 0; row < Math.min(rowsInTurn, count - start); row++)
      results.push(unflatten(structure, (index) => columns[index]?.[row]));
  }
  return results;
}

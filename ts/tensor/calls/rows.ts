// Predictions for plain objects, one for each example.
import { InputError } from '../../common/errors.js';
import { usualMarkers } from '../../common/missing.js';
import { isDigits, toBoolean, toNumeral } from '../../common/numbers.js';
import { isPlainObject } from '../../common/options.js';
import { didYouMean } from '../../common/text.js';
import { isTensorData } from '../convert.js';
import { type DType, dtypeOfArray, isFloat } from '../dtypes.js';
import { conform, type TensorSpec } from '../spec.js';
import { isLeafValue, isRecordStructure, type Path, type Structure, unflatten, valueAt } from '../structure.js';
import { type AnyTensor, Tensor } from '../tensor.js';
import type { Binding } from './binding.js';

export function pathInRow(path: Path, { input }: Binding): Path {
  const isInFirstMember = path[0] === 0 || (path.length > 1 && path[0] === input.dataKeys?.[0]);
  return isInFirstMember ? path.slice(1) : path;
}

function rankOf(value: unknown): number {
  if (isTensorData(value)) return value.shape.length;
  return Array.isArray(value) ? 1 + rankOf(value[0]) : Number(dtypeOfArray(value) !== undefined);
}

/** `[features]` is an array of plain objects too, but its values have a batch axis. */
export function isRows(given: unknown, binding: Binding): given is readonly Record<string, unknown>[] {
  if (!Array.isArray(given) || !given.every((row) => isPlainObject(row) && !isLeafValue(row, []))) return false;
  const { structure, specs } = binding.input;
  if (!isRecordStructure(Array.isArray(structure) ? structure[0] : structure)) return false;
  return !binding.paths.some((path, index) => {
    const rank = rankOf(valueAt(given[0], pathInRow(path, binding)));
    return rank > 0 && rank === specs[index]?.shape?.length;
  });
}

/** Forms and CSV parsers give text. Anything doubtful, such as "1,234", is left for `conform` to refuse. */
function fromText(text: string, dtype: DType): unknown {
  const { anywhere, amongNumbers } = usualMarkers;
  if (isFloat(dtype) && (anywhere.has(text) || amongNumbers.has(text))) return Number.NaN;
  const flag = toBoolean(text);
  if (flag !== undefined) return dtype === 'bool' ? flag : Number(flag);
  if (toNumeral(text, '.') !== text) return text;
  return dtype.endsWith('int64') && isDigits(text) ? BigInt(text) : Number(text);
}

function toCell(value: unknown, { dtype }: TensorSpec): unknown {
  if (value instanceof Tensor) return value.toArray({ bigint: true });
  if (dtype !== 'string' && typeof value === 'string') return fromText(value.trim(), dtype);
  if (dtype !== 'string') return typeof value === 'boolean' && dtype !== 'bool' ? Number(value) : value;
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? value : String(value);
}

export function stackRows(
  rows: readonly Record<string, unknown>[],
  binding: Binding,
  needed: readonly number[],
): AnyTensor[] {
  const known = new Set(binding.paths.flat());
  const strangers = new Set(rows.flatMap((row) => Object.keys(row).filter((key) => !known.has(key))));
  const paths = needed.map((index) => pathInRow(binding.paths[index] as Path, binding));
  const isBlank = paths.length > 0 && paths.every((path) => rows.every((row) => valueAt(row, path) === undefined));
  return needed.map((index, at) => {
    const spec = binding.input.specs[index] as TensorSpec;
    const path = paths[at] as Path;
    const name = path.join('.');
    const column = rows.map((row, number) => {
      const value = valueAt(row, path);
      if (value !== undefined && value !== null) return toCell(value, spec);
      // A feature that may be missing would otherwise hide a misspelt key.
      const hint = value === undefined ? didYouMean(name, strangers).replace('Did you mean', 'Is it misspelt as') : '';
      if (hint || !binding.input.optional?.includes(index) || (isBlank && strangers.size > 0)) {
        throw new InputError('MISSING_INPUT', `Row ${number} has no "${name}", which the model needs.${hint}`);
      }
      const fill = (sizes: readonly (number | null)[]): unknown =>
        sizes.length > 0 ? Array(sizes[0] ?? 0).fill(fill(sizes.slice(1))) : spec.dtype === 'string' ? '' : Number.NaN;
      return fill(spec.shape?.slice(1) ?? []);
    });
    return conform(column, spec, `"${name}" of the rows`);
  });
}

export function splitRows(structure: Structure, outputAt: (index: number) => AnyTensor, count: number): unknown[] {
  const columns = new Map<number, unknown[]>();
  const column = (index: number): unknown[] => {
    const output = outputAt(index);
    if (output instanceof Tensor && output.shape[0] === count) return output.toArray() as unknown[];
    throw new InputError('UNEQUAL_BATCH', 'Predicting rows needs dense outputs with one row for each. Choose "keys".');
  };
  return Array.from({ length: count }, (_, row) =>
    unflatten(structure, (index) => {
      if (!columns.has(index)) columns.set(index, column(index));
      return columns.get(index)?.[row];
    }),
  );
}

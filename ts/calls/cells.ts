// The values that a caller gives for one input of a model.
import { InputError } from '../common/errors.js';
import { usualMarkers } from '../common/missing.js';
import { isDigits, toBoolean, toNumeral } from '../common/numbers.js';
import { jsonTextOf, Misread, type Scalar, ValueReader } from '../table/reader.js';
import type { ColumnFormat } from '../table/schema.js';
import type { Watched } from '../table/watch.js';
import { type DType, isFloat } from '../tensor/dtypes.js';
import type { TensorSpec } from '../tensor/spec.js';
import { Tensor } from '../tensor/tensor.js';

/** Forms and CSV parsers give text. Anything doubtful, such as "1,234", is left for `conform` to refuse. */
function fromText(text: string, dtype: DType): unknown {
  const { anywhere, amongNumbers } = usualMarkers;
  if (isFloat(dtype) && (anywhere.has(text) || amongNumbers.has(text))) return Number.NaN;
  const flag = toBoolean(text);
  if (flag !== undefined) return dtype === 'bool' ? flag : Number(flag);
  if (toNumeral(text, '.') !== text) return text;
  return dtype.endsWith('int64') && isDigits(text) ? BigInt(text) : Number(text);
}

export function toCell(value: unknown, { dtype }: TensorSpec): unknown {
  if (value instanceof Tensor) return value.toArray({ bigint: true });
  if (dtype !== 'string' && typeof value === 'string') return fromText(value.trim(), dtype);
  if (dtype !== 'string') return typeof value === 'boolean' && dtype !== 'bool' ? Number(value) : value;
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? value : String(value);
}

const isScalar = (value: unknown): value is Scalar => value === null || typeof value !== 'object';

/** The values of a batch with one for each example, unless they are numbers in a tensor or have another shape. */
export function writtenValues(batch: unknown, { kind }: ColumnFormat): unknown[] | undefined {
  const isWritten =
    batch instanceof Tensor && (batch.dtype === 'string' || (kind === 'date' && batch.dtype !== 'float64'));
  const values = isWritten ? batch.toArray() : batch;
  const isValue = (value: unknown): boolean =>
    isScalar(value) || jsonTextOf(value) !== undefined || (kind === 'tags' && Array.isArray(value));
  return Array.isArray(values) && values.every(isValue) ? values : undefined;
}

/** A value that its table has read. Reading it again would take seconds for a time, or lose the table's options. */
export class AlreadyRead {
  constructor(readonly value: unknown) {}
}

/** Each example's value as the model knows it, or `undefined` where it is missing. */
export function readColumn(
  given: readonly unknown[],
  format: ColumnFormat,
  name: string,
  firstRow = 0,
): Watched & { values: unknown[] } {
  const reader = new ValueReader(format);
  const blank = format.kind === 'number' ? Number.NaN : '';
  const read = (value: unknown): unknown => {
    if (value instanceof AlreadyRead) return value.value;
    if (isScalar(value) || (format.kind === 'tags' && Array.isArray(value))) return reader.read(value);
    return Array.isArray(value) ? value.map((item) => read(item) ?? blank) : value;
  };
  const values = given.map((value, row) => {
    try {
      if (isScalar(value) || value instanceof AlreadyRead) return read(value);
      const text = value instanceof Tensor ? value.toArray({ bigint: true }) : jsonTextOf(value);
      return read(text === undefined ? value : text);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
      throw new InputError(error.code, `Row ${firstRow + row}, column ${JSON.stringify(name)}: ${error.message}`);
    }
  });
  return { name, format, values, counts: reader.counts };
}

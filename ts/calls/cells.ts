// The values that a caller gives for one input of a model.
import { InputError } from '../common/errors.js';
import { usualMarkers } from '../common/missing.js';
import { isDigits, toBoolean, toNumeral } from '../common/numbers.js';
import { AmountEvidence, DateEvidence } from '../table/evidence.js';
import { jsonTextOf, Misread, type Scalar, type Source, ValueReader } from '../table/reader.js';
import type { Reading } from '../table/schema.js';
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
export function writtenValues(batch: unknown, { dtype }: TensorSpec, { kind }: Reading): unknown[] | undefined {
  const isText = batch instanceof Tensor && batch.dtype === 'string' && dtype === 'string';
  const values = isText ? batch.toArray() : batch;
  const isValue = (value: unknown): boolean =>
    isScalar(value) || jsonTextOf(value) !== undefined || (kind === 'tags' && Array.isArray(value));
  return Array.isArray(values) && values.every(isValue) ? values : undefined;
}

/** The values of one call tell which comes first of day and month, and the decimal mark, as those of a file do. */
function sourceOf(values: readonly unknown[], reading: Reading): Source {
  if (reading.kind !== 'date' && reading.kind !== 'number') return {};
  const texts = values.filter((value) => typeof value === 'string');
  if (texts.length === 0) return {};
  const evidence = reading.kind === 'date' ? new DateEvidence() : new AmountEvidence();
  for (const [row, text] of texts.entries()) evidence.add(text.trim(), row);
  if (evidence instanceof AmountEvidence) return { likelyDecimal: evidence.decimal };
  return evidence.sourceFor(reading.kind === 'date' ? reading.order : undefined);
}

/** Each example's value as the model knows it, or `undefined` where it is missing. */
export function readColumn(given: readonly unknown[], reading: Reading, name: string): Watched & { values: unknown[] } {
  const plain = given.map((value) => {
    const text = value instanceof Tensor ? value.toArray({ bigint: true }) : jsonTextOf(value);
    return text === undefined ? value : text;
  });
  const reader = new ValueReader(reading, sourceOf(plain, reading));
  const blank = reading.kind === 'number' ? Number.NaN : '';
  const read = (value: unknown): unknown => {
    if (isScalar(value) || (reading.kind === 'tags' && Array.isArray(value))) return reader.read(value);
    return Array.isArray(value) ? value.map((item) => read(item) ?? blank) : value;
  };
  const values = plain.map((value, row) => {
    try {
      return read(value);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
      throw new InputError(error.code, `Row ${row}, column ${JSON.stringify(name)}: ${error.message}`);
    }
  });
  return { name, reading, values, counts: reader.counts };
}

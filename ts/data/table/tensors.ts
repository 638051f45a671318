// Passes data that no table has read, such as slices or the results of a map, through the reader of values.
import type { Connection } from '../../sidecar/connection.js';
import type { Plan } from '../../sidecar/generated/protocol.js';
import { isCompactDate } from '../../table/dates.js';
import { Misread, type Scalar, ValueReader } from '../../table/reader.js';
import { type ColumnFormat, cellError, type Schema } from '../../table/schema.js';
import { toTensor } from '../../tensor/convert.js';
import { type DType, isFloat } from '../../tensor/dtypes.js';
import { specOf, type TensorSpec } from '../../tensor/spec.js';
import { leafPaths, valueAt } from '../../tensor/structure.js';
import { type AnyTensor, Tensor } from '../../tensor/tensor.js';
import type { ElementLayout, ExpectedElements, Planned } from '../plan.js';
import { type LeafReader, registerReader } from '../streams.js';

interface Unread {
  readonly leaf: number;
  readonly name: string;
  readonly format: ColumnFormat;
  /** That of the model's input. */
  readonly dtype: DType;
}

/** The leaves for which the model has a format that they have not been read in. */
function unreadLeaves(layout: ElementLayout, { structure, specs, schema }: ExpectedElements): Unread[] {
  return leafPaths(layout.structure).flatMap((path, leaf) => {
    // The features may come without their label, or with one that the model has no use for.
    const places = [path, [0, ...path], ...(path[0] === 0 ? [path.slice(1)] : [])];
    const input = places.map((place) => valueAt(structure, place)).find((found) => typeof found === 'number');
    const { format, encoding } = (input === undefined ? undefined : schema?.[input]) ?? {};
    const isIdle = format?.kind === 'string' && (encoding?.kind ?? 'ignored') === 'ignored';
    const read = layout.schema?.[leaf]?.format;
    if (!format || isIdle || layout.sparse[leaf] || (read && read.asText === format.asText)) return [];
    const name = path.filter((key) => typeof key === 'string').join('.') || (path[0] === 1 ? 'label' : 'input');
    return { leaf, name, format, dtype: (specs[input as number] as TensorSpec).dtype };
  });
}

const marksGaps = ({ missing, fallback }: ColumnFormat): boolean =>
  fallback !== undefined || missing?.some((marker) => Number.isFinite(Number.parseFloat(marker))) === true;

/** Numbers need reading if they have another dtype, may be gaps such as -999, or may be dates such as 20240131. */
const needsReading = ({ format, dtype: wanted }: Unread, { dtype }: TensorSpec): boolean =>
  dtype === 'string' ||
  (format.kind === 'number' && (dtype !== wanted || (isFloat(dtype) && marksGaps(format)))) ||
  (format.kind === 'date' && (dtype !== 'float64' || !format.hasHours));

function readerOf({ name, format, dtype }: Unread): LeafReader {
  const reader = new ValueReader(format);
  const read = (value: Scalar, isFloat64: boolean): Scalar => {
    const isSeconds = format.kind !== 'number' && isFloat64 && dtype === 'float64' && !isCompactDate(value as number);
    if (isSeconds) return value;
    try {
      const result = reader.read(value);
      if (dtype === 'string') return String(result ?? '');
      return dtype.endsWith('int64') && typeof result === 'string' ? BigInt(result) : Number(result);
    } catch (error) {
      throw error instanceof Misread ? cellError(error.code, undefined, name, error.message) : error;
    }
  };
  return (tensor) => {
    const given = new Tensor(tensor.dtype, [tensor.data.length], tensor.data).toArray({ bigint: true }) as Scalar[];
    const results = new Map([...new Set(given)].map((value) => [value, read(value, tensor.dtype === 'float64')]));
    if (tensor.dtype === dtype && [...results].every(([value, result]) => Object.is(value, result))) return tensor;
    const { data } = toTensor(
      given.map((value) => results.get(value)),
      dtype,
      name,
    );
    return new Tensor(dtype, tensor.shape, data);
  };
}

function schemaWith(layout: ElementLayout, unread: readonly Unread[]): Schema {
  const formats = new Map(unread.map(({ leaf, format }) => [leaf, { format }]));
  return layout.sparse.map((_, leaf) => formats.get(leaf) ?? layout.schema?.[leaf] ?? {});
}

/** For data that is in Node. A leaf that reading does not change stays the same object. */
export function readLeaves(leaves: readonly AnyTensor[], layout: ElementLayout, expected: ExpectedElements) {
  const unread = unreadLeaves(layout, expected);
  const read = [...leaves];
  for (const each of unread) {
    const tensor = leaves[each.leaf] as Tensor;
    if (needsReading(each, specOf(tensor))) read[each.leaf] = readerOf(each)(tensor);
  }
  return [read, schemaWith(layout, unread)] as const;
}

export async function specsOf(plan: Plan, connection: Connection): Promise<readonly TensorSpec[]> {
  const { handle, specs } = (await connection.call('dataset.open', { plan })).value;
  connection.releaseLater(handle);
  return specs;
}

/** For data that is in the sidecar: adds a stage that asks Node about each value that it has not met yet. */
export async function withValuesRead(
  planned: Planned,
  connection: Connection,
  expected?: ExpectedElements,
): Promise<Planned> {
  const unread = expected?.schema ? unreadLeaves(planned.layout, expected) : [];
  if (unread.length === 0) return planned;
  const specs = await specsOf(planned.plan, connection);
  const leaves = unread
    .filter((each) => needsReading(each, specs[each.leaf] as TensorSpec))
    .map((each) => ({ leaf: each.leaf, dtype: each.dtype, reader: registerReader(connection, readerOf(each)) }));
  const plan = leaves.length > 0 ? { op: 'read', args: { leaves }, inputs: [planned.plan] } : planned.plan;
  return { ...planned, plan, layout: { ...planned.layout, schema: schemaWith(planned.layout, unread) } };
}

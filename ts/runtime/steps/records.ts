// Steps that parse serialized tf.Example records. The messages are defined in TensorFlow's example/feature.proto.
import { type DType, sizeOf } from '../../tensor/dtypes.js';
import { sparseOf, splitsOf } from './sparse.js';
import { decode, type Item, type Kernels, toBytes, type Value, vector } from './values.js';

interface Parser {
  readonly sparse_types: readonly DType[];
  readonly Tdense: readonly DType[];
  /** A first size of -1 is a list of any length. */
  readonly dense_shapes: readonly (readonly number[])[];
  readonly ragged_value_types?: readonly DType[];
  readonly ragged_split_types?: readonly DType[];
}

const listFields: Partial<Record<DType, number>> = { string: 1, float32: 2, int64: 3 };

class Reader {
  readonly #bytes: string;
  #at = 0;

  constructor(bytes: string) {
    this.#bytes = bytes;
  }

  get isDone(): boolean {
    return this.#at === this.#bytes.length;
  }

  take(count: number): string {
    if (this.#at + count > this.#bytes.length) throw new Error('A record is not a serialized tf.Example');
    this.#at += count;
    return this.#bytes.slice(this.#at - count, this.#at);
  }

  varint(): bigint {
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.take(1).charCodeAt(0);
      value |= BigInt(byte & 127) << shift;
      if (byte < 128) return value;
    }
    throw new Error('A record is not a serialized tf.Example');
  }
}

/** The number and the content of each field of a message. */
function fieldsOf(message: string): [number, string | bigint][] {
  const [reader, fields] = [new Reader(message), [] as [number, string | bigint][]];
  while (!reader.isDone) {
    const tag = Number(reader.varint());
    const kind = tag & 7;
    const length = (): number =>
      kind === 2 ? Number(reader.varint()) : kind === 5 ? 4 : kind === 1 ? 8 : Number.POSITIVE_INFINITY;
    fields.push([tag >> 3, kind === 0 ? reader.varint() : reader.take(length())]);
  }
  return fields;
}

const members = (message: string, wanted: number): string[] =>
  fieldsOf(message).flatMap(([number, content]) => (number === wanted ? String(content) : []));

function featuresOf(record: string): Map<string | undefined, string | undefined> {
  const entries = members(record, 1).flatMap((features) => members(features, 1));
  return new Map(entries.map((entry) => [members(entry, 1)[0], members(entry, 2)[0]]));
}

function valuesOf(feature: string | undefined, key: string, dtype: DType): Item[] | undefined {
  const [number, list] = fieldsOf(feature ?? '').at(-1) ?? [];
  if (number === undefined) return undefined;
  if (number !== listFields[dtype]) throw new Error(`The feature "${decode(key)}" is not ${dtype}`);
  return fieldsOf(String(list)).flatMap(([, content]): Item[] => {
    if (typeof content === 'bigint') return [BigInt.asIntN(64, content)];
    if (dtype !== 'int64') return dtype === 'string' ? [content] : [...new Float32Array(toBytes(content).buffer)];
    const [reader, values] = [new Reader(content), [] as bigint[]];
    while (!reader.isDone) values.push(BigInt.asIntN(64, reader.varint()));
    return values;
  });
}

function dense(rows: (Item[] | undefined)[], key: string, shape: readonly number[], fallback: Value): Value {
  const [{ dtype }, isList] = [fallback, shape[0] === -1];
  const longest = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  const own = isList ? [longest / sizeOf(shape.slice(1)), ...shape.slice(1)] : shape;
  const data = rows.flatMap((row) => {
    if (isList) return [...(row ?? []), ...Array<Item>(longest - (row?.length ?? 0)).fill(fallback.data[0] as Item)];
    const values = row ?? Array.from(fallback.data);
    if (values.length === sizeOf(own)) return values;
    throw new Error(`The feature "${decode(key)}" needs ${sizeOf(own)} values, but a record has ${values.length}`);
  });
  if (!own.every(Number.isInteger)) throw new Error(`The feature "${decode(key)}" doesn't have the shape [${shape}]`);
  return { dtype, shape: [rows.length, ...own], data };
}

/** `keys` are those of the sparse features, then of the dense ones, then of the ragged ones. */
function parse(parser: Parser, serialized: Value, keys: Value[], defaults: Value[]): Value[] {
  const { sparse_types, Tdense, dense_shapes, ragged_value_types = [], ragged_split_types = [] } = parser;
  if (serialized.shape.length !== 1) throw new Error('Only a batch of records can be parsed');
  const records = Array.from(serialized.data, (record) => featuresOf(record as string));
  const names = keys.flatMap(({ data }) => Array.from(data, String));
  const next = (dtype: DType) => {
    const key = names.shift() as string;
    return { key, rows: records.map((record) => valuesOf(record.get(key), key, dtype)) };
  };
  const lists = (dtype: DType): Item[][] => next(dtype).rows.map((row) => row ?? []);
  const sparse = sparse_types.map((dtype) => sparseOf(dtype, lists(dtype)));
  const fixed = Tdense.map(next).map(({ key, rows }, at) =>
    dense(rows, key, dense_shapes[at] as number[], defaults[at] as Value),
  );
  const ragged = ragged_value_types.map(lists);
  return [
    ...[0, 1, 2].flatMap((part) => sparse.map((parts) => parts[part] as Value)),
    ...fixed,
    ...ragged.map((rows, at) => vector(ragged_value_types[at] as DType, rows.flat())),
    ...ragged.map((rows, at) => splitsOf(ragged_split_types[at] as DType, rows)),
  ];
}

const parsing =
  (parser: Parser) =>
  (serialized: Value, _names: Value, ...rest: Value[]) => {
    const keyCount = rest.length - parser.Tdense.length;
    return parse(parser, serialized, rest.slice(0, keyCount), rest.slice(keyCount));
  };

export const recordKernels: Kernels = { ParseExample: parsing, ParseExampleV2: parsing };

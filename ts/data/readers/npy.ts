// NumPy's format for one array: a short header, which is a Python literal, and then the bytes.
import { constants } from 'node:buffer';
import { InputError } from '../../common/errors.js';
import { tensorFromBytes } from '../../tensor/bytes.js';
import { type DType, isDType, sizeOf } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';

const magic = '\x93NUMPY';
const maxHeaderBytes = 2 ** 16;
const kinds: Readonly<Record<string, string>> = { f: 'float', i: 'int', u: 'uint', c: 'complex' };

interface Header {
  /** In bytes. */
  readonly length: number;
  readonly dtype: DType;
  readonly kind: string;
  readonly itemBytes: number;
  readonly isBigEndian: boolean;
  readonly isColumnMajor: boolean;
  readonly shape: number[];
}

function parseHeader(start: Buffer, name: string): Header {
  const refuse = (problem: string): InputError => new InputError('INVALID_FILE', `${name} ${problem}.`);
  if (start.toString('latin1', 0, 2) === 'PK') throw refuse('is a .npz archive. Read it with Dataset.fromNpz');
  if (start.length < 12 || start.toString('latin1', 0, 6) !== magic) throw refuse('is not a .npy file');
  const length = start[6] === 1 ? 10 + start.readUInt16LE(8) : 12 + start.readUInt32LE(8);
  const text = start.toString('latin1', 0, Math.min(length, maxHeaderBytes));
  const sizes = /'shape':\s*\(([\d\s,L]*)\)/.exec(text)?.[1];
  if (sizes === undefined || length > start.length) throw refuse('has a damaged header');
  const [, order, kind = '', digits] = /'descr':\s*'([<>|=])([A-Za-z])(\d*)/.exec(text) ?? [];
  const itemBytes = Number(digits) * (kind === 'U' ? 4 : 1);
  const dtype = kind === 'b' ? 'bool' : kind === 'S' || kind === 'U' ? 'string' : `${kinds[kind]}${8 * itemBytes}`;
  if (!isDType(dtype)) {
    const what = { O: 'pickled Python objects', '': 'records with named fields', M: 'dates', m: 'durations' }[kind];
    throw refuse(`holds ${what ?? dtype}, which no tensor can. Save arrays of numbers, booleans or strings`);
  }
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  return {
    length,
    dtype,
    kind,
    itemBytes,
    shape,
    isBigEndian: order === '>',
    isColumnMajor: /'fortran_order':\s*True/.test(text),
  };
}

function toRowMajor(bytes: Buffer, { shape, itemBytes }: Header): Buffer {
  const result = Buffer.alloc(bytes.length);
  const strides = shape.map((_, axis) => itemBytes * sizeOf(shape.slice(0, axis)));
  let to = 0;
  const copy = (axis: number, from: number): void => {
    const size = shape[axis];
    if (size === undefined) for (let at = 0; at < itemBytes; at++) result[to++] = bytes[from + at] as number;
    else for (let index = 0; index < size; index++) copy(axis + 1, from + index * (strides[axis] as number));
  };
  copy(0, 0);
  return result;
}

/** NumPy pads each string with zeros to the length of the longest. */
function toStrings(bytes: Buffer, { shape, itemBytes, kind }: Header): Uint8Array[] {
  return Array.from({ length: sizeOf(shape) }, (_, index) => {
    const item = bytes.subarray(index * itemBytes, (index + 1) * itemBytes);
    const used = item.findLastIndex(Boolean) + 1;
    if (kind === 'S') return item.subarray(0, used);
    let text = '';
    for (let at = 0; at < used; at += 4) text += String.fromCodePoint(item.readUInt32LE(at));
    return Buffer.from(text);
  });
}

function toTensor(content: Buffer, header: Header): Tensor {
  const { dtype, shape, kind, itemBytes } = header;
  const wordBytes = kind === 'c' ? itemBytes / 2 : kind === 'U' ? 4 : itemBytes;
  if (header.isBigEndian && wordBytes > 1)
    content[wordBytes === 2 ? 'swap16' : wordBytes === 4 ? 'swap32' : 'swap64']();
  const bytes = header.isColumnMajor && content.length > 0 ? toRowMajor(content, header) : content;
  return dtype === 'string' ? new Tensor(dtype, shape, toStrings(bytes, header)) : tensorFromBytes(dtype, shape, bytes);
}

export async function readNpy(pieces: AsyncIterable<Buffer>, name: string): Promise<Tensor> {
  let start = Buffer.alloc(0);
  let array: { header: Header; content: Buffer; filled: number } | undefined;
  const begin = (): NonNullable<typeof array> => {
    const header = parseHeader(start, name);
    const size = sizeOf(header.shape) * header.itemBytes;
    if (size > Math.min(constants.MAX_LENGTH, 2 ** 32) || sizeOf(header.shape) >= 2 ** 32) {
      const advice = 'Save it in parts, or as TFRecord files, which are streamed.';
      throw new InputError(
        'LIMIT_EXCEEDED',
        `${name} holds ${size} bytes, and an array can have at most 4 GiB. ${advice}`,
      );
    }
    const content = Buffer.alloc(size);
    return { header, content, filled: start.copy(content, 0, header.length) };
  };
  for await (const piece of pieces) {
    if (array) array.filled += piece.copy(array.content, array.filled);
    else {
      start = Buffer.concat([start, piece]);
      if (start.length >= maxHeaderBytes) array = begin();
    }
  }
  const { header, content, filled } = array ?? begin();
  if (filled === content.length) return toTensor(content, header);
  throw new InputError(
    'INVALID_FILE',
    `${name} is cut short: it has ${filled} of its ${content.length} bytes of data.`,
  );
}

// Messages to frames and back. docs/internals/wire-protocol.md describes the layout.
import { Packr } from 'msgpackr';
import { InputError } from '../common/errors.js';
import { tensorFromBytes, tensorToBytes } from '../tensor/bytes.js';
import { type AnyTensor, SparseTensor, type Tensor } from '../tensor/tensor.js';
import type { Header, TensorHeader } from './generated/protocol.js';

const chunkBytes = 2 ** 20;
const maxHeaderBytes = 2 ** 30;
const maxTensorBytes = 2 ** 36;

// `skipValues` leaves out absent options, which msgpackr would otherwise write as an extension type.
const packing = { useRecords: false, int64AsType: 'number', skipValues: [undefined], variableMapSize: true } as const;
const packer = new Packr(packing);

export type Frames = Uint8Array[];

let nextBlob = 1;

/** The multipart messages to send, in order: the chunks of large tensors, and then the header with the rest. */
export function encodeMessage(header: Header, values: readonly AnyTensor[] = []): Frames[] {
  const messages: Frames[] = [];
  const tensors: TensorHeader[] = [];
  const frames: Frames = [];
  const add = (tensor: Tensor, denseShape?: readonly number[]): void => {
    const bytes = tensorToBytes(tensor);
    if (bytes.length > maxTensorBytes) throw new InputError('LIMIT_EXCEEDED', 'A tensor can hold at most 64 GiB.');
    const blob = bytes.length > chunkBytes ? nextBlob++ : undefined;
    for (let offset = 0; blob !== undefined && offset < bytes.length; offset += chunkBytes) {
      const chunk: Header = { type: 'chunk', blob, offset, total: bytes.length };
      messages.push([packer.pack(chunk), bytes.subarray(offset, offset + chunkBytes)]);
    }
    tensors.push({ dtype: tensor.dtype, shape: tensor.shape, blob, denseShape });
    frames.push(blob === undefined ? bytes : new Uint8Array());
  };
  for (const value of values) {
    if (value instanceof SparseTensor) add(value.indices, value.denseShape);
    add(value instanceof SparseTensor ? value.values : value);
  }
  const packed = packer.pack(tensors.length > 0 ? { ...header, tensors } : header);
  if (packed.length > maxHeaderBytes) {
    throw new InputError('LIMIT_EXCEEDED', 'Apart from its tensors, a call can hold at most 1 GiB.');
  }
  messages.push([packed, ...frames]);
  return messages;
}

function allocate(length: number): Uint8Array | undefined {
  try {
    return new Uint8Array(length);
  } catch {
    return undefined;
  }
}

function tooLarge(id: number, { dtype, shape }: TensorHeader): Header {
  const message = `A ${dtype} result of shape [${shape}] is more than Node ${process.versions.node} can hold in one array here. Fetch it in parts.`;
  return { type: 'error', id, failure: { kind: 'input', code: 'LIMIT_EXCEEDED', message } };
}

export class MessageDecoder {
  readonly #blobs = new Map<number, Uint8Array | undefined>();

  /** Gives nothing for a chunk, which is kept for the message that it belongs to. */
  decode([first, ...frames]: Frames): { header: Header; tensors: AnyTensor[] } | undefined {
    const header = packer.unpack(first as Uint8Array) as Header;
    if (header.type === 'chunk') {
      if (header.offset === 0) this.#blobs.set(header.blob, allocate(header.total));
      this.#blobs.get(header.blob)?.set(frames[0] as Uint8Array, header.offset);
      return undefined;
    }
    const described = ('tensors' in header && header.tensors) || [];
    const unheld = described.find(({ blob }) => blob !== undefined && !this.#blobs.get(blob));
    if (unheld && header.type === 'result') {
      this.#blobs.clear();
      return { header: tooLarge(header.id, unheld), tensors: [] };
    }
    const read = (index: number): Tensor => {
      const { dtype, shape, blob } = described[index] as TensorHeader;
      return tensorFromBytes(dtype, shape, (blob === undefined ? frames[index] : this.#blobs.get(blob)) as Uint8Array);
    };
    const tensors: AnyTensor[] = [];
    for (let index = 0; index < described.length; index++) {
      const denseShape = described[index]?.denseShape;
      const tensor = read(index);
      tensors.push(denseShape ? new SparseTensor(tensor as Tensor<'int64'>, read(++index), denseShape) : tensor);
    }
    if (described.length > 0) this.#blobs.clear();
    return { header, tensors };
  }
}

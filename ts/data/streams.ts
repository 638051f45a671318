// Answers the sidecar's requests for elements that are produced in Node.

import type { Connection } from '../sidecar/connection.js';
import type { Plan } from '../sidecar/generated/protocol.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { Tensor } from '../tensor/tensor.js';
import type { Chunk } from './chunks.js';
import type { Sampler } from './sample.js';

/** Starts an iteration. The iterator is asked for one chunk at a time, and is closed if it is abandoned. */
export type ChunkSource = (() => AsyncIterator<Chunk>) & { readonly sampler?: Sampler };

/** Gives a model's values for those of one leaf of a dataset. */
export type LeafReader = (values: Tensor) => Tensor;

class Streams {
  // Weak, so that a connection doesn't keep every dataset that it ever saw. A dataset in use holds its source.
  readonly sources = new Map<number, WeakRef<ChunkSource>>();
  readonly readers: LeafReader[] = [];
  readonly #open = new Map<number, AsyncIterator<Chunk>>();
  #nextSource = 1;

  constructor(connection: Connection) {
    connection.serve('stream.pull', async ({ source, stream }) => {
      const chunk = await this.#pull(source, stream);
      return { value: chunk !== undefined, tensors: [...(chunk ?? [])] };
    });
    connection.serve('stream.read', async ({ reader }, [values]) => {
      return { value: null, tensors: [(this.readers[reader] as LeafReader)(values as Tensor)] };
    });
    connection.serve('stream.close', async ({ stream }) => {
      this.#close(stream);
      return { value: null, tensors: [] };
    });
    connection.onEnd(() => {
      for (const stream of this.#open.keys()) this.#close(stream);
    });
  }

  add(source: ChunkSource): number {
    for (const [id, known] of this.sources) if (!known.deref()) this.sources.delete(id);
    this.sources.set(this.#nextSource, new WeakRef(source));
    return this.#nextSource++;
  }

  async #pull(source: number, stream: number): Promise<Chunk | undefined> {
    const iterator = this.#open.get(stream) ?? this.sources.get(source)?.deref()?.();
    if (!iterator) throw new Error('The dataset is no longer in use.');
    this.#open.set(stream, iterator);
    const next = await iterator.next();
    return next.done ? undefined : next.value;
  }

  #close(stream: number): void {
    // Nobody is left to hear of a failure in the iterator's clean-up.
    this.#open
      .get(stream)
      ?.return?.()
      .catch(() => {});
    this.#open.delete(stream);
  }
}

const streamsByConnection = new WeakMap<Connection, Streams>();

function streamsOf(connection: Connection): Streams {
  const streams = streamsByConnection.get(connection) ?? new Streams(connection);
  streamsByConnection.set(connection, streams);
  return streams;
}

/** The number by which the sidecar asks for `source`. The caller must keep `source` alive. */
export const registerSource = (connection: Connection, source: ChunkSource): number =>
  streamsOf(connection).add(source);

export const registerReader = (connection: Connection, reader: LeafReader): number =>
  streamsOf(connection).readers.push(reader) - 1;

export function samplerOf(connection: Connection, source: number): Sampler | undefined {
  return streamsByConnection.get(connection)?.sources.get(source)?.deref()?.sampler;
}

export interface StreamTraits {
  readonly specs: readonly TensorSpec[];
  /** Tells this source from others when a checkpoint's place in the data is restored. */
  readonly identity: string;
  readonly length?: number;
  /** Whether it only reads files. Then it is sure to end, and prompt enough to be awaited inside a training loop. */
  readonly isReader?: boolean;
}

/** The plan of a source in Node. The caller must keep `source` alive. */
export function streamPlan(connection: Connection, source: ChunkSource, traits: StreamTraits): Plan {
  return { op: 'stream', args: { source: registerSource(connection, source), ...traits } };
}

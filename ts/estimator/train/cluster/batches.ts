import { type OpenDataset, openCursor } from '../../../data/open.js';
import type { ReadShares, SharedBatch } from '../../../sidecar/generated/protocol.js';
import type { AnyTensor } from '../../../tensor/tensor.js';
import type { Place } from '../../checkpoints/checkpoint-index.js';

export interface Batch extends SharedBatch {
  /** The leaves for each task that this process feeds. */
  readonly parts: readonly (readonly AnyTensor[])[];
}

export type Division = Pick<ReadShares, 'leaves' | 'parts' | 'only'>;

/** The batches of one pass, divided among the workers. A batch stays until it has been trained on. */
export class BatchQueue {
  readonly #opened: OpenDataset;
  readonly #division: Division;
  readonly #cursor: number;
  readonly #pass: number;
  readonly #waiting: Batch[] = [];
  #consumed: number;
  #isRead = false;
  #reading: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;

  private constructor(opened: OpenDataset, division: Division, cursor: number, { pass, batches }: Place) {
    this.#opened = opened;
    this.#division = division;
    this.#cursor = cursor;
    this.#pass = pass;
    this.#consumed = batches;
  }

  static async open(opened: OpenDataset, division: Division, seed: number, place: Place): Promise<BatchQueue> {
    const cursor = await openCursor(opened, { seed, passNumber: place.pass, skip: place.batches });
    return new BatchQueue(opened, division, cursor, place);
  }

  get done(): boolean {
    return this.#isRead && this.#waiting.length === 0;
  }

  /** What the dataset threw, once every batch before that has been trained on. */
  get failure(): { error: unknown } | undefined {
    return this.#waiting.length === 0 ? this.#failure : undefined;
  }

  isAt(opened: OpenDataset, { pass, batches }: Place): boolean {
    return this.#opened === opened && this.#pass === pass && this.#consumed === batches && !this.failure;
  }

  /** Starts reading towards `count` waiting batches. */
  readAhead(count: number): void {
    const limit = count - this.#waiting.length;
    if (limit <= 0 || this.#isRead || this.#failure) return;
    this.#reading ??= this.#read(limit).finally(() => {
      this.#reading = undefined;
    });
  }

  /** Up to `count` batches. None if the data has ended or failed, or if `signal` has fired. */
  async peek(count: number, signal: AbortSignal): Promise<Batch[]> {
    while (count > 0 && this.#waiting.length === 0 && !this.#isRead && !this.#failure && !signal.aborted) {
      this.readAhead(count);
      await this.#reading;
    }
    return signal.aborted ? [] : this.#waiting.slice(0, count);
  }

  consume(count: number): void {
    this.#waiting.splice(0, count);
    this.#consumed += count;
  }

  async close(): Promise<void> {
    await this.#reading;
    await this.#opened.connection.release(this.#cursor);
  }

  async #read(limit: number): Promise<void> {
    const { leaves, parts, only } = this.#division;
    try {
      const params = { ...this.#division, cursor: this.#cursor, limit };
      const { value, tensors } = await this.#opened.connection.call('cursor.share', params);
      const length = only === undefined ? parts : 1;
      for (const batch of value.batches) {
        this.#waiting.push({ ...batch, parts: Array.from({ length }, () => tensors.splice(0, leaves.length)) });
      }
      this.#isRead = value.done;
    } catch (error) {
      this.#failure = { error };
    }
  }
}

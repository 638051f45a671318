import { type OpenDataset, openCursor } from '../../data/open.js';
import type { Progress } from '../../sidecar/generated/protocol.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import type { Place } from '../checkpoints/checkpoint-index.js';
import type { Bound } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';

/** Train steps in a row, between which TypeScript has nothing to decide. */
export interface Segment extends Bound {
  readonly model: LiveModel;
  readonly place: Place;
  /** Without it, the segment runs to the end of the pass. */
  readonly steps: number | undefined;
  readonly logDir: string;
  readonly summarySteps: number;
  /** By class id. */
  readonly classWeight?: readonly number[] | undefined;
  /** Ends the segment early, and with a result. */
  readonly signal: AbortSignal;
  /** Called after each slice, with the totals of this segment. If `run` fails, the last call is what the model did. */
  readonly onProgress: (progress: Progress) => void;
}

export interface OneBatch extends Pick<Segment, 'model' | 'logDir' | 'summarySteps'> {
  readonly inputs: readonly number[];
  readonly tensors: readonly AnyTensor[];
}

/** Runs segments. Before and after each, `segment.model` holds the weights. */
export interface Trainer {
  /** Called once the model and its data are there. It gives a step and a place if it has replaced the weights. */
  join?(model: LiveModel, place: Place): Promise<{ globalStep: number; place: Place } | undefined>;
  run(segment: Segment): Promise<Progress>;
  /** A shorter way to one step, for a trainer that has one. */
  runBatch?(batch: OneBatch): Promise<Progress>;
  close(): Promise<void>;
}

interface OpenCursor {
  readonly handle: number;
  readonly opened: OpenDataset;
  readonly pass: number;
  batches: number;
}

/** Trains in the model's own sidecar. */
export class LocalTrainer implements Trainer {
  readonly #mirrored: boolean;
  #cursor: OpenCursor | undefined;

  constructor(mirrored: boolean) {
    this.#mirrored = mirrored;
  }

  async run(segment: Segment): Promise<Progress> {
    const { model, opened, place, signal, onProgress, ...settings } = segment;
    const cursor = await this.#cursorAt(opened, place, model.settings.seed);
    const params = { ...settings, model: model.handle, cursor: cursor.handle, mirrored: this.#mirrored };
    try {
      const { value } = await model.connection.call('model.train', params, { signal, onEvent: onProgress });
      cursor.batches += value.steps;
      if (value.done) await this.close();
      return value;
    } catch (error) {
      // The batch that failed has left the cursor, but it was not trained on.
      await this.close();
      throw error;
    }
  }

  async runBatch({ model, tensors, ...rest }: OneBatch): Promise<Progress> {
    const params = { ...rest, model: model.handle, mirrored: this.#mirrored };
    return (await model.connection.call('model.trainOnBatch', params, { tensors })).value;
  }

  async close(): Promise<void> {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    await cursor?.opened.connection.release(cursor.handle);
  }

  async #cursorAt(opened: OpenDataset, { pass, batches }: Place, seed: number): Promise<OpenCursor> {
    const known = this.#cursor;
    if (known?.opened === opened && known.pass === pass && known.batches === batches) return known;
    await this.close();
    const handle = await openCursor(opened, { seed, passNumber: pass, skip: batches, toDevice: !this.#mirrored });
    this.#cursor = { handle, opened, pass, batches };
    return this.#cursor;
  }
}

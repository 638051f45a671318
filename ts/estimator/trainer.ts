import type { Dataset } from '../data/dataset.js';
import { type OpenDataset, openCursor, reading } from '../data/open.js';
import type { Progress } from '../sidecar/generated/protocol.js';
import type { Place } from './checkpoint-index.js';
import type { Bound } from './inputs.js';
import type { LiveModel } from './live-model.js';

/** Train steps in a row, between which TypeScript has nothing to decide. */
export interface Segment extends Bound {
  readonly model: LiveModel;
  readonly dataset: Dataset;
  readonly place: Place;
  /** Without it, the segment runs to the end of the pass. */
  readonly steps: number | undefined;
  readonly logDir: string;
  readonly summarySteps: number;
  /** Ends the segment early, and with a result. */
  readonly signal: AbortSignal;
  /** Called after each slice, with the totals of this segment. If `run` fails, the last call is what the model did. */
  readonly onProgress: (progress: Progress) => void;
}

/** Runs segments. Before and after each, `segment.model` holds the weights. */
export interface Trainer {
  /** Called with the engine's gate, once the model and its data are there. */
  join?(model: LiveModel): Promise<void>;
  run(segment: Segment): Promise<Progress>;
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

  async run({
    model,
    opened,
    feeds,
    place,
    steps,
    logDir,
    summarySteps,
    signal,
    onProgress,
  }: Segment): Promise<Progress> {
    const cursor = await this.#cursorAt(opened, place, model.settings.seed);
    const mirrored = this.#mirrored;
    const params = { model: model.handle, cursor: cursor.handle, feeds, steps, logDir, summarySteps, mirrored };
    try {
      const { value } = await reading(
        opened,
        model.connection.call('model.train', params, { signal, onEvent: onProgress }),
      );
      cursor.batches += value.steps;
      if (value.done) await this.close();
      return value;
    } catch (error) {
      // The batch that failed has left the cursor, but it was not trained on.
      await this.close();
      throw error;
    }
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
    this.#cursor = {
      handle: await openCursor(opened, { seed, passNumber: pass, skip: batches, toDevice: !this.#mirrored }),
      opened,
      pass,
      batches,
    };
    return this.#cursor;
  }
}

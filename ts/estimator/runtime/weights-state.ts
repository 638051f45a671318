import type { IndexEntry, Place } from '../checkpoints/checkpoint-index.js';
import type { Located } from '../checkpoints/directory.js';
import type { Held } from './lock.js';

export type HeldWeights = Held<'weights'>;

interface Facts {
  readonly globalStep: number;
  readonly place: Place;
  readonly fit?: IndexEntry['fit'];
  readonly run?: IndexEntry['run'];
  /** The input that `place` is in. After a restore it is unknown, and only the place's fingerprint identifies it. */
  readonly input?: unknown;
  /** The checkpoint that was last saved or restored, and when. */
  readonly checkpoint?: Located | undefined;
  readonly checkpointTime: number;
  readonly hasUnsavedChanges?: boolean;
  /** When the last of those changes was made, in milliseconds since 1970. */
  readonly changedAt?: number | undefined;
  /** The global step of the last save or restore, or of steps that were asked not to be saved. */
  readonly settledStep: number;
  /** From a loss that is not finite, until a good step or a restore. */
  readonly diverged?: boolean;
  /** The metrics of these very weights. */
  readonly validation?: IndexEntry['metrics'];
  readonly validatedOn?: IndexEntry['validatedOn'];
}

function startingFrom(checkpoint: Located | undefined, globalStep: number): Facts {
  const { place = { pass: 0, batches: 0, fingerprint: '' }, metrics, validatedOn, fit, run } = checkpoint?.entry ?? {};
  const saved = { checkpoint, checkpointTime: performance.now(), settledStep: globalStep };
  return { globalStep, place, fit, run, validation: metrics, validatedOn, ...saved };
}

/** What Node knows about the weights in the sidecar. Anyone may read it, and a change needs the weights' lock. */
export class WeightsState {
  #now = startingFrom(undefined, 0);

  get now(): Facts {
    return this.#now;
  }

  /** The weights are a checkpoint's, or without one the initial ones. */
  reset(_held: HeldWeights, checkpoint: Located | undefined, globalStep: number): void {
    this.#now = startingFrom(checkpoint, globalStep);
  }

  note(_held: HeldWeights, facts: Partial<Omit<Facts, 'checkpoint' | 'checkpointTime' | 'hasUnsavedChanges'>>): void {
    this.#now = { ...this.#now, ...facts };
  }

  noteChange(_held: HeldWeights): void {
    this.#now = {
      ...this.#now,
      hasUnsavedChanges: true,
      changedAt: Date.now(),
      validation: undefined,
      validatedOn: undefined,
    };
  }

  noteSave(_held: HeldWeights, checkpoint: Located): void {
    const saved = { checkpoint, checkpointTime: performance.now(), settledStep: this.#now.globalStep };
    this.#now = { ...this.#now, ...saved, hasUnsavedChanges: false, changedAt: undefined };
  }

  /** Gives the place to train from. Other data than before ends a pass that was begun, and starts the next. */
  enter(_held: HeldWeights, input: unknown, fingerprint: string): Place {
    this.#now = { ...this.#now, input, place: this.placeIn(input, fingerprint) };
    return this.#now.place;
  }

  placeIn(input: unknown, fingerprint: string): Place {
    const { place, input: previous = input } = this.#now;
    const startedPasses = place.batches > 0 ? place.pass + 1 : place.pass;
    const isSameData = place.fingerprint === fingerprint && previous === input;
    return isSameData ? place : { pass: startedPasses, batches: 0, fingerprint };
  }
}

// The options of a dataset's own methods. Those of each reader stand beside it.
import type { SidecarChoice } from '../sidecar/pool.js';
import type { ElementSpec } from './generator.js';

/** The options of `Dataset.fromSlices`. */
export interface FromSlicesOptions {
  /**
   * Copies the data now. With `false` it is lent instead, and must not change afterwards.
   * @defaultValue `true`
   */
  copy?: boolean | undefined;
}

/** The options of `Dataset.fromGenerator`. */
export interface FromGeneratorOptions<S extends ElementSpec = ElementSpec> {
  /** The dtype and the shape of each tensor of an element, with `null` for a size that varies. */
  spec: S;
}

/** The options of `Dataset.fromNpz`. */
export interface FromNpzOptions<A = string> {
  /**
   * The names of the arrays to read, arranged as an element is to be, such as `['x', 'y']`.
   * @defaultValue a record of them all
   */
  arrays?: A | undefined;
}

/** The options of a dataset's `split`. */
export interface DatasetSplitOptions {
  /**
   * Decides which elements fall into which part.
   * @defaultValue `0`
   */
  seed?: number | undefined;
  /** A column of dates or numbers. The second part gets the latest rows, and the rows of one time stay together. */
  timeKey?: string | undefined;
  /** A column, such as a patient's id. The rows that have one value stay together. */
  groupKey?: string | undefined;
}

/** The options of a dataset's `shuffle`. */
export interface DatasetShuffleOptions {
  /**
   * Makes the orders the same in every run. Each pass still has another.
   * @defaultValue it follows from the model's seed
   */
  seed?: number | undefined;
}

/** The options of a dataset's `batch`. */
export interface DatasetBatchOptions {
  /**
   * Leaves out a last batch that is smaller than the others.
   * @defaultValue `false`
   */
  dropRemainder?: boolean | undefined;
}

/** The options of a dataset's `window`. */
export interface DatasetWindowOptions {
  /**
   * How many elements lie between the starts of two windows.
   * @defaultValue `1`
   */
  shift?: number | undefined;
}

/** The options of a dataset's `elements`. */
export interface ElementsOptions extends SidecarChoice {
  /** Ends the reading with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

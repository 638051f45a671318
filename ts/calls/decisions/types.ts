/** A class, as the data names it. */
export type Label = string | number | bigint | boolean;

/** Why a model gave one row its prediction. */
export interface Explanation {
  /** The mean of `value` over made-up rows whose columns are distributed as in training. */
  baseline: number;
  /** The prediction, or the probability of the predicted class. */
  value: number;
  /** Each column's Shapley value. They add up to `value - baseline`. */
  contributions: Record<string, number>;
}

/** The options of `explain`. */
export interface ExplainOptions {
  /** Stops the call after its current batch, and makes it reject with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

/** How one column of the rows that were predicted compares with the training data. */
export interface ColumnDrift {
  /** The number of rows. */
  rows: number;
  /** How many of them had no value. */
  missing: number;
  /** How many of them had a category, tags or words that the model does not know. */
  unknown: number;
  /** 0 for the training data's distribution, and 1 for one that has nothing in common with it. */
  shift: number;
}

/** What is known about a model's training, and what its export was given as `metadata`. */
export interface Metadata {
  /** When its weights last changed, as ISO text. */
  readonly trainedAt?: string | undefined;
  /** The number of examples that a task's last `fit` was given, or that a ready-made estimator was built on. */
  readonly examples?: number | undefined;
  /** The scores of its weights on the validation data. */
  readonly scores?: Readonly<Record<string, number>> | undefined;
  readonly [key: string]: unknown;
}

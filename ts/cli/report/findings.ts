// What a training run found, which the terminal and the report both show.

/** The held-out examples: what is true of each, and what the model said. */
export interface Outcomes {
  /** Absent in regression. */
  readonly classes?: readonly string[] | undefined;
  /** The classes that only the held-out examples have. Their indexes follow those of `classes`. */
  readonly unseen?: readonly string[] | undefined;
  /** A number, or the index of a class. */
  readonly truths: readonly number[];
  /** A list of one number, or the probability of each class. */
  readonly outputs: readonly (readonly number[])[];
}

export interface Figure {
  readonly name: string;
  readonly model: number;
  readonly baseline: number;
}

export interface Epoch {
  readonly epoch: number;
  readonly loss: number;
  readonly validation?: Readonly<Record<string, number>> | undefined;
}

export interface ColumnReading {
  readonly key: string;
  readonly kind: string;
  readonly description: string;
}

export interface Importance {
  readonly column: string;
  /** How much the error grows when the column's values are shuffled. */
  readonly increase: number;
}

export interface Example {
  /** Its place in the file, or an image's path. */
  readonly place: string;
  readonly cells?: ReadonlyMap<string, string>;
  /** A small JPEG file. */
  readonly picture?: Uint8Array;
}

export interface Findings extends Outcomes {
  readonly title: string;
  /** Sentences on the task and the data. */
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
  readonly figures: readonly Figure[];
  readonly history: readonly Epoch[];
  readonly columns: readonly ColumnReading[];
  /** The largest first. */
  readonly importances: readonly Importance[];
  /** The worst first. `index` is the place among the outcomes. */
  readonly worst: readonly (Example & { readonly index: number })[];
}

export const argmax = (values: readonly number[]): number =>
  values.reduce((best, value, index) => (value > (values[best] as number) ? index : best), 0);

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const formatCount = (count: number): string => count.toLocaleString('en');

/** Four significant digits, but all those of a whole part. */
export function formatFigure(value: number): string {
  if (!Number.isFinite(value)) return '–';
  if (Math.abs(value) < 1e-12) return '0';
  return Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? formatCount(Math.round(value)) : value.toPrecision(4);
}

export const baselineOf = ({ classes }: Outcomes): string =>
  `The baseline always predicts the ${classes ? 'shares of the classes' : 'mean'} in the training data.`;

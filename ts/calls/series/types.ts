// What a forecaster keeps of its series. It holds no value of their history.
import type { ColumnFormat } from '../../table/schema.js';

/** The grid on which the rows of a series lie. */
export interface Calendar {
  /** `period` is for times that are plain numbers. */
  readonly unit: 'second' | 'month' | 'period';
  /** How many units lie between two rows. */
  readonly step: number;
  /** Where the step with the number 0 lies, in seconds or periods. */
  readonly offset: number;
  /** The steps of a week that have rows, unless all do. The week starts on a Thursday, as 1970 does. */
  readonly slots?: readonly number[] | undefined;
}

export interface KeyedFormat {
  readonly key: string;
  readonly format: ColumnFormat;
}

/** A column that is known ahead. */
export interface Covariate extends KeyedFormat {
  /** Of a column of categories: the hash of each frequent one. Each is a value of 0 or 1 to the model. */
  readonly categories?: readonly string[] | undefined;
  /** One for each of its values. */
  readonly scalings: readonly { readonly mean: number; readonly deviation: number }[];
  /** Whether no series saw it change, so that it needs no rows after the last label. */
  readonly isStatic: boolean;
}

export interface StoredSeries {
  readonly time: KeyedFormat;
  readonly label: KeyedFormat;
  readonly seriesKey?: string | undefined;
  /** Whose clock the steps follow, for times that have a zone. Without it they follow UTC. */
  readonly timeZone?: string | undefined;
  readonly covariates: readonly Covariate[];
  readonly calendar: Calendar;
  /** In steps, the shortest first. A year of days or weeks is no whole number. */
  readonly seasons: readonly number[];
  readonly horizon: number;
  /** How many of the latest steps the networks read. */
  readonly context: number;
  /** How many labels a series needs. */
  readonly leastHistory: number;
  readonly isNonNegative: boolean;
}

/** One series on the calendar's grid, from its first label on. */
export interface Series {
  /** As the caller gave it. */
  readonly id: unknown;
  /** The number of its first step. */
  readonly start: number;
  /** Up to its last label. A gap is NaN. */
  readonly values: Float64Array;
  /** For each value of the covariates: standardized, for a horizon more than `values`. NaN is unknown. */
  readonly covariates: readonly Float32Array[];
  /** The time of a step, which counts from `start`. */
  timeAt(step: number): number;
}

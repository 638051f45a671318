// What a model knows of its columns. It is stored with the model, and docs/reference/format.md describes it.
import { InputError } from '../common/errors.js';
import type { InputErrorCode } from '../common/generated/codes.js';
import { type Markers, usualMarkers } from '../common/missing.js';
import type { Decimal } from '../common/numbers.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { Vocabulary } from './categories.js';
import type { DateOrder, DateStyle } from './dates.js';
import type { Range } from './survey/disclosure.js';
import type { Scaling } from './survey/moments.js';

export type { Range };

interface AnyFormat {
  /** The texts that meant "no value" in training, if they were not the usual ones. */
  readonly missing?: readonly string[] | undefined;
  /** What stood in for a missing value. */
  readonly fallback?: string | number | boolean | undefined;
  /** The shares of such values that the training data leads one to expect. With none, nothing is warned of. */
  readonly usual?: { readonly missing: number; readonly unknown: number; readonly far?: number } | undefined;
  /** Of numbers, or of dates in days since 1970. */
  readonly range?: Range | undefined;
  /** A model stores a list. The runtime has only hashes, and so a way to find a word. Hashed values have neither. */
  readonly vocabulary?: readonly string[] | Vocabulary | undefined;
  /** Set for categories and tags of which training had a word in several cases, each frequent. */
  readonly keepsCase?: boolean | undefined;
  /** Whether a date or a time is given as text, such as 2024-01-31T16:30, and not in seconds. */
  readonly asText?: boolean | undefined;
}

export interface NumberFormat extends AnyFormat {
  readonly kind: 'number';
  readonly unit?: string | undefined;
  /** Absent if no training value showed one. */
  readonly decimal?: Decimal | undefined;
}

export interface DateFormat extends AnyFormat, DateStyle {
  readonly kind: 'date';
  /** The order of the fields of `asText`, if the year is not first. */
  readonly textOrder?: DateOrder | undefined;
}

/** How a cell becomes the value that a graph takes. A `string` is only trimmed. */
export type ColumnFormat =
  | NumberFormat
  | DateFormat
  | (AnyFormat & { readonly kind: 'tags'; readonly separator: string })
  | (AnyFormat & { readonly kind: 'time' | 'category' | 'text' | 'string' });

/** How a graph makes a model's inputs of those values. */
export type Encoding =
  | {
      readonly kind: 'number';
      readonly scaling: Scaling;
      readonly flagsMissing: boolean;
      readonly flagsInfinity?: boolean;
      /** The boundaries of its bins: fine ones, and then perhaps coarse ones. */
      readonly cuts: readonly (readonly number[])[];
    }
  | { readonly kind: 'array'; readonly scalings: readonly Scaling[] }
  | { readonly kind: 'category'; readonly vocabulary: readonly (string | number)[] }
  | { readonly kind: 'hashed'; readonly buckets: number }
  | {
      readonly kind: 'text';
      readonly vocabulary: readonly string[];
      readonly hasPairs: boolean;
      /** A pattern that alone divides the words, in place of the rules of `tokensOf`. */
      readonly breaks?: string;
    }
  | { readonly kind: 'tags'; readonly vocabulary: readonly string[]; readonly separator: string }
  /** `scaling` is of the days since 1970, and `timeScaling` of the hours since midnight. */
  | {
      readonly kind: 'date';
      readonly scaling: Scaling;
      readonly hasHours: boolean;
      readonly timeScaling?: Scaling | undefined;
    }
  /** The scaling is of the hours since midnight. */
  | { readonly kind: 'time'; readonly scaling: Scaling }
  | { readonly kind: 'ignored'; readonly reason: string };

/** A column's distribution in training. */
export interface ColumnProfile {
  readonly rows: number;
  /** Between the bins of numbers, of dates in days, or of the lengths of free texts. */
  readonly cuts?: readonly number[] | undefined;
  /** The categories or tags that have a bin of their own. The runtime has only hashes, and so a way to find one. */
  readonly categories?: Pick<readonly string[], 'length' | 'indexOf'> | undefined;
  /** Of the missing values, of the unknown ones, and then of each bin. */
  readonly shares: readonly number[];
  /**
   * Evenly spaced quantiles, or ids of categories, with null for a missing number. A date's hours and each position of
   * an array have a list of their own. Texts and lists have none, and are compared with empty ones.
   */
  readonly background: readonly (readonly (number | null)[])[];
}

export interface Column {
  /** Absent where the graph takes the values as they come. */
  readonly format?: ColumnFormat | undefined;
  /** Set for a column that was inferred. */
  readonly encoding?: Encoding | undefined;
  /** Its place among the inferred columns. The weights keep that order, whatever that of later data. */
  readonly position?: number | undefined;
  /** Whether the graph must not clip its numbers, fold its case for a hash, or share its weights' table with others. */
  readonly verbatim?: boolean | undefined;
  /** Set for the columns that a table estimator uses. */
  readonly profile?: ColumnProfile | undefined;
}

/** By the indexes of a model's inputs, or of a dataset's leaves. */
export type Schema = readonly Column[];

export const isDateOrTime = (format: ColumnFormat | undefined): boolean =>
  format?.kind === 'date' || format?.kind === 'time';

/** The spec of an input once its values are read. */
export function specAsRead(spec: TensorSpec, { format }: Column = {}): TensorSpec {
  const isNumeral = format?.kind === 'number' && spec.dtype === 'string';
  return isNumeral || (isDateOrTime(format) && !format?.asText) ? { ...spec, dtype: 'float64' } : spec;
}

export function markersOf({ missing }: Pick<AnyFormat, 'missing'>): Markers {
  return missing
    ? { anywhere: new Set(['', ...missing.map((text) => text.trim())]), amongNumbers: new Set() }
    : usualMarkers;
}

/** `place` is the cell's file and line, or its row, where that is known. */
export const cellError = (code: InputErrorCode, place: string | undefined, name: string, problem: string): InputError =>
  new InputError(code, `${place ? `${place}, column` : 'Column'} ${JSON.stringify(name)}: ${problem}`);

/** An option of a table as the user would write it for one column. */
export const optionFor = (option: string, column: string, value: string): string =>
  `{ ${option}: { ${JSON.stringify(column)}: ${value} } }`;

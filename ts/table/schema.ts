// How a ready-made estimator reads one column. It is stored with the model, and docs/reference/format.md describes it.
import { type Markers, usualMarkers } from '../common/missing.js';
import type { Decimal } from '../common/numbers.js';
import type { Vocabulary } from './categories.js';
import type { DateFormat } from './dates.js';

export type Range = readonly [least: number, most: number];

/** A model stores a list. The runtime has only hashes, and so a way to find a word. */
export type Words = readonly string[] | Vocabulary;

interface AnyReading {
  /** The texts that meant "no value" in training, if they were not the usual ones. */
  readonly missing?: readonly string[] | undefined;
  /** What stood in for a missing value. */
  readonly fallback?: string | number | boolean | undefined;
  /** The shares of such values that the training data leads one to expect. With none, nothing is warned of. */
  readonly usual?: { readonly missing: number; readonly unknown: number } | undefined;
}

export interface NumberReading extends AnyReading {
  readonly kind: 'number';
  readonly unit?: string | undefined;
  /** Absent if no training value showed one. */
  readonly decimal?: Decimal | undefined;
  readonly range?: Range | undefined;
}

export interface DateReading extends AnyReading, DateFormat {
  readonly kind: 'date';
  /** In days since 1970. */
  readonly range?: Range | undefined;
}

export interface CategoryReading extends AnyReading {
  readonly kind: 'category';
  /** Absent if the values are hashed. */
  readonly vocabulary?: Words | undefined;
}

export interface TagsReading extends AnyReading {
  readonly kind: 'tags';
  readonly separator: string;
  readonly vocabulary?: Words | undefined;
}

export interface TextReading extends AnyReading {
  /** A `string` is only trimmed. */
  readonly kind: 'text' | 'string' | 'time';
  readonly vocabulary?: Words | undefined;
}

export type Reading = NumberReading | DateReading | CategoryReading | TagsReading | TextReading;

export const readingKinds = ['number', 'date', 'time', 'category', 'tags', 'text', 'string'] as const;

/** By the indexes of a model's inputs, or of a table's leaves. */
export type Readings = readonly (Reading | null)[];

export function markersOf({ missing }: Pick<AnyReading, 'missing'>): Markers {
  return missing
    ? { anywhere: new Set(['', ...missing.map((text) => text.trim())]), amongNumbers: new Set() }
    : usualMarkers;
}

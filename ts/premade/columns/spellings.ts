// Categories that are spelt in several ways. Node folds any spelling into that of the vocabulary. So that other data
// and a SavedModel fare nearly as well, the graph knows those of the training data, and folds ASCII case and padding.
import { fold } from '../../common/values/categories.js';
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';
import { ascending } from '../survey/tally.js';

/** Other spellings of a vocabulary's words, each with the word's position. */
export type Spellings = readonly (readonly [text: string, id: number])[];

export interface SpeltVocabulary {
  readonly vocabulary: readonly string[];
  readonly spellings: Spellings;
}

/** The counts by each category's most common spelling. Blank texts are left out. */
export function mergeSpellings(counts: Iterable<readonly [unknown, number]>): Map<string, number> {
  const groups = new Map<string, { spelling: string; most: number; count: number }>();
  for (const [value, count] of counts) {
    const [spelling, key] = [String(value).trim(), fold(String(value))];
    const group = groups.get(key) ?? { spelling, most: count, count: 0 };
    if ((count - group.most || ascending(group.spelling, spelling)) > 0)
      Object.assign(group, { spelling, most: count });
    group.count += count;
    if (key) groups.set(key, group);
  }
  return new Map([...groups.values()].map(({ spelling, count }) => [spelling, count]));
}

/** Those of `seen` that are other spellings of a word. Where two words fold alike, they have none. */
export function spellingsOf(vocabulary: readonly string[], seen: Iterable<unknown>): Spellings {
  const ids = new Map<string, number>();
  for (const [id, word] of vocabulary.entries()) ids.set(fold(word), ids.has(fold(word)) ? -1 : id);
  return [...seen]
    .map(String)
    .sort()
    .flatMap((text) => {
      const id = ids.get(fold(text)) ?? -1;
      return id < 0 || vocabulary[id] === text ? [] : [[text, id] as const];
    });
}

export const foldInGraph = (text: GraphTensor): GraphTensor<'string'> =>
  tf.strings.lower(tf.strings.strip(text as GraphTensor<'string'>));

const asInGraph = (text: string): string =>
  text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, '').replace(/[A-Z]+/g, (word) => word.toLowerCase());

/** Whether the graph's folding keeps the words apart. */
export const canFold = (vocabulary: readonly string[]): boolean =>
  new Set(vocabulary.map(asInGraph)).size === vocabulary.length;

/** The words are keys as they are too, so that a warm start can compare them with those of another model. */
function keysOf({ vocabulary, spellings }: SpeltVocabulary, prefix: string): [string, number][] {
  const words = vocabulary.map((word, id) => [word, id] as const);
  const folded = [...spellings, ...words].map(([text, id]) => [asInGraph(text), id] as const);
  return [...new Map([...folded, ...(prefix ? [] : words)])].map(([key, id]) => [prefix + key, id]);
}

function lookUp(entries: readonly [string, number][], keys: GraphTensor<'string'>): GraphTensor<'int64'> {
  const [texts, values] = [entries.map(([text]) => text), entries.map(([, id]) => id)];
  return tf.lookup.staticHashTable({ keys: texts, values, defaultValue: -1, dtype: 'int64' }).lookup(keys);
}

/** The position of each text of `foldInGraph`, or -1. */
export const foldedIds = (words: SpeltVocabulary, folded: GraphTensor<'string'>): GraphTensor<'int64'> =>
  lookUp(keysOf(words, ''), folded);

/** The same for `[batch, columns]`, through one table. */
export function foldedIdsOfAll(
  columns: readonly SpeltVocabulary[],
  folded: GraphTensor<'string'>,
): GraphTensor<'int64'> {
  const prefixes = columns.map((_, position) => `${position} `);
  const entries = columns.flatMap((words, position) => keysOf(words, prefixes[position] as string));
  return lookUp(entries, tf.add(tf.constant(prefixes), folded));
}

// Categories that are spelt in several ways. Node folds any spelling into that of the vocabulary. So that other data
// and a SavedModel fare nearly as well, the graph knows those of the training data, and folds ASCII case and padding.

import type { GraphTensor } from '../../graph/nodes.js';
import { fold, tidy, Vocabulary } from '../../table/categories.js';
import { ascending } from '../../table/survey/tally.js';
import * as tf from '../../tf/index.js';

/** Other spellings of a vocabulary's words, each with the word's position. */
export type Spellings = readonly (readonly [text: string, id: number])[];

export interface SpeltVocabulary {
  readonly vocabulary: readonly string[];
  readonly spellings: Spellings;
}

type Counted = [spelling: string, count: number];

/** Each group has the most common first. */
function groupBy(counts: Iterable<Counted>, keyOf: (text: string) => string): Counted[][] {
  const groups = new Map<string, Counted[]>();
  for (const counted of counts) {
    const key = keyOf(counted[0]);
    const group = groups.get(key) ?? [];
    group.push(counted);
    if (key) groups.set(key, group);
  }
  return [...groups.values()].map((group) => group.sort((a, b) => b[1] - a[1] || ascending(a[0], b[0])));
}

const merged = (group: readonly Counted[]): Counted => [
  (group[0] as Counted)[0],
  group.reduce((sum, [, count]) => sum + count, 0),
];

/** Whether a spelling is too common to be a slip for the one that has `most`. */
const isFrequent = (count: number, most: number): boolean =>
  (count >= 3 && count >= most / 5) || (count >= 10 && count >= most / 100);

/**
 * The counts by each category's most common spelling. Blank texts are left out. Where two cases of a word are frequent,
 * as the genotypes AA and Aa are, case has a meaning, and all cases of that word stay apart.
 */
export function mergeSpellings(counts: Iterable<readonly [unknown, number]>): Map<string, number> {
  const trimmed = [...counts].map(([value, count]): Counted => [String(value).trim(), count]);
  const words = groupBy(groupBy(trimmed, tidy).map(merged), fold).flatMap((cases) => {
    const [first, second] = cases as [Counted, Counted?];
    return second && isFrequent(second[1], first[1]) ? cases : [merged(cases)];
  });
  return new Map(words);
}

/** Those of `seen` that are other spellings of a word. */
export function spellingsOf(vocabulary: readonly string[], seen: Iterable<unknown>): Spellings {
  const words = new Vocabulary(vocabulary);
  const ids = new Map(vocabulary.map((word, id) => [word, id]));
  return [...seen]
    .map(String)
    .sort()
    .flatMap((text) => {
      const word = words.find(text);
      return word === undefined || word === text ? [] : [[text, ids.get(word) as number] as const];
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

/** The position of each text as it came, or -1. Among words that differ only in case, it knows just the training data's spellings. */
export function speltIds(words: SpeltVocabulary, text: GraphTensor): GraphTensor<'int64'> {
  if (canFold(words.vocabulary)) return foldedIds(words, foldInGraph(text));
  const own = words.vocabulary.map((word, id) => [word, id] as const);
  return lookUp([...new Map([...words.spellings, ...own])], text as GraphTensor<'string'>);
}

/** `foldedIds` for `[batch, columns]`, through one table. */
export function foldedIdsOfAll(
  columns: readonly SpeltVocabulary[],
  folded: GraphTensor<'string'>,
): GraphTensor<'int64'> {
  const prefixes = columns.map((_, position) => `${position} `);
  const entries = columns.flatMap((words, position) => keysOf(words, prefixes[position] as string));
  return lookUp(entries, tf.add(tf.constant(prefixes), folded));
}

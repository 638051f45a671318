// Node gives each category in the vocabulary's own spelling. A SavedModel has no Node before it, so the graph folds
// ASCII case and padding too.

import type { GraphTensor } from '../../graph/nodes.js';
import { standInFor } from '../../table/profile.js';
import type { Column } from '../../table/schema.js';
import * as tf from '../../tf/index.js';

type Text = GraphTensor<'string'>;

export const foldInGraph = (text: GraphTensor): Text => tf.strings.lower(tf.strings.strip(text as Text));

const asInGraph = (text: string): string =>
  text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, '').replace(/[A-Z]+/g, (word) => word.toLowerCase());

/** Whether the categories are words that the graph's folding keeps apart. */
export const canFold = (words: readonly unknown[]): words is readonly string[] =>
  words.every((word) => typeof word === 'string') && new Set(words.map(asInGraph)).size === words.length;

type Entry = readonly [key: string, id: number];

/** The texts by which `explain` names the categories of its background. They come first, as a warm start names the last. */
function standIns({ profile }: Column): Entry[] {
  return (profile?.background[0] ?? []).flatMap((id) =>
    id !== null && id >= 0 ? [[standInFor(id), id] as const] : [],
  );
}

const positions = (words: readonly string[]): Entry[] => words.map((word, id) => [word, id]);

function lookUp(entries: Iterable<Entry>, keys: Text): GraphTensor<'int64'> {
  const ids = new Map(entries);
  const table = { keys: [...ids.keys()], values: [...ids.values()], defaultValue: -1, dtype: 'int64' } as const;
  return tf.lookup.staticHashTable(table).lookup(keys);
}

/** The position of each text of `foldInGraph`, or -1. The words as they are let a warm start compare two models. */
export const foldedIds = (words: readonly string[], folded: Text, column: Column = {}): GraphTensor<'int64'> =>
  lookUp([...standIns(column), ...positions(words.map(asInGraph)), ...positions(words)], folded);

/** The same for words that folding would merge. */
export const exactIds = (words: readonly string[], texts: Text, column: Column): GraphTensor<'int64'> =>
  lookUp([...standIns(column), ...positions(words)], texts);

/** `foldedIds` for `[batch, columns]`, through one table. */
export function foldedIdsOfAll(
  vocabularies: readonly (readonly string[])[],
  folded: Text,
  columns: readonly Column[],
): GraphTensor<'int64'> {
  const prefixes = vocabularies.map((_, position) => `${position} `);
  const entries = vocabularies.flatMap((words, at) =>
    [...standIns(columns[at] ?? {}), ...positions(words.map(asInGraph))].map(
      ([key, id]): Entry => [prefixes[at] + key, id],
    ),
  );
  return lookUp(entries, tf.add(tf.constant(prefixes), folded));
}
